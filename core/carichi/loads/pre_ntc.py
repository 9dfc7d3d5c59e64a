"""The load conditions of the allowable-stress method: every load as it is, in the worst way."""

from collections.abc import Mapping

from carichi.i18n import _
from carichi.loads.combination import PERMANENT, Combination, Factor, Scheme, Share
from carichi.project.load_cases import ActionKind
from carichi.trace import Result

# Wind and earthquake never act together.
WIND_OR_EARTHQUAKE = {ActionKind.SEISMIC: ActionKind.WIND}

_ADDITIONAL = (ActionKind.WIND, ActionKind.SEISMIC, ActionKind.TEMPERATURE, ActionKind.DEFORMATION)


def allowable_conditions(clause: str, *settings: Result) -> tuple[Combination, Combination]:
    """All the actions, which is condition II for steel; then condition I for steel."""
    unfactored: Mapping[ActionKind, tuple[Factor, Factor]] = dict.fromkeys(PERMANENT, ((), ()))
    principal = Scheme(clause, (), Share.WHOLE, dict.fromkeys(_ADDITIONAL))
    return (
        Combination(
            "allowable",
            "TA",
            _("Allowable stresses, all actions"),
            "F_ta",
            (Scheme(clause, (), Share.WHOLE),),
            unfactored,
            families=WIND_OR_EARTHQUAKE,
        ),
        Combination(
            "allowable_steel",
            "TA_I",
            _("Allowable stresses, steel, condition I"),
            "F_I",
            (principal,),
            unfactored,
            settings=settings,
        ),
    )
