"""The firm's record, and the project that it starts."""

from dataclasses import dataclass, field, fields, replace
from typing import TypeVar

from carichi.project.building import Building, Structure, UseClass
from carichi.project.lists import up_to
from carichi.project.model import Project
from carichi.project.report import (
    Depth,
    Letterhead,
    Note,
    ReportChoices,
    ReportLanguage,
    ReportUnit,
)
from carichi.project.stacks import OwnMaterial, Stack
from carichi.trace import Entry


@dataclass(frozen=True)
class Defaults:
    """Each is named as in the project, its building or its report. An empty one has no say."""

    edition: str | None = None
    structure: Structure | None = None
    nominal_life: Entry | None = None
    use_class: UseClass | None = None
    author: str = ""
    depth: Depth | None = None
    language: ReportLanguage | None = None
    unit: ReportUnit | None = None
    omitted: tuple[str, ...] = up_to(40)
    notes: tuple[Note, ...] = up_to(40)


@dataclass(frozen=True)
class Firm:
    """Its stacks name its materials and its walls by `id`, as those of a project do."""

    letterhead: Letterhead = field(default_factory=Letterhead)
    defaults: Defaults = field(default_factory=Defaults)
    materials: tuple[OwnMaterial, ...] = up_to(500)
    stacks: tuple[Stack, ...] = up_to(200)


_Record = TypeVar("_Record", Project, Building, ReportChoices, Letterhead, Defaults)


def overlaid(record: _Record, over: Letterhead | Defaults) -> _Record:
    """`record` with every value that `over` gives under the same name."""
    given = {each.name: getattr(over, each.name) for each in fields(over)}
    shared = given.keys() & {each.name for each in fields(record)}
    return replace(
        record, **{key: given[key] for key in shared if given[key] not in (None, "", ())}
    )


def new_project(*firms: Firm) -> Project:
    """Where two firms give the same value, the later one has its way."""
    project = Project()
    building, report = project.building, project.report
    for firm in firms:
        project, building = overlaid(project, firm.defaults), overlaid(building, firm.defaults)
        letterhead = overlaid(report.letterhead, firm.letterhead)
        report = replace(overlaid(report, firm.defaults), letterhead=letterhead)
    return replace(project, building=building, report=report)
