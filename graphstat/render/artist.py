"""Marks as one matplotlib artist, which serves both PNG and a user's own axes."""

from collections.abc import Sequence

from matplotlib.artist import Artist
from matplotlib.backend_bases import RendererBase
from matplotlib.colors import to_rgba
from matplotlib.path import Path
from matplotlib.transforms import Affine2D, Transform

from graphstat.render.outlines import outline
from graphstat.sheet.marks import Disc, Mark, Text
from graphstat.sheet.style import Style, solid


class Marks(Artist):
    """`transform` takes mm of paper, with y down, to the display. Pens and lettering grow with the drawing."""

    def __init__(self, marks: Sequence[Mark], transform: Transform) -> None:
        super().__init__()
        self._marks = marks
        self.set_transform(transform)

    def draw(self, renderer: RendererBase) -> None:
        if not self.get_visible():
            return
        transform = self.get_transform()
        origin, corner = transform.transform([(0.0, 0.0), (1.0, 1.0)])
        # Letters and discs keep their shape on axes of any aspect.
        dots = float(abs(corner - origin).min())
        points = dots / float(renderer.points_to_pixels(1.0))  # type: ignore[arg-type]
        for mark in self._marks:
            if isinstance(mark, Text):
                place = Affine2D().scale(dots).rotate_deg(90 * mark.upright).translate(*transform.transform(mark.at))
                self._paint(renderer, outline(mark), place, solid(mark.font.colour), points)
            elif isinstance(mark, Disc):
                place = Affine2D().scale(dots * mark.radius).translate(*transform.transform(mark.at))
                self._paint(renderer, Path.unit_circle(), place, mark.style, points)
            elif mark.points:
                path = Path([*mark.points, mark.points[0]], closed=True) if mark.closed else Path(mark.points)
                path.should_simplify = False
                self._paint(renderer, transform.transform_path(path), Affine2D(), mark.style, points)
        self.stale = False

    def _paint(self, renderer: RendererBase, path: Path, place: Transform, style: Style, points: float) -> None:
        """`points` is the size of a mm of the sheet, in printer's points."""
        pen = renderer.new_gc()
        pen.set_clip_rectangle(self.get_clip_box() if self.get_clip_on() else None)
        pen.set_snap(False)
        pen.set_joinstyle("round")
        pen.set_capstyle("butt" if style.dash else "round")
        pen.set_linewidth(style.width * points if style.stroke else 0.0)
        if style.stroke:
            pen.set_foreground(style.stroke)
        if style.dash:
            pen.set_dashes(0, [dash * points for dash in style.dash])
        if len(path):
            renderer.draw_path(pen, path, place, to_rgba(style.fill) if style.fill else None)
        pen.restore()
