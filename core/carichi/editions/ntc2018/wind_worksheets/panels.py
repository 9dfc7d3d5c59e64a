"""Free-standing walls, parapets and signs, for which the 2019 circular has no rule."""

from functools import partial

from carichi.actions.common.building_sizes import Sizes, from_sizes
from carichi.actions.common.citation import Citation, coefficient
from carichi.actions.common.rulebook import Rulebook
from carichi.actions.common.worksheet import Working, Worksheet
from carichi.actions.wind.sketches.panels import sign_sketch, wall_sketch
from carichi.actions.wind.worksheets import quantities as q
from carichi.actions.wind.worksheets.segments import FOOT
from carichi.actions.wind.worksheets.site_wind import SiteWind
from carichi.errors import InputError, MissingInputError
from carichi.i18n import _
from carichi.project.inputs import Inputs
from carichi.project.model import Project
from carichi.project.sheets import Subject
from carichi.trace import Finding, Limits, Number, Quantity, Status, Step, Term, evaluate, minimum
from carichi.trace.exhibits import Drawing, Table

_EUROCODE = Citation(
    "EN 1991-1-4",
    Status.UNCONFIRMED,
    _(
        "The 2019 circular has no such rule. This is the Eurocode's[[, not checked against its "
        "text]]."
    ),
)
_OF_SIGNS = Citation(
    "EN 1991-1-4, 7.4.3",
    Status.DERIVED,
    _("The Italian codes give no coefficient for signs: the Eurocode's is taken."),
)

# fmt: off
_ZONES =         ("A",  "B",  "C",  "D")
_ENDS =          (0.3,  2,    4)  # in heights from the free end
_BY_LENGTH = {3: (2.3,  1.4,  1.2,  1.2),  # by l/h
              5: (2.9,  1.8,  1.4,  1.2),
             10: (3.4,  2.1,  1.7,  1.2)}
_WITH_RETURNS =  (2.1,  1.8,  1.4,  1.2)
# fmt: on

WALL_HEIGHT = Quantity("wall_height", "h", _("Height of the wall"), "m", 2, Limits(0.1, 200))
RETURNS = Quantity("returns", "", _("Return corners at the ends"))
SLENDERNESS = Quantity("ratio", "λ", _("Length over height"))
END = Quantity("end", "x", _("End of the zone"), "m")
LINE_SHEAR = Quantity("shear", "v", _("Shear at the foot, per metre"), "kN/m", 3)
LINE_MOMENT = Quantity("moment", "m", _("Moment at the foot, per metre"), "kNm/m", 3)

PANEL_HEIGHT = Quantity("depth", "a", _("Height of the panel"), "m", 2, q.SIZE)
OFFSET = Quantity("offset", "e", _("Eccentricity of the force"), "m", 2, Limits(0, 500))
CENTRED = Quantity("centred", "", _("Take the pressure at the panel's centre"))
TORQUE = Quantity("torque", "M_t", _("Torque on the support"), "kNm", 1)


def wall_coefficient(zone: int, ratio: Step) -> Term:
    low, high = (3, 5) if ratio.value <= 5 else (5, 10)
    first, second = _BY_LENGTH[low][zone], _BY_LENGTH[high][zone]
    if ratio.value <= low or first == second:
        return first
    if ratio.value >= high:
        return second
    return first + (Number(second) - first) * (ratio - low) / (high - low)


def _wall(edition: Rulebook, project: Project, inputs: Inputs) -> Working:
    length = inputs.number(q.LENGTH, 20, _("Of a solid wall. The zones start from each free end."))
    height = inputs.number(WALL_HEIGHT, 2, _("From its own foot."))
    foot = inputs.number(FOOT, 0, _("For a parapet, the height of the roof."))
    returns = inputs.switch(RETURNS, _("The wall turns a corner at both ends."))
    z_e = evaluate(q.REFERENCE, _EUROCODE.clause, lambda: foot + height)
    wind = SiteWind(edition, project, inputs, z_e)
    ratio = evaluate(SLENDERNESS, "", lambda: length / height)

    def zone(index: int) -> tuple[Step, Step, Step, Step, Step]:
        def own(quantity: Quantity) -> Quantity:
            label = _("{name}, zone {zone}", name=quantity.label, zone=_ZONES[index])
            return quantity.indexed(f"{quantity.key}_{_ZONES[index]}", _ZONES[index], label)

        def coefficient() -> Term:
            return _WITH_RETURNS[index] if returns.value else wall_coefficient(index, ratio)

        def reach() -> Term:
            return minimum(_ENDS[index] * height, length) if index < len(_ENDS) else length

        c = _EUROCODE.step(own(q.SHAPE), coefficient)
        c = inputs.override(c, _("Net, of both faces together."))
        p = wind.pressure(own(q.PRESSURE), c)
        shear = evaluate(own(LINE_SHEAR), "", lambda: p * height)
        moment = evaluate(own(LINE_MOMENT), "", lambda: shear * height / 2)
        return evaluate(own(END), _EUROCODE.clause, reach), c, p, shear, moment

    count = len(_ZONES) if ratio.error else 1 + sum(end < ratio.value for end in _ENDS)
    rows = [zone(index) for index in range(count)]
    named = list(zip(_ZONES, rows, strict=False))
    draw = partial(wall_sketch, length, height, [(name, row[0], row[2]) for name, row in named])
    heads = (_("Zone"), END, q.SHAPE, q.PRESSURE, LINE_SHEAR, LINE_MOMENT)
    table = Table(_("Zones, from each free end"), heads, [(name, *row) for name, row in named])
    worked = [step for row in rows for step in row]
    return Working(
        [length, height, foot, returns, z_e, *wind.results, ratio, *worked],
        [row[2] for row in rows],
        [Drawing(_("Elevation"), draw), table],
    )


def _sign_coefficient(breadth: Step, depth: Step, top: Step) -> Finding[Term]:
    is_wall = top.value - depth.value < depth.value / 4 and breadth.value > depth.value
    low = _("A panel so wide and so near the ground is a free-standing wall, whose ends take more.")
    return Finding(1.80, warnings=(low,) if is_wall else ())


def _sign(edition: Rulebook, project: Project, inputs: Inputs) -> Working:
    breadth = inputs.number(q.BREADTH, 6, _("Of the panel."))
    depth = inputs.number(PANEL_HEIGHT, 3, _("Without its supports."))
    top = inputs.number(q.TOP, 7, q.ABOVE_GROUND)
    centred = inputs.switch(CENTRED, _("As EN 1991-1-4 does. It is lower than at the top."))
    c = coefficient(inputs, _OF_SIGNS, q.SHAPE, partial(_sign_coefficient, breadth, depth, top))
    offset = inputs.override(
        _EUROCODE.step(OFFSET, lambda: 0.25 * breadth), _("Sideways, either way from the centre.")
    )
    z_e = top
    if centred.value:
        z_e = _EUROCODE.step(q.REFERENCE, lambda: top - depth / 2)
    wind = SiteWind(edition, project, inputs, z_e)

    def panel() -> Term:
        if depth.value > top.value:
            raise InputError(q.TOP.key, q.UNDERGROUND)
        return breadth * depth

    p, area = wind.pressure(q.PRESSURE, c), evaluate(q.AREA, "", panel)
    force = evaluate(q.FORCE, p.clause, lambda: p * area)
    moment = evaluate(q.MOMENT, p.clause, lambda: force * (top - depth / 2))
    torque = evaluate(TORQUE, p.clause, lambda: force * offset)
    sizes = [breadth, depth, top, centred, *([z_e] if centred.value else [])]
    return Working(
        [*sizes, c, offset, *wind.results, p, area, force, moment, torque],
        [p, force, moment, torque],
        [Drawing(_("Elevation"), partial(sign_sketch, breadth, depth, top, offset, force))],
    )


def _parapet(sizes: Sizes) -> dict[str, Step]:
    """A building with none says nothing of a wall."""
    if isinstance(sizes.parapet.error, MissingInputError):
        return {}
    return {q.LENGTH.key: sizes.longer, WALL_HEIGHT.key: sizes.parapet, FOOT.key: sizes.eaves}


WALL = Worksheet(
    "wall", Subject.WIND, _("Free-standing wall or parapet"), _wall, from_sizes(_parapet)
)
SIGN = Worksheet("sign", Subject.WIND, _("Sign"), _sign)
