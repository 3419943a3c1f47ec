"""The reciprocal figure of a Pratt girder against compas_ags, and how the time grows with the number of bars.

Each program starts from lists of joints and bars, and ends with the figure and the force in every bar. graphstat is
timed for that alone; for `solve`, which adds the test for a mechanism, the numerical route and the checks; and with
`build` too, which reads and validates the problem. Times are the best of several, taken in turn.
"""

import sys
from dataclasses import replace
from typing import Any

from compas_ags import diagrams
from compas_ags.ags import force_update_from_form, form_update_q_from_qind
from timing import best

import graphstat
from graphstat.geometry import Construction
from graphstat.structures.truss.construction.drawing import TrussDrawing
from graphstat.structures.truss.construction.form import FormDiagram
from graphstat.structures.truss.model import Truss

LOAD, FASTER, GROWTH = 10.0, 3.0, 15.0


def girder(panels: int, **more: Any) -> dict[str, Any]:
    """It has 4 × panels − 3 bars, and a load at each upper joint."""
    joints = {f"L{k}": [4.0 * k, 0.0] for k in range(panels + 1)} | {f"U{k}": [4.0 * k, 4.0] for k in range(1, panels)}
    bars = [f"L{k}-L{k + 1}" for k in range(panels)] + [f"U{k}-U{k + 1}" for k in range(1, panels - 1)]
    bars += ["L0-U1", f"U{panels - 1}-L{panels}", *(f"L{k}-U{k}" for k in range(1, panels))]
    bars += [f"U{k}-L{k + 1}" if k < panels // 2 else f"L{k}-U{k + 1}" for k in range(1, panels - 1)]
    truss = {"joints": joints, "bars": bars, "supports": {"L0": "pin", f"L{panels}": "roller"}, **more}
    return {"truss": truss, "load": [{"at": [f"U{k}" for k in range(1, panels)], "force": LOAD}]}


def by_compas(keys: dict[str, Any]) -> list[float]:
    """Loads and reactions are further edges, and the loads are the independent ones."""
    joints, bars = keys["truss"]["joints"], keys["truss"]["bars"]
    index = {name: k for k, name in enumerate(joints)}
    nodes = [[x, y, 0.0] for x, y in joints.values()]
    edges = [tuple(index[name] for name in bar.split("-")) for bar in bars]
    pin, roller = keys["truss"]["supports"]
    for name, dx, dy in [(pin, -1, 0), (pin, 0, -1), (roller, 0, -1), *((at, 0, 1) for at in keys["load"][0]["at"])]:
        edges.append((index[name], len(nodes)))
        nodes.append([joints[name][0] + dx, joints[name][1] + dy, 0.0])
    form = diagrams.FormDiagram.from_graph(diagrams.FormGraph.from_nodes_and_edges(nodes, edges))
    force = diagrams.ForceDiagram.from_formdiagram(form)
    for edge in edges[len(bars) + 3 :]:
        form.edge_force(edge, -LOAD)
    form_update_q_from_qind(form)
    force_update_from_form(force, form)
    return [form.edge_attribute(edge, "f") for edge in edges[: len(bars)]]


def afresh(problem: graphstat.Problem) -> Truss:
    """Its truss, with nothing remembered from the last run."""
    assert isinstance(problem.structure, Truss)
    return replace(problem.structure)


def checked(problem: graphstat.Problem) -> None:
    assert graphstat.solve(replace(problem, structure=afresh(problem))).ok


def figure(problem: graphstat.Problem) -> list[float]:
    truss = afresh(problem)
    drawn = TrussDrawing(FormDiagram(Construction(), truss), [], problem.units).draw(problem.cases[0])
    return [drawn.diagram.forces[k].value for k in range(len(truss.bars))]


def whole(keys: dict[str, Any]) -> list[float]:
    solution = graphstat.solve(graphstat.build(**keys))
    assert solution.ok
    return list(solution.results["cases"]["dead"]["bars"].values())


def main() -> int:
    keys = girder(6)
    problem = graphstat.build(**keys)
    apart = max(abs(ours - theirs) for ours, theirs in zip(figure(problem), by_compas(keys), strict=True))
    theirs, *ours = best(
        100, lambda: by_compas(keys), lambda: figure(problem), lambda: checked(problem), lambda: whole(keys)
    )
    print(f"21 bars, compas_ags: {1000 * theirs:.2f} ms; the forces differ by {apart:.0e} kN at most")
    for name, seconds in zip(("reciprocal figure", "solve", "build and solve"), ours, strict=True):
        print(f"21 bars, {name}: {1000 * seconds:.2f} ms, {theirs / seconds:.1f} × faster")
    met = apart < 1e-9 and theirs >= FASTER * ours[0]
    for name, more in (("build and solve", {}), ("with Williot's diagram", {"EA": 1e12})):
        small, large = girder(51, **more), girder(501, **more)
        # Ten small ones last as long as the large one, so that neither is likelier to find the machine quiet.
        ten, many = best(7, lambda keys=small: [whole(keys) for _ in range(10)], lambda keys=large: whole(keys))
        few = ten / 10
        print(f"{name}: 201 bars {1000 * few:.1f} ms, 2,001 bars {1000 * many:.0f} ms, {many / few:.1f} × the time")
        met &= many <= GROWTH * few
    print(f"targets ({FASTER:g} × faster; at most {GROWTH:g} × the time): {'met' if met else 'MISSED'}")
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
