"""A JPEG or a PNG as a PDF holds it. Neither is decoded, which would take seconds in a browser."""

import struct
import zlib
from collections import defaultdict
from dataclasses import dataclass

from carichi.project.report import Image

_SPACES = {1: "/DeviceGray", 3: "/DeviceRGB"}
_JPEG_FRAMES = (0xC0, 0xC1, 0xC2)
# The channels of a PNG, by its type of colour.
_CHANNELS = {0: 1, 2: 3, 3: 1, 4: 2, 6: 4}
_INDEXED = 3


@dataclass(frozen=True, eq=False)
class Raster:
    """`entries` go into its dictionary. The `mask` says how opaque each pixel is."""

    entries: dict[str, object]
    content: bytes
    mask: "Raster | None" = None


def raster(image: Image) -> Raster | None:
    """None for a damaged picture, a JPEG in CMYK or an interlaced PNG."""
    try:
        return _jpeg(image) if image.kind == "jpeg" else _png(image)
    except (KeyError, ValueError, struct.error, zlib.error):
        return None


def _entries(image: Image, space: str, bits: int) -> dict[str, object]:
    size = {"Width": image.width, "Height": image.height, "BitsPerComponent": bits}
    return {"Type": "/XObject", "Subtype": "/Image", "ColorSpace": space, **size}


def _jpeg(image: Image) -> Raster:
    at = 2
    while True:
        marker, length, bits, channels = struct.unpack_from(">xBHB4xB", image.content, at)
        if marker in _JPEG_FRAMES:
            entries = _entries(image, _SPACES[channels], bits)
            return Raster(entries | {"Filter": "/DCTDecode"}, image.content)
        at += 2 + length


def _png(image: Image) -> Raster | None:
    chunks = _chunks(image.content)
    bits, kind, is_interlaced = struct.unpack(">8xBB2xB", chunks[b"IHDR"])
    channels = _CHANNELS[kind]
    stride = 1 + (image.width * channels * bits + 7) // 8
    rows = zlib.decompressobj().decompress(chunks[b"IDAT"], stride * image.height)
    if is_interlaced or len(rows) < stride * image.height or bits not in (1, 2, 4, 8, 16):
        return None

    def layer(content: bytes, colours: int, space: str, mask: Raster | None = None) -> Raster:
        rule = f"/Predictor 15/Colors {colours}/BitsPerComponent {bits}/Columns {image.width}"
        packing = {"Filter": "/FlateDecode", "DecodeParms": f"<<{rule}>>"}
        return Raster(_entries(image, space, bits) | packing, zlib.compress(content), mask)

    if kind == _INDEXED:
        palette = _on_white(chunks[b"PLTE"], chunks[b"tRNS"])
        return layer(rows, 1, f"[/Indexed/DeviceRGB {len(palette) // 3 - 1}<{palette.hex()}>]")
    if channels in _SPACES:
        plain = layer(rows, channels, _SPACES[channels])
        if clear := chunks[b"tRNS"]:
            levels = struct.unpack(f">{channels}H", clear)
            plain.entries["Mask"] = f"[{' '.join(f'{level} {level}' for level in levels)}]"
        return plain
    size = bits // 8
    pixel, colour = channels * size, (channels - 1) * size
    mask = layer(_picked(rows, stride, pixel, range(colour, pixel)), 1, _SPACES[1])
    colours = _picked(rows, stride, pixel, range(colour))
    return layer(colours, channels - 1, _SPACES[channels - 1], mask)


def _chunks(content: bytes) -> dict[bytes, bytes]:
    chunks: dict[bytes, bytes] = defaultdict(bytes)
    at = 8
    while at < len(content) and b"IEND" not in chunks:
        length, name = struct.unpack_from(">I4s", content, at)
        chunks[name] += content[at + 8 : at + 8 + length]
        at += 12 + length
    return chunks


def _on_white(palette: bytes, opacities: bytes) -> bytes:
    if not palette:
        raise ValueError("no palette")
    opacities = opacities.ljust(len(palette), b"\xff")
    return bytes(255 - (255 - part) * opacities[at // 3] // 255 for at, part in enumerate(palette))


def _picked(rows: bytes, stride: int, pixel: int, wanted: range) -> bytes:
    """Some bytes of each pixel. A row's filter treats each byte apart, so it still holds."""
    picked = bytearray()
    for start in range(0, len(rows), stride):
        line = bytearray((stride - 1) // pixel * len(wanted))
        for place, byte in enumerate(wanted):
            line[place :: len(wanted)] = rows[start + 1 + byte : start + stride : pixel]
        picked += rows[start : start + 1] + line
    return bytes(picked)
