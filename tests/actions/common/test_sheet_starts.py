"""A sheet starts from the building's sizes, and a default is never the user's."""

import json
import math
from dataclasses import replace

import pytest

from carichi.actions.common.sheet_kinds import BEARINGS, TITLES, Bearing
from carichi.actions.common.worksheet import work
from carichi.editions import EDITIONS
from carichi.i18n import Language
from carichi.project.building import Building, Neighbour, Storey
from carichi.project.entries import Entries
from carichi.project.file import dump_project, load_project
from carichi.project.model import Project
from carichi.project.roof import Roof, RoofEdge, RoofForm, Side
from carichi.project.sheets import Sheet, Subject
from carichi.project.site import Site
from carichi.trace import Status
from carichi.trace.question import Asking

RISE = 7 * math.tan(math.radians(20))
PITCHED = Building(
    30,
    14,
    (Storey(height=4), Storey(height=3)),
    roof=Roof(RoofForm.DUOPITCH, 20),
    neighbours=(Neighbour(Side.LEFT, 2.5, 9, 22.5, 4),),
)
FLAT = replace(PITCHED, roof=Roof(edge=RoofEdge.PARAPET, parapet_height=1.5))
WORKSHEETS = [(edition, each) for edition in EDITIONS.values() for each in edition.worksheets]


def found(building, kind, **values):
    edition, worksheet = next(pair for pair in WORKSHEETS if pair[1].key == kind)
    project = Project(site=Site("F205"), building=building)
    return work(edition, project, worksheet.subject, Sheet(kind, "", Entries(values))).calculation


@pytest.mark.parametrize(
    ("building", "kind", "sizes"),
    [
        (PITCHED, "drift", {"height": 2.5, "upper_width": 9, "lower_width": 30, "slope_width": 4}),
        (FLAT, "projection", {"height": 1.5}),
        (PITCHED, "valley", {"span": 14, "pitch": 20, "pitch_2": 20}),
        (PITCHED, "cylindrical", {"span": 14, "rise": RISE}),
        (PITCHED, "large-roof", {"length": 30, "width": 14}),
        (PITCHED, "overhang", {"pitch": 20}),
        (PITCHED, "guard", {"pitch": 20, "held": 7}),
        (PITCHED, "canopy", {"pitch": 20, "span": 14, "length": 30, "top": 7 + RISE}),
        (PITCHED, "vault", {"span": 14, "rise": RISE, "walls": 7}),
        (PITCHED, "dome", {"span": 14, "rise": RISE, "walls": 7}),
        (FLAT, "circular", {"diameter": 30, "top": 8.5}),
        (FLAT, "wall", {"length": 30, "wall_height": 1.5, "foot": 7}),
        (FLAT, "dynamic", {"top": 8.5, "breadth": 30, "base": 14}),
        (FLAT, "fire-load", {"area": 420}),
        (FLAT, "expansion", {"length": 30}),
        (FLAT, "shrinkage", {"length": 30}),
    ],
)
def test_sizes_are_the_buildings(building, kind, sizes):
    calculation = found(building, kind)
    assert {key: calculation[key].value for key in sizes} == pytest.approx(sizes)
    assert {calculation[key].status for key in sizes} == {Status.DERIVED}
    assert {str(calculation[key].note) for key in sizes} == {"From the building."}


def test_a_size_is_shown_with_its_decimals():
    assert found(PITCHED, "drift")["pitch"].format(Language.EN) == "22.5"


def test_a_typed_size_stays_and_remembers_the_buildings():
    canopy = found(PITCHED, "canopy", span=5, form="single")
    assert (canopy["span"].value, canopy["span"].status) == (5, Status.USER)
    assert canopy["span"].computed.value == 14
    assert canopy["form"].computed.value == "ridge"


def test_a_size_that_the_building_lacks_is_a_starting_value():
    span = found(Building(), "canopy")["span"]
    assert (span.value, span.status) == (6, Status.UNCONFIRMED)


def test_a_bad_size_of_the_building_blanks_the_sheet():
    assert found(replace(PITCHED, length="long"), "large-roof")["mu1"].error


def test_the_blockage_of_a_closed_building_starts_on_the_safe_side():
    blockage = found(PITCHED, "canopy")["blockage"]
    assert (blockage.value, blockage.status) == (1, Status.UNCONFIRMED)


@pytest.mark.parametrize("building", [Building(), PITCHED, FLAT])
def test_nothing_in_a_new_sheet_is_entered(building):
    project = Project(site=Site("F205"), building=building)
    for edition, worksheet in WORKSHEETS:
        for result in work(edition, project, worksheet.subject, Sheet(worksheet.key)).calculation:
            if result.question and result.question.asking is not Asking.OVERRIDE:
                assert result.error or result.status is not Status.USER, result.key


def test_every_worksheet_has_its_bearing():
    assert {each.key for _edition, each in WORKSHEETS} == set(BEARINGS)
    for _edition, each in WORKSHEETS:
        assert each.title == TITLES[each.key]
        assert bool(each.laying) == (
            BEARINGS[each.key] in (Bearing.ROOF, Bearing.FLOOR, Bearing.CARRIED)
        )


def test_a_sheet_of_format_1_keeps_its_results():
    data = json.loads(dump_project(Project(site=Site("F205"), building=PITCHED)))
    data |= {"version": 1, "sheets": {"wind": [{"kind": "canopy", "values": {"length": 8}}]}}
    project = load_project(dump_project(load_project(json.dumps(data))))
    (sheet,) = project.sheets.wind
    canopy = work(EDITIONS["ntc2018"], project, Subject.WIND, sheet).calculation
    sizes = [canopy[key].value for key in ("form", "pitch", "span", "length", "top", "blockage")]
    assert sizes == ["single", 10, 6, 8, 4, 0]
    assert canopy["span"].status is Status.UNCONFIRMED
    assert not sheet.applied
