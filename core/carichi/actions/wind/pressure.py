"""From the kinetic pressure to the pressure on a surface: the same steps since 1996."""

from dataclasses import dataclass, replace

from carichi.actions.common.location import locate
from carichi.actions.wind import quantities as q
from carichi.actions.wind.profile import TERRAIN, exposure_category, exposure_coefficient
from carichi.actions.wind.relief import site_ct
from carichi.errors import MissingInputError
from carichi.i18n import _
from carichi.project.climate import ExposureCategory, Finish, Roughness
from carichi.project.model import Project
from carichi.project.seismic import LOCAL
from carichi.project.site import WindZone
from carichi.trace import (
    Calculation,
    Choice,
    Finding,
    Result,
    Status,
    Step,
    evaluate,
    lookup,
)

FRICTION = {Finish.SMOOTH: 0.01, Finish.ROUGH: 0.02, Finish.VERY_ROUGH: 0.04}

_COASTAL_STRIP_KM = 2
_LAKE_STRIP_KM = 1
_RIDGES = ("T3", "T4")


@dataclass(frozen=True)
class Clauses:
    """Where an edition says each thing. If `coast_is_open`, shores must be of class D.

    `figure_status` is how sure the figure of the exposure categories is.
    """

    roughness: str
    figure: str
    terrain: str
    exposure: str
    pressure: str
    friction: str
    coast_is_open: bool = False
    figure_status: Status = Status.CODE


def vr(vb: Step, cr: Step, clause: str) -> Step:
    return evaluate(q.VR, clause, lambda: vb * cr)


def roughness_class(
    picked: Roughness | None, coast: Step, clauses: Clauses, lake: Step | None = None
) -> Choice[Roughness]:
    """D on the coast and by a large lake; elsewhere C, which takes in all that fits no other."""
    assumed: Choice[Roughness] = Choice(q.ROUGHNESS, None, clauses.roughness)
    if coast.error and not isinstance(coast.error, MissingInputError):
        return replace(assumed, error=coast.error).overridden(picked)
    coastal = not coast.error and coast.value <= _COASTAL_STRIP_KM
    if lake and not coastal:
        return _by_a_lake(replace(assumed, content=Roughness.D), picked, lake, clauses)
    if not (coastal and clauses.coast_is_open):
        note = _(
            "[[Assumed until the terrain is chosen. Open ground and lake shores are class D|It is "
            "assumed]]."
        )
        usual = Roughness.D if coastal else Roughness.C
        return replace(assumed, content=usual, note=note).assumed().overridden(picked)
    note = _("Class D is compulsory within 2 km of the coast.")
    roughness = replace(assumed, content=Roughness.D, note=note).overridden(picked)
    if roughness.value is Roughness.D:
        return roughness
    return roughness.warning(
        _("The site is within 2 km of the coast, where Tab. 3.3.III demands class D.")
    )


def _by_a_lake(
    shore: Choice[Roughness], picked: Roughness | None, lake: Step, clauses: Clauses
) -> Choice[Roughness]:
    """The lakes' outlines are rough, so just beyond the strip class D is still the default."""
    if lake.value > _LAKE_STRIP_KM or not clauses.coast_is_open:
        note = _(
            "Assumed[[ until the terrain is chosen]], as the site may be on the shore of a lake."
        )
        return replace(shore, note=note).assumed().overridden(picked)
    note = _("Class D is compulsory within 1 km of a lake that is at least 1 km wide.")
    roughness = replace(shore, note=note).overridden(picked)
    if roughness.value is Roughness.D:
        return roughness
    return roughness.warning(
        _("By the map the site is within 1 km of a large lake, where Tab. 3.3.III demands class D.")
    )


def _terrain(
    project: Project, clauses: Clauses, zone: Choice[WindZone]
) -> tuple[list[Result], list[Step]]:
    """How the exposure category is found, and its kr, z0 and zmin."""
    location, choices = locate(project.site), project.wind
    roughness = roughness_class(choices.roughness, location.coast, clauses, location.lake)

    @lookup(q.EXPOSURE, clauses.figure, clauses.figure_status)
    def exposure() -> Finding[ExposureCategory]:
        return exposure_category(zone.value, roughness.value, location.coast, location.altitude)

    category = exposure()
    if category.status is Status.UNCONFIRMED and category.warnings:
        category = category.assumed(category.warnings[0])
    category = category.overridden(choices.exposure)
    # The categories run from the most exposed to the most sheltered.
    category = category.judged_by(
        lambda each: evaluate(q.Z0, "", lambda: 1 / TERRAIN[each.value].z0)
    )
    lake = [location.lake] if location.lake else []
    reasons: list[Result] = [] if choices.exposure else [location.coast, *lake, roughness]
    return [*reasons, category], [
        evaluate(q.KR, clauses.terrain, lambda: TERRAIN[category.value].kr),
        evaluate(q.Z0, clauses.terrain, lambda: TERRAIN[category.value].z0),
        evaluate(q.Z_MIN, clauses.terrain, lambda: TERRAIN[category.value].z_min),
    ]


def _topography(project: Project, clauses: Clauses, z: Step) -> Step:
    c_t = site_ct(project, clauses.exposure, z)
    is_level = project.wind.ct is None and c_t.content == 1
    if is_level and project.seismic.values.get(f"{LOCAL}topography") in _RIDGES:
        c_t = c_t.warning(
            _(
                "For the earthquake the site is on a ridge, but the wind takes it as level[[: "
                "enter the topography coefficient]]."
            )
        )
    return c_t


def pressures(
    project: Project,
    clauses: Clauses,
    zone: Choice[WindZone],
    q_r: Step,
    z: Step,
    c_p: Step,
    c_d: Step,
    c_f: Step,
) -> tuple[Result, ...]:
    """`c_p` and `c_d` are the edition's own, which the user may override."""
    choices = project.wind
    category, (k_r, z_0, z_min) = _terrain(project, clauses, zone)
    c_t = _topography(project, clauses, z)
    c_e = evaluate(q.CE, clauses.exposure, lambda: exposure_coefficient(z, k_r, z_0, z_min, c_t))
    c_p = c_p.overridden(choices.cp)
    # What an edition asks for itself must not change the others' results.
    c_d = c_d if c_d.question else c_d.overridden(choices.cd)
    return (
        *(*category, k_r, z_0, z_min, z, c_t, c_e),
        evaluate(q.QP, clauses.pressure, lambda: q_r * c_e),
        *(c_p, c_d, evaluate(q.P, clauses.pressure, lambda: q_r * c_e * c_p * c_d)),
        *(c_f, evaluate(q.PF, clauses.friction, lambda: q_r * c_e * c_f)),
    )


def qp_at(wind: Calculation, height: float) -> float:
    terrain = (wind.step(quantity.key) for quantity in (q.KR, q.Z0, q.Z_MIN, q.CT))
    return wind.step(q.QR.key).value * exposure_coefficient(Step(q.HEIGHT, height), *terrain).value
