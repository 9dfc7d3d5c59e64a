"""A shelved function is, to its callers, the function that it was."""

import importlib
import inspect
import sys
from array import array
from dataclasses import dataclass
from types import SimpleNamespace

import pytest


@pytest.fixture
def shelf(tmp_path, monkeypatch):
    module = importlib.reload(importlib.import_module("carichi_build.parts.scripts.shelf"))
    module.FOLDER = tmp_path
    monkeypatch.setattr(inspect, "_signature_from_function", inspect._signature_from_function)
    module.install()
    return module


def shelve(shelf, name, *functions):
    """Only these, and not those of the test runner."""
    shelf.gc = SimpleNamespace(get_objects=lambda: functions)
    shelf.shelve_functions(name)
    assert {function.__code__.co_filename for function in functions} == {"<shelf>"}


def test_arguments_defaults_and_closures_survive_being_shelved_twice(shelf):
    count = 0

    def add(a, /, b=2, *rest, scale=10, **named):
        nonlocal count
        count += 1
        return scale * (a + b + sum(rest)), named

    def other():
        return "other"

    shelve(shelf, "first", add)
    assert add(1) == (30, {})
    shelve(shelf, "second", other)
    assert add.__code__.co_filename == "<shelf>"
    assert add(1, 3, 5, scale=2, args=1, kwargs=2) == (18, {"args": 1, "kwargs": 2})
    assert (add(2), count, other()) == ((40, {}), 3, "other")


def test_generators_coroutines_methods_and_signatures_keep_their_ways(shelf):
    def echo():
        return (yield 1)

    async def double(x):
        return 2 * x

    def signed(a, *, b=1):
        pass

    @dataclass
    class Base:
        x: int = 4

    class Derived(Base):
        def __init__(self):
            super().__init__(x=5)

    shelve(shelf, "code", echo, double, signed, Base.__init__, Derived.__init__)
    assert inspect.isgeneratorfunction(echo)
    assert inspect.iscoroutinefunction(double)
    steps = echo()
    assert next(steps) == 1
    with pytest.raises(StopIteration, match="sent"):
        steps.send("sent")
    with pytest.raises(StopIteration, match="8"):
        double(4).send(None)
    assert str(inspect.signature(signed)) == "(a, *, b=1)"
    assert Derived().x == 5


def test_data_come_back_when_they_are_read(shelf):
    class Table:
        def __init__(self, text):
            self.text, self.steps, self.count = text, array("h", [-300, 7]), 2

    first, second = Table("Forlì"), Table(b"bytes")
    shelf.shelve_data("data", first, second)
    assert vars(first) == {"count": 2}
    assert [second.text, first.text, Table("own").text] == [b"bytes", "Forlì", "own"]
    assert first.steps == array("h", [-300, 7])
    shelf.close()
    assert vars(first) == {"count": 2}


def caller():
    return sys._getframe(2).f_code.co_name


def test_a_function_that_asks_for_its_caller_gets_no_stub(shelf):
    def asking():
        return caller()

    shelf.gc = SimpleNamespace(get_objects=lambda: [caller, asking])
    shelf.shelve_functions("code")
    assert asking().startswith("test_a_function")
