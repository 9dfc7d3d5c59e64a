"""What the chapters share."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from carichi.actions.common.sheet_loads import standing
from carichi.actions.common.worksheet import Worked, offered, sheet_titles, worked_sheets
from carichi.editions.edition import Edition
from carichi.i18n import Text, _
from carichi.loads.combination import Combination
from carichi.loads.rules import LoadRules
from carichi.project.load_cases import ActionKind
from carichi.project.model import Project
from carichi.project.report import Depth
from carichi.project.sheets import Subject
from carichi.report.document.content import Answers, Block, Caution, Facts, Governing, Part, Working
from carichi.report.document.governing import is_worked, operands
from carichi.trace import Calculation, Result, Status, Step
from carichi.trace.exhibits import Table
from carichi.trace.expression import Operation
from carichi.trace.question import Asking

Row = list[Result | Text | str]
_SERVING = {"seismic": "seismic_mass", "temperature": "thermal_zone"}


def present(calculation: Calculation, *keys: str) -> list[Result]:
    """Those of the results that this edition has."""
    return [calculation[key] for key in keys if key in calculation]


def sets_aside(project: Project, chapter: str) -> bool:
    """Whether that action does not concern the job: paper then says nothing of it."""
    return chapter in project.report.omitted


def without_aside(project: Project, part: Part) -> Part:
    """Its appendix, less the steps that serve only an action that is set aside."""
    keys = {key for chapter, key in _SERVING.items() if sets_aside(project, chapter)}
    if not keys or project.report.depth is not Depth.FULL:
        return part

    def serves(cell: object) -> bool:
        return isinstance(cell, Result) and cell.key in keys

    def kept(block: Block) -> Block:
        if isinstance(block, Facts | Working):
            return replace(block, results=[each for each in block.results if not serves(each)])
        if isinstance(block, Table):
            return replace(block, rows=[row for row in block.rows if not any(map(serves, row))])
        return block

    return replace(part, appendix=[*map(kept, part.in_appendix())])


def wanted_kinds(rules: LoadRules, project: Project) -> list[Combination]:
    """The kinds of combination that concern the job."""
    if not sets_aside(project, "seismic"):
        return [*rules.combinations]
    return [
        kind
        for kind in rules.combinations
        if kind is not rules.masses and kind.exceptional is not ActionKind.SEISMIC
    ]


def inputs_of(results: Iterable[Result], apart: Iterable[object] = ()) -> list[Result]:
    """Those that are entered, chosen or read from a table, but for those printed `apart`."""
    others = {(each.key, each.content) for each in apart if isinstance(each, Result)}
    return [x for x in results if not is_worked(x) and (x.key, x.content) not in others]


def is_told(result: Result) -> bool:
    """A switch that nobody has turned says nothing of the job."""
    is_switch = result.question and result.question.asking is Asking.SWITCH
    return not is_switch or result.status in (Status.USER, Status.UNCONFIRMED)


def cells_of(tables: Iterable[Table]) -> list[Result]:
    cells = (cell for table in tables for row in table.rows for cell in row)
    return [each for each in cells if isinstance(each, Result)]


def greatest(cells: Iterable[object]) -> list[Result]:
    """The greatest number in size, if there is any."""
    steps = [each for each in cells if isinstance(each, Step) and not each.error]
    return [max(steps, key=lambda each: abs(each.value))] if steps else []


def force_in(warning: Text) -> float:
    """That which it names, if any."""
    force = dict(warning.arguments).get("force")
    return force if isinstance(force, float) else 0


def whose(owner: Text | str, result: Result) -> Result:
    """With a label that says what it belongs to."""
    label = _("{label}: {cause}", label=owner, cause=result.quantity.label)
    return replace(result, quantity=replace(result.quantity, label=label))


def tables_of(worked: Worked) -> list[Table]:
    return [each for each in worked.exhibits if isinstance(each, Table)]


def worked_part(
    key: str, worked: Worked, *prose: Text, known: Sequence[Result] = (), is_drawn: bool = True
) -> Part:
    """The relazione has its inputs, first drawing, answers and tables. With no answers, the
    greatest value of each table is worked out.
    """
    working = Working(worked.calculation.results, known=tuple(known))
    tables = tables_of(worked)
    cells = cells_of(tables)
    worst = (greatest(row[-1] for row in table.rows) for table in tables)
    results = worked.answers or [each for found in worst for each in found]
    results = [*_tabled_under(results, {(x.key, x.content) for x in cells}), *results]
    drawings = (each for each in worked.exhibits if is_drawn and not isinstance(each, Table))
    given = inputs_of(worked.calculation, [*known, *cells])
    return Part(
        key,
        worked.title,
        [*prose, Answers(worked.answers), *worked.exhibits, working],
        brief=[*prose, Governing(results, given, next(drawings, None)), *tables],
    )


def _tabled_under(results: Iterable[Result], cells: set[tuple[str, object]]) -> Iterator[Step]:
    """The steps behind them that a table gives with no formula."""
    for result in results:
        for step in operands(result.formula) if isinstance(result, Step) else ():
            if (step.key, step.content) in cells and isinstance(step.formula, Operation):
                yield from _tabled_under([step], cells)
                yield step


def sheet_parts(
    edition: Edition, project: Project, subject: Subject, known: Sequence[Result] = ()
) -> Iterator[Part]:
    """A part for each of the project's sheets on a subject. They all start from the `known`."""
    places = sheet_titles(edition, project, subject)
    sheets = zip(places, worked_sheets(edition, project, subject), strict=True)
    for number, (index, worked) in enumerate(sheets, 1):
        stands = standing(edition, project, subject, index)
        notes = [stands.note] if stands.note else []
        part = worked_part(f"{subject}.sheet{number}", worked, *notes, known=known)
        cautions = [*map(Caution, stands.warnings)]
        yield replace(part, blocks=[*cautions, *part.blocks], brief=[*part.in_brief(), *cautions])
    kinds = offered(edition, subject)
    if count := sum(sheet.kind not in kinds for sheet in project.sheets.of(subject)):
        aside = _(
            "Calculations of the project that are left out, because {edition} has no rule for "
            "them: {count}.",
            edition=edition.title,
            count=count,
        )
        yield Part(subject, None, [Caution(aside)])
