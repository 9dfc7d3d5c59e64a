"""The table and the chart of the three states."""

from collections.abc import Iterator, Sequence
from functools import partial

from carichi.drawing.svg import ACCENT, INK, MUTED, Sketch, shortened, text_width
from carichi.editions import IN_FORCE
from carichi.existing.states import Row, State, States
from carichi.i18n import Language, Text, _, render
from carichi.structure.plan.carried import Role
from carichi.trace import Result
from carichi.trace.exhibits import Drawing, Table

TITLE = _("As built and as proposed")
OF_PLAN = _("Every member of the plan")

_COLOURS = {State.ORIGINAL: "#e0a24a", State.BUILT: "#9aa7b8", State.PROPOSED: ACCENT}
_WIDTH, _LONGEST, _BAR, _LINE, _MOST_CHARTED = 420, 416, 5, 17, 7


def main_rows(states: States, drawn: Sequence[Row]) -> list[Row]:
    """Of a plan, the column, the wall, the beam and the footing whose load grows most."""
    groups = ([row for row in drawn if row.role is role] for role in Role)
    worst = [max(rows, key=_weight) for rows in groups if rows]
    return [*states.floors, *states.members, *worst, *states.whole]


def _weight(row: Row) -> tuple[float, float]:
    load = row.loads.get(State.PROPOSED)
    return round(row.rise, 6), (load.content or 0) if load else 0


def basis(states: States) -> Text:
    text = _(
        "Gravity loads with snow, unfactored. As built and as proposed follow {edition}. A member "
        "is given where its load grows most.",
        edition=IN_FORCE.title,
    )
    if states.original is None:
        return text
    then = _(
        "The original design is the building as it stands, under {edition}: nothing new enters it.",
        edition=states.original.title,
    )
    return _("{first} {second}", first=text, second=then)


def _shown(states: States) -> list[State]:
    return [each for each in states.models if states.has_marks or each is not State.PROPOSED]


def states_table(states: States, rows: Sequence[Row], title: Text = TITLE) -> Table:
    shown = _shown(states)
    ratios = {
        State.BUILT: _("As built / original"),
        State.PROPOSED: _("Proposed / original"),
    }
    over = [each for each in shown[1:] if states.original]

    def cells(row: Row) -> Iterator[Result | Text | str]:
        unit = next((step.unit for step in row.loads.values()), "")
        yield _("{name} ({unit})", name=row.title, unit=unit) if unit else row.title
        yield from (row.steps.get(state, "—") for state in shown)
        yield from (row.ratio(state) or "" for state in over)
        yield from [row.growth or ""] if states.has_marks else []

    heads: list[Text | str] = [_("Load on"), *(each.label for each in shown)]
    heads += [ratios[each] for each in over]
    heads += [_("Works, %")] if states.has_marks else []
    return Table(title, heads, [[*cells(row)] for row in rows])


def states_chart(states: States, rows: Sequence[Row]) -> Drawing:
    """The whole building, and what grows most."""
    parts = sorted((x for x in rows if x not in states.whole), key=lambda x: -round(x.rise, 6))
    kept = [*parts[: _MOST_CHARTED - len(states.whole)], *states.whole]
    charted = [row for row in rows if row in kept]
    return Drawing(_("The states side by side"), partial(_bars, _shown(states), charted))


def _bars(shown: list[State], rows: list[Row], language: Language) -> str:
    """Each row has its own scale, from zero: it is the states that are compared."""
    group, head = _LINE + 8 + len(shown) * (_BAR + 1), _LINE + 4
    title = _("The states side by side").render(language)
    sketch = Sketch(_WIDTH, head + len(rows) * group, title)
    x, y = 1.0, 13
    for state in shown:
        name = render(state.label, language)
        sketch.box(x, y - 9, 10, 10, _COLOURS[state], _COLOURS[state])
        sketch.text(x + 15, y, name, "start", MUTED)
        x += 26 + text_width(name)
    for index, row in enumerate(rows):
        top = head + index * group + _LINE - 3
        sketch.text(0, top, shortened(row.title.render(language), _WIDTH - 70), "start", INK)
        if State.PROPOSED in shown and row.growth and not row.growth.error:
            sign = "+" if row.growth.value > 0 else ""
            growth = f"{sign}{row.growth.format(language)} %"
            sketch.text(_WIDTH, top, growth, "end", ACCENT, bold=True)
        values = {state: max(step.content or 0, 0) for state, step in row.loads.items()}
        for line, state in enumerate(shown):
            if value := values.get(state):
                length, fill = _LONGEST * value / max(values.values()), _COLOURS[state]
                sketch.box(1, top + 5 + line * (_BAR + 1), length, _BAR - 1, fill, fill)
    return sketch.svg()
