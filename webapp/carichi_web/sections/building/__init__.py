"""Edificio: the building, entered once, with its weight."""

from functools import partial

from markupsafe import Markup

from carichi.geometry.building import EAVES, Geometry
from carichi.geometry.sketch import plan_sketch, section_sketch
from carichi.project import building as q
from carichi.project.building import Structure, UseClass
from carichi.structure.takedown.exhibits import scope_notes, takedown_table
from carichi.structure.whole import building_weights
from carichi.trace import Calculation
from carichi.trace.exhibits import Drawing
from carichi_web.i18n import _
from carichi_web.sections.building.levels import is_bare_canopy, levels_card
from carichi_web.sections.shared.design_year import design_year_fields
from carichi_web.sections.shared.plan import link, start_plan
from carichi_web.sections.shared.roof import edge_fields, roof_fields
from carichi_web.sections.shared.surroundings import enclosure_fields, neighbour_fields
from carichi_web.widgets.exhibits import exhibit_cards, table_folds
from carichi_web.widgets.questions import ASSUMPTIONS, overrides_fold
from carichi_web.widgets.view import Part, View

NOMINAL_LIFE_HELP = _(
    "At least 10 if temporary, 50 if ordinary, 100 for high performance (Tab. 2.4.I)."
)
USE_CLASS_HELP = _("It sets the reference period of the earthquake (§ 2.4.2).")


def render(view: View) -> Markup:
    project, results = view.project, view.results
    geometry = Geometry(project)
    sizes = Calculation(
        view.edition.key,
        (
            geometry.plan_area,
            geometry.eaves,
            geometry.height,
            *view.rules.reference_period(project.building),
        ),
    )
    answers: list[Part] = [
        view.welcome(
            _("Describe the building once"),
            _("Enter its plan and add its storeys. Floors, snow, wind and takedown all use it."),
        )
    ]
    traces: list[Part] = []
    factors = None
    if project.building.storeys:
        weights = building_weights(view.edition, project)
        foundations, seismic = weights.foundations.calculation, weights.seismic.calculation
        shakes = project.concerns("seismic")
        main = results.answers("building", [foundations["foundation"], *[seismic["W"]] * shakes])
        lesser = ("VN", "CU") if shakes else ("VN", "CU", "VR")
        facts = [foundations["foundation_uls"], *(r for r in sizes if r.key not in lesser)]
        answers = [
            view.card(
                None,
                main,
                results.facts("building", facts),
                *map(view.hint, scope_notes(foundations)),
            ),
            results.notices(sizes, foundations, seismic),
        ]
        factors = overrides_fold(view, "factors", ASSUMPTIONS, foundations)
        by_level = takedown_table(_("Loads by level"), weights.foundations)
        masses = takedown_table(_("Seismic weights by level"), weights.seismic)
        traces = [
            *(exhibit_cards if shakes else table_folds)(view, "building", [by_level]),
            *table_folds(view, "masses", [masses]),
            results.trace("building", [*sizes, *foundations], _("Calculation: foundations")),
            results.trace("masses", seismic, _("Calculation: seismic weights")),
        ]
    outline = _("Enclosing rectangle") if project.building.plan else _("Plan")
    drawings = [
        Drawing(_("Section"), partial(section_sketch, geometry)),
        Drawing(outline, partial(plan_sketch, geometry)),
    ]
    return view.columns(
        lead=[_plan(view), levels_card(view, geometry)],
        answers=answers,
        inputs=[
            view.card(_("Roof"), *roof_fields(view), *edge_fields(view), *neighbour_fields(view)),
            _structure(view),
            factors,
        ],
        figures=exhibit_cards(view, "building", drawings),
        traces=traces,
        kind="even",
    )


def _plan(view: View) -> Markup:
    number, metres = view.form.number, _("to be entered")
    height = None
    if is_bare_canopy(view.project.building):
        low = _("At the low edge.")
        height = number("building.storeys.0.height", q.STOREY_HEIGHT, low, label=EAVES.label)
    if view.project.building.plan:
        geometry = Geometry(view.project)
        sizes = view.results.facts("building", [geometry.length, geometry.width])
        drawn = link(view, "plan", _("Change the spans in the plan"))
    else:
        sizes = view.row(
            number("building.length", q.LENGTH, _("x, along the eaves."), empty_means=metres),
            number("building.width", q.WIDTH, _("y, from front to back."), empty_means=metres),
        )
        start = partial(start_plan, view.state)
        drawn = view.buttons(view.form.button("plan.start", _("Draw the plan"), start, icon="plan"))
    title = _("Sizes") if height else _("Plan")
    return view.card(title, sizes, height, *enclosure_fields(view), drawn)


def _structure(view: View) -> Markup:
    form = view.form
    period = [
        form.number("building.nominal_life", q.NOMINAL_LIFE, NOMINAL_LIFE_HELP),
        form.select("building.use_class", _("Use class"), UseClass, USE_CLASS_HELP),
    ]
    rest = [*design_year_fields(view), *period]
    if not view.project.concerns("seismic"):
        rest = [view.fold("design", _("Year, life and use class"), *rest, kind="inner")]
    spread, otherwise = _("Spread over each level above the ground."), _("not included")
    if view.project.building.plan:
        spread = _("Used only until the plan has the sections of its beams and columns.")
        otherwise = _("from the plan")
    return view.card(
        _("Structure"),
        form.select(
            "building.structure",
            _("Structural material"),
            Structure,
            _("It bears on temperature and earthquake."),
        ),
        form.number("building.frame_weight", q.FRAME_WEIGHT, spread, empty_means=otherwise),
        *rest,
    )
