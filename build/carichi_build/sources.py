"""What the browser's Python finds in its file system."""

from fnmatch import fnmatchcase

from carichi_build.archives import Files, read_npm, read_package, read_zip, under
from carichi_build.downloads import download
from carichi_build.pins import PYODIDE, PYTHON_VERSION, WHEELS
from carichi_web.examples import EXAMPLES, example_file

_STANDARD = f"lib/python{PYTHON_VERSION}"
_SITE_PACKAGES = f"{_STANDARD}/site-packages"

# Servers, terminals and development tools: nothing that a page can use.
_UNUSED_STANDARD = (
    "dbm/*",
    "doctest.py",
    "ftplib.py",
    "http/server.py",
    "imaplib.py",
    "mailbox.py",
    "optparse.py",
    "pdb.py",
    "pickletools.py",
    "poplib.py",
    "smtplib.py",
    "wsgiref/*",
    "xmlrpc/*",
)
_UNUSED_IN_WHEELS = (
    "*.c",
    "*.data/*",
    "*.dist-info/*",
    "*.pyi",
    "*.so",
    "*.ts",
    "bokeh/_sri/[012].*",
    "bokeh/client/*",
    "bokeh/command/*",
    "bokeh/sampledata/*",
    "bokeh/server/static/*",
    "bokeh/server/views/*",
    "bokeh/sphinxext/*",
    "panel/auth.py",
    "panel/chat/*",
    "panel/command/*",
    "panel/dist/*",
    "panel/package-lock.json",
    "panel/pipeline.py",
    "panel/styles/*",
    "panel/template/*",
    "panel/tests/*",
    "panel/ui/*",
    "pyviz_comms/labextension/static/*",
)
# The module that each file of carichi_web/runtime/stand_ins replaces.
_STAND_INS = {
    "numpy.py": "numpy.py",
    "panel_package.py": "panel/__init__.py",
    "panel_pyodide.py": "panel/io/pyodide.py",
}


def library_sources() -> Files:
    """The standard library and the pinned wheels."""
    standard = read_zip(read_npm(download(PYODIDE))["python_stdlib.zip"])
    packages: Files = {}
    for pin in WHEELS:
        wheel = read_zip(download(pin))
        packages |= _without(wheel, _UNUSED_IN_WHEELS)
        # Packages look up their own version, and nothing else, in their metadata. It stays out of
        # site-packages, where Pyodide would list it in a JavaScript object that bars a snapshot.
        metadata = f"Metadata-Version: 2.1\nName: {pin.name}\nVersion: {pin.version}\n"
        standard[f"{pin.name}-{pin.version}.dist-info/METADATA"] = metadata.encode()
    packages |= stand_ins()
    return under(_STANDARD, _without(standard, _UNUSED_STANDARD)) | under(_SITE_PACKAGES, packages)


def stand_ins() -> Files:
    ours = read_package("carichi_web", "runtime/stand_ins")
    return {replaced: ours[name] for name, replaced in _STAND_INS.items()}


def app_sources() -> Files:
    """Our modules, with their templates, catalogues and data."""
    page = _without(read_package("carichi_web"), ("static/*", "runtime/stand_ins/*"))
    page |= {f"samples/{file.name}": file.read_bytes() for file in map(example_file, EXAMPLES)}
    packages = under("carichi", read_package("carichi")) | under("carichi_web", page)
    return under(_SITE_PACKAGES, packages)


def _without(contents: Files, patterns: tuple[str, ...]) -> Files:
    return {
        name: content
        for name, content in contents.items()
        if not any(fnmatchcase(name, pattern) for pattern in patterns)
    }
