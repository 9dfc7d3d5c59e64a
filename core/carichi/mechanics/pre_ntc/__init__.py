"""The rules that the codes of 1978 and 1996 have in common."""
