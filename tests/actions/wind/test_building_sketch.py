from itertools import combinations
from xml.etree import ElementTree

import pytest
from tests.support.buildings import blowing, project, random_project

from carichi.actions.wind.building.analysis import building_wind
from carichi.actions.wind.building.exhibits import zone_drawings
from carichi.drawing.svg import FONT_SIZE, text_width
from carichi.editions import EDITIONS
from carichi.i18n import Language
from carichi.project.roof import Roof, RoofForm

SVG = "{http://www.w3.org/2000/svg}"
SQUAT, TALL, LONG = (80, 80, [3]), (14, 12, [3] * 15), (400, 12, [4])
NAMED = [
    project(*size, Roof(form, 20, spans=spans))
    for size in (SQUAT, TALL, LONG)
    for form, spans in zip(RoofForm, (2, 2, 2, 2, 20, 6, 1), strict=True)
]


def boxes(svg):
    for text in svg.iter(f"{SVG}text"):
        if not text.text:
            continue
        x, y, width = float(text.get("x")), float(text.get("y")), text_width(text.text)
        before = width * {"start": 0, "middle": 0.5, "end": 1}[text.get("text-anchor")]
        above, below = 0.75 * FONT_SIZE, 0.2 * FONT_SIZE
        if text.get("transform"):
            yield text.text, (x - above, y - before), (x + below, y + before)
        else:
            yield text.text, (x - before, y - above), (x - before + width, y + below)


@pytest.mark.parametrize("job", [*NAMED, *map(random_project, range(21))])
def test_every_zone_is_labelled_and_no_label_overlaps_or_leaves_the_frame(job):
    for wind in building_wind(EDITIONS["ntc2018"], job).blowing.values():
        for zoned in (wind.overall, wind.local):
            words = []
            for drawing in zone_drawings(wind, zoned):
                svg = ElementTree.fromstring(drawing.draw(Language.IT))
                size = [float(svg.get(side)) for side in ("width", "height")]
                found = list(boxes(svg))
                for text, low, high in found:
                    assert all(low[axis] >= 0 and high[axis] <= size[axis] for axis in (0, 1)), text
                    words += text.split()
                for (text, low, high), (other, start, end) in combinations(found, 2):
                    apart = (high[axis] <= start[axis] or end[axis] <= low[axis] for axis in (0, 1))
                    assert any(apart), (text, other)
            for each in zoned.zones:
                worst = max(each.least, each.greatest, key=lambda step: abs(step.value))
                figure = f"{worst.value:+.2f}".replace("-", "−").replace(".", ",")
                assert {each.zone.name.mark, figure} <= set(words)


def test_in_grey_the_more_loaded_zone_is_the_darker():
    wind = blowing(project(40, 60, [10]))
    svg = ElementTree.fromstring(zone_drawings(wind, wind.local)[0].draw(Language.EN))
    fills = [group[0].get("fill") for group in svg.findall(f"{SVG}g")[:3]]
    corner, edge, behind = (sum(bytes.fromhex(fill[1:])) for fill in fills)
    assert corner < edge < behind
