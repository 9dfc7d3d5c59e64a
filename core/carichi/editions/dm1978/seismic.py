"""The seismic decree of 03/03/1975, which was in force beside the loads of 1978."""

from dataclasses import replace

from carichi.actions.seismic.rules import CLAUSE, IMPORTANCE, StaticRules, unconfirmed
from carichi.i18n import _
from carichi.project.inputs import Inputs
from carichi.trace import Result, Step


def importance(inputs: Inputs) -> tuple[tuple[Result, ...], Step]:
    later = _("There was none in 1975. From 1984 it was 1.2 or 1.4 for important buildings.")
    return (), inputs.override(replace(unconfirmed(IMPORTANCE, CLAUSE, 1.0), note=later), later)


SEISMIC = StaticRules(
    decree="D.M. 03/03/1975",
    importance=importance,
    third_category=_("Category III existed only from 1981."),
)
