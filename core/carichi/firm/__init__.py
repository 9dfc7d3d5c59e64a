"""What a firm, or one person, brings to every project: letterhead, defaults and a library."""
