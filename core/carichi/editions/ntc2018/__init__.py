"""Norme tecniche per le costruzioni, D.M. 17/01/2018, with Circolare 7/2019."""

from carichi.actions.accidental import accidental_worksheets
from carichi.actions.common.rulebook import Topic
from carichi.actions.imposed.ntc import partitions
from carichi.actions.imposed.quantities import PARTITION_DENSITY
from carichi.actions.snow.ntc import qsk_at
from carichi.actions.wind.pressure import qp_at
from carichi.editions.edition import Edition
from carichi.editions.ntc2018 import combinations, imposed, snow, temperature, wind, zones
from carichi.editions.ntc2018.reference_period import reference_period
from carichi.editions.ntc2018.seismic import SEISMIC
from carichi.editions.ntc2018.seismic_design.worksheets import SEISMIC_WORKSHEETS
from carichi.editions.ntc2018.snow_worksheets import SNOW_WORKSHEETS
from carichi.editions.ntc2018.wind_building import BuildingShapes
from carichi.editions.ntc2018.wind_worksheets import WIND_WORKSHEETS
from carichi.i18n import _
from carichi.loads.ntc import CHARACTERISTIC, MASSES, snow_kind
from carichi.loads.rules import LoadRules
from carichi.trace import Status

_LOADS = LoadRules(
    edition="ntc2018",
    weight_clauses=("3.1.2", "3.1.3"),
    imposed=imposed.imposed,
    imposed_in=imposed.imposed_in,
    kinds=imposed.KINDS,
    partitions=partitions,
    psi=combinations.psi,
    combinations=combinations.COMBINATIONS,
    ultimate=combinations.COMBINATIONS[0],
    characteristic=CHARACTERISTIC,
    masses=MASSES,
    defines_g2=True,
    snow_kind=snow_kind,
    area_reduction=imposed.alpha_a,
    storey_reduction=imposed.alpha_n,
    reference_period=reference_period,
)

EDITION = Edition(
    key="ntc2018",
    title="NTC 2018",
    decree="D.M. 17/01/2018",
    year=2018,
    unread=(PARTITION_DENSITY.key,),
    basis=_("Limit states. Snow and wind have a return period of 50 years."),
    calculations={
        Topic.SITE: zones.site_results,
        Topic.SNOW: snow.snow_results,
        Topic.WIND: wind.wind_results,
        Topic.TEMPERATURE: temperature.temperature_results,
    },
    zonings=zones.ZONINGS,
    load_rules=lambda _inputs: _LOADS,
    seismic=SEISMIC,
    snow_at=qsk_at,
    wind_at=qp_at,
    wind_shapes=BuildingShapes,
    worksheets=(
        *SNOW_WORKSHEETS,
        *WIND_WORKSHEETS,
        *SEISMIC_WORKSHEETS,
        *accidental_worksheets(Status.CODE),
    ),
    references=(
        "D.M. 17/01/2018, Aggiornamento delle «Norme tecniche per le costruzioni»",
        "Circolare n. 7/2019",
    ),
)
