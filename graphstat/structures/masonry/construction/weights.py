"""The loads of a ring, laid off voussoir by voussoir, with their trial funicular."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from graphstat.constructions.force_polygon import Force, ForcePolygon, force, force_polygon
from graphstat.constructions.funicular import Funicular, funicular
from graphstat.geometry import Construction, Measure
from graphstat.geometry.construction import Index, Indexed, count_of
from graphstat.structures.masonry.construction.joints import Bed, draw_beds
from graphstat.structures.masonry.model.loads import VoussoirLoads
from graphstat.structures.masonry.model.voussoirs import Indices, RingJoints


@dataclass(frozen=True)
class RingLoading:
    """Loads in order from A, with a trial funicular.

    `loads_before` counts the loads to the left of each joint, and so numbers the string that passes it.
    """

    polygon: ForcePolygon
    loads_before: Indexed[Index]
    trial: Funicular

    def string_at(self, joint: Index) -> Index:
        """The number of the string that passes a joint."""
        return self.board.pick(self.loads_before, joint)

    @cached_property
    def strings(self) -> list[int]:
        """The number of the string at each joint, as the board now stands."""
        return [count_of(each) for each in self.loads_before]

    @property
    def board(self) -> Construction:
        return self.trial.board


@dataclass(frozen=True)
class WeighedRing:
    """A ring on the board: its joints, and its dead load laid off.

    Each of `forces` acts on the voussoir that `bearers` gives. `steps` are the captions so far.
    """

    beds: Sequence[Bed]
    forces: Sequence[Force]
    bearers: Indices
    loading: RingLoading
    steps: list[str]

    @property
    def count(self) -> int:
        """The number of voussoirs."""
        return len(self.beds) - 1


def weigh_ring(board: Construction, joints: RingJoints, dead: VoussoirLoads) -> WeighedRing:
    """The ring as built, whose joints and weights are given."""
    earlier = len(board.captions)
    beds = draw_beds(board, joints)
    forces = draw_forces(board, dead)
    board.step("Lay off the weights end to end from A: each voussoir, with whatever bears on it.")
    loading = lay_off_loads(board, forces, dead.bearers, count=len(joints) - 1, figure="forces")
    return WeighedRing(beds, forces, dead.bearers, loading, board.captions[earlier:])


def weigh_thinned_ring(board: Construction, joints: RingJoints, dead: VoussoirLoads, thickness: str) -> WeighedRing:
    """A ring of another `thickness`, which is written with its unit."""
    earlier = len(board.captions)
    board.step(
        f"A search by linear program finds the least thickness, {thickness}. "
        "Draw that ring about the same centre line, and lay off its own weights."
    )
    beds = draw_beds(board, joints)
    forces = draw_forces(board, dead)
    loading = lay_off_loads(board, forces, dead.bearers, count=len(joints) - 1, figure="thinnest")
    return WeighedRing(beds, forces, dead.bearers, loading, board.captions[earlier:])


def total_weight(loading: RingLoading) -> Measure:
    """The height of the load line."""
    board = loading.board
    top, bottom = loading.polygon.vertices[0], loading.polygon.vertices[-1]
    return board.measure(bottom, top, board.line(top, 0.0, 1.0))


def draw_forces(board: Construction, loads: VoussoirLoads) -> list[Force]:
    """Each load on its line of action."""
    rows = zip(loads.points.tolist(), loads.forces.tolist(), strict=True)
    return [force(board, point, fx, fy, couple=couple) for point, (fx, fy, couple) in rows]


def lay_off_loads(
    board: Construction,
    forces: Sequence[Force],
    bearers: Indices,
    *,
    count: int,
    figure: str,
) -> RingLoading:
    """Take the forces on `count` voussoirs in turn, and on each voussoir from left to right."""
    places = np.array([each.point.x for each in forces])
    order = np.lexsort((places, bearers))
    in_order = [forces[k] for k in order.tolist()]
    strings = np.searchsorted(bearers[order], np.arange(count + 1)).tolist()
    return hang_trial(board, in_order, strings, figure)


def hang_trial(board: Construction, forces: Sequence[Force], strings: Sequence[int], figure: str) -> RingLoading:
    """The force polygon of forces that are in order, and a trial funicular."""
    polygon = force_polygon(board, forces, figure=figure)
    board.step("Choose any trial pole, and draw its funicular: each string parallel to its ray.")
    trial = funicular(board, polygon, _trial_pole(polygon))
    return RingLoading(polygon, strings, trial)


def _trial_pole(polygon: ForcePolygon) -> tuple[float, float]:
    """Beside the middle of a straight load line; any other polygon needs a search."""
    way = polygon.forces[0].line_of_action
    lines = (each.line_of_action for each in polygon.forces)
    if any(abs(line.dx * way.dy - line.dy * way.dx) > 1e-9 for line in lines):  # each has unit length
        return polygon.poles()[0]
    end = polygon.vertices[-1]
    distance = 0.6 * polygon.size
    return end.x / 2 - distance * way.dy, end.y / 2 + distance * way.dx
