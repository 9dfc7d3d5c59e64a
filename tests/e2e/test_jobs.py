"""Whole jobs, each built from an empty project on a tablet, within its taps."""

import re

import pytest
from playwright.sync_api import expect
from tests.e2e.pages import field, fill, press, value
from tests.e2e.taps import Finger
from tests.support import carport as right
from tests.support.carport import near, to_two_places


def test_a_carport_against_a_house(open_app):
    visit = open_app(touch=True)
    finger = Finger(visit)

    def read(*keys):
        return [value(visit, key) for key in keys]

    finger.type("Comune", "Belluno")
    expect(field(visit, "Altitudine")).to_have_value("383")
    finger.press("Tettoia")

    finger.go("Edificio")
    finger.type("Lunghezza", "6")
    finger.type("Larghezza", "5")
    finger.type("Altezza in gronda", "2,6")
    finger.type("Grado di bloccaggio", "1")
    finger.type("Inclinazione", "10")
    finger.choose("Addossato a un corpo più alto", "Retro: bordo alto, o falda 2")
    finger.type("Dislivello", "3,5")
    finger.type("Larghezza della copertura superiore", "10")
    finger.type("Inclinazione della copertura superiore", "25")
    finger.type("Larghezza della falda che scarica neve", "5")
    finger.choose("Materiale strutturale", "Legno")
    finger.type("Peso di travi e pilastri", "0")

    finger.go("Solai")
    finger.type("Peso di Orditura", "0,25")
    finger.type("Peso di Manto", "0,45")
    assert read("floor.qs", "floor.qs_drift") == near([right.SNOW, right.AT_WALL])

    finger.go("Vento")
    finger.choose("Classe di rugosità", "C – ostacoli diffusi")
    assert read("wind.qp") == near([right.QP])
    finger.press("Sull'edificio")
    assert read("canopy.p_up", "canopy.p_down") == near([right.UP, right.DOWN])

    finger.go("Neve")
    finger.press("Accumulo sul retro")
    assert read("snow.back.q_edge") == near([right.AT_EDGE])

    finger.go("Carichi sugli elementi")
    finger.type("Larghezza di influenza", "0,8")
    rafter = read("takedown.uls_max", "takedown.uls_min")
    assert rafter == to_two_places([right.RAFTER_MAX, right.RAFTER_MIN])
    finger.press("Pilastro")
    post = read("takedown.snow_0", "takedown.N_uls", "takedown.N_uls_min")
    assert post == near([right.POST_SNOW, right.POST_MAX, right.POST_MIN])
    expect(visit.page.locator("#main .notice")).to_contain_text(["si solleva"])
    expect(visit.page.locator("#main .notice")).to_have_count(1)
    print(f"{finger.taps} taps")
    assert finger.taps <= 30


def test_a_concrete_house_with_an_l_shaped_plan(open_app):
    visit = open_app(touch=True)
    finger = Finger(visit)

    def read(prefix, keys):
        return [value(visit, f"{prefix}.{key}") for key in keys.split()]

    finger.type("Comune", "Campobasso")
    expect(field(visit, "Altitudine")).to_have_value("701")

    finger.go("Edificio")
    finger.press("Aggiungi un piano")
    finger.press("Parete")
    finger.choose("Tipo di parete", "Tamponatura, da G2")
    finger.press("Aggiungi un piano")
    finger.choose("Tipo di solaio", "Solaio, da G1 e G2")
    finger.press("Aggiungi un piano")
    finger.press(re.compile("^Copertura"))
    finger.choose("Tipo di solaio", "Copertura, da G1 e G2")

    finger.go("Solai")
    finger.type("Peso di Tamponatura", "2,5")
    finger.press("S2 Solaio, da G1 e G2")
    finger.type("Peso di Struttura", "3,2")
    finger.type("Peso di Finiture", "3,3")
    finger.type("Peso dei tramezzi", "0")
    finger.press("S3 Copertura, da G1 e G2")
    finger.type("Peso di Struttura", "3,2")
    finger.type("Peso di Finiture", "2")

    finger.go("Pianta")
    finger.press("Disegna la pianta")
    finger.type("Campate lungo x", "4x4")
    finger.type("Campate lungo y", "6 6")
    finger.type("Peso di T1", "3,75")
    finger.type("Peso di P1", "3")
    finger.press("Campi")
    finger.press("Campo C2-D3")
    finger.press("Campo D2-E3")
    assert read("plan", "plan_area_1 columns_1 beams_1") == [144, 13, 88]
    finger.press("Carichi")
    finger.press("Pilastro B2")
    column = read("takedown", "G1_0 G2_0 A_0 H_0 snow_0")
    assert column == pytest.approx([369.9, 206.4, 96, 12, 50.98], abs=0.01)
    expect(visit.page.locator("#main .notice")).to_have_text([re.compile("rettangolo")])

    finger.go("Edificio")
    assert read("masses", "W_1 W_2 W_3") == pytest.approx([1889.4, 1889.4, 1347.3], abs=0.05)

    finger.go("Sisma")
    finger.choose("Categoria di sottosuolo", "C – terreno di media consistenza")
    # The taps for the hazard are not counted.
    fill(
        visit,
        "Tabella da un altro programma",
        "SLD 50 0,080 2,360 0,313\nSLV 475 0,230 2,445 0,361",
    )
    press(visit, "Usa questi valori")

    finger.press("Tipologia e q")
    finger.choose("Tipologia strutturale", "Telai in c.a.")
    finger.choose("Classe di duttilità", "CD“B”, media")
    finger.tick("L'edificio è regolare in altezza")
    assert read("seismic", "q") == pytest.approx([3.45])
    expect(visit.page.locator("#main .notice")).to_have_text([re.compile("28,7 %.*25 %.*7.2.1")])
    finger.type("Motivazione per accettare: Variazione di massa tra i piani", "Copertura leggera.")
    expect(visit.page.locator("#main .notice")).to_have_count(0)
    finger.press("Forze di piano")
    assert read("forces", "T1 base_shear") == pytest.approx([0.390, 968], rel=1e-3)
    finger.press("Tamponature")
    assert read("walls", "pa") == pytest.approx([3.59], abs=0.005)

    finger.go("Relazione")
    expect(
        visit.page.get_by_text("Accettato dal progettista: Copertura leggera.").first
    ).to_be_attached()
    print(f"{finger.taps} taps")
    assert finger.taps <= 60


def test_panels_on_a_shed_of_1987(open_app):
    visit = open_app(touch=True)
    finger = Finger(visit)

    def read(keys):
        return [value(visit, f"states.floor_S3_{key}") for key in keys.split()]

    finger.type("Comune", "Modena")
    finger.press("Capannone")

    finger.go("Edificio")
    finger.type("Lunghezza", "50")
    finger.type("Larghezza", "20")
    expect(field(visit, "Inclinazione falda 1")).to_have_value("6")
    finger.type("Anno del progetto", "1987")
    finger.type("Peso di travi e pilastri", "0,8")
    finger.press(re.compile("^Copertura"))
    finger.choose("Tipo di solaio", "Copertura, da G1 e G2")

    finger.go("Solai")
    finger.press(re.compile("^S2"))
    finger.type("Peso di Pannelli", "3,5")
    finger.press(re.compile("^S3"))
    finger.type("Peso di Struttura", "2")
    finger.type("Peso di Finiture", "0,3")
    finger.press("Aggiungi uno strato di progetto")
    finger.type("Materiale", "fotovoltaico")
    visit.page.keyboard.press("Enter")
    finger.taps += 1
    expect(visit.page.locator("[data-state=proposed]")).to_contain_text("Stato di progetto")
    expect(visit.page.locator(".items .open")).to_contain_text(re.compile("fotovoltaic", re.I))

    finger.go("Confronto")
    assert read("original built proposed") == pytest.approx([3.18, 3.50, 3.70], abs=0.005)
    assert read("built_ratio proposed_ratio") == pytest.approx([1.10, 1.16], abs=0.005)
    expect(visit.page.locator("[data-warning]", has_text="12/02/1982")).to_be_visible()
    expect(visit.page.locator('[data-key="change.kind"]')).to_contain_text("Intervento locale o")
    print(f"{finger.taps} taps")
    assert finger.taps <= 30
