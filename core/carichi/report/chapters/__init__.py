"""The chapters of a report, in their order. Each is written once, for every edition."""

from carichi.report.chapters import (
    accidental,
    building,
    codes,
    combinations,
    comparison,
    floors,
    results,
    seismic,
    site,
    snow,
    takedown,
    temperature,
    visit,
    wind,
)
from carichi.report.document.content import ChapterKind

CHAPTERS: dict[str, ChapterKind] = {
    chapter.key: chapter
    for chapter in (
        results.CHAPTER,
        codes.CHAPTER,
        site.CHAPTER,
        building.CHAPTER,
        visit.CHAPTER,
        floors.CHAPTER,
        snow.CHAPTER,
        wind.CHAPTER,
        temperature.CHAPTER,
        seismic.CHAPTER,
        accidental.CHAPTER,
        combinations.CHAPTER,
        takedown.CHAPTER,
        comparison.CHAPTER,
    )
}

OPTIONAL = (*CHAPTERS, *(each.key for chapter in CHAPTERS.values() for each in chapter.sections))
"""The keys of what can be left out."""
