"""Hypothesis strategies for whole projects."""

from dataclasses import replace

from hypothesis import settings
from hypothesis import strategies as st
from tests.support.jobs import stack

from carichi.project.building import Area, Building, Enclosure, Level, Neighbour, Storey, Wall
from carichi.project.entries import Entries
from carichi.project.members import Member, MemberKind, Run, Share
from carichi.project.model import Project
from carichi.project.roof import Roof, RoofEdge, RoofForm, Side
from carichi.project.site import Site

quick = settings(max_examples=60, derandomize=True, deadline=None, database=None)

_ASSUMED = Entries(
    {
        "dm1978-gamma_g2": 1.5,
        "dm1978-wind_region": "A",
        "dm1978-snow_zone": "I",
        "dm1996-cd": 1,
        "dm1996-canopy_values": "1978",
        "dm1996-mu_w_cap": 2.5,
    }
)


def sizes(low, high):
    return st.integers(int(10 * low), int(10 * high)).map(lambda tenths: tenths / 10)


roofs = st.builds(
    Roof,
    st.sampled_from(RoofForm),
    sizes(0, 45),
    st.none() | sizes(5, 45),
    spans=st.integers(2, 3),
    edge=st.sampled_from([RoofEdge.SHARP, RoofEdge.PARAPET]),
    parapet_height=sizes(0.2, 2),
)
neighbours = st.builds(Neighbour, st.sampled_from(Side), sizes(0.5, 8), sizes(4, 20), sizes(0, 40))


@st.composite
def members(draw, length, width, kinds=tuple(MemberKind)):
    """Under the roof, anywhere on the plan or at a place that is only partly known."""
    kind, run = draw(st.sampled_from(kinds)), draw(st.none() | st.sampled_from(Run))
    x, y = (draw(st.none() | sizes(0, extent / 2)) for extent in (length, width))
    share = Share("R" if kind.is_beam else None, draw(sizes(0.5, 6)))
    wall = {"wall": "W", "wall_length": 1} if kind is MemberKind.WALL else {}
    span = draw(sizes(1, min(length, width) / 2))
    return Member("", kind, (share,), 0.5, 1, span=span, run=run, x=x, y=y, **wall)


@st.composite
def projects(draw):
    length, width = draw(sizes(4, 50)), draw(sizes(4, 24))
    storey = Storey((Area("F"),), (Wall("W"),), height=draw(sizes(2.5, 5)))
    building = Building(
        length,
        width,
        (storey,) * draw(st.integers(1, 3)),
        Level((Area("R"),)),
        draw(roofs),
        frame_weight=draw(sizes(0, 2)),
        enclosure=draw(st.sampled_from(Enclosure)),
        blockage=draw(st.none() | sizes(0, 1)),
        neighbours=tuple(draw(st.lists(neighbours, max_size=2))),
    )
    roof = stack("R", draw(sizes(0.1, 3)), draw(sizes(0, 2)), "roof", "maintenance")
    return Project(
        edition=draw(st.sampled_from(["ntc2018", "ntc2018", "ntc2008", "dm1996", "dm1978"])),
        site=Site("A757", altitude=draw(st.sampled_from([100, 600, 1200]))),
        building=building,
        stacks=(
            replace(roof, pitch=draw(st.sampled_from([None, None, 40]))),
            stack("F", 3, 2, snowed_on=draw(st.booleans())),
            stack("W", 2, 0.5, "wall"),
        ),
        members=tuple(draw(st.lists(members(length, width), min_size=1, max_size=2))),
        assumptions=_ASSUMED,
    )
