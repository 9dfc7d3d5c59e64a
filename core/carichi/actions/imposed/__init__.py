"""Imposed loads and partitions."""
