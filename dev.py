"""Sets up a development environment in .venv, then serves, tests or measures the site.

python3 dev.py serve [--port N]
python3 dev.py test [--quick] [pytest arguments]
python3 dev.py benchmark [--slow-cpu] [--slow-network]
python3 dev.py docs
python3 dev.py setup
"""

# Lets an older Python get as far as the message that says it is too old.
from __future__ import annotations

import hashlib
import os
import shutil
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
OLDEST_PYTHON = (3, 11)
WEBKIT_PACKAGES = ("webkit2gtk-driver", "xvfb", "xauth")


def run(*command: str | Path) -> None:
    """Stops at the first command that fails, with its exit status."""
    if status := subprocess.call(command, cwd=ROOT):
        sys.exit(status)


def install(target: str) -> None:
    """Installs `target` unless that was done for this very pyproject.toml."""
    stamp = VENV / "carichi-installed.txt"
    state = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    if not PYTHON.exists():
        print("Creating .venv", flush=True)
        venv.create(VENV, with_pip=True)
        stamp.unlink(missing_ok=True)
    done = stamp.read_text().splitlines() if stamp.exists() else []
    if f"{state} {target}" not in done:
        print("Installing the dependencies", flush=True)
        run(PYTHON, "-m", "pip", "install", "-q", "--disable-pip-version-check", "-e", target)
        current = [line for line in done if line.startswith(state)]
        stamp.write_text("\n".join([*current, f"{state} {target}"]))


def install_system_packages(title: str, *packages: str) -> None:
    """Where apt and root allow it. A failure is not final: a distribution may lack them."""
    if shutil.which("apt-get") and os.geteuid() == 0:
        print(f"Installing {title}", flush=True)
        os.environ["DEBIAN_FRONTEND"] = "noninteractive"
        subprocess.call(["apt-get", "update", "-qq"])
        subprocess.call(["apt-get", "install", "-qq", "--no-install-recommends", *packages])


def install_chromium() -> None:
    if not shutil.which("chromium"):
        install_system_packages("Chromium", "chromium")
    if not shutil.which("chromium"):
        run(PYTHON, "-m", "playwright", "install", "chromium")


def has_webkit() -> bool:
    return all(map(shutil.which, ("WebKitWebDriver", "Xvfb")))


def install_webkit() -> None:
    if not has_webkit():
        install_system_packages("WebKit", *WEBKIT_PACKAGES)
    if has_webkit():
        return
    advice = f"On Debian or Ubuntu: sudo apt-get install {' '.join(WEBKIT_PACKAGES)}"
    if os.environ.get("CARICHI_REQUIRE_WEBKIT"):
        sys.exit(f"WebKit is required, and could not be installed. {advice}")
    print(f"WebKit could not be installed here, so its tests are skipped. {advice}", flush=True)


def test(arguments: list[str]) -> None:
    """On two cores. `--quick` leaves out the sweeps, and what needs a browser or the site."""
    if "--quick" in arguments:
        arguments = [each for each in arguments if each != "--quick"]
        browsers = ["--ignore=tests/e2e", "--ignore=tests/webkit"]
        arguments = [*browsers, "-m", "not builds and not sweep", *arguments]
    else:
        install_chromium()
        install_webkit()
    # The closing lines say what failed, and what was skipped and why.
    run(PYTHON, "-m", "pytest", "--numprocesses=2", "--dist=worksteal", "-rfEs", *arguments)


def main(arguments: list[str]) -> None:
    if sys.version_info < OLDEST_PYTHON:
        sys.exit("Carichi needs Python 3.11 or later")
    command = arguments[0] if arguments else ""
    if command == "serve":
        install(".")
        run(PYTHON.with_name("carichi"), *arguments)
    elif command == "test":
        install(".[dev]")
        test(arguments[1:])
    elif command == "benchmark":
        install(".[dev]")
        install_chromium()
        run(PYTHON, "-m", "tests.benchmark", *arguments[1:])
    elif command == "docs":
        install(".")
        run(PYTHON, "-m", "carichi_build.docs")
    elif command == "setup":
        install(".[dev]")
    else:
        sys.exit(__doc__)


if __name__ == "__main__":
    try:
        main(sys.argv[1:])
    except KeyboardInterrupt:
        sys.exit(130)
