"""Buildings whose loads are easy to redo by hand."""

from dataclasses import replace

from carichi.editions import EDITIONS
from carichi.project.building import Area, Building, Level, Storey, Wall
from carichi.project.members import Member, MemberKind, Share
from carichi.project.model import Project
from carichi.project.roof import Roof
from carichi.project.site import Site
from carichi.project.stacks import Layer, LayerKind, Permanent, Stack, StackKind, Use

NTC = EDITIONS["ntc2018"]
MILANO = Site("F205")
"""1.5 kN/m² of snow on the ground."""


def stack(id, g1, g2, kind="floor", use="dwelling", **rest):
    layers = (
        Layer("", LayerKind.LOAD, Permanent.G1, load=g1, on_plan=True),
        Layer("", LayerKind.LOAD, load=g2, on_plan=True),
    )
    rest.setdefault("partitions", 0 if kind == "floor" else None)
    return Stack(id, "", StackKind(kind), Use(use), layers, **rest)


def hall(roof=None, *members, g1=1, g2=0.5, length=40, width=20, height=6, **building):
    """One storey in Milan, under the roof R. Its members weigh nothing."""
    return Project(
        site=MILANO,
        stacks=(stack("R", g1, g2, "roof", "maintenance"),),
        building=Building(
            length,
            width,
            (Storey(height=height),),
            Level((Area("R"),)),
            roof or Roof(),
            frame_weight=0,
            **building,
        ),
        members=members,
    )


def beam(width=None, floor="R", kind="beam", **rest):
    return Member("", MemberKind(kind), (Share(floor, width),) if width else (), **rest)


def column(area=None, **rest):
    return Member("", MemberKind.COLUMN, (Share(None, area),) if area else (), **rest)


def with_building(project, **changes):
    return replace(project, building=replace(project.building, **changes))


def concrete_house():
    """Three storeys in Campobasso, on the rectangle of 16 × 12 m."""
    walls = (Wall("W"),)
    floor = Storey((Area("F"),), walls)
    return Project(
        site=Site("B519", altitude=701),
        stacks=(
            stack("F", 3.2, 3.3),
            stack("R", 3.2, 2, "roof", "maintenance"),
            stack("W", 0, 2.5, "wall"),
        ),
        building=Building(
            16, 12, (Storey((), walls), floor, floor), Level((Area("R"),)), frame_weight=3
        ),
        members=(column(24), beam(4, "F"), beam(4)),
    )


def said(calculation):
    return " ".join(str(each) for each in (*calculation.warnings, *calculation.needs))
