"""NTC 2018, 8.4.3: whether the works oblige an adeguamento."""

from dataclasses import dataclass, replace

from carichi.editions import IN_FORCE
from carichi.errors import InputError, MissingInputError
from carichi.existing.as_built import as_built
from carichi.existing.migration import with_changes_marked
from carichi.existing.works import uncounted
from carichi.i18n import Text, _
from carichi.loads.envelope import extreme
from carichi.options import Option
from carichi.project.existing import Existing
from carichi.project.load_cases import ActionKind
from carichi.project.model import Project
from carichi.structure.takedown.heading import cases_of
from carichi.structure.takedown.outcome import Takedown
from carichi.structure.whole import FOUNDATION, building_weights
from carichi.trace import Calculation, Choice, Finding, Quantity, Result, Step, Term, lookup, rule

_LIMIT = 10

BEFORE = FOUNDATION.indexed("before", "0", _("Load on the foundations, as built"))
AFTER = FOUNDATION.indexed("after", "1", _("Load on the foundations, proposed"))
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
    """`loads` are those on the foundations, as built and as proposed."""

    triggers: tuple[Text, ...]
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
    """Raises InputError for a building with no storeys, or a saved change that cannot be made."""
    project = with_changes_marked(project)
    existing, proposed = project.existing, replace(project, existing=Existing())
    if any(storey.is_new for storey in project.building.storeys):
        existing = replace(existing, added_storeys=True)
    first, second = (
        building_weights(IN_FORCE, each).foundations for each in (as_built(proposed), proposed)
    )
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
    outcome: Choice[Verdict] = verdict(existing, grown)
    if outcome.content is Verdict.NOT_TRIGGERED and (gap := next(uncounted(proposed), None)):
        outcome = Choice(VERDICT, error=MissingInputError(VERDICT.key, gap))
    results: list[Result] = [before, later, grown, together, outcome]
    if outcome.content is Verdict.REQUIRED:
        results.append(zeta_e(existing))
    triggers = tuple(label for name, label in TRIGGERS.items() if getattr(existing, name))
    return Assessment(triggers, (first, second), Calculation(IN_FORCE.key, tuple(results)))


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
