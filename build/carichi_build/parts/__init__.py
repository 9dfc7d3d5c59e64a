"""Makes the site's large files: Python, its libraries and our code, with their snapshots."""
