import pytest

from carichi.actions.common.rulebook import Topic
from carichi.editions.ntc2018 import EDITION
from carichi.errors import MissingInputError
from carichi.project.building import Building, Structure
from carichi.project.climate import ExpandingMaterial, Facing, Shade, TemperatureChoices
from carichi.project.model import Project
from carichi.project.site import Site, ThermalZone

MEMBER = "t_summer t_winter delta_summer delta_winter"


def heat(zone="I", altitude=0, structure="concrete", **choices):
    project = Project(
        site=Site(altitude=altitude, thermal_zone=ThermalZone(zone)),
        building=Building(structure=Structure(structure)),
        temperature=TemperatureChoices(**choices),
    )
    return EDITION.calculate(Topic.TEMPERATURE, project)


def values(calculation, keys):
    return pytest.approx([calculation[key].value for key in keys.split()], abs=1e-9)


@pytest.mark.parametrize(
    ("zone", "altitude", "temperatures"),
    [  # 3.5.2
        ("I", 0, [-15, 42]),
        ("I", 1000, [-19, 36]),
        ("I", 2500, [-25, 27]),
        ("II", 0, [-8, 42]),
        ("II", 1000, [-14, 40]),
        ("II", -3, [-7.982, 42.006]),
        ("III", 0, [-8, 42]),
        ("III", 1000, [-15, 41.7]),
        ("IV", 0, [-2, 42]),
        ("IV", 1000, [-11, 40]),
    ],
)
def test_air_temperatures(zone, altitude, temperatures):
    assert values(heat(zone, altitude), "t_min t_max") == temperatures


def test_published_air_temperatures():
    """https://github.com/morellid/skill-per-ingegneri/blob/f02147c/skills/azioni-temperatura-ntc/examples/temperatura-esterna-zona-i/expected-output.md"""
    assert values(heat("I", 300), "t_min t_max") == [-16.2, 40.2]


@pytest.mark.parametrize(
    ("shade", "north_east", "south_west"),
    [("reflective", 0, 18), ("light", 2, 30), ("dark", 4, 42)],  # Tab. 3.5.I
)
def test_the_sun_counts_in_summer_only(shade, north_east, south_west):
    for facing, solar in (("north-east", north_east), ("south-west", south_west)):
        result = heat(shade=Shade(shade), facing=Facing(facing))
        assert values(result, "solar t_summer t_winter") == [solar, 31 + solar / 2, 2.5]


@pytest.mark.parametrize(
    ("structure", "protected", "change", "strain"),
    [  # Tab. 3.5.II
        ("concrete", False, 15, 0.15),
        ("concrete", True, 10, 0.10),
        ("steel", False, 25, 0.30),
        ("steel", True, 15, 0.18),
    ],
)
def test_uniform_change(structure, protected, change, strain):
    result = heat(structure=structure, protected=protected)
    assert values(result, "delta_tu strain") == [change, strain]


@pytest.mark.parametrize("structure", ["composite", "masonry", "timber"])
def test_no_uniform_change_is_invented(structure):
    result = heat(structure=structure)
    assert isinstance(result["delta_tu"].error, MissingInputError)
    assert result["strain"].error
    assert result["t_min"].value == -15
    assert values(heat(structure=structure, delta_tu=20, alpha_t=8), "strain") == [0.16]


@pytest.mark.parametrize(
    ("material", "alpha"),
    [  # Tab. 3.5.III
        ("aluminium", 24),
        ("steel", 12),
        ("concrete", 10),
        ("composite", 12),
        ("light-concrete", 7),
        ("timber-along", 5),
    ],
)
def test_expansion_coefficients(material, alpha):
    assert heat(material=ExpandingMaterial(material))["alpha_t"].value == alpha


@pytest.mark.parametrize(
    ("material", "span"), [("masonry", "6 to 10"), ("timber-across", "30 to 70")]
)
def test_where_the_table_gives_a_range_the_user_picks(material, span):
    error = heat(material=ExpandingMaterial(material))["alpha_t"].error
    assert isinstance(error, MissingInputError)
    assert f"from {span} ×" in str(error)


@pytest.mark.parametrize(
    ("structure", "alpha"), [("concrete", 10), ("steel", 12), ("composite", 12), ("timber", 5)]
)
def test_the_structure_is_what_expands_by_default(structure, alpha):
    assert heat(structure=structure)["alpha_t"].value == alpha


@pytest.mark.parametrize(
    ("choices", "member"),
    [
        ({}, [46, 2.5, 31, -12.5]),
        ({"outdoors": True}, [57, -15, 42, -30]),
        ({"t_indoor": -20, "t_initial": "5"}, [26, -17.5, 21, -22.5]),
        ({"t_min": "−20", "t_max": 38}, [44, 0, 29, -15]),
    ],
)
def test_a_member_is_at_the_mean_of_its_faces(choices, member):
    assert values(heat(**choices), MEMBER) == member


def test_a_uniform_change_below_the_table_is_warned_of():
    assert "below the code's minimum" in str(heat(delta_tu=10).warnings[0])
    assert not heat(delta_tu=20).warnings


@pytest.mark.parametrize(
    ("inputs", "blank"),
    [
        ({"altitude": 5000}, f"altitude t_min t_max {MEMBER}"),
        ({"t_max": "x"}, "t_max t_summer delta_summer"),
        ({"t_initial": 99}, "t_initial delta_summer delta_winter"),
        ({"alpha_t": -1}, "alpha_t strain"),
    ],
)
def test_bad_input_blanks_what_depends_on_it_and_no_more(inputs, blank):
    assert [result.key for result in heat(**inputs) if result.error] == blank.split()
