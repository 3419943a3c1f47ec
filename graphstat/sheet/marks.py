"""The three marks that every sheet is made of, and the sheet itself. Writers need know nothing else."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any, Literal, NamedTuple

from graphstat.geometry import Element
from graphstat.notation import DecimalMark, decimal_mark
from graphstat.notebook_repr import Shown
from graphstat.sheet import lettering
from graphstat.sheet.shows import Shows, detached
from graphstat.sheet.style import Font, Style

XY = tuple[float, float]
Edges = tuple[float, float, float, float]  # those of a `Box`, in a plain tuple that is quicker to make
Anchor = Literal["start", "middle", "end"]


class Box(NamedTuple):
    """A rectangle. `top` is its least y, as on the paper."""

    left: float
    top: float
    right: float
    bottom: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @classmethod
    def of(cls, points: Iterable[Iterable[float]]) -> Box:
        xs, ys = zip(*points, strict=True)
        return cls(min(xs), min(ys), max(xs), max(ys))

    @classmethod
    def around(cls, boxes: Iterable[Box]) -> Box:
        lefts, tops, rights, bottoms = zip(*boxes, strict=True)
        return cls(min(lefts), min(tops), max(rights), max(bottoms))

    @property
    def corners(self) -> list[XY]:
        return [(self.left, self.top), (self.right, self.top), (self.right, self.bottom), (self.left, self.bottom)]

    @property
    def middle(self) -> XY:
        return (self.left + self.right) / 2, (self.top + self.bottom) / 2

    def meets(self, other: Box) -> bool:
        across = self.left < other.right and other.left < self.right
        return across and self.top < other.bottom and other.top < self.bottom

    def grown(self, by: float) -> Box:
        return Box(self.left - by, self.top - by, self.right + by, self.bottom + by)


def box_of(start: XY, end: XY) -> Edges:
    """Most strokes have two points, and this is several times quicker for them than `Box.of`."""
    (x0, y0), (x1, y1) = start, end
    left, right = (x0, x1) if x0 < x1 else (x1, x0)
    top, bottom = (y0, y1) if y0 < y1 else (y1, y0)
    return left, top, right, bottom


@lru_cache(maxsize=512)
def _zoomed_style(style: Style, zoom: float) -> Style:
    return Style(style.stroke, style.width * zoom, tuple(d * zoom for d in style.dash), style.fill, style.faint)


@lru_cache(maxsize=512)
def _zoomed_font(font: Font, zoom: float) -> Font:
    return Font(font.size * zoom, font.colour, font.bold, font.spacing * zoom)


class _Showing:
    """What all marks share: each `shows` something, or None if it was never told what."""

    __slots__: tuple[str, ...] = ()

    def __getstate__(self) -> tuple[None, dict[str, Any]]:
        """A copy or a pickle of a sheet leaves the record behind: it is too deep for either."""
        state: dict[str, Any] = {name: getattr(self, name) for name in self.__slots__}
        if isinstance(state["shows"], Element):
            state["shows"] = detached(state["shows"])
        return None, state


@dataclass(slots=True)
class Stroke(_Showing):
    """Straight lines through `points`. Strokes that are parallel by construction share a `pair`."""

    points: Sequence[XY]
    style: Style
    role: str
    closed: bool = False
    pair: str | None = None
    shows: Shows | None = field(default=None, compare=False, repr=False)

    @property
    def box(self) -> Box:
        if len(self.points) != 2:
            return Box.of(self.points)
        return Box(*box_of(*self.points))

    def moved(self, dx: float, dy: float, zoom: float = 1.0) -> Stroke:
        points = [((x + dx) * zoom, (y + dy) * zoom) for x, y in self.points]
        style = self.style if zoom == 1 else _zoomed_style(self.style, zoom)
        return Stroke(points, style, self.role, self.closed, self.pair, self.shows)


@dataclass(slots=True)
class Disc(_Showing):
    """A dot or a ring."""

    at: XY
    radius: float
    style: Style
    role: str
    shows: Shows | None = field(default=None, compare=False, repr=False)

    @property
    def box(self) -> Box:
        x, y = self.at
        return Box(x - self.radius, y - self.radius, x + self.radius, y + self.radius)

    def moved(self, dx: float, dy: float, zoom: float = 1.0) -> Disc:
        at = (self.at[0] + dx) * zoom, (self.at[1] + dy) * zoom
        return Disc(at, self.radius * zoom, _zoomed_style(self.style, zoom), self.role, self.shows)


@dataclass(slots=True)
class Text(_Showing):
    """One line of lettering on the baseline through `at`; if `vertical`, it reads from the bottom up.

    One that is `joined` goes on from the text before it, as a subscript does, and SVG makes one element of the two.
    """

    at: XY
    text: str
    font: Font
    role: str
    anchor: Anchor = "start"
    vertical: bool = False
    shows: Shows | None = field(default=None, compare=False, repr=False)
    joined: bool = False

    @property
    def box(self) -> Box:
        length = lettering.width(self.text, self.font)
        start = -length * {"start": 0.0, "middle": 0.5, "end": 1.0}[self.anchor]
        above = lettering.ASCENT * self.font.size
        below = lettering.DESCENT * self.font.size
        x, y = self.at
        if self.vertical:
            return Box(x - above, y - start - length, x + below, y - start)
        return Box(x + start, y - above, x + start + length, y + below)

    def moved(self, dx: float, dy: float, zoom: float = 1.0) -> Text:
        at = (self.at[0] + dx) * zoom, (self.at[1] + dy) * zoom
        font = self.font if zoom == 1 else _zoomed_font(self.font, zoom)
        return Text(at, self.text, font, self.role, self.anchor, self.vertical, self.shows, self.joined)


Mark = Stroke | Disc | Text


def shifted(marks: Iterable[Mark], dx: float, dy: float, zoom: float = 1.0) -> list[Mark]:
    return [mark.moved(dx, dy, zoom) for mark in marks]


def told(marks: Iterable[Mark], shows: Shows | None) -> list[Mark]:
    """Tell some new marks what they show, and hand them back."""
    listed = list(marks)
    for mark in listed:
        mark.shows = shows
    return listed


class Placing(NamedTuple):
    """How a figure lies on the paper: where its (0, 0) is, its units per mm across and up, and the unit across.

    is_diagram: whether its heights are values, and not levels.
    users_origin: the coordinates of its (0, 0) for the user, who may measure the structure from elsewhere.
    """

    origin: XY
    across: float
    up: float
    unit: str
    is_diagram: bool = False
    users_origin: XY = (0.0, 0.0)


@dataclass(frozen=True)
class Group:
    """A figure, with its scale in model units per mm, or with no scale a table or a part of the frame."""

    name: str
    marks: Sequence[Mark]
    scale: float | None = None
    ordinate_scale: float | None = None
    placing: Placing | None = None
    caption: str = ""  # a figure's title and notes, as sentences
    is_written: bool = False  # whether it is a passage of writing, and neither a figure nor a table

    def moved(self, dx: float, dy: float, zoom: float = 1.0) -> Group:
        placing = self.placing
        if placing is not None:
            x, y = placing.origin
            placing = placing._replace(origin=((x + dx) * zoom, (y + dy) * zoom))
        return replace(self, marks=shifted(self.marks, dx, dy, zoom), placing=placing)


def enlarged(groups: list[Group], zoom: float) -> list[Group]:
    return groups if zoom == 1 else [group.moved(0.0, 0.0, zoom) for group in groups]


@dataclass(frozen=True)
class Sheet(Shown):
    """One finished sheet, in mm of true paper. `name` is safe to use as a file name.

    It is sheet `number` of `count`, or one figure that is `cropped` from that sheet.
    """

    name: str
    title: str
    width: float
    height: float
    groups: Sequence[Group] = field(repr=False)
    warnings: tuple[str, ...] = ()
    number: int = 1
    count: int = 1
    cropped: bool = False
    decimal: DecimalMark = field(default_factory=decimal_mark)
