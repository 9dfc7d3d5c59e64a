"""Lays out the site: the page, its scripts, the large parts and the service worker."""

import hashlib
import json
from fnmatch import fnmatchcase

from carichi.firm.file import dump_firm
from carichi.firm.model import Firm
from carichi.site.hazard.grid import Grid
from carichi_build.archives import Files, read_npm, read_package, under, write_tar
from carichi_build.cache import cache_folder, fingerprint
from carichi_build.downloads import download
from carichi_build.errors import BuildError
from carichi_build.i18n import _
from carichi_build.parts.layers import LATE_PARTS, PLAIN_START_PARTS, build_parts
from carichi_build.parts.packing import decoder_script
from carichi_build.pins import CLIENT_ZIP, INTER, MORPHDOM, PYODIDE, UNZIPIT
from carichi_build.site.bundling import START_SCRIPTS, bundled
from carichi_build.site.first_answers import first_answer_tables
from carichi_build.site.icons import ACCENT, png_icon, svg_icon
from carichi_build.site.licences import licences
from carichi_build.site.policy import policy

_STYLES = "styles/all.css"
_ICON_SIZES = (192, 512)


def assemble(grid: Grid | None = None, firm: Firm | None = None) -> Files:
    """Every file of the site. Those that name the others come last."""
    # Imported here, so that commands that build nothing do not load the page's templates.
    from carichi_web.page.frame import index_html

    try:
        parts = build_parts()
        static = _with_one_style_sheet(static_files())
        service_worker = static.pop("runtime/service-worker.js")
        # A checkout on Windows has other line ends, which a browser changes before it hashes.
        guard = static.pop("runtime/guard.js").replace(b"\r\n", b"\n")
        static = bundled(static)
        notices = licences()
        tables = first_answer_tables(firm)
    except OSError as error:
        raise BuildError(
            _("Cannot build in {folder}: {cause}", folder=str(cache_folder()), cause=str(error))
        ) from error
    folder = f"static-{fingerprint(write_tar(static))}"
    # Every server sends .bin files, and none unpacks them on the way.
    urls = {name: f"parts/{name}-{fingerprint(part.file)}.bin" for name, part in parts.items()}
    described = {name: {"url": urls[name], **part.describe()} for name, part in parts.items()}
    for name in LATE_PARTS:
        described[name] = described.pop(name) | {"isLate": True}

    small = under(folder, static) | _app_identity() | {"licences.txt": notices}
    hazard, of_firm = _hazard_files(grid), _firm_files(firm)
    answers = {each: f"answers-{fingerprint(table)}.bin" for each, table in tables.items()}
    small |= hazard | of_firm | {answers[each]: table for each, table in tables.items()}
    release_id = fingerprint(write_tar(small), service_worker, guard, policy(), *urls.values())
    head = _head(folder, guard, {"release": release_id, "parts": described}, of_firm)
    head += "".join(f'\n<meta name="hazard-grid" content="{name}">' for name in hazard)
    head += "".join(
        f'\n<meta name="first-answers" lang="{each}" content="{name}">'
        for each, name in answers.items()
    )
    small["index.html"] = index_html(head).encode()
    needed = {urls[name]: parts[name].file for name in parts if name not in PLAIN_START_PARTS}
    release = {
        "id": release_id,
        "files": _hashes(small),
        "parts": _hashes(needed),
        "plainStartParts": [urls[name] for name in PLAIN_START_PARTS],
        "policy": policy(),
    }
    return (
        {urls[name]: part.file for name, part in parts.items()}
        | small
        | {"sw.js": f"const RELEASE = {json.dumps(release)};\n".encode() + service_worker}
    )


def static_files() -> Files:
    inter = read_npm(download(INTER))
    return read_package("carichi_web", "static") | {
        "vendor/inter-latin.woff2": inter["files/inter-latin-wght-normal.woff2"],
        "vendor/inter-greek.woff2": inter["files/inter-greek-wght-normal.woff2"],
        "vendor/morphdom.js": read_npm(download(MORPHDOM))["dist/morphdom-esm.js"],
        "vendor/client-zip.js": read_npm(download(CLIENT_ZIP))["index.js"],
        "vendor/unzipit.js": read_npm(download(UNZIPIT))["dist/unzipit.module.js"],
        "vendor/zstd.js": decoder_script(),
        # Renamed, since not every server knows the type of .mjs.
        "vendor/pyodide.js": read_npm(download(PYODIDE))["pyodide.mjs"],
    }


def _with_one_style_sheet(static: Files) -> Files:
    """The first paint waits for every style sheet. They are joined in the order of their paths."""
    styles = sorted(name for name in static if fnmatchcase(name, "styles/*.css"))
    others = {name: content for name, content in static.items() if name not in styles}
    return others | {_STYLES: b"\n".join(static[name] for name in styles)}


def _hashes(contents: Files) -> dict[str, str]:
    return {name: hashlib.sha256(content).hexdigest() for name, content in contents.items()}


def _hazard_files(grid: Grid | None) -> Files:
    """No part of the start: the page asks for it once it is ready."""
    if grid is None:
        return {}
    packed = grid.packed()
    return {f"hazard-{fingerprint(packed)}.bin": packed}


def _firm_files(firm: Firm | None) -> Files:
    """A script that runs before the page's own, so that the first project has the defaults."""
    if firm is None:
        return {}
    script = f"document.currentScript.firmText = {json.dumps(dump_firm(firm))};\n".encode()
    return {f"firm-{fingerprint(script)}.js": script}


def _app_identity() -> Files:
    icons = {size: f"icon-{size}.png" for size in _ICON_SIZES}
    manifest = {
        "name": "Carichi",
        "short_name": "Carichi",
        "start_url": "./",
        "scope": "./",
        "display": "standalone",
        "background_color": "#ffffff",
        "theme_color": ACCENT,
        "icons": [
            {"src": name, "sizes": f"{size}x{size}", "type": "image/png", "purpose": purpose}
            for size, name in icons.items()
            for purpose in ("any", "maskable")
        ],
    }
    return {name: png_icon(size) for size, name in icons.items()} | {
        "icon.svg": svg_icon(),
        "manifest.json": json.dumps(manifest, indent=2).encode(),
    }


def _head(folder: str, guard: bytes, release: dict[str, object], of_firm: Files) -> str:
    return "\n".join(
        (
            f'<meta http-equiv="Content-Security-Policy" content="{policy(guard)}">',
            f"<script>{guard.decode()}</script>",
            f'<meta name="theme-color" content="{ACCENT}">',
            '<link rel="manifest" href="manifest.json">',
            '<link rel="icon" href="icon.svg" type="image/svg+xml">',
            f'<link rel="apple-touch-icon" href="icon-{_ICON_SIZES[0]}.png">',
            f'<script type="application/json" id="boot-release">{json.dumps(release)}</script>',
            f'<script type="module" async src="{folder}/runtime/boot.js"></script>',
            # Not deferred: boot.js may run the page's script before deferred ones.
            *(f'<script id="site-firm" src="{name}"></script>' for name in of_firm),
            f'<link rel="stylesheet" href="{folder}/{_STYLES}">',
            f'<script type="module" src="{folder}/page/main.js"></script>',
            *(f'<link rel="modulepreload" href="{folder}/{name}">' for name in START_SCRIPTS),
        )
    )
