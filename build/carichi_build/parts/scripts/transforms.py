"""Rewrites the modules of an archive. Runs inside Pyodide: syntax and bytecode are its Python's."""

import ast
import io
import marshal
import tarfile
import tokenize
import warnings
from collections.abc import Callable, Iterator
from importlib.util import MAGIC_NUMBER

# Flags, date and size of the source: unused when the source is not beside the bytecode.
_HEADER = MAGIC_NUMBER + bytes(12)


def to_bytecode(name: str, program: bytes) -> tuple[str, bytes]:
    tree = ast.parse(program)
    for owner, string in list(_docstrings(tree)):
        # A dataclass with none would make up a long one.
        assert isinstance(string, ast.Expr)
        blank = ast.Constant("-" if isinstance(owner, ast.ClassDef) else "")
        string.value = ast.copy_location(blank, string)
    _drop_annotations(tree)
    if "/carichi" in name:
        _thaw_records(tree)
    elif "/bokeh/" in name or "/panel/" in name:
        _blank_manuals(tree)
    code = compile(tree, f"/{name}", "exec", dont_inherit=True)
    return f"{name}c", _HEADER + marshal.dumps(code)


def _drop_annotations(node: ast.AST) -> None:
    """Those of each function are one more function. Only a `register` decorator reads them."""
    if isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef) and not any(
        "register" in ast.unparse(decorator) for decorator in node.decorator_list
    ):
        node.returns = None
        for argument in ast.iter_child_nodes(node.args):
            if isinstance(argument, ast.arg):
                argument.annotation = None
    for child in ast.iter_child_nodes(node):
        if isinstance(child, ast.stmt):
            _drop_annotations(child)


def _blank_manuals(tree: ast.AST) -> None:
    """The text that describes each property of a model, or each parameter."""
    for node in ast.walk(tree):
        match node:
            case ast.keyword("help" | "doc", ast.Constant(str()) as text):
                text.value = "-"


def _thaw_records(tree: ast.AST) -> None:
    """A frozen record takes three times as long to make. mypy and the tests, which have them
    frozen, show that nothing assigns to one. It keeps the hash that it had.
    """
    for record in (node for node in ast.walk(tree) if isinstance(node, ast.ClassDef)):
        has_hash = any(getattr(each, "name", None) == "__hash__" for each in record.body)
        for call in (each for each in record.decorator_list if isinstance(each, ast.Call)):
            options = {each.arg: each for each in call.keywords}
            if ast.unparse(call.func) == "dataclass" and "frozen" in options:
                if has_hash or "eq" in options:
                    call.keywords.remove(options["frozen"])
                else:
                    options["frozen"].arg = "unsafe_hash"


def without_prose(name: str, program: bytes) -> tuple[str, bytes]:
    """Drops comments and docstrings. Lines keep their numbers, for the sake of tracebacks."""
    lines = program.splitlines()
    for token in tokenize.tokenize(io.BytesIO(program).readline):
        if token.type == tokenize.COMMENT:
            row = token.start[0] - 1
            lines[row] = lines[row].removesuffix(token.string.encode()).rstrip()
    for owner, string in _docstrings(ast.parse(program)):
        first, last = string.lineno - 1, (string.end_lineno or string.lineno) - 1
        # A block needs a statement, and nothing may precede a module's `__future__` imports.
        filler = b"" if isinstance(owner, ast.Module) else b"pass"
        joined = lines[first][: string.col_offset] + filler + lines[last][string.end_col_offset :]
        lines[first : last + 1] = [joined] + [b""] * (last - first)
    return name, b"\n".join(lines) + b"\n"


def _docstrings(node: ast.AST) -> Iterator[tuple[ast.AST, ast.stmt]]:
    owners = ast.Module | ast.ClassDef | ast.FunctionDef | ast.AsyncFunctionDef
    if isinstance(node, owners) and ast.get_docstring(node, clean=False) is not None:
        yield node, node.body[0]
    for child in ast.iter_child_nodes(node):
        if isinstance(child, ast.stmt):
            yield from _docstrings(child)


def transform_archive(transform: Callable[[str, bytes], tuple[str, bytes]]) -> None:
    warnings.simplefilter("ignore", SyntaxWarning)
    with (
        tarfile.open("/input") as given,
        tarfile.open("/output", "w", format=tarfile.USTAR_FORMAT) as results,
    ):
        for member in given:
            stream = given.extractfile(member)
            assert stream
            content = stream.read()
            if member.name.endswith(".py"):
                member.name, content = transform(member.name, content)
                member.size = len(content)
            results.addfile(member, io.BytesIO(content))
