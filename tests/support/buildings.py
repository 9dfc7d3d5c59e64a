"""Buildings for the tests of the wind on them."""

import random

from carichi.actions.wind.building.analysis import building_wind
from carichi.actions.wind.building.body import Direction
from carichi.editions import EDITIONS
from carichi.project.building import Building, Storey
from carichi.project.climate import ExposureCategory, WindChoices
from carichi.project.entries import Entries
from carichi.project.model import Project
from carichi.project.roof import Roof, RoofEdge, RoofForm
from carichi.project.site import Site, WindZone

FLAT = Roof()


def project(length, width, heights, roof=FLAT, assumed=None, **answers):
    """In zone 1 and category II; under the 1978 rules, in zone 2."""
    return Project(
        site=Site(altitude=0, wind_zone=WindZone.Z1),
        building=Building(length, width, tuple(Storey(height=h) for h in heights), roof=roof),
        wind=WindChoices(exposure=ExposureCategory.II),
        wind_shape=Entries(answers),
        assumptions=Entries({"dm1978-wind_zone": "2", "dm1996-cd": 1} | (assumed or {})),
    )


def blowing(job, direction=0, edition="ntc2018"):
    return building_wind(EDITIONS[edition], job).blowing[Direction(str(direction))]


def by_mark(zoned):
    return {each.zone.name.mark: each for each in zoned.zones}


def random_project(seed):
    """Of any form and proportions that the tables cover."""
    pick = random.Random(seed)
    while True:
        form = list(RoofForm)[seed % len(RoofForm)]
        roof = Roof(
            form,
            pick.choice([2, 5, 15, pick.uniform(5, 45)]),
            spans=pick.randint(2, 7),
            edge=pick.choice(list(RoofEdge)),
        )
        if roof.pitch > 5 and pick.random() < 0.5:
            roof = Roof(form, roof.pitch, pick.uniform(5, 70), spans=roof.spans)
        length, width = (round(3 * 60 ** pick.random(), 1) for _side in range(2))
        heights = [round(pick.uniform(2.5, 6), 1) for _storey in range(pick.randint(1, 12))]
        job = project(length, pick.choice([width, width, length]), heights, roof)
        body = blowing(job).body
        if body.h.value <= min(5 * body.b.value, 5 * body.d.value, 150):
            return job
