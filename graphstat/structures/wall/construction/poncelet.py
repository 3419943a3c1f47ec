"""Poncelet's construction for the active thrust of earth. With friction parallel to the surface it gives Rankine's."""

import math
from dataclasses import dataclass

from graphstat.geometry import Construction, Line, Measure, Point
from graphstat.structures.wall.model import Wall
from graphstat.structures.wall.model.soil import PressurePlane, Soil


@dataclass(frozen=True)
class Poncelet:
    """The points of Poncelet's construction, and the coefficient of earth pressure that they give.

    AB is the back, BD the line of `repose` and BC the plane of rupture. The triangle CFG, of this `side` and
    `height`, weighs as much as the thrust. Where the fill lies at its angle of repose, D is at infinity and
    C is taken at A.
    """

    a: Point
    b: Point
    c: Point
    d: Point | None
    e: Point
    f: Point
    g: Point
    repose: Line
    side: Measure
    height: Measure
    coefficient: Measure


def earth_coefficient(board: Construction, wall: Wall) -> tuple[Measure | None, Poncelet | None]:
    """The coefficient of the earth's pressure if there is earth, and its construction unless a fluid is given."""
    soil = wall.soil
    back = wall.back(wall.base)
    if soil is None or back is None:
        return None, None
    if soil.fluid:
        return board.number(soil.fluid) / soil.unit_weight, None
    wedge = poncelet(board, back, soil, wall.obliquity)
    return wedge.coefficient, wedge


def poncelet(board: Construction, back: PressurePlane, soil: Soil, obliquity: float) -> Poncelet:
    """`obliquity` is δ, the angle of the thrust to the normal of the back."""

    def into_earth(through: Point, rising: float) -> Line:
        return board.line(through, back.side * math.cos(rising), math.sin(rising), role="construction")

    board.step(
        "From the heel B draw the line of repose BD, rising at φ. "
        "From the top A draw the directrix AE, at φ + δ to the back."
    )
    a = board.point(*back.at(back.top), role="back")
    b = board.point(*back.foot, role="back")
    ground = into_earth(a, soil.slope)
    repose = into_earth(b, soil.friction_angle)
    lies_at_repose = soil.friction_angle - soil.slope <= 1e-12
    d = None if lies_at_repose else board.intersect(ground, repose)
    directrix = into_earth(a, back.batter + soil.friction_angle + obliquity - math.pi / 2)
    e = board.intersect(directrix, repose)

    board.step("Make BF the mean proportional of BE and BD, and draw FC parallel to AE. BC is the plane of rupture.")
    if d is None:
        f = e
        c = a
    else:
        bf = board.mean_proportional(board.measure(b, e), board.measure(b, d))
        f = board.lay_off(b, repose, bf)
        c = board.intersect(board.parallel(directrix, f), ground, role="rupture")

    board.step("Make FG equal to FC. The triangle CFG of earth weighs as much as the thrust.")
    side = board.measure(f, c)
    g = board.lay_off(f, repose, -side)
    height = board.offset(c, repose) * float(back.side)
    rise = board.measure(b, a, board.line(b, 0.0, 1.0))
    coefficient = side * height / (rise * rise)
    return Poncelet(a, b, c, d, e, f, g, repose, side, height, coefficient)
