"""Commands for midas Gen's MGT shell. Units are kN and m, and the decimal sign is the point."""

from collections.abc import Iterable, Iterator, Sequence

from carichi.actions.seismic.spectrum import GRAVITY
from carichi.exchange.handover import Handover, Pattern
from carichi.exchange.names import midas_names, numeral, plain
from carichi.exchange.targets import SPECTRA, File
from carichi.i18n import Text
from carichi.project.load_cases import ActionKind, Axis
from carichi.version import __version__

_Term = tuple[str, str, float]
_LONGEST_DESCRIPTION, _LONGEST_COMMENT = 60, 600
_MOST_TERMS = 100
"""Of one envelope. A longer one is made of several."""
_TYPES = {
    ActionKind.G1: "D",
    ActionKind.G2: "D",
    ActionKind.G2_DEFINED: "D",
    ActionKind.SNOW: "S",
    ActionKind.SNOW_HIGH: "S",
    ActionKind.WIND: "W",
    ActionKind.TEMPERATURE: "T",
    ActionKind.SEISMIC: "E",
}


def write(handover: Handover, remarks: Sequence[Text]) -> list[File]:
    """The spectra go apart: their grammar is the least sure, and must not stop the rest."""
    head = [f"Carichi {__version__} - {handover.edition.title}", handover.project.name]
    loads = (*_cases(handover), *_masses(handover), *_combinations(handover))
    files = [File(_content([*head, *map(handover.say, remarks)], loads))]
    if handover.spectra:
        files.append(File(_content(head, _spectra(handover)), SPECTRA))
    return files


def _content(comments: Sequence[str], blocks: Iterable[str]) -> bytes:
    lines = [f"; {plain(each, _LONGEST_COMMENT)}" for each in comments if each]
    lines += ["", "*UNIT", "   KN, M, KJ, C", *blocks, "", "*ENDDATA", ""]
    return "\r\n".join(lines).encode("ascii")


def _record(*fields: str | float, indent: int = 3) -> str:
    written = (each if isinstance(each, str) else numeral(each) for each in fields)
    return (" " * indent + ", ".join(written)).rstrip()


def _rows(groups: Sequence[Sequence[str | float]], count: int) -> Iterator[str]:
    """So many groups of fields to a line."""
    for start in range(0, len(groups), count):
        yield _record(*(x for group in groups[start : start + count] for x in group), indent=8)


def _described(handover: Handover, text: Text | str) -> str:
    return plain(handover.say(text), _LONGEST_DESCRIPTION)


def _cases(handover: Handover) -> Iterator[str]:
    """G1 alone takes the weight of the model's members."""
    yield from ("", "*STLDCASE")
    for each in handover.patterns:
        if not each.spectrum:
            kind = "L" if each.kind.is_imposed else _TYPES.get(each.kind, "USER")
            yield _record(each.name, kind, _described(handover, each.case.name))
    yield from ("", f"*USE-STLD, {handover.patterns[0].name}", "", "*SELFWEIGHT")
    yield _record(0, 0, -1, "")


def _masses(handover: Handover) -> Iterator[str]:
    for masses in handover.masses[:1]:
        yield from ("", "*LOADTOMASS", _record("XY", *["YES"] * 4, GRAVITY.value))
        yield from _rows([(pattern.name, factor) for pattern, factor in masses.terms], 4)


def _combinations(handover: Handover) -> Iterator[str]:
    def term(pattern: Pattern, factor: float) -> _Term:
        return "RS" if pattern.spectrum else "ST", pattern.name, factor

    names = midas_names(each.name for each in handover.sums)
    yield from ("", "*LOADCOMB")
    for each in handover.sums:
        about = handover.say(each.kind.name) if names[each.name] == each.name else each.name
        terms = [term(*pair) for pair in each.terms]
        yield from _combination(names[each.name], 0, _described(handover, about), terms)
    for envelope in handover.envelopes:
        about = _described(handover, envelope.kind.name)
        members, count = [names[each] for each in envelope.members], 0
        while len(members) > _MOST_TERMS:
            count += 1
            part = f"{envelope.name}_{count}"
            yield from _combination(part, 1, about, [("CB", x, 1) for x in members[:_MOST_TERMS]])
            members = [*members[_MOST_TERMS:], part]
        yield from _combination(envelope.name, 1, about, [("CB", x, 1) for x in members])


def _combination(name: str, kind: int, about: str, terms: Sequence[_Term]) -> Iterator[str]:
    """`kind` is 0 for a sum and 1 for an envelope."""
    yield _record(f"NAME={name}", "GEN", "ACTIVE", 0, kind, about, 0, 0, 0)
    yield from _rows(terms, 4)


def _spectra(handover: Handover) -> Iterator[str]:
    yield from ("", "*SFUNCTION")
    for curve in handover.spectra:
        yield _record(f"FUNC={curve.name}", 1, 0, 1, GRAVITY.value, curve.damping, "", "1.000000")
        yield _record("USER", indent=8)
        yield from _rows(curve.points, 2)
    modes = handover.modes
    yield from ("", "*EIGEN-CTRL", _record("LANCZOS", modes, 20, 1, "1e-10", "NO", 0, 0, "NO"))
    yield from ("", "*SPLDCASE")
    for each in handover.patterns:
        if each.spectrum:
            angle, about = 90 * (each.case.axis is Axis.Y), _described(handover, each.case.name)
            # The points are close enough for straight lines, and the first period has no logarithm.
            yield _record(f"NAME={each.name}", "XY", angle, 1, 1, "NO", "NO", "LINEAR", about)
            yield _record("CQC", "NO", 0, "YES", indent=8)
            yield _record(each.spectrum.name, indent=8)
            yield from _rows([("YES", 1)] * modes, modes)
