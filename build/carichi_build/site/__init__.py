"""Lays out the site around its parts, and writes or serves it."""
