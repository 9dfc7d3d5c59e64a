"""What the builder tells the user while it works."""

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager

from carichi.i18n import Text
from carichi_build.i18n import _, spoken


@contextmanager
def step(title: Text) -> Iterator[None]:
    """Announces a slow step, then how it ended."""
    print(f"{spoken(title)} ... ", end="", file=sys.stderr, flush=True)
    started = time.monotonic()
    try:
        yield
    except BaseException:
        print(spoken(_("failed")), file=sys.stderr)
        raise
    print(spoken(_("{seconds} s", seconds=round(time.monotonic() - started, 1))), file=sys.stderr)
