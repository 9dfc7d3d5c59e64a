"""Dimensioned load diagrams of the shapes that have a snow worksheet.

Each gives SVG, and raises InputError while a size or a load is blank. Extreme proportions are
drawn milder; the labels tell the sizes.
"""
