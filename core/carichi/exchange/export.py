"""An export: first what it needs, holds and leaves out, and only then its files."""

from collections.abc import Callable, Generator, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache, partial

from carichi.editions import edition_named
from carichi.editions.edition import Edition
from carichi.errors import InputError, MissingInputError
from carichi.exchange import guidance
from carichi.exchange.earthquake import action_of, forms, has_spectra, static_loads
from carichi.exchange.handover import Handover
from carichi.exchange.targets import ExportChoices, File, QuakeForm, Target
from carichi.existing.as_built import has_marks
from carichi.i18n import Language, Text, _
from carichi.loads.combination import SNOWS
from carichi.project.confirmations import settled
from carichi.project.load_cases import ActionKind
from carichi.project.model import Project
from carichi.structure.load_cases import BuildingCases, building_cases, stacks_in_use
from carichi.structure.model import MEMBERS, load_model
from carichi.structure.plan.carried import PlanLoads, plan_loads
from carichi.structure.takedown.heading import Heading
from carichi.structure.takedown.outcome import Takedown
from carichi.structure.whole import building_weights
from carichi.trace import Calculation

Writing = Generator[float, None, list[File]]
"""It yields the share of the work that is done, and returns the files."""

UNTRIED = _(
    "These files were never tried in the programs themselves: check the figure named here after "
    "each import."
)
_MOST_NEEDS = 8


class IncompleteError(MissingInputError):
    """`needs` are what the project lacks, each on its own."""

    def __init__(self, *needs: Text) -> None:
        self.needs = tuple(dict.fromkeys(needs))[:_MOST_NEEDS]
        message = _("The project is incomplete.")
        for each in self.needs:
            message = _("{first} {second}", first=message, second=each)
        super().__init__("project", message)


@dataclass(frozen=True)
class Export:
    """`steps` say how to import it, and end with the figure to check. `notes` keep a load from
    being counted twice. `write` may still raise InputError, for a blank in one member.
    """

    steps: tuple[Text, ...]
    notes: tuple[Text, ...]
    left_out: tuple[Text, ...]
    warnings: tuple[Text, ...]
    write: Callable[[], Writing]


@lru_cache(maxsize=2)
def prepare(project: Project, choices: ExportChoices, language: Language) -> Export:
    """It loads no writer. Raises IncompleteError, or InputError for a choice it cannot meet."""
    edition = edition_named(project.edition)
    choices = replace(choices, earthquake=_form(edition, project, choices))
    try:
        weights = building_weights(edition, project).foundations
        handover = Handover(edition, building_cases(edition, project), choices, language)
        plan = plan_loads(edition, project) if choices.target is Target.DXF else None
        needs = [*(weights.calculation.needs or _climate_needs(edition, handover.found))]
        needs = needs or ([] if plan else _earthquake_needs(handover))
        if not needs:
            return _drawings(plan, language) if plan else _loads(handover, weights)
    except InputError as error:
        needs = [error.message]
    raise IncompleteError(*needs)


def _form(edition: Edition, project: Project, choices: ExportChoices) -> QuakeForm:
    """SAF and the workbook take spectra as they take static forces: with a case for each."""
    offered = forms(edition, project, choices.target) or (QuakeForm.NONE,)
    if choices.earthquake is None or choices.target is Target.DXF:
        return offered[0]
    if choices.earthquake in offered:
        return choices.earthquake
    if has_spectra(edition, project):
        return QuakeForm.STATIC
    raise InputError(
        "earthquake", _("This project's earthquake has static forces, and no spectra.")
    )


def _climate_needs(edition: Edition, found: BuildingCases) -> Iterator[Text]:
    """A table with no snow or no wind would look whole in another program."""
    if any(case.kind in (*SNOWS, ActionKind.WIND) for case in found.waiting):
        yield from found.warnings
    elif all(each.case.kind is not ActionKind.WIND for each in found.entries):
        yield from (each.text for each in load_model(edition, found.project).wind().caveats)


def _earthquake_needs(handover: Handover) -> list[Text]:
    try:
        static = [x for x in handover.patterns if x.kind is ActionKind.SEISMIC and not x.spectrum]
        loads = [static_loads(handover.forces, each.case) for each in static]
        if all(each and not any(step.error for step in each) for each in loads):
            return []
        causes = handover.forces.calculation.needs or _spectrum_needs(handover)
    except InputError as error:
        causes = (error.message,)
    named = (_("{label}: {cause}", label=_("Earthquake"), cause=each) for each in causes[:3])
    return [*named, _("Complete the earthquake, or choose to leave it out.")]


def _spectrum_needs(handover: Handover) -> tuple[Text, ...]:
    """The forces at SLD are simply absent while their spectrum is blank."""
    cases = (each.case for each in handover.patterns if each.case.at_sld)
    actions = (action_of(handover.edition, handover.project, case) for case in cases)
    return tuple(text for action in actions for text in action.calculation().needs)


def _state(project: Project) -> tuple[Text, ...]:
    return (_("The loads are those of the proposed state."),) if has_marks(project) else ()


def _unanswered(found: Calculation, project: Project) -> Iterator[Text]:
    """Its warnings, less those of the values that the designer has confirmed."""
    return (text for each in found for text in settled(each, project.confirmed).warnings)


def _drawings(plan: PlanLoads, language: Language) -> Export:
    model, notes = plan.model, _state(plan.model.project)
    caveats = (
        text for each in stacks_in_use(model.project) for text in model.caveats(each, MEMBERS)
    )
    warnings = tuple(
        dict.fromkeys((*model.edition.caveats(model.project), *plan.warnings, *caveats))
    )
    left_out = (
        _("The horizontal forces, and the load on each beam: they are in the Excel workbook."),
        _("The sizes of columns, beams and walls, which are drawn as symbols on their axes."),
    )

    def write() -> Writing:
        from carichi.exchange import dxf

        return (yield from dxf.write(plan, (*notes, *warnings), language))

    return Export(guidance.drawing_steps(plan.layouts.grid), notes, left_out, warnings, write)


def _loads(handover: Handover, weights: Takedown) -> Export:
    if not handover.sums:
        raise InputError("omitted", _("Every kind of combination is turned off."))
    warnings = [*handover.edition.caveats(handover.project), *handover.found.warnings]
    if handover.choices.target is Target.WORKBOOK:
        warnings += _unanswered(weights.calculation, handover.project)
    if handover.choices.earthquake is not QuakeForm.NONE:
        warnings += _unanswered(handover.forces.calculation, handover.project)
    structural = weights.lines[-1].loads.get(Heading(ActionKind.G1))
    steps = guidance.steps(handover, structural.value if structural else 0)
    notes = (*_state(handover.project), *guidance.conventions(handover))
    left_out = (*guidance.left_out(handover),)
    warnings = list(dict.fromkeys(warnings))
    absent = (_("Not in this file. {what}", what=each) for each in left_out)
    remarks = [UNTRIED, *steps, *notes, *absent, *warnings]
    return Export(steps, notes, left_out, tuple(warnings), partial(_write, handover, remarks))


def _write(handover: Handover, remarks: list[Text]) -> Writing:
    target = handover.choices.target
    yield 0
    if target is Target.SAP2000:
        from carichi.exchange import sap2000

        return sap2000.write(handover)
    if target is Target.MIDAS:
        from carichi.exchange import midas

        return midas.write(handover, remarks)
    if target is Target.SAF:
        from carichi.exchange import saf

        return (yield from saf.write(handover))
    from carichi.exchange import workbook

    return (yield from workbook.write(handover, remarks))
