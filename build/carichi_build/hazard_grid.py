"""Fetches the national hazard grid from the ministry's catalogue, when the user asks for it."""

import json
import os
import sys
import time
from contextlib import suppress
from http.client import HTTPException
from pathlib import PurePosixPath
from typing import Any
from urllib import request
from urllib.error import HTTPError, URLError
from urllib.parse import quote, urljoin, urlsplit

from carichi.errors import InputError
from carichi.i18n import Language, Text
from carichi.site.hazard.grid import Grid, unpacked
from carichi.site.hazard.identity import CATALOGUE, DATASET, DATASET_PAGE
from carichi.site.hazard.reading import read_grid
from carichi.tabular import MAX_BYTES
from carichi.version import __version__
from carichi_build.cache import cache_folder, write_atomically
from carichi_build.errors import BuildError
from carichi_build.i18n import _, speaking
from carichi_build.progress import step

ADDRESS_VARIABLE = "CARICHI_HAZARD_CATALOGUE"

_FORMATS = ("csv", "xls", "xlsx")
_MOST_FILES = 4
_SILENCE_SECONDS = 30
_FILE_SECONDS = 600
_MEGABYTE = 2**20


def download_grid(language: Language = Language.EN) -> Grid:
    """From the cache if it is there and intact. Only the national grid is ever kept or returned."""
    path = cache_folder() / "downloads" / "hazard-grid"
    with suppress(OSError, InputError):
        if (grid := unpacked(path.read_bytes())).is_national:
            return grid
    try:
        with speaking(language):
            grid = _national_among(_files(os.environ.get(ADDRESS_VARIABLE, CATALOGUE)))
    except BuildError as error:
        raise BuildError(
            _(
                "The hazard grid was not downloaded. {cause} Get spettri2008.xls from {page} with "
                "a browser, then run this command with --hazard-grid FILE instead.",
                cause=error.message,
                page=DATASET_PAGE,
            )
        ) from error
    # The build says so if the cache cannot be written.
    with suppress(OSError):
        write_atomically(path, grid.packed())
    return grid


def _files(catalogue: str) -> list[str]:
    """The addresses of the data set's tables, from CKAN's `package_show`."""
    address = f"{catalogue.rstrip('/')}/api/3/action/package_show?id={DATASET}"
    with step(_("Asking {address}", address=catalogue)):
        answer = _fetch(address)
        try:
            resources = json.loads(answer)["result"]["resources"]
            files = [urljoin(address, each["url"]) for each in resources if _is_table(each)]
        except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
            raise BuildError(_("The catalogue's answer is not a list of files.")) from None
        if not files:
            raise BuildError(_("The catalogue lists no XLS, XLSX or CSV file."))
    # The data set may also hold other tables, such as the islands'.
    return sorted(dict.fromkeys(files), key=lambda file: "spettri" not in _name(file).lower())


def _is_table(resource: dict[str, Any]) -> bool:
    if not resource.get("url"):
        return False
    kinds = (str(resource.get("format")), PurePosixPath(_name(resource["url"])).suffix)
    return any(kind.lower().lstrip(".") in _FORMATS for kind in kinds)


def _name(address: str) -> str:
    """Fit for a terminal."""
    return quote(PurePosixPath(urlsplit(address).path).name, safe="%")[:80]


def _national_among(files: list[str]) -> Grid:
    """The first of them that is the national grid. Failing that, what was wrong with the first."""
    faults: list[Text] = []
    for address in files[:_MOST_FILES]:
        name = _name(address)
        try:
            with step(_("Downloading {package}", package=name)):
                content = _fetch(address)
            with step(_("Checking {name}", name=name)):
                grid = read_grid(content)
                if not grid.is_national:
                    raise BuildError(
                        _(
                            "Its digest is not the national grid's ({grid}).",
                            grid=grid.identity.label,
                        )
                    )
        except (BuildError, InputError) as error:
            faults.append(_("{name}: {cause}", name=name, cause=error.message))
        else:
            return grid
    raise BuildError(faults[0])


def _fetch(address: str) -> bytes:
    """Prints each megabyte as it arrives."""
    content, deadline = bytearray(), time.monotonic() + _FILE_SECONDS
    try:
        with _opener().open(quote(address, safe="%/:?&=#+@[],;~"), None, _SILENCE_SECONDS) as reply:
            while chunk := reply.read1(_MEGABYTE // 16):
                before = len(content) // _MEGABYTE
                content += chunk
                if len(content) > MAX_BYTES:
                    raise BuildError(_("It exceeds {limit} MB.", limit=MAX_BYTES // _MEGABYTE))
                if time.monotonic() > deadline:
                    raise TimeoutError("timed out")
                if len(content) // _MEGABYTE > before:
                    print(f"{before + 1} MB ... ", end="", file=sys.stderr, flush=True)
            if reply.length:
                raise BuildError(_("The connection closed before the end."))
    except HTTPError as error:
        error.close()
        raise BuildError(_("The server answered with error {code}.", code=error.code)) from error
    except (OSError, HTTPException, ValueError) as error:
        cause = error.reason if isinstance(error, URLError) else error
        words = "".join(filter(str.isprintable, str(cause)))[:200]
        raise BuildError(_("The connection failed ({cause}).", cause=words)) from error
    return bytes(content)


def _opener() -> request.OpenerDirector:
    """HTTP alone, with the user's proxies: urllib's usual one would also open local files."""
    opener = request.OpenerDirector()
    opener.addheaders = [("User-Agent", f"Carichi/{__version__}")]
    for handler in (
        request.ProxyHandler,
        request.UnknownHandler,
        request.HTTPHandler,
        request.HTTPSHandler,
        request.HTTPRedirectHandler,
        request.HTTPDefaultErrorHandler,
        request.HTTPErrorProcessor,
    ):
        opener.add_handler(handler())
    return opener
