"""Brings the data of an older format up to the present one. No saved input changes its meaning."""

from collections.abc import Callable, Iterator
from typing import Any

Data = dict[str, Any]


def _records(owner: object, key: str) -> Iterator[Data]:
    """What is not of the right shape is left for the schema to refuse."""
    items = owner.get(key) if isinstance(owner, dict) else None
    return (
        (each for each in items if isinstance(each, dict)) if isinstance(items, list) else iter(())
    )


def _from_1(data: Data) -> None:
    """A member's weights were zero until entered, and a sheet's sizes were its own.

    Now they are the frame's, and the building's.
    """
    for member in _records(data, "members"):
        member.setdefault("own_weight", 0.0)
        member.setdefault("beams_weight", 0.0)
    sheets = data.get("sheets")
    for subject in sheets if isinstance(sheets, dict) else ():
        for sheet in _records(sheets, subject):
            sheet.setdefault("follows_building", False)


_STEPS: tuple[Callable[[Data], None], ...] = (_from_1,)
VERSION = len(_STEPS) + 1


def migrate(data: Data, version: int) -> None:
    for step in _STEPS[version - 1 :]:
        step(data)
