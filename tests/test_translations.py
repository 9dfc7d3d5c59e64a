import re
from importlib.resources import files

import polib
import pytest
from tests.support.messages import DOMAINS, messages

from carichi.i18n import Language, catalogue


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
