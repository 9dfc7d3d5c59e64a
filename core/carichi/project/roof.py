"""The shape of the roof."""

from dataclasses import dataclass

from carichi.i18n import _
from carichi.options import Option
from carichi.trace import Entry, Limits, Quantity, Step, given

_ANGLE = Limits(0, 90)
PITCH = Quantity("pitch", "α", _("Pitch"), "°", 0, _ANGLE)
LEFT_PITCH = Quantity("pitch", "α_1", _("Pitch of slope 1"), "°", 0, _ANGLE)
RIGHT_PITCH = Quantity("pitch_2", "α_2", _("Pitch of slope 2"), "°", 0, _ANGLE)


class RoofForm(Option):
    FLAT = "flat", _("Flat")
    MONOPITCH = "monopitch", _("One slope")
    DUOPITCH = "duopitch", _("Two slopes")


@dataclass(frozen=True)
class Roof:
    """Pitches are in degrees. A parapet is any barrier at the low edge that stops snow sliding.

    The second slope has the pitch of the first unless `pitch_2` is given.
    """

    form: RoofForm = RoofForm.FLAT
    pitch: Entry = 20.0
    pitch_2: Entry | None = None
    parapet: bool = False
    parapet_2: bool = False

    def pitches(self) -> tuple[Step, ...]:
        """One for each slope."""
        if self.form is RoofForm.DUOPITCH:
            left = given(LEFT_PITCH, self.pitch)
            if self.pitch_2 is None:
                return left, left.named(RIGHT_PITCH)
            return left, given(RIGHT_PITCH, self.pitch_2)
        return (given(PITCH, self.pitch if self.form is RoofForm.MONOPITCH else 0),)

    def parapets(self) -> tuple[bool, ...]:
        """One for each slope. A flat roof holds its snow with or without."""
        if self.form is RoofForm.DUOPITCH:
            return self.parapet, self.parapet_2
        return (self.parapet and self.form is RoofForm.MONOPITCH,)
