"""Rivets set out and counted, net sections measured, and the force that passes from plate to plate."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from graphstat.geometry import Construction, Line, Measure, Point
from graphstat.structures.details.model.riveted import RibConnection, RivetGroup, Splice


@dataclass(frozen=True)
class SetOutRivets:
    """The centre of every rivet, row by row, with how many were counted `in_rows` and in all."""

    rows: list[list[Point]]
    in_rows: list[Measure]
    count: Measure

    @property
    def centres(self) -> list[Point]:
        return [centre for row in self.rows for centre in row]


def set_out_rivets(board: Construction, rivets: RivetGroup, axis: Line, places: Sequence[float]) -> SetOutRivets:
    """The rows stand at their `places` along an `axis` of unit length, and square to it."""
    square = board.perpendicular(axis, axis.start)
    rows = []
    for place, count in zip(places, rivets.rows, strict=True):
        on_axis = board.lay_off(axis.start, axis, place)
        rows.append([board.lay_off(on_axis, square, offset, role="rivet") for offset in rivets.across(count)])
    in_rows = [board.number(len(row), role="count") for row in rows]
    return SetOutRivets(rows, in_rows, board.total(in_rows))


@dataclass(frozen=True)
class NetSection:
    """A cut through one row of a splice.

    steel: the two ends of each length of plate that the holes leave.
    in_bars: the force with which the bars come to the row.
    in_covers: that with which the covers leave it.
    """

    x: float
    steel: list[tuple[Point, Point]]
    width: Measure
    in_bars: Measure
    in_covers: Measure


@dataclass(frozen=True)
class DrawnSplice:
    """The left half of a splice. `on_a_rivet` is the force on one plane of shear."""

    rivets: SetOutRivets
    on_a_rivet: Measure
    sections: list[NetSection]


def draw_splice(board: Construction, splice: Splice) -> DrawnSplice:
    board.step("Set out the rivets row by row on each side of the joint, and count them. They share the pull equally.")
    rivets = set_out_rivets(board, splice.rivets, board.across, splice.rows)

    board.step("Cut across each row, and add up the lengths of steel between the holes. That is its net width.")
    cuts = [_steel_between_holes(board, splice, row) for row in rivets.rows]
    widths = [board.total([board.measure(*ends, role="net-width") for ends in steel]) for steel in cuts]

    board.step(
        "Lay off the pull, and divide it among the rows as their rivets are divided. "
        "Each row hands its part from the bars to the covers, so later rows can spare more steel for holes."
    )
    foot = board.point(0.0, 0.0, figure="pull")
    top = board.lay_off(foot, board.up, splice.force)
    one_part = board.divide(top, foot, board.number(1) / rivets.count, role="one-rivet")
    on_a_rivet = board.measure(top, one_part) / splice.planes
    before = top
    passed = []
    sections = []
    for x, steel, width, in_row in zip(splice.rows, cuts, widths, rivets.in_rows, strict=True):
        passed.append(in_row)
        beyond = board.divide(top, foot, board.total(passed) / rivets.count, role="handed-over")
        in_bars = board.measure(foot, before)
        sections.append(NetSection(x, steel, width, in_bars, in_covers=board.measure(beyond, top)))
        before = beyond
    return DrawnSplice(rivets, on_a_rivet, sections)


def _steel_between_holes(board: Construction, splice: Splice, row: Sequence[Point]) -> list[tuple[Point, Point]]:
    radius = splice.rivets.hole / 2
    x = row[0].x
    starts = [board.point(x, -splice.width / 2), *(board.lay_off(centre, board.up, radius) for centre in row)]
    ends = [*(board.lay_off(centre, board.up, -radius) for centre in row), board.point(x, splice.width / 2)]
    return list(zip(starts, ends, strict=True))


@dataclass(frozen=True)
class DrawnConnection:
    """The triangle that gives the rib's `thrust`, by its `corners`, and the rivets that take it into the plates."""

    corners: tuple[Point, Point, Point]
    thrust: Measure
    rivets: SetOutRivets
    on_a_plate: Measure
    on_a_rivet: Measure


def draw_connection(board: Construction, connection: RibConnection, *, pull: float) -> DrawnConnection:
    """`pull` is the horizontal part of the thrust."""
    board.step(
        "The tie holds the horizontal part of the rib's thrust. Lay that off, and raise a vertical "
        "to meet a parallel to the rib's axis: the sloping side is the thrust along the rib."
    )
    slope = math.radians(connection.slope)
    axis = board.line(board.origin, math.cos(slope), math.sin(slope))
    start = board.point(0.0, 0.0, figure="thrust")
    foot = board.lay_off(start, board.across, pull)
    top = board.intersect(board.parallel(axis, start), board.parallel(board.up, foot), role="thrust")
    thrust = board.measure(start, top)

    board.step(
        "Web and plates bear on the pin as their thicknesses, and each plate gets its part through the rivets. "
        "Set these out and count them."
    )
    rivets = set_out_rivets(board, connection.rivets, axis, connection.rows)
    on_a_plate = thrust * connection.share
    return DrawnConnection((start, foot, top), thrust, rivets, on_a_plate, on_a_rivet=on_a_plate / rivets.count)
