"""The coefficients for buildings that served from 1978 until 2018. Pitches are in degrees."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from carichi.actions.wind.building.body import Body, Slope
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
from carichi.actions.wind.building.zones import (
    CPE,
    LEEWARD,
    LEEWARD_SLOPE,
    SIDE,
    SIDE_SLOPES,
    WINDWARD,
    WINDWARD_SLOPE,
    Layout,
    Name,
    Zone,
)
from carichi.geometry.patches import Surface
from carichi.geometry.roof import is_level
from carichi.i18n import Text, _
from carichi.project.inputs import Inputs, assumptions
from carichi.project.model import Project
from carichi.project.roof import RoofForm
from carichi.trace import (
    Finding,
    Limits,
    Quantity,
    Result,
    SafeSide,
    Status,
    Step,
    Term,
    evaluate,
    fixed,
)

_PUSH = CPE.indexed("cpe_facing", "s", _("Coefficient of a wall that faces the wind"))
_PULL = CPE.indexed("cpe_other", "t", _("Coefficient of side and leeward faces"))
_SEALED = CPI.indexed("cpi_sealed", "0", _("Internal coefficient, sealed building"))
_LEAKY = Quantity(
    "cpi_spread", "c_pi", _("Internal coefficient, with either sign"), limits=Limits(0, 2)
)
_OPEN_TO_WIND = CPI.indexed("cpi_windward", "s", _("Internal coefficient, open wall to windward"))
_OPEN_AWAY = CPI.indexed("cpi_other", "t", _("Internal coefficient, open wall elsewhere"))
_THROUGH = Quantity(
    "cp_through", "c_p", _("Net coefficient of two open walls"), limits=Limits(0, 5)
)
_SHELTER = Quantity("shelter", "k", _("Factor of a sheltered slope"), limits=Limits(0, 1))
_DRAG = Quantity("drag", "c_t", _("Drag on the plan of the inner slopes"), limits=Limits(0, 1))
_PEAK = Quantity("cp_peak", "c_p,loc", _("Local peak coefficient"), limits=Limits(0, 5))
_THIRD_OPEN = Quantity("third_open", "", _("At least a third of that wall is open"))

_ROOF = Name("roof", "T1", _("Roof"))
_LATER_WINDWARD = Name("roof_windward_later", "T3", _("Windward slopes, from span 2"))
_LATER_LEEWARD = Name("roof_leeward_later", "T4", _("Inner leeward slopes, from span 3"))


@dataclass(frozen=True)
class Citation:
    """Where an edition has a group of these values, and how sure that is."""

    clause: str
    status: Status = Status.CODE
    note: Text | None = None


@dataclass(frozen=True)
class Citations:
    """With no `peak_value` the user is asked for one, and the note of `peak` says why."""

    edition: str
    buildings: Citation
    sealed: Citation
    through: Citation
    repeated: Citation
    drag: Citation
    peak: Citation
    peak_value: float | None
    one_side: Citation | None = None
    """Of a building with one open side, if that is surer than the `buildings`."""


@dataclass(frozen=True)
class SimpleShapes:
    citations: Citations
    project: Project

    def _stated(self, quantity: Quantity, value: float, citation: Citation) -> Step:
        quantity = replace(quantity, safe_side=SafeSide.GREATER)
        step = fixed(quantity, value, citation.clause, citation.status, citation.note)
        if citation.status is Status.CODE and citation is not self.citations.one_side:
            return step
        return assumptions(self.project, self.citations.edition).override(step, citation.note)

    @cached_property
    def _values(self) -> dict[Quantity, Step]:
        citations = self.citations
        return {
            quantity: self._stated(quantity, value, citation)
            for quantity, value, citation in (
                (_PUSH, +0.8, citations.buildings),
                (_PULL, -0.4, citations.buildings),
                (_SEALED, 0, citations.sealed),
                (_LEAKY, 0.2, citations.buildings),
                (_OPEN_TO_WIND, +0.8, citations.one_side or citations.buildings),
                (_OPEN_AWAY, -0.5, citations.one_side or citations.buildings),
                (_THROUGH, 1.2, citations.through),
                (_SHELTER, 0.75, citations.repeated),
                (_DRAG, 0.10, citations.drag),
            )
        }

    @cached_property
    def peak(self) -> Step:
        citation, value = self.citations.peak, self.citations.peak_value
        if value is not None:
            return self._stated(_PEAK, value, citation)
        assert citation.note
        return assumptions(self.project, self.citations.edition).asked(
            _PEAK, citation.clause, citation.note
        )

    @cached_property
    def porosity(self) -> Porosity:
        inputs = Inputs(self.project.wind_shape)
        help = _("Even if only by accident. With less, the openings count as spread evenly.")
        return read_porosity(inputs, inputs.switch(_THIRD_OPEN, help, default=True))

    @property
    def settings(self) -> tuple[Result, ...]:
        """Those that this building uses."""
        used = [_PUSH, _PULL]
        used += {
            Openings.SEALED: [_SEALED],
            Openings.ONE_WALL: [_LEAKY, _OPEN_TO_WIND, _OPEN_AWAY],
            Openings.TWO_WALLS: [_LEAKY, _OPEN_AWAY, _THROUGH],
        }.get(self.porosity.openings.content, [_LEAKY])
        used += [_SHELTER, _DRAG] if self.project.building.roof.form.has_valleys else []
        return (*(self._values[quantity] for quantity in used), self.peak)

    def overall(self, body: Body) -> Layout:
        push, pull = _as_found(self._values[_PUSH]), _as_found(self._values[_PULL])
        clause = self.citations.buildings.clause
        walls = (
            Zone(name, body.walls(*surfaces), name.coefficients(clause, cpe), stepped=True)
            for name, cpe, surfaces in (
                (WINDWARD, push, [Surface.WINDWARD]),
                (SIDE, pull, [Surface.SIDE, Surface.FAR_SIDE]),
                (LEEWARD, pull, [Surface.LEEWARD]),
            )
        )
        repeats = body.direction.is_across and body.slopes[-1].span > 0
        working: tuple[Result, ...] = () if is_level(body.roof) else body.pitches
        if repeats:
            working += (self._values[_SHELTER], self._values[_DRAG])
        zones = (*walls, *self._roof(body, repeats))
        return Layout(working, zones, self._values[_DRAG] if repeats else None)

    def local(self, body: Body, area: Step) -> Layout:
        """There are no local zones: small areas take the `peak`."""
        return Layout((), ())

    def _roof(self, body: Body, repeats: bool) -> Iterator[Zone]:
        groups: dict[Name, list[Slope]] = {}
        for slope in _with_inner_sheltered(body) if repeats else body.slopes:
            groups.setdefault(_name(body, slope), []).append(slope)
        for name, slopes in groups.items():
            facing = slopes[0].faces_wind
            cpe = self._windward(slopes[0].pitch) if facing else _as_found(self._values[_PULL])
            cases = name.coefficients(self.citations.buildings.clause, cpe)
            working: tuple[Step, ...] = ()
            if name in (_LATER_WINDWARD, _LATER_LEEWARD):
                shelter = self._values[_SHELTER]
                working = (cases[0].named(name.of(CPE, "_alone", ",0")),)
                cut = Finding(shelter * working[0], status=_following(shelter, cases[0]))
                cases = name.coefficients(shelter.clause, cut)
            yield Zone(name, tuple(slope.patch for slope in slopes), cases, working)

    def _windward(self, alpha: Step) -> Finding[Term]:
        push, pull, citation = self._values[_PUSH], self._values[_PULL], self.citations.buildings
        if alpha.value <= 20:
            return _as_found(pull)
        if alpha.value >= 60:
            return _as_found(push)
        if Status.USER in (push.status, pull.status):
            return Finding(
                pull + (push - pull) * ((alpha - 20) / 40), status=_following(push, pull)
            )
        return Finding(0.03 * alpha - 1, citation.note, status=citation.status)

    def internal(self, body: Body) -> Internal:
        porosity, values = self.porosity, self._values
        openings, surface = porosity.openings.value, porosity.open_surface(body.direction)
        if openings is Openings.SEALED:
            sealed = _(
                "The building is taken as fully sealed, with no internal pressure. That holds only "
                "if no door or window can be open in a storm."
            )
            return Internal((values[_SEALED].named(CPI).warning(sealed),))
        if porosity.extent and porosity.extent.value:
            opening = values[_OPEN_TO_WIND if surface is Surface.WINDWARD else _OPEN_AWAY]
            return Internal((opening.named(CPI).warning(MAY_BE_SHUT),))
        if openings is Openings.TWO_WALLS and surface is Surface.SIDE:
            as_one = _("Two open walls along the wind are taken as one.")
            cpi = replace(values[_OPEN_AWAY].named(CPI), note=as_one)
            return Internal((cpi.warning(MAY_BE_SHUT),))
        leaky = values[_LEAKY]
        low = evaluate(
            CPI_LOW, leaky.clause, lambda: Finding(-leaky.value, status=_following(leaky))
        )
        if openings is not Openings.TWO_WALLS:
            return Internal((leaky.named(CPI_HIGH), low))
        closed = _(
            "The storey forces are those of the closed building. The net coefficient on the solid "
            "parts of the two open walls may give more[[: check it]]."
        )
        return Internal((leaky.named(CPI_HIGH), low), values[_THROUGH].warning(closed))


def _with_inner_sheltered(body: Body) -> Sequence[Slope]:
    """On a sawtooth roof one outer face is a wall, and the body already knows which."""
    if body.roof.form is RoofForm.SAWTOOTH:
        return body.slopes
    first, *inner, last = body.slopes
    return [first, *(replace(s, patch=replace(s.patch, sheltered=True)) for s in inner), last]


def _name(body: Body, slope: Slope) -> Name:
    if slope.is_sideways:
        return SIDE_SLOPES if body.roof.form is RoofForm.HIP and len(body.slopes) > 1 else _ROOF
    # The last slope counts in full in the overall action, so it is never reduced.
    if slope.faces_wind:
        return _LATER_WINDWARD if slope.patch.sheltered and slope.span >= 1 else WINDWARD_SLOPE
    return _LATER_LEEWARD if slope.patch.sheltered and slope.span >= 2 else LEEWARD_SLOPE


def _as_found(step: Step) -> Finding[Term]:
    return Finding(step.value, step.note, status=step.status)


def _following(*steps: Step) -> Status:
    """The status of what is worked out from them."""
    is_sure = all(step.status in (Status.CODE, Status.USER) for step in steps)
    return Status.CODE if is_sure else Status.DERIVED
