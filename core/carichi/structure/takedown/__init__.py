"""From the loads of floors to those of beams, columns, walls, foundations and storeys."""
