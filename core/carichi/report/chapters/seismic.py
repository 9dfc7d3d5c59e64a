"""The hazard, the spectra and the static forces."""

from collections.abc import Iterator
from dataclasses import replace

from carichi.actions.seismic.action import earthquake
from carichi.actions.seismic.rules import StaticRules
from carichi.editions.edition import Edition
from carichi.i18n import _
from carichi.project.model import Project
from carichi.project.sheets import Subject
from carichi.report.chapters.parts import sheet_parts, worked_part
from carichi.report.document.content import ChapterKind, Part
from carichi.report.exhibits.hazard_grid import grid_statement
from carichi.report.exhibits.seismic import seismic_chapter
from carichi.structure.seismic.forces import storey_forces
from carichi.structure.seismic.infills import BESIDE, infill_pressures
from carichi.structure.seismic.regularity import criteria, declaration, regularity_table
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
            yield from _design(edition, project, [*known, *worked.calculation])
            continue
        # One limit state brings the exhibits of them all.
        if worked.exhibits:
            yield Part("seismic", _("Hazard and spectra"), worked.exhibits)
        yield worked_part(f"seismic.state{number}", replace(worked, exhibits=()), known=known)
        known += worked.calculation
    yield from sheet_parts(edition, project, Subject.SEISMIC, known)


def _design(edition: Edition, project: Project, known: list[Result]) -> Iterator[Part]:
    """Regularity, with each departure that the designer accepts; then the walls."""
    forces = storey_forces(edition, project)
    if isinstance(edition.seismic, StaticRules) or forces.stick is None:
        return
    common = earthquake(edition, project)
    found = criteria(common, forces.stick)
    if (table := regularity_table(found)).rows:
        accepted = [each.acceptance.value for each in found if each.acceptance]
        yield Part("seismic.forces", _("Regularity"), [declaration(common), table, *accepted])
    if walls := infill_pressures(edition, common, forces):
        pushed = _(
            "Each wall is pushed out of its plane, at SLV, in proportion to its weight and to the "
            "acceleration at its height (§ 7.2.3)."
        )
        yield worked_part("seismic.walls", walls, pushed, BESIDE, known=known)


CHAPTER = ChapterKind(
    "seismic",
    _("Earthquake"),
    _("Seismic action"),
    _write,
    rests_on=("site", "floors", "snow"),
    curves=_("Spectra"),
)
