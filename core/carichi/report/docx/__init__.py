"""The report as a Word document, with styles, tables, drawings and equations that can be edited."""

import io
import re
import zipfile
from itertools import count
from typing import Any

from markupsafe import Markup

from carichi.drawing.svg import shortened
from carichi.i18n import Language, _
from carichi.project.report import Image
from carichi.report.document.contents import entries
from carichi.report.document.layout import CONTENTS, printed_chapters
from carichi.report.document.printed import Photograph, Photos
from carichi.report.document.report import KIND, TITLE, Report
from carichi.report.docx.paging import heading_pages
from carichi.report.docx.shapes import shape_group
from carichi.report.docx.tables import TEXT_WIDTH, data_table, grid_table, lines_table
from carichi.report.formats import Making, storable
from carichi.report.templating import templates

_EMU_PER_MM = 36000
# Of a drawing, in pt.
_WIDEST = 240
# In mm.
_LOGO, _PHOTO = (55, 18), (82, 62)
_HEAD_ROOM = 430
_LOCALES = {Language.IT: "it-IT", Language.EN: "en-GB"}
_DOCUMENT = "word/document.xml"
_PAGE_OF = re.compile(r"<!--page of (\S+?)-->")
# Each part of the package is a macro of `package.xml`.
_PARTS = {
    "[Content_Types].xml": "content_types",
    "_rels/.rels": "relationships",
    "docProps/core.xml": "properties",
    "word/_rels/document.xml.rels": "document_relationships",
    "word/settings.xml": "settings",
    "word/numbering.xml": "numbering",
    "word/styles.xml": "styles",
    "word/fontTable.xml": "fonts",
    "word/theme/theme1.xml": "theme",
    "word/header1.xml": "header",
    "word/footer1.xml": "footer",
    "word/footer2.xml": "footer",
    _DOCUMENT: "document",
}
_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'

_TEMPLATES = templates(
    __name__,
    drawn=lambda it, ids: shape_group(it.svg, _WIDEST * (1 + it.is_wide), ids, is_wide=it.is_wide),
    photo_size=lambda photo: _fitted(photo, _PHOTO),
    text_width=TEXT_WIDTH,
    data_table=data_table,
    grid_table=grid_table,
    lines_table=lines_table,
)


def write(report: Report) -> Making:
    elements: Any = _TEMPLATES.get_template("elements.xml").module
    chapters, body, ids = [], [], count(1)
    for chapter in printed_chapters(report):
        chapters.append(chapter)
        for element in chapter.elements:
            body.append(getattr(elements, type(element).__name__.lower())(element, report, ids))
        yield len(chapters) / (len(report.chapters) + 5)
    name, letterhead = report.project.name, report.project.report.letterhead
    logo = letterhead.logo.image() if letterhead.logo else None
    rows = (each for chapter in chapters for each in chapter.elements if isinstance(each, Photos))
    photos = {photo.digest: photo.jpeg for row in rows for photo in row.photos}
    title = report.say(TITLE)
    package = _TEMPLATES.get_template("package.xml").make_module(
        {
            "report": report,
            "locale": _LOCALES[report.language],
            "title": title,
            "kind": report.say(KIND),
            "name": name,
            "letterhead": letterhead,
            "logo": logo,
            "photos": photos,
            "logo_size": _fitted(logo, _LOGO) if logo else None,
            "head_left": shortened(letterhead.name or title, _HEAD_ROOM),
            "head_right": shortened(name, _HEAD_ROOM),
            "page_of": report.say(_("page {number} of {count}", number="#", count="#")).split("#"),
            "contents": report.say(CONTENTS),
            "entries": entries(report, chapters),
            "body": Markup("").join(body),
            "ids": ids,
        }
    )
    parts = {path: storable(str(getattr(package, name)())) for path, name in _PARTS.items()}
    yield 0.85
    pages = heading_pages(parts[_DOCUMENT], parts["word/styles.xml"])
    parts[_DOCUMENT] = _PAGE_OF.sub(lambda found: f"<w:t>{pages[found[1]]}</w:t>", parts[_DOCUMENT])
    yield 0.95
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as archive:

        def add(path: str, content: bytes) -> None:
            # With no date of its own, the same report gives the same bytes.
            archive.writestr(zipfile.ZipInfo(path), content, zipfile.ZIP_DEFLATED, 3)

        for path, text in parts.items():
            add(path, (_DECLARATION + text).encode())
        if logo:
            add(f"word/media/logo.{logo.kind}", logo.content)
        for digest, jpeg in photos.items():
            archive.writestr(zipfile.ZipInfo(f"word/media/{digest}.jpeg"), jpeg)
    return output.getvalue()


def _fitted(image: Image | Photograph, room: tuple[int, int]) -> tuple[int, int]:
    scale = _EMU_PER_MM * min(room[0] / image.width, room[1] / image.height)
    return round(image.width * scale), round(image.height * scale)
