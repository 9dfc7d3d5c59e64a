"""SAP2000's text tables, to add to a model that exists. Units are kN and m."""

from collections.abc import Iterable, Iterator, Mapping

from carichi.actions.seismic.spectrum import GRAVITY
from carichi.exchange.handover import Handover, Pattern
from carichi.exchange.names import numeral, plain
from carichi.exchange.targets import DecimalSign, File
from carichi.i18n import Text
from carichi.project.load_cases import ActionKind, Axis
from carichi.version import __version__

Record = Mapping[str, str | float]

MODAL = "MODALE"
"""Not MODAL, which every model has, with settings of its own."""
_VERSION = "20.1.0"
"""An older file is translated, and a newer one may be refused."""
_LONGEST_LINE, _LONGEST_NOTE = 240, 120
_DESIGN_TYPES = {
    ActionKind.G1: "Dead",
    ActionKind.G2: "Super Dead",
    ActionKind.G2_DEFINED: "Super Dead",
    ActionKind.SNOW: "Snow",
    ActionKind.SNOW_HIGH: "Snow",
    ActionKind.WIND: "Wind",
    ActionKind.SEISMIC: "Quake",
}
_DESIGN_ACTS = {
    "Dead": "Non-Composite",
    "Live": "Short-Term Composite",
    "Quake": "Short-Term Composite",
}
_NO_DESIGN = dict.fromkeys(("SteelDesign", "ConcDesign", "AlumDesign", "ColdDesign"), "None")


def write(handover: Handover) -> list[File]:
    sign = "," if handover.choices.decimal is DecimalSign.COMMA else "."
    lines = [f"File written by Carichi {__version__}, {plain(handover.edition.title, 40)}", " "]
    for name, records in _tables(handover):
        if written := [line for record in records for line in _lines(record, sign)]:
            lines += [f'TABLE:  "{name}"', *written, " "]
    return [File("\r\n".join([*lines, "END TABLE DATA", ""]).encode("ascii"))]


def _tables(handover: Handover) -> Iterator[tuple[str, Iterable[Record]]]:
    static = [each for each in handover.patterns if not each.spectrum]
    shaking = [each for each in handover.patterns if each.spectrum]
    control = {"ProgramName": "SAP2000", "Version": _VERSION, "CurrUnits": "KN, m, C"}
    yield "PROGRAM CONTROL", [control]
    yield "LOAD PATTERN DEFINITIONS", (_pattern(handover, each) for each in static)
    yield "MASS SOURCE", _mass_source(handover)
    yield "FUNCTION - RESPONSE SPECTRUM - USER", _functions(handover)
    yield "LOAD CASE DEFINITIONS", _cases(handover, static, shaking)
    yield "CASE - STATIC 1 - LOAD ASSIGNMENTS", map(_static_load, static)
    yield "CASE - MODAL 1 - GENERAL", [_modal(handover)] if shaking else []
    yield "CASE - RESPONSE SPECTRUM 1 - GENERAL", map(_spectrum_case, shaking)
    yield "CASE - RESPONSE SPECTRUM 2 - LOAD ASSIGNMENTS", map(_spectrum_load, shaking)
    yield "COMBINATION DEFINITIONS", _combinations(handover)


def _design_type(pattern: Pattern) -> str:
    return "Live" if pattern.kind.is_imposed else _DESIGN_TYPES.get(pattern.kind, "Other")


def _note(handover: Handover, text: Text) -> Record:
    """Readers find a table, and the end of the file, by that word anywhere in a line."""
    return {"Notes": plain(handover.say(text), _LONGEST_NOTE).replace("TABLE", "Table") or "-"}


def _pattern(handover: Handover, pattern: Pattern) -> Record:
    """G1 alone takes the weight of the model's members. The model's DEAD is in no combination."""
    kind = _design_type(pattern)
    return {
        "LoadPat": pattern.name,
        "DesignType": kind,
        "SelfWtMult": int(pattern is handover.patterns[0]),
        **({"AutoLoad": "None"} if kind in ("Wind", "Quake") else {}),
        **_note(handover, pattern.case.name),
    }


def _mass_source(handover: Handover) -> Iterator[Record]:
    """The members' mass comes with G1, so it must not come from the elements too."""
    first = {"Elements": "No", "Masses": "Yes", "Loads": "Yes", "IsDefault": "Yes"}
    for masses in handover.masses[:1]:
        for number, (pattern, factor) in enumerate(masses.terms):
            share: Record = {"LoadPat": pattern.name, "Multiplier": factor}
            yield {"MassSource": "MSSSRC1", **({} if number else first), **share}


def _functions(handover: Handover) -> Iterator[Record]:
    for curve in handover.spectra:
        for number, (period, ordinate) in enumerate(curve.points):
            damping = {} if number else {"FuncDamp": curve.damping}
            yield {"Name": curve.name, "Period": period, "Accel": ordinate, **damping}


def _cases(handover: Handover, static: list[Pattern], shaking: list[Pattern]) -> Iterator[Record]:
    def case(name: str, kind: str, start: Record, design: str) -> Record:
        return {
            "Case": name,
            "Type": kind,
            **start,
            "DesTypeOpt": "Prog Det",
            "DesignType": design,
            "DesActOpt": "Prog Det",
            "DesignAct": _DESIGN_ACTS.get(design, "Other"),
            "AutoType": "None",
            "RunCase": "Yes",
        }

    at_rest = {"InitialCond": "Zero"}
    yield from (case(each.name, "LinStatic", at_rest, _design_type(each)) for each in static)
    if shaking:
        yield case(MODAL, "LinModal", at_rest, "Other")
    for each in shaking:
        record = case(each.name, "LinRespSpec", {"ModalCase": MODAL}, "Quake")
        yield {**record, **_note(handover, each.case.name)}


def _static_load(pattern: Pattern) -> Record:
    return {"Case": pattern.name, "LoadType": "Load pattern", "LoadName": pattern.name, "LoadSF": 1}


def _modal(handover: Handover) -> Record:
    return {
        "Case": MODAL,
        "ModeType": "Eigen",
        "MaxNumModes": handover.modes,
        "MinNumModes": 1,
        "EigenShift": 0,
        "EigenCutoff": 0,
        "EigenTol": "1E-09",
        "AutoShift": "Yes",
    }


def _spectrum_case(pattern: Pattern) -> Record:
    """With the damping of its function, or the program would scale the curve again."""
    assert pattern.spectrum
    return {
        "Case": pattern.name,
        "ModalCombo": "CQC",
        "GMCf1": 1,
        "GMCf2": 0,
        "PerRigid": "SRSS",
        "DirCombo": "SRSS",
        "MotionType": "Acceleration",
        "DampingType": "Constant",
        "ConstDamp": pattern.spectrum.damping,
        "EccenRatio": pattern.eccentricity,
        "NumOverride": 0,
    }


def _spectrum_load(pattern: Pattern) -> Record:
    assert pattern.spectrum
    return {
        "Case": pattern.name,
        "LoadType": "Acceleration",
        "LoadName": "U1" if pattern.case.axis is Axis.X else "U2",
        "CoordSys": "GLOBAL",
        "Function": pattern.spectrum.name,
        "Angle": 0,
        "TransAccSF": GRAVITY.value,
    }


def _combinations(handover: Handover) -> Iterator[Record]:
    for each in handover.sums:
        terms = [
            ("Response Spectrum" if pattern.spectrum else "Linear Static", pattern.name, factor)
            for pattern, factor in each.terms
        ]
        yield from _combination(each.name, "Linear Add", terms)
    for envelope in handover.envelopes:
        members = [("Response Combo", name, 1.0) for name in envelope.members]
        yield from _combination(envelope.name, "Envelope", members)


def _combination(name: str, kind: str, terms: list[tuple[str, str, float]]) -> Iterator[Record]:
    for number, (case_type, case, factor) in enumerate(terms):
        term: Record = {"CaseType": case_type, "CaseName": case, "ScaleFactor": factor}
        if number:
            yield {"ComboName": name, **term}
        else:
            yield {"ComboName": name, "ComboType": kind, "AutoDesign": "No", **term, **_NO_DESIGN}


def _lines(record: Record, sign: str) -> Iterator[str]:
    """A long record breaks between two of its pairs."""
    line = ""
    for field, value in record.items():
        text = value if isinstance(value, str) else numeral(value, sign)
        pair = f'{field}="{text}"' if " " in text else f"{field}={text}"
        if len(line) + len(pair) + 5 > _LONGEST_LINE:
            yield f"{line} _"
            line = " " * 5
        line += f"   {pair}"
    yield line
