"""The construction of the fixed points, drawn over the funicular, and its table."""

from collections.abc import Iterable

from graphstat.constructions.beams import DrawnBeam
from graphstat.geometry import Point
from graphstat.notation import number, tidy
from graphstat.plates.strings import at_x
from graphstat.sheet.marks import XY
from graphstat.sheet.pen import DOWN, UP, Pen
from graphstat.sheet.style import CENTRE_LINE, DASHED, GREY, MEDIUM, OCHRE, THIN, WHITE, Font, Style, solid
from graphstat.sheet.tables import Row, Table

CHORD, TRIAL, LINK = Style(GREY, THIN), Style(OCHRE, THIN * 1.3), Style(OCHRE, THIN * 1.3, DASHED)
KEY = [("chord", CHORD), ("third line", CENTRE_LINE), ("trial line", TRIAL), ("line of the pivot", LINK)]
_FONT, _RING = Font(2.3, OCHRE, bold=True), Style(OCHRE, MEDIUM, fill=WHITE)


def reach(drawn: DrawnBeam) -> list[XY]:
    """Every point that the construction adds to the figure."""
    found = drawn.fixed_points
    passed = [p for each in found.passages.values() for p in (each.on_third, each.on_support, each.on_next_third)]
    thirds = [third.point for pair in found.thirds.values() for third in pair]
    return [(point.x, point.y) for point in (*thirds, *found.fixed.values(), *passed)]


def _through(pen: Pen, points: Iterable[Point], style: Style) -> None:
    """One straight line over points that are in line."""
    first, *_, last = sorted(points, key=lambda point: point.x)
    pen.line([first, last], style, "trial")


def draw_lines(pen: Pen, drawn: DrawnBeam) -> None:
    found = drawn.fixed_points
    for span, chord in found.chords.items():
        pen.line([chord.start, chord.end], CHORD, "chord")
        for third in found.thirds[span]:
            x = third.point.x
            on_it = [y for px, y in reach(drawn) if px == x]
            on_it += [at_x(line, x)[1] for line in (chord, drawn.closings[span + 1].line)]
            pen.line([(x, min(on_it) - 2.5 * pen.sy), (x, max(on_it) + 2.5 * pen.sy)], CENTRE_LINE, "third-line")
    for span in found.pivots:
        pen.line([found.thirds[span - 1][1].point, found.thirds[span][0].point], LINK, "pivot")
    for each in found.passages.values():
        source = [each.source] if each.source else []
        if source:
            _through(pen, [*source, each.pivot, each.fixed], TRIAL)
        _through(pen, [*source, each.on_third, each.on_support], TRIAL)
        _through(pen, [each.on_third, each.pivot, each.on_next_third], TRIAL)
        _through(pen, [each.on_support, each.on_next_third, each.fixed], TRIAL)


def draw_points(pen: Pen, drawn: DrawnBeam) -> None:
    found = drawn.fixed_points
    optional = len(found.thirds) > 3
    for each in found.passages.values():
        for point in (each.on_third, each.on_support, each.on_next_third):
            pen.dot(point, "trial", 0.4, solid(OCHRE))
    for pivot in found.pivots.values():
        pen.dot(pivot, "pivot", 0.75, solid(OCHRE))
        pen.label("T", pivot, DOWN, _FONT, gap=1.3, optional=optional, role="pivot")
    for point in found.fixed.values():
        pen.dot(point, "fixed-point", 1.35, _RING)
        pen.dot(point, "fixed-point", 0.4, solid(OCHRE))
        pen.label("J", point, UP, _FONT, gap=2.0, optional=optional, role="fixed-point")
    for span, thirds in found.thirds.items():
        for end, third in enumerate(thirds):
            if _used(drawn, span + end):
                pen.dot(third.point, "characteristic-point", 0.7, _RING)
                pen.label(
                    "K", third.point, (2 * end - 1, 0.5), _FONT, gap=1.5, optional=optional, role="characteristic-point"
                )


def _used(drawn: DrawnBeam, support: int) -> bool:
    """An end that is free to turn has no use for its characteristic point."""
    return drawn.beam.supports[support].fixed or support in drawn.fixed_points.pivots


def table(drawn: DrawnBeam, length: str) -> Table:
    found, beam, rows = drawn.fixed_points, drawn.beam, []
    for span, thirds in found.thirds.items():
        start, cells = beam.seats[span], []
        for third in thirds:
            cells += [third.point.x - start, third.depth.value]
        values = [number(tidy(value, beam.length)) for value in (*cells, found.fixed[span].x - start)]
        rows.append(Row(["–".join(beam.names[span : span + 2]), *values]))
    note = f"In {length}: x from the span's left support, and depth below the chord. T is the pivot."
    heads = ["span", "left K\nx", "\ndepth", "right K\nx", "\ndepth", "J\nx"]
    return Table("fixed-points", "Characteristic and fixed points", heads, rows, [note])
