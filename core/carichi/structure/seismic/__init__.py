"""The static forces of the earthquake on the storeys."""
