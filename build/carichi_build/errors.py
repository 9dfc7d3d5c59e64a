"""The failure of a build."""

from carichi.i18n import Text


class BuildError(Exception):
    """The site cannot be built or served. `message` is one line for the user."""

    def __init__(self, message: Text) -> None:
        super().__init__(message)
        self.message = message
