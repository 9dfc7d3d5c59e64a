"""Every result of a report, unrounded, in the form that the commands print."""

import base64
import json
from collections.abc import Iterator
from typing import Any

from carichi.i18n import Text
from carichi.loads.matrix import Matrix
from carichi.report.document.content import Annex, Part, Shot
from carichi.report.document.report import Report, keyed
from carichi.report.formats import Making, storable
from carichi.trace import Result, Step
from carichi.trace.exhibits import Chart
from carichi.trace.text import equation_text
from carichi.version import __version__

_MOST_WORKED = 500
"""An annex with more parts gives their values without the formulas."""


def write(report: Report) -> Making:
    values: dict[str, Any] = {}
    curves, factors = [], {}
    for done, chapter in enumerate(report.chapters, 1):
        for part in chapter.parts:
            if not part.is_digest:
                values |= {key: _value(report, result) for key, result in keyed(part)}
            for block in part.blocks:
                if isinstance(block, Chart):
                    curves.append(_curves(report, part.key, block))
                elif isinstance(block, Matrix):
                    rows = [{"name": row.name, "factors": row.factors} for row in block.rows]
                    factors[part.key] = {"cases": block.heads, "rows": rows}
                elif isinstance(block, Annex):
                    for annexed in _annexed(report, block):
                        values |= {key: x for key, x in annexed.items() if key not in values}
                        yield (done - 1) / (len(report.chapters) + 1)
        yield done / (len(report.chapters) + 1)
    typed = report.project.combinations.cases
    data = {
        "format": "carichi-report",
        "carichi": __version__,
        "name": report.project.name,
        "edition": report.edition.key,
        "fingerprint": report.fingerprint,
        "values": values,
        "warnings": [
            report.say(text) for text in (*report.review.warnings, *report.review.annexed)
        ],
        "missing": {
            chapter.kind.key: [report.say(text) for text in chapter.needs]
            for chapter in report.chapters
            if chapter.needs
        },
        "combinations": factors.get("factors" if typed else "building_factors"),
        "building_combinations": factors.get("building_factors"),
        "curves": curves,
        "site_notes": [
            _site_note(report, part)
            for chapter in report.chapters
            if chapter.kind.key == "visit"
            for part in chapter.parts
        ],
    }
    return storable(json.dumps(data, ensure_ascii=False, indent=1) + "\n").encode()


def _site_note(report: Report, part: Part) -> dict[str, Any]:
    return {
        "about": report.say(part.title or ""),
        "text": "\n".join(report.say(block) for block in part.blocks if isinstance(block, Text)),
        "photos": [
            {"caption": report.say(shot.caption), "jpeg": base64.b64encode(shot.jpeg).decode()}
            for shot in part.blocks
            if isinstance(shot, Shot)
        ],
    }


def _annexed(report: Report, annex: Annex) -> Iterator[dict[str, Any]]:
    for part in annex.parts():
        yield {key: _value(report, x, annex.size <= _MOST_WORKED) for key, x in keyed(part)}


def _value(report: Report, result: Result, with_formula: bool = True) -> dict[str, Any]:
    value = {
        "value": _plain(result),
        "unit": result.unit,
        "clause": result.clause,
        "status": str(result.status),
        "label": report.say(result.quantity.label),
    }
    if with_formula and isinstance(result, Step) and result.formula is not None:
        value["formula"] = equation_text(result, report.language)
    if result.computed and not result.computed.error:
        value["replaces"] = _plain(result.computed)
    return value


def _plain(result: Result) -> float | str:
    return result.value if isinstance(result, Step) else str(result.value)


def _curves(report: Report, key: str, chart: Chart) -> dict[str, Any]:
    return {
        "part": key,
        "title": report.say(chart.title),
        "x": {"key": chart.x.key, "unit": str(chart.x.unit)},
        "y": {"key": chart.y.key, "unit": str(chart.y.unit)},
        "series": [{"name": report.say(each.name), "points": each.points} for each in chart.series],
    }
