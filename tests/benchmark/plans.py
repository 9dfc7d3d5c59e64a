"""How the time of an edit grows with the plan."""

from dataclasses import dataclass, replace
from itertools import islice

from playwright.sync_api import Browser
from tests.benchmark.edits import EDITS, EXAMPLE, Edit
from tests.benchmark.measures import open_for, open_project, probed_visit
from tests.e2e.harness import SiteServer

from carichi.editions import edition_named
from carichi.project.entries import Entries
from carichi.project.model import Project
from carichi.structure.plan.carried import plan_loads
from carichi_web.shell.examples import example

_EDITS = 30
_STOREYS = 10
_TAPS = """async (names) => {
  const times = [];
  for (const name of names) {
    const target = document.querySelector(`[data-action="${name}"]`);
    const tap = new MouseEvent("click", { bubbles: true });
    times.push(await probe.time(() => target.dispatchEvent(tap)));
  }
  return times;
}"""


@dataclass(frozen=True)
class Timed:
    members: int
    edits: dict[str, list[float]]


def times(browser: Browser, server: SiteServer) -> dict[str, Timed]:
    school = example(EXAMPLE)
    projects = {EXAMPLE: school} | {f"{n} × {n} × {_STOREYS}": _block(school, n) for n in (6, 12)}
    return {name: timed(browser, server, project) for name, project in projects.items()}


def _block(school: Project, bays: int) -> Project:
    """With the school's floors, walls and sections."""
    building = school.building
    first, usual, *_others, roof = (replace(each, layout=Entries()) for each in building.storeys)
    assert building.plan
    plan = replace(building.plan, x=f"{bays}×5", y=f"{bays}×4")
    storeys = (first, *[usual] * (_STOREYS - 2), roof)
    return replace(school, building=replace(building, plan=plan, storeys=storeys), members=())


def timed(browser: Browser, server: SiteServer, project: Project) -> Timed:
    """A column is shown while its loads are changed. No plan comes twice."""
    plan = plan_loads(edition_named(project.edition), project)
    members = len(plan.supports) + sum(len(plan.beams(n)) for n in range(len(plan.layouts.levels)))
    edits = {}
    with probed_visit(browser, server) as visit:
        open_project(visit, project)
        open_for(visit, EDITS["plan"])
        visit.page.evaluate(_TAPS, ["plan.tool.look", "plan.tap.B2"])
        span = Edit("plan", "building.plan.y", 4, 0.01)
        rows = len(plan.layouts.grid.ys) - 2
        typed = {
            "weight": (EDITS["plan"].field, [*islice(EDITS["plan"].values(), _EDITS)]),
            "span": (span.field, [f"{rows}×4 {x}" for x in islice(span.values(), _EDITS)]),
        }
        for name, edit in typed.items():
            edits[name] = visit.page.evaluate("a => probe.edit(...a)", edit)
        visit.page.evaluate(_TAPS, ["plan.tool.span"])
        bays = [f"plan.tap.{letter}{row}" for row in (1, 2, 3) for letter in "ABCDEF"]
        edits["tap"] = visit.page.evaluate(_TAPS, bays)
    return Timed(members, edits)
