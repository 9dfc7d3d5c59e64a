"""The kinds of combination, and those of the project's load cases."""

from collections.abc import Iterator
from dataclasses import replace

from carichi.editions.edition import Edition
from carichi.errors import InputError
from carichi.i18n import Text, _
from carichi.loads.combination import stated_factors
from carichi.loads.exhibits import envelope_table
from carichi.loads.listed import combine_listed, lacking_warnings, listed_cases
from carichi.loads.matrix import matrix
from carichi.loads.rules import LoadRules
from carichi.project.load_cases import EFFECT, PSI0, PSI1, PSI2, ActionKind, CombinationChoices
from carichi.project.model import Project
from carichi.project.sheets import Subject
from carichi.report.chapters.combinations.tables import actions_table, kinds_table
from carichi.report.chapters.parts import cells_of, inputs_of, sets_aside, sheet_parts, wanted_kinds
from carichi.report.document.content import (
    Block,
    Bullets,
    Caution,
    ChapterKind,
    Governing,
    Missing,
    Part,
    Section,
    Working,
)
from carichi.structure.case_exhibits import FULL_TABLE, USUAL_TABLE, cases_table
from carichi.structure.load_cases import BuildingCases, building_cases, listed_warnings
from carichi.trace import Quantity, Result
from carichi.trace.exhibits import Table
from carichi.trace.text import reference as reference

_TYPED = "combinations.cases"


def _write(edition: Edition, project: Project) -> Iterator[Part]:
    rules, choices = edition.loads(project), project.combinations
    opening = _(
        "The actions are combined so as to give the most unfavourable effects. Each variable "
        "action leads in turn, and is left out where it would relieve."
    )
    found = building_cases(edition, project)
    wanted = _wanted(found)
    actions = {each.case.kind for each in wanted.entries} | {each.kind for each in choices.cases}
    kinds = [
        kind
        for kind in wanted_kinds(rules, project)
        if kind.exceptional is None or kind.exceptional in actions
    ]
    yield Part("combine", None, [opening, kinds_table(kinds, actions)])
    own = [_of_building(found, wanted)] if project.building.storeys else []
    yield from (Part(each.key, None, (), brief=each.brief) for each in own)
    if choices.cases:
        doubts = [*listed_warnings(edition, project)]
        doubts += lacking_warnings(rules, choices.cases)
        blocks = [*map(Caution, doubts), *_cases(rules, choices)]
        worst = (each for block in blocks if isinstance(block, Working) for each in block.results)
        shown = [each for each in worst if each.key == f"{rules.ultimate.key}_max"]
        brief: list[Block] = [*(x for x in blocks if isinstance(x, Table)), Governing(shown)]
        title = _("Load cases entered by the designer")
        yield Part("combine", title, blocks, brief=brief, section=_TYPED)
        title = _("Factors of the combinations")
        yield Part("factors", title, _factors(rules, choices), brief=(), section=_TYPED)
    title = _("Load cases and combinations of the building")
    yield from (replace(each, title=title, brief=()) for each in own)
    yield from sheet_parts(edition, project, Subject.COMBINATIONS)


def _wanted(found: BuildingCases) -> BuildingCases:
    """Without the actions that the job has set aside."""
    chapters = {ActionKind.TEMPERATURE: "temperature", ActionKind.SEISMIC: "seismic"}
    aside = {kind for kind, key in chapters.items() if sets_aside(found.project, key)}
    entries = tuple(each for each in found.entries if each.case.kind not in aside)
    if not aside:
        return found
    project, kinds = found.project, wanted_kinds(found.rules, found.project)
    unwanted = (kind.key for kind in found.rules.combinations if kind not in kinds)
    choices = replace(project.combinations, omitted=(*project.combinations.omitted, *unwanted))
    return replace(found, project=replace(project, combinations=choices), entries=entries)


def _of_building(found: BuildingCases, wanted: BuildingCases) -> Part:
    choices = found.project.combinations
    omitted = _omitted(found.rules, choices)
    stated = [each for each in found.calculation if not each.error]
    working: list[Block] = [Working(stated)] if stated else []
    scope = FULL_TABLE if choices.full else USUAL_TABLE
    blocks: list[Block] = [*map(Caution, found.warnings), cases_table(found), scope, *omitted]
    blocks += [_matrix(found), *working]
    table = actions_table(wanted)
    given = inputs_of(stated, cells_of([table]))
    if sets_aside(found.project, "seismic"):
        given = [each for each in given if each.key not in ("mass_share", "snow_share")]
    apart = _("The workbook has the factor of every load case in every combination.")
    return Part(
        "building_factors",
        None,
        blocks,
        brief=[table, Governing((), given), apart],
        appendix=None if wanted is found else [cases_table(wanted), _matrix(wanted), *working],
    )


def _matrix(found: BuildingCases) -> Block:
    try:
        return found.matrix()
    except InputError as error:
        return Missing(error.message)


def _omitted(rules: LoadRules, choices: CombinationChoices) -> list[Block]:
    names = [kind.name for kind in rules.combinations if kind.key in choices.omitted]
    return (
        [_("These kinds of combination are left out of the table:"), Bullets(names)]
        if names
        else []
    )


def _cases(rules: LoadRules, choices: CombinationChoices) -> list[Block]:
    cases = listed_cases(rules, choices.cases, choices.unit)
    has_effects = any(case.effect != "" for case in choices.cases)
    rows: list[list[Result | Text | str]] = [
        [case.name, case.kind.label, *(case.psi or [""] * 3), *[case.effect] * has_effects]
        for case in cases
    ]
    heads: list[Text | Quantity] = [_("Load case"), _("Kind of action"), PSI0, PSI1, PSI2]
    heads += [replace(EFFECT, symbol="", unit=choices.unit)] * has_effects
    table = Table(_("Load cases"), heads, rows)
    if not has_effects:
        factors = stated_factors(rules.combinations, cases)
        return [table, Working([*factors, *(each for case in cases for each in case.coefficients)])]
    combined = combine_listed(rules, choices.cases, choices.unit)
    envelope = envelope_table(rules.combinations, combined, choices.unit)
    return [table, replace(envelope, title=_("Envelope of the effects")), Working(combined.results)]


def _factors(rules: LoadRules, choices: CombinationChoices) -> list[Block]:
    blocks: list[Block] = [
        _("Each row is a combination, and gives the factor by which each load case is multiplied.")
    ]
    blocks += _omitted(rules, choices)
    if choices.brief:
        brief = _("A brief table can miss the governing row where some loads relieve others.")
        blocks.append(Caution(brief))
    try:
        return [*blocks, matrix(rules, choices)]
    except InputError as error:
        return [*blocks, Missing(error.message)]


CHAPTER = ChapterKind(
    "combinations",
    _("Combinations"),
    _("Combinations of the actions"),
    _write,
    sections=(Section(_TYPED, _("Load cases"), lambda project: bool(project.combinations.cases)),),
)
