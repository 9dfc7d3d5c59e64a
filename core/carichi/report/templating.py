"""The Jinja templates of a writer. Whatever is put into them is escaped."""

from importlib.resources import files

from jinja2 import Environment, FunctionLoader, StrictUndefined


def templates(package: str, folder: str = ".", /, **shared: object) -> Environment:
    """From the files in a `folder` of `package`. They all see what is `shared`."""
    environment = Environment(
        loader=FunctionLoader(lambda name: (files(package) / folder / name).read_text("utf-8")),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals.update(shared)
    return environment
