"""A building frame against anaStruct and PyNite, and how time and memory grow with the number of members.

Each program ends with the reactions and the forces at the ends of every member. The other two start from lists of
joints and members. graphstat is timed for its numerical route, from its model of the frame; for `solve`, which adds
the construction and the checks; and with `build` too, which reads and validates the problem. Times are the best of
several, taken in turn.
"""

import os

# As the command does. Otherwise numpy's waiting threads would count in every program's time.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import sys
import tracemalloc
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from anastruct import SystemElements
from Pynite import FEModel3D
from timing import best

import graphstat
from graphstat.structures.frame.model import Frame
from graphstat.structures.frame.model.loads import FrameCase
from graphstat.structures.frame.numerics import FrameEquations

Keys = dict[str, Any]

BAY, STOREY = 6.0, 3.5
EI, EA = 5e4, 2e6
FLOOR_LOAD, WIND = 20.0, 10.0
FASTER, SLOWER, GROWTH = 5.0, 10.0, 15.0
# The bays and storeys that give about 200 and about 2,000 members.
SIZES = {"tower": ((3, 28), (3, 285)), "square": ((10, 9), (31, 31))}


def building(bays: int, storeys: int, *, stretching: bool = True) -> Keys:
    """Its feet are fixed. There is a load on every beam, and wind at every floor."""
    lines = range(bays + 1)
    floors = range(1, storeys + 1)
    joints = {f"J{line}_{floor}": [BAY * line, STOREY * floor] for floor in (0, *floors) for line in lines}
    columns = [f"J{line}_{floor - 1}-J{line}_{floor}" for floor in floors for line in lines]
    beams = [f"J{line}_{floor}-J{line + 1}_{floor}" for floor in floors for line in lines[:-1]]
    supports = {f"J{line}_0": "fixed" for line in lines}
    frame = {"joints": joints, "members": columns + beams, "supports": supports, "EI": EI}
    if stretching:
        frame["EA"] = EA
    loads = [{"on": beams, "distributed": FLOOR_LOAD}, {"at": [f"J0_{floor}" for floor in floors], "fx": WIND}]
    return {"frame": frame, "load": loads}


def by_anastruct(keys: Keys) -> list[float]:
    """Like the other routes, it returns the couples at the feet."""
    frame = keys["frame"]
    floor_load, wind = keys["load"]
    system = SystemElements(EI=EI, EA=EA)
    elements = {}
    nodes = {}
    for member in frame["members"]:
        start, end = member.split("-")
        elements[member] = system.add_element([frame["joints"][start], frame["joints"][end]])
        element = system.element_map[elements[member]]
        nodes |= {start: element.node_id1, end: element.node_id2}
    system.add_support_fixed([nodes[foot] for foot in frame["supports"]])
    for beam in floor_load["on"]:
        system.q_load(-FLOOR_LOAD, elements[beam], direction="y")
    for joint in wind["at"]:
        system.point_load(nodes[joint], Fx=WIND)
    system.solve()
    return [system.reaction_forces[nodes[foot]].Tz for foot in frame["supports"]]


def by_pynite(keys: Keys) -> list[float]:
    frame = keys["frame"]
    floor_load, wind = keys["load"]
    model = FEModel3D()
    model.add_material("unit", E=1, G=1, nu=0.3, rho=0)
    model.add_section("all", A=EA, Iy=EI, Iz=EI, J=EI)
    for name, (x, y) in frame["joints"].items():
        model.add_node(name, x, y, 0)
        is_foot = name in frame["supports"]
        model.def_support(name, is_foot, is_foot, True, True, True, is_foot)
    for member in frame["members"]:
        model.add_member(member, *member.split("-"), "unit", "all")
    for beam in floor_load["on"]:
        model.add_member_dist_load(beam, "FY", -FLOOR_LOAD, -FLOOR_LOAD)
    for joint in wind["at"]:
        model.add_node_load(joint, "FX", WIND)
    model.analyze_linear(check_stability=False)
    for member in model.members.values():
        member.f()
    return [model.nodes[foot].RxnMZ["Combo 1"] for foot in frame["supports"]]


def afresh(problem: graphstat.Problem) -> Frame:
    """Its frame, with nothing remembered from the last run."""
    assert isinstance(problem.structure, Frame)
    return replace(problem.structure)


def numerical(problem: graphstat.Problem) -> list[float]:
    [case] = problem.cases
    assert isinstance(case, FrameCase)
    return [couple for _, _, couple in FrameEquations(afresh(problem)).solve(case).reactions.values()]


def checked(problem: graphstat.Problem) -> None:
    assert graphstat.solve(replace(problem, structure=afresh(problem))).ok


def whole(keys: Keys) -> list[float]:
    solution = graphstat.solve(graphstat.build(**keys))
    assert solution.ok
    return [reaction["m"] for reaction in solution.results["cases"]["dead"]["reactions"].values()]


def peak_memory(run: Callable[[], object]) -> int:
    tracemalloc.start()
    run()
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return peak


def against_the_others() -> bool:
    keys = building(3, 5)
    problem = graphstat.build(**keys)
    peers = {"anaStruct": partial(by_anastruct, keys), "PyNite": partial(by_pynite, keys)}
    ours = {
        "numerical route": partial(numerical, problem),
        "numerical route, with no stretch": partial(numerical, graphstat.build(**building(3, 5, stretching=False))),
        "solve": partial(checked, problem),
        "build and solve": partial(whole, keys),
    }
    runs = peers | ours
    times = dict(zip(runs, best(20, *runs.values()), strict=True))
    faster_peer = min(times[name] for name in peers)

    met = True
    couples = whole(keys)
    for name, run in peers.items():
        apart = max(abs(one - other) for one, other in zip(couples, run(), strict=True)) / max(map(abs, couples))
        print(f"35 members, {name}: {1000 * times[name]:.1f} ms; the couples at the feet differ by {apart:.0e}")
        met &= apart < 1e-6
    for name in ours:
        print(f"35 members, {name}: {1000 * times[name]:.1f} ms, {faster_peer / times[name]:.2f} × as fast")
    return met and FASTER * times["numerical route"] <= faster_peer and times["solve"] <= SLOWER * faster_peer


def grows_slowly(name: str, small: Callable[[], object], large: Callable[[], object]) -> bool:
    # Ten small ones last as long as the large one, so that neither is likelier to find the machine quiet.
    ten, many = best(3, lambda: [small() for _ in range(10)], large)
    few = ten / 10
    little, much = peak_memory(small), peak_memory(large)
    print(
        f"{name}: {1000 * few:.0f} to {1000 * many:.0f} ms, {many / few:.1f} × the time; "
        f"{little / 1e6:.1f} to {much / 1e6:.1f} MB, {much / little:.1f} × the memory"
    )
    return many <= GROWTH * few and much <= GROWTH * little


def main() -> int:
    met = against_the_others()
    for shape, sizes in SIZES.items():
        for stretching in (True, False):
            small, large = (building(*size, stretching=stretching) for size in sizes)
            counts = " to ".join(f"{len(keys['frame']['members']):,}" for keys in (small, large))
            name = f"{shape} {'with' if stretching else 'without'} EA, {counts} members"
            problems = (graphstat.build(**keys) for keys in (small, large))
            met &= grows_slowly(f"{name}, numerical route", *(partial(numerical, problem) for problem in problems))
            met &= grows_slowly(f"{name}, build and solve", partial(whole, small), partial(whole, large))
    targets = f"numerical route {FASTER:g} × faster; solve at most {SLOWER:g} × slower; growth at most {GROWTH:g} ×"
    print(f"targets ({targets}): {'met' if met else 'MISSED'}")
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
