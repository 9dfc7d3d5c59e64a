"""Dimensioned sketches of the structures that have a wind worksheet.

Each gives SVG, and raises InputError while a size is blank. A blank load is only left unlabelled.
"""
