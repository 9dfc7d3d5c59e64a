"""Delimited text in any of the usual encodings, with any of the usual separators."""

import codecs
import csv
import io
import re
from collections.abc import Iterator
from itertools import islice

from carichi.decoding import utf8_or_ansi
from carichi.i18n import _
from carichi.tabular.rows import NO_TABLE, Cell, Tab, filled_rows, plain_number, refusal

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SAMPLE_LINES = 60
_QUOTED = re.compile(r'"[^"]*"')
_BINARY = re.compile("[\x00-\x08\x0e-\x19]")
_DECLARED = re.compile(r'"?sep=([^"\r\n])"?[,;\t]*\r?\n', re.IGNORECASE)
_INVISIBLE = re.compile("[\ufeff\u200b]")


def decoded(content: bytes) -> str:
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), None)
    start = content[:200]
    if encoding is None and start.count(0) > len(start) / 3:
        encoding = "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    text = content.decode(encoding, errors="replace") if encoding else utf8_or_ansi(content)
    text = text.rstrip("\x00\x1a")
    if text.startswith("%PDF") or _BINARY.search(text):
        raise refusal(NO_TABLE)
    return text


def text_tab(text: str) -> Tab:
    """Of a file's text, or of a table that was pasted."""
    text = _INVISIBLE.sub("", text)
    if not text.strip():
        raise refusal(_("The file is empty."))
    if declared := _DECLARED.match(text):
        separator, text = declared[1], "\n" + text[declared.end() :]
    else:
        separator = separator_of(text)
    length = max(text.count("\n"), text.count("\r")) + 1
    return Tab("", filled_rows(_split(text, separator)), length)


def separator_of(text: str) -> str:
    """The comma comes last, since it also marks decimals. A title row has no say."""
    filled = filter(str.strip, io.StringIO(text[:200_000], newline=None))
    lines = [_QUOTED.sub("q", line).strip("\n") for line in islice(filled, _SAMPLE_LINES)]
    counts = {sign: sum(sign in line.strip() for line in lines) for sign in "\t;|"}
    counts[" "] = sum(map(_has_spaced_numbers, lines))
    counts[","] = sum("," in line for line in lines)
    most = max(counts.values())
    return next((sign for sign, count in counts.items() if 2 * count > most), ",")


def _has_spaced_numbers(line: str) -> bool:
    words = line.split()
    if any(word.startswith(",") or word.endswith(",") for word in words):
        return False
    return 2 * sum(plain_number(word) is not None for word in words) > max(len(words), 2)


def _split(text: str, separator: str) -> Iterator[tuple[int, list[Cell]]]:
    lines = io.StringIO(text, newline=None)
    if separator == " ":
        for number, line in enumerate(lines, 1):
            yield number, [word.strip('"') for word in line.split()]
        return
    # Strict, or a quote left open would swallow the rows after it in silence.
    closing = re.compile(f'" +(?={re.escape(separator)}|$)')
    tidy = (closing.sub('"', line) if '" ' in line else line for line in lines)
    reader = csv.reader(tidy, delimiter=separator, skipinitialspace=True, strict=True)
    number = 1
    try:
        for cells in reader:
            yield number, [cell.strip() for cell in cells]
            number = reader.line_num + 1
    except csv.Error:
        cause = _("a quotation mark is out of place or never closed.")
        raise refusal(_("Row {number}: {cause}", number=number, cause=cause)) from None
