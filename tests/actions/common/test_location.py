import pytest

from carichi.actions.common.location import locate
from carichi.errors import InputError, MissingInputError
from carichi.project.site import Site
from carichi.site import Point, all_comuni, find_comune
from carichi.trace import Status

CORTINA = "A266"


def identity(location):
    return {result.key: result for result in location.identity()}


def test_a_comune_stands_at_its_town_hall():
    location = locate(Site(CORTINA))
    names = [identity(location)[key].value for key in ("comune", "province", "region")]
    assert names == ["Cortina d'Ampezzo", "Belluno", "Veneto"]
    altitude = location.altitude
    assert (altitude.value, altitude.status, altitude.warnings) == (1211, Status.CODE, ())
    assert location.coast.status is Status.DERIVED


def test_l_aquila_is_centred_on_the_city():
    centre = locate(Site(find_comune("L'Aquila").code)).place.point
    assert centre.distance_km(Point(42.35, 13.40)) < 1


def test_a_point_borrows_the_town_hall_s_altitude_and_says_so():
    location = locate(Site(latitude=46.52, longitude=12.01))  # Passo Falzarego, 2105 m
    assert (location.altitude.value, location.altitude.status) == (1211, Status.UNCONFIRMED)
    assert "not of this point" in str(location.altitude.warnings[0])
    latitude = identity(location)["latitude"]
    assert (latitude.value, latitude.status) == (46.52, Status.USER)


def test_a_point_prevails_over_a_comune():
    assert locate(Site(CORTINA, 45.464, 9.19)).place.comune.name == "Milano"


@pytest.mark.parametrize(
    ("doubtful", "words"),
    [
        (lambda comune: comune.altitude_estimated, "is an estimate"),
        (lambda comune: comune.conflicting_altitude is not None, "Sources disagree"),
    ],
)
def test_every_doubtful_altitude_is_flagged(doubtful, words):
    altitudes = [locate(Site(comune.code)).altitude for comune in filter(doubtful, all_comuni())]
    assert {altitude.status for altitude in altitudes} == {Status.UNCONFIRMED}
    assert all(words in str(altitude.warnings[0]) for altitude in altitudes)


def test_typed_values_replace_the_lookups_and_their_doubts():
    location = locate(Site(latitude=46.52, longitude=12.01, altitude="2105 m", coast_km="99,5"))
    altitude = location.altitude
    assert (altitude.value, altitude.status, altitude.warnings) == (2105, Status.USER, ())
    assert (altitude.computed.value, location.coast.value) == (1211, 99.5)


@pytest.mark.parametrize("entry", ["1.211", "high", 4811, -101])
def test_a_bad_altitude_blanks_itself_alone(entry):
    location = locate(Site(CORTINA, altitude=entry))
    assert location.altitude.error.field == "altitude"
    assert location.coast.error is None
    assert location.place.comune.code == CORTINA


def test_with_no_place_only_what_was_typed_is_known():
    assert isinstance(locate(Site()).altitude.error, MissingInputError)
    location = locate(Site(altitude=300))
    assert location.altitude.value == 300
    assert isinstance(location.coast.error, MissingInputError)
    assert location.coast.error.field == "coast_km"


@pytest.mark.parametrize(
    ("site", "field"),
    [
        (Site("Z999"), "comune"),
        (Site(latitude=48.85, longitude=2.35), "coordinates"),
        (Site(latitude=float("nan"), longitude=12), "latitude"),
        (Site(latitude=45, longitude=400), "longitude"),
    ],
)
def test_a_bad_place_blanks_every_lookup(site, field):
    location = locate(site)
    blanks = (*location.identity(), location.altitude, location.coast)
    assert {result.error.field for result in blanks} == {field}
    with pytest.raises(InputError):
        _ = location.place
