"""A closed beam's funicular with the construction of its closing lines, and its force polygon with the reactions."""

from collections.abc import Sequence
from itertools import pairwise

from graphstat.claims import given
from graphstat.geometry import Measure
from graphstat.model.problem import Units
from graphstat.plates.inks import FUNICULAR, Ink
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.style import INK
from graphstat.structures.beam.construction.funiculars import CutReading, SpanFuniculars
from graphstat.structures.beam.construction.moments import ClosedBeam
from graphstat.structures.beam.plates.fixed_points import FixedPointMarks
from graphstat.structures.beam.plates.funiculars import ClosedBay, FunicularFigures
from graphstat.structures.beam.plates.reactions import ReactionArrows

_MOST_SPANS = 4  # with more, the fixed points would crowd the funicular


class ClosingFigures:
    """Draws a `closed` beam, whose true curve goes through the `readings`.

    is_crowded: whether the fixed points are left out of the figure.
    spans: those whose characteristic points are in it.
    """

    def __init__(
        self, closed: ClosedBeam, funiculars: SpanFuniculars, readings: Sequence[CutReading], ink: Ink = FUNICULAR
    ) -> None:
        self._closed = closed
        beam = closed.beam
        joints = [0.0, *beam.seats[1:-1], beam.length]
        self.figures = FunicularFigures(funiculars, ink, joints=joints, bays=_bays(closed), readings=readings)
        found = closed.fixed_points
        self.is_crowded = bool(found.pivots) and len(found.spans) > _MOST_SPANS
        self.spans = [] if self.is_crowded else list(found.spans)
        self._marks = FixedPointMarks(closed, self.spans)

    @property
    def extent(self) -> Box:
        return self.figures.extent(*self._marks.points)

    def draw(self, pen: Pen, moments: Measure | None = None) -> None:
        """The tint comes with the step that measures the `moments`, or else with the reactions."""
        figures = self.figures
        closings = self._closed.span_closings
        supports = self._closed.beam.supports
        end_supports = zip((supports[0], supports[-1]), closings.outer_points, strict=True)
        starts = {support.x: point for support, point in end_supports if not support.takes_couple}

        last_reaction = self._closed.reactions[-1].fy
        with pen.showing(moments or last_reaction):
            figures.tint(pen, INK, figures.bays)
        self._marks.draw_lines(pen)
        figures.draw(pen, starts, ordinates_show=None if moments else last_reaction)
        for reading in figures.readings:
            if hinge := closings.at_hinges.get(reading.x):
                pen.dot(reading.on_curve, "hinge", 1.0, shows=hinge)
                pen.carry(reading.on_curve, shows=hinge)
        self._marks.draw_points(pen)

    def polygon(self, forces: Ruler, reactions: ReactionArrows, units: Units, load_names: Sequence[str]) -> Figure:
        distance = given(self._closed.funicular.distance.value, units.force)

        def draw(pen: Pen) -> None:
            reactions.draw_on_load_line(pen)
            self.figures.draw_polygon(pen, f"H = {distance}", load_names)

        divisions = Box.of(closing.division for closing in self._closed.closings)
        extent = Box.around([self.figures.polygon_extent, divisions])
        return Figure("force-polygon", "Force polygon", draw, extent, forces, notes=self.figures.remarks)


def _bays(closed: ClosedBeam) -> list[ClosedBay]:
    """The spans, and the overhangs that have any length."""
    beam = closed.beam
    # An overhang is closed when its outer string is prolonged to the support.
    left, right = closed.span_closings.outer_points
    shown = [left, *(closing.line for closing in closed.closings[1:-1]), right]
    ends = pairwise([0.0, *beam.seats, beam.length])
    return [
        ClosedBay(closing, start, end, shows)
        for closing, (start, end), shows in zip(closed.closings, ends, shown, strict=True)
        if start < end
    ]
