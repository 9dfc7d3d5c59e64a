"""A project with every list as long as docs/project-file.md allows."""

from dataclasses import replace
from itertools import cycle, islice

from tests.support.paths import ROOT

from carichi.actions.common.worksheet import offered
from carichi.editions import IN_FORCE
from carichi.project.building import Area, Level, Neighbour, Storey, Wall
from carichi.project.confirmations import Confirmation
from carichi.project.file import load_project
from carichi.project.load_cases import ActionKind, CombinationChoices, LoadCase
from carichi.project.members import Member, MemberKind, Share
from carichi.project.notes import Digest, Photo, SiteNote
from carichi.project.plan import Section
from carichi.project.report import Prose
from carichi.project.roof import Side
from carichi.project.sheets import Sheet, Sheets, Subject
from carichi.project.stacks import Layer, LayerKind, OwnMaterial, Permanent, Stack, StackKind, Use

HOUSE = load_project((ROOT / "examples/l-house.carichi.json").read_bytes())
FLOORS, WALLS, ROOFS = range(140), range(140, 180), range(180, 200)


def turns(items, count, start=0):
    return islice(cycle(items), start, start + count)


def stack(number, layers):
    kind = StackKind.ROOF if number in ROOFS else StackKind.WALL
    kind = StackKind.FLOOR if number in FLOORS else kind
    use = Use("maintenance" if number in ROOFS else ("dwelling", "office")[number % 2])
    made = (
        Layer("", LayerKind.SOLID, group, f"M{(number + n) % 200}", 1.0)
        for n, group in enumerate(turns((Permanent.G1, Permanent.G2), layers))
    )
    return Stack(f"S{number}", "", kind, use, tuple(made), partitions=0.0)


def parts(floors, count, start):
    areas = (Area(f"S{n}", 5.0 if at else None) for at, n in enumerate(turns(floors, count, start)))
    walls = (Wall(f"S{n}", 2.0, 1.0) for n in turns(WALLS, count, start))
    return tuple(areas), tuple(walls)


def member(number, kind, shares):
    carried = tuple(Share(f"S{n}", 1.0) for n in turns(FLOORS, shares, number))
    ends = {"start_on": f"m{number + 1}", "span": 5.0} if kind.is_beam else {}
    return Member("", kind, carried, 3.0, 0.0, "S140", 4.0, 3.0, id=f"m{number}", **ends)


def crowded(storeys=100, members=200, stacks=200, layers=40, each=20, sheets=40, plan=False):
    """`each` counts the areas of a level, and its walls. A `plan` has 12 × 12 bays."""
    sections = tuple(Section(str(n + 1), 3.0) for n in range(10))
    grid = replace(HOUSE.building.plan, x="12x4", y="12x5", beams=sections, columns=sections)
    building = replace(
        HOUSE.building,
        plan=grid if plan else None,
        length=48.0,
        width=60.0,
        frame_weight=1.0,
        storeys=tuple(Storey(*parts(FLOORS, each, n * each), height=2.0) for n in range(storeys)),
        top=Level(*parts(ROOFS, each, 0)),
        neighbours=tuple(Neighbour(side, 3.0, 10.0, 20.0) for side in Side),
    )
    calculations = {
        str(subject): tuple(
            Sheet(kind, applied=True) for kind in turns(offered(IN_FORCE, subject), sheets)
        )
        for subject in Subject
    }
    kinds = turns((MemberKind.BEAM, MemberKind.COLUMN, MemberKind.PURLIN, MemberKind.WALL), members)
    cases = (
        LoadCase("", kind, 1.0, psi0=0.5, psi1=0.3, psi2=0.2) for kind in turns(ActionKind, 100)
    )
    photos = ((Photo(Digest(f"{n:032x}"), "c" * 200),) for n in range(100))
    return replace(
        HOUSE,
        name="n" * 200,
        building=building,
        stacks=tuple(stack(n, layers) for n in range(stacks)),
        materials=tuple(OwnMaterial(f"M{n}", f"Material {n}", weight=10.0) for n in range(200)),
        members=tuple(member(n, kind, min(each, 10)) for n, kind in enumerate(kinds)),
        sheets=Sheets(**calculations),
        combinations=CombinationChoices(tuple(cases)),
        site_notes=tuple(SiteNote(text=Prose("note " * 1000), photos=own) for own in photos),
        confirmed=tuple(Confirmation(f"c{n}", 1.0) for n in range(2000)),
    )
