"""Tab. 7.3.II and 7.3.1."""

from itertools import product

import pytest
from tests.support.declaring import said

from carichi import InputError, Status, behaviour_factor
from carichi.actions.seismic.systems import System

# fmt: off
TABLE = {  # q0 in CD"A" and CD"B", with the usual αu/α1
    "concrete-frame":           (4.5 * 1.3, 3.0 * 1.3),
    "concrete-mixed-frame":     (4.5 * 1.3, 3.0 * 1.3),
    "concrete-mixed-wall":      (4.5 * 1.2, 3.0 * 1.2),
    "concrete-coupled-walls":   (4.5 * 1.2, 3.0 * 1.2),
    "concrete-walls":           (4.0 * 1.1, 3.0),
    "concrete-two-walls":       (4.0,       3.0),
    "concrete-torsional":       (3.0,       2.0),
    "concrete-pendulum":        (2.0,       1.5),
    "concrete-framed-pendulum": (3.5,       2.5),
    "precast-panels":           (4.0,       3.0),
    "precast-cells":            (3.0,       2.0),
    "precast-columns":          (3.5,       2.5),
    "steel-frame":              (5.0 * 1.3, 4.0),
    "steel-eccentric-braces":   (5.0 * 1.2, 4.0),
    "steel-diagonal-braces":    (4.0,       4.0),
    "steel-v-braces":           (2.5,       2.0),
    "steel-pendulum":           (2.0,       2.0),
    "steel-braced-frame":       (4.0,       4.0),
    "steel-infilled-frame":     (2.0,       2.0),
    "timber-glued-walls":       (3.0,       2.0),
    "timber-nailed-trusses":    (3.0,       2.0),
    "timber-portals":           (4.0,       2.5),
    "timber-nailed-walls":      (5.0,       3.0),
    "timber-clt":               (None,      2.5),
    "timber-trusses":           (None,      2.5),
    "timber-infilled-frame":    (None,      2.5),
    "timber-other":             (None,      1.5),
}
MASONRY = {
    "masonry-ordinary":            2.975,
    "masonry-reinforced":          3.75,
    "masonry-reinforced-capacity": 3.9,
    "masonry-confined":            3.2,
    "masonry-confined-capacity":   3.9,
}
# fmt: on


def q(system="concrete-frame", **options):
    return behaviour_factor(system, **options)["q"].value


def test_every_system_has_its_row():
    assert {*TABLE, *MASONRY} == {*System}


@pytest.mark.parametrize("system", TABLE)
def test_the_table(system):
    high, low = (behaviour_factor(system, ductility=each) for each in "AB")
    assert low["q0"].value == pytest.approx(TABLE[system][1])
    assert high["q0"].value == pytest.approx(TABLE[system][0] or TABLE[system][1])
    assert ("has no CD“A”" in said(high)) == (TABLE[system][0] is None)
    assert (low["q0"].status is Status.UNCONFIRMED) == (system == "timber-infilled-frame")


@pytest.mark.parametrize(("system", "product"), MASONRY.items())
@pytest.mark.parametrize("ductility", [None, "A", "B"])
def test_masonry_has_no_class(system, product, ductility):
    found = behaviour_factor(system, ductility=ductility, irregular_height=True)
    assert [found[key].value for key in ("q0", "q")] == pytest.approx([product, 0.8 * product])
    assert not found.warnings


@pytest.mark.parametrize(
    ("plan", "height", "right"),
    [(False, False, 3.9), (True, False, 3.45), (False, True, 3.12), (True, True, 2.76)],
)
def test_regularity(plan, height, right):
    assert q(ductility="B", irregular_plan=plan, irregular_height=height) == pytest.approx(right)


@pytest.mark.parametrize(
    ("system", "basic", "ratios"),
    [
        ("concrete-frame", 4.5, [1.1, 1.2, 1.3]),
        ("steel-frame", 5, [1.1, 1.2, 1.3]),
        ("steel-eccentric-braces", 5, [1.1, 1.2, 1.2]),
    ],
)
def test_storeys_and_bays(system, basic, ratios):
    found = [q(system, ductility="A", framing=x) for x in ("one-storey", "one-bay", "several")]
    assert found == pytest.approx([basic * each for each in ratios])


@pytest.mark.parametrize(("alpha0", "kw"), [(None, 0.5), (0.1, 0.5), (1.4, 0.8), (2, 1), (9, 1)])
def test_squat_walls(alpha0, kw):
    assert q("concrete-walls", ductility="B", alpha0=alpha0) == pytest.approx(3 * kw)


@pytest.mark.parametrize(
    ("system", "height", "right"),
    [
        ("concrete-frame", True, 1.5),
        ("steel-v-braces", False, 4 / 3),
        ("steel-v-braces", True, 0.8 * 4 / 3),
        ("timber-other", True, 1),
        ("masonry-ordinary", False, 1.5),
    ],
)
def test_non_dissipative(system, height, right):
    assert q(system, ductility="none", irregular_height=height) == pytest.approx(right)


@pytest.mark.parametrize("system", System)
def test_less_ductility_or_regularity_never_raises_q_nor_takes_it_below_1(system):
    for plan, height in product((False, True), repeat=2):
        options = {"irregular_plan": plan, "irregular_height": height}
        none, low, high = (q(system, ductility=x, **options) for x in ("none", "B", "A"))
        assert 1 <= none <= low <= high <= q(system, ductility="A")


def test_a_ratio_from_an_analysis_is_told_if_it_is_greater():
    found = behaviour_factor("masonry-ordinary", alpha_ratio=2)
    assert found["q"].value == 3.5
    assert "must be justified" in said(found)


@pytest.mark.parametrize(
    ("options", "field"),
    [
        ({"system": None}, "system"),
        ({"system": "straw"}, "system"),
        ({"ductility": "C"}, "ductility"),
        ({"alpha0": 2}, "alpha0"),
        ({"alpha_ratio": 2.6}, "alpha_ratio"),
        ({"edition": "ntc2008"}, "edition"),
    ],
)
def test_refusals(options, field):
    with pytest.raises(InputError) as refusal:
        behaviour_factor(**{"system": "concrete-frame", **options})
    assert refusal.value.field == field
