"""What the user says of the report: its title block, its chapters and the notes in them."""

import base64
import binascii
import re
import struct
from dataclasses import dataclass, field

from carichi.errors import InputError
from carichi.i18n import _
from carichi.options import Option
from carichi.project.lists import up_to

MAX_PROSE = 5000
MAX_LOGO_KILOBYTES = 100

_DATA_URL = re.compile(r"data:image/(png|jpeg);base64,([A-Za-z0-9+/=]+)")
_UNPRINTABLE = re.compile("[\x00-\x09\x0b-\x1f\x7f\ud800-\udfff\ufffe\uffff]")
_LONGEST_SIDE = 10000
# The markers of a JPEG that give its size: baseline, extended and progressive.
_JPEG_FRAMES = (0xC0, 0xC1, 0xC2)


class Prose(str):
    """Text that may run to several lines."""

    @classmethod
    def of(cls, text: str) -> "Prose":
        """What a file can hold of it."""
        return cls(_UNPRINTABLE.sub(" ", re.sub("\r\n?", "\n", text))[:MAX_PROSE])


@dataclass(frozen=True)
class Image:
    """`kind` is `png` or `jpeg`. Sizes are in px."""

    kind: str
    content: bytes
    width: int
    height: int


class Logo(str):
    """A PNG or a JPEG, as a data URL."""

    def image(self) -> Image:
        """Raises InputError for anything else, or for one that is too large."""
        refusal = InputError(
            "logo",
            _("The logo must be a PNG or a JPEG of at most {limit} kB.", limit=MAX_LOGO_KILOBYTES),
        )
        found = _DATA_URL.fullmatch(self)
        if not found:
            raise refusal
        try:
            content = base64.b64decode(found[2], validate=True)
            width, height = (_png_size if found[1] == "png" else jpeg_size)(content)
        except (binascii.Error, struct.error):
            raise refusal from None
        fits = all(0 < side <= _LONGEST_SIDE for side in (width, height))
        if not fits or len(content) > MAX_LOGO_KILOBYTES * 1000:
            raise refusal
        return Image(found[1], content, width, height)


def _png_size(content: bytes) -> tuple[int, int]:
    signature, _length, chunk, width, height = struct.unpack_from(">8sI4sII", content)
    return (width, height) if (signature, chunk) == (b"\x89PNG\r\n\x1a\n", b"IHDR") else (0, 0)


def jpeg_size(content: bytes) -> tuple[int, int]:
    at = 2
    while content.startswith(b"\xff\xd8") and content[at : at + 1] == b"\xff":
        marker, length, _bits, height, width = struct.unpack_from(">BHBHH", content, at + 1)
        if marker in _JPEG_FRAMES:
            return width, height
        at += 2 + length
    return 0, 0


@dataclass(frozen=True)
class Letterhead:
    """The firm, as it heads the title page."""

    name: str = ""
    address: str = ""
    contacts: str = ""
    logo: Logo | None = None


class Depth(Option):
    FULL = "full", _("With appendix")
    SUMMARY = "summary", _("Report alone")


class ReportLanguage(Option):
    IT = "it", "Italiano"
    EN = "en", "English"


class ReportUnit(Option):
    """The codes' formulas are in kN, so daN are given beside them."""

    KN = "kN"
    DAN = "daN", _("kN and daN")


@dataclass(frozen=True)
class Note:
    """The user's own paragraphs, in the chapter with that key."""

    chapter: str
    text: Prose


@dataclass(frozen=True)
class ReportChoices:
    """With no `date` a report bears the day on which it is made; with no `language`, it has that
    of the page or the command. `omitted` are the keys of the chapters and sections left out.
    """

    job: str = ""
    client: str = ""
    address: str = ""
    author: str = ""
    date: str = ""
    revision: str = ""
    letterhead: Letterhead = field(default_factory=Letterhead)
    depth: Depth = Depth.SUMMARY
    language: ReportLanguage | None = None
    unit: ReportUnit = ReportUnit.KN
    omitted: tuple[str, ...] = up_to(40)
    notes: tuple[Note, ...] = up_to(40)

    def note(self, chapter: str) -> str:
        return next((note.text for note in self.notes if note.chapter == chapter), "")
