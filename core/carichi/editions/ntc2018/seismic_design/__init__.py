"""NTC 2018, chapter 7: the behaviour factor, and the worksheets of the earthquake."""
