"""The seismic hazard of Allegati A and B to D.M. 14/01/2008: the grid, and the islands' table."""
