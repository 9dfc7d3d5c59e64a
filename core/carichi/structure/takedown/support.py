"""The axial load on a column or a bearing wall at the foot of each storey, in kN."""

from collections import Counter
from collections.abc import Iterable
from typing import Protocol

from carichi.actions.imposed.quantities import STOREYS
from carichi.editions.edition import Edition
from carichi.i18n import Text, _
from carichi.loads.combination import Combination, stated_factors
from carichi.loads.envelope import extreme
from carichi.loads.rules import LoadRules, Ranking
from carichi.project.members import Member
from carichi.project.model import Project
from carichi.structure.model import MEMBERS, LoadModel, load_model
from carichi.structure.takedown.anchor import anchor
from carichi.structure.takedown.heading import Heading, Sums, at, cases_of
from carichi.structure.takedown.outcome import Line, Takedown, takedown
from carichi.structure.takedown.reduction import Reducer, reduce_by_rank
from carichi.structure.takedown.stacks import Stacks, snow_warnings
from carichi.structure.takedown.standing import Carried, Support
from carichi.structure.takedown.tally import Tally, acting
from carichi.trace import Quantity, Result, Step, evaluate, total

N_ULS = Quantity("N_uls", "N_Ed", _("Axial load, ULS"), "kN", 1)
N_CHARACTERISTIC = Quantity("N_characteristic", "N_r", _("Axial load, characteristic"), "kN", 1)
N_ULS_MIN = Quantity("N_uls_min", "N_Ed,min", _("Least axial load, ULS"), "kN", 1)
N_ALLOWABLE = Quantity("N_allowable", "N_ta", _("Axial load, allowable stresses"), "kN", 1)
PER_METRE = Quantity("n_uls", "n_Ed", _("Load per metre of wall, ULS"), "kN/m", 1)
_REDUCIBLE = Quantity("reducible", "ΔQ", _("Reducible load of the floor above"), "kN", 1)

_AT_HEAD = at(_("At the head"), "head", "t")


class Standing(Protocol):
    """A column or a wall. It runs through those `storeys`."""

    name: Text
    stacks: Stacks
    storeys: range
    is_reduced: bool
    is_wall: bool
    length: Step

    @property
    def inputs(self) -> list[Step]: ...
    def add_level(self, tally: Tally, storey: int, results: list[Result]) -> list[Carried]: ...
    def add_stretch(self, tally: Tally, storey: int) -> None: ...
    def notes(self) -> list[Result]: ...
    def warnings(self) -> Iterable[Text]: ...


def support_loads(edition: Edition, project: Project, member: Member) -> Takedown:
    """Raises InputError for a building with no storeys."""
    model = load_model(edition, project)
    return axial_loads(model, Support(model, member))


def axial_kinds(rules: LoadRules) -> list[tuple[Quantity, Combination, int]]:
    """What is given at the foot of each storey, with its combination and its direction."""
    kinds = [(N_ULS, rules.ultimate, +1), (N_CHARACTERISTIC, rules.characteristic, +1)]
    kinds += [(N_ALLOWABLE, rules.allowable, +1)] if rules.allowable else []
    return [*kinds, (N_ULS_MIN, rules.ultimate, -1)]


def axial_loads(model: LoadModel, support: Standing) -> Takedown:
    project, rules, kinds = model.project, model.rules, axial_kinds(model.rules)
    reduction = rules.storey_reduction if support.is_reduced else None
    reducer = Reducer(reduction) if callable(reduction) else None
    results: list[Result] = []
    lines: list[Line] = []
    floors: list[Step] = []
    above: Sums = {}
    head: Sums = {}
    loaded: Counter[Heading] = Counter()
    for storey in reversed(support.storeys):
        tally = Tally()
        tally.carry(above)
        imposed = support.add_level(tally, storey, results)
        if not lines:
            head = acting(tally.sums("kN", 1, _AT_HEAD))
        support.add_stretch(tally, storey)
        name = project.building.level_name(storey)
        naming = at(name, str(storey), str(storey))
        above = tally.sums("kN", 1, naming)
        sums = acting(above)
        results += sums.values()
        if reducer:
            loaded.update({heading for heading, _load, area in imposed if area.content != 0})
            counts = {heading: Step(STOREYS, loaded[heading]) for heading in loaded}
            sums = reducer.reduce(sums, counts, results)
        elif isinstance(reduction, Ranking):
            floors.append(_reducible(naming(_REDUCIBLE), reduction, imposed))
            results.append(floors[-1])
            sums = reduce_by_rank(reduction, sums, floors, naming, results)
        combined = tuple(
            extreme(
                kind,
                cases_of(sums),
                naming(quantity) if storey > support.storeys[0] else quantity,
                sign,
            )
            for quantity, kind, sign in kinds
        )
        results += combined
        lines.append(Line(name, sums, combined))
    if support.is_wall:
        results.append(evaluate(PER_METRE, "", lambda: lines[-1].combined[0] / support.length))
    foot = anchor(rules, lines[-1].loads, _("The foot of {name}", name=support.name))
    pull = anchor(rules, head, _("The head of {name}", name=support.name), _AT_HEAD)
    if pull and not (foot and pull.value - foot.value < 0.05):
        results += [*head.values(), pull]
    results += [foot] if foot else []
    results += [*support.notes(), model.left_out(MEMBERS)]
    warnings = [*support.stacks.warnings, *(reducer.warnings() if reducer else ())]
    warnings += support.warnings()
    if support.storeys.stop == len(project.building.storeys):
        warnings += snow_warnings(lines[0].loads)
    factors = stated_factors([kind for _quantity, kind, _sign in kinds], cases_of(above))
    return takedown(rules.edition, lines, [*support.inputs, *factors, *results], warnings)


def _reducible(quantity: Quantity, ranking: Ranking, imposed: list[Carried]) -> Step:
    carried = [(load, area) for heading, load, area in imposed if heading.kind in ranking.kinds]
    return evaluate(quantity, "", lambda: total(load * area for load, area in carried))
