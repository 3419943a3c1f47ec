"""The piles of a wall: their places and their loads, drawn against computed."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from graphstat.analysis.checks import FORCE, LENGTH, RATIO
from graphstat.analysis.findings import Findings, Ledger
from graphstat.claims import given, result
from graphstat.geometry import Construction, Measure
from graphstat.structures.wall.analysis.across import DrawnAcross
from graphstat.structures.wall.analysis.comparison import WallComparison
from graphstat.structures.wall.analysis.pile_layout import fitted_group
from graphstat.structures.wall.construction.joints import WallJoint
from graphstat.structures.wall.construction.piles import LineOfPiles, PlacedRows, line_of_piles, rows_by_equal_areas
from graphstat.structures.wall.construction.stability import DrawnWall
from graphstat.structures.wall.model import Wall
from graphstat.structures.wall.model.piles import PileGroup
from graphstat.structures.wall.numerics.piles import pile_loads

# Lines that are carried across to the side of a nearly even diagram graze it, which magnifies rounding.
_NEARLY_EVEN = 100.0


@dataclass(frozen=True)
class LoadedPiles:
    """The piles in one case. `shear` is the horizontal force on each, and `needed` is V over the capacity."""

    wall: DrawnWall
    along: LineOfPiles
    across: LineOfPiles | None
    greatest: Measure
    least: Measure
    shear: Measure
    needed: Measure
    steps: list[str]


@dataclass(frozen=True)
class DrawnPiles:
    """`placed` is the construction of the rows, unless they were given. `steps` are its captions."""

    group: PileGroup
    placed: PlacedRows | None
    steps: list[str]
    cases: list[LoadedPiles]


def solve_piles(
    findings: Findings, wall: Wall, cases: Sequence[WallComparison], across: Mapping[str, DrawnAcross]
) -> DrawnPiles:
    assert wall.piling is not None
    board = findings.board
    ledger = findings.ledger("wall", "piles")
    design = next(each for each in cases if each.drawn.case.name == wall.piling.case)
    group = computed = fitted_group(findings.problem, wall, design.drawn.case, design.drawn.loads)

    earlier_steps = len(board.captions)
    placed = None
    looseness = 1.0
    if not wall.piling.rows and design.drawn.bearing:
        placed = rows_by_equal_areas(board, design.drawn.bearing, len(computed.xs))
        group = replace(computed, xs=placed.xs)
        looseness = _NEARLY_EVEN if placed.is_nearly_even else 1.0
        scale = looseness * wall.size * design.force_scale / design.whole.downward
        for k, (drawn, summed) in enumerate(zip(group.xs, computed.xs, strict=True), start=1):
            ledger.compare(("x", str(k)), f"Row {k}, x", LENGTH, scale, drawn=drawn, summed=summed, report=False)
    steps = board.captions[earlier_steps:]
    ledger.put("count", group.count)
    ledger.put("x", list(computed.xs))
    ledger.put("z", list(computed.zs))

    loaded = []
    for case in cases:
        name = case.drawn.case.name
        if case.drawn.base.point is None:
            findings.warnings.append(f"Case {name}: nothing presses on the piles, so their loads are not found.")
            continue
        piles = _loaded(board, group, case.drawn, across.get(name))
        own = findings.ledger("wall", "cases", name, "piles", topic=ledger.topic)
        _compare(own, piles, computed, case, across.get(name), looseness=looseness)
        _warn(findings, piles, group)
        loaded.append(piles)
    return DrawnPiles(group, placed, steps, loaded)


def _loaded(board: Construction, group: PileGroup, drawn: DrawnWall, turned: DrawnAcross | None) -> LoadedPiles:
    """The loads on the rows and, if the case acts across the bridge too, on the piles of a row."""

    def line(places: Sequence[float], base: WallJoint) -> LineOfPiles:
        assert base.e is not None
        return line_of_piles(board, places, mean, resultant=base.e + base.middle)

    earlier_steps = len(board.captions)
    mean = drawn.base.V / group.count
    along = line(group.xs, drawn.base)
    steps = board.captions[earlier_steps:]
    least, greatest = _outer_loads(along)
    push = board.size(drawn.base.H)
    across = None
    if turned:
        across = line(group.zs, turned.drawn.base)
        board.step(
            "For a corner pile, add the loads from the two directions and take off the mean, which both include."
        )
        steps.append(board.captions[-1])
        least_across, greatest_across = _outer_loads(across)
        least = least + least_across - mean
        greatest = greatest + greatest_across - mean
        push = board.measure(board.origin, board.plot(drawn.base.H, turned.drawn.base.H))
    needed = drawn.base.V / group.piling.capacity
    return LoadedPiles(drawn, along, across, greatest, least, push / group.count, needed, steps)


def _outer_loads(line: LineOfPiles) -> list[Measure]:
    """The less, and the greater."""
    return sorted((line.loads[0], line.loads[-1]), key=float)


def _compare(
    ledger: Ledger,
    drawn: LoadedPiles,
    group: PileGroup,
    case: WallComparison,
    turned: DrawnAcross | None,
    *,
    looseness: float,
) -> None:
    body = case.whole
    z = turned.computed.eccentricity(0.0) if turned else 0.0
    middle = case.drawn.base.middle
    loads = pile_loads(group, body.downward, x=middle + body.eccentricity(middle), z=z)
    push = math.hypot(body.rightward, turned.computed.rightward if turned else 0.0)
    spread = case.wall.size / (group.xs[-1] - group.xs[0])
    scale = looseness * (float(np.abs(loads).max()) + case.force_scale / group.count) * max(spread, 1.0)
    is_shown = case.drawn.case.drawn
    for name, label, measure, summed in (
        ("mean", "Mean load on a pile", drawn.along.mean, loads.mean()),
        ("greatest", "Greatest load on a pile", drawn.greatest, loads.max()),
        ("least", "Least load on a pile", drawn.least, loads.min()),
        ("shear", "Horizontal force on a pile", drawn.shear, push / group.count),
    ):
        ledger.compare(
            name, label, FORCE, scale, drawn=measure, summed=summed, headline=is_shown and name == "greatest"
        )
    needed = body.downward / group.piling.capacity
    ledger.compare(
        "needed", "Piles needed", RATIO, case.force_scale / group.piling.capacity, drawn=drawn.needed, summed=needed
    )

    by_row = np.array([load.value for load in drawn.along.loads])
    ledger.compare_all("rows", "Loads, row by row", FORCE, scale, by_row, loads.mean(axis=1))
    if drawn.across:
        in_a_row = np.array([load.value for load in drawn.across.loads])
        ledger.compare_all("in_a_row", "Loads along a row", FORCE, scale, in_a_row, loads.mean(axis=0))
    ledger.put("loads", loads.tolist())


def _warn(findings: Findings, piles: LoadedPiles, group: PileGroup) -> None:
    unit = findings.problem.units.force
    capacity = group.piling.capacity
    subject = f"Case {piles.wall.case.name}"
    if piles.greatest.value > capacity * (1 + 1e-9):
        load = result(piles.greatest, unit)
        findings.warnings.append(f"{subject}: a pile carries {load}, which is over its capacity of {given(capacity)}.")
    if piles.least.value < -1e-9 * capacity:
        findings.warnings.append(f"{subject}: a pile is pulled up with {result(piles.least, unit, signed=False)}.")
