"""Fields and cards that more than one section shows."""
