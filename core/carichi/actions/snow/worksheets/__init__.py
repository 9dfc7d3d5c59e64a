"""Snow on other shapes than one or two slopes, as far as the editions share it."""
