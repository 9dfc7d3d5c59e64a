"""A plan from the building's rectangle."""

import math
from dataclasses import replace

from carichi.geometry.building import Geometry
from carichi.i18n import Language, format_number
from carichi.project.building import Building
from carichi.project.model import Project
from carichi.project.plan import MAX_BAYS, Plan, Section

_LONGEST_SPAN = 6


def with_plan(project: Project, language: Language) -> Building:
    """Equal spans of up to 6 m, to start from. Without sizes, its spans are left to be typed."""

    def spans(size: float) -> str:
        count = min(math.ceil(size / _LONGEST_SPAN - 1e-9), MAX_BAYS)
        each = round(size / count, 2)
        last = round(size - each * (count - 1), 3)
        first, other = (format_number(span, language) for span in (each, last))
        if each == last:
            return f"{count}×{first}" if count > 1 else first
        return f"{count - 1}×{first} {other}" if count > 1 else other

    sizes = Geometry(project).plan
    x, y = map(spans, sizes) if sizes else ("", "")
    return replace(project.building, plan=Plan(x, y, (Section(),), (Section(),)))
