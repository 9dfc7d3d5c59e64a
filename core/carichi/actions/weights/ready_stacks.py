"""Common stacks to start from. Their sizes are usual ones, and no code prescribes them."""

from dataclasses import dataclass, replace

from carichi.i18n import Language, Text, _
from carichi.project.entries import Entries
from carichi.project.stacks import Layer, LayerKind, Permanent, Stack, StackKind

USUAL_PARTITIONS = "usual_partitions"
"""Among a floor's answers: until others are entered, its partitions are the ready ones. They have
the weights of 1978 unless the answer is `CURRENT`, so a floor keeps those it was saved with."""
CURRENT = "current"

_OF_1978 = {
    "current/softwood": "dm1978/fir",
    "current/tile-floor": "dm1978/tile-floor",
    "current/bituminous-membrane": "dm1978/membrane",
    "current/rock-wool": "dm1978/glass-wool",
    "current/hollow-blocks": "dm1978/hollow-bricks",
    "current/hollow-masonry": "dm1978/hollow-masonry",
    "current/wood-floor": "dm1978/wood-floor",
    "current/steel-sheet": "dm1978/steel-sheet",
    "current/light-fill": "dm1978/pumice",
    "current/tavelloni": "dm1978/tavelloni",
    "current/roof-tiles": "dm1978/roof-tiles",
    "current/marble-floor": "dm1978/marble-floor",
    "current/perforated-masonry": "dm1978/perforated-masonry",
    "current/deep-deck": "dm1978/steel-sheet",
}
"""Under D.M. 1978, the circular's own weights stand in for today's."""

G1, G2 = Permanent
_NamedLayer = tuple[Text, Layer]


@dataclass(frozen=True)
class ReadyStack:
    key: str
    name: Text
    kind: StackKind
    layers: tuple[_NamedLayer, ...]
    pitch: float | None = None

    def stack(self, id: str, language: Language, edition: str = "") -> Stack:
        older = _OF_1978 if edition == "dm1978" else {}
        layers = tuple(
            replace(
                layer,
                name=name.render(language),
                material=older.get(layer.material or "", layer.material),
            )
            for name, layer in self.layers
        )
        partitions = {USUAL_PARTITIONS: "yes" if older else CURRENT}
        return Stack(
            id,
            self.name.render(language),
            self.kind,
            self.kind.usual_use,
            layers,
            self.pitch,
            snowed_on=self.kind is StackKind.BALCONY,
            answers=Entries(partitions if self.kind is StackKind.FLOOR else {}),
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
_SOFTWOOD = "current/softwood"
_TILES = _by_area(_("Flooring"), "current/tile-floor")
_SCREED = _solid(_("Screed"), "ntc2018/cement-mortar", 5)
_PLASTER = _solid(_("Plaster"), "ntc2018/lime-mortar", 1.5)
_MEMBRANE = _by_area(_("Waterproofing"), "current/bituminous-membrane")
_INSULATION = _solid(_("Insulation"), "current/rock-wool", 10)


def _slab(cm: float) -> _NamedLayer:
    return _solid(_("Concrete slab"), _CONCRETE, cm, G1)


def _ribbed(depth: float, width: float = 10, spacing: float = 50) -> tuple[_NamedLayer, ...]:
    return (
        _slab(4),
        _ribs(_("Concrete ribs"), _CONCRETE, width, depth, spacing),
        _ribs(_("Hollow clay blocks"), "current/hollow-blocks", spacing - width, depth, spacing),
    )


def _hollow_masonry(cm: float) -> _NamedLayer:
    return _solid(_("Hollow bricks"), "current/hollow-masonry", cm)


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
        "hollow-core",
        _("Hollow-core slab 25+5"),
        StackKind.FLOOR,
        (
            _TILES,
            _SCREED,
            _solid(_("Topping"), _CONCRETE, 5, G1),
            _by_area(_("Hollow-core slab"), "current/hollow-core-25", G1),
        ),
    ),
    ReadyStack(
        "clt",
        _("CLT floor, 16 cm"),
        StackKind.FLOOR,
        (
            _by_area(_("Flooring"), "current/wood-floor"),
            _SCREED,
            _solid(_("Light fill"), "current/light-fill", 8),
            _solid(_("CLT panel"), "current/clt", 16, G1),
            _by_area(_("Ceiling"), "current/plasterboard-ceiling"),
        ),
    ),
    ReadyStack(
        "timber",
        _("Timber joists and boards"),
        StackKind.FLOOR,
        (
            _by_area(_("Flooring"), "current/wood-floor"),
            _SCREED,
            _solid(_("Boards"), _SOFTWOOD, 4, G1),
            _ribs(_("Joists"), _SOFTWOOD, 14, 20, 60),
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
            _by_area(_("Steel sheet"), "current/deep-deck", G1),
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
            _solid(_("Light fill"), "current/light-fill", 10),
            _by_area(_("Tavelloni"), "current/tavelloni", G1),
            _steel(_("Steel beams"), 0.16, 16, 100),
            _PLASTER,
        ),
    ),
    ReadyStack(
        "tiled-roof",
        _("Tiled timber roof"),
        StackKind.ROOF,
        (
            _by_area(_("Roof tiles"), "current/roof-tiles"),
            _MEMBRANE,
            _INSULATION,
            _solid(_("Boards"), _SOFTWOOD, 2.5, G1),
            _ribs(_("Rafters"), _SOFTWOOD, 12, 20, 70),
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
            _by_area(_("Steel sheet"), "current/steel-sheet"),
            _INSULATION,
            _steel(_("Purlins"), 0.16, 16, 200),
        ),
    ),
    ReadyStack(
        "sandwich-roof",
        _("Sandwich panels on purlins"),
        StackKind.ROOF,
        (
            _by_area(_("Sandwich panel"), "current/sandwich-foam"),
            _steel(_("Purlins"), 0.16, 16, 200),
        ),
    ),
    ReadyStack(
        "tt-roof",
        _("Precast TT roof"),
        StackKind.ROOF,
        (_MEMBRANE, _INSULATION, _by_area(_("TT slabs"), "current/tt-roof", G1)),
    ),
    ReadyStack(
        "green-roof",
        _("Green roof on latero-cemento 24+4"),
        StackKind.ROOF,
        (
            _by_area(_("Planting and soil"), "current/green-roof"),
            _MEMBRANE,
            _solid(_("Insulation"), "current/xps", 10),
            _SCREED,
            *_ribbed(24),
            _PLASTER,
        ),
    ),
    ReadyStack(
        "stair",
        _("Concrete flight"),
        StackKind.STAIR,
        (
            _level(_by_area(_("Treads"), "current/marble-floor")),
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
        (_PLASTER, _solid(_("Perforated bricks"), "current/perforated-masonry", 30, G1), _PLASTER),
    ),
    ReadyStack(
        "partition", _("Partition, 8 cm"), StackKind.WALL, (_PLASTER, _hollow_masonry(8), _PLASTER)
    ),
    ReadyStack(
        "plasterboard-wall",
        _("Plasterboard partition"),
        StackKind.WALL,
        (_by_area(_("Boards, studs and wool"), "current/plasterboard-wall-double"),),
    ),
    ReadyStack(
        "precast-cladding",
        _("Precast cladding, 20 cm"),
        StackKind.WALL,
        (_by_area(_("Panels"), "current/precast-light"),),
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
