import re
from importlib.resources import files

import polib
import pytest
from tests.support.messages import DOMAINS, messages

from carichi.actions.seismic.hazard import TC_STAR
from carichi.i18n import Language, Text, catalogue, verbatim


def slots(text):
    return sorted(set(re.findall(r"\{(\w+)\}", text)))


@pytest.fixture(scope="module", params=DOMAINS)
def domain(request):
    return request.param, messages(request.param), catalogue(request.param, Language.IT)


def test_every_text_exists_in_italian(domain):
    _name, english, italian = domain
    assert {text: path for text, path in english.items() if text not in italian} == {}


def test_no_translation_is_left_over(domain):
    _name, english, italian = domain
    assert italian.keys() - english.keys() == set()


def test_a_translation_has_the_slots_of_its_text(domain):
    _name, _english, italian = domain
    assert [text for text in italian if slots(text) != slots(italian[text])] == []


def test_a_text_is_translated_once(domain):
    name, _english, italian = domain
    folder = files(name) / "locale" / "it"
    entries = [
        entry for file in folder.iterdir() for entry in polib.pofile(file.read_text("utf-8"))
    ]
    assert len(entries) == len(italian)


def prompts(text):
    return ["|" in prompt for prompt in re.findall(r"\[\[(.*?)\]\]", text)]


def test_a_translation_keeps_from_paper_what_its_text_does(domain):
    _name, _english, italian = domain
    assert [text for text in italian if bool(prompts(text)) != bool(prompts(italian[text]))] == []
    assert [
        text for text in (*italian, *italian.values()) if text.count("[[") != text.count("]]")
    ] == []


def test_paper_states_what_a_screen_prompts():
    cause = Text("carichi", "Rock is assumed[[: choose the soil of {name}]].", (("name", "A"),))
    doubt = Text("carichi", "{cause} [[Check it|It is to be checked]].", (("cause", cause),))
    assert str(doubt) == "Rock is assumed: choose the soil of A. Check it."
    assert doubt.render(Language.EN, on_paper=True) == "Rock is assumed. It is to be checked."


def test_brackets_in_a_users_words_are_theirs():
    assert verbatim("[[a|b]]").render(Language.IT, on_paper=True) == "[[a|b]]"


_VERBS = """
    aggiunger annullar applicar aprir calcolar cambiar cancellar caricar completar confermar
    considerar contar controllar copiar corregger disporr eliminar esportar importar impostar
    incollar indicar ingrandir inserir modificar premer provar ricaricar rimuover riprovar salvar
    scaricar sceglier scriver selezionar separar toccar toglier trascinar usar valutar verificar
"""
_INFINITIVE = re.compile(
    rf"(?:^|[.:;?] |\[\[ ?)(?:{'|'.join(_VERBS.split())})(?:e|l[oaie]|ne)\b", re.IGNORECASE
)


@pytest.mark.parametrize("name", [*DOMAINS, "carichi_build"])
def test_italian_addresses_the_user_as_tu(name):
    """Tocca, and never Toccare."""
    assert [*filter(_INFINITIVE.search, catalogue(name, Language.IT).values())] == []


def test_italian_has_the_codes_own_terms(domain):
    _name, _english, italian = domain
    jargon = re.compile("plateau|su roccia|\\b[Ss]carichi\\b")
    assert [*filter(jargon.search, italian.values())] == []


def test_tc_star_is_named_as_the_code_names_it():
    named = TC_STAR.label.render(Language.IT)
    assert named == "Periodo di inizio del tratto a velocità costante su suolo rigido"
