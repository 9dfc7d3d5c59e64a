import random

import pytest

from carichi.errors import InputError
from carichi.i18n import Language
from carichi.site import all_comuni, find_comune, suggest


def refusal(name):
    with pytest.raises(InputError) as raised:
        find_comune(name)
    assert raised.value.field == "comune"
    return str(raised.value)


def test_every_label_finds_its_comune():
    assert [comune.label for comune in all_comuni() if find_comune(comune.label) != comune] == []


@pytest.mark.parametrize(
    ("typed", "label"),
    [
        ("  FORLI' ", "Forlì (FC)"),
        ("Forli\u0300", "Forlì (FC)"),
        ("l’aquila", "L'Aquila (AQ)"),
        ("lʼaquila", "L'Aquila (AQ)"),
        ("laquila", "L'Aquila (AQ)"),
        ("aquila", "L'Aquila (AQ)"),
        ("cortina ampezzo", "Cortina d'Ampezzo (BL)"),
        ("Reggio Emilia", "Reggio nell'Emilia (RE)"),
        ("Reggio Calabria", "Reggio di Calabria (RC)"),
        ("saint vincent", "Saint-Vincent (AO)"),
        ("S. Giovanni Rotondo", "San Giovanni Rotondo (FG)"),
        ("S.Antioco", "Sant'Antioco (SU)"),
        ("s margherita ligure", "Santa Margherita Ligure (GE)"),
        ("S. Stefano di Cadore", "Santo Stefano di Cadore (BL)"),
        ("S. Orso", "Santorso (VI)"),
        ("San Remo", "Sanremo (IM)"),
        ("Bozen", "Bolzano (BZ)"),
        ("Bolzano/Bozen", "Bolzano (BZ)"),
        ("Sankt Ulrich", "Ortisei (BZ)"),
        ("Sovodnje ob Soči", "Savogna d'Isonzo (GO)"),
        ("Ortonovo", "Luni (SP)"),
        ("Lirio", "Montalto Pavese (PV)"),
        ("Nanto", "Castegnero Nanto (VI)"),
        ("Monteciccardo", "Pesaro (PU)"),
        ("Calliano", "Calliano (TN)"),
        ("Calliano (AT)", "Calliano Monferrato (AT)"),
        ("Castro LE", "Castro (LE)"),
        ("Castro, Lecce", "Castro (LE)"),
        ("castro (bergamo)", "Castro (BG)"),
        ("San Teodoro (OT)", "San Teodoro (SS)"),
        ("Paternò", "Paternò (CT)"),
        ("Treville", "Treville (AL)"),
        ("Tre Ville", "Tre Ville (TN)"),
        ("Cameri NO", "Cameri (NO)"),
        ("f205", "Milano (MI)"),
    ],
)
def test_whole_names_as_people_type_them(typed, label):
    assert find_comune(typed).label == label
    assert label in [match.comune.label for match in suggest(typed, limit=2) if match.exact]


@pytest.mark.parametrize(
    ("name", "provinces"),
    [
        ("Castro", "BG LE"),
        ("Livo", "CO TN"),
        ("Peglio", "CO PU"),
        ("Samone", "TN TO"),
        ("San Teodoro", "ME SS"),
        ("Paterno", "CT PZ"),
        ("Corvara", "BZ PE"),
    ],
)
def test_homonyms_are_listed_and_not_chosen(name, provinces):
    message = refusal(name)
    assert all(f"({code})" in message for code in provinces.split())
    assert "add the province" in message


@pytest.mark.parametrize(
    ("typed", "offered"),
    [
        ("Bolgna", "Bologna (BO)"),
        ("Cortina", "Cortina d'Ampezzo (BL)"),
        ("Milano (RM)", "Milano (MI)"),
        ("Milano AL", "Milano (MI)"),
        ("Milano (Texas)", "Milano (MI)"),
    ],
)
def test_near_misses_are_offered_and_not_chosen(typed, offered):
    assert offered in refusal(typed)


@pytest.mark.parametrize("name", ["", " ", "(LE)", "La Rosa", "Paris", "a\nb\x1b[0m", "x" * 10**5])
def test_other_text_is_refused_in_one_short_line(name):
    message = refusal(name)
    assert message.isprintable()
    assert len(message) < 250


@pytest.mark.parametrize(
    ("typed", "first"),
    [
        ("m", "Milano"),
        ("tor", "Torino"),
        ("reggio e", "Reggio nell'Emilia"),
        ("cort amp", "Cortina d'Ampezzo"),
        ("s giov rot", "San Giovanni Rotondo"),
        ("san stefano di cadore", "Santo Stefano di Cadore"),
        ("cremano", "San Giorgio a Cremano"),
        ("castro (b", "Castro"),
        ("frienze", "Firenze"),
        ("catanzzarro", "Catanzaro"),
    ],
)
def test_parts_and_misspellings_are_suggested_as_inexact(typed, first):
    match = suggest(typed)[0]
    assert (match.comune.name, match.exact) == (first, False)


def test_a_whole_name_comes_before_a_larger_town():
    assert [match.name for match in suggest("ampezzo", limit=2)] == ["Ampezzo", "Cortina d'Ampezzo"]


def test_a_match_tells_which_name_it_is():
    match = suggest("brixen")[0]
    assert (match.name, match.comune.name) == ("Brixen", "Bressanone")


@pytest.mark.parametrize("limit", [0, 1, 8, 50])
def test_suggestions_are_distinct_and_limited(limit):
    assert len({match.comune for match in suggest("san", limit)}) == limit


def test_no_text_crashes_the_search():
    generator = random.Random(1)
    scraps = [
        *"aeslnr '’().,-/\\[]*+?{}%\n\0ßÈ9\ud800\u0301😀",
        "san ",
        "s ",
        "di ",
        "castro",
        " LE",
    ]
    for _ in range(1000):
        text = "".join(generator.choices(scraps, k=generator.randrange(9)))
        suggest(text)
        try:
            find_comune(text)
        except InputError as error:
            error.message.render(Language.IT).encode()
