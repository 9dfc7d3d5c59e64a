"""The page's HTML parts: Jinja macros, autoescaped, in the reader's language."""

from functools import cache
from typing import Any

from jinja2 import Environment
from markupsafe import Markup

from carichi.i18n import Language, Text
from carichi.report.templating import templates
from carichi.trace import Result, Status, Step
from carichi.trace.mathml import equation_mathml, symbol_mathml
from carichi.trace.text import reference
from carichi_web.i18n import _


@cache
def environment(language: Language) -> Environment:
    made = templates("carichi_web", "templates", _=_, language=language, Status=Status)
    made.finalize = lambda value: said(value, language) if isinstance(value, Text) else value
    made.tests["step"] = lambda result: isinstance(result, Step)
    made.filters.update(
        equation=lambda shown: Markup(equation_mathml(shown.result, language, shown.unit)),
        symbol=lambda name: Markup(symbol_mathml(name)),
        shown=lambda result: figure(result, language),
        reference=lambda clause: _unbroken(reference(clause)),
    )
    return made


def said(value: object, language: Language) -> object:
    return _unbroken(value.render(language)) if isinstance(value, Text) else value


def figure(result: Result, language: Language) -> str:
    return result.format(language).replace("-", "−", isinstance(result, Step))


def _unbroken(text: str) -> str:
    return text.replace("§ ", "§\u00a0")


@cache
def macros(template: str, language: Language) -> Any:
    """The macros of `templates/<template>.html`, as attributes that return markup."""
    return environment(language).get_template(f"{template}.html").module


def join(*parts: Markup | None) -> Markup:
    return Markup("").join(part for part in parts if part)
