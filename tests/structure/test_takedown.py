from dataclasses import replace

import pytest

from carichi.editions import edition_named
from carichi.errors import MissingInputError
from carichi.i18n import Language
from carichi.project.building import Area, Building, Level, Storey, Wall
from carichi.project.members import Member, MemberKind, Share
from carichi.project.model import Project
from carichi.project.roof import Roof, RoofEdge
from carichi.project.site import Site, SnowZone
from carichi.project.stacks import Layer, LayerKind, Permanent, Stack, StackKind, Use
from carichi.structure.takedown.beam import beam_loads
from carichi.structure.takedown.support import support_loads
from carichi.structure.whole import building_weights

NTC = edition_named("ntc2018")


def stack(id, g1, g2, **rest):
    layers = Layer("", LayerKind.LOAD, Permanent.G1, load=g1), Layer("", LayerKind.LOAD, load=g2)
    return Stack(id, layers=layers, **rest)


def storey(height, *areas):
    return Storey(areas, (Wall("W", openings=25),), height=height)


# A house of 10 × 8 m with 1.2 kN/m² of snow. Net of openings, its walls are 27 m long.
# Its parapet is too low for a drift, and its site has no wind.
HOUSE = Project(
    site=Site(altitude=100, snow_zone=SnowZone.ALPINE),
    stacks=(
        stack("F", 3, 2, partitions=0),
        stack("R", 2, 1, kind=StackKind.ROOF, use=Use.MAINTENANCE),
        stack("B", 4, 1, kind=StackKind.BALCONY),
        stack("W", 0, 2.5, kind=StackKind.WALL),
        stack("M", 5, 0.5, kind=StackKind.WALL),
    ),
    building=Building(
        10,
        8,
        (storey(4, Area("F")), storey(3, Area("F"), Area("B", 6)), storey(2.8, Area("F"))),
        Level((Area("R"),), (Wall("W", height=1),)),
        Roof(edge=RoofEdge.PARAPET, parapet_height=0.5),
        frame_weight=1,
    ),
)
BEAM = Member(
    "", MemberKind.BEAM, (Share("F", 4), Share("B", 1.5)), 3.75, wall="W", wall_height=2.6
)
COLUMN = Member("", MemberKind.COLUMN, (Share(None, 20),), 2.25, 15, "W", 4)


def house(*stacks, without=None, **building):
    changed = {each.id: each for each in (*HOUSE.stacks, *stacks) if each.id != without}
    return replace(
        HOUSE, stacks=tuple(changed.values()), building=replace(HOUSE.building, **building)
    )


def tower(*floors):
    """Category A on F, C on S and E on E, under the roof."""
    school, store = stack("S", 3, 2, use=Use.SCHOOL), stack("E", 3, 2, use=Use.STORAGE)
    return house(school, store, storeys=(storey(3), *(storey(3, Area(id)) for id in floors)))


def loads(line):
    return {str(heading.kind): step.content for heading, step in line.loads.items()}


def warns(takedown, words):
    return any(words in str(warning) for warning in takedown.calculation.warnings)


def doubts(takedown):
    return [
        str(each) for each in takedown.calculation.warnings if "The wind is not" not in str(each)
    ]


def test_a_published_beam():
    # http://design.rootiers.it/strutture/node/836
    beam = Member("", MemberKind.BEAM, (Share("F", 3.85),), 0)
    found = beam_loads(NTC, house(stack("F", 2.629, 3.19)), beam).calculation
    assert found["characteristic_max"].value == pytest.approx(30.1032, abs=1e-4)


def test_a_beam_under_a_floor_a_balcony_and_a_wall():
    found = beam_loads(NTC, HOUSE, BEAM)
    g1, g2, q = 12 + 6 + 3.75, 8 + 1.5 + 6.5, 8 + 6
    assert loads(found.lines[0]) == pytest.approx({"G1": g1, "G2": g2, "A": q})
    assert found.calculation["uls_max"].value == pytest.approx(1.3 * g1 + 1.5 * g2 + 1.5 * q)
    assert found.calculation["quasi_permanent_max"].value == pytest.approx(g1 + g2 + 0.3 * q)


def test_a_beam_is_reduced_only_in_the_categories_that_allow_it():
    beam = Member("", MemberKind.BEAM, (Share("F", 5), Share("E", 2)), 0, span=8, reduced=True)
    found = beam_loads(NTC, tower(), beam)
    assert loads(found.lines[0]) == pytest.approx({"G1": 21, "G2": 14, "A": 0.75 * 10, "E": 12})
    assert warns(found, "Category E may not be reduced")


def test_a_reduction_waits_for_the_span():
    assert beam_loads(NTC, HOUSE, replace(BEAM, reduced=True)).calculation["uls_max"].error


def test_two_terraces_lead_together_each_with_its_own_psi():
    terrace = {"kind": StackKind.ROOF, "qk": 3, "psi0": 0.7, "psi1": 0.5}
    project = house(stack("T", 0, 0, psi2=0.3, **terrace), stack("U", 0, 0, psi2=0.1, **terrace))
    beam = Member("", MemberKind.BEAM, (Share("T", 2), Share("U", 3)), 0)
    found = beam_loads(NTC, project, beam).calculation
    assert found["uls_max"].value == pytest.approx(1.5 * (3 * 5 + 0.5 * 1.2 * 5))
    assert found["quasi_permanent_max"].value == pytest.approx(0.3 * 6 + 0.1 * 9)


def test_a_column_storey_by_storey():
    found = support_loads(NTC, HOUSE, COLUMN)
    roof = {"H": 10, "snow": 24}
    assert [loads(line) for line in found.lines] == [
        pytest.approx({"G1": 40 + 15 + 6.3, "G2": 20 + 10, **roof}),
        pytest.approx({"G1": 61.3 + 60 + 15 + 6.75, "G2": 30 + 40 + 28, "A": 40, **roof}),
        pytest.approx({"G1": 143.05 + 60 + 15 + 9, "G2": 98 + 40 + 30, "A": 80, **roof}),
    ]
    assert found.lines[0].combined[0].value == pytest.approx(1.3 * 61.3 + 45 + 36)
    assert found.calculation["N_uls"].value == pytest.approx(1.3 * 227.05 + 1.5 * (168 + 80 + 12))
    assert found.calculation["N_characteristic"].value == pytest.approx(227.05 + 168 + 80 + 12)
    assert not doubts(found)


def test_a_named_floor_is_carried_only_at_the_levels_that_have_it():
    column = Member(shares=(Share("F", 10), Share("B", 3), Share("R", 12)))
    found = support_loads(NTC, HOUSE, column)
    assert loads(found.lines[-1]) == pytest.approx(
        {"G1": 60 + 12 + 24 + (20 + 3 + 12), "G2": 40 + 3 + 12, "A": 40 + 12, "H": 6, "snow": 14.4}
    )
    assert not doubts(found)


def test_a_bearing_wall():
    wall = Member("", MemberKind.WALL, (Share(None, 5),), wall="M", wall_length=2)
    g1, g2 = 5 * (8 + 3) + 5 * 2 * 9.8, 5 * 5 + 0.5 * 2 * 9.8 + 2.5 * 2
    total = 1.3 * g1 + 1.5 * (g2 + 20 + 0.5 * 6)
    found = support_loads(NTC, HOUSE, wall).calculation
    assert [found["N_uls"].value, found["n_uls"].value] == pytest.approx([total, total / 2])


def test_a_column_is_reduced_from_the_third_loaded_storey_down():
    found = support_loads(NTC, tower(*"FFFFF"), replace(COLUMN, reduced=True))
    imposed = [loads(line)["A"] for line in found.lines[1:]]
    assert imposed == pytest.approx([40, 80, 40 * 2.7, 40 * 3.4, 40 * 4.1])
    assert loads(found.lines[-1])["H"] == 10


def test_the_loaded_storeys_are_counted_by_category():
    found = support_loads(NTC, tower(*"EEESSFFF"), replace(COLUMN, reduced=True))
    assert [loads(found.lines[-1])[kind] for kind in "ACE"] == pytest.approx([108, 120, 360])
    assert warns(found, "more than two")
    assert warns(found, "Category E may not be reduced")


@pytest.mark.parametrize(
    ("project", "shares", "words"),
    [
        (HOUSE, (Share("F", 20),), "Roof: Column carries none of its floors"),
        (HOUSE, (), "carries no floor"),
        (tower("F"), (Share(None, 20), Share("S", 5)), "S is on no level"),
        (house(top=Level((Area("F"),))), (Share(None, 20),), "No snow"),
    ],
)
def test_a_column_says_what_it_leaves_out(project, shares, words):
    assert warns(support_loads(NTC, project, Member(shares=shares)), words)


def test_the_load_on_the_foundations():
    found = building_weights(NTC, HOUSE).foundations
    g1 = 3 * 240 + 24 + 160 + (80 * 3 + 6)
    g2 = 3 * 160 + 6 + 80 + 2.5 * (27 * 9.8 + 36)
    assert loads(found.lines[-1]) == pytest.approx(
        {"G1": g1, "G2": g2, "A": 504, "H": 40, "snow": 96}
    )
    assert found.calculation["foundation"].value == pytest.approx(g1 + g2 + 504 + 48)
    assert found.calculation["foundation_uls"].value == pytest.approx(1.3 * g1 + 1.5 * (g2 + 552))
    assert not doubts(found)


def test_each_level_takes_half_the_walls_above_and_below_as_its_seismic_weight():
    found = building_weights(NTC, HOUSE).seismic
    weights = [
        80 * 4 + 2.5 * (27 * 1.4 + 36),
        80 * 6.6 + 2.5 * 27 * (1.5 + 1.4),
        80 * 6.6 + 6 * 7.2 + 2.5 * 27 * (2 + 1.5),
    ]
    assert [line.combined[0].value for line in found.lines] == pytest.approx(weights)
    assert found.calculation["W"].value == pytest.approx(sum(weights))


@pytest.mark.parametrize(
    ("project", "words"),
    [
        (house(frame_weight=None), "beams and columns"),
        (house(storeys=(Storey(),), top=Level((Area("R"),))), "weight of walls"),
        (house(top=Level((Area("F"),))), "No snow"),
        (house(top=Level((Area("R", 8),))), "10 % of the plan"),
        (house(stack("F", 3, 2, qk=1)), "below the code's minimum"),
    ],
)
def test_both_totals_say_what_may_make_them_too_low(project, words):
    weights = building_weights(NTC, project)
    assert warns(weights.foundations, words)
    assert warns(weights.seismic, words)


def is_blank(line):
    return all(step.error for step in (*line.loads.values(), *line.combined))


@pytest.mark.parametrize(
    "project",
    [
        house(without="R"),
        house(stack("R", 2, 1, kind=StackKind.WALL)),
        house(top=Level()),
        house(top=Level((Area(),))),
    ],
    ids=["deleted", "made a wall", "no area", "not chosen"],
)
@pytest.mark.parametrize("shares", [(Share(None, 20),), (Share("F", 20), Share("R", 20))])
def test_an_unknown_roof_blanks_every_sum_below_it(project, shares):
    column = support_loads(NTC, project, Member(shares=shares))
    assert all(map(is_blank, column.lines))
    assert any("must be chosen" in str(need) for need in column.calculation.needs)
    weights = building_weights(NTC, project)
    assert is_blank(weights.foundations.lines[-1])
    assert weights.seismic.calculation["W"].error
    assert [is_blank(line) for line in weights.seismic.lines] == [True, False, False]


def test_an_unknown_floor_leaves_the_storeys_above_it_and_blanks_the_reduction():
    found = support_loads(NTC, tower("F", "gone", "F", "F", "F"), replace(COLUMN, reduced=True))
    assert [is_blank(line) for line in found.lines] == [False] * 4 + [True] * 2
    assert found.calculation["alpha_n_A_2"].value == pytest.approx(0.9)
    assert found.calculation["alpha_n_A_0"].error


def test_a_deleted_floor_blanks_its_members_even_when_no_level_names_it():
    shares = (Share("F", 4), Share("gone", 2))
    assert is_blank(support_loads(NTC, HOUSE, Member(shares=shares)).lines[-1])
    assert is_blank(beam_loads(NTC, HOUSE, replace(BEAM, shares=shares)).lines[0])


def test_areas_that_hide_the_main_floor_blank_the_column():
    project = house(top=Level((Area("R"), Area("F", 500))))
    assert all(map(is_blank, support_loads(NTC, project, COLUMN).lines))


def test_a_deleted_wall_blanks_every_weight_but_not_the_imposed_loads():
    project = house(stack("F", 3, 2, g2_defined=True), without="W")
    found = beam_loads(NTC, project, BEAM)
    assert loads(found.lines[0]) == {"G1": None, "G2": None, "G2-defined": None, "A": 14}
    assert found.calculation["uls_max"].error
    assert support_loads(NTC, project, COLUMN).calculation["N_uls"].error
    assert building_weights(NTC, project).foundations.calculation["foundation"].error


def test_a_building_with_no_storeys_is_asked_for_one():
    with pytest.raises(MissingInputError, match="at least one storey"):
        building_weights(NTC, Project())
    with pytest.raises(MissingInputError, match="at least one storey"):
        support_loads(NTC, Project(), COLUMN)


def test_every_result_has_its_own_key_and_can_be_printed():
    project = tower(*"SFFF")
    weights = building_weights(NTC, project)
    for takedown in (
        weights.foundations,
        weights.seismic,
        support_loads(NTC, project, replace(COLUMN, reduced=True)),
        beam_loads(NTC, project, replace(BEAM, reduced=True, span=6)),
    ):
        keys = [result.key for result in takedown.calculation]
        assert len(keys) == len(set(keys))
        assert "—" not in takedown.calculation.as_text(Language.IT)
