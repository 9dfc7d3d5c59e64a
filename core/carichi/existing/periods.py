"""Which edition a building of a given year was probably designed to."""

from carichi.editions import EDITIONS
from carichi.editions.edition import Edition
from carichi.errors import InputError
from carichi.existing.as_built import as_built
from carichi.i18n import Text, _
from carichi.project.existing import DESIGN_YEAR, Existing, design_year
from carichi.project.model import Project
from carichi.trace import Finding, Quantity, Step, lookup

SUGGESTED = Quantity("edition", "", _("Edition of the code"))


@lookup(SUGGESTED, "")
def edition_of_year(year: Step) -> Finding[str]:
    """The edition's key."""
    edition = next((each for each in EDITIONS.values() if each.year <= year.value), None)
    if edition is None:
        oldest = min(each.year for each in EDITIONS.values())
        earlier = _("Carichi has no code from before {year}.", year=oldest)
        raise InputError(DESIGN_YEAR.key, earlier)
    warnings: list[Text] = []
    if year.value - edition.year <= 1:
        overlap = _(
            "Around {year} the old and the new code overlapped: [[check the design's own "
            "papers|the design's own papers show which applies]].",
            year=edition.year,
        )
        warnings.append(overlap)
    warnings += edition.caveats(Project(existing=Existing(year.value)))
    return Finding(edition.key, warnings=tuple(warnings))


def original_edition(existing: Existing) -> Edition | None:
    """The one chosen, else the one that the year suggests."""
    if existing.edition in EDITIONS:
        return EDITIONS[existing.edition]
    suggested = edition_of_year(design_year(existing))
    return None if suggested.error else EDITIONS[suggested.value]


def design_doubts(project: Project) -> tuple[Text, ...]:
    """What must be known of the code that the building is taken to have been designed to."""
    year, original = design_year(project.existing), original_edition(project.existing)
    suggested = edition_of_year(year)
    doubts = [*original.caveats(as_built(project))] if original else []
    if year.error:
        return tuple(doubts)
    if project.existing.edition not in EDITIONS:
        doubts[:0] = [suggested.error.message] if suggested.error else suggested.warnings
    elif original and year.value < original.year:
        doubts.append(
            _(
                "The design is of {year}, before {edition} existed: [[check the year and the "
                "code|the year and the code disagree]].",
                year=year.value,
                edition=original.title,
            )
        )
    return tuple(dict.fromkeys(doubts))
