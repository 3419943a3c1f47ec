"""Marks as one matplotlib artist, which serves PDF, PNG and a user's own axes.

It paints straight onto the renderer: an artist for each mark would take several times as long.
"""

from collections.abc import Sequence
from functools import partial
from itertools import groupby

from matplotlib.artist import Artist
from matplotlib.backend_bases import GraphicsContextBase, RendererBase
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.colors import to_rgba
from matplotlib.figure import Figure
from matplotlib.path import Path
from matplotlib.textpath import text_to_path
from matplotlib.transforms import Affine2D, IdentityTransform, Transform

from graphstat.render.faces import face_for, quiet_about
from graphstat.render.measures import lead
from graphstat.sheet import fonts
from graphstat.sheet.marks import XY, Disc, Mark, Sheet, Stroke, Text
from graphstat.sheet.style import WHITE, Style

_INCH = 25.4


def page(sheet: Sheet, dpi: float) -> Figure:
    """A figure of the paper's size, with the sheet at true scale.

    Whatever would be taken from matplotlib's settings is given, since those are the user's.
    """
    size = (sheet.width / _INCH, sheet.height / _INCH)
    figure = Figure(size, dpi, facecolor=WHITE, edgecolor=WHITE, linewidth=0.0, frameon=True)
    figure.set_layout_engine("none")
    figure.patch.set_path_effects([])
    figure.patch.set_sketch_params(None)
    inches = Affine2D().translate(0.0, -sheet.height).scale(1 / _INCH, -1 / _INCH)
    marks = [mark for group in sheet.groups for mark in group.marks]
    figure.add_artist(MarksArtist(marks, inches + figure.dpi_scale_trans))
    return figure


class MarksArtist(Artist):
    """Some marks, whose pens and lettering grow with the drawing.

    `transform` takes mm of paper, with y down, to the display.
    """

    def __init__(self, marks: Sequence[Mark], transform: Transform) -> None:
        super().__init__()
        self._marks = marks
        self.set_transform(transform)

    def draw(self, renderer: RendererBase) -> None:
        if not self.get_visible():
            return
        painter = _Painter(renderer, self)
        for style, run in groupby(self._marks, _bare_style):
            if style:
                painter.strokes([mark for mark in run if isinstance(mark, Stroke)], style)
            else:
                for mark in run:
                    painter.mark(mark)
        self.stale = False


def _bare_style(mark: Mark) -> Style | None:
    """Strokes with no fill that follow one another in one style can be painted as one path."""
    return mark.style if isinstance(mark, Stroke) and not mark.style.fill else None


class _Painter:
    """Paints marks for one call of `draw`."""

    def __init__(self, renderer: RendererBase, artist: Artist) -> None:
        self._renderer = renderer
        self._transform = artist.get_transform()
        self._clip = artist.get_clip_box() if artist.get_clip_on() else None
        origin, corner = self._transform.transform([(0.0, 0.0), (1.0, 1.0)])
        # A mm of the sheet in dots and in points. Letters and discs keep their shape on axes of any aspect.
        self._dots = float(abs(corner - origin).min())
        self._points = self._dots / float(renderer.points_to_pixels(1.0))  # type: ignore[arg-type]

    def mark(self, mark: Mark) -> None:
        if isinstance(mark, Text):
            with quiet_about(mark.text):
                self._text(mark)
        elif isinstance(mark, Disc):
            place = Affine2D().scale(self._dots * mark.radius).translate(*self._transform.transform(mark.at))
            self._paint(Path.unit_circle().transformed(place), mark.style)
        else:
            self.strokes([mark], mark.style)

    def strokes(self, strokes: Sequence[Stroke], style: Style) -> None:
        points: list[XY] = []
        codes = []
        for stroke in strokes:
            if len(stroke.points) < 2:
                continue
            points += stroke.points
            codes += [Path.MOVETO, *[Path.LINETO] * (len(stroke.points) - 1)]
            if stroke.closed:
                points.append(stroke.points[0])
                codes.append(Path.CLOSEPOLY)
        if points:
            self._paint(Path(self._transform.transform(points), codes), style)

    def _pen(self, colour: str | None) -> GraphicsContextBase:
        pen = self._renderer.new_gc()
        pen.set_clip_rectangle(self._clip)
        pen.set_snap(False)
        pen.set_foreground(colour or WHITE)
        return pen

    def _paint(self, path: Path, style: Style) -> None:
        pen = self._pen(style.stroke)
        pen.set_joinstyle("round")
        pen.set_capstyle("butt" if style.dash else "round")
        pen.set_linewidth(style.width * self._points if style.stroke else 0.0)
        if style.dash:
            pen.set_dashes(0, [dash * self._points for dash in style.dash])
        path.should_simplify = False
        self._renderer.draw_path(pen, path, IdentityTransform(), to_rgba(style.fill) if style.fill else None)

    def _text(self, mark: Text) -> None:
        """Letters are not spaced out, so that a heading stays a word that can be searched for."""
        font = mark.font
        renderer = self._renderer
        if font.size * min(self._dots, self._points) < 1 or not mark.text.strip():
            return  # too small for FreeType, and to be seen
        face = face_for(mark.text, font.bold, round(font.size * self._points, 4))
        text = mark.text
        length = fonts.advance(text, font.bold) * font.size * self._dots
        if mark.anchor != "start" and not text.isascii():
            points, _, _ = text_to_path.get_text_width_height_descent(text, face, ismath=False)
            length = points * self._dots / self._points
        x, y = self._transform.transform(mark.at)
        if mark.vertical:
            y -= lead(mark, length)
        else:
            x -= lead(mark, length)
        if renderer.flipy():
            y = renderer.get_canvas_width_height()[1] - y
        # Agg's own lettering is moved to whole pixels. That of its base class is outlines, which lie true.
        draw = partial(RendererBase.draw_text, renderer) if isinstance(renderer, RendererAgg) else renderer.draw_text
        draw(self._pen(font.colour), x, y, text, face, 90 if mark.vertical else 0, ismath=False)
