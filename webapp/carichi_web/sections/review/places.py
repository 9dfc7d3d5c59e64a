"""Where in the page a doubt is settled."""

from carichi.actions.common.worksheet import sheet_titles
from carichi.actions.wind.building.analysis import FRAME_SPACING
from carichi.editions import edition_named
from carichi.i18n import Text, series
from carichi.project.building import STOREY_HEIGHT
from carichi.project.confirmations import confirmation_of
from carichi.project.model import Project
from carichi.project.roof import CHAMFER, EDGE_RADIUS, PARAPET_HEIGHT, PITCH, SPANS
from carichi.project.sheets import Subject
from carichi.report.chapters import CHAPTERS
from carichi.report.document.doubts import Doubt, Found
from carichi_web.shell.state import State

_OF_ROOF = {each.key for each in (PITCH, SPANS, PARAPET_HEIGHT, EDGE_RADIUS, CHAMFER)}
_OF_WIND_ON_BUILDING = ("building", "canopy", "wall")


def title(doubt: Doubt) -> Text:
    """The sections that it bears on."""
    if not doubt.source:
        return CHAPTERS[_section(_entry(doubt))].name
    return series([CHAPTERS[key].name for key in dict.fromkeys(x.chapter for x in doubt.found)])


def show(state: State, doubt: Doubt) -> None:
    """Opens its section, page and item. The page's script then brings its field into view."""
    found = _entry(doubt)
    state.picks.update(_picks(state.project, found))
    state.command("review-show", section=_section(found), name=confirmation_of(found.result).of)


def sheet_of(project: Project, found: Found) -> tuple[Subject, int] | None:
    """A report numbers only the sheets that its edition can work."""
    name, mark, number = found.part.partition(".sheet")
    if not mark or not number.isdigit():
        return None
    subject = Subject(name)
    return subject, list(sheet_titles(edition_named(project.edition), project, subject))[
        int(number) - 1
    ]


def _entry(doubt: Doubt) -> Found:
    """A result may be shown in a chapter before the one that asks for it."""
    return min(
        doubt.found,
        key=lambda each: each.chapter in ("floors", "takedown") and not each.result.question,
    )


def _section(found: Found) -> str:
    assumption = found.result.assumption
    return "building" if assumption and assumption.key in _OF_ROOF else found.chapter


def _picks(project: Project, found: Found) -> dict[str, str]:
    chapter, _dot, part = found.part.partition(".")
    if sheet := sheet_of(project, found):
        return {f"sheets.{sheet[0]}": str(sheet[1])}
    picks = {f"sheets.{chapter}": "", f"{chapter}.page": "0"}
    if found.result.assumption == STOREY_HEIGHT:
        heights = [storey.height for storey in project.building.storeys]
        picks["building.storeys"] = str(heights.index(found.result.value))
    elif chapter == "floors" and part in (ids := [stack.id for stack in project.stacks]):
        picks["stacks"] = str(ids.index(part))
    elif chapter == "wind" and part.startswith(_OF_WIND_ON_BUILDING):
        is_global = found.result.key == FRAME_SPACING.key
        picks |= {"wind.page": "1", "wind.zones": "global" if is_global else "local"}
    elif chapter == "comparison" and found.part == "compare":
        picks["comparison.page"] = "1"
    elif chapter == "seismic":
        picks["seismic"] = "spectra" if part.startswith("state") else part
    elif chapter == "takedown" and part.removeprefix("member").isdigit():
        picks["members"] = str(int(part.removeprefix("member")) - 1)
    return picks
