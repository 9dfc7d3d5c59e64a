"""Reading a table of imposed loads, in kN and m."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import TypeVar

from carichi.actions.imposed import quantities as q
from carichi.errors import InputError, MissingInputError
from carichi.i18n import Text, _
from carichi.options import Option
from carichi.project.inputs import Inputs
from carichi.project.stacks import Stack
from carichi.trace import Choice, Finding, Number, Quantity, Status, Step, Term, evaluate, fixed

OptionT = TypeVar("OptionT", bound=Option)

STORED_GOODS = _("The thrust of stored goods is extra.")
PEDESTRIAN = _("For pedestrian parapets and partitions only; vehicle barriers go case by case.")


@dataclass(frozen=True)
class Row:
    """Qk acts on a square of that `side`, or on each of two that are `apart`."""

    qk: float
    Qk: float
    Hk: float | None
    side: float = 0.05
    apart: float = 0
    is_minimum: bool = False
    thrust: Text | None = None


def own_inputs(stack: Stack, edition: str) -> Inputs:
    """What the user answered for this stack under one edition."""
    return Inputs(stack.answers, f"{edition}_")


def category_choice(
    stack: Stack, edition: str, usual: OptionT, clause: str, *, is_listed: bool = True
) -> Choice[OptionT]:
    """The edition's category for the stack's use, which the user may change."""
    found: Choice[OptionT] = Choice(q.CATEGORY, usual, clause)
    if not is_listed:
        note = _("The table does not name this use: the nearest category is taken.")
        found = replace(found, note=note).assumed(name=stack.naming(q.CATEGORY, edition))
    return own_inputs(stack, edition).choice(found, type(usual), _("It follows from the use."))


def category_named(name: str, categories: Iterable[OptionT], *others: str) -> OptionT:
    """`others` are names that the caller has dealt with."""
    known = {each.upper(): each for each in categories}
    if name.strip().upper() in known:
        return known[name.strip().upper()]
    unknown = _(
        "{field}: “{given}” is not one of {allowed}.",
        field=q.CATEGORY.label,
        given=name[:40],
        allowed=", ".join(sorted([*known.values(), *others])),
    )
    raise InputError("category", unknown)


def refuse_served(served: str | None) -> None:
    if served is not None:
        raise InputError("served", _("Only an accessible roof serves another category."))


def refuse_terrace(served: str | None) -> None:
    """For the codes that have no category for an accessible roof."""
    if served is not None:
        raise InputError(
            "served",
            _("A terrace has the category that it serves: [[name that one|that is not stated]]."),
        )


def row_loads(
    row: Row | None, name: str, clause: str, stack: Stack | None, status: Status = Status.CODE
) -> tuple[Step, ...]:
    """qk first, then the local loads; each as the `stack` overrides it. No row: case by case."""
    loads = _tabulated(row, name, clause) if row else case_by_case(name, clause)
    qk, point, *line = with_typed((replace(load, status=status) for load in loads), stack)
    if row is None:
        return qk, point, *line
    two = _("Two, {apart} m apart; each takes half of Qk.", apart=row.apart) if row.apart else None
    return qk, point, fixed(q.FOOTPRINT, row.side, clause, note=two), *line


def with_typed(loads: Iterable[Step], stack: Stack | None) -> tuple[Step, ...]:
    if stack is None:
        return tuple(loads)
    typed = {
        q.QK.key: stack.qk,
        q.POINT_LOAD.key: stack.point_load,
        q.LINE_LOAD.key: stack.line_load,
    }
    return tuple(load.overridden(typed[load.key], is_minimum=True) for load in loads)


def on_stairs(
    category: Choice[OptionT], stairs: float | None, served: float | None
) -> Choice[OptionT]:
    """From the tabulated loads of the stairs and of the rooms served. None is case by case."""
    if stairs is None or (served is not None and served <= stairs):
        return category
    return category.warning(
        _(
            "The row of stairs and balconies may be lighter than the rooms that they serve: "
            "[[assess their real load|their real load is to be assessed]]."
        )
    )


def only_a_minimum(name: str) -> Text:
    return _(
        "Category {name}: this is only a minimum. [[Assess the real loads|The real loads are "
        "to be assessed]].",
        name=name,
    )


def case_by_case(
    name: str, clause: str, quantities: Iterable[Quantity] = (q.QK, q.POINT_LOAD, q.LINE_LOAD)
) -> list[Step]:
    needed = _("Category {name}: the imposed loads must be assessed case by case.", name=name)
    return [
        Step(each, clause=clause, error=MissingInputError(each.key, needed)) for each in quantities
    ]


def _tabulated(row: Row, name: str, clause: str) -> list[Step]:
    qk = fixed(q.QK, row.qk, clause)
    local = _("For local checks; it does not add to qk.")
    wheels: Term = Number(2) * row.Qk if row.apart else row.Qk
    loads = [
        qk.warning(only_a_minimum(name)) if row.is_minimum else qk,
        evaluate(q.POINT_LOAD, clause, lambda: Finding(wheels, local)),
    ]
    if row.Hk is None:
        return loads
    where = _("For local checks: 1.20 m above the floor, or at the top of a parapet.")
    if row.thrust:
        where = _("{first} {second}", first=where, second=row.thrust)
    return [*loads, fixed(q.LINE_LOAD, row.Hk, clause, note=where)]
