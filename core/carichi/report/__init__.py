"""Documents made from traced results."""
