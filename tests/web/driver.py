"""The page without a browser: events in, HTML out."""

import re
from html import unescape

from carichi_web.page import Page


class Driver:
    def __init__(self, project=None, section="site", language="en", open_traces=None):
        """Unless `open_traces` lists some, all are written out."""
        self.page = Page()
        self.page.state.open_traces = None if open_traces is None else frozenset(open_traces)
        self.commands = []
        self.send(type="start", language=language)
        if project:
            self.page.state.open(project)
        self.go(section)

    @property
    def project(self):
        return self.page.state.project

    def send(self, **event):
        self.page.handle([event])
        self.rendering = self.page.render()
        self.html = "".join(self.rendering.regions.values())
        self.commands += self.page.take_commands()

    def go(self, section):
        self.send(type="navigate", section=section)

    def edit(self, field, value):
        assert field in self.fields(), f"{field} is not among {self.fields()}"
        self.send(type="edit", field=field, value=value)

    def press(self, action):
        assert action in self.actions(), f"{action} is not among {self.actions()}"
        self.send(type="action", name=action)

    def fields(self):
        return re.findall(r'data-field="([^"]+)"', self.html)

    def actions(self):
        return re.findall(r'data-(?:action|enter)="([^"]+)"', self.html)

    def values(self):
        """Every result by its key, as text; None for a blank one."""
        found = re.finditer(r'data-key="([^"]+)"(?: data-value="([^"]*)")?', self.html)
        return {match[1]: match[2] and unescape(match[2]) for match in found}

    def value(self, key):
        text = self.values()[key]
        return None if text is None else float(text)

    @property
    def text(self):
        return " ".join(unescape(re.sub("<[^>]+>", " ", self.html)).split())
