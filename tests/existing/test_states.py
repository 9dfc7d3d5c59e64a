"""The three states. A floor weighs 3 + 2 kN/m² and takes 2; the roof takes 1.2 of snow."""

import random
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from tests.project.test_file import anything
from tests.support.plans import frame, mark
from tests.support.reports import Files, cells, html_text
from tests.support.samples import KGF, ROOF, block, stack

from carichi.existing.as_built import as_built, has_marks
from carichi.existing.conclusion import conclude
from carichi.existing.migration import migrated
from carichi.existing.states import State, three_states
from carichi.firm.library import with_stack
from carichi.firm.model import Firm
from carichi.geometry.plan.marks import remembering
from carichi.project.building import Area, Storey, UseClass, Wall
from carichi.project.existing import Existing
from carichi.project.members import Member, MemberKind, Share
from carichi.project.model import Project
from carichi.project.phase import Phase
from carichi.project.sheets import Sheet, Sheets
from carichi.project.stacks import Layer, LayerKind, Permanent, Use
from carichi_web.shell.examples import example
from carichi_web.shell.paths import with_value

WALL = stack("W", kind="wall")
# Two floors and a roof of 100 m², with the snow at half.
BUILT = 3 * 500 + 400 + 60


def layer(load, phase, group="G2"):
    return Layer("", LayerKind.LOAD, Permanent(group), load=load, phase=Phase(phase))


def layered(*layers, of=None):
    of = of or stack()
    return replace(of, layers=(*of.layers, *layers))


def house(floor=None, *members, **rest):
    project = block(*[floor or stack()] * 2)
    return replace(project, stacks=(*project.stacks, WALL), members=members, **rest)


def rows(project):
    states = three_states(project)
    found = (*states.floors, *states.members, *states.drawn, *states.whole)
    return {row.key: row for row in found}


def today(project, key):
    loads = rows(project)[key].loads
    return [loads[x].value if x in loads else None for x in (State.BUILT, State.PROPOSED)]


def concluded(project):
    states = three_states(project)
    found = conclude(project, states, states.drawn)
    texts = (*found.reasons, *found.calculation.warnings, *found.calculation.needs)
    return found.kind.content, " ".join(map(str, texts))


class TestTheShedOf1987:
    THEN = 2.3 + 90 * KGF

    def test_its_roof(self):
        roof = rows(example("pv-shed"))["floor_S1"]
        assert [step.value for step in roof.loads.values()] == pytest.approx([self.THEN, 3.5, 3.7])
        assert round(self.THEN, 2) == 3.18
        ratios = [roof.ratio(each).value for each in (State.BUILT, State.PROPOSED)]
        assert ratios == pytest.approx([1.10, 1.16], abs=0.005)

    def test_its_foundations_and_seismic_weight(self):
        walls, gables = 3.5 * 140 * 7, 3.5 * 40 * 0.53
        built = 1000 * (2.3 + 0.8) + gables
        shed = example("pv-shed")
        assert today(shed, "foundation") == pytest.approx([built + walls + x for x in (1200, 1400)])
        assert today(shed, "W") == pytest.approx([built + walls / 2 + x for x in (0, 200)])

    def test_its_workbook_has_the_other_editions_too(self):
        found = [cell.value for cell in cells(Files(example("pv-shed"), "it").xlsx())]
        assert pytest.approx(2.3 + 0.8 * 1.6) in found

    def test_its_report(self):
        files = Files(example("pv-shed"), "it")
        text, values = html_text(files.html()), files.json()["values"]
        for words in (
            "è del 1987",
            "D.M. 12/02/1982, che si applicava",
            "in sua vece sono usati i valori del 1978",
            "Stato di fatto e stato di progetto",
            "Intervento locale o miglioramento",
        ):
            assert words in text
        assert values["floors.S1.G2"]["value"] == pytest.approx(0.5)
        assert values["compare.service_S1_dm1978"]["value"] == pytest.approx(self.THEN)
        assert values["states.floor_S1_proposed_ratio"]["value"] == pytest.approx(3.7 / self.THEN)


@pytest.mark.parametrize(("phase", "loads"), [("new", [3.5, 3.7]), ("removed", [3.7, 3.5])])
def test_the_load_of_a_sheet_has_its_mark(phase, loads):
    shed = with_value(
        example("pv-shed"), "stacks.0.layers", example("pv-shed").stacks[0].layers[1:]
    )
    shed = replace(shed, sheets=Sheets(wind=(Sheet("pv-flush", applied=True, phase=Phase(phase)),)))
    assert today(shed, "floor_S1") == pytest.approx(loads, abs=0.005)
    then = rows(shed)["floor_S1"].loads[State.ORIGINAL].value
    assert then == pytest.approx(loads[0] - 1.2 + 90 * KGF, abs=0.005)
    assert concluded(shed)[0] == ("local" if phase == "removed" else "local-or-improvement")


def test_a_removed_layer_loads_only_the_state_as_built():
    project = house(layered(layer(1, "removed"), layer(0.25, "new")))
    assert today(project, "floor_F") == pytest.approx([8, 7.25])
    assert today(project, "foundation") == pytest.approx([BUILT + 200, BUILT + 50])


@pytest.mark.parametrize(("phase", "loads"), [("new", [7, 8.2]), ("removed", [8.2, 7])])
def test_partitions(phase, loads):
    """2.5 kN/m count as 1.2 kN/m² (3.1.3)."""
    floor = stack(partitions=2.5, partitions_phase=Phase(phase))
    assert today(house(floor), "floor_F") == pytest.approx(loads)


def test_a_new_use_keeps_the_partitions_and_leaves_what_was_typed():
    home = stack(qk=2.5, answers={"usual_partitions": "on", "ntc2018_category": "A"})
    shop = home.with_new_use(Use.SHOP)
    assert [*shop.answers] == ["usual_partitions"]
    before, after = today(house(shop), "floor_F")
    assert after - before == pytest.approx(4 - 2.5)
    assert shop.with_new_use(Use.MALL).with_new_use(Use.DWELLING) == home


def test_walls_and_floors_of_a_level():
    level = Storey(
        (Area("F"),),
        (Wall("W", 10, is_new=True),),
        removed_walls=(Wall("W", 4),),
    )
    project = with_value(house(), "building.storeys.1", level)
    assert today(project, "foundation") == pytest.approx([BUILT + 5 * 12, BUILT + 5 * 30])
    light = replace(stack("L"), layers=(layer(1, "existing"),))
    level = Storey((Area("L", is_new=True),), removed_areas=(Area("F"),))
    project = with_value(house(), "building.storeys.1", level)
    project = replace(project, stacks=(*project.stacks, light))
    assert today(project, "foundation") == pytest.approx([BUILT, BUILT - 400])
    assert today(project, "floor_L") == [None, 3]


def test_what_a_member_carries():
    beam = Member(
        "T",
        MemberKind.BEAM,
        (Share("F", 2), Share("F", 1, is_new=True)),
        removed_shares=(Share("F", 0.5),),
        removed_wall="W",
        wall_height=3,
    )
    project = house(None, Member("P", shares=(Share("F", 1),), is_new=True), beam)
    assert today(project, "member2") == pytest.approx([2.5 * 7 + 15, 3 * 7])
    assert today(project, "member1") == [None, pytest.approx(14)]


def test_a_column_is_given_where_it_grows_most():
    """A heavier roof over lighter floors: at its foot it is relieved."""
    project = house(layered(layer(1, "removed")), Member("P", shares=(Share(None, 10),)))
    project = with_value(project, "stacks.1", layered(layer(1, "new"), of=ROOF))
    assert today(project, "member1") == pytest.approx([62, 72])
    assert "P, Storey 2 (+16.1 %)" in concluded(project)[1]


def test_a_load_that_grows_only_at_the_uls_is_named():
    project = house(layered(layer(1, "removed", "G1"), layer(1, "new")))
    assert "(at the ULS only)" in concluded(project)[1]


def test_a_new_wall_on_the_plan_names_only_the_members_under_it():
    built = frame()
    project = mark(built, 1, "wall", "A1x", "W")
    project = replace(project, building=remembering(project.building, built.building))
    assert as_built(project) == built
    found = rows(project)
    assert {key for key, row in found.items() if row.role and row.grows} == {"A1", "B1", "A1-B1_1"}
    before, after = today(project, "A1")
    assert after - before == pytest.approx(2 * 3 * 4 / 2)


def test_a_column_that_is_removed_leaves_the_kind_of_work_open():
    built = frame()
    project = mark(built, 1, "column", "B2", "none")
    project = replace(project, building=remembering(project.building, built.building))
    kind, said = concluded(project)
    assert today(project, "B2")[1] is None
    assert (kind, "8.4.3 d" in said, "new supports" in said) == ("local-or-improvement", True, True)


@pytest.mark.parametrize(
    ("added", "kind"),
    [
        (layer(0.5, "removed"), "local"),
        (layer(0.5, "removed", "G1"), "local-or-improvement"),
        (layer(0.01, "new"), "local-or-improvement"),
        (layer(0.98, "new"), "local-or-improvement"),
        (layer(0.99, "new"), "upgrade"),
        (layer("", "new"), None),
    ],
)
def test_the_kind_of_work(added, kind):
    """0.98 kN/m² on two floors are 10 % of the whole."""
    found, said = concluded(house(layered(added)))
    assert found == kind
    assert "do not show that the building is safe" in said


@pytest.mark.parametrize(
    ("use_class", "use", "target"),
    [("II", "school", "rise by 0.1"), ("III", "school", "reach 0.6"), ("IV", "ward", "reach 0.6")],
)
def test_what_a_miglioramento_must_reach(use_class, use, target):
    project = house(layered(layer(0.1, "new"), of=stack(use=use)))
    assert target in concluded(with_value(project, "building.use_class", UseClass(use_class)))[1]


def test_a_new_storey_requires_adeguamento():
    project = with_value(house(), "building.storeys.2.is_new", True)
    assert today(project, "foundation") == pytest.approx([BUILT - 700, BUILT])
    assert concluded(project)[0] == "upgrade"
    assert "a) Storeys are added" in concluded(project)[1]


@pytest.mark.parametrize(
    "project",
    [
        replace(house(), stacks=(*house().stacks, layered(layer(9, "new"), of=stack("X")))),
        house(None, Member(kind=MemberKind.BEAM, wall="W", wall_height=3, wall_is_new=True)),
        house(sheets=Sheets(snow=(Sheet("drift", phase=Phase.NEW),))),
    ],
)
def test_no_conclusion_rests_on_foundations_that_lack_a_new_load(project):
    kind, said = concluded(project)
    assert kind is None
    assert "it out" in said


def test_a_type_that_replaces_a_deleted_one_has_no_state_as_built():
    assert today(house(stack(replaces="W2")), "floor_F") == [None, 7]
    assert concluded(house(stack(replaces="W2")))[0] is None


def test_a_heavy_extension_is_not_let_off_with_the_lesser_ratio():
    project = frame()
    built = mark(project, 1, "bay", "B2", "none")
    project = replace(project, building=remembering(project.building, built.building))
    kind, said = concluded(project)
    assert (kind, "ζE = 1 (§ 8.4.3 b)" in said) == ("upgrade", True)


@pytest.mark.parametrize("seed", range(3))
def test_any_project_has_three_states_and_a_state_as_built_with_no_marks(seed):
    rng = random.Random(seed)
    for _ in range(8):
        odd = anything(Project, rng)
        for part in ("stacks", "building", "members", "sheets"):
            project = replace(house(), **{part: getattr(odd, part)})
            assert has_marks(project) == (as_built(project) != project)
            assert not has_marks(as_built(project))
        assert concluded(migrated(odd))[1]


def test_the_library_keeps_a_stack_as_proposed():
    floor = layered(layer(1, "removed"), layer(0.25, "new")).with_new_use(Use.SHOP)
    (kept,) = with_stack(Firm(), floor, house(floor))[0].stacks
    assert [each.load for each in kept.layers] == [3, 2, 0.25]
    assert not has_marks(house(kept))


@settings(max_examples=15, deadline=None, derandomize=True)
@given(
    st.lists(st.tuples(st.floats(0, 5), st.sampled_from(Phase), st.sampled_from(Permanent))),
    st.sampled_from([Use.SHOP, Use.STORAGE, Use.DWELLING]),
)
def test_nothing_new_enters_the_original_design_or_the_state_as_built(layers, use):
    def earlier(floor):
        column = Member(shares=(Share(None, 10),))
        found = rows(house(floor, column, existing=Existing(1980)))
        return [
            found[key].loads[state].value
            for key in ("floor_F", "floor_R", "foundation", "W")
            for state in (State.ORIGINAL, State.BUILT)
        ]

    marked = layered(*(layer(*each) for each in layers)).with_new_use(use)
    plain = layered(*(layer(x, "existing", group) for x, phase, group in layers if phase != "new"))
    assert earlier(marked) == pytest.approx(earlier(plain))
    assert not has_marks(as_built(house(marked)))
