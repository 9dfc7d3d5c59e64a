"""Load cases and their combinations, whatever the action."""
