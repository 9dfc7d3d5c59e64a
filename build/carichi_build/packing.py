"""Compresses the site's large files with xz. Static servers do not, and gzip leaves more."""

import hashlib
import lzma
import re
import zlib
from dataclasses import dataclass
from enum import Enum

from carichi_build.archives import read_npm
from carichi_build.cache import cached, fingerprint
from carichi_build.downloads import download
from carichi_build.pins import XZ

XZ_SCRIPT = "dist/package/xz-decompress.js"


class Kind(Enum):
    """Settings of LZMA2 for what a file holds."""

    BYTES = (("preset", 6), ("pb", 0))
    # Memory is made of four-byte words. The preset weighs size against the time of each build.
    MEMORY = (("preset", 4), ("lc", 1), ("lp", 2), ("pb", 2), ("dict_size", 2**23))


@dataclass(frozen=True)
class Part:
    content: bytes
    file: bytes

    def describe(self) -> dict[str, str | int]:
        """What the worker checks: the file as it arrives, and its content in the cache."""
        return {
            "size": len(self.file),
            "crc": zlib.crc32(self.file),
            "rawSize": len(self.content),
            "rawSha256": hashlib.sha256(self.content).hexdigest(),
        }


def pack(name: str, content: bytes, kind: Kind = Kind.BYTES) -> Part:
    def compress() -> bytes:
        # The format's own checksum is of the content, five times as long to verify as the file.
        filters = [{"id": lzma.FILTER_LZMA2, **dict(kind.value)}]
        return lzma.compress(content, check=lzma.CHECK_NONE, filters=filters)

    key = fingerprint(content, repr(kind.value))
    return Part(content, cached(f"packed-{name}", key, compress).read_bytes())


def decoder_script() -> bytes:
    """A module with the decoder's WebAssembly. The package's own script runs one file at a time."""
    (encoded,) = re.findall(rb'wasm;base64,([\w+/=]+)"', read_npm(download(XZ))[XZ_SCRIPT])
    return b'export default "%b";\n' % encoded
