"""What is given of a cable: its ends, its third point and its loads. The plate and the question sheet both draw it."""

from collections.abc import Sequence

from graphstat.claims import given
from graphstat.model.loads import Case
from graphstat.model.problem import Units
from graphstat.notation import tidy
from graphstat.sheet import symbols
from graphstat.sheet.dimensions import Side
from graphstat.sheet.marks import XY
from graphstat.sheet.pen import LEFT, RIGHT, Pen
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import CENTRE_LINE, LETTER
from graphstat.structures.cable.model import Cable, stretches
from graphstat.structures.cable.plates.loading import SingleLoad, draw_bands, draw_singles


def draw_given(
    pen: Pen,
    cable: Cable,
    case: Case,
    units: Units,
    singles: Sequence[SingleLoad],
    *,
    deck: float,
    anchors: tuple[XY, XY] = (LEFT, RIGHT),
    span_on: Side = "below",
    chord_pair: str | None = None,
) -> None:
    """Draw the ends and the loads, but no cable.

    singles: the single loads, each at the point from which it is to hang.
    deck: the level under which distributed loads are drawn.
    anchors: the direction from A, and from B, in which its anchor lies.
    chord_pair: the name that ties the chord to a line that is parallel to it.
    """
    with pen.showing(GIVEN):
        pen.line([cable.a, cable.b], CENTRE_LINE, "chord", pair=chord_pair)
        draw_singles(pen, singles)
        if case.distributed:
            draw_bands(pen, stretches(cable, case), deck, units, typed=case.line_loads)

        _draw_end(pen, "A", cable.a, anchors[0], outward=-1)
        _draw_end(pen, "B", cable.b, anchors[1], outward=1)
        if cable.through:
            symbols.hinge(pen, cable.through)
            pen.label("C", cable.through, (-1, -1), LETTER, gap=1.8)

        pen.dimension(cable.a, cable.b, f"span {given(cable.span, units.length)}", span_on)
        if rise := tidy(cable.b[1] - cable.a[1], cable.span):
            beside_lower_end: Side = "left" if rise > 0 else "right"
            pen.dimension(cable.a, cable.b, given(abs(rise), units.length), beside_lower_end)


def _draw_end(pen: Pen, name: str, point: XY, anchor: XY, *, outward: int) -> None:
    symbols.pin(pen, point, anchor)
    pen.label(name, point, (outward, -1.2), LETTER, gap=3.4)
    pen.carry(point)
