"""The fonts in a PDF, and the streams that hold them and all else."""

import struct
import zlib
from collections.abc import Mapping
from typing import Any

import pydyf

from carichi.report.fonts import BOX, Face, data, font

# Codes have two bytes. Far short of that, further characters all become the box.
_MOST_CODES = 8000
# A block of a character map may have no more.
_BLOCK = 100
_SYMBOLIC, _ITALIC = 4, 64
_IDENTITY = "<</Registry(Adobe)/Ordering({})/Supplement 0>>"


class Objects:
    """Each method adds an object to the file, and gives its reference."""

    def __init__(self) -> None:
        self.pdf: Any = pydyf.PDF()

    def add(self, item: Any) -> str:
        self.pdf.add_object(item)
        return f"{item.number} 0 R"

    def dictionary(self, **entries: object) -> str:
        return self.add(pydyf.Dictionary(entries))

    def stream(self, content: bytes, entries: Mapping[str, object]) -> str:
        return self.add(pydyf.Stream([content], dict(entries)))

    def packed(self, content: bytes, **entries: object) -> str:
        return self.stream(zlib.compress(content), {"Filter": "/FlateDecode", **entries})


class Codes(dict[int, str]):
    """A table for `str.translate`, which gives each character of one face a code when first used.

    One that the font lacks has a code too, so that it can still be searched for and copied.
    """

    def __init__(self, face: Face) -> None:
        self._face, self._letters = face, [BOX]
        self[ord(BOX)] = "0001"

    def __missing__(self, point: int) -> str:
        if len(self._letters) >= _MOST_CODES:
            return self[ord(BOX)]
        self._letters.append(chr(point))
        return self.setdefault(point, f"{len(self._letters):04x}")

    def embed(self, objects: Objects) -> str:
        own = font(self._face)
        packing = {"Filter": "/FlateDecode", "Length1": own.length}
        descriptor = objects.dictionary(
            Type="/FontDescriptor",
            FontName=f"/{own.name}",
            Flags=_SYMBOLIC + _ITALIC * bool(own.slant),
            FontBBox=pydyf.Array(round(1000 * edge) for edge in own.bounds),
            ItalicAngle=own.slant,
            Ascent=750,
            Descent=-250,
            CapHeight=644,
            StemV=80,
            FontFile2=objects.stream(data(f"{self._face}.ttf.z"), packing),
        )
        glyphs = [0, *(own.glyphs[own.shown(letter)] for letter in self._letters)]
        widths = " ".join(f"{1000 * own.width(letter):.2f}" for letter in self._letters)
        descendant = objects.dictionary(
            Type="/Font",
            Subtype="/CIDFontType2",
            BaseFont=f"/{own.name}",
            CIDSystemInfo=_IDENTITY.format("Identity"),
            FontDescriptor=descriptor,
            W=f"[1 [{widths}]]",
            CIDToGIDMap=objects.packed(struct.pack(f">{len(glyphs)}H", *glyphs)),
        )
        return objects.dictionary(
            Type="/Font",
            Subtype="/Type0",
            BaseFont=f"/{own.name}",
            Encoding="/Identity-H",
            DescendantFonts=f"[{descendant}]",
            ToUnicode=objects.packed(self._to_unicode().encode()),
        )

    def _to_unicode(self) -> str:
        """A search for a number with its unit must find it, so a hard space reads as a space."""
        letters = (letter.replace("\u00a0", " ").encode("utf-16-be") for letter in self._letters)
        pairs = [f"<{code:04x}> <{letter.hex()}>" for code, letter in enumerate(letters, 1)]
        blocks = [pairs[start : start + _BLOCK] for start in range(0, len(pairs), _BLOCK)]
        return "\n".join(
            (
                "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
                f"/CIDSystemInfo {_IDENTITY.format('UCS')} def",
                "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
                "1 begincodespacerange\n<0000> <ffff>\nendcodespacerange",
                *("\n".join((f"{len(each)} beginbfchar", *each, "endbfchar")) for each in blocks),
                "endcmap CMapName currentdict /CMap defineresource pop end end",
            )
        )
