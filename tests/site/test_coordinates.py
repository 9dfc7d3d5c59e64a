import contextlib
import math
import random

import pytest

from carichi.errors import InputError
from carichi.site import Point, looks_like_point, parse_angle, parse_point

DECIMAL = (46.5405, 12.1357)
SEXAGESIMAL = (46 + 32 / 60 + 26 / 3600, 12 + 8 / 60 + 8 / 3600)
MINUTES = (46 + 32.43 / 60, 12 + 8.14 / 60)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("46.5405, 12.1357", DECIMAL),
        ("46.5405,12.1357", DECIMAL),
        ("46.5405\t12.1357\n", DECIMAL),
        ("46,5405 12,1357", DECIMAL),
        ("46,5405; 12,1357", DECIMAL),
        ("46,5405, 12,1357", DECIMAL),
        ("46,5405,12,1357", DECIMAL),
        ("(46.5405, 12.1357)", DECIMAL),
        ("46,5405° N, 12,1357° E", DECIMAL),
        ("n46.5405e12.1357", DECIMAL),
        ("12.1357 E 46.5405 N", DECIMAL),
        ("Lat: 46.5405, Long: 12.1357", DECIMAL),
        ("45,5 12,3", (45.5, 12.3)),
        ("−33.9, -18.4", (-33.9, -18.4)),
        ("33.9 S 18.4 O", (-33.9, -18.4)),
        ("46°32'26\"N 12°08'08\"E", SEXAGESIMAL),
        ("46°32′26″N 12°08′08″E", SEXAGESIMAL),
        ("N 46º 32’ 26’’ E 12º 8’ 8’’", SEXAGESIMAL),
        ("46:32:26 12:08:08", SEXAGESIMAL),
        ("46 32 26 12 08 08", SEXAGESIMAL),
        ("46°32.43' 12°8.14'", MINUTES),
        ("N 46 32,43 E 12 8,14", MINUTES),
    ],
)
def test_pairs(text, expected):
    point = parse_point(text)
    assert (point.latitude, point.longitude) == pytest.approx(expected, abs=1e-12)
    assert looks_like_point(text)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "Write a latitude"),
        ("nan, nan", "Write a latitude"),
        ("inf 12", "Write a latitude"),
        ("4e1; 12", "Write a latitude"),
        ("46.5405", "Write a latitude"),
        ("46,12", "Write a latitude"),
        ("46.5, 12.1, 1200", "Write a latitude"),
        ("46.5°30' 12°8'", "Write a latitude"),
        ("46,5,12", "two ways"),
        ("46°60' 12°08'", "less than 60"),
        ("46°32'60\" 12°08'08\"", "less than 60"),
        ("91, 12", "between -90"),
        ("5158000 280000", "between -90"),
        ("46, 181", "between -180"),
        ("46.5 N 12.1 N", "takes N or S"),
        ("-46.5 N 12.1 E", "not both"),
        ("1" * 1000, "at most 100"),
    ],
)
def test_bad_pairs_name_their_cause(text, cause):
    with pytest.raises(InputError, match=cause) as raised:
        parse_point(text)
    assert raised.value.field == "coordinates"


@pytest.mark.parametrize(
    ("text", "field", "expected"),
    [
        ("46,5405", "latitude", 46.5405),
        ("46° 30'", "latitude", 46.5),
        ("-0°30'", "latitude", -0.5),
        ("12°15'36,0\" O", "longitude", -12.26),
        ("120", "longitude", 120),
    ],
)
def test_angles(text, field, expected):
    assert parse_angle(text, field) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("text", "field"),
    [("120", "latitude"), ("12 E", "latitude"), ("46 N", "longitude"), ("NaN", "longitude")],
)
def test_bad_angles_name_their_field(text, field):
    with pytest.raises(InputError) as raised:
        parse_angle(text, field)
    assert raised.value.field == field


@pytest.mark.parametrize("text", ["", "None", "Ne", "Esine", "H501", "E625", "S."])
def test_names_and_cadastral_codes_are_not_points(text):
    assert not looks_like_point(text)


@pytest.mark.parametrize("coordinates", [(math.nan, 12), (45, math.inf), (-90.1, 0)])
def test_a_point_is_on_earth(coordinates):
    with pytest.raises(InputError):
        Point(*coordinates)


def test_distances_match_the_lengths_of_a_degree_on_wgs84():
    assert Point(44.5, 9).distance_km(Point(45.5, 9)) == pytest.approx(111.132, abs=0.002)
    assert Point(45, 9).distance_km(Point(45, 10)) == pytest.approx(78.847, abs=0.002)


def test_written_coordinates_read_back():
    generator = random.Random(2)
    for _ in range(1000):
        hundredths = [generator.randrange(limit * 360_000) for limit in (90, 180)]
        expected = [value / 360_000 for value in hundredths]
        forms = [
            [f"{value:.7f}" for value in expected],
            [f"{n // 360_000}°{n % 360_000 / 6000:.6f}'" for n in hundredths],
            [f"{n // 360_000}°{n // 6000 % 60:02}'{n % 6000 / 100:.2f}\"" for n in hundredths],
        ]
        text = generator.choice([" ", ", ", ",", "; "]).join(generator.choice(forms))
        point = parse_point(text.replace(".", generator.choice(".,")))
        assert [point.latitude, point.longitude] == pytest.approx(expected, abs=1e-7), text


def test_no_text_crashes_the_parsers():
    generator = random.Random(3)
    scraps = [*" ,.;:°'\"-+()NSEWO\n\0²٣", "46", "12", "5", "999", "lat", "lon", "nan"]
    for _ in range(5000):
        text = "".join(generator.choices(scraps, k=generator.randrange(10)))
        looks_like_point(text)
        with contextlib.suppress(InputError):
            parse_point(text)
        with contextlib.suppress(InputError):
            assert abs(parse_angle(text, "latitude")) <= 90
