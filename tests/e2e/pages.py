"""What a user does on the page, for the browser tests."""

import json


def go(visit, section):
    visit.page.evaluate(f"location.hash = '{section}'")
    visit.page.wait_for_selector(f"[data-section={section}]")
    visit.settle()


def field(visit, label):
    return visit.page.get_by_label(label, exact=True)


def fill(visit, label, text):
    field(visit, label).fill(text)
    visit.settle()


def choose(visit, label, option):
    """Picks from a list by the text of its line."""
    field(visit, label).select_option(label=option)
    visit.settle()


def press(visit, name, *, exact=True):
    visit.page.get_by_role("button", name=name, exact=exact).first.click()
    visit.settle()


def result(visit, key):
    return visit.page.locator(f'[data-key="{key}"]')


def value(visit, key):
    """The unrounded number of a result; None if it is blank."""
    text = result(visit, key).get_attribute("data-value")
    return None if text is None else float(text)


def values(visit):
    """Every result of the section, by its key."""
    return visit.page.evaluate(
        "Object.fromEntries([...document.querySelectorAll('[data-key]')]"
        ".map(({ dataset }) => [dataset.key, dataset.value]))"
    )


def open_example(visit, stem):
    go(visit, "projects")
    visit.page.click(f'[data-action="example.{stem}"]')
    visit.page.wait_for_selector("[data-section=building]")
    visit.settle()


def open_file(visit, content, name="job.carichi.json"):
    """`content` is bytes, or data to write as JSON."""
    content = content if isinstance(content, bytes) else json.dumps(content).encode()
    upload = {"name": name, "mimeType": "application/json", "buffer": content}
    visit.page.set_input_files("#file", upload)


def download(visit, button):
    """The name and the bytes of the file that a button gives."""
    with visit.page.expect_download() as started:
        press(visit, button)
    return started.value.suggested_filename, started.value.path().read_bytes()


def cut_off(visit):
    """The lists and the names in view that do not show all their text."""
    return visit.page.evaluate(
        """() => {
  const pen = document.createElement("canvas").getContext("2d");
  const isCut = (each) => {
    if (each.tagName !== "SELECT") return each.scrollWidth > each.clientWidth + 1;
    const { font, lineHeight, paddingLeft, paddingRight, paddingTop } = getComputedStyle(each);
    const lines = (each.clientHeight - 2 * parseFloat(paddingTop)) / parseFloat(lineHeight);
    const room = each.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
    pen.font = font;
    return !(pen.measureText(each.selectedOptions[0]?.text ?? "").width <= room * Math.round(lines))
      || each.scrollWidth > each.clientWidth + 1;
  };
  return [...main.querySelectorAll(".control select, .entry span, .entry strong, .chips span")]
    .filter((each) => each.checkVisibility() && isCut(each))
    .map((each) => each.selectedOptions?.[0]?.text ?? each.textContent);
}"""
    )


def scrolls_sideways(visit):
    return visit.page.evaluate("document.documentElement.scrollWidth > innerWidth")
