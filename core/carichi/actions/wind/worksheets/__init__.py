"""Wind on structures other than the building: what the editions' worksheets have in common."""
