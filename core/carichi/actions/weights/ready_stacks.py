"""Common stacks to start from. Their sizes are usual ones, and no code prescribes them."""

from dataclasses import dataclass, replace

from carichi.i18n import Language, Text, _
from carichi.project.entries import Entries
from carichi.project.stacks import Layer, LayerKind, Permanent, Stack, StackKind

USUAL_PARTITIONS = "usual_partitions"
"""Among a floor's answers: until others are entered, its partitions are the ready ones."""

G1, G2 = Permanent
_NamedLayer = tuple[Text, Layer]


@dataclass(frozen=True)
class ReadyStack:
    key: str
    name: Text
    kind: StackKind
    layers: tuple[_NamedLayer, ...]
    pitch: float | None = None

    def stack(self, id: str, language: Language) -> Stack:
        return Stack(
            id,
            self.name.render(language),
            self.kind,
            self.kind.usual_use,
            tuple(replace(layer, name=name.render(language)) for name, layer in self.layers),
            self.pitch,
            snowed_on=self.kind is StackKind.BALCONY,
            answers=Entries({USUAL_PARTITIONS: "yes"} if self.kind is StackKind.FLOOR else {}),
        )


def _solid(name: Text, material: str, cm: float, group: Permanent = G2) -> _NamedLayer:
    return name, Layer("", LayerKind.SOLID, group, material, cm)


def _ribs(name: Text, material: str, width: float, depth: float, spacing: float) -> _NamedLayer:
    return name, Layer("", LayerKind.RIBS, G1, material, depth, width, spacing)


def _by_area(name: Text, material: str, group: Permanent = G2) -> _NamedLayer:
    return name, Layer("", LayerKind.LOAD, group, material)


def _steel(name: Text, weight: float, depth: float, spacing: float) -> _NamedLayer:
    return name, Layer("", LayerKind.BEAMS, G1, None, depth, "", spacing, line_weight=weight)


def _level(layer: _NamedLayer) -> _NamedLayer:
    return layer[0], replace(layer[1], on_plan=True)


_CONCRETE = "ntc2018/reinforced-concrete"
_FIR = "dm1978/fir"
_TILES = _by_area(_("Flooring"), "dm1978/tile-floor")
_SCREED = _solid(_("Screed"), "ntc2018/cement-mortar", 5)
_PLASTER = _solid(_("Plaster"), "ntc2018/lime-mortar", 1.5)
_MEMBRANE = _by_area(_("Waterproofing"), "dm1978/membrane")
_INSULATION = _solid(_("Insulation"), "dm1978/glass-wool", 10)


def _slab(cm: float) -> _NamedLayer:
    return _solid(_("Concrete slab"), _CONCRETE, cm, G1)


def _ribbed(depth: float, width: float = 10, spacing: float = 50) -> tuple[_NamedLayer, ...]:
    return (
        _slab(4),
        _ribs(_("Concrete ribs"), _CONCRETE, width, depth, spacing),
        _ribs(_("Hollow clay blocks"), "dm1978/hollow-bricks", spacing - width, depth, spacing),
    )


def _hollow_masonry(cm: float) -> _NamedLayer:
    return _solid(_("Hollow bricks"), "dm1978/hollow-masonry", cm)


_STACKS = (
    *(
        ReadyStack(
            f"ribbed-{depth}",
            _("Latero-cemento {depth}+4", depth=depth),
            StackKind.FLOOR,
            (_TILES, _SCREED, *_ribbed(depth), _PLASTER),
        )
        for depth in (16, 20, 24)
    ),
    ReadyStack(
        "predalles",
        _("Predalles 4+16+4"),
        StackKind.FLOOR,
        (_TILES, _SCREED, *_ribbed(16, 40, 120), _solid(_("Precast plank"), _CONCRETE, 4, G1)),
    ),
    ReadyStack("slab", _("Solid slab"), StackKind.FLOOR, (_TILES, _SCREED, _slab(20), _PLASTER)),
    ReadyStack(
        "timber",
        _("Timber joists and boards"),
        StackKind.FLOOR,
        (
            _by_area(_("Flooring"), "dm1978/wood-floor"),
            _SCREED,
            _solid(_("Boards"), _FIR, 4, G1),
            _ribs(_("Joists"), _FIR, 14, 20, 60),
        ),
    ),
    ReadyStack(
        "steel-deck",
        _("Steel deck"),
        StackKind.FLOOR,
        (
            _TILES,
            _SCREED,
            _slab(6.5),
            _ribs(_("Concrete in the troughs"), _CONCRETE, 7.5, 5.5, 15),
            _by_area(_("Steel sheet"), "dm1978/steel-sheet", G1),
        ),
    ),
    ReadyStack(
        "steel-tavelloni",
        _("Steel beams with tavelloni"),
        StackKind.FLOOR,
        (
            _TILES,
            _SCREED,
            _slab(4),
            _solid(_("Light fill"), "dm1978/pumice", 10),
            _by_area(_("Tavelloni"), "dm1978/tavelloni", G1),
            _steel(_("Steel beams"), 0.16, 16, 100),
            _PLASTER,
        ),
    ),
    ReadyStack(
        "tiled-roof",
        _("Tiled timber roof"),
        StackKind.ROOF,
        (
            _by_area(_("Roof tiles"), "dm1978/roof-tiles"),
            _MEMBRANE,
            _INSULATION,
            _solid(_("Boards"), _FIR, 2.5, G1),
            _ribs(_("Rafters"), _FIR, 12, 20, 70),
        ),
    ),
    ReadyStack(
        "flat-roof",
        _("Latero-cemento roof 20+4"),
        StackKind.ROOF,
        (_MEMBRANE, _INSULATION, _SCREED, *_ribbed(20), _PLASTER),
    ),
    ReadyStack(
        "metal-roof",
        _("Steel sheet on purlins"),
        StackKind.ROOF,
        (
            _by_area(_("Steel sheet"), "dm1978/steel-sheet"),
            _INSULATION,
            _steel(_("Purlins"), 0.16, 16, 200),
        ),
    ),
    ReadyStack(
        "stair",
        _("Concrete flight"),
        StackKind.STAIR,
        (
            _level(_by_area(_("Treads"), "dm1978/marble-floor")),
            _level(_solid(_("Steps, half a riser"), "ntc2018/plain-concrete", 8.5)),
            _slab(15),
            _PLASTER,
        ),
        pitch=30,
    ),
    ReadyStack(
        "balcony",
        _("Balcony slab"),
        StackKind.BALCONY,
        (_TILES, _MEMBRANE, _SCREED, _slab(16), _PLASTER),
    ),
    ReadyStack(
        "cavity-wall",
        _("Cavity wall 12+8"),
        StackKind.WALL,
        (_PLASTER, _hollow_masonry(12), _INSULATION, _hollow_masonry(8), _PLASTER),
    ),
    ReadyStack(
        "bearing-wall",
        _("Bearing masonry, 30 cm"),
        StackKind.WALL,
        (_PLASTER, _solid(_("Perforated bricks"), "dm1978/perforated-masonry", 30, G1), _PLASTER),
    ),
    ReadyStack(
        "partition", _("Partition, 8 cm"), StackKind.WALL, (_PLASTER, _hollow_masonry(8), _PLASTER)
    ),
)

READY_STACKS = {ready.key: ready for ready in _STACKS}


def _typed(name: Text, group: Permanent) -> _NamedLayer:
    return name, Layer("", LayerKind.LOAD, group)


_TYPED = _level(_typed(_("Finishes"), G2)), _level(_typed(_("Structure"), G1))

TYPED_STACKS = {
    ready.key: ready
    for ready in (
        ReadyStack("typed-floor", _("Floor, by G1 and G2"), StackKind.FLOOR, _TYPED),
        ReadyStack("typed-roof", _("Roof, by G1 and G2"), StackKind.ROOF, _TYPED),
        ReadyStack(
            "typed-wall", _("Infill wall, by G2"), StackKind.WALL, (_typed(_("Infill"), G2),)
        ),
    )
}
"""For weights that are already known. They are blank until those are typed."""
