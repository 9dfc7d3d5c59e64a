"""The static seismic force on the same building under every edition, in kN."""

from carichi.actions.seismic.rules import StaticRules
from carichi.editions import EDITIONS
from carichi.existing.as_built import as_built
from carichi.existing.editions import Comparison, Topical, item
from carichi.i18n import _
from carichi.project.model import Project
from carichi.structure.model import read_by
from carichi.structure.seismic.forces import storey_forces
from carichi.trace import Calculation, Step

_BASIS = _(
    "Before 2003 the force was for allowable stresses, so it is not comparable with today's, which "
    "is at SLV and depends on the behaviour factor q chosen in Sisma. The ratio is therefore given "
    "only between forces at the ultimate limit state."
)


def with_earthquake(comparison: Comparison, project: Project) -> Comparison:
    """A building with no storeys has no forces to add."""
    project = as_built(project)
    if not project.building.storeys:
        return comparison
    forces = _forces(project)
    static = {key for key, each in EDITIONS.items() if isinstance(each.seismic, StaticRules)}

    def across(old: str | None, new: str | None) -> dict[str, Step | None]:
        return {key: _step(forces[key], old if key in static else new) for key in forces}

    original = comparison.original
    items = (
        item("W", _("Seismic weight"), across("W", "W"), original),
        item(
            "shear_allowable", _("Base shear, allowable stresses"), across("base_shear", None), None
        ),
        item("shear", _("Base shear, ULS"), across("base_shear_uls", "base_shear"), original),
    )
    return Comparison(
        original,
        (*comparison.topics, Topical(_("Earthquake"), _BASIS, items)),
        {key: (*workings, forces[key]) for key, workings in comparison.workings.items()},
    )


def _forces(project: Project) -> dict[str, Calculation]:
    return {key: storey_forces(x, read_by(x, project)).calculation for key, x in EDITIONS.items()}


def _step(calculation: Calculation, key: str | None) -> Step | None:
    return calculation.step(key) if key and key in calculation else None
