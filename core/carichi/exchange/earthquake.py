"""The earthquake as other programs take it: as spectra, or as static forces."""

from collections.abc import Sequence
from dataclasses import dataclass

from carichi.actions.seismic.action import Action, earthquake
from carichi.actions.seismic.design.simplified import simplified
from carichi.actions.seismic.exhibits import spectrum_cells
from carichi.actions.seismic.limit_states import LimitState
from carichi.actions.seismic.rules import SpectralRules
from carichi.actions.seismic.spectrum import Kind
from carichi.editions.edition import Edition
from carichi.exchange.targets import QuakeForm, Target
from carichi.geometry.building import Geometry
from carichi.loads.model import ModelCase
from carichi.project.load_cases import Axis
from carichi.project.model import Project
from carichi.structure.seismic.storeys import StoreyForces
from carichi.structure.seismic.torsion import eccentricities
from carichi.trace import Step
from carichi.trace.exhibits import XY


@dataclass(frozen=True)
class Curve:
    """Periods in s and ordinates in g. They already hold `q` and the `damping`, a ratio."""

    name: str
    points: tuple[XY, ...]
    damping: float
    q: float


def forms(edition: Edition, project: Project, target: Target) -> tuple[QuakeForm, ...]:
    """Those in which it can go to the `target`, the usual one first."""
    if target is Target.DXF:
        return ()
    spectral = (QuakeForm.SPECTRUM,) * (target.holds_spectra and has_spectra(edition, project))
    if project.concerns("seismic"):
        return (*spectral, QuakeForm.STATIC, QuakeForm.NONE)
    return (QuakeForm.NONE, *spectral, QuakeForm.STATIC)


def has_spectra(edition: Edition, project: Project) -> bool:
    """The simplified method has forces of its own, which no spectrum gives."""
    if not isinstance(edition.seismic, SpectralRules):
        return False
    low = simplified(earthquake(edition, project))
    return not (low and low.is_used)


def state_of(case: ModelCase) -> LimitState:
    return LimitState.SLD if case.at_sld else LimitState.SLV


def action_of(edition: Edition, project: Project, case: ModelCase) -> Action:
    assert case.axis
    common = earthquake(edition, project)
    return common.along(case.axis if common.is_two_way else Axis.X)[state_of(case)]


def curve(action: Action, kind: Kind = Kind.DESIGN) -> Curve:
    """It has the points of the page's own table. Raises InputError while they are blank."""
    axis = f"_{action.axis}" if action.common.is_two_way and kind is Kind.DESIGN else ""
    points = tuple((float(t), float(value)) for t, value in spectrum_cells(action, kind)[1:])
    q = action.behaviour if kind is Kind.DESIGN else action.common.vertical_q
    name, damping = f"{kind}_{action.state}{axis}".upper(), action.common.damping.value / 100
    return Curve(name, points, damping, q.value if q else 1)


def eccentricity_ratio(project: Project, axis: Axis) -> float:
    """Over the side of the plan across that `axis`. Raises InputError while it is blank."""
    geometry = Geometry(project)
    side = geometry.width if axis is Axis.X else geometry.length
    return eccentricities(geometry)[1][axis].value / side.value


def static_loads(forces: StoreyForces, case: ModelCase) -> Sequence[Step]:
    """The forces or the torques of a case, from the top level down. Empty if they are blank."""
    if not forces.cases and not case.twists and not case.at_sld:
        return [level.force for level in forces.levels]
    for each in forces.cases:
        if (each.state, each.axis) == (state_of(case), case.axis):
            return each.torques if case.twists else each.forces
    return ()
