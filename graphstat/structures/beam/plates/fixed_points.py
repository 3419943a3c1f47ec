"""The construction of the fixed points, drawn over the funicular, and its table."""

from collections.abc import Iterable, Iterator, Sequence
from functools import partial

from graphstat.claims import result
from graphstat.geometry import Point
from graphstat.plates.inks import CLOSING
from graphstat.plates.plane import at_x
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import DOWN, UP, Pen
from graphstat.sheet.shows import latest
from graphstat.sheet.style import CENTRE_LINE, DASHED, FINE, GREY, INK, MEDIUM, OCHRE, THIN, WHITE, Font, Style, solid
from graphstat.sheet.tables import Row, Table
from graphstat.structures.beam.analysis.fixed_points import drawn_points
from graphstat.structures.beam.construction.fixed_points import CarriedTrial, SupportCrossing
from graphstat.structures.beam.construction.funiculars import CutReading
from graphstat.structures.beam.construction.moments import ClosedBeam
from graphstat.structures.beam.plates.funiculars import FunicularFigures
from graphstat.structures.beam.plates.names import short

_CHORD = Style(GREY, THIN)
_TRIAL = Style(OCHRE, THIN * 1.3)
_PIVOT_LINE = Style(OCHRE, THIN * 1.3, DASHED)
_RING = Style(OCHRE, MEDIUM, fill=WHITE)
_FONT = Font(2.3, OCHRE, bold=True)
CURVE = Style(INK, 0.4)
_ABREAST = 4  # spans in a detail

SPAN_KEY = [("chord", _CHORD), ("third line", CENTRE_LINE)]
TRIAL_KEY = [("trial line", _TRIAL), ("line of the pivot", _PIVOT_LINE)]


class FixedPointMarks:
    """The lines and points of the construction, in some `spans` of a beam."""

    def __init__(self, closed: ClosedBeam, spans: Sequence[int]) -> None:
        self._closed = closed
        self._found = closed.fixed_points
        self.spans = spans
        self._crossings = [each for span, each in self._found.crossings.items() if self._is_inner(span)]

    def _is_inner(self, support: int) -> bool:
        """Whether a support has a pivot, and the spans on both sides of it are in the figure."""
        return support in self._found.pivots and support in self.spans and support - 1 in self.spans

    def _useful_points(self, span: int) -> Iterator[tuple[Point, int]]:
        """Each K with its side, -1 or 1. An end that is free to turn has no use for one."""
        own = self._found.spans[span]
        for support, end, side in ((span, own.left, -1), (span + 1, own.right, 1)):
            if self._closed.beam.supports[support].takes_couple or support in self._found.pivots:
                yield end.point, side

    @property
    def points(self) -> list[XY]:
        """Every point that the construction adds to the figure."""
        points = []
        for span in self.spans:
            own = self._found.spans[span]
            points += [self._found.fixed[span], own.left.point, own.right.point]
        for crossing in self._crossings:
            points += [point for trial in _bent_trials(crossing) for point in trial]
        return [(point.x, point.y) for point in points]

    def draw_lines(self, pen: Pen) -> None:
        found = self._found
        for span in self.spans:
            chord = found.spans[span].chord
            pen.line([chord.start, chord.end], _CHORD, "span-chord", shows=chord)
            for point, _ in self._useful_points(span):
                self._draw_third_line(pen, span, point)
            if self._is_inner(span):
                ends = [found.spans[span - 1].right.point, found.spans[span].left.point]
                pen.line(ends, _PIVOT_LINE, "pivot", shows=found.pivots[span])
        for crossing in self._crossings:
            if not crossing.from_hinge:
                _draw_trial(pen, [crossing.source, crossing.pivot, crossing.fixed])
            for trial in _bent_trials(crossing):
                _draw_trial(pen, [crossing.source, trial.on_support])
                _draw_trial(pen, [trial.on_third, crossing.pivot, trial.on_next_third])
                _draw_trial(pen, [trial.on_support, trial.on_next_third, crossing.fixed])

    def _draw_third_line(self, pen: Pen, span: int, characteristic: Point) -> None:
        """Long enough to pass everything that lies on it."""
        x = characteristic.x
        heights = [y for at, y in self.points if at == x]
        for line in (self._found.spans[span].chord, self._closed.span_closings.lines[span]):
            _, y = at_x(line, x)
            heights.append(y)
        beyond = 2.5 * pen.sy
        ends = [(x, min(heights) - beyond), (x, max(heights) + beyond)]
        pen.line(ends, CENTRE_LINE, "third-line", shows=characteristic)

    def draw_points(self, pen: Pen) -> None:
        found = self._found
        label = partial(pen.label, font=_FONT, optional=len(self.spans) > 4)
        for crossing in self._crossings:
            for trial in _bent_trials(crossing):
                for point in trial:
                    pen.dot(point, "trial", 0.4, solid(OCHRE))
        for span in self.spans:
            if self._is_inner(span):
                pen.dot(found.pivots[span], "pivot", 0.75, solid(OCHRE))
                label("T", found.pivots[span], DOWN, gap=1.3, role="pivot")
            if span in found.pivots or span + 1 in found.pivots:
                fixed = found.fixed[span]
                # The first F, or a hinge, is a point found earlier. It takes that name when the trials begin.
                with pen.showing(latest(fixed, found.trial_lines[0])):
                    pen.dot(fixed, "fixed-point", 1.35, _RING)
                    pen.dot(fixed, "fixed-point", 0.4, solid(OCHRE))
                    label("F", fixed, UP, gap=2.3, role="fixed-point")
            for point, side in self._useful_points(span):
                pen.dot(point, "characteristic-point", 0.7, _RING)
                label("K", point, (side, 0.5), gap=1.5, role="characteristic-point")


def _bent_trials(crossing: SupportCrossing) -> Sequence[CarriedTrial]:
    """Unless it comes from a hinge, the first trial runs straight through the pivot."""
    return crossing.trials if crossing.from_hinge else crossing.trials[1:]


def _draw_trial(pen: Pen, points: Iterable[Point]) -> None:
    """One straight line over points that are in line."""
    in_order = sorted(points, key=lambda point: point.x)
    pen.line([in_order[0], in_order[-1]], _TRIAL, "trial", shows=latest(*in_order))


def detail_figures(closed: ClosedBeam, figures: FunicularFigures, rulers: Rulers) -> Iterator[Figure]:
    """A few spans at a time, with their ordinates stretched. Each figure repeats a span of the one before."""
    beam = closed.beam
    all_spans = list(closed.fixed_points.spans)
    ordinates = rulers.value(rulers.units.length, (1, 58), 1.2)
    for first in range(0, len(all_spans) - 1, _ABREAST - 1):
        marks = FixedPointMarks(closed, all_spans[first : first + _ABREAST])
        start = beam.supports[marks.spans[0]]
        end = beam.supports[marks.spans[-1] + 1]
        readings = [each for each in figures.readings if start.x <= each.x <= end.x]
        ends = [point for each in readings for point in (each.on_curve, each.on_closing)]
        yield Figure(
            f"fixed-points-{first + 1}",
            f"Fixed points from `{start.name}` to `{end.name}`",
            partial(_draw_detail, closed, figures, marks, readings),
            Box.of([*marks.points, *ends]),
            rulers.length((275, 60), 1.0),
            ordinates,
            plots=[],
        )


def _draw_detail(
    closed: ClosedBeam, figures: FunicularFigures, marks: FixedPointMarks, readings: Sequence[CutReading], pen: Pen
) -> None:
    start = readings[0].x
    end = readings[-1].x
    bays = [bay for bay in figures.bays if start <= bay.start and bay.end <= end]
    _, last_string = closed.funicular.outer_strings
    with pen.showing(latest(*(bay.shows for bay in bays))):
        figures.tint(pen, INK, bays)
    marks.draw_lines(pen)
    pen.line([each.on_curve for each in readings], CURVE, "true-curve", shows=last_string)
    for bay in bays:
        pen.line(bay.ends, CLOSING, "closing-line", shows=bay.shows)
    for support in closed.beam.supports:
        if here := [each for each in readings if each.x == support.x]:
            heights = [point.y for each in here for point in (each.on_curve, each.on_closing)]
            top = (support.x, max(heights) + 3.0 * pen.sy)
            with pen.showing(last_string):
                pen.line([(support.x, min(heights)), top], FINE, "ordinate")
                pen.label(short(support.name), top, UP, Font(2.8, bold=True), role="support")
    marks.draw_points(pen)


def fixed_point_table(closed: ClosedBeam, length_unit: str, *, optional: bool) -> Table:
    beam = closed.beam
    rows = []
    for span, points in drawn_points(closed).items():
        left, right = zip(points.thirds, points.depths, strict=True)
        cells = [result(value, beside=beam.reach) for value in (*left, *right, points.fixed)]
        rows.append(Row([f"{beam.names[span]}–{beam.names[span + 1]}", *cells]))
    heads = ["span", "left K\nx", "\ndepth", "right K\nx", "\ndepth", "F\nx"]
    note = f"In {length_unit}: x from the span's left support, and depth below the chord."
    return Table("fixed-points", "Characteristic and fixed points", heads, rows, [note], optional=optional)
