"""C3.3.8.2: canopies. Forces are normal to the slopes, and positive downwards."""

from dataclasses import dataclass
from functools import partial
from itertools import pairwise, product
from string import ascii_uppercase

from carichi.actions.common.rulebook import Rulebook
from carichi.actions.common.worksheet import Working
from carichi.actions.wind.open_roof.sheet import canopy_worksheet
from carichi.actions.wind.sketches.canopy import Case, cases_sketch
from carichi.actions.wind.worksheets import quantities as q
from carichi.actions.wind.worksheets.canopy import Canopy, Form, grazed
from carichi.actions.wind.worksheets.site_wind import SiteWind
from carichi.i18n import Language, Text, _
from carichi.project.building import BLOCKAGE
from carichi.project.inputs import Inputs
from carichi.project.model import Project
from carichi.trace import (
    Finding,
    Limits,
    Quantity,
    Result,
    SafeSide,
    Status,
    Step,
    Term,
    cos,
    evaluate,
    fixed,
    rule,
    sin,
)
from carichi.trace.exhibits import Drawing, Exhibit, Table

_CLAUSE = "C3.3.8.2"
_ONE, _TWO, _MANY = "Tab. C3.3.XV", "Tab. C3.3.XVI", "Tab. C3.3.XVII"
BLOCKED = -1.4

# fmt: off
_BAYS = (  # Tab. C3.3.XVII
    #                 cF > 0  cF < 0
    (_("First bay"),  1.0,    0.8),
    (_("Second bay"), 0.9,    0.7),
    (_("Other bays"), 0.7,    0.7),
)
# fmt: on

BAYS = Quantity("bays", "n", _("Number of bays"), "", 0, Limits(1, 50, whole=True))
FREE = Quantity("c_free", "c_F,0", _("Force coefficient upwards, with no blockage"), "", 3)
C_DOWN = Quantity(
    "c_down", "c_F+", _("Force coefficient downwards"), "", 3, Limits(0, 5), SafeSide.GREATER
)
C_UP = Quantity(
    "c_up", "c_F−", _("Force coefficient upwards"), "", 3, Limits(-5, 0), SafeSide.GREATER
)
P_DOWN = Quantity("p_down", "p_+", _("Net pressure downwards"), "kN/m²", 3)
P_UP = Quantity("p_up", "p_−", _("Net pressure upwards"), "kN/m²", 3)
F_DOWN = Quantity("force_down", "F_+", _("Force on a slope, downwards"), "kN")
F_UP = Quantity("force_up", "F_−", _("Force on a slope, upwards"), "kN")
SHARE = Quantity("position", "e/d", _("Position of the force on the slope"), "", 2, Limits(0, 1))
VERTICAL = Quantity("vertical", "R_z", _("Vertical resultant"), "kN")
HORIZONTAL = Quantity("horizontal", "R_x", _("Resultant along the wind"), "kN")


@rule(C_DOWN, _ONE)
def downwards(form: Form, pitch: Step) -> Finding[Term]:
    beyond = _(
        "The tables state no range of pitch, but the Eurocode data behind them stop at 30°, and "
        "at 20° for a valley. These coefficients are extrapolated."
    )
    warnings = (beyond,) if pitch.value > (20 if form is Form.VALLEY else 30) else ()
    if form is Form.SINGLE:
        return Finding(0.2 + pitch / 30, warnings=warnings)
    return Finding(0.2 + 0.7 * pitch / 30, warnings=warnings, clause=_TWO)


@rule(FREE, _ONE)
def upwards_if_free(form: Form, pitch: Step) -> Finding[Term]:
    """The table counts a valley's pitch as negative; here it is its size."""
    if form is Form.SINGLE:
        return Finding(-0.5 - 1.3 * pitch / 30)
    if form is Form.RIDGE:
        return Finding(-0.5 - 0.2 * pitch / 10, clause=_TWO)
    return Finding(-0.5 - 0.1 * pitch / 10, clause=_TWO)


def upwards(free: Term, blockage: Step) -> Term:
    return (1 - blockage) * free + blockage * BLOCKED


@dataclass(frozen=True)
class _Layout:
    name: Text
    loaded: tuple[bool, ...]
    from_left: bool = True


_SINGLE = (
    _Layout(_("wind from the low edge"), (True,)),
    _Layout(_("wind from the high edge"), (True,), from_left=False),
)
_DOUBLE = (
    _Layout(_("both slopes"), (True, True)),
    _Layout(_("windward slope"), (True, False)),
    _Layout(_("leeward slope"), (False, True)),
)


@dataclass(frozen=True)
class _Load:
    c: Step
    p: Step
    force: Step

    @property
    def steps(self) -> tuple[Step, Step, Step]:
        return self.c, self.p, self.force


def _load(wind: SiteWind, area: Step, c: Step, pressure: Quantity, force: Quantity) -> _Load:
    p = wind.pressure(pressure, c)
    return _Load(c, p, evaluate(force, _CLAUSE, lambda: p * area))


def _work(edition: Rulebook, project: Project, inputs: Inputs) -> Working:
    canopy = Canopy.read(inputs)
    blocked = _("Share of the section under the roof that goods or vehicles close: 0 to 1.")
    blockage = inputs.number(BLOCKAGE, 0, blocked)
    area = canopy.slope_area()
    wind, (finish, *friction) = grazed(edition, project, inputs, canopy, area)
    if canopy.form.error:
        blank = [Step(each, error=canopy.form.error) for each in (P_DOWN, P_UP, F_DOWN, F_UP)]
        return Working([*canopy.given, blockage, finish, *blank], blank)

    free = upwards_if_free(canopy.form.value, canopy.pitch)
    c_down = inputs.override(downwards(canopy.form.value, canopy.pitch), q.FROM_TESTS)
    c_up = evaluate(C_UP, free.clause, lambda: upwards(free, blockage))
    c_up = inputs.override(c_up, _("Downwind of the greatest obstruction the blockage is 0."))
    if blockage.content and not free.error and free.value < BLOCKED:
        c_up = c_up.warning(
            _(
                "At this pitch the uplift is greater with no blockage: [[check that too|that case "
                "is to be checked too]]."
            )
        )
    down, up = _load(wind, area, c_down, P_DOWN, F_DOWN), _load(wind, area, c_up, P_UP, F_UP)
    share = _position(canopy, inputs)
    along = _along_the_eaves(wind, area, blockage)
    given: list[Result] = [*canopy.given, blockage]
    worked = [area, *down.steps, free, *up.steps, share]
    worked += [step for load in along for step in load.steps]
    exhibits: list[Exhibit] = [
        canopy.drawing(blockage=blockage),
        *_cases(canopy, down.force, up.force, share),
        _directions(down, up, *along),
    ]
    if not canopy.is_single:
        bays = inputs.number(
            BAYS, 1, _("Equal bays side by side, each with two slopes."), harmless=True
        )
        given.append(bays)
        if not bays.error and bays.value > 1:
            table, steps = _bays(int(bays.value), down, up)
            worked += steps
            exhibits.append(table)
    answers = [down.p, up.p, down.force, up.force, friction[-1]]
    return Working([*given, finish, *wind.results, *worked, *friction], answers, exhibits)


def _position(canopy: Canopy, inputs: Inputs) -> Step:
    note = _("As in EN 1991-1-4[[: the figure of the circular was not available]].")
    usual = fixed(SHARE, 0.25 if canopy.is_single else 0.5, _CLAUSE, Status.UNCONFIRMED, note)
    return inputs.override(usual, _("As a share of the slope, from its windward edge."))


def _along_the_eaves(wind: SiteWind, area: Step, blockage: Step) -> tuple[_Load, _Load]:
    """Each slope counts as a flat canopy of one slope."""

    def own(quantity: Quantity) -> Quantity:
        label = _("{name}, wind along the eaves", name=quantity.label)
        return quantity.indexed(f"{quantity.key}_along", "l", label)

    flat = _("Each slope counts as a flat canopy.")
    down = fixed(own(C_DOWN), 0.2, _ONE, note=flat)
    up = evaluate(own(C_UP), _ONE, lambda: upwards(-0.5, blockage))
    return (
        _load(wind, area, down, own(P_DOWN), own(F_DOWN)),
        _load(wind, area, up, own(P_UP), own(F_UP)),
    )


def _directions(*loads: _Load) -> Table:
    names = (
        _("Across the eaves, down"),
        _("Across the eaves, up"),
        _("Along the eaves, down"),
        _("Along the eaves, up"),
    )
    rows: list[q.Row] = [(name, *load.steps) for name, load in zip(names, loads, strict=True)]
    heads = (_("Wind"), Quantity("c", "c_F", C_DOWN.label), q.PRESSURE, q.FORCE)
    return Table(_("On each slope"), heads, rows)


def _cases(canopy: Canopy, down: Step, up: Step, share: Step) -> list[Exhibit]:
    """With the wind across the eaves: from each side on one slope; on both or on either of two."""
    layouts = product(_SINGLE if canopy.is_single else _DOUBLE, (down, up))
    cases = [(letter, *each) for letter, each in zip(ascii_uppercase, layouts, strict=False)]

    def draw(language: Language) -> str:
        drawn = [
            Case(letter, force, layout.loaded, share.value, layout.from_left)
            for letter, layout, force in cases
        ]
        return cases_sketch(canopy.profile, drawn, language)

    rows = [_resultants(canopy, *case) for case in cases]
    title = _("Resultants of the cases, positive downwards and along the wind")
    return [
        Drawing(_("Load cases, forces in kN"), draw),
        Table(title, [_("Case"), VERTICAL, HORIZONTAL], rows),
    ]


def _resultants(canopy: Canopy, letter: str, layout: _Layout, force: Step) -> q.Row:
    def vertical() -> Term:
        return sum(layout.loaded) * force * cos(canopy.pitch)

    def horizontal() -> Term:
        # Pressed down, a slope that climbs along the wind is pushed along it.
        slopes = zip(layout.loaded, pairwise(canopy.profile), strict=True)
        climb = sum(right - left for is_loaded, (left, right) in slopes if is_loaded)
        return (climb if layout.from_left else -climb) * force * sin(canopy.pitch)

    return [
        _("{first}: {second}", first=letter, second=layout.name),
        *(
            evaluate(quantity.indexed(f"{quantity.key}_{letter}", letter), _CLAUSE, formula)
            for quantity, formula in ((VERTICAL, vertical), (HORIZONTAL, horizontal))
        ),
    ]


def _bays(count: int, down: _Load, up: _Load) -> tuple[Table, list[Step]]:
    def reduced(number: int, name: Text, factor: float, step: Step) -> Step:
        label = _("{first}: {second}", first=name, second=step.quantity.label)
        quantity = step.quantity.indexed(f"{step.key}_bay_{number}", str(number), label)
        return evaluate(quantity, _MANY, lambda: factor * step)

    rows: list[q.Row] = []
    steps = []
    for number, (name, pressed, lifted) in enumerate(_BAYS[:count], 1):
        of_bay = partial(reduced, number, name)
        cells = [of_bay(pressed, down.p), of_bay(lifted, up.p)]
        cells += [of_bay(pressed, down.force), of_bay(lifted, up.force)]
        rows.append((name, *cells))
        steps += cells
    title = _("Bays, counted from each end in turn")
    return Table(title, ["", P_DOWN, P_UP, F_DOWN, F_UP], rows), steps


WORKSHEET = canopy_worksheet(_work)
