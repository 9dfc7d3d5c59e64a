"""What each load case lays on each type of floor and wall, in kN/m²."""

from collections.abc import Iterator, Sequence

from carichi.exchange.book import Cells, Tab
from carichi.exchange.handover import Handover, Pattern
from carichi.geometry.building import Geometry
from carichi.geometry.patches import Patch, Surface
from carichi.geometry.plan.layout import floors_on, laid_out
from carichi.i18n import _
from carichi.loads.combination import SNOWS
from carichi.loads.footprint import Footprint, intensity
from carichi.loads.model import Load, ModelCase, Reach
from carichi.project.load_cases import ActionKind
from carichi.project.stacks import Stack
from carichi.structure.floors import stack_named
from carichi.structure.load_cases import stacks_in_use
from carichi.structure.model import Scope, load_model

Laid = dict[Pattern, list[Load]]

WHOLE = Scope(Reach.STRUCTURE)
DIGITS = 4


class Surfaces:
    """A blank load raises InputError."""

    def __init__(self, handover: Handover) -> None:
        self.handover, self.model = handover, load_model(handover.edition, handover.project)
        self._read: dict[str, Laid] = {}

    def named(self, id: str | None, *, wall: bool = False) -> Laid:
        return self.on(stack_named(self.model.project, id, wall=wall))

    def on(self, stack: Stack) -> Laid:
        if stack.id not in self._read:
            laid = self._read[stack.id] = {}
            for case, loads in self.model.on(stack, WHOLE).items():
                laid.setdefault(self._pattern(case, stack), []).extend(loads)
        return self._read[stack.id]

    def _pattern(self, case: ModelCase, stack: Stack) -> Pattern:
        """Imposed loads of one category are several cases if their coefficients differ."""
        alike = [each for each in self.handover.patterns if each.kind is case.kind]
        if case.kind.is_imposed:
            own = (each for each in alike if stack.id in each.stacks)
            return next(x for x in own if f"{x.case.key}_".startswith(f"{case.key}_"))
        return next(each for each in alike if each.case.key == case.key)


def is_climate(pattern: Pattern) -> bool:
    """Only these loads may differ from place to place."""
    return pattern.kind in (*SNOWS, ActionKind.WIND)


def under(pattern: Pattern, loads: Sequence[Load], footprint: Footprint) -> float:
    """The even load that stands for those of a case; the worst, where the place is not known."""
    if not is_climate(pattern):
        return sum(each.value.value for each in loads)
    is_placed = isinstance(footprint.x, tuple) and isinstance(footprint.y, tuple)
    signs = (1,) if is_placed and all(each.part for each in loads) else (1, -1)
    return max((intensity(loads, footprint, sign).value for sign in signs), key=abs)


def surface_tabs(surfaces: Surfaces) -> Iterator[Tab]:
    """Even loads stand in a row for each type, and the others in a row for each part."""
    handover, project = surfaces.handover, surfaces.model.project
    say, stacks = handover.say, stacks_in_use(project)
    plan = Geometry(project).plan
    area = plan[0] * plan[1] if plan else 0
    even = {
        stack.id: {x: _even(x, loads, area) for x, loads in surfaces.on(stack).items()}
        for stack in stacks
    }
    patterns = [x for x in handover.patterns if any(x in each for each in even.values())]
    patterns = [x for x in patterns if any(each.get(x) is not None for each in even.values())]
    zoned = say(_("by zone"))
    rows: list[Cells] = [
        (
            *(stack.id, say(stack.name or stack.kind.label), _levels(handover, stack)),
            *(zoned if (load := even[stack.id].get(x, "")) is None else load for x in patterns),
        )
        for stack in stacks
    ]
    head = [
        *map(say, (_("Type"), _("Name"), _("Levels"))),
        *(f"{x.name} [kN/m²]" for x in patterns),
    ]
    yield Tab(say(_("Floors")), head, rows, (9, 40, 40))
    zones = [
        _zone(stack, pattern, load)
        for stack in stacks
        for pattern, loads in surfaces.on(stack).items()
        if even[stack.id][pattern] is None
        for load in loads
    ]
    if zones:
        corners = max(len(row) - 7 for row in zones) // 2
        head = [say(_("Type")), say(_("Case")), "q1 [kN/m²]", "q2 [kN/m²]", say(_("Along"))]
        head += ["s1 [m]", "s2 [m]", *(f"{x}{n + 1} [m]" for n in range(corners) for x in "xy")]
        yield Tab(say(_("Roof zones")), head, zones)


def _even(pattern: Pattern, loads: Sequence[Load], area: float) -> float | None:
    """None if it is not the same all over the plan."""
    if is_climate(pattern) and all(each.part for each in loads):
        covered = sum(Patch(Surface.ROOF, each.part or ()).area for each in loads)
        values = {round(each.value.value, 9) for each in loads}
        if len(values) > 1 or any(each.ramp for each in loads) or covered < area - 1e-6:
            return None
    return round(under(pattern, loads, Footprint()), DIGITS)


def _zone(stack: Stack, pattern: Pattern, load: Load) -> Cells:
    ramp, first = load.ramp, round(load.value.value, DIGITS)
    course: Cells = (first, None, None, None)
    if ramp:
        ends = (round(each, DIGITS) for each in (ramp.start, ramp.end))
        course = (round(ramp.to.value, DIGITS), "xy"[ramp.axis], *ends)
    corners = (round(at, DIGITS) for point in load.part or () for at in point)
    return stack.id, pattern.name, first, *course, *corners


def _levels(handover: Handover, stack: Stack) -> str:
    building, plan = handover.project.building, laid_out(handover.project)

    def is_on(index: int) -> bool:
        walls = plan.levels[index].walls.values() if plan else ()
        ids = {each.wall for each in (*walls, *building.levels()[index].walls)}
        return stack.id in ids | floors_on(handover.project, index)

    levels = filter(is_on, range(len(building.levels())))
    return ", ".join(handover.say(building.level_name(index)) for index in levels)
