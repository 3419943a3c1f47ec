"""Where the figures of a truss stand on the sheet, which depends on their shapes."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from graphstat.plates.rulers import Room
from graphstat.sheet.figures import Figure, Row
from graphstat.sheet.marks import Box
from graphstat.structures.truss.model import Truss


def side_by_side(figures: Sequence[Figure]) -> Row:
    return [[figure] for figure in figures]


def middling(truss: Truss) -> float:
    """The length of a middling bar."""
    return sorted(bar.length for bar in truss.bars)[len(truss.bars) // 2]


def pitch_in(room: Room, truss: Truss, box: Box) -> float:
    """How long a middling bar is on the paper, when the truss just fills a room."""
    return middling(truss) / max(box.width / room[0], box.height / room[1])


@dataclass(frozen=True)
class ForceLayout:
    """For a truss and its reciprocal figure, of these extents."""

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
    def truss_room(self) -> Room:
        return (70, 190) if self.slender else (100, 115) if self.tall else (190, 62)

    @property
    def diagram_room(self) -> Room:
        return (100, 190) if self.slender else (120, 130) if self.tall else (220, 70) if self.flat else (150, 112)

    def rows(self, truss: Figure, diagram: Figure, held: Sequence[Figure], cuts: Sequence[Figure]) -> list[Row]:
        if self.slender:
            rows: list[Row] = [[[truss], [diagram], [*held, *cuts]]]
        elif self.tall:
            rows = [[[truss], [diagram]], side_by_side([*held, *cuts])]
        elif self.flat:
            rows = [[[truss]], [[diagram]], side_by_side([*held, *cuts])]
        else:
            rows = [side_by_side([truss, *cuts]), [[diagram], held]]
        return [[cell for cell in row if cell] for row in rows if row]


@dataclass(frozen=True)
class MovementLayout:
    """For two views of a truss and its Williot diagram, of these extents."""

    truss: Box
    diagram: Box

    def choose(self) -> tuple[str, Room, Room]:
        """The arrangement in which the three are largest, with the room for a view and for the diagram."""
        choices: list[tuple[str, Room, Room]] = [
            ("beside", (160, 95), (100, 230)),
            ("beside", (210, 95), (50, 230)),
            ("over", (125, 75), (270, 135)),
            ("over", (125, 160), (270, 55)),
            ("stacked", (270, 42), (270, 115)),
            ("abreast", (55, 225), (130, 225)),
        ]

        def merit(choice: tuple[str, Room, Room]) -> float:
            boxes = zip((self.truss, self.diagram), choice[1:], strict=True)
            view, diagram = (max(box.width / w, box.height / h) or 1.0 for box, (w, h) in boxes)
            return 1 / (math.pow(view, 1.3) * diagram)

        return max(choices, key=merit)

    def rows(self, stretched: Figure, deflected: Figure, diagram: Figure) -> list[Row]:
        arrangements: dict[str, list[Row]] = {
            "beside": [[[stretched, deflected], [diagram]]],
            "over": [[[stretched], [deflected]], [[diagram]]],
            "stacked": [[[stretched]], [[deflected]], [[diagram]]],
            "abreast": [side_by_side([stretched, deflected, diagram])],
        }
        return arrangements[self.choose()[0]]
