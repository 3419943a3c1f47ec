"""The Williot-Mohr diagram of a truss, as a figure."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import shapely

from graphstat.geometry import Line, Point
from graphstat.plates.coincident import shared_labels
from graphstat.plates.plane import between
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import RIGHT, Pen
from graphstat.sheet.shows import latest
from graphstat.sheet.style import DASHED, GREEN, GREY, INK, MEDIUM, OCHRE, THIN, Font, Style, solid
from graphstat.structures.truss.construction.williot import WilliotDiagram, WilliotLeg
from graphstat.structures.truss.model import Truss
from graphstat.structures.truss.plates.bar_names import clearer_side, lines_to_avoid
from graphstat.structures.truss.plates.inks import colour
from graphstat.structures.truss.plates.solved import SolvedTruss

SWING = Style(GREY, THIN, DASHED)
TURNED = Style(OCHRE, MEDIUM)
MOVEMENT = Style(INK, 0.5)
SUPPORT_MOVEMENT = Style(GREEN, 0.6)
_MOST_LETTERED = 60  # joints


@dataclass(frozen=True)
class WilliotFigure:
    """The stretches and swings that lead to each joint's point, and Mohr's figure if the truss `turns`.

    stretches: by link, with what is too small to read as 0.
    farthest: the joint that moves most. `lettered` gives the words for its movement.
    """

    solved: SolvedTruss
    williot: WilliotDiagram
    stretches: Sequence[float]
    turns: bool
    farthest: int
    lettered: Callable[[float], str]

    @property
    def truss(self) -> Truss:
        return self.solved.truss

    @property
    def roller(self) -> int:
        """The joint that stands on the roller."""
        return self.truss.links[self.williot.route.roller].start

    def draw(self, pen: Pen) -> None:
        """Every line joins two points of the record, and so shows the later of them."""
        williot = self.williot
        if self.turns:
            for bar in self.truss.bars:
                pen.line([williot.turned[bar.start], williot.turned[bar.end]], TURNED, "turned")
        for leg in williot.legs:
            pen.line([leg.corner, leg.end], SWING, "swing")
        if rolling := williot.line_of_rolling:
            self._draw_correction(pen, rolling)
        for leg in williot.legs:
            if not self.truss.is_bar(leg.link):
                self._draw_support_movement(pen, self.truss.links[leg.link].start, leg.start, leg.corner)
            elif pen.mm(leg.start, leg.corner) > 0.01:
                self._draw_stretch(pen, leg)
        self._draw_greatest_movement(pen)
        self._name_points(pen)

    def _draw_correction(self, pen: Pen, rolling: Line) -> None:
        """From the points of the pin and the roller to theirs in Mohr's figure."""
        williot = self.williot
        pin = williot.route.pin
        on_its_line = williot.turned[self.roller]
        if self.turns or pen.mm(rolling.start, williot.moved[self.roller]) > 0.01:
            pen.line([rolling.start, on_its_line], Style(OCHRE, THIN, DASHED), "swing")
        with pen.showing(on_its_line):
            self._draw_support_movement(pen, pin, williot.turned[pin], williot.moved[pin])
            self._draw_support_movement(pen, self.roller, rolling.start, williot.moved[self.roller])

    def _draw_support_movement(self, pen: Pen, joint: int, start: Point, end: Point) -> None:
        if pen.mm(start, end) <= 0.01:
            return
        pen.arrow(start, end, SUPPORT_MOVEMENT, "support-movement")
        name = f"support {self.truss.joints[joint].name}"
        way = clearer_side(pen, start, end, self._stretches)
        places = [between(start, end, share) for share in (0.5, 0.75, 0.25)]
        with pen.showing(latest(start, end)):
            pen.label_line(name, places, way, Font(2.2, GREEN), gap=0.5, optional=True)

    @cached_property
    def _stretches(self) -> shapely.MultiLineString:
        return lines_to_avoid((leg.start, leg.corner) for leg in self.williot.legs)

    def _draw_stretch(self, pen: Pen, leg: WilliotLeg) -> None:
        start, corner = leg.start, leg.corner
        ink = colour(self.stretches[leg.link])
        pen.line([start, corner], Style(ink, 0.6), "stretch", pair=self.solved.pair(leg.link))
        if len(self.truss.joints) <= _MOST_LETTERED and pen.mm(start, corner) > 5:
            name = self.truss.bars[leg.link].name
            way = clearer_side(pen, start, corner, self._stretches)
            places = [between(start, corner, share) for share in (0.5, 0.75, 0.25)]
            with pen.showing(corner):
                pen.label_line(name, places, way, Font(2.2, ink), optional=True)

    def _draw_greatest_movement(self, pen: Pen) -> None:
        start = self.williot.turned[self.farthest]
        end = self.williot.moved[self.farthest]
        if pen.mm(start, end) <= 0.01:
            return
        text = self.lettered(math.dist(start, end))
        middle, *others = (between(start, end, share) for share in (0.5, 0.35, 0.65, 0.8))
        with pen.showing(latest(*self.williot.movements[self.farthest])):
            pen.arrow(start, end, MOVEMENT, "movement")
            pen.label(text, middle, RIGHT, Font(2.6, bold=True), elsewhere=others)

    def _name_points(self, pen: Pen) -> None:
        joints = self.truss.joints
        chief = [self.farthest, *list(self.truss.supports)[:4]]
        shown = list(range(len(joints))) if len(joints) <= _MOST_LETTERED else chief
        named: list[tuple[str, Point]] = [(f"{joints[k].name}′", self.williot.moved[k]) for k in shown]
        if self.turns:
            box = Box.of(self.williot.turned)
            roomy = max(box.width, box.height) > 2.5 * len(shown) * pen.sx
            in_mohrs_figure = shown if roomy else list(dict.fromkeys(chief))
            named += [(f"{joints[k].name}″", self.williot.turned[k]) for k in in_mohrs_figure]
        else:
            named.insert(0, ("O", self.williot.turned[0]))

        middle_x, middle_y = Box.of(self.williot.moved).middle
        for label in shared_labels(pen, named):
            point = label.point
            is_turned = label.names[0].endswith("″")
            with pen.showing(label.earliest):
                if is_turned:
                    font = Font(2.4, OCHRE)
                    pen.dot(point, "turned", 0.45, solid(OCHRE))
                else:
                    font = Font(2.7, bold=True)
                    pen.dot(point, "moved", 0.6, solid(font.colour))
                way = point.x - middle_x, point.y - middle_y
                optional = is_turned or len(shown) > 24
                pen.label(label.text, point, way, font, gap=1.2, optional=optional, role="joint")
