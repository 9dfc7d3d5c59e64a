"""One workbook for any other program. Each tab is a plain table, to copy and paste."""

from collections.abc import Generator, Iterator, Sequence
from contextlib import suppress
from itertools import zip_longest

from carichi.actions.common.rulebook import Topic
from carichi.actions.seismic.action import earthquake
from carichi.actions.seismic.limit_states import LimitState
from carichi.actions.seismic.spectrum import Kind
from carichi.actions.seismic.systems import AXES
from carichi.actions.temperature.quantities import DELTA_TU
from carichi.errors import InputError
from carichi.exchange.book import Cell, Cells, Tab, book
from carichi.exchange.earthquake import Curve, curve, has_spectra
from carichi.exchange.handover import Handover, Pattern, Sum
from carichi.exchange.targets import File, QuakeForm
from carichi.exchange.workbook.line_loads import PlanLines
from carichi.exchange.workbook.storeys import storeys_tab
from carichi.exchange.workbook.surfaces import Surfaces, surface_tabs
from carichi.exchange.workbook.typed_beams import typed_beams
from carichi.i18n import Text, _
from carichi.version import __version__


def write(handover: Handover, remarks: Sequence[Text]) -> Generator[float, None, list[File]]:
    surfaces = Surfaces(handover)
    tabs = [
        _cases(handover),
        _combinations(handover),
        *_spectra(handover),
        *surface_tabs(surfaces),
        *(PlanLines(surfaces).tabs() if handover.project.building.plan else ()),
        *typed_beams(surfaces),
        *storeys_tab(handover),
    ]
    return [File((yield from book([_preface(handover, tabs, remarks), *tabs])))]


def _preface(handover: Handover, tabs: Sequence[Tab], remarks: Sequence[Text]) -> Tab:
    say, present = handover.say, {tab.name for tab in tabs}
    axes = _(
        "Units are kN, m, s and g. x runs along the length and y across the width, from A1; z "
        "rises from the ground floor. Loads are characteristic. Those on floors and beams are "
        "vertical, and positive downwards."
    )
    rows: list[Cells] = [
        (say(_("Project")), handover.project.name),
        (f"Carichi {__version__}", handover.edition.title),
        (say(_("Conventions")), say(axes)),
        *((say(name), say(text)) for name, text in _ABOUT.items() if say(name) in present),
        *((say(_("Note")), say(text)) for text in remarks),
    ]
    return Tab(say(_("Read me")), (), rows, (22, 110))


_ABOUT = {
    _("Cases"): _("Mass is the share of each case in the seismic masses."),
    _("Combinations"): _(
        "They hold every sign of the earthquake and of its torques. Turn off the program's own "
        "accidental eccentricity, unless there are no torques among the cases."
    ),
    _("Spectra"): _(
        "They already hold q and the damping. For the earthquake's cases take either these or the "
        "storey forces, never both. The torques go with either, unless the spectrum cases have an "
        "eccentricity of their own, as those for SAP2000 do."
    ),
    _("Floors"): _(
        "Per m² on plan, or per m² of wall. The beams' loads already hold them: take either these "
        "or those, never both."
    ),
    _("Roof zones"): _(
        "Each row is a polygon on plan. Its load runs straight from q1 at s1 to q2 at s2, along x "
        "or y. It acts only where that type of floor is."
    ),
    _("Beams"): _(
        "From floors and walls, between two nodes A and B of the grid. The load runs straight from "
        "q1 to q2, at the distances s1 and s2 from A. A bearing wall has its loads at its head."
    ),
    _("Own weight"): _(
        "Of beams, columns and bearing walls. It is in no other tab of the plan: add it to G1 only "
        "if the program does not work it out."
    ),
    _("Typed beams"): _(
        "G1 includes their own weight. Where a beam's place is not known, each case is at its "
        "worst. The local peaks of the wind on purlins are in the report."
    ),
    _("Storey forces"): _(
        "Positive along the axes, and about them by the right hand. The earthquake's act at the "
        "centre of mass. The wind's act together with the loads of their case on the roof."
    ),
}


def _cases(handover: Handover) -> Tab:
    say, masses = handover.say, {x: f for each in handover.masses[:1] for x, f in each.terms}
    heat = handover.edition.calculate(Topic.TEMPERATURE, handover.project)
    change = heat.step(DELTA_TU.key).content if DELTA_TU.key in heat else None

    def row(pattern: Pattern) -> Cells:
        case = pattern.case
        psi: list[Cell] = [step.content for step in case.psi] if case.psi else [None] * 3
        sign = {"TP": 1, "TN": -1}.get(case.key)
        about = pattern.name, say(case.name), say(case.kind.label)
        return *about, *psi, masses.get(pattern), sign * change if sign and change else None

    head = [*map(say, (_("Case"), _("Name"), _("Kind of action"))), "ψ0", "ψ1", "ψ2"]
    head += [say(_("Mass")), "ΔT [°C]"]
    return Tab(say(_("Cases")), head, map(row, handover.patterns), (12, 44, 32))


def _combinations(handover: Handover) -> Tab:
    say, patterns = handover.say, handover.patterns

    def row(each: Sum) -> Cells:
        factors = dict(each.terms)
        return each.name, say(each.kind.name), *(factors.get(x, 0.0) for x in patterns)

    head = (say(_("Combination")), say(_("Type")), *(each.name for each in patterns))
    return Tab(say(_("Combinations")), head, map(row, handover.sums), (26, 30))


def _spectra(handover: Handover) -> Iterator[Tab]:
    """For design, at each limit state that has its hazard, and upwards at SLV."""
    edition, project = handover.edition, handover.project
    if handover.choices.earthquake is QuakeForm.NONE or not has_spectra(edition, project):
        return
    common, curves = earthquake(edition, project), list[Curve]()
    axes = AXES if common.is_two_way else AXES[:1]
    wanted = [(common.along(axis)[state], Kind.DESIGN) for state in common.actions for axis in axes]
    for action, kind in (*wanted, (common.actions[LimitState.SLV], Kind.VERTICAL_DESIGN)):
        with suppress(InputError):
            curves.append(curve(action, kind))
    names = (f"{x.name} [g], q = {handover.say(round(x.q, 3))}" for x in curves)
    head = [cell for name in names for cell in ("T [s]", name)]
    points = zip_longest(*(each.points for each in curves), fillvalue=(None, None))
    yield Tab(
        handover.say(_("Spectra")), head, ([x for each in row for x in each] for row in points)
    )
