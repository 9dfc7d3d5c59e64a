"""A finger on a tablet, which counts its taps."""

from playwright.sync_api import expect
from tests.e2e.pages import field


class Finger:
    """It reaches only what is visible and uncovered. Typing and scrolling are free."""

    def __init__(self, visit):
        """The `visit` must be opened with `touch=True`."""
        self.taps = 0
        self._visit, self._page = visit, visit.page

    def go(self, section):
        link = self._page.locator("#rail").get_by_role("link", name=section, exact=True)
        self._tap(link)
        expect(link).to_have_attribute("aria-current", "page")
        self._visit.settle()

    def press(self, button):
        self._tap(self._page.locator("main").get_by_role("button", name=button, exact=True))

    def unfold(self, title):
        self._tap(self._page.locator("summary", has_text=title))

    def tick(self, label):
        self._tap(field(self._visit, label))

    def type(self, label, text):
        """One tap. What the field held is replaced."""
        self._tap(field(self._visit, label))
        self._page.keyboard.press("ControlOrMeta+a")
        self._page.keyboard.type(text)
        self._visit.settle()

    def choose(self, label, option):
        """Two taps: the list, then its line in the device's own picker."""
        menu = field(self._visit, label)
        menu.tap(trial=True)
        menu.select_option(label=option)
        self.taps += 2
        self._visit.settle()

    def tap(self, control):
        """One that the methods above do not reach."""
        self._tap(control)

    def give_file(self, control, name, content, taps):
        """The `control` opens the device's camera or its files, where it takes so many `taps`."""
        with self._page.expect_file_chooser() as opened:
            self._tap(control)
        opened.value.set_files({"name": name, "mimeType": "", "buffer": content})
        self.taps += taps

    def _tap(self, control):
        control.tap()
        self.taps += 1
        self._visit.settle()
