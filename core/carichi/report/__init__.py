"""Drawings and documents made from traced results."""
