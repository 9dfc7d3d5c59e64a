"""Undo and redo."""

from collections import deque

from carichi.existing.panels import with_new_panels
from carichi.project.model import Project

MAX_STEPS = 200


class History:
    """Projects are immutable and share what did not change, so keeping many costs little."""

    def __init__(self, project: Project) -> None:
        self.project = project
        self._past: deque[Project] = deque(maxlen=MAX_STEPS)
        self._future: list[Project] = []
        self._typing_in: str | None = None

    @property
    def can_undo(self) -> bool:
        return bool(self._past)

    @property
    def can_redo(self) -> bool:
        return bool(self._future)

    def record(self, project: Project, typing_in: str | None = None) -> None:
        """Keystrokes that follow one another in the same field make a single step."""
        if project == self.project:
            return
        project = with_new_panels(self.project, project)
        if typing_in is None or typing_in != self._typing_in:
            self._past.append(self.project)
        self.project, self._typing_in = project, typing_in
        self._future.clear()

    def amend(self, project: Project) -> None:
        """For what follows from the last change, and so is no step of its own."""
        self.project = project

    def end_typing(self) -> None:
        self._typing_in = None

    def undo(self) -> None:
        if self._past:
            self._future.append(self.project)
            self.project, self._typing_in = self._past.pop(), None

    def redo(self) -> None:
        if self._future:
            self._past.append(self.project)
            self.project, self._typing_in = self._future.pop(), None
