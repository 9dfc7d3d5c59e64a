"""Coordinates as people type them, or paste them from a map."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from carichi.errors import InputError
from carichi.i18n import _
from carichi.site.point import Point

Axis = Literal["latitude", "longitude"]

_LONGEST_TEXT = 100
_AXES: dict[str, Axis] = {
    "N": "latitude",
    "S": "latitude",
    "E": "longitude",
    "W": "longitude",
    "O": "longitude",  # ovest
}
_MARKS = str.maketrans(
    {
        **dict.fromkeys("º˚", "°"),
        **dict.fromkeys("′’‘´`ʹʼ", "'"),
        **dict.fromkeys("″”“ʺ", '"'),
        **dict.fromkeys("−–", "-"),
    }
)
_DECIMALS = r"(?:[.,][0-9]+)"
_ANGLE = re.compile(
    rf"""
    (?P<before>[NSEWO])?[ ]?(?P<sign>[-+])?
    (?:(?P<whole_degrees>[0-9]{{1,3}})(?:[ ]?[°:][ ]?|[ ])
        (?:(?P<whole_minutes>[0-9]{{1,2}})(?:[ ]?[':][ ]?|[ ])
            (?P<seconds>[0-9]{{1,2}}{_DECIMALS}?)(?:[ ]?")?
        |(?P<minutes>[0-9]{{1,2}}{_DECIMALS}?)(?:[ ]?')?)
    |(?P<degrees>[0-9]+{_DECIMALS}?)(?:[ ]?°)?)
    [ ]?(?P<after>[NSEWO])?
    """,
    re.VERBOSE,
)
_SEPARATOR = re.compile(r"""[ ]?[,;/][ ]?|[ ]|(?<=[NSEWO'"])|(?=[NSEWO])""")
_LABELLED = re.compile(r"LAT[A-Z]*\.?[ :=]*(.+?)(?:LON[A-Z]*|LNG)\.?[ :=]*(.+)")
_ONE_NUMBER = re.compile(r"[-+]?[0-9]+,[0-9]+")
_COORDINATE_LIKE = re.compile(r"""[-+0-9.,;:/°'" ()\[\]NSEWO]*""")
_CADASTRAL_CODE = re.compile(r"[A-Z][0-9]{0,3}")


@dataclass(frozen=True, slots=True)
class _Angle:
    """An angle as written, not yet checked."""

    parts: tuple[float, ...]
    """Degrees, then minutes and seconds if given."""
    negative: bool
    hemisphere: str | None

    @property
    def axis(self) -> Axis | None:
        return _AXES[self.hemisphere] if self.hemisphere else None


def parse_angle(text: str, field: Axis) -> float:
    """A latitude or longitude in degrees, from decimal degrees or degrees, minutes and seconds."""
    angle = _read_angle(_tidy(text, field))
    if angle is None:
        raise InputError(field, _("Write an angle in degrees, such as 46.5405 or 46°32'26\""))
    return _degrees(angle, field)


def parse_point(text: str) -> Point:
    """A latitude and a longitude, in this order unless letters say which is which."""
    pairs = set(_read_pairs(_tidy(text, "coordinates")))
    # A comma may be a decimal sign and a space may precede minutes: "45,5 12,3" can also be read
    # as 45° and 5°12.3'. Nobody writes the two halves in different forms when that is so.
    pairs = {pair for pair in pairs if len(pair[0].parts) == len(pair[1].parts)} or pairs
    if not pairs:
        raise InputError(
            "coordinates",
            _("Write a latitude and a longitude in degrees, such as 46.5405, 12.1357"),
        )
    if len(pairs) > 1:
        raise InputError(
            "coordinates",
            _("These coordinates can be read in two ways: put a semicolon between them"),
        )
    latitude, longitude = pairs.pop()
    if latitude.axis == "longitude" or longitude.axis == "latitude":
        latitude, longitude = longitude, latitude
    try:
        return Point(_degrees(latitude, "latitude"), _degrees(longitude, "longitude"))
    except InputError as error:
        raise InputError("coordinates", error.message) from None


def looks_like_point(text: str) -> bool:
    """Whether a search is for coordinates, even wrong or unfinished ones, and not for a comune."""
    if len(text) > _LONGEST_TEXT:
        return False
    tidy = _tidy(text, "coordinates")
    return bool(
        re.search("[0-9]", tidy)
        and _COORDINATE_LIKE.fullmatch(tidy)
        and not _CADASTRAL_CODE.fullmatch(tidy)
    )


def _tidy(text: str, field: str) -> str:
    if len(text) > _LONGEST_TEXT:
        raise InputError(
            field, _("Coordinates take at most {limit} characters", limit=_LONGEST_TEXT)
        )
    tidy = " ".join(text.translate(_MARKS).replace("''", '"').upper().split())
    if tidy[:1] + tidy[-1:] in ("()", "[]"):
        tidy = tidy[1:-1].strip()
    if labelled := _LABELLED.fullmatch(tidy):
        return f"{labelled[1].rstrip(' ,;')};{labelled[2]}"
    return tidy


def _read_angle(text: str) -> _Angle | None:
    match = _ANGLE.fullmatch(text)
    if match is None or (match["before"] and match["after"]):
        return None
    parts = match.group("whole_degrees", "degrees", "whole_minutes", "minutes", "seconds")
    return _Angle(
        parts=tuple(float(part.replace(",", ".")) for part in parts if part),
        negative=match["sign"] == "-",
        hemisphere=match["before"] or match["after"],
    )


def _read_pairs(text: str) -> Iterator[tuple[_Angle, _Angle]]:
    """Every way to cut the text into two angles."""
    if _ONE_NUMBER.fullmatch(text):
        return
    for separator in _SEPARATOR.finditer(text):
        first = _read_angle(text[: separator.start()].strip())
        second = _read_angle(text[separator.end() :].strip())
        if first and second:
            yield first, second


def _degrees(angle: _Angle, axis: Axis) -> float:
    if angle.axis not in (None, axis):
        raise InputError(axis, _("A latitude takes N or S, and a longitude takes E, W or O"))
    if angle.negative and angle.hemisphere:
        raise InputError(axis, _("Give either a minus sign or a letter, not both"))
    if any(part >= 60 for part in angle.parts[1:]):
        raise InputError(axis, _("Minutes and seconds must be less than 60"))
    degrees = sum(part / 60.0**rank for rank, part in enumerate(angle.parts))
    if angle.negative or angle.hemisphere in ("S", "W", "O"):
        degrees = -degrees
    return Point(degrees, 0).latitude if axis == "latitude" else Point(0, degrees).longitude
