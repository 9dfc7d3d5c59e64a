"""Writes the parts of the manual that are built from the code."""
