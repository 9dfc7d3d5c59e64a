"""The tab of notes and photos from the site."""

import io
import math

from carichi.i18n import Text
from carichi.report.document.content import Missing, Shot
from carichi.report.document.report import Chapter, Report
from carichi.report.xlsx.cursor import Book, Look

# In px: the room for a photo, and the height of a row.
_WIDEST, _TALLEST, _ROW = 560, 420, 20


def visit_tab(book: Book, report: Report, chapter: Chapter) -> None:
    tab = book.tab(chapter.kind.name, [110])
    tab.row([chapter.kind.title], Look.TITLE)
    for line in filter(str.strip, report.project.report.note(chapter.kind.key).split("\n")):
        tab.row([line], Look.WRAPPED)
    for part in chapter.parts:
        tab.skip()
        tab.row([part.title or ""], Look.HEADING)
        for block in part.blocks:
            if isinstance(block, Text):
                tab.row([block], Look.WRAPPED)
            elif isinstance(block, Missing):
                tab.row([block.message], Look.NOTICE)
            elif isinstance(block, Shot):
                tab.row([block.caption], Look.CAPTION)
                width, height = block.size
                scale = min(_WIDEST / width, _TALLEST / height)
                options = {"image_data": io.BytesIO(block.jpeg), "x_scale": scale, "y_scale": scale}
                tab.native.insert_image(tab.next_row, 0, f"{block.digest}.jpg", options)
                tab.next_row += math.ceil(height * scale / _ROW) + 1
