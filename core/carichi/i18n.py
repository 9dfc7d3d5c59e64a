"""Texts that are written once in English and shown in the reader's language."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Context, Decimal
from enum import StrEnum
from functools import cache, lru_cache, partial
from importlib.resources import files

import polib

_WIDE = Context(prec=400)
_PROMPT = re.compile(r"\[\[(?P<screen>.*?)(?:\|(?P<paper>.*?))?\]\]")


class Language(StrEnum):
    IT = "it"
    EN = "en"

    @property
    def decimal_sign(self) -> str:
        return "," if self is Language.IT else "."


@lru_cache(maxsize=4096, typed=True)
def format_number(value: float, language: Language, digits: int | None = None) -> str:
    """`value` with `digits` decimals, or as many as it has. Halves round up, as by hand.

    Thousands are never grouped: a separator would read as a decimal sign in the other language.
    """
    # Twelve significant digits drop binary noise, so that 2.675 is a half.
    number = Decimal(f"{value:.12g}")
    if digits is not None and number.is_finite():
        number = number.quantize(Decimal(1).scaleb(-digits), ROUND_HALF_UP, _WIDE)
    return f"{number.copy_abs() if number == 0 else number:f}".replace(".", language.decimal_sign)


@dataclass(frozen=True, slots=True)
class Text:
    """A message with `{name}` slots. An argument is a string, a number or another text.

    Paper states, and a screen may also prompt: `[[…]]` is left out `on_paper`, and `[[…|…]]`
    has the screen's words and then paper's.
    """

    domain: str
    template: str
    arguments: tuple[tuple[str, "str | float | Text"], ...] = ()

    def render(self, language: Language, *, on_paper: bool = False) -> str:
        words = catalogue(self.domain, language).get(self.template, self.template)
        if "[[" in words:
            words = _PROMPT.sub(r"\g<paper>" if on_paper else r"\g<screen>", words)
        if self.arguments:
            said = {key: render(x, language, on_paper=on_paper) for key, x in self.arguments}
            words = words.format_map(said)
        return words.strip(" ") if on_paper else words

    def __str__(self) -> str:
        return self.render(Language.EN)


def render(value: str | float | Text, language: Language, *, on_paper: bool = False) -> str:
    """Any argument of a text as the reader sees it."""
    if isinstance(value, Text):
        return value.render(language, on_paper=on_paper)
    return value if isinstance(value, str) else format_number(value, language)


@cache
def catalogue(domain: str, language: Language) -> dict[str, str]:
    """The gettext catalogues in `locale/<language>/` of the package `domain`, merged."""
    folder = files(domain) / "locale" / language.value
    if not folder.is_dir():
        return {}
    return {
        entry.msgid: entry.msgstr
        for file in folder.iterdir()
        if file.name.endswith(".po")
        for entry in polib.pofile(file.read_text("utf-8")).translated_entries()
    }


def translator(domain: str) -> Callable[..., Text]:
    """The `_` of a package: `_("Above {limit} m", limit=1500)`."""

    plain = lru_cache(maxsize=4096)(partial(Text, domain))

    def text(template: str, /, **arguments: str | float | Text) -> Text:
        return Text(domain, template, tuple(arguments.items())) if arguments else plain(template)

    return text


_ = translator("carichi")


def series(items: Sequence[str | float | Text], separator: str = ", ") -> Text:
    slots = tuple((f"item{index}", item) for index, item in enumerate(items))
    return Text("carichi", separator.join(f"{{{name}}}" for name, _item in slots), slots)


def verbatim(words: "str | Text") -> Text:
    """A user's own words, where a text is wanted."""
    return words if isinstance(words, Text) else Text("carichi", "{words}", (("words", words),))
