"""Damaged files end in a result or a clear refusal. HYPOTHESIS_PROFILE=long tries many more."""

import copy
import json
import math
import tomllib
from contextlib import suppress

from hypothesis import given, settings
from hypothesis import strategies as st

import graphstat
from graphstat import ProblemError, catalogue
from graphstat.model.units import Converter, Kind
from graphstat.reading.quantities import read_amount

MANY = settings(max_examples=4 * settings().max_examples)
# The long built-ins add time, and no kind of key.
TEXTS = [text for text in map(catalogue.text, catalogue.names()) if len(text) < 2500]
SCRAPS = [*"[]{}\"'=,.#\n\\-+e0 “”−\u00a0\0é", "1e999", "nan", "true", "[[load]]", " kN", "ton", "1979-05-27"]
ODD = [0, 1, -1, 2.5, 1e-9, 1e12, -1e29, math.nan, 10**40, True, "", "A", "dead", "1 m", "x.csv", [], [0], [0, 0], {}]


def damaged(text, edits):
    for share, length, scrap in edits:
        at = int(share * len(text))
        text = text[:at] + scrap + text[at + length :]
    return text


def outcome(read):
    try:
        return json.dumps(graphstat.solve(read()).report(), allow_nan=False)
    except ProblemError as error:
        return str(error)


def places(value):
    for key in value.keys() if isinstance(value, dict) else range(len(value)) if isinstance(value, list) else ():
        yield value, key
        yield from places(value[key])


EDITS = st.lists(st.tuples(st.floats(0, 1), st.integers(0, 6), st.sampled_from(["", *SCRAPS])), min_size=1, max_size=3)


@MANY
@given(st.sampled_from(TEXTS), EDITS, st.sampled_from(["utf-8", "utf-16", "cp1252"]))
def test_damaged_text(tmp_path_factory, text, edits, encoding):
    path = tmp_path_factory.getbasetemp() / "damaged.toml"
    path.write_bytes(damaged(text, edits).encode(encoding, "replace"))
    assert outcome(lambda: graphstat.load(path)).startswith(("{", str(path)))


@MANY
@given(st.sampled_from(TEXTS), st.randoms(use_true_random=False))
def test_wrong_values(text, random):
    keys = tomllib.loads(text)
    for _ in range(random.randint(1, 2)):
        holder, key = random.choice(list(places(keys)))
        holder[key] = copy.deepcopy(random.choice(ODD))
    assert len(outcome(lambda: graphstat.build(**keys))) > 20


@MANY
@given(st.sampled_from(["x;force (kN)\n1,5;2\n3;1.250,5\n", 'T\nx,y,force\n0,0,"1,250"\n20,8,4.5\n']), EDITS)
def test_damaged_spreadsheets(tmp_path_factory, sheet, edits):
    path = tmp_path_factory.getbasetemp() / "damaged.csv"
    path.write_bytes(damaged(sheet, edits).encode())
    arch = {"span": 40, "rise": 8, "supports": "three-hinged"}
    found = outcome(lambda: graphstat.build(arch=arch, load=[{"file": str(path)}]))
    assert found.startswith("{") or "damaged.csv" in found


@MANY
@given(st.sampled_from(["20,300 lb/ft^2", "16'-6 1/2\"", "−3e6 kN·m", "1e-5 /degC", "12 %"]), EDITS, st.integers(-2, 2))
def test_damaged_amounts(text, edits, power):
    for kind in (Kind(power), Kind(power, 1), Kind(degree=power)):
        value = 0.0
        with suppress(ValueError):
            value = read_amount(damaged(text, edits), kind, Converter())
        assert math.isfinite(value)
