"""NTC 2018, Tab. 3.1.I: unit weights, in kN/m³."""

from functools import partial

from carichi.actions.weights.materials.model import row_in_kn
from carichi.i18n import _

_row = partial(row_in_kn, "ntc2018", "NTC 2018, Tab. 3.1.I")

# fmt: off
MATERIALS = (
    _row("plain-concrete",      _("Plain concrete"),                     24.0),
    _row("reinforced-concrete", _("Reinforced or prestressed concrete"), 25.0),
    _row("light-concrete",      _("Lightweight concrete"),               14, 20),
    _row("heavy-concrete",      _("Heavy concrete"),                     28, 50),
    _row("lime-mortar",         _("Lime mortar"),                        18.0),
    _row("cement-mortar",       _("Cement mortar"),                      21.0),
    _row("lime",                _("Lime powder"),                        10.0),
    _row("cement",              _("Cement powder"),                      14.0),
    _row("sand",                _("Sand"),                               17.0),
    _row("steel",               _("Steel"),                              78.5),
    _row("cast-iron",           _("Cast iron"),                          72.5),
    _row("aluminium",           _("Aluminium"),                          27.0),
    _row("tuff",                _("Volcanic tuff"),                      17.0),
    _row("compact-limestone",   _("Compact limestone"),                  26.0),
    _row("soft-limestone",      _("Soft limestone"),                     22.0),
    _row("gypsum",              _("Gypsum"),                             13.0),
    _row("granite",             _("Granite"),                            27.0),
    _row("solid-brick",         _("Solid brick"),                        18.0),
    _row("softwood",            _("Timber: conifers and poplar"),        4, 6),
    _row("hardwood",            _("Timber: other hardwoods"),            6, 8),
    _row("fresh-water",         _("Fresh water"),                        9.81),
    _row("sea-water",           _("Sea water"),                          10.1),
    _row("paper",               _("Paper"),                              10.0),
    _row("glass",               _("Glass"),                              25.0),
)
# fmt: on
