"""What Carichi is, what its badges mean, and whose data it uses."""

from markupsafe import Markup

from carichi.version import __version__
from carichi_web.widgets.view import View


def render(view: View) -> Markup:
    return view.macros("about").about(__version__)
