"""The wind on the whole of an open roof: the edition's worksheet, with the building's sizes."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import lru_cache

from carichi.actions.common.exposed import exposed
from carichi.actions.common.worksheet import Worked, WorksheetRulebook, settled_work
from carichi.actions.wind.quantities import wind_case
from carichi.actions.wind.worksheets.canopy import Form
from carichi.errors import InputError
from carichi.geometry.building import Geometry
from carichi.geometry.roof import roof_profile
from carichi.i18n import Text, _
from carichi.loads.combination import Role
from carichi.loads.model import ROOFS, Load, ModelCase, Reach, profile
from carichi.project.building import BLOCKAGE
from carichi.project.entries import Entries
from carichi.project.inputs import Inputs
from carichi.project.model import Project
from carichi.project.roof import RoofForm, Side
from carichi.project.sheets import Subject
from carichi.trace import Calculation, Entry, Number, Status, Step, evaluate

PREFIX = "canopy-"
"""Of its overrides, in the project's `wind_shape`."""

FORMS = {
    RoofForm.DUOPITCH: Form.RIDGE,
    RoofForm.HIP: Form.RIDGE,
    RoofForm.MULTISPAN: Form.RIDGE,
    RoofForm.TROUGH: Form.VALLEY,
}
# Each side that the wind may come from: how its cases' keys go on, and its angle.
_WINDS = {
    Side.FRONT: ("YP", "0"),
    Side.BACK: ("YN", "180"),
    Side.LEFT: ("XP", "90"),
    Side.RIGHT: ("XN", "270"),
}
_SENSES = {"down": ("D", Role.PRESSES, _("downwards")), "up": ("U", Role.LIFTS, _("upwards"))}

CaseMaker = Callable[[str, Text, Role], ModelCase]


def canopy_wind(edition: WorksheetRulebook, project: Project) -> Worked:
    """Nothing raises for bad input: what depends on it is blank."""
    return _canopy_wind(edition, exposed(project))


@lru_cache(maxsize=8)
def _canopy_wind(edition: WorksheetRulebook, project: Project) -> Worked:
    if project.building.blockage is not None:
        return _worked(edition, project, project.building.blockage)
    # A steep roof lifts more when it is free, any other when it is blocked.
    worse = min((_worked(edition, project, blockage) for blockage in (1, 0)), key=_uplift)
    note = _(
        "[[Until the blockage is entered, that|The blockage]] which lifts the roof most is taken."
    )
    results = (
        replace(each, status=Status.UNCONFIRMED, note=note) if each.key == BLOCKAGE.key else each
        for each in worse.calculation
    )
    return replace(worse, calculation=replace(worse.calculation, results=tuple(results)))


def _uplift(worked: Worked) -> float:
    return (worked.calculation["p_up"].content or 0) if "p_up" in worked.calculation else 0


def _worked(edition: WorksheetRulebook, project: Project, blockage: Entry) -> Worked:
    roof, geometry = project.building.roof, Geometry(project)
    pitch = max(roof.pitches(), key=lambda each: 90 if each.error else each.value)
    span = evaluate(geometry.width.quantity, "", lambda: geometry.width / roof.span_count())
    sizes = {"pitch": pitch, "span": span, "length": geometry.length, "top": geometry.height}
    settled: dict[str, Entry] = {
        key: "" if size.error else size.value for key, size in sizes.items()
    }
    settled |= {
        "form": FORMS.get(roof.form, Form.SINGLE),
        "finish": project.wind.finish,
        "blockage": blockage,
        # The reductions of inner bays are not taken.
        "bays": 1,
    }
    entries = project.wind_shape
    if f"{PREFIX}cd" not in entries:
        # An edition that asks for it keeps the answer among its assumptions.
        assumed = project.assumptions.get(f"{edition.key}-cd", project.wind.cd)
        entries = entries.changed(f"{PREFIX}cd", assumed)
    inputs, title = Inputs(entries, PREFIX, Entries(settled)), _("Wind on the canopy")
    worked = settled_work(edition, project, Subject.WIND, "canopy", title, inputs)
    assert worked
    first, *results = worked.calculation
    if roof.form in (RoofForm.HIP, RoofForm.SAWTOOTH):
        first = first.warning(
            _("The code has no open roof of this form: it is taken as the nearest one that it has.")
        )
    # A size that is missing is told in the building's terms.
    cause = next((size.error for size in sizes.values() if size.error), None)
    if cause:
        results = [
            replace(r, error=cause) if r.error and r.error.field in sizes else r for r in results
        ]
    by_key = {each.key: each for each in results}
    return replace(
        worked,
        calculation=Calculation(edition.key, (first, *results)),
        answers=[by_key.get(each.key, each) for each in worked.answers],
    )


def canopy_loads(found: Calculation, geometry: Geometry, make: CaseMaker) -> Iterator[Load]:
    """Of a canopy's calculation, over the building's plan. Raises InputError if it is blank."""
    if "p_down" not in found:
        yield from _either_way(found, geometry, make)
        return
    share, is_single = found.step("position"), found["form"].value is Form.SINGLE
    for sense, (letter, role, word) in _SENSES.items():
        across, along = found.step(f"p_{sense}"), found.step(f"p_{sense}_along")
        even = make(f"W{letter}", _("Wind {sense}, spread evenly", sense=word), role)
        # Each case along the eaves is lighter than this one, if it is spread evenly too.
        worst = max(across, along, key=lambda each: abs(each.value))
        yield Load(replace(even, reach=Reach.MEMBERS) if is_single else even, ROOFS, worst)
        for side, (key, angle) in _WINDS.items():
            name = _("Wind {angle}°, {sense}", angle=angle, sense=word)
            if is_single or not side.axis:
                case = replace(make(f"W{key}{letter}", name, role), off_centre=side.axis)
                # Along the eaves every canopy counts as a flat one of one slope.
                place = share.value if is_single else 0.25
                yield from _off_centre(case, geometry, side, across if side.axis else along, place)
            else:
                name = _(
                    "Wind {sense}, on slope {number} alone", sense=word, number=1 + side.is_far
                )
                slopes = (None, across) if side.is_far else (across, None)
                yield from _on_slopes(make(f"W{key}{letter}", name, Role.MINOR), geometry, *slopes)


def open_roof_loads(edition: WorksheetRulebook, project: Project) -> tuple[Load, ...]:
    """Raises InputError while the wind is blank."""

    def make(key: str, name: Text, role: Role) -> ModelCase:
        return wind_case(edition, project, key, name, role)

    return tuple(canopy_loads(canopy_wind(edition, project).calculation, Geometry(project), make))


def _off_centre(
    case: ModelCase, geometry: Geometry, side: Side, pressure: Step, share: float
) -> Iterator[Load]:
    """The whole force, evenly on the strip whose middle is at that `share` of the depth."""
    half = max(min(share, 1 - share), 0.05)
    depth = (geometry.length, geometry.width)[side.axis].value
    quantity = pressure.quantity.indexed(f"{pressure.key}_strip", "e")
    note = _("The whole force, on the strip that puts it off centre.")
    value = evaluate(quantity, pressure.clause, lambda: pressure / Number(2 * half))
    middle = min(max(share, half), 1 - half)
    start, end = (middle - half) * depth, (middle + half) * depth
    value = replace(value, note=note, status=Status.DERIVED)
    yield from profile(case, geometry.plan, side, [(start, value), (end, value), (end, None)])


def _on_slopes(
    case: ModelCase, geometry: Geometry, first: Step | None, second: Step | None
) -> Iterator[Load]:
    roof = geometry.project.building.roof
    edges = [y for y, _z in roof_profile(roof, geometry.length, geometry.width)]
    if len(edges) % 2 == 0 or roof.form in (RoofForm.HIP, RoofForm.SAWTOOTH):
        edges = [0, geometry.width.value / 2, geometry.width.value]
    ordinates = [
        (edge, (first, second)[slope % 2])
        for slope in range(len(edges) - 1)
        for edge in edges[slope : slope + 2]
    ]
    return profile(case, geometry.plan, Side.FRONT, ordinates)


def _either_way(found: Calculation, geometry: Geometry, make: CaseMaker) -> Iterator[Load]:
    """Before 2018 a pressure is only a size, so each acts both down and up."""
    sizes = [found.step(key) for key in ("p", "p_windward", "p_leeward") if key in found]
    for sense, (letter, role, word) in _SENSES.items():
        signed = [size if sense == "down" else negative(size) for size in sizes]
        if len(signed) == 1:
            name = _("Wind {sense}, spread evenly", sense=word)
            yield Load(make(f"W{letter}", name, role), ROOFS, signed[0])
            continue
        for side, slopes in ((Side.FRONT, signed), (Side.BACK, signed[::-1])):
            key, angle = _WINDS[side]
            case = make(
                f"W{key}{letter}", _("Wind {angle}°, {sense}", angle=angle, sense=word), role
            )
            yield from _on_slopes(case, geometry, *slopes)


def negative(size: Step) -> Step:
    """Raises InputError for a blank one."""
    if isinstance(size.error, InputError):
        raise size.error
    return evaluate(size.quantity.indexed(f"{size.key}_up", "−"), size.clause, lambda: -size)
