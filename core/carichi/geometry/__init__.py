"""The building's sizes and shape, from what the user entered."""
