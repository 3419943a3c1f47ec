"""The loads of a beam on the board: resolved across and along it, and cut into strips."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from graphstat.claims import result
from graphstat.constructions.force_polygon import Force, force
from graphstat.geometry import Construction, Point
from graphstat.model.loads import Case, LineLoad
from graphstat.structures.beam.construction.base_line import BaseLine
from graphstat.structures.beam.construction.lengthwise import LoadsAlong, Push
from graphstat.structures.beam.construction.load_line import LoadLine, Trapezium, VerticalLoad, strip
from graphstat.structures.beam.model import Beam
from graphstat.structures.beam.model.loads import loads_across, loads_along

_STRIPS_IN_BEAM = 10  # a load on the whole beam gets at least so many strips
_STRIPS_IN_SPAN = 4
_MANY_SPANS = 4  # from so many on, a span gets three strips


@dataclass(frozen=True)
class LaidOutLoads:
    """The loads of one case: their vertical parts on the load line, and their parts `along` the beam."""

    load_line: LoadLine
    along: LoadsAlong


def mark_beam(board: Construction, beam: Beam) -> BaseLine:
    """The axis, with a point wherever the beam changes."""
    base = BaseLine(board)
    for x in beam.seats:
        base.mark(x, "support")
    for x in beam.hinges:
        base.mark(x, "hinge")
    for x in beam.knots:
        base.mark(x, "axis")
    return base


def lay_out(board: Construction, beam: Beam, case: Case, force_unit: str, *, alone: bool = False) -> LaidOutLoads:
    """Mark the beam and its loads, and lay off the load line. A case that is part of a greater is taken `alone`."""
    board.step(_opening(case, alone=alone))
    base = mark_beam(board, beam)
    loads, pushes = _single_loads(base, case)
    for trapezium in _distributed_loads(base, beam, case):
        loads += _strips(trapezium, beam)
    along = LoadsAlong(pushes, [given_trapezium(base, load) for load in loads_along(case)])

    if len(loads) == 1:
        board.step("Lay off the load on the load line.")
    elif loads:
        sizes = [load.force.size.value for load in loads]
        total = result(sum(sizes), force_unit, beside=max(map(abs, sizes)))
        board.step(f"Lay off the loads in order on the load line: {total} in all.")
    return LaidOutLoads(LoadLine(base, loads, case.name), along)


def _opening(case: Case, *, alone: bool) -> str:
    if not case.loaded:
        return "Draw the unloaded beam."
    sentences = [f"Take the {case.words} alone." if alone else "Draw the beam and its loads."]
    if loads_across(case):
        sentences.append("Each strip of a distributed load acts at its centroid.")
    if not case.is_vertical:
        sentences.append("Only the vertical part of an inclined load bends the beam.")
    return " ".join(sentences)


class ResolvedForce(NamedTuple):
    """The `downward` part of a force, with its couple, and the part `along` the beam."""

    downward: Force
    along: Push


def resolve(base: BaseLine, given: Force) -> ResolvedForce:
    tip = base.board.lay_off(given.point, given.line_of_action)
    downward = given.size * base.drop(given.point, tip)
    along = given.size * base.run(given.point, tip)
    return ResolvedForce(
        downward=Force(base.vertical(given.point), downward, given.couple),
        along=Push(given.point, along),
    )


def _single_loads(base: BaseLine, case: Case) -> tuple[list[VerticalLoad], list[Push]]:
    loads = []
    pushes = []
    for load in case.loads:
        drawn = force(base.board, (load.x, 0.0), load.fx, load.fy, couple=load.m)
        base.points.setdefault(load.x, drawn.point)
        if load.fx or load.fy > 0:
            drawn, push = resolve(base, drawn)
            if load.fx:
                pushes.append(push)
        loads.append(VerticalLoad(drawn, load.x, load.x, name=load.name))
    return loads, pushes


def given_trapezium(base: BaseLine, load: LineLoad) -> Trapezium:
    return Trapezium(
        base,
        start=base.mark(load.start, "load"),
        end=base.mark(load.end, "load"),
        first=base.board.number(load.first, role="load"),
        last=base.board.number(load.last, role="load"),
    )


def _distributed_loads(base: BaseLine, beam: Beam, case: Case) -> Iterator[Trapezium]:
    """All the distributed loads added together, and cut at each support, hinge and single load."""
    across = loads_across(case)
    given = [given_trapezium(base, load) for load in across]
    ends = sorted({x for load in across for x in (load.start, load.end)})
    cuts = sorted({*beam.seats, *beam.hinges, *ends, *(load.x for load in case.loads)})
    for left, right in pairwise(ends):
        acting = [each for each in given if each.start.x <= left and right <= each.end.x]
        if not acting:
            continue
        start = base.points[left]
        end = base.points[right]
        first = base.board.total([each.intensity(start) for each in acting])
        last = base.board.total([each.intensity(end) for each in acting])
        together = Trapezium(base, start, end, first, last)
        for near, far in pairwise(base.points[x] for x in cuts if left <= x <= right):
            yield together.between(near, far)


def _strips(load: Trapezium, beam: Beam) -> Iterator[VerticalLoad]:
    """Equal strips, on either side of the point where the load changes its sign."""
    base = load.base
    first = load.first.value
    last = load.last.value
    if not first and not last:
        return
    ends = [load.start, load.end]
    if first * last < 0 and 1e-6 < first / (first - last) < 1 - 1e-6:
        share = load.first / (load.first - load.last)
        ends.insert(1, base.board.divide(load.start, load.end, share))

    if len(beam.spans) < _MANY_SPANS:
        widest = min(beam.length / _STRIPS_IN_BEAM, beam.reach / _STRIPS_IN_SPAN)
    else:
        widest = beam.reach / 3
    for near, far in pairwise(ends):
        for start, end in pairwise(strip_ends(base, near, far, widest)):
            yield strip(base, start, end, load.between(start, end).so_far)


def strip_ends(base: BaseLine, start: Point, end: Point, widest: float) -> list[Point]:
    """The ends of equal strips between two points. They may be a little wider, to save one."""
    count = math.ceil((end.x - start.x) / widest - 0.3)
    return base.divided(start, end, max(1, count))
