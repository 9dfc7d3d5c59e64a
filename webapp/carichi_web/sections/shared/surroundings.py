"""Whether the building is open, and what stands against it. More than one section asks."""

from markupsafe import Markup

from carichi.project import building as q
from carichi.project.building import Enclosure, Neighbour
from carichi.project.roof import Side
from carichi_web.i18n import _
from carichi_web.widgets.form import Group
from carichi_web.widgets.items import Items
from carichi_web.widgets.view import View


def enclosure_fields(view: View) -> list[Markup]:
    fields = [view.form.segments("building.enclosure", _("Enclosure"), Enclosure)]
    if view.project.building.is_open:
        help = _("Share of the section under the roof that a wall or goods close: 0 to 1.")
        worst = _("the worst")
        fields.append(view.form.number("building.blockage", q.BLOCKAGE, help, empty_means=worst))
    return fields


def neighbour_fields(view: View) -> list[Markup]:
    """Each of them, and the button that adds one."""
    neighbours = Items(view, "building.neighbours", view.project.building.neighbours)
    add = view.form.adder(
        f"{neighbours.path}.new",
        _("Against something taller"),
        [Group(None, {str(side): side.label for side in Side})],
        lambda side: neighbours.insert(Neighbour(Side.read(side, "side"))),
    )
    parts = (_neighbour(view, neighbours, index) for index in range(len(neighbours.values)))
    return [*parts, view.buttons(add)]


def _neighbour(view: View, neighbours: Items[Neighbour], index: int) -> Markup:
    path, number = f"{neighbours.path}.{index}", view.form.number
    return view.part(
        neighbours.remove_button(index),
        view.form.select(f"{path}.side", _("Side against something taller"), Side),
        view.row(
            number(f"{path}.rise", q.RISE, _("Up to its eaves.")),
            number(f"{path}.width", q.NEIGHBOUR_WIDTH, _("From the wall.")),
        ),
        view.row(
            number(f"{path}.pitch", q.NEIGHBOUR_PITCH, _("Falling this way.")),
            number(
                f"{path}.slope_width",
                q.SHEDDING_WIDTH,
                _("On plan, from the ridge."),
                empty_means=_("all of it"),
            ),
        ),
    )
