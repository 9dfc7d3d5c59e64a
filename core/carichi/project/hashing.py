"""The hash of a large record, worked out once."""

from typing import Any


def kept_hash(record: Any) -> int:
    """Many caches ask for it, and each time would walk the whole record."""
    kept: int | None = record.__dict__.get("_hash")
    if kept is None:
        kept = hash(tuple([getattr(record, name) for name in record.__dataclass_fields__]))
        record.__dict__["_hash"] = kept
    return kept
