"""Temperatura: the air, the uniform change and the expansion."""

from functools import partial

from markupsafe import Markup

from carichi.actions.common.rulebook import Topic
from carichi.actions.temperature.quantities import material_of
from carichi.actions.temperature.sketch import temperature_sketch
from carichi.project.building import Structure
from carichi.project.climate import ExpandingMaterial, Facing, Shade
from carichi.project.sheets import Subject
from carichi.trace import Calculation
from carichi.trace.exhibits import Drawing
from carichi_web.i18n import _
from carichi_web.sections.shared.sheets import with_sheets
from carichi_web.widgets.exhibits import exhibit_cards
from carichi_web.widgets.view import View

_FACTS = ("thermal_zone", "solar", "delta_summer", "delta_winter", "alpha_t", "strain")


def render(view: View) -> Markup:
    return with_sheets(view, Subject.TEMPERATURE, [(_("Temperature"), _main)])


def _main(view: View) -> Markup:
    heat, results = view.calculation(Topic.TEMPERATURE), view.results
    main = [heat[key] for key in ("t_min", "t_max", "delta_tu") if key in heat]
    answers = results.answers("temperature", main)
    is_detailed = "solar" in heat
    facts = results.facts("temperature", [heat[key] for key in _FACTS if key in heat])
    ranges = Drawing(_("From winter to summer"), partial(temperature_sketch, heat))
    return view.columns(
        answers=[view.card(None, answers, facts), results.notices(heat)],
        inputs=[
            _structure(view, heat),
            *([_member(view), _overrides(view, heat)] if is_detailed else []),
        ],
        figures=exhibit_cards(view, "temperature", [ranges] if is_detailed else []),
        traces=[results.trace("temperature", heat)],
    )


def _structure(view: View, heat: Calculation) -> Markup:
    form = view.form
    fields = [
        form.select(
            "building.structure", _("Structural material"), Structure, _("The same as in Building.")
        ),
        form.switch(
            "temperature.protected",
            _("Protected by the envelope"),
            _("A protected structure takes a smaller change."),
        ),
        form.override("temperature.delta_tu", heat.step("delta_tu")),
    ]
    if "alpha_t" in heat:
        usual = material_of(view.project.building.structure)
        automatic = _("Automatic: {value}", value=usual.label)
        fields += [
            form.select(
                "temperature.material",
                _("What expands"),
                ExpandingMaterial,
                _("From Tab. 3.5.III."),
                empty_means=automatic,
            ),
            form.override("temperature.alpha_t", heat.step("alpha_t")),
        ]
    return view.card(_("Structure"), *fields)


def _member(view: View) -> Markup:
    form = view.form
    return view.card(
        _("A member in the sun"),
        form.segments("temperature.shade", _("Surface"), Shade, _("From Tab. 3.5.I.")),
        form.select("temperature.facing", _("Orientation"), Facing, _("From Tab. 3.5.I.")),
        form.switch(
            "temperature.outdoors",
            _("Outdoors on both faces"),
            _("Otherwise one face is at the indoor temperature (§ 3.5.3)."),
        ),
    )


def _overrides(view: View, heat: Calculation) -> Markup:
    keys = [key for key in ("t_min", "t_max", "t_indoor", "t_initial") if key in heat]
    fields = [view.form.override(f"temperature.{key}", heat.step(key)) for key in keys]
    return view.fold("temperature-overrides", _("Correct the temperatures"), *fields)
