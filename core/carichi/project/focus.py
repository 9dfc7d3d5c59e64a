"""A job that is less than a whole building, and the subjects that do not concern it."""

from carichi.options import Option


class Focus(Option):
    CANOPY = "canopy"
    FLOOR = "floor"
    SITE = "site"

    @property
    def set_aside(self) -> tuple[str, ...]:
        """Keys that a section of the page shares with its chapter of the report.

        No calculation reads them: an action that is set aside still loads what it acts on.
        """
        return (*_SET_ASIDE[self], "accidental", "comparison")


_SET_ASIDE = {
    Focus.CANOPY: ("temperature", "seismic"),
    Focus.FLOOR: ("building", "snow", "wind", "temperature", "seismic"),
    Focus.SITE: ("building", "floors", "combinations", "takedown"),
}
