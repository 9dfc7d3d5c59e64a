"""What to do with each file, and what it cannot hold."""

from collections.abc import Iterator

from carichi.actions.seismic.rules import SpectralRules
from carichi.exchange.handover import OWN_WEIGHT, Handover
from carichi.exchange.names import midas_names
from carichi.exchange.targets import QuakeForm, Target
from carichi.geometry.plan.grid import Grid
from carichi.i18n import Text, _
from carichi.project.load_cases import ActionKind


def steps(handover: Handover, weight: float) -> tuple[Text, Text, Text]:
    """How to import the file, and one figure to check. `weight` is all of G1, in kN."""
    target = handover.choices.target
    if target is Target.WORKBOOK:
        return (
            _("Create the cases of the tab Cases, and paste the tab Combinations."),
            _("Paste the loads of the floors or those of the beams, and then the storey forces."),
            _(
                "Check that the vertical reactions of G1 add up to {weight} kN, with the members' "
                "own weight and the ground floor.",
                weight=round(weight, 1),
            ),
        )
    if target is Target.SAP2000:
        first = _("Save your model. Choose File > Import > SAP2000 .s2k, and add to that model.")
        second = _("Let it replace items of the same name, and read the log of the import.")
    elif target is Target.MIDAS:
        first = _("Save your model, and open Tools > MGT Command Shell.")
        second = _("Paste the text of the file there, and run it.")
        if handover.spectra:
            second = _(
                "Paste and run the file of the spectra, and then the other. If the first is "
                "refused, define its cases yourself with the spectra of the Excel workbook."
            )
    else:
        first = _("Save your model, and choose the program's import of SAF.")
        second = _("Choose to update that model, and read the log of the import.")
    return first, second, _factor_to_check(handover)


def _factor_to_check(handover: Handover) -> Text:
    """One with decimals, which a wrong decimal sign would spoil."""
    terms = [(each.name, *term) for each in handover.sums[:50] for term in each.terms]
    name, pattern, factor = next((each for each in terms if each[2] % 1), terms[0])
    if handover.choices.target is Target.MIDAS:
        name = midas_names([name])[name]
    return _(
        "Check that in {combination} the factor of {case} is {factor}.",
        combination=name,
        case=pattern.name,
        factor=factor,
    )


def drawing_steps(grid: Grid) -> tuple[Text, Text, Text]:
    return (
        _("Open the file, or insert it as a block, with the metre as the unit."),
        _("The plans stand side by side, on layers whose names begin with CAR_."),
        _("Check that the axes A and B are {distance} m apart.", distance=round(grid.xs[1], 3)),
    )


def conventions(handover: Handover) -> Iterator[Text]:
    """What keeps a load from being counted twice. The workbook tells its own, tab by tab."""
    target, patterns = handover.choices.target, handover.patterns
    if target is Target.WORKBOOK:
        return
    own = OWN_WEIGHT if target is Target.SAF else patterns[0].name
    yield _(
        "{case} takes the own weight of all that is modelled: do not apply it again as a load.",
        case=own,
    )
    if any(each.eccentricity for each in patterns):
        yield _(
            "The spectrum cases hold both signs and the accidental eccentricity, which acts only "
            "on rigid diaphragms. Add no torques."
        )
    elif torques := [each.name for each in patterns if each.case.twists]:
        yield _(
            "The accidental eccentricity is in the static cases {names}: leave the program's own "
            "turned off.",
            names=", ".join(torques),
        )
    if handover.spectra:
        yield _(
            "The modal analysis starts with {count} modes: check the participating mass.",
            count=handover.modes,
        )


def left_out(handover: Handover) -> Iterator[Text]:
    """All that the project has, and the file has not."""
    target, project = handover.choices.target, handover.project
    yield from _of_workbook(handover) if target is Target.WORKBOOK else _of_program(handover)
    if handover.choices.earthquake is QuakeForm.NONE:
        yield _("The earthquake, and every combination that has it.")
    elif isinstance(handover.edition.seismic, SpectralRules):
        has_sld = any(each.case.at_sld for each in handover.patterns)
        states = "SLO, SLC" if has_sld else "SLO, SLD, SLC"
        yield _("Cases for the vertical earthquake, and for {states}.", states=states)
    elif any(level.torque for level in handover.forces.levels):
        yield _("The least torques on a long plan, which are in the report.")
    if len(handover.masses) > 1 and target is not Target.SAF:
        yield _("Other ways to form the masses than that of {name}.", name=handover.masses[0].name)
    kinds = handover.found.rules.combinations
    if any(kind.key in project.combinations.omitted for kind in kinds):
        yield _("The kinds of combination that are turned off under Combinations.")
    if project.combinations.cases:
        yield _("The typed list of load cases, whose table is under Combinations.")


def _of_program(handover: Handover) -> Iterator[Text]:
    target = handover.choices.target
    yield _("The loads. The static cases arrive empty: fill them from the Excel workbook.")
    if target is Target.SAF:
        yield _("Spectra and masses, which SAF cannot hold: they are in the Excel workbook.")
        yield _("Envelopes, since a combination in SAF cannot hold other combinations.")
    if target is Target.MIDAS:
        yield _("The mass of the members: convert the self-weight into masses in Structure Type.")


def _of_workbook(handover: Handover) -> Iterator[Text]:
    building = handover.project.building
    if building.plan is None:
        yield _("The loads on every beam, which need a plan.")
    elif building.plan.reduced or building.plan.continuity:
        yield _("The reductions of the imposed loads, and the allowance for continuity.")
    if any(each.reduced for each in handover.project.members):
        yield _("The reductions of the imposed loads on typed beams.")
    if building.is_open:
        yield _("The horizontal forces of the wind on an open roof, which are in the report.")
    else:
        yield _("The wind's pressure on each wall: the storey forces are its resultants.")
    if any(each.kind is ActionKind.ACCIDENTAL for each in handover.patterns):
        yield _("The forces of the accidental cases, which are in the report.")
