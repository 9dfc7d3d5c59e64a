import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from carichi import wind_load
from carichi.cli import main
from carichi.site import Point, find_comune, place_of
from carichi.site.lakes import REACH_KM, lake_distance_km
from carichi.trace import Status


def test_sirmione_is_of_class_d(capsys):
    assert main(["wind", "--comune", "Sirmione", "--json"]) == 0
    results = json.loads(capsys.readouterr().out)["values"]
    values = {key: result["value"] for key, result in results.items()}
    # Zone 1, 25 m/s; category II, with ce = 2.352 at 10 m.
    assert (values["roughness"], values["lake_km"]) == ("D", 0)
    assert values["qp"] == pytest.approx(0.5 * 1.25 * 25**2 / 1000 * 2.352, abs=1e-3)


@pytest.mark.parametrize(
    "name",
    [
        *("Desenzano del Garda", "Riva del Garda", "Como", "Colico", "Stresa", "Omegna", "Pisogne"),
        *("Monte Isola", "Campione d'Italia", "Castiglione del Lago", "Anguillara Sabazia"),
        *("Bolsena", "Molveno"),
    ],
)
def test_towns_on_a_shore_are_of_class_d(name):
    assert wind_load(name)["roughness"].value == "D"


@pytest.mark.parametrize("name", ["Milano", "Brescia", "Verona", "Perugia", "Viterbo", "Mantova"])
def test_other_towns_have_no_lake(name):
    assert place_of(find_comune(name)).lake_km is None
    assert wind_load(name)["roughness"].value == "C"


def test_within_the_strip_another_class_is_warned_of():
    assert wind_load("Sirmione")["roughness"].status is Status.CODE
    (warning,) = wind_load("Sirmione", roughness="B")["roughness"].warnings
    assert "demands class D" in str(warning)


@pytest.mark.parametrize(("name", "edition"), [("Colico", "ntc2018"), ("Sirmione", "ntc2008")])
def test_beyond_the_strip_and_in_2008_class_d_is_only_the_default(name, edition):
    assumed = wind_load(name, edition=edition)["roughness"]
    assert (assumed.value, assumed.status) == ("D", Status.UNCONFIRMED)
    assert not wind_load(name, edition=edition, roughness="B")["roughness"].warnings


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.floats(45.4, 45.9), st.floats(10.45, 10.9))
def test_around_garda_the_distance_changes_no_faster_than_the_point(latitude, longitude):
    points = Point(latitude, longitude), Point(latitude + 0.002, longitude + 0.002)
    first, second = (REACH_KM if km is None else km for km in map(lake_distance_km, points))
    assert abs(first - second) <= points[0].distance_km(points[1]) + 0.01
