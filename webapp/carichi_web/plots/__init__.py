"""Bokeh figures. Sections describe them in `specs`, which needs no Bokeh."""
