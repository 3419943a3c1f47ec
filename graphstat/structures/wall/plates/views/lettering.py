"""One view of a wall with all that is lettered on it: levels, section marks, piles and dimensions."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from graphstat.claims import given
from graphstat.model.outlines import horizontal_cut
from graphstat.model.quadrature import Array
from graphstat.plates.dimensioning import Dimensioner
from graphstat.plates.solids import WATER, draw_ground, draw_lines
from graphstat.sheet.drafting import break_line, centre_line, level_mark, section_mark
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import LEFT, RIGHT, Pen
from graphstat.sheet.style import EXTENSION, SMALL, TEAL, Font
from graphstat.structures.wall.model.views import ViewWishes
from graphstat.structures.wall.plates.solid import SolidView, WallSolid
from graphstat.structures.wall.plates.views.chains import ViewChains
from graphstat.structures.wall.plates.views.choosing import WallView

_BESIDE = 5.0  # mm, by which the ground and the water run past the wall


@dataclass(frozen=True)
class LetteredView:
    """One view of a wall, with its centre lines, levels and dimensions."""

    view: WallView
    solid: WallSolid
    wishes: ViewWishes
    dimensioner: Dimensioner

    @cached_property
    def _skewing(self) -> Array:
        viewpoint = self.view.viewpoint
        return self.solid.skewing(viewpoint) if viewpoint.is_plan else np.eye(2)

    @cached_property
    def _parts(self) -> list[SolidView]:
        return [part.moved(self._skewing) for part in self.view.parts if not part.silhouette.is_empty]

    @cached_property
    def _silhouette(self) -> BaseGeometry:
        return shapely.union_all([part.silhouette for part in self._parts])

    @cached_property
    def _with_hollows(self) -> BaseGeometry:
        """Neither ground nor water is seen through a hollow that a section opens."""
        if all(part.body.cut.is_empty for part in self._parts):
            return self._silhouette
        pieces = shapely.get_parts(self._silhouette)
        return shapely.union_all([shapely.Polygon(piece.exterior) for piece in pieces if piece.area])

    @cached_property
    def _body(self) -> Box:
        """As in every box, `top` is the least y."""
        return Box(*self._silhouette.bounds)

    @cached_property
    def _chains(self) -> ViewChains:
        return ViewChains(self.view, self.solid.wall, self.dimensioner, self._skewing)

    @cached_property
    def extent(self) -> Box:
        corners = Box.around(part.extent for part in self._parts).corners
        if not self.view.viewpoint.is_plan:
            levels = [*self.wishes.water.values(), self.wishes.ground]
            corners += [(self._body.left, level) for level in levels if level is not None]
        return Box.of(corners)

    def draw(self, pen: Pen) -> None:
        for part in self._parts:
            part.draw_alone(pen)
        self._draw_centre_lines(pen)
        self._draw_section_marks(pen)
        if not self.view.viewpoint.is_plan:
            self._draw_ground_and_water(pen)
            self._break_piles(pen)
        if self.view.is_leading:
            self._draw_levels(pen)
        self._chains.draw(pen)

    def _draw_centre_lines(self, pen: Pen) -> None:
        """That of the bridge, wherever it is seen. The ends of the wall are carried down to its plan."""
        _, _, across = self.view.viewpoint.right
        if not across:
            return
        on_line = self._silhouette.convex_hull.intersection(shapely.box(*self._body._replace(left=-1e-9, right=1e-9)))
        _, low, _, high = on_line.bounds if not on_line.is_empty else self._body
        marked = any(plane.axis == "z" and not plane.place for plane, _ in self.view.marks)
        is_dimensioned = self.view.viewpoint.is_plan and len(self.view.parts) > 1
        centre_line(pen, (0.0, low), (0.0, high), "" if marked or is_dimensioned else "℄")
        for z in (-self.solid.wall.length / 2, self.solid.wall.length / 2):
            pen.carry((z, self._body.bottom if self.view.viewpoint.is_plan else self._body.top))

    def _draw_section_marks(self, pen: Pen) -> None:
        viewpoint = self.view.viewpoint
        body = self._body
        for plane, seen_from in self.view.marks:
            across, up = viewpoint.on_paper(**{plane.axis: plane.place})
            looking = viewpoint.on_paper(*-seen_from.axes[2])
            if plane.axis == "y":
                left, right = self._faces(up)
                section_mark(pen, (left, up), (right, up), plane.letter, looking=looking)
            else:
                section_mark(pen, (across, self.extent.top), (across, body.bottom), plane.letter, looking=looking)

    def _faces(self, level: float) -> tuple[float, float]:
        inside = horizontal_cut(self._silhouette, level)
        left, _, right, _ = self._body if inside.is_empty else inside.bounds
        return left, right

    def _draw_ground_and_water(self, pen: Pen) -> None:
        def beside_the_wall(level: float) -> BaseGeometry:
            ends = [
                pen.step((self._body.left, level), LEFT, _BESIDE),
                pen.step((self._body.right, level), RIGHT, _BESIDE),
            ]
            return shapely.LineString(ends).difference(self._with_hollows)

        for level in self.wishes.water.values():
            draw_lines(pen, beside_the_wall(level), WATER, "water")
        soil = self.solid.wall.soil
        earth_side, _ = self.view.viewpoint.on_paper(x=soil.side if soil else 0.0)
        middle, _ = self._body.middle

        def draw_surface(level: float, side: float) -> None:
            """On one side of the wall or, if `side` is 0, on both."""
            for part in shapely.get_parts(beside_the_wall(level)):
                if side * (part.centroid.x - middle) >= 0:
                    draw_ground(pen, sorted(part.coords))

        if self.wishes.ground is not None:
            draw_surface(self.wishes.ground, -earth_side)
        if soil and earth_side:
            draw_surface(soil.level, earth_side)

    def _draw_levels(self, pen: Pen) -> None:
        wall = self.solid.wall
        wishes = self.wishes
        levels: dict[float, tuple[str, Font]] = {wall.top: ("top", SMALL), wall.base: ("base", SMALL)}
        if wishes.ground is not None:
            levels[wishes.ground] = ("bed" if wishes.water else "ground", SMALL)
        for name, level in wishes.water.items():
            also = f"{levels[level][0]} and " if level in levels else ""
            levels[level] = (also + name, Font(SMALL.size, TEAL))
        for level, (name, font) in levels.items():
            at = pen.step((self._body.right, level), RIGHT, _BESIDE)
            if level in (wall.top, wall.base):
                _, face = self._faces(level)
                pen.line([pen.step((face, level), RIGHT, 1.2), at], EXTENSION, "level")
            keys = ["wall.views.datum"]
            if level == wishes.ground:
                keys.append("wall.views.ground")
            level_mark(pen, at, f"{self.dimensioner.level(wishes.datum + level, *keys)} {name}", font=font)

    def _break_piles(self, pen: Pen) -> None:
        piles = [pile for part in self._parts for pile in part.piles]
        if not piles or self.solid.piles is None:
            return
        piling = self.solid.piles.piling
        left, toe, right, head = shapely.total_bounds(piles).tolist()
        if piling.length is None or head - toe < piling.length * (1 - 1e-9):
            break_line(pen, (left, toe), (right, toe))
        if self.view.is_leading:
            size = self.dimensioner.small(piling.diameter, "wall.piles.diameter")
            length = f"{self.dimensioner.words(piling.length, 'wall.piles.length')} long" if piling.length else ""
            words = f"{given(self.solid.piles.count)} piles, ⌀{size}"
            pen.call_out(words, (right, (toe + head) / 2), (1, -0.3), second=length)
