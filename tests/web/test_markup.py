"""What the templates write, and the font that it is set in."""

import html
import re
from importlib.resources import files

import pytest
from fontTools.ttLib import TTFont
from markupsafe import Markup
from tests.web.driver import Driver

from carichi.i18n import Language, Text, verbatim
from carichi_web.shell.examples import example
from carichi_web.widgets.markup import environment, join

SAFE = "&lt;b&gt;&amp;&#34;"
RAW = '<b>&"'


@pytest.mark.parametrize(
    ("value", "written"),
    [
        (Markup(RAW), RAW),
        (RAW, SAFE),
        (RAW * 100, SAFE * 100),
        (verbatim(RAW), SAFE),
        (Text("carichi", RAW), SAFE),
        (ValueError(RAW), SAFE),
    ],
)
def test_a_template_escapes_all_but_markup(value, written):
    source = "{% macro inner(x) %}{{ x }}{% endmacro %}{{ x }}|{{ inner(x) }}|{{ '<' }}"
    template = environment(Language.EN).from_string(source)
    assert template.render(x=value) == f"{written}|{written}|&lt;"


def test_joining_escapes_a_plain_text():
    assert join(Markup(RAW), None, RAW) == RAW + SAFE


def test_the_mathematical_font_has_every_sign_of_the_formulas():
    with (files("carichi_web") / "static/fonts/math.woff2").open("rb") as file:
        font = TTFont(file)
        letters, stretches = set(map(chr, font.getBestCmap())), "MATH" in font
    driver, used = Driver(example("school")), set()
    for section in ("building", "floors", "snow", "wind", "temperature", "seismic", "takedown"):
        driver.go(section)
        for formula in re.findall("<math.*?</math>", driver.html):
            used |= set(html.unescape(re.sub("<.*?>", "", formula)))
    # The whole font has no raised figures either: they are in units, set in the device's own.
    assert {"γ", "μ", "·"} <= used - set("²³⁶⁻") <= letters
    assert stretches
    assert "√" in letters
