"""Where the figures of a truss stand on the sheet, which depends on their shapes."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from graphstat.plates.rulers import Room
from graphstat.sheet.figures import Figure, Row
from graphstat.sheet.marks import Box
from graphstat.structures.truss.model import Truss


def side_by_side(figures: Sequence[Figure]) -> Row:
    return [[figure] for figure in figures]


def middling(truss: Truss) -> float:
    """The length of a middling bar."""
    return sorted(bar.length for bar in truss.bars)[len(truss.bars) // 2]


def _per_mm(box: Box, room: Room) -> float:
    """The scale at which a figure just fills a room."""
    width, height = room
    return max(box.width / width, box.height / height)


def pitch_in(room: Room, truss: Truss, box: Box) -> float:
    """How long a middling bar is on the paper, when the truss just fills a room."""
    return middling(truss) / _per_mm(box, room)


@dataclass(frozen=True)
class ForceLayout:
    """The layout for a truss and its reciprocal figure, of these extents."""

    truss: Box
    diagram: Box

    @property
    def slender(self) -> bool:
        return self.truss.height > 2.2 * self.truss.width

    @property
    def tall(self) -> bool:
        return self.truss.height > 0.55 * self.truss.width

    @property
    def flat(self) -> bool:
        return self.diagram.width > 2.6 * self.diagram.height

    @property
    def narrow(self) -> bool:
        return self.diagram.height > 2.6 * self.diagram.width

    @property
    def truss_room(self) -> Room:
        if self.slender:
            return 70, 190
        if self.tall:
            return 100, 115
        return 190, 62

    @property
    def diagram_room(self) -> Room:
        if self.slender:
            return 100, 190
        if self.narrow:
            return 80, 180
        if self.tall:
            return 120, 130
        if self.flat:
            return 220, 70
        return 150, 112

    def arrangements(
        self, truss: Figure, diagram: Figure, reactions: Sequence[Figure], sections: Sequence[Figure]
    ) -> list[list[Row]]:
        """The one that suits these shapes comes first. At the standard scales another may do better."""
        small = [*reactions, *sections]
        abreast: list[Row] = [[[truss], [diagram], small]]
        over_the_rest: list[Row] = [[[truss], [diagram]], side_by_side(small)]
        stacked: list[Row] = [[[truss]], [[diagram]], side_by_side(small)]
        usual: list[Row] = [side_by_side([truss, *sections]), [[diagram], reactions]]
        truss_alone: list[Row] = [[[truss]], [[diagram], small]]
        two_columns: list[Row] = [[[truss, *small], [diagram]]]
        three_columns: list[Row] = [[[truss, *small[:1]], [diagram], small[1:]]]
        if self.slender:
            ways = [abreast, over_the_rest]
        elif self.tall:
            ways = [over_the_rest, two_columns, three_columns, usual]
        elif self.flat:
            ways = [stacked, usual]
        else:
            ways = [usual, truss_alone, two_columns, stacked]
        return [[[cell for cell in row if cell] for row in rows if row] for rows in ways]


@dataclass(frozen=True)
class MovementLayout:
    """Where two views of a truss stand towards its Williot diagram, and the room for each."""

    views: Literal["beside", "over", "stacked", "abreast"]
    view_room: Room
    diagram_room: Room

    def arrangements(self, stretched: Figure, deflected: Figure, diagram: Figure) -> list[list[Row]]:
        """Its own comes first."""
        arrangements: dict[str, list[Row]] = {
            "beside": [[[stretched, deflected], [diagram]]],
            "over": [[[stretched], [deflected]], [[diagram]]],
            "stacked": [[[stretched]], [[deflected]], [[diagram]]],
            "abreast": [side_by_side([stretched, deflected, diagram])],
        }
        return [arrangements.pop(self.views), *arrangements.values()]


_MOVEMENT_LAYOUTS = (
    MovementLayout("beside", view_room=(160, 95), diagram_room=(100, 230)),
    MovementLayout("beside", view_room=(210, 95), diagram_room=(50, 230)),
    MovementLayout("over", view_room=(125, 75), diagram_room=(270, 135)),
    MovementLayout("over", view_room=(125, 160), diagram_room=(270, 55)),
    MovementLayout("stacked", view_room=(270, 42), diagram_room=(270, 115)),
    MovementLayout("abreast", view_room=(55, 225), diagram_room=(130, 225)),
)


def movement_layout(view: Box, diagram: Box) -> MovementLayout:
    """The layout in which figures of these extents are largest. The views count for a little more."""

    def merit(layout: MovementLayout) -> float:
        view_scale = _per_mm(view, layout.view_room) or 1.0
        diagram_scale = _per_mm(diagram, layout.diagram_room) or 1.0
        return 1 / (math.pow(view_scale, 1.3) * diagram_scale)

    return max(_MOVEMENT_LAYOUTS, key=merit)
