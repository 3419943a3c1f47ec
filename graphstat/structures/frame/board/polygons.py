"""The force polygons of a frame's free bodies, side by side to one scale. Each makes room as the others grow."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from itertools import accumulate

from graphstat.geometry import Line, Measure, Point
from graphstat.geometry.live_board import LiveBoard
from graphstat.lessons.scene import Panel, Spot
from graphstat.sheet.style import GREEN, INK, SOFT, Font, Style
from graphstat.structures.frame.board.marks import force_pair, least_and_greatest, live_board
from graphstat.structures.frame.construction.equilibrium import BodyForce
from graphstat.structures.frame.construction.form import FrameForm
from graphstat.structures.frame.construction.loading import GivenLoad
from graphstat.structures.frame.construction.names import body_words
from graphstat.structures.frame.construction.order import Body
from graphstat.structures.frame.model import Restraint

Carry = Callable[[Point], Point]  # from where a polygon was drawn to its place in the panel

_LOAD = Style(GREEN, 0.5)
_LINK = Style(INK, 0.32)
_BESIDE = 0.7  # mm: so that a reaction which lies along the loads can be seen
_TITLE_FONT = Font(2.1, SOFT)
_GAP = 0.3  # of the largest figure
_NARROWEST = 0.5  # of the largest: a thin figure still needs room for its title


@dataclass(frozen=True, eq=False)
class PolygonFigure:
    """A figure in the panel of forces, with all the points that it needs room for."""

    title: str
    points: Sequence[Point]


def body_title(form: FrameForm, body: Body) -> str:
    words = body_words(form, body).removeprefix("the ")
    return words[0].upper() + words[1:]


class ClosedPolygon:
    """All the forces on a body. The loads come first, so that they make one line."""

    def __init__(self, form: FrameForm, body: Body, forces: Sequence[BodyForce]) -> None:
        loads = [each for each in forces if each.load is not None]
        self.forces = [*loads, *(each for each in reversed(forces) if each.load is None)]
        vertices = form.polygon([each.force for each in self.forces], "closed").vertices
        self.figure = PolygonFigure(body_title(form, body), vertices)


class PolygonGrid:
    """Places figures in the rows and columns that suit them at the start."""

    def __init__(self, panel: Panel, figures: Sequence[PolygonFigure]) -> None:
        self._panel = panel
        self._board = board = panel.scene.board
        self._extents = {figure: _FigureSize.of(board, figure.points) for figure in figures}
        self._heads: dict[PolygonFigure, Point] = {}
        if not figures:
            return
        extents = list(self._extents.values())
        largest = board.greatest([size for each in extents for size in (each.width, each.height)])
        gap = largest * _GAP
        abreast = self._best_abreast(extents, largest.value)
        rows = [extents[k : k + abreast] for k in range(0, len(extents), abreast)]
        heights = [board.greatest([each.height for each in row]) + gap for row in rows]
        columns = [extents[k::abreast] for k in range(abreast)]
        widths = [board.greatest([largest * _NARROWEST, *(each.width for each in own)]) + gap for own in columns]
        rights, feet = list(accumulate(widths)), list(accumulate(heights))
        for k, figure in enumerate(figures):
            row, column = divmod(k, abreast)
            self._heads[figure] = board.plot(rights[column] - widths[column] * 0.5, heights[row] - feet[row])

    def _best_abreast(self, extents: Sequence["_FigureSize"], largest: float) -> int:
        width = max(_NARROWEST * largest, *(each.width.value for each in extents)) + _GAP * largest
        height = sum(each.height.value for each in extents) / len(extents) + _GAP * largest
        room = self._panel.box

        def share_of_room(abreast: int) -> float:
            return max(abreast * width / room.width, math.ceil(len(extents) / abreast) * height / room.height)

        return min(range(1, min(len(extents), 2) + 1), key=share_of_room)

    def enter(self, figure: PolygonFigure) -> Carry:
        """Letter a figure's title. Returns what carries its points to their places."""
        board = self._board
        head = self._heads[figure]
        self._panel.label(figure.title, Spot(head, 0.0, 2.2), _TITLE_FONT, optional=True)
        shift = board.join(self._extents[figure].head, head)
        return lambda point: board.lay_off(point, shift)


@dataclass(frozen=True)
class _FigureSize:
    """`head` is the middle of its top."""

    head: Point
    width: Measure
    height: Measure

    @classmethod
    def of(cls, board: LiveBoard, points: Sequence[Point]) -> "_FigureSize":
        xs, ys = zip(*map(board.coordinates, points), strict=True)
        (left, right), (bottom, top) = least_and_greatest(board, xs), least_and_greatest(board, ys)
        return cls(board.plot((left + right) * 0.5, top), right - left, top - bottom)


class PolygonSides:
    """Draws forces as sides of polygons. `names` are those of the loads, and `scale` is that of the forces."""

    def __init__(self, panel: Panel, form: FrameForm, names: Mapping[GivenLoad, str], scale: float) -> None:
        self.panel = panel
        self._form = form
        self._board = live_board(form)
        self._names = names
        self._scale = scale
        self._drawn: list[Line] = []

    def draw_known(self, forces: Sequence[BodyForce], vertices: Sequence[Point]) -> None:
        """These begin a new polygon."""
        self._drawn = []
        for force, tail, tip in zip(forces, vertices, vertices[1:], strict=False):
            if force.load is None:
                self.draw_link(force.links, tail, tip)
            else:
                name = self._names[force.load]
                self._side(tail, tip, _LOAD, name, pair=f"load {name}")

    def draw_link(self, links: Sequence[int], tail: Point, tip: Point) -> None:
        """With no links it is the force of a strut, which is only a means."""
        name = self._link_name(links) if links else "strut"
        self._side(tail, tip, _LINK, name, pair=force_pair(links) if links else None)

    def _link_name(self, links: Sequence[int]) -> str:
        """A bar's, or that of the joint."""
        form = self._form
        effect = form.links[links[0]].effect
        if not isinstance(effect, Restraint) and form.frame.members[effect.member].is_bar:
            return " + ".join(form.frame.members[bar].name for bar, k in form.parts.link_of_bar.items() if k in links)
        return form.frame.joints[form.parts.joint_of[form.links[links[0]].on]].name

    def _side(self, tail: Point, tip: Point, style: Style, name: str, *, pair: str | None) -> None:
        board = self._board
        side = board.join(tail, tip)
        size = board.tidy(board.length(side), self._scale)
        beside = _BESIDE if any(_runs_back_along(side, other) for other in self._drawn) else 0.0
        self._drawn.append(side)
        role = "load-line" if style is _LOAD else "reaction"
        self.panel.arrow(Spot(tail, 0.0, beside, side), Spot(tip, 0.0, beside, side), style, role, pair=pair, when=size)
        middle = Spot(board.divide(tail, tip, 0.5), 0.0, 1.0 + beside, side)
        self.panel.label(name, middle, Font(2.2, style.stroke or INK), optional=True, when=size)


def _runs_back_along(side: Line, other: Line) -> bool:
    """As the board starts."""
    apart = abs(other.dx * (side.start.y - other.start.y) - other.dy * (side.start.x - other.start.x))
    is_opposite = side.dx * other.dx + side.dy * other.dy < 0
    return is_opposite and side.sine(other) < 0.02 and apart < 0.02 * other.length**2
