"""The content security policy: the page can load from, and send to, no other host."""

import base64
import hashlib

_DIRECTIVES = {
    "default-src": "'self'",
    # BokehJS and the interpreter's script are unpacked in the browser, and run from blobs.
    "script-src": "'self' blob: 'wasm-unsafe-eval'",
    # Sketches, Bokeh's plots and the report carry their own styles.
    "style-src": "'self' 'unsafe-inline'",
    "img-src": "'self' data: blob:",
    "font-src": "'self' data:",
    "connect-src": "'self' data: blob:",
    "frame-src": "'self' blob:",
    "object-src": "'none'",
    "base-uri": "'none'",
    "form-action": "'none'",
}


def policy(inline_script: bytes = b"") -> str:
    """Of inline scripts, it allows only `inline_script`."""
    directives = dict(_DIRECTIVES)
    if inline_script:
        digest = base64.b64encode(hashlib.sha256(inline_script).digest()).decode()
        directives["script-src"] += f" 'sha256-{digest}'"
    return "; ".join(f"{name} {allowed}" for name, allowed in directives.items())
