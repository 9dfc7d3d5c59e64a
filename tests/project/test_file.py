import base64
import json
import math
import random
import zlib
from dataclasses import fields, is_dataclass, replace
from enum import Enum
from types import NoneType
from typing import get_args, get_origin, get_type_hints

import pytest
from tests.support.logos import LOGO

from carichi.actions.weights.ready_stacks import READY_STACKS
from carichi.editions import edition_named
from carichi.errors import InputError
from carichi.i18n import Language
from carichi.loads.listed import combine_listed
from carichi.project.building import Area, Building, Storey
from carichi.project.entries import Entries
from carichi.project.file import (
    MAX_BYTES,
    VERSION,
    dump_project,
    file_stem,
    load_project,
    pack,
    unpack,
)
from carichi.project.model import Project
from carichi.project.notes import Digest
from carichi.project.report import Logo, Prose
from carichi.project.site import Site, SnowZone
from carichi.project.stacks import Layer, Stack
from carichi.structure.floors import analyse
from carichi.structure.takedown.beam import beam_loads
from carichi.structure.takedown.support import support_loads
from carichi.structure.whole import building_weights

SAMPLE = Project(
    name="Scuola “Città” – 2 €",
    building=Building(12.5, "8,4", (Storey((Area("S1"),)),)),
    stacks=(READY_STACKS["ribbed-20"].stack("S1", Language.EN),),
)
TEXT = dump_project(SAMPLE)
WORDS = ["", "S0", "S1", "3,5", "1.250", "più", '"{[\\', "{name}", "<b>&", "石🏠", "[" * 40]
NUMBERS = [0.0, 0.5, 1.0, 3.0, 20.0, 90.0, -4.0, 0.1 + 0.2, 1e-300, 1e300]


def anything(kind, rng):
    """A random value of a type of the project, whatever fields it has."""
    if kind is Entries:
        return Entries({word: rng.choice([*WORDS, *NUMBERS]) for word in rng.sample(WORDS, 2)})
    if kind in (Prose, Logo):
        return LOGO if kind is Logo else Prose("\n".join(rng.sample(WORDS, 2)))
    if kind is Digest:
        return Digest(rng.randbytes(16).hex())
    if is_dataclass(kind):
        hints = get_type_hints(kind)
        return kind(**{each.name: anything(hints[each.name], rng) for each in fields(kind)})
    if get_origin(kind) is tuple:
        items = [anything(get_args(kind)[0], rng) for _ in range(rng.randint(0, 3))]
        return tuple(replace(x, id=f"S{n}") if hasattr(x, "id") else x for n, x in enumerate(items))
    if get_args(kind):
        return anything(rng.choice(get_args(kind)), rng)
    if issubclass(kind, Enum):
        return rng.choice(list(kind))
    pools = {NoneType: [None], bool: [False, True], str: WORDS, float: NUMBERS, int: [0, 1, 7]}
    return rng.choice(pools[kind])


def file_with(**keys):
    return json.dumps({"format": "carichi-project", "version": VERSION, **keys})


def link_to(content):
    return base64.urlsafe_b64encode(zlib.compress(content)).decode()


def refusal(read, content):
    with pytest.raises(InputError) as caught:
        read(content)
    return str(caught.value)


@pytest.mark.parametrize("seed", range(4))
def test_any_project_comes_back_from_a_file_and_from_a_link(seed):
    rng = random.Random(seed)
    for _ in range(25):
        project = anything(Project, rng)
        text = dump_project(project)
        assert load_project(text.encode()) == project
        assert dump_project(load_project(text)) == text
        assert unpack(pack(project)) == project


def test_the_file_is_readable_and_names_its_format_first():
    assert TEXT.startswith(f'{{\n  "format": "carichi-project",\n  "version": {VERSION},\n')
    assert "Città" in TEXT
    assert '"width": "8,4"' in TEXT


def test_what_is_left_out_takes_its_default():
    assert load_project(file_with()) == Project()


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_a_file_saved_again_by_another_editor(encoding):
    assert load_project(TEXT.replace("\n", "\r\n").encode(encoding)) == SAMPLE


@pytest.mark.parametrize("content", ["\ufeff" + TEXT, ("\ufeff" + TEXT).encode("utf-16-be")])
def test_a_byte_order_mark(content):
    assert load_project(content) == SAMPLE


REFUSALS = {
    "empty": (b"", "empty"),
    "only a mark": (b"\xef\xbb\xbf \n", "empty"),
    "image": (b"\x89PNG\r\n\x1a\n\x00\x00", "not a Carichi project"),
    "list": ("[1, 2]", "not a Carichi project"),
    "other JSON": ('{"name": "x", "version": 1}', "not a Carichi project"),
    "cut": (TEXT[:300], "not valid JSON at line"),
    "cut UTF-16": (TEXT.encode("utf-16")[:301], "cut short"),
    "newer": (file_with(version=VERSION + 1, novelty=1), "newer Carichi"),
    "no version": ('{"format": "carichi-project"}', "format version"),
    **{f"version {v!r}": (file_with(version=v), "format version") for v in (0, 1.5, "1", True)},
    "infinite version": (file_with(version=math.inf), "format version"),
    "large": (b" " * (MAX_BYTES + 1), "cannot exceed 4 MB"),
    "deep": ('{"a":' + "[" * 100_000, "levels deep"),
    "repeated key": (file_with(name="a")[:-1] + ', "name": "b"}', "“name” appears twice"),
    "misspelt key": (file_with(building={"lenght": 3}), "building: the key “lenght” is unknown"),
    "not a number": (file_with(building={"length": math.nan}), "building.length: a number"),
    "flag as number": (file_with(building={"length": True}), "building.length: a number"),
    "huge number": (file_with(building={"length": 10**400}), "building.length: a number"),
    "text as flag": (file_with(stacks=[{"id": "a", "snowed_on": "no"}]), "true or false"),
    "unknown option": (file_with(stacks=[{"id": "a", "use": "zoo"}]), "stacks[0].use: one of"),
    "null record": (file_with(site=None), "site: an object"),
    "long text": (file_with(name="x" * 201), "name: a text of at most"),
    "long list": (file_with(members=[{}] * 5000), "members: a list of at most"),
    "no id": (file_with(stacks=[{}]), "stacks[0].id: this key is required"),
    "repeated id": (file_with(stacks=[{"id": "a"}] * 2), "“a” is repeated"),
}


@pytest.mark.parametrize("fault", REFUSALS)
def test_a_bad_file_is_refused_with_its_cause(fault):
    content, cause = REFUSALS[fault]
    assert cause in refusal(load_project, content)


def test_characters_that_no_document_can_hold_become_spaces():
    assert load_project(file_with(name="a\x00b\nc\ud800d")).name == "a b c d"


def test_a_project_too_large_for_indents_is_still_saved_so_that_it_opens():
    layers = (Layer("x" * 200, material="ntc2018/reinforced-concrete"),) * 40
    project = Project(stacks=tuple(Stack(f"S{n}", layers=layers) for n in range(200)))
    assert load_project(dump_project(project).encode()) == project


def test_a_link_is_safe_in_a_fragment_and_refused_wherever_it_is_cut():
    link = pack(SAMPLE)
    assert link.replace("-", "").replace("_", "").isalnum()
    for length in range(len(link)):
        assert "incomplete or damaged" in refusal(unpack, link[:length])


def test_a_bad_link_is_refused_with_its_cause():
    assert "incomplete or damaged" in refusal(unpack, "perché")
    assert "not a Carichi project" in refusal(unpack, link_to(b"hello"))
    assert "newer Carichi" in refusal(unpack, link_to(file_with(version=VERSION + 1).encode()))
    assert "cannot exceed" in refusal(unpack, link_to(b" " * 3 * MAX_BYTES))
    assert "cannot exceed" in refusal(unpack, "A" * (MAX_BYTES + 1))


def outcome(read, content):
    """The project that was read, once it is known to save again; None for a one-line refusal."""
    try:
        project = read(content)
    except InputError as error:
        message = error.message.render(Language.IT)
    else:
        assert unpack(pack(project)) == project
        return project
    assert message.encode().count(b"\n") == 0
    return None


def test_a_link_with_a_wrong_letter_never_opens_another_project():
    rng, link = random.Random(0), pack(SAMPLE)
    for index in range(len(link)):
        altered = link[:index] + rng.choice("Az09-_%é ") + link[index + 1 :]
        assert outcome(unpack, altered) in (None, SAMPLE)


def test_damaged_bytes_are_read_or_refused():
    rng, refused = random.Random(0), set()
    for _ in range(600):
        content = bytearray(TEXT.encode(rng.choice(["utf-8", "utf-16"])))
        start = rng.choice([0, rng.randrange(len(content))])
        content[start : start + rng.randint(0, 4)] = rng.randbytes(rng.randint(0, 3))
        refused.add(outcome(load_project, bytes(content)) is None)
    assert refused == {False, True}


def places(data):
    for key in data if isinstance(data, dict) else range(len(data)):
        yield data, key
        if isinstance(data[key], dict | list):
            yield from places(data[key])


def test_a_value_of_any_type_in_any_place_is_read_or_refused():
    rng, refused = random.Random(0), set()
    strangers = [
        None,
        True,
        -1,
        1e308,
        math.nan,
        "",
        "a\nb",
        "\ud800",
        [],
        [[]],
        [None],
        {},
        {"\n": 1},
    ]
    for _ in range(12):
        data = json.loads(dump_project(anything(Project, rng)))
        for holder, key in rng.sample(list(places(data)), 50):
            kept, holder[key] = holder[key], rng.choice(strangers)
            refused.add(outcome(load_project, json.dumps(data)) is None)
            holder[key] = kept
    assert refused == {False, True}


@pytest.mark.sweep
def test_whatever_a_file_holds_its_loads_are_numbers_or_blanks_with_a_cause():
    rng, edition = random.Random(0), edition_named("ntc2018")
    for _ in range(120):
        project = replace(anything(Project, rng), site=Site(altitude=900, snow_zone=SnowZone.II))
        floors = [analyse(edition, project, stack) for stack in project.stacks]
        takedowns = [beam_loads(edition, project, member) for member in project.members]
        if project.building.storeys:
            weights = building_weights(edition, project)
            takedowns += [weights.foundations, weights.seismic]
            takedowns += [support_loads(edition, project, member) for member in project.members]
        for calculation in (
            combine_listed(edition.loads(project), project.combinations.cases),
            *(each for floor in floors for each in (floor.analysis, floor.combinations)),
            *(takedown.calculation for takedown in takedowns),
        ):
            assert calculation.as_text()
            assert json.dumps(calculation.as_dict(), allow_nan=False)


@pytest.mark.parametrize(
    ("name", "stem"),
    [
        ("Scuola dell'Aquila, 2° lotto", "Scuola-dell-Aquila-2-lotto"),
        ("../a/b:c*", "a-b-c"),
        (" ? ", "carichi"),
        ("Con", "Con-1"),
        ("é" * 200, "é" * 60),
    ],
)
def test_a_name_becomes_a_file_name_that_every_system_accepts(name, stem):
    assert file_stem(name) == stem


def test_one_ansi_letter_does_not_spoil_the_rest_of_a_name():
    content = file_with(name="@ X").encode().replace(b"@", "Città".encode()).replace(b"X", b"\xe8")
    assert load_project(content).name == "Città è"
