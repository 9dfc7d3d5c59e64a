"""The rows that an engineer would enter: few, but among them those that govern any member.

Gravity loads act alone, with each leading in turn, and then with one case of wind or of
temperature at a time. Against the least weights, each case that can lift acts alone.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, product

from carichi.loads.combination import SNOWS, Action, Case, Combination, Role, Scheme, Share
from carichi.loads.rows import Part, Ways

_PRESSING, _LIFTING = (Role.ANY, Role.PRESSES), (Role.ANY, Role.LIFTS)


@dataclass(frozen=True)
class BriefRow:
    """Its name is that of its `telling` parts, between a `first` and a `last` word."""

    parts: tuple[Part, ...]
    leading: tuple[Part, ...] = ()
    telling: tuple[Part, ...] = ()
    first: str = ""
    last: str = ""


def brief_rows(
    kind: Combination, scheme: Scheme, cases: Sequence[Case], *, is_ultimate: bool
) -> Iterator[BriefRow]:
    ways = Ways(kind, scheme, cases)

    def playing(action: Action, share: Share | float | None, *roles: Role) -> list[Part]:
        found = ways.of(action, share, whole=True)
        return [part for part in found if cases[part[0][0]].role in roles]

    def is_gravity(action: Action) -> bool:
        first = cases[action.indices[0]].kind
        return first.is_imposed or first in SNOWS

    heavy, light = (tuple(each[end] for each in ways.permanent) for end in (0, -1))
    for leaders, event in product(ways.leaderships, ways.exceptional):
        shares = list(zip(leaders, scheme.leading, strict=False))
        present = ways.companions(leaders)
        pressing = {each: playing(each, scheme.accompanying, *_PRESSING) for each in present}
        gravity = [found for each, found in pressing.items() if found and is_gravity(each)]
        others = [part for each in present if not is_gravity(each) for part in pressing[each]]
        for leading in product(*(playing(*each, *_PRESSING) for each in shares)):
            for beside in product(*gravity):
                for other in ((), *(others if all(map(is_gravity, leaders)) else ())):
                    snow = (part for part in beside if cases[part[0][0]].kind in SNOWS)
                    parts = (*heavy, event, *leading, *beside, other)
                    yield BriefRow(parts, leading, (event, *leading, *snow, other))
            if is_ultimate and leaders and all(map(is_gravity, leaders)):
                yield BriefRow((*heavy, event, *leading), leading, (event, *leading), last="SOLO")
        if is_ultimate and len(shares) == 1:
            for minor in playing(*shares[0], Role.MINOR):
                beside = tuple(each[0] for each in gravity)
                yield BriefRow((*heavy, event, minor, *beside), (minor,), (minor,))
        # An earthquake or an accident on unfactored weights always has its lasting loads.
        if not kind.has_minimum or (event and heavy == light):
            continue
        alone = list(product(*(playing(*each, *_LIFTING) for each in shares)))
        if not scheme.leading and scheme.accompanying is Share.WHOLE:
            lifting = (playing(each, Share.WHOLE, *_LIFTING) for each in present)
            alone += [(part,) for part in chain.from_iterable(lifting)]
        for lifts in alone:
            yield BriefRow((*light, event, *lifts), lifts, (event, *lifts), first="MIN")
