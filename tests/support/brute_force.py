"""Combinations by listing every row, to set against the engine."""

import random
from itertools import product

import pytest

from carichi.loads.listed import combine_listed, listed_cases
from carichi.loads.table import factor_table
from carichi.project.load_cases import ActionKind, LoadCase, Relation

PERMANENT = ("G1", "G2", "G2-defined", "P")
TYPED_PSI = (0.8, 0.4, 0.1)


def cases_of(*pairs):
    return [
        LoadCase("", ActionKind(kind), effect, Relation.SEPARATE, *TYPED_PSI)
        for kind, effect in pairs
    ]


def random_lists(seed, kinds, count):
    rng = random.Random(seed)
    for _list in range(count):
        drawn = ["G1", *rng.sample(PERMANENT, rng.randint(0, 2))]
        drawn += rng.choices(rng.sample(kinds, 5), k=rng.randint(1, 6))
        yield [
            LoadCase(
                "",
                ActionKind(kind),
                rng.choice([rng.uniform(-10, 10), rng.uniform(0, 10), rng.randint(-2, 2)]),
                rng.choice(list(Relation)),
                *TYPED_PSI,
            )
            for kind in drawn
        ]


def weights(cases, factors):
    """Every sum of the permanent loads, each with either of its factors."""
    ways = ([f * c.effect for f in factors.get(c.kind, [1])] for c in cases if c.kind in PERMANENT)
    return [sum(way) for way in product(*ways)]


def presences(cases, action_of, under_snow):
    """Every set of cases that can act together, as lists of (kind, effect) by action.

    `action_of` gives a case's action, and whether the cases of that action exclude each other.
    """
    signs = [(0, 1, -1) if case.kind == "seismic" else (0, 1) for case in cases]
    for drawn in product(*signs):
        actions = {}
        for number, (case, sign) in enumerate(zip(cases, drawn, strict=True)):
            if sign:
                acting = actions.setdefault(action_of(number, case), [])
                acting.append((case.kind, sign * case.effect))
        kinds = {kind for acting in actions.values() for kind, _effect in acting}
        clashes = kinds & {"snow", "snow-high"} and kinds & set(under_snow)
        if not clashes and all(len(acting) == 1 for (_, alone), acting in actions.items() if alone):
            yield list(actions.values())


def check(rules, cases, expected):
    """`expected` has, by kind of combination, lists of values from each of which one is added."""
    results = combine_listed(rules, cases)
    table = factor_table(rules.combinations, listed_cases(rules, cases))
    for key, parts in expected.items():
        assert (f"{key}_max" in results) == all(parts)
        if not all(parts):
            continue
        ends = pytest.approx([sum(map(min, parts)), sum(map(max, parts))])
        assert [results[f"{key}_min"].value, results[f"{key}_max"].value] == ends, (key, cases)
        rows = [
            sum(factor * case.effect for factor, case in zip(row.factors, cases, strict=True))
            for row in table
            if row.combination.key == key
        ]
        assert [min(rows), max(rows)] == ends, (key, cases)
