"""Works a worksheet of any subject, at a site whose snow load is given."""

from carichi.actions.common.worksheet import work
from carichi.editions import EDITIONS
from carichi.project.climate import SnowChoices
from carichi.project.entries import Entries
from carichi.project.model import Project
from carichi.project.sheets import Sheet
from carichi.project.site import Site

BERGAMO = "A794"


def snowy(edition, qsk=2.0, altitude=900, assumed=None, **snow):
    """With `qsk` None, the site gives the ground load."""
    entries = {"qsk": qsk, **(assumed or {})}
    return Project(
        edition=edition,
        site=Site(comune=BERGAMO, altitude=altitude),
        snow=SnowChoices(qsk=qsk, **snow),
        assumptions=Entries(
            {f"{edition}-{key}": entry for key, entry in entries.items() if entry is not None}
        ),
    )


def worked(project, kind, **values):
    """`project` may be just the key of an edition."""
    project = snowy(project) if isinstance(project, str) else project
    edition = EDITIONS[project.edition]
    subject = next(each.subject for each in edition.worksheets if each.key == kind)
    return work(edition, project, subject, Sheet(kind, "", Entries(values)))


def work_out(project, kind, **values):
    return worked(project, kind, **values).calculation


def numbers(calculation, *keys):
    return [calculation[key].value for key in keys]
