"""D.M. 1996, Prospetto 4.1: unit weights, in kN/m³."""

from functools import partial

from carichi.actions.weights.materials.model import row_in_kn
from carichi.i18n import _

_row = partial(row_in_kn, "dm1996", "D.M. 1996, Prospetto 4.1")

# fmt: off
MATERIALS = (
    _row("plain-concrete",      _("Plain concrete"),                     24.0),
    _row("reinforced-concrete", _("Reinforced or prestressed concrete"), 25.0),
    _row("light-concrete",      _("Lightweight concrete"),               14, 20),
    _row("heavy-concrete",      _("Heavy concrete"),                     28, 50),
    _row("steel",               _("Steel"),                              78.5),
    _row("cast-iron",           _("Cast iron"),                          72.5),
    _row("aluminium",           _("Aluminium"),                          27.0),
    _row("fir",                 _("Timber: fir, chestnut"),              6.0),
    _row("oak",                 _("Timber: oak, walnut"),                8.0),
    _row("tuff",                _("Volcanic tuff"),                      17.0),
    _row("compact-limestone",   _("Compact limestone"),                  26.0),
    _row("soft-limestone",      _("Soft limestone"),                     22.0),
    _row("granite",             _("Granite"),                            27.0),
    _row("solid-brick",         _("Solid brick"),                        18.0),
    _row("lime-mortar",         _("Lime mortar"),                        18.0),
    _row("cement-mortar",       _("Cement mortar"),                      21.0),
)
# fmt: on
