"""A line of piles in elevation, over the diagram of their loads and the lines that construct it."""

from dataclasses import dataclass

from graphstat.claims import result
from graphstat.geometry import Measure
from graphstat.model.problem import Units
from graphstat.plates.solids import CONCRETE
from graphstat.sheet.drafting import break_line
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import DOWN, LEFT, RIGHT, UP, Pen
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import BLUE, CONSTRUCTION, FINE, MEDIUM, PROJECTION, REMARK, SMALL, SOFT, THIN, Font, Style
from graphstat.structures.wall.construction.piles import LineOfPiles
from graphstat.structures.wall.model import WallFaces
from graphstat.structures.wall.plates.solid import PILE

PILE_LOAD = Style(BLUE, MEDIUM)
_DRAUGHTED = Style(SOFT, THIN)
_VALUE = Font(2.5, BLUE, bold=True)
_FOOTING = 3.5  # mm, its depth
_PILES = 9.0  # mm, their length
_GAP = 6.0  # mm, under them


@dataclass(frozen=True)
class PileElevation:
    """The diagram hangs from y = 0. The radius of gyration stands on that line, and the piles are drawn above it."""

    line: LineOfPiles
    base: WallFaces
    diameter: float
    units: Units

    @property
    def extent(self) -> Box:
        return Box(self.base.left, 0.0, self.base.right, self.line.top_of_radius.y)

    def draw(self, pen: Pen) -> None:
        self._draw_piles(pen)
        self._draw_kern_points(pen)
        self._draw_loads(pen)

    def _draw_piles(self, pen: Pen) -> None:
        line = self.line
        toe = line.top_of_radius.y + _GAP * pen.sy
        head = toe + _PILES * pen.sy
        top = head + _FOOTING * pen.sy
        with pen.showing(line.centre):
            for pile in line.piles:
                left = pile.x - self.diameter / 2
                right = pile.x + self.diameter / 2
                pen.shape(Box(left, toe, right, head).corners, PILE, "pile")
                pen.line([(pile.x, toe), pile], PROJECTION, "projection")
                pen.carry((pile.x, top))
            break_line(pen, (line.piles[0].x - self.diameter / 2, toe), (line.piles[-1].x + self.diameter / 2, toe))
        pen.shape(Box(self.base.left, head, self.base.right, top).corners, CONCRETE, "base", shows=GIVEN)
        with pen.showing(line.resultant):
            x = line.resultant.x
            if self.base.left <= x <= self.base.right:
                tail = pen.step((x, top), UP, 8)
                pen.arrow(tail, (x, top), Style(BLUE, 0.6), "resultant")
                pen.label("resultant", tail, RIGHT, Font(2.3, BLUE))
                pen.line([(x, head), line.resultant], CONSTRUCTION, "construction")

    def _draw_kern_points(self, pen: Pen) -> None:
        line = self.line
        with pen.showing(line.kern[-1].point):
            pen.line([(self.base.left, 0.0), (self.base.right, 0.0)], FINE, "base-line")
            pen.line([line.centre, line.top_of_radius], FINE, "construction")
            halfway = (line.centre.x, line.top_of_radius.y / 2)
            pen.label("r", halfway, LEFT if line.resultant.x > line.centre.x else RIGHT, SMALL, gap=0.5)
            for each in line.kern:
                pen.line([each.pile, line.top_of_radius, each.point], _DRAUGHTED, "construction")
                pen.dot(each.point, "kern", 0.5)
                pen.label("K", each.point, (each.point.x - line.centre.x, line.top_of_radius.y), SMALL, optional=True)

    def _draw_loads(self, pen: Pen) -> None:
        line = self.line

        def plot(x: float, load: Measure) -> XY:
            return x, -load.value * pen.sx / pen.ordinate

        tips = [plot(pile.x, load) for pile, load in zip(line.piles, line.loads, strict=True)]
        mean = plot(line.centre.x, line.mean)
        greatest = max(abs(load.value) for load in line.loads)
        with pen.showing(line.loads[-1]):
            pen.line([line.centre, mean], _DRAUGHTED, "construction")
            if self.base.left <= line.resultant.x <= self.base.right:
                self._draw_through_mean(pen, mean, outer_tips=(tips[0], tips[-1]))
            for pile, tip in zip(line.piles, tips, strict=True):
                pen.line([pile, tip], PILE_LOAD, "pile-load")
            pen.line([tips[0], tips[-1]], PILE_LOAD, "pile-load-line")
            for k, outward in ((0, LEFT), (-1, RIGHT)):
                pen.label(result(line.loads[k], beside=greatest), tips[k], outward, _VALUE, role="value")
            pen.label(f"mean {result(line.mean)}", mean, DOWN, REMARK, gap=2.0)

    def _draw_through_mean(self, pen: Pen, mean: XY, outer_tips: tuple[XY, XY]) -> None:
        x = self.line.resultant.x
        for each, tip in zip(self.line.kern, outer_tips, strict=True):
            on_resultant = (x, tip[1])
            farther = min(on_resultant, mean, key=lambda point: point[1])
            pen.line([each.point, farther], _DRAUGHTED, "construction")
            pen.line([self.line.resultant, on_resultant, tip], CONSTRUCTION, "construction")
            pen.dot(on_resultant, "construction", 0.45)
