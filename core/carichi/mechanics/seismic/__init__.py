"""The earthquake: hazard, ground, spectra and static forces, as the editions share them."""
