"""Circolare 7/2019, C3.3.8.1.2 to C3.3.8.1.6: which roof's rules each part of a roof follows."""

from dataclasses import dataclass, replace

from carichi.actions.wind.building.body import Body, Slope, falling
from carichi.actions.wind.building.zones import CPE, Name, Zone
from carichi.errors import MissingInputError
from carichi.geometry.patches import Patches
from carichi.geometry.roof import is_level
from carichi.i18n import Text, _
from carichi.project.roof import RoofForm
from carichi.trace import Finding, Step, Term

_MULTISPAN = "C3.3.8.1.6"


@dataclass(frozen=True)
class Stretch:
    """Parts of a roof that take the same coefficients, those of one slope or of two.

    With the wind across the ridges, `first` and `second` are the slopes that it meets in turn;
    along them, every slope is `first`. `number` counts stretches from 1, and is 3 for all later.
    """

    number: int
    first: tuple[Slope, ...]
    second: tuple[Slope, ...] = ()
    two_slopes: bool = False
    is_valley: bool = False
    factor: float = 1
    in_wake: bool = False

    def alpha(self, slopes: tuple[Slope, ...]) -> Step:
        """The pitch of a duopitch roof, which is negative for a valley."""
        return falling(slopes[0].pitch) if self.is_valley else slopes[0].pitch

    def named(self, name: Name, mark: str = "") -> Name:
        if self.number == 1:
            return name
        title = _("{name}, part {number}", name=name.title, number=self.number)
        if self.number == 3:
            title = _("{name}, later parts", name=name.title)
        return Name(f"{name.key}{self.number}", mark or f"{name.mark}{self.number}", title)

    def sheltering(self, zone: Zone) -> Zone:
        """C3.3.8.1.6: what is left behind the first spans."""
        if self.factor == 1:
            return zone
        alone = [
            case.named(zone.name.of(CPE, f"_alone_{n}", f",{'ab'[n]}"))
            for n, case in enumerate(zone.cases)
        ]
        cases = zone.name.coefficients(_MULTISPAN, *map(self._reduced, alone))
        return replace(zone, cases=cases, working=(*zone.working, *alone))

    def _reduced(self, cpe: Step) -> Finding[Term]:
        if self.in_wake and cpe.value > 0:
            return Finding(-0.4, _("Behind the first tooth, in place of a positive value."))
        return Finding(self.factor * cpe, status=cpe.status)


def patches_of(slopes: tuple[Slope, ...]) -> Patches:
    return tuple(slope.patch for slope in slopes)


def is_flat(body: Body) -> bool:
    """Raises for a roof that no table covers."""
    pitches = [pitch.value for pitch in body.pitches]
    if is_level(body.roof) or max(pitches) < 5:
        return True
    if min(pitches) < 5:
        raise _uncovered(_("No table covers a roof with one slope below 5° and one above."))
    limit = 45 if body.roof.form in (RoofForm.MULTISPAN, RoofForm.TROUGH) else 75
    if max(pitches) > limit:
        raise _uncovered(_("The tables for this roof end at a pitch of {limit}°.", limit=limit))
    return False


def _uncovered(cause: Text) -> MissingInputError:
    advice = _("Its wind coefficients must come from a specific study (§ C3.3.8.1).")
    return MissingInputError("pitch", _("{first} {second}", first=cause, second=advice))


def pitch_results(body: Body) -> tuple[Step, ...]:
    """The pitches, with what must be said about them."""
    if is_level(body.roof):
        return ()
    first, *others = body.pitches
    if is_flat(body):
        return replace(first, note=_("Below 5° a roof counts as flat (§ C3.3.8.1.2).")), *others
    if 5 in (first.value, body.pitches[-1].value):
        first = first.warning(
            _(
                "At exactly 5° the Circolare both calls a roof flat and gives it a row in the "
                "tables of pitched roofs. That row is used: [[check the flat roof too|the flat "
                "roof is to be checked too]]."
            )
        )
    if others:
        first = first.warning(
            _("The tables are for equal slopes. Here each slope is looked up with its own pitch.")
        )
    if body.roof.form in (RoofForm.MULTISPAN, RoofForm.TROUGH):
        others = [falling(first)]
    return first, *others


def stretches(body: Body) -> list[Stretch]:
    """Of a pitched roof that is not hipped."""
    form, slopes = body.roof.form, body.slopes
    two_slopes = len(body.roof.pitches()) == 2
    if not body.direction.is_across:
        groups = [slopes] if len(body.pitches) == 1 else [(slope,) for slope in slopes]
        return [
            Stretch(number, group, (), two_slopes, form is RoofForm.TROUGH)
            for number, group in enumerate(groups, 1)
        ]
    if not form.has_valleys:
        return [Stretch(1, slopes[:1], slopes[1:], two_slopes)]
    if form is RoofForm.SAWTOOTH:  # (a) and (b)
        found = [
            Stretch(1, slopes[:1]),
            Stretch(2, slopes[1:2], factor=0.8, in_wake=True),
            Stretch(3, slopes[2:], factor=0.6, in_wake=True),
        ]
    elif form is RoofForm.MULTISPAN:  # (c)
        found = [Stretch(1, slopes[:1]), _valleys(2, slopes[1:3], 1), _valleys(3, slopes[3:], 0.6)]
    else:  # (d)
        found = [
            _valleys(1, slopes[:2], 1),
            _valleys(2, slopes[2:4], 0.8),
            _valleys(3, slopes[4:], 0.6),
        ]
    return [stretch for stretch in found if stretch.first]


def _valleys(number: int, slopes: tuple[Slope, ...], factor: float) -> Stretch:
    return Stretch(number, slopes[::2], slopes[1::2], True, True, factor)
