"""The construction of the fixed points, drawn over the funicular, and its table."""

from collections.abc import Iterable, Iterator, Sequence
from functools import partial

from graphstat.geometry import Point
from graphstat.notation import number, tidy
from graphstat.plates.inks import CLOSING
from graphstat.plates.plane import at_x
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import DOWN, UP, Pen
from graphstat.sheet.style import CENTRE_LINE, DASHED, FINE, GREY, MEDIUM, OCHRE, RED, THIN, WHITE, Font, Style, solid
from graphstat.sheet.tables import Row, Table
from graphstat.structures.beam.construction.fixed_points import Leg, Passage
from graphstat.structures.beam.construction.moments import DrawnBeam
from graphstat.structures.beam.construction.parallel_forces import Reading
from graphstat.structures.beam.plates.funiculars import Hung
from graphstat.structures.beam.plates.member import short

CHORD, TRIAL, LINK = Style(GREY, THIN), Style(OCHRE, THIN * 1.3), Style(OCHRE, THIN * 1.3, DASHED)
KEY = [("chord", CHORD), ("third line", CENTRE_LINE), ("trial line", TRIAL), ("line of the pivot", LINK)]
_ABREAST = 4  # spans in a detail
_FONT, _RING = Font(2.3, OCHRE, bold=True), Style(OCHRE, MEDIUM, fill=WHITE)


def _passages(drawn: DrawnBeam, spans: Sequence[int]) -> list[Passage]:
    return [each for span, each in drawn.fixed_points.passages.items() if span in spans and span - 1 in spans]


def _bent(passage: Passage) -> Sequence[Leg]:
    """Unless it comes from a hinge, the first trial runs straight through the pivot."""
    return passage.legs[not passage.hinged :]


def reach(drawn: DrawnBeam, spans: Sequence[int]) -> list[XY]:
    """Every point that the construction adds to the figure of some spans."""
    found = drawn.fixed_points
    passed = [p for each in _passages(drawn, spans) for leg in _bent(each) for p in leg]
    own = [point for span in spans for point in (found.fixed[span], *(third.point for third in found.thirds[span]))]
    return [(point.x, point.y) for point in (*own, *passed)]


def _through(pen: Pen, points: Iterable[Point], style: Style) -> None:
    """One straight line over points that are in line."""
    first, *_, last = sorted(points, key=lambda point: point.x)
    pen.line([first, last], style, "trial")


def draw_lines(pen: Pen, drawn: DrawnBeam, spans: Sequence[int]) -> None:
    found, reached = drawn.fixed_points, reach(drawn, spans)
    for span in spans:
        chord = found.chords[span]
        pen.line([chord.start, chord.end], CHORD, "span-chord")
        for x in (third.point.x for end, third in enumerate(found.thirds[span]) if _used(drawn, span + end)):
            on_it = [y for at, y in reached if at == x]
            on_it += [at_x(line, x)[1] for line in (chord, drawn.closings[span + 1].line)]
            pen.line([(x, min(on_it) - 2.5 * pen.sy), (x, max(on_it) + 2.5 * pen.sy)], CENTRE_LINE, "third-line")
        if span in found.pivots and span - 1 in spans:
            pen.line([found.thirds[span - 1][1].point, found.thirds[span][0].point], LINK, "pivot")
    for each in _passages(drawn, spans):
        if not each.hinged:
            _through(pen, [each.source, each.pivot, each.fixed], TRIAL)
        for leg in _bent(each):
            _through(pen, [each.source, leg.on_support], TRIAL)
            _through(pen, [leg.on_third, each.pivot, leg.on_next_third], TRIAL)
            _through(pen, [leg.on_support, leg.on_next_third, each.fixed], TRIAL)


def draw_points(pen: Pen, drawn: DrawnBeam, spans: Sequence[int]) -> None:
    found, optional = drawn.fixed_points, len(spans) > 4
    for each in _passages(drawn, spans):
        for point in (point for leg in _bent(each) for point in leg):
            pen.dot(point, "trial", 0.4, solid(OCHRE))
    for span in spans:
        if span in found.pivots and span - 1 in spans:
            pen.dot(found.pivots[span], "pivot", 0.75, solid(OCHRE))
            pen.label("T", found.pivots[span], DOWN, _FONT, gap=1.3, optional=optional, role="pivot")
        if span in found.pivots or span + 1 in found.pivots:
            pen.dot(found.fixed[span], "fixed-point", 1.35, _RING)
            pen.dot(found.fixed[span], "fixed-point", 0.4, solid(OCHRE))
            pen.label("F", found.fixed[span], UP, _FONT, gap=2.3, optional=optional, role="fixed-point")
        for end, third in enumerate(found.thirds[span]):
            if _used(drawn, span + end):
                role = "characteristic-point"
                pen.dot(third.point, role, 0.7, _RING)
                pen.label("K", third.point, (2 * end - 1, 0.5), _FONT, gap=1.5, optional=optional, role=role)


def details(drawn: DrawnBeam, hung: Hung, rulers: Rulers) -> Iterator[Figure]:
    """A few spans at a time, with their ordinates stretched. Each figure repeats a span of the one before."""
    beam, found = drawn.beam, list(drawn.fixed_points.thirds)
    ordinates = rulers.value(rulers.units.length, (1, 58), 1.2)
    for first in range(0, len(found) - 1, _ABREAST - 1):
        spans = found[first : first + _ABREAST]
        start, end = beam.seats[spans[0]], beam.seats[spans[-1] + 1]
        seen = [each for each in hung.readings if start <= each.x <= end]
        extent = Box.of([*reach(drawn, spans), *(p for each in seen for p in (each.on_curve, each.on_closing))])
        title = f"Fixed points from `{beam.names[spans[0]]}` to `{beam.names[spans[-1] + 1]}`"
        draw = partial(_detail, drawn, hung, spans, seen)
        yield Figure(f"fixed-points-{first + 1}", title, draw, extent, rulers.length((275, 60), 1.0), ordinates)


def _detail(drawn: DrawnBeam, hung: Hung, spans: Sequence[int], seen: Sequence[Reading], pen: Pen) -> None:
    start, end = seen[0].x, seen[-1].x
    hung.tint(pen, RED, start, end)
    draw_lines(pen, drawn, spans)
    pen.line([each.on_curve for each in seen], Style(RED, 0.4), "true-curve")
    for closing, a, b in (each for each in hung.closings if start <= each[1] and each[2] <= end):
        pen.line([at_x(closing.line, a), at_x(closing.line, b)], CLOSING, "closing-line")
    for support in (each for each in drawn.beam.supports if start <= each.x <= end):
        levels = [point.y for each in seen if each.x == support.x for point in (each.on_curve, each.on_closing)]
        top = support.x, max(levels) + 3.0 * pen.sy
        pen.line([(support.x, min(levels)), top], FINE, "ordinate")
        pen.label(short(support.name), top, UP, Font(2.8, bold=True), role="support")
    draw_points(pen, drawn, spans)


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
    note = f"In {length}: x from the span's left support, and depth below the chord."
    heads = ["span", "left K\nx", "\ndepth", "right K\nx", "\ndepth", "F\nx"]
    return Table("fixed-points", "Characteristic and fixed points", heads, rows, [note], optional=True)
