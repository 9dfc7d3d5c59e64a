"""The edition's wind pressure at the project's site, on a structure that is not the building."""

from dataclasses import replace

from carichi.actions.common.rulebook import Rulebook, Topic
from carichi.actions.wind import quantities as q
from carichi.errors import InputError
from carichi.i18n import _
from carichi.project.building import Building
from carichi.project.climate import Finish
from carichi.project.inputs import Inputs
from carichi.project.model import Project
from carichi.trace import (
    Calculation,
    Entry,
    Finding,
    Limits,
    Quantity,
    Result,
    Step,
    Term,
    evaluate,
)

_WHOLE = Quantity(
    "total_height", "H", _("Height of the whole construction"), "m", 2, Limits(0.1, 500)
)


class SiteWind:
    """Terrain, return period and ct are the project's. Height, cd and surface are its own.

    `z` is the reference height, and `whole` the structure's if `z` is not its top.
    `results` are the trace down to qp and cd.
    """

    def __init__(
        self,
        edition: Rulebook,
        project: Project,
        inputs: Inputs,
        z: Step,
        *,
        whole: Step | None = None,
        slender: bool = False,
        finish: Finish = Finish.ROUGH,
    ) -> None:
        self._edition = edition
        self.whole = (
            evaluate(_WHOLE, "", lambda: whole.value) if whole else _whole_height(inputs, z)
        )
        whole_key = f"{edition.key}-{_WHOLE.key}"
        others = project.assumptions.changed(f"{edition.key}-{q.CD.key}", None)
        self._project = replace(
            project,
            building=Building(),
            wind=replace(project.wind, cd=None, cp=None, finish=finish),
            assumptions=others.changed(whole_key, _entry(self.whole)),
        )
        self.calculation = self._at(z)
        self.qp = self.calculation.step(q.QP.key)
        self.cd = self._dynamic(inputs, slender) if q.CD.key in self.calculation else None
        upstream = self.calculation.results
        self.results: list[Result] = [*upstream[: upstream.index(self.qp) + 1]]
        if self.cd:
            self.results.append(self.cd)

    def pressure(self, quantity: Quantity, c: Step, qp: Step | None = None) -> Step:
        """Under the coefficient `c`, at the reference height unless `qp` is another's."""
        clause = self.calculation[q.P.key].clause
        return evaluate(quantity, clause, lambda: self.times(c, qp))

    def times(self, c: Step, qp: Step | None = None) -> Term:
        static = (qp or self.qp) * c
        return static * self.cd if self.cd else static

    def at(self, z: Step) -> list[Step]:
        """What changes with the height: ce, if the edition has it, and qp."""
        calculation = self._at(z)
        return [calculation.step(key) for key in (q.CE.key, q.QP.key) if key in calculation]

    def _at(self, z: Step) -> Calculation:
        project = replace(self._project, wind=replace(self._project.wind, height=_entry(z)))
        heights = {q.HEIGHT.key: z, _WHOLE.key: self.whole}

        def own(result: Result) -> Result:
            """The heights are the sheet's results, and what they lack is told in its terms."""
            if result.error and (cause := heights.get(result.error.field)) and cause.error:
                result = replace(result, error=cause.error)
            if result.key == _WHOLE.key:
                return self.whole
            if result.key == q.HEIGHT.key and not result.error:
                return evaluate(replace(result.quantity, digits=2), z.clause, lambda: z)
            return result

        calculation = self._edition.calculate(Topic.WIND, project)
        return Calculation(calculation.edition, tuple(map(own, calculation)))

    def _dynamic(self, inputs: Inputs, slender: bool) -> Step:
        cd = self.calculation.step(q.CD.key)
        if slender and not cd.error:
            doubt = _(
                "The code grants cd = 1 to regular buildings and sheds. A slender structure needs "
                "its own dynamic analysis[[: enter the cd that it gives]]."
            )
            cd = cd.assumed(doubt)
        return inputs.override(cd, _("Of this structure, not of the building."))


def _whole_height(inputs: Inputs, z: Step) -> Step:
    """Only the 1978 pressure depends on it."""
    own = evaluate(_WHOLE, "3.4.2", lambda: Finding(z, _("The structure stands by itself.")))
    whole = inputs.override(own, _("[[Raise it if the structure is part of a taller one.]]"))
    if not whole.error and not z.error and whole.value < z.value:
        low = _("The whole construction cannot be lower than the top of this structure.")
        return replace(whole, content=None, error=InputError(_WHOLE.key, low))
    return whole


def _entry(height: Step) -> Entry:
    return "" if height.error else height.value
