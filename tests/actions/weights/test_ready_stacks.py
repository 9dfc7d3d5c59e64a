from math import sqrt

import pytest

from carichi.actions.weights.ready_stacks import READY_STACKS
from carichi.editions import edition_named
from carichi.i18n import Language
from carichi.project.file import dump_project, load_project
from carichi.project.model import Project
from carichi.project.site import Site, SnowZone
from carichi.structure.floors import analyse

KGF = 9.80665 / 1000
COS_30 = sqrt(3) / 2
PLASTER = 0.015 * 18
SCREED = 0.05 * 21
FINISHES = 0.40 + SCREED
WOOL = 0.10 * 1


def ribbed(depth):
    return 0.04 * 25 + depth * (0.2 * 25 + 0.8 * 8)


BY_HAND = {  # G1, G2, qk
    "ribbed-16": (ribbed(0.16), FINISHES + PLASTER, 2),
    "ribbed-20": (ribbed(0.20), FINISHES + PLASTER, 2),
    "ribbed-24": (ribbed(0.24), FINISHES + PLASTER, 2),
    "predalles": (0.08 * 25 + 0.16 * (25 / 3 + 8 * 2 / 3), FINISHES, 2),
    "slab": (5, FINISHES + PLASTER, 2),
    "timber": ((0.04 + 0.14 * 0.20 / 0.60) * 6, 0.25 + SCREED, 2),
    "steel-deck": ((0.065 + 0.055 / 2) * 25 + 0.15, FINISHES, 2),
    "steel-tavelloni": (1 + 0.39 + 0.16, FINISHES + 0.10 * 8 + PLASTER, 2),
    "tiled-roof": ((0.025 + 0.12 * 0.20 / 0.70) * 6, 0.70 + WOOL, 0.5),
    "flat-roof": (ribbed(0.20), 0.10 + WOOL + SCREED + PLASTER, 0.5),
    "metal-roof": (0.08, 0.10 + WOOL, 0.5),
    "stair": (0.15 * 25 / COS_30, 0.80 + 0.085 * 24 + PLASTER / COS_30, 4),
    "balcony": (4, FINISHES + 0.10 + PLASTER, 4),
    "hollow-core": (3.33 + 0.05 * 25, FINISHES, 2),
    "clt": (0.16 * 5, 0.25 + SCREED + 0.08 * 8 + 0.25, 2),
    "sandwich-roof": (0.08, 0.12, 0.5),
    "tt-roof": (2.6, 0.10 + WOOL, 0.5),
    "green-roof": (ribbed(0.24), 1.5 + 0.10 + 0.035 + SCREED + PLASTER, 0.5),
    "plasterboard-wall": (0, 0.5, None),
    "precast-cladding": (0, 3.8, None),
    "cavity-wall": (0, 2 * PLASTER + 0.20 * 11 + WOOL, None),
    "bearing-wall": (0.30 * 16, 2 * PLASTER, None),
    "partition": (0, 2 * PLASTER + 0.08 * 11, None),
}


@pytest.mark.parametrize("key", READY_STACKS)
def test_a_ready_stack_weighs_what_it_does_by_hand_and_needs_nothing_more(key):
    stack = READY_STACKS[key].stack("S1", Language.EN)
    project = Project(site=Site(altitude=100, snow_zone=SnowZone.II), stacks=(stack,))
    floor = analyse(edition_named("ntc2018"), project, stack, wind=False)
    found = floor.analysis
    qk = found["qk"].value if "qk" in found else None
    # The usual partitions weigh 3.8 kN/m, for which § 3.1.3 gives 1.60 kN/m².
    layers = found["G2"].value - (1.6 if stack.kind == "floor" else 0)
    assert (found["G1"].value, layers, qk) == pytest.approx(BY_HAND[key])
    assert not (*found.needs, *found.warnings, *floor.combinations.needs)


@pytest.mark.parametrize("language", Language)
def test_ready_stacks_are_named_and_survive_saving(language):
    stacks = tuple(ready.stack(f"S{n}", language) for n, ready in enumerate(READY_STACKS.values()))
    assert len({stack.name for stack in stacks}) == len(BY_HAND)
    assert all(layer.name for stack in stacks for layer in stack.layers)
    assert load_project(dump_project(Project(stacks=stacks))).stacks == stacks


@pytest.mark.parametrize("edition", ["ntc2018", "ntc2008"])
@pytest.mark.parametrize("key", READY_STACKS)
def test_under_the_ntc_none_rests_on_the_scan_of_1978_or_shows_kgf(key, edition):
    stack = READY_STACKS[key].stack("S1", Language.EN, edition)
    project = Project(edition=edition, stacks=(stack,))
    text = analyse(edition_named(edition), project, stack, wind=False).analysis.as_text()
    assert not any(word in text for word in ("1978", "kgf", "0.0098", "damaged"))


def test_under_1978_the_circulars_own_weights_are_taken():
    stack = READY_STACKS["ribbed-20"].stack("S1", Language.EN, "dm1978")
    found = analyse(edition_named("dm1978"), Project(stacks=(stack,)), stack, wind=False).analysis
    assert found["G1"].value == pytest.approx(1 + 0.2 * (0.2 * 25 + 0.8 * 800 * KGF))
