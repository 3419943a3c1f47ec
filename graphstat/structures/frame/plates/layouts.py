"""Where the figures of a frame's case stand. That depends on its shape, and on how much room its members need."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass

from graphstat.plates.rulers import Room
from graphstat.sheet.figures import Figure, Row
from graphstat.sheet.marks import Box

BodyFigures = tuple[Figure, Figure]  # a free body, and its force polygon
Rows = list[Row]
MOST_BODIES = 3  # on the first sheet

_ENOUGH = 15.0  # mm of a middling member, on which most of its values can be lettered
_WORTH_A_SHEET = 1.3  # the least gain in scale
# Widths of a frame, in its heights.
_FEW_JOINTS = 12
_WIDE = 2.6  # a wider one stands over its diagram of M, at the same scale
_LONG = 5.5  # a longer one stands over all its diagrams
_TALL = 3.5  # its height in its widths, beyond which all its figures stand abreast


@dataclass(frozen=True)
class CaseLayout(ABC):
    """A manner of setting out a case, with the room that each figure wants for what is drawn to scale.

    A diagram with no room of its own has the scale of the figure before it.
    """

    frame_room: Room
    moment_room: Room | None = None
    force_room: Room | None = None  # for V and N
    body_room: Room = (0.0, 0.0)
    polygon_room: Room = (0.0, 0.0)

    def pitch(self, extent: Box, middling: float) -> float:
        """The length on the paper of a middling member, in the smallest of the figures."""
        width, height = self.force_room or self.moment_room or self.frame_room
        return round(middling / max(extent.width / width, extent.height / height), 6)

    @abstractmethod
    def sheets(self, frame: Figure, diagrams: Sequence[Figure], bodies: Sequence[BodyFigures]) -> list[list[Rows]]:
        """For each sheet, the ways in which it may be set out. At the standard scales any of them may do best."""


class OneSheet(CaseLayout):
    """The frame and its diagrams, with the frame and then M as large as they can be."""

    def sheets(self, frame: Figure, diagrams: Sequence[Figure], bodies: Sequence[BodyFigures]) -> list[list[Rows]]:
        first, others = diagrams[:1], diagrams[1:]
        ways: list[Rows] = [
            [_abreast([frame, *first]), _abreast(others)],
            [[[frame]], _abreast(diagrams)],
            [[[frame], diagrams]],
            [[[frame]], [first], _abreast(others)],
            [[[frame]], [first, others]],
            [[[frame, *first], others]],
            [_abreast([frame, *diagrams])],
        ]
        return [[_without_gaps(rows) for rows in ways]]


class Stacked(CaseLayout):
    """A long frame, with its figures one under another. Force polygons stand at the side."""

    def sheets(self, frame: Figure, diagrams: Sequence[Figure], bodies: Sequence[BodyFigures]) -> list[list[Rows]]:
        under: Rows = [[[diagram]] for diagram in diagrams]
        return [[[[[frame]], *map(_abreast, bodies), *under]]]


class WithBodies(CaseLayout):
    """The frame, its free bodies with their force polygons, and a row of diagrams."""

    def sheets(self, frame: Figure, diagrams: Sequence[Figure], bodies: Sequence[BodyFigures]) -> list[list[Rows]]:
        in_turn = [figure for pair in bodies for figure in pair]
        ways: list[Rows] = [
            [_abreast([frame, *in_turn[:2]]), _abreast(in_turn[2:]), _abreast(diagrams)],
            [[[frame], *bodies], _abreast(diagrams)],
            [[[frame]], _abreast(in_turn), _abreast(diagrams)],
            [_abreast([frame, *in_turn[:2]]), _abreast([*in_turn[2:], *diagrams[:1]]), _abreast(diagrams[1:])],
            [[[frame], *bodies], _abreast(diagrams[:2]), _abreast(diagrams[2:])],
        ]
        return [[_without_gaps(rows) for rows in ways]]


@dataclass(frozen=True)
class InSheets(CaseLayout):
    """A tall frame, or one with many members. Each sheet has `to_a_sheet` figures, in one row or one column."""

    to_a_sheet: int = 1

    def sheets(self, frame: Figure, diagrams: Sequence[Figure], bodies: Sequence[BodyFigures]) -> list[list[Rows]]:
        figures = [frame, *diagrams]
        width, height = self.frame_room
        sheets: list[list[Rows]] = []
        for first in range(0, len(figures), self.to_a_sheet):
            together = figures[first : first + self.to_a_sheet]
            sheets.append([[[[figure]] for figure in together] if width > height else [_abreast(together)]])
        return sheets


def _abreast(figures: Sequence[Figure]) -> Row:
    return [[figure] for figure in figures]


def _without_gaps(rows: Rows) -> Rows:
    return [cells for row in rows if (cells := [cell for cell in row if cell])]


_ONE_SHEET = OneSheet((185, 135), moment_room=(110, 88))
_ONE_WIDE_SHEET = OneSheet((215, 65), force_room=(110, 45))
_STACKED = Stacked((250, 42))
_ABREAST = InSheets((42, 205), to_a_sheet=4)
_ON_TWO_SHEETS = (InSheets((255, 92), to_a_sheet=2), InSheets((115, 215), to_a_sheet=2))
_ON_A_SHEET_EACH = InSheets((260, 215))
_WITH_BODIES = {
    1: WithBodies((100, 90), moment_room=(75, 65), body_room=(115, 105), polygon_room=(60, 85)),
    2: WithBodies((100, 90), moment_room=(75, 62), body_room=(75, 55), polygon_room=(50, 52)),
    3: WithBodies((90, 65), moment_room=(72, 50), body_room=(55, 45), polygon_room=(40, 42)),
}
_STACKED_WITH_A_BODY = Stacked((200, 24), body_room=(190, 45), polygon_room=(60, 55))


def layout_for(extent: Box, middling: float, *, bodies: int = 0) -> CaseLayout:
    """The one with the fewest sheets that gives a `middling` member room enough."""
    if bodies:
        is_a_beam = extent.width > 8 * extent.height
        return _STACKED_WITH_A_BODY if is_a_beam and bodies == 1 else _WITH_BODIES[bodies]

    def pitch(layout: CaseLayout) -> float:
        return layout.pitch(extent, middling)

    best: CaseLayout = _ONE_SHEET
    if extent.width > _WIDE * extent.height:
        best = _STACKED if extent.width > _LONG * extent.height else _ONE_WIDE_SHEET
    elif extent.height > _TALL * extent.width:
        best = _ABREAST
    for roomier in (max(_ON_TWO_SHEETS, key=pitch), _ON_A_SHEET_EACH):
        if pitch(best) < _ENOUGH and pitch(roomier) > _WORTH_A_SHEET * pitch(best):
            best = roomier
    return best


def has_room_for(bodies: int, extent: Box, middling: float) -> bool:
    """Whether so many free bodies can share the first sheet with the frame and its diagrams."""
    return 0 < bodies <= MOST_BODIES and layout_for(extent, middling, bodies=bodies).pitch(extent, middling) >= _ENOUGH


@dataclass(frozen=True)
class FrameMovementLayout:
    """The room for each view of the frame on the sheet of its movements, and for the displacement diagram."""

    view_room: Room
    diagram_room: Room = (0.0, 0.0)
    is_long: bool = False

    def ways(self, views: Sequence[Figure], diagram: Figure | None) -> list[Rows]:
        last = [diagram] if diagram else []
        diagram_under: Rows = [_abreast(views), [last]]
        diagram_beside: Rows = [[views, last]]
        in_a_column: Rows = [*([[view]] for view in views), [last]]
        in_a_row: Rows = [_abreast([*views, *last])]
        if self.is_long:
            beside_the_last: Rows = [*([[view]] for view in views[:-1]), [views[-1:], last]]
            ways = [in_a_column, beside_the_last, diagram_under, diagram_beside]
        else:
            ways = [diagram_under, diagram_beside, in_a_column, in_a_row]
        return [_without_gaps(rows) for rows in ways]


def movement_layout(extent: Box, *, joints: int, has_weights: bool, has_diagram: bool) -> FrameMovementLayout:
    if extent.width > _WIDE * extent.height:
        # A displacement diagram of few points can give up room to the frame.
        diagram_room = (90, 60) if joints <= _FEW_JOINTS else (120, 80)
        return FrameMovementLayout((240, 60), diagram_room, is_long=True)
    if has_diagram:
        return FrameMovementLayout((150, 125) if has_weights else (170, 150), (110, 85))
    return FrameMovementLayout((190, 130) if has_weights else (240, 200))
