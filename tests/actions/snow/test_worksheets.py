"""The ground load is 2 kN/m² unless a test says otherwise."""

import math
import random

import pytest
from tests.support.worksheets import numbers, snowy, work_out

from carichi.editions import EDITIONS
from carichi.errors import MissingInputError
from carichi.project.climate import SnowExposure
from carichi.project.sheets import Subject
from carichi.trace import Status

both_ntc = pytest.mark.parametrize("edition", ["ntc2018", "ntc2008"])
SHARED = ["drift", "projection", "valley", "cylindrical", "overhang", "guard"]


def test_what_each_edition_offers():
    kinds = {
        key: {each.key for each in edition.worksheets if each.subject is Subject.SNOW}
        for key, edition in EDITIONS.items()
    }
    assert kinds == {
        "ntc2018": {*SHARED, "large-roof"},
        "ntc2008": {*SHARED},
        "dm1996": {*SHARED, "density"},
        "dm1978": set(),
    }


@pytest.mark.parametrize("kind", SHARED)
def test_every_doubtful_value_can_be_replaced_and_2008_is_doubtful(kind):
    for edition in ("ntc2018", "ntc2008", "dm1996"):
        doubtful = [each for each in work_out(edition, kind) if each.status is Status.UNCONFIRMED]
        assert all(each.question or each.key == "layouts" for each in doubtful)
        assert doubtful or edition != "ntc2008"


def test_published_drift_at_bergamo():
    project = snowy("ntc2018", qsk=None, altitude=249)
    drift = work_out(project, "drift", upper_width=43.15, lower_width=36.2, height=10)
    assert numbers(drift, "ls", "mu_w", "mu_s", "mu2") == pytest.approx(
        [15, 3.9675, 0, 3.9675], abs=1e-4
    )
    assert drift["q2"].value == pytest.approx(3.9675 * 1.39 * (1 + (249 / 728) ** 2))


def test_published_drift_at_the_lower_bound():
    """(b1 + b2)/2h = 11.5, γh/qsk = 0.076 and μs = 0.4."""
    sizes = {"height": 0.38, "upper_width": 5, "lower_width": 3.74, "slope_width": 2.5}
    drift = work_out(snowy("ntc2018", qsk=10), "drift", pitch=25, **sizes)
    assert numbers(drift, "mu_w", "mu_s", "mu2") == pytest.approx([0.8, 0.4, 1.2])


@both_ntc
@pytest.mark.parametrize(
    ("h", "widths", "mu_w", "ls"),
    [
        (3, 6, 2, 6),  # by the widths
        (3, 30, 3, 6),  # by the height
        (6, 60, 4, 12),
        (0.5, 30, 0.8, 5),
        (2.5, 1, 0.8, 5),
        (7.5, 15, 2, 15),
        (20, 40, 2, 15),
    ],
)
def test_blown_snow_and_its_length(edition, h, widths, mu_w, ls):
    drift = work_out(edition, "drift", height=h, upper_width=widths, lower_width=widths)
    assert numbers(drift, "mu_w", "ls", "q1", "q2") == pytest.approx([mu_w, ls, 1.6, 2 * mu_w])


@pytest.mark.parametrize(("pitch", "mu"), [(15, 0), (15.01, 0.8), (30, 0.8), (45, 0.4), (60, 0)])
def test_the_sliding_triangle_weighs_half_the_upper_slope(pitch, mu):
    drift = work_out("ntc2018", "drift", pitch=pitch, slope_width=7)
    assert drift["mu_s"].value * drift["ls"].value / 2 == pytest.approx(0.5 * mu * 7)
    assert drift["mu_s"].status is (Status.CODE if pitch == 15 else Status.DERIVED)


def test_the_whole_upper_roof_sheds_unless_less_is_entered():
    assert work_out("ntc2018", "drift", pitch=20)["mu_s"].value == pytest.approx(0.8 * 12 / 6)
    assert work_out("ntc2018", "drift", pitch=20, slope_width=13)["q2"].error


def test_a_short_lower_roof_cuts_the_drift():
    sizes = {"height": 4, "upper_width": 22}
    assert work_out("ntc2018", "drift", lower_width=2, **sizes)["q_edge"].value == pytest.approx(
        6 - 4.4 / 4
    )
    assert work_out("ntc2018", "drift", lower_width=7.9999, **sizes)[
        "q_edge"
    ].value == pytest.approx(1.6, 1e-3)
    assert "q_edge" not in work_out("ntc2018", "drift", lower_width=8, **sizes)


def test_exposure_heat_and_return_period_are_the_projects():
    project = snowy(
        "ntc2018", exposure=SnowExposure.SHELTERED, thermal_coefficient=1.2, return_period=10
    )
    assert work_out(project, "projection")["q1"].value == pytest.approx(
        2 * 0.6976 * 0.8 * 1.1 * 1.2, 1e-4
    )
    project = snowy("dm1996", assumed={"snow_return_period": 50})
    assert work_out(project, "projection")["q1"].value == pytest.approx(2 * 0.806 * 0.8, 1e-3)


def test_the_warning_above_1500_m_reaches_a_sheet_and_no_snow_is_refused():
    assert "Above 1500 m" in str(work_out(snowy("ntc2018", None, 1800), "guard").warnings[0])
    assert work_out(snowy("ntc2018", qsk=0), "drift")["q2"].error


@pytest.mark.parametrize("edition", ["ntc2018", "ntc2008", "dm1996"])
@pytest.mark.parametrize(
    ("h", "mu2", "ls"),
    [(0.3, 0.8, 5), (0.8, 0.8, 5), (1.5, 1.5, 5), (2, 2, 5), (4, 2, 8), (9, 2, 15)],
)
def test_projections(edition, h, mu2, ls):
    assert numbers(work_out(edition, "projection", height=h), "mu2", "q2", "ls") == pytest.approx(
        [mu2, 2 * mu2, ls]
    )


@pytest.mark.parametrize("edition", ["ntc2018", "ntc2008", "dm1996"])
@pytest.mark.parametrize(
    ("pitches", "valley", "ridge"),
    [
        ((15, 15), 1.2, 0.8),
        ((30, 30), 1.6, 0.8),
        ((30.01, 30.01), 1.6, 0.79973),
        ((10, 35), 1.4, 0.8),
        ((45, 54), 1.6, 0.4),
    ],
)
def test_valleys(edition, pitches, valley, ridge):
    spans = work_out(edition, "valley", pitch=pitches[0], pitch_2=pitches[1])
    assert numbers(spans, "q_valley", "q_ridge") == pytest.approx([2 * valley, 2 * ridge], abs=1e-4)
    is_read = pitches[0] == pitches[1]
    assert spans["mu_valley"].status is (Status.CODE if is_read else Status.UNCONFIRMED)
    rises = [
        width * math.tan(math.radians(pitch))
        for width, pitch in zip(numbers(spans, "width_1", "width_2"), pitches, strict=True)
    ]
    assert rises[0] == pytest.approx(rises[1])


@pytest.mark.parametrize(
    ("edition", "pitches", "is_asked"),
    [
        ("ntc2018", (60, 60), True),
        ("ntc2018", (60, 59), False),
        ("ntc2018", (20, 90), True),
        ("dm1996", (60, 60), False),
        ("dm1996", (61, 20), True),
    ],
)
def test_a_steep_valley_waits_for_a_study(edition, pitches, is_asked):
    values = {"pitch": pitches[0], "pitch_2": pitches[1]}
    error = work_out(edition, "valley", **values)["q_valley"].error
    assert isinstance(error, MissingInputError) == is_asked
    assert work_out(edition, "valley", mu_valley=2, **values)["q_valley"].value == 4


@pytest.mark.parametrize(
    ("span", "pitches", "counts"),
    [(3.5, (40, 40), False), (3.6, (30, 30), True), (9, (29, 29), False), (9, (20, 40), True)],
)
def test_a_corrugated_roof(span, pitches, counts):
    values = {"span": span, "pitch": pitches[0], "pitch_2": pitches[1]}
    assert ("q_valley" in work_out("ntc2018", "valley", corrugated="yes", **values)) == counts
    assert "q_valley" in work_out("ntc2018", "valley", **values)


@both_ntc
@pytest.mark.parametrize(("rise", "mu3"), [(1, 0.7), (3, 1.7), (3.6, 2), (10, 2)])
def test_cylindrical_roofs(edition, rise, mu3):
    roof = work_out(edition, "cylindrical", span=20, rise=rise)
    assert numbers(roof, "q1", "q3", "q3_lesser") == pytest.approx([1.6, 2 * mu3, mu3])


def test_an_arc_carries_snow_up_to_60_degrees():
    def loaded(rise):
        return work_out("ntc2018", "cylindrical", span=20, rise=rise)["ls"].value

    at_60 = 10 * math.tan(math.radians(30))
    assert [loaded(2), loaded(at_60 - 1e-6), loaded(at_60 + 1e-6)] == pytest.approx([20] * 3)
    assert loaded(10) == pytest.approx(10 * math.sqrt(3))
    assert work_out("ntc2018", "cylindrical", span=20, rise=10.1)["q3"].error


@pytest.mark.parametrize(
    ("sides", "mu"),
    [((50, 50), 0.8), ((50.01, 50.01), 0.8), ((500, 20), 0.8), ((250, 250), 1 - 0.2 / math.e)],
)
def test_large_flat_roofs(sides, mu):
    for length, width in (sides, sides[::-1]):
        roof = work_out("ntc2018", "large-roof", length=length, width=width)
        assert numbers(roof, "mu1", "qs") == pytest.approx([mu, 2 * mu], abs=1e-4)


@both_ntc
@pytest.mark.parametrize(
    ("qsk", "k", "qse"), [(2.5, 2, 8 / 3), (3.75, 3, 9), (7.5, 1.5, 18), (0, 0, 0)]
)
def test_overhang(edition, qsk, k, qse):
    assert numbers(work_out(snowy(edition, qsk), "overhang"), "k", "qse") == pytest.approx([k, qse])


def test_overhang_is_asked_for_only_above_800_m():
    assert work_out(snowy("ntc2018", altitude=800), "overhang")["qse"].warnings
    assert not work_out(snowy("ntc2018", altitude=801), "overhang")["qse"].warnings


@pytest.mark.parametrize(
    ("edition", "pitch", "mu"),
    [("ntc2018", 30, 0.8), ("ntc2018", 65, 0.8), ("dm1996", 30, 1), ("dm1996", 50, 0.8)],
)
def test_a_guard_holds_its_snow_at_any_pitch(edition, pitch, mu):
    force = work_out(edition, "guard", pitch=pitch, held=3)["Fs"].value
    assert force == pytest.approx(2 * mu * 3 * math.sin(math.radians(pitch)))


def test_a_drift_never_shrinks_with_more_snow_or_a_wider_roof():
    rng = random.Random(4)
    for _round in range(100):
        qsk, width = rng.uniform(0.6, 9), rng.uniform(1, 80)
        sizes = {"height": rng.uniform(0.2, 20), "pitch": rng.uniform(0, 70)}

        def peak(qsk, width, sizes=sizes):
            return work_out(snowy("ntc2018", qsk), "drift", upper_width=width, **sizes)["q2"].value

        least = peak(qsk, width)
        assert (
            0.8 * qsk - 1e-9 <= least <= min(peak(qsk * 1.2, width), peak(qsk, width * 1.2)) + 1e-9
        )
