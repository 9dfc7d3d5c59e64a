"""The building's own drifts: against something taller, at its parapets and in its valleys.

Each is the edition's worksheet for that shape, worked with the building's sizes.
"""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache

from carichi.actions.common.exposed import exposed
from carichi.actions.common.worksheet import Worked, WorksheetRulebook, settled_work
from carichi.actions.snow.lying import FALLS_TO, SnowyRoof
from carichi.errors import InputError, MissingInputError
from carichi.geometry.setbacks import Setback, Skyline, skyline
from carichi.i18n import Text, _
from carichi.loads.model import ROOFS, Caveat, Contribution, Load, Reach, profile
from carichi.project.building import Neighbour
from carichi.project.entries import Entries
from carichi.project.inputs import Inputs
from carichi.project.model import Project
from carichi.project.roof import RoofEdge, RoofForm, Side
from carichi.project.sheets import Subject
from carichi.trace import Calculation, Entry, Step, evaluate

_AGAINST = {
    Side.BACK: _("Drift at the back"),
    Side.FRONT: _("Drift at the front"),
    Side.LEFT: _("Drift at the left end"),
    Side.RIGHT: _("Drift at the right end"),
}


@dataclass(frozen=True)
class Drift:
    """`worked` is None where the edition has no rule for it."""

    key: str
    worked: Worked | None
    contribution: Contribution


def building_drifts(edition: WorksheetRulebook, project: Project) -> tuple[Drift, ...]:
    return drifts_under(edition, exposed(project), skyline(project))


@lru_cache(maxsize=8)
def drifts_under(
    edition: WorksheetRulebook, project: Project, sky: Skyline | None
) -> tuple[Drift, ...]:
    roof, drifts = _Roof(edition, project), list[Drift]()
    for neighbour in project.building.neighbours:
        namesakes = sum(each.key.startswith(neighbour.side) for each in drifts)
        drifts.append(roof.against(neighbour, str(namesakes + 1) if namesakes else ""))
    drifts += [roof.beside(sky, each) for each in sky.setbacks] if sky else []
    return (*drifts, *roof.parapets(sky), *roof.valleys())


class _Roof(SnowyRoof):
    def __init__(self, edition: WorksheetRulebook, project: Project) -> None:
        super().__init__(edition, project)
        self._edition = edition

    def against(self, neighbour: Neighbour, number: str) -> Drift:
        building, side = self.project.building, neighbour.side
        depth = building.width if side.axis else building.length
        shed = neighbour.width if neighbour.slope_width is None else neighbour.slope_width
        sizes = {
            "height": neighbour.rise,
            "upper_width": neighbour.width,
            "lower_width": "" if depth is None else depth,
            "pitch": neighbour.pitch,
            "slope_width": shed,
        }
        title = _AGAINST[side]
        title = _("{first} {second}", first=title, second=number) if number else title

        def loads(found: Calculation) -> Iterator[Load]:
            peak, level = self.no_lighter(found.step("q2")), self.no_lighter(found.step("q1"))
            case = self.new_case(f"SD{side[0].upper()}{number}", title)
            ordinates = (0, peak), (found.step("ls").value, level)
            return profile(case, self.geometry.plan, side, ordinates)

        drift = self._drift(side + number, title, "drift", sizes, loads)
        return replace(drift, contribution=drift.contribution + _warned(*self.sliding(side, title)))

    def beside(self, sky: Skyline, setback: Setback) -> Drift:
        """The taller part sheds its snow this way if its roof falls away from that side."""
        side, level = setback.side, self.project.building.level_name(setback.level)
        opposite = next(each for each in Side if each.axis == side.axis and each is not side)
        pitches = self.shape.pitches() if opposite in FALLS_TO[self.shape.form] else ()
        sizes = {
            "height": setback.rise,
            "upper_width": setback.upper,
            "lower_width": max(foot.run for foot in setback.feet),
            "pitch": max((each.content or 0 for each in pitches), default=0),
            "slope_width": setback.upper,
        }
        title = _("{first}, {second}", first=_AGAINST[side], second=level)

        def loads(found: Calculation) -> Iterator[Load]:
            peak, toe = self.no_lighter(found.step("q2")), self.no_lighter(found.step("q1"))
            case = self.new_case(f"SD{side[0].upper()}L{setback.level}", title)
            return self.at_feet(
                case, sky, side, setback.feet, ((0, peak), (found.step("ls").value, toe))
            )

        drift = self._drift(f"{side}_level{setback.level}", title, "drift", sizes, loads)
        return replace(drift, contribution=drift.contribution + _warned(*self.sliding(side, title)))

    def parapets(self, sky: Skyline | None) -> Iterator[Drift]:
        roof, title = self.shape, _("Drift at the parapets")
        if roof.form is not RoofForm.FLAT or roof.edge is not RoofEdge.PARAPET:
            return

        def loads(found: Calculation) -> Iterator[Load]:
            peak, level = self.no_lighter(found.step("q2")), self.no_lighter(found.step("q1"))
            length, plan = found.step("ls"), self.geometry.plan
            for side, feet in sky.rims if sky and peak.value > level.value else ():
                assert sky
                name = _("{first}, {second}", first=title, second=side.label)
                case = self.new_case(f"SP{side[0].upper()}", name, Reach.MEMBERS)
                yield from self.at_feet(case, sky, side, feet, ((0, peak), (length.value, level)))
            if sky:
                return
            for key, side, name in (
                ("SPY", Side.FRONT, _("Drift at the front and back parapets")),
                ("SPX", Side.LEFT, _("Drift at the end parapets")),
            ):
                ordinates = self.from_both_sides(side, peak, level, length.value)
                if peak.value > level.value:
                    # The circulars make it a local check, which no whole structure takes.
                    yield from profile(
                        self.new_case(key, name, Reach.MEMBERS), plan, side, ordinates
                    )

        if roof.parapet_height != 0:
            sizes = {"obstacle": "parapet", "height": roof.parapet_height}
            yield self._drift("parapet", title, "projection", sizes, loads)

    def valleys(self) -> Iterator[Drift]:
        roof, geometry, title = self.shape, self.geometry, _("Drift in the valleys")
        pitch = roof.pitches()[0]
        if not roof.form.has_valleys or (not pitch.error and pitch.value < 1):
            return
        span = evaluate(geometry.width.quantity, "", lambda: geometry.width / roof.span_count())
        sizes = {
            "span": "" if span.error else span.value,
            "pitch": roof.pitch,
            "pitch_2": 90 if roof.form is RoofForm.SAWTOOTH else roof.pitch,
        }

        def loads(found: Calculation) -> Iterator[Load]:
            if "q_valley" not in found:
                return
            ridge, valley = (
                self.no_lighter(found.step("q_ridge")),
                self.no_lighter(found.step("q_valley")),
            )
            ordinates = self.in_valleys(ridge, valley)
            yield from profile(self.new_case("SV", title), geometry.plan, Side.FRONT, ordinates)

        yield self._drift("valley", title, "valley", sizes, loads)

    def _drift(
        self,
        key: str,
        title: Text,
        kind: str,
        sizes: Mapping[str, Entry],
        loads: Callable[[Calculation], Iterator[Load]],
    ) -> Drift:
        """While it only waits for something it is named; bad input blanks it."""
        inputs = Inputs(self.project.snow.drifts, f"{key}-", Entries(sizes))
        worked = settled_work(self._edition, self.project, Subject.SNOW, kind, title, inputs)

        def left_out(cause: Text) -> Text:
            return _("{name}: not included. {cause}", name=title, cause=cause)

        if worked is None:
            cause = _("This edition gives no rule for it, but pockets of snow must be allowed for.")
            return Drift(key, None, _warned(left_out(cause=cause)))
        try:
            laid = Contribution(tuple(loads(worked.calculation)))
        except MissingInputError as error:
            is_told = self.undrifted.error
            return Drift(
                key, worked, _warned(*([] if is_told else [left_out(cause=error.message)]))
            )
        except InputError as error:
            blank = Step(self.undrifted.quantity, error=error)
            laid = Contribution((Load(self.new_case(f"S{key.upper()}", title), ROOFS, blank),))
        return Drift(key, worked, laid + _warned(*worked.calculation.warnings))


def _warned(*texts: Text) -> Contribution:
    return Contribution(caveats=tuple(map(Caveat, texts)))
