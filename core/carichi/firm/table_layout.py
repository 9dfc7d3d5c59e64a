"""Finds the names, weights and units in a table of materials. It reads no number yet."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import chain, islice, pairwise

from carichi.errors import SizeLimit
from carichi.firm.weight_units import WeightUnit, unit_of, unit_within
from carichi.i18n import _
from carichi.project.file import MAX_BYTES, MAX_MEGABYTES
from carichi.project.file.schema import clean_text
from carichi.tabular import Cell, Row, Tab, heading, read_tabs, refusal

MAX_ROWS = 2000
SIZE_LIMIT = SizeLimit(MAX_BYTES, _("A table cannot exceed {limit} MB.", limit=MAX_MEGABYTES))
_TITLE_ROWS = 30
_MOST_COLUMNS = 100

# The beginnings of heads, from the surest.
_NAMES = (
    "material",
    "nome",
    "name",
    "denominazione",
    "descri",
    "voce",
    "element",
    "prodott",
    "tip",
)
_WEIGHTS = re.compile("pes[oi]|weight|densit|mass[ae]|caric[oh]|load|gamma|γ|ρ|valore|value|ps$")
_UNITS = re.compile("(um|udm|uom|unita(dimisura|misura|dimis)?|units?(ofmeasure(ment)?)?|misura)$")
_NOTES = re.compile("not[ae]|font[ei]|source|comment")
_SOME_UNIT = re.compile(r"\D*[a-z]{2} ?/ ?[a-z]", re.IGNORECASE)
_DIGITS = re.compile(r"\d+")
_NUMERIC = re.compile(r"[-+−]?[.,]?\d")


@dataclass(frozen=True)
class Column:
    """One of weights. Its `unit` is None if the head gives one that is not known."""

    index: int
    head: str
    unit: WeightUnit | None


@dataclass(frozen=True)
class Listing:
    """A row below the heads. One that `is_split` may have had a decimal comma taken for a break."""

    tab: str
    number: int
    name: str
    weights: tuple[tuple[Column, Cell], ...]
    unit: str
    is_split: bool


@dataclass(frozen=True)
class _Layout:
    name: int
    weights: tuple[Column, ...]
    unit: int | None
    heads: tuple[str, ...]


def read_listings(content: bytes) -> tuple[Listing, ...]:
    """Of every tab that has such a table. Raises InputError if none has."""
    SIZE_LIMIT.check(content)
    rows = chain.from_iterable(map(_listings, read_tabs(content)))
    listings = tuple(islice(rows, MAX_ROWS + 1))
    if len(listings) > MAX_ROWS:
        raise refusal(_("A table of materials cannot exceed {limit} rows.", limit=MAX_ROWS))
    if not listings:
        raise refusal(
            _(
                "No table of materials was found. It needs a column headed “Materiale” or "
                "“Material”, one headed “Peso” or “Weight”, and rows below them."
            )
        )
    return listings


def _listings(tab: Tab) -> Iterator[Listing]:
    first = list(islice(tab.rows, _TITLE_ROWS))
    layout = None if any(map(_heads, first)) else _headless(first)
    for index, row in enumerate(chain(first, tab.rows)):
        if heads := _heads(row):
            layout = heads
        elif layout is None:
            if index >= _TITLE_ROWS:
                return
        elif units := _units_row(layout, row):
            layout = units
        else:
            yield Listing(
                tab.name,
                row.number,
                _words(row[layout.name]),
                tuple(
                    (each, row[each.index]) for each in layout.weights if _filled(row[each.index])
                ),
                "" if layout.unit is None else _words(row[layout.unit]),
                _is_split(layout, row),
            )


def _words(cell: Cell) -> str:
    text = cell if isinstance(cell, str) else f"{cell:.12g}"
    return " ".join(clean_text(text).split())


def _filled(cell: Cell) -> bool:
    return cell not in ("", "-", "–", "—", "/")


def _is_numeric(cell: Cell) -> bool:
    return not isinstance(cell, str) or bool(_NUMERIC.match(cell))


def _heads(row: Row) -> _Layout | None:
    cells = row.cells[:_MOST_COLUMNS]
    if len(cells) < 2 or any(map(_is_numeric, cells)):
        return None
    words = [_words(cell)[:200] for cell in cells]
    heads = tuple(map(heading, words))
    unit = next((index for index, head in enumerate(heads) if _UNITS.match(head)), None)
    columns = [Column(index, text, unit_within(text)) for index, text in enumerate(words)]
    weights = tuple(
        each
        for each in columns
        if not heads[each.index].startswith(_NAMES)
        and (_WEIGHTS.search(heads[each.index]) or (each.unit and each.unit.is_whole))
    )
    named = [
        index for start in _NAMES for index, head in enumerate(heads) if head.startswith(start)
    ]
    if not named or not weights:
        return None
    if heads.count(heads[named[0]]) > 1:
        raise refusal(_("two tables stand side by side. Put one below the other."), row)
    return _Layout(named[0], weights, unit, heads)


def _headless(rows: list[Row]) -> _Layout | None:
    """A bare list: the name, the weight, and perhaps the unit."""
    fitting = sum(not _is_numeric(row[0]) and _is_numeric(row[1]) for row in rows)
    if 2 * fitting <= len(rows) or any(len(row.cells) > 3 for row in rows):
        return None
    return _Layout(0, (Column(1, "", WeightUnit()),), 2, ("", "", ""))


def _units_row(layout: _Layout, row: Row) -> _Layout | None:
    """A second row of heads, or the title of a group, that gives the unit of the rows below."""
    if any(_is_numeric(row[each.index]) for each in layout.weights):
        return None
    titled = unit_within(_words(row[layout.name])) if len(row.cells) == layout.name + 1 else None
    columns, is_units = [], False
    for column in layout.weights:
        text = _words(row[column.index])
        unit = unit_within(text) if _WEIGHTS.match(heading(text)) else unit_of(text)
        if unit and unit.is_whole:
            column, is_units = replace(column, unit=unit), True
        elif unit is None and _SOME_UNIT.match(text):
            column, is_units = replace(column, head=text, unit=None), True
        elif not text and titled and titled.is_whole:
            # Nothing says where the group ends, so a unit that differs is asked for.
            column = column if titled == column.unit else replace(column, unit=WeightUnit())
            is_units = True
        columns.append(column)
    return replace(layout, weights=tuple(columns)) if is_units else None


def _is_split(layout: _Layout, row: Row) -> bool:
    heads = layout.heads
    return any(
        isinstance(whole, str)
        and isinstance(decimals, str)
        and _DIGITS.fullmatch(whole)
        and _DIGITS.match(decimals)
        and (
            len(row.cells) > len(heads)
            or (_NOTES.match(heads[index]) and _DIGITS.fullmatch(decimals))
        )
        for index, (whole, decimals) in enumerate(pairwise(row.cells), 1)
    )
