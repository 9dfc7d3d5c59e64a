"""Which beams of a level span from where to where. All are simply supported."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from carichi.geometry.plan.grid import Edge, Grid, Node, ends


@dataclass(frozen=True)
class Run:
    """One beam: the `edges` in a line between two supports."""

    edges: tuple[Edge, ...]

    @property
    def axis(self) -> int:
        return self.edges[0][2]

    @property
    def nodes(self) -> tuple[Node, ...]:
        return (ends(self.edges[0])[0], *(ends(edge)[1] for edge in self.edges))


@lru_cache(maxsize=64)
def runs_of(
    grid: Grid, beams: frozenset[Edge], supports: frozenset[Node]
) -> tuple[tuple[Run, ...], tuple[Edge, ...]]:
    """The beams, each after those that it rests on; and the edges that reach no support.

    Where a column is missing, the shortest beam that passes carries those that meet it.
    """
    held, left, runs = set(supports), set(beams), list[Run]()
    while True:
        found = list(_spanning(left, held))
        direct = [run for run in found if len(run.edges) == 1]
        if not found:
            return tuple(runs), tuple(sorted(left))
        for run in direct or [
            min(found, key=lambda each: round(sum(map(grid.length, each.edges)), 6))
        ]:
            runs.append(run)
            left.difference_update(run.edges)
            held.update(run.nodes)


def _spanning(left: set[Edge], held: set[Node]) -> Iterator[Run]:
    for first in sorted(edge for edge in left if edge[:2] in held):
        edges = [first]
        while (end := ends(edges[-1])[1]) not in held and (*end, first[2]) in left:
            edges.append((*end, first[2]))
        if end in held:
            yield Run(tuple(edges))
