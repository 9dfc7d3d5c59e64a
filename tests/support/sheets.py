"""Buildings with sheets, applied or not."""

from carichi.project.building import Area, Building, Level, Storey
from carichi.project.climate import Roughness, WindChoices
from carichi.project.entries import Entries
from carichi.project.members import Member, MemberKind, Run, Share
from carichi.project.model import Project
from carichi.project.roof import Roof, RoofForm
from carichi.project.sheets import Sheet, Sheets
from carichi.project.site import Site
from carichi.project.stacks import Layer, LayerKind, Permanent, Stack, StackKind, Use


def sheet(kind, applied=True, side=None, floor=None, **values):
    return Sheet(kind, "", Entries(values), applied, side, floor)


def weighing(id, g1, g2, kind=StackKind.ROOF, use=Use.MAINTENANCE):
    layers = (
        Layer("", LayerKind.LOAD, Permanent.G1, load=g1, on_plan=True),
        Layer("", LayerKind.LOAD, load=g2, on_plan=True),
    )
    return Stack(id, "", kind, use, layers)


def carport(snow=(), wind=()):
    """A lean-to at Belluno, described as a closed building, with a rafter every 0.8 m."""
    rafter = Member("", MemberKind.BEAM, (Share("R", 0.8),), own_weight=0, run=Run.Y)
    return Project(
        site=Site("A757", altitude=383),
        building=Building(
            6, 5, (Storey(height=2.6),), Level((Area("R"),)), Roof(RoofForm.MONOPITCH, 10)
        ),
        stacks=(weighing("R", 0.25, 0.45),),
        members=(rafter,),
        wind=WindChoices(roughness=Roughness.C),
        sheets=Sheets(snow=snow, wind=wind),
    )
