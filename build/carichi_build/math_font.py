"""`python -m carichi_build.math_font`: cuts the mathematical font down to the signs in use."""

import io
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont

import carichi_web
from carichi_build.archives import read_npm
from carichi_build.downloads import download
from carichi_build.pins import MATH_FONT

# Latin, accents, Greek, punctuation, scripts, letterlike signs, arrows, operators, and the italics
# that a browser sets in place of a lone letter.
_RANGES = (
    "20-7e,a0-ff,300-30c,391-3c9,3d1,3d5,2013-2044,2070-208e,210e,2113,2190-2195,2200-2265,22c5,"
    "1d434-1d467,1d6e2-1d71b"
)


def cut_down(path: Path) -> None:
    whole = read_npm(download(MATH_FONT))["files/noto-sans-math-latin-400-normal.woff2"]
    font = TTFont(io.BytesIO(whole), recalcTimestamp=False)
    cutter = subset.Subsetter(subset.Options(hinting=False, layout_features=["*"], name_IDs=["*"]))
    cutter.populate(unicodes=subset.parse_unicodes(_RANGES))
    cutter.subset(font)
    font.save(path)


if __name__ == "__main__":
    cut_down(Path(carichi_web.__file__).parent / "static" / "fonts" / "math.woff2")
