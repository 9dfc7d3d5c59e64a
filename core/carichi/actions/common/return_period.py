"""The return period of snow and wind."""

from carichi.i18n import Text, _
from carichi.project.climate import RETURN_PERIOD
from carichi.trace import Entry, Step, fixed

REFERENCE_YEARS = 50


def return_period(entry: Entry | None, clause: str) -> Step:
    t_r = fixed(RETURN_PERIOD, REFERENCE_YEARS, clause).overridden(entry)
    if t_r.error or t_r.value >= REFERENCE_YEARS:
        return t_r
    return t_r.warning(
        _(
            "A return period under 50 years is only for construction or transient stages: at "
            "least 5 years for up to three months, at least 10 for up to a year."
        )
    )


def shorter_than(years: int) -> Text:
    """For an edition that does not say when a shorter period may be taken."""
    return _(
        "A return period under the code's {years} years lowers the load, and must be justified.",
        years=years,
    )
