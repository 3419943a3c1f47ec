"""What the views of every part have in common: their shapes, their inks and their dimensions."""

import math
from collections.abc import Callable, Iterable, Sequence

import shapely
from shapely.geometry.base import BaseGeometry

from graphstat.model.problem import Problem
from graphstat.plates.dimensioning import Dimensioner
from graphstat.plates.plane import arc
from graphstat.plates.solids import draw_lines, draw_shape
from graphstat.sheet.dimensions import Side
from graphstat.sheet.drafting import HIDDEN
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import Pen, Place
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import CENTRE_LINE, INK, MEDIUM, SOFT, THIN, WHITE, Style, solid
from graphstat.sheet.title_block import KeyEntry
from graphstat.structures.details.model.riveted import RivetGroup

STEEL = Style(INK, MEDIUM, fill=WHITE)
THIN_STEEL = Style(INK, THIN, fill=WHITE)
PHANTOM = Style(SOFT, THIN, (3.0, 0.7, 0.6, 0.7, 0.6, 0.7))  # a part in another of its places
VIEW_KEY: list[KeyEntry] = [("edge that is seen", STEEL), ("hidden edge", HIDDEN), ("centre line", CENTRE_LINE)]

_CHORD = 0.1  # radians
_LEAST_OPEN_RIVET = 0.6  # mm of radius; a smaller one is a dot


class PartViews:
    """The views of one `part`, at one ruler. Keys are given from its own table, as "rollers.count"."""

    def __init__(self, problem: Problem, part: str, ruler: Ruler) -> None:
        self.units = problem.units
        self.ruler = ruler
        self._part = part
        self._sizes = Dimensioner(problem.units, problem.sheet.assumed, fine=True)

    def _keys(self, keys: Iterable[str]) -> list[str]:
        return [f"details.{self._part}.{key}" for key in keys]

    def size(self, length: float, *keys: str) -> str:
        """The size of a plate or a rivet. In a metric view it is understood to be in millimetres."""
        return self._sizes.small_figures(length, *self._keys(keys))

    def between(self, pen: Pen, start: Place, end: Place, side: Side, *keys: str, name: str = "") -> None:
        self._sizes.between(pen, start, end, side, *self._keys(keys), name=name)

    def chain(self, pen: Pen, points: Sequence[Place], side: Side, *keys: str) -> None:
        self._sizes.chain(pen, points, side, *self._keys(keys))

    def gauge(self, pen: Pen, start: XY, end: XY, towards: Place, *keys: str) -> None:
        """Dimension a length that slopes."""
        pen.gauge(start, end, self._sizes.figures(math.dist(start, end), *self._keys(keys)), towards)

    def figure(
        self, view: str, title: str, draw: Callable[[Pen], None], extent: Box, notes: Sequence[str] = ()
    ) -> Figure:
        all_notes = [*self._sizes.notes, *notes]
        name = f"{self._part}-{view}"
        return Figure(name, title, draw, extent, self.ruler, notes=all_notes, shows=GIVEN, notes_show=GIVEN)


def disc(centre: Place, radius: float) -> shapely.Polygon:
    return shapely.Point(*centre).buffer(radius, quad_segs=16)


def arc_between(centre: Place, radius: float, start: float, end: float) -> list[XY]:
    """From one angle to another, in radians."""
    chords = max(2, math.ceil(abs(end - start) / _CHORD))
    return arc(centre, radius, start=start, turn=end - start, chords=chords)


def draw_steel(pen: Pen, shape: BaseGeometry, role: str) -> None:
    """Steel that is seen and not cut. It covers whatever was drawn before it."""
    draw_shape(pen, shape, STEEL, role)


def draw_hidden(pen: Pen, shape: BaseGeometry, *, behind: BaseGeometry) -> None:
    """Those edges of a shape that another covers."""
    edges = shapely.line_merge(shape.boundary.intersection(behind))
    draw_lines(pen, edges, HIDDEN, "hidden")


def draw_rivets(pen: Pen, rivets: RivetGroup, centres: Iterable[Place]) -> None:
    radius = rivets.hole / 2 / pen.sx
    style = THIN_STEEL if radius > _LEAST_OPEN_RIVET else solid(INK)
    for centre in centres:
        pen.dot(centre, "rivet", max(radius, 0.25), style)
