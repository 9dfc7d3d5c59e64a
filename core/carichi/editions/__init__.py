"""The editions of the code. None imports another; what two share is in `actions`."""

from carichi.editions import dm1978, dm1996, ntc2008, ntc2018
from carichi.editions.edition import Edition
from carichi.errors import InputError
from carichi.i18n import _

EDITIONS: dict[str, Edition] = {
    module.EDITION.key: module.EDITION for module in (ntc2018, ntc2008, dm1996, dm1978)
}
"""From the one in force back to the oldest."""
IN_FORCE = next(iter(EDITIONS.values()))


def edition_named(key: str) -> Edition:
    if key not in EDITIONS:
        message = _(
            "Edition: “{given}” is not available in this version. Available: {allowed}.",
            given=" ".join(str(key).split())[:40],
            allowed=", ".join(EDITIONS),
        )
        raise InputError("edition", message)
    return EDITIONS[key]
