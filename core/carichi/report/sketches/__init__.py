"""SVG drawings, which the page and the report share."""
