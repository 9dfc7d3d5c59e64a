"""The sample projects."""

from functools import cache
from importlib.resources import files
from importlib.resources.abc import Traversable
from pathlib import Path

from carichi.i18n import Text
from carichi.project.file import SUFFIX, load_project
from carichi.project.model import Project
from carichi_web.i18n import _

EXAMPLES: dict[str, tuple[Text, Text]] = {
    "alpine-house": (_("House in the Alps"), _("Masonry, timber roof, heavy snow")),
    "school": (_("School in L'Aquila"), _("Concrete frame, three storeys, use class III")),
    "steel-shed": (_("Steel shed on the coast"), _("Light roof, strong wind")),
    "flats-1980": (_("Flats of 1980, turned into offices"), _("D.M. 1978 against NTC 2018")),
    "carport": (_("Carport in Belluno"), _("A canopy against a house: drift, uplift, anchors")),
    "l-house": (_("L-shaped house in Campobasso"), _("Concrete frame, loads taken from its plan")),
    "pv-shed": (_("Panels on a shed of 1987"), _("As designed, as built and as proposed")),
}
"""A title and a description, by the stem of the file."""


def example_file(stem: str) -> Traversable:
    """A wheel and the site have the files in this package; a checkout, at its top."""
    packaged = files("carichi_web") / "samples"
    folder = packaged if packaged.is_dir() else Path(__file__).parents[3] / "examples"
    return folder / f"{stem}{SUFFIX}"


@cache
def example(stem: str) -> Project:
    return load_project(example_file(stem).read_bytes())
