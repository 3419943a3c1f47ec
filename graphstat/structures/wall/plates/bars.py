"""The bars of a pier or abutment: a view for each plane in which some are seen true, and their schedule."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np
import shapely

from graphstat.model.problem import Problem, Units
from graphstat.model.quadrature import Array
from graphstat.plates.assumptions import assumption_notes, is_within
from graphstat.plates.dimensioning import Dimensioner
from graphstat.plates.drafts import Draft
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure, Plate, Row, Way
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.tables import Table
from graphstat.structures.reinforcement import (
    BAR_KEY,
    DrawnBar,
    Schedule,
    call_out,
    draw_bar,
    draw_bar_edgewise,
    draw_bar_ends,
    schedule_tables,
)
from graphstat.structures.wall.model.bars import SEEN_TRUE, BarSet
from graphstat.structures.wall.model.projection import Viewpoint
from graphstat.structures.wall.plates.solid import SolidView, WallSolid

_FIGURES = {
    "z": ("bars-along", "Bars along the bridge"),
    "x": ("bars-across", "Bars across the bridge"),
    "y": ("bars-in-plan", "Bars in plan"),
}
_NOTE = "The concrete is drawn as if it were clear. Bars that are repeated across a view are fine lines, or dots."


def bars_draft(problem: Problem, solid: WallSolid, schedule: Schedule) -> Draft:
    sets = list(zip(solid.wall.bars, schedule.bars, strict=True))
    dimensioner = Dimensioner(problem.units, problem.sheet.assumed)
    ruler = Rulers(problem.units).length((130, 130))
    figures = []
    for axis, (name, title) in _FIGURES.items():
        if any(bars.axis == axis for bars, _ in sets):
            viewpoint = SEEN_TRUE[axis]
            view = _BarView(SolidView(solid.seen_from(viewpoint).body), viewpoint, sets, dimensioner, problem.units)
            figures.append(Figure(name, title, view.draw, view.extent, ruler, notes=dimensioner.notes))

    first, *more = schedule_tables(schedule, problem.units)
    views: Row = [[figure] for figure in figures[:2]]
    further: list[Row] = [[[table]] for table in more]
    rows: list[Row] = [views, [*([figure] for figure in figures[2:]), [first]], *further]
    other_ways: list[Way] = [[[*([[figure]] for figure in figures), [[first]], *further]]]
    assumed = [key for key in problem.sheet.assumed if is_within(key, "wall.bars")]
    notes = Table("bar-notes", "Notes", notes=[*assumption_notes(assumed), _NOTE], given=True)
    plate = Plate("Reinforcement", rows, [notes], BAR_KEY[:1], other_ways=other_ways)
    return Draft(plate, ["wall.bars"], states=("wall.bars",))


@dataclass(frozen=True)
class _BarView:
    """One view of the concrete, with every set of bars in it."""

    concrete: SolidView
    viewpoint: Viewpoint
    sets: Sequence[tuple[BarSet, DrawnBar]]
    dimensioner: Dimensioner
    units: Units

    @cached_property
    def extent(self) -> Box:
        return self.concrete.extent

    def draw(self, pen: Pen) -> None:
        box = self.extent
        with pen.showing(GIVEN):
            self.concrete.draw_faintly(pen)
            bottom_left, bottom_right, _, top_left = box.corners
            self.dimensioner.between(pen, bottom_left, bottom_right, "below")
            self.dimensioner.between(pen, bottom_left, top_left, "left")
        for bars, drawn in self.sets:
            if bars.viewpoint != self.viewpoint:
                self._draw_repeated(pen, bars, drawn)
        for bars, drawn in self.sets:
            if bars.viewpoint == self.viewpoint:
                draw_bar(pen, drawn)
                self._call_out(pen, bars, drawn)

    def _draw_repeated(self, pen: Pen, bars: BarSet, drawn: DrawnBar) -> None:
        """Each bar is seen edgewise, with a dot for each leg that runs straight into the paper."""
        slight = bars.bar.size.diameter
        for place in bars.places:
            corners: Array = bars.corners_at(place) @ self.viewpoint.axes[:2].T
            first, last = corners.min(axis=0), corners.max(axis=0)
            if np.abs(last - first).max() > slight:
                draw_bar_edgewise(pen, drawn, first.tolist(), last.tolist())
            end_on = [start.tolist() for start, end in pairwise(corners) if np.abs(end - start).max() <= slight]
            draw_bar_ends(pen, drawn, end_on)

    def _call_out(self, pen: Pen, bars: BarSet, drawn: DrawnBar) -> None:
        """Its leader leaves the concrete by the shortest way."""
        line = shapely.LineString(bars.bar.corners)
        outline = self.concrete.silhouette.boundary
        along = [line.interpolate(share, normalized=True) for share in (0.5, 0.35, 0.65, 0.2, 0.8)]
        nearest, *others = sorted(along, key=lambda point: round(outline.distance(point) / pen.sx))
        start, end = shapely.shortest_line(nearest, outline).coords
        depth = pen.mm(start, end)
        dx, dy = np.subtract(end, start) / max(depth * pen.sx, 1e-30)
        slanting = (float(dx - 0.5 * dy), float(dy + 0.5 * dx))
        elsewhere = [point.coords[0] for point in others]
        call_out(pen, drawn, start, slanting, self.units, also=elsewhere, reach=min(depth, 14.0) + 6.0)
