"""One model for every format.

Chapters give `content`; `compose` gathers it into a report, which the workbook and JSON list;
`layout` words and numbers it for the pages of HTML and Word.
"""
