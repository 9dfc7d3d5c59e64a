"""Keeps the libraries from importing what a page never uses: what is imported is downloaded."""

import ast
from collections.abc import Iterator

from carichi_build.archives import Files

# These import every submodule up front. Here each name is imported when it is first asked for.
_LAZY_PACKAGES = (
    "bokeh/embed",
    "bokeh/io",
    "bokeh/models",
    "bokeh/models/annotations",
    "bokeh/models/annotations/html",
    "bokeh/models/renderers",
    "bokeh/models/ui",
    "bokeh/models/widgets",
    "panel/layout",
    "panel/models",
    "panel/pane",
    "panel/theme",
    "panel/widgets",
)
_LAZY_PACKAGE = """\
from importlib import import_module
_ORIGINS = {origins!r}
def __getattr__(name):
    if name not in _ORIGINS:
        raise AttributeError(f"module {{__name__!r}} has no attribute {{name!r}}")
    module, original = _ORIGINS[name]
    value = globals()[name] = getattr(import_module(module, __name__), original)
    return value
"""

# Servers, notebooks, data frames and exports, with the names that other modules import from them.
# Each name becomes a class that nothing is an instance of, and that raises when called.
_OMITTED_MODULES = {
    "bokeh/application/application.py": "Application SessionContext",
    "bokeh/io/output.py": "output_file output_notebook reset_output",
    "bokeh/io/saving.py": "save",
    "bokeh/io/showing.py": "show",
    "bokeh/palettes.py": "",
    "bokeh/plotting/_graph.py": "get_graph_kwargs",
    "bokeh/plotting/contour.py": "from_contour",
    "bokeh/plotting/gmap.py": "GMap gmap",
    "bokeh/plotting/graph.py": "from_networkx",
    "bokeh/protocol/__init__.py": "",
    "bokeh/protocol/messages/__init__.py": "",
    "bokeh/protocol/messages/patch_doc.py": "patch_doc",
    "bokeh/util/compiler.py": "bundle_models",
    "bokeh/util/token.py": "generate_jwt_token generate_session_id",
    "panel/io/cache.py": "_generate_hash cache",
    "panel/io/callbacks.py": "PeriodicCallback",
    "panel/io/embed.py": "embed_state",
    "panel/io/notebook.py": """
        JupyterCommManagerBinary _jupyter_server_extension_paths block_comm ipywidget load_notebook
        patch_inline_stylesheets push push_notebook render_embed render_mimebundle render_model
        replace_inline_css
    """,
    "panel/io/profile.py": "profile",
    "panel/io/save.py": "save",
    "panel/links.py": "Link",
    "panel/util/dataframe.py": """
        ROW_INDEX coerce_frame column_names column_to_numpy concat_rows copy_data has_index
        is_indexless patch_rows set_values to_column_data
    """,
    "panel/widgets/indicators.py": "Number",
    "yaml.py": "",
}
_OMITTED_NAME = """\
class {name}:
    def __init__(self, *arguments, **options):
        raise NotImplementedError(f"{{__name__}}.{name} is not shipped to the browser")
"""

# A module, a piece of it, and what takes its place.
_REWRITTEN = (
    # It would take the stand-in for the real numpy.
    ("openpyxl/compat/numbers.py", "import numpy", "raise ImportError"),
    # Signatures and manuals, made for every model and every glyph.
    ("bokeh/model/model.py", "parameters = [x[0] for x in cls.parameters()]", "return"),
    (
        "bokeh/plotting/_decorators.py",
        "cast(list[ParameterSpec], glyphclass.parameters())",
        "[(Parameter(name, Parameter.POSITIONAL_OR_KEYWORD),) for name in glyphclass._args]",
    ),
    (
        "bokeh/plotting/_decorators.py",
        "generate_docstring(glyphclass, parameters, func.__doc__)",
        "None",
    ),
    ("bokeh/core/enums.py", "palettes.__palettes__", '["none"]'),
)


def trimmed(packages: Files) -> Files:
    lazy = {
        f"{package}/__init__.py": _LAZY_PACKAGE.format(origins=dict(_origins(package, packages)))
        for package in _LAZY_PACKAGES
    }
    omitted = {
        path: "".join(_OMITTED_NAME.format(name=name) for name in names.split())
        for path, names in _OMITTED_MODULES.items()
    }
    packages = packages | {path: code.encode() for path, code in (lazy | omitted).items()}
    for path, piece, replacement in _REWRITTEN:
        assert piece.encode() in packages[path], f"{path} no longer has {piece}"
        packages[path] = packages[path].replace(piece.encode(), replacement.encode())
    return packages


def _origins(package: str, packages: Files) -> Iterator[tuple[str, tuple[str, str]]]:
    """Each name that the package takes from a relative import, with that module and its name."""
    for node in ast.parse(packages[f"{package}/__init__.py"]).body:
        if isinstance(node, ast.ImportFrom) and node.level and node.module:
            module = "." * node.level + node.module
            for alias in node.names:
                if alias.name != "*":
                    yield alias.asname or alias.name, (module, alias.name)
                    continue
                for name in _exported(f"{package}/{node.module}", packages):
                    yield name, (module, name)


def _exported(module: str, packages: Files) -> list[str]:
    """What `import *` takes. Only `__all__` is parsed: the rest may be newer than this Python."""
    if f"{module}.py" not in packages:
        return [name for name, _ in _origins(module, packages)]
    listed = packages[f"{module}.py"].decode().partition("\n__all__ = (")[2].partition(")")[0]
    return list(ast.literal_eval(f"[{listed}]"))
