"""Net pressures on the zones, in kN/m², positive towards the inside."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from carichi.actions.wind.building.openings import Internal
from carichi.actions.wind.building.zones import Zone
from carichi.actions.wind.quantities import CD, QP
from carichi.geometry.patches import Surface
from carichi.i18n import Text, _
from carichi.trace import (
    Calculation,
    Expression,
    Finding,
    Quantity,
    Status,
    Step,
    Term,
    evaluate,
    maximum,
)

P_MIN = Quantity("p_min", "p_min", _("Least net pressure"), "kN/m²")
P_MAX = Quantity("p_max", "p_max", _("Greatest net pressure"), "kN/m²")
LINE_LOAD = Quantity("w", "w", _("Line load"), "kN/m")
CD_LOCAL = CD.indexed("cd_local", "loc", _("Dynamic coefficient of purlins and cladding"))


def _on_small_area(cd: Step) -> Step:
    if cd.error or cd.value >= 1:
        return cd
    why = _("A cd below 1 is for gusts that do not cover a whole building. They do cover a part.")
    return evaluate(CD_LOCAL, cd.clause, lambda: Finding(maximum(cd, 1), why, (), Status.DERIVED))


@dataclass(frozen=True)
class Stream:
    """The wind at the site. The calculation `wind` is for the building's highest point.

    One that `is_local` blows on purlins and cladding.
    """

    wind: Calculation
    profile: Callable[[Calculation, float], float]
    is_local: bool = False

    @property
    def top(self) -> Step:
        return self.wind.step(QP.key)

    @property
    def clause(self) -> str:
        return self.wind["p"].clause if "p" in self.wind else self.top.clause

    def factor(self, key: str) -> Step | None:
        """`cd` or `cf`, if the edition has it."""
        if key not in self.wind:
            return None
        step = self.wind.step(key)
        return _on_small_area(step) if self.is_local and key == CD.key else step

    def at(self, z: float, tag: str) -> Step:
        def pressure() -> Finding[Term]:
            note = _("From the site's profile of pressure, at {z} m.", z=round(z, 2))
            return Finding(self.profile(self.wind, z), note, status=Status.DERIVED)

        # The profile must not be read where the calculation itself was refused.
        if self.top.error:
            return self.top
        return evaluate(QP.indexed(f"qp_{tag}", tag), self.top.clause, pressure)

    def on(self, zone: Zone) -> Step:
        return self.at(zone.ze.value, "e") if zone.ze else self.top

    def amplified(self, static: Expression) -> Expression:
        dynamic = self.factor("cd")
        return dynamic * static if dynamic else static


@dataclass(frozen=True)
class Loaded:
    """A zone under the wind outside and the pressure inside."""

    zone: Zone
    stream: Stream
    internal: Internal

    @cached_property
    def qp(self) -> Step:
        return self.stream.on(self.zone)

    @cached_property
    def least(self) -> Step:
        return self._extreme(P_MIN, -1)

    @cached_property
    def greatest(self) -> Step:
        return self._extreme(P_MAX, +1)

    @property
    def results(self) -> tuple[Step, ...]:
        zone = self.zone
        height = (zone.ze, self.qp) if zone.ze else ()
        return (*zone.working, *zone.cases, *height, self.least, self.greatest)

    def net(self, cpe: Step, cpi: Step, sign: int) -> Expression:
        """`sign` is that of the net coefficient between two open walls, where it applies."""
        stream, through = self.stream, self.internal.through
        if through and self.zone.patches[0].surface in (Surface.WINDWARD, Surface.LEEWARD):
            return stream.amplified(self.qp) * (through if sign > 0 else -through)
        if self.zone.ze:
            return stream.amplified(self.qp * cpe - stream.top * cpi)
        return stream.amplified(self.qp) * (cpe - cpi)

    def _extreme(self, quantity: Quantity, sign: int) -> Step:
        def formula() -> Term:
            cpe = self.zone.greatest if sign > 0 else self.zone.least
            cpi = min(self.internal.cases, key=lambda case: sign * case.value)
            return self.net(cpe, cpi, sign)

        return evaluate(
            self.zone.name.of(quantity, f"_{quantity.key}"), self.stream.clause, formula
        )

    def on_purlin(self, spacing: Step) -> tuple[Step, Step]:
        """The least and the greatest load on a purlin or a rail."""
        return (
            self._line_load("min", lambda: self.least * spacing),
            self._line_load("max", lambda: self.greatest * spacing),
        )

    def on_frame(self, spacing: Step, case: "FrameCase") -> Step:
        def formula() -> Term:
            # Two open walls are both pushed downwind.
            sign = -1 if self.zone.patches[0].surface is Surface.LEEWARD else 1
            return self.net(self.zone.cases[case.outside], case.cpi, sign) * spacing

        return self._line_load(str(case.number), formula)

    def _line_load(self, tag: str, formula: Callable[[], Term]) -> Step:
        quantity = self.zone.name.of(LINE_LOAD, f"_w_{tag}", f",{tag}")
        return evaluate(quantity, self.stream.clause, formula)


@dataclass(frozen=True)
class FrameCase:
    """Pressures that act together. `outside` picks the first or the last of each zone's cases."""

    number: int
    outside: int
    roof: Text | None
    cpi: Step
