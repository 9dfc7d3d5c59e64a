"""The builder's own texts, translated in its `locale` folder."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from carichi.i18n import Language, Text, translator

_ = translator("carichi_build")

_language = ContextVar("language", default=Language.EN)


@contextmanager
def speaking(language: Language) -> Iterator[None]:
    """Sets the language of the progress lines."""
    token = _language.set(language)
    try:
        yield
    finally:
        _language.reset(token)


def spoken(text: Text) -> str:
    return text.render(_language.get())
