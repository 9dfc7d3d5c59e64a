"""NTC 3.4.2: the snow zone of each province, as the lists of 2018 have it."""

from carichi.project.site import SnowZone
from carichi.site import Province, Region

# By the provinces' codes. Sardinia is all in zone III, however its provinces are redrawn.
_SNOW_PROVINCES = {
    SnowZone.ALPINE: "AO BL BG BI BZ BS CO CN LC PN SO TO TN UD VB VC VI",
    SnowZone.MEDITERRANEAN: "AL AN AT BO CR FC LO MI MO MB NO PR PV PU PC RA RE RN TV VA",
    SnowZone.II: "AR AP AV BA BT BN CB CH FM FE FI FG FR GE GO IM IS AQ SP LU MC MN MS PD PG PE "
    "PT PO RI RO SV TE TS VE VR",
    SnowZone.III: "AG BR CL CE CT CZ CS KR EN GR LT LE LI MT ME NA PA PI PZ RG RC RM SA SI SR TA "
    "TR TP VV VT",
}
_SNOW = {code: zone for zone, codes in _SNOW_PROVINCES.items() for code in codes.split()}


def snow_zone_of(province: Province) -> SnowZone:
    return SnowZone.III if province.region is Region.SARDEGNA else _SNOW[province.code]
