"""The kern of a section: the region within which a thrust causes no tension."""

from dataclasses import dataclass
from itertools import pairwise

from graphstat.geometry import Point
from graphstat.structures.section.construction.areas import Areas, FunicularStarts, WorkingZone, transformed_strips
from graphstat.structures.section.model import CrossSection


@dataclass(frozen=True)
class SectionKern:
    """The centroid, and for each side of the section's hull the point at which a thrust leaves that side unstressed."""

    centroid: Point
    corners: list[Point]
    is_skew: bool  # the horizontal axis is not a principal one


def kern(section: CrossSection, horizontal: Areas) -> SectionKern:
    """`horizontal` holds the section's horizontal strips. The vertical ones are those of the section turned over."""
    board = horizontal.board
    turned = section.turned()
    strips = transformed_strips(turned, WorkingZone.whole(turned))
    vertical = Areas(board, strips, FunicularStarts.at(turned.right, turned.top))

    board.step("Do the same with vertical strips, not shown, to find the centroid G.")
    origin = board.point(0.0, 0.0)
    across = board.line(origin, 1.0, 0.0)
    up = board.line(origin, 0.0, 1.0)
    centroid_x = board.offset(vertical.meeting, across)
    vertical_axis = board.parallel(up, board.lay_off(origin, across, centroid_x))
    centroid = board.intersect(horizontal.axis, vertical_axis, role="centroid")

    board.step("Each corner of the kern is the antipole of a line, not shown, that touches the outline.")
    product = horizontal.product()
    hull = [board.point(x, y) for x, y in section.hull.tolist()]
    corners = []
    for start, end in pairwise([*hull, hull[0]]):
        run = board.measure(start, end, across)
        rise = board.measure(start, end, up)
        distance = board.offset(centroid, board.join(start, end))
        divisor = distance * board.measure(start, end) * horizontal.area
        x = (product * run - vertical.inertia * rise) / divisor
        y = (horizontal.inertia * run - product * rise) / divisor
        corners.append(board.lay_off(board.lay_off(centroid, across, x), up, y, role="kern"))
    return SectionKern(centroid, corners, is_skew=abs(product.value) > 1e-3 * horizontal.inertia.value)
