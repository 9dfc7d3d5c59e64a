"""Answers kept by key, for the questions that only some calculation or edition asks."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Any

from carichi.trace import Entry

MAX_ENTRIES = 2000


class Entries(Mapping[str, Entry]):
    """An immutable dictionary. Options and switches are kept by their spelling."""

    def __init__(self, entries: Mapping[str, Entry] | None = None) -> None:
        self._entries = dict(entries or {})

    def __getitem__(self, key: str) -> Entry:
        return self._entries[key]

    def get(self, key: str, default: Any = None) -> Any:
        """Most answers are missing, and the inherited method would raise for each."""
        return self._entries.get(key, default)

    def __iter__(self) -> Iterator[str]:
        return iter(self._entries)

    def __len__(self) -> int:
        return len(self._entries)

    def __contains__(self, key: object) -> bool:
        return key in self._entries

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Entries):
            return self._entries == other._entries
        return super().__eq__(other)

    def __hash__(self) -> int:
        return self._hash

    @cached_property
    def _hash(self) -> int:
        return hash(frozenset(self._entries.items()))

    def __repr__(self) -> str:
        return f"Entries({self._entries})"

    def changed(self, key: str, entry: Entry | None) -> "Entries":
        """None removes the key."""
        if entry is None:
            return Entries({other: self[other] for other in self if other != key})
        return Entries({**self._entries, key: str(entry) if isinstance(entry, str) else entry})
