"""An existing building: as designed, as built and as proposed, and under every edition."""
