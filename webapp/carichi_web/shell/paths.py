"""Reads and replaces a value deep in the immutable project, by a path like `site.altitude`."""

from dataclasses import replace
from typing import Any, TypeVar

from carichi.project.entries import Entries

T = TypeVar("T")


def value_at(root: object, path: str) -> Any:
    """A number in the path is an index into a tuple."""
    node: Any = root
    for name in path.split("."):
        if type(node) is Entries:
            node = node.get(name)
        else:
            node = node[int(name)] if name.isdigit() else getattr(node, name)
    return node


def with_value(root: T, path: str, value: Any) -> T:
    node: Any = root
    name, _dot, rest = path.partition(".")
    if rest:
        value = with_value(value_at(node, name), rest, value)
    if isinstance(node, Entries):
        node = node.changed(name, value)
    elif name.isdigit():
        node = (*node[: int(name)], value, *node[int(name) + 1 :])
    else:
        node = replace(node, **{name: value})
    changed: T = node
    return changed
