"""NTC 2018, 7.2.3 and C7.2.3: the acceleration of a non-structural element, in g."""

from carichi.actions.seismic.design.elements import SA, Host, Method, Response
from carichi.actions.seismic.spectrum import Kind
from carichi.i18n import _
from carichi.trace import (
    Finding,
    Number,
    Quantity,
    Status,
    Step,
    Term,
    evaluate,
    maximum,
    rule,
    sqrt,
)

A = Quantity("a", "a", _("Start of the resonance, over T1"), "", 1)
B = Quantity("b", "b", _("End of the resonance, over T1"), "", 1)
AP = Quantity("ap", "a_p", _("Amplification at resonance"), "", 2)
GAMMA = Quantity("gamma1", "γ_1", _("Participation factor of the first mode"), "", 3)
AZ = Quantity("aZ", "a_Z", _("Acceleration of the floor"), "g", 3)

_UNKNOWN = _("The element's period is not known, so it is taken at resonance.")

# fmt: off
_SHAPES = (  # Tab. C7.2.II
    # a    b    ap
    (0.8, 1.4, 5.0),  # T1 below 0.5 s
    (0.3, 1.2, 4.0),  # from 0.5 to 1.0 s
    (0.3, 1.0, 2.5),  # above 1.0 s
)
# fmt: on


def _shape(t_1: Step) -> tuple[Step, ...]:
    def cell(quantity: Quantity, column: int) -> Step:
        return evaluate(
            quantity, "Tab. C7.2.II", lambda: _SHAPES[(t_1.value >= 0.5) + (t_1.value > 1)][column]
        )

    return tuple(cell(quantity, column) for column, quantity in enumerate((A, B, AP)))


@rule(SA, "C7.2.3 [C7.2.11]")
def in_frame(host: Host, shape: tuple[Step, ...], z: Step, t_a: Step | None) -> Finding[Term]:
    (a, b, a_p), t_1, ground = shape, host.t_1, host.ag * host.s
    peak = ground * (1 + z / host.height) * a_p
    if t_a is None or a.value * t_1.value <= t_a.value < b.value * t_1.value:
        return Finding(peak, None if t_a else _UNKNOWN)
    corner = a if t_a.value < a.value * t_1.value else b
    found = peak / (1 + (a_p - 1) * (1 - t_a / (corner * t_1)) ** 2)
    return Finding(found if found.value >= ground.value else maximum(found, ground))


@rule(GAMMA, "C7.2.3")
def gamma_1(n: Step) -> Finding[Term]:
    return Finding(3 * n / (2 * n + 1), _("With equal masses, and a straight first mode."))


@rule(AP, "C7.2.3 [C7.2.6]", Status.DERIVED)
def amplification(xi: Step) -> Finding[Term]:
    """The element's own damping is the conventional one, so its η is 1."""
    fraction = _("The damping is a fraction here: in per cent, as printed, this would reduce.")
    return Finding(1.1 / sqrt(xi / 100), fraction)


@rule(AZ, "C7.2.3 [C7.2.8]")
def a_z(host: Host, s_e: Step, gamma: Step, z: Step) -> Term:
    return s_e * gamma * (z / host.height) * sqrt(1 + 0.0004 * host.damping**2)


@rule(SA, "C7.2.3 [C7.2.5]")
def on_floor(host: Host, floor: Step, a_p: Step, t_a: Step | None) -> Finding[Term]:
    a, b, t_1 = Number(0.8, "a"), Number(1.1, "b"), host.t_1
    found: Term = a_p * floor
    if t_a and t_a.value < a.value * t_1.value:
        found = found / (1 + (a_p - 1) * (1 - t_a / (a * t_1)) ** 1.6)
    elif t_a and t_a.value > b.value * t_1.value:
        found = found / (1 + (a_p - 1) * (t_a / (b * t_1) - 1) ** 1.2)
    ground = host.on_ground(t_a)
    assert not isinstance(found, float)
    if found.value >= ground.value:
        return Finding(found, None if t_a else _UNKNOWN)
    if t_a and t_a.value > t_1.value:
        return Finding(maximum(found, ground))
    # The first mode alone is nil at the foundation, which shakes as the ground does.
    low = _("Never less than on the ground, which the code demands only for periods above T1.")
    return Finding(maximum(found, ground), low, status=Status.DERIVED)


def response(host: Host) -> Response:
    if host.method.content is Method.FRAME:
        shape = _shape(host.t_1)
        a, b = (each.content or 1 for each in shape[:2])
        return Response(shape, lambda z, t_a: (in_frame(host, shape, z, t_a),), (a, b))
    s_e = host.action.ordinate(Kind.ELASTIC, host.t_1)
    gamma, a_p = gamma_1(host.storeys), amplification(host.damping)

    def at(z: Step, t_a: Step | None) -> tuple[Step, ...]:
        floor = a_z(host, s_e, gamma, z)
        return floor, on_floor(host, floor, a_p, t_a)

    return Response((s_e, host.storeys, gamma, host.damping, a_p), at, (0.8, 1.1))
