"""The cases, combinations, masses and spectra of a building, named as every file has them."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from carichi.editions.edition import Edition
from carichi.exchange.earthquake import Curve, action_of, curve, eccentricity_ratio
from carichi.exchange.names import LONGEST_CASE, LONGEST_COMBINATION, short_names
from carichi.exchange.targets import ExportChoices, QuakeForm, Target
from carichi.i18n import Language, Text, render
from carichi.loads.combination import Combination
from carichi.loads.model import ModelCase
from carichi.loads.table import Row, factor_table
from carichi.project.load_cases import ActionKind
from carichi.project.model import Project
from carichi.structure.load_cases import BuildingCases
from carichi.structure.seismic.forces import storey_forces
from carichi.structure.seismic.storeys import StoreyForces

OWN_WEIGHT = "G1_PP"
"""A case for the members' own weight, where it cannot be part of G1."""


@dataclass(frozen=True, eq=False)
class Pattern:
    """A load case. `stacks` are the ids of those that it loads.

    One with a `spectrum` has no load of its own. Its `eccentricity` is a share of the plan's side,
    and is zero wherever torques stand for it.
    """

    name: str
    case: ModelCase
    stacks: tuple[str, ...] = ()
    spectrum: Curve | None = None
    eccentricity: float = 0

    @property
    def kind(self) -> ActionKind:
        return self.case.kind


@dataclass(frozen=True)
class Sum:
    """A combination. It has no term whose factor is zero."""

    name: str
    kind: Combination
    terms: tuple[tuple[Pattern, float], ...]


@dataclass(frozen=True)
class Envelope:
    name: str
    kind: Combination
    members: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Handover:
    """What is read of it raises InputError while the project lacks something."""

    edition: Edition
    found: BuildingCases
    choices: ExportChoices
    language: Language

    @property
    def project(self) -> Project:
        return self.found.project

    def say(self, words: Text | str | float) -> str:
        return render(words, self.language)

    @property
    def takes_both_signs(self) -> bool:
        """SAP2000 gives a spectrum case both signs by itself, and its accidental torsion too.

        So it gets neither the arrangements of the signs nor the static torques. In midas Gen such
        a case has one sign, and no eccentricity that a text file can be trusted to set.
        """
        choices = self.choices
        return choices.target is Target.SAP2000 and choices.earthquake is QuakeForm.SPECTRUM

    @property
    def modes(self) -> int:
        """To start with: three for each floor."""
        return max(12, 3 * len(self.project.building.storeys))

    @cached_property
    def forces(self) -> StoreyForces:
        return storey_forces(self.edition, self.project)

    @cached_property
    def patterns(self) -> tuple[Pattern, ...]:
        return tuple(filter(None, self._columns))

    @cached_property
    def _columns(self) -> list[Pattern | None]:
        """One for each column of the table of factors. None is a case that is not handed over."""
        entries = self.found.entries
        names = short_names((each.case.key for each in entries), LONGEST_CASE)
        return [self._pattern(names[x.case.key], x.case, x.stacks) for x in entries]

    def _pattern(self, name: str, case: ModelCase, stacks: tuple[str, ...]) -> Pattern | None:
        form = self.choices.earthquake
        if case.kind is not ActionKind.SEISMIC or form is QuakeForm.STATIC:
            return Pattern(name, case, stacks)
        if form is QuakeForm.NONE or (case.twists and self.takes_both_signs):
            return None
        if case.twists:
            return Pattern(name, case)
        assert case.axis
        is_twisted = self.takes_both_signs and any(x.case.twists for x in self.found.entries)
        ratio = eccentricity_ratio(self.project, case.axis) if is_twisted else 0
        return Pattern(name, case, (), curve(action_of(self.edition, self.project, case)), ratio)

    @cached_property
    def spectra(self) -> list[Curve]:
        return list({x.spectrum.name: x.spectrum for x in self.patterns if x.spectrum}.values())

    @cached_property
    def sums(self) -> tuple[Sum, ...]:
        return self._sums(self.found.matrix().rows)

    @cached_property
    def masses(self) -> tuple[Sum, ...]:
        """Also where the table leaves them out. The first has any snow at its most even.

        A file holds only that one, so it takes both the snow and an imposed load that shuns it.
        """
        first, *others = self._sums(
            factor_table([self.found.rules.masses], self.found.cases, brief=True, named=True)
        )
        terms = dict(first.terms)
        for pattern, factor in (term for each in others for term in each.terms):
            if pattern.kind.is_imposed or all(each.kind is not pattern.kind for each in terms):
                terms.setdefault(pattern, factor)
        return replace(first, terms=tuple(terms.items())), *others

    @cached_property
    def envelopes(self) -> list[Envelope]:
        """One for each kind of combination but the masses."""
        members: dict[Combination, list[str]] = defaultdict(list)
        for each in self.sums:
            if each.kind.key != self.found.rules.masses.key:
                members[each.kind].append(each.name)
        return [Envelope(f"ENV_{kind.code}", kind, tuple(members[kind])) for kind in members]

    def _sums(self, rows: Iterable[Row]) -> tuple[Sum, ...]:
        unique: dict[object, Sum] = {}
        for each in self._handed(rows):
            unique.setdefault((each.kind, each.terms), each)
        names = short_names((each.name for each in unique.values()), LONGEST_COMBINATION)
        return tuple(Sum(names[each.name], each.kind, each.terms) for each in unique.values())

    def _handed(self, rows: Iterable[Row]) -> Iterator[Sum]:
        shaking = [n for n, x in enumerate(self.found.cases) if x.kind is ActionKind.SEISMIC]
        unsigned = [x for x in self.patterns if x.spectrum and self.takes_both_signs]
        for row in rows:
            if self.choices.earthquake is QuakeForm.NONE and any(row.factors[n] for n in shaking):
                continue
            terms = tuple(
                (pattern, abs(factor) if pattern in unsigned else factor)
                for pattern, factor in zip(self._columns, row.factors, strict=True)
                if pattern and factor
            )
            name = row.name
            for each in unsigned:
                name = re.sub(f"(?<=_{each.case.key})[PN]+(?=_|$)", "", name)
            yield Sum(name, row.combination, terms)
