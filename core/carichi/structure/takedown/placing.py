"""Where a member stands on the plan, as far as that is known."""

from carichi.geometry.building import Geometry
from carichi.i18n import Text, _
from carichi.loads.footprint import Influence, support_at
from carichi.project import members as q
from carichi.project.members import Member
from carichi.trace import Choice, Quantity, Status, Step, given

PLACE = Quantity("place", "", _("Place under uneven snow and wind"))


class Place:
    """A coordinate that is missing, unreadable or off the plan is not known."""

    def __init__(self, geometry: Geometry, member: Member, name: Text) -> None:
        self.plan, self._name = geometry.plan, name
        typed = {0: (q.X, member.x), 1: (q.Y, member.y)}
        self._typed = {n: given(*each) for n, each in typed.items() if each[1] is not None}
        self._is_off = False

    @property
    def inputs(self) -> list[Step]:
        return [*self._typed.values()]

    def is_typed(self, axis: int) -> bool:
        return axis in self._typed

    def at(self, axis: int, reach: float = 0) -> float | None:
        """Of a member that goes on for `reach` along that axis."""
        step = self._typed.get(axis)
        if step is None or step.error or self.plan is None:
            return None
        if step.value + reach > self.plan[axis] + 1e-6:
            self._is_off = True
            return None
        return step.value

    def support(self, axis: int, tributary: float | None) -> Influence | None:
        at = self.at(axis)
        if at is None or tributary is None or self.plan is None:
            return None
        return support_at(at, tributary, self.plan[axis])

    @property
    def warnings(self) -> list[Text]:
        off = _(
            "{name} lies outside the plan, so it takes the worst of each load.", name=self._name
        )
        return [off] if self._is_off else []


def place_note(*, known: bool) -> Choice[Text]:
    """For a member under a load that is not the same everywhere."""
    if known:
        return Choice(PLACE, _("as entered, by the lever rule"), status=Status.DERIVED)
    return Choice(PLACE, _("where not entered, the worst for each load"), status=Status.DERIVED)
