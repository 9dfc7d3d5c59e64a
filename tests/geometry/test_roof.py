import pytest
from tests.support.buildings import project

from carichi.actions.common.rulebook import Topic
from carichi.actions.snow.drifts import building_drifts
from carichi.editions import EDITIONS
from carichi.geometry.building import Geometry
from carichi.geometry.roof import roof_profile
from carichi.geometry.sketch import plan_sketch, section_sketch
from carichi.i18n import Language
from carichi.project.building import Building
from carichi.project.model import Project
from carichi.project.roof import Roof, RoofEdge, RoofForm
from carichi.project.site import Site


@pytest.mark.parametrize(
    ("length", "roof", "rise", "profile"),
    [
        (30, Roof(RoofForm.HIP, 45), 6, [0, 0, 6, 6, 12, 0]),
        (8, Roof(RoofForm.HIP, 45), 4, [0, 0, 4, 4, 8, 4, 12, 0]),
        (30, Roof(RoofForm.MULTISPAN, 45), 3, [0, 0, 3, 3, 6, 0, 9, 3, 12, 0]),
        (30, Roof(RoofForm.SAWTOOTH, 45), 6, [0, 0, 6, 6, 6, 0, 12, 6]),
        (30, Roof(RoofForm.TROUGH, 45, spans=1), 6, [0, 6, 6, 0, 12, 6]),
        (30, Roof(edge=RoofEdge.PARAPET, parapet_height=1.2), 1.2, [0, 0, 12, 0]),
        # What belongs to another form is kept in the project, and plays no part.
        (30, Roof(RoofForm.HIP, 45, 10, edge=RoofEdge.PARAPET), 6, [0, 0, 6, 6, 12, 0]),
    ],
)
def test_the_height_and_the_section_of_each_form(length, roof, rise, profile):
    geometry = Geometry(project(length, 12, [5], roof))
    assert geometry.height.value == pytest.approx(5 + rise)
    points = roof_profile(roof, geometry.length, geometry.width)
    assert [each for point in points for each in point] == pytest.approx(profile)
    assert f"{5 + rise:.2f} m" in section_sketch(geometry, Language.EN)
    assert "12.00 m" in plan_sketch(geometry, Language.EN)


@pytest.mark.parametrize("edition", EDITIONS.values(), ids=list(EDITIONS))
@pytest.mark.parametrize("form", [RoofForm.MULTISPAN, RoofForm.SAWTOOTH, RoofForm.TROUGH])
def test_snow_cannot_slide_out_of_a_valley(edition, form):
    def snow(roof):
        job = Project(site=Site(comune="F205"), building=Building(roof=roof))
        return edition.calculate(Topic.SNOW, job)

    steep = snow(Roof(form, 60))
    assert steep["qs"].value == pytest.approx(snow(Roof())["qs"].value)

    def drifts(roof):
        job = Project(site=Site(comune="F205"), building=Building(40, 20, roof=roof))
        return building_drifts(edition, job)

    (valley,) = drifts(Roof(form, 30))
    written = valley.contribution
    assert written.loads or any("valleys: not included" in str(c.text) for c in written.caveats)
    assert not drifts(Roof(RoofForm.HIP))
