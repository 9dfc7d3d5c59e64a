"""The Python end of the link with the page: a Bokeh document, synchronised turn by turn."""

import json
import traceback
from collections.abc import Iterator
from contextlib import contextmanager

from bokeh.core.serialization import Serializer
from bokeh.document import Document
from bokeh.document.events import DocumentChangedEvent, DocumentPatchedEvent

from carichi_web.runtime import collecting
from carichi_web.runtime.surface import Surface

_PAGE = "page"


class Session:
    def __init__(self, surface: Surface) -> None:
        self._surface = surface
        self._changes: list[DocumentPatchedEvent] = []
        self._document = Document()
        # The page has its own ways of reporting; Bokeh's would add an overlay to it.
        self._document.config.notifications = None
        surface.attach(self._document)
        first = self._document.to_json(deferred=False)
        self.first_document = json.dumps(first)
        self._document.on_change(self._record)

    def turn(self, request: str) -> bytes:
        """Applies the page's steps in order. The answer has a Bokeh patch and any tracebacks.

        A step is a batch of the page's `events`, or a Bokeh `patch` from a plot.
        """
        faults: list[str] = []
        for step in json.loads(request):
            with _recording(faults):
                if "events" in step:
                    self._surface.handle(step["events"])
                else:
                    self._document.apply_json_patch(step["patch"], setter=_PAGE)
        changes = []
        with _recording(faults):
            self._surface.flush()
        pending, self._changes = self._changes, []
        # Most turns change one text, which refers to no model.
        is_plain = all(isinstance(getattr(each, "new", None), str) for each in pending)
        known = set() if is_plain else self._document.models.synced_references
        serializer = Serializer(references=known, deferred=False)
        for change in pending:
            # One by one, so that a plot with bad data does not take the regions with it.
            with _recording(faults):
                changes.append(serializer.encode(change))
        self._document.models.flush_synced(lambda model: not serializer.has_ref(model))
        answer = json.dumps({"patch": {"events": changes}, "faults": faults}, ensure_ascii=False)
        # Half a surrogate pair becomes its escape in JSON.
        return answer.encode(errors="backslashreplace")

    def rest(self) -> None:
        """Once the answer of a turn has been sent."""
        collecting.catch_up()

    def _record(self, change: DocumentChangedEvent) -> None:
        if isinstance(change, DocumentPatchedEvent) and change.setter != _PAGE:
            self._changes.append(change)


@contextmanager
def _recording(faults: list[str]) -> Iterator[None]:
    try:
        yield
    except Exception:
        faults.append(traceback.format_exc())
