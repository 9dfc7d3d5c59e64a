"""What holds of the load model, whatever the building."""

from dataclasses import replace
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st
from tests.support.generated import neighbours, projects, quick, sizes
from tests.support.jobs import beam, column, said, stack, with_building

from carichi.editions import EDITIONS
from carichi.geometry.patches import Patch, Surface
from carichi.loads.model import Reach
from carichi.project.entries import Entries
from carichi.project.load_cases import ActionKind
from carichi.project.members import MemberKind, Run
from carichi.project.roof import RoofEdge
from carichi.project.seismic import SeismicChoices
from carichi.structure.floors import analyse
from carichi.structure.load_cases import building_cases
from carichi.structure.model import LoadModel, Scope
from carichi.structure.seismic.forces import storey_forces
from carichi.structure.takedown.beam import beam_loads
from carichi.structure.takedown.heading import Worst
from carichi.structure.takedown.support import support_loads
from carichi.structure.whole import building_weights


def model_of(project):
    return LoadModel(EDITIONS[project.edition], project)


def takedown(project, member):
    work = beam_loads if member.kind.is_beam else support_loads
    return work(EDITIONS[project.edition], project, member)


def applied(lines):
    """The keys of the cases of snow and wind in these lines, and the kinds of all."""
    steps = [(heading, step) for line in lines for heading, step in line.loads.items()]
    keys = {case.key for _h, step in steps if isinstance(step, Worst) for case in step.cases}
    return keys, {heading.kind for heading, _step in steps}


@quick
@given(projects())
def test_every_load_is_applied_to_each_result_that_it_bears_on_or_named_there(project):
    model, roof = model_of(project), project.stacks[0]
    everything = model.on(roof, Scope(Reach.FIXINGS))
    results = [(member, takedown(project, member)) for member in project.members]
    results.append((None, building_weights(model.edition, project).foundations))
    for member, found in results:
        keys, kinds = applied((*found.lines, *found.reactions))
        named = str(found.calculation["left_out"].value)
        scope = Scope(Reach.MEMBERS, wind=member is not None)
        assert {str(each) for each in model.caveats(roof, scope)} <= {
            *map(str, found.calculation.warnings)
        }
        assert "temperature, earthquake" in named
        for case, loads in everything.items():
            if case.kind is ActionKind.WIND and member is None:
                assert named.startswith("wind")
            elif case.reach is Reach.FIXINGS and member.kind is not MemberKind.PURLIN:
                assert "local peaks of the wind" in named
            elif case.kind in (ActionKind.WIND, ActionKind.SNOW, ActionKind.SNOW_HIGH):
                is_nil = not any(load.value.value for load in loads)
                assert case.key in keys or str(case.name) in named or is_nil, case.key
            else:
                assert case.kind in kinds or not loads[0].value.value


@quick
@given(projects())
def test_every_case_of_the_structure_is_in_the_table_and_every_local_one_is_named(project):
    model = model_of(project)
    found = building_cases(model.edition, project)
    keys = {each.case.key for each in found.entries}
    assert len(keys) == len(found.entries)
    for case in (*model.snow.cases, *model.wind().cases):
        is_named = any(str(case.name) in str(each) for each in found.warnings)
        # The even wind on one slope is the same force as the cases off centre.
        assert case.key in keys or is_named or case.key in ("WD", "WU")


@quick
@given(projects())
def test_no_member_takes_more_snow_than_the_peak_on_its_floor_or_less_than_none(project):
    edition = EDITIONS[project.edition]
    floor = analyse(edition, project, project.stacks[0]).analysis
    peak = floor["qs_drift" if "qs_drift" in floor else "qs"].value
    for member in filter(lambda each: each.kind.is_beam, project.members):
        (line,) = takedown(project, member).lines
        (snow,) = (step.value for heading, step in line.loads.items() if "snow" in heading.kind)
        assert 0 <= snow <= peak * member.shares[0].tributary + 1e-3
        (anywhere,) = takedown(project, replace(member, run=None)).lines
        assert max(s.value for h, s in anywhere.loads.items() if "snow" in h.kind) >= snow - 1e-3


def heaviest(project):
    """Greatest gravity loads, and the seismic weight."""
    edition = EDITIONS[project.edition]
    weights = building_weights(edition, project)
    found = [weights.foundations.calculation["foundation"], weights.seismic.calculation["W"]]
    found += [
        analyse(edition, project, project.stacks[0], wind=False).combinations["characteristic_max"]
    ]
    values = [each.value for each in found]
    for member in project.members:
        sums = takedown(project, member).lines[-1].loads
        values.append(sum(step.value for h, step in sums.items() if h.kind is not ActionKind.WIND))
    return values


@st.composite
def additions(draw):
    extra, neighbour = draw(sizes(0.1, 2)), draw(neighbours)

    def weight(project):
        roof, *others = project.stacks
        layers = (*roof.layers, *stack("", extra, extra).layers)
        return replace(project, stacks=(replace(roof, layers=layers), *others))

    def altitude(project):
        return replace(
            project, site=replace(project.site, altitude=project.site.altitude + 100 * extra)
        )

    def taller(project):
        return with_building(project, neighbours=(*project.building.neighbours, neighbour))

    def parapet(project):
        return with_building(project, roof=replace(project.building.roof, edge=RoofEdge.PARAPET))

    def storey(project):
        storeys = project.building.storeys
        return with_building(project, storeys=(storeys[0], *storeys))

    return draw(st.sampled_from([weight, altitude, taller, parapet, storey]))


@quick
@given(projects(), additions())
@pytest.mark.sweep
def test_adding_weight_snow_or_a_storey_below_lowers_no_gravity_load(project, add):
    for before, after in zip(heaviest(project), heaviest(add(project)), strict=True):
        assert after >= before - 1e-3 * abs(before)


@quick
@given(projects(), sizes(0.5, 6), st.sampled_from([None, "sways", "rigid"]))
def test_a_basement_lowers_no_seismic_weight(project, depth, kind):
    def weight(values):
        job = replace(project, seismic=SeismicChoices(Entries(values)))
        return storey_forces(EDITIONS[project.edition], job).calculation["W"].value

    basement = {"foundation_depth": depth} | ({"basement": kind} if kind else {})
    assert weight(basement) >= weight({}) - 1e-6


def force(loads, plan):
    """Of one case on the whole roof, in kN: each part is a prism."""
    whole = 0
    for load in loads:
        if load.part is None:
            return load.value.value * plan[0] * plan[1]
        part, value = Patch(Surface.ROOF, load.part), load.value.value
        if ramp := load.ramp:
            value += (
                (ramp.to.value - value)
                * (part.centre[ramp.axis] - ramp.start)
                / (ramp.end - ramp.start)
            )
        whole += value * part.area
    return whole


@quick
@given(projects(), st.sampled_from(Run))
def test_four_posts_under_two_beams_and_their_rafters_carry_the_whole_roof(project, run):
    across = Run.X if run is Run.Y else Run.Y
    members = (
        beam(0.7, run=run, start_on="B0", end_on="B1"),
        *(beam(id=f"B{n}", run=across, start_on=f"P{n}0", end_on=f"P{n}1") for n in (0, 1)),
        *(column(id=f"P{n}{end}") for n in (0, 1) for end in (0, 1)),
    )
    project = replace(with_building(project, frame_weight=0), members=members)
    model, plan = model_of(project), (project.building.length, project.building.width)
    feet = [takedown(project, post).lines[-1].loads for post in members[3:]]
    for case, loads in model.on(project.stacks[0], Scope(Reach.MEMBERS)).items():
        carried = sum(
            step.cases[case].value if isinstance(step, Worst) else step.value
            for sums in feet
            for heading, step in sums.items()
            if heading.kind is case.kind and heading.sense > 0
        )
        if any(heading.kind is case.kind and heading.sense > 0 for heading in feet[0]) and all(
            sums.keys() == feet[0].keys() for sums in feet
        ):
            assert carried == pytest.approx(force(loads, plan), rel=1e-3, abs=0.05), case.key


@quick
@given(projects(), st.sampled_from(Run), sizes(0, 4))
def test_the_reactions_of_a_beam_add_up_to_the_load_along_it(project, run, place):
    member = beam(2, run=run, own_weight=0.3, **{"y" if run is Run.X else "x": place})
    found = takedown(project, member)
    span, ends = found.calculation["span"].value, found.reactions * (3 - len(found.reactions))
    for heading, step in found.lines[0].loads.items():
        if not isinstance(step, Worst):
            assert sum(end.loads[heading].value for end in ends) == pytest.approx(step.value * span)
        elif heading.kind is not ActionKind.WIND and found.stations:
            along = [(each.distance, each.line.loads[heading]) for each in found.stations]
            # The stations are those of the case that governs.
            for case in step.cases:
                if all(abs(at.cases[case].value - at.value) < 1e-6 for _distance, at in along):
                    area = sum(
                        (b - a) * (p.value + q.value) / 2 for (a, p), (b, q) in pairwise(along)
                    )
                    carried = sum(end.loads[heading].cases[case].value for end in ends)
                    assert carried == pytest.approx(area, rel=2e-3, abs=0.02), case.key


_ODD = st.sampled_from([None, "", "x", -1, 0, 1e-9, 0.1, 3, 1000, 1e9])


@quick
@given(projects(), st.data())
def test_no_entry_breaks_a_member(project, data):
    def odd(record, *names):
        return replace(
            record, **{name: data.draw(_ODD) for name in data.draw(st.sets(st.sampled_from(names)))}
        )

    ids = st.sampled_from([None, "A", "B"])
    members = tuple(
        replace(
            odd(each, "x", "y", "span", "own_weight"),
            id=id,
            start_on=data.draw(ids),
            end_on=data.draw(ids),
        )
        for each, id in zip(project.members, "AB", strict=False)
    )
    building = odd(project.building, "length", "width", "blockage")
    taller = tuple(
        odd(each, "rise", "width", "pitch", "slope_width") for each in building.neighbours
    )
    roof = odd(building.roof, "pitch", "spans", "parapet_height")
    project = replace(
        project, members=members, building=replace(building, roof=roof, neighbours=taller)
    )
    building_cases(EDITIONS[project.edition], project)
    for member in members:
        found = takedown(project, member).calculation
        assert not any(each.error for each in found) or said(found)
        assert "nan" not in found.as_text().split()
