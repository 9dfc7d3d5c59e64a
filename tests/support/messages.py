"""The texts that the code asks to have translated."""

from importlib.resources import files

from babel.messages.extract import extract_from_dir

DOMAINS = ("carichi", "carichi_web")
_METHODS = [("**.py", "python"), ("templates/**.html", "jinja2.ext:babel_extract")]
_OPTIONS = {"templates/**.html": {"newstyle_gettext": "true", "silent": "false"}}


def messages(domain):
    """Each English template, with the first file that holds it."""
    found = {}
    for path, _line, message, *_rest in extract_from_dir(
        str(files(domain)), _METHODS, _OPTIONS, keywords={"_": None}
    ):
        found.setdefault(message, path)
    return found
