"""Members: their weights, their least loads, their reactions and their supports."""

from dataclasses import replace

import pytest
from tests.support.jobs import NTC, beam, column, hall, said, stack, with_building
from tests.support.samples import typed_school

from carichi.project.building import Area, Enclosure, Neighbour, Storey
from carichi.project.file import load_project
from carichi.project.members import Member, MemberKind, Run, Share, member_titles
from carichi.project.roof import Roof, RoofForm, Side
from carichi.structure.floors import analyse, cladding
from carichi.structure.takedown.beam import beam_loads
from carichi.structure.takedown.support import support_loads
from carichi_web.shell.examples import example

# Milan in class C has category III, whose ce is 1.708 up to 5 m; qr is 25² · 0.625 N/m².
QP = 0.390625 * 1.7075


def loads(project, index=-1):
    member = project.members[index]
    return (beam_loads if member.kind.is_beam else support_loads)(NTC, project, member).calculation


def canopy(*members):
    """Flat and blocked: +0.2 and −1.4. It weighs 0.2 + 0.1 kN/m², and is 8 × 4 m."""
    return hall(
        None,
        *members,
        g1=0.2,
        g2=0.1,
        length=8,
        width=4,
        height=3,
        enclosure=Enclosure.OPEN,
        blockage=1,
    )


def test_a_new_column_takes_the_weight_of_the_frame_and_a_saved_zero_is_doubted():
    school = typed_school()
    new = column(36, wall="S6", wall_length=9)
    found, bare = (
        support_loads(NTC, school, each).calculation
        for each in (new, replace(new, own_weight=0, beams_weight=0))
    )
    assert found["G1_0"].value - bare["G1_0"].value == pytest.approx(2.2 * 36 * 3)
    assert "entered as zero" in said(bare)
    assert "entered as zero" not in said(found)


def test_a_member_of_the_first_format_keeps_its_zero_weights():
    saved = '{"format": "carichi-project", "version": 1, "members": [{}]}'
    (member,) = load_project(saved).members
    assert (member.own_weight, member.beams_weight) == (0, 0)


def test_a_member_says_when_no_weight_is_known_for_it():
    project = with_building(hall(None, beam(2), column(4)), frame_weight=None)
    assert all("not included until you enter it" in said(loads(project, n)) for n in (0, 1))


def test_a_bearing_wall_carries_its_gable():
    house = example("alpine-house")
    wall = replace(house.members[0], under_top_wall=True)
    under, free = (
        support_loads(NTC, house, each).calculation["n_uls"].value
        for each in (wall, replace(wall, under_top_wall=False))
    )
    assert under - free == pytest.approx(1.1 * (1.3 * 0.30 * 16 + 1.5 * 0.03 * 18))


def test_a_load_takes_either_its_reduction_for_the_storeys_or_psi0():
    floors = [Storey((Area(id),)) for id in "DDDAAAAAAAA"]
    project = with_building(hall(g1=0, g2=0), storeys=(Storey(), *floors))
    stacks = (*project.stacks, stack("A", 0, 0), stack("D", 0, 0, use="mall"))
    found = support_loads(
        NTC, replace(project, stacks=stacks), column(24, reduced=True)
    ).calculation
    dwellings, shops = 8 * 2 * 24, 3 * 5 * 24
    others = 0.5 * 1.2 * 24 + 0.6 * found["wind_0"].value
    leading = max(0.775 * dwellings + 0.7 * shops, 0.9 * shops + 0.7 * dwellings)
    assert found["N_uls"].value == pytest.approx(1.5 * (leading + others))


def test_the_reduction_for_the_area_leaves_the_seismic_mass_whole():
    project = replace(hall(), stacks=(stack("F", 3, 2),))
    found = beam_loads(NTC, project, beam(5, "F", span=8, reduced=True)).calculation
    assert found["uls_max"].value == pytest.approx(5 * (3.9 + 3 + 1.5 * 0.75 * 2))
    assert found["seismic_mass"].value == pytest.approx(5 * (5 + 0.3 * 2))


def test_a_beam_gives_its_reactions_once_it_has_a_span():
    project = replace(hall(), stacks=(stack("F", 3, 2),))
    found = beam_loads(NTC, project, beam(4, "F", span=6, own_weight=2))
    assert [str(line.name) for line in found.reactions] == ["Each end"]
    assert found.calculation["R_uls_start"].value == pytest.approx(3 * (1.3 * 14 + 1.5 * 16))
    assert not beam_loads(NTC, project, beam(4, "F")).reactions


def test_a_column_takes_a_beam_at_each_level_that_has_its_floor():
    floor = Storey((Area("F"),))
    members = beam(4, "F", span=6, start_on="C", end_on="C"), column(id="C")
    project = with_building(hall(None, *members), storeys=(Storey(), floor, floor))
    found = loads(replace(project, stacks=(*project.stacks, stack("F", 3, 2))))
    assert [found[key].value for key in ("G1_0", "A_0")] == pytest.approx([2 * 72, 2 * 48])
    assert "Roof: Column 1 carries none" in said(found)


def test_a_wall_takes_a_row_of_beams():
    wall = Member(kind=MemberKind.WALL, id="W", wall="M", wall_length=2)
    project = hall(None, beam(0.5, span=6, start_on="W"), wall)
    found = loads(replace(project, stacks=(*project.stacks, stack("M", 0, 0, "wall"))))
    assert found["G1_0"].value == pytest.approx(1 * 3 * 2)


def test_the_force_off_centre_lifts_a_post_and_its_anchor_is_sized():
    rafter = beam(1, run=Run.Y, start_on="B")
    project = canopy(rafter, beam(id="B", run=Run.X, start_on="P"), column(id="P"))
    up = -1.4 * QP
    assert loads(project, 0)["wind_up"].value == pytest.approx(up, rel=1e-3)
    assert loads(project, 1)["wind_up"].value == pytest.approx(0.75 * 4 * up, rel=1e-3)
    post, lift = loads(project), 0.75 * 0.5 * 32 * up
    assert post["N_uls_min"].value == pytest.approx(8 * (0.2 + 0.08) + 1.5 * lift, rel=1e-3)
    assert post["anchor"].value == pytest.approx(-8 * (0.18 + 0.08) - 1.5 * lift, rel=1e-3)
    assert "its anchor must hold 14.7 kN" in said(post)


def test_a_rafter_says_that_only_its_reactions_take_the_force_off_centre():
    project = canopy(beam(1, run=Run.Y))
    assert "only the reactions take" in str(loads(project)["left_out"].value)


@pytest.mark.parametrize("side", [Side.LEFT, Side.RIGHT])
def test_a_post_says_when_the_other_end_of_its_beam_takes_more(side):
    project = canopy(beam(2, run=Run.X, start_on="P"), column(id="P"))
    project = with_building(project, neighbours=(Neighbour(side, 3, 10, 0),))
    assert ("The other end of Beam 1" in said(loads(project))) == (side is Side.RIGHT)


def test_a_heavy_column_lifts_at_its_head_alone():
    post = loads(canopy(column(8, own_weight=20, beams_weight=0)))
    assert "anchor" not in post
    # Where it stands is not known, so it has the whole force on half the roof.
    assert post["anchor_head"].value == pytest.approx(8 * (1.5 * 2.8 * QP - 0.26), rel=1e-3)


def test_a_heavy_roof_needs_no_anchor():
    found = loads(hall(None, column(10), g1=5))
    assert found["N_uls_min"].value > 0
    assert not [result for result in found if result.key.startswith("anchor")]


def test_a_beam_with_no_span_says_that_it_lifts():
    assert "Enter its span to size its anchors" in said(loads(canopy(beam(1))))


def test_beams_that_rest_on_each_other_are_refused():
    first, second = beam(1, span=4, id="A", end_on="B"), beam(1, span=4, id="B", end_on="A")
    found = loads(hall(None, first, second))
    assert found["uls_max"].error
    assert "in a circle" in said(found)


def test_a_column_waits_for_the_span_of_its_beam():
    found = loads(hall(None, beam(1, start_on="C"), column(id="C")))
    assert found["N_uls"].error
    assert "Beam 1: Span" in said(found)


def test_a_beam_tells_of_a_support_that_is_gone():
    assert "no longer exists" in said(loads(hall(None, beam(1, start_on="gone"))))


def test_the_edges_of_a_roof_lift_where_its_frames_do_not():
    shed = example("steel-shed")
    roof = stack("S1", 1.73, 0, "roof", "maintenance")
    shed = replace(shed, stacks=(roof, *shed.stacks[1:]))
    assert analyse(NTC, shed, roof).combinations["uls_min"].value == pytest.approx(0.07, abs=0.01)
    local = cladding(NTC, shed, roof)
    least = [local[key].value for key in ("uls_min_purlins", "uls_min_fixings")]
    assert least == pytest.approx([-0.84, -2.07], abs=0.015)
    assert "can lift the purlins" in said(local)

    def purlin(width, **place):
        member = Member("", MemberKind.PURLIN, (Share("S1", width),), 0, span=5, **place)
        return beam_loads(NTC, shed, member).calculation["uls_min"].value / width

    assert [purlin(2), purlin(1)] == pytest.approx([-0.84, -2.07], abs=0.015)
    assert purlin(2, run=Run.X, x=20, y=5) > -0.1


def test_a_frame_takes_the_zones_that_it_lies_under():
    """Along the ridge the first strip, 7 m deep, has −0.8 on a flat roof; the rest ±0.2."""
    project = hall(Roof(RoofForm.FLAT), length=60, width=14, height=8)
    end, middle = (
        beam_loads(NTC, project, beam(2, run=Run.Y, x=x)).lines[0].loads for x in (3, 30)
    )

    def along(sums):
        (up,) = (step for heading, step in sums.items() if heading.sense < 0)
        return min(each.value for case, each in up.cases.items() if case.key.startswith("WX"))

    assert along(end) / along(middle) == pytest.approx((0.8 + 0.2) / (0.2 + 0.2))


def test_members_are_numbered_within_their_kind():
    titles = member_titles([beam(), column(), beam(), replace(column(), name="B2")])
    assert [*map(str, titles)] == ["Beam 1", "Column 1", "Beam 2", "B2"]


def test_a_purlin_says_when_the_weight_of_the_frame_holds_it_down():
    purlin = beam(1.5, kind="purlin", span=4)
    project = with_building(canopy(purlin, replace(purlin, own_weight=0.1)), frame_weight=2.2)
    assert "held down against the wind by 3.3 kN/m" in said(loads(project, 0))
    assert "held down" not in said(loads(project, 1))
    heavy = with_building(hall(None, beam(1.5), g1=4), frame_weight=2.2)
    assert "held down" not in said(loads(heavy))


@pytest.mark.parametrize(("rafter_weight", "g1"), [(0.1, 1.1), (None, 3.2)])
def test_supports_say_when_no_weight_of_the_frame_reaches_them(rafter_weight, g1):
    rafter = beam(1, span=5, own_weight=rafter_weight, start_on="B")
    project = hall(None, rafter, beam(id="B", span=6, start_on="C"), column(id="C"))
    project = with_building(project, frame_weight=2.2)
    assert loads(project)["G1_0"].value == pytest.approx(g1 * 2.5 * 3)
    for index, name in ((1, "Beam 2"), (2, "Column 1")):
        is_told = f"{name}: the weight of beams" in said(loads(project, index))
        assert is_told == (rafter_weight is not None)


@pytest.mark.parametrize("kind", [MemberKind.WALL, MemberKind.BEAM])
def test_a_row_of_trusses_with_a_ceiling_says_how_it_is_spaced(kind):
    truss = replace(beam(span=8, start_on="S"), shares=(Share("R", 1), Share("F", 1)))
    project = hall(None, truss, Member("", kind, id="S", wall_length=1))
    project = replace(project, stacks=(*project.stacks, stack("F", 1, 0)))
    assert "stand 2 m apart" in said(loads(project))


@pytest.mark.parametrize(("y", "is_told"), [(0, False), (4, True)])
def test_a_support_under_the_other_end_is_doubted(y, is_told):
    rafter = beam(1, run=Run.Y, start_on="S")
    for support in (beam(id="S", run=Run.X, y=y), column(id="S", y=y)):
        assert ("nearer to the other end" in said(loads(canopy(rafter, support)))) == is_told


def test_a_member_says_when_its_floor_is_unlike_the_roof():
    project = hall(None, beam(1), neighbours=(Neighbour(Side.BACK, 4, 10, 25),))
    terrace = loads(replace(project, stacks=(stack("R", 3, 2, snowed_on=True),)))
    assert terrace["snow"].value == pytest.approx(0.8 * 1.5, rel=0.01)
    assert "no drift and no wind" in said(terrace)
    steep = replace(project, stacks=(replace(project.stacks[0], pitch=40),))
    assert "the wind of the main roof" in said(loads(steep))
