"""The closing lines that statics alone can draw: through points at which the moment is known."""

from graphstat.geometry import Line, Point
from graphstat.notation import listed
from graphstat.structures.beam.construction.funiculars import BeamFunicular
from graphstat.structures.beam.model import Beam


class SpanClosings:
    """The closing lines of a beam's spans, as far as they are drawn.

    lines: each closing line, from support to support, by span.
    outer_points: where the outer strings cut the verticals of the first and the last support.
    at_hinges: the point of the funicular under each hinge, by its x.
    over_supports: the known point of the closing lines over a support, by its x. A fixed
        support has none, since its couple parts the lines on either side.
    divisions: the known end of a span's closing ray. Past a support with no vertical reaction, it stays the same.
    """

    def __init__(self, funicular: BeamFunicular, beam: Beam) -> None:
        self.funicular = funicular
        self.beam = beam
        self.lines: dict[int, Line] = {}
        base = funicular.base

        self.at_hinges = {x: funicular.on_curve(base.points[x], right=True).point for x in beam.hinges}
        self.over_supports = {x: point for x, point in self.at_hinges.items() if x in beam.seats}
        self.outer_points: list[Point] = []
        end_supports = beam.supports[0], beam.supports[-1]
        for support, string in zip(end_supports, funicular.outer_strings, strict=True):
            point = base.over(string, base.points[support.x], "closing-line")
            self.outer_points.append(point)
            if not support.takes_couple:
                self.over_supports[support.x] = point

        self.divisions: dict[int, Point] = {}
        top, foot = funicular.polygon.vertices[0], funicular.polygon.vertices[-1]
        for support, span, division in zip(end_supports, (0, len(beam.spans) - 1), (top, foot), strict=True):
            if not support.takes_fy:
                self.divisions[span] = division

    def known_points(self, span: int) -> list[Point]:
        """The points through which a span's closing line is so far known to pass."""
        ends = [self.over_supports[x] for x in self.beam.spans[span] if x in self.over_supports]
        return ends + [self.at_hinges[x] for x in self.beam.hinges_in(span)]

    def draw(self, span: int, one: Point, other: Point) -> Line:
        """Draw a span's closing line through two points."""
        return self._draw_along(span, self.funicular.board.join(one, other))

    def draw_parallel(self, span: int, point: Point) -> Line:
        """Draw a span's closing line through one point, parallel to its known ray."""
        board = self.funicular.board
        ray = board.join(self.funicular.of_span(span).pole, self.divisions[span])
        return self._draw_along(span, board.parallel(ray, point))

    def _draw_along(self, span: int, through: Line) -> Line:
        """Its ends are then known to its neighbours, and so is its ray where no vertical reaction comes between."""
        base = self.funicular.base
        ends = []
        for support in self.beam.supports[span : span + 2]:
            end = base.over(through, base.points[support.x], "closing-line")
            ends.append(end)
            if not support.takes_couple:
                self.over_supports.setdefault(support.x, end)
        self.lines[span] = base.board.join(*ends, role="closing-line")
        for support, neighbour in zip(self.beam.supports[span : span + 2], (span - 1, span + 1), strict=True):
            if not support.takes_fy and 0 <= neighbour < len(self.beam.spans) and neighbour not in self.lines:
                self.divisions[neighbour] = self.funicular.close(self.lines[span], span).division
        return self.lines[span]

    def open_runs(self) -> list[list[int]]:
        """The spans that have no closing line yet, in runs that bend together."""
        runs: list[list[int]] = []
        for span, left_support in enumerate(self.beam.supports[:-1]):
            if span in self.lines:
                continue
            if not runs or left_support.takes_couple or left_support.x in self.over_supports:
                runs.append([])
            runs[-1].append(span)
        return runs


def close_by_statics(funicular: BeamFunicular, beam: Beam) -> SpanClosings:
    """Draw every closing line of which two points are known, or one point and the direction."""
    closings = SpanClosings(funicular, beam)
    # Each line gives its neighbours one more point, so go to the right and then back.
    spans = range(len(beam.spans))
    for span in [*spans, *reversed(spans)]:
        points = closings.known_points(span)
        if span in closings.lines or not points:
            continue
        if len(points) > 1:
            closings.draw(span, points[0], points[1])
        elif span in closings.divisions:
            closings.draw_parallel(span, points[0])
    return closings


def statics_caption(beam: Beam) -> str:
    """What statics says of a beam's closing lines. With both ends fixed, it may say nothing."""
    if not beam.spans:
        return "Prolong the string of the free end to the support: it is the closing line."
    if unloaded := [support.name for support in beam.supports if not support.takes_fy]:
        known = "M is known, as at a hinge or an end that is free to turn"
        return (
            f"There is no vertical reaction at {listed(unloaded)}, so the closing line keeps the direction that the"
            f" string or the line beyond has. Draw it through a point where {known}."
        )
    if beam.hinges:
        return (
            "M is zero at a hinge, so the closing line crosses the funicular there."
            " Draw each closing line of which two points are known."
        )
    if not beam.redundants:
        return "Prolong the outer strings to the verticals of the supports. The closing line joins those two points."
    if beam.supports[0].takes_couple and beam.supports[-1].takes_couple:
        return ""
    return "Where an end support is free to turn, the closing line starts from the outer string."
