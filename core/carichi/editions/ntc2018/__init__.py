"""Norme tecniche per le costruzioni, D.M. 17/01/2018, with Circolare 7/2019."""

from carichi.editions.ntc2018 import snow, temperature, wind, zones
from carichi.mechanics.edition import Edition, Topic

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
    snow_at=snow.qsk_at,
    wind_at=wind.qp_at,
)
