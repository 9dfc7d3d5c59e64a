"""Where the levels and the roof's shape disagree, so that a weight or a drift may be missing."""

from carichi.i18n import Text, _
from carichi.project.model import Project
from carichi.project.roof import RoofEdge, RoofForm
from carichi.project.stacks import StackKind


def shape_warnings(project: Project) -> list[Text]:
    building, warnings = project.building, []
    roof, top = building.roof, building.top
    has_parapet = roof.form is RoofForm.FLAT and roof.edge is RoofEdge.PARAPET
    has_gables = roof.form not in (RoofForm.FLAT, RoofForm.HIP)
    walled = building.storeys and building.storeys[-1].walls
    if walled and not top.walls and (has_parapet or has_gables):
        warnings.append(
            _(
                "The weight of gables and parapets is not included[[ until you add them to the "
                "roof]]."
            )
        )
    if top.walls and roof.form is RoofForm.FLAT and not has_parapet:
        warnings.append(
            _(
                "Walls stand on the roof, but its edge has no parapet, so no snow drifts against "
                "them.[[ Set the edge of the roof.]]"
            )
        )
    roofs = {stack.id for stack in project.stacks if stack.kind is StackKind.ROOF}
    if not building.plan and any(
        area.floor in roofs for storey in building.storeys[1:] for area in storey.areas
    ):
        warnings.append(
            _(
                "A roof lies below the top level. It takes the snow of the main roof, and no "
                "drift against the storeys above it."
            )
        )
    return warnings
