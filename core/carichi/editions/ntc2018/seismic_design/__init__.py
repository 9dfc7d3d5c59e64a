"""NTC 2018, chapter 7: the behaviour factor, non-structural elements and small worksheets."""
