"""NTC 3.6.2: explosions inside a building. Pressures are in kN/m²."""

from carichi.actions.common.citation import Citation, coefficient
from carichi.actions.common.rulebook import Rulebook
from carichi.actions.common.worksheet import Working
from carichi.errors import InputError
from carichi.i18n import Text, _
from carichi.options import Option
from carichi.project.inputs import Inputs
from carichi.project.model import Project
from carichi.trace import Choice, Finding, Limits, Quantity, Step, Term, maximum


class Category(Option):
    NEGLIGIBLE = "1", _("1 – negligible effects")
    LOCAL = "2", _("2 – local effects")
    GENERAL = "3", _("3 – general effects")


_PRESSURE = Limits(0, 5000)
CATEGORY = Quantity("category", "", _("Category of the action"))
VERDICT = Quantity("verdict", "", _("Check for explosions"))
VOLUME = Quantity("volume", "V", _("Volume of the room"), "m³", 0, Limits(1, 1e6))
VENTS = Quantity("vents", "A_v", _("Area of the vents"), "m²", 2, Limits(0, 1e5))
FAILURE = Quantity(
    "pv", "p_v", _("Pressure at which the vents give way"), "kN/m²", 2, Limits(0, 100)
)
PD = Quantity("pd", "p_d", _("Equivalent static pressure"), "kN/m²", 2, _PRESSURE)
KEY = Quantity("key_pressure", "p_k", _("Pressure on key elements"), "kN/m²", 2, _PRESSURE)


def _vented(p_v: Step, vents: Step, volume: Step) -> Finding[Term]:
    if volume.value > 1000:
        large = _(
            "The formula holds for rooms of up to 1000 m³. [[For a larger one, enter the pressure "
            "from a specific study|A larger one needs a specific study]]."
        )
        raise InputError(PD.key, large)
    ratio = round(vents.value / volume.value, 9)
    if not 0.05 <= ratio <= 0.15:
        outside = _(
            "The formula holds for vents of 0.05 to 0.15 m² for each m³: here from {least} to "
            "{most} m². Otherwise [[enter the pressure from a specific study|a specific study is "
            "needed]].",
            least=0.05 * volume.value,
            most=0.15 * volume.value,
        )
        raise InputError(PD.key, outside)
    pressure = maximum(3 + p_v, 3 + p_v / 2 + 0.04 / (vents / volume) ** 2)
    return Finding(pressure, _("It acts on all the walls of the room at once."))


def work(citation: Citation, _edition: Rulebook, _project: Project, inputs: Inputs) -> Working:
    by_damage = _("By the damage that it would do to the structure.")
    category = inputs.option(CATEGORY, Category, Category.LOCAL, by_damage, citation.clause)
    if category.content is Category.NEGLIGIBLE:
        verdict = Choice[Text](
            VERDICT, _("Not required"), citation.clause, citation.status, citation.note
        )
        return Working([category, verdict], [verdict])
    if category.content is not Category.LOCAL:
        study = _("Category 3 needs a specific study[[: enter the pressure that it gives]].")
        p_d = inputs.asked(PD, citation.clause, study)
        return Working([category, p_d], [p_d])
    volume = inputs.number(VOLUME, 100, _("The room in which the explosion takes place."))
    vents = inputs.number(VENTS, 10, _("Windows and light panels that give way first."))
    p_v = inputs.number(FAILURE, None, _("As a uniform static pressure."))
    p_d = coefficient(inputs, citation, PD, lambda: _vented(p_v, vents, volume))
    anywhere = _("On them and on their connections, from any direction.")
    key = coefficient(inputs, citation, KEY, lambda: Finding(20, anywhere))
    return Working([category, volume, vents, p_v, p_d, key], [p_d, key])
