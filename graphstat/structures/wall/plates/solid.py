"""A wall as a solid on its piles, which can be drawn from any side and at any place in a figure."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from graphstat.errors import ProblemError
from graphstat.model.problem import Problem
from graphstat.model.quadrature import Array
from graphstat.plates.materials import CUT_WEIGHT, draw_cut
from graphstat.plates.solids import CONCRETE, draw_lines, draw_shape
from graphstat.reading.messages import Refusal
from graphstat.sheet.drafting import HIDDEN
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.style import GREY, INK, OUTLINE, PALE, THIN, Style
from graphstat.structures.wall.analysis.pile_layout import piles_of
from graphstat.structures.wall.model import Wall
from graphstat.structures.wall.model.piles import PileGroup
from graphstat.structures.wall.model.projection import (
    FROM_ABOVE,
    FROM_DOWNSTREAM,
    FROM_LEFT,
    ProjectedSolid,
    Viewpoint,
    project,
)
from graphstat.structures.wall.model.surface import Surface
from graphstat.structures.wall.reading.views import check_faces

PILE = Style(INK, THIN, fill=PALE)
_FACE = Style(None, 0.0, fill=CONCRETE.fill)
_UNCUT = Style(None, 0.0, fill="#f7f8fa")  # paler than what a section cuts
_CUT_EDGE = Style(INK, CUT_WEIGHT)
_SHADING = Style(GREY, THIN, faint=True)
_WAYS = {
    "elevation": FROM_DOWNSTREAM,
    "long-section": FROM_DOWNSTREAM.cut_at(0.0),
    "cross-section": FROM_LEFT,
    "plan": FROM_ABOVE,
}
_HAIR = 1e-4  # mm on the paper
_USUAL_PILE = 12  # diameters; so long a pile is drawn if its length is not given


@dataclass(frozen=True)
class SolidView:
    """One view, in the coordinates of a figure.

    piles: in elevation, the outline of each below the base. In plan, the centre of each, which has `pile_size`.
    """

    body: ProjectedSolid
    piles: tuple[BaseGeometry, ...] = ()
    pile_size: float = 0.0

    @property
    def silhouette(self) -> BaseGeometry:
        return self.body.silhouette

    @property
    def extent(self) -> Box:
        return Box(*shapely.total_bounds([self.silhouette, *self.piles]).tolist())

    def moved(self, matrix: Array, origin: XY = (0.0, 0.0)) -> "SolidView":
        """Each point multiplied by a matrix, and then moved by `origin`."""

        def move(shape: BaseGeometry) -> BaseGeometry:
            return shapely.transform(shape, lambda points: points @ matrix.T + origin)

        size = self.pile_size * math.sqrt(abs(np.linalg.det(matrix)))
        return SolidView(self.body.changed(move), tuple(map(move, self.piles)), size)

    def within(self, window: BaseGeometry) -> "SolidView":
        """A pile is kept whole or not at all."""
        piles = tuple(pile for pile in self.piles if window.distance(pile.centroid) <= 1e-6 * self.pile_size)
        return replace(self, body=self.body.changed(window.intersection), piles=piles)

    def draw(self, pen: Pen, hidden_by: BaseGeometry | None = None) -> None:
        """As part of a larger drawing: only what is seen, and dashed where it lies in the region `hidden_by`."""
        cover = shapely.Polygon() if hidden_by is None else hidden_by
        draw_shape(pen, self.silhouette.difference(cover), _FACE, "wall")
        # An edge that runs along the border of the cover would otherwise be parted wherever rounding error fell.
        cover = cover.buffer(_HAIR * pen.sx, join_style="mitre")
        for pile in self.piles:
            if pile.area:
                draw_lines(pen, pile.boundary.difference(cover), PILE, "pile")
                draw_lines(pen, pile.boundary.intersection(cover), HIDDEN, "pile")
        # One by one: cut together, lines that touch would part one another, or not, by rounding error.
        for line in shapely.get_parts(self.body.shading):
            draw_lines(pen, line.difference(cover), _SHADING, "shading")
        for edge in shapely.get_parts(self.body.seen):
            draw_lines(pen, edge.difference(cover), OUTLINE, "edge")
            draw_lines(pen, edge.intersection(cover), HIDDEN, "hidden-edge")

    def draw_alone(self, pen: Pen) -> None:
        """As a view of its own, with what a plane cuts of it."""
        body = self.body
        draw_shape(pen, body.silhouette, _UNCUT, "wall")
        draw_lines(pen, body.shading, _SHADING, "shading")
        draw_cut(pen, body.cut, "concrete", "cut", outlined=False)
        for pile in self.piles:
            if pile.area:
                draw_shape(pen, pile, PILE, "pile")
            else:
                pen.dot(pile.coords[0], "pile", self.pile_size / 2 / pen.sx, PILE)
        if body.cut.is_empty:  # a section shows nothing that is hidden
            draw_lines(pen, body.hidden, HIDDEN, "hidden-edge")
        draw_lines(pen, body.seen, OUTLINE, "edge")
        draw_lines(pen, body.cut_edges, _CUT_EDGE, "cut")

    def draw_faintly(self, pen: Pen) -> None:
        """As the ground on which its bars are drawn."""
        draw_shape(pen, self.silhouette, _UNCUT, "wall")
        draw_lines(pen, self.body.hidden, replace(HIDDEN, stroke=GREY, faint=True), "hidden-edge")
        draw_lines(pen, self.body.seen, replace(OUTLINE, stroke=GREY), "edge")


class WallSolid:
    """A wall and its piles."""

    def __init__(self, wall: Wall, piles: PileGroup | None) -> None:
        self.wall = wall
        self.piles = piles
        self._projections: dict[Viewpoint, ProjectedSolid] = {}

    @cached_property
    def surface(self) -> Surface:
        return Surface(self.wall.blocks, size=max(self.wall.size, self.wall.length))

    def view(
        self,
        way: Literal["elevation", "long-section", "cross-section", "plan"],
        *,
        origin: XY = (0.0, 0.0),
        unit: float = 1.0,
        mirrored: bool = False,
        skew: float | None = None,
    ) -> SolidView:
        """As it stands in a view of its bridge, with its own (0, 0) at `origin`.

        unit: the size of its unit of length in that of the figure.
        mirrored: reverses x, as for the far abutment.
        skew: in place of the wall's own.
        """
        view = self.seen_from(_WAYS[way])
        matrix = np.diag([-unit if mirrored and way != "cross-section" else unit, unit])
        if way == "plan":
            matrix = self.skewing(FROM_ABOVE, skew) @ matrix
        return view.moved(matrix, origin)

    def skewing(self, plan: Viewpoint, skew: float | None = None) -> Array:
        """The matrix that gives a plan its skew."""
        in_space = np.eye(3)
        in_space[0, 2] = -math.tan(self.wall.skew if skew is None else skew)
        on_paper: Array = plan.axes[:2] @ in_space @ plan.axes[:2].T
        return on_paper

    def seen_from(self, viewpoint: Viewpoint, pile_length: float | None = None) -> SolidView:
        """Without its skew. The piles may be cut short at `pile_length`."""
        if viewpoint not in self._projections:
            self._projections[viewpoint] = project(self.surface, viewpoint)
        body = self._projections[viewpoint]
        if self.piles is None:
            return SolidView(body)
        size = self.piles.piling.diameter
        heads = sorted({viewpoint.on_paper(x, self.wall.base, z) for x, z in self.piles.places})
        if viewpoint.is_plan:
            return SolidView(body, tuple(shapely.points(heads)), size)
        length = pile_length or self.piles.piling.length or _USUAL_PILE * size
        return SolidView(body, tuple(shapely.box(x - size / 2, y - length, x + size / 2, y) for x, y in heads), size)


def wall_solid(problem: Problem) -> WallSolid:
    """The solid of a problem that is a wall."""
    wall = problem.structure
    assert isinstance(wall, Wall)
    try:
        check_faces(wall, ("wall", "block"))
    except Refusal as refusal:
        raise ProblemError(f"{problem.name}: {refusal.mend}") from None
    return WallSolid(wall, piles_of(problem, wall))
