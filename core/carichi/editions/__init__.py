"""The editions of the code. None imports another; what two share is in `mechanics`."""

from carichi.editions import ntc2018
from carichi.errors import InputError
from carichi.i18n import _
from carichi.mechanics.edition import Edition

EDITIONS = {edition.key: edition for edition in (ntc2018.EDITION,)}


def edition_named(key: str) -> Edition:
    if key not in EDITIONS:
        message = _(
            "Edition: “{given}” is not available in this version. Available: {allowed}.",
            given=" ".join(str(key).split())[:40],
            allowed=", ".join(EDITIONS),
        )
        raise InputError("edition", message)
    return EDITIONS[key]
