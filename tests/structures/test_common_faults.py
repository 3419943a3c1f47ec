"""Faults that users report in other programs, tried on every kind of structure."""

import pytest
from helpers import assert_sound, refusal, solved, words
from pytest import approx

import graphstat
from graphstat.model.problem import table_of

FOOT, POUND = 0.3048, 0.45359237 * 9.80665e-3


def m(*values):
    return [f"{value} m" for value in values]


PIN, ROLLER = {"at": m(0, 0), "type": "pin"}, {"at": m(10, 0), "type": "roller"}
PORTAL = [m(0, 0), m(0, 4), m(10, 4), m(10, 0)]
TRUSS = {
    "joints": {"A": m(0, 0), "B": m(10, 0), "C": m(5, 3), "D": m(5.05, 0)},
    "bars": ["A-C", "B-C", "A-D", "D-B", "C-D"],
    "supports": {"A": "pin", "B": "roller"},
}
ANY_FRAME = "frame.any-shape"
JOINTED = {
    "joints": dict(zip("ACDB", PORTAL, strict=True)),
    "members": ["A-C", "C-D", "D-B"],
    "supports": {"A": "pin", "B": "pin"},
}
SPLICE = {
    "force": "300 kN",
    "bars": {"width": "0.2 m", "thickness": "0.02 m"},
    "covers": {"length": "0.4 m", "thickness": "0.012 m"},
    "rivets": {"diameter": "0.02 m", "rows": [1, 2], "pitch": "0.08 m", "gauge": "0.08 m"},
}
GIRDER = {"name": "girder", "outline": [m(0, 0), m(10, 2)]}
BARREL = {"span": "10 m", "rise": "3 m", "section": {"width": "4 m", "depth": "0.4 m"}}
DECK = {"level": "4 m", "thickness": "0.2 m", "width": "4 m"}
# Each structure, and two places on it that are 50 mm apart in x.
STRUCTURES = {
    "forces": ({"supports": {"A": PIN, "B": ROLLER}}, m(5, 0), m(5.05, 0)),
    "cable": ({"ends": [m(0, 0), m(10, 0)], "through": m(5, -2)}, *m(5, 5.05)),
    "beam": ({"length": "10 m", "supports": {"A": {**PIN, "at": "0 m"}, "B": {**ROLLER, "at": "10 m"}}}, *m(5, 5.05)),
    "truss": (TRUSS, "C", "D"),
    "arch": ({"span": "10 m", "rise": "3 m", "supports": "two-hinged"}, *m(5, 5.05)),
    "frame": ({"points": PORTAL, "supports": "two-hinged"}, *m(5, 5.05)),
    ANY_FRAME: (JOINTED, *m(5, 5.05)),
    "masonry": ({"span": "10 m", "rise": "3 m", "thickness": "0.9 m", "unit_weight": "20 kN/m3"}, *m(5, 5.05)),
    "wall": ({"outline": [m(0, 0), m(10, 4)], "unit_weight": "20 kN/m3"}, m(5, 4), m(5.05, 4)),
    "section": ({"width": "0.3 m", "depth": "0.5 m", "N": "-90 kN", "M": "3 kNm"}, None, None),
    "details": ({"splice": SPLICE}, None, None),
    "wind": ({"span": "10 m", "spacing": "3 m", "pressure": "1 kPa", "area": [GIRDER]}, None, None),
    "bridge": ({"span": [BARREL], "deck": DECK, "unit_weight": "24 kN/m3"}, None, None),
}
LOADED = [kind for kind, (_, place, _) in STRUCTURES.items() if place]
SPANS = ["forces", "beam", "arch", "frame", ANY_FRAME]
WIDE = {"masonry": {"width": "1 m"}, "wall": {"length": "1 m"}}


def keys(kind, *loads, **more):
    return {table_of(kind): STRUCTURES[kind][0] | WIDE.get(kind, {}), "load": list(loads), **more}


def at_middle(kind, *forces):
    return [{"at": STRUCTURES[kind][1], "force": f"{force} kN"} for force in forces]


def reactions(**keys):
    return [support["fy"] for support in solved(**keys).report()["cases"]["dead"]["reactions"].values()]


def carried(kind, solution):
    """The whole upright force that goes into the ground."""
    report = solution.report()
    if kind == "masonry":
        return report["masonry"]["dead_load"]
    if kind == "wall":
        return report["wall"]["cases"]["dead"]["V"]
    return sum(support["fy"] for support in report["cases"]["dead"]["reactions"].values())


def numbers(part, path=()):
    for key, value in part.items():
        if isinstance(value, dict):
            yield from numbers(value, (*path, key))
        elif isinstance(value, float):
            yield (*path, key), value


@pytest.mark.parametrize("kind", LOADED)
def test_a_second_load_adds_to_the_first(kind):
    one, two = (carried(kind, solved(**keys(kind, *at_middle(kind, *forces)))) for forces in ([10], [10, 5]))
    assert two - one == approx(5)


@pytest.mark.parametrize("kind", STRUCTURES)
def test_other_units_give_the_same_physical_answers(kind):
    problem = keys(kind, *at_middle(kind, 10) * (kind in LOADED))
    metric, imperial = (
        dict(numbers(solved(**problem, units=units).report()))
        for units in ({"length": "m", "force": "kN"}, {"length": "ft", "force": "lb"})
    )
    factors = [FOOT**a * POUND**b for a in range(-3, 5) for b in (0, 1)]
    shared = [name for name in metric if abs(metric[name]) > 1e-6]
    changed = [name for name in shared if imperial[name] != approx(metric[name], rel=1e-6)]
    assert len(changed) >= 2
    assert [name for name in changed if metric[name] / imperial[name] not in map(approx, factors)] == []


@pytest.mark.parametrize("kind", STRUCTURES)
def test_no_misspelt_key_is_ignored(kind):
    table = STRUCTURES[kind][0]
    for key in (key for key in table if len(key) > 3):
        slip = key[:2] + key[3:]
        message = refusal(**{table_of(kind): {slip if name == key else name: value for name, value in table.items()}})
        assert f"{table_of(kind)}.{slip}" in message and f"did you mean {key}" in message


@pytest.mark.parametrize("kind", LOADED)
def test_small_loads_close_together_stay_clear_and_keep_their_digits(kind):
    loads = [{"at": at, "force": 0.0036} for at in STRUCTURES[kind][1:]]
    sheets = graphstat.draw(solved(**keys(kind, *loads)))
    for sheet in sheets:
        assert_sound(sheet)
    assert "0.0036" in " ".join(map(words, sheets))


@pytest.mark.parametrize("kind", [*SPANS, "truss", "cable"])
def test_a_load_on_a_support_goes_straight_into_it(kind):
    on_b = {"at": 10 if kind in ("beam", "cable") else [10, 0], "force": 10}
    assert reactions(**keys(kind, on_b, *at_middle(kind, 4))) == approx([2, 12])


@pytest.mark.parametrize("kind", SPANS)
def test_a_couple_is_resisted_by_a_couple(kind):
    assert reactions(**keys(kind, {"at": STRUCTURES[kind][1], "moment": 20})) == approx([2, -2])


@pytest.mark.parametrize("kind", ["beam", "arch", "frame", ANY_FRAME, "cable"])
def test_a_stretch_may_run_from_right_to_left(kind):
    assert reactions(**keys(kind, {"distributed": [0, 6], "from": 10, "to": 0})) == approx([20, 10])


@pytest.mark.parametrize("kind", ["beam", "arch", "frame", ANY_FRAME])
def test_a_truck_may_do_its_worst_with_an_axle_on_a_support(kind):
    truck = {"name": "truck", "axles": [7.8, 5.2], "spacing": [2.8]}
    problem = keys(kind, moving=[truck])
    if kind == ANY_FRAME:
        problem["frame"]["deck"] = ["C", "D"]
    found = solved(**problem).report()["envelopes"]["truck"]["reactions"]
    assert [found[name]["fy"]["max"] for name in "AB"] == approx([7.8 + 5.2 * 7.2 / 10] * 2)
