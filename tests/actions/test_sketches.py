from itertools import combinations, product
from xml.etree import ElementTree

import pytest

from carichi.actions.common.rulebook import Topic
from carichi.actions.snow.sketches.building import snow_sketch
from carichi.actions.temperature.sketch import temperature_sketch
from carichi.drawing.svg import ACCENT_WASH, Sketch
from carichi.editions.ntc2018 import EDITION
from carichi.errors import InputError
from carichi.i18n import Language
from carichi.project.building import Building
from carichi.project.climate import Shade, SnowChoices, TemperatureChoices
from carichi.project.model import Project
from carichi.project.roof import Roof, RoofForm
from carichi.project.site import Site, SnowZone, ThermalZone

SVG = "{http://www.w3.org/2000/svg}"
PITCHES = (0, 5, 30, 47.5, 60, 90)
ROOFS = [
    Roof(),
    *(Roof(RoofForm.MONOPITCH, pitch, parapet=held) for pitch in PITCHES for held in (False, True)),
    *(Roof(RoofForm.DUOPITCH, *pair) for pair in product(PITCHES, repeat=2)),
    Roof(RoofForm.DUOPITCH, 70, 10, parapet=True, parapet_2=True),
]
# Advances in em, as in Helvetica; any other character is taken as wide as a digit.
ADVANCES = dict.fromkeys(" .,/Iilft", 0.28) | {"°": 0.4, "r": 0.34, "m": 0.84, "C": 0.73, "N": 0.73}


def snow_svg(roof, language=Language.EN, altitude=0, **choices):
    project = Project(
        site=Site(altitude=altitude, snow_zone=SnowZone.II),
        building=Building(roof=roof),
        snow=SnowChoices(**choices),
    )
    snow = EDITION.calculate(Topic.SNOW, project)
    return ElementTree.fromstring(snow_sketch(roof, snow, language))


def temperature_svg(language=Language.EN, zone="I", altitude=0, **choices):
    project = Project(
        site=Site(altitude=altitude, thermal_zone=ThermalZone(zone)),
        temperature=TemperatureChoices(**choices),
    )
    heat = EDITION.calculate(Topic.TEMPERATURE, project)
    return ElementTree.fromstring(temperature_sketch(heat, language))


def labels(svg):
    return [text.text for text in svg.iter(f"{SVG}text")]


def corners(shape):
    return [tuple(map(float, point.split(","))) for point in shape.get("points").split()]


def label_boxes(svg):
    size = float(svg.get("font-size"))
    for text in svg.iter(f"{SVG}text"):
        width = size * sum(ADVANCES.get(character, 0.57) for character in text.text)
        share = {"start": 0, "middle": 0.5, "end": 1}[text.get("text-anchor")]
        left, baseline = float(text.get("x")) - share * width, float(text.get("y"))
        if "transform" in text.attrib:
            x, foot = float(text.get("x")), baseline + share * width
            yield text.text, (x - 0.8 * size, foot - width), (x + 0.2 * size, foot)
        else:
            yield text.text, (left, baseline - 0.8 * size), (left + width, baseline + 0.2 * size)


def faults(svg):
    """What leaves the frame, and the labels that collide."""
    _, _, width, height = map(float, svg.get("viewBox").split())
    boxes = list(label_boxes(svg))
    shapes = [(shape.tag, *corners(shape)) for shape in svg if "points" in shape.attrib]
    assert boxes
    assert shapes
    outside = [
        name
        for name, *points in boxes + shapes
        if not all(0 <= x <= width and 0 <= y <= height for x, y in points)
    ]
    return outside + [
        (name, other)
        for (name, low, high), (other, other_low, other_high) in combinations(boxes, 2)
        if all(low[axis] < other_high[axis] and other_low[axis] < high[axis] for axis in (0, 1))
    ]


@pytest.mark.parametrize("language", Language)
@pytest.mark.parametrize("choices", [{}, {"qsk": 50, "mu1": 4}, {"qsk": 0}])
def test_any_roof_fits_its_frame(language, choices):
    assert [roof for roof in ROOFS if faults(snow_svg(roof, language, **choices))] == []


def test_the_snow_sketch_labels_each_case_load_and_pitch():
    svg = snow_svg(Roof(RoofForm.DUOPITCH, 20, 45), Language.IT)
    assert (svg.tag, svg.get("role")) == (f"{SVG}svg", "img")
    assert svg.findtext(f"{SVG}title") == "Casi di carico della neve in copertura"
    assert [label.removesuffix(" kN/m²") for label in labels(svg)] == [
        *("Caso I", "0,80", "0,40"),
        *("Caso II", "0,40", "0,40"),
        *("Caso III", "0,80", "0,20"),
        *("20°", "45°"),
    ]
    assert labels(snow_svg(Roof())) == ["Uniform", "0.80 kN/m²", "0°"]


def test_loads_are_drawn_to_one_scale():
    svg = snow_svg(Roof(RoofForm.DUOPITCH, 20, 45))
    blocks = [corners(shape) for shape in svg if shape.get("fill") == ACCENT_WASH]
    depths = [block[2][1] - block[0][1] for block in blocks]
    assert [depth / depths[0] for depth in depths] == pytest.approx([1, 0.5, 0.5, 0.5, 1, 0.25])


@pytest.mark.parametrize("language", Language)
@pytest.mark.parametrize(
    "inputs",
    [
        *({"zone": zone, "altitude": altitude} for zone in ThermalZone for altitude in (0, 4810)),
        {"outdoors": True, "shade": Shade.DARK},
        {"t_min": -60, "t_max": 70, "t_initial": -60},
        {"t_initial": 70},
        {"t_min": 40, "t_max": -10},
        {"t_min": 15, "t_max": 15, "t_indoor": 15},
    ],
)
def test_any_temperatures_fit_their_frame(language, inputs):
    assert faults(temperature_svg(language, **inputs)) == []


def test_the_temperature_sketch_labels_both_ranges_on_one_scale():
    svg = temperature_svg(Language.IT, altitude=300)
    assert labels(svg) == [
        *("Aria esterna", "−16,2 °C", "40,2 °C"),
        *("Elemento soleggiato", "1,9 °C", "45,1 °C"),
        "T₀ = 15 °C",
    ]
    air, member = (corners(bar) for bar in svg.iter(f"{SVG}polygon"))
    start, per_degree = air[0][0], (air[1][0] - air[0][0]) / 56.4
    marks = member[0][0], member[1][0], corners(svg.find(f"{SVG}polyline"))[0][0]
    assert [(x - start) / per_degree - 16.2 for x in marks] == pytest.approx(
        [1.9, 45.1, 15], abs=0.1
    )


def test_nothing_is_drawn_from_a_blank():
    with pytest.raises(InputError):
        snow_svg(Roof(RoofForm.DUOPITCH, 20, "x"))
    with pytest.raises(InputError):
        snow_svg(Roof(), altitude="x")
    with pytest.raises(InputError):
        temperature_svg(t_initial="x")


def test_words_are_escaped():
    sketch = Sketch(100, 100, "</title> & co")
    sketch.text(0, 20, "<b>&amp;")
    svg = ElementTree.fromstring(sketch.svg())
    assert (svg.findtext(f"{SVG}title"), labels(svg)) == ("</title> & co", ["<b>&amp;"])
