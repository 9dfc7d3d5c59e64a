"""The cards that sum up the site, its snow, its wind and its temperature."""

from markupsafe import Markup

from carichi.actions.common.rulebook import Topic
from carichi_web.i18n import _
from carichi_web.sections.shared.climate import zoning_fields
from carichi_web.widgets.markup import join
from carichi_web.widgets.view import View

# For each action: its zone, its main figures, and what they assume.
SUMMARIES = {
    Topic.SNOW: ("snow_zone", ("qsk",), ()),
    Topic.WIND: ("wind_zone", ("vb", "qr", "q20", "qp"), ("height", "roughness", "exposure")),
    Topic.TEMPERATURE: ("thermal_zone", ("t_min", "t_max"), ("delta_tu",)),
}


def altitude_field(view: View) -> Markup:
    altitude = view.calculation(Topic.SITE).step("altitude")
    return view.form.override("site.altitude", altitude, _("Of the ground."))


def place_card(view: View) -> Markup:
    site = view.calculation(Topic.SITE)
    keys = ("comune", "hamlet", "province", "altitude", "coast_km")
    return view.card(None, view.results.facts("site", [site[key] for key in keys if key in site]))


def notices(view: View) -> Markup:
    calculations = [view.calculation(topic) for topic in (Topic.SITE, *SUMMARIES)]
    # The sections say what their lesser results wait for.
    shown_keys = {key for _zone, figures, _assumed in SUMMARIES.values() for key in figures}
    needs = (
        r.error.message for each in calculations for r in each if r.error and r.key in shown_keys
    )
    warnings = (text for each in calculations for text in each.warnings)
    return join(
        view.results.needs(*dict.fromkeys(needs)), view.results.warnings(*dict.fromkeys(warnings))
    )


def action_card(view: View, topic: Topic) -> Markup:
    site, calculation, results = view.calculation(Topic.SITE), view.calculation(topic), view.results
    zone, figures, assumed = SUMMARIES[topic]
    main = [calculation[key] for key in figures if key in calculation]
    lesser = [calculation[key] for key in assumed if key in calculation]
    body = join(
        *zoning_fields(view, calculation),
        results.answers(topic, main or lesser, formulas=True),
        results.facts(topic, lesser) if main else None,
    )
    named = results.shown("site", site[zone]) if zone in site else None
    return view.macros("site").action(topic, named, body)
