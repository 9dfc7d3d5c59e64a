"""SAP2000, midas Gen and SAF: each file, read back, has the report's factors and ordinates."""

import re
from dataclasses import replace
from functools import cache

import pytest
from tests.support.exports import (
    contents,
    mgt_blocks,
    mgt_records,
    prepared,
    records,
    s2k_combinations,
    s2k_tables,
    tabs,
)
from tests.support.jobs import with_building
from tests.support.reports import Files

from carichi.editions import EDITIONS
from carichi.exchange.export import prepare
from carichi.exchange.handover import Handover
from carichi.exchange.targets import ExportChoices, QuakeForm, Target
from carichi.i18n import Language
from carichi.loads.matrix import Matrix
from carichi.project.entries import Entries
from carichi.structure.load_cases import building_cases
from carichi.trace.exhibits import Chart
from carichi_web.shell.examples import example

JOBS = pytest.mark.parametrize("stem", ["l-house", "school"])
SHAKING = {"EX", "EY", "EXD", "EYD"}
TORQUES = {"MX", "MY", "MXD", "MYD"}


@cache
def report_blocks(stem):
    chapters = Files(example(stem)).report.chapters
    return [block for each in chapters for part in each.parts for block in part.blocks]


def reported(stem):
    """The factors of each combination of the building, by case."""
    table = [each for each in report_blocks(stem) if isinstance(each, Matrix)][-1]
    return {
        row.name: {case: f for case, f in zip(table.heads, row.factors, strict=True) if f}
        for row in table.rows
    }


def assert_reported_spectrum(stem, state, points):
    charts = (each for each in report_blocks(stem) if isinstance(each, Chart))
    chart = next(each for each in charts if "Design, horizontal" in str(each.title))
    (curve,) = (each for each in chart.series if state in str(each.name))
    flat = [float(x) for point in points for x in point]
    assert flat == pytest.approx([x for point in curve.points for x in point], abs=6e-6)


def mgt_combinations(blocks, kind="0"):
    return {
        name: {rest[n + 1]: (rest[n], float(rest[n + 2])) for n in range(0, len(rest), 3)}
        for name, (head, rest) in mgt_records(blocks["*LOADCOMB"], "NAME").items()
        if head[3] == kind
    }


def with_seismic(project, **values):
    entries = Entries({**project.seismic.values, **values})
    return replace(project, seismic=replace(project.seismic, values=entries))


@JOBS
def test_sap2000_with_static_forces_has_every_row_of_the_report(stem):
    tables = s2k_tables(*contents(example(stem), "sap2000", "static"))
    assert s2k_combinations(tables) == reported(stem)
    patterns = [each["LoadPat"] for each in tables["LOAD PATTERN DEFINITIONS"]]
    assert set(patterns) == {case for terms in reported(stem).values() for case in terms}
    assert [each["Case"] for each in tables["LOAD CASE DEFINITIONS"]] == patterns
    joined = tables["CASE - STATIC 1 - LOAD ASSIGNMENTS"]
    assert [(x["Case"], x["LoadName"], x["LoadSF"]) for x in joined] == [
        (x, x, 1) for x in patterns
    ]
    assert not any("SPECTRUM" in name or "MODAL" in name for name in tables)
    assert tables["PROGRAM CONTROL"][0]["CurrUnits"] == "KN, m, C"


@JOBS
def test_sap2000_with_spectra_has_each_sign_and_the_eccentricity_once(stem):
    tables = s2k_tables(*contents(example(stem), "sap2000"))
    found, rows = s2k_combinations(tables), reported(stem)
    calm = {name: terms for name, terms in rows.items() if SHAKING.isdisjoint(terms)}
    lasting = rows["MASSE_G"]
    assert found == calm | {
        "SISMA_EX_EY": lasting | {"EX": 1, "EY": 0.3},
        "SISMA_EY_EX": lasting | {"EX": 0.3, "EY": 1},
        "SLD_EXD_EYD": lasting | {"EXD": 1, "EYD": 0.3},
        "SLD_EYD_EXD": lasting | {"EXD": 0.3, "EYD": 1},
    }
    patterns = {each["LoadPat"] for each in tables["LOAD PATTERN DEFINITIONS"]}
    assert patterns.isdisjoint(SHAKING | TORQUES)
    for case in tables["CASE - RESPONSE SPECTRUM 1 - GENERAL"]:
        assert (case["EccenRatio"], case["ConstDamp"], case["ModalCombo"]) == (0.05, 0.05, "CQC")
    loads = tables["CASE - RESPONSE SPECTRUM 2 - LOAD ASSIGNMENTS"]
    assert [(x["Case"], x["LoadName"], x["Function"], x["TransAccSF"]) for x in loads] == [
        ("EX", "U1", "SD_SLV", 9.81),
        ("EY", "U2", "SD_SLV", 9.81),
        ("EXD", "U1", "SD_SLD", 9.81),
        ("EYD", "U2", "SD_SLD", 9.81),
    ]
    for state in ("SLV", "SLD"):
        own = [x for x in tables["FUNCTION - RESPONSE SPECTRUM - USER"] if state in x["Name"]]
        assert own[0]["FuncDamp"] == 0.05
        assert_reported_spectrum(stem, state, [(x["Period"], x["Accel"]) for x in own])


def test_the_house_has_the_spectrum_of_the_code():
    """3.2.3.2.1 on soil C, with q = 3.45."""
    ag, f0, tc_star = 0.230, 2.445, 0.361
    s, t_c, t_d = 1.7 - 0.6 * f0 * ag, 1.05 * tc_star**0.67, 4 * ag + 1.6
    plateau = ag * s * f0 / 3.45
    for point in s2k_tables(*contents(example("l-house"), "sap2000"))[
        "FUNCTION - RESPONSE SPECTRUM - USER"
    ]:
        t = point["Period"]
        rising = ag * s + (plateau - ag * s) * t / (t_c / 3)
        falling = plateau * min(1, t_c / max(t, t_c)) * min(1, t_d / max(t, t_d))
        expected = rising if t < t_c / 3 else max(falling, 0.2 * ag)
        assert point["Name"] != "SD_SLV" or point["Accel"] == pytest.approx(expected, abs=2e-5)


@pytest.mark.parametrize("earthquake", ["spectrum", "static"])
def test_sap2000_has_an_envelope_for_each_limit_state(earthquake):
    tables = s2k_tables(*contents(example("l-house"), "sap2000", earthquake))
    sums, envelopes = s2k_combinations(tables), s2k_combinations(tables, "Envelope")
    states = ["SLU_A1", "SLU_A2", "SLU_EQU", "SLE_R", "SLE_F", "SLE_QP", "SISMA", "SLD"]
    assert envelopes == {
        f"ENV_{state}": {name: 1 for name in sums if name.startswith(f"{state}_")}
        for state in states
    }


def test_the_members_weigh_once_and_have_their_mass_once():
    tables = s2k_tables(*contents(example("l-house"), "sap2000"))
    weighed = {x["LoadPat"]: x["SelfWtMult"] for x in tables["LOAD PATTERN DEFINITIONS"]}
    assert {name: share for name, share in weighed.items() if share} == {"G1": 1}
    source = tables["MASS SOURCE"]
    assert (source[0]["Elements"], source[0]["Loads"]) == (False, True)
    assert {x["LoadPat"]: x["Multiplier"] for x in source} == {"G1": 1, "G2": 1, "QA": 0.3}


def test_the_masses_go_even_if_the_table_leaves_them_out():
    house = example("l-house")
    house = replace(house, combinations=replace(house.combinations, omitted=("seismic_mass",)))
    tables = s2k_tables(*contents(house, "sap2000"))
    assert "MASSE_G" not in s2k_combinations(tables)
    assert [each["Multiplier"] for each in tables["MASS SOURCE"]] == [1, 1, 0.3]
    assert any("turned off" in str(each) for each in prepared(house, "sap2000").left_out)


def test_damping_and_eccentricity_follow_the_project():
    house = with_seismic(example("l-house"), damping=8, uneven_infills="yes")
    tables = s2k_tables(*contents(house, "sap2000"))
    cases = tables["CASE - RESPONSE SPECTRUM 1 - GENERAL"]
    assert {(each["ConstDamp"], each["EccenRatio"]) for each in cases} == {(0.08, 0.1)}
    assert {x.get("FuncDamp") for x in tables["FUNCTION - RESPONSE SPECTRUM - USER"]} == {
        0.08,
        None,
    }


def test_each_axis_has_its_own_spectrum_if_it_has_its_own_system():
    """Squat walls in CD"B" have q = 3.0 × 0.5 (Tab. 7.3.II, and kw), against the frame's 3.45."""
    walls = {"Y-system": "concrete-walls", "Y-ductility": "B", "Y-alpha0": 0.5}
    house = with_seismic(example("l-house"), two_ways="yes", **walls)
    tables = s2k_tables(*contents(house, "sap2000"))
    loads = tables["CASE - RESPONSE SPECTRUM 2 - LOAD ASSIGNMENTS"]
    x, y = (
        [p["Accel"] for p in tables["FUNCTION - RESPONSE SPECTRUM - USER"] if p["Name"] == name][1]
        for name in (each["Function"] for each in loads[:2])
    )
    assert y / x == pytest.approx(3.45 / 1.5, rel=1e-5)


def test_the_simplified_force_goes_as_static_cases():
    house = with_seismic(example("l-house"), simplified="yes", **{"site-475-ag": 0.04})
    tables = s2k_tables(*contents(house, "sap2000"))
    patterns = {each["LoadPat"] for each in tables["LOAD PATTERN DEFINITIONS"]}
    assert patterns & (SHAKING | TORQUES) == {"EX", "EY", "MX", "MY"}
    assert "Spectra" not in tabs(*contents(house, "xlsx"))


def test_ntc_2008_says_that_it_leaves_the_eccentricity_to_the_model():
    house = replace(example("l-house"), edition="ntc2008")
    cases = s2k_tables(*contents(house, "sap2000"))["CASE - RESPONSE SPECTRUM 1 - GENERAL"]
    assert {each["Case"]: each["EccenRatio"] for each in cases} == {"EX": 0, "EY": 0}
    assert any("eccentricity" in str(each) for each in prepared(house, "sap2000").warnings)


def test_high_snow_is_in_the_masses_once():
    alpine = example("alpine-house")
    source = s2k_tables(*contents(alpine, "sap2000"))["MASS SOURCE"]
    assert {x["LoadPat"]: x["Multiplier"] for x in source if x["LoadPat"][0] == "S"} == {"S1": 0.2}


def test_a_decimal_comma_changes_the_numbers_and_nothing_else():
    point, comma = (
        contents(example("school"), "sap2000", decimal=sign)[0] for sign in ("point", "comma")
    )
    assert b"ScaleFactor=1,3 " in comma
    assert re.sub(rb"(=-?\d+),(\d+)\b", rb"\1.\2", comma) == point
    assert not re.search(rb"=-?\d+\.\d+\s", comma)
    lines = comma.split(b"\r\n")
    assert lines[-2:] == [b"END TABLE DATA", b""]
    assert max(map(len, lines)) <= 240


@JOBS
@pytest.mark.parametrize("earthquake", ["spectrum", "static"])
def test_midas_has_every_row_of_the_report(stem, earthquake):
    """A spectrum case has one sign there, so every arrangement stays, and the torques too."""
    main, *others = map(mgt_blocks, contents(example(stem), "midas", earthquake))
    sums, rows = mgt_combinations(main), reported(stem)
    assert [{case: f for case, (_kind, f) in x.items()} for x in sums.values()] == [*rows.values()]
    for short, name in zip(sums, rows, strict=True):
        assert len(short) <= 16
        assert short == name if len(name) <= 16 else name.endswith(short)
    defined = {"ST": {line[0] for line in main["*STLDCASE"]}, "RS": set()}
    assert len(others) == (earthquake == "spectrum")
    for spectra in others:
        cases = mgt_records(spectra["*SPLDCASE"], "NAME")
        defined["RS"] = set(cases)
        assert {name: (head[1], rest[4]) for name, (head, rest) in cases.items()} == {
            "EX": ("0", "SD_SLV"),
            "EY": ("90", "SD_SLV"),
            "EXD": ("0", "SD_SLD"),
            "EYD": ("90", "SD_SLD"),
        }
        for name, (_head, (_code, *values)) in mgt_records(spectra["*SFUNCTION"], "FUNC").items():
            assert_reported_spectrum(stem, name[-3:], zip(values[::2], values[1::2], strict=True))
    assert defined["ST"] >= TORQUES
    assert defined["ST"].isdisjoint(defined["RS"])
    assert all(case in defined[kind] for x in sums.values() for case, (kind, _f) in x.items())
    assert "*SFUNCTION" not in main
    assert (main["*USE-STLD"], main["*SELFWEIGHT"]) == ([["G1"]], [["0", "0", "-1", ""]])
    shares = main["*LOADTOMASS"][1]
    assert dict(zip(shares[::2], map(float, shares[1::2]), strict=True)) == rows["MASSE_G"]
    enveloped = [name for each in mgt_combinations(main, "1").values() for name in each]
    assert enveloped == [name for name in sums if name != "MASSE_G"]


def test_a_long_envelope_in_midas_is_made_of_several():
    house = example("l-house")
    kept = replace(house.combinations, full=True, omitted=("a2", "equ", "characteristic"))
    blocks = mgt_blocks(contents(replace(house, combinations=kept), "midas")[0])
    sums, envelopes = mgt_combinations(blocks), mgt_combinations(blocks, "1")

    def members(name):
        return (
            [x for each in envelopes[name] for x in members(each)] if name in envelopes else [name]
        )

    assert sorted(members("ENV_SLU_A1")) == sorted(x for x in sums if x.startswith("SLU_A1"))
    assert len(members("ENV_SLU_A1")) > 100 >= max(map(len, envelopes.values()))
    assert max(map(len, envelopes)) <= 16


@JOBS
def test_saf_has_every_row_of_the_report_and_one_case_of_self_weight(stem):
    book = tabs(*contents(example(stem), "saf"))
    groups = {each["Name"]: each for each in records(book["StructuralLoadGroup"])}
    cases = {each["Name"]: each for each in records(book["StructuralLoadCase"])}
    found, categories = {}, {}
    for row in records(book["StructuralLoadCombination"]):
        numbers = [n for n in range(1, 99) if row.get(f"Load case name {n}")]
        terms = {row[f"Load case name {n}"]: row[f"Load factor {n}"] for n in numbers}
        assert {row[f"Multiplier {n}"] for n in numbers} == {1}
        assert (row["Type"], row["National standard"]) == ("Linear", "")
        assert terms.keys() <= cases.keys()
        assert terms.pop("G1_PP") == terms["G1"]
        found[row["Name"]], categories[row["Name"][:3]] = terms, row["Category"][:3]
    assert found == reported(stem)
    assert categories == {"SLU": "ULS", "SLE": "SLS", "SIS": "ULS", "SLD": "SLS", "MAS": "Not"}
    assert [name for name, x in cases.items() if x["Load type"] == "Self weight"] == ["G1_PP"]

    def nature(name):
        case, group = cases[name], groups[cases[name]["Load group"]]
        return case["Action type"], case["Load type"], *list(group.values())[1:]

    assert nature("G1") == ("Permanent", "Others", "Permanent", "Standard", "")
    assert nature("QH") == ("Variable", "Static", "Variable", "Standard", "Roofs")
    assert nature("WXP1") == ("Variable", "Wind", "Variable", "Exclusive", "Wind")
    assert nature("EX") == ("Variable", "Seismic", "Seismic", "Standard", "")
    assert all(x["Duration"] for x in cases.values() if x["Action type"] == "Variable")
    assert dict(book["Model"])["System of units"] == "Metric"
    told = " ".join(map(str, prepared(example(stem), "saf").left_out))
    assert "Spectra and masses" in told
    assert "Envelopes" in told


def test_a_second_export_or_another_storey_renames_nothing():
    house = example("l-house")
    storeys = house.building.storeys
    taller = with_building(house, storeys=(*storeys, storeys[-1]))
    for to in ("sap2000", "midas"):
        first = contents(house, to)
        prepare.cache_clear()
        assert contents(house, to) == first
    before, after = (s2k_combinations(s2k_tables(*contents(x, "sap2000"))) for x in (house, taller))
    assert before == after


def test_the_masses_of_1978_have_both_the_snow_and_the_roof_s_imposed_load():
    edition, project = EDITIONS["dm1978"], example("flats-1980")
    found = building_cases(edition, project)
    first, *others = Handover(
        edition, found, ExportChoices(Target("midas"), QuakeForm("static")), Language.EN
    ).masses
    assert others
    kinds = {pattern.kind for each in others for pattern, _factor in each.terms}
    assert kinds <= {pattern.kind for pattern, _factor in first.terms}
