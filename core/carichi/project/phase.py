"""What the works do to a part of an existing building.

A project reads as the proposed state. So a level or a member keeps what is removed in lists of its
own, which no sum of loads reads, and `existing/as_built.py` gives the state before the works.
"""

from carichi.i18n import _
from carichi.options import Option


class Phase(Option):
    EXISTING = "existing", _("Existing")
    REMOVED = "removed", _("Removed")
    NEW = "new", _("New")
