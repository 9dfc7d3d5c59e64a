"""Modules that the builder ships in place of ones that the browser cannot or need not load."""
