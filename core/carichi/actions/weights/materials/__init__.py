"""The library of materials: the tables of NTC 2018, of 1996 and of 1978, and usual weights."""

import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from carichi.actions.weights.materials import current, dm1978, dm1996, ntc2018
from carichi.actions.weights.materials.model import Material
from carichi.i18n import Language, verbatim
from carichi.project.stacks import OwnMaterial
from carichi.trace import Status

__all__ = ["LIBRARY", "Material", "find_materials", "material_named"]

LIBRARY = {
    each.key: each for table in (ntc2018, current, dm1996, dm1978) for each in table.MATERIALS
}
_SIGNS = str.maketrans({"’": "'", "-": None, "(": " ", ")": " "})


def _own(material: OwnMaterial) -> Material:
    name = verbatim(material.name or material.id)
    return Material(material.id, name, material.weight, "", material.measure, Status.USER)


def material_named(key: str | None, own: Iterable[OwnMaterial]) -> Material | None:
    return LIBRARY.get(key or "") or next((_own(each) for each in own if each.id == key), None)


def find_materials(
    query: str, own: Iterable[OwnMaterial], language: Language, edition: str
) -> list[Material]:
    """Those whose name, other words or code hold every word of `query`.

    The user's own come first. Then come those in which each word starts a word, and among equals
    those of the edition, then the others from the newest.
    """
    stems = [_stem(word) for word in _plain(query).split()]
    found = [
        (material, text)
        for material in (*map(_own, own), *LIBRARY.values())
        for text in [_searched(material, language) if stems else ""]
        if all(stem in text for stem in stems)
    ]

    def rank(match: tuple[Material, str]) -> tuple[bool, ...]:
        material, text = match
        return (
            material.status is not Status.USER,
            not all(f" {stem}" in text for stem in stems),
            not material.key.startswith(f"{edition}/"),
        )

    return [material for material, _text in sorted(found, key=rank)]


@lru_cache(maxsize=1024)
def _searched(material: Material, language: Language) -> str:
    names = (material.name.render(each) for each in dict.fromkeys((language, Language.EN)))
    source = "" if material.basis else material.source
    return " " + _plain(" ".join((*names, material.words, source)))


def _stem(word: str) -> str:
    """Without the ending that tells singular from plural: “pannelli” finds “pannello”."""
    return word[:-1] if len(word) > 4 and word[-1] in "aeios" else word


def _plain(text: str) -> str:
    letters = unicodedata.normalize("NFKD", text.casefold().translate(_SIGNS))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))
