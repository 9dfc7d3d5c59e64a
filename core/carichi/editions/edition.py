"""What an edition of the code offers to the page, the commands and the reports."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from carichi.actions.common.rulebook import Topic, Zoning
from carichi.actions.seismic.rules import SeismicRulebook
from carichi.actions.wind.loads import RoofRulebook
from carichi.i18n import Text
from carichi.project.model import Project


@dataclass(frozen=True, eq=False, kw_only=True)
class Edition(RoofRulebook, SeismicRulebook):
    """`basis` says what its loads mean, for comparing them. `caveats` are warnings that bear on
    every result. `references` are its texts, as a report cites them. It reads none of a floor's
    answers that are `unread`.
    """

    decree: str
    year: int
    basis: Text
    zonings: Mapping[Topic, Zoning]
    caveats: Callable[[Project], tuple[Text, ...]] = lambda _project: ()
    references: tuple[str, ...] = ()
    unread: tuple[str, ...] = ()
