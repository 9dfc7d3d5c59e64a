"""Lists inside the project's records."""

from dataclasses import field, fields
from functools import cache
from typing import Any


def up_to(most: int, *, kw_only: bool = False) -> Any:
    """A list that starts empty. Neither the page nor a file may make it longer than `most`."""
    return field(default=(), metadata={"most": most}, kw_only=kw_only)


@cache
def list_limits(record: type) -> dict[str, int]:
    """How many items each list of a record may hold."""
    return {each.name: each.metadata["most"] for each in fields(record) if each.metadata}
