import pytest
from tests.e2e.pages import download, go, open_example, press, scrolls_sideways
from tests.support.exports import contents, drawing, tabs, texts

from carichi_web.shell.examples import example


def test_the_house_and_the_school_go_to_every_format_offline(open_app, server):
    """Each file is that of the command, which other tests read back."""
    app = open_app(server=server, expect_errors=["net::ERR_", "Failed to fetch"])
    app.wait_offline()
    server.stop()
    app.context.set_offline(True)
    app.reload()
    for stem in ("l-house", "school"):
        open_example(app, stem)
        go(app, "export")

        def made(to, stem=stem):
            return contents(example(stem), to, decimal="comma", language="it")

        def saved(label, ending):
            press(app, label)
            assert "mai stati provati" in app.page.inner_text("#main")
            assert not scrolls_sideways(app)
            name, content = download(app, f"Scarica .{ending}")
            assert name.endswith(f".{ending}")
            return content

        assert [saved("SAP2000", "s2k")] == made("sap2000")
        assert [saved("midas Gen", "mgt"), download(app, "Scarica gli spettri")[1]] == made("midas")
        assert tabs(saved("SAF", "xlsx")) == tabs(*made("saf"))
        found, expected = tabs(saved("Excel", "xlsx")), tabs(*made("xlsx"))
        assert found.keys() == expected.keys()
        for name, rows in expected.items():
            assert found[name] == [pytest.approx(row, abs=2e-3) for row in rows]
        assert texts(drawing(saved("DXF", "dxf"))) == texts(drawing(*made("dxf")))
