"""Takes out of a snapshot what a start does not use, and puts each thing back on its first use.

Runs inside Pyodide. The builder shelves things in a file, which the browser fetches once the page
is ready; reading it before then waits for it (worker/late.js).
"""

import gc
import inspect
import marshal
import pickle
from array import array
from collections import Counter
from collections.abc import Callable
from functools import cache
from types import CodeType, FunctionType
from typing import Any

FOLDER = "/shelf"
_KEY = "_shelved_"
# The machinery of imports and of Pyodide, and that of patterns, which any new search compiles.
_KEPT_MODULES = (
    "_frozen_importlib",
    "_pyodide",
    "collections.abc",
    "encodings",
    "importlib._boot",
    "pyodide",
    "re._",
    "shelf",
)
_FRAME_READERS = frozenset(("_getframe", "_getframemodulename", "currentframe", "f_back"))
# Functions that work out annotations are also run as copies, with other globals.
_ANNOTATING = (("format",), (".format",))
_KINDS = inspect.CO_GENERATOR | inspect.CO_COROUTINE
_OTHER_KINDS = inspect.CO_ASYNC_GENERATOR | inspect.CO_ITERABLE_COROUTINE
_CALL = f'"restore".__call__({_KEY})(*args, **kwargs)'
# A function keeps its kind, and its number of free variables, whatever code it is given.
_STUBS = {
    0: ("def", _CALL),
    inspect.CO_GENERATOR: ("def", f"(yield from {_CALL})"),
    inspect.CO_COROUTINE: ("async def", f"await {_CALL}"),
}

_functions: list[FunctionType] = []
_keyword_defaults: dict[int, dict[str, Any]] = {}
_offsets = array("I")
_shelves: list[tuple[int, str]] = []
"""The number of each file's first function, and its name."""
_data: dict[tuple[int, str], tuple[object, str, int]] = {}
"""By the owner's id and the attribute: the owner, the file and where the value starts in it."""


def shelve_functions(name: str) -> None:
    """Leaves every function with a stub for its code. One that is called gets its own back."""
    for number, function in enumerate(_functions):
        if _number(function) is None:
            _give_stub(function, number)
    found = [each for each in gc.get_objects() if type(each) is FunctionType]
    users = Counter(id(each.__code__) for each in found)
    readers = _frame_readers(found)
    content = bytearray()
    _shelves.append((len(_functions), name))
    for function in found:
        if users[id(function.__code__)] == 1 and function not in readers and _may_go(function):
            _offsets.append(len(content))
            content += marshal.dumps(function.__code__)
            _functions.append(function)
            _give_stub(function, len(_functions) - 1)
    _write(name, content)


def in_use() -> list[int]:
    """The functions that have been called since they were shelved."""
    return [number for number, each in enumerate(_functions) if _number(each) is None]


def put_back(numbers: list[int]) -> None:
    for number in numbers:
        _restore(number)


def shelve_data(name: str, *owners: object) -> None:
    """Takes from each of `owners` the attributes that are arrays or texts, and never change."""
    content = bytearray()
    for owner in owners:
        for attribute, value in vars(owner).items():
            if isinstance(value, array | str | bytes):
                _data[id(owner), attribute] = owner, name, len(content)
                content += pickle.dumps(value)
                setattr(type(owner), attribute, _ShelvedAttribute(attribute))
    _write(name, content)
    close()


def close() -> None:
    """Before a snapshot is taken, which would otherwise hold what was read."""
    for (_id, attribute), (owner, _name, _start) in _data.items():
        vars(owner).pop(attribute, None)
    _read.cache_clear()


class _ShelvedAttribute:
    """Of a class, so that it is asked only by an instance that lacks its own."""

    def __init__(self, attribute: str) -> None:
        self._attribute = attribute

    def __get__(self, instance: object, kind: type) -> Any:
        if instance is None:
            return self
        _owner, name, start = _data[id(instance), self._attribute]
        value = vars(instance)[self._attribute] = pickle.loads(_read(name)[start:])
        return value


def _may_go(function: FunctionType) -> bool:
    code = function.__code__
    return not (
        _number(function) is not None
        or str(function.__globals__.get("__name__")).startswith(_KEPT_MODULES)
        or code.co_flags & _OTHER_KINDS
        or code.co_varnames[:1] in _ANNOTATING
    )


def _frame_readers(functions: list[FunctionType]) -> set[FunctionType]:
    """Those that count frames up to a caller, and those of their module that they count past.

    A stub is one frame more: `typing` would take it for the caller of a protocol's check.
    """
    readers = {each for each in functions if _FRAME_READERS & set(each.__code__.co_names)}
    for _level in range(2):
        names: dict[int, set[str]] = {}
        for each in readers:
            names.setdefault(id(each.__globals__), set()).add(each.__name__)
        readers |= {
            each
            for each in functions
            if not names.get(id(each.__globals__), set()).isdisjoint(each.__code__.co_names)
        }
    return readers


def _number(function: FunctionType) -> int | None:
    return (function.__kwdefaults__ or {}).get(_KEY)


def _give_stub(function: FunctionType, number: int) -> None:
    code = function.__code__
    if function.__kwdefaults__ is not None:
        _keyword_defaults[number] = function.__kwdefaults__
    function.__code__ = _stub(code.co_flags & _KINDS, len(code.co_freevars))
    function.__kwdefaults__ = {_KEY: number}


@cache
def _stub(kind: int, free_variables: int) -> CodeType:
    opening, result = _STUBS[kind]
    names = "".join(f"free{index}, " for index in range(free_variables))
    scope: dict[str, Any] = {}
    program = f"""
def enclosing({names}):
    {opening} shelved(*args, {_KEY}, **kwargs):
        if False: ({names})
        return {result}
    return shelved.__code__
"""
    exec(compile(program, "<shelf>", "exec"), scope)
    code: CodeType = scope["enclosing"](*range(free_variables))
    # As a constant, since the stub runs with the globals of each function.
    return code.replace(
        co_consts=tuple(_restore if each == "restore" else each for each in code.co_consts)
    )


def _restore(number: int) -> FunctionType:
    function = _functions[number]
    if _number(function) is not None:
        name = [name for first, name in _shelves if first <= number][-1]
        function.__code__ = marshal.loads(_read(name)[_offsets[number] :])
        function.__kwdefaults__ = _keyword_defaults.pop(number, None)
    return function


@cache
def _read(name: str) -> memoryview:
    with open(f"{FOLDER}/{name}", "rb") as file:
        return memoryview(file.read())


def _write(name: str, content: bytearray) -> None:
    with open(f"{FOLDER}/{name}", "wb") as file:
        file.write(content)


def _restoring_first(read_signature: Callable[..., Any]) -> Callable[..., Any]:
    def restored(cls: type, function: Any, *arguments: Any, **options: Any) -> Any:
        if type(function) is FunctionType and (number := _number(function)) is not None:
            _restore(number)
        return read_signature(cls, function, *arguments, **options)

    return restored


def install() -> None:
    """A signature is read from the code, and must not be that of the stub."""
    names = vars(inspect)
    names["_signature_from_function"] = _restoring_first(names["_signature_from_function"])
