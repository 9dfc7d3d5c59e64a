"""Circolare 7/2019, C3.3.8: pressure coefficients outside and inside a rectangular building."""

from dataclasses import dataclass, replace
from functools import cached_property

from carichi.actions.wind.building.body import Body
from carichi.actions.wind.building.openings import (
    CPI,
    CPI_HIGH,
    CPI_LOW,
    MAY_BE_SHUT,
    Internal,
    Openings,
    Porosity,
    read_porosity,
)
from carichi.actions.wind.building.zones import LEEWARD, SIDE, WINDWARD, Layout
from carichi.editions.ntc2018.wind_building import global_zones as outside
from carichi.editions.ntc2018.wind_building.local_zones import LocalZones, Proportions, proportions
from carichi.errors import MissingInputError
from carichi.geometry.patches import Surface
from carichi.i18n import Text, _
from carichi.project.inputs import Answer, Inputs, assumptions
from carichi.project.model import Project
from carichi.trace import Choice, Finding, Limits, Quantity, Result, Step, Term, fixed, rule

_INTERNAL = "C3.3.8.5"
_DOMINANCE = Quantity(
    "dominance", "k_a", _("Its openings over all the others"), "", 1, Limits(0, 1000)
)
_INTERPOLATE = Quantity("interpolate", "", _("Interpolate between the rows of a table"))


@rule(CPI, _INTERNAL)
def cpi_dominant(dominance: Step, cpe: Step) -> Finding[Term]:
    """`cpe` is that of the dominant face."""
    if dominance.value >= 3:
        return Finding(0.90 * cpe, _("One wall has at least three times the other openings."))
    return Finding(0.75 * cpe, _("One wall has at least twice the other openings."))


def cpi_uniform(note: Text) -> Internal:
    high = fixed(CPI_HIGH, +0.2, _INTERNAL, note=note)
    return Internal((high, fixed(CPI_LOW, -0.3, _INTERNAL)))


@dataclass(frozen=True)
class BuildingShapes:
    project: Project

    @property
    def peak(self) -> None:
        return None

    @cached_property
    def porosity(self) -> Porosity:
        inputs = Inputs(self.project.wind_shape)
        help = _("A ratio of areas. The wall is dominant from 2, and more so from 3 (§ C3.3.8.5).")
        return read_porosity(inputs, inputs.number(_DOMINANCE, 3, help))

    @cached_property
    def _shares(self) -> Proportions:
        return proportions(assumptions(self.project, "ntc2018"))

    @cached_property
    def _interpolates(self) -> Choice[Answer]:
        help = _("The Circolare says so only for hip roofs. If off, the worse row is taken.")
        return assumptions(self.project, "ntc2018").switch(_INTERPOLATE, help, default=True)

    @property
    def settings(self) -> tuple[Result, ...]:
        return (self._interpolates, *self._shares.results)

    def overall(self, body: Body) -> Layout:
        return outside.overall(body)

    def local(self, body: Body, area: Step) -> Layout:
        layout = LocalZones(body, area, self._shares, bool(self._interpolates.value)).layout()
        if self._interpolates.value:
            return layout
        return replace(layout, working=(*layout.working, self._interpolates))

    def internal(self, body: Body) -> Internal:
        openings, dominance = self.porosity.openings.value, self.porosity.extent
        if openings is Openings.TWO_WALLS:
            canopy = _(
                "With two walls more than 30 % open the building must be calculated as a canopy (§ "
                "C3.3.8.5)[[: set its enclosure to open, under Building]]."
            )
            raise MissingInputError("openings", canopy)
        if openings is Openings.SEALED:
            return cpi_uniform(_("This edition has no rule for a sealed building."))
        if not isinstance(dominance, Step):
            return cpi_uniform(
                _("If any two walls are more than 30 % open, calculate the building as a canopy.")
            )
        if dominance.value < 2:
            return cpi_uniform(_("No wall has twice the other openings."))
        surface = self.porosity.open_surface(body.direction)
        name = {Surface.WINDWARD: WINDWARD, Surface.LEEWARD: LEEWARD, Surface.SIDE: SIDE}
        assert surface
        (wall,) = (zone for zone in outside.overall(body).zones if zone.name == name[surface])
        cpi = cpi_dominant(dominance, wall.cases[0]).warning(MAY_BE_SHUT)
        return Internal((cpi,), working=wall.cases)
