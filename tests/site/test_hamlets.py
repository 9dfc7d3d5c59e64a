import json
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from tests.project.test_frozen_samples import SAMPLES
from tests.support.reports import Files, html_text
from tests.web.driver import Driver

from carichi import seismic_action, site_data, snow_load, wind_load
from carichi.actions.common.location import locate
from carichi.cli import main
from carichi.errors import InputError
from carichi.project.file import load_project
from carichi.project.site import Site
from carichi.site import Hamlet, find_comune, find_place, hamlet_of, place_at, place_of, suggest
from carichi.site.hamlets import gazetteer
from carichi.trace import Status

PLACES = [gazetteer().place(row) for row in range(len(gazetteer()))]
HAMLETS = [place for place in PLACES if isinstance(place, Hamlet)]
# Tab. 3.4: zone I-Alpina.
CAMPIGLIO_QSK = 1.39 * (1 + (1500 / 728) ** 2)


@pytest.mark.parametrize(
    ("typed", "comune", "latitude", "longitude", "altitude"),
    [
        ("Mestre", "Venezia", 45.4917, 12.2454, 2),
        ("lido ostia", "Roma", 41.7321, 12.2765, 1),
        ("Madonna di Campiglio", "Pinzolo", 46.2267, 10.8258, 1522),
        ("Bazzano", "Valsamoggia", 44.5018, 11.0868, 88),
        ("Cervinia", "Valtournenche", 45.9339, 7.6318, 2006),
        ("Portocervo (SS)", "Arzachena", 41.1406, 9.5327, 18),
        ("Mestre, Venezia", "Venezia", 45.4917, 12.2454, 2),
    ],
)
def test_a_hamlet_has_the_centre_and_altitude_that_geonames_gives(
    typed, comune, latitude, longitude, altitude
):
    found = site_data(typed)
    values = [found[key].value for key in ("latitude", "longitude", "altitude")]
    assert found["comune"].value == comune
    assert values == pytest.approx([latitude, longitude, altitude], abs=1.1e-4)
    assert found["altitude"].status is Status.UNCONFIRMED
    assert f"estimate for the centre of {found['hamlet'].value}, {comune}" in str(found.warnings[0])


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("Iesolo", "Jesolo"),
        ("Brenzone", "Brenzone sul Garda"),
        ("Santo Stino di Livenza", "San Stino di Livenza"),
        ("Lonato", "Lonato del Garda"),
    ],
)
def test_an_older_name_is_the_comune_itself(typed, name):
    assert site_data(typed) == site_data(name)


def test_a_comunes_name_wins():
    match = find_place("Pila")
    assert (match.label, match.hamlet) == ("Pila (VC)", None)
    assert [each.label for each in suggest("Pila", 2)] == ["Pila (VC)", "Pila, Perugia (PG)"]
    assert find_place("Pila (PG)").hamlet.altitude == 295


@pytest.mark.parametrize(
    ("typed", "offered"),
    [("Desenzano", "Desenzano del Garda (BS)"), ("San Martino", "San Martino "), ("Ponzano", "TV")],
)
def test_the_start_of_a_comunes_name_is_never_taken_for_a_hamlet(typed, offered):
    with pytest.raises(InputError) as raised:
        find_place(typed)
    assert offered in str(raised.value)
    assert suggest(typed)[0].hamlet is None


def test_a_hamlet_does_not_pass_for_its_comune():
    with pytest.raises(InputError, match="a place in Pinzolo"):
        find_comune("Madonna di Campiglio")


def test_parts_and_misspellings_are_suggested():
    for typed in ("madonna di camp", "campiglio", "Madona di Campiglio"):
        assert "Madonna di Campiglio" in [match.name for match in suggest(typed)]


def test_a_merged_comune_keeps_its_own_altitude():
    assert site_data("Vendrogno")["altitude"].value > site_data("Bellano")["altitude"].value + 400


def test_a_hamlet_on_an_island_has_the_islands_wind_and_hazard():
    assert wind_load("Stromboli")["wind_zone"].value == "9"
    assert "includes islands" not in str([*map(str, seismic_action("Stromboli").warnings)])


@pytest.mark.sweep
def test_every_label_finds_its_hamlet():
    assert len(HAMLETS) > 3500
    assert [each.label for each in HAMLETS if find_place(each.label).hamlet != each] == []


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.sampled_from(HAMLETS))
def test_a_hamlet_is_saved_by_name_and_lies_where_its_coordinates_do(hamlet):
    assert hamlet_of(hamlet.comune, hamlet.name) == hamlet
    named, located = place_of(hamlet.comune, hamlet), place_at(hamlet.centre)
    assert named.comune.province == located.comune.province or located.comune_warnings
    assert named.landmass == located.landmass


def test_the_command_and_a_saved_project(capsys):
    assert main(["snow", "--comune", "Madonna di Campiglio", "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["values"]["qsk"]["value"] == pytest.approx(
        CAMPIGLIO_QSK
    )
    project = load_project((SAMPLES / "v2-hamlet.carichi.json").read_bytes())
    assert Driver(project, "snow").value("snow.qsk") == pytest.approx(CAMPIGLIO_QSK)
    report = html_text(Files(project).html())
    assert "Madonna di Campiglio, Pinzolo (TN)" in report
    assert "the centre of the comune" not in report


@pytest.mark.parametrize("name", ["Mestre", "Nowhere", "\ud800"])
def test_a_saved_hamlet_that_is_not_known_gives_no_altitude(name):
    assert "is not a known place of Pinzolo" in str(
        locate(Site("G681", hamlet=name)).altitude.error
    )


def test_an_altitude_far_below_the_hamlets_is_doubted():
    warnings = snow_load("Madonna di Campiglio", altitude=770).warnings
    assert "far below that of Madonna di Campiglio" in str(warnings[0])


def test_on_the_page_what_was_entered_for_the_comune_does_not_reach_its_hamlet():
    page = Driver()
    page.edit("site.comune", "Pinzolo")
    page.edit("site.altitude", "780")
    page.edit("site.comune", "Madonna di Campiglio")
    assert page.value("site.altitude") == 1522
    assert "no longer apply" in page.text
    site = page.project.site
    page.send(type="position", latitude=46.226, longitude=10.825)
    assert page.project.site == replace(site, latitude=46.226, longitude=10.825)
    assert page.value("site.altitude") == 1522
    page.send(type="position", latitude=46.165, longitude=10.77)
    assert (page.project.site.hamlet, page.value("site.altitude")) == (None, 770)
