from dataclasses import replace
from pathlib import Path

import pytest
from tests.support.plans import frame, member
from tests.support.reports import Files
from tests.support.samples import block, numbers, stack
from tests.web.driver import Driver

from carichi.editions import IN_FORCE
from carichi.existing.as_built import as_built
from carichi.existing.change import assess_change
from carichi.existing.migration import migrated
from carichi.project.existing import Change, Existing
from carichi.project.file import dump_project, load_project
from carichi.project.members import Member, MemberKind, Share
from carichi.project.stacks import Use
from carichi.structure.takedown.beam import beam_loads
from carichi.structure.takedown.support import support_loads

SAMPLES = Path(__file__).parents[1] / "project" / "samples"


def changed(project, *changes):
    return replace(project, existing=Existing(changes=changes))


@pytest.mark.parametrize(
    ("name", "loads"), [("v1", [1660.113, 2083.004]), ("v2-changes", [6014.349, 6673.218])]
)
def test_a_saved_change_keeps_the_figures_that_its_release_gave(name, loads):
    saved = load_project((SAMPLES / f"{name}.carichi.json").read_bytes())
    opened = Driver(saved).project
    assert not opened.existing.changes
    for project in (saved, load_project(dump_project(opened))):
        assert numbers(assess_change(project).calculation, "before after") == pytest.approx(loads)


def test_the_report_of_a_saved_change_keeps_its_keys_and_is_of_the_proposed_state():
    project = replace(block(stack()), existing=Existing(1980, changes=(Change("F", Use.SHOP),)))
    values = {key: each["value"] for key, each in Files(project).json()["values"].items()}
    assert values["change.after"] - values["change.before"] == pytest.approx(200)
    assert (values["change.verdict"], values["change.zeta_E"]) == ("required", 0.8)
    assert (values["floors.F.qk"], values["compare.qk_F_ntc2018"]) == (4, 2)
    assert values["change.change_1_qk_ntc2018"] == 4
    assert values["change.after.D"] == 400


def test_members_take_a_change_on_some_levels():
    column = Member(shares=(Share("F", 10),))
    beam = Member("T", MemberKind.BEAM, (Share("F", 1),))
    project = replace(block(*[stack()] * 3), members=(column, beam))
    project = migrated(changed(project, Change("F", Use.SHOP, first_level=2, last_level=2)))
    for state, loads in ((as_built(project), [60, None]), (project, [40, 40])):
        found = support_loads(IN_FORCE, state, state.members[0]).calculation
        assert numbers(found, "A_0 D_0") == loads
    beams = [beam_loads(IN_FORCE, project, each).calculation for each in project.members[1:]]
    assert [numbers(each, "A D") for each in beams] == [[2, None], [None, 4]]


def test_a_floor_that_becomes_another_on_one_level_of_a_plan():
    project = frame(storeys=3)
    project = replace(project, stacks=(*project.stacks, stack("N", "shop")))
    project = migrated(changed(project, Change("F", becomes="N", last_level=1)))
    for state, loads in ((as_built(project), [96, None]), (project, [48, 96])):
        assert numbers(member(state, 1, "B2").calculation, "A_0 D_0") == loads


def test_a_change_that_cannot_be_made_is_kept_and_named_until_it_is_discarded():
    project = changed(block(stack()), Change("F", Use.SHOP), Change("F", first_level=7))
    driver = Driver(project, "comparison")
    assert driver.project == project
    assert "is on none of the levels" in driver.text
    driver.press("existing.changes.drop")
    assert not driver.project.existing.changes


def test_the_marks_of_version_2_keep_their_meaning():
    """A floor and a roof of 96 m². Walls of 2 kN/m²: 12 and 15 m² go, and 6 m² come."""
    project = load_project((SAMPLES / "v2-works.carichi.json").read_bytes())
    before, after = (
        numbers(each.calculation, "G1 G2 A B") for each in assess_change(project).loads
    )
    assert before == pytest.approx([96 * 4 + 2 * 12 + 2 * 15, 96 * 3.5, 96 * 2, None])
    assert after == pytest.approx([96 * 4 + 2 * 6, 96 * 2.75, None, 96 * 3])
