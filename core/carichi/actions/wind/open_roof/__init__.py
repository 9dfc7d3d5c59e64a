"""Wind on a building with no walls: a canopy, free or against a wall."""
