from dataclasses import replace

import pytest
from tests.support.samples import KGF, block, numbers, stack, warns

from carichi.editions import EDITIONS
from carichi.errors import InputError
from carichi.existing.change import assess_change
from carichi.existing.exhibits import changed_floors_table
from carichi.existing.migration import migrated
from carichi.project.existing import Change, Existing
from carichi.project.stacks import Use

# Four floors and a roof of 100 m²: 2500 kN of weight, 800 of dwellings, half of 120 of snow.
BEFORE = 2500 + 800 + 60


def flats(*changes, home=None, other=None, **triggers):
    project = block(*[home or stack()] * 4)
    stacks = (*project.stacks, other) if other else project.stacks
    return replace(project, stacks=stacks, existing=Existing(changes=changes, **triggers))


def assessed(*changes, **rest):
    return assess_change(flats(*changes, **rest)).calculation


@pytest.mark.parametrize(
    ("change", "imposed", "verdict"),
    [
        (Change("F", Use.OFFICE), 800, "not-triggered"),
        (Change("F", Use.PUBLIC_OFFICE), 1200, "required"),
        (Change("F", Use.SHOP, last_level=1), 600 + 0.7 * 400, "not-triggered"),
        (Change("F", Use.STORAGE, first_level=2, last_level=2), 600 + 600, "required"),
    ],
)
def test_the_growth_by_hand(change, imposed, verdict):
    found = assessed(change)
    assert numbers(found, "before after growth") == pytest.approx(
        [BEFORE, 2560 + imposed, 100 * (imposed - 800) / BEFORE]
    )
    assert numbers(found, "verdict zeta_E") == [verdict, 0.8 if verdict == "required" else None]


@pytest.mark.parametrize(("qk", "verdict"), [(2.84, "not-triggered"), (2.841, "required")])
def test_exactly_ten_per_cent_is_not_more_than_ten(qk, verdict):
    assert assessed(Change("F", becomes="N"), other=stack("N", qk=qk))["verdict"].value == verdict


def test_a_growth_hidden_by_psi0_is_warned_of():
    found = assessed(Change("F", Use.SHOP, last_level=2))
    assert numbers(found, "growth growth_together") == pytest.approx(
        [100 * (800 + 0.7 * 400 - 800) / BEFORE, 100 * 400 / BEFORE]
    )
    assert found["verdict"].value == "not-triggered"
    assert warns(found, "as one action it exceeds")


@pytest.mark.parametrize(
    ("trigger", "zeta"),
    [("added_storeys", 1), ("extension", 1), ("new_system", 1), ("higher_class", 0.8)],
)
def test_the_other_triggers(trigger, zeta):
    assert numbers(assessed(**{trigger: True}), "growth verdict zeta_E") == [0, "required", zeta]


def test_the_open_edition_has_no_bearing():
    project = replace(flats(Change("F", Use.SHOP)), edition="dm1978")
    assert assess_change(project).calculation["before"].value == pytest.approx(BEFORE)


def test_what_was_typed_for_the_old_use_does_not_pass_to_the_new():
    home = stack(qk=2.5, psi0=0.1, psi1=0.1, psi2=0.1)
    new = migrated(flats(Change("F", Use.INDUSTRY), home=home)).stacks[0]
    assert new.with_new_use(None) == home
    assert (new.qk, new.psi0, new.psi1, new.psi2) == (None,) * 4
    assert numbers(assessed(Change("F", Use.INDUSTRY), home=home), "growth verdict") == [None, None]


@pytest.mark.parametrize(
    "change", [Change(), Change("F", first_level=7), Change("F", last_level="x")]
)
def test_a_change_that_reaches_no_floor_is_refused(change):
    with pytest.raises(InputError):
        assessed(change)


def test_each_floor_as_designed_against_what_it_becomes():
    project = flats(Change("F", Use.PUBLIC_OFFICE))
    table = changed_floors_table(migrated(project), EDITIONS["dm1978"])
    then = 200 * KGF
    assert [[cell.value for cell in row[1:]] for row in table.rows] == [
        pytest.approx([then, 3, 3 / then]),
        pytest.approx([5 + then, 8, 8 / (5 + then)]),
    ]
