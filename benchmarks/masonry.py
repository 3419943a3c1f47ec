"""The whole report of a ring of 360 voussoirs, in solves of its linear program."""

import statistics
import time
from collections.abc import Callable
from functools import partial
from typing import Any

import graphstat
from graphstat.structures.masonry.model import MasonryArch
from graphstat.structures.masonry.model.loads import VoussoirLoads
from graphstat.structures.masonry.numerics.limits import LinearProgram
from graphstat.structures.masonry.numerics.weights import DeadLoads

ROUNDS, TARGET = 25, 100
RING = {"span": 10, "rise": 5, "thickness": 0.75, "voussoirs": 360, "unit_weight": 22}
LIVE = [{"case": "live", "force": 10, "at": 3}]
BRIDGE = RING | {"rise": 3, "fill": {"level": 4, "unit_weight": 18, "spread": 26.6}}
PROBLEMS: dict[str, dict[str, Any]] = {
    "semicircle, live load": {"masonry": RING, "load": LIVE},
    "filled bridge, live load": {"masonry": BRIDGE, "load": LIVE},
    "the same with friction and strength": {"masonry": BRIDGE | {"friction": 0.6, "strength": 5000}, "load": LIVE},
    "filled bridge, moving axle": {"masonry": BRIDGE, "moving": [{"name": "axle", "axles": [100]}]},
    "the same with a dead load on one side": {
        "masonry": BRIDGE,
        "load": [{"force": 20, "at": 3}],
        "moving": [{"name": "axle", "axles": [100]}],
    },
}


def seconds(work: Callable[[], object]) -> float:
    start = time.process_time()
    work()
    return time.process_time() - start


def one_solve(arch: MasonryArch, dead: VoussoirLoads) -> None:
    """The least thrust, from a cold start."""
    LinearProgram(arch.joints, arch.material, dead).thrust(-1)


def whole_report(keys: dict[str, Any]) -> None:
    solution = graphstat.solve(graphstat.build(**keys))
    assert solution.ok and solution.report()["masonry"]["stands"]


def main() -> None:
    for name, keys in PROBLEMS.items():
        problem = graphstat.build(**keys)
        arch = problem.structure.arch
        assert isinstance(arch, MasonryArch)
        solve = partial(one_solve, arch, DeadLoads(arch, problem.cases[0]).on(arch.ring))
        whole_report(keys)
        rounds = [(min(seconds(solve) for _ in range(3)), seconds(partial(whole_report, keys))) for _ in range(ROUNDS)]
        one, whole = (statistics.median(column) for column in zip(*rounds, strict=True))
        print(f"{name}: one solve {1e3 * one:.2f} ms, the report {1e3 * whole:.0f} ms, {whole / one:.0f} solves")
    print(f"the target is {TARGET} solves")


if __name__ == "__main__":
    main()
