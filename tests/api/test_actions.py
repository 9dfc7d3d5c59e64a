import doctest
import json
import math
import random
import re

import pytest
from tests.support.paths import ROOT

import carichi
from carichi import InputError, Status, site_data, snow_load, thermal_action, wind_load
from carichi.i18n import Language
from carichi.site import all_comuni

REFERENCE = ROOT / "docs" / "commands.md"
FUNCTIONS = (site_data, snow_load, wind_load, thermal_action)


def values(calculation, keys):
    return [calculation[key].value for key in keys.split()]


def told_of_merger(calculation):
    return [text for text in calculation.warnings if "is now part of" in str(text)]


def test_the_examples_of_the_reference_and_of_the_package_hold():
    text = REFERENCE.read_text("utf-8").replace("```", "")
    examples = doctest.DocTestParser().get_doctest(text, {}, REFERENCE.name, str(REFERENCE), 0)
    for outcome in (doctest.DocTestRunner().run(examples), doctest.testmod(carichi)):
        assert outcome.attempted
        assert not outcome.failed


@pytest.mark.parametrize("name", carichi.__all__)
def test_the_reference_covers_the_public_names(name):
    assert re.search(rf"`{name}\b", REFERENCE.read_text("utf-8"))


@pytest.mark.parametrize(
    "site",
    [
        {"comune": "cortina d’ampezzo"},
        {"comune": "A266"},
        {"lat": 46.5405, "lon": 12.1357},
        {"lat": "46,5405", "lon": "12,1357"},
        {"lat": "46°32'26\"N", "lon": "12°08'09\"E"},
    ],
)
def test_ways_to_name_a_site(site):
    found = values(site_data(**site), "comune province altitude snow_zone wind_zone thermal_zone")
    assert found == ["Cortina d'Ampezzo", "Belluno", 1211, "I-A", "1", "I"]


def test_every_snow_argument_counts():
    snow = snow_load(
        zone="ii", altitude="481", pitch=45, pitch_2="20", return_period=10, exposure="sheltered",
        ct="1,2",
    )  # fmt: skip
    ground = 1.7 * 0.6976 * 1.1 * 1.2
    assert values(snow, "qs qs_2") == pytest.approx([0.4 * ground, 0.8 * ground], rel=1e-4)


def test_a_parapet_holds_the_snow_on_both_slopes():
    assert values(snow_load("Roma", pitch=70, pitch_2=50, parapet=True), "mu1 mu1_2") == [0.8, 0.8]


def test_every_wind_argument_counts():
    wind = wind_load(
        zone=3, altitude=1000, height=30, roughness="b", coast_km=60, return_period=100, cp=-0.5,
        cd=1.2, finish="smooth",
    )  # fmt: skip
    peak = 0.625e-3 * (36.99 * 1.0392) ** 2 * 2.587
    assert wind["exposure"].value == "IV"
    assert values(wind, "qp p pf") == pytest.approx([peak, -0.6 * peak, 0.01 * peak], rel=3e-4)
    assert wind_load("Milano", ct=1.2)["ct"].value == 1.2


def test_every_temperature_argument_counts():
    heat = thermal_action(
        zone="IV", altitude=1000, structure="steel", protected=True, shade="dark",
        facing="north-east", material="aluminium",
    )  # fmt: skip
    assert values(heat, "t_min delta_tu solar alpha_t") == [-11, 15, 4, 24]
    assert thermal_action("Roma", material="masonry", alpha_t=8)["alpha_t"].value == 8


def test_a_zone_and_an_altitude_override_those_of_a_comune():
    snow = snow_load("Cortina d'Ampezzo", zone="III", altitude=481)
    assert snow["qsk"].value == pytest.approx(1.02)
    assert [snow[key].computed.value for key in ("snow_zone", "altitude")] == ["I-A", 1211]


def test_a_zone_and_an_altitude_give_the_velocity_and_say_what_the_pressure_needs():
    wind = wind_load(zone=3, altitude=1000)
    assert wind["vb"].value == pytest.approx(36.99)
    assert "distance from the coast is needed" in str(wind.needs[0])
    with pytest.raises(InputError):
        _ = wind["qp"].value


@pytest.mark.parametrize("function", FUNCTIONS)
@pytest.mark.parametrize(
    ("name", "merged"),
    [
        ("Rossano", "Corigliano-Rossano (CS)"),
        ("H579", "Corigliano-Rossano (CS)"),
        ("vendrogno (lc)", "Bellano (LC)"),
    ],
)
def test_a_former_name_warns_until_the_altitude_is_given(function, name, merged):
    calculation = function(name)
    (warning,) = told_of_merger(calculation)
    assert f"“{name}” is now part of {merged}" in str(warning)
    assert f"«{name}» fa ora parte" in warning.render(Language.IT)
    assert calculation["altitude"].status is Status.UNCONFIRMED
    assert not told_of_merger(function(name, altitude=700))


@pytest.mark.parametrize("name", ["Corigliano-Rossano", "Bellano", "A745", "Popoli", "Bozen"])
def test_a_present_name_or_a_mere_renaming_does_not(name):
    assert not told_of_merger(site_data(name))


def test_every_comune_lost_in_a_merger_warns():
    lost = [
        f"{name} ({comune.province.code})"
        for comune in all_comuni()
        if comune.former_codes
        for name in comune.former_names
    ]
    assert len(lost) > 150
    assert [name for name in lost if not told_of_merger(site_data(name))] == []


@pytest.mark.parametrize(
    ("function", "arguments", "field"),
    [
        *((function, {}, "comune") for function in FUNCTIONS),
        (site_data, {"comune": "Castro"}, "comune"),
        (site_data, {"comune": "Milano", "lat": 45, "lon": 9}, "comune"),
        (site_data, {"lat": 45}, "longitude"),
        (site_data, {"lon": 9}, "latitude"),
        (site_data, {"lat": math.nan, "lon": 9}, "latitude"),
        (site_data, {"comune": "Milano", "edition": "ntc2099"}, "edition"),
        (site_data, {"comune": "Milano", "altitude": ""}, "altitude"),
        (snow_load, {"altitude": 100}, "comune"),
        (snow_load, {"zone": "II"}, "altitude"),
        (snow_load, {"zone": "I", "altitude": 100}, "zone"),
        (snow_load, {"zone": "II", "altitude": math.nan}, "altitude"),
        (snow_load, {"zone": "II", "altitude": 100, "lat": 48, "lon": 2}, "coordinates"),
        (snow_load, {"comune": "Roma", "pitch": 120}, "pitch"),
        (snow_load, {"comune": "Roma", "pitch": 20, "pitch_2": ""}, "pitch_2"),
        (snow_load, {"comune": "Roma", "return_period": 0}, "return_period"),
        (wind_load, {"zone": 0, "altitude": 100}, "zone"),
        (wind_load, {"zone": 1, "altitude": 100, "height": 10}, "coast_km"),
        (wind_load, {"comune": "Roma", "height": 500}, "height"),
        (wind_load, {"comune": "Roma", "height": 100, "cp": 1}, "cd"),
        (wind_load, {"comune": "Roma", "roughness": "B", "exposure": "II"}, "exposure"),
        (wind_load, {"comune": "Roma", "exposure": "II", "coast_km": -1}, "coast_km"),
        (thermal_action, {"zone": "V", "altitude": 100}, "zone"),
        (thermal_action, {"comune": "Roma", "alpha_t": "x"}, "alpha_t"),
    ],
)
def test_bad_input_names_its_field_in_both_languages(function, arguments, field):
    with pytest.raises(InputError) as raised:
        function(**arguments)
    assert raised.value.field == field
    assert raised.value.message.render(Language.IT) != str(raised.value)


@pytest.mark.parametrize(
    ("function", "numbers", "key"),
    [
        (site_data, "altitude", "comune"),
        (snow_load, "altitude pitch pitch_2 return_period ct", "qs"),
        (wind_load, "altitude height coast_km return_period ct cp cd", "qr"),
        (thermal_action, "altitude alpha_t", "t_min"),
    ],
)
def test_any_input_gives_finite_results_or_a_refusal(function, numbers, key):
    generator = random.Random(1)
    entries = [
        *(0, -0.0, 1e-300, 0.5, 1, "1,5", 2, 5, 30, 50, 60, 90, 200, 1500, 2500, -100) * 3,
        *(math.nan, math.inf, -1e308, 10**400, "", "x", "1.250", "{0}", "1e99", "\0"),
    ]
    answered = refused = 0
    for _ in range(400):
        arguments = {
            name: generator.choice(entries) for name in numbers.split() if generator.random() < 0.4
        }
        if generator.random() < 0.3:
            arguments |= {"lat": generator.uniform(36, 47), "lon": generator.uniform(7, 18)}
        else:
            arguments["comune"] = generator.choice(all_comuni()).label
        try:
            calculation = function(**arguments)
        except InputError as error:
            refused += bool(error.field and error.message.render(Language.IT))
            continue
        answered += key in json.loads(json.dumps(calculation.as_dict(), allow_nan=False))["values"]
        assert not re.search(r"\b(nan|inf|None)\b|[{}]", calculation.as_text("it")), arguments
    assert answered + refused == 400
    assert min(answered, refused) > 40
