"""The valley between two spans of a roof. Slope 1 rises to the right, slope 2 falls."""

from collections.abc import Callable, Sequence
from functools import partial

from carichi.actions.common.building_sizes import Sizes, from_sizes
from carichi.actions.common.citation import Citation, coefficient
from carichi.actions.common.rulebook import Rulebook
from carichi.actions.common.worksheet import Working, Worksheet
from carichi.actions.snow.ntc import mu1
from carichi.actions.snow.quantities import ONLY_DRAWN
from carichi.actions.snow.sketches.roofs import ValleyCase, valley_sketch
from carichi.actions.snow.worksheets import laying
from carichi.actions.snow.worksheets import quantities as q
from carichi.actions.snow.worksheets.site_snow import SiteSnow
from carichi.errors import InputError, MissingInputError
from carichi.i18n import Text, _
from carichi.project.inputs import Inputs
from carichi.project.model import Project
from carichi.project.sheets import Subject
from carichi.trace import (
    Finding,
    Limits,
    Quantity,
    Result,
    Status,
    Step,
    Term,
    cos,
    evaluate,
    maximum,
    sin,
)
from carichi.trace.exhibits import Drawing

_PITCH = Limits(1, 90)
SPAN = Quantity("span", "b", _("Width of a span"), "m", 2, q.SIZE)
RISING = Quantity("pitch", "α_1", _("Pitch of slope 1"), "°", 0, _PITCH)
FALLING = Quantity("pitch_2", "α_2", _("Pitch of slope 2"), "°", 0, _PITCH)
MEAN = Quantity("mean_pitch", "α_m", _("Mean pitch"), "°", 1)
RISING_WIDTH = Quantity("width_1", "b_1", _("Width of slope {number}", number=1), "m")
FALLING_WIDTH = Quantity("width_2", "b_2", _("Width of slope {number}", number=2), "m")
MU_RIDGE = q.shape("mu_ridge", "μ_c", _("Shape coefficient at the ridges"))
RIDGE = q.load("q_ridge", "q_c", _("Load at the ridges"))
VALLEY = q.load("q_valley", "q_v", _("Load in the valley"))


def valley_worksheet(work: Callable[[Rulebook, Project, Inputs], Working]) -> Worksheet:
    title, start = _("Valley between spans"), from_sizes(_of_roof)
    return Worksheet("valley", Subject.SNOW, title, work, start, laying.VALLEY)


def _of_roof(sizes: Sizes) -> dict[str, Step]:
    pitches = sizes.roof.pitches()
    # A single slope ends in an upright face.
    falling = pitches[1] if len(pitches) > 1 else Step(FALLING, 90.0)
    return {
        SPAN.key: sizes.span,
        RISING.key: sizes.if_pitched(pitches[0]),
        FALLING.key: sizes.if_pitched(falling),
    }


class Spans:
    """Equal spans, whose eaves are level. An edition adds its own cases to the drift."""

    def __init__(
        self, edition: Rulebook, project: Project, inputs: Inputs, citation: Citation, symbol: str
    ) -> None:
        """`symbol` is the edition's name for the coefficient in the valley."""
        self._inputs, self._citation = inputs, citation
        self._mu_valley = q.shape("mu_valley", symbol, _("Shape coefficient in the valley"))
        self.span = inputs.number(SPAN, 10, _("From ridge to ridge."))
        self.pitches = (
            inputs.number(RISING, 30, _("The slope that rises to the right.")),
            inputs.number(FALLING, 30, _("The slope that falls to the right.")),
        )
        first = evaluate(RISING_WIDTH, citation.clause, self._first_width)
        self._widths = first, evaluate(FALLING_WIDTH, citation.clause, lambda: self.span - first)
        self.snow = SiteSnow(edition, project)
        self.results: list[Result] = [self.span, *self.pitches, *self._widths, *self.snow.results]

    def slopes(self, shape: Callable[[Step], Step]) -> tuple[list[Step], list[Step]]:
        """A coefficient on each of the two slopes, and its load."""
        coefficients, loads = [], []
        for number, pitch in enumerate(self.pitches, 1):
            mu = shape(pitch)
            own, name = mu.quantity, mu.quantity.symbol.replace("_", "")
            of_slope = partial(_of_slope, number)
            mu = mu.named(own.indexed(f"{own.key}_{number}", str(number), of_slope(own.label)))
            mu = self._inputs.override(
                mu, _("[[Replace it if you have a better value.]]"), is_minimum=True
            )
            symbol = mu.quantity.symbol.replace("μ", "q")
            load = q.load(f"q_{mu.key}", symbol, of_slope(_("Snow load with {mu}", mu=name)))
            coefficients.append(mu)
            loads.append(self.snow.load(load, mu))
            self.results += [mu, loads[-1]]
        return coefficients, loads

    def drift(self, mu_1: Sequence[Step], table: Citation, *, up_to_60: bool) -> tuple[Step, Step]:
        """The loads at the ridges and in the valley. `up_to_60` if the table includes 60°."""
        left, right = self.pitches
        mean = evaluate(MEAN, self._citation.clause, lambda: (left + right) / 2)

        def in_valley() -> Term | Finding[Term]:
            if max(left.value, right.value) > 60 or (mean.value == 60 and not up_to_60):
                study = _(
                    "The code gives no coefficient for a valley this steep. It demands a special "
                    "study[[: enter the coefficient that it gives]]."
                )
                raise MissingInputError(self._mu_valley.key, study)
            mu = 0.8 + 0.8 * (mean / 30) if mean.value <= 30 else 1.6
            if left.value == right.value:
                return mu
            unchecked = _(
                "[[That unequal pitches count as their mean has not been checked|Unequal pitches "
                "count as their mean]]."
            )
            return Finding(mu, unchecked, status=Status.UNCONFIRMED)

        def at_ridges() -> Finding[Term]:
            return Finding(maximum(*mu_1), _("The greater of the two slopes is taken."))

        drawn = Citation(self._citation.clause, Status.UNCONFIRMED, ONLY_DRAWN)
        deepest = coefficient(self._inputs, table, self._mu_valley, in_valley)
        least = coefficient(self._inputs, drawn, MU_RIDGE, at_ridges)
        ridge, valley = self.snow.load(RIDGE, least), self.snow.load(VALLEY, deepest)
        self.results += [mean, deepest, valley, least, ridge]
        return ridge, valley

    def working(self, answers: Sequence[Result], *cases: ValleyCase) -> Working:
        draw = partial(valley_sketch, self.span, self.pitches, self._widths, cases)
        return Working(self.results, answers, [Drawing(q.CASES, draw)])

    def _first_width(self) -> Term:
        left, right = self.pitches
        if min(left.value, right.value) > 89:
            raise InputError(RISING.key, _("The two slopes cannot both be vertical."))
        return self.span * (cos(left) * sin(right) / sin(left + right))


def _of_slope(number: int, name: Text) -> Text:
    return _("{name}, slope {number}", name=name, number=number)


def ntc_valley(spans: Spans, table: Citation, exemption: Result | None = None) -> Working:
    """The two cases of the circulars of 2009 and 2019. An `exemption` leaves only the first."""
    coefficients, loads = spans.slopes(lambda pitch: mu1(pitch, False))
    undrifted = ValleyCase(q.case("I"), loads)
    if exemption:
        spans.results.append(exemption)
        return spans.working(loads, undrifted)
    drift = spans.drift(coefficients, table, up_to_60=False)
    return spans.working([drift[1], *loads], undrifted, ValleyCase(q.case("II"), loads, drift))
