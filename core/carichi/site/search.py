"""Finding a comune, or a hamlet, by its name."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from carichi.errors import InputError
from carichi.i18n import _
from carichi.site.comuni import Comune, comuni_by_code, quotable
from carichi.site.hamlets import Hamlet
from carichi.site.name_index import Entry, Kind, name_index
from carichi.site.names import Words, without_particles, words_of
from carichi.site.provinces import provinces_by_code

_LONGEST_QUERY = 120
_LONGEST_PROVINCE_WORDS = 4
_MOST_RIVALS = 3
_MOST_CHOICES = 5


@dataclass(frozen=True, slots=True)
class Match:
    comune: Comune
    name: str
    """The name that matched: the comune's own, a second-language or former one, or a hamlet's."""
    exact: bool
    """The query is this whole name, rather than a part or a misspelling of it."""
    hamlet: Hamlet | None = None

    @property
    def label(self) -> str:
        """A name that finds this place and no other."""
        return (self.hamlet or self.comune).label


def suggest(query: str, limit: int = 8) -> tuple[Match, ...]:
    """The places that `query` may mean, best first, for a search box.

    Whole names come first, then names that start so, then names that hold those words; within
    each group, comuni before hamlets and larger before smaller. Misspellings are tried only when
    nothing else matches.
    """
    if limit <= 0 or len(query) > _LONGEST_QUERY:
        return ()
    matches: dict[str, Match] = {}
    for entry, exact in _candidates(query):
        match = Match(entry.comune, entry.name, exact, entry.hamlet)
        matches.setdefault(match.label, match)
        if len(matches) == limit:
            break
    return tuple(matches.values())


def find_place(name: str) -> Match:
    """The one comune with this whole name, label or cadastral code; failing that, the one hamlet.

    It never guesses.
    """
    if not name.strip():
        raise InputError("comune", _("Give the name of a comune"))
    entries = next(_exact_tiers(name), []) if len(name) <= _LONGEST_QUERY else []
    entries = [*_rivals(name, entries)[:_MOST_RIVALS], *_as_accented(name, entries)]
    matches = (Match(entry.comune, entry.name, True, entry.hamlet) for entry in entries)
    found = {match.label: match for match in matches}
    labels = [*found]
    if len(found) == 1:
        return found[labels[0]]
    if any(entry.kind is Kind.LOCAL for entry in entries):
        message = _(
            "“{name}” may be several places[[: write one in full, such as {choices}]]",
            name=quotable(name),
            choices="; ".join(labels[:_MOST_CHOICES]),
        )
    elif found:
        labels = [match.comune.label for match in found.values()]
        message = _(
            "“{name}” may be {choices}: add the province, as in “{example}”",
            name=quotable(name),
            choices=", ".join(labels),
            example=labels[0],
        )
    elif nearest := suggest(name, limit=3):
        sign = "; " if any(match.hamlet for match in nearest) else ", "
        message = _(
            "No comune is called “{name}”. Did you mean {choices}?",
            name=quotable(name),
            choices=sign.join(match.label for match in nearest),
        )
    else:
        message = _("No comune is called “{name}”", name=quotable(name))
    raise InputError("comune", message)


def find_comune(name: str) -> Comune:
    """As `find_place`, but a hamlet is refused: its centre and altitude are not its comune's."""
    match = find_place(name)
    if match.hamlet and match.name not in match.comune.former_names:
        local = _(
            "“{name}” is no comune, but a place in {comune}",
            name=quotable(name),
            comune=match.comune.label,
        )
        raise InputError("comune", local)
    return match.comune


def merged_into(name: str) -> Comune | None:
    """What `find_comune` gives, if `name` is the name or code of a comune lost in a merger."""
    comune = find_place(name).comune
    # A comune with no former codes was only renamed, and has kept its town hall.
    if not comune.former_codes:
        return None
    is_former_code = name.strip().upper() in comune.former_codes
    return comune if is_former_code or next(_exact_tiers(name))[0].kind is Kind.FORMER else None


class _Reading(NamedTuple):
    """A way to split a query into a name and the codes of the provinces that it allows.

    `suffix` is all that follows the name, which for a hamlet may also be its comune.
    """

    words: Words
    provinces: frozenset[str] | None = None
    suffix: str = ""
    unfinished: bool = False

    def keep(self, entries: Iterable[Entry]) -> Iterator[Entry]:
        for entry in entries:
            # People still write Olbia (OT) and Monza (MI).
            provinces = (entry.comune.province.code, entry.comune.province_2006.code)
            if self.provinces is None or not self.provinces.isdisjoint(provinces):
                yield entry
            elif entry.hamlet and self.suffix:
                name = "".join(words_of(entry.comune.name))
                label = name + entry.comune.province.code.lower()
                if (
                    label.startswith(self.suffix)
                    if self.unfinished
                    else self.suffix in (name, label)
                ):
                    yield entry


def _candidates(query: str) -> Iterator[tuple[Entry, bool]]:
    """Matching entries from best to worst, and whether each is exact."""
    found = False
    for tier in _exact_tiers(query):
        if not found:
            yield from ((entry, False) for entry in _rivals(query, tier)[:_MOST_RIVALS])
        found = True
        yield from ((entry, True) for entry in tier)
    index = name_index()
    readings = _readings(query, unfinished=True)
    for reading in readings:
        for search in (index.starting_with, index.holding):
            for entry in reading.keep(search(reading.words)):
                found = True
                yield entry, False
    if found:
        return
    for reading in readings:
        if reading.provinces is not None:
            # The name may be right and the province wrong.
            yield from ((entry, False) for entry in index.same_letters(reading.words))
        yield from ((entry, False) for entry in reading.keep(index.resembling(reading.words)))


def _exact_tiers(query: str) -> Iterator[list[Entry]]:
    """Groups of equally good whole-name matches, the best group first."""
    if comune := comuni_by_code().get(query.strip().upper()):
        yield [Entry(comune, comune.name, Kind.CURRENT)]
        return
    index = name_index()
    readings = _readings(query, unfinished=False)
    groups = [
        _whole_first(
            [entry for reading in readings for entry in reading.keep(search(reading.words))]
        )
        for search in (index.same_words, index.same_letters, index.same_main_words)
    ]
    hamlets = {
        entry.comune.code: entry.hamlet
        for group in reversed(groups)
        for entry in group
        if entry.hamlet
    }
    for kind in Kind:
        for group in groups:
            if tier := [entry for entry in group if entry.kind is kind]:
                # An abolished comune lives on as a hamlet, with its own centre and altitude.
                yield [
                    each._replace(hamlet=hamlets.get(each.comune.code))
                    if kind is Kind.FORMER
                    else each
                    for each in tier
                ]


def _whole_first(entries: list[Entry]) -> list[Entry]:
    """Roma has Tor Vergata, so that name is not also a part of Giardinetti-Tor Vergata."""
    whole = {each.comune.code for each in entries if each.hamlet and each.hamlet.name == each.name}
    return [
        each
        for each in entries
        if not each.hamlet or each.hamlet.name == each.name or each.comune.code not in whole
    ]


def _rivals(query: str, entries: list[Entry]) -> list[Entry]:
    """Whoever types Cortina may well mean Cortina d'Ampezzo, not the hamlet of that name."""
    if not entries or entries[0].kind is not Kind.LOCAL:
        return []
    index, words = name_index(), without_particles(words_of(entries[0].name))
    itself = {entry.comune.code for entry in entries if not entry.hamlet}
    return [
        entry
        for reading in _readings(query, unfinished=False)
        for entry in reading.keep(index.starting_with(reading.words))
        if entry.kind is Kind.CURRENT
        and entry.comune.code not in itself
        and without_particles(words_of(entry.name))[: len(words)] == words
    ]


def _as_accented(query: str, entries: list[Entry]) -> list[Entry]:
    """Paternò can only be Paternò, while Paterno may be either."""
    typed = unicodedata.normalize("NFC", query).strip().casefold()
    if typed.isascii():
        return entries
    return [entry for entry in entries if entry.name.casefold() == typed] or entries


def _readings(query: str, *, unfinished: bool) -> list[_Reading]:
    """With `unfinished`, what follows a comma or a bracket may be half typed."""
    name, *rest = re.split(r"[(,]", query, maxsplit=1)
    words = words_of(name)
    if not words:
        return []
    provinces = _province_names()
    if rest and (suffix := "".join(words_of(rest[0]))):
        codes = {
            code
            for key, code in provinces.items()
            if key == suffix or (unfinished and key.startswith(suffix))
        }
        return [_Reading(words, frozenset(codes), suffix, unfinished)]
    readings = [_Reading(words)]
    for cut in range(max(1, len(words) - _LONGEST_PROVINCE_WORDS), len(words)):
        if code := provinces.get("".join(words[cut:])):
            readings.append(_Reading(words[:cut], frozenset({code})))
    return readings


@cache
def _province_names() -> dict[str, str]:
    """The code of each province, by the letters of its code and of its name."""
    codes = {}
    for code, province in provinces_by_code().items():
        words = words_of(province.name)
        for key in ("".join(words), "".join(without_particles(words)), code.lower()):
            codes[key] = code
    return codes
