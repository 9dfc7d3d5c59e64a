"""Finding a comune by its name."""

import re
import unicodedata
from array import array
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache
from itertools import accumulate, chain
from string import ascii_lowercase
from typing import NamedTuple

from carichi.errors import InputError
from carichi.i18n import _
from carichi.site.comuni import Comune, all_comuni, comuni_by_code, quotable
from carichi.site.names import PARTICLES, SAINTS, Words, spellings, without_particles, words_of
from carichi.site.provinces import provinces_by_code

_LONGEST_QUERY = 120
_SHORTEST_TYPO = 4
_LONGEST_TYPO = 40
_LONGEST_PROVINCE_WORDS = 4
_SAINT_PATTERN = f"(?:{'|'.join(SAINTS)})(?= )"


@dataclass(frozen=True, slots=True)
class Match:
    comune: Comune
    name: str
    """The name that matched: the comune's own, a second-language one or a former one."""
    exact: bool
    """The query is this whole name, rather than a part or a misspelling of it."""


def suggest(query: str, limit: int = 8) -> tuple[Match, ...]:
    """The comuni that `query` may mean, best first, for a search box.

    Whole names come first, then names that start so, then names that hold those words; within
    each group, larger towns. Misspellings are tried only when nothing else matches.
    """
    if limit <= 0 or len(query) > _LONGEST_QUERY:
        return ()
    matches: dict[str, Match] = {}
    for entry, exact in _candidates(query):
        matches.setdefault(entry.comune.code, Match(entry.comune, entry.name, exact))
        if len(matches) == limit:
            break
    return tuple(matches.values())


def find_comune(name: str) -> Comune:
    """The one comune with this whole name, label or cadastral code. It never guesses."""
    if not name.strip():
        raise InputError("comune", _("Give the name of a comune"))
    entries = next(_exact_tiers(name), []) if len(name) <= _LONGEST_QUERY else []
    found = list(
        {entry.comune.code: entry.comune for entry in _as_accented(name, entries)}.values()
    )
    if len(found) == 1:
        return found[0]
    if found:
        message = _(
            "“{name}” may be {choices}: add the province, as in “{example}”",
            name=quotable(name),
            choices=", ".join(comune.label for comune in found),
            example=found[0].label,
        )
    elif nearest := suggest(name, limit=3):
        message = _(
            "No comune is called “{name}”. Did you mean {choices}?",
            name=quotable(name),
            choices=", ".join(match.comune.label for match in nearest),
        )
    else:
        message = _("No comune is called “{name}”", name=quotable(name))
    raise InputError("comune", message)


def merged_into(name: str) -> Comune | None:
    """What `find_comune` gives, if `name` is the name or code of a comune lost in a merger."""
    comune = find_comune(name)
    # A comune with no former codes was only renamed, and has kept its town hall.
    if not comune.former_codes:
        return None
    former = name.strip().upper() in comune.former_codes or next(_exact_tiers(name))[0].former
    return comune if former else None


class _Entry(NamedTuple):
    comune: Comune
    name: str
    former: bool


class _Reading(NamedTuple):
    """A way to split a query into a name and the codes of the provinces that it allows."""

    words: Words
    provinces: frozenset[str] | None = None

    def keep(self, entries: Iterable[_Entry]) -> Iterator[_Entry]:
        for entry in entries:
            if self.provinces is None or not self.provinces.isdisjoint(
                # People still write Olbia (OT) and Monza (MI).
                (entry.comune.province.code, entry.comune.province_2006.code)
            ):
                yield entry


class _Ranks:
    """The ranks of the names that have each key. A dict of lists would be far larger."""

    def __init__(self, pairs: list[tuple[str, int]]) -> None:
        pairs.sort()
        self._keys = [key for key, _rank in pairs]
        self._ranks = array("i", [rank for _key, rank in pairs])

    def of(self, key: str) -> Iterable[int]:
        first = bisect_left(self._keys, key)
        return self._ranks[first : bisect_right(self._keys, key, first)]

    def keys_from(self, start: str) -> Iterable[str]:
        first = bisect_left(self._keys, start)
        return dict.fromkeys(self._keys[first : bisect_left(self._keys, start + "\uffff", first)])

    def starting_with(self, start: str) -> Iterable[int]:
        first = bisect_left(self._keys, start)
        return self._ranks[first : bisect_left(self._keys, start + "\uffff", first)]


class _Index:
    """Every name, ranked. Look-ups are bisections and regular expressions, so that a keystroke
    runs no Python loop over all the names."""

    def __init__(self) -> None:
        comuni = sorted(all_comuni(), key=lambda comune: -comune.population)
        self._entries = [
            *(_Entry(comune, comune.name, False) for comune in comuni),
            *(_Entry(comune, name, False) for comune in comuni for name in _other_names(comune)),
            *(_Entry(comune, name, True) for comune in comuni for name in comune.former_names),
        ]
        by_letters, by_main_words, lines = [], [], []
        for rank, entry in enumerate(self._entries):
            words = words_of(entry.name)
            lines.append(f"\n {' '.join(words)} ")
            main_words = without_particles(words)
            by_letters.append(("".join(words), rank))
            by_main_words.append((" ".join(main_words), rank))
            if len(words) > 1 and words[0] in PARTICLES:
                by_main_words.append((" ".join(main_words[1:]), rank))
        self._by_letters, self._by_main_words = _Ranks(by_letters), _Ranks(by_main_words)
        self._text = "".join(lines)
        self._line_ends = array("i", accumulate(map(len, lines)))

    def same_words(self, words: Words) -> Iterator[_Entry]:
        """Tre Ville is not Treville."""
        wanted = spellings(words)
        return (entry for entry in self.same_letters(words) if words_of(entry.name) in wanted)

    def same_letters(self, words: Words) -> Iterator[_Entry]:
        return self._ranked("".join(spelling) for spelling in spellings(words))

    def same_main_words(self, words: Words) -> Iterator[_Entry]:
        for spelling in spellings(without_particles(words)):
            yield from (self._entries[rank] for rank in self._by_main_words.of(" ".join(spelling)))

    def starting_with(self, words: Words) -> Iterator[_Entry]:
        """Names that start with these words, then with these letters however they are spaced."""
        if len(words) > 1:
            openings = "|".join(re.escape(" ".join(spelling)) for spelling in spellings(words))
            yield from self._matching(f"\n (?:{openings})")
        starts = ["".join(spelling) for spelling in spellings(words)]
        yield from self._ranked(starts, as_starts=True)

    def holding(self, words: Words) -> Iterator[_Entry]:
        """Names with a word that starts with each of these, in order."""
        *leading, last = words
        parts = [
            _SAINT_PATTERN if word == "s" or word in SAINTS else re.escape(word)
            for word in leading
            if word not in PARTICLES
        ]
        pattern = " " + "[^\n]*? ".join([*parts, re.escape(last)])
        return chain(self._matching("\n" + pattern), self._matching(pattern))

    def resembling(self, words: Words) -> Iterator[_Entry]:
        """Names one slip away, then names that start so, then similar ones."""
        letters = "".join(spellings(words)[0])
        if not _SHORTEST_TYPO <= len(letters) <= _LONGEST_TYPO:
            return
        slips = _slips(letters)
        yield from self._ranked(slips)
        yield from self._ranked(slips, as_starts=True)
        keys = self._by_letters.keys_from(letters[:2])
        alike = [key for key in keys if abs(len(key) - len(letters)) <= 2]
        for key in get_close_matches(letters, alike, cutoff=0.78):
            yield from self._ranked([key])

    def _ranked(self, keys: Iterable[str], *, as_starts: bool = False) -> Iterator[_Entry]:
        ranks_of = self._by_letters.starting_with if as_starts else self._by_letters.of
        ranks = {rank for key in keys for rank in ranks_of(key)}
        return (self._entries[rank] for rank in sorted(ranks))

    def _matching(self, pattern: str) -> Iterator[_Entry]:
        for match in re.finditer(pattern, self._text):
            yield self._entries[bisect_left(self._line_ends, match.end())]


@cache
def _index() -> _Index:
    return _Index()


def _other_names(comune: Comune) -> Iterator[str]:
    for name in comune.other_names:
        yield name
        yield f"{comune.name}/{name}"


def _slips(letters: str) -> set[str]:
    """`letters` with one of them missing, added, changed or swapped with the next."""
    slips: set[str] = set()
    for cut in range(len(letters)):
        head, tail = letters[:cut], letters[cut:]
        slips.update((head + tail[1:], head + tail[1:2] + tail[0] + tail[2:]))
        for letter in ascii_lowercase:
            slips.update((head + letter + tail, head + letter + tail[1:]))
    return slips


def _candidates(query: str) -> Iterator[tuple[_Entry, bool]]:
    """Matching entries from best to worst, and whether each is exact."""
    found = False
    for tier in _exact_tiers(query):
        found = True
        yield from ((entry, True) for entry in tier)
    index = _index()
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


def _exact_tiers(query: str) -> Iterator[list[_Entry]]:
    """Groups of equally good whole-name matches, the best group first."""
    if comune := comuni_by_code().get(query.strip().upper()):
        yield [_Entry(comune, comune.name, False)]
        return
    index = _index()
    readings = _readings(query, unfinished=False)
    groups = [
        [entry for reading in readings for entry in reading.keep(search(reading.words))]
        for search in (index.same_words, index.same_letters, index.same_main_words)
    ]
    for former in (False, True):
        for group in groups:
            if tier := [entry for entry in group if entry.former == former]:
                yield tier


def _as_accented(query: str, entries: list[_Entry]) -> list[_Entry]:
    """Paternò can only be Paternò, while Paterno may be either."""
    typed = unicodedata.normalize("NFC", query).strip().casefold()
    if typed.isascii():
        return entries
    return [entry for entry in entries if entry.name.casefold() == typed] or entries


def _readings(query: str, *, unfinished: bool) -> list[_Reading]:
    """With `unfinished`, a province after a comma or a bracket may be half typed."""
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
        return [_Reading(words, frozenset(codes))]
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
