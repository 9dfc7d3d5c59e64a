"""The tables, drawings and charts of each subject, for the page and the report."""
