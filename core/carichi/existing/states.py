"""One building in three states: as designed under its code, as built, and as proposed."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from carichi.editions import IN_FORCE
from carichi.editions.edition import Edition
from carichi.errors import InputError
from carichi.existing.as_built import as_built, has_marks
from carichi.existing.editions import at_usual_periods
from carichi.existing.measures import Measure, Measures, member_loads, unfactored
from carichi.existing.periods import original_edition
from carichi.existing.works import in_use
from carichi.i18n import Text, _
from carichi.options import Option
from carichi.project.existing import Existing
from carichi.project.members import member_titles
from carichi.project.model import Project
from carichi.project.stacks import StackKind
from carichi.structure.floors import analyse
from carichi.structure.model import read_by
from carichi.structure.plan.carried import PlanMember, Role
from carichi.structure.whole import FOUNDATION, SEISMIC_WEIGHT, building_weights
from carichi.trace import Quantity, Step, evaluate

GROWTH = Quantity("growth", "Δ", _("Proposed against as built"), "%", 1)
_RATIO = Quantity("ratio", "r", _("Over the original"), "", 2)
_NOISE = 1e-9


class State(Option):
    ORIGINAL = "original", _("Original design")
    BUILT = "built", _("As built")
    PROPOSED = "proposed", _("As proposed")


_SUBSCRIPTS = {State.ORIGINAL: "o", State.BUILT: "0", State.PROPOSED: "1"}


@dataclass(frozen=True)
class Row:
    """The unfactored gravity load of one thing, in each state that has it. `place` is where on a
    member it grows most. One that `grows_at_uls` may do so only there.
    """

    key: str
    name: Text
    loads: dict[State, Step]
    place: Text | None = None
    grows_at_uls: bool = False
    role: Role | None = None

    @property
    def title(self) -> Text:
        if self.place is None:
            return self.name
        return _("{first}, {second}", first=self.name, second=self.place)

    @cached_property
    def steps(self) -> dict[State, Step]:
        """Under keys and names of their own."""
        return {
            state: replace(
                step.named(self._named(step.quantity, state)), question=None, warnings=()
            )
            for state, step in self.loads.items()
        }

    def ratio(self, state: State) -> Step | None:
        """Over the original."""
        then, now = self.steps.get(State.ORIGINAL), self.steps.get(state)
        if not (then and now) or then.content == 0:
            return None
        quantity = self._named(_RATIO, state)
        label = _("{label}: {cause}", label=quantity.label, cause=_RATIO.label)
        quantity = replace(quantity, key=f"{quantity.key}_ratio", label=label)
        return evaluate(quantity, "", lambda: now / then)

    @cached_property
    def growth(self) -> Step | None:
        old, new = self.steps.get(State.BUILT), self.steps.get(State.PROPOSED)
        if not (old and new) or old.content == 0:
            return None
        label = _("{label}: {cause}", label=self.title, cause=GROWTH.label)
        quantity = replace(GROWTH, key=f"{self.key}_growth", label=label)
        return evaluate(quantity, "", lambda: 100 * ((new - old) / old))

    @property
    def rise(self) -> float:
        return _rise(self.loads.get(State.BUILT), self.loads.get(State.PROPOSED))

    @property
    def grows(self) -> bool:
        return self.rise > _NOISE or self.grows_at_uls

    @property
    def is_new(self) -> bool:
        return State.PROPOSED in self.loads and State.BUILT not in self.loads

    @property
    def is_blank(self) -> bool:
        """Whether it cannot be said to grow or not."""
        today = [step for state, step in self.loads.items() if state is not State.ORIGINAL]
        return not today or any(step.error for step in today)

    def _named(self, quantity: Quantity, state: State) -> Quantity:
        label = _("{label}: {cause}", label=self.title, cause=state.label)
        return quantity.indexed(f"{self.key}_{state}", _SUBSCRIPTS[state], label)


def _rise(old: Step | None, new: Step | None) -> float:
    """As a share. It is zero if either is lacking or blank."""
    if not (old and new) or old.error or new.error:
        return 0
    return (new.value - old.value) / max(abs(old.value), _NOISE)


@dataclass(frozen=True, eq=False)
class States:
    """Without an `original` edition there are two states; with no marks, those two are alike."""

    project: Project
    original: Edition | None

    @cached_property
    def models(self) -> dict[State, tuple[Edition, Project]]:
        built = as_built(self.project)
        then = {State.ORIGINAL: (self.original, at_usual_periods(built))} if self.original else {}
        now = {State.BUILT: (IN_FORCE, built), State.PROPOSED: (IN_FORCE, self.project)}
        return {state: (code, read_by(code, x)) for state, (code, x) in (then | now).items()}

    @cached_property
    def has_marks(self) -> bool:
        return has_marks(self.project)

    @cached_property
    def floors(self) -> list[Row]:
        """With the walls that change. A type that only one state lays is absent from the other."""
        built = self.models[State.BUILT][1]
        stood, stands, rows = in_use(built), in_use(self.project), []
        replaced = {each.replaces for each in self.project.stacks}
        for index, (old, new) in enumerate(zip(built.stacks, self.project.stacks, strict=True)):
            was = new.id not in stands - stood and (bool(old.layers) or not new.layers)
            stays = new.id not in stood - stands and (bool(new.unmarked().layers) or not new.layers)
            is_idle = new.kind is StackKind.WALL or new.id in replaced - stands
            if is_idle and old == new and was and stays:
                continue
            loads, ultimate = {}, {}
            for state, (edition, project) in self.models.items():
                if stays if state is State.PROPOSED else was:
                    floor = analyse(edition, project, project.stacks[index], wind=False)
                    loads[state], ultimate[state] = floor.service, floor.ultimate
            heavier = _rise(ultimate.get(State.BUILT), ultimate.get(State.PROPOSED)) > _NOISE
            rows += [Row(f"floor_{new.id}", new.title, loads, None, heavier)] if loads else []
        return rows

    @cached_property
    def members(self) -> list[Row]:
        """The typed ones."""
        members, rows = self.project.members, []
        for index, (member, title) in enumerate(zip(members, member_titles(members), strict=True)):
            former = sum(not each.is_new for each in members[:index])
            found = {
                state: member_loads(*model).typed(index if state is State.PROPOSED else former)
                for state, model in self.models.items()
                if state is State.PROPOSED or not member.is_new
            }
            rows.append(_member(f"member{index + 1}", title, found))
        return rows

    @cached_property
    def plan_size(self) -> int:
        """How many lengths of column, wall and beam are to be compared."""
        return sum(len(each.levels) for each in self._on_plan().values())

    @cached_property
    def drawn(self) -> list[Row]:
        """The members of the plan, once something is marked."""
        return list(self.drawing())

    def drawing(self) -> Iterator[Row]:
        """The same, one by one: on a large plan this is long work."""
        loads = {state: member_loads(*model) for state, model in self.models.items()}
        for key, member in self._on_plan().items():
            found = {state: each.drawn(key) for state, each in loads.items()}
            yield replace(_member(key, member.name, found), role=member.role)

    def _on_plan(self) -> dict[str, PlanMember]:
        if not (self.has_marks and self.project.building.plan):
            return {}
        before, after = (member_loads(*self.models[x]) for x in (State.BUILT, State.PROPOSED))
        return after.on_plan | {k: x for k, x in before.on_plan.items() if k not in after.on_plan}

    @cached_property
    def whole(self) -> list[Row]:
        """The foundations and the seismic weight, of a building that has storeys."""

        def foundation(edition: Edition, project: Project) -> Step:
            loads = building_weights(edition, project).foundations.lines[-1].loads
            return unfactored(edition.loads(project), loads, FOUNDATION)

        def shaken(edition: Edition, project: Project) -> Step:
            return building_weights(edition, project).seismic.calculation.step(SEISMIC_WEIGHT.key)

        rows = (
            Row("foundation", _("Foundations"), self._across(foundation)),
            Row("W", SEISMIC_WEIGHT.label, self._across(shaken)),
        )
        return [row for row in rows if row.loads]

    def _across(self, load: Callable[[Edition, Project], Step]) -> dict[State, Step]:
        found = {}
        for state, model in self.models.items():
            with suppress(InputError):
                found[state] = load(*model)
        return found


def _member(key: str, name: Text, found: dict[State, Measures]) -> Row:
    found = {state: measures for state, measures in found.items() if measures}
    before, after = found.get(State.BUILT, {}), found.get(State.PROPOSED, {})

    def rises(load: Callable[[Measure], Step]) -> dict[str, float]:
        return {at: _rise(load(before[at]), load(after[at])) for at in after if at in before}

    service = rises(lambda each: each.service)
    usual = next(iter(after or before), "")
    at = max(service, key=lambda each: max(round(service[each], 6), 0), default=usual)
    measures = {state: each[at] for state, each in found.items() if at in each}
    return Row(
        key,
        name,
        {state: each.service for state, each in measures.items()},
        next((each.place for each in measures.values()), None),
        any(rise > _NOISE for rise in rises(lambda each: each.ultimate).values()),
    )


def three_states(project: Project) -> States:
    original = original_edition(project.existing)
    # No load depends on `existing`, so what is typed in Confronto finds them cached.
    project = replace(project, existing=Existing())
    return _states(project, None if original is IN_FORCE else original)


_states = lru_cache(maxsize=2)(States)
