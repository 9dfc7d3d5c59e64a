"""What the builder does to a module leaves it meaning the same."""

import marshal

import pytest

from carichi_build.parts.scripts.transforms import to_bytecode

RECORDS = b"""
from dataclasses import dataclass

@dataclass(frozen=True, slots=True)
class ByValue:
    x: int

@dataclass(frozen=True, eq=False)
class ByIdentity:
    x: int

@dataclass(frozen=True)
class OwnHash:
    x: list

    def __hash__(self):
        return 7
"""


def run(name, program):
    scope = {"__name__": __name__}
    exec(marshal.loads(to_bytecode(name, program)[1][16:]), scope)
    return scope


def test_our_records_keep_their_equality_and_their_hash():
    made = run("site-packages/carichi/records.py", RECORDS)
    assert len({made["ByValue"](1), made["ByValue"](1), made["ByValue"](2)}) == 2
    assert len({made["ByIdentity"](1), made["ByIdentity"](1)}) == 2
    assert (hash(made["OwnHash"]([1])), made["OwnHash"]([1])) == (7, made["OwnHash"]([1]))
    assert not any(made[name].__dataclass_params__.frozen for name in ("ByValue", "OwnHash"))


def test_the_records_of_a_library_stay_frozen():
    with pytest.raises(AttributeError):
        run("site-packages/other/records.py", RECORDS)["ByValue"](1).x = 2


@pytest.mark.parametrize(("package", "kept"), [("bokeh", "-"), ("carichi", "For the user")])
def test_only_the_manuals_of_the_libraries_are_blanked(package, kept):
    made = run(f"site-packages/{package}/a.py", b"found = dict(help='For the user', label='x')")
    assert made["found"] == {"help": kept, "label": "x"}
