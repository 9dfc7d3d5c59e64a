"""The building's load cases and their table."""

from dataclasses import replace
from itertools import product

import pytest
from tests.support.jobs import NTC, concrete_house, stack, with_building
from tests.support.samples import with_editions

from carichi.editions import EDITIONS
from carichi.i18n import Language
from carichi.loads.matrix import matrix
from carichi.project.building import Neighbour
from carichi.project.entries import Entries
from carichi.project.load_cases import ActionKind, CombinationChoices, LoadCase
from carichi.project.roof import Side
from carichi.project.sheets import Sheet, Sheets
from carichi.structure.load_cases import building_cases, listed_warnings
from carichi.structure.plan.carried import plan_loads
from carichi.structure.plan.members import member_takedown
from carichi.structure.takedown.beam import beam_loads
from carichi.structure.takedown.heading import Worst
from carichi.structure.takedown.support import support_loads
from carichi_web.shell.examples import EXAMPLES, example

HOUSE = concrete_house()


def rows(project, edition=NTC):
    table = building_cases(edition, project).matrix()
    return {
        row.name: {
            head: factor for head, factor in zip(table.heads, row.factors, strict=True) if factor
        }
        for row in table.rows
    }


def in_full(project):
    return replace(project, combinations=replace(project.combinations, full=True))


def test_a_house_has_its_cases_with_no_typing():
    keys = [each.case.key for each in building_cases(NTC, HOUSE).entries]
    winds = [f"W{towards}{n}" for towards in ("YP", "XP", "YN", "XN") for n in "1234"]
    shaking = ["EX", "EY", "MX", "MY", "EXD", "EYD", "MXD", "MYD"]
    assert keys == ["G1", "G2", "QA", "QH", "S1", *winds, "TP", "TN", *shaking]


def test_its_table_is_short_and_has_what_an_engineer_looks_for():
    table, heavy = rows(HOUSE), {"G1": 1.3, "G2": 1.5}
    assert len(table) <= 200
    assert all(name.isascii() and len(name) <= 20 for name in table)
    assert table["SLU_A1_QA_SOLO"] == heavy | {"QA": 1.5}
    assert table["SLU_A1_QA_S1"] == heavy | {"QA": 1.5, "S1": 0.75}
    assert table["SLU_A1_S1"] == heavy | {"QA": 1.05, "S1": 1.5}
    assert table["SLU_A1_QH_S1"] == heavy | {"QH": 1.5, "QA": 1.05, "S1": 0.75}
    assert table["SLU_EQU_MIN_WXP1"] == {"G1": 0.9, "G2": 0.8, "WXP1": 1.5}
    shaken = [row for name, row in table.items() if name.startswith("SISMA")]
    assert [row["QA"] for row in shaken] == [0.3] * 32
    lasting = {"G1": 1, "G2": 1, "QA": 0.3}
    assert table["SISMA_EXNP_EYPN"] == lasting | {"EX": -1, "MX": 1, "EY": 0.3, "MY": -0.3}


@pytest.mark.parametrize(("code", "end"), [("SISMA", ""), ("SLD", "D")])
def test_each_limit_state_has_its_32_arrangements_and_no_case_of_the_other(code, end):
    shaken = [row for name, row in rows(HOUSE).items() if name.startswith(code)]
    keys = [key + end for key in ("EX", "MX", "EY", "MY")]
    assert all(set(row) == {"G1", "G2", "QA", *keys} for row in shaken)
    assert sorted([row[key] for key in keys] for row in shaken) == sorted(
        [a * x, b * x, c * y, d * y]
        for x, y in ((1, 0.3), (0.3, 1))
        for a, b, c, d in product((1, -1), repeat=4)
    )


def test_under_2008_the_eccentricity_is_named_and_left_to_the_model():
    edition = EDITIONS["ntc2008"]
    assert sum(name.startswith("SISMA") for name in rows(HOUSE, edition)) == 8
    assert any("eccentricity" in str(text) for text in building_cases(edition, HOUSE).warnings)


def test_a_copy_to_type_effects_into_keeps_the_32_arrangements():
    copy = CombinationChoices(building_cases(NTC, HOUSE).listed(Language.EN), brief=True)
    assert sum(row.name.startswith("SISMA") for row in matrix(NTC.loads(HOUSE), copy).rows) == 32


def test_every_case_is_in_some_row():
    keys = {each.case.key for each in building_cases(NTC, HOUSE).entries}
    assert {key for row in rows(HOUSE).values() for key in row} == keys


def test_a_row_keeps_its_name_when_a_case_is_added():
    before = rows(HOUSE)
    after = rows(replace(HOUSE, sheets=Sheets(accidental=(Sheet("vehicle"),))))
    assert before.items() < after.items()
    assert after["ECC_A1A"] == {"G1": 1, "G2": 1, "QA": 0.3, "A1A": 1}


def test_the_cases_follow_the_building():
    project = with_building(HOUSE, neighbours=(Neighbour(Side.LEFT, 4, 12, 0),))
    project = replace(project, stacks=(stack("F", 3, 3, use="shop"), *project.stacks[1:]))
    assert rows(project)["SLU_A1_QD_SDL"] == {"G1": 1.3, "G2": 1.5, "QD": 1.5, "SDL": 0.75}


def test_the_full_table_is_on_offer_and_holds_the_usual_rows():
    usual, full = (
        {tuple(row.items()) for row in rows(p).values()} for p in (HOUSE, in_full(HOUSE))
    )
    assert usual < full


def test_the_temperature_of_1996_is_named_until_its_psi_are_entered():
    edition = EDITIONS["dm1996"]
    assert any(
        "Temperature: not included" in str(w) for w in building_cases(edition, HOUSE).warnings
    )
    typed = Entries({f"dm1996-psi{n}_temperature": 0.5 for n in range(3)})
    table = rows(replace(HOUSE, assumptions=typed), edition)
    assert table["SLU_QA_S1_TP"] == {"G1": 1.4, "G2": 1.4, "QA": 1.5, "S1": 1.05, "TP": 0.75}


def test_a_typed_list_names_the_actions_that_it_lacks():
    typed = CombinationChoices(
        tuple(LoadCase(kind=ActionKind(k)) for k in ("G1", "G2", "A", "snow"))
    )
    (warning,) = listed_warnings(NTC, replace(HOUSE, combinations=typed))
    assert "H – roofs, maintenance; Wind; Temperature; Earthquake" in str(warning)


def effects(entries, sums, sense):
    """What each case of the table does to a member, in one direction."""
    found = dict.fromkeys((each.case.key for each in entries), 0.0)
    for heading, step in sums.items():
        if isinstance(step, Worst):
            if heading.kind is not ActionKind.WIND or heading.sense == sense:
                for case, value in step.cases.items():
                    if case.key in found:
                        found[case.key] += value.value
            continue
        alike = [each for each in entries if each.case.kind is heading.kind]
        (entry,) = [each for each in alike if heading.owner in each.stacks] or alike
        found[entry.case.key] += step.value
    return [*found.values()]


ASSUMED = {
    "dm1978-gamma_g2": 1.5,
    "dm1978-gamma_deformation": 1,
    "dm1978-wind_region": "A",
    "dm1978-snow_zone": "I",
    "dm1996-cd": 1,
    "dm1996-canopy_values": "1978",
}


@pytest.mark.parametrize(("name", "edition"), with_editions(["house", *EXAMPLES]))
@pytest.mark.sweep
def test_the_usual_table_envelops_every_member_as_the_full_one_does(name, edition):
    """With the earthquake the usual table always has ψ2 Q, so only its greatest loads compare.

    Of EQU, which is for overturning and uplift, only the least do.
    """
    project, edition = HOUSE if name == "house" else example(name), EDITIONS[edition]
    project = replace(project, assumptions=Entries({**ASSUMED, **project.assumptions}))
    # The older editions ask how much partition stands on a floor.
    dense = [
        replace(s, answers=s.answers.changed("partition_density", 0.4)) for s in project.stacks
    ]
    project = replace(project, stacks=tuple(dense))
    found = building_cases(edition, project)
    tables = found.matrix().rows, building_cases(edition, in_full(project)).matrix().rows
    assert len(tables[0]) < len(tables[1])
    for loads in takedowns(edition, project):
        for line in (loads.lines[-1], *loads.reactions):
            for sense in (1, -1):
                values = effects(found.entries, line.loads, sense)
                usual, full = (envelope(table, values, sense) for table in tables)
                compared = [key for key in full if sense > 0 or not key.startswith("seismic")]
                compared = [key for key in compared if sense < 0 or key != "equ"]
                assert [usual[k] for k in compared] == pytest.approx(
                    [full[k] for k in compared], rel=0.01
                )


def takedowns(edition, project):
    """Of the typed members, and of a sample of the plan's."""
    for member in project.members:
        yield (beam_loads if member.kind.is_beam else support_loads)(edition, project, member)
    if project.building.plan:
        plan = plan_loads(edition, project)
        sample = (*plan.supports[::9], *plan.beams(1)[::17], *plan.beams(3)[::13])
        yield from (member_takedown(plan, each) for each in sample)


def envelope(table, values, sense):
    worst = {}
    for row in table:
        effect = sense * sum(map(float.__mul__, map(float, row.factors), values))
        worst[row.combination.key] = max(effect, worst.get(row.combination.key, effect))
    return worst


def test_the_table_of_1978_does_without_the_temperature_until_its_factor_is_entered():
    project = replace(HOUSE, assumptions=Entries(ASSUMED).changed("dm1978-gamma_deformation", None))
    found = building_cases(EDITIONS["dm1978"], project)
    assert "TP" not in found.matrix().heads
    assert any("Temperature: not included" in str(each) for each in found.warnings)
    assert "gamma_deformation" in found.calculation
