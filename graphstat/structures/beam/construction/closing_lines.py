"""The closing lines that statics alone can draw: through points at which the moment is known."""

from graphstat.geometry import Line, Point
from graphstat.structures.beam.construction.funiculars import BeamFunicular
from graphstat.structures.beam.model import Beam


class SpanClosings:
    """The closing lines of a beam's spans, as far as they are drawn.

    lines: each closing line, from support to support, by span.
    outer_points: where the outer strings cut the verticals of the first and the last support.
    at_hinges: the point of the funicular under each hinge, by its x.
    over_supports: the known point of the closing lines over a support, by its x. A fixed
        support has none, since its couple parts the lines on either side.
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
            if not support.fixed:
                self.over_supports[support.x] = point

    def known_points(self, span: int) -> list[Point]:
        """The points through which a span's closing line is so far known to pass."""
        ends = [self.over_supports[x] for x in self.beam.spans[span] if x in self.over_supports]
        return ends + [self.at_hinges[x] for x in self.beam.hinges_in(span)]

    def draw(self, span: int, one: Point, other: Point) -> Line:
        """Draw a span's closing line through two points. Its ends are then known to its neighbours."""
        base = self.funicular.base
        through = base.board.join(one, other)
        ends = []
        for support in self.beam.supports[span : span + 2]:
            end = base.over(through, base.points[support.x], "closing-line")
            ends.append(end)
            if not support.fixed:
                self.over_supports.setdefault(support.x, end)
        self.lines[span] = base.board.join(*ends, role="closing-line")
        return self.lines[span]

    def open_runs(self) -> list[list[int]]:
        """The spans that have no closing line yet, in runs that bend together."""
        runs: list[list[int]] = []
        for span, left_support in enumerate(self.beam.supports[:-1]):
            if span in self.lines:
                continue
            if not runs or left_support.fixed or left_support.x in self.over_supports:
                runs.append([])
            runs[-1].append(span)
        return runs


def close_by_statics(funicular: BeamFunicular, beam: Beam) -> SpanClosings:
    """Draw every closing line of which two points are known."""
    if caption := statics_caption(beam):
        funicular.board.step(caption)
    closings = SpanClosings(funicular, beam)
    # Each line gives its neighbours one more point, so go to the right and then back.
    spans = range(len(beam.spans))
    for span in [*spans, *reversed(spans)]:
        points = closings.known_points(span)
        if span not in closings.lines and len(points) > 1:
            closings.draw(span, points[0], points[1])
    return closings


def statics_caption(beam: Beam) -> str:
    """What statics says of a beam's closing lines. With both ends fixed, it may say nothing."""
    if not beam.spans:
        return "Prolong the string of the free end to the support: it is the closing line."
    if beam.hinges:
        return (
            "M is zero at a hinge, so the closing line crosses the funicular there."
            " Draw each closing line of which two points are known."
        )
    if not beam.redundants:
        return "Prolong the outer strings to the verticals of the supports. The closing line joins those two points."
    if beam.supports[0].fixed and beam.supports[-1].fixed:
        return ""
    return "Where an end support is free to turn, the closing line starts from the outer string."
