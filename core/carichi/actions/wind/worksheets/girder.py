"""Solid and lattice girders, alone or in a row: one rule from 1978 to today."""

from dataclasses import dataclass
from functools import partial

from carichi.actions.common.citation import Citation
from carichi.actions.common.rulebook import Rulebook
from carichi.actions.common.worksheet import Working, Worksheet
from carichi.actions.wind.sketches.girder import girder_sketch
from carichi.actions.wind.worksheets import quantities as q
from carichi.actions.wind.worksheets.site_wind import SiteWind
from carichi.errors import InputError
from carichi.i18n import _
from carichi.project.inputs import Inputs
from carichi.project.model import Project
from carichi.project.sheets import Subject
from carichi.trace import Finding, Limits, Quantity, Step, Term, evaluate, total
from carichi.trace.exhibits import Drawing, Exhibit, Table

DEPTH = Quantity("depth", "h_t", _("Depth of the girder"), "m", 2, q.SIZE)
COUNT = Quantity("girders", "n", _("Number of girders"), "", 0, Limits(1, 20, whole=True))
SPACING = Quantity("spacing", "d", _("Distance between girders"), "m", 2, q.SIZE)
SOLID = Quantity("solid", "S_p", _("Solid area of a girder"), "m²")
CLOSE = Quantity("mu_close", "μ_0", _("Shielding of close girders"), "", 3, Limits(0, 1))
SHIELDING = Quantity("mu", "μ", _("Shielding at this distance"), "", 3)
LINE_LOAD = Quantity("line_load", "f", _("Load per metre"), "kN/m", 3)
TOTAL = Quantity("total", "F_tot", _("Force on all the girders"), "kN")

_DENSE = 0.8


@dataclass(frozen=True)
class GirderCitations:
    """`dense` is that of the coefficient's last branch, if it is not as sure as the others."""

    single: Citation
    several: Citation
    dense: Citation | None = None


def coefficient(phi: Step) -> Term:
    if phi.value < 0.3:
        return 2 - 4 * phi / 3
    return 1.6 if phi.value <= _DENSE else 2.4 - phi


def close_shielding(phi: Step) -> Term:
    return 1 - 1.2 * phi if phi.value <= 2 / 3 else 0.2


def shielding(close: Step, spacing: Step, depth: Step) -> Term | Finding[Term]:
    ratio = spacing / depth
    if ratio.value <= 2:
        return close
    if ratio.value >= 5:
        return Finding(1, _("At five depths or more, each girder counts as isolated."))
    return close + (1 - close) * (ratio - 2) / 3


def girder_worksheet(citations: GirderCitations) -> Worksheet:
    return Worksheet("girder", Subject.WIND, _("Girders and trusses"), partial(_work, citations))


def _work(
    citations: GirderCitations, edition: Rulebook, project: Project, inputs: Inputs
) -> Working:
    length = inputs.number(q.LENGTH, 20, _("Across the wind."))
    depth = inputs.number(DEPTH, 2, _("Of its outline."))
    top = inputs.number(q.TOP, 10, q.ABOVE_GROUND)
    phi = inputs.number(q.SOLIDITY, 0.25, _("Solid area over the outline; 1 for a solid web."))
    count = inputs.number(COUNT, 1, _("Equal and parallel, one behind the other."))
    wind = SiteWind(edition, project, inputs, top)

    def solid() -> Term:
        if depth.value > top.value:
            raise InputError(DEPTH.key, q.UNDERGROUND)
        return phi * length * depth

    citation, clause = citations.single, citations.single.clause
    if citations.dense and not phi.error and phi.value > _DENSE:
        citation = citations.dense
    c = inputs.override(citation.step(q.SHAPE, lambda: coefficient(phi)), q.FROM_TESTS)
    p, area = wind.pressure(q.PRESSURE, c), evaluate(SOLID, clause, solid)
    force = evaluate(q.FORCE, clause, lambda: p * area)
    line = evaluate(LINE_LOAD, clause, lambda: force / length)
    given, worked, answers = [length, depth, top, phi, count], [c, p, area, force, line], [force]
    exhibits: list[Exhibit] = []
    spacing = None
    if count.content != 1:
        spacing = inputs.number(SPACING, 4, _("From one girder to the next."))
        close = citations.several.step(CLOSE, lambda: close_shielding(phi))
        close = inputs.override(close, _("For girders no more than two depths apart."))
        mu = evaluate(SHIELDING, close.clause, partial(shielding, close, spacing, depth))
        rows = _row_of_girders(int(count.content or 0), mu, force, length)
        forces = [row[0] for row in rows]
        whole = evaluate(TOTAL, mu.clause, lambda: total(forces[: int(count.value)]))
        given.append(spacing)
        worked += [close, mu, *forces, whole]
        answers.append(whole)
        lines: list[q.Row] = [[str(number), *row] for number, row in enumerate(rows, 1)]
        if lines:
            title = _("Girders, from the windward one")
            exhibits.append(Table(title, [_("Girder"), q.FORCE, LINE_LOAD], lines))
    draw = partial(girder_sketch, length, depth, top, phi, count, spacing)
    exhibits.insert(0, Drawing(_("Elevation and section"), draw))
    return Working([*given, *wind.results, *worked], [*answers, line, p], exhibits)


def _row_of_girders(count: int, mu: Step, first: Step, length: Step) -> list[tuple[Step, Step]]:
    """The force and the load per metre of each."""

    def girder(number: int, before: Step) -> tuple[Step, Step]:
        label = _("Force on girder {number}", number=number)
        quantity = q.FORCE.indexed(f"force_{number}", str(number), label)
        force = evaluate(quantity, mu.clause, lambda: mu * before if number > 1 else before)
        line = LINE_LOAD.indexed(f"line_load_{number}", str(number))
        return force, evaluate(line, mu.clause, lambda: force / length)

    rows: list[tuple[Step, Step]] = []
    for number in range(1, count + 1):
        rows.append(girder(number, rows[-1][0] if rows else first))
    return rows
