"""The project file, `*.carichi.json`, and the same project packed for a link."""

import base64
import binascii
import json
import re
import zlib
from dataclasses import Field, fields
from typing import Any

from carichi.decoding import utf8_or_ansi
from carichi.errors import InputError, SizeLimit
from carichi.i18n import Text, _
from carichi.project.file.migrations import VERSION as VERSION
from carichi.project.file.migrations import migrate
from carichi.project.file.schema import field_data, from_data, to_data
from carichi.project.model import Project

FORMAT = "carichi-project"
SUFFIX = ".carichi.json"
MAX_MEGABYTES = 4
MAX_BYTES = MAX_MEGABYTES * 2**20
MAX_DEPTH = 16
SIZE_LIMIT = SizeLimit(MAX_BYTES, _("A project cannot exceed {limit} MB.", limit=MAX_MEGABYTES))

_STRING = re.compile(r'"[^"\\]*+(?:\\.[^"\\]*+)*+"?', re.DOTALL)
_WINDOWS_DEVICE = re.compile(r"con|prn|aux|nul|com\d|lpt\d", re.IGNORECASE)
_last_written: dict[str, tuple[object, str]] = {}


def dump_project(project: Project, *, compact: bool = False) -> str:
    """The text of the file. It is `compact` too if its indents would make it too large to open."""
    if not compact:
        data = {"format": FORMAT, "version": VERSION, **to_data(project)}
        text = json.dumps(data, ensure_ascii=False, indent=2) + "\n"
        if len(text.encode(errors="replace")) <= MAX_BYTES:
            return text
    members = "".join([f',"{each.name}":{_compact(project, each)}' for each in fields(project)])
    return f'{{"format":"{FORMAT}","version":{VERSION}{members}}}'


def _compact(project: Project, field: Field[Any]) -> str:
    """The page saves after each keystroke, which leaves all fields but one as they were."""
    value, last = getattr(project, field.name), _last_written.get(field.name)
    if last is None or last[0] is not value:
        text = json.dumps(field_data(project, field), ensure_ascii=False, separators=(",", ":"))
        last = _last_written[field.name] = value, text
    return last[1]


def load_project(content: bytes | str) -> Project:
    """The project in a file's content. Raises InputError with the cause of a refusal."""
    SIZE_LIMIT.check(content)
    data = _parse(content if isinstance(content, str) else _decode(content))
    if not isinstance(data, dict) or data.pop("format", None) != FORMAT:
        raise _foreign()
    version = data.pop("version", None)
    if not isinstance(version, float) or version < 1 or version % 1:
        raise _damaged(_("its format version is missing or not valid."))
    if version > VERSION:
        newer = _(
            "The project was saved by a newer Carichi (format {version}; this one reads up to "
            "{known}). Update the app to open it.",
            version=version,
            known=VERSION,
        )
        raise InputError("file", newer)
    migrate(data, int(version))
    try:
        return from_data(data)
    except InputError as error:
        raise _damaged(error.message) from None


def pack(project: Project) -> str:
    """The project as a text that fits in the fragment of a link."""
    squeezed = zlib.compress(dump_project(project, compact=True).encode(), 9)
    return base64.urlsafe_b64encode(squeezed).decode().rstrip("=")


def unpack(packed: str) -> Project:
    SIZE_LIMIT.check(packed)
    cut = InputError("link", _("The link is incomplete or damaged. Ask for the project's file."))
    inflater = zlib.decompressobj()
    try:
        content = inflater.decompress(base64.urlsafe_b64decode(packed + "=="), MAX_BYTES + 1)
    except (binascii.Error, ValueError, zlib.error):
        raise cut from None
    if not inflater.eof and len(content) <= MAX_BYTES:
        raise cut
    return load_project(content)


def file_stem(name: str) -> str:
    """A project's name as a file name that every system accepts."""
    stem = "-".join(re.findall(r"\w+", name))[:60].strip("-") or "carichi"
    return f"{stem}-1" if _WINDOWS_DEVICE.fullmatch(stem) else stem


def is_too_deep(text: str) -> bool:
    """Asked before parsing, which would exhaust the stack."""
    depth = 0
    for bracket in re.finditer(r"[][{}]", _STRING.sub("", text)):
        depth += 1 if bracket[0] in "[{" else -1
        if depth > MAX_DEPTH:
            return True
    return False


def _foreign() -> InputError:
    return InputError("file", _("This is not a Carichi project."))


def _damaged(cause: Text) -> InputError:
    return InputError("file", _("The project is damaged: {cause}", cause=cause))


def _decode(content: bytes) -> str:
    encoding = json.detect_encoding(content)
    try:
        return content.decode(encoding)
    except UnicodeDecodeError:
        if encoding != "utf-8":
            raise _damaged(_("its text is cut short or wrongly encoded.")) from None
    return utf8_or_ansi(content)


def _parse(text: str) -> Any:
    text = text.lstrip("\ufeff").rstrip("\x00\x1a").strip()
    if not text:
        raise InputError("file", _("The file is empty."))
    if not text.startswith("{"):
        raise _foreign()
    if is_too_deep(text):
        raise _damaged(_("it is nested more than {limit} levels deep.", limit=MAX_DEPTH))
    try:
        return json.loads(text, object_pairs_hook=_without_repeats, parse_int=float)
    except json.JSONDecodeError as error:
        where = _(
            "it is not valid JSON at line {line}, column {column}.",
            line=error.lineno,
            column=error.colno,
        )
        raise _damaged(where) from None


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    data: dict[str, Any] = {}
    for key, value in pairs:
        if key in data:
            raise _damaged(_("the key “{key}” appears twice.", key=ascii(key)[1:-1][:40]))
        data[key] = value
    return data
