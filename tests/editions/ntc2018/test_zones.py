import pytest

from carichi.actions.common.rulebook import Topic
from carichi.editions.ntc2018 import EDITION
from carichi.project.model import Project
from carichi.project.site import Site, SnowZone, ThermalZone, WindZone
from carichi.site import all_comuni, find_comune, outlines
from carichi.site.provinces import provinces_by_code
from carichi.trace import Status

ACTIONS = (Topic.SNOW, Topic.WIND, Topic.TEMPERATURE)

# 3.4.2, by name as the code prints them.
SNOW_LISTS = {
    "I-A": "Aosta, Belluno, Bergamo, Biella, Bolzano, Brescia, Como, Cuneo, Lecco, Pordenone, "
    "Sondrio, Torino, Trento, Udine, Verbano-Cusio-Ossola, Vercelli, Vicenza",
    "I-M": "Alessandria, Ancona, Asti, Bologna, Cremona, Forlì-Cesena, Lodi, Milano, Modena, "
    "Monza Brianza, Novara, Parma, Pavia, Pesaro e Urbino, Piacenza, Ravenna, Reggio Emilia, "
    "Rimini, Treviso, Varese",
    "II": "Arezzo, Ascoli Piceno, Avellino, Bari, Barletta-Andria-Trani, Benevento, Campobasso, "
    "Chieti, Fermo, Ferrara, Firenze, Foggia, Frosinone, Genova, Gorizia, Imperia, Isernia, "
    "L'Aquila, La Spezia, Lucca, Macerata, Mantova, Massa Carrara, Padova, Perugia, Pescara, "
    "Pistoia, Prato, Rieti, Rovigo, Savona, Teramo, Trieste, Venezia, Verona",
    "III": "Agrigento, Brindisi, Cagliari, Caltanissetta, Carbonia-Iglesias, Caserta, Catania, "
    "Catanzaro, Cosenza, Crotone, Enna, Grosseto, Latina, Lecce, Livorno, Matera, "
    "Medio Campidano, Messina, Napoli, Nuoro, Ogliastra, Olbia-Tempio, Oristano, Palermo, Pisa, "
    "Potenza, Ragusa, Reggio Calabria, Roma, Salerno, Sassari, Siena, Siracusa, Taranto, Terni, "
    "Trapani, Vibo Valentia, Viterbo",
}
ISTAT_NAMES = {
    "Monza Brianza": "Monza e della Brianza",
    "Reggio Emilia": "Reggio nell'Emilia",
    "Massa Carrara": "Massa-Carrara",
}
# Tab. 3.3.I, without its exceptions.
WIND_LISTS = {
    "1": "Valle d'Aosta, Piemonte, Lombardia, Trentino-Alto Adige, Veneto, Friuli-Venezia Giulia",
    "2": "Emilia-Romagna",
    "3": "Toscana, Marche, Umbria, Lazio, Abruzzo, Molise, Puglia, Campania, Basilicata, Calabria",
    "4": "Sicilia",
    "7": "Liguria",
}
# 3.5.2
THERMAL_LISTS = {
    "I": "Valle d'Aosta, Piemonte, Lombardia, Trentino-Alto Adige, Veneto, "
    "Friuli-Venezia Giulia, Emilia-Romagna",
    "II": "Liguria, Toscana, Umbria, Lazio, Sardegna, Campania, Basilicata",
    "III": "Marche, Abruzzo, Molise, Puglia",
    "IV": "Calabria, Sicilia",
}
# The comuni whose seat is on an island other than Sicily and Sardinia.
ISLAND_COMUNI = (
    "Anacapri, Barano d'Ischia, Calasetta, Campo nell'Elba, Capoliveri, Capraia Isola, Capri, "
    "Carloforte, Casamicciola Terme, Favignana, Forio, Ischia, Isola del Giglio, Isole Tremiti, "
    "La Maddalena, Lacco Ameno, Lampedusa e Linosa, Leni, Lipari, Malfa, Marciana, "
    "Marciana Marina, Pantelleria, Ponza, Porto Azzurro, Portoferraio, Procida, Rio, "
    "Sant'Antioco, Santa Marina Salina, Serrara Fontana, Ustica, Ventotene"
)


def by_name(lists):
    return {
        ISTAT_NAMES.get(name, name): zone
        for zone, names in lists.items()
        for name in names.split(", ")
    }


SNOW, WIND, THERMAL = map(by_name, (SNOW_LISTS, WIND_LISTS, THERMAL_LISTS))


def printed_zones(province, on_island):
    """The snow zone, the wind zones that are possible, and the thermal zone."""
    region = province.region.value
    if on_island:
        wind = {"9"}
    elif region == "Sardegna":
        wind = {"5", "6"}
    else:
        wind = {{"Trieste": "8", "Reggio Calabria": "4"}.get(province.name, WIND[region])}
    snow = "III" if province.name == "Sud Sardegna" else SNOW[province.name]
    return snow, wind, THERMAL[region]


def calculate(topic, name=None, **site):
    code = find_comune(name).code if name else None
    return EDITION.calculate(topic, Project(site=Site(code, **site)))


def warns(calculation, words):
    return any(words in str(warning) for warning in calculation.warnings)


def test_the_lists_name_every_province_once():
    assert [len(names.split(", ")) for names in SNOW_LISTS.values()] == [17, 20, 35, 38]
    names = {province.name for province in provinces_by_code().values()}
    assert names == {*SNOW, "Sud Sardegna"}
    assert len(SNOW) == 110


@pytest.mark.sweep
def test_every_comune_gets_the_printed_zones_and_every_result():
    islands = ISLAND_COMUNI.split(", ")
    assert len(all_comuni()) > 7800
    for comune in all_comuni():
        project = Project(site=Site(comune.code))
        snow, wind, heat = (EDITION.calculate(topic, project) for topic in ACTIONS)
        snow_zone, wind_zones, thermal_zone = printed_zones(comune.province, comune.name in islands)
        assert snow["snow_zone"].value == snow_zone, comune.label
        assert wind["wind_zone"].value in wind_zones, comune.label
        assert heat["thermal_zone"].value == thermal_zone, comune.label
        assert not snow.needs + wind.needs + heat.needs, comune.label
        assert 0.59 < snow["qsk"].value < 9.74, comune.label
        assert 0.57 < wind["qp"].value < 4, comune.label
        assert -25 < heat["t_min"].value < -1.9 < 29 < heat["t_max"].value < 42.1, comune.label


def test_the_map_is_coloured_by_the_same_lists():
    drawn = set()
    for area in outlines():
        snow, wind, thermal = (EDITION.zonings[topic].zone_of(area) for topic in ACTIONS)
        expected = printed_zones(area.province, area.landmass.value == "minor-island")
        assert (snow, thermal) == (expected[0], expected[2])
        assert wind in expected[1]
        drawn.add(wind)
    assert drawn == set("123456789")


@pytest.mark.parametrize(
    ("name", "zones"),
    [
        ("Cortina d'Ampezzo", ("I-A", "1", "I")),
        ("Agrate Brianza", ("I-M", "1", "I")),
        ("L'Aquila", ("II", "3", "III")),
        ("Muggia", ("II", "8", "I")),
        ("Monfalcone", ("II", "1", "I")),
        ("Scilla", ("III", "4", "IV")),
        ("Tropea", ("III", "3", "IV")),
        ("Novafeltria", ("I-M", "2", "I")),  # In the Marche until 2009.
        ("Sappada", ("I-A", "1", "I")),
        ("Sanremo", ("II", "7", "II")),
        ("Isole Tremiti", ("II", "9", "III")),
        ("Monte Isola", ("I-A", "1", "I")),  # In a lake.
        *((name, ("III", "5", "II")) for name in ("Cagliari", "Nuoro", "Olbia", "Tortolì")),
        *((name, ("III", "6", "II")) for name in ("Sassari", "Oristano", "Iglesias", "Alghero")),
    ],
)
def test_zones_of_telling_comuni(name, zones):
    site = calculate(Topic.SITE, name)
    assert (site["snow_zone"].value, site["wind_zone"].value, site["thermal_zone"].value) == zones


def test_a_point_on_an_island_is_not_in_the_wind_zone_of_its_comune():
    gorgona = calculate(Topic.SITE, latitude=43.429, longitude=9.900)
    assert (gorgona["comune"].value, gorgona["wind_zone"].value) == ("Livorno", "9")
    assert calculate(Topic.SITE, "Livorno")["wind_zone"].value == "3"


@pytest.mark.parametrize("topic", [Topic.SITE, *ACTIONS])
def test_a_doubt_about_the_comune_reaches_every_action(topic):
    assert warns(calculate(topic, latitude=44.076, longitude=12.584), "off the mapped shore")
    across_the_po = [
        calculate(topic, latitude=45.055 + step / 1000, longitude=9.70) for step in range(20)
    ]
    assert any(warns(each, "province of Lodi") for each in across_the_po)


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("Livorno", "minor islands"),
        ("Teulada", "Capo Teulada"),
        ("Venezia", "zone 9"),
        ("Padova", "lagoon"),
    ],
)
def test_a_doubt_about_the_wind_stays_with_the_wind(name, words):
    assert [warns(calculate(topic, name), words) for topic in ACTIONS] == [False, True, False]
    assert warns(calculate(Topic.SITE, name), words)


def test_the_lagoon_warning_follows_the_distance_and_not_the_zone():
    assert warns(calculate(Topic.WIND, "Padova", wind_zone=WindZone.Z2), "lagoon")
    assert not warns(calculate(Topic.WIND, "Padova", coast_km=35), "lagoon")


def test_zones_can_be_overridden():
    site = calculate(
        Topic.SITE,
        "Milano",
        snow_zone=SnowZone.III,
        wind_zone=WindZone.Z9,
        thermal_zone=ThermalZone.IV,
    )
    zones = [site[key] for key in ("snow_zone", "wind_zone", "thermal_zone")]
    assert [(zone.value, zone.computed.value) for zone in zones] == [
        ("III", "I-M"),
        ("9", "1"),
        ("IV", "I"),
    ]
    assert {zone.status for zone in zones} == {Status.USER}


@pytest.mark.parametrize(("topic", "key"), list(zip(ACTIONS, ("qs", "qp", "t_min"), strict=True)))
def test_with_no_site_the_results_wait_for_one(topic, key):
    calculation = calculate(topic)
    assert calculation[key].error.field == "comune"
    assert [str(need) for need in calculation.needs] == ["The site is needed: name a comune."]
