"""What most scenes draw: loads with their handles, a load line, rays with their strings, and diagrams."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from graphstat.constructions.force_polygon import Force, ForcePolygon
from graphstat.constructions.funicular import Funicular
from graphstat.geometry import Line, Measure, Point
from graphstat.geometry.live_board import LiveBoard
from graphstat.lessons.scene import Dial, Handle, Panel, Part, Place, Spot
from graphstat.model.loads import PointLoad
from graphstat.model.origin import Origin
from graphstat.notation import in_full, round_step
from graphstat.plates.inks import Ink
from graphstat.sheet import symbols
from graphstat.sheet.style import EXTENSION, FINE, GREEN, HEAVY, INK, LETTER, TINTS, Font, Style, solid

FORCE = Style(GREEN, 0.5)
FORCE_FONT = Font(2.6, GREEN)
SUPPORTING = Style(INK, 0.5)
_SHAFT = 8.8  # mm: the arrow of no load
_SHAFT_PER_LOAD = 5.7  # mm: what a heavy load adds to that
_MOST_NUMBERED = 12


@dataclass(frozen=True)
class DraggedLoad:
    """A load whose size, and perhaps direction, can be pulled. `typical` is the size of a heavy one.

    A couple has neither dial.
    """

    name: str
    force: Force
    typical: float
    size: Dial | None
    angle: Dial | None

    @classmethod
    def at(
        cls, board: LiveBoard, point: Point, load: PointLoad, name: str, typical: float, *, turns: bool = True
    ) -> "DraggedLoad":
        """A given load, put on dials at a point of the board."""
        size = math.hypot(load.fx, load.fy)
        couple = board.number(load.m) if load.m else None
        if couple is not None and not size:
            only_couple = Force(board.line(point, 0.0, -1.0), board.number(0.0), couple)
            return cls(name, only_couple, typical, size=None, angle=None)
        degrees = math.degrees(math.atan2(load.fy, load.fx)) if size else -90.0
        sized = Dial(board.dial(size), step=round_step(typical / 10), least=0.0, most=4 * typical)
        angle = Dial(board.dial(degrees), step=5.0) if turns else None
        line = board.bearing(point, angle.number if angle else board.number(degrees))
        return cls(name, Force(line, sized.number, couple), typical, size=sized, angle=angle)

    def grip(self, clear: float) -> Spot:
        """The place on the shaft where a handle can move the whole arrow."""
        if self.size is None:
            return Spot(self.force.point, 0, 5)
        return Spot(self.force.point, -clear - 4.3, 0.0, self.force.line_of_action)

    def draw(self, panel: Panel, unit: str, clear: float = 1.2, *, many: bool = False, held: bool = False) -> None:
        """Draw it pushing, with its tip `clear` mm from the point.

        One of `many` is lettered briefly. One that is `held` has no handle.
        """
        point = self.force.point
        line = self.force.line_of_action
        if (couple := self.force.couple) is not None:
            panel.symbol(point, lambda pen, at: symbols.couple(pen, at, couple.value > 0, FORCE, "load", clear + 3.4))
        if self.size is None:
            panel.label(self.name, Spot(point, 0.0, clear + 6.5), FORCE_FONT, optional=many)
            return

        shortest = clear + _SHAFT
        per_load = _SHAFT_PER_LOAD / self.typical
        behind = -(self.force.size * per_load + shortest)
        tail = Spot(point, behind, 0.0, line)
        panel.arrow(tail, Spot(point, -clear, 0.0, line), FORCE, "load", pair=f"load {self.name}")
        beyond_tail = Spot(point, behind - 1.8, panel.scene.board.sideways(line) * 3.6, line)
        font = Font(2.2, GREEN) if many else FORCE_FONT
        panel.label(self._words(unit, brief=many), beyond_tail, font, optional=many)
        if not held:
            self._handle(panel, tail, unit, reach=(shortest, per_load))

    def hang(self, panel: Panel, corner: Point, unit: str, *, many: bool = False) -> Spot:
        """Draw it pulling on a corner of a funicular. Returns the place on its shaft for a handle."""
        line = self.force.line_of_action
        shortest = _SHAFT + 1.5
        per_load = _SHAFT_PER_LOAD / self.typical
        ahead = self.force.size * per_load + shortest
        panel.arrow(corner, Spot(corner, ahead - 1.5, 0.0, line), FORCE, "load", pair=f"load {self.name}")
        panel.label(self._words(unit, brief=many), Spot(corner, ahead + 1.8, 0.0, line), FORCE_FONT, optional=many)
        self._handle(panel, Spot(corner, ahead, 0.0, line), unit, reach=(-shortest, -per_load))
        return Spot(corner, 4.2, 0.0, line)

    def _words(self, unit: str, *, brief: bool) -> list[Part]:
        if brief:
            return [self.force.size]
        return [f"{self.name} = ", self.force.size, f" {unit}"]

    def _handle(self, panel: Panel, at: Spot, unit: str, reach: tuple[float, float]) -> None:
        says: list[Part]
        if self.angle is None:
            name = f"Size of {self.name}"
            says = [self.force.size, f" {unit}"]
        else:
            name = f"Size and direction of {self.name}"
            says = [self.force.size, f" {unit} at ", self.angle.number, "°"]
        panel.handle(Handle("polar", name, at, (self.angle, self.size), says, reach=reach))


def told_place(local: Measure, origin: float, size: float) -> list[Part]:
    """What a handle says of a coordinate. A board letters four figures, so a far `origin` is told apart."""
    if abs(origin) > 10 * size:
        return [f"{in_full(origin)} + ", local]
    return [local + origin if origin else local]


@dataclass(frozen=True)
class FreePoint:
    """A point that can be dragged anywhere, with its dials for x and y."""

    point: Point
    dials: tuple[Dial, Dial]

    @classmethod
    def at(cls, board: LiveBoard, x: float, y: float, size: float) -> "FreePoint":
        """One that starts at (x, y), and moves in round steps of a hundredth of `size` or less."""
        step = round_step(size / 100)
        across = Dial(board.dial(x), step)
        up = Dial(board.dial(y), step)
        return cls(board.plot(across.number, up.number), (across, up))

    def handle(
        self,
        panel: Panel,
        name: str,
        at: Place | None = None,
        *,
        origin: Origin = Origin(),
        told: Sequence[Measure] | None = None,
    ) -> None:
        """Give it a handle, on the point itself or `at` another place. It is measured from `origin`.

        If something else carries the point too, the handle is `told` its true coordinates.
        """
        coordinates = told or [dial.number for dial in self.dials]
        size = 100 * self.dials[0].step
        x, y = (told_place(each, start, size) for each, start in zip(coordinates, origin, strict=True))
        panel.handle(Handle("free", name, at or self.point, self.dials, ["(", *x, ", ", *y, f") {panel.unit}"]))


def load_line(panel: Panel, polygon: ForcePolygon, names: Sequence[Part] = (), side: float = 1.0) -> None:
    """Draw a force polygon. Names stand to the left of each force's way, or with `side` = -1 to the right."""
    board = panel.scene.board
    style = Style(GREEN, HEAVY)
    for k, force in enumerate(polygon.forces):
        tail, tip = polygon.vertices[k : k + 2]
        if len(polygon.vertices) <= _MOST_NUMBERED:
            panel.arrow(tail, tip, style, "load-line")
        else:
            panel.line([tail, tip], style, "load-line")
        panel.dot(tip, "load-line", 0.42, solid(GREEN))
        if k < len(names):
            middle = Spot(board.divide(tail, tip, 0.5), 0.0, 1.6 * side, force.line_of_action)
            panel.label([names[k]], middle, Font(2.3, GREEN), optional=True, when=force.size)


def pole(panel: Panel, point: Point, name: str, side: float) -> None:
    """Ring a pole, and letter it on the right, or with `side` = -1 on the left."""
    panel.dot(point, "pole", 0.9)
    panel.label(name, Spot(point, 2.8 * side), LETTER)


def funicular(
    space: Panel, forces: Panel, drawn: Funicular, ink: Ink, start: Place, end: Place, *, loose: bool = False
) -> None:
    """Each ray and then its string, as a hand draws them. The end strings run out to `start` and `end`."""
    last = len(drawn.strings) - 1
    radius = 0.55 if last < 30 else 0.35
    for k, string in enumerate(drawn.strings):
        pair = f"{ink.tag}-{k}"
        line = drawn.line(k)
        ends = [line.start if k else start, string.end or end]
        forces.line([drawn.pole, string.tip], Style(ink.ray.stroke, 0.22), "ray", pair=pair)
        if k and drawn.polygon.forces[k - 1].couple is not None:
            space.line([drawn.vertices[k - 1], line.start], ink.prolonged, "couple", loose=True)
        space.line(ends, ink.string, "string", pair=pair, loose=loose)
        if string.end is not None:
            space.dot(string.end, "vertex", radius, ink.vertex, loose=True)
        if last <= _MOST_NUMBERED:
            number = f"{k}{ink.prime}"
            font = Font(2.3, ink.colour)
            space.label(number, _beside_string(space, ends), font, optional=True)
            on_ray = space.scene.board.divide(drawn.pole, string.tip, 0.62)
            forces.label(number, Spot(on_ray, 0.0, 0.5, line), font, optional=True)


def _beside_string(space: Panel, ends: Sequence[Place]) -> Spot:
    """Where a string is numbered: at its middle, or beside its stub if it only runs on from a vertex."""
    points = []
    for end in ends:
        if isinstance(end, Spot):
            return end._replace(across=1.2)
        points.append(end)
    board = space.scene.board
    first, second = points
    return Spot(board.divide(first, second, 0.5), 0.0, -1.0, board.join(first, second))


def reaction(
    panel: Panel, at: Point, force: Line, words: Sequence[Part], scale: float, clear: float = 7.0, beside: float = 0.0
) -> None:
    """An arrow that pushes on a point, unless the force is nil. Its words stand at the tail, or `beside` that."""
    board = panel.scene.board
    acts = board.tidy(board.length(force), scale)
    tail = Spot(at, -clear - 7, 0.0, force)
    panel.arrow(tail, Spot(at, -clear, 0.0, force), SUPPORTING, "reaction", when=acts)
    panel.label(words, Spot(at, -clear - 7.6, beside, force), Font(2.5), when=acts)


def horizontal_gauge(panel: Panel, start: Point, end: Point, lowest: Point, words: Sequence[Part]) -> None:
    """Dimension the horizontal distance between two points, below the level of `lowest`."""
    board = panel.scene.board
    horizontal = board.parallel(board.across, lowest)
    feet = [board.meet(horizontal, board.parallel(board.up, point)) for point in (start, end)]
    for point, foot in zip((start, end), feet, strict=True):
        panel.line([Spot(point, 0.0, -1.5), Spot(foot, 0.0, -7.0)], EXTENSION, "dimension")
        panel.line([Spot(foot, -0.8, -6.8), Spot(foot, 0.8, -5.2)], Style(INK, 0.32), "dimension")
    panel.line([Spot(foot, 0.0, -6.0) for foot in feet], FINE, "dimension")
    panel.label(words, Spot(board.divide(feet[0], feet[1], 0.5), 0.0, -6.8), Font(2.7, bold=True))


def diagram(
    panel: Panel,
    feet: Sequence[Point],
    ways: Sequence[Line],
    values: Sequence[Measure],
    colour: str,
    times: float,
    peaks: Sequence[Measure] = (),
) -> None:
    """A diagram, with each value laid off from its foot `times` along its way.

    The least value is lettered if it is negative, and the greatest if it is positive. Where the true extremes lie
    between the feet, `peaks` gives the least and the greatest to letter instead.
    """
    board = panel.scene.board
    tips = [board.lay_off(foot, way, value * times) for foot, way, value in zip(feet, ways, values, strict=True)]
    panel.shape([*tips, *reversed(feet)], solid(TINTS[colour]), "tint")
    panel.line(feet, Style(INK, 0.25), "base-line")
    panel.line([feet[0], *tips, feet[-1]], Style(colour, 0.42), "diagram")

    value_row = board.row(values)
    tip_row = board.row(tips)
    way_row = board.row(ways)
    order = board.order(value_row)
    for end, sign in ((0, -1.0), (-1, 1.0)):
        which = board.pick(order, end)
        value = peaks[end] if peaks else board.pick(value_row, which)
        tip = board.pick(tip_row, which)
        panel.dot(tip, "peak", 0.5, solid(colour), when=value * sign)
        beyond = Spot(tip, sign * math.copysign(1.0, times), 0.0, board.pick(way_row, which))
        panel.label([value], beyond, Font(2.5, colour), when=value * sign)
