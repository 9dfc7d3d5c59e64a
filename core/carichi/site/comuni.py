"""The comuni of Italy."""

from dataclasses import dataclass
from functools import cache

from carichi.errors import InputError
from carichi.i18n import _
from carichi.site.dataset import UNITS_PER_DEGREE, read_rows
from carichi.site.point import Point
from carichi.site.provinces import Province, provinces_by_code


@dataclass(frozen=True, slots=True)
class Comune:
    code: str
    """The cadastral code, such as H501. Unlike ISTAT's, it survives a change of province."""
    name: str
    other_names: tuple[str, ...]
    """Official names in a second language."""
    province: Province
    centre: Point
    """The seat of the comune, always inside its territory."""
    altitude: int
    """Of the town hall, in m."""
    altitude_estimated: bool
    """True when ISTAT's table lacks the comune, and `altitude` is GeoNames' for the centre."""
    conflicting_altitude: int | None
    """GeoNames' altitude in m, where it differs from ISTAT's by over 100 m."""
    province_1995: Province
    """Among the 103 provinces of 1995 to 2005."""
    province_2006: Province
    """Among the 107 provinces of 2006 to 2009."""
    former_names: tuple[str, ...]
    """Its earlier names, and those of the comuni that merged into it, since 2016."""
    former_codes: tuple[str, ...]
    population: int
    """Approximate: it serves to rank suggestions."""

    @property
    def label(self) -> str:
        """The name with the province, which tells homonyms apart: "Castro (LE)"."""
        return f"{self.name} ({self.province.code})"


@cache
def all_comuni() -> tuple[Comune, ...]:
    """Every comune, in alphabetical order."""
    return tuple(_comune(*row) for row in read_rows("comuni.tsv.gz"))


def comune_by_code(code: str) -> Comune:
    """The comune with this cadastral code, or the successor of the one that had it."""
    comune = comuni_by_code().get(code.strip().upper())
    if comune is None:
        raise InputError(
            "comune", _("No comune has the cadastral code “{code}”", code=quotable(code))
        )
    return comune


@cache
def comuni_by_code() -> dict[str, Comune]:
    return {code: comune for comune in all_comuni() for code in (comune.code, *comune.former_codes)}


def quotable(text: str, limit: int = 60) -> str:
    """What the user typed, made fit for a message of one line."""
    line = " ".join("".join(c if c.isprintable() else " " for c in text[: limit + 1]).split())
    return line if len(text) <= limit else f"{line[:limit]}…"


def _comune(
    code: str,
    name: str,
    other_names: str,
    province: str,
    province_1995: str,
    province_2006: str,
    x: str,
    y: str,
    istat_altitude: str,
    geonames_altitude: str,
    former_names: str,
    former_codes: str,
    population: str,
) -> Comune:
    provinces = provinces_by_code()
    return Comune(
        code=code,
        name=name,
        other_names=_items(other_names),
        province=provinces[province],
        centre=Point(int(y) / UNITS_PER_DEGREE, int(x) / UNITS_PER_DEGREE),
        altitude=int(istat_altitude or geonames_altitude),
        altitude_estimated=not istat_altitude,
        conflicting_altitude=(
            int(geonames_altitude) if istat_altitude and geonames_altitude else None
        ),
        province_1995=provinces[province_1995 or province],
        province_2006=provinces[province_2006 or province],
        former_names=_items(former_names),
        former_codes=_items(former_codes),
        population=int(population),
    )


def _items(cell: str) -> tuple[str, ...]:
    return tuple(cell.split("|")) if cell else ()
