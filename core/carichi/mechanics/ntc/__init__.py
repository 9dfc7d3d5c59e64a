"""The rules that NTC 2008 and NTC 2018 have in common."""
