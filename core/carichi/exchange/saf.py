"""The Structural Analysis Format: load groups, cases and combinations, to add to a model."""

from collections.abc import Generator, Iterator

from carichi.exchange.book import Cell, Cells, Tab, book
from carichi.exchange.handover import OWN_WEIGHT, Handover, Pattern, Sum
from carichi.exchange.targets import File
from carichi.i18n import _
from carichi.loads.combination import PERMANENT
from carichi.project.load_cases import ActionKind
from carichi.version import __version__

_OF_GROUP = {
    ActionKind.A: "Domestic",
    ActionKind.B: "Offices",
    ActionKind.C: "Congregation",
    ActionKind.D: "Shopping",
    ActionKind.E: "Storage",
    ActionKind.F: "Vehicle < 30kN",
    ActionKind.G: "Vehicle > 30kN",
    ActionKind.H: "Roofs",
    ActionKind.I: "Roofs",
    ActionKind.K: "Roofs",
    ActionKind.SNOW: "Snow",
    ActionKind.SNOW_HIGH: "Snow",
    ActionKind.WIND: "Wind",
    ActionKind.TEMPERATURE: "Temperature",
}
_DURATIONS = {
    ActionKind.E: "Long",
    ActionKind.SNOW: "Short",
    ActionKind.WIND: "Short",
    ActionKind.SEISMIC: "Instantaneous",
}
"""Any other variable case is of medium duration."""
_LEFT_ALONE = (
    "StructuralPointAction",
    "StructuralPointMoment",
    "StructuralCurveAction",
    "StructuralCurveMoment",
    "StructuralCurveActionThermal",
    "StructuralSurfaceAction",
    "StructuralSurfaceActionThermal",
    "StructuralSurfaceActionDistri",
    "StructuralPointActionFree",
    "StructuralCurveActionFree",
    "StructuralSurfaceActionFree",
)
"""A program that updates a model would delete what the file does not have."""


def write(handover: Handover) -> Generator[float, None, list[File]]:
    most = 1 + max(len(each.terms) for each in handover.sums)
    words = ("Load factor", "Multiplier", "Load case name")
    terms = [f"{word} {number}" for number in range(1, most + 1) for word in words]
    groups = {row[0]: row for row in map(_group, handover.patterns)}
    tabs = [
        Tab("Project", (), [("Name", handover.project.name or "Carichi")], (28, 60)),
        Tab("Model", (), _model(handover), (28, 60)),
        Tab(
            "StructuralLoadGroup",
            ("Name", "Load group type", "Relation", "Load type"),
            groups.values(),
            (12, 0, 12, 16),
        ),
        Tab(
            "StructuralLoadCase",
            ("Name", "Description", "Action type", "Load group", "Load type", "Duration"),
            _cases(handover),
            (12, 44, 0, 0, 14, 14),
        ),
        Tab(
            "StructuralLoadCombination",
            ("Name", "Description", "Category", "National standard", "Type", *terms),
            (_combination(handover, each) for each in handover.sums),
            (24, 30, 30),
        ),
    ]
    return [File((yield from book(tabs)))]


def _model(handover: Handover) -> list[Cells]:
    return [
        ("Name", handover.project.name or "Carichi"),
        ("Description", handover.edition.title),
        ("SAF Version", "2.1.0"),
        ("Source application", f"Carichi {__version__}"),
        ("Global coordinate system", "Z vertical"),
        ("LCS of cross-section", "ZYX"),
        ("System of units", "Metric"),
        ("National code", "EC-UNI-EN (Italian NA)"),
        ("Ignored objects", ";".join(_LEFT_ALONE)),
        ("Ignored groups", "StructuralElements;SupportsAndHinges"),
    ]


def _group(pattern: Pattern) -> Cells:
    kind = pattern.kind
    if kind in PERMANENT:
        return "LG_G", "Permanent", "Standard"
    if kind is ActionKind.SEISMIC:
        return "LG_E", "Seismic", "Standard"
    if kind is ActionKind.ACCIDENTAL:
        return "LG_A", "Accidental", "Exclusive"
    if kind.is_imposed:
        return f"LG_Q{kind}", "Variable", "Standard", _OF_GROUP[kind]
    return f"LG_{_OF_GROUP[kind][0]}", "Variable", "Exclusive", _OF_GROUP[kind]


def _cases(handover: Handover) -> Iterator[Cells]:
    """A program works out the loads of a self-weight case, and may allow no others in it."""
    about = handover.say(_("Own weight of the members"))
    yield OWN_WEIGHT, about, "Permanent", _group(handover.patterns[0])[0], "Self weight"
    for each in handover.patterns:
        kind, head = each.kind, (each.name, handover.say(each.case.name))
        group, nature = _group(each)[:2]
        if kind in PERMANENT or kind is ActionKind.ACCIDENTAL:
            yield *head, nature, group, "Others"
            continue
        load = "Static" if kind.is_imposed else _OF_GROUP.get(kind, "Seismic")
        yield *head, "Variable", group, load, _DURATIONS.get(kind, "Medium")


def _combination(handover: Handover, each: Sum) -> Cells:
    """With its own factors: under a national standard the program would put others in."""
    kind, category = each.kind, "Not defined"
    if kind.exceptional is ActionKind.ACCIDENTAL:
        category = "ALS (Accidental Limit State)"
    elif kind.at_sld or kind.code.startswith("SLE"):
        category = "SLS (Serviceability Limit State)"
    elif kind.exceptional or kind.code.startswith("SLU"):
        category = "ULS (Ultimate Limit State)"
    terms: list[Cell] = []
    for pattern, factor in each.terms:
        names = [OWN_WEIGHT] * (pattern is handover.patterns[0]) + [pattern.name]
        terms += (cell for name in names for cell in (factor, 1, name))
    return each.name, handover.say(kind.name), category, None, "Linear", *terms
