"""Assembles the static site from pinned packages and our code, and serves it."""

from carichi_build.errors import BuildError
from carichi_build.hazard_grid import download_grid
from carichi_build.site.folder import build_site
from carichi_build.site.server import serve

__all__ = ["BuildError", "build_site", "download_grid", "serve"]
