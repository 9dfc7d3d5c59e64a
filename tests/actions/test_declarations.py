"""No default, override or declaration lowers snow, wind or a floor's loads in silence."""

from dataclasses import replace
from math import exp

import pytest
from tests.support import buildings
from tests.support.declaring import said, with_seismic

from carichi import Status, imposed_load
from carichi.actions.common.rulebook import Topic
from carichi.actions.weights.ready_stacks import READY_STACKS
from carichi.actions.weights.stack_loads import stack_loads
from carichi.actions.wind.building.analysis import building_wind
from carichi.actions.wind.building.exhibits import overall_findings
from carichi.editions import EDITIONS
from carichi.i18n import Language
from carichi.project.building import Building
from carichi.project.climate import ExposureCategory, Roughness, SnowExposure
from carichi.project.entries import Entries
from carichi.project.model import Project
from carichi.project.roof import Roof, RoofForm
from carichi.project.site import Site, SnowZone, ThermalZone, WindZone
from carichi.project.stacks import Layer, LayerKind, Stack, StackKind, Use
from carichi.trace import Calculation

MILANO = Project(site=Site("F205"))
FLOOR = Stack("S1", layers=(Layer(kind=LayerKind.LOAD, load=3),), partitions=0)


def changed(project, part, **changes):
    return replace(project, **{part: replace(getattr(project, part), **changes)})


def assuming(project, edition, **values):
    return replace(project, assumptions=Entries({f"{edition}-{k}": v for k, v in values.items()}))


def climate(project, edition="ntc2018"):
    code = EDITIONS[edition]
    return " ".join(said(code.calculate(topic, project)) for topic in Topic).strip()


def own(stack, edition="ntc2018", project=MILANO):
    return Calculation(
        edition, stack_loads(EDITIONS[edition].loads(project), project, stack).results
    )


class TestLargeRoof:
    # Lc = 2 · 150 − 150² / 300 = 225 m
    MU = 0.8 * (1.25 - 0.25 * exp(-175 / 200))

    def snow(self, roof):
        project = replace(MILANO, building=Building(300, 150, roof=roof))
        return EDITIONS["ntc2018"].calculate(Topic.SNOW, project)

    @pytest.mark.parametrize("form", RoofForm)
    @pytest.mark.parametrize("pitch", [0, 3, 4.9])
    def test_under_5_degrees_it_is_flat(self, form, pitch):
        snow = self.snow(Roof(form, pitch))
        assert snow["mu1"].value == pytest.approx(self.MU) == pytest.approx(0.917, abs=5e-4)
        assert snow["qs"].value == pytest.approx(1.5 * self.MU)

    def test_each_slope_goes_by_its_own_pitch(self):
        snow = self.snow(Roof(RoofForm.DUOPITCH, 5, 3))
        assert [snow["mu1"].value, snow["mu1_2"].value] == pytest.approx([0.8, self.MU])


@pytest.mark.parametrize("edition", ["ntc2018", "ntc2008", "dm1996"])
def test_a_low_dynamic_coefficient_does_not_reach_purlins_or_cladding(edition):
    def loads(cd):
        job = buildings.project(40, 20, [8], assumed={"dm1996-cd": cd, "dm1996-cp_peak": 1.6})
        wind = building_wind(EDITIONS[edition], changed(job, "wind", cd=cd))
        blowing = next(iter(wind.blowing.values()))
        zones = (*blowing.for_purlins.zones, *blowing.local.zones, *blowing.detail.zones)
        local = [*wind.cladding, *(zone.least for zone in zones)]
        return [each.value for each in local], wind.roof_loads[0].value

    (low, main_low), (usual, main), (high, _main) = map(loads, (0.8, 1, 1.2))
    assert low == pytest.approx(usual)
    assert high == pytest.approx([1.2 * each for each in usual])
    assert main_low == pytest.approx(0.8 * main)


@pytest.mark.parametrize(
    ("edition", "project", "words"),
    [
        ("ntc2018", changed(MILANO, "site", snow_zone=SnowZone.III), "of I-Mediterranea"),
        ("ntc2008", changed(MILANO, "site", snow_zone=SnowZone.III), "of I-Mediterranea"),
        ("dm1996", assuming(MILANO, "dm1996", snow_zone="II"), "Snow zone: what was entered"),
        ("dm1978", assuming(MILANO, "dm1978", snow_zone="II"), "Snow zone: what was entered"),
        *(
            (edition, Project(site=Site("L424", wind_zone=WindZone.Z1)), "in place of 8")
            for edition in ("ntc2018", "ntc2008", "dm1996")
        ),
        ("dm1978", assuming(MILANO, "dm1978", wind_region="D", wind_zone="1"), "in place of 3"),
        ("dm1978", assuming(MILANO, "dm1978", wind_zone="2", q20=0.5), "in place of 0.785"),
        ("ntc2018", changed(MILANO, "site", thermal_zone=ThermalZone.IV), "Thermal zone: what"),
        ("ntc2018", Project(site=Site("A266", altitude=122)), "far below that of the town hall"),
        ("ntc2018", Project(site=Site("E625", coast_km=50)), "well above that on the map"),
        ("ntc2018", changed(MILANO, "wind", exposure=ExposureCategory.V), "in place of III"),
        ("ntc2018", changed(MILANO, "wind", cd=0.8), "Dynamic coefficient: what"),
        ("dm1996", changed(MILANO, "wind", return_period=10), "under the code's 50 years"),
        ("dm1996", assuming(MILANO, "dm1996", snow_return_period=50), "the code's 200 years"),
        ("ntc2018", changed(MILANO, "snow", return_period=200, variation=0.1), "in place of 0.6"),
        ("ntc2018", with_seismic(MILANO, {"site-topography": "T4"}), "on a ridge"),
        ("ntc2018", changed(MILANO, "temperature", t_min=2), "Lowest air temperature: what"),
        ("ntc2008", changed(MILANO, "temperature", t_max=30), "in place of 45"),
        ("ntc2018", changed(MILANO, "temperature", alpha_t=5), "in place of 10"),
    ],
)
def test_what_lowers_a_climatic_action_is_told(edition, project, words):
    assert words in climate(project, edition)


@pytest.mark.parametrize(
    "project",
    [
        MILANO,
        changed(MILANO, "site", snow_zone=SnowZone.ALPINE, wind_zone=WindZone.Z3, altitude=20),
        changed(MILANO, "wind", exposure=ExposureCategory.II, cd=1.1, cp=-0.4, height=3),
        changed(MILANO, "temperature", t_min=-20, t_max=41.3),
        changed(MILANO, "snow", exposure=SnowExposure.WINDSWEPT),
    ],
)
def test_what_does_not_lower_it_is_not(project):
    assert climate(project) == ""


def test_a_town_is_not_windswept():
    town = changed(MILANO, "wind", roughness=Roughness.B)
    assert "windswept" in climate(changed(town, "snow", exposure=SnowExposure.WINDSWEPT))


@pytest.mark.parametrize(
    ("edition", "answers", "assumed", "words"),
    [
        ("ntc2018", {"friction": "no"}, {}, "friction is left out"),
        ("dm1978", {"openings": "sealed"}, {}, "fully sealed"),
        ("ntc2008", {}, {"ntc2008-cpe_other": -0.2}, "in place of -0.4"),
    ],
)
def test_what_lowers_the_wind_on_the_building_is_told(edition, answers, assumed, words):
    blowing = buildings.blowing(
        buildings.project(40, 20, [8], assumed=assumed, **answers), 0, edition
    )
    results = (*overall_findings(blowing).results, *blowing.building.summary)
    assert words in said(Calculation(edition, results))


class TestPartitions:
    READY = READY_STACKS["timber"].stack("S1", Language.EN)

    def test_a_ready_floor_has_the_usual_ones_to_be_confirmed(self):
        found = own(self.READY)
        weight = found["partition_weight"]
        assert weight.value == pytest.approx((2 * 0.015 * 18 + 0.08 * 11) * 2.7)
        assert (weight.status, found["partitions"].value) == (Status.UNCONFIRMED, 1.6)
        assert not found.warnings

    @pytest.mark.parametrize("edition", EDITIONS)
    def test_zero_removes_them_and_asks_no_more(self, edition):
        found = own(replace(self.READY, partitions=0), edition)
        assert found["G2"].value == pytest.approx(0.25 + 0.05 * 21)
        assert not found.warnings

    @pytest.mark.parametrize("edition", EDITIONS)
    def test_dwellings_and_offices_with_none_entered_say_so(self, edition):
        bare = replace(FLOOR, partitions=None)
        told = [use for use in Use if "no partitions" in said(own(replace(bare, use=use), edition))]
        assert told == ["dwelling", "hotel", "ward", "office", "public-office"]
        assert not own(replace(bare, kind=StackKind.BALCONY), edition).warnings


def test_the_use_follows_the_kind_unless_it_was_chosen():
    roof = FLOOR.as_kind(StackKind.ROOF)
    assert (roof.use, roof.as_kind(StackKind.FLOOR)) == (Use.MAINTENANCE, FLOOR)
    assert roof.as_kind(StackKind.STAIR).use is Use.DWELLING
    assert replace(FLOOR, use=Use.SHOP).as_kind(StackKind.ROOF).use is Use.SHOP


@pytest.mark.parametrize(
    ("edition", "category", "warns"),
    [
        ("ntc2018", "H", True),
        ("ntc2018", "A", False),
        ("ntc2008", "H1", False),
        ("dm1996", "9", True),
        ("dm1996", "1", False),
        ("dm1978", "4", True),
        ("dm1978", "1", False),
    ],
)
def test_stairs_that_the_table_does_not_serve(edition, category, warns):
    assert bool(imposed_load(category, stairs=True, edition=edition).warnings) == warns


def test_what_lightens_a_floor_is_told():
    shop = replace(FLOOR, use=Use.SHOP)
    lighter, heavier = (
        replace(shop, answers=Entries({"ntc2018_category": c})) for c in ("A", "D2")
    )
    assert "lower imposed load than its use, 4 kN/m²" in said(own(lighter))
    assert not own(heavier).warnings
    slab = Layer(material="ntc2018/reinforced-concrete", thickness=20, unit_weight=20)
    assert "below the library's" in said(own(replace(FLOOR, layers=(slab,))))
    assumed = assuming(MILANO, "ntc2008", psi2_A=0.1)
    assert "in place of 0.3" in said(own(FLOOR, "ntc2008", assumed))
    assert own(replace(FLOOR, kind=StackKind.STAIR))["pitch"].status is Status.UNCONFIRMED
