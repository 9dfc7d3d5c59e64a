"""The scope of the report, and the codes applied."""

from collections.abc import Iterator

from carichi.actions.seismic.rules import StaticRules
from carichi.editions.edition import Edition
from carichi.existing.as_built import has_marks
from carichi.existing.works import PROPOSED
from carichi.i18n import _, series
from carichi.project.model import Project
from carichi.report.chapters.parts import sets_aside
from carichi.report.document.content import Block, Bullets, Caution, ChapterKind, Part
from carichi.trace import Status


def _write(edition: Edition, project: Project) -> Iterator[Part]:
    references = list(edition.references or [edition.decree])
    if isinstance(edition.seismic, StaticRules) and not sets_aside(project, "seismic"):
        references.append(edition.seismic.decree)
    scope = _(
        "This report determines the actions on the construction and their combinations. The "
        "analysis of the structure and the checks of its members are no part of it."
    )
    names = {"temperature": _("thermal actions"), "seismic": _("seismic action")}
    if aside := [name for key, name in names.items() if sets_aside(project, key)]:
        untreated = _("It does not deal with: {names}.", names=series(aside))
        scope = _("{first} {second}", first=scope, second=untreated)
    reading = _(
        "Each governing value has its formula, the values put into it and its clause; like ones "
        "are tabulated. Clauses that name no other text are those of the provisions above. Values "
        "are carried unrounded, so the last digit may differ from what the printed ones give."
    )
    blocks: list[Block] = [
        _("{first} {second}", first=scope, second=_("It applies:")),
        Bullets(references),
        _("{first} {second}", first=edition.basis, second=reading),
        *map(Caution, edition.caveats(project)),
        *([PROPOSED] if has_marks(project) else []),
    ]
    marks = [
        _("{label}: {cause}", label=status.label, cause=meaning)
        for status, meaning in (
            (Status.USER, _("a datum of the design, or a value set by the designer;")),
            (Status.DERIVED, _("deduced from the code or the data, as its note explains;")),
            (Status.UNCONFIRMED, _("assumed, or taken from a doubtful source.")),
        )
    ]
    legend = _("A value that is not simply that of the code bears one of these marks:")
    yield Part("codes", None, blocks, appendix=[legend, Bullets(marks)])


CHAPTER = ChapterKind("codes", _("Codes"), _("Scope and codes applied"), _write)
