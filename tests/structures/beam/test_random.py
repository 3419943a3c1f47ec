"""Random beams: the two routes agree, and both meet a stiffness solution that shares nothing with them."""

import numpy as np
from helpers import refusal, solved
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from structures.beam.beam_cases import beam

PARTS = 12
NODES = st.integers(0, PARTS)
SIZES = st.integers(-9, 20).filter(bool)


@st.composite
def beams(draw):
    """Everything stands at one of PARTS + 1 equally spaced nodes."""
    random = draw(st.randoms(use_true_random=True))
    step, force = random.choice([1e-3, 0.7, 2500]), random.choice([1e-3, 1, 1e5])
    seats = sorted(
        {*random.sample(range(PARTS + 1), random.randint(1, 4)), *random.sample([0, PARTS], random.randint(0, 2))}
    )
    kinds = ["pin", *random.choices(["pin", "roller", "fixed"], k=len(seats) - 1)]
    kinds[0] = random.choice(["pin", "fixed"])
    free = [k for k in range(1, PARTS) if k not in seats or kinds[seats.index(k)] != "fixed"]
    supports = {
        k * step: (kind, random.choice([0, 0, 1e-3, -2e-3]) * step) for k, kind in zip(seats, kinds, strict=True)
    }
    start, end = sorted(random.sample(range(PARTS + 1), 2))
    structure = beam(
        PARTS * step,
        supports,
        hinges=[k * step for k in random.sample(free, random.choice([0, 0, 1, 2]))],
        EI=1e5 * force * step**2,
        stretches=[{"from": start * step, "to": end * step, "relative": random.choice([0.2, 1, 7])}],
    )
    loads = [{"at": draw(NODES) * step, "force": draw(SIZES) * force, "angle": random.choice([-90, -90, -30, 120])}]
    loads += [{"at": draw(NODES) * step, "moment": draw(SIZES) * force * step}] * random.randint(0, 1)
    for _ in range(random.randint(0, 2)):
        start, end = random.sample(range(PARTS + 1), 2)
        intensities = [draw(SIZES) * force / step for _ in range(2)]
        loads.append({"distributed": intensities, "from": start * step, "to": end * step})
    return {"beam": structure, "load": loads}


def by_stiffness(keys):
    """Rows (fy, m) for the supports, and dy at the nodes; or None for a mechanism. Lengths are counted in parts."""
    structure, step = keys["beam"], keys["beam"]["length"] / PARTS
    [stretch], hinges = structure["stretches"], [round(x / step) for x in structure["hinges"]]
    count, unit = 2 * PARTS + 2 + len(hinges), structure["EI"] / step**2
    matrix, loads = np.zeros((count, count)), np.zeros(count)
    for k in range(PARTS):
        own = [2 * k, 2 * PARTS + 2 + hinges.index(k) if k in hinges else 2 * k + 1, 2 * k + 2, 2 * k + 3]
        relative = stretch["relative"] if stretch["from"] < (k + 0.5) * step < stretch["to"] else 1
        matrix[np.ix_(own, own)] += relative * np.array(
            [[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]
        )
        for load in (load for load in keys["load"] if "distributed" in load):
            places, sizes = zip(*sorted(zip((load["from"], load["to"]), load["distributed"], strict=True)), strict=True)
            if places[0] < (k + 0.5) * step < places[1]:
                ends = np.interp([k * step, (k + 1) * step], places, sizes) * step
                loads[own] -= np.array([[21, 9], [3, 2], [9, 21], [-2, -3]]) @ ends / 60
    for load in (load for load in keys["load"] if "at" in load):
        k = 2 * round(load["at"] / step)
        loads[k : k + 2] += (
            load.get("force", 0) * np.sin(np.radians(load.get("angle", 0))),
            load.get("moment", 0) / step,
        )
    moved, held = np.zeros(count), np.zeros(count, bool)
    seats = [2 * round(each["at"] / step) for each in structure["supports"].values()]
    for k, each in zip(seats, structure["supports"].values(), strict=True):
        moved[k], held[k], held[k + 1] = -each["settlement"] / step, True, each["type"] == "fixed"
    if np.linalg.matrix_rank(matrix[np.ix_(~held, ~held)]) < (~held).sum():
        return None
    moved[~held] = np.linalg.solve(matrix[np.ix_(~held, ~held)], (loads / unit - matrix @ moved)[~held])
    reactions = unit * matrix @ moved - loads
    return np.array([reactions[k : k + 2] for k in seats]) * [1, step], moved[: 2 * PARTS + 2 : 2] * step


@settings(max_examples=2 * settings().max_examples)
@given(beams())
def test_both_routes_meet_the_stiffness_method_or_all_see_a_mechanism(keys):
    if (expected := by_stiffness(keys)) is None:
        assert "mechanism" in refusal(**keys)
        return
    step = keys["beam"]["length"] / PARTS
    case = solved(**keys, stations={f"n{k}": k * step for k in range(PARTS + 1)}).results["cases"]["dead"]
    force = abs(keys["load"][0]["force"]) + np.abs(expected[0][:, 0]).max()
    reactions = np.array([[each["fy"], each["m"] / step] for each in case["reactions"].values()])
    assert reactions == approx(expected[0] / [1, step], abs=1e-7 * force)
    sags = [case["deflections"][f"n{k}"]["dy"] for k in range(PARTS + 1)]
    assert sags == approx(expected[1], abs=1e-7 * np.abs(expected[1]).max() + 1e-12 * step)
    push = keys["load"][0]["force"] * np.cos(np.radians(keys["load"][0]["angle"]))
    assert sum(each["fx"] for each in case["reactions"].values()) == approx(-push, abs=1e-9 * force)


@settings(max_examples=settings().max_examples // 5)
@given(beams(), NODES)
def test_no_place_of_an_axle_goes_outside_its_envelope(keys, node):
    step = keys["beam"]["length"] / PARTS
    for support in keys["beam"]["supports"].values():
        support["settlement"] = 0
    keys["load"] = [{"at": node * step, "force": 1, "angle": -90}]
    if (expected := by_stiffness(keys)) is None:
        return
    results = solved(**keys, moving=[{"name": "t", "axles": [1]}]).results
    envelope, case = results["envelopes"]["t"], results["cases"]["dead"]
    for (name, bounds), (fy, _) in zip(envelope["reactions"].items(), expected[0], strict=True):
        line = results["influence"]["reactions"][name]["fy"]
        assert np.interp(node * step, line["x"], line["y"]) == approx(fy, abs=2e-3 * np.abs(line["y"]).max())
        assert bounds["fy"]["min"] - 1e-6 <= fy <= bounds["fy"]["max"] + 1e-6
    assert envelope["extremes"]["min"]["M"] - 1e-6 * step <= case["extremes"]["min"]["M"]
    assert case["extremes"]["max"]["M"] <= envelope["extremes"]["max"]["M"] + 1e-6 * step
