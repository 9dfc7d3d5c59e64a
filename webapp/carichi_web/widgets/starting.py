"""The fields of records that begin with a value, which is not the user's until they give it."""

from dataclasses import replace

from carichi.project.confirmations import Confirmation, adding
from carichi.trace import Quantity
from carichi_web.shell.state import State

_RECORDS = ("building.", "stacks.")


def unclaimed(state: State, path: str, quantity: Quantity) -> str:
    """The name of the assumption, if the field still holds a starting value."""
    return quantity.key if _lacking(state, path, quantity) else ""


def claim(
    state: State, path: str, quantity: Quantity, passing: Confirmation | None = None
) -> Confirmation | None:
    """After an edit: a starting value that is typed or picked is confirmed in the same step.

    What the keystroke before confirmed was only `passing`, as 3 is on the way to 3.2.
    """
    if passing:
        kept = tuple(each for each in state.project.confirmed if each != passing)
        state.history.amend(replace(state.project, confirmed=kept))
    if lacking := _lacking(state, path, quantity):
        confirmed = adding(state.project.confirmed, [lacking])
        state.history.amend(replace(state.project, confirmed=confirmed))
    return lacking


def _lacking(state: State, path: str, quantity: Quantity) -> Confirmation | None:
    if not quantity.starting or not path.startswith(_RECORDS):
        return None
    entry = state.value(path)
    if entry not in quantity.starting:
        return None
    needed = Confirmation(quantity.key, str(entry) if isinstance(entry, str) else float(entry))
    return None if needed in state.project.confirmed else needed
