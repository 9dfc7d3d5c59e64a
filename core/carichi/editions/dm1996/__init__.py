"""D.M. 16/01/1996 on loads, with Circolare 156/1996 and the combinations of D.M. 09/01/1996.

The decree is read in its text, less the figures. The other two are unconfirmed.
"""

from functools import partial

from carichi.actions.common.rulebook import Topic
from carichi.actions.temperature.quantities import uniform_change
from carichi.actions.wind.building.simple import SimpleShapes
from carichi.actions.wind.pressure import qp_at
from carichi.editions.dm1996 import snow, wind, zones
from carichi.editions.dm1996.combinations import load_rules
from carichi.editions.dm1996.seismic import SEISMIC
from carichi.editions.dm1996.snow_worksheets import SNOW_WORKSHEETS
from carichi.editions.dm1996.wind_building import CITATIONS
from carichi.editions.dm1996.wind_worksheets import WIND_WORKSHEETS
from carichi.editions.edition import Edition
from carichi.i18n import _

EDITION = Edition(
    key="dm1996",
    title="D.M. 1996",
    decree="D.M. 16/01/1996",
    year=1996,
    basis=_(
        "Allowable stresses or limit states. Snow has a return period of about 200 years, wind "
        "of 50. Imposed load and snow do not add on one surface."
    ),
    calculations={
        Topic.SITE: zones.site_results,
        Topic.SNOW: snow.snow_results,
        Topic.WIND: wind.wind_results,
        Topic.TEMPERATURE: lambda project: (uniform_change(project, "8"),),
    },
    zonings=zones.ZONINGS,
    load_rules=load_rules,
    seismic=SEISMIC,
    snow_at=snow.qsk_at,
    wind_at=qp_at,
    wind_shapes=partial(SimpleShapes, CITATIONS),
    snow_years=snow.REFERENCE_YEARS,
    worksheets=(*SNOW_WORKSHEETS, *WIND_WORKSHEETS),
    references=(
        "D.M. 16/01/1996, Criteri generali per la verifica di sicurezza delle costruzioni e dei "
        "carichi e sovraccarichi",
        "Circolare n. 156/1996",
    ),
)
