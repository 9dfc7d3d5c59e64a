"""A non-structural element in a building that shakes. Accelerations are in g, periods in s."""

from collections.abc import Callable
from dataclasses import dataclass

from carichi.actions.seismic.action import Action
from carichi.actions.seismic.spectrum import LONGEST_PERIOD, Kind
from carichi.i18n import Text, _
from carichi.options import Option
from carichi.project.inputs import Inputs
from carichi.trace import Choice, Limits, Quantity, Result, SafeSide, Status, Step
from carichi.trace.exhibits import Chart, Mark, Series

METHOD = Quantity("element_method", "", _("Acceleration of the elements"))
STOREYS = Quantity("storeys", "n", _("Number of storeys"), "", 0, Limits(1, 200, whole=True))
Z = Quantity("z", "z", _("Height of the centroid above the foundation"), "m", 2, Limits(0, 1000))
TA = Quantity("Ta", "T_a", _("Period of the element"), "s", 2, Limits(0, LONGEST_PERIOD))
KNOWN = Quantity("Ta_known", "", _("The period of the element is known"))
QA = Quantity(
    "qa", "q_a", _("Behaviour factor of the element"), "", 1, Limits(1, 5), SafeSide.SMALLER
)
SA = Quantity("Sa", "S_a", _("Acceleration of the element"), "g", 3)
_ON_GROUND = Quantity("Se_ground", "S_e,a", _("Acceleration on the ground"), "g", 3)
_POINTS = 60


class Method(Option):
    FRAME = "frame", _("Formula for frames")
    FLOOR = "floor", _("Floor spectrum")


@dataclass(frozen=True)
class Host:
    """The building, along one axis and at one limit state. Its `height` is from the foundation."""

    action: Action
    method: Choice[Method]
    t_1: Step
    height: Step
    storeys: Step

    @property
    def ag(self) -> Step:
        return self.action.hazard.ag

    @property
    def s(self) -> Step:
        return self.action.parameters.step("S")

    @property
    def damping(self) -> Step:
        return self.action.common.damping

    def on_ground(self, t_a: Step | None) -> Step:
        """The elastic spectrum at that period; with none, on its plateau."""
        period = t_a or self.action.parameters.step("TB")
        return self.action.ordinate(Kind.ELASTIC, period).named(_ON_GROUND)


@dataclass(frozen=True)
class Response:
    """`working` holds for every element. `at` gives the rest, of which the last is Sa, for an
    element at that height and with that period, if it is known. `resonance` is a range of Ta/T1.
    """

    working: tuple[Step, ...]
    at: Callable[[Step, Step | None], tuple[Step, ...]]
    resonance: tuple[float, float]


def method_for(inputs: Inputs, *, is_frame: bool) -> Choice[Method]:
    usual = Choice[Method](METHOD, Method.FRAME if is_frame else Method.FLOOR, "C7.2.3")
    help = _("The floor spectrum serves any building.")
    found = inputs.choice(usual, Method, help)
    if found.content is Method.FRAME and not is_frame:
        return found.warning(
            _("The formula [C7.2.11] is for frames alone, and this building is not declared one.")
        )
    return found


def own_period(inputs: Inputs) -> tuple[tuple[Result, ...], Step | None]:
    """What is asked of the element's period, and that period if it is known."""
    known = inputs.switch(KNOWN, _("Otherwise it is taken at resonance."))
    t_a = inputs.number(TA) if known.value else None
    return (known, *filter(None, [t_a])), t_a


def response_chart(host: Host, response: Response, z: Step, t_a: Step | None, name: Text) -> Chart:
    """Sa against the element's period. Raises InputError while it is blank."""

    def period(seconds: float) -> Step:
        return Step(TA, seconds, status=Status.DERIVED)

    t_1 = host.t_1.value
    start, end = (each * t_1 for each in response.resonance)
    last = min(LONGEST_PERIOD, max(3 * t_1, 1.2 * t_a.value if t_a else 0))
    even = (last * n / _POINTS for n in range(_POINTS + 1))
    periods = [period(t) for t in sorted({*even, start, end}) if t <= last]
    ground = [each for each in host.action.spectra[Kind.ELASTIC].points() if each[0] < last]
    lines = (
        Series(name, tuple((t.value, response.at(z, t)[-1].value) for t in periods)),
        Series(_("On the ground"), (*ground, (last, host.on_ground(period(last)).value))),
    )
    found = response.at(z, t_a)[-1]
    mark = Mark((t_a.value if t_a else min(last, (start + end) / 2), found.value), found)
    title = _("Spectrum of the element, at {z} m", z=round(z.value, 2))
    return Chart(title, TA, SA, lines, mark)
