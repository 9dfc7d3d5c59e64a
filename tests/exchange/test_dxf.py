"""The drawing, as ezdxf reads, audits and measures it."""

from dataclasses import replace

import pytest
from ezdxf import bbox, decode_dxf_unicode
from hypothesis import assume, given, settings
from tests.structure.plan.test_equilibrium import plans
from tests.support.exports import contents, drawing, texts
from tests.support.generated import quick
from tests.support.jobs import NTC
from tests.support.plans import frame, mark

from carichi.errors import InputError
from carichi.structure.plan.carried import plan_loads
from carichi.structure.plan.schedule import Schedule
from carichi_web.shell.examples import example


def drawn(project, language="en"):
    return drawing(*contents(project, "dxf", language=language))


def centre(solid):
    return tuple(round(each, 6) for each in ((solid.dxf.vtx0 + solid.dxf.vtx3) / 2).vec2)


@pytest.mark.parametrize("stem", ["l-house", "school"])
def test_each_column_has_its_loads_beside_it_and_no_text_touches_another(stem):
    document, plan = drawn(example(stem)), plan_loads(NTC, example(stem))
    space = document.modelspace()
    assert document.header["$INSUNITS"] == 6
    assert {x.dxf.layer for x in space} <= {x.dxf.name for x in document.layers} - {"0"}
    columns = {centre(each) for each in space.query('SOLID[layer=="CAR_PILASTRI"]')}
    loads = space.query('TEXT[layer=="CAR_CARICHI"]')
    for member, line in Schedule(plan).feet.items():
        place = plan.layouts.grid.at(member.node)
        assert place in columns
        near = [float(x.dxf.text) for x in loads if x.dxf.align_point.distance(place) < 1]
        assert near == pytest.approx([line.combined[0].value, line.combined[-1].value], abs=0.051)
    boxes = [(bbox.extents([x], fast=True), x.dxf.text) for x in space.query("TEXT")]
    boxes.sort(key=lambda each: each[0].extmin.x)
    for number, (first, words) in enumerate(boxes):
        for second, others in boxes[number + 1 :]:
            if second.extmin.x >= first.extmax.x:
                break
            is_apart = second.extmin.y >= first.extmax.y or first.extmin.y >= second.extmax.y
            assert is_apart, (words, others)


def test_the_house_in_metres_with_its_legend():
    document = drawn(example("l-house"), "it")
    space = document.modelspace()
    titles = [each for each in texts(document, "CAR_TITOLI") if "dei carichi" in each]
    assert len(titles) == 3
    beams = space.query('LINE[layer=="CAR_TRAVI"]')
    assert sum(x.dxf.start.distance(x.dxf.end) for x in beams) == pytest.approx(2 * 88)
    legend = texts(document, "CAR_LEGENDA")
    assert any(x.endswith(": G1 3,20; G2 3,30; QA 2,00 kN/m²") for x in legend)
    assert "Travi T1: 3,75 kN/m" in legend
    start = legend.index("B2")
    assert legend[start + 1 : start + 6] == ["369,9", "206,4", "96,0", "12,0", "51,0"]
    floor = example("l-house").stacks[0].id
    # Six bays, and the legend's sample.
    assert len(space.query(f'POLYLINE[layer=="CAR_SOLAIO_{floor}"]')) == 7


def test_an_overhang_is_to_scale_and_what_rests_on_nothing_is_marked():
    project = mark(mark(frame(), 1, "overhang", "A1x", "B"), 1, "reach", "A1x", 1.5)
    document = drawn(mark(project, 1, "beam", "C1y", "none"))
    balcony = document.modelspace().query('POLYLINE[layer=="CAR_SOLAIO_B"]').first
    assert tuple(bbox.extents([balcony]).size.vec2) == pytest.approx((4, 1.5))
    assert "a floor rests on an edge with no beam" in " ".join(texts(document, "CAR_AVVISI"))
    marks = document.modelspace().query('CIRCLE[layer=="CAR_AVVISI"]')
    assert marks.first.dxf.center == (8, 3, 0)


def test_a_name_stays_text():
    name = "Città Ω\r\n0\r\nEOF %%c %<x>% \\P^J"
    document = drawn(replace(frame(), name=name))
    found = decode_dxf_unicode(texts(document, "CAR_TITOLI")[1])
    assert found.startswith("Città Ω 0 EOF % %c % <x>% /P J – ")


@pytest.mark.sweep
@settings(quick, max_examples=8)
@given(plans())
def test_any_plan_passes_the_audit(project):
    try:
        document = drawn(project)
    except InputError:
        assume(False)
    assert "Plan of the loads on the foundations" in texts(document, "CAR_TITOLI")
