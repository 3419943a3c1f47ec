"""The JSON Schema passes what the package reads, refuses what a schema can, and describes every key."""

import copy
import random
import tomllib
from pathlib import Path

import jsonschema
import pytest
from reading.test_mutations import ODD, TEXTS, places
from test_manual import examples

import graphstat
from graphstat import ProblemError, catalogue
from graphstat.structures.engines import json_schema

SCHEMA = json_schema()
VALIDATOR = jsonschema.Draft202012Validator(SCHEMA)
RELEASED = Path(__file__).parent.parent / "released"

ARCH = '[arch]\nspan = 40\nrise = 8\nsupports = "three-hinged"\n'
LOAD = ARCH + "[[load]]\n"
CABLE = "[[load]]\ndistributed = 1\n[cable]\nends = [[0, 0], [9, 0]]\nthrust = 5\n"
RING = "[masonry]\nspan = 10\nrise = 5\nthickness = 1\nunit_weight = 20\n"
TRUSS = '[truss]\njoints = { A = [0, 0], B = [1, 0] }\nbars = ["A-B"]\nsupports = { A = "pin", B = "roller" }\n'
RIB = '[frame]\npoints = [[0, 0], [0, 4], [6, 4], [6, 0]]\nsupports = "fixed"\n'
POST = '[frame]\njoints = { A = [0, 0], B = [0, 4] }\nmembers = ["A-B"]\nsupports = { A = "fixed" }\n'
ON_THE_BEAM = '[[load]]\non = "knee1-knee2"\ndistributed = 2\nangle = "normal"'


def complaints(text):
    return [error.message for error in VALIDATOR.iter_errors(tomllib.loads(text))]


def is_read(keys):
    try:
        graphstat.build(**keys)
    except ProblemError:
        return False
    return True


def test_it_is_a_schema():
    jsonschema.Draft202012Validator.check_schema(SCHEMA)


def test_every_key_is_described():
    """To describe a key, write a docstring on the line under it."""
    tables = {"the file": SCHEMA, **SCHEMA["$defs"]}
    described = {
        f"{name}: {key}": part.get("description", "")
        for name, table in tables.items()
        for key, part in table.get("properties", {}).items()
    }
    assert len(described) > 300
    assert [key for key, words in described.items() if not words.endswith(".")] == []


def test_it_passes_every_file_that_comes_with_the_package():
    texts = [catalogue.text(name) for name in catalogue.all_names()]
    texts += [example.values[0] for example in examples("toml")]
    texts += [path.read_text(encoding="utf-8") for path in RELEASED.glob("*/*/*.toml")]
    assert [complaint for text in texts for complaint in complaints(text)] == []


@pytest.mark.parametrize(
    "text",
    [
        'units = { length = "FT", force = "kips", temperature = "°F" }\n' + ARCH,
        ARCH.replace("three-hinged", "Three Hinged") + '[sheet]\npaper = "arch c"',
        ARCH.replace("40", '"4000 cm"') + 'axis = "CIRCLE"',
        LOAD + "at = [20, 8]\nfx = 3\ncount = 1\nspacing = 2",
        "moving = []\n" + CABLE,
        RIB + "divisions = 20",
        RIB + ON_THE_BEAM,
        POST + 'EI = { default = 5 }\n[[load]]\nat = "B"\nfx = 1',
        ARCH + '[load]\nat = 10\nforce = "16/3"',
        TRUSS.replace('"pin"', '"PIN"') + '[[load]]\nat = ["A", "B", "A"]\nforce = 1',
    ],
)
def test_it_passes_other_spellings(text):
    assert is_read(tomllib.loads(text))
    assert complaints(text) == []


def test_it_passes_whatever_changed_value_is_still_read():
    chance = random.Random(1)
    values = [value for value in ODD if value == value]  # JSON has no NaN
    read = 0
    for _ in range(1000):
        keys = tomllib.loads(chance.choice(TEXTS))
        holder, key = chance.choice(list(places(keys)))
        holder[key] = copy.deepcopy(chance.choice(values))
        if is_read(keys):
            read += 1
            VALIDATOR.validate(keys)
        if read == 20:
            break
    assert read == 20


@pytest.mark.parametrize(
    "text",
    [
        'title = "No structure"',
        ARCH + RING,
        "format = 2\n" + ARCH,
        'units = { length = "kN" }\n' + ARCH,
        *(ARCH.replace("40", span) for span in ("-40", "0", '"-40 m"', '"forty"', "true", "[40]")),
        ARCH.replace("span", "spam"),
        ARCH.replace("span = 40\n", ""),
        ARCH.replace("rise = 8\n", ""),
        ARCH.replace("three", "four"),
        ARCH + '[[moving]]\nname = "lorry"',
        "[section]\nwidth = 1",
        RING.replace("thickness = 1\n", ""),
        ARCH + "hinge = [1, 2, 3]",
        ARCH + "alpha = 12",
        ARCH + "divisions = 2.5",
        ARCH + "weights = [[1, 2]]",
        ARCH + "weights = [1, 2, 3]",
        ARCH + '[sheet]\npaper = "A7"',
        ARCH + "[exercise]\ntolerance = 3",
        ARCH + '[[printed]]\nquantity = "x"\nvalue = []',
        LOAD + 'case = "live"',
        LOAD + "force = 1",
        LOAD + "force = 1\nat = 1\ndistributed = 1",
        LOAD + "force = 1\nat = 1\nfx = 1",
        LOAD + "force = 1\nat = 1\ncount = 2",
        LOAD + "force = 1\nat = 1\ndirection = [0, 0]",
        LOAD + "force = 1\nat = 1\ndirection = [1, 0]\nangle = 0",
        LOAD + 'force = 1\nat = "crown"',
        LOAD + "distributed = [1, 2, 3]",
        LOAD + "distributed = 1\nat = 1",
        LOAD + 'file = "loads.doc"',
        CABLE.replace("[9, 0]", "[9, 0], [12, 0]"),
        CABLE.replace("[9, 0]", "[9]"),
        CABLE + "length = 12",
        CABLE + '[[moving]]\nname = "lorry"\nlane = 1',
        CABLE + "[sheet]\nhalf = true",
        CABLE + "[stresses]\ncracked = true",
        POST + "divisions = 20",
        POST.replace("fixed", "clamped"),
        RIB + "divisions = 20\n" + ON_THE_BEAM,
        ARCH + ON_THE_BEAM,
        LOAD + "gradient = 5",
        RING + "voussoirs = 2",
        RING + "friction = 30",
        TRUSS.replace('"pin"', '"pim"'),
    ],
)
def test_it_refuses_what_the_package_refuses(text):
    assert not is_read(tomllib.loads(text))
    assert complaints(text)
