"""The two loadings of a three-hinged stage, added: its halves pulled apart, and one figure with both their polygons."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from graphstat.plates.plane import between
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import RIGHT, Pen, unit
from graphstat.sheet.shows import Shows, latest
from graphstat.sheet.style import CONSTRUCTION, GREY, SOFT, THIN, Font, Style
from graphstat.structures.frame.construction.captions import ADD_HALVES
from graphstat.structures.frame.construction.names import connections
from graphstat.structures.frame.construction.order import ThreeHingedStage
from graphstat.structures.frame.plates.surroundings import to_the_left
from graphstat.structures.frame.plates.working.body import BodyOutline
from graphstat.structures.frame.plates.working.forces import BodyAction
from graphstat.structures.frame.plates.working.polygon import LaidForce, corners_of, draw_sides
from graphstat.structures.frame.plates.working.solved_body import SolvedBody
from graphstat.structures.frame.plates.working.views import BodyView

_APART = 27.0  # mm between the halves, which leaves room for a force on each
_PARTIAL = Style(GREY, THIN * 1.3)


@dataclass(frozen=True)
class AddedHalves(BodyView):
    """The `halves` are the two loadings, in the order of the stage's bodies."""

    stage: ThreeHingedStage
    halves: Sequence[SolvedBody]

    @property
    def title(self) -> str:
        return "both loadings together"

    @property
    def instruction(self) -> str:
        return ADD_HALVES

    @cached_property
    def _shows(self) -> Shows:
        return latest(*(self.names.equilibrium.sizes[link] for link in self.stage.links))

    def _of_links(self, links: Sequence[int], half: int) -> list[BodyAction]:
        body = self.stage.bodies[half]
        return [self.names.of_links(each, body, self._shows) for each in connections(self.form, links)]

    def _known(self, half: int) -> list[BodyAction]:
        return [self.names.known(each, self.stage.bodies[half], self._shows) for each in self.halves[half].solved.known]

    @cached_property
    def _on_halves(self) -> list[list[BodyAction]]:
        return [[*self._known(k), *self._of_links([*self.stage.outer[k], *self.stage.inner], k)] for k in (0, 1)]

    @property
    def actions(self) -> list[BodyAction]:
        return [each for half in self._on_halves for each in half]

    @property
    def count(self) -> int:
        return max(half.count for half in self.halves)

    def _laid(self, actions: Sequence[BodyAction], start: XY) -> tuple[list[LaidForce], XY]:
        """Some forces end to end, and the point at which they finish."""
        sides = []
        for force in filter(None, (each.force for each in actions)):
            sides.append(LaidForce(force, start, self._shows))
            start = sides[-1].end
        return sides, start

    @cached_property
    def _vertices(self) -> tuple[XY, XY, XY]:
        """Before the first half's known forces, between them and the second's, and after those."""
        _, middle = self._laid(self._known(0), (0.0, 0.0))
        _, end = self._laid(self._known(1), middle)
        return (0.0, 0.0), middle, end

    @cached_property
    def sides(self) -> list[LaidForce]:
        """Round the whole, and then across it: the force between the halves, as it acts on the first."""
        start, middle, _ = self._vertices
        outer = [*self._of_links(self.stage.outer[1], 1), *self._of_links(self.stage.outer[0], 0)]
        around, _ = self._laid([*self._known(0), *self._known(1), *outer], start)
        across, _ = self._laid(self._of_links(self.stage.inner, 0), middle)
        return [*around, *across]

    @cached_property
    def _divisions(self) -> tuple[XY, XY]:
        """Where each loading's own polygon had its corner between the strut and the support."""
        _, (x, y), _ = self._vertices
        (x0, y0), (x1, y1) = (half.strut_force for half in self.halves)
        return (x + x0, y + y0), (x - x1, y - y1)

    @cached_property
    def polygon_extent(self) -> Box:
        return Box.of([*corners_of(self.sides), *self._divisions])

    def draw_polygon(self, pen: Pen) -> None:
        start, middle, end = self._vertices
        first, second = self._divisions
        corner = first[0] + second[0] - middle[0], first[1] + second[1] - middle[1]
        with pen.showing(self._shows):
            pen.line([start, first, middle, second, end], _PARTIAL, "construction")
            pen.line([first, corner, second], CONSTRUCTION, "construction")
            for half, division in zip(self.halves, self._divisions, strict=True):
                if pen.mm(middle, division) > 4.0:
                    way = to_the_left((division[0] - middle[0], division[1] - middle[1]))
                    places = [between(middle, division, share) for share in (0.6, 0.4, 0.8)]
                    pen.label_line(half.strut_name, places, way, Font(2.2, SOFT), optional=True)
        draw_sides(pen, self.sides)

    @cached_property
    def _outlines(self) -> list[BodyOutline]:
        return [BodyOutline(self.form, self.given, body) for body in self.stage.bodies]

    @property
    def body_extent(self) -> Box:
        return Box.around(outline.extent for outline in self._outlines)

    def draw_body(self, pen: Pen) -> None:
        first, second = self._outlines
        (x0, y0), (x1, y1) = first.extent.middle, second.extent.middle
        way = unit((x1 - x0, y1 - y0)) if math.hypot(x1 - x0, y1 - y0) else RIGHT
        moved = replace(second, shift=pen.step((0.0, 0.0), way, _APART))
        for outline, actions in zip((first, moved), self._on_halves, strict=True):
            outline.draw_bands(pen)
            outline.draw(pen, actions)

    def notes_on_body(self) -> list[str]:
        return ["The halves are drawn apart. The forces between them are equal and opposite."]

    def notes_on_polygon(self) -> list[str]:
        return ["The parallelogram adds the two loadings. Each half's polygon closes on its diagonal."]
