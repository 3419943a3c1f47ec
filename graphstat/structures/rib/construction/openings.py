"""The room under a bridge, measured from its elevation: each clear span and rise, and the headroom over a road."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from graphstat.geometry import Construction, Measure, Point
from graphstat.model.outlines import edges
from graphstat.structures.rib.model.bridge import Bridge
from graphstat.structures.rib.model.bridge.site import Clearance
from graphstat.structures.rib.model.bridge.span import PlacedSpan

OPENING_STEP = (
    "The span and the rise belong to the axis, and the opening is smaller. At each springing and at the crown, lay "
    "off half the depth square to the axis, and measure the clear span and the clear rise between those points."
)
HEADROOM_STEP = (
    "Raise a vertical at each side of the clearance to the underside of the bridge. The lowest point on or between "
    "them gives the headroom."
)


class DrawnOpening(NamedTuple):
    """The intrados at both springings and at the crown. The rise is from half way between the first two."""

    left: Point
    right: Point
    crown: Point
    span: Measure
    rise: Measure


class DrawnHeadroom(NamedTuple):
    """The `lowest` point of the bridge over a clearance, and its height above that."""

    lowest: Point
    height: Measure


def measure_opening(board: Construction, placed: PlacedSpan) -> DrawnOpening:
    left = _on_intrados(board, placed, 0.0)
    right = _on_intrados(board, placed, 1.0)
    crown = _on_intrados(board, placed, placed.span.rib.axis.crown)
    clear_span = board.measure(left, right, board.across)
    clear_rise = board.measure(board.divide(left, right, 0.5), crown, board.up)
    return DrawnOpening(left, right, crown, clear_span, clear_rise)


def _on_intrados(board: Construction, placed: PlacedSpan, position: float) -> Point:
    rib = placed.span.rib
    here = np.array([position])
    on_axis = board.point(*placed.place(*rib.axis.point(position)))
    # At a corner, such as a pointed crown, the faces meet on the mitre.
    before = rib.axis.tangents(here)[0]
    after = rib.axis.tangents(here, after=True)[0]
    dx, dy = ((before + after) / max(1 + float(before @ after), 0.3)).tolist()
    outward = board.perpendicular(board.line(on_axis, dx, dy), on_axis)
    return board.lay_off(on_axis, outward, -float(rib.depths(here)[0]) / 2)


def measure_headroom(board: Construction, bridge: Bridge, clearance: Clearance) -> DrawnHeadroom:
    over = [point for point in _corners_and_crossings(board, bridge, clearance) if point.y > clearance.level]
    lowest = board.lowest(over)
    return DrawnHeadroom(lowest, board.measure(board.point(clearance.left, clearance.level), lowest, board.up))


def _corners_and_crossings(board: Construction, bridge: Bridge, clearance: Clearance) -> Iterator[Point]:
    """The sides of the outlines are straight, so the lowest point is one of these."""
    verticals = [board.parallel(board.up, board.point(x, clearance.level)) for x in (clearance.left, clearance.right)]
    for outline in bridge.overhead:
        for x0, y0, x1, y1 in edges(outline).tolist():
            # An outline runs anticlockwise, so its underside runs to the right.
            if x1 <= x0 or x1 < clearance.left or x0 > clearance.right:
                continue
            ends = board.point(x0, y0), board.point(x1, y1)
            yield from (end for end in ends if clearance.left <= end.x <= clearance.right)
            for vertical in verticals:
                if x0 < vertical.start.x < x1:
                    yield board.intersect(board.join(*ends), vertical)
