"""Whole jobs, each built from an empty project on a tablet, within its taps."""

from playwright.sync_api import expect
from tests.e2e.pages import field, value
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

    finger.go("Scarichi")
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
