"""The hazard, the spectra and the static forces."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from carichi.actions.common.worksheet import Worked
from carichi.actions.seismic.action import earthquake
from carichi.actions.seismic.exhibits import ON_ROCK
from carichi.actions.seismic.rules import StaticRules
from carichi.editions.edition import Edition
from carichi.i18n import Text, _, series
from carichi.project.model import Project
from carichi.project.sheets import Subject
from carichi.report.chapters.parts import (
    cells_of,
    greatest,
    inputs_of,
    is_told,
    present,
    sheet_parts,
    tables_of,
    whose,
    worked_part,
)
from carichi.report.document.content import Block, ChapterKind, Governing, Missing, Part, Section
from carichi.report.document.governing import is_worked
from carichi.report.exhibits.hazard_grid import grid_statement
from carichi.report.exhibits.seismic import seismic_chapter
from carichi.structure.seismic.forces import storey_forces
from carichi.structure.seismic.infills import BESIDE, infill_pressures
from carichi.structure.seismic.regularity import criteria, declaration, regularity_table
from carichi.trace import Result, Status
from carichi.trace.exhibits import Chart, Drawing

_FORCES, _WALLS = "seismic.forces", "seismic.walls"
_RARE = ("VR", "eta", "eta_q", "eta_q_vertical", "vertical_start", "dg", "vg", "TE")
"""Steps of the spectra that the relazione has only where a formula needs them."""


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
    worked = seismic_chapter(edition, project)
    states = [each for each in worked if "base_shear" not in each.calculation]
    known: list[Result] = []
    for number, state in enumerate(states, 1):
        part = worked_part(f"seismic.state{number}", replace(state, exhibits=()), known=known)
        if state.exhibits:
            # One limit state brings the exhibits of them all.
            yield _spectra(state, states, part.needs())
        yield replace(part, brief=())
        known += state.calculation
    for forces in worked[len(states) :]:
        yield from _design(edition, project, forces, known)
        known += forces.calculation
    yield from sheet_parts(edition, project, Subject.SEISMIC, known)


def _spectra(slv: Worked, states: Sequence[Worked], needs: Sequence[Text]) -> Part:
    """SLV is worked out, and the other limit states are tabulated."""
    found, tables = slv.calculation, tables_of(slv)
    tabled = [
        each.calculation[key]
        for each in states
        for key in (*ON_ROCK, "q")
        if key in each.calculation
    ]
    tabled += cells_of(tables)
    given = [
        each
        for each in inputs_of(found, [*tabled, *present(found, "VN", "CU")])
        if (is_told(each) or each.key.startswith("regular"))
        and (each.key not in _RARE or each.status is Status.USER)
    ]
    shown = [x for x in found if is_worked(x) and x.key not in _RARE and _is_own(x)]
    for q in (each for each in present(found, "q") if not is_worked(each)):
        limit = (
            [whose(_("By the code"), q.computed)] if q.computed and is_worked(q.computed) else []
        )
        shown += [*limit, q]
    charts = [each for each in slv.exhibits if isinstance(each, Chart)]
    others = _(
        "The formulas are those of SLV. The other limit states follow in the same way, with a "
        "probability of exceedance, in %, of {others}.",
        others=series(
            [
                _("{first} ({second})", first=each.calculation["PVR"].content, second=name)
                for each, name in zip(states[1:], ("SLO", "SLD", "SLC"), strict=False)
            ],
            ", ",
        ),
    )
    brief: list[Block] = [Governing(shown, given, next(iter(charts[1:]), None)), others, *tables]
    headlines = [whose("SLV", each) for each in present(found, "ag")] + present(found, "soil", "q")
    if found["ag"].error:
        brief, headlines = [Governing((), given)], []
    blocks = [*slv.exhibits, *map(Missing, needs)]
    return Part("seismic", _("Hazard and spectra"), blocks, brief=brief, headlines=headlines)


def _is_own(result: Result) -> bool:
    """The hazard at the nodes of the grid is tabulated, and ag shows how it is worked out."""
    others = ("F0", "Tc_star", "ag_", "distance")
    return result.key == "ag_node_1" or not result.key.startswith(others)


def _design(
    edition: Edition, project: Project, worked: Worked, known: list[Result]
) -> Iterator[Part]:
    """The forces; regularity, with each departure that the designer accepts; then the walls."""
    forces = storey_forces(edition, project)
    if isinstance(edition.seismic, StaticRules) or forces.stick is None:
        yield _forces(worked, known, ())
        return
    common = earthquake(edition, project)
    found = criteria(common, forces.stick)
    table = regularity_table(found)
    yield _forces(worked, known, cells_of([table]))
    if table.rows:
        accepted = [each.acceptance.value for each in found if each.acceptance]
        blocks: list[Block] = [declaration(common), table, *accepted]
        steps = [each for each in cells_of([table]) if is_worked(each) and each.key != "sides"]
        brief: list[Block] = [*blocks, Governing(steps)]
        yield Part("seismic.forces", _("Regularity"), blocks, brief=brief, section=_FORCES)
    if walls := infill_pressures(edition, common, forces):
        pushed = _(
            "Each wall is pushed out of its plane, at SLV, in proportion to its weight and to the "
            "acceleration at its height (§ 7.2.3)."
        )
        known = [*known, *worked.calculation]
        part = worked_part("seismic.walls", walls, pushed, BESIDE, known=known, is_drawn=False)
        brief = [_noted(each) if isinstance(each, Governing) else each for each in part.in_brief()]
        pressure = walls.answers[0]
        yield replace(
            part, brief=() if pressure.error else brief, headlines=[pressure], section=_WALLS
        )


def _noted(block: Governing) -> Governing:
    """The notes of the walls' steps say what their switches would."""
    return replace(
        block,
        given=[*filter(is_told, block.given)],
        noted=[each for each in block.results if each.key != "pa"],
    )


def _forces(worked: Worked, known: Sequence[Result], apart: Sequence[Result]) -> Part:
    """Each base shear is worked out, with the force and the torque of the top level."""
    opening = _(
        "The base shear is shared among the levels by their height and their weight, which the "
        "takedown gives."
    )
    part, found = worked_part("seismic.forces", worked, opening, known=known), worked.calculation
    tables = tables_of(worked)
    given = [
        each
        for each in inputs_of(found, [*known, *apart, *cells_of(tables)])
        if is_told(each) and not each.key.startswith("accepted")
    ]
    shears = [each for each in worked.answers if each.key.startswith("base_shear")]
    shown = [*(each for each in found if each.key.startswith("T1")), *shears]
    brief: list[Block] = [Governing(shown, given)]
    if found["base_shear"].content and tables:
        forces, *torques = tables
        shown += greatest(forces.rows[0][3:4]) if forces.rows[1:] else []
        shown += present(found, "e_X", "e_Y")
        shown += greatest(cell for each in torques for cell in each.rows[0][1:3])
        drawing = next((each for each in worked.exhibits if isinstance(each, Drawing)), None)
        brief = [opening, Governing(shown, given, drawing), *tables]
    headlines = [*present(found, "T1", "W"), *(whose(_("Earthquake"), each) for each in shears)]
    return replace(part, brief=brief, headlines=headlines, section=_FORCES)


CHAPTER = ChapterKind(
    "seismic",
    _("Earthquake"),
    _("Seismic action"),
    _write,
    rests_on=("site", "floors", "snow"),
    curves=_("Spectra"),
    sections=(
        Section(_FORCES, _("Storey forces")),
        Section(_WALLS, _("Walls and partitions"), lambda project: bool(project.building.storeys)),
    ),
)
