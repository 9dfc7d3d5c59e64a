"""Turns amounts into loads, with the values of the load model."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property, partial

from carichi.actions.weights.layers import layer_weights
from carichi.errors import MissingInputError
from carichi.i18n import Text, _
from carichi.loads.combination import PERMANENT
from carichi.loads.footprint import extreme_value, mean
from carichi.loads.model import Load
from carichi.project import plan as q
from carichi.project.plan import Section
from carichi.project.stacks import UNIT_WEIGHT, Layer, StackKind
from carichi.structure.model import LoadModel, Scope
from carichi.structure.plan.amounts import Amounts, Item, Of
from carichi.structure.plan.spreading import Shape, shape_of
from carichi.structure.takedown.frame import STRUCTURAL, frame_weight
from carichi.structure.takedown.heading import Acting, Naming
from carichi.structure.takedown.stacks import Stacks, placed
from carichi.structure.takedown.tally import Tally
from carichi.trace import Expression, Quantity, Status, Step, Term, evaluate, given

_SECTIONS = {Of.BEAM: ("g_T", _("Beams")), Of.COLUMN: ("g_P", _("Columns"))}
_AMOUNTS = {
    Of.FLOOR: ("A", _("Area"), "m²"),
    Of.RELIEF: ("A", _("Area that an overhang lifts"), "m²"),
    Of.WALL: ("A", _("Area of wall"), "m²"),
    Of.BEAM: ("l", _("Length of beams"), "m"),
    Of.COLUMN: ("l", _("Length of columns"), "m"),
}


def uneven_shapes(model: LoadModel, scope: Scope) -> dict[str | None, tuple[Shape, ...]]:
    """Of the loads on each roof. Cases that lie alike share them."""
    roofs = (stack for stack in model.project.stacks if stack.kind is StackKind.ROOF)
    return {
        stack.id: tuple(
            dict.fromkeys(
                shape_of(x) for loads in model.on(stack, scope).values() for x in loads if x.part
            )
        )
        for stack in roofs
    }


class Weighing:
    """`shapes` number the parts of the amounts that it is given."""

    def __init__(self, stacks: Stacks, shapes: dict[str | None, tuple[Shape, ...]]) -> None:
        self.stacks, self._project = stacks, stacks.model.project
        self._numbers = {
            id: {shape: n for n, shape in enumerate(each)} for id, each in shapes.items()
        }
        assert self._project.building.plan
        self._plan = self._project.building.plan

    def pieces(
        self, amounts: Amounts, where: Text, naming: Naming, *, on_ground: bool = False
    ) -> Iterator[tuple[tuple[Acting, ...], Step]]:
        """Loads per m² or per metre, each with its amount. The ground has no frame."""
        for item, amount in amounts.items():
            if item.of in _AMOUNTS and abs(amount) > 1e-9:
                loads = self.loads(item, where, amounts)
                loads = tuple(each for each in loads if not on_ground or each not in self.frame)
                if loads:
                    yield (
                        loads,
                        Step(naming(_amount(item)), round(amount, 9), status=Status.DERIVED),
                    )

    def tally(self, amounts: Amounts, where: Text, naming: Naming, *sizes: Term) -> Tally:
        tally = Tally()
        for loads, amount in self.pieces(amounts, where, naming):
            tally.spread(loads, amount, *sizes)
        return tally

    def loads(self, item: Item, where: Text, amounts: Amounts) -> tuple[Acting, ...]:
        """A variable load that relieves is left out."""
        if item.of in _SECTIONS:
            return self.section(item.of, item.id)
        if item.of is Of.WALL:
            return self.stacks.loads(item.id, where, wall=True)
        if item.of is Of.RELIEF:
            return (*permanent(self.stacks.loads(item.id, where)), *self.frame)
        weigh = partial(self._mean, item, amounts)
        return (*self.stacks.loads(item.id, where, weigh), *self.frame)

    def _mean(self, floor: Item, amounts: Amounts, loads: Sequence[Load], sense: int) -> Expression:
        if any(load.part is None for load in loads):
            return extreme_value(loads, sense)
        numbers, area = self._numbers[floor.id], amounts[floor]

        def weights(load: Load) -> tuple[float, float]:
            number = numbers[shape_of(load)]
            near, far = (amounts.get(Item(of, floor.id, number), 0) for of in (Of.NEAR, Of.FAR))
            return near / area, far / area

        return mean(loads, weights)

    @cached_property
    def lacks_sections(self) -> bool:
        """Whether the usual beam or column has no weight yet."""
        return any(
            not each or _is_empty(each[0]) for each in (self._plan.beams, self._plan.columns)
        )

    @cached_property
    def frame(self) -> tuple[Acting, ...]:
        """Per m² of floor. It stands in for the sections until both the usual ones are entered."""
        return frame_weight(self._project) if self.lacks_sections else ()

    def section(self, of: Of, id: str | None) -> tuple[Acting, ...]:
        return self._sections.get((of, id), self._lost(of, id))

    @cached_property
    def _sections(self) -> dict[tuple[Of, str | None], tuple[Acting, ...]]:
        found: dict[tuple[Of, str | None], tuple[Acting, ...]] = {}
        for of, sections in ((Of.BEAM, self._plan.beams), (Of.COLUMN, self._plan.columns)):
            for number, section in enumerate(sections or (Section(),)):
                is_awaited = not number and _is_empty(section)
                found[of, section.id] = (
                    () if is_awaited else ((STRUCTURAL, self.weight(of, section)),)
                )
        return found

    def weight(self, of: Of, section: Section) -> Step:
        quantity = _section(of, section.id)

        def formula() -> Term:
            (layer,) = layer_weights(
                (Layer(material=section.material, thickness=1),), self._project.materials
            )
            width, depth = (
                given(q.SECTION_WIDTH, section.width),
                given(q.SECTION_DEPTH, section.depth),
            )
            return layer.specific.named(UNIT_WEIGHT) * width * depth / 10000

        weight = evaluate(quantity, "3.1.2", formula).overridden(section.weight)
        return (
            replace(weight, error=placed(weight.error, quantity.label)) if weight.error else weight
        )

    def _lost(self, of: Of, id: str | None) -> tuple[Acting, ...]:
        quantity = _section(of, id)
        gone = MissingInputError(
            "section", _("What was chosen no longer exists[[: choose again]].")
        )
        return ((STRUCTURAL, Step(quantity, error=placed(gone, quantity.label))),)

    @property
    def weights(self) -> list[Step]:
        """Of the sections, and of the frame if it stands in for them."""
        return [
            step for loads in (*self._sections.values(), self.frame) for _heading, step in loads
        ]


def permanent(loads: Sequence[Acting]) -> tuple[Acting, ...]:
    return tuple((heading, step) for heading, step in loads if heading.kind in PERMANENT)


def _is_empty(section: Section) -> bool:
    return section.weight is None and section.width == section.depth == ""


def _section(of: Of, id: str | None) -> Quantity:
    symbol, name = _SECTIONS[of]
    label = _("{name}, section {id}", name=name, id=id or "")
    return replace(q.SECTION_WEIGHT, key=f"{of}_weight_{id}", symbol=f"{symbol}{id}", label=label)


def _amount(item: Item) -> Quantity:
    symbol, name, unit = _AMOUNTS[item.of]
    mark = {Of.BEAM: "T", Of.COLUMN: "P"}.get(item.of, "") + (item.id or "")
    label = _("{first}, {second}", first=name, second=mark or "?")
    return Quantity(f"{item.of}_{item.id}", f"{symbol}_{mark}" if mark else symbol, label, unit)
