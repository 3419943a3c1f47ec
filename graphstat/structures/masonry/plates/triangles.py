"""The two triangles of loci whose ratio is a collapse factor."""

from dataclasses import dataclass
from functools import cached_property

from graphstat.claims import result, term
from graphstat.geometry import Line
from graphstat.plates.inks import LOCUS
from graphstat.plates.plane import foot
from graphstat.plates.rulers import Rulers
from graphstat.plates.trial import chord_pair
from graphstat.sheet.figures import Figure
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import Pen, unit
from graphstat.sheet.style import INK, TINTS, Font, solid
from graphstat.structures.masonry.analysis.drawing import RingCollapse
from graphstat.structures.masonry.construction.poles import LociTriangle
from graphstat.structures.masonry.plates.lines import RingLineMarks


def triangle_figures(collapse: RingCollapse, marks: RingLineMarks, rulers: Rulers) -> list[Figure]:
    """The dead load's and the live load's, if the factor was found from them."""
    if collapse.drawn.factor.triangles is None:
        return []
    dead, live = collapse.drawn.factor.triangles
    ratio = term(abs(dead.gap.value)) / term(abs(live.gap.value))
    working = f"Factor = {ratio.equals(collapse.factor)}."
    live_title = "Loci, horizontal forces" if collapse.load.tilt else "Loci, live load"
    of_dead_load = _TriangleMarks(dead, rulers, pairs_chords=marks.shows_chords(dead.loci))
    return [
        of_dead_load.figure("dead-loci", "Loci, dead load", "The numbers are those of the joints."),
        _TriangleMarks(live, rulers).figure("live-loci", live_title, working),
    ]


def _locus_name(joints: tuple[int, ...]) -> str:
    if len(joints) == 1:
        return f"{joints[0]} slides"
    return f"∥ {joints[0]}–{joints[1]}"


@dataclass(frozen=True)
class _TriangleMarks:
    """Draws three loci, with the height of their triangle.

    A chord can be paired with one parallel only, so just one triangle of a sheet `pairs_chords`.
    """

    triangle: LociTriangle
    rulers: Rulers
    pairs_chords: bool = False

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
        ruler = self.rulers.force((44, 28), 1.4)
        return Figure(name, title, self._draw, Box.of(self._points), ruler, notes=[note])

    def _draw(self, pen: Pen) -> None:
        triangle = self.triangle
        if len(self._base_corners) == 2:
            pen.shape([self._apex, *self._base_corners], solid(TINTS[INK]), "tint", shows=triangle.corner)
        for k, (locus, joints) in enumerate(zip(triangle.loci.lines, triangle.loci.joints, strict=True)):
            has_chord = self.pairs_chords and len(joints) == 2
            self._draw_locus(pen, locus, _locus_name(joints), pair=chord_pair(k) if has_chord else None)
        height = result(triangle.gap, self.rulers.units.force, signed=False)
        pen.gauge(self._apex, self._foot, height, (triangle.third.dx, triangle.third.dy), shows=triangle.gap)
        pen.dot(self._apex, "pole", 0.7, shows=triangle.corner)

    def _draw_locus(self, pen: Pen, locus: Line, name: str, pair: str | None) -> None:
        """A little beyond those points of the figure that lie on it."""
        on_locus = [point for point in self._points if pen.mm(point, foot(locus, point)) < 1e-3]
        on_locus = on_locus or [foot(locus, self._apex)]
        on_locus.sort(key=lambda point: point[0] * locus.dx + point[1] * locus.dy)
        way = (locus.dx, locus.dy)
        start, end = pen.step(on_locus[0], way, -4), pen.step(on_locus[-1], way, 4)
        pen.line([start, end], LOCUS, "locus", pair=pair, shows=locus)
        pen.label(name, end, way, Font(2.2), optional=True, shows=locus)
