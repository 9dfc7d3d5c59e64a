"""The notices of the third-party software in the site."""

import io
import re
import sysconfig
import zipfile
from pathlib import Path

from carichi_build.archives import read_npm, read_package
from carichi_build.downloads import download
from carichi_build.pins import (
    CLIENT_ZIP,
    INTER,
    MATH_FONT,
    MORPHDOM,
    PYODIDE,
    UNZIPIT,
    WHEELS,
    ZSTD,
    Pin,
)

_FROM_NPM = (ZSTD, MORPHDOM, CLIENT_ZIP, UNZIPIT, INTER, MATH_FONT)
_LICENCE_FILE = re.compile(r"[^/]+\.dist-info/(.+/)?(LICEN[CS]E|NOTICE)[^/]*")

# Pyodide's package holds no licence file.
_PYODIDE_NOTICE = """\
Distributed under the Mozilla Public License 2.0: https://mozilla.org/MPL/2.0/
Source code, with the notices of the libraries compiled into it (Emscripten's among them):
https://github.com/pyodide/pyodide"""
_PYTHON_NOTICE = """\
Copyright Python Software Foundation. Part of Pyodide, with its standard library as bytecode.
Licence: https://docs.python.org/3/license.html"""


def licences() -> bytes:
    embedded = read_package("carichi.report")
    notices = {
        str(PYODIDE): _PYODIDE_NOTICE,
        "Python": _python_licence(),
        **{str(pin): _npm_licence(pin) for pin in _FROM_NPM},
        "Carlito, cut down as Carichi Sans": embedded["fonts/licence.txt"].decode(),
        "sRGB colour profile": embedded["pdf/data/srgb-licence.txt"].decode(),
        **{str(pin): _wheel_licence(pin) for pin in WHEELS},
    }
    sections = (f"{title}\n{'=' * len(title)}\n\n{text.strip()}" for title, text in notices.items())
    # The byte order mark tells a browser the encoding, which a static server does not.
    return "\n\n\n".join(("Third-party software in Carichi", *sections)).encode("utf-8-sig")


def _python_licence() -> str:
    """Every Python 3 has the same terms, so the text comes from the one that runs the build."""
    path = Path(sysconfig.get_path("stdlib"), "LICENSE.txt")
    return f"{_PYTHON_NOTICE}\n\n{path.read_text('utf-8') if path.is_file() else ''}"


def _npm_licence(pin: Pin) -> str:
    files = read_npm(download(pin))
    return next(files[name] for name in sorted(files) if name.startswith("LICENSE")).decode()


def _wheel_licence(pin: Pin) -> str:
    with zipfile.ZipFile(io.BytesIO(download(pin))) as wheel:
        names = filter(_LICENCE_FILE.fullmatch, wheel.namelist())
        return "\n".join(wheel.read(name).decode() for name in names)
