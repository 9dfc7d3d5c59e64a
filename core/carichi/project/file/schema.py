"""Between the project's records and plain JSON data, with every type and size checked."""

import math
import re
from dataclasses import Field, is_dataclass
from functools import cache
from typing import Any, Protocol, TypeVar

from cattrs import Converter
from cattrs.errors import (
    AttributeValidationNote,
    ClassValidationError,
    ForbiddenExtraKeysError,
    IterableValidationNote,
)
from cattrs.gen import make_dict_structure_fn

from carichi.errors import InputError
from carichi.i18n import Text, _
from carichi.options import Option
from carichi.project.entries import MAX_ENTRIES, Entries
from carichi.project.lists import list_limits
from carichi.project.model import Project
from carichi.project.notes import MAX_PHOTOS, Digest, photos_in
from carichi.project.report import MAX_PROSE, Logo, Prose
from carichi.project.stacks import OwnMaterial, Stack
from carichi.trace import Entry

MAX_TEXT = 200
"""Characters in a name, or in what was typed for a number."""

_ID = re.compile("[A-Za-z0-9]{1,12}")
_DIGEST = re.compile("[0-9a-f]{32}")
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f\ud800-\udfff\ufffe\uffff]")


class _Library(Protocol):
    """A project or a firm."""

    @property
    def stacks(self) -> tuple[Stack, ...]: ...
    @property
    def materials(self) -> tuple[OwnMaterial, ...]: ...


_Record = TypeVar("_Record", bound=_Library)


def clean_text(text: str) -> str:
    """`text` on one line, without characters that no file or document can hold."""
    return _UNPRINTABLE.sub(" ", text)


def to_data(record: _Library) -> dict[str, Any]:
    data: dict[str, Any] = _converter().unstructure(record)
    return data


def field_data(project: Project, field: Field[Any]) -> object:
    """What `to_data` has under that field's name."""
    return _converter().unstructure(getattr(project, field.name), field.type)


def from_data(data: dict[str, Any]) -> Project:
    project = record_from(data, Project)
    if len(photos_in(project.site_notes)) > MAX_PHOTOS:
        raise _refuse(_("it has more than {limit} photos.", limit=MAX_PHOTOS))
    return project


def record_from(data: dict[str, Any], kind: type[_Record]) -> _Record:
    """Raises InputError with the path of the first fault. What is left out takes its default."""
    try:
        record = _converter().structure(data, kind)
    except ExceptionGroup as group:
        path, cause = _first_fault(group, "")
        raise InputError("file", _("{label}: {cause}", label=path or "/", cause=cause)) from None
    stacks, materials = [each.id for each in record.stacks], [each.id for each in record.materials]
    for key, ids in (("stacks", stacks), ("materials", materials)):
        for index, name in enumerate(ids):
            if not _ID.fullmatch(name) or name in ids[:index]:
                cause = _(
                    "the id “{id}” is repeated, or is not 1 to 12 letters and digits.", id=name
                )
                path = f"{key}[{index}].id"
                raise _refuse(_("{label}: {cause}", label=path, cause=cause))
    return record


def _first_fault(error: BaseException, path: str) -> tuple[str, Text]:
    for note in getattr(error, "__notes__", ()):
        if isinstance(note, AttributeValidationNote):
            path += f".{note.name}" if path else note.name
        elif isinstance(note, IterableValidationNote):
            path += f"[{note.index}]"
    if isinstance(error, ExceptionGroup):
        return _first_fault(error.exceptions[0], path)
    if isinstance(error, ForbiddenExtraKeysError):
        key = clean_text(min(error.extra_fields))[:40]
        return path, _("the key “{key}” is unknown.", key=key)
    if isinstance(error, KeyError):
        return path, _("this key is required.")
    return path, error.message if isinstance(error, InputError) else _("the value is not valid.")


def _refuse(cause: Text) -> InputError:
    return InputError("file", cause)


def _flag(value: object, _kind: object) -> bool:
    if not isinstance(value, bool):
        raise _refuse(_("true or false is expected."))
    return value


def _text(value: object, _kind: object) -> str:
    if not isinstance(value, str) or len(value) > MAX_TEXT:
        raise _refuse(_("a text of at most {limit} characters is expected.", limit=MAX_TEXT))
    return clean_text(value)


def _prose(value: object, _kind: object) -> Prose:
    if not isinstance(value, str) or len(value) > MAX_PROSE:
        raise _refuse(_("a text of at most {limit} characters is expected.", limit=MAX_PROSE))
    return Prose.of(value)


def _logo(value: object, _kind: object) -> Logo:
    logo = Logo(value if isinstance(value, str) else "")
    logo.image()
    return logo


def _digest(value: object, _kind: object) -> Digest:
    if not isinstance(value, str) or not _DIGEST.fullmatch(value):
        raise _refuse(_("32 hexadecimal digits are expected."))
    return Digest(value)


def _number(value: object, _kind: object) -> float:
    if isinstance(value, bool) or not isinstance(value, int | float) or not math.isfinite(value):
        raise _refuse(_("a number is expected."))
    return float(value)


def _entry(value: object, kind: object) -> Entry:
    return _text(value, kind) if isinstance(value, str) else _number(value, kind)


def _optional_entry(value: object, kind: object) -> Entry | None:
    return None if value is None else _entry(value, kind)


def _entries(value: object, _kind: object) -> Entries:
    if not isinstance(value, dict) or len(value) > MAX_ENTRIES:
        raise _refuse(_("an object of at most {limit} keys is expected.", limit=MAX_ENTRIES))
    return Entries({_text(key, str): _entry(value[key], Entry) for key in value})


def _option(value: object, kind: type[Option]) -> Option:
    try:
        return kind.read(value, "")
    except InputError:
        raise _refuse(_("one of {allowed} is expected.", allowed=", ".join(kind))) from None


def _plain(value: Entry | None) -> Entry | None:
    return int(value) if isinstance(value, float) and value.is_integer() else value


@cache
def _converter() -> Converter:
    converter = Converter(forbid_extra_keys=True)

    def record_reader(record: type) -> Any:
        read: Any = make_dict_structure_fn(record, converter, _cattrs_forbid_extra_keys=True)

        def checked(data: object, kind: type) -> object:
            if not isinstance(data, dict):
                raise _refuse(_("an object is expected."))
            for name, most in list_limits(record).items():
                items = data.get(name, [])
                if not isinstance(items, list) or len(items) > most:
                    fault = _refuse(_("a list of at most {limit} items is expected.", limit=most))
                    fault.add_note(AttributeValidationNote(name, name, tuple))
                    raise ClassValidationError(name, [fault], record)
            return read(data, kind)

        return checked

    converter.register_structure_hook(bool, _flag)
    converter.register_structure_hook(str, _text)
    converter.register_structure_hook(Prose, _prose)
    converter.register_structure_hook(Logo, _logo)
    converter.register_structure_hook(Digest, _digest)
    converter.register_structure_hook(float, _number)
    converter.register_structure_hook(Option, _option)
    converter.register_unstructure_hook(Option, str)
    for kind, reader in ((Entry, _entry), (Entry | None, _optional_entry)):
        converter.register_structure_hook(kind, reader)
        converter.register_unstructure_hook(kind, _plain)
    converter.register_structure_hook_func(lambda kind: kind is Entries, _entries)
    converter.register_unstructure_hook_func(
        lambda kind: kind is Entries, lambda entries: {key: _plain(entries[key]) for key in entries}
    )
    converter.register_structure_hook_factory(is_dataclass, record_reader)
    return converter
