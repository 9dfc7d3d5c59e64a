"""Norme tecniche per le costruzioni, D.M. 14/01/2008, with Circolare 617/2009.

No full text was at hand: what rests on one secondary source, or on none, is unconfirmed.
"""

from functools import partial

from carichi.editions.ntc2008 import snow, temperature, wind, zones
from carichi.editions.ntc2008.loads import load_rules
from carichi.editions.ntc2008.seismic import SEISMIC
from carichi.editions.ntc2008.snow_sheets import SNOW_SHEETS
from carichi.editions.ntc2008.wind_building import SOURCES
from carichi.editions.ntc2008.wind_sheets import WIND_SHEETS
from carichi.i18n import _
from carichi.mechanics.accidental import accidental_sheets
from carichi.mechanics.edition import Edition, Topic
from carichi.mechanics.ntc.snow import qsk_at
from carichi.mechanics.wind_pressure import qp_at
from carichi.mechanics.wind_shapes.simple import SimpleShapes
from carichi.trace import Status

_AS_IN_2018 = _("The rule of 2018: no change is known, but the text of 2008 has not been checked.")

EDITION = Edition(
    key="ntc2008",
    title="NTC 2008",
    decree="D.M. 14/01/2008",
    year=2008,
    basis=_("Limit states. Snow and wind have a return period of 50 years."),
    rules={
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
    wind_shapes=partial(SimpleShapes, SOURCES),
    worksheets=(*SNOW_SHEETS, *WIND_SHEETS, *accidental_sheets(Status.UNCONFIRMED, _AS_IN_2018)),
    references=("D.M. 14/01/2008, Norme tecniche per le costruzioni", "Circolare n. 617/2009"),
)
