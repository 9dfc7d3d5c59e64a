from string import Formatter

import pytest
from tests.support.messages import messages

from carichi.i18n import Language, catalogue
from carichi_build import BuildError, build_site
from carichi_build.i18n import _
from carichi_build.progress import step
from carichi_build.site import folder


def slots(template):
    return {name for _text, name, *_rest in Formatter().parse(template)} - {None}


def test_every_message_is_in_italian_with_the_same_slots():
    italian = catalogue("carichi_build", Language.IT)
    assert italian.keys() == messages("carichi_build").keys()
    assert [text for text in italian if slots(text) != slots(italian[text])] == []


def test_progress_and_errors_speak_the_language_asked_for(tmp_path, monkeypatch, capsys):
    def assemble(grid, firm):
        with step(_("Compressing")):
            raise OSError(28, "No space left on device")

    monkeypatch.setattr(folder, "assemble", assemble)
    with pytest.raises(BuildError) as raised:
        build_site(tmp_path, Language.IT)
    assert capsys.readouterr().err == "Compressione ... non riuscito\n"
    assert raised.value.message.render(Language.IT).startswith("Impossibile scrivere")
