"""Where a site's hazard comes from: the nodes that the project carries, or the islands' table."""

import zlib
from dataclasses import astuple, dataclass, replace
from functools import lru_cache

from carichi.actions.common.location import locate
from carichi.errors import InputError, MissingInputError
from carichi.i18n import Text, _
from carichi.options import Option
from carichi.project.inputs import Inputs
from carichi.project.model import Project
from carichi.project.seismic import LOCAL, SavedGrid, SavedNode
from carichi.project.site import Site
from carichi.site import Place, Point
from carichi.site.hazard.datum import to_ed50
from carichi.site.hazard.grid import Grid
from carichi.site.hazard.identity import Identity
from carichi.site.hazard.islands import SPLIT_COMUNI, IslandGroup, island_curve, island_group
from carichi.site.hazard.nodes import Curve, Node, nodes_around
from carichi.trace import Choice, Quantity, Result, Status, Step, fixed

GRID_FIELD = "grid"
ANNEX_A, ANNEX_B = "Allegato A", "Allegato B"

DATUM = Quantity("datum", "", _("Datum of the coordinates"))
METHOD = Quantity("hazard_source", "", _("Source of the hazard"))
GRID = Quantity("hazard_grid", "", _("Hazard grid"))
LATITUDE = Quantity("latitude_ed50", "φ", _("Latitude (ED50)"), "°", 5)
LONGITUDE = Quantity("longitude_ed50", "λ", _("Longitude (ED50)"), "°", 5)
DISTANCE = Quantity("distance", "d", _("Distance"), "km", 3)


class Datum(Option):
    WGS84 = "wgs84", _("WGS84, converted to ED50")
    ED50 = "ed50", _("ED50, taken as they are")


@dataclass(frozen=True, eq=False)
class Origin:
    """The `curves` of the `nodes`, or the one of an island; or else the `error` that says why not.

    `point` is the site in ED50, wherever the grid applies. `results` tell all this to the reader.
    """

    results: tuple[Result, ...] = ()
    point: Point | None = None
    nodes: tuple[Node, ...] = ()
    distances: tuple[Step, ...] = ()
    curves: tuple[Curve, ...] = ()
    error: InputError | None = None

    @property
    def lacks_nodes(self) -> bool:
        return self.point is not None and not self.nodes


def datum_of(project: Project) -> Choice[Datum]:
    help = _("The grid is in ED50, about 130 m from the WGS84 of maps and GPS.")
    return Inputs(project.seismic.values, LOCAL).option(
        DATUM, Datum, Datum.WGS84, help, harmless=True
    )


def origin_of(project: Project) -> Origin:
    return _origin(project.site, project.seismic.nodes, project.seismic.grid, datum_of(project))


def with_nodes(project: Project, grid: Grid) -> Project:
    """The project with the grid's nodes around its site; unchanged where the grid has none."""
    point = origin_of(project).point
    nodes = grid.around(point) if point else ()
    if not nodes:
        return project
    saved = tuple(
        SavedNode(
            node.id,
            node.point.latitude,
            node.point.longitude,
            node.curve.ag,
            node.curve.f0,
            node.curve.tc_star,
        )
        for node in nodes
    )
    identity = grid.identity
    source = SavedGrid(float(identity.count), identity.digest, _seal(identity, saved))
    return replace(project, seismic=replace(project.seismic, nodes=saved, grid=source))


def _seal(identity: Identity, saved: tuple[SavedNode, ...]) -> str:
    numbers = [identity.count]
    for number, latitude, longitude, *curves in map(astuple, saved):
        numbers += [number, latitude, longitude, *(value for each in curves for value in each)]
    text = " ".join([identity.digest, *(f"{number:.7f}" for number in numbers)])
    return f"{zlib.crc32(text.encode()):08x}"


def _grid_of(saved: tuple[SavedNode, ...], source: SavedGrid | None) -> Choice[Text]:
    """Which grid gave the project its nodes."""
    if source is None:
        note = _("The project does not record which grid its nodes came from[[: load the grid]].")
        return Choice(GRID, _("Grid not recorded"), ANNEX_B, note=note)
    identity = Identity(int(source.count), source.digest)
    if source.seal != _seal(identity, saved):
        changed = _(
            "The project's nodes were changed after they were taken from the hazard grid"
            "[[: load the grid again]]."
        )
        return Choice(GRID, _("Grid not recorded"), ANNEX_B, warnings=(changed,))
    if identity.is_complete and not identity.is_national:
        return Choice(GRID, identity.label, ANNEX_B, warnings=(identity.verdict,))
    return Choice(GRID, identity.label, ANNEX_B, note=identity.verdict)


def outside_grid(grid: Grid) -> Text:
    outside = _("The site is outside the hazard grid.")
    if grid.identity.is_complete:
        return outside
    return _("{first} {second}", first=outside, second=grid.extent)


@lru_cache(maxsize=8)
def _origin(
    site: Site, saved: tuple[SavedNode, ...], source: SavedGrid | None, datum: Choice[Datum]
) -> Origin:
    place = locate(site).found
    doubts: tuple[Text, ...] = ()
    try:
        if isinstance(place, Place):
            point = place.point
            if not (place.located or place.hamlet) and place.comune.code in SPLIT_COMUNI:
                doubts = (_split(place),)
            if group := island_group(place.comune.province, place.landmass, point):
                return _island(group, doubts)
        elif site.latitude is not None and site.longitude is not None:
            # The grid reaches a little way out to sea, and over the border.
            point = Point(site.latitude, site.longitude)
            doubts = (_("The point is at sea or outside Italy[[: check the coordinates]]."),)
        else:
            return Origin(error=place)
        point = to_ed50(point) if datum.value is Datum.WGS84 else point
    except InputError as error:
        return Origin((datum,), error=error)
    return _cell(point, saved, source, datum, doubts, _only_a_centre(site))


def _only_a_centre(site: Site) -> Text | None:
    if site.latitude is not None:
        return None
    if site.hamlet:
        return _(
            "At the centre of {place}. The code wants the site's own coordinates.",
            place=site.hamlet,
        )
    return _("At the centre of the comune. The code wants the site's own coordinates.")


def _split(place: Place) -> Text:
    return _(
        "{comune} includes islands with another seismic hazard: [[give the coordinates of the "
        "site|the site's coordinates are not given]].",
        comune=place.comune.name,
    )


def _island(group: IslandGroup, doubts: tuple[Text, ...]) -> Origin:
    table = _("The islands' table: {islands}", islands=group.label)
    return Origin((Choice(METHOD, table, ANNEX_B, warnings=doubts),), curves=(island_curve(group),))


def _cell(
    point: Point,
    saved: tuple[SavedNode, ...],
    source: SavedGrid | None,
    datum: Choice[Datum],
    doubts: tuple[Text, ...],
    note: Text | None,
) -> Origin:
    try:
        nodes = nodes_around(map(_node, saved), point)
    except InputError as error:
        return Origin((datum,), point, error=error)
    if not nodes:
        needed = _("ag, F0 and Tc* are needed[[: load the hazard grid, or enter them]].")
        return Origin((datum,), point, error=MissingInputError(GRID_FIELD, needed))
    method = (
        _("Grid cell with nodes {ids}", ids=", ".join(str(node.id) for node in nodes))
        if len(nodes) > 1
        else _("Node {id} of the grid", id=nodes[0].id)
    )
    shift = "EPSG:1133" if datum.value is Datum.WGS84 else ""
    distances = tuple(
        fixed(of_node(DISTANCE, n, node), node.point.distance_km(point), ANNEX_A, Status.DERIVED)
        for n, node in enumerate(nodes, 1)
    )
    results: tuple[Result, ...] = (
        Choice(METHOD, method, ANNEX_B, note=note, warnings=doubts),
        _grid_of(saved, source),
        datum,
        fixed(LATITUDE, point.latitude, shift, Status.DERIVED),
        fixed(LONGITUDE, point.longitude, shift, Status.DERIVED),
        *distances,
    )
    return Origin(results, point, nodes, distances, tuple(node.curve for node in nodes))


def _node(saved: SavedNode) -> Node:
    curve = Curve(saved.ag, saved.f0, saved.tc_star)
    if fault := curve.fault():
        damaged = _(
            "[[The project's copy of node {id} is damaged|Node {id} of the grid is not valid]]: "
            "{cause}[[ Load the hazard grid.]]",
            id=saved.number,
            cause=fault,
        )
        raise InputError(GRID_FIELD, damaged)
    return Node(int(saved.number), Point(saved.latitude, saved.longitude), curve)


def of_node(quantity: Quantity, number: int, node: Node) -> Quantity:
    label = _("{name}, node {id}", name=quantity.label, id=node.id)
    return quantity.indexed(f"{quantity.key}_node_{number}", str(number), label)
