"""Photovoltaic panels and their ballast reach every sum of loads, once."""

from dataclasses import replace
from math import cos, radians

import pytest
from tests.structure.test_applied_sheets import COLUMN, FLOOR, NTC, ROOF, beam, floor, hall, said
from tests.support.reports import Files
from tests.support.sheets import sheet, weighing
from tests.support.wind_worksheets import qp

from carichi.editions import EDITIONS
from carichi.existing.as_built import as_built
from carichi.geometry.first_plan import with_plan
from carichi.i18n import Language
from carichi.project.phase import Phase
from carichi.project.roof import Roof, RoofForm
from carichi.project.stacks import Layer, LayerKind
from carichi.structure.floors import analyse
from carichi.structure.load_cases import building_cases
from carichi.structure.takedown.support import support_loads
from carichi.structure.whole import building_weights

approx = pytest.approx
FLUSH = sheet("pv-flush", weight=0.25)
SIZES = {"module": 1, "tilt": 15, "spacing": 2, "clear": 0.1, "weight": 0.2, "friction": 0.6}
ROWS = sheet("pv-rows", ballast=3.8, **SIZES)


def g2(project, stack=None):
    stack = stack or project.stacks[0]
    return analyse(EDITIONS[project.edition], project, stack).analysis["G2"].value


def sums(project):
    """Each per m² of roof."""
    whole = building_weights(NTC, project)
    return [
        g2(project),
        beam(project).calculation["G2"].value,
        support_loads(NTC, project, COLUMN).calculation["G2_0"].value / 10,
        whole.foundations.calculation["foundation"].value / 600,
        whole.seismic.calculation["W"].value / 600,
    ]


@pytest.mark.parametrize("drawn", [False, True])
@pytest.mark.parametrize(("panels", "weight"), [(FLUSH, 0.25), (ROWS, 2)])
def test_every_sum_takes_them_once(panels, weight, drawn):
    bare, covered = hall(), hall(panels)
    if drawn:
        bare, covered = (replace(x, building=with_plan(x, Language.EN)) for x in (bare, covered))
    assert sums(covered) == approx([each + weight for each in sums(bare)])
    assert g2(covered, FLOOR) == 2
    keys = [[x.case.key for x in building_cases(NTC, each).entries] for each in (bare, covered)]
    assert keys[0] == keys[1]


def test_flush_panels_weigh_along_the_slope():
    assert g2(hall(FLUSH, roof=Roof(RoofForm.DUOPITCH, 30))) == approx(
        0.5 + 0.25 / cos(radians(30))
    )


def test_they_may_cover_one_type_of_roof():
    other = weighing("R2", 1, 0.5)
    project = replace(hall(replace(FLUSH, floor="R2")), stacks=(ROOF, other))
    assert (g2(project), g2(project, other)) == (0.5, 0.75)


@pytest.mark.parametrize(
    ("layer", "expected"),
    [
        (Layer(kind=LayerKind.LOAD, material="current/photovoltaic"), 0.75),
        (Layer("Impianto fotovoltaico", LayerKind.LOAD, load=0.3), 0.8),
        (Layer("Impianti", LayerKind.LOAD, load=0.3), 1.05),
        (Layer("FV", LayerKind.LOAD, load=0.3, phase=Phase.REMOVED), 0.75),
    ],
)
def test_panels_among_the_layers_are_not_counted_again(layer, expected):
    roof = replace(ROOF, layers=(layer, *ROOF.layers))
    assert g2(replace(hall(FLUSH), stacks=(roof, FLOOR))) == approx(expected)


def test_two_sets_on_one_roof_add_up_and_say_so():
    found = floor(hall(FLUSH, FLUSH)).analysis
    assert found["G2"].value == 1
    assert "more than one set of panels" in said(found.warnings)


def test_they_keep_the_factors_of_g2_on_a_roof_that_is_well_defined():
    roof = replace(ROOF, g2_defined=True)
    found = analyse(NTC, replace(hall(FLUSH), stacks=(roof,)), roof, wind=False).combinations
    assert found["uls_max"].value == approx(1.3 * 1.5 + 1.5 * 0.25 + 1.5 * 1.6)


@pytest.mark.parametrize("edition", EDITIONS)
@pytest.mark.parametrize(("panels", "weight"), [(FLUSH, 0.25), (ROWS, 2)])
def test_only_existing_panels_weigh_on_the_building_as_built(panels, weight, edition):
    for phase, before, after in (("existing", 1, 1), ("new", 0, 1), ("removed", 1, 0)):
        project = hall(replace(panels, phase=Phase(phase)), edition=edition)
        assert g2(as_built(project)) == approx(0.5 + before * weight)
        assert g2(project) == approx(0.5 + after * weight)


def test_the_wind_that_presses_the_rows_reaches_members_and_the_rest_is_named():
    project = hall(ROWS)
    pressed = (0.7 * cos(radians(15)) / 2 + 0.2 + 0.3) * qp(6)
    assert beam(project).calculation["wind"].value == approx(pressed)
    assert "lifts or drags" in said(building_cases(NTC, project).warnings)


@pytest.mark.parametrize(
    ("panels", "words"),
    [(replace(FLUSH, applied=False), "is not applied"), (sheet("pv-rows"), "not included")],
)
def test_panels_that_are_left_out_are_named_even_without_the_wind(panels, words):
    project = hall(panels)
    assert g2(project) == 0.5
    assert words in said(building_weights(NTC, project).seismic.calculation.warnings)


@pytest.mark.parametrize("panels", [FLUSH, ROWS])
def test_a_report_tells_their_coefficients_as_practice_and_not_as_the_circulars(panels):
    doubts = Files(hall(panels)).report.review.doubts
    (line,) = (each for each in doubts if str(each.subject) == "Design practice")
    assert "taken by analogy" in str(line.statement)


def test_with_no_roof_the_load_cases_name_them():
    project = replace(hall(FLUSH), stacks=(FLOOR,))
    assert "no type of roof" in said(building_cases(NTC, project).warnings)


def test_a_bad_weight_blanks_the_roof_and_a_bad_fixing_does_not():
    assert floor(hall(sheet("pv-flush", weight="heavy"))).analysis["G2"].error
    assert g2(hall(sheet("pv-flush", weight=0.25, area="large"))) == 0.75
