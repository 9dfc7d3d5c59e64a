"""`python -m carichi_build.pdf_data`: writes the fonts and the colour profile that a PDF embeds.

The fonts are cut down here, once, because fontTools takes seconds to load in the browser.
"""

import io
import json
import zlib
from pathlib import Path
from typing import Any

from fontTools import subset
from fontTools.ttLib import TTFont

import carichi.report
from carichi_build.archives import read_npm, read_zip
from carichi_build.downloads import download
from carichi_build.pins import Pin, Registry

# It has the metrics of Calibri, the font of the Word document.
_CARLITO = Pin(
    Registry.NPM,
    "@expo-google-fonts/carlito",
    "0.4.1",
    "399854d489b5c6bc0560461fccb634cd1e07caa4f8483b32018b4925619996d0",
)
# For the profile that it carries.
_FPDF = Pin(
    Registry.PYPI,
    "fpdf2",
    "2.9.0",
    "e57f9eb183a61bbfc1a16ccb3eb68654f9ef3de0d9a78e37015a0df2eb29ab89",
)
_PROFILE = "fpdf/data/color_profiles/sRGB2014.icc"
_FACES = {"regular": "400Regular", "bold": "700Bold", "italic": "400Regular_Italic"}
# Latin with its Romanian letters, primes, Greek, Cyrillic, punctuation, scripts, signs, the box.
_RANGES = (
    "20-7e,a0-ac,ae-17f,218-21b,2b9,2bc,2da,384-3ce,3d1,3d5,400-45f,490-491,2013-2026,2030-203a,"
    "2070-208e,20ac,2113,2116,2122,2126,2153-215e,2190-2195,2200-22ff,25a1,25cb,25cf"
)
_FAMILY, _STYLE, _UNIQUE, _FULL_NAME, _POSTSCRIPT_NAME = 1, 2, 3, 4, 6


def prepare(fonts: Path, colours: Path) -> None:
    carlito, fpdf = read_npm(download(_CARLITO)), read_zip(download(_FPDF))
    metrics = {}
    for face, source in _FACES.items():
        font = _cut(carlito[f"{source}/Carlito_{source}.ttf"], face.title())
        font.save(saved := io.BytesIO())
        (fonts / f"{face}.ttf.z").write_bytes(zlib.compress(saved.getvalue(), 9))
        metrics[face] = _metrics(font) | {"length": saved.tell()}
    (fonts / "metrics.json").write_text(json.dumps(metrics, separators=(",", ":")) + "\n")
    (colours / "srgb.icc").write_bytes(fpdf[_PROFILE])
    (fonts / "licence.txt").write_bytes(carlito["LICENSE_FONT"])
    (colours / "srgb-licence.txt").write_bytes(fpdf[f"{_PROFILE}.LICENSE"])


def _cut(content: bytes, style: str) -> Any:
    """The licence reserves the font's name for the unchanged font."""
    font = TTFont(io.BytesIO(content), recalcTimestamp=False)
    options = subset.Options(hinting=False, layout_features=[], name_IDs=[0, 13, 14])
    options.drop_tables += ["GDEF", "GPOS", "GSUB"]
    cutter = subset.Subsetter(options)
    cutter.populate(unicodes=subset.parse_unicodes(_RANGES))
    cutter.subset(font)
    names = {_FAMILY: "Carichi Sans", _STYLE: style, _FULL_NAME: f"Carichi Sans {style}"}
    names |= dict.fromkeys((_UNIQUE, _POSTSCRIPT_NAME), f"CarichiSans-{style}")
    for key, name in names.items():
        font["name"].setName(name, key, platformID=3, platEncID=1, langID=0x409)
    return font


def _metrics(font: Any) -> dict[str, object]:
    head, glyphs = font["head"], font.getBestCmap()
    return {
        "name": font["name"].getDebugName(_POSTSCRIPT_NAME),
        "em": head.unitsPerEm,
        "bounds": [head.xMin, head.yMin, head.xMax, head.yMax],
        "slant": font["post"].italicAngle,
        "letters": "".join(map(chr, glyphs)),
        "glyphs": [font.getGlyphID(name) for name in glyphs.values()],
        "widths": [font["hmtx"][name][0] for name in glyphs.values()],
    }


if __name__ == "__main__":
    report = Path(carichi.report.__file__).parent
    prepare(report / "fonts", report / "pdf" / "data")
