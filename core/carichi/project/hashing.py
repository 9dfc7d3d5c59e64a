"""The hash of a large record, worked out once."""

from dataclasses import fields
from typing import Any


def kept_hash(record: Any) -> int:
    """Many caches ask for it, and each time would walk the whole record."""
    kept: int | None = record.__dict__.get("_hash")
    if kept is None:
        kept = hash(tuple([getattr(record, each.name) for each in fields(record)]))
        record.__dict__["_hash"] = kept
    return kept
