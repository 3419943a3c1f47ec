"""What can be dragged on a masonry arch: one load, and the three points of the line of pressure."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from graphstat.geometry import Measure
from graphstat.lessons.chain import grid
from graphstat.lessons.drawing import DraggedLoad
from graphstat.lessons.scene import Dial, Handle, Panel, Part
from graphstat.model.loads import PointLoad
from graphstat.model.problem import Units
from graphstat.structures.masonry.board.outline import given_points
from graphstat.structures.masonry.construction.joints import Passing
from graphstat.structures.masonry.construction.pressure import RingPressure
from graphstat.structures.masonry.model import MasonryArch
from graphstat.structures.masonry.model.loads import road
from graphstat.structures.masonry.model.voussoirs import RingJoints

_ORDER = "The three points must keep their order, and each must have a joint of its own."
_SHARES = np.linspace(-0.5, 0.5, 13).tolist()  # the faces and the thirds are among them


@dataclass(frozen=True)
class LoadOnRing:
    """The load P, and the number of the voussoir that bears it."""

    load: DraggedLoad
    bearer: Measure


def add_load(space: Panel, arch: MasonryArch, units: Units, like: PointLoad | None, dead_load: float) -> LoadOnRing:
    """A load of no size, at the place of `like` or else at a quarter of the span."""
    board = space.scene.board
    edges = arch.ring.edges
    places, _ = grid(edges[0], edges[-1])
    # It never stops right over a joint, so that one voussoir bears it.
    from_joint = np.abs(places[:, None] - edges).min(axis=1)
    places = places[from_joint > 1e-6 * arch.joints.size]
    wanted = like.x if like else 0.75 * edges[0] + 0.25 * edges[-1]
    start = int(np.argmin(np.abs(places - wanted)))
    dial = Dial(board.dial(start), step=1, least=0, most=len(places) - 1)
    stops = board.row(given_points(board, np.column_stack([places, road(arch, places)])))
    bearers = board.numbers((np.searchsorted(edges, places) - 1).tolist())

    typical = max(dead_load / 6, math.hypot(like.fx, like.fy) if like else 0.0)
    load = DraggedLoad.at(board, board.pick(stops, dial.number), PointLoad(0.0, 0.0), "P", typical)
    load.draw(space, units.force)
    x, _ = board.coordinates(load.force.point)
    says: list[Part] = ["x = ", x + arch.origin.x, f" {units.length}"]
    space.handle(Handle("track", "Place of P", load.grip(1.2), (dial, None), says, stops))
    return LoadOnRing(load, board.pick(bearers, dial.number))


class _JointStop(NamedTuple):
    """A place where a point may stand: on a joint, a `share` of its depth outside its middle."""

    joint: int
    share: float


def add_points(space: Panel, arch: MasonryArch, units: Units, start: RingPressure) -> list[Passing]:
    """Three points that can each stand on any joint. They begin on the line `start`."""
    scene = space.scene
    board = scene.board
    joints = arch.joints
    starts = _starting_stops(joints, start)
    stops = _all_stops(len(joints), starts)
    on_joints = [joints.middles[k] + share * joints.depths[k] * joints.outward[k] for k, share in stops]
    places = board.row(given_points(board, on_joints))
    joint_numbers = board.numbers([stop.joint for stop in stops])

    points = []
    chosen_joints = []
    for count, first_stop in enumerate(starts, start=1):
        dial = Dial(board.dial(stops.index(first_stop)), step=1, least=0, most=len(stops) - 1)
        point = board.pick(places, dial.number)
        x, y = board.coordinates(point)
        x = board.tidy(x + arch.origin.x, joints.size)
        y = board.tidy(y + arch.origin.y, joints.size)
        says: list[Part] = ["(", x, ", ", y, f") {units.length}"]
        space.dot(point, "hinge", 0.9)
        space.handle(Handle("track", f"Point {count}", point, (dial, dial), says, places))
        points.append(point)
        chosen_joints.append(board.pick(joint_numbers, dial.number))
    for before, after in pairwise(chosen_joints):
        scene.need(after - before, _ORDER)
    return [Passing(joint, point) for joint, point in zip(chosen_joints, points, strict=True)]


def _starting_stops(joints: RingJoints, line: RingPressure) -> list[_JointStop]:
    """The line's own three points or, if it has fewer, where it cuts the springings and the crown."""
    chosen = sorted({each.joint for each in line.loci.points})
    if len(chosen) < 3:
        chosen = [0, joints.crown, len(joints) - 1]
    return [_JointStop(k, float(line.thrusts[k].e or 0.0) / joints.depths[k]) for k in chosen]


def _all_stops(count: int, starts: Sequence[_JointStop]) -> list[_JointStop]:
    """Even stops across each of `count` joints. A starting stop takes the place of any close to it."""

    def near_a_start(stop: _JointStop) -> bool:
        return any(stop.joint == start.joint and abs(stop.share - start.share) < 0.02 for start in starts)

    even = [_JointStop(joint, share) for joint in range(count) for share in _SHARES]
    return sorted([*starts, *(stop for stop in even if not near_a_start(stop))])
