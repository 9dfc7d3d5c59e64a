"""What the editions share."""
