"""The quantities of a wind calculation."""

from dataclasses import replace

from carichi.actions.common.rulebook import Rulebook
from carichi.actions.common.worksheet import Applying
from carichi.geometry.building import Geometry
from carichi.i18n import Text, _
from carichi.loads.combination import Role
from carichi.loads.model import ModelCase
from carichi.project.load_cases import ActionKind
from carichi.project.model import Project
from carichi.trace import Finding, Limits, Quantity, SafeSide, Status, Step, Term, evaluate

_PRESSURE = "kN/m²"

WIND = Quantity("wind", "p_v", _("Wind"), _PRESSURE)
VB0 = Quantity("vb0", "v_b,0", _("Basic velocity at sea level"), "m/s", 0)
A0 = Quantity("a0", "a_0", _("Reference altitude"), "m", 0)
KS = Quantity("ks", "k_s", _("Altitude parameter"))
KA = Quantity(
    "ka", "k_a", _("Altitude parameter"), "1/s", 3, Limits(0, 0.1), safe_side=SafeSide.GREATER
)
CA = Quantity("ca", "c_a", _("Altitude coefficient"), "", 3)
VB = Quantity("vb", "v_b", _("Basic velocity"), "m/s", 2, Limits(1, 100))
CR = Quantity(
    "cr", "c_r", _("Return coefficient"), "", 3, Limits(0.1, 3), safe_side=SafeSide.GREATER
)
VR = Quantity("vr", "v_r", _("Reference velocity"), "m/s")
QR = Quantity("qr", "q_r", _("Reference kinetic pressure"), _PRESSURE, 3)
ROUGHNESS = Quantity("roughness", "", _("Roughness class"))
EXPOSURE = Quantity("exposure", "", _("Exposure category"))
KR = Quantity("kr", "k_r", _("Terrain factor"))
Z0 = Quantity("z0", "z_0", _("Roughness length"), "m")
Z_MIN = Quantity("z_min", "z_min", _("Minimum height"), "m", 0)
HEIGHT = Quantity(
    "height",
    "z",
    _("Height above the ground"),
    "m",
    1,
    Limits(0, 200, _("The code's wind profile ends at 200 m; higher needs a specific study.")),
)
ANY_HEIGHT = replace(HEIGHT, limits=Limits(0, 1000))
"""For the editions that set no limit."""
CT = Quantity("ct", "c_t", _("Topography coefficient"), "", 2, Limits(0.5, 2))
CE = Quantity("ce", "c_e", _("Exposure coefficient"), "", 3)
QP = Quantity("qp", "q_p", _("Peak pressure, before cp"), _PRESSURE, 3)
CP = Quantity("cp", "c_p", _("Pressure coefficient"), "", 2, Limits(-5, 5))
CD = Quantity(
    "cd", "c_d", _("Dynamic coefficient"), "", 2, Limits(0.5, 3), safe_side=SafeSide.GREATER
)
P = Quantity("p", "p", _("Wind pressure"), _PRESSURE, 3)
CF = Quantity(
    "cf", "c_f", _("Friction coefficient"), "", 2, Limits(0, 1), safe_side=SafeSide.GREATER
)
PF = Quantity("pf", "p_f", _("Wind friction"), _PRESSURE, 3)

WINDWARD_WALL = _("The windward wall.")


def reference_height(project: Project, quantity: Quantity = HEIGHT) -> Step:
    """The height at which the pressure is wanted: the building's, unless another is typed."""

    def default() -> Finding[Term]:
        if not project.building.storeys:
            return Finding(
                10,
                _("[[Assumed until a height is entered|It is assumed]]."),
                status=Status.UNCONFIRMED,
            )
        top = Geometry(project).height
        quantity.read(top.value)
        return Finding(top, _("The highest point of the building."))

    return evaluate(quantity, "", default).overridden(project.wind.height)


def wind_case(
    edition: Rulebook, project: Project, key: str, name: Text, role: Role = Role.ANY
) -> ModelCase:
    """A case of the load model."""
    psi = edition.loads(project).psi(ActionKind.WIND, WIND, (None, None, None))
    return ModelCase(key, ActionKind.WIND, name, psi, role=role)


def sheet_case(
    applying: Applying, suffix: str = "", part: Text | None = None, role: Role = Role.ANY
) -> ModelCase:
    """One of the cases of an applied sheet."""
    name = _("{first}, {second}", first=applying.title, second=part) if part else applying.title
    return wind_case(applying.edition, applying.project, applying.key + suffix, name, role)
