"""The one Panel component of the page: HTML regions, plots and commands out, events in."""

import json
from collections.abc import Callable, Mapping
from typing import Any

from bokeh.models import LayoutDOM

from carichi_web.runtime.panel_bridge import Component


class Surface(Component):
    """Keeps the page in step with the HTML that Python renders.

    `handle` receives the page's events in batches, in order. All that it shows, plots and commands
    reaches the page as one message when it returns.
    """

    def __init__(self, handle: Callable[[list[dict[str, Any]]], None]) -> None:
        super().__init__()
        self.handle = handle
        self._shown: dict[str, str] = {}
        self._regions: dict[str, str] = {}
        self._commands: list[str] = []
        self._messages = 0

    def show(self, regions: Mapping[str, str]) -> None:
        """Sets the inner HTML of elements, by id. One not yet in the page gets it on arrival."""
        self._regions.update(regions)

    def plot(self, name: str, figure: LayoutDOM) -> None:
        """Keeps `figure` in whichever `<div data-plot="name">` the page has."""
        self._host(name, figure)

    def command(self, name: str, /, **payload: object) -> None:
        """Calls the page's `onCommand(name, ...)`, after this turn's regions are in place."""
        # Encoded at once, so that a payload that is not JSON fails where it was given.
        self._commands.append(json.dumps([name, payload], allow_nan=False))

    def flush(self) -> None:
        """Ends a turn. The runtime calls it."""
        regions, self._regions = self._regions, {}
        commands, self._commands = self._commands, []
        changed = {key: html for key, html in regions.items() if self._shown.get(key) != html}
        if changed or commands:
            self._shown |= changed
            # The count makes a repeated command a change of the parameter.
            self._messages += 1
            shown = json.dumps(changed, ensure_ascii=False)
            self.message = (
                f'{{"count":{self._messages},"regions":{shown},"commands":[{",".join(commands)}]}}'
            )
