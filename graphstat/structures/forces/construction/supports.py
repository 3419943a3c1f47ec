"""The supports on the drawing board, and the words for them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from graphstat.geometry import Construction, Line, Point
from graphstat.notation import listed
from graphstat.structures.forces.construction.captions import (
    OF_COMPONENTS,
    OF_REACTIONS,
    SharingCaptions,
    cut_free_caption,
)
from graphstat.structures.forces.construction.plan import PointLetters
from graphstat.structures.forces.model import LoadedBody


@dataclass(frozen=True)
class SupportLines:
    """By the number of each support: its point, and its line if it acts along one. Here any such is a roller."""

    board: Construction
    body: LoadedBody
    points: Sequence[Point]
    rollers: Mapping[int, Line]

    @classmethod
    def given(cls, board: Construction, body: LoadedBody) -> "SupportLines":
        points = [board.point(*support.at, role="support") for support in body.supports]
        rollers = {
            k: board.line(points[k], *support.direction, role="reaction")
            for k, support in enumerate(body.supports)
            if support.has_one_line
        }
        return cls(board, body, points, rollers)

    @classmethod
    def cut_free(cls, board: Construction, body: LoadedBody) -> "SupportLines":
        """The same, in a step that says what is known of each reaction."""
        board.step(cut_free_caption(body))
        return cls.given(board, body)

    @property
    def letters(self) -> PointLetters:
        return PointLetters.beside(self.body.supports)

    @property
    def captions(self) -> SharingCaptions:
        return OF_COMPONENTS if self.body.is_resolved else OF_REACTIONS

    def others(self, roller: int) -> list[int]:
        return [k for k in range(len(self.points)) if k != roller]

    def names(self, numbers: Sequence[int]) -> str:
        return listed([self.body.supports[k].name for k in numbers])

    def pin_name(self, numbers: Sequence[int]) -> str:
        return self.names(numbers) if len(numbers) == 1 else self.letters.pin

    def worded(self, caption: str, **fields: str) -> str:
        """With its fields filled, among them those that every caption may have."""
        load = "the load" if len(self.body.loads) == 1 else "the resultant"
        return caption.format(load=load, K=self.letters.meeting, L=self.letters.pin, **fields)

    def step(self, caption: str, **fields: str) -> None:
        self.board.step(self.worded(caption, **fields))

    def pin(self, numbers: Sequence[int]) -> Point:
        """The point through which one support acts, or two rollers together."""
        if len(numbers) == 1:
            return self.points[numbers[0]]
        first, second = numbers
        self.step(self.captions.pin_of_rollers, names=self.names(numbers))
        return self.board.intersect(self.rollers[first], self.rollers[second], role="pin")
