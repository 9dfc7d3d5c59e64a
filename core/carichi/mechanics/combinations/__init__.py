"""Combinations of actions: their envelope, and their table of factors."""
