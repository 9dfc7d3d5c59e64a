"""Brings the page on the editions up to date. Run it from the top of a checkout."""

from pathlib import Path

from carichi_build.docs.doubts import PAGE, refreshed

page = Path(PAGE)
page.write_text(refreshed(page.read_text("utf-8")), "utf-8", newline="\n")
