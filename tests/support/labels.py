"""Checks the labels of a sketch."""

from itertools import combinations
from xml.etree import ElementTree

from carichi.drawing.svg import text_width
from carichi.i18n import Language
from carichi.trace.exhibits import Drawing


def box(label):
    """Left, top, right and bottom, in px."""
    x, y, width = float(label.get("x")), float(label.get("y")), text_width(label.text)
    if label.get("transform"):
        return x - 10, y - width / 2, x + 2, y + width / 2
    left = x - width * {"start": 0, "middle": 0.5, "end": 1}[label.get("text-anchor")]
    return left, y - 10, left + width, y + 2


def assert_labels_are_clear(exhibits):
    """None leaves its frame or covers another."""
    drawings = [each.draw(Language.IT) for each in exhibits if isinstance(each, Drawing)]
    assert drawings
    for svg in map(ElementTree.fromstring, drawings):
        width, height = float(svg.get("width")), float(svg.get("height"))
        labels = [(each.text, box(each)) for each in svg.findall("{*}text") if each.text]
        for text, (left, top, right, bottom) in labels:
            assert min(left, top, width - right, height - bottom) >= 0, text
        for (text, a), (other, b) in combinations(labels, 2):
            assert max(a[0] - b[2], b[0] - a[2], a[1] - b[3], b[1] - a[3]) >= 0, (text, other)
