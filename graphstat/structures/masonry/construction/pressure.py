"""Méry's line of pressure, and the thrust that it puts on each joint."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from graphstat.constructions.funicular import GRAZING, Funicular, String
from graphstat.geometry import Construction, Measure, Point
from graphstat.geometry.construction import Index
from graphstat.structures.masonry.construction.joints import Bed, ChosenCondition, Condition, Passing, mark_conditions
from graphstat.structures.masonry.construction.poles import PoleLoci, find_loci
from graphstat.structures.masonry.construction.weights import RingLoading


@dataclass(slots=True)
class JointThrust:
    """The force on a joint: that of a `string`, resolved into its `normal` part and its `shear`.

    It acts through `point`, which is `e` outside the joint's middle. A thrust that runs along its
    joint has no such point, and only a `moment` about the middle.
    """

    string: String
    normal: Measure
    shear: Measure
    point: Point | None
    e: Measure | None
    moment: Measure | None = None

    @property
    def element(self) -> Measure:
        """The last move that went to find this thrust."""
        return self.e or self.moment or self.shear


@dataclass(frozen=True)
class RingPressure:
    """A line of pressure in a ring, with all that it was constructed from.

    The `funicular` turns on the loads' lines of action. The pressure points, in `thrusts`, are
    where its strings cut their joints. `steps` are the captions of its construction.
    """

    loads: RingLoading
    conditions: Sequence[Condition]
    loci: PoleLoci
    funicular: Funicular
    thrusts: Sequence[JointThrust]
    H: Measure
    steps: list[str]


def pressure_line(
    loads: RingLoading,
    beds: Sequence[Bed],
    chosen: Sequence[ChosenCondition],
    caption: str,
) -> RingPressure:
    """Mark three conditions, and draw their line. `caption` says how they were chosen."""
    board = loads.board
    board.step(caption)
    conditions = mark_conditions(board, beds, chosen)
    pressure = line_meeting(loads, beds, conditions, least_normal=GRAZING * loads.polygon.size)
    return replace(pressure, steps=[caption, *pressure.steps])


def line_meeting(
    loads: RingLoading,
    beds: Sequence[Bed],
    conditions: Sequence[Condition],
    *,
    least_normal: float | None,
) -> RingPressure:
    """The line that meets three conditions, of which one at least is a point.

    A thrust that presses by no more than `least_normal` is taken to run along its joint. A live
    board gives None: a drag may change that, so it always draws the point, if only as undefined.
    """
    board = loads.board
    earlier = len(board.captions)
    loci = find_loci(loads, conditions)

    board.step(
        "The two loci meet at the true pole. Its distance from the load line is the thrust H.",
        abridged="A trial funicular, not shown here, finds the pole for those places. "
        "The thrust H is the pole's distance from the load line.",
    )
    pole = board.intersect(*loci.lines, role="pole")
    top = loads.polygon.vertices[0]
    thrust = board.measure(pole, top, board.line(top, 1.0, 0.0), role="thrust")

    board.step("Draw the funicular of the true pole through the points.")
    funicular = _funicular_through(loads, pole, loci.points[0])

    board.step(
        "Prolong each string to cut its own joint. These pressure points make the line of pressure.",
        abridged="Draw the line of pressure through those places. Its construction is not shown.",
    )
    thrusts = [
        _thrust(funicular, index, bed, least_normal) for index, bed in zip(loads.loads_before, beds, strict=True)
    ]
    return RingPressure(loads, conditions, loci, funicular, thrusts, thrust, board.captions[earlier:])


def _funicular_through(loads: RingLoading, pole: Point, passing: Passing) -> Funicular:
    """The first string is the one that, with the loads as far as the point, has no moment about it."""
    string = loads.string_at(passing.at)
    moment = None if string == 0 else -loads.trial.moment_between(0, string, passing.point)
    return Funicular(loads.board, loads.polygon, pole, passing.point, moment)


def _thrust(funicular: Funicular, index: Index, bed: Bed, least_normal: float | None) -> JointThrust:
    """Resolve ray `index` on a joint, and find where its string cuts the joint."""
    board = funicular.board
    string = funicular.string(index)
    middle = bed.middle
    normal = board.measure(funicular.pole, string.tip, bed.forward)
    shear = board.measure(funicular.pole, string.tip, bed.outward)
    runs_along = least_normal is not None and abs(normal.value) <= least_normal
    if string.line is None or runs_along:
        return JointThrust(string, normal, shear, point=None, e=None, moment=funicular.moment(string, middle))
    point = board.intersect(string.line, bed.outward, role="pressure-point")
    e = board.measure(middle, point, bed.outward)
    return JointThrust(string, normal, shear, point, e)


def edge_stresses(
    board: Construction,
    thrusts: Sequence[JointThrust],
    depths: Sequence[float],
    width: float,
) -> list[Measure | None]:
    """For each joint, the greater stress at an edge; None unless it is pressed within its depth."""
    board.step(
        "Resolve each ray along its joint and at right angles to it. "
        "The two parts give the obliquity and the edge stress."
    )
    return [_edge_stress(thrust, depth, width) for thrust, depth in zip(thrusts, depths, strict=True)]


def _edge_stress(thrust: JointThrust, depth: float, width: float) -> Measure | None:
    """The stress is a trapezium within the middle third, and a triangle beyond it."""
    if thrust.e is None or thrust.normal.value <= 0:
        return None
    if abs(thrust.e.value) >= depth / 2 * (1 - 1e-4):
        return None
    e = -thrust.e if thrust.e.value < 0 else thrust.e
    if e.value <= depth / 6:
        return thrust.normal * (e * (6 / depth) + 1.0) / (depth * width)
    # The triangle is three times as long as the thrust is far from the edge.
    from_edge = -(e - depth / 2)
    return thrust.normal / (from_edge * (1.5 * width))
