"""Chapter 7 of NTC 2018: the behaviour factor, and non-structural elements."""

from itertools import takewhile
from pathlib import Path

from carichi.actions.seismic.action import earthquake
from carichi.actions.seismic.design.elements import QA, Method
from carichi.actions.seismic.limit_states import LimitState
from carichi.actions.seismic.rules import SpectralRules
from carichi.actions.seismic.systems import System
from carichi.api.checking import checked, defaulting
from carichi.api.seismic import sited_action, with_entries
from carichi.editions import edition_named
from carichi.editions.edition import Edition
from carichi.editions.ntc2018.seismic_design.behaviour import Ductility, Framing
from carichi.editions.ntc2018.seismic_design.element import on_element
from carichi.errors import InputError
from carichi.i18n import _
from carichi.project.building import Structure
from carichi.project.entries import Entries
from carichi.project.inputs import Answer, Inputs
from carichi.project.model import Project
from carichi.project.seismic import SeismicChoices
from carichi.site.hazard.grid import Grid
from carichi.trace import Calculation, Entry, Status, Step, given


def behaviour_factor(
    system: str | None = None,
    *,
    ductility: str | None = None,
    irregular_plan: bool = False,
    irregular_height: bool = False,
    framing: str | None = None,
    alpha_ratio: Entry | None = None,
    alpha0: Entry | None = None,
    edition: str = "ntc2018",
) -> Calculation:
    """The greatest behaviour factor at SLV: `q0`, `KR` and `q`.

    With no `ductility` the structure is non-dissipative, unless it is of masonry. Frames have
    several storeys and bays unless `framing` says otherwise.
    """
    code, kind = _covering(edition), System.read(system or "", "system")
    if ductility is None and kind.material is not Structure.MASONRY:
        ductility = Ductility.NONE
    typed = {
        "system": kind,
        "ductility": None if ductility is None else Ductility.read(ductility, "ductility"),
        "framing": Framing.read(framing or Framing.SEVERAL, "framing"),
        "regular_plan": _answer(not irregular_plan),
        "regular": _answer(not irregular_height),
        "alpha_ratio": alpha_ratio,
        "alpha0": alpha0,
    }
    project = Project(seismic=SeismicChoices(with_entries(Entries(), "", typed)))
    working, limit = earthquake(code, project).actions[LimitState.SLV].limit
    assert limit
    found = Calculation(code.key, (*working, limit))
    for name, value in (("framing", framing), ("alpha_ratio", alpha_ratio), ("alpha0", alpha0)):
        if value is not None and name not in found:
            raise InputError(name, _("{name} has no use for this system and class.", name=name))
    return checked(code, found, ["q"], ())


def nonstructural_force(
    comune: str | None = None,
    *,
    lat: Entry | None = None,
    lon: Entry | None = None,
    altitude: Entry | None = None,
    datum: str = "wgs84",
    grid: str | Path | Grid | None = None,
    ag: Entry | None = None,
    f0: Entry | None = None,
    tc_star: Entry | None = None,
    vn: Entry | None = None,
    use_class: str = "II",
    short_vr: bool = False,
    limit_state: str | None = None,
    return_period: Entry | None = None,
    soil: str | None = None,
    topography: str | None = None,
    height_ratio: Entry | None = None,
    damping: Entry | None = None,
    z: Entry | None = None,
    height: Entry | None = None,
    t1: Entry | None = None,
    ta: Entry | None = None,
    qa: Entry | None = None,
    weight: Entry | None = None,
    method: str = "frame",
    storeys: Entry | None = None,
    edition: str = "ntc2018",
) -> Calculation:
    """The acceleration `Sa` (g) of an element at `z` m in a building `height` m tall, and the force
    `Fa` on its `weight`, in kN.

    The hazard and the ground are given as to `seismic_action`. With no period `ta` the element is
    at resonance; with no `qa` that is 1. The `method` "floor" needs the number of `storeys`.
    """
    code, way = _covering(edition), Method.read(method, "method")
    if storeys is not None and way is Method.FRAME:
        raise InputError("storeys", _("Only the floor spectrum needs the number of storeys."))
    action = sited_action(
        code,
        (comune, lat, lon, altitude),
        {"ag": ag, "F0": f0, "Tc_star": tc_star},
        {"datum": datum, "soil": soil, "topography": topography, "height_ratio": height_ratio},
        {"damping": damping, "walls": Answer.NO if way is Method.FRAME else Answer.YES},
        life=(vn, use_class, short_vr),
        when=(limit_state, return_period),
        grid=grid,
    )
    typed = {"z": z, "height": height, "T1": t1, "weight": weight, "storeys": storeys}
    typed |= {"Ta": ta, "Ta_known": _answer(ta is not None)}
    factor = Step(QA, 1.0, "Tab. C7.2.I") if qa is None else given(QA, qa)
    found = on_element(action, Inputs(with_entries(Entries(), "", typed)), factor)
    site = (
        *action.on_rock,
        *takewhile(lambda each: each is not action.behaviour, action.parameters),
    )
    calculation = Calculation(code.key, (*site, *found.results))
    entered = [each.key for each in site if each.status is Status.USER]
    calculation = checked(code, calculation, [*entered, "Sa"], ())
    return defaulting(calculation, VN=vn, topography=topography)


def _answer(is_so: bool) -> Answer:
    return Answer.YES if is_so else Answer.NO


def _covering(edition: str) -> Edition:
    code = edition_named(edition)
    if not (isinstance(code.seismic, SpectralRules) and code.seismic.covers_design):
        only = _("Chapter 7 is covered for NTC 2018 alone, not for {edition}.", edition=code.title)
        raise InputError("edition", only)
    return code
