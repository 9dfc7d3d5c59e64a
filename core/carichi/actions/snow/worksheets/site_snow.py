"""The edition's ground load at the project's site, for a roof that is not the building's."""

from dataclasses import replace

from carichi.actions.common.rulebook import Rulebook, Topic
from carichi.actions.snow import quantities as q
from carichi.actions.snow.ntc import qs
from carichi.errors import InputError
from carichi.i18n import _
from carichi.project.building import Building
from carichi.project.model import Project
from carichi.project.site import ALTITUDE
from carichi.trace import Quantity, Step, Term, evaluate


class SiteSnow:
    """Return period, CE and Ct are the project's. `results` are the trace down to them."""

    def __init__(self, edition: Rulebook, project: Project) -> None:
        snow = edition.calculate(Topic.SNOW, replace(project, building=Building()))
        self.altitude = snow.step(ALTITUDE.key)
        self.ground = snow.step(q.QSN.key if q.QSN.key in snow else q.QSK.key)
        self._factors = [snow.step(each.key) for each in (q.CE, q.CT) if each.key in snow]
        self.results = [*snow.results[: snow.results.index(self.ground) + 1], *self._factors]

    def load(self, quantity: Quantity, mu: Step) -> Step:
        """On plan, under the shape coefficient `mu`."""
        if self._factors:
            return qs(self.ground, mu, *self._factors).named(quantity)
        return evaluate(quantity, "6", lambda: mu * self.ground)

    def filling(self, gamma: Step, height: Step) -> Term:
        """The shape coefficient of snow that lies as deep as `height`."""
        if self.ground.value < 0.01:
            raise InputError(q.QSK.key, _("A drift needs a snow load on the ground above zero."))
        return gamma * height / self.ground
