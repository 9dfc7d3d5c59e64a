"""Takes the place of `panel.io.pyodide`, which Panel imports for the one name below.

The real module takes JavaScript references on import, and a snapshot cannot hold those.
`carichi_web.runtime.session` does its job.
"""

from typing import NoReturn


def serve(*arguments: object, **options: object) -> NoReturn:
    raise RuntimeError("Panel cannot start a server in the browser")
