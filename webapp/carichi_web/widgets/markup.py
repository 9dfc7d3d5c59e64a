"""The page's HTML parts: Jinja macros, autoescaped, in the reader's language."""

from collections.abc import Callable
from functools import cache, lru_cache
from typing import Protocol, cast

from jinja2 import Environment
from markupsafe import Markup, escape

from carichi.i18n import Language, Text
from carichi.project.file.schema import MAX_TEXT
from carichi.report.templating import templates
from carichi.trace import Quantity, Result, Status, Step
from carichi.trace.mathml import equation_mathml, symbol_mathml
from carichi.trace.text import reference
from carichi_web.i18n import _
from carichi_web.widgets.compiling import DirectCode


@cache
def environment(language: Language) -> Environment:
    made = templates("carichi_web", "templates", _=_, language=language, Status=Status)
    made.code_generator_class = DirectCode
    made.finalize = writer(language)
    made.tests["step"] = lambda result: isinstance(result, Step)
    made.tests["quantity"] = lambda head: isinstance(head, Quantity)
    made.filters.update(
        equation=lambda shown: Markup(equation_mathml(shown.result, language, shown.unit)),
        symbol=_symbol,
        shown=lambda result: figure(result, language),
        reference=_reference,
    )
    return made


@cache
def writer(language: Language) -> Callable[[object], str]:
    """Gives any value as HTML: markup as it is, and anything else escaped."""

    def written(value: object) -> str:
        if type(value) is str and len(value) <= MAX_TEXT:
            return escaped(value)
        if type(value) is Markup:
            return value
        if type(value) is not Text:
            return escape(value)
        if value.arguments:
            return escaped(_unbroken(value.render(language)))
        return _phrase(value.domain, value.template, language)

    return written


@lru_cache(maxsize=8192, typed=True)
def escaped(text: str) -> str:
    """The same keys, names and figures come back at every edit."""
    return str(escape(text))


@lru_cache(maxsize=4096)
def _phrase(domain: str, template: str, language: Language) -> str:
    return escaped(_unbroken(Text(domain, template).render(language)))


@lru_cache(maxsize=1024)
def _symbol(name: str) -> Markup:
    return Markup(symbol_mathml(name))


@lru_cache(maxsize=1024)
def _reference(clause: str) -> str:
    return _unbroken(reference(clause))


def figure(result: Result, language: Language) -> str:
    return result.format(language).replace("-", "−", isinstance(result, Step))


def _unbroken(text: str) -> str:
    return text.replace("§ ", "§\u00a0")


class Macros(Protocol):
    def __getattr__(self, name: str) -> Callable[..., Markup]: ...


@cache
def macros(template: str, language: Language) -> Macros:
    """Those of `templates/<template>.html`."""
    return cast(Macros, environment(language).get_template(f"{template}.html").module)


def join(*parts: Markup | None) -> Markup:
    joined = "".join([x if type(x) is Markup else escape(x) for x in parts if x])
    return str.__new__(Markup, joined)
