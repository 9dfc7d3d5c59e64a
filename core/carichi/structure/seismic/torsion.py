"""7.2.6: the accidental eccentricity in m, and the torques in kNm that stand for it."""

from collections.abc import Sequence

from carichi.actions.seismic.systems import AXES
from carichi.geometry.building import Geometry
from carichi.i18n import _
from carichi.project.inputs import Inputs
from carichi.project.load_cases import Axis
from carichi.structure.seismic.storeys import Stick, of_level
from carichi.structure.takedown.heading import Naming
from carichi.trace import Finding, Limits, Quantity, Result, SafeSide, Step, Term, evaluate

_CLAUSE = "7.2.6"

UNEVEN = Quantity("uneven_infills", "", _("The infills are very irregular in plan"))
ECCENTRICITY = Quantity(
    "e", "e", _("Accidental eccentricity"), "m", 2, Limits(0, 200), SafeSide.GREATER
)
STOREY_TORQUE = Quantity("Mt", "M_t", _("Storey torque"), "kNm", 1)


def along(quantity: Quantity, axis: Axis) -> Quantity:
    label = _("{label}, earthquake along {axis}", label=quantity.label, axis=str(axis))
    return quantity.indexed(f"{quantity.key}_{axis}", axis.lower(), label)


def eccentricities(geometry: Geometry) -> tuple[list[Result], dict[Axis, Step]]:
    """All the results, and among them the eccentricity for an earthquake along each axis."""
    inputs = Inputs(geometry.project.seismic.values)
    uneven = inputs.switch(UNEVEN, _("It doubles the accidental eccentricity (§ 7.2.3)."))
    whole = _("Of the enclosing rectangle, which is never less than the mean size.")

    def found(axis: Axis) -> Step:
        def formula() -> Finding[Term]:
            least = 0.05 * (geometry.width if axis is Axis.X else geometry.length)
            return Finding(2 * least if uneven.value else least, whole)

        return inputs.override(evaluate(along(ECCENTRICITY, axis), _CLAUSE, formula))

    steps = {axis: found(axis) for axis in AXES}
    return [uneven, *steps.values()], steps


def torques(
    stick: Stick, forces: Sequence[Step], e: Step, axis: Axis, naming: Naming
) -> tuple[Step, ...]:
    """From the top down, like the `forces`. They act with either sign, the same on every floor."""

    def torque(index: int, force: Step) -> Step:
        quantity = naming(of_level(along(STOREY_TORQUE, axis), stick.geometry, index))
        return evaluate(quantity, _CLAUSE, lambda: force * e)

    top = len(stick.geometry.storey_heights)
    return tuple(torque(top - n, force) for n, force in enumerate(forces))
