"""The pages as a PDF/A-2b file (ISO 19005-2). With no date, a report gives the same bytes."""

import io
from collections.abc import Iterable, Iterator, Sequence
from html import escape
from importlib.resources import files

import pydyf

from carichi.report.document.printed import Heading
from carichi.report.document.report import TITLE, Report
from carichi.report.fonts import Face, printable
from carichi.report.pdf.boxes import Bitmap, Ink, Link, PageOf, Placed, Words, rgb
from carichi.report.pdf.embedding import Codes, Objects
from carichi.report.pdf.images import Raster
from carichi.report.pdf.pages import PAPER, Page
from carichi.version import __version__

_PRINTED = 4
_METADATA = """<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>
<x:xmpmeta xmlns:x="adobe:ns:meta/">
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description rdf:about="" xmlns:pdfaid="http://www.aiim.org/pdfa/ns/id/"
 xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:pdf="http://ns.adobe.com/pdf/1.3/">
<pdfaid:part>2</pdfaid:part><pdfaid:conformance>B</pdfaid:conformance>
<dc:title><rdf:Alt><rdf:li xml:lang="x-default">{Title}</rdf:li></rdf:Alt></dc:title>
<dc:description><rdf:Alt><rdf:li xml:lang="x-default">{Subject}</rdf:li></rdf:Alt></dc:description>
{creator}<pdf:Producer>{Producer}</pdf:Producer>
</rdf:Description>
</rdf:RDF>
</x:xmpmeta>
<?xpacket end="w"?>"""
_CREATOR = "<dc:creator><rdf:Seq><rdf:li>{Author}</rdf:li></rdf:Seq></dc:creator>"


class File:
    def __init__(self, pages: Sequence[Page]) -> None:
        self._objects = objects = Objects()
        self._codes = {face: Codes(face) for face in Face}
        self._images: dict[str, str] = {}
        self._resources = pydyf.Dictionary()
        shared = {
            "Type": "/Page",
            "Parent": objects.pdf.pages.reference,
            "MediaBox": "[0 0 {:.2f} {:.2f}]".format(*PAPER),
            "Resources": objects.add(self._resources),
        }
        self._sheets = [pydyf.Dictionary(shared) for _page in pages]
        self._headings: list[Heading] = []
        self._numbers: dict[str, str] = {}
        self._places: dict[str, str] = {}
        for number, (page, sheet) in enumerate(zip(pages, self._sheets, strict=True), 1):
            objects.pdf.add_page(sheet)
            for heading, y in page.headings:
                self._headings.append(heading)
                self._numbers[heading.anchor] = str(number)
                top = PAPER[1] - y + 8
                self._places[heading.anchor] = f"[{sheet.number} 0 R /XYZ null {top:.2f} null]"

    def paint(self, number: int, marks: Sequence[Placed]) -> None:
        sheet = self._sheets[number - 1]
        sheet["Contents"] = self._objects.packed("\n".join(self._operators(marks)).encode())
        links = [self._link(x, y, mark) for x, y, mark in marks if isinstance(mark, Link)]
        if links:
            sheet["Annots"] = pydyf.Array(links)

    def close(self, report: Report) -> bytes:
        objects, pdf = self._objects, self._objects.pdf
        fonts = {face: codes.embed(objects) for face, codes in self._codes.items()}
        self._resources.update(Font=pydyf.Dictionary(fonts), XObject=pydyf.Dictionary(self._images))
        facts = _facts(report)
        pdf.info.update({key: _text(value) for key, value in facts.items()})
        escaped = {key: escape(value) for key, value in facts.items()}
        creator = _CREATOR.format(**escaped) if "Author" in facts else ""
        metadata = _METADATA.format(creator=creator, **escaped).encode()
        profile = (files("carichi.report.pdf") / "data" / "srgb.icc").read_bytes()
        intent = objects.dictionary(
            Type="/OutputIntent",
            S="/GTS_PDFA1",
            OutputConditionIdentifier="(sRGB IEC61966-2.1)",
            DestOutputProfile=objects.packed(profile, N=3),
        )
        outlines = pydyf.Dictionary({"Type": "/Outlines"})
        pdf.catalog.update(
            Metadata=objects.stream(metadata, {"Type": "/Metadata", "Subtype": "/XML"}),
            OutputIntents=f"[{intent}]",
            Outlines=objects.add(outlines),
            PageMode="/UseOutlines",
            Lang=f"({report.language})",
            ViewerPreferences="<</DisplayDocTitle true>>",
        )
        self._bookmark(outlines, self._headings)
        pdf.write(output := io.BytesIO(), identifier=True)
        return output.getvalue()

    def _operators(self, marks: Iterable[Placed]) -> Iterator[str]:
        style = None
        for x, down, mark in _joined(marks):
            y = PAPER[1] - down
            if isinstance(mark, PageOf):
                number = self._numbers[mark.anchor]
                mark = Words(number, mark.style, mark.style.width(number))
                x -= mark.width
            if isinstance(mark, Words):
                if mark.style != style:
                    style = mark.style
                    paint = f"0 Tr {rgb(style.colour)} rg" if style.colour else "3 Tr"
                    yield f"/{style.face} {style.size} Tf {paint}"
                turn = "0 1 -1 0" if mark.is_upright else "1 0 0 1"
                codes = mark.text.translate(self._codes[mark.style.face])
                yield f"BT {turn} {x:.2f} {y:.2f} Tm <{codes}> Tj ET"
            elif isinstance(mark, Ink):
                yield f"q 1 0 0 -1 {x:.2f} {y:.2f} cm {mark.operators} Q"
            elif isinstance(mark, Bitmap):
                name = f"image{len(self._images)}"
                self._images[name] = self._image(mark.raster)
                size = f"{mark.width:.2f} 0 0 {mark.height:.2f}"
                yield f"q {size} {x:.2f} {y - mark.height:.2f} cm /{name} Do Q"

    def _image(self, raster: Raster) -> str:
        mask = {"SMask": self._image(raster.mask)} if raster.mask else {}
        return self._objects.stream(raster.content, raster.entries | mask)

    def _link(self, x: float, down: float, link: Link) -> str:
        top = PAPER[1] - down
        return self._objects.dictionary(
            Type="/Annot",
            Subtype="/Link",
            Rect=f"[{x:.2f} {top - link.height:.2f} {x + link.width:.2f} {top:.2f}]",
            Border="[0 0 0]",
            F=_PRINTED,
            Dest=self._places[link.anchor],
        )

    def _bookmark(self, parent: pydyf.Dictionary, headings: Sequence[Heading]) -> None:
        """All are shown open."""
        if not headings:
            return
        starts = [at for at, each in enumerate(headings) if each.level <= headings[0].level]
        previous = None
        for start, end in zip(starts, [*starts[1:], len(headings)], strict=True):
            heading = headings[start]
            title = _text(f"{heading.number} {heading.title}".strip())
            item = pydyf.Dictionary({"Title": title, "Dest": self._places[heading.anchor]})
            item["Parent"], parent["Last"] = parent.reference, self._objects.add(item)
            if previous is None:
                parent["First"] = item.reference
            else:
                item["Prev"], previous["Next"] = previous.reference, item.reference
            self._bookmark(item, headings[start + 1 : end])
            previous = item
        parent["Count"] = len(headings)


def _joined(marks: Iterable[Placed]) -> list[Placed]:
    """Words that follow one another in one style become one run of text."""
    joined: list[Placed] = []
    for placed in marks:
        x, y, mark = placed
        if joined and isinstance(mark, Words) and not mark.is_upright:
            start, down, last = joined[-1]
            if (
                isinstance(last, Words)
                and abs(start + last.width - x) + abs(down - y) < 0.01
                and (last.style, last.is_upright) == (mark.style, False)
            ):
                run = Words(last.text + mark.text, mark.style, last.width + mark.width)
                joined[-1] = (start, y, run)
                continue
        joined.append(placed)
    return joined


def _facts(report: Report) -> dict[str, str]:
    facts = {
        "Title": " – ".join(filter(None, (report.say(TITLE), report.project.name.strip()))),
        "Subject": report.stamp,
        "Author": report.project.report.author,
        "Producer": f"Carichi {__version__}",
    }
    return {key: text for key, value in facts.items() if (text := printable(value).strip())}


def _text(text: str) -> str:
    return f"<feff{printable(text).encode('utf-16-be').hex()}>"
