"""The scope of the report, and the codes applied."""

from collections.abc import Iterator

from carichi.actions.seismic.rules import StaticRules
from carichi.editions.edition import Edition
from carichi.existing.as_built import has_marks
from carichi.existing.works import PROPOSED
from carichi.i18n import _
from carichi.project.model import Project
from carichi.report.document.content import Block, Bullets, Caution, ChapterKind, Part
from carichi.trace import Status


def _write(edition: Edition, project: Project) -> Iterator[Part]:
    references = list(edition.references or [edition.decree])
    if isinstance(edition.seismic, StaticRules):
        references.append(edition.seismic.decree)
    depth = _(
        "Each result is given with its formula, the values put into it and the clause from which "
        "it comes."
    )
    blocks: list[Block] = [
        _(
            "This report determines the actions on the construction and their combinations. The "
            "analysis of the structure and the checks of its members are no part of it."
        ),
        _("The actions are assessed under the following provisions:"),
        Bullets(references),
        _("Basis of the code ({edition}). {basis}", edition=edition.title, basis=edition.basis),
        *map(Caution, edition.caveats(project)),
        *([PROPOSED] if has_marks(project) else []),
        _(
            "{first} {second}",
            first=depth,
            second=_(
                "Clauses that name no other text are those of the provisions above. Values are "
                "carried unrounded from step to step, so the last digit may differ from what the "
                "printed values give."
            ),
        ),
        _("A value that is not simply that of the code bears one of these marks:"),
        Bullets(
            [
                _("{label}: {cause}", label=status.label, cause=meaning)
                for status, meaning in (
                    (Status.USER, _("a datum of the design, or a value set by the designer;")),
                    (Status.DERIVED, _("deduced from the code or the data, as its note explains;")),
                    (Status.UNCONFIRMED, _("assumed, or taken from a doubtful source.")),
                )
            ]
        ),
    ]
    yield Part("codes", None, blocks)


CHAPTER = ChapterKind("codes", _("Codes"), _("Scope and codes applied"), _write)
