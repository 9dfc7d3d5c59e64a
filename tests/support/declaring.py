"""Changing what a project declares, and reading what is then said of it."""

from dataclasses import replace

from carichi.project.entries import Entries


def with_seismic(project, values):
    """None removes an answer."""
    merged = {**project.seismic.values, **values}
    kept = Entries({key: entry for key, entry in merged.items() if entry is not None})
    return replace(project, seismic=replace(project.seismic, values=kept))


def with_building(project, **changes):
    return replace(project, building=replace(project.building, **changes))


def said(calculation):
    return " ".join(map(str, calculation.warnings))
