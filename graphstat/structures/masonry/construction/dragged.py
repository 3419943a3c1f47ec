"""What only a dragged ring needs. Its line of pressure is the sheet's own, in `pressure.py`.

A sheet sorts its loads and judges its joints once, with arrays, which is quick for thousands of
voussoirs. A drag changes both the order and the verdict, so here they are moves.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from graphstat.constructions.force_polygon import Force, ForcePolygon, force_polygon
from graphstat.constructions.track import in_order
from graphstat.geometry import Construction, Measure
from graphstat.geometry.construction import Index
from graphstat.geometry.live_board import live
from graphstat.structures.masonry.construction.pressure import JointThrust
from graphstat.structures.masonry.model import Material
from graphstat.structures.masonry.model.voussoirs import RingJoints

_FAR = 1e3  # stands for a ratio without bound
_LIMIT = 1 + 1e-7  # a line that only touches a limit is within it


def lay_off_dragged(
    board: Construction,
    joints: RingJoints,
    forces: Sequence[Force],
    bearers: Sequence[Measure],
) -> tuple[ForcePolygon, list[Index]]:
    """The force polygon, voussoir by voussoir; and how many of its loads come before each joint."""
    apart = 4 * joints.size  # more than any x, so that the voussoir decides the order first
    keys = []
    for force, bearer in zip(forces, bearers, strict=True):
        x, _ = board.coordinates(force.point)
        keys.append(x + bearer * apart)
    ordered, _ = in_order(board, forces, keys)
    polygon = force_polygon(board, ordered, room=joints.size)
    row = board.row(bearers)
    return polygon, [board.rank(row, joint) for joint in range(len(joints))]


@dataclass(frozen=True)
class JointDemand:
    """What a thrust asks of its joint.

    eccentricity: 2e ÷ t, which is 1 at a face.
    friction: the least coefficient that keeps it from sliding.
    excess: positive if the joint cannot bear it.
    """

    eccentricity: Measure
    friction: Measure
    excess: Measure


@dataclass(frozen=True)
class RingDemand:
    """What a line asks of each joint, and the most that it asks of any.

    `grade` is 0 if it keeps to the middle third, 1 if every joint can still bear it, and else 2.
    """

    joints: Sequence[JointDemand]
    eccentricity: Measure
    friction: Measure
    grade: Measure


def judge_line(
    board: Construction, joints: RingJoints, material: Material, thrusts: Sequence[JointThrust]
) -> RingDemand:
    """Whether the joints can bear these thrusts."""
    depths = joints.depths.tolist()
    demands = [_demand(board, material, thrust, depth) for thrust, depth in zip(thrusts, depths, strict=True)]
    eccentricity = board.greatest([each.eccentricity for each in demands])
    friction = board.greatest([each.friction for each in demands])
    excess = board.greatest([each.excess for each in demands])
    leaves_third = board.below(board.number(_LIMIT / 3), eccentricity)
    fails = board.below(board.number(0.0), excess)
    if_borne = board.choose(leaves_third, no=board.number(0), yes=board.number(1))
    grade = board.choose(fails, no=if_borne, yes=board.number(2))
    return RingDemand(demands, eccentricity, friction, grade)


def _demand(board: Construction, material: Material, thrust: JointThrust, depth: float) -> JointDemand:
    far = board.number(_FAR)
    eccentricity = board.either(board.size(live(thrust.e)) / (depth / 2), far)
    friction = board.either(board.size(board.ratio(thrust.shear, thrust.normal)), far)

    # Each of the `shares` is 1 when the joint is on the point of giving in one way.
    of_depth = eccentricity
    if material.crushing:
        of_depth += thrust.normal / (depth * material.crushing)  # the crushed block needs room too
    pulled = board.below(thrust.normal, 0.0)
    shares = [board.choose(pulled, no=of_depth, yes=far)]
    if material.friction:
        shares.append(friction / material.friction)
    return JointDemand(eccentricity, friction, excess=board.greatest(shares) - _LIMIT)
