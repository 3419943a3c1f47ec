"""What a shoe's rollers do as it travels, how much of them it needs, and where its load meets the masonry."""

import math
from dataclasses import dataclass

from graphstat.geometry import Construction, Measure, Point
from graphstat.structures.details.model.shoe import Rollers, Shoe


@dataclass(frozen=True)
class Rolled:
    """The last roller, which stood on its `foot`, at the end of the travel.

    top: the point of the shoe that stood over it.
    centre: its own, which has gone forward by its `movement` and turned through the `tilt`, in degrees.
    margin: from there to the end of the bed plate.
    """

    foot: Point
    top: Point
    centre: Point
    movement: Measure
    tilt: Measure
    margin: Measure


def roll(board: Construction, shoe: Shoe, rollers: Rollers) -> Rolled:
    board.step(
        "Move the shoe through half its travel. A roller turns about its foot, so join the foot to the shoe's new "
        "place: the centre goes half as far, and the roller tilts by that distance over its radius."
    )
    at_rest = board.point(rollers.places[-1], -shoe.height - rollers.radius)
    foot = board.lay_off(at_rest, board.up, -rollers.radius)
    top = board.lay_off(board.lay_off(at_rest, board.up, rollers.radius), board.across, rollers.travel / 2)
    centre = board.intersect(board.join(foot, top), board.parallel(board.across, at_rest), role="rolled")
    movement = board.measure(at_rest, centre, board.across)
    end_of_bed = board.point(shoe.length / 2, foot.y)
    margin = board.measure(centre, end_of_bed, board.across, role="margin")
    radians = movement / rollers.radius
    return Rolled(foot, top, centre, movement, tilt=radians * math.degrees(1), margin=margin)


@dataclass(frozen=True)
class LineOfRollers:
    """The rollers laid end to end, between their `ends`, and the length that is `needed`, laid off to its `mark`."""

    ends: list[Point]
    given: Measure
    mark: Point
    needed: Measure


def lay_rollers_in_line(board: Construction, rollers: Rollers, load: Measure) -> LineOfRollers:
    board.step("A roller bears along a line. Lay the rollers end to end, to see how much line the shoe has.")
    ends = [board.point(0.0, 0.0, figure="rollers")]
    for _ in range(rollers.count):
        ends.append(board.lay_off(ends[-1], board.across, rollers.length, role="roller"))
    given = board.measure(ends[0], ends[-1])

    board.step("What the line may carry grows with the diameter. Beside it, lay off the length that the load needs.")
    mark = board.lay_off(ends[0], board.across, load / (rollers.allowable * rollers.diameter), role="needed")
    return LineOfRollers(ends, given, mark, needed=board.measure(ends[0], mark))


@dataclass(frozen=True)
class SeatedLoad:
    """Where the load of a fixed shoe `meets` the masonry, at an `eccentricity` from the middle of the base."""

    meets: Point
    eccentricity: Measure


def carry_to_masonry(board: Construction, shoe: Shoe, *, fx: Measure, fy: Measure) -> SeatedLoad:
    board.step(
        "The load passes through the pin. Prolong it to the masonry: "
        "the whole base plate bears only if it falls within the middle third."
    )
    middle = board.point(0.0, shoe.seat)
    line_of_load = board.join(board.origin, board.plot(fx, fy))
    meets = board.intersect(line_of_load, board.parallel(board.across, middle), role="centre-of-pressure")
    return SeatedLoad(meets, board.measure(middle, meets, board.across))
