"""Pictures for a letterhead."""

import base64
import struct
import zlib

from carichi.project.report import Logo


def png(width, height, padding=0):
    """A black one. `padding` is bytes of comment."""

    def chunk(kind, data):
        return (
            struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))
        )

    return b"".join(
        (
            b"\x89PNG\r\n\x1a\n",
            chunk(b"IHDR", struct.pack(">IIBBBBB", width, height, 8, 0, 0, 0, 0)),
            chunk(b"tEXt", b"Comment\0" + b"x" * padding),
            chunk(b"IDAT", zlib.compress(bytes((width + 1) * height))),
            chunk(b"IEND", b""),
        )
    )


def logo(content, kind="png"):
    return Logo(f"data:image/{kind};base64,{base64.b64encode(content).decode()}")


LOGO = logo(png(8, 2))
