"""The loads on a plan, from each bay down to the foundations."""
