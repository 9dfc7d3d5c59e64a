"""A package for each action, with all that the editions share of it."""
