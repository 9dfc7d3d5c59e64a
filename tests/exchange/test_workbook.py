"""The workbook: its loads, put into a solver that we did not write, give our foundation loads."""

import re
from collections import Counter, defaultdict
from dataclasses import replace
from itertools import product

import pytest
from hypothesis import assume, given, settings
from Pynite import FEModel3D
from tests.structure.plan.test_equilibrium import plans
from tests.support.exports import contents, prepared, records, tabs
from tests.support.generated import quick
from tests.support.jobs import beam, hall
from tests.support.plans import frame, mark

from carichi.actions.wind.building.analysis import building_wind
from carichi.editions import EDITIONS
from carichi.errors import InputError
from carichi.project.roof import Roof, RoofEdge, RoofForm
from carichi.structure.load_cases import building_cases
from carichi.structure.plan.carried import plan_loads
from carichi.structure.plan.schedule import Schedule
from carichi.structure.takedown.frame import STRUCTURAL
from carichi.structure.takedown.heading import Worst
from carichi.structure.whole import building_weights
from carichi_web.shell.examples import example

NTC = EDITIONS["ntc2018"]
# The solver is slow, so it gets only the rows that can govern a column of these buildings.
GOVERNING = "SLU_A1_(Q[AC]_S1|MIN)_W"


def workbook(project, earthquake=None):
    book = tabs(*contents(project, "xlsx", earthquake))
    return {name: records(tab) for name, tab in book.items() if name != "Read me"}


def force(row):
    return (row["q1"] + row["q2"]) / 2 * (row["s2"] - row["s1"])


def solved(book, combinations):
    """A pinned frame of the workbook's members, under its loads. PyNite's Y is upwards."""
    model = FEModel3D()
    model.add_material("m", 3e7, 1.2e7, 0.2, 0)
    model.add_section("s", 0.2, 0.01, 0.01, 0.01)

    def node(row, end):
        x, y, z = (row[axis + end] for axis in "xyz")
        if (name := f"{x} {y} {z}") not in model.nodes:
            model.add_node(name, x, z, y)
            model.def_support(name, True, z == 0, True, True, True, True)
        return name

    feet = {}
    for row in (each for each in (*book["Own weight"], *book["Beams"]) if each["Level"]):
        name, is_column = row["Member"], row["Type"] == "Column"
        if name not in model.members:
            model.add_member(name, node(row, "A"), node(row, "B"), "m", "s")
            model.def_releases(name, Rzi=not is_column, Rzj=not is_column)
        model.add_member_dist_load(
            name, "FY", -row["q1"], -row["q2"], row["s1"], row["s2"], row["Case"]
        )
        if is_column and row["zA"] == 0:
            feet[name.partition("_")[0]] = model.nodes[node(row, "A")]
    for name, factors in combinations.items():
        model.add_load_combo(name, factors)
    model.analyze_linear(check_stability=False)
    return {key: foot.RxnFY for key, foot in feet.items()}


@pytest.mark.parametrize("stem", ["l-house", pytest.param("school", marks=pytest.mark.sweep)])
def test_a_solver_finds_our_foundation_loads(stem):
    project = example(stem)
    book = workbook(project)
    loaded = {row["Case"] for row in book["Beams"]}
    rows = {
        row["Combination"]: {case: row[case] for case in loaded if row[case]}
        for row in book["Combinations"]
        if re.match(GOVERNING, row["Combination"])
    }
    reactions = solved(book, rows | {"G1": {"G1": 1}})
    feet = Schedule(plan_loads(NTC, project)).feet
    assert reactions.keys() == {member.key for member in feet}
    for member, line in feet.items():
        found, expected = reactions[member.key], [line.combined[n].value for n in (0, -1)]
        ultimate = [found[name] for name in rows]
        assert found["G1"] == pytest.approx(line.loads[STRUCTURAL].value, abs=0.01)
        assert [max(ultimate), min(ultimate)] == pytest.approx(expected, abs=0.05), member.key


def test_column_b2_of_the_house():
    """24 m² on each level, 10 m of beams, and 9 m of itself."""
    cases = ("G1", "G2", "QA", "QH", "S1")
    found = solved(workbook(example("l-house")), {case: {case: 1} for case in cases})["B2"]
    assert [*found.values()] == pytest.approx([369.9, 206.4, 96, 12, 50.98], abs=0.01)


@pytest.mark.sweep
@settings(quick, max_examples=20)
@given(plans(overhangs=False))
def test_the_rows_add_up_to_the_whole_building_once(project):
    edition = EDITIONS[project.edition]
    try:
        book = workbook(project, "none")
    except InputError:
        assume(False)
    assume(not plan_loads(edition, project).paths.stranded)
    totals = Counter()
    for row in (*book["Beams"], *book["Own weight"]):
        totals[row["Case"]] += force(row)
    whole, expected = building_weights(edition, project).foundations.lines[-1].loads, Counter()
    for heading, step in whole.items():
        if isinstance(step, Worst):
            expected.update({case.key: each.value for case, each in step.cases.items()})
        else:
            expected[heading.kind] += step.value
    found = Counter()
    for entry in building_cases(edition, project).entries:
        case = entry.case
        found[case.key if case.key in expected else case.kind] += totals[case.key]
    assert {key: found[key] for key in expected} == pytest.approx(expected, rel=2e-4, abs=0.02)


def test_a_bay_that_spans_both_ways_and_a_balcony():
    """G1 is 3 on the floor and 4 on the balcony, which lifts 4 × 1.5² / 12 off the far beam."""
    project = mark(frame("4", "6"), 1, "span", "A1", "both")
    project = mark(mark(project, 1, "overhang", "A1x", "B"), 1, "reach", "A1x", 1.5)
    pieces = defaultdict(list)
    for row in workbook(project, "none")["Beams"]:
        pieces[row["Member"], row["Case"]] += [row[key] for key in ("s1", "s2", "q1", "q2")]
    assert pieces["A1-A2_1", "G1"] == [0, 2, 0, 6, 2, 4, 6, 6, 4, 6, 6, 0]
    assert pieces["A1-B1_1", "G1"] == [0, 2, 6.75, 12.75, 2, 4, 12.75, 6.75]
    assert pieces["A2-B2_1", "G1"] == [0, 2, -0.75, 5.25, 2, 4, 5.25, -0.75]
    assert pieces["A2-B2_1", "QA"] == [0, 2, 0, 4, 2, 4, 4, 0]


def test_the_storey_forces_of_the_house():
    """968 kN, shared by z W. The eccentricity is 5 % of 12 m for X, and of 16 m for Y."""
    project = example("l-house")
    cases = defaultdict(list)
    for row in workbook(project)["Storey forces"]:
        cases[row["Case"]].append(row)
    moments = [9 * 1347.3, 6 * 1889.4, 3 * 1889.4]
    forces = [968 * each / sum(moments) for each in moments]
    for case, column, lever in (
        ("EX", "Fx", 1),
        ("EY", "Fy", 1),
        ("MX", "Mz", 0.6),
        ("MY", "Mz", 0.8),
    ):
        assert [x["z"] for x in cases[case]] == [9, 6, 3]
        for row, expected in zip(cases[case], forces, strict=True):
            acting = {key: row[key] for key in ("Fx", "Fy", "Mx", "My", "Mz") if row[key]}
            assert acting == pytest.approx({column: lever * expected}, rel=1e-3)
    assert {"EXD", "EYD", "MXD", "MYD"} <= cases.keys()
    wind = {int(x): each.totals[0].value for x, each in building_wind(NTC, project).blowing.items()}
    shears = {case: [sum(x[key] for x in cases[case]) for key in ("Fx", "Fy")] for case in cases}
    for number, (side, sign) in product("1234", (("P", 1), ("N", -1))):
        assert shears[f"WY{side}{number}"] == pytest.approx([0, sign * wind[0]], abs=0.01)
        assert shears[f"WX{side}{number}"] == pytest.approx([sign * wind[90], 0], abs=0.01)


def test_cases_floors_and_spectra_of_the_house():
    book = tabs(*contents(example("l-house"), "xlsx"))
    cases = {row[0]: row[3:] for row in book["Cases"]}
    assert cases["QA"] == [0.7, 0.5, 0.3, 0.3, ""]
    assert cases["TN"] == [0.6, 0.5, 0, "", -15]
    floor, roof, wall = records(book["Floors"])
    assert [floor[key] for key in ("G1", "G2", "QA")] == [3.2, 3.3, 2]
    assert [roof[key] for key in ("G1", "G2", "QH")] == [3.2, 2, 0.5]
    assert (roof["S1"], wall["G2"]) == pytest.approx((50.98 / 24, 2.5), abs=1e-3)
    head, start = book["Spectra"][:2]
    at_rest = dict(zip(head[1::2], start[1::2], strict=True))
    assert at_rest["SD_SLV [g], q = 3.45"] == pytest.approx(0.23 * (1.7 - 0.6 * 2.445 * 0.23))
    assert at_rest["SD_SLD [g], q = 1"] == pytest.approx(0.08 * 1.5)
    matrix = building_cases(NTC, example("l-house")).matrix()
    assert book["Combinations"][0][2:] == [*matrix.heads]
    assert [[row[0], *row[2:]] for row in book["Combinations"][1:]] == [
        [row.name, *row.factors] for row in matrix.rows
    ]


def test_a_drift_is_a_zone_of_the_roof_and_a_ramp_on_a_rafter():
    """Against the house the snow is 4.818 kN/m², and 2.391 at the edge; rafters are 0.8 m apart."""
    book = workbook(example("carport"))
    (zone,) = (row for row in book["Roof zones"] if row["Case"] == "SDB")
    at_edge = zone["q1"] + (zone["q2"] - zone["q1"]) * (0 - zone["s1"]) / (zone["s2"] - zone["s1"])
    assert (zone["q1"], at_edge, zone["Along"]) == pytest.approx((4.818, 2.391, "y"), abs=1e-3)
    rafter = next(row for row in book["Typed beams"] if row["Case"] == "SDB")
    found = [rafter[key] for key in ("s1", "s2", "q1", "q2")]
    assert found == pytest.approx([0, 5, 0.8 * 2.391, 0.8 * 4.818], abs=1e-3)
    assert "Beams" not in book
    told = " ".join(map(str, prepared(example("carport"), "xlsx").left_out))
    assert "need a plan" in told
    assert "open roof" in told


def test_a_beam_with_no_place_takes_the_worst_of_each_case():
    """In Milan a pitch of 20° has 1.2 kN/m², and half of it on one slope in the drifted cases."""
    project = hall(Roof(RoofForm.DUOPITCH, 20), beam(2, own_weight=0.5))
    rows = {row["Case"]: row for row in workbook(project, "none")["Typed beams"]}
    assert [rows[case]["q1"] for case in ("G1", "G2", "S1", "S2")] == [2.5, 1, 2.4, 2.4]
    assert rows["WYP1"]["q1"] < 0


def test_local_drifts_are_named():
    project = frame()
    roof = Roof(edge=RoofEdge.PARAPET, parapet_height=1.5)
    project = replace(project, building=replace(project.building, roof=roof))
    preface = " ".join(row[1] for row in tabs(*contents(project, "xlsx", "none"))["Read me"])
    assert "Local checks are not among these cases" in preface
    assert "Not in this file. The earthquake" in preface
