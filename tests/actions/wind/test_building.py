import math
import random
from dataclasses import replace
from itertools import product

import pytest
from tests.support.buildings import blowing, by_mark, project, random_project

from carichi.actions.wind.building.analysis import building_wind
from carichi.editions import EDITIONS
from carichi.errors import InputError
from carichi.geometry.patches import Surface
from carichi.i18n import Language
from carichi.project.roof import Roof, RoofEdge, RoofForm
from carichi.project.site import Site
from carichi.report.exhibits.wind_building import wind_building_chapter
from carichi.trace.exhibits import Drawing

NTC = EDITIONS["ntc2018"]
TAN_10 = math.tan(math.radians(10))
SHED = project(48, 20, [7], Roof(RoofForm.DUOPITCH, 10))
RIDGE = 7 + 10 * TAN_10


def qp(z):
    log = math.log(max(z, 4) / 0.05)
    return 0.390625 * 0.19**2 * log * (7 + log)


def areas(zoned):
    return {
        mark: sum(patch.area for patch in each.zone.patches)
        for mark, each in by_mark(zoned).items()
    }


def holds(patch, x, y):
    crossings = (
        (y1 > y) != (y2 > y) and x < x1 + (y - y1) * (x2 - x1) / (y2 - y1)
        for (x1, y1), (x2, y2) in patch.edges()
    )
    return sum(crossings) % 2 == 1


def every_set(job):
    for edition in ("ntc2018", "dm1978"):
        for wind in building_wind(EDITIONS[edition], job).blowing.values():
            yield from ((wind, zoned) for zoned in (wind.overall, wind.local) if zoned.zones)


@pytest.mark.parametrize("seed", range(70))
def test_zones_tile_each_surface(seed):
    pick = random.Random(seed)
    for wind, zoned in every_set(random_project(seed)):
        body = wind.body
        patches = [patch for each in zoned.zones for patch in each.zone.patches]
        assert len({each.zone.name.mark for each in zoned.zones}) == len(zoned.zones)
        for surface in Surface:
            own = [patch for patch in patches if patch.surface is surface]
            whole = body.top if surface is Surface.ROOF else body.walls(surface)
            assert sum(p.area for p in own) == pytest.approx(sum(p.area for p in whole))
            reach = [max(p.extent(axis)[1] for p in whole) for axis in (0, 1)]
            for _point in range(6):
                x, y = (pick.uniform(0, end) for end in reach)
                assert sum(holds(p, x, y) for p in own) == sum(holds(p, x, y) for p in whole)
        assert sum(p.area for p in body.top) == pytest.approx(body.b.value * body.d.value)


@pytest.mark.parametrize("seed", range(70))
def test_resultants_are_the_sum_of_their_zones(seed):
    job = random_project(seed)
    job = replace(job, wind_shape=job.wind_shape.changed("stepped", "no").changed("friction", "no"))
    for wind in building_wind(NTC, job).blowing.values():
        for index, case in zip((0, -1), wind.resultants, strict=False):
            shear = moment = lift = 0
            for each in wind.overall.zones:
                for patch in each.zone.patches:
                    force = each.qp.value * each.zone.cases[index].value * patch.area
                    push = {Surface.WINDWARD: force, Surface.LEEWARD: -force}.get(patch.surface, 0)
                    z = patch.centre[1]
                    if patch.surface is Surface.ROOF:
                        push = 0 if patch.sheltered else force * patch.gradient[0]
                        z, lift = wind.body.eaves.value + patch.rise_at(patch.centre), lift - force
                    shear, moment = shear + push, moment + push * z
            assert (case.shear.value, case.uplift.value) == pytest.approx((shear, lift))
            # Lumping at the floors is exact but for the storey in which the pressure changes.
            is_low = wind.body.h.value <= wind.body.b.value
            assert case.moment.value == pytest.approx(moment, rel=1e-9 if is_low else 0.02)


def test_the_sizes_of_the_zones_of_a_shed():
    e = 2 * RIDGE
    across, along = areas(blowing(SHED).local), areas(blowing(SHED, 90).local)
    assert [across[mark] for mark in "FGHJI"] == pytest.approx(
        [e / 2 * e / 10, (48 - e / 2) * e / 10, 48 * (10 - e / 10), 4.8 * e, 48 * (10 - e / 10)]
    )
    assert [along[mark] for mark in "ABCHI"] == pytest.approx(
        [14 * e / 5, 14 * 0.8 * e, 14 * (48 - e), 20 * 0.4 * e, 20 * (48 - e / 2)]
    )
    assert along["D"] == pytest.approx(20 * (7 + RIDGE) / 2)


def test_the_sizes_of_the_zones_can_be_changed():
    job = project(40, 40, [10], assumed={"ntc2018-share_edge": 0.2})
    assert areas(blowing(job).local)["F"] == pytest.approx(2 * 5 * 4)


def test_the_high_corner_of_one_slope_lies_at_its_high_eave():
    zones = by_mark(blowing(project(30, 12, [5], Roof(RoofForm.MONOPITCH, 15)), 90).local)
    (high,), (low,) = zones["Fa"].zone.patches, zones["Fb"].zone.patches
    assert high.rise_at(high.centre) > low.rise_at(low.centre)


def test_unequal_slopes_change_places_with_the_wind():
    job = project(30, 12, [5], Roof(RoofForm.DUOPITCH, 15, 30))
    front, back = (by_mark(blowing(job, direction).overall) for direction in (0, 180))
    assert [front[mark].zone.least.value for mark in ("T1", "T2")] == pytest.approx([-0.6, -0.45])
    assert [back[mark].zone.least.value for mark in ("T1", "T2")] == pytest.approx([-0.4, -0.6])
    assert areas(blowing(job).overall)["T1"] == pytest.approx(
        areas(blowing(job, 180).overall)["T2"]
    )


def test_the_governing_pressures_of_a_shed():
    wind = building_wind(NTC, SHED)
    expected = [-0.8 - 10 / 150 - 0.2, 10 / 75 + 0.3, -2.25 - 0.2, -1.4 - 0.2]
    found = [step.value / qp(RIDGE) for step in (*wind.roof_loads, *wind.cladding)]
    assert found == pytest.approx(expected)


def test_the_forces_on_a_shed():
    wind, q, ratio = blowing(SHED), qp(RIDGE), RIDGE / 20
    walls = q * (0.7 + 0.1 * ratio + 0.3 + 0.2 * ratio) * 48 * 7
    roof = q * (10 / 75 + 0.6) * 48 * (RIDGE - 7)
    friction = q * 0.02 * (48 * 20 + 20 * (7 + RIDGE))
    assert wind.totals[0].value == pytest.approx(walls + roof + friction)
    suction = wind.resultants[0]
    assert suction.uplift.value == pytest.approx(q * 480 * (2 / 3 + 0.6))
    assert suction.uplift_moment.value == pytest.approx(q * 480 * (2 / 3 * 15 + 0.6 * 5))


def test_the_internal_pressure_adds_to_the_uplift():
    outside = qp(RIDGE) * 480 * (2 / 3 + 0.6)
    door = replace(SHED, wind_shape=SHED.wind_shape.changed("openings", "one-wall"))
    found = [blowing(job).resultants[0].net_uplift.value for job in (SHED, door)]
    inside = [qp(RIDGE) * 960 * cpi for cpi in (0.2, 0.9 * (0.7 + 0.1 * RIDGE / 20))]
    assert found == pytest.approx([outside + each for each in inside])


@pytest.mark.parametrize("edition", EDITIONS.values())
@pytest.mark.parametrize("openings", ["spread", "one-wall"])
def test_an_open_wall_says_that_it_must_be_checked_shut(edition, openings):
    suction = building_wind(edition, project(20, 20, [10], openings=openings)).roof_loads[0]
    is_warned = any("can be shut" in str(text) for text in suction.warnings)
    assert is_warned is (openings == "one-wall")


def test_a_tall_building_takes_the_pressure_at_b_then_that_of_each_storey():
    wind = blowing(project(10, 20, [4] * 5, friction="no"))
    lee = 0.5 * qp(20)
    expected = [20, 40, 40, 40, 40, 20]
    tops = [10, 10, 10, 14, 18, 20]
    forces = [area * (0.8 * qp(z) + lee) for area, z in zip(expected, tops, strict=True)]
    assert [force.value for force in wind.resultants[0].forces] == pytest.approx(forces)
    assert wind.totals[1].value == pytest.approx(sum(4 * n * f for n, f in enumerate(forces)))
    low = by_mark(wind.overall)["P1"]
    assert low.greatest.value == pytest.approx(0.8 * qp(10) + 0.3 * qp(20))


def test_a_parapet_raises_the_walls_and_the_reference_height():
    wind = blowing(project(30, 30, [9], Roof(edge=RoofEdge.PARAPET, parapet_height=1)))
    assert areas(wind.overall)["P1"] == pytest.approx(300)
    assert by_mark(wind.overall)["T1"].least.value == pytest.approx(-qp(10))


@pytest.mark.parametrize(("dominance", "share"), [(2, 0.75), (2.9, 0.75), (3, 0.9), (50, 0.9)])
def test_a_dominant_wall_lets_its_own_pressure_in(dominance, share):
    job = project(20, 20, [10], openings="one-wall", open_wall="90", dominance=dominance)
    found = [blowing(job, direction).internal.cases[0].value for direction in (90, 0, 270)]
    assert found == pytest.approx([share * 0.75, share * -0.9, share * -0.4])
    assert building_wind(NTC, job).roof_loads[0].value == pytest.approx(
        qp(10) * (-0.8 - share * 0.75)
    )


@pytest.mark.parametrize("answers", [{}, {"openings": "sealed"}, {"openings": "one-wall"}])
def test_with_no_dominant_wall_both_internal_pressures_count(answers):
    job = project(20, 20, [10], dominance=1.9, **answers)
    assert [cpi.value for cpi in blowing(job).internal.cases] == [0.2, -0.3]


def test_two_open_walls_make_a_canopy():
    wind = building_wind(NTC, project(20, 20, [10], openings="two-walls"))
    assert all("canopy" in str(step.error) for step in (*wind.roof_loads, *wind.cladding))


def test_line_loads_are_pressures_times_the_spacing():
    wind = blowing(replace(SHED, wind_shape=SHED.wind_shape.changed("frame_spacing", 6)))
    slope, spacing = by_mark(wind.overall)["T1"], wind.building.frame_spacing
    found = [slope.on_frame(spacing, case).value / (6 * qp(RIDGE)) for case in wind.frame_cases]
    assert found == pytest.approx([-2 / 3 - 0.2, -2 / 3 + 0.3, 2 / 15 - 0.2, 2 / 15 + 0.3])
    ends = by_mark(wind.local)["F"].on_purlin(wind.building.purlin_spacing)
    assert [end.value / (1.5 * qp(RIDGE)) for end in ends] == pytest.approx([-1.5, 0.4])


def test_a_height_typed_for_the_pressure_alone_does_not_reach_the_building():
    job = replace(SHED, wind=replace(SHED.wind, height=3, cd=1.1))
    assert building_wind(NTC, job).cladding[1].value == pytest.approx(-1.6 * 1.1 * qp(RIDGE))


def test_a_slender_direction_is_refused_and_blanks_what_governs():
    job = project(30, 4, [3] * 8)
    with pytest.raises(InputError, match="specific study"):
        _ = blowing(job).overall
    assert blowing(job, 90).totals[0].value > 0
    assert building_wind(NTC, job).roof_loads[0].error


ODD = [
    SHED,
    replace(SHED, site=Site()),
    project(None, None, []),
    project("x", 10, [3]),
    project(10, 10, [0]),
    project(10, 10, [0, 3, 0]),
    project(10, 10, [0], Roof(RoofForm.DUOPITCH, 30)),
    project(10, 10, [0], Roof(RoofForm.MONOPITCH, 30)),
    project(10, 10, [0], Roof(edge=RoofEdge.PARAPET)),
    project(100, 100, [50] * 5),
    project(0.5, 1000, [2], Roof(RoofForm.HIP, 70)),
    project(10, 10, [3], Roof(RoofForm.DUOPITCH, 0, 30)),
    project(10, 10, [3], Roof(RoofForm.DUOPITCH, 3, 30)),
    project(10, 10, [3], Roof(RoofForm.TROUGH, 20, spans=1)),
    project(10, 10, [3], Roof(RoofForm.SAWTOOTH, 20, spans="many")),
    project(10, 10, [3], Roof(edge=RoofEdge.CURVED, edge_radius="")),
    *(project(10, 10, [3], Roof(form, pitch)) for form in RoofForm for pitch in (0, 90, "")),
    project(10, 10, [3], area="x", frame_spacing=-1, purlin_spacing=""),
    project(10, 10, [3], openings="?"),
    project(10, 10, [3], openings="two-walls"),
    project(10, 10, [3], openings="one-wall", open_wall="?", dominance="?"),
    project(10, 10, [3], assumed={"ntc2018-share_edge": "x", "ntc2008-cpi_spread": "x"}),
    project(10, 10, [3], assumed={"ntc2008-cpe_other": "x"}),
]


@pytest.mark.parametrize(("edition", "job"), list(product(EDITIONS.values(), ODD)))
def test_the_chapter_never_raises_and_says_why_a_value_is_blank(edition, job):
    parts = wind_building_chapter(edition, job)
    for part in parts:
        assert part.calculation.as_text("it")
        assert part.calculation.needs or not any(answer.error for answer in part.answers)
        for exhibit in part.exhibits:
            if isinstance(exhibit, Drawing):
                assert exhibit.draw(Language.IT).startswith("<svg")
    assert len(parts) > 1 or parts[0].calculation.needs
