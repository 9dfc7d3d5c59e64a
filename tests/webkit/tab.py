"""What a user does on the page, in WebKit."""

from tests.webkit.driver import until

# Its centre, once it is in view, still and uncovered. The preview is in a shadow tree.
_AIM = """async (selector) => {
  const element = document.querySelector(selector)
    ?? document.getElementById("report-preview")?.shadowRoot?.querySelector(selector);
  if (!element) return null;
  const centre = async () => {
    await new Promise(requestAnimationFrame);
    const { x, y, width, height } = element.getBoundingClientRect();
    return [x + width / 2, y + height / 2];
  };
  element.scrollIntoView({ block: "center", inline: "center", behavior: "instant" });
  const [before, at] = [await centre(), await centre()];
  if (!element.isConnected || `${before}` !== `${at}`) return null;
  window.clicked = false;
  addEventListener("click", () => (clicked = true), { capture: true, once: true });
  return element.contains(element.getRootNode().elementFromPoint(...at)) && at;
}"""
_VALUES = """() => Object.fromEntries(
  [...document.querySelectorAll("[data-key][data-value]")]
    .map(({ dataset }) => [dataset.key, dataset.value]))"""


class Tab:
    """The app in Italian, from a `server` whose port gives it a store of its own."""

    def __init__(self, browser, server):
        self.browser, self.server = browser, server
        self.run, self.wait, self.find = browser.run, browser.wait, browser.find

    def open(self):
        self.browser.call("/url", url=f"{self.server.url}?lang=it")
        self._wait_ready()

    def reload(self):
        self.run("() => { window.isOld = true; }")
        self.browser.call("/refresh")
        self.wait("() => !window.isOld")
        self._wait_ready()

    def _wait_ready(self):
        self.find("html:is([data-ready], [data-boot=failed])")
        assert self.state("boot") == "done", self.text("body")
        self.settle()

    def settle(self):
        self.find("html:not([data-busy])")

    def state(self, name):
        return self.run("(name) => document.documentElement.getAttribute(name)", f"data-{name}")

    def text(self, selector):
        return self.run("(element) => element.innerText", self.find(selector))

    def values(self):
        """Every result of the section, unrounded, by its key."""
        return self.run(_VALUES)

    def value(self, key):
        return float(self.values()[key])

    def click(self, selector):
        self.browser.point(*self.wait(_AIM, selector))
        self.wait("() => clicked")
        self.settle()

    def press(self, action):
        self.click(f'[data-action="{action}"]')

    def type(self, path, text):
        """What the field held is replaced."""
        field = self.find(f'[data-field="{path}"]')
        self.run("(field) => { field.focus(); field.select(); }", field)
        self.browser.keys(field, text)
        self.wait("(field, text) => field.value === text", field, text)
        self.settle()

    def go(self, section):
        self.run("(section) => { location.hash = section; }", section)
        self.find(f"[data-section={section}]")
        self.settle()

    def give_file(self, picker, name, content):
        path = self.browser.uploads / name
        path.write_bytes(content)
        self.browser.keys(self.find(picker), str(path))

    def download(self, action):
        """The name and the bytes of the file that a button gives."""
        folder = self.browser.downloads
        self.press(action)

        def finished():
            # Beside the part that it has so far, WebKit keeps an empty file under the final name.
            files = [path for path in folder.iterdir() if path.suffix != ".wkdownload"]
            return [path for path in files if path.stat().st_size]

        (path,) = until(finished, f"the file of {action}")
        content = path.read_bytes()
        path.unlink()
        return path.name, content
