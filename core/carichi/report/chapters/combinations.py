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
from carichi.project.load_cases import EFFECT, PSI0, PSI1, PSI2, CombinationChoices
from carichi.project.model import Project
from carichi.project.sheets import Subject
from carichi.report.chapters.parts import sheet_parts
from carichi.report.document.content import (
    Block,
    Bullets,
    Caution,
    ChapterKind,
    Missing,
    Part,
    Working,
)
from carichi.structure.case_exhibits import FULL_TABLE, USUAL_TABLE, cases_table
from carichi.structure.load_cases import BuildingCases, building_cases, listed_warnings
from carichi.trace import Quantity, Result
from carichi.trace.exhibits import Table
from carichi.trace.text import reference


def _write(edition: Edition, project: Project) -> Iterator[Part]:
    rules, choices = edition.loads(project), project.combinations
    opening = _(
        "The actions are combined so as to give the most unfavourable effects. A variable action "
        "is left out where it would relieve. The code provides for the following combinations:"
    )
    kinds = [
        _("{name} ({unit})", name=kind.name, unit=reference(kind.clause))
        for kind in rules.combinations
    ]
    yield Part("combine", None, [opening, Bullets(kinds)])
    if choices.cases:
        doubts = [*listed_warnings(edition, project)]
        doubts += lacking_warnings(rules, choices.cases)
        blocks = [*map(Caution, doubts), *_cases(rules, choices)]
        yield Part("combine", _("Load cases"), blocks)
        yield Part("factors", _("Factors of the combinations"), _factors(rules, choices))
    if project.building.storeys:
        model = _of_building(building_cases(edition, project))
        yield Part("building_factors", _("Load cases and combinations of the building"), model)
    yield from sheet_parts(edition, project, Subject.COMBINATIONS)


def _of_building(found: BuildingCases) -> list[Block]:
    choices = found.project.combinations
    blocks: list[Block] = [*map(Caution, found.warnings), cases_table(found)]
    blocks += [FULL_TABLE if choices.full else USUAL_TABLE, *_omitted(found.rules, choices)]
    try:
        blocks.append(found.matrix())
    except InputError as error:
        blocks.append(Missing(error.message))
    stated = [each for each in found.calculation if not each.error]
    return [*blocks, Working(stated)] if stated else blocks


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


CHAPTER = ChapterKind("combinations", _("Combinations"), _("Combinations of the actions"), _write)
