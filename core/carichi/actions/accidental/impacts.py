"""NTC 3.6.3: impacts, as equivalent static forces in kN. Sizes are in m."""

from functools import partial

from carichi.actions.accidental.sketch import overhead_sketch, upright_sketch
from carichi.actions.common.citation import Citation, coefficient
from carichi.actions.common.rulebook import Rulebook
from carichi.actions.common.worksheet import Working
from carichi.i18n import _
from carichi.options import Option
from carichi.project.inputs import Inputs
from carichi.project.model import Project
from carichi.trace import Choice, Finding, Limits, Quantity, Step, Term, evaluate, minimum
from carichi.trace.exhibits import Drawing


class Road(Option):
    MOTORWAY = "motorway", _("Motorway or extra-urban road")
    LOCAL = "local", _("Local road")
    URBAN = "urban", _("Urban road")
    CAR_PARK = "car-park", _("Car park, cars")
    GOODS_PARK = "goods-park", _("Car park, goods vehicles over 3.5 t")


class Member(Option):
    UPRIGHT = "upright", _("Column or wall")
    OVERHEAD = "overhead", _("Beam or deck over the road")


class Vehicle(Option):
    CAR = "car", _("Car")
    OTHER = "other", _("Any other vehicle")


_ALONG = {  # Tab. 3.6.III
    Road.MOTORWAY: 1000,
    Road.LOCAL: 750,
    Road.URBAN: 500,
    Road.CAR_PARK: 50,
    Road.GOODS_PARK: 150,
}
_PARKED = {Road.CAR_PARK: Vehicle.CAR, Road.GOODS_PARK: Vehicle.OTHER}
_HEIGHT = {Vehicle.CAR: 0.5, Vehicle.OTHER: 1.25}
_PATCH_HEIGHT = {Vehicle.CAR: 0.25, Vehicle.OTHER: 0.5}
_TRAINS = ((5, 4000, 1500), (15, 2000, 750))  # up to that distance: along the track, across it

_FORCE, _SIZE = Limits(0, 1e5), Limits(0.01, 100)
ROAD = Quantity("road", "", _("Kind of road"))
MEMBER = Quantity("member", "", _("Member that is struck"))
VEHICLE = Quantity("vehicle", "", _("Vehicle"))
WIDTH = Quantity("width", "b", _("Width of the member"), "m", 2, _SIZE)
CLEARANCE = Quantity("clearance", "h", _("Clear height"), "m", 2, Limits(1, 100))
ALONG = Quantity("Fdx", "F_d,x", _("Force along the direction of travel"), "kN", 1, _FORCE)
ACROSS = Quantity("Fdy", "F_d,y", _("Force across the direction of travel"), "kN", 1, _FORCE)
FORCE = Quantity("F", "F", _("Impact force"), "kN", 1, _FORCE)
HEIGHT = Quantity("z", "z", _("Height of the force"), "m", 2, Limits(0, 100))
PATCH_HEIGHT = Quantity("patch_height", "a_v", _("Height of the struck area"), "m", 2, _SIZE)
PATCH_WIDTH = Quantity("patch_width", "a_o", _("Width of the struck area"), "m", 2, _SIZE)
PATCH_SIDE = Quantity("patch_side", "a", _("Side of the struck square"), "m", 2, _SIZE)
REDUCTION = Quantity("r", "r", _("Factor of the clear height"), "", 2, Limits(0, 1))
TILT = Quantity("tilt", "β", _("Upward tilt of the force on the soffit"), "°", 0, Limits(0, 45))
BARRIER = Quantity("barrier_height", "h", _("Height of the barrier"), "m", 2, Limits(0.2, 10))
WEIGHT = Quantity("weight", "W", _("Weight of the laden forklift"), "kN", 1, Limits(0.1, 5000))
DISTANCE = Quantity("distance", "d", _("Distance from the track"), "m", 2, Limits(0, 1000))
CANOPY = Quantity("canopy", "", _("Support of a railway canopy"))

_APART = _("The two forces do not act together.")
_ELEVATION = _("Elevation")


def _reduction(clearance: Step) -> Term:
    if clearance.value <= 5:
        return 1
    return 6 - clearance if clearance.value < 6 else 0


def vehicle(citation: Citation, _edition: Rulebook, _project: Project, inputs: Inputs) -> Working:
    scope = _("Impacts count where their effects would be of category 2 or 3.")
    road = inputs.option(ROAD, Road, Road.URBAN, scope, "Tab. 3.6.III")
    member = inputs.option(MEMBER, Member, Member.UPRIGHT, _("Beside the road, or above it."))
    table = Citation("Tab. 3.6.III", citation.status, citation.note)
    along = coefficient(inputs, table, ALONG, lambda: _ALONG[road.value])
    working = _overhead if member.content is Member.OVERHEAD else partial(_upright, road)
    part = working(citation, inputs, along)
    return Working([road, member, *part.results], part.answers, part.exhibits)


def _upright(road: Choice[Road], citation: Citation, inputs: Inputs, along: Step) -> Working:
    kind: Choice[Vehicle]
    if road.content in _PARKED:
        kind = Choice(VEHICLE, _PARKED[road.content], along.clause)
    else:
        kind = inputs.option(VEHICLE, Vehicle, Vehicle.OTHER, _("It sets the height of the force."))
    width = inputs.number(WIDTH, 0.4, _("Of the face that is struck."))
    across = coefficient(inputs, citation, ACROSS, lambda: Finding(0.5 * along, _APART))
    z = coefficient(inputs, citation, HEIGHT, lambda: _HEIGHT[kind.value])
    high = coefficient(inputs, citation, PATCH_HEIGHT, lambda: _PATCH_HEIGHT[kind.value])
    wide = coefficient(inputs, citation, PATCH_WIDTH, lambda: minimum(1.5, width))
    draw = partial(upright_sketch, [along, across], z, [high, wide], None)
    results = [kind, width, along, across, z, high, wide]
    return Working(results, [along, across, z], [Drawing(_ELEVATION, draw)])


def _overhead(citation: Citation, inputs: Inputs, along: Step) -> Working:
    clearance = inputs.number(CLEARANCE, 5, _("From the road to the soffit."))
    r = coefficient(inputs, citation, REDUCTION, lambda: _reduction(clearance))
    faces = _("On the face towards the traffic; the same force also acts on the soffit.")
    force = evaluate(FORCE, citation.clause, lambda: Finding(r * along, faces))
    tilt = coefficient(inputs, citation, TILT, lambda: 10)
    side = coefficient(inputs, citation, PATCH_SIDE, lambda: 0.25)
    draw = partial(overhead_sketch, force, clearance, tilt, side)
    results = [clearance, along, r, force, tilt, side]
    return Working(results, [force, r], [Drawing(_ELEVATION, draw)])


def barrier(citation: Citation, _edition: Rulebook, _project: Project, inputs: Inputs) -> Working:
    top = inputs.number(BARRIER, 1.2, _("Above the road."))
    force = coefficient(inputs, citation, FORCE, lambda: Finding(100, _("Across the barrier.")))
    z = coefficient(inputs, citation, HEIGHT, lambda: minimum(top - 0.1, 1.0))
    draw = partial(upright_sketch, [force], z, [], top)
    return Working([top, force, z], [force, z], [Drawing(_ELEVATION, draw)])


def forklift(citation: Citation, _edition: Rulebook, _project: Project, inputs: Inputs) -> Working:
    weight = inputs.number(WEIGHT, None, _("The truck with its greatest load."))
    force = coefficient(inputs, citation, FORCE, lambda: 5 * weight)
    z = coefficient(inputs, citation, HEIGHT, lambda: 0.75)
    draw = partial(upright_sketch, [force], z, [], None)
    return Working([weight, force, z], [force, z], [Drawing(_ELEVATION, draw)])


def train(citation: Citation, _edition: Rulebook, _project: Project, inputs: Inputs) -> Working:
    distance = inputs.number(DISTANCE, 4, _("From the member to the axis of the nearest track."))
    canopy = inputs.switch(CANOPY, _("These supports are exempt."))

    def force(direction: int) -> Finding[Term]:
        if canopy.value:
            return Finding(0, _("These supports are exempt."))
        for limit, *forces in _TRAINS:
            if distance.value <= limit:
                return Finding(forces[direction], _APART)
        return Finding(0, _("Beyond 15 m no force is counted."))

    along = coefficient(inputs, citation, ALONG, partial(force, 0))
    across = coefficient(inputs, citation, ACROSS, partial(force, 1))
    z = coefficient(inputs, citation, HEIGHT, lambda: Finding(1.80, _("Above the rails.")))
    draw = partial(upright_sketch, [along, across], z, [], None)
    results = [distance, canopy, along, across, z]
    return Working(results, [along, across, z], [Drawing(_ELEVATION, draw)])
