"""Each free body beside its closed force polygon, in the order of solving."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import UP, Pen
from graphstat.sheet.shows import Shows, latest
from graphstat.sheet.style import INK, REMARK, solid
from graphstat.structures.frame.construction.captions import CLOSE_THE_PARTS
from graphstat.structures.frame.construction.form import FrameForm
from graphstat.structures.frame.construction.free_bodies import PartInBalance
from graphstat.structures.frame.construction.names import body_words
from graphstat.structures.frame.construction.order import Body
from graphstat.structures.frame.plates.given import GivenFrame
from graphstat.structures.frame.plates.layouts import BodyFigures
from graphstat.structures.frame.plates.working.body import BodyOutline
from graphstat.structures.frame.plates.working.forces import BodyAction, ForceNames
from graphstat.structures.frame.plates.working.polygon import LaidForce, corners_of, draw_sides

FEW_AT_A_JOINT = 6  # forces


@dataclass(frozen=True)
class BodyView(ABC):
    """The two figures of the free body that is `number` in the order of solving."""

    given: GivenFrame
    names: ForceNames
    number: int

    @property
    def form(self) -> FrameForm:
        return self.names.equilibrium.form

    @property
    @abstractmethod
    def title(self) -> str: ...

    @property
    @abstractmethod
    def instruction(self) -> str:
        """How its forces are found."""

    @property
    @abstractmethod
    def actions(self) -> Sequence[BodyAction]: ...

    @property
    @abstractmethod
    def sides(self) -> Sequence[LaidForce]: ...

    @property
    @abstractmethod
    def body_extent(self) -> Box: ...

    @abstractmethod
    def draw_body(self, pen: Pen) -> None: ...

    @property
    def polygon_extent(self) -> Box:
        return Box.of(corners_of(self.sides))

    @property
    def count(self) -> int:
        """Of its forces and couples."""
        return sum(each is not None for pair in self.actions for each in pair)

    @property
    def is_small(self) -> bool:
        """Whether it needs so little room that it may share a row with another."""
        return False

    def draw_polygon(self, pen: Pen) -> None:
        draw_sides(pen, self.sides)

    def notes_on_body(self) -> list[str]:
        return []

    def notes_on_polygon(self) -> list[str]:
        return []

    def figures(self, lengths: Ruler, forces: Ruler) -> BodyFigures:
        suffix = f"-{self.number}" if self.number > 1 else ""
        title = f"{self.title[0].upper()}{self.title[1:]}"
        body = Figure(
            f"free-body{suffix}",
            title,
            self.draw_body,
            self.body_extent,
            lengths,
            notes=_as_one(self.notes_on_body()),
            to_scale=bool(self.body_extent.width or self.body_extent.height),
        )
        polygon = Figure(
            f"force-polygon{suffix}",
            f"Polygon of {self.title}",
            self.draw_polygon if self.sides else self._say_there_are_no_forces,
            self.polygon_extent,
            forces,
            notes=_as_one(self.notes_on_polygon()) if self.sides else [],
        )
        return body, polygon

    def _say_there_are_no_forces(self, pen: Pen) -> None:
        with pen.showing(latest(*(each.couple.shows for each in self.actions if each.couple))):
            pen.dot((0.0, 0.0), "load-line", 0.6, solid(INK))
            pen.label("Couples add nothing to it.", (0.0, 0.0), UP, REMARK, gap=2.0)

    def words_for(self, body: Body) -> str:
        """For a title, which keeps the case of the joints' names."""
        return body_words(self.form, body, quote="`")


def _as_one(sentences: Sequence[str]) -> list[str]:
    return [" ".join(sentences)] if sentences else []


def known_sides(actions: Sequence[BodyAction], vertices: Sequence[Shows], starts: Sequence[XY]) -> list[LaidForce]:
    """Each is laid off from one of the `starts`, and shows the vertex at which it ends."""
    laid = zip(actions, starts, vertices, strict=False)
    return [LaidForce(each.force, start, vertex) for each, start, vertex in laid if each.force]


@dataclass(frozen=True)
class ClosingPart(BodyView):
    """A part that no stage took alone. All its forces are known, so its polygon is a check."""

    part: PartInBalance

    @cached_property
    def _outline(self) -> BodyOutline:
        return BodyOutline(self.form, self.given, self.part.body)

    @property
    def title(self) -> str:
        return self.words_for(self.part.body)

    @property
    def instruction(self) -> str:
        return CLOSE_THE_PARTS

    @cached_property
    def actions(self) -> list[BodyAction]:
        return [self.names.known(each, self.part.body, self.part.polygon.vertices[0]) for each in self.part.forces]

    @cached_property
    def sides(self) -> list[LaidForce]:
        vertices = self.part.polygon.vertices
        return known_sides(self.actions, vertices[1:], [(x, y) for x, y in vertices])

    @property
    def body_extent(self) -> Box:
        return self._outline.extent

    @property
    def is_small(self) -> bool:
        return self.count <= (FEW_AT_A_JOINT if not self._outline.members else 2)

    def draw_body(self, pen: Pen) -> None:
        self._outline.draw_bands(pen)
        self._outline.draw(pen, self.actions)

    def notes_on_body(self) -> list[str]:
        return ["Its forces are all known by now."]

    def notes_on_polygon(self) -> list[str]:
        return ["It closes, which checks them."]
