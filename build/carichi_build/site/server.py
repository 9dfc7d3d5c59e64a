"""Serves the site on this computer only."""

import errno
import os
from contextlib import suppress
from functools import partial
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from mimetypes import MimeTypes
from typing import Any
from urllib.parse import unquote, urlsplit

from carichi.firm.model import Firm
from carichi.i18n import Language
from carichi.site.hazard.grid import Grid
from carichi_build.archives import Files
from carichi_build.errors import BuildError
from carichi_build.i18n import _, speaking
from carichi_build.site.layout import assemble
from carichi_build.site.policy import policy

_HOST = "127.0.0.1"
# Python's own table: the Windows registry may call scripts plain text, which browsers refuse.
_TYPES = MimeTypes()


def serve(
    port: int,
    language: Language = Language.EN,
    *,
    grid: Grid | None = None,
    firm: Firm | None = None,
) -> None:
    """Builds what the cache lacks, then serves until interrupted. Port 0 picks a free one."""
    site: Files = {}
    # Bound first, so that a busy port is reported before a long build.
    with speaking(language), _bind(port, site) as server, suppress(KeyboardInterrupt):
        site |= assemble(grid, firm)
        url = f"http://{_HOST}:{server.server_port}/"
        print(_("Carichi is at {url} (Ctrl+C stops it)", url=url).render(language), flush=True)
        server.serve_forever()


class _Server(ThreadingHTTPServer):
    # On Windows this option would let two servers share a port in silence.
    allow_reuse_address = os.name != "nt"
    request_queue_size = 64


def _bind(port: int, site: Files) -> _Server:
    try:
        return _Server((_HOST, port), partial(_Handler, site))
    except (OSError, OverflowError) as error:
        if isinstance(error, OSError) and error.errno == errno.EADDRINUSE:
            raise BuildError(
                _("Port {port} is in use: choose another with --port", port=port)
            ) from error
        raise BuildError(
            _("Cannot listen on port {port}: {cause}", port=port, cause=str(error))
        ) from error


class _Handler(BaseHTTPRequestHandler):
    def __init__(self, site: Files, *arguments: Any) -> None:
        self._site = site
        # A browser drops its connections when the page is closed or reloaded.
        with suppress(ConnectionError):
            super().__init__(*arguments)

    def do_GET(self) -> None:
        self.wfile.write(self._send_headers())

    def do_HEAD(self) -> None:
        self._send_headers()

    def log_message(self, format: str, *args: Any) -> None:
        """Requests are not worth a line each."""

    def _send_headers(self) -> bytes:
        name = unquote(urlsplit(self.path).path).removeprefix("/") or "index.html"
        if name not in self._site:
            self.send_error(HTTPStatus.NOT_FOUND)
            return b""
        content = self._site[name]
        hashed = name.startswith(("parts/", "static-"))
        self.send_response(HTTPStatus.OK)
        self.send_header("Content-Type", _TYPES.guess_type(name)[0] or "application/octet-stream")
        self.send_header("Content-Length", str(len(content)))
        self.send_header("Cache-Control", "max-age=31536000, immutable" if hashed else "no-cache")
        if name.endswith(".js"):
            # A worker has the policy of its own script, and not that of the page.
            self.send_header("Content-Security-Policy", policy())
        self.end_headers()
        return content
