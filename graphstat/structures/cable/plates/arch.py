"""The cable turned over, as an arch."""

import math
from collections.abc import Sequence

from graphstat.claims import result
from graphstat.geometry import Measure
from graphstat.plates.inks import PRESSURE, REACTION, STRIP
from graphstat.sheet import symbols
from graphstat.sheet.marks import XY
from graphstat.sheet.pen import UP, Pen
from graphstat.sheet.style import BLUE, CENTRE_LINE, INK, TINTS, Font, Style, solid
from graphstat.structures.cable.plates.loading import CLOSEST, draw_singles
from graphstat.structures.cable.plates.setting import CableSetting, LoadedCorner


def arch_corners(setting: CableSetting) -> list[XY]:
    bars = setting.drawn.arch
    return [(bars[0].start.x, bars[0].start.y), *(bar.end for bar in bars)]


def draw_arch(setting: CableSetting, pen: Pen) -> None:
    bars = setting.drawn.arch
    tensions = setting.drawn.pulls.tensions
    corners = arch_corners(setting)
    loaded = list(setting.loaded([bar.start for bar in bars[1:]]))
    # Turned over, the horizontal part of each load is reversed, and the vertical part is not.
    singles = [
        setting.single(each.name, each.point, (-each.piece.load.fx, each.piece.load.fy))
        for each in loaded
        if each.piece.strip is None
    ]
    with pen.showing(bars[-1]):
        pen.shape(corners, solid(TINTS[INK]), "tint")
        pen.line([corners[0], corners[-1]], CENTRE_LINE, "chord")
        pen.line(corners, Style(BLUE, 0.9), "arch")
        draw_singles(pen, singles, pushing=True)
        _draw_vertices(pen, loaded)
        _draw_springing(pen, corners[0], pen.way(-bars[0].dx, -bars[0].dy), tensions[0], inward=1)
        _draw_springing(pen, corners[-1], pen.way(bars[-1].dx, bars[-1].dy), tensions[-1], inward=-1)


def _draw_vertices(pen: Pen, loaded: Sequence[LoadedCorner]) -> None:
    """As many as stand apart, each with the weight of its strip."""
    last_x = -math.inf
    for corner in loaded:
        if corner.point.x - last_x <= CLOSEST * pen.sx:
            continue
        last_x = corner.point.x
        pen.dot(corner.point, "vertex", 0.55, PRESSURE.vertex)
        if corner.piece.strip:
            tail = pen.step(corner.point, UP, 5.2)
            tip = pen.step(corner.point, UP, 1.0)
            pen.arrow(tail, tip, STRIP, "load", reverse=corner.force.size.value < 0)


def _draw_springing(pen: Pen, point: XY, ground: XY, thrust: Measure, *, inward: int) -> None:
    symbols.pin(pen, point, ground)
    tail = pen.step(point, ground, 13.6)
    tip = pen.step(point, ground, 6.6)
    pen.arrow(tail, tip, REACTION, "reaction")
    pen.label(result(thrust), tail, (inward, -1), Font(2.3), gap=1.4, role="reaction")
