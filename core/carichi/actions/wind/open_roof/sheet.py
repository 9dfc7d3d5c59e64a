"""A canopy's sheet: it starts from the building's roof, and can be laid on it."""

from collections.abc import Callable
from contextlib import suppress

from carichi.actions.common.building_sizes import Sizes
from carichi.actions.common.rulebook import Rulebook
from carichi.actions.common.sheet_loads import is_among
from carichi.actions.common.worksheet import (
    Applying,
    Laid,
    Laying,
    Working,
    Worksheet,
    WorksheetRulebook,
)
from carichi.actions.wind.open_roof.overall import FORMS, canopy_loads, canopy_wind, open_roof_loads
from carichi.actions.wind.quantities import sheet_case
from carichi.actions.wind.worksheets.canopy import Form
from carichi.errors import InputError
from carichi.geometry.building import Geometry
from carichi.i18n import Text, _
from carichi.loads.combination import Role
from carichi.loads.model import ModelCase
from carichi.options import Option
from carichi.project.building import BLOCKAGE
from carichi.project.inputs import Inputs, Known
from carichi.project.model import Project
from carichi.project.sheets import Sheet, Subject
from carichi.trace import Status, Step


def canopy_worksheet(work: Callable[[Rulebook, Project, Inputs], Working]) -> Worksheet:
    laying = Laying("WC", _lay, sheet_case)
    return Worksheet("canopy", Subject.WIND, _("Canopy"), work, _start, laying)


def _start(edition: WorksheetRulebook, project: Project, _sheet: Sheet) -> Known:
    sizes = Sizes(project)
    if not sizes.is_described:
        return {}
    known: dict[str, Step | Option] = {
        "form": FORMS.get(sizes.roof.form, Form.SINGLE),
        "pitch": sizes.pitch(),
        "span": sizes.span,
        "length": sizes.length,
        "top": sizes.height,
        "bays": sizes.roof.span_count(),
    }
    if not project.building.is_open:
        shut = _("[[Until it is entered, the|The]] walls are taken to shut the whole section.")
        return known | {BLOCKAGE.key: Step(BLOCKAGE, 1.0, status=Status.UNCONFIRMED, note=shut)}
    own = canopy_wind(edition, project).calculation
    if BLOCKAGE.key in own:
        known[BLOCKAGE.key] = own.step(BLOCKAGE.key)
    return known | {"finish": project.wind.finish}


def _lay(applying: Applying) -> Laid:
    edition, project = applying.edition, applying.project

    def make(key: str, name: Text, role: Role) -> ModelCase:
        return sheet_case(applying, key.removeprefix("W"), name, role)

    loads = tuple(canopy_loads(applying.found, Geometry(project), make))
    how = _("Cases of wind on the whole roof, as alternatives to the building's own.")
    if not project.building.is_open:
        closed = _(
            "{name}: the building is closed, so it keeps that wind too, and its purlins and "
            "sheeting lack the local peaks of a canopy.[[ If it has no walls, describe it as "
            "open.]]",
            name=applying.title,
        )
        return Laid(loads, how, (closed,))
    with suppress(InputError):
        return Laid(loads, how, adds_nothing=is_among(loads, open_roof_loads(edition, project)))
    return Laid(loads, how)
