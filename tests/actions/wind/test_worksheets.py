"""The rules that several editions share, through each edition's worksheets."""

import math
from dataclasses import replace

import pytest
from tests.support.wind_worksheets import KGF, project_for, qp, results, worked

from carichi.editions import EDITIONS
from carichi.project.building import Building, Storey
from carichi.project.model import Project
from carichi.project.sheets import Subject
from carichi.trace import Status
from carichi.trace.question import Asking

approx = pytest.approx
every_edition = pytest.mark.parametrize("edition", EDITIONS)
since_1996 = pytest.mark.parametrize("edition", ["dm1996", "ntc2008", "ntc2018"])


def pressure(edition, z, whole):
    """For a structure over 20 m, in 1978."""
    assert whole > 20
    return (80 + 0.6 * max(z - 20, 0)) * KGF if edition == "dm1978" else qp(z)


@every_edition
@pytest.mark.parametrize(
    ("solidity", "c"),
    [(0.15, 1.8), (0.3 - 1e-9, 1.6), (0.3, 1.6), (0.8, 1.6), (0.8 + 1e-9, 1.6), (1, 1.4)],
)
def test_girder(edition, solidity, c):
    found = results(edition, "girder", solidity=solidity, length=10, depth=2, top=30, cd=1)
    assert found["c"].value == approx(c)
    assert found["force"].value == approx(c * pressure(edition, 30, 30) * solidity * 20)


@every_edition
@pytest.mark.parametrize(
    ("solidity", "spacing", "mu"),
    [
        (0.25, 1, 0.7),
        (0.25, 4, 0.7),
        (0.25, 4 + 1e-9, 0.7),
        (0.25, 7, 0.85),
        (0.25, 10 - 1e-9, 1),
        (0.25, 12, 1),
        (2 / 3, 4, 0.2),
        (0.9, 4, 0.2),
    ],
)
def test_girders_shield_each_other(edition, solidity, spacing, mu):
    found = results(edition, "girder", solidity=solidity, depth=2, spacing=spacing, girders=3, cd=1)
    assert found["mu"].value == approx(mu)
    assert found["total"].value == approx(found["force"].value * (1 + mu + mu**2))


@every_edition
@pytest.mark.parametrize(("bars", "c"), [("tubes", 2.4), ("other", 2.8)])
def test_tower(edition, bars, c):
    sizes = {"top": 40, "foot_width": 6, "top_width": 2, "solidity": 0.2, "segments": 2}
    found = results(edition, "tower", bars=bars, cd=1, **sizes)
    lower = c * pressure(edition, 20, 40) * 0.2 * 5 * 20
    upper = c * pressure(edition, 40, 40) * 0.2 * 3 * 20
    assert found["shear"].value == approx(lower + upper)
    assert found["moment"].value == approx(10 * lower + 30 * upper)
    assert found["moment_diagonal"].value == approx(1.15 * (10 * lower + 30 * upper))
    triangular = results(edition, "tower", bars=bars, plan="triangular", cd=1, **sizes)
    assert triangular["shear"].value == approx(lower + upper)
    assert "shear_diagonal" not in triangular


@every_edition
def test_a_chimney_on_a_roof(edition):
    found = results(edition, "cylinder", diameter=1, top=30, foot=24, segments=1, cd=1)
    force = 0.7 * pressure(edition, 30, 30) * 6
    assert (found["shear"].value, found["moment"].value) == approx((force, 3 * force))
    assert results(edition, "cylinder", top=30, foot=30, cd=1)["shear"].error


@since_1996
@pytest.mark.parametrize(
    ("x", "c"), [(1, 1.2), (2.1999, 1.2), (3, 0.994), (4.15, 0.7), (4.1999, 0.7), (9, 0.7)]
)
def test_cylinder_in_newtons(edition, x, c):
    diameter = x / math.sqrt(1000 * qp(10))
    assert results(edition, "cylinder", diameter=diameter, top=10)["c"].value == approx(c)


def test_each_segment_of_a_thin_pole_has_its_own_coefficient_unless_one_is_entered():
    found = results("ntc2018", "cylinder", diameter=0.1, top=20, segments=2)
    assert found["c_1"].value == approx(1.783 - 0.0263 * math.sqrt(1000 * qp(10)))
    entered = results("ntc2018", "cylinder", diameter=0.1, top=20, segments=2, c=1.1)
    assert entered["shear"].value == approx(1.1 * (qp(10) + qp(20)))


@every_edition
def test_sphere(edition):
    found = results(edition, "sphere", diameter=10, top=25, cd=1)
    force = 0.35 * pressure(edition, 25, 25) * math.pi * 25
    assert (found["force"].value, found["moment"].value) == approx((force, 20 * force))


@since_1996
@pytest.mark.parametrize(
    ("values", "ct"),
    [
        ({"height": 75}, 1.5),
        ({"height": 75.000001}, 1.5),
        ({"height": 150}, 1.2),
        ({"hill_height": 90, "height": 180}, 1),
        ({"hill_length": 1000}, 1),
        ({"hill_length": 500}, 1.25),
        ({"hill_length": 333.3334}, 1.5),
        ({"position": "slope", "climb": 40}, 1.2),
        ({"position": "plateau", "setback": 400}, 1.3),
        ({"position": "plateau", "setback": 2000}, 1),
    ],
)
def test_topography(edition, values, ct):
    usual = {"hill_height": 100, "hill_length": 200, "height": 10}
    assert results(edition, "topography", **(usual | values))["ct"].value == approx(ct)


@pytest.mark.parametrize(
    ("edition", "assumed", "single", "windward"),
    [
        ("ntc2008", {}, 1.8, 1.2),
        ("dm1996", {"canopy_values": "2009"}, 1.8, 1.2),
        ("dm1996", {"canopy_values": "1978"}, 0.8, 0.9),
    ],
)
def test_canopies_of_1996_and_2008(edition, assumed, single, windward):
    project = project_for(edition, assumed)
    one = results(edition, "canopy", project, pitch=30, cd=1)
    assert (one["p"].value, one["c"].status) == (approx(single * qp(4)), Status.UNCONFIRMED)
    two = results(edition, "canopy", project, pitch=30, form="ridge", cd=1)
    assert (two["c_windward"].value, two["c_leeward"].value) == approx((windward, 0.6))
    assert two["force_leeward"].value == approx(0.6 * qp(4) * 36 / math.sqrt(0.75))


def test_1996_asks_what_its_sources_leave_open():
    canopy = results("dm1996", "canopy", cd=1)
    assert (canopy["c"].value, canopy["canopy_values"].status) == (0.8, "unconfirmed")
    assert results("dm1996", "sphere")["force"].error.field == "cd"


@pytest.mark.parametrize(
    ("edition", "tower", "shielding"),
    [
        ("dm1978", Status.CODE, Status.CODE),
        ("dm1996", Status.UNCONFIRMED, Status.UNCONFIRMED),
        ("ntc2008", Status.UNCONFIRMED, Status.UNCONFIRMED),
        ("ntc2018", Status.CODE, Status.UNCONFIRMED),
    ],
)
def test_one_rule_is_as_sure_as_each_editions_source(edition, tower, shielding):
    assert results(edition, "tower")["c"].status is tower
    assert results(edition, "girder", girders=2)["mu_close"].status is shielding


@every_edition
def test_the_building_does_not_bear_on_a_structure(edition):
    alone = project_for(edition)
    beside = replace(
        project_for(edition, {"total_height": 150}, height=90, cd=2, cp=3),
        building=Building(storeys=(Storey(height=10),) * 9),
    )
    found = [results(edition, "sphere", each)["force"].content for each in (alone, beside)]
    assert found[0] == found[1]
    assert edition == "dm1996" or found[0]


def test_a_slender_structure_does_not_take_cd_for_granted():
    cd = results("ntc2018", "tower")["cd"]
    assert (cd.value, cd.status, len(cd.warnings)) == (1, Status.UNCONFIRMED, 1)
    assert results("ntc2018", "tower", top=81)["shear"].error.field == "cd"
    assert "200 m" in str(results("ntc2018", "tower", top=201, cd=1)["shear"].error)
    assert results("ntc2018", "tower", top=200, foot=0.1, segments=7, cd=1)["shear"].value > 0


@every_edition
def test_a_bad_height_is_told_once_and_in_the_sheets_words(edition):
    (need,) = worked(edition, "sphere", top="high", cd=1).calculation.needs
    assert str(need).startswith("Height of the top")


@every_edition
@pytest.mark.parametrize("kind", ["canopy", "girder", "tower", "cylinder", "sphere"])
def test_a_sheet_keeps_its_sizes_in_every_edition(edition, kind):
    def sizes(key):
        calculation = worked(key, kind, Project(edition=key)).calculation
        return {
            each.question.key: each.content
            for each in calculation
            if each.question and each.question.asking is Asking.GIVEN and each.unit == "m"
        }

    assert sizes(edition) == sizes("ntc2018") != {}
    assert kind in {
        each.key for each in EDITIONS[edition].worksheets if each.subject is Subject.WIND
    }
