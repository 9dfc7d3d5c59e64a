"""Loads on Italian buildings."""
