"""How each sheet of snow lies on the building. Its cases are alternatives to the roof's own."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import count, takewhile

from carichi.actions.common.sheet_loads import is_among
from carichi.actions.common.worksheet import Applying, Laid, Laying
from carichi.actions.snow.drifts import building_drifts
from carichi.actions.snow.lying import FALLS_TO, Ordinates, SnowyRoof
from carichi.actions.snow.worksheets import quantities as q
from carichi.errors import InputError
from carichi.geometry.roof import is_level
from carichi.i18n import Text, _
from carichi.loads.model import ROOFS, Load, ModelCase, Reach, profile
from carichi.project.model import Project
from carichi.project.roof import Side
from carichi.project.sheets import Sheet
from carichi.trace import Finding, Number, Status, Step, evaluate

STRIP = 0.2
"""The width, in m, over which a line load at the eaves is spread."""

_MOST_SPANS = 50
_AT_EAVES = q.load("q_eaves", "q_e", _("Load on the strip at the eaves"))
_BARE = Step(q.load("q_bare", "q_0", _("No snow")), 0.0)
_SIDES = {
    Side.BACK: _("the back"),
    Side.FRONT: _("the front"),
    Side.LEFT: _("the left end"),
    Side.RIGHT: _("the right end"),
}


def wall_side(project: Project, sheet: Sheet) -> Side:
    """Where a drift's wall is: until a side is chosen, where the building has one."""
    return sheet.side or next((each.side for each in project.building.neighbours), Side.BACK)


class _Roof(SnowyRoof):
    def __init__(self, applying: Applying, reach: Reach) -> None:
        super().__init__(applying.edition, applying.project)
        self._applying, self._reach = applying, reach
        self.sheet, self.found, self.title = applying.sheet, applying.found, applying.title

    def case(self, suffix: str = "", part: Text | None = None) -> ModelCase:
        name = _("{first}, {second}", first=self.title, second=part) if part else self.title
        return self.new_case(self._applying.key + suffix, name, self._reach)

    def raised(self, *keys: str) -> Step:
        return self.no_lighter(*map(self.found.step, keys))

    def along(self, case: ModelCase, side: Side, ordinates: Ordinates) -> Iterator[Load]:
        return profile(case, self.geometry.plan, side, ordinates)

    def at_edges(self, sides: Sequence[Side], peak: Step, level: Step, reach: float) -> list[Load]:
        """Falling from each side over the `reach`. Opposite sides make one case."""
        loads = list[Load]()
        for case, (side, *opposite) in self.by_axis(sides):
            ordinates: Ordinates = (0, peak), (reach, level)
            if opposite:
                ordinates = self.from_both_sides(side, peak, level, reach)
            loads += self.along(case, side, ordinates)
        return loads

    def by_axis(self, sides: Sequence[Side]) -> Iterator[tuple[ModelCase, list[Side]]]:
        groups = [
            ("Y", _("front and back"), [each for each in (Side.FRONT, Side.BACK) if each in sides]),
            ("X", _("ends"), [each for each in (Side.LEFT, Side.RIGHT) if each in sides]),
        ]
        groups = [group for group in groups if group[2]]
        for suffix, name, group in groups:
            yield self.case(suffix, name) if len(groups) > 1 else self.case(), group

    def laid(self, loads: Iterable[Load], how: Text, *doubts: Text) -> Laid:
        loads = tuple(loads)
        drifts = building_drifts(self._applying.edition, self.project)
        own = (load for drift in drifts for load in drift.contribution.loads)
        lightest = min(each.value for each in self.slopes)
        is_plain = all(abs(each.value.value - lightest) < 1e-9 and not each.ramp for each in loads)
        return Laid(loads, how, doubts, is_plain or is_among(loads, own))


def _laying(
    prefix: str,
    lay: Callable[[_Roof], Laid],
    reach: Reach = Reach.STRUCTURE,
    usual_side: Callable[[Applying], Side | Text | None] = lambda _applying: None,
) -> Laying:
    return Laying(
        prefix,
        lambda applying: lay(_Roof(applying, reach)),
        lambda applying: _Roof(applying, reach).case(),
        usual_side,
    )


def _drift(roof: _Roof) -> Laid:
    side, length = wall_side(roof.project, roof.sheet), roof.found.step("ls").value
    loads = roof.at_edges([side], roof.raised("q2"), roof.raised("q1"), length)
    how = _("A case of snow, with its peak all along {side} of the plan.", side=_SIDES[side])
    return roof.laid(loads, how, *roof.sliding(side, roof.title))


def _is_parapet(applying: Applying | _Roof) -> bool:
    return bool(applying.found["obstacle"].content != "projection")


def _projection(roof: _Roof) -> Laid:
    peak, side = roof.raised("q2"), roof.sheet.side
    if roof.found["obstacle"].error:
        raise roof.found["obstacle"].error
    if not _is_parapet(roof):
        anywhere = _(
            "A local case of snow, for members only. The place of the projection is not known, "
            "so every member of the roof takes the peak."
        )
        return roof.laid([Load(roof.case(), ROOFS, peak)], anywhere)
    length = roof.found.step("ls").value
    loads = roof.at_edges([side] if side else [*Side], peak, roof.raised("q1"), length)
    how = _(
        "A local case of snow, for members only, with its peak along {side} of the plan.",
        side=_SIDES[side] if side else _("every side"),
    )
    return roof.laid(loads, how)


def _has_valleys(project: Project) -> bool:
    roof = project.building.roof
    try:
        return roof.form.has_valleys and not is_level(roof)
    except InputError:
        return True


def _valley(roof: _Roof) -> Laid:
    found, plan = roof.found, roof.geometry.plan
    slopes = [each.key for each in found if each.key.startswith("q_mu")]
    if "q_valley" not in found:
        return _evenly(roof, *slopes)
    ridge, valley = roof.raised("q_ridge", *slopes), roof.raised("q_valley", *slopes)
    side = roof.sheet.side or Side.FRONT
    how = _(
        "A case of snow, with a valley along {side} of the plan and another after each span.",
        side=_SIDES[side],
    )
    span = found.step("span").value
    if plan is None or plan[side.axis] > _MOST_SPANS * span:
        anywhere = _("The valleys cannot be placed on the plan, so all the roof takes their load.")
        return roof.laid([Load(roof.case(), ROOFS, valley)], anywhere)
    if _has_valleys(roof.project):
        side, how = Side.FRONT, _("A case of snow, with its peaks in the valleys of the roof.")
        ordinates = [*roof.in_valleys(ridge, valley)]
    else:
        rising, depth = found.step("width_2" if side.is_far else "width_1").value, plan[side.axis]
        ordinates = []
        for start in takewhile(lambda at: at < depth - 1e-6, count(0.0, span)):
            ordinates += [(start, valley), (start + rising, ridge)]
        if ordinates[-2][0] + span > depth + 1e-6:
            ordinates.append((ordinates[-2][0] + span, valley))
    return roof.laid(roof.along(roof.case(), side, ordinates), how)


def _cylindrical(roof: _Roof) -> Laid:
    found, side = roof.found, roof.sheet.side or Side.FRONT
    span, loaded = found.step("span").value, found.step("ls").value
    peak, lesser, start = found.step("q3"), found.step("q3_lesser"), (span - loaded) / 2
    loads, plan = [Load(roof.case("A", q.case("I")), ROOFS, roof.raised("q1"))], roof.geometry.plan
    for suffix, numeral, near, far in (("B", "II", lesser, peak), ("C", "III", peak, lesser)):
        quarters = enumerate((_BARE, near, _BARE, far, _BARE))
        ordinates = [(start + loaded * number / 4, value) for number, value in quarters]
        ordinates = [(0, _BARE), *ordinates, (span, _BARE), (span, roof.undrifted)]
        loads += roof.along(roof.case(suffix, q.case(numeral)), side, ordinates)
    how = _(
        "Three cases of snow, on a vault that springs from {side} of the plan. Beyond its span "
        "lies the roof's own snow.",
        side=_SIDES[side],
    )
    if plan and abs(plan[side.axis] - span) > 0.01:
        differs = _(
            "{name}: its span is not that of the building. One vault is laid, from {side} of the "
            "plan.",
            name=roof.title,
            side=_SIDES[side],
        )
        return roof.laid(loads, how, differs)
    return roof.laid(loads, how)


def _evenly(roof: _Roof, *keys: str) -> Laid:
    how = _("A case of snow, spread evenly over the whole roof.")
    return roof.laid([Load(roof.case(), ROOFS, roof.raised(*keys))], how)


def _overhang(roof: _Roof) -> Laid:
    level, line, plan = roof.raised("qs"), roof.found.step("qse"), roof.geometry.plan
    strip = _(
        "{name}: its line load is laid as a strip {width} m wide at the eaves, on top of the "
        "roof's snow. The floor's analysis, and a member with no position, take that strip's load.",
        name=roof.title,
        width=STRIP,
    )
    edge = evaluate(
        _AT_EAVES,
        line.clause,
        lambda: Finding(level + line / Number(STRIP), status=Status.DERIVED),
    )
    side = roof.sheet.side
    loads: list[Load] = []
    for case, (first, *opposite) in roof.by_axis(
        [side] if side else FALLS_TO[roof.shape.form] or [*Side]
    ):
        ordinates = [(0.0, edge), (STRIP, edge), (STRIP, level)]
        if opposite and plan:
            ordinates += [(plan[first.axis] - STRIP, level), (plan[first.axis] - STRIP, edge)]
        loads += roof.along(case, first, ordinates)
    how = _(
        "A local case of snow, for members only, with its peak along {side} of the plan.",
        side=_SIDES[side] if side else _("all the eaves"),
    )
    return roof.laid(loads, how, strip)


DRIFT = _laying("SD", _drift, usual_side=lambda each: wall_side(each.project, each.sheet))
PROJECTION = _laying(
    "SP", _projection, Reach.MEMBERS, lambda each: _("Every side") if _is_parapet(each) else None
)
VALLEY = _laying(
    "SV", _valley, usual_side=lambda each: None if _has_valleys(each.project) else Side.FRONT
)
CYLINDRICAL = _laying("SC", _cylindrical, usual_side=lambda _each: Side.FRONT)
LARGE_ROOF = _laying("SL", lambda roof: _evenly(roof, "qs"))
LAYER = _laying("SM", lambda roof: _evenly(roof, "layer"))
OVERHANG = _laying("SO", _overhang, Reach.MEMBERS, lambda _each: _("All the eaves"))
