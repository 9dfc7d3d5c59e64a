"""D.M. 03/10/1978 with Circolare 18591/1978, whose clause numbers are cited.

The circular survives as a damaged scan: a repaired value is derived, and a lost one is asked.
It is written in kgf, so its formulas end with the factor that turns them into kN.
"""

from functools import partial

from carichi.actions.common.rulebook import Topic
from carichi.actions.wind.building.simple import SimpleShapes
from carichi.editions.dm1978 import snow, wind, zones
from carichi.editions.dm1978.caveats import caveats
from carichi.editions.dm1978.combinations import load_rules
from carichi.editions.dm1978.combinations_worksheets import COMBINATIONS_WORKSHEETS
from carichi.editions.dm1978.imposed_worksheets import IMPOSED_WORKSHEETS
from carichi.editions.dm1978.seismic import SEISMIC
from carichi.editions.dm1978.temperature import temperature_results
from carichi.editions.dm1978.temperature_worksheets import TEMPERATURE_WORKSHEETS
from carichi.editions.dm1978.wind_building import CITATIONS
from carichi.editions.dm1978.wind_worksheets import WIND_WORKSHEETS
from carichi.editions.edition import Edition
from carichi.i18n import _
from carichi.trace.units import ForceUnit

EDITION = Edition(
    key="dm1978",
    title="D.M. 1978",
    decree="D.M. 03/10/1978, Circ. 18591/1978",
    year=1978,
    basis=_(
        "Allowable stresses, with limit states as guidance. Loads are nominal, with no stated "
        "return period. Snow is given on the roof, with no shape coefficient."
    ),
    calculations={
        Topic.SITE: zones.site_results,
        Topic.SNOW: snow.snow_results,
        Topic.WIND: wind.wind_results,
        Topic.TEMPERATURE: temperature_results,
    },
    zonings=zones.ZONINGS,
    load_rules=load_rules,
    seismic=SEISMIC,
    snow_at=snow.qsk_at,
    wind_at=wind.qp_at,
    wind_shapes=partial(SimpleShapes, CITATIONS),
    snow_years=None,
    worksheets=(
        *IMPOSED_WORKSHEETS,
        *TEMPERATURE_WORKSHEETS,
        *COMBINATIONS_WORKSHEETS,
        *WIND_WORKSHEETS,
    ),
    force_unit=ForceUnit.KGF,
    caveats=caveats,
    references=("D.M. 03/10/1978", "Circolare n. 18591/1978"),
)
