"""Measures the built site in Chromium. docs/performance.md explains each figure."""
