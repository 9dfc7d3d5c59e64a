"""Norme tecniche per le costruzioni, D.M. 17/01/2018, with Circolare 7/2019."""

from carichi.editions.ntc2018 import combinations, imposed, snow, temperature, wind, zones
from carichi.editions.ntc2018.reference_period import reference_period
from carichi.mechanics.edition import Edition, Topic
from carichi.mechanics.load_rules import LoadRules

EDITION = Edition(
    key="ntc2018",
    title="NTC 2018",
    decree="D.M. 17/01/2018",
    rules={
        Topic.SITE: zones.site_results,
        Topic.SNOW: snow.snow_results,
        Topic.WIND: wind.wind_results,
        Topic.TEMPERATURE: temperature.temperature_results,
    },
    zonings=zones.ZONINGS,
    loads=LoadRules(
        category_of=imposed.category_of,
        imposed=imposed.imposed,
        imposed_in=imposed.imposed_in,
        partitions=imposed.partitions,
        area_reduction=imposed.alpha_a,
        storey_reduction=imposed.alpha_n,
        psi=combinations.psi,
        snow_kind=combinations.snow_kind,
        reference_period=reference_period,
        combinations=combinations.COMBINATIONS,
        ultimate=combinations.ULTIMATE,
        characteristic=combinations.CHARACTERISTIC,
        masses=combinations.MASSES,
    ),
    snow_at=snow.qsk_at,
    wind_at=wind.qp_at,
)
