"""What stands on the pages, worded and numbered. HTML and Word set the same elements."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum

from carichi.trace import Result, Step
from carichi.trace.units import ForceUnit


class Voice(StrEnum):
    """Each is a style of paragraph."""

    BODY = "body"
    MINOR_HEADING = "minor"
    BULLET = "bullet"
    REMARK = "remark"
    NOTICE = "notice"
    WARNING = "warning"
    SIGNATURE = "signature"


@dataclass(frozen=True)
class Heading:
    number: str
    title: str
    starts_page: bool = False

    @property
    def level(self) -> int:
        return self.number.count(".") + 1

    @property
    def anchor(self) -> str:
        return "_Toc_" + self.number.replace(".", "_")


@dataclass(frozen=True)
class Paragraph:
    """`lead` opens it in bold. One that `introduces` what follows stays on the page of that."""

    text: str
    voice: Voice = Voice.BODY
    lead: str = ""
    introduces: bool = False


@dataclass(frozen=True)
class Cell:
    """A `symbol` stands before the text, a `unit` after it; `beside` is the same in other units."""

    text: str = ""
    symbol: str = ""
    unit: str = ""
    beside: str = ""
    is_number: bool = False


@dataclass(frozen=True)
class Line:
    """A result, known in other formats by its `key`, if it has one."""

    key: str
    result: Result
    label: str
    value: Cell
    remarks: str
    clause: str
    status: str

    @property
    def step(self) -> Step | None:
        """If it can be written as an equation."""
        result = self.result
        return result if isinstance(result, Step) and result.quantity.symbol else None


@dataclass(frozen=True)
class Lines:
    """Answers give their values alone; the others, their equations."""

    lines: Sequence[Line]
    beside: ForceUnit
    are_answers: bool = False


@dataclass(frozen=True)
class Caption:
    word: str
    number: int
    title: str


@dataclass(frozen=True)
class Grid:
    caption: Caption
    heads: Sequence[Cell]
    rows: Sequence[Sequence[Cell]]

    @property
    def numeric(self) -> list[bool]:
        """For each column. The first names the rows."""
        columns = list(zip(*self.rows, strict=True))
        return [False, *(any(cell.is_number for cell in column) for column in columns[1:])]

    @property
    def is_short(self) -> bool:
        """Whether it is better kept on one page."""
        return len(self.rows) <= 14

    @property
    def is_dense(self) -> bool:
        return len(self.heads) > 8 or len(self.rows) > 40


@dataclass(frozen=True)
class Picture:
    caption: Caption
    svg: str
    is_wide: bool = False


@dataclass(frozen=True)
class Pictures:
    """One, or two side by side."""

    pictures: Sequence[Picture]


@dataclass(frozen=True)
class Photograph:
    """`jpeg` is baseline, in three colours and upright; its sizes are in px.

    In the page's preview it is empty, and the page finds the picture by its `digest`.
    """

    caption: Caption
    digest: str
    jpeg: bytes
    width: int
    height: int


@dataclass(frozen=True)
class Photos:
    """One, or two side by side."""

    photos: Sequence[Photograph]


@dataclass(frozen=True)
class Data:
    """Short rows of a label with its clause, and a value: in two halves, or beside a picture."""

    lines: Sequence[Line]
    picture: Picture | None = None

    @property
    def halves(self) -> list[Sequence[Line]]:
        """One, if the picture has the other."""
        middle = (len(self.lines) + 1) // 2
        return [self.lines] if self.picture else [self.lines[:middle], self.lines[middle:]]


Element = Photos | Heading | Paragraph | Lines | Data | Grid | Pictures


@dataclass(frozen=True)
class PrintedChapter:
    """`remark` follows its title in the contents."""

    key: str
    elements: Sequence[Element]
    remark: str = ""

    @property
    def headings(self) -> list[Heading]:
        return [element for element in self.elements if isinstance(element, Heading)]
