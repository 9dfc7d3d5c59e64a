"""Works a wind worksheet at a site whose pressure is easy to redo by hand."""

import math

from carichi.actions.common.worksheet import work
from carichi.editions import EDITIONS
from carichi.project.climate import ExposureCategory, WindChoices
from carichi.project.entries import Entries
from carichi.project.model import Project
from carichi.project.sheets import Sheet, Subject
from carichi.project.site import Site, WindZone
from carichi.trace import Result
from carichi.trace.exhibits import Table

KGF = 0.00980665


def project_for(edition, assumed=None, **wind):
    """25 m/s in category II; in 1978, 80 kgf/m² at 20 m."""
    entries = {"dm1978-wind_zone": "2", "dm1978-dynamic_form": "product"}
    entries |= {f"{edition}-{key}": entry for key, entry in (assumed or {}).items()}
    return Project(
        edition=edition,
        site=Site(altitude=100, wind_zone=WindZone.Z1),
        wind=WindChoices(exposure=ExposureCategory.II, **wind),
        assumptions=Entries(entries),
    )


def worked(edition, kind, project=None, **values):
    sheet = Sheet(kind, "", Entries(values))
    return work(EDITIONS[edition], project or project_for(edition), Subject.WIND, sheet)


def results(edition, kind, project=None, **values):
    """The trace and the cells of the tables, by key."""
    done = worked(edition, kind, project, **values)
    tables = [each for each in done.exhibits if isinstance(each, Table)]
    cells = [cell for table in tables for row in table.rows for cell in row]
    return {each.key: each for each in [*cells, *done.calculation] if isinstance(each, Result)}


def qp(z):
    """In kN/m², from 1996 on."""
    log = math.log(max(z, 4) / 0.05)
    return 0.390625 * 0.19**2 * log * (7 + log)
