"""The L-shaped house in Campobasso, through its report. Right values are worked out by hand."""

import pytest
from tests.support.reports import Files, html_text

from carichi_web.shell.examples import example

approx = pytest.approx


@pytest.fixture(scope="module")
def files():
    return Files(example("l-house"))


def test_the_json_report_has_its_right_values(files):
    data = files.json()
    right = {
        "building.plan_area": 144,
        "takedown.plan.columns_2": 13,
        "takedown.plan.beams_2": 88,
        "takedown.B2.G1_0": approx(369.9),
        "takedown.B2.G2_0": approx(206.4),
        "takedown.B2.A_0": approx(96),
        "takedown.B2.H_0": approx(12),
        "takedown.B2.snow_0": approx(50.98, abs=0.01),
        # Three levels of 6 m² and 5 m of beams, and 9 m of column.
        "takedown.E1.G1_0": approx(3 * (6 * 3.2 + 5 * 3.75) + 9 * 3),
        "takedown.D1-D2_2.G1": approx(4 * 3.2 + 3.75),
        "takedown.A1-B1_0.G2": approx(2.5 * 3),
        "takedown.masses.W_1": approx(1889.4),
        "takedown.masses.W_2": approx(1889.4),
        "takedown.masses.W_3": approx(1347.3),
        "seismic.forces.base_shear": approx(968, abs=0.5),
    }
    assert {key: data["values"][key]["value"] for key in right} == right
    assert {"takedown.E2.N_uls", "takedown.E2.N_uls_min"} <= data["values"].keys()
    assert data["values"]["takedown.D1-D2_2.G1_start"]["label"].startswith("Start, D1")
    assert data["missing"] == {}
    assert len(data["building_combinations"]["rows"]) <= 200
    assert "25 % (§ 7.2.1)" in data["values"]["seismic.forces.accepted_mass_step"]["value"]


def test_paper_draws_alike_levels_once_and_works_out_two_members(files):
    text = html_text(files.html())
    assert text.count("– Load plan:") == text.count("– Beams:") == 2
    assert "Load plan: Storey 1 – Storey 2" in text
    assert "most loaded support: Column B2" in text
    assert "Column A1" not in text
    assert "rectangle that encloses the plan" in text


def test_the_workbook_has_a_schedule_of_its_members(files):
    workbook = files.xlsx()
    heads, *rows = workbook["Columns and walls"].iter_rows(values_only=True)
    assert len(rows) == 13 * 3
    foot = dict(zip(heads, [row for row in rows if row[0] == "B2"][-1], strict=True))
    assert [foot["G1 (kN)"], foot["G2 (kN)"], foot["QA (kN)"]] == approx([369.9, 206.4, 96])
    heads, *rows = workbook["Beams"].iter_rows(values_only=True)
    beam = {row[4]: row[heads.index("G1")] for row in rows if row[0] == "D1-D2_1"}
    assert beam == approx({"Worst along the beam": 16.55, "Start, D1": 49.65, "End, D2": 49.65})
