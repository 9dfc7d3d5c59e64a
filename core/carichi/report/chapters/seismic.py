"""The hazard, the spectra and the static forces."""

from collections.abc import Iterator
from dataclasses import replace

from carichi.actions.seismic.rules import StaticRules
from carichi.editions.edition import Edition
from carichi.i18n import _
from carichi.project.model import Project
from carichi.report.chapters.parts import worked_part
from carichi.report.document.content import ChapterKind, Part
from carichi.report.exhibits.hazard_grid import grid_statement
from carichi.report.exhibits.seismic import seismic_chapter
from carichi.trace import Result


def _write(edition: Edition, project: Project) -> Iterator[Part]:
    if isinstance(edition.seismic, StaticRules):
        opening = _(
            "Under {decree} the earthquake is represented by horizontal static forces, in "
            "proportion to the weight of each level and to the seismic category of the comune.",
            decree=edition.seismic.decree,
        )
    else:
        opening = _(
            "For each limit state, the seismic action follows from the hazard of the site on level "
            "rock (ag, F0, Tc*) at its return period. The soil and the topography turn it into the "
            "elastic response spectra, and the behaviour factor into those for design."
        )
    yield Part("seismic", None, [opening, *grid_statement(edition, project)])
    known: list[Result] = []
    for number, worked in enumerate(seismic_chapter(edition, project), 1):
        if "base_shear" in worked.calculation:
            forces = _("The base shear is shared among the levels by their weight and height.")
            yield worked_part("seismic.forces", worked, forces, known=known)
            continue
        # One limit state brings the exhibits of them all.
        if worked.exhibits:
            yield Part("seismic", _("Hazard and spectra"), worked.exhibits)
        yield worked_part(f"seismic.state{number}", replace(worked, exhibits=()), known=known)
        known += worked.calculation


CHAPTER = ChapterKind(
    "seismic",
    _("Earthquake"),
    _("Seismic action"),
    _write,
    rests_on=("site", "floors", "snow"),
    curves=_("Spectra"),
)
