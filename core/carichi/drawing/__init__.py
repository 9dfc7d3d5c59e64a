"""SVG primitives, boards and charts. They know no load."""
