"""What a chapter is made of. It knows nothing of languages or formats."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass

from carichi.editions.edition import Edition
from carichi.i18n import Text
from carichi.loads.matrix import Matrix
from carichi.project.model import Project
from carichi.project.report import jpeg_size
from carichi.trace import Result
from carichi.trace.exhibits import Chart, Drawing, Exhibit, Table


@dataclass(frozen=True)
class Answers:
    """The figures that the reader came for."""

    results: Sequence[Result]


@dataclass(frozen=True)
class Facts:
    """Results with their formulas, which the relazione keeps too."""

    results: Sequence[Result]


@dataclass(frozen=True)
class Working:
    """The steps of a calculation, for the appendix.

    Those that are `known` from earlier in the chapter are not printed again.
    """

    results: Sequence[Result]
    title: Text | None = None
    known: Sequence[Result] = ()


@dataclass(frozen=True)
class Governing:
    """For the relazione: the inputs that are `given`, beside the `drawing`; then the formula of
    each of the `results`, after those of the steps under it that are printed nowhere else.
    Whatever is `noted` has a line of its own, with its note.
    """

    results: Sequence[Result]
    given: Sequence[Result] = ()
    drawing: Drawing | Chart | None = None
    noted: Sequence[Result] = ()


@dataclass(frozen=True)
class Bullets:
    items: Sequence[Text | str]


@dataclass(frozen=True)
class Missing:
    """Why something could not be worked out at all. A blank result says so by itself."""

    message: Text


@dataclass(frozen=True)
class Caution:
    """A warning that no result carries, or that must be read in its place.

    Unless it `is_shown` there, it is only listed with the others.
    """

    message: Text
    is_shown: bool = True


@dataclass(frozen=True)
class Shot:
    """A photo. `jpeg` is empty in the page's preview, which finds the picture by its `digest`."""

    caption: Text
    digest: str
    jpeg: bytes = b""

    @property
    def size(self) -> tuple[int, int]:
        """In px. Zero in the preview."""
        return jpeg_size(self.jpeg)


@dataclass(frozen=True)
class Annex:
    """Too much for paper, and worked out only for the file that holds it: so many `parts` for
    JSON, and `tables` for the workbook, a tab each. Both list all its `warnings`.
    """

    parts: "Callable[[], Iterable[Part]]"
    tables: Callable[[], Iterable[Table]]
    size: int
    warnings: Sequence[Text]


_Traced = Answers | Facts | Working | Governing
Block = Text | _Traced | Bullets | Missing | Caution | Matrix | Exhibit | Annex | Shot
"""A text is a paragraph."""


@dataclass(frozen=True)
class Part:
    """`key` begins the keys of its results. With no `title` it continues what stands before it.

    The `blocks` are the whole record, which JSON, the workbook and the review read. One that
    `is_digest` repeats results that have their keys in an annex.

    The rest is for paper. The relazione prints the `brief`, by default the blocks without their
    working; the appendix prints the other blocks, or else the `appendix`. The `headlines` go on
    the page of results. `section` is the key by which the user can leave the part out.
    """

    key: str
    title: Text | None
    blocks: Sequence[Block]
    is_digest: bool = False
    brief: Sequence[Block] | None = None
    appendix: Sequence[Block] | None = None
    headlines: Sequence[Result | Table] = ()
    section: str = ""

    def in_brief(self) -> Sequence[Block]:
        if self.brief is not None:
            return self.brief
        return [
            Governing(block.results) if isinstance(block, Answers) else block
            for block in self.blocks
            if not isinstance(block, Working)
        ]

    def in_appendix(self) -> Sequence[Block]:
        if self.appendix is not None:
            return self.appendix
        brief = self.in_brief()
        drawn = [block.drawing for block in brief if isinstance(block, Governing)]
        return [block for block in self.blocks if block not in (*brief, *drawn)]

    def results(self) -> Iterator[Result]:
        """Those in its tables too, so some come twice."""
        for block in self.blocks:
            if isinstance(block, Answers | Facts | Working):
                yield from block.results
            elif isinstance(block, Table):
                yield from (cell for row in block.rows for cell in row if isinstance(cell, Result))

    def needs(self) -> list[Text]:
        said = (block.message for block in self.blocks if isinstance(block, Missing))
        blank = (result.error.message for result in self.results() if result.error)
        return list(dict.fromkeys((*said, *blank)))

    def warnings(self) -> list[Text]:
        said = (block.message for block in self.blocks if isinstance(block, Caution))
        carried = (text for result in self.results() for text in result.warnings)
        return list(dict.fromkeys((*said, *carried)))


@dataclass(frozen=True)
class Section:
    """Parts of a chapter that the user can leave off the paper. `key` begins with the chapter's."""

    key: str
    name: Text
    applies: Callable[[Project], bool] = lambda _project: True


@dataclass(frozen=True)
class ChapterKind:
    """A project to which it `applies` gets the chapter.

    `write` never raises for bad input, and gives None where long work can pause.
    `name` is short, for a tab of the workbook; `curves` names the tab of its charts. The doubts
    of the chapters that it `rests_on`, or in some projects `may_rest_on`, are listed at the end
    even if those are left out. One that `spans_editions` does without the open edition's own unit
    of force.
    """

    key: str
    name: Text
    title: Text
    write: Callable[[Edition, Project], Iterable[Part | None]]
    applies: Callable[[Project], bool] = lambda _project: True
    rests_on: tuple[str, ...] = ()
    curves: Text | None = None
    spans_editions: bool = False
    sections: tuple[Section, ...] = ()
    may_rest_on: Callable[[Project], tuple[str, ...]] = lambda _project: ()
