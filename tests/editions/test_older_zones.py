"""The zones of every comune under the older editions, by the provinces of their time."""

import pytest
from tests.editions.ntc2018.test_zones import ISLAND_COMUNI, SNOW, printed_zones

from carichi.api import site_data
from carichi.editions import EDITIONS
from carichi.editions.dm1978 import zones as zones_1978
from carichi.editions.dm1996 import zones as zones_1996
from carichi.editions.ntc2008 import zones as zones_2008
from carichi.project.model import Project
from carichi.project.site import Site
from carichi.site import all_comuni

NORTH = ("Piemonte", "Lombardia", "Veneto", "Emilia-Romagna", "Marche", "Abruzzo")
BORDERS = ("Valle d'Aosta", "Trentino-Alto Adige", "Friuli-Venezia Giulia", "Molise")
ISLANDS = ISLAND_COMUNI.split(", ")


def snow_2008(province):
    moved = ("Avellino", "Benevento", "Frosinone", "L'Aquila", "Rieti")
    return "III" if province.name in moved else SNOW[province.name]


def snow_1996(province):
    if province.region.value in (*NORTH, *BORDERS):
        return "I"
    is_central = province.region.value in ("Liguria", "Toscana", "Umbria", "Lazio")
    named = ("Caserta", "Benevento", "Avellino", "Foggia")
    return "II" if is_central or province.name in named else "III"


def snow_1978(province):
    if province.region.value in BORDERS or province.name in ("Forlì-Cesena", "Ravenna", "Rimini"):
        return None
    return "I" if province.region.value in (*NORTH, "Umbria") else "II"


@pytest.mark.sweep
def test_every_comune_has_the_printed_zones():
    for comune in all_comuni():
        project = Project(site=(site := Site(comune.code)))
        for found, province, snow in (
            (zones_2008.snow_zone(site), comune.province_2006, snow_2008),
            (zones_1996.snow_zone(project), comune.province_1995, snow_1996),
            (zones_1978.snow_zone(project), comune.province_1995, snow_1978),
        ):
            assert found.content == snow(province), (found.clause, comune.label)
        for found, province in (
            (zones_2008.wind_zone(site), comune.province_2006),
            (zones_1996.wind_zone(site), comune.province_1995),
        ):
            assert found.value in printed_zones(province, comune.name in ISLANDS)[1], comune.label


@pytest.mark.parametrize(
    ("comune", "zones"),
    [  # Snow and wind in 2018, in 2008 and in 1996; snow in 1978.
        ("Agrate Brianza", "I-M 1 I-M 1 I 1 I"),
        ("Fermo", "II 3 II 3 I 3 I"),
        ("L'Aquila", "II 3 III 3 I 3 I"),
        ("Perugia", "II 3 II 3 II 3 I"),
        ("Trinitapoli", "II 3 II 3 II 3 II"),  # In Foggia until 2009.
        ("Barletta", "II 3 II 3 III 3 II"),
        ("Novafeltria", "I-M 2 I-M 3 I 3 I"),  # In the Marche until 2009.
        ("Sappada", "I-A 1 I-A 1 I 1 I"),  # In Veneto until 2017.
        ("Trento", "I-A 1 I-A 1 I 1 ?"),  # One copy of 1996 takes it out of wind zone 1.
        ("Trieste", "II 8 II 8 I 8 ?"),
        ("Reggio di Calabria", "III 4 III 4 III 4 II"),
        ("Alghero", "III 6 III 6 III 6 II"),
        ("Capri", "III 9 III 9 III 9 II"),
    ],
)
def test_telling_comuni(comune, zones):
    sites = [site_data(comune, edition=key) for key in EDITIONS]
    found = [site[key].content or "?" for site in sites for key in ("snow_zone", "wind_zone")]
    assert found == [*zones.split(), "?"]
