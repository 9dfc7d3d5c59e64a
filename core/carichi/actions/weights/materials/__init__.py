"""The library of materials: the tables of weights of NTC 2018, of 1996 and of 1978."""

import unicodedata
from collections.abc import Iterable

from carichi.actions.weights.materials import dm1978, dm1996, ntc2018
from carichi.actions.weights.materials.model import Material
from carichi.i18n import Language, verbatim
from carichi.project.stacks import OwnMaterial
from carichi.trace import Status

__all__ = ["LIBRARY", "Material", "find_materials", "material_named"]

LIBRARY = {each.key: each for each in (*ntc2018.MATERIALS, *dm1996.MATERIALS, *dm1978.MATERIALS)}


def _own(material: OwnMaterial) -> Material:
    name = verbatim(material.name or material.id)
    return Material(material.id, name, material.weight, "", material.measure, Status.USER)


def material_named(key: str | None, own: Iterable[OwnMaterial]) -> Material | None:
    return LIBRARY.get(key or "") or next((_own(each) for each in own if each.id == key), None)


def find_materials(
    query: str, own: Iterable[OwnMaterial], language: Language, edition: str
) -> list[Material]:
    """Those whose name or source holds every word of `query`.

    The user's own come first, then those of the edition, then the others from the newest.
    """
    words = _plain(query).split()
    library = sorted(LIBRARY.values(), key=lambda each: not each.key.startswith(f"{edition}/"))
    return [
        material
        for material in (*map(_own, own), *library)
        if all(
            word in _plain(f"{material.name.render(language)} {material.source}") for word in words
        )
    ]


def _plain(text: str) -> str:
    letters = unicodedata.normalize("NFKD", text.casefold().replace("’", "'"))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))
