"""The wind at one end of the span, held by the two bearings there."""

from dataclasses import dataclass

from graphstat.claims import result
from graphstat.constructions.force_polygon import Force, ForcePolygon, force_polygon
from graphstat.constructions.three_forces import close_triangle
from graphstat.geometry import Construction, Line, Measure, Point
from graphstat.structures.wind.model import WindOnSpan


@dataclass(frozen=True)
class Overturning:
    """The cross-section at one `end`, and its triangle of forces, which closes at the `corner`.

    meeting: the point of the wind's line through which both reactions pass, at a `height` above the base.
    to_windward, to_leeward: their lines, from that point to each bearing.
    vertical, horizontal: the parts of the leeward reaction. The windward one has the same, but pulls down.
    """

    end: str
    shear: Measure
    meeting: Point
    height: Measure
    to_windward: Line
    to_leeward: Line
    polygon: ForcePolygon
    corner: Point
    vertical: Measure
    horizontal: Measure
    moment: Measure


def overturn(
    board: Construction, wind: WindOnSpan, end: str, *, shear: Measure, line_of_action: Line, unit: str
) -> Overturning:
    board.step(
        f"On a cross-section, the share of the end {end} acts at its height h. Three forces balance only"
        " if they meet in a point. The two bearings take equal parts of the shear, so that point is on the centre line."
    )
    windward = board.point(-wind.spacing / 2, wind.base, role="support")
    leeward = board.point(wind.spacing / 2, wind.base, role="support")
    meeting = board.intersect(line_of_action, board.up, role="meeting")
    height = board.measure(windward, meeting, board.up)
    to_windward = board.join(meeting, windward, role="reaction")
    to_leeward = board.join(meeting, leeward, role="reaction")

    board.step("Parallels to those two lines, through the ends of the wind force, close the triangle of forces.")
    polygon = force_polygon(board, [Force(board.parallel(board.across, meeting), shear)], figure=f"wind at {end}")
    corner = close_triangle(board, polygon, a=windward, meeting=meeting, b=leeward)

    board.step(
        "The height of the triangle is the force that presses on the leeward bearing and lifts the windward one."
    )
    tail, tip = polygon.vertices
    vertical = board.measure(tail, corner, board.up, role="overturning")
    horizontal = board.measure(corner, tip, board.across)
    moment = vertical * board.measure(windward, leeward)
    board.conclude(f"It is {result(vertical, unit)}.")
    return Overturning(
        end, shear, meeting, height, to_windward, to_leeward, polygon, corner, vertical, horizontal, moment
    )
