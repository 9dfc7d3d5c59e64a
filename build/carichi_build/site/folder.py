"""Writes the site into a folder, and never deletes what it did not write."""

from contextlib import suppress
from pathlib import Path

from carichi.firm.model import Firm
from carichi.i18n import Language
from carichi.site.hazard.grid import Grid
from carichi_build.archives import Files
from carichi_build.cache import write_atomically
from carichi_build.errors import BuildError
from carichi_build.i18n import _, speaking
from carichi_build.site.layout import assemble

_INVENTORY = "carichi-files.txt"


def build_site(
    out: Path,
    language: Language = Language.EN,
    *,
    grid: Grid | None = None,
    firm: Firm | None = None,
) -> None:
    """Writes the site into `out`: a folder that is new, is empty or holds an earlier build."""
    try:
        with speaking(language):
            earlier = _earlier_build(out)
            _replace(out, earlier, assemble(grid, firm))
    except OSError as error:
        raise BuildError(
            _(
                "Cannot write the site to {folder}: {cause}",
                folder=str(out),
                cause=str(error.strerror),
            )
        ) from error


def _earlier_build(out: Path) -> set[str]:
    if out.exists() and not out.is_dir():
        raise BuildError(_("{path} is not a folder", path=str(out)))
    present = {path.relative_to(out).as_posix() for path in out.rglob("*") if not path.is_dir()}
    listed = (out / _INVENTORY).read_text("utf-8").splitlines() if _INVENTORY in present else []
    present.discard(_INVENTORY)
    if foreign := sorted(present.difference(listed)):
        raise BuildError(
            _(
                "{folder} holds files that Carichi did not write, such as {name}: "
                "choose a new or empty folder",
                folder=str(out),
                name=foreign[0],
            )
        )
    return present


def _replace(out: Path, earlier: set[str], site: Files) -> None:
    # Listed before they are written, so that an interrupted build can be run again.
    _write_inventory(out, earlier | site.keys())
    for name, content in site.items():
        write_atomically(out / name, content)
    for name in earlier - site.keys():
        (out / name).unlink()
        with suppress(OSError):
            for folder in Path(name).parents[:-1]:
                (out / folder).rmdir()
    _write_inventory(out, set(site))


def _write_inventory(out: Path, names: set[str]) -> None:
    write_atomically(out / _INVENTORY, "".join(f"{name}\n" for name in sorted(names)).encode())
