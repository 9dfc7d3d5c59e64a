"""What the browser's Python finds in its file system."""

from fnmatch import fnmatchcase

from carichi_build.archives import Files, read_npm, read_package, read_zip, under
from carichi_build.downloads import download
from carichi_build.parts.trimming import trimmed
from carichi_build.pins import PYODIDE, PYTHON_VERSION, WHEELS
from carichi_web.shell.examples import EXAMPLES, example_file

_STANDARD = f"lib/python{PYTHON_VERSION}"
SITE_PACKAGES = f"{_STANDARD}/site-packages"

# Servers, terminals and development tools: nothing that a page can use.
_UNUSED_STANDARD = (
    "_pydatetime.py",
    "_pyio.py",
    "_pyrepl/*",
    "bdb.py",
    "dbm/*",
    "doctest.py",
    "ftplib.py",
    "http/server.py",
    "imaplib.py",
    "mailbox.py",
    "multiprocessing/*",
    "optparse.py",
    "pdb.py",
    "pickletools.py",
    "plistlib.py",
    "poplib.py",
    "pydoc.py",
    "smtplib.py",
    "ssl.py",
    "unittest/*",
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
# Read once, into a cache: a snapshot that has read one has no more use for the file.
_READ_ONCE = "*/carichi/site/data/*.gz"
# The bridge imports at the start all that it needs of these.
_IMPORTED_AT_ONCE = ("*/site-packages/packaging/*", "*/site-packages/panel/*.py")
# The module that each file of carichi_web/runtime/stand_ins replaces.
_STAND_INS = {
    "numpy.py": "numpy.py",
    "panel_package.py": "panel/__init__.py",
    "panel_pyodide.py": "panel/io/pyodide.py",
}


def library_files() -> Files:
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
    packages = trimmed(packages) | stand_ins()
    return under(_STANDARD, _without(standard, _UNUSED_STANDARD)) | under(SITE_PACKAGES, packages)


def stand_ins() -> Files:
    ours = read_package("carichi_web", "runtime/stand_ins")
    return {replaced: ours[name] for name, replaced in _STAND_INS.items()}


def app_files() -> Files:
    """Our modules, with their templates, catalogues and data. A page runs no command."""
    page = _without(read_package("carichi_web"), ("static/*", "runtime/stand_ins/*"))
    page |= {f"samples/{file.name}": file.read_bytes() for file in map(example_file, EXAMPLES)}
    core = _without(read_package("carichi"), ("cli/*", "__main__.py"))
    packages = under("carichi", core) | under("carichi_web", page)
    return under(SITE_PACKAGES, packages)


def split_by_need(contents: Files, modules: set[str], opened: set[str]) -> tuple[Files, Files]:
    """What a start from the snapshot may still read, and what only a plain start reads.

    The snapshot has imported the files `modules`, as bytecode, and read the files `opened`.
    """
    needed = {
        name: content
        for name, content in _without(contents, _IMPORTED_AT_ONCE).items()
        if not {name, f"{name}c"} & modules
        and not (name in opened and fnmatchcase(name, _READ_ONCE))
    }
    return needed, {name: contents[name] for name in contents.keys() - needed.keys()}


def _without(contents: Files, patterns: tuple[str, ...]) -> Files:
    return {
        name: content
        for name, content in contents.items()
        if not any(fnmatchcase(name, pattern) for pattern in patterns)
    }
