"""A scene: figures whose marks hang on the elements of a board, with handles, readings and captioned steps."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal, NamedTuple, Protocol, TypeVar

from graphstat.geometry import Line, Measure, Point
from graphstat.geometry.construction import Index
from graphstat.geometry.live_board import ElementRow, LiveBoard, defined
from graphstat.model.loads import Case
from graphstat.sheet.marks import XY, Box, Disc, Stroke
from graphstat.sheet.pen import Pen
from graphstat.sheet.style import BODY, HOLLOW, Font, Style

WIDTH = 250.0  # mm: a small sheet, so that the usual lettering is large on a screen
HEIGHT = 150.0
_LARGER = 1.12  # than a sheet's lettering
MOST_CASES = 3  # of one problem, that get a scene


class Spot(NamedTuple):
    """A place so many mm from a point: `along` the line `way`, or else to the right, and `across` to its left."""

    point: Point
    along: Measure | float = 0.0
    across: Measure | float = 0.0
    way: Line | None = None


class Choice(NamedTuple):
    """One of several words."""

    which: Index
    words: Sequence[str]


Part = str | Measure | Choice
Place = Point | Spot


@dataclass(frozen=True)
class Dial:
    """A given that moves in round steps between limits."""

    number: Measure
    step: float
    least: float = -1e300
    most: float = 1e300


@dataclass(frozen=True)
class Handle:
    """Something to drag, which turns one or two dials and `says` their setting.

    A `free` one moves the dials x and y; a `track` picks from `places`; a `polar` one sets an angle and a size.
    A track that wanders over the figure names its dial twice, for both pairs of arrow keys.
    A polar handle stands `reach[0] + reach[1] × size` mm behind its point; ahead, if those are negative.
    """

    kind: Literal["free", "track", "polar"]
    name: str
    at: Place
    dials: tuple[Dial | None, Dial | None]
    says: Sequence[Part]
    places: ElementRow[Point] | None = None
    reach: tuple[float, float] | None = None


@dataclass(frozen=True)
class SceneReading:
    """A measured value in the table beside a scene.

    `name` is its path in the report. If it is `checked`, the numerical value at the starting position stands by it.
    """

    name: str
    label: str
    value: Measure
    unit: str
    step: int
    checked: bool
    when: Measure | None


@dataclass
class Scene:
    """One part of a lesson that can be dragged: a live board, and all that is drawn and said of it."""

    title: str
    board: LiveBoard = field(default_factory=LiveBoard)
    steps: list[Sequence[Part]] = field(default_factory=list)
    panels: list[Panel] = field(default_factory=list)
    marks: list[dict[str, Any]] = field(default_factory=list)
    handles: list[tuple[Handle, Panel, int]] = field(default_factory=list)
    readings: list[SceneReading] = field(default_factory=list)
    needs: list[tuple[Measure, str]] = field(default_factory=list)
    frozen: list[tuple[str, str]] = field(default_factory=list)  # results that no replay can give

    def step(self, *caption: Part) -> None:
        """Begin a step; the marks, handles and readings that follow belong to it."""
        self.steps.append(caption)

    def read(
        self,
        name: str,
        label: str,
        value: Measure,
        unit: str,
        scale: float,
        *,
        checked: bool = True,
        when: Measure | None = None,
    ) -> Measure:
        """Show a value beside the figures, `when` it has a meaning. It is returned without its rounding error."""
        tidied = self.board.tidy(value, scale)
        self.readings.append(SceneReading(name, label, tidied, unit, len(self.steps) - 1, checked, when))
        return tidied

    def need(self, what: Measure | Point, otherwise: str) -> None:
        """There is a construction only while a measure is positive, or a point is defined."""
        if isinstance(what, Point):
            what = self.board.measure(what, what) + 1.0  # undefined if the point is
        self.needs.append((what, otherwise))

    @property
    def sound(self) -> bool:
        """Whether it can be drawn in its starting position."""
        needs_met = all(need.value > 0 for need, _ in self.needs)
        always_shown = [reading.value for reading in self.readings if reading.when is None]
        return needs_met and all(map(defined, always_shown))


class _OfCase(Protocol):
    """Whatever was drawn for one load case."""

    @property
    def case(self) -> Case: ...


Drawn = TypeVar("Drawn", bound=_OfCase)


def titled(cases: Sequence[Drawn]) -> list[tuple[Scene, Drawn]]:
    """An empty scene for each of the first few load cases."""
    if len(cases) == 1:
        return [(Scene("Drawing board"), cases[0])]
    return [(Scene(f"Drawing board: {each.case.name}"), each) for each in cases[:MOST_CASES]]


@dataclass(eq=False)
class Panel:
    """One figure. The browser fits its marks into `box` less `pad`, and shrinks it up to `give` times as they move.

    A panel `under` another shares its x. The ordinates of a `diagram` have a scale of their own.
    """

    scene: Scene
    title: str
    box: Box
    unit: str
    pad: tuple[float, float, float, float] = (12.0, 12.0, 12.0, 8.0)
    give: float = 50.0
    under: Panel | None = None
    diagram: bool = False

    def __post_init__(self) -> None:
        self.scene.panels.append(self)

    def _add(self, kind: str, places: Sequence[Place], role: str, **more: Any) -> None:
        step = len(self.scene.steps) - 1
        self.scene.marks.append({"kind": kind, "panel": self, "step": step, "role": role, "spots": places, **more})

    def line(
        self,
        places: Sequence[Place],
        style: Style,
        role: str,
        *,
        pair: str | None = None,
        when: Measure | None = None,
        loose: bool = False,
    ) -> None:
        """A line through some places, drawn only `when` a measure is positive.

        Lines of one `pair` light up together. A `loose` line may run out of the panel.
        """
        self._add("line", places, role, style=style, pair=pair, when=when, loose=loose)

    def shape(
        self, places: Sequence[Place], style: Style, role: str, *, when: Measure | None = None, loose: bool = False
    ) -> None:
        self._add("shape", places, role, style=style, when=when, loose=loose)

    def arrow(
        self,
        tail: Place,
        tip: Place,
        style: Style,
        role: str,
        *,
        pair: str | None = None,
        when: Measure | None = None,
        loose: bool = False,
    ) -> None:
        self.line([tail, tip], style, role, pair=pair, when=when, loose=loose)
        self._add("head", [tail, tip], "arrowhead", style=style, when=when, loose=True)

    def dot(
        self,
        at: Place,
        role: str,
        radius: float = 0.8,
        style: Style = HOLLOW,
        *,
        when: Measure | None = None,
        loose: bool = False,
    ) -> None:
        self._add("disc", [at], role, style=style, radius=radius, when=when, loose=loose)

    def label(
        self, words: Sequence[Part], at: Spot, font: Font = BODY, *, optional: bool = False, when: Measure | None = None
    ) -> None:
        """The words stand beyond the spot, as seen from its point. `optional` ones give way to others."""
        parts = [words] if isinstance(words, str) else words
        font = replace(font, size=round(_LARGER * font.size, 2))
        self._add("text", [at], "label", style=font, words=parts, optional=optional, when=when, loose=True)

    def locus(self, point: Point, dial: Dial, style: Style, role: str, tint: tuple[Point, Style] | None = None) -> None:
        """The path of a point as a dial runs through all its values, perhaps tinted as far as that of another."""
        if tint:
            other, tinted = tint
            self._add("shape", [point, other], "tint", style=tinted, sweep=dial)
        self._add("line", [point], role, style=style, sweep=dial)

    def symbol(self, at: Point, draw: Callable[[Pen, XY], None], *, way: Line | None = None) -> None:
        """Whatever a pen draws at a place, carried by a point. With a `way`, the pen's x turns to follow that line."""
        pen = Pen(1.0, 1.0)
        draw(pen, (0.0, 0.0))
        for mark in pen.marks:
            if isinstance(mark, Disc):
                x, y = mark.at
                self.dot(Spot(at, x, -y, way), mark.role, mark.radius, mark.style)
            elif isinstance(mark, Stroke):
                spots = [Spot(at, x, -y, way) for x, y in mark.points]
                if mark.closed:
                    self.shape(spots, mark.style, mark.role)
                else:
                    self.line(spots, mark.style, mark.role)

    def hold(self, *points: Point) -> None:
        """Keep room for points where nothing is drawn."""
        self.line(points, Style(None), "room")

    def handle(self, handle: Handle) -> None:
        self.scene.handles.append((handle, self, len(self.scene.steps) - 1))
