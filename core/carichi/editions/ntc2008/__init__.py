"""Norme tecniche per le costruzioni, D.M. 14/01/2008, with Circolare 617/2009.

No full text was at hand: what rests on one secondary source, or on none, is unconfirmed.
"""

from functools import partial

from carichi.actions.accidental import accidental_worksheets
from carichi.actions.common.rulebook import Topic
from carichi.actions.imposed.quantities import PARTITION_DENSITY
from carichi.actions.snow.ntc import qsk_at
from carichi.actions.wind.building.simple import SimpleShapes
from carichi.actions.wind.pressure import qp_at
from carichi.editions.edition import Edition
from carichi.editions.ntc2008 import snow, temperature, wind, zones
from carichi.editions.ntc2008.combinations import load_rules
from carichi.editions.ntc2008.seismic import SEISMIC
from carichi.editions.ntc2008.snow_worksheets import SNOW_WORKSHEETS
from carichi.editions.ntc2008.wind_building import CITATIONS
from carichi.editions.ntc2008.wind_worksheets import WIND_WORKSHEETS
from carichi.i18n import _
from carichi.trace import Status

_AS_IN_2018 = _(
    "The rule of 2018: no change is known[[, but the text of 2008 has not been checked]]."
)

EDITION = Edition(
    key="ntc2008",
    title="NTC 2008",
    decree="D.M. 14/01/2008",
    year=2008,
    unread=(PARTITION_DENSITY.key,),
    basis=_("Limit states. Snow and wind have a return period of 50 years."),
    calculations={
        Topic.SITE: zones.site_results,
        Topic.SNOW: snow.snow_results,
        Topic.WIND: wind.wind_results,
        Topic.TEMPERATURE: temperature.temperature_results,
    },
    zonings=zones.ZONINGS,
    load_rules=load_rules,
    seismic=SEISMIC,
    snow_at=qsk_at,
    wind_at=qp_at,
    wind_shapes=partial(SimpleShapes, CITATIONS),
    worksheets=(
        *SNOW_WORKSHEETS,
        *WIND_WORKSHEETS,
        *accidental_worksheets(Status.UNCONFIRMED, _AS_IN_2018),
    ),
    references=("D.M. 14/01/2008, Norme tecniche per le costruzioni", "Circolare n. 617/2009"),
)
