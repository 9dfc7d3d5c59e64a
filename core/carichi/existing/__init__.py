"""Then against now: an existing building under every edition, and before and after a change."""
