"""The two triangles of loci whose ratio is a collapse factor."""

from dataclasses import dataclass
from functools import cached_property

from graphstat.geometry import Line
from graphstat.notation import amount, number
from graphstat.plates.inks import LOCUS
from graphstat.plates.plane import foot
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import Pen, unit
from graphstat.sheet.style import BLUE, TINTS, Font, solid
from graphstat.structures.masonry.analysis.drawing import RingCollapse
from graphstat.structures.masonry.construction.poles import LociTriangle


def triangle_figures(collapse: RingCollapse, rulers: Rulers) -> list[Figure]:
    """The dead load's and the live load's, if the factor was found from them."""
    if collapse.drawn.factor.triangles is None:
        return []
    dead, live = collapse.drawn.factor.triangles
    dead_gap = number(abs(dead.gap.value))
    live_gap = number(abs(live.gap.value))
    working = f"Factor = {dead_gap} ÷ {live_gap} = {number(collapse.factor)}."
    live_title = "Loci, horizontal forces" if collapse.load.tilt else "Loci, live load"
    return [
        _TriangleMarks(dead, rulers).figure("dead-loci", "Loci, dead load", "The numbers are those of the joints."),
        _TriangleMarks(live, rulers).figure("live-loci", live_title, working),
    ]


@dataclass(frozen=True)
class _TriangleMarks:
    """Draws three loci, with the height of their triangle."""

    triangle: LociTriangle
    rulers: Rulers

    @cached_property
    def _apex(self) -> XY:
        return self.triangle.corner.x, self.triangle.corner.y

    @cached_property
    def _foot(self) -> XY:
        """Of the perpendicular from the apex to the third locus."""
        return foot(self.triangle.third, self.triangle.corner)

    @cached_property
    def _base_corners(self) -> list[XY]:
        """Where the other two loci meet the third, unless that is far away."""
        third = self.triangle.third
        ux, uy = unit((third.dx, third.dy))
        x, y = self._foot
        corners = []
        for locus in self.triangle.loci.lines:
            along = locus.dx * ux + locus.dy * uy
            across = locus.dy * ux - locus.dx * uy
            if locus is not third and abs(across) > 0.15 * abs(along):
                run = -self.triangle.gap.value * along / across
                corners.append((x + run * ux, y + run * uy))
        return corners

    @property
    def _points(self) -> list[XY]:
        return [self._apex, self._foot, *self._base_corners]

    def figure(self, name: str, title: str, note: str) -> Figure:
        ruler = self.rulers.force((44, 24), 1.25)
        return Figure(name, title, self._draw, Box.of(self._points), ruler, notes=[note])

    def _draw(self, pen: Pen) -> None:
        triangle = self.triangle
        if len(self._base_corners) == 2:
            pen.shape([self._apex, *self._base_corners], solid(TINTS[BLUE]), "tint", shows=triangle.corner)
        for locus, joints in zip(triangle.loci.lines, triangle.loci.joints, strict=True):
            self._draw_locus(pen, locus, name="–".join(map(str, joints)))
        height = amount(abs(triangle.gap.value), self.rulers.units.force)
        pen.gauge(self._apex, self._foot, height, (triangle.third.dx, triangle.third.dy), shows=triangle.gap)
        pen.dot(self._apex, "pole", 0.7, shows=triangle.corner)

    def _draw_locus(self, pen: Pen, locus: Line, name: str) -> None:
        """A little beyond those points of the figure that lie on it."""
        on_locus = [point for point in self._points if pen.mm(point, foot(locus, point)) < 1e-3]
        on_locus = on_locus or [foot(locus, self._apex)]
        on_locus.sort(key=lambda point: point[0] * locus.dx + point[1] * locus.dy)
        way = (locus.dx, locus.dy)
        start, end = pen.step(on_locus[0], way, -4), pen.step(on_locus[-1], way, 4)
        pen.line([start, end], LOCUS, "locus", shows=locus)
        pen.label(name, end, way, Font(2.2, BLUE), optional=True, shows=locus)
