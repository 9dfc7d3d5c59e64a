"""The page as it is before Python has started."""

from markupsafe import Markup

from carichi.i18n import Language
from carichi_web.page import Page
from carichi_web.widgets.markup import environment, macros


def index_html(head: str) -> str:
    """The first section is rendered ahead in each language, so that its fields work at once."""
    regions = {}
    for language in Language:
        page = Page()
        page.state.language = language
        regions[language] = {key: Markup(html) for key, html in page.render().regions.items()}
    return (
        environment(Language.IT)
        .get_template("index.html")
        .render(
            head=Markup(head),
            regions=regions,
            boot={language: macros("boot", language) for language in Language},
        )
    )
