"""Small projects for the tests of the older editions."""

from dataclasses import replace
from itertools import cycle
from pathlib import Path

from carichi.editions import EDITIONS
from carichi.project.building import Area, Building, Level, Storey
from carichi.project.entries import Entries
from carichi.project.file import load_project
from carichi.project.model import Project
from carichi.project.site import Site
from carichi.project.stacks import Layer, LayerKind, Permanent, Stack, StackKind, Use
from carichi.structure.floors import analyse

KGF = 0.00980665
MILANO = Site("F205")


def stack(id="F", use="dwelling", kind="floor", answers=None, **rest):
    """3 kN/m² of structure and 2 of finishes."""
    layers = Layer("", LayerKind.LOAD, Permanent.G1, load=3), Layer("", LayerKind.LOAD, load=2)
    return Stack(id, "", StackKind(kind), Use(use), layers, answers=Entries(answers), **rest)


ROOF = stack("R", "maintenance", "roof")


def block(*floors, roof=ROOF, assumed=None):
    """In Milan, 10 × 10 m, with storeys of 3 m: these floors from the first up, and a roof."""
    storeys = (Storey(), *(Storey((Area(each.id),)) for each in floors))
    return Project(
        site=MILANO,
        building=Building(10, 10, storeys, Level((Area(roof.id),))),
        stacks=tuple({each.id: each for each in (*floors, roof)}.values()),
        assumptions=Entries(assumed),
    )


def floor(edition, of, site=MILANO, assumed=None):
    project = replace(block(of, assumed=assumed), site=site)
    return analyse(EDITIONS[edition], project, of, wind=False)


def numbers(calculation, keys):
    """None for a result that is blank, or that the edition lacks."""
    return [calculation[key].content if key in calculation else None for key in keys.split()]


def warns(calculation, words):
    return any(words in str(warning) for warning in calculation.warnings)


def typed_school():
    """The school of the examples with no plan: its floors, walls and frame are typed by size."""
    return load_project((Path(__file__).parent / "typed-school.carichi.json").read_bytes())


def with_editions(things):
    """Each under NTC 2018, and under one of the older editions in turn."""
    pairs = zip(things, cycle(("dm1996", "ntc2008", "dm1978")), strict=False)
    return [(thing, key) for thing, older in pairs for key in ("ntc2018", older)]
