"""A sheet's load reaches members, floors and load cases, or is named there."""

import math
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from tests.support.sheets import carport, sheet, weighing
from tests.support.wind_worksheets import qp

from carichi.actions.common.rulebook import Topic
from carichi.actions.common.sheet_kinds import BEARINGS, TITLES, Bearing
from carichi.actions.common.sheet_loads import standing
from carichi.actions.wind.building.analysis import building_wind
from carichi.editions import EDITIONS
from carichi.loads.combination import Role
from carichi.project.building import Area, Building, Enclosure, Level, Neighbour, Storey
from carichi.project.climate import ExposureCategory, SnowChoices, WindChoices
from carichi.project.entries import Entries
from carichi.project.members import Member, MemberKind, Run, Share
from carichi.project.model import Project
from carichi.project.roof import Roof, RoofEdge, RoofForm, Side
from carichi.project.sheets import Sheet, Sheets, Subject
from carichi.project.site import Site, WindZone
from carichi.project.stacks import StackKind, Use
from carichi.report.chapters.parts import sheet_parts
from carichi.structure.floors import analyse
from carichi.structure.load_cases import building_cases
from carichi.structure.model import MEMBERS, LoadModel
from carichi.structure.takedown.beam import beam_loads
from carichi.structure.takedown.support import support_loads
from carichi.structure.whole import building_weights

NTC = EDITIONS["ntc2018"]
SUBJECTS = {each.key: each.subject for edition in EDITIONS.values() for each in edition.worksheets}
ROOF, FLOOR = weighing("R", 1, 0.5), weighing("F", 3, 2, StackKind.FLOOR, Use.DWELLING)
COLUMN = Member(shares=(Share(None, 10),), own_weight=0, beams_weight=0)
HOUSE = {"height": 3.5, "upper_width": 10, "pitch": 25, "slope_width": 5}
STEP = {"height": 3, "upper_width": 10, "pitch": 0}
HILL = {"position": "crest", "hill_height": 50, "hill_length": 200}
STORE = {"goods": "grain", "shape": "level", "height": 2, "unit_weight": 7}


def hall(*sheets, edition="ntc2018", **building):
    """30 × 20 m and 6 m high, flat. qsk is 2, so its own snow is 1.6 kN/m²."""
    storeys = Storey(), Storey((Area("F"),))
    by_subject = {s: tuple(x for x in sheets if SUBJECTS[x.kind] is s) for s in Subject}
    return Project(
        edition=edition,
        site=Site("F205", altitude=100, wind_zone=WindZone.Z1),
        building=replace(Building(30, 20, storeys, Level((Area("R"),))), **building),
        stacks=(ROOF, FLOOR),
        snow=SnowChoices(qsk=2),
        wind=WindChoices(exposure=ExposureCategory.II),
        sheets=Sheets(**by_subject),
        assumptions=Entries({"dm1996-qsk": 2, "dm1996-cd": 1, "dm1978-wind_zone": "2"}),
    )


def beam(project, run=Run.Y, floor="R", width=1, **place):
    member = Member("", MemberKind.BEAM, (Share(floor, width),), own_weight=0, run=run, **place)
    return beam_loads(EDITIONS[project.edition], project, member)


def snow_along(project, run=Run.Y):
    """The snow on a beam that carries 1 m, at its ends and where it changes its course."""
    points = [
        (round(station.distance, 3), round(load.value, 3))
        for station in beam(project, run).stations
        for heading, load in station.line.loads.items()
        if heading.kind == "snow"
    ]
    turns = (
        (b, q)
        for (a, p), (b, q), (c, r) in zip(points, points[1:], points[2:], strict=False)
        if a == b or b == c or abs((q - p) / (b - a) - (r - q) / (c - b)) > 0.01
    )
    return [points[0], *dict.fromkeys(turns), points[-1]]


def cases(project):
    found = building_cases(EDITIONS[project.edition], project)
    return {each.case.key: each.case for each in found.entries}


def floor(project, stack=ROOF):
    return analyse(EDITIONS[project.edition], project, stack)


def said(warnings):
    return " ".join(map(str, warnings))


def total_snow(project):
    weights = building_weights(EDITIONS[project.edition], project)
    return weights.foundations.calculation["snow"].value


def test_the_carport_as_a_closed_building_with_two_sheets():
    project = carport((sheet("drift", **HOUSE),), (sheet("canopy", blockage=1),))
    rafter = beam_loads(NTC, project, project.members[0])
    greatest, least = (step.value for step in rafter.stations[-1].line.combined)
    assert rafter.stations[-1].distance == 5
    assert greatest >= 0.8 * (1.3 * 0.25 + 1.5 * 0.45 + 1.5 * 4.818 + 0.9 * 0.356) - 0.005
    assert least <= 0.8 * (0.25 + 0.8 * 0.45 - 1.5 * 0.934) + 0.005
    assert [load for _at, load in snow_along(project)] == pytest.approx([2.391, 4.818], abs=2e-3)
    assert {"SD1", "WC1YPD", "WC1XNU"} <= set(cases(project))


@pytest.mark.parametrize(
    ("side", "run", "expected"),
    [
        (None, Run.Y, [(0, 1.6), (14, 1.6), (20, 6)]),
        (Side.LEFT, Run.X, [(0, 6), (6, 1.6), (30, 1.6)]),
    ],
)
def test_a_drift_lies_along_its_side(side, run, expected):
    """μw is γh/qsk = 3, over 6 m."""
    project = hall(sheet("drift", side=side, **STEP))
    assert snow_along(project, run) == expected
    assert floor(project).analysis["qs_drift"].value == pytest.approx(6)
    assert total_snow(project) == pytest.approx(1.6 * 600 + 4.4 * 3 * (20 if side else 30), 1e-4)
    assert [cases(project)[key].role for key in ("S1", "SD1")] == [Role.MINOR, Role.PRESSES]


def test_a_drift_is_nowhere_lighter_than_the_roof():
    project = hall(sheet("drift", **STEP))
    project = replace(project, snow=SnowChoices(qsk=2, mu1=1.2))
    assert total_snow(project) == pytest.approx(2.4 * 600 + 3.6 * 3 * 30, 1e-4)


def test_a_parapet_is_for_members_only():
    project = hall(sheet("projection", side=Side.FRONT, height=1.5))
    assert snow_along(project) == [(0, 3), (5, 1.6), (20, 1.6)]
    assert total_snow(project) == pytest.approx(1.6 * 600)
    assert "parapet or projection" in said(building_cases(NTC, project).warnings)


def test_a_projection_may_stand_anywhere():
    project = hall(sheet("projection", obstacle="projection", height=1.5))
    column = support_loads(NTC, project, replace(COLUMN, x=15, y=10))
    assert column.calculation["snow_0"].value == pytest.approx(30)


def test_valleys_follow_each_other_from_their_side():
    project = hall(sheet("valley", span=10, pitch=30, pitch_2=30))
    assert snow_along(project) == [(0, 3.2), (5, 1.6), (10, 3.2), (15, 1.6), (20, 1.6)]


def test_a_valley_sheet_takes_the_valleys_of_the_roof():
    project = hall(sheet("valley", mu_valley=2), roof=Roof(RoofForm.MULTISPAN, 30))
    assert dict(snow_along(project))[10] == 4


def test_a_cylindrical_roof_has_its_drift_on_either_side():
    """μ3 = 0.2 + 10 · 3/20."""
    project = hall(sheet("cylindrical", rise=3))
    along = dict(snow_along(project))
    assert [along[at] for at in (0, 5, 10, 15, 20)] == [1.6, 3.4, 1.6, 3.4, 1.6]
    assert {"SC1A", "SC1B", "SC1C"} <= set(cases(project))


def test_beyond_a_vault_lies_the_roofs_own_snow():
    project = hall(sheet("cylindrical", span=8, rise=1.2))
    loads = (x for x in LoadModel(NTC, project).snow.loads if x.case.key == "SC1B")
    beyond = [x.value.value for x in loads if min(y for _x, y in x.part) >= 8]
    assert beyond == pytest.approx([1.6])
    assert "its span is not that of the building" in said(floor(project).analysis.warnings)


def test_a_large_roof():
    size = 2 * 100 - 100**2 / 200
    mu = 0.8 * (1.25 - 0.25 * math.exp(-(size - 50) / 200))
    project = hall(sheet("large-roof", length=200, width=100))
    assert total_snow(project) == pytest.approx(2 * mu * 600)


def test_a_layer_of_snow():
    project = hall(sheet("density", state="wet", depth=1), edition="dm1996")
    assert beam(project, width=3).calculation["snow_R"].value == pytest.approx(12)


def test_overhanging_snow_is_a_strip_at_the_eaves():
    """k is dγ = 1.6, and a beam of 20 m takes 99.5 % of a strip at its end."""
    line = 1.6 * 1.6**2 / 3
    found = beam(hall(sheet("overhang", side=Side.FRONT))).calculation
    assert found["snow_start"].value == pytest.approx(16 + 0.995 * line, 1e-3)
    assert "a strip 0.2 m wide" in said(found.warnings)
    both = dict(snow_along(hall(sheet("overhang"), roof=Roof(RoofForm.DUOPITCH, 20))))
    assert both[0] == both[20] == pytest.approx(1.6 + line / 0.2, abs=1e-3)


def test_a_canopy():
    project = hall(sheet("canopy", pitch=15, blockage=1))
    found = floor(project).analysis
    assert found["roof_suction"].value == pytest.approx(-1.4 * qp(6))
    assert found["roof_pressure"].value == pytest.approx(0.7 * qp(6))
    assert (cases(project)["WC1YPU"].role, cases(project)["WC1YPD"].role) == (
        Role.LIFTS,
        Role.PRESSES,
    )


@pytest.mark.parametrize(("kind", "key"), [("vault", "WV1"), ("dome", "WM1")])
def test_a_curved_roof_takes_the_internal_pressure_too(kind, key):
    project = hall(sheet(kind, rise=4, cpe_A=0.4, cpe_B=-1.2, cpe_C=-0.4))
    found = beam(project, width=2).calculation
    assert found["wind_up"].value == pytest.approx(2 * (-1.2 - 0.2) * qp(8))
    assert found["wind"].value == pytest.approx(2 * (0.4 + 0.3) * qp(8))
    assert {f"{key}U", f"{key}D"} <= set(cases(project))


def test_a_circular_building_says_that_its_roof_has_the_walls_coefficients():
    found = floor(hall(sheet("circular", regime="1e7"))).analysis
    assert found["roof_suction"].value == pytest.approx((-1.5 - 0.2) * qp(6))
    assert found["roof_pressure"].value == pytest.approx((1 + 0.3) * qp(6))
    assert "no coefficient for the roof" in said(found.warnings)


def test_a_hill_enters_every_pressure():
    """ct = 1 + 0.5 · 5 · (0.25 − 0.1)."""
    project, log = hall(sheet("topography", **HILL)), 1.375 * math.log(6 / 0.05)
    peak = 0.390625 * 0.19**2 * log * (7 + log)
    assert NTC.calculate(Topic.WIND, project)["qp"].value == pytest.approx(peak)
    assert building_wind(NTC, project).stream.top.value == pytest.approx(peak)
    level = beam(hall()).calculation["wind_up"].value
    assert beam(project).calculation["wind_up"].value == pytest.approx(level * peak / qp(6))


def test_a_low_hill_is_taken_at_the_ground():
    project = hall(sheet("topography", hill_height=3, hill_length=10))
    assert NTC.calculate(Topic.WIND, project)["ct"].value == pytest.approx(1.5)


@pytest.mark.parametrize(
    ("applied", "typed", "is_named"), [(False, None, True), (True, 1.1, True), (False, 1.38, False)]
)
def test_a_hill_that_the_wind_does_not_use_is_named(applied, typed, is_named):
    project = hall(sheet("topography", applied, **HILL))
    project = replace(project, wind=replace(project.wind, ct=typed))
    for calculation in (NTC.calculate(Topic.WIND, project), beam(project).calculation):
        assert ("Hill or slope" in said(calculation.warnings)) == is_named


@pytest.mark.parametrize("use", [Use.DWELLING, Use.INDUSTRY])
def test_stored_goods_reach_every_sum_with_their_own_share(use):
    """14 kN/m² on 600 m², all of it in the seismic weight, whatever the floor's own share."""
    edition, stack = EDITIONS["dm1978"], replace(FLOOR, use=use, qk=5)
    stack = replace(stack, answers=Entries({"dm1978_mass_share": 0.5}))
    bare, stored = (
        replace(hall(*sheets, edition="dm1978"), stacks=(ROOF, stack))
        for sheets in ((), (sheet("heap", floor="F", **STORE),))
    )

    def growth(read):
        return read(stored).value - read(bare).value

    assert growth(lambda p: building_weights(edition, p).seismic.calculation["W"]) == pytest.approx(
        8400
    )
    assert building_weights(edition, stored).foundations.calculation["E_FQG1"].value == 8400
    assert support_loads(edition, stored, COLUMN).calculation["E_FQG1_0"].value == 140
    assert beam(stored, floor="F", width=2).calculation["E_FQG1"].value == 28
    assert growth(lambda p: floor(p, stack).combinations["allowable_max"]) == pytest.approx(14)
    goods = cases(stored)["QG1"]
    assert (goods.kind, goods.mass.value) == ("E", 1)


def test_goods_with_no_floor_or_under_another_edition_are_named():
    for project in (hall(sheet("heap"), edition="dm1978"), hall(sheet("heap", floor="F"))):
        assert "Stored goods: not included" in said(floor(project, FLOOR).analysis.warnings)
        assert "Stored goods" not in said(floor(project).analysis.warnings)


def test_a_sheet_that_waits_is_named_and_bad_input_blanks():
    waiting = beam(hall(sheet("dome"))).calculation
    assert "Dome: not included" in said(waiting.warnings)
    assert not waiting["uls_max"].error
    assert beam(hall(sheet("drift", height="tall"))).calculation["uls_max"].error
    assert beam(hall(sheet("topography", hill_height=-1))).calculation["uls_max"].error
    assert not beam(hall(sheet("drift", False, height="tall"))).calculation["uls_max"].error


def test_starting_values_do_not_reach_a_member_in_silence():
    assert "starting values" in said(beam(hall(sheet("drift"))).calculation.warnings)
    assert not said(beam(hall(sheet("drift", **STEP))).calculation.warnings).count("starting")


def test_one_that_is_not_applied_is_named_everywhere():
    project = hall(sheet("drift", False))
    (part,) = sheet_parts(NTC, project, Subject.SNOW)
    for warnings in (
        floor(project).analysis.warnings,
        beam(project).calculation.warnings,
        support_loads(NTC, project, COLUMN).calculation.warnings,
        building_weights(NTC, project).foundations.calculation.warnings,
        building_cases(NTC, project).warnings,
        part.warnings(),
    ):
        assert "“Drift against a taller building” is not applied" in said(warnings)


@pytest.mark.parametrize("kind", ["wall", "sign", "tower", "sphere"])
def test_horizontal_forces_are_named_among_the_cases_alone(kind):
    project = hall(sheet(kind, False))
    assert str(TITLES[kind]) in said(building_cases(NTC, project).warnings)
    assert str(TITLES[kind]) not in said(beam(project).calculation.warnings)


@pytest.mark.parametrize("applied", [False, True])
@pytest.mark.parametrize(
    ("kind", "building"),
    [
        ("drift", {"neighbours": (Neighbour(Side.LEFT, 3, 10, 25),)}),
        ("projection", {"roof": Roof(edge=RoofEdge.PARAPET, parapet_height=1.5)}),
        ("valley", {"roof": Roof(RoofForm.MULTISPAN, 30)}),
        ("large-roof", {"length": 200, "width": 100}),
        ("canopy", {"enclosure": Enclosure.OPEN, "roof": Roof(RoofForm.DUOPITCH, 10)}),
    ],
)
def test_what_the_building_has_already_is_not_told_or_laid_twice(kind, building, applied):
    with_sheet, without = hall(sheet(kind, applied), **building), hall(**building)
    assert beam(with_sheet).calculation.warnings == beam(without).calculation.warnings
    assert list(cases(with_sheet)) == list(cases(without))


_VALUES = st.dictionaries(
    st.sampled_from(["height", "span", "rise", "pitch", "top", "depth", "length", "obstacle"]),
    st.sampled_from([0.01, 1, 2.5, 8, 40, 0, "", "x", "projection"]),
    max_size=2,
).map(lambda values: Entries({"cpe_A": 0.3, "cpe_A2": -1, "cpe_B": -1, "cpe_C": -0.4} | values))
_SHEETS = st.builds(
    Sheet,
    st.sampled_from(sorted(BEARINGS)) | st.sampled_from([*TITLES][:14]),
    st.just(""),
    _VALUES,
    st.sampled_from([True, True, False]),
    st.sampled_from([None, *Side]),
    st.sampled_from([None, "F", "R", "gone"]),
    st.booleans(),
)


@settings(max_examples=150, derandomize=True, deadline=None, database=None)
@given(
    st.lists(_SHEETS, min_size=1, max_size=3),
    st.sampled_from(sorted(EDITIONS)),
    st.builds(Roof, st.sampled_from(RoofForm), st.sampled_from([0, 10, 35])),
    st.sampled_from([20, 20, 4, None, "x"]),
    st.sampled_from(Enclosure),
)
@pytest.mark.sweep
def test_any_sheet_is_in_a_members_loads_or_named_there(sheets, key, roof, width, enclosure):
    sheets = [replace(each, name=f"Sheet {number}") for number, each in enumerate(sheets)]
    edition, project = (
        EDITIONS[key],
        hall(*sheets, edition=key, roof=roof, width=width, enclosure=enclosure),
    )
    model, listed = LoadModel(edition, project), building_cases(edition, project)
    column = support_loads(edition, project, COLUMN).calculation
    beam(project), floor(project), floor(project, FLOOR)
    acting = [case for stack in project.stacks for case in model.on(stack, MEMBERS)]
    for subject in Subject:
        for index, each in enumerate(project.sheets.of(subject)):
            bearing, stands = BEARINGS[each.kind], standing(edition, project, subject, index)
            if stands.note and not stands.contribution.cases and bearing is Bearing.ROOF:
                # The building has it already, or it is a hill and in every pressure.
                continue
            if bearing in (Bearing.ROOF, Bearing.FLOOR, Bearing.SLOPE):
                assert each.name in said([*column.warnings, *(case.name for case in acting)])
            if bearing is not Bearing.NONE:
                names = (entry.case.name for entry in listed.entries)
                assert each.name in said([*listed.warnings, *names])
    keys = [entry.case.key for entry in listed.entries]
    assert len(set(keys)) == len(keys)
    assert all(key.isascii() and len(key) <= 8 for key in keys)
