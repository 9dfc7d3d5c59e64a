"""Runs inside Pyodide, since bytecode is specific to the Python version."""

import io
import marshal
import tarfile
import warnings
from importlib.util import MAGIC_NUMBER

# Flags, date and size of the source: unused when the source is not beside the bytecode.
_HEADER = MAGIC_NUMBER + bytes(12)


def compile_archive(source: str, target: str, optimize: int) -> None:
    warnings.simplefilter("ignore", SyntaxWarning)
    with (
        tarfile.open(source) as sources,
        tarfile.open(target, "w", format=tarfile.USTAR_FORMAT) as compiled,
    ):
        for member in sources:
            stream = sources.extractfile(member)
            assert stream
            content = stream.read()
            if member.name.endswith(".py"):
                path = f"/{member.name}"
                code = compile(content, path, "exec", dont_inherit=True, optimize=optimize)
                content = _HEADER + marshal.dumps(code)
                member.name += "c"
                member.size = len(content)
            compiled.addfile(member, io.BytesIO(content))
