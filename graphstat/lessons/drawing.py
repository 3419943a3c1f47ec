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
from graphstat.notation import round_step
from graphstat.plates.inks import Ink
from graphstat.sheet import symbols
from graphstat.sheet.style import EXTENSION, FINE, GREEN, HEAVY, INK, LETTER, TINTS, Font, Style, solid

FORCE, FORCE_FONT = Style(GREEN, 0.5), Font(2.6, GREEN)
SUPPORTING = Style(INK, 0.5)
_SHAFT, _SHAFT_PER_LOAD = 8.8, 5.7  # mm: an arrow for no load, and what the heaviest adds
_MOST_NUMBERED = 12


@dataclass(frozen=True)
class DraggedLoad:
    """A load whose size, and perhaps direction, can be pulled. `typical` is the size of a heavy one."""

    name: str
    force: Force
    typical: float
    size: Dial | None
    angle: Dial | None

    @classmethod
    def at(
        cls, board: LiveBoard, point: Point, load: PointLoad, name: str, typical: float, *, turns: bool = True
    ) -> "DraggedLoad":
        size = math.hypot(load.fx, load.fy)
        if load.m and not size:
            line = board.line(point, 0.0, -1.0)
            return cls(name, Force(line, board.number(0.0), board.number(load.m)), typical, None, None)
        degrees = math.degrees(math.atan2(load.fy, load.fx)) if size else -90.0
        sized = Dial(board.dial(size), round_step(typical / 10), 0.0, 4 * typical)
        angle = Dial(board.dial(degrees), 5.0) if turns else None
        line = board.bearing(point, angle.number if angle else board.number(degrees))
        return cls(name, Force(line, sized.number, board.number(load.m) if load.m else None), typical, sized, angle)

    def grip(self, clear: float) -> Spot:
        """On the shaft, where a handle can move the whole arrow."""
        return (
            Spot(self.force.point, -clear - 4.3, 0.0, self.force.line_of_action)
            if self.size
            else Spot(self.force.point, 0, 5)
        )

    def draw(self, panel: Panel, unit: str, clear: float = 1.2, *, many: bool = False, held: bool = False) -> None:
        """The tip stands `clear` mm from the point. A load that is `held` has no handle."""
        point, line, couple = self.force.point, self.force.line_of_action, self.force.couple
        if couple is not None:
            panel.symbol(point, lambda pen, at: symbols.couple(pen, at, couple.value > 0, FORCE, "load", clear + 3.4))
        if self.size is None:
            panel.label(self.name, Spot(point, 0.0, clear + 6.5), FORCE_FONT, optional=many)
            return
        reach = clear + _SHAFT, _SHAFT_PER_LOAD / self.typical
        behind = -(self.force.size * reach[1] + reach[0])
        tail = Spot(point, behind, 0.0, line)
        panel.arrow(tail, Spot(point, -clear, 0.0, line), FORCE, "load", pair=f"load {self.name}")
        words: list[Part] = [self.force.size] if many else [f"{self.name} = ", self.force.size, f" {unit}"]
        panel.label(
            words,
            Spot(point, behind - 1.8, panel.scene.board.sideways(line) * 3.6, line),
            Font(2.2, GREEN) if many else FORCE_FONT,
            optional=many,
        )
        if not held:
            says: list[Part] = [self.force.size, f" {unit}"]
            says += [" at ", self.angle.number, "°"] if self.angle else []
            name = f"Size {'and direction ' * bool(self.angle)}of {self.name}"
            panel.handle(Handle("polar", name, tail, (self.angle, self.size), says, reach=reach))

    def hang(self, panel: Panel, corner: Point, unit: str, *, many: bool = False) -> Spot:
        """Draw it pulling on a cable's corner. Returns the place on its shaft for a handle."""
        assert self.size and self.angle
        line, reach = self.force.line_of_action, (_SHAFT + 1.5, _SHAFT_PER_LOAD / self.typical)
        far = self.force.size * reach[1] + reach[0]
        panel.arrow(corner, Spot(corner, far - 1.5, 0.0, line), FORCE, "load", pair=f"load {self.name}")
        words: list[Part] = [self.force.size] if many else [f"{self.name} = ", self.force.size, f" {unit}"]
        panel.label(words, Spot(corner, far + 1.8, 0.0, line), FORCE_FONT, optional=many)
        says: list[Part] = [self.force.size, f" {unit} at ", self.angle.number, "°"]
        name, dials = f"Size and direction of {self.name}", (self.angle, self.size)
        panel.handle(Handle("polar", name, Spot(corner, far, 0.0, line), dials, says, reach=(-reach[0], -reach[1])))
        return Spot(corner, 4.2, 0.0, line)


@dataclass(frozen=True)
class FreePoint:
    point: Point
    dials: tuple[Dial, Dial]

    @classmethod
    def at(cls, board: LiveBoard, x: float, y: float, size: float) -> "FreePoint":
        """It moves in round steps of a hundredth of `size` or less."""
        across, up = (Dial(board.dial(start), round_step(size / 100)) for start in (x, y))
        return cls(board.plot(across.number, up.number), (across, up))

    def handle(self, panel: Panel, name: str, at: Place | None = None) -> None:
        x, y = (dial.number for dial in self.dials)
        panel.handle(Handle("free", name, at or self.point, self.dials, ["(", x, ", ", y, f") {panel.unit}"]))


def load_line(panel: Panel, polygon: ForcePolygon, names: Sequence[Part] = (), side: float = 1.0) -> None:
    """Names stand to the left of each force's way, or with `side` = -1 to the right."""
    board, tips = panel.scene.board, polygon.vertices
    for k, force in enumerate(polygon.forces):
        if len(tips) <= _MOST_NUMBERED:
            panel.arrow(tips[k], tips[k + 1], Style(GREEN, HEAVY), "load-line")
        else:
            panel.line(tips[k : k + 2], Style(GREEN, HEAVY), "load-line")
        panel.dot(tips[k + 1], "load-line", 0.42, solid(GREEN))
        if k < len(names):
            middle = Spot(board.divide(tips[k], tips[k + 1], 0.5), 0.0, 1.6 * side, force.line_of_action)
            panel.label([names[k]], middle, Font(2.3, GREEN), optional=True, when=force.size)


def pole(panel: Panel, point: Point, name: str, side: float) -> None:
    panel.dot(point, "pole", 0.9)
    panel.label(name, Spot(point, 2.8 * side), LETTER)


def funicular(
    space: Panel, forces: Panel, drawn: Funicular, ink: Ink, start: Place, end: Place, *, loose: bool = False
) -> None:
    """Each ray and then its string, as a hand draws them. The end strings run out to `start` and `end`."""
    board, last = space.scene.board, len(drawn.strings) - 1
    for k, string in enumerate(drawn.strings):
        pair, line = f"{ink.tag}-{k}", drawn.line(k)
        ends = [line.start if k else start, string.end or end]
        forces.line([drawn.pole, string.tip], Style(ink.ray.stroke, 0.22), "ray", pair=pair)
        if k and drawn.polygon.forces[k - 1].couple is not None:
            space.line([drawn.vertices[k - 1], line.start], ink.prolonged, "couple", loose=True)
        space.line(ends, ink.string, "string", pair=pair, loose=loose)
        if string.end is not None:
            space.dot(string.end, "vertex", 0.55 if last < 30 else 0.35, ink.vertex, loose=True)
        if last <= _MOST_NUMBERED:
            first, second = (each.point if isinstance(each, Spot) else each for each in ends)
            name, font = f"{k}{ink.prime}", Font(2.3, ink.colour)
            middle = Spot(board.divide(first, second, 0.5), 0.0, -1.0, board.join(first, second))
            # An end string that only runs on from its vertex is numbered beside that stub.
            stub = next((each for each in ends if isinstance(each, Spot)), None)
            space.label(name, stub._replace(across=1.2) if stub else middle, font, optional=True)
            forces.label(name, Spot(board.divide(drawn.pole, string.tip, 0.62), 0.0, 0.5, line), font, optional=True)


def reaction(
    panel: Panel, at: Point, force: Line, words: Sequence[Part], scale: float, clear: float = 7.0, beside: float = 0.0
) -> None:
    """An arrow that pushes on a point, unless the force is nil. Its words stand at the tail, or `beside` that."""
    board = panel.scene.board
    acts = board.tidy(board.length(force), scale)
    panel.arrow(Spot(at, -clear - 7, 0.0, force), Spot(at, -clear, 0.0, force), SUPPORTING, "reaction", when=acts)
    panel.label(words, Spot(at, -clear - 7.6, beside, force), Font(2.5), when=acts)


def level_gauge(panel: Panel, start: Point, end: Point, lowest: Point, words: Sequence[Part]) -> None:
    """Dimension the level distance between two points, below `lowest`."""
    board = panel.scene.board
    level = board.parallel(board.across, lowest)
    feet = [board.meet(level, board.parallel(board.up, point)) for point in (start, end)]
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
    """Each value is laid off `times` along its way; the least and the greatest are lettered, or else `peaks`."""
    board = panel.scene.board
    tips = [board.lay_off(foot, way, value * times) for foot, way, value in zip(feet, ways, values, strict=True)]
    panel.shape([*tips, *feet[::-1]], solid(TINTS[colour]), "tint")
    panel.line(feet, Style(INK, 0.25), "base-line")
    panel.line([feet[0], *tips, feet[-1]], Style(colour, 0.42), "diagram")
    row, tip_row, way_row = board.row(values), board.row(tips), board.row(ways)
    order = board.order(row)
    for end, sign in ((0, -1.0), (len(values) - 1, 1.0)):
        which = board.pick(order, end)
        value, tip = peaks[sign > 0] if peaks else board.pick(row, which), board.pick(tip_row, which)
        panel.dot(tip, "peak", 0.5, solid(colour), when=value * sign)
        beyond = Spot(tip, sign * math.copysign(1.0, times), 0.0, board.pick(way_row, which))
        panel.label([value], beyond, Font(2.5, colour), when=value * sign)
