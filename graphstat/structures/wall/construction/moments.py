"""Moments of a wall's forces: those that overturn it and resist, and those that bend a cantilever's toe and heel."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace

from graphstat.constructions.force_polygon import Force, force, force_polygon
from graphstat.constructions.funicular import funicular
from graphstat.geometry import Construction, Measure, Point
from graphstat.model.loads import PointLoad
from graphstat.structures.wall.construction.base_pressure import BasePressure
from graphstat.structures.wall.construction.courses import (
    PressureOrdinate,
    WallForce,
    area_and_moment,
    back_line,
    slid_to,
    uplift_diagram,
)
from graphstat.structures.wall.construction.weights import weighed
from graphstat.structures.wall.model import Wall

_HORIZONTAL = (1.0, 0.0)
_VERTICAL = (0.0, 1.0)


@dataclass(frozen=True)
class EdgeMoments:
    """The moments about one edge of the base that hold the wall, and that tip it over."""

    resisting: float
    overturning: float

    @property
    def factor(self) -> float:
        """The factor against overturning. It is -1 if nothing overturns, so that a lost moment fails its check."""
        return self.resisting / self.overturning if self.overturning else -1.0


def on_whole_back(board: Construction, wall: Wall, forces: list[WallForce]) -> list[WallForce]:
    """Slide each thrust to the back of the whole wall, since the moments of its two parts depend on where it acts."""
    back = wall.back(wall.base)
    if back is None:
        return forces
    plane = back_line(board, back)

    def slid(thrust: WallForce) -> WallForce:
        line_of_action = slid_to(board, thrust.force.line_of_action, plane)
        return replace(thrust, force=Force(line_of_action, thrust.force.size))

    return [slid(each) if each.is_thrust else each for each in forces]


def edge_moments(board: Construction, wall: Wall, forces: Sequence[WallForce], side: int) -> EdgeMoments:
    """About the edge of the base on one side.

    Each load counts by itself, and each other kind of force as a whole. Its horizontal part, its vertical part
    and its couple each either resist or overturn.
    """
    edge = board.point(wall.faces(wall.base).towards(side), wall.base)
    groups: dict[tuple[str, int | None], list[Force]] = defaultdict(list)
    for each in forces:
        groups[each.kind, each.load].append(each.force)

    moments = []
    for group in groups.values():
        for direction in (_HORIZONTAL, _VERTICAL):
            moments.append(board.total([_moment_of_part(board, each, direction, edge) for each in group]))
        moments += [each.couple for each in group if each.couple is not None]

    # An anticlockwise moment tips the wall over its left edge.
    tipping = [-side * moment.value for moment in moments]
    return EdgeMoments(
        resisting=-sum(moment for moment in tipping if moment < 0),
        overturning=sum(moment for moment in tipping if moment > 0),
    )


def slab_moment(
    board: Construction,
    wall: Wall,
    side: int,
    bearing: BasePressure,
    forces: Sequence[WallForce],
    loads: Sequence[PointLoad],
) -> Measure | None:
    """The moment at the stem's face of the vertical forces beyond it on one side; positive with tension beneath.

    None if no slab projects on that side.
    """
    stem = wall.stem
    assert stem is not None
    face = wall.faces(stem).towards(side)
    end = wall.faces(wall.base).towards(side)
    if side * (end - face) <= 0:
        return None

    vertical = []
    for block in wall.carried_beyond(face, side):
        vertical += [force(board, (part.x, stem), fy=-part.weight) for part in weighed(block)]
    for load in loads:
        if side * (load.x - face) > 0 and load.y <= stem:
            vertical.append(force(board, (load.x, stem), fy=load.fy))
    for diagram in (_ground_diagram(bearing), uplift_diagram(wall)):
        area, moment = area_and_moment(_part_between(diagram, face, end))
        if area:
            vertical.append(force(board, (moment / area, stem), fy=area * wall.length))

    at_face = board.point(face, stem)
    strings = funicular(board, force_polygon(board, vertical, figure="slab"))
    moments = [strings.moment_between(0, -1, at_face)]
    if side == wall.heel_side:
        earth = [each.force for each in forces if each.kind == "earth"]
        moments += [_moment_of_part(board, each, _VERTICAL, at_face) for each in earth]
    return board.total(moments) * float(side)


def _moment_of_part(board: Construction, whole: Force, direction: tuple[float, float], about: Point) -> Measure:
    """The anticlockwise moment of a force's part in one direction."""
    line = board.line(whole.point, *direction)
    unit_tip = board.lay_off(whole.point, whole.line_of_action)
    part = whole.size * board.measure(whole.point, unit_tip, line)
    return part * board.offset(about, line)


def _ground_diagram(bearing: BasePressure) -> list[PressureOrdinate]:
    return [
        PressureOrdinate(bearing.start.value, bearing.left.value),
        PressureOrdinate(bearing.end.value, bearing.right.value),
    ]


def _part_between(diagram: list[PressureOrdinate], one: float, other: float) -> list[PressureOrdinate]:
    """What lies between two places, of a diagram with two corners or none."""
    if not diagram:
        return []
    left, right = diagram
    gradient = (right.pressure - left.pressure) / (right.place - left.place)
    places = [min(max(x, left.place), right.place) for x in (one, other)]
    return [PressureOrdinate(x, left.pressure + gradient * (x - left.place)) for x in places]
