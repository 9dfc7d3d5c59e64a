"""What every format shares: names, users' texts, refusals, and loading on first use."""

import io
import re
import subprocess
import sys
from dataclasses import replace

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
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
from tests.support.generated import projects, quick
from tests.support.jobs import stack, with_building
from tests.support.plans import frame
from tests.support.reports import with_every_sheet

from carichi.editions import EDITIONS
from carichi.errors import InputError
from carichi.exchange.names import short_names
from carichi.exchange.targets import Target
from carichi.project.building import Area, Storey
from carichi.project.entries import Entries
from carichi.project.existing import Existing
from carichi.project.model import Project
from carichi.project.seismic import SeismicChoices
from carichi.project.sheets import Sheets
from carichi.project.site import Site
from carichi.project.stacks import Use
from carichi.structure.seismic.forces import storey_forces
from carichi_web.shell.examples import example

AWKWARD = '=1+1 "a", b; c\\ _\r\nTABLE: END TABLE DATA *ENDDATA è\x00'


def awkward():
    """Two floors of one category whose ψ differ, so that one is named after its id."""
    project, typed = frame(storeys=3), {"qk": 5, "psi0": 1, "psi1": 1}
    own = replace(stack("=é, x", 3, 2, use=Use.SPECIAL_ROOF, psi2=0.9, **typed), name=AWKWARD)
    stacks = (*project.stacks, stack("E", 3, 2, use=Use.SPECIAL_ROOF, psi2=0.8, **typed), own)
    storeys = (Storey(), Storey((Area("E"),)), Storey((Area(own.id),), name=AWKWARD))
    impact = replace(with_every_sheet(project).sheets.accidental[0], name=AWKWARD)
    project = replace(project, name=AWKWARD, stacks=stacks, sheets=Sheets(accidental=(impact,)))
    return with_building(project, storeys=storeys)


@quick
@given(st.lists(st.text("Aa1_ é=,\n漢", max_size=20)))
def test_names_are_short_plain_different_and_do_not_depend_on_each_other(keys):
    names = short_names(keys, 16)
    assert len(set(names.values())) == len(set(keys))
    for key, name in names.items():
        assert re.fullmatch("[A-Z][A-Z0-9_]{0,15}", name)
        assert short_names([key], 16) == {key: name}


def test_a_name_that_is_taken_gets_another_checksum():
    (name,) = short_names(["qa"], 16).values()
    names = short_names(["qa", name], 16)
    assert names[name] == name != names["qa"]


def test_a_text_breaks_no_record():
    tables = s2k_tables(*contents(awkward(), "sap2000", "none"))
    patterns = tables["LOAD PATTERN DEFINITIONS"]
    fields = {"LoadPat", "DesignType", "SelfWtMult", "AutoLoad", "Notes"}
    assert all(each.keys() <= fields for each in patterns)
    assert any(each["Notes"].startswith("1+1 a b c") for each in patterns)
    names = [each["LoadPat"] for each in patterns]
    assert {case for terms in s2k_combinations(tables).values() for case in terms} == set(names)
    blocks = mgt_blocks(*contents(awkward(), "midas", "none"))
    assert [line[0] for line in blocks["*STLDCASE"] if len(line) == 3] == names
    combinations = mgt_records(blocks["*LOADCOMB"], "NAME")
    assert all(len(name) <= 16 and len(x[0]) == 8 for name, x in combinations.items())
    assert len(combinations) == len(
        {each["ComboName"] for each in tables["COMBINATION DEFINITIONS"]}
    )


@pytest.mark.parametrize("to", ["saf", "xlsx"])
def test_a_text_becomes_no_formula(to):
    book = openpyxl.load_workbook(io.BytesIO(*contents(awkward(), to, "none")))
    cells = [cell for tab in book for row in tab.rows for cell in row]
    assert {cell.data_type for cell in cells} == {"s", "n"}
    assert sum(str(cell.value).startswith("=1+1") for cell in cells) >= 3


def test_loads_of_one_category_with_their_own_psi_go_to_their_own_case():
    book = tabs(*contents(awkward(), "xlsx", "none"))
    psi2 = {row["Case"]: row["ψ2"] for row in records(book["Cases"])}
    stored = {(x["Level"], psi2[x["Case"]]) for x in records(book["Beams"]) if "QK" in x["Case"]}
    assert stored == {(1, 0.8), (2, 0.9)}


@pytest.mark.parametrize("to", Target)
@pytest.mark.parametrize(
    ("change", "lack"),
    [
        (lambda _house: Project(), "at least one storey"),
        (lambda house: replace(house, site=Site()), "comune"),
        (lambda house: replace(house, stacks=house.stacks[1:]), "type of floor"),
    ],
)
def test_an_incomplete_project_is_refused_with_what_it_lacks(to, change, lack):
    with pytest.raises(InputError, match=f"incomplete.*{lack}"):
        prepared(change(example("l-house")), to)


@pytest.mark.parametrize("earthquake", ["spectrum", "static"])
@pytest.mark.parametrize("kept", ["site-soil", "site-475"])
def test_the_earthquake_is_left_out_only_by_choice(earthquake, kept):
    house = example("l-house")
    values = house.seismic.values
    for key in [each for each in values if each.startswith("site-") and kept not in each]:
        values = values.changed(key, None)
    house = replace(house, seismic=SeismicChoices(values))
    with pytest.raises(InputError, match=r"Earthquake: .* leave it out"):
        prepared(house, "sap2000", earthquake)
    tables = s2k_tables(*contents(house, "sap2000", "none"))
    assert not any(name.startswith(("SISMA", "SLD")) for name in s2k_combinations(tables))
    assert any("The earthquake" in str(x) for x in prepared(house, "sap2000", "none").left_out)
    assert prepared(house, "dxf").steps


def test_a_drawing_needs_a_plan():
    with pytest.raises(InputError, match="no plan"):
        prepared(example("steel-shed"), "dxf")


def test_an_older_edition_has_static_forces_only():
    flats = example("flats-1980")
    with pytest.raises(InputError, match="no spectra"):
        prepared(flats, "midas", "spectrum")
    flats = replace(
        flats, seismic=SeismicChoices(flats.seismic.values.changed("site-category", "II"))
    )
    forces = records(tabs(*contents(flats, "xlsx"))["Storey forces"])
    shear = storey_forces(EDITIONS["dm1978"], flats).calculation["base_shear"].value
    assert shear > 0
    for case, column in (("EX", "Fx"), ("EY", "Fy")):
        assert sum(x[column] for x in forces if x["Case"] == case) == pytest.approx(shear, abs=0.01)
    assert any("Temperature: not included" in str(x) for x in prepared(flats, "saf").warnings)


@settings(quick, max_examples=10)
@given(projects(), st.sampled_from(["sap2000", "midas", "saf", "xlsx"]))
def test_any_project_is_written_or_refused(project, to):
    try:
        (content,) = contents(project, to, "none", language="it")
    except InputError as error:
        assert "incomplete" in str(error)  # noqa: PT017
    else:
        assert {"sap2000": s2k_tables, "midas": mgt_blocks}.get(to, tabs)(content)


def test_nothing_of_it_is_loaded_at_the_start():
    script = (
        "import sys, carichi.cli; from carichi_web.page import Page, rehearsal; page = Page(); "
        "rehearsal.rehearse(lambda events: (page.handle(events), page.render())); "
        "print(*(x for x in sys.modules if x.startswith(('carichi.exchange.', 'xlsxwriter'))))"
    )
    done = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, text=True, check=True
    )
    assert done.stdout.split() == ["carichi.exchange.targets"]


def test_the_drawings_keep_the_caveat_of_the_year_of_the_design():
    project = replace(frame(), edition="dm1978", existing=Existing(1987))
    assumed = {"dm1978-snow_zone": "II", "dm1978-wind_zone": "1", "dm1978-gamma_g2": 1.5}
    project = replace(project, assumptions=Entries(assumed))
    assert any("12/02/1982" in str(text) for text in prepared(project, "dxf").warnings)
