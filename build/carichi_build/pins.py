"""The third-party packages that run in the browser, each pinned to one file."""

from dataclasses import dataclass
from enum import Enum, auto

# The Python inside the pinned Pyodide.
PYTHON_VERSION = "3.14"


class Registry(Enum):
    NPM = auto()
    PYPI = auto()


@dataclass(frozen=True, slots=True)
class Pin:
    registry: Registry
    name: str
    version: str
    sha256: str

    def __str__(self) -> str:
        return f"{self.name} {self.version}"


PYODIDE = Pin(
    Registry.NPM,
    "pyodide",
    "314.0.8",
    "9a52704e0ae5b07aaacb8e4fed9f1658e8024694a078695ea45ac79dee4cefcb",
)
ZSTD = Pin(
    Registry.NPM,
    "zstddec",
    "0.3.4",
    "dd71c2fe89a595d47cab9e9ee89829aed07e5cec7b4b1be4202a4e97f5ef4fd3",
)
MORPHDOM = Pin(
    Registry.NPM,
    "morphdom",
    "2.7.8",
    "06bfcd3edc6dcb0fcaa4e6f2aab28656830fd29816bfc96553c6d221bfab4bf3",
)
CLIENT_ZIP = Pin(
    Registry.NPM,
    "client-zip",
    "2.5.1",
    "139172ad8dedb7eb54f6769c8dfe0561402588967273c32c05a72e3f413a30af",
)
UNZIPIT = Pin(
    Registry.NPM,
    "unzipit",
    "2.1.1",
    "4b9da3040d79dc877b91df4fdb445f5bc0a964484c1f41f6ed2c88eb467d10a2",
)
# The last line of releases that is JavaScript alone. It runs in the builder, and is not shipped.
ROLLUP = Pin(
    Registry.NPM,
    "@rollup/browser",
    "3.30.0",
    "141512366a617a85c04a92bc5422580effb2a01bd19ec53bf63b9dbaa0203037",
)
INTER = Pin(
    Registry.NPM,
    "@fontsource-variable/inter",
    "5.3.2",
    "3f4591ec7f7cf1763ce7afb6dc8c4c351ae7c942f18ec344491acb231b27a409",
)
MATH_FONT = Pin(
    Registry.NPM,
    "@fontsource/noto-sans-math",
    "5.3.0",
    "8f6894fffd5863699e279c669d6eae9d3a1218cc9e20aed84efb64a98aee03d8",
)
BOKEH = Pin(
    Registry.PYPI,
    "bokeh",
    "3.10.2",
    "511f0c3ecbd396012b65b677826c92ccfa4e951a25484da068fed46b1183b154",
)

WHEELS = (
    BOKEH,
    Pin(
        Registry.PYPI,
        "attrs",
        "26.1.0",
        "c647aa4a12dfbad9333ca4e71fe62ddc36f4e63b2d260a37a8b83d2f043ac309",
    ),
    Pin(
        Registry.PYPI,
        "cattrs",
        "26.2.1",
        "a12aaa3453dc8f633a815293179f08b7421ed18d2575c459c3c736f840beac24",
    ),
    Pin(
        Registry.PYPI,
        "et_xmlfile",
        "2.0.0",
        "7a91720bc756843502c3b7504c77b8fe44217c85c537d85037f0f536151b2caa",
    ),
    Pin(
        Registry.PYPI,
        "jinja2",
        "3.1.6",
        "85ece4451f492d0c13c5dd7c13a64681a86afae63a5f347908daf103ce6d2f67",
    ),
    Pin(
        Registry.PYPI,
        "markupsafe",
        "3.0.4",
        "a8e9f292fcda89b324f2f5c91d13f1424a153e40fc2756f38ee23b15835ff300",
    ),
    Pin(
        Registry.PYPI,
        "openpyxl",
        "3.1.5",
        "5282c12b107bffeef825f4617dc029afaf41d0ea60823bbb665ef3079dc79de2",
    ),
    Pin(
        Registry.PYPI,
        "packaging",
        "26.4",
        "81383611a09c1bc0b08b76e0fd5829d7c6824c65b27a6aee339da133f4233ea2",
    ),
    Pin(
        Registry.PYPI,
        "panel",
        "1.11.2",
        "70f85d87a99927beab7a844947462ce02dbe641cc0eafaced68e506e56b42bf5",
    ),
    Pin(
        Registry.PYPI,
        "param",
        "2.5.0",
        "c7506c2dddb1490f27be217443d5ddc0e22d2c0636985abae70c457840b7049c",
    ),
    Pin(
        Registry.PYPI,
        "polib",
        "1.2.0",
        "1c77ee1b81feb31df9bca258cbc58db1bbb32d10214b173882452c73af06d62d",
    ),
    Pin(
        Registry.PYPI,
        "pydyf",
        "0.13.0",
        "85b28a3af8c35e6fe1415f2b3f1d6851cb3b52f53592c2cda4db9a00a8979677",
    ),
    Pin(
        Registry.PYPI,
        "pyviz_comms",
        "3.0.6",
        "4eba6238cd4a7f4add2d11879ce55411785b7d38a7c5dba42c7a0826ca53e6c2",
    ),
    Pin(
        Registry.PYPI,
        "typing_extensions",
        "4.16.0",
        "481caa481374e813c1b176ada14e97f1f67a4539ce9cfeb3f350d78d6370c2e8",
    ),
    Pin(
        Registry.PYPI,
        "xlrd",
        "2.0.2",
        "ea762c3d29f4cca48d82df517b6d89fbce4db3107f9d78713e48cd321d5c9aa9",
    ),
    Pin(
        Registry.PYPI,
        "xlsxwriter",
        "3.3.6",
        "685797489e0a88470efa96c433ff463e0991edd136ca85f99811f549947efe0b",
    ),
)

PINS = (PYODIDE, ZSTD, MORPHDOM, CLIENT_ZIP, UNZIPIT, INTER, MATH_FONT, *WHEELS)
