"""The static forces on the storeys, and the pressure on the walls."""

from markupsafe import Markup

from carichi.actions.seismic.action import Action, Earthquake
from carichi.actions.seismic.limit_states import LimitState
from carichi.actions.seismic.systems import AXES
from carichi.structure.seismic.equivalent import equivalent_forces
from carichi.structure.seismic.exhibits import force_exhibits
from carichi.structure.seismic.forces import storey_forces
from carichi.structure.seismic.infills import BESIDE, infill_pressures
from carichi.structure.seismic.regularity import criteria
from carichi.structure.seismic.storeys import StoreyForces
from carichi.trace import Result, Step
from carichi.trace.question import Asking
from carichi_web.i18n import _
from carichi_web.sections.seismic.hazard import VALUES
from carichi_web.sections.seismic.structure import acceptances
from carichi_web.widgets.exhibits import exhibit_cards
from carichi_web.widgets.questions import asked, overrides_fold, question_fields
from carichi_web.widgets.view import Part, View

_LARGE = ("base_shear", "base_shear_Y", "base_shear_SLD", "base_shear_Y_SLD", "W", "Sd", "K")
_LESSER = (
    *("force_level", "governing", "seismic_decree", "base_shear_uls"),
    *("base_shear_simplified", "base_shear_spectral", "Sd_Y", "Sd_SLD", "T1", "T1_Y", "lambda"),
    *("e_X", "e_Y"),
)


def spectral_forces(view: View, action: Action, tabs: Markup) -> Markup:
    common, is_slv = action.common, action.state is LimitState.SLV
    edition = view.edition
    forces = storey_forces(edition, view.project) if is_slv else equivalent_forces(edition, action)
    found = criteria(common, forces.stick) if forces.stick else ()
    # The page of the structure asks for these.
    elsewhere = [each.found for each in found]
    for each in (common.along(axis)[action.state] for axis in AXES):
        elsewhere += each.limit[0] if each.declared.own.prefix else []
    q = [action.behaviour] if action.behaviour and not action.limit[1] else []
    return forces_page(view, forces, tabs, q, elsewhere, acceptances(view, found))


def forces_page(
    view: View,
    forces: StoreyForces,
    tabs: Part = None,
    q: list[Step] | None = None,
    elsewhere: list[Result] | None = None,
    accepting: Part = None,
) -> Markup:
    calculation, results = forces.calculation, view.results
    answers = view.card(
        None,
        tabs,
        results.answers("forces", [calculation[key] for key in _LARGE if key in calculation]),
        results.facts("forces", [calculation[key] for key in _LESSER if key in calculation]),
    )
    skipped = {each.question.key for each in elsewhere or () if each.question} - {"regular"}
    own = [
        each for each in asked(calculation) if each.question and each.question.key not in skipped
    ]
    # An alternative that was assumed is a question to answer, so it stays out of the fold.
    coefficients = [each for each in asked(own, Asking.OVERRIDE) if isinstance(each, Step)]
    questions = [each for each in own if each not in coefficients]
    fields = question_fields(view, VALUES, [*(q or ()), *questions])
    where = view.hint(_("Weights and heights come from Building."))
    return view.columns(
        answers=[answers, results.notices(calculation), accepting],
        inputs=[
            view.card(_("Static forces"), *fields, where),
            overrides_fold(view, "forces-overrides", VALUES, coefficients),
        ],
        figures=exhibit_cards(view, "forces", force_exhibits(forces)),
        traces=[results.trace("forces", calculation)],
        kind="stacked",
    )


def walls_page(view: View, common: Earthquake) -> Markup:
    worked = infill_pressures(view.edition, common, storey_forces(view.edition, view.project))
    others = _("For a ceiling, plant or any other element, add a calculation.")
    if worked is None:
        none = _("The walls and partitions of Building get their seismic pressure here.")
        return view.welcome(_("No walls yet"), _("{first} {second}", first=none, second=others))
    calculation, results, (table, *chart) = worked.calculation, view.results, worked.exhibits
    methods = [each for each in asked(calculation) if each.key.startswith("element_method")]
    of_walls = [each for each in asked(calculation) if each not in methods]
    answers = view.card(worked.title, results.answers("walls", worked.answers, formulas=True))
    settings = view.fold(
        "wall-settings",
        _("Period and qa of each type"),
        *question_fields(view, VALUES, of_walls),
        is_open=any(
            each.question and each.question.key in common.inputs.entries for each in of_walls
        ),
    )
    return view.columns(
        answers=[answers, results.notices(calculation)],
        inputs=[
            view.card(None, *question_fields(view, VALUES, methods), view.hint(others)),
            settings,
        ],
        figures=exhibit_cards(view, "walls", chart),
        traces=[
            *exhibit_cards(view, "walls", [table]),
            view.hint(BESIDE),
            results.trace("walls", calculation),
        ],
        kind="stacked",
    )
