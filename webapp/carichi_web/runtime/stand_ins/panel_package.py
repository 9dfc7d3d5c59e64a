"""Takes the place of `panel/__init__.py`, which would import the chat, templates and pipelines.

Import from Panel's submodules instead: `from panel.pane import Bokeh`.
"""
