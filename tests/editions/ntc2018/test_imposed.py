import pytest

from carichi.actions.imposed.ntc import g2
from carichi.actions.imposed.quantities import PARTITION_WEIGHT
from carichi.api import imposed_load
from carichi.editions.ntc2018.imposed import imposed
from carichi.errors import InputError, MissingInputError
from carichi.project.stacks import Stack, StackKind, Use
from carichi.trace import Status, given

TABLE = {  # Tab. 3.1.II: qk, Qk, Hk; then the same for stairs and balconies
    "A": ((2, 2, 1), (4, 4, 2)),
    "B1": ((2, 2, 1), (4, 4, 2)),
    "B2": ((3, 2, 1), (4, 4, 2)),
    "C1": ((3, 3, 1), (4, 4, 2)),
    "C2": ((4, 4, 2), (4, 4, 2)),
    "C3": ((5, 5, 3), (5, 5, 3)),
    "C4": ((5, 5, 3), (5, 5, 3)),
    "C5": ((5, 5, 3), (5, 5, 3)),
    "D1": ((4, 4, 2), (4, 4, 2)),
    "D2": ((5, 5, 2), (5, 5, 2)),
    "E1": ((6, 7, 1), None),
    "F": ((2.5, 2 * 10, 1), None),
    "G": ((5, 2 * 50, 1), None),
    "H": ((0.5, 1.2, 1), None),
}


def row(results):
    return tuple(results[key].value for key in ("qk", "Qk", "Hk"))


def of_stack(**choices):
    return {result.key: result for result in imposed(Stack("S1", **choices)).results}


def spread(weight, use=Use.DWELLING):
    return g2(given(PARTITION_WEIGHT, weight), use)


@pytest.mark.parametrize("category", TABLE)
def test_every_row_with_its_stairs_footprint_and_warning(category):
    floor, stairs = TABLE[category]
    found = imposed_load(category)
    assert row(found) == floor
    assert found["footprint"].value == {"F": 0.1, "G": 0.2}.get(category, 0.05)
    assert bool(found.warnings) == (category in ("E1", "G"))
    on_stairs = imposed_load(category, stairs=True)
    assert row(on_stairs) == (stairs or floor)
    assert ("no row for stairs" in str(on_stairs["category"].warnings)) == (stairs is None)


@pytest.mark.parametrize("served", [name for name in TABLE if name < "E"])
def test_an_accessible_roof_has_the_loads_of_the_use_that_it_serves(served):
    assert row(imposed_load("I", served=served)) == TABLE[served][0]


def test_each_use_falls_in_the_category_that_names_it():
    uses = {
        "A": "dwelling hotel ward",
        "B1": "office",
        "B2": "public-office",
        "C1": "school restaurant",
        "C2": "fixed-seats",
        "C3": "museum",
        "C4": "gym dance-hall",
        "C5": "crowd",
        "D1": "shop",
        "D2": "mall",
        "E1": "storage",
        "E2": "industry",
        "F": "garage",
        "G": "heavy-garage",
        "H": "maintenance loft",
        "K": "special-roof",
    }
    expected = {use: category for category, names in uses.items() for use in names.split()}
    assert {use: imposed(Stack("S1", use=use)).results[0].value for use in Use} == expected


@pytest.mark.parametrize("kind", [StackKind.BALCONY, StackKind.STAIR])
def test_the_balcony_and_stair_of_a_dwelling(kind):
    assert row(of_stack(kind=kind)) == (4, 4, 2)


@pytest.mark.parametrize("use", [Use.INDUSTRY, Use.SPECIAL_ROOF])
def test_a_case_by_case_row_waits_for_each_value(use):
    assert isinstance(of_stack(use=use)["qk"].error, MissingInputError)
    typed = of_stack(use=use, qk=9)
    assert (typed["qk"].value, typed["qk"].status) == (9, Status.USER)
    assert typed["Qk"].error


def test_a_typed_load_below_the_table_is_warned_of():
    assert "below the code's minimum" in str(of_stack(qk=1.5)["qk"].warnings[0])
    assert not of_stack(use=Use.STORAGE, qk=8)["qk"].warnings


@pytest.mark.parametrize(
    ("weights", "g2"),
    [((0.01, 1), 0.4), ((1.01, 2), 0.8), ((2.01, 3), 1.2), ((3.01, 4), 1.6), ((4.01, 5), 2)],
)
def test_each_step_of_the_partitions_includes_its_upper_bound(weights, g2):
    assert [spread(weight).value for weight in weights] == [g2, g2]


def test_published_partitions():
    # https://github.com/morellid/skill-per-ingegneri/blob/f02147c/skills/carichi-permanenti-sovraccarichi-ntc/examples/permanenti-non-strutturali-riduzioni/expected-output.md
    assert spread(1.5).value == 0.8


def test_the_conditions_for_spreading_partitions():
    assert spread(0).value == 0
    assert spread(0.1 * 3 * 10).value == 1.2
    assert "over 5 kN/m" in str(spread(5.01).error)
    assert not spread(2, Use.PUBLIC_OFFICE).warnings
    assert "dwellings and offices" in str(spread(2, Use.SCHOOL).warnings[0])


@pytest.mark.parametrize(
    ("category", "area", "alpha"),
    [
        ("A", 10, 1),
        ("A", 20, 1),
        ("A", 40, 0.75),
        ("B2", 200, 0.55),
        ("C1", 50, 0.7),
        ("C1", 200, 0.6),
        ("D2", 1000, 0.6),
        ("H", 40, 0.25),
    ],
)
def test_the_reduction_for_the_area(category, area, alpha):
    found = imposed_load(category, area=area)
    assert found["alpha_A"].value == pytest.approx(alpha)
    assert found["qk_reduced"].value == pytest.approx(alpha * TABLE[category][0][0])


def test_an_accessible_roof_is_reduced_with_the_designers_psi():
    with pytest.raises(MissingInputError):
        imposed_load("I", served="A", area=50)
    assert imposed_load("I", served="A", area=50, psi0=0.56)["alpha_A"].value == pytest.approx(0.6)


@pytest.mark.parametrize(
    ("category", "storeys", "alpha"),
    [("A", 3, 0.9), ("B1", 4, 0.85), ("C2", 5, 0.82), ("D1", 10, 0.76)],
)
def test_the_reduction_for_the_storeys(category, storeys, alpha):
    assert imposed_load(category, storeys=storeys)["alpha_n"].value == pytest.approx(alpha)


@pytest.mark.parametrize(
    ("category", "options", "words"),
    [
        *((name, {"area": 50}, "may not be reduced") for name in ("E1", "F", "G")),
        *((name, {"storeys": 5}, "may not be reduced") for name in ("E1", "F", "G", "H")),
        ("I", {"served": "A", "storeys": 5, "psi0": 0.7}, "may not be reduced"),
        ("A", {"storeys": 2}, "more than two"),
        ("A", {"storeys": 3.5}, "whole number"),
        ("A", {"area": 0}, "out of range"),
        ("A", {"area": 50, "storeys": 5}, "cannot be combined"),
    ],
)
def test_a_reduction_outside_its_conditions_is_refused(category, options, words):
    with pytest.raises(InputError, match=words):
        imposed_load(category, **options)
