"""NTC 3.6: fire, explosions and impacts. Both editions number the clauses alike."""

from functools import partial

from carichi.actions.accidental import explosion, fire_curves, fire_load, impacts
from carichi.actions.common.building_sizes import from_sizes
from carichi.actions.common.citation import Citation
from carichi.actions.common.worksheet import Worksheet
from carichi.i18n import Text, _
from carichi.project.sheets import Subject
from carichi.trace import Status

_WORKSHEETS = (
    ("fire-curve", _("Fire curves"), "3.6.1", fire_curves.work),
    ("fire-load", _("Fire load"), "3.6.1", fire_load.work),
    ("explosion", _("Explosion"), "3.6.2", explosion.work),
    ("vehicle", _("Vehicle impact"), "3.6.3", impacts.vehicle),
    ("barrier", _("Impact on a bridge barrier"), "3.6.3", impacts.barrier),
    ("forklift", _("Forklift impact"), "3.6.3", impacts.forklift),
    ("train", _("Train impact"), "3.6.3", impacts.train),
)
_STARTS = {"fire-load": from_sizes(lambda sizes: {fire_load.AREA.key: sizes.plan_area})}


def accidental_worksheets(status: Status, note: Text | None = None) -> tuple[Worksheet, ...]:
    """`status` and `note` say how sure the edition is of the figures."""
    return tuple(
        Worksheet(
            key,
            Subject.ACCIDENTAL,
            title,
            partial(work, Citation(clause, status, note)),
            _STARTS.get(key),
        )
        for key, title, clause, work in _WORKSHEETS
    )
