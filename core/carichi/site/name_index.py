"""The names of comuni and hamlets, indexed for whole names, beginnings, words and misspellings."""

import re
from array import array
from bisect import bisect_left
from collections.abc import Iterable, Iterator
from difflib import get_close_matches
from enum import Enum, auto
from functools import cache
from itertools import accumulate, chain
from string import ascii_lowercase
from typing import NamedTuple

from carichi.site.comuni import Comune, all_comuni
from carichi.site.hamlets import Hamlet, gazetteer
from carichi.site.names import PARTICLES, SAINTS, Words, spellings, without_particles, words_of

_SHORTEST_TYPO = 4
_LONGEST_TYPO = 40
_SHORTEST_PART = 4
_SAINT_PATTERN = f"(?:{'|'.join(SAINTS)})(?= )"


class Kind(Enum):
    """Of a name, from the strongest claim to the weakest."""

    CURRENT = auto()
    FORMER = auto()
    LOCAL = auto()
    """A hamlet's, or a comune's as GeoNames spells it."""


class Entry(NamedTuple):
    comune: Comune
    name: str
    kind: Kind
    hamlet: Hamlet | None = None


class _Ranks:
    """The ranks of the names that have each key.

    The sorted keys are lines of one text: the browser downloads this memory, and an object for each
    would be several times larger. A search reads only the lines with the same first two letters.
    """

    def __init__(self, pairs: list[tuple[str, int]]) -> None:
        pairs.sort()
        self._text = "".join(f"\n{key}" for key, _rank in pairs) + "\n"
        self._ranks = array("H", [rank for _key, rank in pairs])
        self._spans: dict[str, tuple[int, int, int]] = {}
        """By opening: its first line's number, and where its lines start and end in the text."""
        end = 0
        for line, (key, _rank) in enumerate(pairs):
            start, end = end, end + len(key) + 1
            for opening in {key[:1], key[:2]}:
                first, since, _until = self._spans.get(opening, (line, start, 0))
                self._spans[opening] = (first, since, end + 1)

    def of(self, key: str) -> Iterable[int]:
        return self._ranks_of(key, f"\n{key}\n")

    def keys_from(self, opening: str) -> Iterable[str]:
        _first, start, end = self._spans.get(opening, (0, 0, 0))
        return dict.fromkeys(self._text[start:end].strip().splitlines())

    def starting_with(self, start: str) -> Iterable[int]:
        return self._ranks_of(start, f"\n{start}")

    def _ranks_of(self, key: str, wanted: str) -> Iterable[int]:
        line, start, end = self._spans.get(key[:2], (0, 0, 0))
        first = self._text.find(wanted, start, end)
        if first < 0:
            return ()
        last = self._text.rfind(wanted, start, end)
        line += self._text.count("\n", start, first)
        return self._ranks[line : line + self._text.count("\n", first, last) + 1]


class Index:
    """Every name, ranked. Look-ups are bisections and regular expressions, so that a keystroke
    runs no Python loop over all the names."""

    def __init__(self) -> None:
        comuni = sorted(all_comuni(), key=lambda comune: -comune.population)
        self._entries = [
            *(Entry(comune, comune.name, Kind.CURRENT) for comune in comuni),
            *(Entry(each, name, Kind.CURRENT) for each in comuni for name in _other_names(each)),
            *(Entry(each, name, Kind.FORMER) for each in comuni for name in each.former_names),
        ]
        # The gazetteer's names rank after these. Each is known by its row, and its part of a name.
        places = gazetteer()
        self._rows, self._parts = array("H"), array("B")
        names = [entry.name for entry in self._entries]
        for row in range(len(places)):
            for part, name in enumerate(_with_parts(places.name(row))):
                self._rows.append(row)
                self._parts.append(part)
                names.append(name)
        by_letters, by_main_words, lines = [], [], []
        for rank, name in enumerate(names):
            words = words_of(name)
            lines.append(f"\n {' '.join(words)} ")
            main_words = without_particles(words)
            by_letters.append(("".join(words), rank))
            by_main_words.append((" ".join(main_words), rank))
            if len(words) > 1 and words[0] in PARTICLES:
                by_main_words.append((" ".join(main_words[1:]), rank))
        self._by_letters, self._by_main_words = _Ranks(by_letters), _Ranks(by_main_words)
        self._text = "".join(lines)
        self._line_ends = array("i", accumulate(map(len, lines)))

    def same_words(self, words: Words) -> Iterator[Entry]:
        """Tre Ville is not Treville."""
        wanted = spellings(words)
        return (entry for entry in self.same_letters(words) if words_of(entry.name) in wanted)

    def same_letters(self, words: Words) -> Iterator[Entry]:
        return self._ranked("".join(spelling) for spelling in spellings(words))

    def same_main_words(self, words: Words) -> Iterator[Entry]:
        for spelling in spellings(without_particles(words)):
            yield from (self._entry(rank) for rank in self._by_main_words.of(" ".join(spelling)))

    def starting_with(self, words: Words) -> Iterator[Entry]:
        """Names that start with these words, then with these letters however they are spaced."""
        if len(words) > 1:
            openings = "|".join(re.escape(" ".join(spelling)) for spelling in spellings(words))
            yield from self._matching(f"\n (?:{openings})")
        starts = ["".join(spelling) for spelling in spellings(words)]
        yield from self._ranked(starts, as_starts=True)

    def holding(self, words: Words) -> Iterator[Entry]:
        """Names with a word that starts with each of these, in order."""
        *leading, last = words
        parts = [
            _SAINT_PATTERN if word == "s" or word in SAINTS else re.escape(word)
            for word in leading
            if word not in PARTICLES
        ]
        pattern = " " + "[^\n]*? ".join([*parts, re.escape(last)])
        return chain(self._matching("\n" + pattern), self._matching(pattern))

    def resembling(self, words: Words) -> Iterator[Entry]:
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

    def _entry(self, rank: int) -> Entry:
        at = rank - len(self._entries)
        if at < 0:
            return self._entries[rank]
        places, row = gazetteer(), self._rows[at]
        name, place = _with_parts(places.name(row))[self._parts[at]], places.place(row)
        if isinstance(place, Hamlet):
            return Entry(place.comune, name, Kind.LOCAL, place)
        return Entry(place, name, Kind.LOCAL)

    def _ranked(self, keys: Iterable[str], *, as_starts: bool = False) -> Iterator[Entry]:
        ranks_of = self._by_letters.starting_with if as_starts else self._by_letters.of
        ranks = {rank for key in keys for rank in ranks_of(key)}
        return (self._entry(rank) for rank in sorted(ranks))

    def _matching(self, pattern: str) -> Iterator[Entry]:
        for match in re.finditer(pattern, self._text):
            yield self._entry(bisect_left(self._line_ends, match.end()))


@cache
def name_index() -> Index:
    return Index()


def _other_names(comune: Comune) -> Iterator[str]:
    for name in comune.other_names:
        yield name
        yield f"{comune.name}/{name}"


def _with_parts(name: str) -> list[str]:
    """Breuil-Cervinia is also Breuil, and Cervinia."""
    parts = [part.strip() for part in name.split("-")]
    return [name, *(part for part in parts if len(parts) > 1 and len(part) >= _SHORTEST_PART)]


def _slips(letters: str) -> set[str]:
    """`letters` with one of them missing, added, changed or swapped with the next."""
    slips: set[str] = set()
    for cut in range(len(letters)):
        head, tail = letters[:cut], letters[cut:]
        slips.update((head + tail[1:], head + tail[1:2] + tail[0] + tail[2:]))
        for letter in ascii_lowercase:
            slips.update((head + letter + tail, head + letter + tail[1:]))
    return slips
