import re

from tests.support.paths import ROOT

from carichi.project.entries import Entries
from carichi.project.inputs import Inputs
from carichi.project.roof import RoofForm
from carichi.trace import Quantity
from carichi_build.docs.doubts import PAGE, refreshed
from carichi_build.docs.exploring import explore


def test_the_list_of_derived_and_unconfirmed_values_is_up_to_date():
    page = (ROOT / PAGE).read_text("utf-8")
    assert page == refreshed(page), "Run `python3 dev.py docs`."


def test_no_table_of_the_project_file_has_a_row_twice():
    lines = (ROOT / "docs/project-file.md").read_text("utf-8").splitlines()
    rows = [line for line in lines if line.startswith("| ")]
    assert [row for row in rows if rows.count(row) > 1] == []


def anchors(page):
    headings = re.findall(r"^#+ (.+)", page.read_text("utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings}


def links(page):
    for target in re.findall(r"\]\((?!https?:)([^)\s]+)\)", page.read_text("utf-8")):
        path, _hash, anchor = target.partition("#")
        yield (page.parent / path).resolve() if path else page, anchor


def test_every_link_of_the_manual_leads_somewhere():
    pages = [ROOT / "README.md", *ROOT.glob("docs/*.md")]
    broken = [
        (page.name, target.name, anchor)
        for page in pages
        for target, anchor in links(page)
        if not target.exists() or (anchor and anchor not in anchors(target))
    ]
    assert broken == []


def test_the_readme_lists_every_page():
    assert set(ROOT.glob("docs/*.md")) <= {target for target, _anchor in links(ROOT / "README.md")}


def test_exploring_reaches_what_lies_behind_an_option_a_switch_and_an_asked_value():
    def named(key):
        return Quantity(key, "", key)

    def run(answers):
        inputs = Inputs(Entries(answers))
        yield (form := inputs.option(named("form"), RoofForm))
        if form.content is RoofForm.HIP:
            yield (switch := inputs.switch(named("switch")))
            if switch.value:
                yield inputs.asked(named("deep"), "", "why")

    found = {(each.key, each.content) for each in explore(run)}
    assert found == {
        *(("form", form) for form in RoofForm),
        ("switch", "no"),
        ("switch", "yes"),
        ("deep", 1),
    }
