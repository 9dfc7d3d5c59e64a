"""NTC 2018, 8.4: the kind of work that the figures point to, and what must still be checked."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from carichi.editions import IN_FORCE
from carichi.errors import InputError
from carichi.existing.as_built import as_built, has_marks
from carichi.existing.change import TRIGGERS, Assessment, Verdict, assess_change
from carichi.existing.states import Row, States
from carichi.geometry.plan.layout import laid_out
from carichi.i18n import Text, _, series
from carichi.options import Option
from carichi.project.building import UseClass
from carichi.project.model import Project
from carichi.project.stacks import Permanent, Use
from carichi.structure.model import read_by
from carichi.trace import Calculation, Choice, Quantity, Status

KIND = Quantity("kind", "", _("Kind of work that the loads point to"))
_MOST_NAMED = 24

LIMITS = _(
    "Only gravity loads and the seismic weight are compared: no wind, uplift, stiffness or "
    "strength. The ratios are not ζV or ζE (§ 8.3), and do not show that the building is safe. "
    "The designer classifies the works."
)


class Kind(Option):
    LOCAL = "local", _("Local work, if the checks confirm it")
    OPEN = "local-or-improvement", _("Local work or miglioramento: the checks must decide")
    UPGRADE = "upgrade", _("Adeguamento is required")


@dataclass(frozen=True)
class Conclusion:
    """`calculation` is that of the assessment, with the `kind`. `reasons` are paragraphs."""

    assessment: Assessment | None
    calculation: Calculation
    reasons: tuple[Text, ...]

    @property
    def kind(self) -> Choice[Kind]:
        return self.calculation.choice(KIND.key)


def has_works(project: Project) -> bool:
    existing = project.existing
    is_declared = existing.changes or any(getattr(existing, name) for name in TRIGGERS)
    return bool(is_declared) or has_marks(project)


def conclude(project: Project, states: States, drawn: Sequence[Row] | None) -> Conclusion:
    """`drawn` are the plan's members, or None if they have not been worked out."""
    members = [*states.members, *(drawn or ())]
    local = _paragraph([*_local(states, members, is_partial=drawn is None)])
    try:
        assessment = _assessed(replace(read_by(IN_FORCE, project), existing=project.existing))
    except InputError as error:
        blank = Calculation(IN_FORCE.key, (Choice(KIND, error=error),))
        return Conclusion(None, blank, (*local, LIMITS))
    found = assessment.calculation
    if error_ := found["verdict"].error:
        kind, reasons = Choice[Kind](KIND, error=error_), list[Text]()
    elif found["verdict"].value is Verdict.REQUIRED:
        doubts = tuple(_other_cases(project)) if found["zeta_E"].value < 1 else ()
        kind = Choice(KIND, Kind.UPGRADE, "8.4.3", warnings=doubts)
        reasons = [*_upgrade(project, assessment)]
    else:
        kind, reasons = _short_of_upgrade(project, states, found)
    calculation = Calculation(IN_FORCE.key, (*found, kind))
    return Conclusion(assessment, calculation, (*_paragraph(reasons), *local, LIMITS))


_assessed = lru_cache(maxsize=2)(assess_change)


def _paragraph(sentences: list[Text]) -> list[Text]:
    return [series(sentences, " ")] if sentences else []


def _upgrade(project: Project, assessment: Assessment) -> Iterator[Text]:
    growth = assessment.calculation["growth"]
    if assessment.triggers:
        yield _("The works fall under § 8.4.3: {cases}.", cases=series([*assessment.triggers]))
    if growth.error or round(growth.value, 9) <= 10:
        return
    yield _(
        "The load on the foundations grows by {growth} %, over the 10 % of § 8.4.3 c).",
        growth=round(growth.value, 2),
    )
    pairs = zip(as_built(project).stacks, project.stacks, strict=True)
    if all(old.use is new.use for old, new in pairs):
        yield _(
            "That case names changes of use. It is applied to any added load, on the safe side."
        )


def _short_of_upgrade(
    project: Project, states: States, found: Calculation
) -> tuple[Choice[Kind], list[Text]]:
    """8.4.1 gives no share of added load, so any growth of the whole leaves the kind open."""
    reasons = [
        _(
            "The load on the foundations changes by {growth} %, and does not grow by more than the "
            "10 % of § 8.4.3 c). None of the other cases of § 8.4.3 has been declared.",
            growth=round(found["growth"].value, 2),
        )
    ]
    weight = states.whole[-1]
    if weight.grows and weight.growth:
        growth = round(weight.growth.value, 1)
        reasons.append(_("The seismic weight grows by {growth} %.", growth=growth))
    doubts = [*_other_cases(project)]
    reasons.append(
        _(
            "The works are local (§ 8.4.1) only if it is shown that they leave the overall "
            "behaviour much as it is, and do not lower the safety."
        )
    )
    is_global = any(row.grows or row.is_blank for row in states.whole) or _is_structural(project)
    if not (is_global or doubts):
        return Choice(KIND, Kind.LOCAL, "8.4.1", Status.DERIVED), reasons
    reasons.append(_improvement(project))
    return Choice(KIND, Kind.OPEN, "8.4.1, 8.4.2", Status.DERIVED, warnings=(*doubts,)), reasons


def _improvement(project: Project) -> Text:
    use_class = project.building.use_class
    is_school = any(each.use is Use.SCHOOL for each in project.stacks)
    if use_class is UseClass.IV or (use_class is UseClass.III and is_school):
        return _("Otherwise they are at least a miglioramento (§ 8.4.2): ζE must reach 0.6.")
    if use_class is UseClass.I:
        return _("Otherwise they are at least a miglioramento (§ 8.4.2).")
    return _("Otherwise they are at least a miglioramento (§ 8.4.2): ζE must rise by 0.1.")


def _is_structural(project: Project) -> bool:
    """Whether a structural layer changes: that may change a floor's stiffness."""
    return any(
        [each for each in old.layers if each.group is Permanent.G1]
        != [each for each in new.layers if each.group is Permanent.G1]
        for old, new in zip(as_built(project).stacks, project.stacks, strict=True)
    )


def _other_cases(project: Project) -> Iterator[Text]:
    """Those of 8.4.3 that the marks hint at, and that loads cannot settle."""
    built = as_built(project)
    before, after = laid_out(built), laid_out(project)
    levels = [*zip(before.levels, after.levels, strict=True)] if before and after else []
    has_new_floors = any(x.is_new for level in project.building.levels() for x in level.areas)
    if has_new_floors or any(new.outline - old.outline for old, new in levels):
        yield _(
            "The works add floor area. An extension that markedly changes the response requires "
            "adeguamento with ζE = 1 (§ 8.4.3 b): this has not been checked."
        )
    if any(each.is_new for each in project.members) or any(
        (old.columns, old.beams, old.bearing) != (new.columns, new.beams, new.bearing)
        for old, new in levels
    ):
        yield _(
            "The works change the bearing members. A different structural system requires "
            "adeguamento with ζE = 1 (§ 8.4.3 d): this has not been checked."
        )
    was_school, is_school = (any(x.use is Use.SCHOOL for x in p.stacks) for p in (built, project))
    if is_school and not (was_school or project.existing.higher_class):
        yield _(
            "The building becomes a school. A change to use class III then requires adeguamento "
            "(§ 8.4.3 e): this has not been checked."
        )


def _local(states: States, members: list[Row], *, is_partial: bool) -> Iterator[Text]:
    rows = [*states.floors, *members]
    if growing := sorted((row for row in rows if row.grows), key=lambda row: -round(row.rise, 6)):
        names = _named([_grown(row) for row in growing])
        yield _("The load grows on these, which must be checked: {names}.", names=names)
    if new := [row.name for row in rows if row.is_new]:
        yield _(
            "These are new or have new supports, and must be checked: {names}.", names=_named(new)
        )
    if blank := [row.name for row in rows if row.is_blank]:
        yield _("These could not be compared: {names}.", names=_named(blank))
    if is_partial:
        yield _("The members of the plan have not been compared yet.")
    elif not members:
        yield _(
            "No beam, column or wall is described. All that carry a load that changes must be "
            "checked, down to the foundations."
        )
    elif not any(row.grows or row.is_new or row.is_blank for row in members):
        yield _("No gravity load grows on the members that are described.")
    if states.members and not states.project.building.plan:
        yield _("Any other member whose load changes must be checked too.")


def _grown(row: Row) -> Text:
    if row.rise <= 0:
        return _("{name} (at the ULS only)", name=row.name)
    if not row.growth:
        return row.name
    return _("{name} (+{growth} %)", name=row.title, growth=round(row.growth.value, 1))


def _named(names: list[Text]) -> Text:
    shown = series(names[:_MOST_NAMED], "; ")
    if len(names) <= _MOST_NAMED:
        return shown
    more = len(names) - _MOST_NAMED
    return _("{names}; and {count} more, in the table of the plan", names=shown, count=more)
