"""The sections of the page. Each declares its fields and shows results; no formula lives here."""

from collections.abc import Callable
from dataclasses import dataclass

from markupsafe import Markup

from carichi.editions.edition import Edition
from carichi.i18n import Text
from carichi_web.i18n import _
from carichi_web.sections import (
    about,
    accidental,
    building,
    combinations,
    comparison,
    export,
    firm,
    floors,
    plan,
    projects,
    report,
    review,
    seismic,
    site,
    snow,
    takedown,
    temperature,
    wind,
)
from carichi_web.widgets.view import View


@dataclass(frozen=True)
class Section:
    """`key` is its address (`#snow`) and the name of its icon."""

    key: str
    title: Text
    render: Callable[[View], Markup]
    in_rail: bool = True
    is_offered: Callable[[Edition], bool] = lambda _edition: True
    part_of: str = ""
    """The section with which it is set aside."""


SECTIONS = {
    section.key: section
    for section in (
        Section("site", _("Site"), site.render),
        Section("building", _("Building"), building.render),
        Section("plan", _("Plan"), plan.render, part_of="building"),
        Section("floors", _("Floors"), floors.render),
        Section("snow", _("Snow"), snow.render),
        Section("wind", _("Wind"), wind.render),
        Section("temperature", _("Temperature"), temperature.render),
        Section("seismic", _("Earthquake"), seismic.render),
        Section("accidental", _("Accidental"), accidental.render, is_offered=accidental.is_offered),
        Section("combinations", _("Combinations"), combinations.render),
        Section("takedown", _("Takedown"), takedown.render),
        Section("comparison", _("Comparison"), comparison.render),
        Section("review", _("To be checked"), review.render),
        Section("export", _("Export"), export.render, part_of="building"),
        Section("report", _("Report"), report.render),
        Section("projects", _("Projects"), projects.render, in_rail=False),
        Section("firm", _("Firm"), firm.render, in_rail=False),
        Section("about", _("About"), about.render, in_rail=False),
    )
}
