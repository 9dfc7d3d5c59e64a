"""A project at every limit, in the browser."""

import pytest
from playwright.sync_api import expect
from tests.e2e.pages import go, open_file, value
from tests.support.crowded import crowded

from carichi.project.file import dump_project


def test_the_largest_project_opens_and_answers(app):
    open_file(app, dump_project(crowded()).encode())
    app.page.get_by_text("n" * 200).first.wait_for(state="attached")
    go(app, "floors")
    # Twenty layers of 1 cm at 10 kN/m³.
    assert value(app, "floor.G1") == pytest.approx(2)
    go(app, "report")
    expect(app.page.get_by_role("button", name="Mostra l'anteprima")).to_be_visible()
