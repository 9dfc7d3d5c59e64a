from functools import partial

import pytest
from tests.support.samples import ROOF, block, floor, numbers, stack, warns

from carichi import api
from carichi.editions import EDITIONS
from carichi.errors import MissingInputError
from carichi.project.members import Member, Share
from carichi.project.stacks import Use
from carichi.structure.takedown.support import support_loads
from carichi.structure.whole import building_weights

imposed = partial(api.imposed_load, edition="dm1996")

USES = {
    "1": "dwelling hotel office",
    "2": "ward public-office school restaurant",
    "3": "fixed-seats museum shop",
    "4": "gym dance-hall crowd mall",
    "6": "loft",
    "7": "maintenance",
    "8": "garage",
    "9": "storage industry",
    "special": "heavy-garage special-roof",
}
SHARES = {
    0.33: "dwelling hotel office loft maintenance",
    0.5: "ward public-office school restaurant",
    1: "fixed-seats museum gym dance-hall crowd shop mall storage",
    None: "industry garage heavy-garage special-roof",
}


@pytest.mark.parametrize(
    ("category", "row"),
    [
        ("1", [2, 2, 1, 0.05]),
        ("2", [3, 2, 1, 0.05]),
        ("3", [4, 3, 1.5, 0.05]),
        ("4", [5, 4, 3, 0.05]),
        ("5", [4, 2, 1.5, 0.05]),
        ("6", [1, 2, 1, 0.05]),
        ("7", [0.5, 1.2, None, 0.05]),
        ("8", [2.5, 2 * 10, 1, 0.2]),
        ("9", [6, 6, 1, 0.05]),
    ],
)
def test_the_table_of_imposed_loads(category, row):
    found = imposed(category)
    assert numbers(found, "qk Qk Hk footprint") == row
    assert {each.status for each in found} == {"code"}
    # One copy has lost the sign that makes category 9 a minimum.
    assert warns(found, "only a minimum") == (category == "9")
    assert imposed(category, stairs=True)["qk"].value == (5 if category == "4" else 4)


def test_the_wheels_are_closer_than_in_the_ntc():
    assert "1.6 m apart" in str(imposed("8")["footprint"].note)


def test_what_goes_case_by_case_has_no_value():
    with pytest.raises(MissingInputError, match="case by case"):
        imposed("special")


@pytest.mark.parametrize("use", Use)
def test_the_category_and_the_seismic_share_of_each_use(use):
    found = floor("dm1996", stack(use=use)).analysis
    assert use in USES[found["category"].value].split()
    assert (found["category"].status == "unconfirmed") == (use in ("school", "museum"))
    assert use in SHARES[found["mass_share"].content].split()
    assert found["category"].question
    assert found["mass_share"].question


@pytest.mark.parametrize("kind", ["floor", "stair"])
@pytest.mark.parametrize(
    ("use", "psi2"), [("dwelling", 0.2), ("office", 0.3), ("shop", 0.3), ("school", 0.3)]
)
def test_psi_goes_by_the_use_and_not_by_the_category(use, psi2, kind):
    assert floor("dm1996", stack(use=use, kind=kind)).analysis["psi2_qk"].value == psi2


def test_partitions_are_spread_as_they_weigh():
    assert floor("dm1996", stack(partitions=3)).analysis["G2"].error
    spread = partial(stack, partitions=3, answers={"partition_density": 0.4})
    found = floor("dm1996", spread()).analysis
    assert numbers(found, "partitions G2") == pytest.approx([1.2, 3.2])
    assert (found["partitions"].status, found.warnings) == ("derived", ())
    assert warns(floor("dm1996", spread(use="shop")).analysis, "residential")


@pytest.mark.parametrize(
    ("outdoors", "variable"),
    [
        (ROOF, 1.28),
        (stack(kind="roof"), 2),
        (stack(kind="balcony", snowed_on=True), 4),
    ],
)
def test_snow_and_imposed_load_do_not_add_on_one_surface(outdoors, variable):
    found = floor("dm1996", outdoors).combinations
    assert numbers(found, "allowable_max uls_max") == pytest.approx(
        [5 + variable, 1.4 * 5 + 1.5 * variable]
    )


def test_snow_on_the_roof_does_add_to_the_floors_below():
    column = Member(shares=(Share(None, 10),), reduced=True)
    found = support_loads(EDITIONS["dm1996"], block(*[stack()] * 5), column).calculation
    # The decree has no reduction for the storeys.
    assert numbers(found, "N_allowable N_uls") == pytest.approx(
        [300 + 100 + 12.8, 1.4 * 300 + 1.5 * (100 + 0.7 * 12.8)]
    )


@pytest.mark.parametrize(
    ("edition", "snow", "home", "school", "shop"),
    [
        ("dm1996", 1.28, 2, 3, 4),
        ("dm1978", 90 * 0.00980665, 200 * 0.00980665, 350 * 0.00980665, 350 * 0.00980665),
    ],
)
def test_the_seismic_weight_is_g_and_a_share_of_q(edition, snow, home, school, shop):
    floors = stack("S", "shop"), stack("C", "school"), stack()
    found = building_weights(EDITIONS[edition], block(*floors)).seismic.calculation
    levels = [100 * (5 + q) for q in (1.0 * shop, 0.5 * school, 0.33 * home, 0.33 * snow)]
    assert numbers(found, "W_1 W_2 W_3 W_4 W") == pytest.approx([*levels, sum(levels)])


def test_a_garage_has_no_seismic_weight_until_its_share_is_entered():
    def weight(**answers):
        project = block(stack(use="garage", answers=answers))
        return building_weights(EDITIONS["dm1996"], project).seismic.calculation["W_1"].content

    assert [weight(), weight(dm1996_mass_share=0.6)] == [None, pytest.approx(650)]
