"""The structure on its grid: what stands where, at each level."""
