"""A quick copy of the plain records that every calculation makes by the thousand."""

from typing import TypeVar

_Record = TypeVar("_Record")


def altered(record: _Record, **changes: object) -> _Record:
    """Like `dataclasses.replace`, for a record with no slots, checks or cached properties."""
    copy = object.__new__(type(record))
    copy.__dict__.update(record.__dict__, **changes)
    return copy
