"""The failure of a build."""


class BuildError(Exception):
    """The site cannot be built or served. The message is one line for the user."""
