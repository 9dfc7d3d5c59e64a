"""What the report says of one beam, column or wall."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from carichi.i18n import Text, _, series
from carichi.loads.combination import stated_factors
from carichi.loads.rules import LoadRules
from carichi.report.chapters.parts import Row, greatest, inputs_of, present
from carichi.report.chapters.takedown.amounts import amounts_table, sizes_under
from carichi.report.document.content import Answers, Block, Governing, Working
from carichi.report.document.governing import is_worked, operands
from carichi.structure.model import LEFT_OUT
from carichi.structure.takedown.anchor import ANCHOR
from carichi.structure.takedown.beam import LINE_UNIT, Q_ULS, Q_ULS_MIN, R_ULS
from carichi.structure.takedown.exhibits import (
    beam_exhibits,
    headings_of,
    scope_notes,
    takedown_table,
)
from carichi.structure.takedown.heading import Reduced, cases_of
from carichi.structure.takedown.outcome import Line, Takedown
from carichi.structure.takedown.placing import PLACE
from carichi.structure.takedown.support import N_ULS, N_ULS_MIN
from carichi.trace import Result, Status, Step
from carichi.trace.exhibits import Drawing, Table

_ANCHORS = ("anchor", "anchor_head", "anchor_start", "anchor_end")
_MOST_HEADLINES = 6
_LEGEND = (
    *[_("line load q")] * 2,
    _("reaction R"),
    *[_("axial load N")] * 2,
    _("pull on the anchor T"),
)


def beam_blocks(rules: LoadRules, takedown: Takedown) -> list[Block]:
    loads = takedown.calculation
    ends = (f"{rules.ultimate.key}_{end}" for end in ("max", "max_continuity", "min"))
    return [
        _("Loads per metre of beam."),
        Answers([*takedown.lines[0].loads.values(), *present(loads, *ends, *_ANCHORS)]),
        *scope_notes(loads),
        *beam_exhibits(rules, takedown),
        Working(loads.results),
    ]


def support_blocks(rules: LoadRules, takedown: Takedown) -> list[Block]:
    loads, service = takedown.calculation, "N_allowable" if rules.allowable else "N_characteristic"
    keys = ("N_uls", "N_uls_continuity", service, "n_uls", "N_uls_min", *_ANCHORS)
    return [
        _("Axial load at the foot of the lowest storey, and then storey by storey."),
        Answers(present(loads, *keys)),
        *scope_notes(loads),
        takedown_table(_("At the foot of each storey"), takedown),
        Working(loads.results),
    ]


class Briefs:
    """The members in the relazione. A load is worked out only if it differs from the last in more
    than its unit load, and what holds for several members is said once.
    """

    def __init__(self, rules: LoadRules) -> None:
        self._rules = rules
        self._said: set[str] = set()
        self._last: list[Text] = []
        self._rows: list[Row] = []

    def beam(self, name: Text, takedown: Takedown, borne: Sequence[Text] = ()) -> list[Block]:
        found, worst = takedown.calculation, takedown.lines[0]
        ends = present(found, *(f"{self._rules.ultimate.key}_{end}" for end in ("max", "min")))
        reaction = max(takedown.reactions, key=_size, default=None)
        pull = greatest(present(found, *_ANCHORS))
        is_first = self._is_first("beam")
        shown = [*_unlike(worst.loads.values(), with_variable=is_first), *ends[:1]]
        if is_first:
            shown += [each for each in ends[1:] if (each.content or 0) < 0]
            if reaction and takedown.stations:
                shown += _uneven(reaction.loads.values())
        shown += present(found, f"{self._rules.ultimate.key}_max_continuity")
        given = self._inputs(takedown)
        given += inputs_of(sizes_under([worst]), given)
        widths = [each for each in found if each.key.startswith("tributary") and is_worked(each)]
        exhibits = beam_exhibits(self._rules, takedown)
        drawing = next((each for each in exhibits if isinstance(each, Drawing)), None)
        bearing = reaction.combined[0] if reaction else ""
        self._rows.append([name, *ends, bearing, "", "", pull[0] if pull else ""])
        return [
            *self._notes(takedown, *borne),
            Governing(shown, given, drawing, noted=widths),
            _beam_table(name, takedown, ends),
            Governing(pull if pull and self._is_first("anchor") else ()),
        ]

    def support(self, name: Text, takedown: Takedown, borne: Sequence[Text] = ()) -> list[Block]:
        found, lines = takedown.calculation, takedown.lines
        pull = greatest(present(found, *_ANCHORS))
        # What a storey only hands down is worked out where it enters.
        entering = {
            heading: load
            for line in lines
            for heading, load in line.loads.items()
            if not isinstance(load.formula, Step)
        }
        is_first = self._is_first("support")
        shown = [*_unlike(entering.values(), with_variable=is_first), found["N_uls"]]
        if is_first:
            shown += present(found, "N_allowable")
            shown += [each for each in present(found, "N_uls_min") if (each.content or 0) < 0]
        shown += present(found, "N_uls_continuity", "n_uls")
        foot = lines[-1].combined
        self._rows.append([name, "", "", "", foot[0], foot[-1], pull[0] if pull else ""])
        return [
            *self._notes(takedown, *borne),
            Governing((), self._inputs(takedown)),
            amounts_table(_("Tributary areas and lengths of {name}", name=name), lines),
            takedown_table(_("{name}, at the foot of each storey", name=name), takedown),
            Governing([*shown, *pull]),
        ]

    def table(self) -> Table:
        """Of the members so far, for the page of results. Of many, it has the heaviest."""
        heads = (Q_ULS, Q_ULS_MIN, R_ULS, N_ULS, N_ULS_MIN, ANCHOR)
        rows = self._rows
        if len(rows) > _MOST_HEADLINES:
            worst = {id(cell) for column in zip(*rows, strict=True) for cell in greatest(column)}
            rows = [row for row in rows if any(id(cell) in worst for cell in row)]
        used = [n for n in range(1, len(heads) + 1) if any(row[n] != "" for row in rows)]
        legend = series([*dict.fromkeys(_LEGEND[n - 1] for n in used)] or [""], ", ")
        return Table(
            _("Members at the ULS: {legend}", legend=legend),
            [_("Member"), *(heads[n - 1] for n in used)],
            [[row[0], *(row[n] for n in used)] for row in rows],
        )

    def _is_first(self, what: str) -> bool:
        is_first = what not in self._said
        self._said.add(what)
        return is_first

    def _notes(self, takedown: Takedown, *own: Text) -> list[Text]:
        """A note is repeated only after another has taken its place."""
        notes = scope_notes(takedown.calculation)
        fresh = [*own, *(each for each in notes if each not in self._last)]
        self._last = notes
        return [series(fresh, " ")] if fresh else []

    def _inputs(self, takedown: Takedown) -> list[Result]:
        """Amounts, the weights of sections and the factors of combination have their own place."""
        apart = ("floor_", "relief_", "beam_", "column_", "wall_S", PLACE.key, LEFT_OUT.key)
        loads = [x for line in (*takedown.lines, *takedown.reactions) for x in line.loads.values()]
        factors = stated_factors(self._rules.combinations, cases_of(takedown.lines[-1].loads))
        return [
            each
            for each in inputs_of(takedown.calculation, [*loads, *factors])
            if not each.key.startswith(apart) and (each.content or each.status is Status.USER)
        ]


def _beam_table(name: Text, takedown: Takedown, ends: Sequence[Result]) -> Table:
    """Its line loads, point loads and reactions together."""
    worst = takedown.lines[0]
    along = [each.line for each in takedown.stations]
    groups: list[tuple[Text, str, Iterable[Line]]] = [
        (_("line load"), LINE_UNIT, along),
        (_("point load"), "kN", (each.line for each in takedown.points)),
        (_("reaction"), "kN", _distinct(takedown.reactions)),
    ]
    headings = headings_of([worst, *takedown.reactions, *(each.line for each in takedown.points)])
    rows: list[Row] = []
    if not along:
        label = _("{name} ({unit})", name=_("Line load"), unit=LINE_UNIT)
        rows.append([label, *(worst.loads.get(each, "") for each in headings), *ends])
    for kind, unit, lines in groups:
        for line in lines:
            label = _("{label}: {cause}", label=line.name, cause=kind)
            rows.append(
                [
                    _("{name} ({unit})", name=label, unit=unit),
                    *(line.loads.get(each, "") for each in headings),
                    *(line.combined[0], line.combined[-1]),
                ]
            )
    heads = [each.quantity("", 0) for each in headings]
    title = _("{name}, action by action", name=name)
    return Table(title, ["", *heads, _("ULS, max"), _("ULS, min")], rows)


def _distinct(reactions: Sequence[Line]) -> Sequence[Line]:
    values = {
        tuple(round(x.content or 0, 6) for x in (*each.loads.values(), *each.combined))
        for each in reactions
    }
    return [replace(reactions[0], name=_("At each end"))] if len(values) == 1 else reactions


def _unlike(loads: Iterable[Step], *, with_variable: bool) -> list[Result]:
    """Of the loads that have the same sizes in their formulas, the first; and those that are
    uneven or reduced.
    """
    every = [*loads]
    firsts = {
        tuple(x.key for x in operands(each.formula) if x.unit in ("m", "m²")): each
        for each in reversed(every)
        if each.key.startswith(("G1", "G2"))
    }
    kept = [*firsts.values(), *_uneven(every), *(x for x in every if isinstance(x, Reduced))]
    if with_variable:
        kept += greatest(each for each in every if not each.key.startswith(("G1", "G2")))
    return [each for each in every if each in kept]


def _uneven(loads: Iterable[Step]) -> list[Result]:
    """The snow and the stronger wind, where they are more than one unit load on the member."""
    found = []
    for load in loads:
        named = [each for each in operands(load.formula) if each.unit == "kN/m²"]
        if len(named) > 1 or any(each.key.endswith("_strip") for each in named):
            found.append(load)
    snow = (each for each in found if each.key.startswith("snow"))
    return [*snow, *greatest(each for each in found if each.key.startswith("wind"))]


def _size(line: Line) -> float:
    return line.combined[0].content or 0
