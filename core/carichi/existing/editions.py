"""The same site and building under every edition, with today's value over the original."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from carichi.actions.common.return_period import REFERENCE_YEARS
from carichi.actions.common.rulebook import Topic
from carichi.actions.snow.quantities import heaviest, heaviest_by_slope
from carichi.editions import EDITIONS, IN_FORCE
from carichi.editions.edition import Edition
from carichi.errors import InputError
from carichi.existing.as_built import as_built
from carichi.existing.periods import original_edition
from carichi.i18n import Text, _
from carichi.project.climate import RETURN_PERIOD
from carichi.project.model import Project
from carichi.project.stacks import Stack, StackKind
from carichi.structure.floors import Floor, analyse
from carichi.structure.model import read_by
from carichi.trace import Calculation, Quantity, Result, Step, Term, evaluate, given
from carichi.trace.copying import altered

NOT_ZETA = _(
    "A ratio of two codes' loads is a screening figure. It is not ζV or ζE, which need the "
    "capacity of the structure (NTC 2018, § 8.3)."
)
NO_DUTY = _(
    "A later code or zoning that raises snow, wind or earthquake does not, alone, oblige an "
    "assessment (§ C8.3)."
)

_RATIO = Quantity("ratio", "r", _("Today over the original"), "", 2)
SNOW_PERIOD, _SNOW_FACTOR = "snow_return_period", "snow_return"


@dataclass(frozen=True)
class Item:
    """One load, by the key of each edition that has it. A `ratio` is only of like with like."""

    key: str
    name: Text
    steps: dict[str, Step]
    ratio: Step | None


@dataclass(frozen=True)
class Topical:
    """Loads that share a `basis`: what must be known to read them side by side."""

    title: Text
    basis: Text
    items: tuple[Item, ...]


@dataclass(frozen=True)
class Comparison:
    """`workings` are the calculations that it rests on, by edition."""

    original: Edition | None
    topics: tuple[Topical, ...]
    workings: dict[str, tuple[Calculation, ...]]

    @cached_property
    def items(self) -> dict[str, Item]:
        return {item.key: item for topic in self.topics for item in topic.items}

    @property
    def original_warnings(self) -> tuple[Text, ...]:
        """Those of the original edition's snow and floors."""
        if self.original is None:
            return ()
        snow, _wind, *others = self.workings[self.original.key]
        found = (snow, *(each for each in others if "qk" in each))
        return tuple(dict.fromkeys(text for each in found for text in each.warnings))

    @cached_property
    def calculation(self) -> Calculation:
        """Every figure, with the warnings of all the editions on the last."""
        results: list[Result] = []
        for item in self.items.values():
            results += [*item.steps.values(), *([item.ratio] if item.ratio else [])]
        doubts = (text for each in self.workings.values() for c in each for text in c.warnings)
        results[-1] = replace(results[-1], warnings=tuple(doubts))
        return Calculation(IN_FORCE.key, tuple(results))

    @cached_property
    def noticed(self) -> Calculation:
        """The same needs and warnings, each warning on the result whose confirmation ends it."""
        blank = (altered(each, warnings=()) for each in self.calculation if each.error)
        worked = (result for each in self.workings.values() for c in each for result in c)
        # What a blank one waits for is told by the figures that it blanks.
        warning = (
            Result(each.quantity, warnings=each.warnings) if each.error else each
            for each in worked
            if each.warnings
        )
        return Calculation(IN_FORCE.key, (*blank, *warning))


def compare_editions(project: Project) -> Comparison:
    """Of the building as it stands: nothing new enters a design of the past."""
    return _compare(as_built(project), EDITIONS)


def as_designed(project: Project) -> Comparison:
    """The column of the original edition alone, if there is one."""
    original = _original(project)
    return _compare(as_built(project), {original.key: original} if original else {})


def _original(project: Project) -> Edition | None:
    original = original_edition(project.existing)
    return None if original is IN_FORCE else original


def _compare(project: Project, editions: Mapping[str, Edition]) -> Comparison:
    original = _original(project)
    usual = at_usual_periods(project)
    read = {key: read_by(edition, usual) for key, edition in editions.items()}
    climates = {key: _climate(edition, read[key]) for key, edition in editions.items()}
    analysed = {key: _floors(edition, read[key]) for key, edition in editions.items()}
    stacks = [each for each in project.stacks if each.kind is not StackKind.WALL and each.layers]
    floors = {stack.id: {key: analysed[key][stack.id] for key in editions} for stack in stacks}
    topics = [*_climatic(climates, original)]
    if stacks:
        topics += _of_floors(stacks, floors, original)
    workings = {
        key: (climate.snow, climate.wind, *(each[key].analysis for each in floors.values()))
        for key, climate in climates.items()
    }
    return Comparison(original, tuple(topics), workings)


def floors_under(edition: Edition, project: Project) -> dict[str, Floor]:
    """Of every type, by its id, as the comparison has them."""
    return _floors(edition, read_by(edition, at_usual_periods(as_built(project))))


@lru_cache(maxsize=8)
def _floors(edition: Edition, project: Project) -> dict[str, Floor]:
    return {each.id: analyse(edition, project, each, wind=False) for each in project.stacks}


@lru_cache(maxsize=2)
def at_usual_periods(project: Project) -> Project:
    """Return periods chosen for a construction stage would spoil a comparison."""
    assumed = project.assumptions
    for edition in EDITIONS:
        period = f"{edition}-{SNOW_PERIOD}"
        if given(RETURN_PERIOD, assumed.get(period)).content != REFERENCE_YEARS:
            # A coefficient typed for another period does not hold for 50 years.
            assumed = assumed.changed(f"{edition}-{_SNOW_FACTOR}", None)
        assumed = assumed.changed(period, None)
    return replace(
        project,
        snow=replace(project.snow, return_period=None),
        wind=replace(project.wind, return_period=None),
        assumptions=assumed,
    )


def item(key: str, name: Text, steps: dict[str, Step | None], original: Edition | None) -> Item:
    """With no `original`, it has no ratio."""
    named = {
        edition: _named(step, key, name, EDITIONS[edition])
        for edition, step in steps.items()
        if step
    }
    if original is None or not {IN_FORCE.key, original.key} <= named.keys():
        return Item(key, name, named, None)

    def quotient() -> Term:
        if not named[original.key].value:
            raise InputError(_RATIO.key, _("{name}: the original value is zero.", name=name))
        return named[IN_FORCE.key] / named[original.key]

    label = _("{label}: {cause}", label=name, cause=_RATIO.label)
    return Item(
        key, name, named, evaluate(replace(_RATIO, key=f"{key}_ratio", label=label), "", quotient)
    )


def _named(step: Step, key: str, name: Text, edition: Edition) -> Step:
    label = _("{first}, {second}", first=name, second=edition.title)
    quantity = step.quantity.indexed(f"{key}_{edition.key}", str(edition.year), label)
    if quantity.digits > 2:
        quantity = replace(quantity, digits=2)
    return altered(step.named(quantity), question=None, warnings=())


@dataclass(frozen=True)
class _Climate:
    """`ground_50` is None where the edition names no return period."""

    snow: Calculation
    wind: Calculation
    ground_50: Step | None

    def roof(self) -> Step:
        return heaviest(heaviest_by_slope(self.snow))


@lru_cache(maxsize=8)
def _climate(edition: Edition, project: Project) -> _Climate:
    snow = edition.calculate(Topic.SNOW, project)
    ground = snow.step("qsk") if edition.snow_years == REFERENCE_YEARS else None
    if edition.snow_years and not ground:
        assumed = project.assumptions.changed(f"{edition.key}-{SNOW_PERIOD}", REFERENCE_YEARS)
        at_50 = edition.calculate(Topic.SNOW, replace(project, assumptions=assumed))
        # It is shown without its coefficient, so it must say how sure that is.
        ground = replace(at_50.step("qsn"), status=at_50[_SNOW_FACTOR].status)
    return _Climate(snow, edition.calculate(Topic.WIND, project), ground)


def _climatic(climates: dict[str, _Climate], original: Edition | None) -> Iterator[Topical]:
    def across(pick: Callable[[_Climate], Step | None]) -> dict[str, Step | None]:
        return {key: pick(climate) for key, climate in climates.items()}

    printed = across(lambda each: each.snow.step("qsk") if each.ground_50 else None)
    yield Topical(
        _("Snow and wind"),
        _(
            "The snow of 1996 has a return period of about 200 years, that of the NTC of 50, so "
            "on the ground they are compared at 50 years. The code of 1978 gives only the load on "
            "the roof. The roof's is the heaviest that each code asks for; the wind is the "
            "pressure before the shape coefficient, at the same height."
        ),
        (
            item("ground", _("Snow on the ground, as the code gives it"), printed, None),
            item(
                "ground_50",
                _("Snow on the ground, at 50 years"),
                across(lambda c: c.ground_50),
                original,
            ),
            item("snow", _("Snow on the roof"), across(_Climate.roof), original),
            item("wind", _("Wind pressure"), across(lambda each: each.wind.step("qp")), original),
        ),
    )


def _of_floors(
    stacks: list[Stack], floors: dict[str, dict[str, Floor]], original: Edition | None
) -> Iterator[Topical]:
    def items(key: str, pick: Callable[[Floor], Step]) -> tuple[Item, ...]:
        return tuple(
            item(
                f"{key}_{stack.id}",
                stack.title,
                {edition: pick(floor) for edition, floor in floors[stack.id].items()},
                original,
            )
            for stack in stacks
        )

    yield Topical(
        _("Imposed loads"),
        _("Each edition's own category for the same use."),
        items("qk", lambda floor: floor.analysis.step("qk")),
    )
    yield Topical(
        _("Whole load of a floor, unfactored"),
        _(
            "What an allowable-stress design used, against the characteristic combination of the "
            "NTC. This is the like-for-like figure for a building of before 2008."
        ),
        items("service", lambda floor: floor.service),
    )
    yield Topical(
        _("Design load of a floor, ULS"),
        _(
            "Comparable only with a design made to limit states. Never set it against the "
            "unfactored load of an allowable-stress design."
        ),
        items("uls", lambda floor: floor.ultimate),
    )
