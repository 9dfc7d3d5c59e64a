"""The layer of the snapshot with comuni and hamlets, their index, the boundaries and the coast.

It is made from the few files named here, so other changes to our code leave it as it is. All
but the comuni and the map is shelved.
"""

from carichi_build.archives import Files

_PACKAGES = ("carichi/__init__.py", "carichi/site/__init__.py")
_FILES = (
    "carichi/errors.py",
    "carichi/i18n.py",
    "carichi/site/boundaries.py",
    "carichi/site/coast.py",
    "carichi/site/comuni.py",
    "carichi/site/data/boundaries.bin.gz",
    "carichi/site/data/coast.bin.gz",
    "carichi/site/data/comuni.tsv.gz",
    "carichi/site/data/hamlets.tsv.gz",
    "carichi/site/data/outlines.bin.gz",
    "carichi/site/data/provinces.tsv",
    "carichi/site/dataset.py",
    "carichi/site/hamlets.py",
    "carichi/site/landmasses.py",
    "carichi/site/map_outlines.py",
    "carichi/site/name_index.py",
    "carichi/site/names.py",
    "carichi/site/point.py",
    "carichi/site/provinces.py",
    "carichi/site/search.py",
)

LOAD_PLACES = """
import importlib, shelf
importlib.invalidate_caches()
from carichi.site import boundaries, coast, hamlets, map_outlines, search
def load():
    centre = search.find_comune("Milano").centre
    list(boundaries.patches_near(centre))
    coast.coast_distance_km(centre)
    coast.open_sea_distance_km(centre)
    map_outlines.outlines()
    atlas, shore, index = boundaries._atlas(), coast._shoreline().paths, search.name_index()
    shelf.shelve_data(
        "places",
        *(atlas, atlas._rings, atlas._links, atlas._paths, atlas._paths._steps),
        *(shore, shore._steps),
        *(index, index._by_letters, index._by_main_words, hamlets.gazetteer()),
    )
load()
"""
COMPLETE_PACKAGES = """
import importlib, carichi.site
importlib.invalidate_caches()
importlib.reload(carichi.site)
importlib.reload(carichi)
"""
"""For the layer above: runs the real `__init__` of the packages that are empty in this one."""


def place_files(app: Files) -> Files:
    """Out of those of the `app`. Its packages would import all the rest, so they are empty."""
    return {
        name: b"" if name.endswith(_PACKAGES) else content
        for name, content in app.items()
        if name.endswith(_PACKAGES + _FILES)
    }
