"""Whatever is typed, pasted or opened gives a result or a refusal that can be shown."""

import base64
import copy
import json
import math
import zlib
from contextlib import contextmanager

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from tests.support.paths import ROOT
from tests.web.driver import Driver

from carichi.actions.seismic.limit_states import LimitState
from carichi.actions.seismic.pasted import with_pasted
from carichi.errors import InputError
from carichi.firm.file import dump_firm, load_firm
from carichi.firm.table import Answers, understand
from carichi.firm.table_layout import read_listings
from carichi.i18n import Language, render
from carichi.project.entries import Entries
from carichi.project.file import dump_project, load_project, pack, unpack
from carichi.project.file.job import load_job
from carichi.project.plan import Plan
from carichi.site.coordinates import looks_like_point, parse_angle, parse_point
from carichi.site.hazard.reading import read_grid
from carichi.site.search import suggest
from carichi.trace import Limits, Quantity

SAMPLES = ROOT / "tests/project/samples"
FILES = [each.read_bytes() for each in sorted(SAMPLES.glob("*.carichi.json"))]
ARCHIVE = (SAMPLES / "v2-visit.carichi.zip").read_bytes()
LINK = (SAMPLES / "v2.link.txt").read_text().strip().removeprefix("#project=")
LOAD = Quantity("q", "q", "Load", "kN", 2, Limits(-1e6, 1e6))
YEARS = {"SLO": 30.0, "SLD": 50.0, "SLV": 475.0, "SLC": 975.0}
PERIODS = {LimitState.read(key, ""): years for key, years in YEARS.items()}
HAZARD = "SL TR ag [g] F0 Tc*\nSLO 30 0,061 2,385 0,288\nSLV 475 0,230 2,445 0,361"
ODD = [*"\x00\t\r\n\xa0\u202f\ufeff²½٣ßİıſ−–'\"\\{}<&", "9" * 400, "1e999", "nan", "inf", "-0"]


def seeded(count):
    return settings(max_examples=count, derandomize=True, deadline=None, database=None)


def words(*usual):
    """The pieces of real input in any order, among odd ones."""
    pieces = st.sampled_from([*usual, *"0159.,- ", "12", "250"])
    return st.lists(pieces | pieces | st.sampled_from(ODD), max_size=10).map("".join)


@st.composite
def spoilt(draw, wholes, pieces):
    """One of the `wholes`, with up to three stretches replaced."""
    whole = wholes[draw(st.integers(0, len(wholes) - 1))]
    for _ in range(draw(st.integers(1, 3))):
        at = draw(st.integers(0, len(whole)))
        whole = whole[:at] + draw(pieces) + whole[at + draw(st.integers(0, 6)) :]
    return whole


@contextmanager
def or_refused():
    try:
        yield
    except InputError as error:
        said = [render(error.message, language).encode() for language in Language]
    else:
        return
    assert all(10 < len(each) < 600 for each in said)


@seeded(200)
@given(words("e", "+", "kN", "000"), st.sampled_from([None, *Language]))
def test_any_text_is_a_number_in_range_or_is_refused(text, language):
    with or_refused():
        assert abs(LOAD.read(text, language)) <= 1e6


@seeded(60)
@given(st.integers(-(10**8), 10**8), st.sampled_from([".,", ",.", " ,", "'."]))
def test_a_number_with_thousands_and_decimals_reads_as_written(cents, signs):
    text = f"{cents / 100:,.2f}".translate(str.maketrans(",.", signs))
    assert LOAD.read(text) == cents / 100


@seeded(200)
@given(spoilt(["46.54, 12.13", "46°32'26\"N 12°8'9\"E", "lat 45 lon 9"], words(*"°'\":;NSEWO()")))
def test_any_text_is_a_point_on_earth_or_is_refused(text):
    assert looks_like_point(text) in (True, False)
    with or_refused():
        assert abs(parse_angle(text[:9], "latitude")) <= 90
    with or_refused():
        point = parse_point(text)
        assert abs(point.latitude) <= 90
        assert abs(point.longitude) <= 180


@seeded(60)
@given(st.integers(35, 47), st.integers(6, 18), st.integers(0, 59), st.integers(0, 59))
def test_degrees_minutes_and_seconds_read_in_either_order(north, east, minutes, seconds):
    rest, part = f"°{minutes}'{seconds}\"", minutes / 60 + seconds / 3600
    for text in (f"{north}{rest}N {east}{rest}E", f"{east}{rest}E, {north}{rest}N"):
        point = parse_point(text)
        assert (point.latitude, point.longitude) == pytest.approx((north + part, east + part))


@seeded(40)
@given(words("San", "Roma", "(", ")", "MI", "F205", "*", "["))
def test_any_search_gives_a_short_list(text):
    with or_refused():
        assert len(suggest(text)) <= 8


@seeded(200)
@given(words(*"x×*+;m", "4", "000"))
@example("00012x4")
def test_any_text_is_a_row_of_axes_or_is_refused(text):
    with or_refused():
        axes = Plan(text).axes(0)
        assert 2 <= len(axes) <= 13
        assert list(axes) == sorted(set(axes))


@seeded(60)
@given(
    st.lists(st.tuples(st.integers(1, 12), st.integers(3, 800)), min_size=1, max_size=3),
    st.sampled_from([" ", "+", "; ", ", "]),
    st.integers(1, 6),
)
def test_spans_add_up_or_are_too_many(runs, between, digits):
    plan = Plan(between.join(f"{n:0{digits}}x{size // 10},{size % 10}" for n, size in runs))
    if sum(n for n, _size in runs) > 12:
        with pytest.raises(InputError, match="at most 12 spans"):
            plan.axes(0)
    else:
        assert plan.axes(0)[-1] == pytest.approx(sum(n * size / 10 for n, size in runs))


@seeded(200)
@given(
    spoilt([HAZARD, "SLD SLV\n0.08 0.23\n2.36 2.4\n0.31 0.36"], words("SLC", "m/s", "g/10", "%"))
)
@example("ſLV 0,230 2,445 0,361")
@example(f"SLV {'9' * 400} 0,230 2,445 0,361")
def test_any_pasted_hazard_is_plausible_or_is_refused(text):
    with or_refused():
        values = with_pasted(Entries(), text, PERIODS)
        assert len(values) % 3 == 0
        assert all(0 < value < 10 for value in values.values())


@seeded(150)
@given(
    spoilt(
        [(ROOT / "examples/materials.csv").read_text("utf-8"), "sep=;\nID;LON;LAT\n1;9,1;45,2\n"],
        words(";", "|", "kg/m3", "kN/m²", "(", "÷"),
    ),
    st.sampled_from(["utf-8", "utf-16", "utf-16-be", "cp1252"]),
)
@example('sep="\nNome"Peso kN/m3\nAbete"5', "utf-8")
@example("sep=\r\nNome;Peso kN/m3\nAbete;5", "utf-8")
def test_any_table_gives_finite_weights_or_is_refused(text, encoding):
    content = text.encode(encoding, errors="replace")
    with or_refused():
        read_grid(content)
    with or_refused():
        for line in understand(read_listings(content), Answers()):
            assert line.error or math.isfinite(line.weight.in_kn)


@seeded(100)
@given(spoilt(FILES, st.binary(max_size=3) | words(*"[]:").map(str.encode)))
def test_any_bytes_are_a_project_that_saves_again_or_are_refused(content):
    with or_refused():
        project = load_job(content).project
        assert load_project(dump_project(project).encode()) == project


@seeded(60)
@given(spoilt([ARCHIVE], st.binary(max_size=6)))
def test_a_spliced_archive_gives_the_same_project_or_is_refused(content):
    with or_refused():
        assert load_job(content).project == load_job(ARCHIVE).project


@seeded(100)
@given(spoilt([LINK], words("=", "%20", "_")))
def test_a_spoilt_link_gives_the_same_project_or_is_refused(packed):
    with or_refused():
        assert unpack(packed) == unpack(LINK)


def test_a_link_that_inflates_past_the_limit_is_refused():
    packed = base64.urlsafe_b64encode(zlib.compress(b"{" + b" " * 2**23)).decode()
    with pytest.raises(InputError, match="4 MB"):
        unpack(packed)


def places(data):
    for key in data if isinstance(data, dict) else range(len(data)):
        yield data, key
        if isinstance(data[key], dict | list):
            yield from places(data[key])


VALUES = [None, True, 0, -1, 1e-9, 1e308, math.nan, "", "S1", "\ud800", "x" * 201, [], [{}], {}]


@st.composite
def altered(draw, files):
    """Valid JSON, in which a value is odd, or is taken from elsewhere in the file."""
    data = json.loads(files[draw(st.integers(0, len(files) - 1))])
    found, chance = list(places(data)), draw(st.randoms(use_true_random=True))
    (owner, key), (other, its_key) = chance.sample(found, 2)
    owner[key] = copy.deepcopy(chance.choice([*VALUES, other[its_key]]))
    return json.dumps(data)


@seeded(60)
@given(altered(FILES), st.sampled_from(["building", "floors", "plan", "seismic", "takedown"]))
def test_a_project_with_any_value_is_shown_and_shared_or_is_refused(text, section):
    project = None
    with or_refused():
        project = load_project(text)
    if project:
        assert unpack(pack(project)) == project
        assert f'data-section="{section}"' in Driver(project, section).html


@seeded(100)
@given(
    altered([(ROOT / "tests/firm/samples/v1.carichi-firm.json").read_bytes()])
    | spoilt([(ROOT / "examples/firm.toml").read_text("utf-8")], words(*"[]=#"))
)
def test_any_firm_file_saves_again_or_is_refused(text):
    with or_refused():
        firm = load_firm(text)
        assert load_firm(dump_firm(firm)) == firm
