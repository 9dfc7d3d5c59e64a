"""The seismic weight before 2003: W = G + s·Q. No text of these rules has been checked."""

from dataclasses import replace

from carichi.actions.imposed.quantities import MASS_SHARE
from carichi.i18n import _
from carichi.loads.combination import WEIGHTS, Combination, Scheme, Share
from carichi.project.inputs import Inputs
from carichi.project.stacks import Stack, StackKind, Use
from carichi.trace import Status, Step, fixed

_CLAUSE = "D.M. 3/3/1975, C.6.1"

_SHARES = {
    0.33: (Use.DWELLING, Use.HOTEL, Use.OFFICE, Use.LOFT, Use.MAINTENANCE),
    0.50: (Use.WARD, Use.PUBLIC_OFFICE, Use.SCHOOL, Use.RESTAURANT),
    1.00: (
        *(Use.FIXED_SEATS, Use.MUSEUM, Use.GYM, Use.DANCE_HALL, Use.CROWD),
        *(Use.SHOP, Use.MALL, Use.STORAGE),
    ),
}
_BY_USE = {use: share for share, uses in _SHARES.items() for use in uses}
_BY_ELEMENT = {StackKind.BALCONY: 0.33, StackKind.STAIR: 1.00}

MASSES = Combination(
    "seismic_mass",
    "MASSE",
    _("Seismic masses"),
    "W",
    (Scheme(_CLAUSE, (), Share.MASS),),
    dict.fromkeys(WEIGHTS, ((), ())),
    has_minimum=False,
)


def mass_share(stack: Stack, inputs: Inputs) -> Step:
    share = _BY_ELEMENT.get(stack.kind, _BY_USE.get(stack.use))
    if share is None:
        return inputs.asked(
            MASS_SHARE, _CLAUSE, _("The rules give none for this use[[: enter it]].")
        )
    return inputs.override(fixed(MASS_SHARE, share, _CLAUSE, Status.UNCONFIRMED))


def snow_share(inputs: Inputs) -> Step:
    """That of a roof."""
    label = _("Share of the snow in the seismic weight")
    quantity = replace(MASS_SHARE, key="snow_share", symbol="s_s", label=label)
    return inputs.override(fixed(quantity, 0.33, _CLAUSE, Status.UNCONFIRMED))
