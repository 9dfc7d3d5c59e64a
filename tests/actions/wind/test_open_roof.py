"""An open building in Milan, 8 × 4 m and lower than 5 m."""

from dataclasses import replace

import pytest
from tests.support.jobs import NTC, beam, hall, said

from carichi.actions.wind.loads import wind_loads
from carichi.actions.wind.open_roof.local import local_peaks
from carichi.actions.wind.open_roof.overall import canopy_wind
from carichi.editions import EDITIONS
from carichi.geometry.patches import Patch, Surface
from carichi.loads.model import Reach, by_case
from carichi.project.building import Enclosure, Neighbour
from carichi.project.entries import Entries
from carichi.project.members import Run
from carichi.project.roof import Roof, RoofForm, Side
from carichi.structure.floors import analyse
from carichi.structure.takedown.beam import beam_loads

QP = 0.390625 * 1.7075


def canopy(form=RoofForm.MONOPITCH, pitch=10, blockage=1, **rest):
    roof = Roof(form, pitch, spans=1 if form is RoofForm.TROUGH else 2)
    return hall(
        roof, length=8, width=4, height=2.5, enclosure=Enclosure.OPEN, blockage=blockage, **rest
    )


def resultant(loads):
    """Its size, and its place in x and y."""
    parts = [(x.value.value, Patch(Surface.ROOF, x.part)) for x in loads]
    force = sum(value * part.area for value, part in parts)
    return force, *(
        sum(v * part.area * part.centre[n] for v, part in parts) / force for n in (0, 1)
    )


def cases(project, edition=NTC, reach=Reach.STRUCTURE):
    return {
        case.key: loads
        for case, loads in by_case(wind_loads(edition, project, reach).loads).items()
    }


@pytest.mark.parametrize(
    ("key", "coefficient", "x", "y"),
    [
        ("WYPD", 0.2 + 10 / 30, 4, 1),
        ("WYND", 0.2 + 10 / 30, 4, 3),
        ("WYPU", -1.4, 4, 1),
        ("WXPD", 0.2, 2, 2),
        ("WXNU", -1.4, 6, 2),
    ],
)
def test_the_force_stands_a_quarter_of_the_depth_from_the_wind(key, coefficient, x, y):
    found = resultant(cases(canopy())[key])
    assert found == pytest.approx((coefficient * QP * 32, x, y), rel=1e-3)


def test_two_slopes_are_loaded_together_or_one_alone():
    found, down = cases(canopy(RoofForm.DUOPITCH, 15)), (0.2 + 0.7 * 15 / 30) * QP
    assert found["WD"][0].value.value == pytest.approx(down, rel=1e-3)
    assert resultant(found["WYND"]) == pytest.approx((down * 16, 4, 3), rel=1e-3)


@pytest.mark.parametrize(("pitch", "up"), [(10, -1.4), (30, -1.8)])
def test_a_blockage_that_is_not_entered_is_the_worst_and_says_so(pitch, up):
    found = canopy_wind(NTC, canopy(pitch=pitch, blockage=None)).calculation
    assert found["c_up"].value == pytest.approx(up)
    assert found["blockage"].status == "unconfirmed"


def test_the_dynamic_coefficient_of_the_project_reaches_the_canopy():
    project = canopy()
    project = replace(project, wind=replace(project.wind, cd=1.2))
    assert canopy_wind(NTC, project).calculation["p_up"].value == pytest.approx(
        -1.68 * QP, rel=1e-3
    )


@pytest.mark.parametrize(
    ("project", "expected"),
    [
        (canopy(), {"A": (1.2, -2.1), "B": (2.4, -2.6), "C": (1.6, -2.7)}),
        (canopy(pitch=17.5, blockage=0), {"A": (1.55, -2.0), "B": (2.8, -2.6), "C": (1.95, -2.7)}),
        (canopy(RoofForm.DUOPITCH, 15, 0.5), {"A": (0.9, -1.1), "D": (0.4, -1.95)}),
        (canopy(RoofForm.TROUGH, 10, 1), {"B": (1.4, -2.7), "D": (1.1, -0.6)}),
    ],
)
def test_the_local_coefficients_are_the_eurocodes(project, expected):
    found = local_peaks(NTC, project)[0].worked.calculation
    for zone, pair in expected.items():
        assert (found[f"c_down_{zone}"].value, found[f"c_up_{zone}"].value) == pytest.approx(pair)


@pytest.mark.parametrize("form", [RoofForm.MONOPITCH, RoofForm.DUOPITCH])
def test_the_local_zones_tile_the_roof(form):
    project = canopy(form, neighbours=(Neighbour(Side.LEFT, 3, 10, 0),))
    for loads in cases(project, reach=Reach.FIXINGS).values():
        assert sum(Patch(Surface.ROOF, each.part).area for each in loads) == pytest.approx(32)


def test_a_canopy_at_the_foot_of_a_tall_wall_is_pressed_harder_and_says_so():
    """h1/h is 0.1, so 1.1 at the ends and 0.9 between, under the pressure at 25 m."""
    project = canopy(RoofForm.FLAT, neighbours=(Neighbour(Side.BACK, 22.5, 10, 0),))
    found = local_peaks(NTC, project)[1].worked.calculation
    qp = 0.390625 * 0.04 * 5.5215 * (7 + 5.5215)
    assert [found[f"p_down_{zone}"].value for zone in "AB"] == pytest.approx(
        [1.1 * qp, 0.9 * qp], rel=1e-3
    )
    assert found["c_up_A"].status == "unconfirmed"
    assert "takes more wind" in said(beam_loads(NTC, project, beam(1)).calculation)


def test_a_purlin_takes_its_zone():
    def up(**place):
        return beam_loads(NTC, canopy(), beam(0.2, kind="purlin", span=4, **place)).calculation[
            "wind_up"
        ]

    assert up(run=Run.X, x=2, y=2).value == pytest.approx(0.2 * -2.1 * QP, rel=1e-3)
    assert up(run=Run.Y, x=4).value == pytest.approx(0.2 * -2.7 * QP, rel=1e-3)


@pytest.mark.parametrize("edition", ["ntc2008", "dm1978"])
def test_an_older_canopy_is_both_pressed_and_lifted(edition):
    project = replace(canopy(), assumptions=Entries({"dm1978-wind_region": "A"}))
    found = analyse(EDITIONS[edition], project, project.stacks[0]).analysis
    size = canopy_wind(EDITIONS[edition], project).calculation["p"].value
    assert size > 0.3
    assert [found["roof_suction"].value, found["roof_pressure"].value] == pytest.approx(
        [-size, size]
    )


def test_unequal_slopes_take_the_worse_row_and_any_zone():
    """The ridge of 30° and 10° stands at 0.94 m, where D is −2.0 at 30°. C is −1.8 at 10°."""
    project = canopy()
    roof = Roof(RoofForm.DUOPITCH, 30, 10)
    project = replace(project, building=replace(project.building, roof=roof))
    assert local_peaks(NTC, project)[0].worked.calculation["c_up_C"].value == -1.8
    purlin = beam(0.2, kind="purlin", span=4, run=Run.X, x=2, y=0.94)
    found = beam_loads(NTC, project, purlin).calculation
    assert found["wind_up"].value == pytest.approx(0.2 * -2.0 * QP, rel=1e-3)


def test_a_canopy_of_1996_takes_the_dynamic_coefficient_that_was_answered():
    project = replace(canopy(), assumptions=Entries({"dm1996-cd": 1.1}))
    found = canopy_wind(EDITIONS["dm1996"], project).calculation
    assert found["p"].value == pytest.approx(1.1 * 0.8 * found["qp"].value)
