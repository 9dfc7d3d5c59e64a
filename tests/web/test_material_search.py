from dataclasses import replace

from tests.web.driver import Driver

from carichi_web.shell.examples import example

FIELD = "stacks.0.layers.0.material"


def test_the_search_starts_from_the_editions_table_and_reaches_the_whole_library():
    page = Driver(replace(example("school"), edition="dm1996"), "floors")
    page.press("stacks.0.layers.0.open")
    listed = [each for each in page.actions() if each.startswith(FIELD) and "/" in each]
    assert (listed[0], len(listed)) == (f"{FIELD}.dm1996/plain-concrete", 40)
    assert "type to find the others" in page.text
    page.edit(FIELD, "semolina")
    page.press(f"{FIELD}.confirm")
    assert page.project.stacks[0].layers[0].material == "dm1978/semolina"
