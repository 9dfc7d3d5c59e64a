"""The firm file: TOML as people write it, or the JSON that the page exports and keeps."""

import base64
import json
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

from carichi.editions import EDITIONS
from carichi.errors import InputError, SizeLimit
from carichi.firm.checks import check_values, fault
from carichi.firm.model import Firm
from carichi.i18n import Text, _
from carichi.project.file import MAX_BYTES, MAX_DEPTH, MAX_MEGABYTES, is_too_deep
from carichi.project.file.schema import clean_text, record_from, to_data
from carichi.project.report import MAX_LOGO_KILOBYTES
from carichi.tabular.delimited import decoded

FORMAT = "carichi-firm"
VERSION = 1
SUFFIX = ".carichi-firm.json"
SIZE_LIMIT = SizeLimit(MAX_BYTES, _("A firm file cannot exceed {limit} MB.", limit=MAX_MEGABYTES))

LogoReader = Callable[[str], bytes | None]
"""From the name of a picture to its content, or to None to do without it."""

# A key with very many dots takes the TOML reader minutes.
_LONG_KEY = re.compile(rf"""(?:\.[ \t]*+[\w"'-]++[ \t]*+){{{MAX_DEPTH}}}""")
_LINE = re.compile(r"at line (\d+)")


def dump_firm(firm: Firm) -> str:
    data = {"format": FORMAT, "version": VERSION, **to_data(firm)}
    return json.dumps(data, ensure_ascii=False, separators=(",", ":"))


def firm_in(path: Path) -> Firm:
    """For a site, so every value is checked. A logo is looked for beside the file."""
    try:
        content = _read(path, MAX_BYTES, _("The file could not be read."))

        def logo(name: str) -> bytes:
            missing = _("“{name}” could not be read.", name=clean_text(name)[:80])
            beside = path.parent / name.replace("\\", "/")
            return _read(
                beside, MAX_LOGO_KILOBYTES * 1000, fault("letterhead.logo", missing).message
            )

        firm = load_firm(content, logo)
        check_values(firm)
    except InputError as error:
        raise fault(str(path), error.message) from None
    return firm


def load_firm(content: bytes | str, read_logo: LogoReader = lambda _name: None) -> Firm:
    """Raises InputError with the key and the cause.

    The page's own JSON may hold a value that is half typed, as a project may. TOML may not.
    """
    SIZE_LIMIT.check(content)
    text = _text(content)
    if is_too_deep(text) or _LONG_KEY.search(text):
        raise _too_deep()
    is_json = text.lstrip().startswith("{")
    data = _json(text) if is_json else _toml(text)
    if data.pop("format", None if is_json else FORMAT) != FORMAT:
        raise _foreign()
    _check_version(data.pop("version", VERSION))
    if not is_json:
        _complete(data, read_logo)
    firm = record_from(data, Firm)
    if firm.defaults.edition not in (None, *EDITIONS):
        allowed = _("one of {allowed} is expected.", allowed=", ".join(EDITIONS))
        raise fault("defaults.edition", allowed)
    if not is_json:
        check_values(firm)
    return firm


def _foreign() -> InputError:
    return InputError("file", _("This is not a firm file of Carichi."))


def _too_deep() -> InputError:
    return InputError("file", _("It is nested more than {limit} levels deep.", limit=MAX_DEPTH))


def _read(path: Path, limit: int, failure: Text) -> bytes:
    try:
        with path.open("rb") as file:
            return file.read(limit + 1)
    except (OSError, ValueError):
        raise InputError("file", failure) from None


def _text(content: bytes | str) -> str:
    try:
        text = content if isinstance(content, str) else decoded(content)
    except InputError:
        raise _foreign() from None
    text = re.sub("\r+\n?", "\n", text.lstrip("\ufeff"))
    if not text.strip():
        raise InputError("file", _("The file is empty."))
    return text


def _json(text: str) -> dict[str, Any]:
    try:
        data: dict[str, Any] = json.loads(text, parse_int=float)
    except json.JSONDecodeError as error:
        raise InputError("file", _("Line {line} is not valid JSON.", line=error.lineno)) from None
    return data


def _toml(text: str) -> dict[str, Any]:
    # Imported here: the page seldom reads TOML.
    import tomllib

    try:
        return tomllib.loads(text)
    except RecursionError:
        raise _too_deep() from None
    except ValueError as error:
        lines, found = text.rstrip().split("\n"), _LINE.search(str(error))
        number = min(int(found[1]), len(lines)) if found else len(lines)
        cause = _(
            "Line {line} is not valid TOML: {text} (decimals take a point, texts take straight "
            "quotes, and a key is given once).",
            line=number,
            text=clean_text(lines[number - 1].strip()[:60]),
        )
        raise InputError("file", cause) from None


def _check_version(version: object) -> None:
    if isinstance(version, int | float) and version > VERSION:
        raise InputError("file", _("It was written by a newer Carichi. Update the app."))
    if version != VERSION:
        raise fault("version", _("the value is not valid."))


def _complete(data: dict[str, Any], read_logo: LogoReader) -> None:
    """What only TOML has: a logo by its file's name, and no `id` on what nothing refers to."""
    letterhead = data.get("letterhead")
    name = letterhead.get("logo") if isinstance(letterhead, dict) else None
    if isinstance(name, str) and not name.startswith("data:"):
        picture = read_logo(name)
        data["letterhead"]["logo"] = None if picture is None else _data_url(picture)
    for key in ("materials", "stacks"):
        items = data.get(key)
        for index, item in enumerate(items if isinstance(items, list) else ()):
            if not isinstance(item, dict):
                continue
            item.setdefault("id", f"unnamed{index}")
            if key == "materials" and "measure" not in item:
                # A weight per m² taken for one per m³ would pass every other check.
                needed = _("this key is required: “volume” for kN/m³, “area” for kN/m².")
                raise fault(f"materials[{index}].measure", needed)


def _data_url(picture: bytes) -> str:
    kind = "png" if picture.startswith(b"\x89PNG") else "jpeg"
    return f"data:image/{kind};base64,{base64.b64encode(picture).decode()}"
