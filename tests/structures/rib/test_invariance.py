"""Random arches: the two routes agree, whatever the pole, the units, the order of the loads or the way round."""

from copy import deepcopy

from helpers import assert_sound, solved
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from strategies import arches, frames, moving_loads

import graphstat


def measured(solution, name="", factor=1.0):
    return {
        c.name: approx(c.drawn * factor, abs=1e-7 * c.scale * factor)
        for c in solution.checks
        if c.against == "summed" and name in c.name and ".diagrams." not in c.name and c.name.startswith("cases")
    }


def values(solution, name=""):
    return {key: value.expected for key, value in measured(solution, name).items()}


@given(arches())
def test_the_routes_agree_and_the_division_is_fine_enough(problem):
    assert {check.status for check in solved(**problem).checks} == {"ok"}


@settings(max_examples=settings().max_examples // 2)
@given(arches())
def test_the_order_of_the_loads_changes_nothing(problem):
    assert values(solved(**problem | {"load": problem["load"][::-1]}), "reactions") == measured(
        solved(**problem), "reactions"
    )


@settings(max_examples=settings().max_examples // 2)
@given(arches(["two-hinged"]))
def test_the_pole_distance_changes_nothing(problem):
    solution = solved(**problem)
    distance = 3.7 * solution.drawing.methods.drawn["two-hinged"].weights.vertical.pole_distance.value
    assert values(solved(**problem | {"arch": problem["arch"] | {"pole_distance": distance}}), "reactions") == measured(
        solution, "reactions"
    )


UNITS = {
    "span": "m",
    "rise": "m",
    "right_springing": "m",
    "hinge": "m",
    "width": "m",
    "depth": "m",
    "at": "m",
    "from": "m",
    "to": "m",
    "spread": "m",
}
UNITS |= {"E": "kN/m2", "A": "m2", "force": "kN", "moment": "kN*m", "distributed": "kN/m", "self_weight": "kN/m3"}


def with_units(value, key=""):
    if isinstance(value, dict):
        return {name: with_units(part, name) for name, part in value.items()}
    if isinstance(value, list):
        return [with_units(part, key) for part in value]
    return f"{value!r} {UNITS[key]}" if key in UNITS else value


@settings(max_examples=settings().max_examples // 2)
@given(arches())
def test_other_units_give_the_same_physical_answer(problem):
    problem["arch"]["divisions"] = 16
    imperial = solved(**with_units(problem), units={"length": "ft", "force": "lb"})
    metric = solved(**problem)
    for part in (".fx", ".fy"):
        assert values(imperial, part) == measured(metric, part, 1000 / 4.4482216152605)


def mirrored(problem):
    image = deepcopy(problem)
    span = problem["arch"]["span"]
    for table in (image["arch"], *image["load"]):
        table |= {key: span - table[key] for key in ("hinge", "at", "from", "to") if key in table}
        table |= {key: -table[key] for key in ("right_springing", "moment") if key in table}
        if "angle" in table:
            table["angle"] = 180 - table["angle"]
    return image


@settings(max_examples=settings().max_examples // 2)
@given(arches(level=True))
def test_mirroring_swaps_the_reactions(problem):
    problem["arch"] |= {"divisions": 16}
    problem["arch"].pop("tie", None)  # the roller stays at B
    hinge = problem["arch"].get("hinge", problem["arch"]["span"] / 2)
    problem["load"] = [load for load in problem["load"] if "moment" not in load or abs(load["at"] - hinge) > 1e-6] or [
        {"distributed": 1}
    ]
    one = measured(solved(**problem), "reactions")
    other = values(solved(**mirrored(problem)), "reactions")
    fixed = problem["arch"]["supports"] in ("fixed", "one-hinged")
    for key, sign in ({"fx": -1, "fy": 1, "size": 1} | ({"m": -1} if fixed else {})).items():
        assert sign * other[f"cases.dead.reactions.B.{key}"] == one[f"cases.dead.reactions.A.{key}"]


@settings(max_examples=settings().max_examples // 2)
@given(arches() | frames(), moving_loads, st.booleans())
def test_any_rib_can_be_drawn(problem, moving, deflections):
    table = problem.get("arch") or problem["frame"]
    combination = {"name": "all", "factors": {"dead": [1, 1.35], "traffic": 1.5}}
    solution = solved(
        **problem, moving=[moving], combination=[combination], sheet={"deflections": deflections and "E" in table}
    )
    for sheet in graphstat.draw(solution):
        assert_sound(sheet)


@given(
    frames(),
    st.sampled_from(
        [{"fluid": {"unit_weight": 5, "surface": 4.3}}, {"distributed": 3, "per": "length"}, {"spread": 0.01}]
    ),
)
def test_the_routes_agree_on_frames(problem, load):
    assert {check.status for check in solved(**problem | {"load": [*problem["load"], load]}).checks} == {"ok"}


@settings(max_examples=settings().max_examples // 2)
@given(arches(), st.sampled_from([0, -90]), st.sampled_from([0, -90]))
def test_maxwells_reciprocity(problem, first, second):
    arch = problem["arch"] | {"section": {"I": 0.01, "A": 0.3}, "E": 3e7}
    places = {"p": 0.17 * arch["span"], "q": 0.64 * arch["span"]}
    keys = {0: ("dx", 1), -90: ("dy", -1)}
    loads = [
        {"case": name, "at": places[name], "force": 1, "angle": angle} for name, angle in (("p", first), ("q", second))
    ]
    cases = solved(arch=arch, load=loads, stations=places).report()["cases"]
    moved = [
        keys[angle][1] * cases[case]["deflections"][at][keys[angle][0]]
        for case, at, angle in (("q", "p", first), ("p", "q", second))
    ]
    assert moved[0] == approx(moved[1], rel=1e-6, abs=1e-9 * arch["span"] ** 3 / 3e5)
