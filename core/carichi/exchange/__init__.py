"""Files for other programs: finite elements and CAD. Each writer is loaded on first use."""
