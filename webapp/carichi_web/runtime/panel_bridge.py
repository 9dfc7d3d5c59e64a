"""The Panel component under `Surface`. Every use of Panel's private API is in this file."""

from typing import Any, ClassVar

import param
from bokeh.core.properties import Dict, Instance, String
from bokeh.document import Document
from bokeh.model import DataModel
from bokeh.models import LayoutDOM
from panel.io.state import state
from panel.pane import Bokeh
from panel.reactive import Reactive


class SurfaceModel(DataModel):
    """A data model needs no compiled view: the page's own script watches its properties."""

    message = String(default="")
    plots = Dict(String, Instance(LayoutDOM))


class Component(Reactive):
    message = param.String(default="", doc="What the page must do after the latest turn, as JSON.")
    plots = param.Dict(default={}, doc="Bokeh panes by name.")

    # Nothing is laid out by Bokeh, so the inherited parameters have no counterpart in the model.
    _rename: ClassVar[dict[str, str | None]] = dict.fromkeys([*Reactive.param, "plots"])

    def attach(self, document: Document) -> None:
        model = SurfaceModel(message=self.message)
        self._models[model.ref["id"]] = (model, None)
        state._views[model.ref["id"]] = (self, model, document, None)
        self._sync_plots()
        document.add_root(model)

    def detach(self) -> None:
        """Panel would otherwise keep the component and its document for good."""
        for reference in self._models:
            del state._views[reference]

    def _host(self, name: str, figure: LayoutDOM) -> None:
        if name not in self.plots or self.plots[name].object is not figure:
            self.plots = {**self.plots, name: Bokeh(figure)}
            self._sync_plots()

    def _sync_plots(self) -> None:
        for _, model, document, _ in (state._views[ref] for ref in self._models):
            # A pane walks its whole figure each time it is asked, so only new ones are.
            model.plots = {
                name: pane.object
                if model.plots.get(name) is pane.object
                else pane._get_model(document, model, model)
                for name, pane in self.plots.items()
            }

    def _process_param_change(self, changes: dict[str, Any]) -> dict[str, Any]:
        return {name: value for name, value in changes.items() if name == "message"}
