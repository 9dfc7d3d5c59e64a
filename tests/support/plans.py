"""Buildings on a plan."""

from dataclasses import replace

from tests.support.jobs import NTC, concrete_house, hall, stack, with_building

from carichi.geometry.plan.grid import place_of
from carichi.geometry.plan.marks import Mark, marked
from carichi.project.building import Area, Storey
from carichi.project.plan import Plan, Section
from carichi.structure.plan.carried import plan_loads
from carichi.structure.plan.members import member_takedown


def grid(x, y, beams=0, columns=0, **rest):
    return Plan(x, y, (Section(weight=beams),), (Section(weight=columns),), **rest)


def mark(project, level, what, places, value):
    places = [place_of(key) for key in places.split()]
    return replace(project, building=marked(project.building, level, Mark(what), places, value))


def l_house():
    """Bays of 4 × 6 m, less the two at the back right."""
    house = with_building(concrete_house(), plan=grid("4×4", "6 6", 3.75, 3), frame_weight=None)
    return mark(replace(house, members=()), 1, "bay", "C2 D2", "none")


def frame(x="4 4", y="6 6", storeys=2, **rest):
    """In Milan. Floor F has G1 3, G2 2 and 2 of imposed load; the roof R has 1 and 0.5. Wall W
    weighs 2 kN/m², and the members nothing. Storeys are 3 m high.
    """
    project = hall()
    levels = (Storey(), *[Storey((Area("F"),))] * (storeys - 1))
    stacks = (
        *project.stacks,
        stack("F", 3, 2),
        stack("W", 2, 0, "wall"),
        stack("B", 4, 1, "balcony"),
    )
    return with_building(replace(project, stacks=stacks), storeys=levels, plan=grid(x, y, **rest))


def member(project, level, place, edition=NTC):
    plan = plan_loads(edition, project)
    return member_takedown(plan, plan.member_at(level, place_of(place)))
