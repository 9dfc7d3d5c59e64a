"""Prepares the data set of `carichi.site` from public packages. See docs/data.md."""
