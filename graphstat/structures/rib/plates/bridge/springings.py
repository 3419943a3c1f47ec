"""How each span is held, as an elevation shows it: hinges, shoes, rollers, and a tie of no given size."""

import shapely

from graphstat.plates.solids import draw_shape
from graphstat.sheet import symbols
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import DOWN, Pen
from graphstat.sheet.style import HEAVY, HOLLOW, INK, REMARK, SOFT, THIN, WHITE, Style
from graphstat.structures.rib.model.bridge import Bridge
from graphstat.structures.rib.model.bridge.span import PlacedSpan, ShoeSize

SHOE = Style(INK, THIN, fill=SOFT)
_ROLLERS = 4
_ROOM_FOR_WORDS = 50  # mm of span


def draw_bare_tie(pen: Pen, placed: PlacedSpan, window: Box) -> None:
    span = placed.span
    if span.rib.tie and not span.tie.depth:
        tie = shapely.LineString([placed.at, placed.end]).intersection(shapely.box(*window))
        if tie.length:
            pen.line(shapely.get_coordinates(tie).tolist(), Style(INK, HEAVY), "tie")


def draw_springings(pen: Pen, bridge: Bridge, placed: PlacedSpan, window: Box) -> None:
    """With no supports, the usual symbols stand for them."""
    rib = placed.span.rib
    for point, inward in ((placed.at, 1), (placed.end, -1)):
        if not window.left <= point[0] <= window.right:
            continue
        is_free = rib.tie is not None and inward < 0
        if placed.span.shoe.height:
            _draw_shoe(pen, placed.span.shoe, point, on_rollers=is_free)
        elif not bridge.supports and rib.supports.pinned:
            (symbols.roller if is_free else symbols.pin)(pen, point)
        elif not bridge.supports:
            symbols.hatching(pen, point, DOWN, depth=0.8, half=4.2)
        if rib.tie:
            is_crowded = pen.mm(placed.at, placed.end) < _ROOM_FOR_WORDS
            x, y = point
            seat = (x + inward * placed.span.shoe.size / 2, y - placed.span.shoe.height / 2)
            pen.label(
                "Expansion" if is_free else "Fixed",
                seat,
                (inward, -0.45),
                REMARK,
                gap=1.5,
                optional=is_crowded,
                role="bearing",
            )

    for position in rib.hinges(rib.supports):
        hinge = placed.place(*rib.axis.point(position))
        if window.left <= hinge[0] <= window.right:
            depth = float(rib.depths(rib.knots[:1])[0]) / pen.sx
            pen.dot(hinge, "hinge", min(max(depth / 5, 0.35), 0.8), HOLLOW if depth > 3 else Style(fill=WHITE))


def _draw_shoe(pen: Pen, shoe: ShoeSize, pin: XY, *, on_rollers: bool) -> None:
    x, y = pin
    seat = y - shoe.height
    half = shoe.size / 2
    diameter = min(shoe.height / 4, shoe.size / (_ROLLERS + 1)) if on_rollers else 0.0
    sole = seat + diameter
    heel = sole + 0.12 * shoe.height
    corners = [
        (x - half, sole),
        (x + half, sole),
        (x + half, heel),
        (x + half / 3, y),
        (x - half / 3, y),
        (x - half, heel),
    ]
    pen.shape(corners, SHOE, "bearing")
    for k in range(_ROLLERS if on_rollers else 0):
        centre = shapely.Point(x - half + shoe.size * (k + 0.5) / _ROLLERS, seat + diameter / 2)
        draw_shape(pen, centre.buffer(diameter / 2, quad_segs=4), Style(INK, THIN, fill=WHITE), "roller")
