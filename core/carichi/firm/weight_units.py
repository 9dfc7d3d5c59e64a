"""The units in which offices write weights, and their worth in kN."""

import re
import unicodedata
from dataclasses import dataclass

from carichi.project.stacks import Measure
from carichi.trace.units import KGF

_IN_KN = {
    "kN": 1.0,
    "daN": 0.01,
    "N": 0.001,
    "kg": KGF.value,
    "kgf": KGF.value,
    "t": 1000 * KGF.value,
}
_FORCES = {name.casefold(): name for name in _IN_KN} | {"kgp": "kgf", "ton": "t", "tf": "t"}
_MEASURES = {"3": Measure.VOLUME, "c": Measure.VOLUME, "2": Measure.AREA, "q": Measure.AREA}
_SYNONYMS = {r"\b(kg ?/ ?dm[3c]|gr? ?/ ?cm[3c])\b": "t/m3", r"\bkpa\b": "kn/m2"}

_FORCE = "|".join(_FORCES)
_UNIT = re.compile(
    rf"(?<![a-z])(?P<force>{_FORCE})"
    r"(?:(?: ?/ ?| al | per | |_)m ?(?P<per>[23cq])|[ ·*.]?m-(?P<power>[23]))(?![a-z0-9])"
)
_FORCE_ALONE = re.compile(rf"(?<![a-z])({_FORCE})(?![a-z])")
_MEASURE_ALONE = re.compile(r"(?:al |/ ?)?m([23cq])")
# Beside a unit these change it: “kg/m² per cm”, “10³ kg/m³”.
_SCALED = re.compile(r"(?<![a-z])[cdm]m[23cq]?(?![a-z])|(?<![\d.])10+\d?(?![\d.])")
_FOREIGN = re.compile(r"/|\b(lbs?|pcf|psf|mpa|pa|ml)\b")


@dataclass(frozen=True)
class WeightUnit:
    """Either half may be unknown: a head may say `kg`, and a column `m²`."""

    force: str | None = None
    measure: Measure | None = None

    def __str__(self) -> str:
        return f"{self.force}/{'m³' if self.measure is Measure.VOLUME else 'm²'}"

    @property
    def is_whole(self) -> bool:
        return bool(self.force and self.measure)

    def in_kn(self, number: float) -> float:
        # Twelve digits drop the binary noise of the product.
        return float(f"{number * _IN_KN[self.force or '']:.12g}")

    def completed(self, other: "WeightUnit") -> "WeightUnit":
        return WeightUnit(self.force or other.force, self.measure or other.measure)


UNITS = tuple(WeightUnit(force, measure) for measure in Measure for force in _IN_KN)


def unit_of(text: str) -> WeightUnit | None:
    """Of a text that is a unit, or half of one, or empty. None for any other."""
    plain = _plain(text).strip("()[] .")
    if found := _UNIT.fullmatch(plain):
        return _whole(found)
    if found := _MEASURE_ALONE.fullmatch(plain):
        return WeightUnit(None, _MEASURES[found[1]])
    return WeightUnit(_FORCES.get(plain)) if plain in ("", *_FORCES) else None


def unit_within(head: str) -> WeightUnit | None:
    """The unit among a head's words: empty for none or several, and None for a foreign one."""
    plain = _plain(head)
    found, rest = {_whole(each) for each in _UNIT.finditer(plain)}, _UNIT.sub(" ", plain)
    if _SCALED.search(rest) or (not found and _FOREIGN.search(rest)):
        return None
    if found:
        return found.pop() if len(found) == 1 and "/" not in rest else WeightUnit()
    forces = {_FORCES[each] for each in _FORCE_ALONE.findall(plain) if len(each) > 1}
    return WeightUnit(forces.pop() if len(forces) == 1 else None)


def _whole(found: re.Match[str]) -> WeightUnit:
    return WeightUnit(_FORCES[found["force"]], _MEASURES[found["per"] or found["power"]])


def _plain(text: str) -> str:
    # “Â” is what a UTF-8 “³” leaves behind once Excel has read it as ANSI.
    plain = unicodedata.normalize("NFKC", text[:200].replace("Â", "")).casefold()
    plain = " ".join(plain.replace("^", "").replace("−", "-").split())
    for synonym, usual in _SYNONYMS.items():
        plain = re.sub(synonym, usual, plain)
    return plain
