"""Wind on a rectangular building: its zones, their pressures and the resultants."""
