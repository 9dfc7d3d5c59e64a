"""Tables and a chart of a building under every edition, and before and after a change."""

from dataclasses import replace
from functools import partial

from carichi.drawing.svg import ACCENT, INK, MUTED, SURFACE, Sketch, shortened
from carichi.editions import EDITIONS, IN_FORCE
from carichi.editions.edition import Edition
from carichi.existing.as_built import as_built
from carichi.existing.editions import (
    Comparison,
    Item,
    Topical,
    at_usual_periods,
    item,
)
from carichi.i18n import Language, Text, _
from carichi.project.model import Project
from carichi.project.stacks import StackKind
from carichi.structure.floors import analyse
from carichi.trace import Result
from carichi.trace.exhibits import Drawing, Table

EVERY_EDITION = _("The building as it stands, under each edition")

_OLDEST_FIRST = tuple(reversed(EDITIONS.values()))
_RATIO = _("Today / original")

_WIDTH, _LEFT, _LONGEST, _BAR, _PITCH, _HEAD = 360, 78, 230, 12, 17, 30
_ORIGINAL = "#e0a24a"


def topic_table(comparison: Comparison, topic: Topical) -> Table:
    unit = next(iter(topic.items[0].steps.values())).unit
    heads: list[Text | str] = [unit, *(edition.title for edition in _OLDEST_FIRST)]
    rows: list[list[Result | Text | str]] = []
    for each in topic.items:
        rows.append([each.name, *(each.steps.get(edition.key, "") for edition in _OLDEST_FIRST)])
        if comparison.original:
            rows[-1].append(each.ratio or "")
    return Table(topic.title, [*heads, _RATIO] if comparison.original else heads, rows)


def changed_floors_table(project: Project, original: Edition) -> Table:
    """Each floor as it was designed, against what it becomes under today's code."""
    rows: list[list[Result | Text | str]] = []
    after = at_usual_periods(project)
    before = as_built(after)
    pairs = zip(before.stacks, after.stacks, strict=True)
    changed = (
        (old, new)
        for old, new in pairs
        if old != new and old.layers and StackKind.WALL not in (old.kind, new.kind)
    )
    for number, (old, new) in enumerate(changed, 1):
        then = analyse(original, before, old, wind=False)
        now = analyse(IN_FORCE, after, new, wind=False)
        for key, name, first, second in (
            ("qk", _("Imposed load"), then.analysis.step("qk"), now.analysis.step("qk")),
            ("service", _("Whole load, unfactored"), then.service, now.service),
        ):
            label = _("{label}: {cause}", label=old.title, cause=name)
            pair = item(
                f"change_{number}_{key}",
                label,
                {original.key: first, IN_FORCE.key: second},
                original,
            )
            rows.append([label, *pair.steps.values(), pair.ratio or ""])
    heads: list[Text | str] = [
        "kN/m²",
        _("Before, {edition}", edition=original.title),
        _("After, {edition}", edition=IN_FORCE.title),
        _RATIO,
    ]
    return Table(_("The floors that change"), heads, rows)


def comparison_chart(comparison: Comparison, floor: str | None) -> Drawing:
    """Snow, wind, and the loads of one floor, by its id."""
    items = [comparison.items["snow"], comparison.items["wind"]]
    for key, name in (
        ("qk", _("Imposed load")),
        ("service", _("Whole load, unfactored")),
        ("uls", _("Design load, ULS")),
    ):
        if each := comparison.items.get(f"{key}_{floor}"):
            items.append(replace(each, name=_("{first}, {second}", first=name, second=floor or "")))
    return Drawing(
        _("Loads under each edition, in kN/m²"), partial(_bars, items, comparison.original)
    )


def _bars(items: list[Item], original: Edition | None, language: Language) -> str:
    """Each load has its own scale: it is the editions that are compared."""
    group = _HEAD + len(_OLDEST_FIRST) * _PITCH
    sketch = Sketch(
        _WIDTH, len(items) * group, _("Loads under each edition, in kN/m²").render(language)
    )
    for index, each in enumerate(items):
        top = index * group + 20
        sketch.text(0, top, shortened(each.name.render(language), _WIDTH - 70), "start", bold=True)
        if each.ratio and not each.ratio.error:
            sketch.text(_WIDTH, top, f"× {each.ratio.format(language)}", "end", ACCENT, bold=True)
        longest = max((step.value for step in each.steps.values() if not step.error), default=0)
        for row, edition in enumerate(_OLDEST_FIRST):
            y, step = top + 7 + row * _PITCH, each.steps[edition.key]
            sketch.text(_LEFT - 6, y + _BAR - 1, edition.title, "end", MUTED)
            length = 0 if step.error or longest <= 0 else _LONGEST * max(step.value, 0) / longest
            fill = ACCENT if edition is IN_FORCE else _ORIGINAL if edition is original else SURFACE
            sketch.box(_LEFT, y, length, _BAR, fill, MUTED if fill == SURFACE else fill)
            label = "—" if step.error else step.format(language)
            sketch.text(_LEFT + length + 5, y + _BAR - 1, label, "start", INK)
    return sketch.svg()
