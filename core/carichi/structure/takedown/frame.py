"""The weight of beams and columns: a member's own, or until then its share of the building's."""

from carichi.i18n import Text, _
from carichi.project.building import FRAME_WEIGHT
from carichi.project.load_cases import ActionKind
from carichi.project.model import Project
from carichi.structure.takedown.heading import Acting, Heading
from carichi.trace import Entry, given

STRUCTURAL = Heading(ActionKind.G1)


def frame_weight(project: Project) -> tuple[Acting, ...]:
    """Per m² of floor. Nothing if it is not entered, or zero."""
    weight = project.building.frame_weight
    return () if weight in (None, 0) else ((STRUCTURAL, given(FRAME_WEIGHT, weight)),)


def weightless(name: Text) -> Text:
    return _(
        "{name}: the weight of beams and columns is not included[[ until you enter it]].", name=name
    )


def weight_warnings(project: Project, name: Text, *weights: Entry | None) -> list[Text]:
    """Of a member with these `weights` of beams and columns."""
    frame = project.building.frame_weight
    if frame is None and None in weights:
        return [weightless(name)]
    if frame != 0 and 0 in weights:
        zero = _(
            "{name}: a weight of its beams or columns is entered as zero. Clear it to take the "
            "building's weight of beams and columns.",
            name=name,
        )
        return [zero]
    return []
