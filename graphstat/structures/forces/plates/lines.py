"""The lines along which a force is resolved."""

from graphstat.plates.plane import clipped
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.style import CENTRE_LINE, INK, LETTER, solid
from graphstat.structures.forces.model import BodySupport
from graphstat.structures.forces.plates.angles import mark_angle

SENSE_OF_A_COMPONENT = "A component is positive if it points towards the name of its line."
_ACROSS_ANY_SHEET = 2000  # mm


def draw_given_line(pen: Pen, line: BodySupport, through: XY, room: Box, *, angle_at: float) -> None:
    """Right across the room, with its name at the end towards which its component is positive.

    Its angle is marked `angle_at` mm from the point.
    """
    ends = [pen.step(through, line.direction, mm) for mm in (-_ACROSS_ANY_SHEET, _ACROSS_ANY_SHEET)]
    for start, end in clipped(ends, room):
        pen.line([start, end], CENTRE_LINE, "given-line")
        pen.label(line.name, end, line.direction, LETTER, gap=1.2)
    if line.is_placed:
        pen.dot(through, "given-line", 0.5, solid(INK))
    mark_angle(pen, through, line.direction, angle_at)
