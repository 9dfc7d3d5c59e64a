"""The load model of a project: every action writes to it, and every sum of loads reads it."""

from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from carichi.actions.accidental.loads import accidental_cases
from carichi.actions.common.sheet_loads import carried_loads, sheet_loads
from carichi.actions.seismic.loads import seismic_cases
from carichi.actions.snow.loads import snow_loads
from carichi.actions.temperature.loads import temperature_cases
from carichi.actions.weights.stack_loads import StackLoads, stack_loads
from carichi.actions.wind.loads import wind_loads
from carichi.editions import IN_FORCE
from carichi.editions.edition import Edition
from carichi.geometry.plan.layout import enclosing_warnings
from carichi.i18n import Text, _, series
from carichi.loads.model import FLOORS, ROOFS, Caveat, Contribution, Load, ModelCase, Reach, by_case
from carichi.loads.rules import LoadRules
from carichi.project.entries import Entries
from carichi.project.existing import Existing
from carichi.project.load_cases import ActionKind, CombinationChoices
from carichi.project.model import Project
from carichi.project.sheets import Subject
from carichi.project.stacks import Stack, StackKind
from carichi.trace import Choice, Quantity, Status

LEFT_OUT = Quantity("left_out", "", _("Not in these loads"))
_NEW = Existing()


@dataclass(frozen=True)
class Scope:
    """Which loads bear on a result: the structure's, and the local ones down to its `reach`."""

    reach: Reach
    wind: bool = True

    @property
    def is_cladding(self) -> bool:
        return self.reach in (Reach.PURLINS, Reach.FIXINGS)

    def takes(self, case: ModelCase) -> bool:
        if case.kind is ActionKind.WIND and not self.wind:
            return False
        if case.off_centre is not None and self.is_cladding:
            # It places a resultant. The local peaks say what one spot takes.
            return False
        if case.reach is Reach.MEMBERS:
            return self.reach is not Reach.STRUCTURE
        return case.reach in (Reach.STRUCTURE, self.reach)


WEIGHT = Scope(Reach.STRUCTURE, wind=False)
MEMBERS = Scope(Reach.MEMBERS)


@dataclass(frozen=True, eq=False)
class LoadModel:
    """An action is worked out when it is first read. Nothing here raises for bad input."""

    edition: Edition
    project: Project

    @cached_property
    def rules(self) -> LoadRules:
        return self.edition.loads(self.project)

    @cached_property
    def _read(self) -> Project:
        """What the actions are worked out from, and cached on."""
        return read_by(self.edition, replace(self.project, combinations=CombinationChoices()))

    def own(self, stack: Stack) -> StackLoads:
        """With the weight of what stands on it."""
        known, loads = self._own.get(stack.id, (None, None))
        if loads is None or known is not stack:
            loads = self._weigh(stack)
            self._own[stack.id] = stack, loads
        return loads

    @cached_property
    def _own(self) -> dict[str, tuple[Stack, StackLoads]]:
        return {}

    def _weigh(self, stack: Stack) -> StackLoads:
        weights = (x for x in self._on_roofs.loads if x.case.kind is ActionKind.G2)
        carried = tuple(each.value for each in weights if each.surface in _surfaces(stack))
        return stack_loads(self.rules, self.project, stack, carried)

    @cached_property
    def _on_roofs(self) -> Contribution:
        """Panels and their ballast are sized by the code in force, and weigh the same under all."""
        return carried_loads(IN_FORCE, self._read)

    @cached_property
    def panels(self) -> Contribution:
        """What they add beside their weight: their wind, and what is to be said of them."""
        written = self._on_roofs
        covered = [each.surface for each in written.loads if each.case.kind is ActionKind.G2]
        twice = _("A roof carries more than one set of panels, each over the whole of it.")
        written += Contribution(
            caveats=tuple(Caveat(twice, x) for x in covered if covered.count(x) > 1)
        )
        winds = tuple(each for each in written.loads if each.case.kind is ActionKind.WIND)
        if winds and self.edition is not IN_FORCE:
            weight = _(
                "Under {edition}, panels load the roof with their weight alone.",
                edition=self.edition.title,
            )
            return Contribution(caveats=(*written.caveats, Caveat(weight)))
        return Contribution(winds, written.caveats)

    @cached_property
    def snow(self) -> Contribution:
        return snow_loads(self.edition, self._read)

    def wind(self, reach: Reach = Reach.STRUCTURE) -> Contribution:
        enclosing = Contribution(caveats=tuple(map(Caveat, enclosing_warnings(self.project))))
        return wind_loads(self.edition, self._read, reach) + enclosing

    @cached_property
    def goods(self) -> Contribution:
        """What sheets lay on the floors."""
        return sheet_loads(self.edition, self._read, Subject.FLOORS)

    @cached_property
    def indirect(self) -> Contribution:
        """The actions that lay no load on a floor."""
        heat = temperature_cases(self.edition, self._read)
        for subject in (Subject.TEMPERATURE, Subject.ACCIDENTAL):
            heat += sheet_loads(self.edition, self._read, subject)
        return (
            heat
            + seismic_cases(self.edition, self._read)
            + accidental_cases(self.edition, self._read)
        )

    def on(self, stack: Stack, scope: Scope) -> dict[ModelCase, list[Load]]:
        """Loads of its own take the place of those that their case lays on all the roofs."""
        found = by_case(self.own(stack).loads)
        for written in self._bearing_on(stack, scope):
            for surface in _surfaces(stack):
                found |= by_case(load for load in written.loads if load.surface == surface)
        return {case: loads for case, loads in found.items() if scope.takes(case)}

    def caveats(self, stack: Stack, scope: Scope) -> list[Text]:
        """Among them are the loads that bear on it and could not be applied."""
        written = (each for part in self._bearing_on(stack, scope) for each in part.caveats)
        texts = [each.text for each in written if each.surface in _surfaces(stack)]
        return list(dict.fromkeys((*texts, *self._unlike_the_roof(stack, scope))))

    def left_out(self, scope: Scope, *also: Text) -> Choice[Text]:
        """Names every action that a result of this scope does not take."""
        names = [_("horizontal wind") if scope.wind else _("wind")]
        if scope.wind and scope.reach is Reach.MEMBERS:
            names.append(_("local peaks of the wind"))
        if scope.is_cladding and any(not scope.takes(case) for case in self.wind().cases):
            names.append(_("the wind's force off centre"))
        names += [case.name for case in self.snow.cases if not scope.takes(case)]
        names += [_("temperature"), _("earthquake")]
        names += [_("accidental actions")] if self.project.sheets.accidental else []
        return Choice(LEFT_OUT, series([*names, *also]), status=Status.DERIVED)

    def _unlike_the_roof(self, stack: Stack, scope: Scope) -> Iterator[Text]:
        if stack.kind is StackKind.ROOF:
            if stack.pitch is not None and scope.wind and self.wind().loads:
                yield _("This roof has its own pitch, but the wind of the main roof.")
        elif stack.snowed_on and stack.id in (x.floor for x in self.project.building.top.areas):
            yield _(
                "{name} lies outdoors on the top level, but is not a roof: it takes no drift and "
                "no wind.[[ Make it a roof.]]",
                name=stack.title,
            )

    def _bearing_on(self, stack: Stack, scope: Scope) -> Iterator[Contribution]:
        if stack.kind is StackKind.WALL:
            return
        yield self.goods
        if stack.kind is StackKind.ROOF:
            yield self.panels
        if stack.kind is StackKind.ROOF or stack.snowed_on:
            yield self.snow
        if stack.kind is StackKind.ROOF and scope.wind:
            yield self.wind()
            if scope.is_cladding:
                yield self.wind(scope.reach)


_latest = deque[LoadModel](maxlen=12)


def load_model(edition: Edition, project: Project) -> LoadModel:
    """The same one for each floor and member of that very project. Hashing it would take longer."""
    for model in tuple(_latest):
        if model.project is project and model.edition is edition:
            return model
    model = LoadModel(edition, project)
    _latest.appendleft(model)
    return model


@lru_cache(maxsize=24)
def read_by(edition: Edition, project: Project) -> Project:
    """Without the original design and what only other editions ask, whose edits then find this
    one's loads cached. Panels are sized by the code in force, so its assumptions always stay.
    """
    own = (f"{edition.key}-", f"{IN_FORCE.key}-")
    assumed = {key: entry for key, entry in project.assumptions.items() if key.startswith(own)}
    stacks = tuple(_without(stack, edition.unread) for stack in project.stacks)
    if (len(assumed), stacks, _NEW) == (len(project.assumptions), project.stacks, project.existing):
        return project
    return replace(project, stacks=stacks, assumptions=Entries(assumed), existing=_NEW)


def _without(stack: Stack, answers: tuple[str, ...]) -> Stack:
    for key in answers:
        if key in stack.answers:
            stack = replace(stack, answers=stack.answers.changed(key, None))
    return stack


def _surfaces(stack: Stack) -> tuple[str, str]:
    return ROOFS if stack.kind is StackKind.ROOF else FLOORS, stack.id
