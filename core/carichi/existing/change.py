"""NTC 2018, 8.4.3: whether a change of use or of floors obliges an adeguamento."""

from dataclasses import dataclass, replace

from carichi.editions import IN_FORCE
from carichi.errors import InputError, MissingInputError
from carichi.geometry.plan.layout import floors_on, laid_out
from carichi.geometry.plan.marks import Mark, marked
from carichi.i18n import _
from carichi.loads.envelope import extreme
from carichi.options import Option
from carichi.project.building import Area
from carichi.project.entries import Entries
from carichi.project.existing import FIRST_LEVEL, LAST_LEVEL, Change, Existing
from carichi.project.ids import new_stack_id
from carichi.project.load_cases import ActionKind
from carichi.project.model import Project
from carichi.project.stacks import Stack
from carichi.structure.floors import stack_named
from carichi.structure.takedown.heading import cases_of
from carichi.structure.takedown.outcome import Takedown
from carichi.structure.whole import FOUNDATION, building_weights
from carichi.trace import Calculation, Choice, Finding, Quantity, Result, Step, Term, lookup, rule

_LIMIT = 10

BEFORE = FOUNDATION.indexed("before", "0", _("Load on the foundations, before"))
AFTER = FOUNDATION.indexed("after", "1", _("Load on the foundations, after"))
GROWTH = Quantity("growth", "ΔN", _("Growth of the load on the foundations"), "%", 2)
TOGETHER = GROWTH.indexed("growth_together", "u", _("Growth, with the imposed loads as one action"))
VERDICT = Quantity("verdict", "", _("Outcome"))
ZETA_E = Quantity("zeta_E", "ζ_E", _("Least safety ratio that the works must reach"), "", 2)

TRIGGERS = {
    "added_storeys": _("a) Storeys are added"),
    "extension": _("b) A connected extension changes the response"),
    "new_system": _("d) New vertical members take 50 % or more of a storey's load"),
    "higher_class": _("e) The use class becomes III, for a school, or IV"),
}
"""The other cases of 8.4.3, by the switches of `Existing`."""

LOCAL_CHECKS = _("The members whose loads change must be checked in any case (§ 8.4.3).")


class Verdict(Option):
    REQUIRED = "required", _("Adeguamento is required")
    NOT_TRIGGERED = "not-triggered", _("None of these cases requires adeguamento")


@dataclass(frozen=True)
class Assessment:
    """`changed` pairs each floor that changes with what it becomes in the project `after`."""

    after: Project
    changed: tuple[tuple[Stack, Stack], ...]
    loads: tuple[Takedown, Takedown]
    calculation: Calculation


@rule(GROWTH, "8.4.3 c)")
def growth(before: Step, after: Step) -> Finding[Term]:
    if not before.value:
        raise InputError(BEFORE.key, _("The building has no weight yet."))
    note = _(
        "Gravity loads in the characteristic combination, both under NTC 2018. The limit is 10 %."
    )
    return Finding(100 * ((after - before) / before), note)


@lookup(VERDICT, "8.4.3")
def verdict(existing: Existing, grown: Step) -> Finding[Verdict]:
    if any(getattr(existing, name) for name in TRIGGERS) or round(grown.value, 9) > _LIMIT:
        return Finding(Verdict.REQUIRED)
    return Finding(Verdict.NOT_TRIGGERED, LOCAL_CHECKS)


@rule(ZETA_E, "8.4.3")
def zeta_e(existing: Existing) -> Term:
    """Cases a), b) and d) ask for the whole action of a new design; c) and e), for 80 % of it."""
    return 1.0 if existing.added_storeys or existing.extension or existing.new_system else 0.8


def assess_change(project: Project) -> Assessment:
    """Raises InputError for a building with no storeys, or a change that cannot be made."""
    after, changed = project, []
    for change in project.existing.changes:
        after, pair = _applied(after, change)
        changed.append(pair)
    first, second = (building_weights(IN_FORCE, each).foundations for each in (project, after))
    before = first.calculation.step(FOUNDATION.key).named(BEFORE)
    later = second.calculation.step(FOUNDATION.key).named(AFTER)
    doubts = (*first.calculation.warnings, *second.calculation.warnings)
    grown = replace(growth(before, later), warnings=doubts)
    together = _growth_together(project, first, second)
    if not (grown.error or together.error) and grown.value <= _LIMIT < together.value:
        grown = grown.warning(
            _(
                "The growth stays within 10 % only because different categories count as separate "
                "actions. With the imposed loads as one action it exceeds the limit."
            )
        )
    outcome: Choice[Verdict] = verdict(project.existing, grown)
    results: list[Result] = [before, later, grown, together, outcome]
    if outcome.content is Verdict.REQUIRED:
        results.append(zeta_e(project.existing))
    return Assessment(
        after, tuple(changed), (first, second), Calculation(IN_FORCE.key, tuple(results))
    )


def _growth_together(project: Project, first: Takedown, second: Takedown) -> Step:
    """A second category makes one of the two accompany with ψ0, which can hide a real growth."""
    floors = (kind for kind in ActionKind if kind.is_imposed and kind is not ActionKind.H)
    kind = replace(
        IN_FORCE.loads(project).characteristic, families=dict.fromkeys(floors, ActionKind.A)
    )
    before, after = (
        extreme(kind, cases_of(loads.lines[-1].loads), quantity)
        for loads, quantity in ((first, BEFORE), (second, AFTER))
    )
    return replace(growth(before, after).named(TOGETHER), note=None)


def _applied(project: Project, change: Change) -> tuple[Project, tuple[Stack, Stack]]:
    old = stack_named(project, change.floor, wall=False)
    new = stack_named(project, change.becomes, wall=False) if change.becomes else old
    if change.use and change.use is not new.use:
        # What was typed or chosen for the old use does not hold for the new one.
        kept = Entries(
            {key: new.answers[key] for key in new.answers if key.startswith("partition")}
        )
        new = replace(new, use=change.use, qk=None, point_load=None, line_load=None, answers=kept)
        new = replace(new, psi0=None, psi1=None, psi2=None)
    new = replace(new, id=new_stack_id(project))
    first = 0 if change.first_level is None else FIRST_LEVEL.read(change.first_level)
    last = (
        FIRST_LEVEL.limits.high if change.last_level is None else LAST_LEVEL.read(change.last_level)
    )
    building, levels = project.building, project.building.levels()
    reached = [
        index
        for index in range(len(levels))
        if first <= index <= last and old.id in floors_on(project, index)
    ]
    if not reached:
        nowhere = _("{name} is on none of the levels that the change names.", name=old.title)
        raise MissingInputError("floor", nowhere)

    def areas(index: int) -> tuple[Area, ...]:
        return tuple(
            replace(area, floor=new.id) if index in reached and area.floor == old.id else area
            for area in levels[index].areas
        )

    storeys = tuple(
        replace(each, areas=areas(index)) for index, each in enumerate(building.storeys)
    )
    building = replace(
        building, storeys=storeys, top=replace(building.top, areas=areas(len(storeys)))
    )
    for layout in plan.levels if (plan := laid_out(project)) else ():
        # Every level is marked, or it would follow the one below.
        id = new.id if layout.index in reached else old.id
        edges = [edge for edge, each in layout.overhangs.items() if each.floor == old.id]
        building = marked(building, layout.index, Mark.OVERHANG, edges, id)
        for floor in {bay.floor for bay in layout.bays.values() if bay.floor}:
            bays = [place for place, bay in layout.bays.items() if bay.floor == floor]
            building = marked(
                building, layout.index, Mark.FLOOR, bays, id if floor == old.id else floor
            )
    return replace(project, building=building, stacks=(*project.stacks, new)), (old, new)
