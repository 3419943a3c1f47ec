"""The displacement diagram of a frame, as a figure. Each joint has a point, and moves from O to it."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from graphstat.plates.coincident import shared_labels
from graphstat.plates.plane import between
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.shows import latest
from graphstat.sheet.style import DASHED, GREY, INK, SOFT, THIN, Font, Style, solid
from graphstat.structures.frame.analysis.strains import stretch_of
from graphstat.structures.frame.construction.movements import DisplacementLeg, FrameMovements
from graphstat.structures.frame.model import Frame
from graphstat.structures.frame.plates.inks import force_colour
from graphstat.structures.frame.plates.surroundings import to_the_left

SWING = Style(GREY, THIN, DASHED)
MOVEMENT = Style(INK, 0.4)
STRETCH_WIDTH = 0.6
_ALL_NAMED = 16  # joints
_MOST_NAMED = 60
_SEEN = 0.05  # mm
_NAMED_LINE = 14.0  # a line as long as this bears the name of its member


@dataclass(frozen=True)
class DisplacementFigure:
    """`farthest` is the joint that moves most, and `lettered` gives the words for a movement."""

    frame: Frame
    movements: FrameMovements
    farthest: int
    lettered: Callable[[float], str]

    @property
    def extent(self) -> Box:
        movements = self.movements
        return Box.of([movements.origin, *movements.points, *(leg.corner for leg in movements.legs)])

    def figure(self, ruler: Ruler) -> Figure:
        name = self.frame.joints[self.farthest].name
        note = f"Each joint moves from O to its own point, as {name} does to {name}′."
        return Figure("displacement-diagram", "Displacement diagram", self._draw, self.extent, ruler, notes=[note])

    def _draw(self, pen: Pen) -> None:
        legs = self.movements.legs
        for leg in legs:
            if pen.mm(leg.corner, leg.end) > _SEEN:
                pen.line([leg.corner, leg.end], SWING, "swing")
        self._draw_greatest_movement(pen)
        for leg in legs:
            if pen.mm(leg.start, leg.corner) > _SEEN:
                colour = force_colour(stretch_of(self.frame, leg))
                pen.line([leg.start, leg.corner], Style(colour, STRETCH_WIDTH), "stretch")
        self._name_points(pen)
        if len(self.frame.joints) <= _MOST_NAMED:
            for leg in legs:
                self._name_leg(pen, leg)

    def _name_leg(self, pen: Pen, leg: DisplacementLeg) -> None:
        name = self.frame.members[leg.member].name
        along = self.frame.direction(leg.member)
        stretch = (leg.start, leg.corner, name, to_the_left(along), force_colour(stretch_of(self.frame, leg)))
        swing = (leg.corner, leg.end, f"⊥ {name}", along, SOFT)
        for start, end, text, side, colour in (stretch, swing):
            if pen.mm(start, end) > _NAMED_LINE:
                places = [between(start, end, share) for share in (0.5, 0.3, 0.7)]
                with pen.showing(latest(start, end)):
                    pen.label_line(text, places, side, Font(2.2, colour), optional=True)

    def _draw_greatest_movement(self, pen: Pen) -> None:
        origin, point = self.movements.origin, self.movements.points[self.farthest]
        dx, dy = self.movements.joints[self.farthest]
        middle, *others = (between(origin, point, share) for share in (0.5, 0.35, 0.65, 0.8))
        side = to_the_left((dx.value, dy.value))
        upward = side if side[1] > 0 else (-side[0], -side[1])
        with pen.showing(latest(dx, dy)):
            pen.arrow(origin, point, MOVEMENT, "movement")
            text = self.lettered(math.hypot(dx.value, dy.value))
            pen.label(text, middle, upward, Font(2.6, bold=True), elsewhere=others)

    def _name_points(self, pen: Pen) -> None:
        joints = self.frame.joints
        shown = range(len(joints)) if len(joints) <= _MOST_NAMED else [self.farthest]
        named = [("O", self.movements.origin), *((f"{joints[k].name}′", self.movements.points[k]) for k in shown)]
        middle_x, middle_y = self.extent.middle
        chief = ("O", f"{joints[self.farthest].name}′")
        for label in shared_labels(pen, named):
            point = label.point
            optional = len(joints) > _ALL_NAMED and not any(name in chief for name in label.names)
            with pen.showing(latest(label.earliest, point)):
                pen.dot(point, "moved", 0.6, solid(INK))
                way = point.x - middle_x, point.y - middle_y
                pen.label(label.text, point, way, Font(2.5, bold=True), gap=1.2, optional=optional, role="joint")
