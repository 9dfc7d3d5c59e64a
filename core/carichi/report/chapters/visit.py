"""What was noted and photographed on site."""

from collections.abc import Iterator
from dataclasses import replace

from carichi.editions.edition import Edition
from carichi.i18n import _, verbatim
from carichi.project.model import Project
from carichi.project.notes import Album, Spot
from carichi.report.document.content import Block, ChapterKind, Missing, Part, Shot
from carichi.structure.noted import subjects


def _write(edition: Edition, project: Project) -> Iterator[Part]:
    titled = zip(project.site_notes, subjects(edition, project), strict=True)
    notes = [(note, subject.title) for note, subject in titled if not note.is_empty]
    notes.sort(key=lambda each: list(Spot).index(each[0].on))
    for number, (note, title) in enumerate(notes, 1):
        lines = [verbatim(line) for line in note.text.split("\n") if line.strip()]
        shots = [Shot(verbatim(x.caption.strip() or title), x.digest) for x in note.photos]
        yield Part(f"visit.note{number}", title, [*lines, *shots])


def with_photos(part: Part, album: Album) -> Part:
    """Its shots get their bytes. One that the album lacks is named as missing."""

    def filled(block: Block) -> Block:
        if not isinstance(block, Shot):
            return block
        if block.digest in album:
            return replace(block, jpeg=album[block.digest])
        return Missing(
            _("The photo “{caption}” did not come with the project.", caption=block.caption)
        )

    if not any(isinstance(block, Shot) for block in part.blocks):
        return part
    return replace(part, blocks=[*map(filled, part.blocks)])


CHAPTER = ChapterKind(
    "visit",
    _("Site visit"),
    _("Notes and photos from the site"),
    _write,
    lambda project: not all(note.is_empty for note in project.site_notes),
)
