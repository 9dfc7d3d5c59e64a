"""The earthquake at a site: hazard, ground and spectra."""
