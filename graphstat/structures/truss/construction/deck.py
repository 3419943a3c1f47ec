"""Distributed loads, carried to the joints of a deck by the lever.

Each panel of the deck is a simple beam between two joints. The load on it is gathered into its resultant, and each
joint takes the share that the arm to the other joint gives it.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from graphstat.constructions.force_polygon import Force
from graphstat.geometry import Line, Measure, Point
from graphstat.structures.truss.construction.form import FormDiagram, Loads
from graphstat.structures.truss.model.cases import DeckLoad

LEVER = (
    "Each panel of the deck is a simple beam between two joints. Find the resultant of the load on it, and share that"
    " by the lever: each joint takes the resultant times the far arm, over the length of the panel."
)
_CANCELLED = 1e-13  # of the loads that meet at a joint


class PanelShares(NamedTuple):
    """A `resultant` on the panel between two joints, and the part of it that each of them takes."""

    left: int
    right: int
    resultant: Force
    to_left: Measure
    to_right: Measure


@dataclass(frozen=True)
class DeckShares:
    """How the deck's loads reach the joints. `loads` has the whole load at each joint, with any of its own."""

    panels: Sequence[PanelShares]
    loads: Loads


def carry_to_joints(form: FormDiagram, distributed: Sequence[DeckLoad], own: Loads, figure: str) -> DeckShares:
    """`own` are the loads that stand at the joints already."""
    board = form.board
    board.step(LEVER)
    panels = [
        _by_the_lever(form, left, right, resultant)
        for load in distributed
        for left, right in pairwise(form.truss.deck)
        for resultant in _resultants(form, load, left, right)
    ]

    board.step("Add up what each joint takes from the panels on either side. The truss itself is loaded only there.")
    at_joints = {joint: [load] for joint, load in own.items()}
    for panel in panels:
        line = panel.resultant.line_of_action
        at_joints.setdefault(panel.left, []).append(Force(line, panel.to_left))
        at_joints.setdefault(panel.right, []).append(Force(line, panel.to_right))
    loads = {}
    for joint, forces in at_joints.items():
        if load := _added(form, joint, forces, figure):
            loads[joint] = load
    return DeckShares(panels, loads)


def _resultants(form: FormDiagram, load: DeckLoad, left: int, right: int) -> Iterator[Force]:
    """An even load has one, at its middle. Any other is two triangles, each with its own at a third point."""
    board = form.board
    first, last = form.joints[left], form.joints[right]
    start_x = max(load.start, first.x)
    end_x = min(load.end, last.x)
    if end_x <= start_x:
        return
    start, end = (board.divide(first, last, (x - first.x) / (last.x - first.x)) for x in (start_x, end_x))
    length = board.measure(start, end, None if load.per_length else board.across)

    if load.first == load.last:
        parts = [(1 / 2, load.first)]
    else:
        parts = [(1 / 3, load.intensity(start_x) / 2), (2 / 3, load.intensity(end_x) / 2)]
    for share, mean_intensity in parts:
        if mean_intensity:
            centroid = board.divide(start, end, share, role="centroid")
            yield Force(_line_of_action(form, load, centroid, first, last), length * mean_intensity)


def _line_of_action(form: FormDiagram, load: DeckLoad, through: Point, first: Point, last: Point) -> Line:
    length = math.dist(first, last)
    square_to_panel = (last.y - first.y) / length, (first.x - last.x) / length
    return form.board.line(through, *(load.way or square_to_panel), role="line-of-action")


def _by_the_lever(form: FormDiagram, left: int, right: int, resultant: Force) -> PanelShares:
    board = form.board
    first, last = form.joints[left], form.joints[right]
    panel = board.measure(first, last)
    left_arm = board.measure(first, resultant.point, role="lever")
    right_arm = board.measure(resultant.point, last, role="lever")
    return PanelShares(
        left,
        right,
        resultant,
        to_left=resultant.size * right_arm / panel,
        to_right=resultant.size * left_arm / panel,
    )


def _added(form: FormDiagram, joint: int, forces: Sequence[Force], figure: str) -> Force | None:
    """The resultant of the forces at a joint, from their polygon. There is none if they cancel."""
    board = form.board
    start = end = board.point(0.0, 0.0, figure=figure)
    for force in forces:
        end = board.lay_off(end, force.line_of_action, force.size)
    size = board.measure(start, end, role="load")
    if size.value <= _CANCELLED * sum(abs(force.size.value) for force in forces):
        return None
    # The slopes of a symmetrical roof cancel but for rounding, which must not tilt the load.
    ux, uy = (0.0 if abs(part) <= _CANCELLED * size.value else part / size.value for part in end)
    return Force(board.line(form.joints[joint], ux, uy, role="line-of-action"), size)
