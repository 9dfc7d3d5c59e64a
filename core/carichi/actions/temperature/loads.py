"""The temperature in the load model: a rise and a fall, with no load on any floor."""

from dataclasses import replace

from carichi.actions.common.rulebook import Rulebook
from carichi.i18n import _
from carichi.loads.combination import Psi, Role
from carichi.loads.model import Contribution, ModelCase
from carichi.loads.psi import is_typed
from carichi.project.load_cases import ActionKind
from carichi.project.model import Project
from carichi.trace import Quantity
from carichi.trace.question import Asking, Question

_TEMPERATURE = Quantity("temperature", "Q_T", _("Temperature"))


def temperature_cases(edition: Rulebook, project: Project) -> Contribution:
    psi = _psi(edition, project)
    return Contribution(
        others=tuple(
            ModelCase(key, ActionKind.TEMPERATURE, name, psi, role=Role.PRESSES)
            for key, name in (
                ("TP", _("Temperature {sign}", sign="+")),
                ("TN", _("Temperature {sign}", sign="-")),
            )
        )
    )


def _psi(edition: Rulebook, project: Project) -> Psi | None:
    """Where the edition's table has none, they are asked among its assumptions."""
    keys = [f"{edition.key}-psi{column}_temperature" for column in range(3)]
    first, second, third = (project.assumptions.get(key) for key in keys)
    psi = edition.loads(project).psi(ActionKind.TEMPERATURE, _TEMPERATURE, (first, second, third))
    if psi is None:
        return None
    psi0, psi1, psi2 = (
        replace(step, question=Question(key, Asking.OVERRIDE)) if is_typed(step) else step
        for key, step in zip(keys, psi, strict=True)
    )
    return psi0, psi1, psi2
