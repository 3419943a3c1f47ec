"""Poncelet's construction for the active thrust of earth. With friction parallel to the surface it gives Rankine's."""

import math
from dataclasses import dataclass

from graphstat.geometry import Construction, Line, Measure, Point
from graphstat.structures.wall.model import PressurePlane, Soil


@dataclass(frozen=True)
class Poncelet:
    """AB is the back, BD the line of repose and BC the plane of rupture; triangle CFG weighs as much as the thrust.

    Where the fill lies at its angle of repose, D is at infinity and C is taken at A.
    """

    a: Point
    b: Point
    c: Point
    d: Point | None
    e: Point
    f: Point
    g: Point
    side: Measure
    height: Measure
    coefficient: Measure


def poncelet(board: Construction, back: PressurePlane, soil: Soil, obliquity: float) -> Poncelet:
    def line(through: Point, angle: float) -> Line:
        return board.line(through, back.side * math.cos(angle), math.sin(angle), role="construction")

    board.step("From the heel B draw the line of repose BD, and from the top A the directrix AE, at φ + δ to the back.")
    a, b = board.point(*back.at(back.top), role="back"), board.point(*back.foot, role="back")
    ground, repose = line(a, soil.slope), line(b, soil.friction_angle)
    directrix = line(a, back.batter + soil.friction_angle + obliquity - math.pi / 2)
    e = board.intersect(directrix, repose)
    board.step("Make BF the mean proportional of BE and BD, and draw FC parallel to AE. BC is the plane of rupture.")
    c, d, f = a, None, e
    if soil.friction_angle - soil.slope > 1e-12:
        d = board.intersect(ground, repose)
        f = board.lay_off(b, repose, board.mean_proportional(board.measure(b, e), board.measure(b, d)))
        c = board.intersect(board.parallel(directrix, f), ground, role="rupture")
    board.step("Make FG equal to FC. The triangle CFG of earth weighs as much as the thrust.")
    side, height = board.measure(f, c), board.offset(c, repose) * float(back.side)
    rise = board.measure(b, a, board.line(b, 0.0, 1.0))
    return Poncelet(a, b, c, d, e, f, board.lay_off(f, repose, -side), side, height, side * height / (rise * rise))
