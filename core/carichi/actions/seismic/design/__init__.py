"""What chapter 7 of the NTC builds on the spectra: periods, elements and the simplified force."""
