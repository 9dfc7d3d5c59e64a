"""The shape of the roof."""

from dataclasses import dataclass, replace

from carichi.i18n import _
from carichi.options import Option
from carichi.trace import Entry, Limits, Quantity, Status, Step, given, recorded

_ANGLE = Limits(0, 90)
PITCH = Quantity("pitch", "α", _("Pitch"), "°", 0, _ANGLE, starting=(20, 10, 6))
LEFT_PITCH = replace(PITCH, symbol="α_1", label=_("Pitch of slope 1"))
RIGHT_PITCH = Quantity("pitch_2", "α_2", _("Pitch of slope 2"), "°", 0, _ANGLE)
SPANS = Quantity(
    "spans", "n", _("Number of spans"), "", 0, Limits(2, 20, whole=True), starting=(2,)
)
PARAPET_HEIGHT = Quantity(
    "parapet_height", "h_p", _("Height of the parapet"), "m", 2, Limits(0, 10), starting=(1,)
)
EDGE_RADIUS = Quantity(
    "edge_radius", "r", _("Radius of the edge"), "m", 2, Limits(0, 20), starting=(1,)
)
CHAMFER = Quantity(
    "chamfer", "α", _("Angle of the chamfer"), "°", 0, Limits(30, 60), starting=(45,)
)


class RoofForm(Option):
    FLAT = "flat", _("Flat")
    MONOPITCH = "monopitch", _("One slope")
    DUOPITCH = "duopitch", _("Two slopes")
    HIP = "hip", _("Hipped")
    MULTISPAN = "multispan", _("Several spans, two slopes each")
    SAWTOOTH = "sawtooth", _("Sawtooth")
    TROUGH = "trough", _("Slopes that fall inwards")

    @property
    def has_valleys(self) -> bool:
        return self in (RoofForm.MULTISPAN, RoofForm.SAWTOOTH, RoofForm.TROUGH)


class Side(Option):
    """Of the plan. The front is at y = 0, under slope 1 or the low eaves; the left, at x = 0."""

    BACK = "back", _("Back: the high edge, or slope 2")
    FRONT = "front", _("Front: the low edge, or slope 1")
    LEFT = "left", _("Left end")
    RIGHT = "right", _("Right end")

    @property
    def axis(self) -> int:
        """That along which one walks away from it: 0 for x, 1 for y."""
        return int(self in (Side.FRONT, Side.BACK))

    @property
    def is_far(self) -> bool:
        return self in (Side.BACK, Side.RIGHT)


class RoofEdge(Option):
    """Of a flat roof."""

    SHARP = "sharp", _("Sharp")
    PARAPET = "parapet", _("With a parapet")
    CURVED = "curved", _("Curved")
    CHAMFERED = "chamfered", _("Chamfered")


@dataclass(frozen=True)
class Roof:
    """Pitches are in degrees. A parapet is any barrier at the low edge that stops snow sliding.

    The second of two slopes has the pitch of the first unless `pitch_2` is given; every other form
    has one pitch. Equal `spans` share the building's width. Only a flat roof has an `edge`.
    """

    form: RoofForm = RoofForm.FLAT
    pitch: Entry = 20.0
    pitch_2: Entry | None = None
    parapet: bool = False
    parapet_2: bool = False
    spans: Entry = 2.0
    edge: RoofEdge = RoofEdge.SHARP
    parapet_height: Entry = 1.0
    edge_radius: Entry = 1.0
    chamfer: Entry = 45.0

    def pitches(self) -> tuple[Step, ...]:
        """One for each slope of a span, in cross-section."""
        if self.form is RoofForm.FLAT:
            return (Step(PITCH, 0.0, status=Status.DERIVED),)
        if self.form in (RoofForm.MONOPITCH, RoofForm.SAWTOOTH):
            return (recorded(PITCH, self.pitch),)
        left = recorded(LEFT_PITCH, self.pitch, name=PITCH)
        if self.pitch_2 is None or self.form is not RoofForm.DUOPITCH:
            return left, left.named(RIGHT_PITCH)
        return left, given(RIGHT_PITCH, self.pitch_2)

    def parapets(self) -> tuple[bool, ...]:
        """One for each slope. A flat roof holds its snow with or without."""
        if self.form is RoofForm.DUOPITCH:
            return self.parapet, self.parapet_2
        held = self.parapet and self.form in (RoofForm.MONOPITCH, RoofForm.HIP)
        return (held,) * len(self.pitches())

    def holds_snow(self) -> tuple[bool, ...]:
        """For each slope, whether a parapet or a valley stops the snow from sliding off."""
        return tuple(parapet or self.form.has_valleys for parapet in self.parapets())

    def spans_quantity(self) -> Quantity:
        """One span of slopes that fall inwards is a form that has no other name here."""
        if self.form is RoofForm.TROUGH:
            return replace(SPANS, limits=replace(SPANS.limits, low=1))
        return SPANS

    def span_count(self) -> Step:
        return (
            recorded(self.spans_quantity(), self.spans) if self.form.has_valleys else Step(SPANS, 1)
        )
