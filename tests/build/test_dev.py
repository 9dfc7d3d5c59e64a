"""What the test command does about WebKit. No command is really run."""

import dev
import pytest


@pytest.fixture
def commands(monkeypatch):
    """Of a machine with Chromium and apt, where an installation brings nothing."""
    called = []
    monkeypatch.setattr(dev.os, "environ", {})
    monkeypatch.setattr(dev.os, "geteuid", lambda: 0, raising=False)
    monkeypatch.setattr(dev.shutil, "which", lambda name: name in ("chromium", "apt-get"))
    monkeypatch.setattr(dev.subprocess, "call", lambda command, **_: called.append(command))
    return called


def test_it_tries_to_install_webkit_then_says_that_it_goes_on_without(commands, capsys):
    dev.test([])
    _update, install, tests = commands
    assert "webkit2gtk-driver" in install
    assert "pytest" in tests
    assert "its tests are skipped" in capsys.readouterr().out


def test_where_webkit_is_required_its_lack_is_a_failure(commands):
    assert "CARICHI_REQUIRE_WEBKIT=1 python3 dev.py test" in (dev.ROOT / ".ci/run").read_text()
    dev.os.environ["CARICHI_REQUIRE_WEBKIT"] = "1"
    with pytest.raises(SystemExit, match="WebKit is required"):
        dev.test([])
    assert not any("pytest" in command for command in commands)


def test_the_quick_tests_install_no_browser_and_leave_webkit_out(commands):
    dev.test(["--quick"])
    (tests,) = commands
    assert "--ignore=tests/webkit" in tests
