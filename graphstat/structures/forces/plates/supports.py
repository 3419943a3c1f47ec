"""A body's supports: by their symbols, or as the surfaces, ropes and links that they are."""

import math

from graphstat.plates.plane import between
from graphstat.sheet import symbols
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import LEFT, UP, Pen, Place
from graphstat.sheet.style import BORDER, FINE, INK, LETTER, OUTLINE, Style
from graphstat.structures.forces.model import BodySupport
from graphstat.structures.forces.plates.angles import mark_slope
from graphstat.structures.forces.plates.shape import BodyShape
from graphstat.structures.forces.plates.surroundings import AnchoredTie, BodySurroundings, TouchedSurface

TIES = {"rope": Style(INK, 0.35), "link": Style(INK, 0.9)}
HATCH = 2.2  # mm: the depth of the strokes under a surface, and their pitch


def draw_symbol(pen: Pen, at: Place, *, support: BodySupport, ground: XY, stem: float = 0.0) -> None:
    """For a rope or a link, that of its anchor. It may stand off on a `stem` so many mm long."""
    if stem:
        foot = pen.step(at, ground, stem)
        pen.line([at, foot], OUTLINE, "support")
        at = foot
    if support.held_by == "rope":
        symbols.fixed_end(pen, at, ground, half=4.0)
    elif support.held_by == "link":
        symbols.pin(pen, at, ground)
    elif support.type == "fixed":
        symbols.fixed_end(pen, at, ground, half=6.0)
    else:
        if support.has_rotational_spring:
            symbols.rotational_spring(pen, at, UP if abs(ground[0]) > abs(ground[1]) else LEFT)
        symbols.support(pen, at, support.type, ground)


def beyond_the_symbol(support: BodySupport) -> float:
    """How far from a support's point an arrow may begin, in mm."""
    return max(symbols.DEPTH[support.type] + 1.2, 7.5)


def draw_surroundings(pen: Pen, around: BodySurroundings) -> None:
    """Before the body, which hides whatever of a rope lies within it."""
    for surface in around.surfaces.values():
        _draw_surface(pen, surface, is_alone=len(around.surfaces) == 1)
    for k, tie in around.ties.items():
        _draw_tie(pen, around.shape, around.shape.body.supports[k], tie)


def _draw_surface(pen: Pen, surface: TouchedSurface, *, is_alone: bool) -> None:
    nx, ny = surface.normal.dx, surface.normal.dy
    slant = (-nx - ny, nx - ny)
    count = max(round(pen.mm(surface.start, surface.end) / HATCH), 1)
    for k in range(count + 1):
        root = between(surface.start, surface.end, k / count)
        pen.line([root, pen.step(root, slant, HATCH * math.sqrt(2))], FINE, "ground")
    pen.line([surface.start, surface.end], BORDER, "ground")

    foot, top = sorted([surface.start, surface.end], key=lambda point: point.y)
    radius = (0.3 if is_alone else 0.45) * pen.mm(foot, top)
    mark_slope(pen, foot, (top.x - foot.x, top.y - foot.y), radius)


def _draw_tie(pen: Pen, shape: BodyShape, support: BodySupport, tie: AnchoredTie) -> None:
    assert support.held_by is not None
    way = (tie.way.dx, tie.way.dy)
    pen.line([tie.start, tie.anchor], TIES[support.held_by], "support")
    draw_symbol(pen, tie.anchor, support=support, ground=way)
    edge = pen.step(tie.start, way, shape.depth(support) / pen.sx)
    mark_slope(pen, edge, way, 0.55 * pen.mm(edge, tie.anchor))


def draw_supports(pen: Pen, around: BodySurroundings) -> None:
    """After the body: the symbols of those that have one, and the names of all."""
    shape = around.shape
    for k, support in enumerate(shape.body.supports):
        ground = shape.ground(support)
        if support.held_by is None:
            stem = shape.stem(support)
            draw_symbol(pen, support.at, support=support, ground=ground, stem=stem)
            if shape.body.is_a_point and stem:
                mark_slope(pen, support.at, ground, (0.5 + 0.15 * k) * stem)
        elif support.held_by != "surface":
            edge = 0.0 if shape.is_a_bar else shape.depth(support)
            symbols.hinge(pen, pen.step(support.at, ground, edge / pen.sx))
        pen.label(support.name, *_place_of_name(pen, around, k), LETTER, gap=2.4)


def _place_of_name(pen: Pen, around: BodySurroundings, number: int) -> tuple[XY, XY]:
    """By its point, unless that would not tell it from the others."""
    shape = around.shape
    support = shape.body.supports[number]
    ground = ground_x, ground_y = shape.ground(support)
    is_shared = shape.body.is_a_point or sum(other.at == support.at for other in shape.body.supports) > 1
    if surface := around.surfaces.get(number):
        top = max(surface.start, surface.end, key=lambda point: round(point.y / shape.body.size, 9))
        beside = between(surface.contact, top, 0.7 if is_shared else 0.0)
        return pen.step(beside, ground, HATCH), ground
    if not is_shared:
        return support.at, outwards(shape, support)
    side = math.copysign(1, ground_x * ground_y)
    clear_of_the_angle = (-ground_y * side, ground_x * side)
    if tie := around.ties.get(number):
        return between(tie.start, tie.anchor, 0.75), clear_of_the_angle
    beside = pen.step(support.at, ground, shape.stem(support) + 3.0)
    return pen.step(beside, clear_of_the_angle, 3.0), clear_of_the_angle


def outwards(shape: BodyShape, support: BodySupport) -> XY:
    """The way from a support's point to its name."""
    middle, _ = Box.of(shape.body.places).middle
    return math.copysign(1, support.at[0] - middle), 0.6
