"""The influence lines of a fixed arch of 100 straight elements, against two stiffness-method programs.

Those two give the three reactions at A for a unit load at each of the 99 inner nodes; the rest follows by statics.
"""

import time
from collections.abc import Callable
from itertools import pairwise

import numpy as np
from anastruct import SystemElements
from Pynite import FEModel3D

import graphstat
from graphstat.gc_pause import gc_paused
from graphstat.geometry import Construction
from graphstat.structures.rib.analysis.routes import Converged
from graphstat.structures.rib.construction.influence import RibInfluenceLines
from graphstat.structures.rib.construction.methods import ElasticMethods
from graphstat.structures.rib.model.divisions import divide
from graphstat.structures.rib.model.effects import load_positions, rib_effects
from graphstat.structures.rib.numerics.influence import RibUnitLoads

NODES = [[40 * t, 32 * t * (1 - t)] for t in np.linspace(0, 1, 101).tolist()]
MODULUS, INERTIA, AREA = 3e7, 0.02, 0.4


def problem() -> graphstat.Problem:
    return graphstat.build(
        arch={"points": NODES, "supports": "fixed", "section": {"I": INERTIA, "A": AREA}, "divisions": 100}
    )


def at_a(lines: dict[str, tuple[np.ndarray, np.ndarray]]) -> np.ndarray:
    return np.transpose(
        [np.interp([x for x, _ in NODES[1:-1]], *lines[f"reactions.A.{part}"]) for part in ("fx", "fy", "m")]
    )


def drawn() -> np.ndarray:
    """From the keys, through the elastic centre, to all 19 lines: H, both supports and four stations."""
    rib = problem().structure.rib
    with gc_paused():
        divisions = divide(rib, 100)
        methods = ElasticMethods(Construction(), rib, divisions)
        influence = RibInfluenceLines(methods, load_positions(rib, divisions.centres))
        return at_a({name: influence.line(effect) for name, effect in influence.effects.items()})


def converged() -> np.ndarray:
    """The same 19 lines by the numerical route, as the report gives them."""
    rib = problem().structure.rib
    loads = RibUnitLoads(Converged(rib).flexibility(), load_positions(rib, rib.axis.joints))
    return at_a({name: loads.line(effect) for name, effect in rib_effects(rib).items()})


def solved() -> np.ndarray:
    """The whole of `solve`: both of those, the summed lines, the reaction locus and every check."""
    lines = graphstat.solve(problem()).results["influence"]["reactions"]["A"]
    return at_a({f"reactions.A.{part}": (line["x"], line["y"]) for part, line in lines.items()})


def by_anastruct() -> np.ndarray:
    """One model, solved once for each load: it has no way to solve for several."""
    system, rows = SystemElements(EA=MODULUS * AREA, EI=MODULUS * INERTIA), []
    for ends in pairwise(NODES):
        system.add_element(list(ends))
    system.add_support_fixed([1, len(NODES)])
    for node in range(2, len(NODES)):
        system.remove_loads()
        system.point_load(node, Fy=-1)
        system.solve()
        reaction = system.reaction_forces[1]
        rows.append([reaction.Fx, -reaction.Fy, reaction.Tz])
    return np.array(rows)


def by_pynite() -> np.ndarray:
    """One model with 99 load combinations, and one call of its linear analysis with the checks off."""
    model, last = FEModel3D(), len(NODES) - 1
    model.add_material("concrete", MODULUS, 1e7, 0.2, 0)
    model.add_section("rib", AREA, INERTIA, INERTIA, 1)
    for k, (x, y) in enumerate(NODES):
        model.add_node(str(k), x, y, 0)
        model.def_support(str(k), k in (0, last), k in (0, last), True, True, True, k in (0, last))
    for k in range(last):
        model.add_member(str(k), str(k), str(k + 1), "concrete", "rib")
    cases = [str(k) for k in range(1, last)]
    for case in cases:
        model.add_node_load(case, "FY", -1, case)
        model.add_load_combo(case, {case: 1})
    model.analyze_linear(check_stability=False)
    at_a = model.nodes["0"]
    return np.array([[at_a.RxnFX[case], at_a.RxnFY[case], at_a.RxnMZ[case]] for case in cases])


def timed(count: int, run: Callable[[], np.ndarray]) -> tuple[float, np.ndarray]:
    """The best time, since a busy machine can only add to it."""
    times = []
    for _ in range(count):
        start = time.perf_counter()
        result = run()
        times.append(time.perf_counter() - start)
    return min(times), result


def main() -> None:
    others = {"anaStruct": timed(3, by_anastruct), "PyNite": timed(3, by_pynite)}
    for name, (seconds, _) in others.items():
        print(f"influence lines, {name}: {seconds:.2f} s")
    fastest = min(seconds for seconds, _ in others.values())
    for run in (drawn, converged, solved):
        seconds, values = timed(21, run)
        apart = max((np.abs(values - theirs) / np.abs(theirs).max(axis=0)).max() for _, theirs in others.values())
        print(
            f"influence lines, {run.__name__}: {1000 * seconds:.1f} ms, "
            f"{fastest / seconds:.0f} × faster, within {apart:.0e}"
        )


if __name__ == "__main__":
    main()
