"""Compresses the site's large files, since static servers do not.

Zstandard leaves about 5 % more than xz, and a browser unpacks it several times as fast.
"""

import re
from dataclasses import dataclass

from carichi_build.archives import read_npm
from carichi_build.cache import cached, fingerprint
from carichi_build.downloads import download
from carichi_build.parts.node import run_node
from carichi_build.pins import ZSTD

# Python has no Zstandard before 3.14. The level weighs size against the time of each build.
_COMPRESS = b"""
import { readFileSync, writeFileSync } from "node:fs";
import { constants, zstdCompressSync } from "node:zlib";
const params = {
  [constants.ZSTD_c_compressionLevel]: 19,
  [constants.ZSTD_c_windowLog]: 25,
  [constants.ZSTD_c_checksumFlag]: 1,
};
writeFileSync("output", zstdCompressSync(readFileSync("input"), { params }));
"""


@dataclass(frozen=True)
class Part:
    content: bytes
    file: bytes

    def describe(self) -> dict[str, int]:
        """What the worker needs to unpack it."""
        return {"size": len(self.file), "rawSize": len(self.content)}


def pack(name: str, content: bytes) -> Part:
    def compress() -> bytes:
        return run_node({"run.mjs": _COMPRESS, "input": content}, ("output",))["output"]

    key = fingerprint(content, _COMPRESS)
    return Part(content, cached(f"packed-{name}", key, compress).read_bytes())


def decoder_script() -> bytes:
    """A module with the decoder's WebAssembly. The package's own script copies what it unpacks."""
    (encoded,) = re.findall(rb"AGFzbQ[\w+/=]+", read_npm(download(ZSTD))["dist/zstddec.mjs"])
    return b'export default "%b";\n' % encoded
