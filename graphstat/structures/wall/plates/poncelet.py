"""The figure of Poncelet's construction."""

import math

import shapely

from graphstat.notation import number
from graphstat.plates.plane import between, clipped, inside
from graphstat.plates.rulers import Rulers
from graphstat.plates.solids import EARTH, draw_ground
from graphstat.sheet.figures import Figure
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import Pen, unit
from graphstat.sheet.style import CONSTRUCTION, FINE, GREEN, INK, LETTER, MEDIUM, RED, SMALL, TINTS, Font, Style
from graphstat.structures.wall.construction.poncelet import Poncelet
from graphstat.structures.wall.model import Wall

RUPTURE = Style(RED, MEDIUM, (3.0, 0.9))


def poncelet_figure(wall: Wall, found: Poncelet, rulers: Rulers) -> Figure:
    soil, named = wall.soil, {name: getattr(found, name.lower()) for name in "ABCDEFG"}
    assert soil is not None
    height = found.a.y - found.b.y
    window = Box.of([found.a, found.b]).grown(3.5 * height)
    points = {name: (point.x, point.y) for name, point in named.items() if point is not None}
    a, b, c, e, f, g = (points[name] for name in "ABCEFG")
    arcs: list[list[tuple[float, float]]] = []
    far = points.get("D")
    if far and inside(window, far) and math.dist(b, e) < math.dist(b, far):
        # The semicircle on BD cuts the perpendicular at E at the mean proportional's distance from B.
        radius, along, way = math.dist(b, far) / 2, math.atan2(far[1] - b[1], far[0] - b[0]), -soil.side
        centre, turn = between(b, far), math.acos(math.dist(b, e) / math.dist(b, f))
        swing = [
            (
                b[0] + math.dist(b, f) * math.cos(along + way * turn * k / 16),
                b[1] + math.dist(b, f) * math.sin(along + way * turn * k / 16),
            )
            for k in range(17)
        ]
        circle = [
            (
                centre[0] + radius * math.cos(along + way * math.pi * k / 48),
                centre[1] + radius * math.sin(along + way * math.pi * k / 48),
            )
            for k in range(49)
        ]
        arcs = [circle, swing, [e, swing[-1]]]
    ends = [
        far or (x + soil.side * 3 * height * math.cos(soil.slope), y + 3 * height * math.sin(soil.slope))
        for x, y in (a, b)
    ]
    ground, repose = (clipped([start, end], window)[0] for start, end in zip((a, b), ends, strict=True))
    shown = {name: point for name, point in points.items() if inside(window, point) and (far or name not in "CF")}
    extent = Box.of([*shown.values(), *ground, *repose, *(point for arc in arcs for point in arc)])

    def draw(pen: Pen) -> None:
        if "G" in shown and inside(window, c):
            pen.shape([a, b, c], EARTH, "wedge")
            pen.shape([c, f, g], Style(GREEN, MEDIUM, fill=TINTS[GREEN]), "thrust-triangle")
        for line in (*arcs, [a, e]):
            pen.line(line, CONSTRUCTION, "construction")
        draw_ground(pen, ground)
        pen.line(repose, FINE, "line-of-repose")
        pen.line([a, b], Style(INK, 0.6), "back")
        for part in clipped([b, c], window) if far else ():
            pen.line(part, RUPTURE, "rupture")
        middle = shapely.MultiPoint(list(shown.values())).centroid
        for name, (x, y) in shown.items():
            pen.dot((x, y), "point", 0.55)
            pen.label(
                name,
                (x, y),
                (soil.side, -1) if name in "EFG" else unit((x - middle.x, y - middle.y)),
                Font(2.5, LETTER.colour, True),
                gap=1.2,
            )
        pen.label(
            f"φ = {number(math.degrees(soil.friction_angle))}°",
            between(repose[0], repose[1], 0.75),
            (soil.side, -1),
            SMALL,
            optional=True,
        )

    product = f"{number(found.side.value)} × {number(found.height.value)} ÷ {number(height)}²"
    arithmetic = f"K = CF × its height ÷ h² = {product} = {number(found.coefficient.value)}"
    friction = f"δ = {number(math.degrees(wall.obliquity))}°" + (
        ", the slope of the fill, as Rankine has it." if soil.wall_friction is None else "."
    )
    return Figure(
        "poncelet", "Poncelet's construction", draw, extent, rulers.length((90, 75), 1.5), notes=[arithmetic, friction]
    )
