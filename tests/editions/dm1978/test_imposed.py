from functools import partial

import pytest
from tests.support.samples import KGF, ROOF, block, floor, numbers, stack, warns

from carichi import api
from carichi.editions import EDITIONS
from carichi.errors import MissingInputError
from carichi.project.members import Member, Share
from carichi.project.site import Site
from carichi.project.stacks import Use
from carichi.structure.takedown.support import support_loads

imposed = partial(api.imposed_load, edition="dm1978")

USES = {
    "1": "dwelling hotel office",
    "2": "ward public-office school restaurant shop",
    "3": "fixed-seats museum gym mall",
    "4": "dance-hall crowd",
    "7": "loft",
    "8": "garage",
    "9": "storage",
    "roof": "maintenance",
    "heavy": "industry heavy-garage special-roof",
}


@pytest.mark.parametrize(
    ("category", "load", "thrust", "stairs"),
    [
        ("1", 200, 80, 400),
        ("2", 350, 120, 500),
        ("3", 500, 120, 500),
        ("4", 600, 120, 500),
        ("5", 400, 80, 400),
        ("6", 500, 120, 500),
        ("7", 100, 80, 400),
        ("8", 300, 120, 500),
        ("9", 600, 120, 500),
    ],
)
def test_the_table_of_imposed_loads(category, load, thrust, stairs):
    found = imposed(category)
    assert numbers(found, "qk Hk") == pytest.approx([load * KGF, thrust * KGF])
    assert found["qk"].status == ("derived" if category == "9" else "code")
    assert warns(found, "only a minimum") == (category == "9")
    assert imposed(category, stairs=True)["qk"].value == pytest.approx(stairs * KGF)


def test_roofs_and_heavy_uses():
    assert numbers(imposed("roof"), "qk Qk") == pytest.approx([50 * KGF, 100 * KGF])
    with pytest.raises(MissingInputError, match="case by case"):
        imposed("heavy")


@pytest.mark.parametrize("use", Use)
def test_the_category_of_each_use(use):
    category = floor("dm1978", stack(use=use)).analysis["category"]
    assert use in USES[category.value].split()
    assert (category.status == "unconfirmed") == (use in ("hotel", "ward", "museum"))


def test_the_category_can_be_changed_for_this_edition_alone():
    heavy_shop = stack(use="shop", answers={"dm1978_category": "3"})
    assert floor("dm1978", heavy_shop).analysis["qk"].value == pytest.approx(500 * KGF)
    assert floor("dm1996", heavy_shop).analysis["category"].status == "code"


@pytest.mark.parametrize(
    ("outdoors", "mu", "variable"),
    [(ROOF, None, 60), (ROOF, 0.5, 50), (stack(kind="roof"), None, 200 + 60)],
)
def test_the_least_load_of_a_roof_includes_its_snow_but_a_terrace_adds_it(outdoors, mu, variable):
    found = floor("dm1978", outdoors, Site("H501"), {"dm1978-mu1": mu} if mu else None)
    assert found.combinations["allowable_max"].value == pytest.approx(5 + variable * KGF)


@pytest.mark.parametrize(("per_m2", "load"), [(100, 180), (149.9, 269.82), (150, None)])
def test_light_partitions_count_one_and_a_half_times(per_m2, load):
    # 3 m tall, with 0.4 m of them on each m² of floor.
    walls = {"partitions": per_m2 * 3 * KGF, "partition_height": 3}
    found = floor("dm1978", stack(**walls, answers={"partition_density": 0.4})).analysis
    assert found["partitions"].content == (load and pytest.approx(load * KGF))
    assert floor("dm1978", stack(**walls)).analysis["G2"].error


def test_partitions_outside_a_dwelling_are_warned_of():
    office = stack(use="office", partitions=2, answers={"partition_density": 0.4})
    assert warns(floor("dm1978", office).analysis, "ordinary dwellings")


def imposed_on_column(*floors, reduced=True, roof=ROOF):
    """In kgf per m² of tributary area, less the weights and the snow."""
    column = Member(shares=(Share(None, 1),), reduced=reduced)
    found = support_loads(EDITIONS["dm1978"], block(*floors, roof=roof), column).calculation
    return (found["N_allowable"].value - 5 * (len(floors) + 1)) / KGF - 90


@pytest.mark.parametrize(
    ("floors", "counted"),
    [(1, 1), (2, 2), (3, 2.9), (4, 3.7), (5, 4.4), (6, 5), (7, 5.5), (8, 6), (9, 6.5)],
)
def test_the_reduction_for_the_storeys(floors, counted):
    assert imposed_on_column(*[stack()] * floors) == pytest.approx(200 * counted)


def test_the_floors_are_ranked_by_their_load_and_the_roof_counts_in_full():
    heavy, loft = stack("H", "office", qk=300 * KGF), stack("L", "loft")
    floors = heavy, stack(), stack(), loft
    ranked = 300 + 200 + 0.9 * 200 + 0.8 * 100
    assert imposed_on_column(*floors) == pytest.approx(ranked)
    assert imposed_on_column(*reversed(floors)) == pytest.approx(ranked)
    assert imposed_on_column(*floors, roof=stack("T", kind="roof")) == pytest.approx(ranked + 200)
    assert imposed_on_column(*floors, reduced=False) == pytest.approx(800)


def test_a_shop_is_not_reduced_and_takes_no_place_in_the_ranking():
    assert imposed_on_column(stack("S", "shop"), *[stack()] * 3) == pytest.approx(350 + 200 * 2.9)
