"""The load cases of the whole building, as a finite-element model would have them."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from carichi.actions.common.rulebook import Topic
from carichi.actions.weights.stack_loads import NON_STRUCTURAL, STRUCTURAL
from carichi.editions.edition import Edition
from carichi.errors import InputError
from carichi.i18n import Language, Text, _, series, verbatim
from carichi.loads.combination import PERMANENT, SNOWS, Case, Role, size, stated_factors
from carichi.loads.listed import symbol_of
from carichi.loads.matrix import Matrix
from carichi.loads.model import ModelCase, Reach
from carichi.loads.rows import MOST_ROWS
from carichi.loads.rules import LoadRules
from carichi.loads.table import Row, factor_table
from carichi.project.load_cases import ActionKind, CombinationChoices, LoadCase, Relation
from carichi.project.model import Project
from carichi.project.stacks import Stack
from carichi.structure.floors import shuns_snow
from carichi.structure.model import WEIGHT, Scope, load_model
from carichi.trace import Calculation, Quantity, Result, Step

_WHOLE = Scope(Reach.STRUCTURE)


@dataclass(frozen=True)
class BuildingCase:
    """`stacks` are the ids of those that it loads."""

    case: ModelCase
    stacks: tuple[str, ...] = ()


@dataclass(frozen=True)
class BuildingCases:
    """They are read from the load model, so they follow every edit.

    `warnings` name what bears on the building and is not among them.
    """

    rules: LoadRules
    project: Project
    entries: tuple[BuildingCase, ...]
    waiting: tuple[ModelCase, ...]
    warnings: tuple[Text, ...]

    @cached_property
    def cases(self) -> list[Case]:
        """For the combinations. They have no effects."""
        shunned = any(each.case.excludes_snow for each in self.entries)
        return [_bare(each.case, shunned) for each in self.entries]

    @cached_property
    def calculation(self) -> Calculation:
        """Every coefficient that the table rests on, with the warnings."""
        results: dict[str, Result] = {}
        for case in (*(each.case for each in self.entries), *self.waiting):
            owned = _coefficients(self.rules, case)
            results |= {step.question.key: step for step in owned if step.question}
        factors = stated_factors(self.rules.combinations, self.cases)
        own = (step for step in results.values() if step not in factors)
        return Calculation(self.rules.edition, (*factors, *own))

    def matrix(self) -> Matrix:
        """Raises InputError for a missing coefficient, or too many rows."""
        choices = self.project.combinations
        rows = _rows(self.rules, tuple(self.cases), choices.omitted, choices.full)
        if isinstance(rows, InputError):
            raise rows.with_traceback(None)
        return Matrix(tuple(each.case.key for each in self.entries), rows)

    def listed(self, language: Language) -> tuple[LoadCase, ...]:
        """A copy, to type effects into. Its earthquake is at SLV: two cases along each axis that
        has a torque, one for each sign of the eccentricity.
        """
        cases = [each.case for each in self.entries if not each.case.at_sld]
        twisted = {case.axis for case in cases if case.twists}
        return tuple(
            LoadCase(name + side, case.kind, axis=case.axis)
            for case in cases
            if not case.twists
            for name in [case.key if case.kind in PERMANENT else case.name.render(language)]
            for side in ((", +e", ", −e") if case.axis in twisted else ("",))
        )


def building_cases(edition: Edition, project: Project) -> BuildingCases:
    model, stacks = load_model(edition, project), stacks_in_use(project)
    groups: dict[tuple[object, ...], BuildingCase] = {
        (case.key,): BuildingCase(case) for case in (STRUCTURAL, NON_STRUCTURAL)
    }
    for stack in stacks:
        acting = model.on(stack, WEIGHT)
        shuns = shuns_snow(loads[0] for loads in acting.values())
        for each in acting:
            if each.kind not in SNOWS:
                case = replace(each, excludes_snow=shuns and each.excludes_snow)
                known = groups.get(_likeness(case)) or BuildingCase(_unique(case, stack, groups))
                groups[_likeness(case)] = replace(known, stacks=(*known.stacks, stack.id))
    entries = sorted(groups.values(), key=lambda each: list(ActionKind).index(each.case.kind))
    climate = model.snow + model.wind()
    warnings = [
        each.text for each in (climate + model.goods + model.panels + model.indirect).caveats
    ]
    warnings += [text for stack in stacks for text in model.caveats(stack, _WHOLE)]
    # A blank load has only a stand-in for its cases.
    blank = {load.case: load.value.error for load in climate.loads if load.value.error}
    waiting = []
    for case in (climate + model.indirect).cases:
        steps = _coefficients(model.rules, case)
        error = blank.get(case) or next((step.error for step in steps if step.error), None)
        if error:
            waiting.append(case)
            label = case.kind.label if case.kind is ActionKind.TEMPERATURE else case.name
            warnings.append(_("{name}: not included. {cause}", name=label, cause=error.message))
        elif case.reach is Reach.STRUCTURE:
            entries.append(BuildingCase(case))
    if local := [case.name for case in model.snow.cases if case.reach is not Reach.STRUCTURE]:
        warnings.append(
            _(
                "Local checks are not among these cases: {names}. [[Check the members under "
                "them|The members under them are to be checked apart]].",
                names=series(local),
            )
        )
    return BuildingCases(
        model.rules, project, tuple(entries), tuple(waiting), tuple(dict.fromkeys(warnings))
    )


def _coefficients(rules: LoadRules, case: ModelCase) -> list[Step]:
    """Those that no other action needs, so that the table can do without it."""
    schemes = (scheme for kind in rules.combinations for scheme in kind.schemes)
    own = (each for scheme in schemes for each in scheme.apart.get(case.kind) or ())
    apart = own if case.kind is ActionKind.TEMPERATURE else ()
    return [step for step in (*(case.psi or ()), case.mass, *apart) if isinstance(step, Step)]


def stacks_in_use(project: Project) -> list[Stack]:
    """On a level or under a member; until any is, them all."""
    levels = (*project.building.storeys, project.building.top)
    used = {area.floor for level in levels for area in level.areas}
    used |= {wall.wall for level in levels for wall in level.walls}
    used |= {share.floor for member in project.members for share in member.shares}
    used |= {str(mark) for level in levels for mark in level.layout.values()}
    used |= {member.wall for member in project.members}
    return [stack for stack in project.stacks if stack.id in used] or [*project.stacks]


def _likeness(case: ModelCase) -> tuple[object, ...]:
    """Imposed loads of one category are one case, if their coefficients are the same."""
    steps = (*(case.psi or ()), case.mass)
    shares = [step.content for step in steps if step]
    return (case.key, *shares, case.excludes_snow) if case.kind.is_imposed else (case.key,)


def _unique(
    case: ModelCase, stack: Stack, groups: dict[tuple[object, ...], BuildingCase]
) -> ModelCase:
    if all(each.case.key != case.key for each in groups.values()):
        return case
    name = _("{first}, {second}", first=case.name, second=stack.id)
    return replace(case, key=f"{case.key}_{stack.id}", name=name)


def _bare(case: ModelCase, shunned: bool) -> Case:
    """`shunned` if some imposed load is never added to the snow."""
    effect = Step(Quantity(case.key, symbol_of(case.kind), case.name), 0.0)
    surface = "roof" if case.excludes_snow or (shunned and case.kind in SNOWS) else ""
    if case.kind.is_imposed:
        return Case(
            case.kind, effect, case.psi, Relation.JOINT, surface, case.mass, role=Role.PRESSES
        )
    return Case(
        case.kind,
        effect,
        case.psi,
        surface=surface,
        mass=case.mass,
        axis=case.axis,
        role=case.role,
        twists=case.twists,
        at_sld=case.at_sld,
    )


@lru_cache(maxsize=2)
def _rows(
    rules: LoadRules, cases: tuple[Case, ...], omitted: tuple[str, ...], full: bool
) -> tuple[Row, ...] | InputError:
    kinds = [kind for kind in rules.combinations if kind.key not in omitted]
    try:
        table = factor_table(kinds, cases, brief=not full, named=True, limit=MOST_ROWS)
    except InputError as error:
        return error
    return tuple(row for row in table if full or not _is_spared(row, cases))


def _is_spared(row: Row, cases: tuple[Case, ...]) -> bool:
    """Temperature has no resultant to overturn or to slide the whole. A wind that only accompanies,
    on the greatest weights, overturns less than one that leads.
    """
    key, leading = row.combination.key, size(row.combination.variable)
    return key in ("a2", "equ") and any(
        case.kind is ActionKind.TEMPERATURE
        or (key == "equ" and case.kind is ActionKind.WIND and factor < leading)
        for case, factor in zip(cases, row.factors, strict=True)
        if factor
    )


def listed_warnings(edition: Edition, project: Project) -> Iterator[Text]:
    """Of a typed list: snow with the ψ of another altitude, and actions that it lacks."""
    typed = {case.kind for case in project.combinations.cases}
    rules, altitude = edition.loads(project), edition.calculate(Topic.SITE, project)["altitude"]
    tells_apart = rules.snow_kind(float("inf")) is not ActionKind.SNOW
    if tells_apart and not altitude.error and typed & {*SNOWS} - {rules.snow_kind(altitude.value)}:
        yield _(
            "The site is at {altitude} m, so its snow is of the kind “{kind}”. [[Check the snow "
            "cases|The listed snow cases are of another kind]].",
            altitude=altitude.value,
            kind=rules.snow_kind(altitude.value).label,
        )
    if not typed or not project.building.storeys:
        return
    typed |= {*SNOWS} if typed & {*SNOWS} else set()
    kinds = _kinds_on(edition, replace(project, combinations=CombinationChoices()))
    if lacking := [verbatim(kind.label) for kind in kinds if kind not in typed]:
        yield _(
            "The building has actions that [[this list|the designer's list of load cases]] "
            "lacks: {names}.",
            names=series(lacking, "; "),
        )


@lru_cache(maxsize=2)
def _kinds_on(edition: Edition, project: Project) -> tuple[ActionKind, ...]:
    return tuple(dict.fromkeys(each.case.kind for each in building_cases(edition, project).entries))
