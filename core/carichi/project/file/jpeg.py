"""A photo as Carichi keeps it: a baseline colour JPEG with nothing in it but the picture."""

import hashlib
import re
import struct

from carichi.errors import InputError
from carichi.i18n import _
from carichi.project.notes import Digest
from carichi.project.report import Image

MAX_PHOTO_KILOBYTES = 600
MAX_PHOTO_BYTES = MAX_PHOTO_KILOBYTES * 1000
LONGEST_SIDE = 1600

_START = b"\xff\xd8"
_PLAIN_HEAD = b"\xff\xe0\x00\x10JFIF\x00\x01\x01\x00\x00\x01\x00\x01\x00\x00"
_FRAME, _SCAN = 0xC0, 0xDA
# Huffman and quantisation tables, and the restart interval.
_TABLES = (0xC4, 0xDB, 0xDD)
# Exif, XMP, colour profiles, makers' notes and comments.
_METADATA = (*range(0xE0, 0xF0), 0xFE)
# Inside a scan, 0xFF is followed by zero or by a restart marker.
_NEXT_MARKER = re.compile(rb"\xff[^\x00\xd0-\xd7\xff]")


def plain_photo(content: bytes) -> Image:
    """Without its metadata, or whatever follows the picture. Raises InputError."""
    try:
        if content.startswith(_START) and len(content) <= MAX_PHOTO_BYTES:
            return _stripped(content)
    except (struct.error, ValueError):
        pass
    refusal = _(
        "A photo must be a baseline colour JPEG of at most {side} px and {limit} kB.",
        side=LONGEST_SIDE,
        limit=MAX_PHOTO_KILOBYTES,
    )
    raise InputError("photo", refusal)


def digest_of(content: bytes) -> Digest:
    return Digest(hashlib.sha256(content).hexdigest()[:32])


def _stripped(content: bytes) -> Image:
    kept, at, width, height = [_START, _PLAIN_HEAD], 2, 0, 0
    while True:
        lead, marker, length = struct.unpack_from(">BBH", content, at)
        if lead != 0xFF or length < 2 or marker not in (_FRAME, _SCAN, *_TABLES, *_METADATA):
            raise ValueError
        if marker == _SCAN:
            break
        if marker == _FRAME:
            bits, height, width, colours = struct.unpack_from(">BHHB", content, at + 4)
            if (bits, colours) != (8, 3):
                raise ValueError
        if marker not in _METADATA:
            kept.append(content[at : at + 2 + length])
        at += 2 + length
    end = _NEXT_MARKER.search(content, at + 2 + length)
    fits = all(0 < side <= LONGEST_SIDE for side in (width, height))
    if not end or end[0] != b"\xff\xd9" or not fits:
        raise ValueError
    return Image("jpeg", b"".join([*kept, content[at : end.end()]]), width, height)
