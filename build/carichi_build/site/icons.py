"""The app's mark, three load arrows on a supported beam, as SVG and PNG."""

import struct
import zlib
from itertools import pairwise

ACCENT = "#0b5cad"

_Polygon = tuple[tuple[float, float], ...]


def _arrow(x: float) -> _Polygon:
    left = ((x - 2.5, 26), (x - 2.5, 42), (x - 7.5, 42))
    right = ((x + 7.5, 42), (x + 2.5, 42), (x + 2.5, 26))
    return (*left, (x, 55), *right)


def _support(x: float) -> _Polygon:
    return ((x, 65), (x + 6, 74), (x - 6, 74))


# On a square of side 100, within the circle of radius 40 that launchers never crop.
_BEAM: _Polygon = ((22, 58), (78, 58), (78, 65), (22, 65))
_MARK = (_arrow(32), _arrow(50), _arrow(68), _BEAM, _support(30), _support(70))
_SAMPLES = 4


def svg_icon() -> bytes:
    """Cropped closer than the launcher icons, to stay legible in a tab."""
    path = "".join("M" + " ".join(f"{x:g},{y:g}" for x, y in shape) + "z" for shape in _MARK)
    return (
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="14 14 72 72">'
        f'<rect x="14" y="14" width="72" height="72" rx="14" fill="{ACCENT}"/>'
        f'<path d="{path}" fill="#fff"/></svg>'
    ).encode()


def png_icon(size: int) -> bytes:
    """Each pixel is the number of its samples inside the mark, as an index into a colour ramp."""
    levels = _SAMPLES**2
    palette = bytes(
        round(channel + (255 - channel) * level / levels)
        for level in range(levels + 1)
        for channel in bytes.fromhex(ACCENT[1:])
    )
    rows = b"".join(b"\0" + _coverage(row, size) for row in range(size))
    return b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))
        for kind, data in (
            (b"IHDR", struct.pack(">IIBBBBB", size, size, 8, 3, 0, 0, 0)),
            (b"PLTE", palette),
            (b"IDAT", zlib.compress(rows)),
            (b"IEND", b""),
        )
    )


def _coverage(row: int, size: int) -> bytearray:
    scale = size * _SAMPLES / 100
    pixels = bytearray(size)
    for line in range(row * _SAMPLES, (row + 1) * _SAMPLES):
        y = (line + 0.5) / scale
        crossings = sorted(
            round((x0 + (x1 - x0) * (y - y0) / (y1 - y0)) * scale)
            for shape in _MARK
            for (x0, y0), (x1, y1) in pairwise((*shape, shape[0]))
            if (y0 <= y) != (y1 <= y)
        )
        for start, end in zip(crossings[::2], crossings[1::2], strict=True):
            for sample in range(start, end):
                pixels[sample // _SAMPLES] += 1
    return pixels
