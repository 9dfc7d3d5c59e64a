"""The sizes of the building that sheets start from. One that is not entered yet is missing."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from itertools import pairwise

from carichi.actions.common.worksheet import Start
from carichi.errors import MissingInputError
from carichi.geometry.building import HEIGHT, Geometry
from carichi.geometry.roof import is_level, roof_profile, roof_rise
from carichi.i18n import _
from carichi.project.building import LENGTH, WIDTH
from carichi.project.roof import PARAPET_HEIGHT, PITCH, Roof, RoofEdge, RoofForm, Side
from carichi.trace import Step, Term, evaluate, recorded

_UNKNOWN = MissingInputError("building", _("The building does not give this size."))


@dataclass(frozen=True)
class Sizes(Geometry):
    """Nothing raises: a size that rests on bad input is blank with its error."""

    @property
    def roof(self) -> Roof:
        return self.project.building.roof

    @property
    def is_described(self) -> bool:
        """A new project has a flat roof, which says nothing yet."""
        building = self.project.building
        return bool(self.plan or building.storeys) or self.roof.form is not RoofForm.FLAT

    @property
    def longer(self) -> Step:
        return evaluate(LENGTH, "", lambda: max(self.length.value, self.width.value))

    @property
    def shorter(self) -> Step:
        return evaluate(WIDTH, "", lambda: min(self.length.value, self.width.value))

    def depth(self, side: Side) -> Step:
        """From that side to the opposite one."""
        return (self.length, self.width)[side.axis]

    @property
    def span(self) -> Step:
        return evaluate(WIDTH, "", lambda: self.width / self.roof.span_count())

    def pitch(self, pick: Callable[[list[float]], float] = max) -> Step:
        if not self.is_described:
            return Step(PITCH, error=_UNKNOWN)
        return evaluate(PITCH, "", lambda: pick([each.value for each in self.roof.pitches()]))

    def if_pitched(self, size: Step) -> Step:
        def formula() -> Term:
            if is_level(self.roof):
                raise _UNKNOWN
            return size

        return evaluate(size.quantity, "", formula)

    @property
    def rise(self) -> Step:
        """From the eaves to the ridge."""
        rise = evaluate(HEIGHT, "", lambda: roof_rise(self.roof, self.length, self.width) or 0)
        return self.if_pitched(rise)

    @property
    def run(self) -> Step:
        """On plan, of the widest slope."""

        def formula() -> Term:
            section = pairwise(roof_profile(self.roof, self.length, self.width))
            return max(end - start for (start, low), (end, high) in section if low != high)

        waiting = self.if_pitched(self.width)
        return waiting if waiting.error else evaluate(WIDTH, "", formula)

    @property
    def parapet(self) -> Step:
        roof = self.roof
        if roof.form is RoofForm.FLAT and roof.edge is RoofEdge.PARAPET and roof.parapet_height:
            return recorded(PARAPET_HEIGHT, roof.parapet_height)
        return Step(PARAPET_HEIGHT, error=_UNKNOWN)


def from_sizes(pick: Callable[[Sizes], Mapping[str, Step]]) -> Start:
    """For a worksheet that needs nothing else of the project."""
    return lambda _edition, project, _sheet: pick(Sizes(project))
