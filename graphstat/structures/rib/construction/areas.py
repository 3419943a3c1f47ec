"""The areas of the parts of a bridge, measured from its elevation."""

from shapely.geometry.base import BaseGeometry

from graphstat.geometry import Construction, Measure
from graphstat.model.outlines import edges
from graphstat.structures.rib.model.bridge import Bridge


def measure_areas(board: Construction, bridge: Bridge) -> dict[str, Measure]:
    """The whole area of each part, by name."""
    board.step("Measure the area of each part of the elevation, and multiply by its breadth.")
    areas = {}
    for name, part in bridge.parts.items():
        if name == "ribs":
            # The spans are alike, so one ring is measured for all.
            areas[name] = _area(board, part.outlines[0]) * bridge.spans
        else:
            areas[name] = board.total([_area(board, outline) for outline in part.outlines])
    return areas


def _area(board: Construction, outline: BaseGeometry) -> Measure:
    """By triangles from one corner: half the sum of each side times its distance."""
    left, bottom, _, _ = outline.bounds
    corner = board.point(left, bottom)
    bases_and_heights = []
    for x0, y0, x1, y1 in edges(outline).tolist():
        if (x0, y0) != (x1, y1):
            start = board.point(x0, y0)
            end = board.point(x1, y1)
            base = board.measure(start, end)
            height = board.offset(corner, board.join(start, end))
            bases_and_heights += [base, height]
    return board.weigh(*bases_and_heights) / 2.0
