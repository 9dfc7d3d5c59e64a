"""The inputs of a job, as plain immutable records, and their file format."""
