"""A truss and its forces as marks that follow the board: bars that change colour and weight, and Bow's letters."""

import math
from collections.abc import Iterator, Sequence
from functools import partial

from graphstat.constructions.force_polygon import Force
from graphstat.geometry import Measure, Point
from graphstat.geometry.live_board import LiveBoard
from graphstat.lessons.drawing import FORCE, FORCE_FONT
from graphstat.lessons.scene import Dial, Handle, Panel, Part, Spot
from graphstat.notation import round_step
from graphstat.sheet import symbols
from graphstat.sheet.style import BLUE, GREY, PALE, RED, SOFT, Font, Style, solid
from graphstat.structures.truss.construction.bow import Notation
from graphstat.structures.truss.construction.frame import Frame
from graphstat.structures.truss.plates.letters import SPACE_FONT
from graphstat.structures.truss.plates.members import IDLE, JOINT_FONT, PULL, PUSH, Members, ends, open_way

_CLEAR, _SHAFT, _SHAFT_PER_LOAD = 2.0, 6.0, 5.0  # mm
_WIDEST = 1.5


def nil(board: LiveBoard, value: Measure) -> Measure:
    """1 if the value is 0, and else 0."""
    return board.rank(board.row([board.size(value)]), 1e-300)


def sense(board: LiveBoard, force: Measure) -> Measure:
    """0 for tension, 1 for no force, and 2 for compression."""
    return board.rank(board.row([force + 2e-300, force]), 1e-300)


def draw_frame(panel: Panel, members: Members, frame: Frame) -> None:
    """Supports and names stand where they do on the sheet, whose `members` these are."""
    truss = frame.truss
    for k in range(len(truss.bars)):
        panel.line(ends(frame, k), Style(PALE, 0.4), "outline")
    for joint, ground in members.grounds.items():
        symbol = symbols.pin if len(truss.supports[joint]) == 2 else symbols.roller
        panel.symbol(frame.joints[joint], partial(symbol, ground=ground))
    for k, (named, point) in enumerate(zip(truss.joints, frame.joints, strict=True)):
        x, y = open_way(truss, k, members.taken.get(k, ()))
        panel.dot(point, "joint", 0.7)
        panel.label(named.name, Spot(point, 2.2 * x, 2.2 * y), JOINT_FONT, optional=len(frame.joints) > 20)


def pulled_load(
    panel: Panel, point: Point, name: str, start: complex, typical: float, unit: str, *, hangs: bool
) -> Force:
    """A load with a handle at the free end of its arrow, which pushes on the joint or `hangs` from it."""
    board, half_turn = panel.scene.board, 180.0 * hangs
    size = Dial(board.dial(abs(start)), round_step(typical / 10), 0.0, 4 * typical)
    inward = Dial(board.dial(math.degrees(math.atan2(start.imag, start.real)) + half_turn), 5.0)
    angle, way = inward.number - half_turn, board.bearing(point, inward.number)
    reach = _CLEAR + _SHAFT, _SHAFT_PER_LOAD / typical
    behind = -(size.number * reach[1] + reach[0])
    near, far = Spot(point, -_CLEAR, 0.0, way), Spot(point, behind, 0.0, way)
    tail, tip = (near, far._replace(along=behind + 1.5)) if hangs else (far, near)
    panel.arrow(tail, tip, FORCE, "load", pair=f"load {name}")
    panel.label([size.number, f" {unit}"], far._replace(along=behind - 2.0), FORCE_FONT, optional=True)
    says: list[Part] = [size.number, f" {unit} at ", angle, "°"]
    panel.handle(Handle("polar", f"Load at {name}", far, (inward, size), says, reach=reach))
    return Force(board.bearing(point, angle), size.number)


def force_line(panel: Panel, start: Point, end: Point, force: Measure, role: str, pair: str) -> None:
    """Red, blue or dashed, as the force is a pull, a push or nothing."""
    for style, when in ((PULL, force), (PUSH, -force), (IDLE, nil(panel.scene.board, force))):
        panel.line([start, end], style, role, pair=pair, when=when)


def bar(panel: Panel, frame: Frame, k: int, force: Measure, members: Members, share: float | None) -> None:
    """As heavy as its force, and figured at a `share` of its length."""
    board, line, (start, end) = panel.scene.board, frame.lines[k], ends(frame, k)
    size, notation = board.size(force), members.notation
    for colour, part in ((RED, size + force), (BLUE, size - force)):
        # Half the width: it grows as the force does at first, and never passes _WIDEST.
        half = part * _WIDEST / (part + 3 * members.scale)
        corners = [
            Spot(point, 0.0, by, line) for point, by in ((start, half), (end, half), (end, -half), (start, -half))
        ]
        panel.shape(corners, solid(colour), "weight")
    force_line(panel, start, end, force, "bar", members.pair(k))
    if share is not None:
        side = 1.0 if line.dx >= 0 else -1.0
        if notation and max(sides := notation.sides(k)) >= len(notation.spaces.inner):
            side = 1.0 if sides[0] > sides[1] else -1.0  # outside the truss
        middle = Spot(board.divide(start, end, share), 0.0, 1.1 * side, line)
        for colour, when in ((RED, force), (BLUE, -force), (GREY, nil(board, force))):
            panel.label([*"+" * (colour == RED), force], middle, Font(2.2, colour), optional=True, when=when)


def letter_spaces(panel: Panel, frame: Frame, notation: Notation) -> None:
    board, spaces = panel.scene.board, notation.spaces
    points = [*frame.joints, *_crossings(board, frame, notation)]
    for name, corners in zip(notation.names, spaces.inner, strict=False):
        middle = _middle(board, [points[k] for k in corners])
        panel.label(name, Spot(middle), Font(2.4, SOFT, bold=True), optional=True)
    for outer, following in zip(notation.outer, [*notation.outer[1:], notation.outer[0]], strict=True):
        halves = [corner.leaving for corner in spaces.outline if notation.lefts[corner.leaving] == outer.after]
        if halves:
            begin = next((k for k, half in enumerate(halves) if spaces.starts[half] == outer.joint), 0)
            half = halves[(begin + len(halves) // 2) % len(halves)]
            start, end = points[spaces.starts[half]], points[spaces.starts[half ^ 1]]
            side = board.join(start, end)
            # Beyond the bar's figure, which is wider than it is high.
            spot = Spot(board.divide(start, end, 0.5), 0.0, 5.0 + 12.0 * (side.dy / side.length) ** 2, side)
        else:
            first, second = (math.atan2(each.way[1], each.way[0]) for each in (outer, following))
            angle = first - (first - second) % math.tau / 2
            spot = Spot(points[outer.joint], 7 * math.cos(angle), 7 * math.sin(angle))
        panel.label(notation.names[outer.after], spot, SPACE_FONT)


def _crossings(board: LiveBoard, frame: Frame, notation: Notation) -> Iterator[Point]:
    spaces, through = notation.spaces, dict[int, list[int]]()
    for k, pieces in enumerate(spaces.pieces):
        for piece in pieces[1:]:
            through.setdefault(spaces.starts[2 * piece], []).append(k)
    for _, (first, second, *_) in sorted(through.items()):
        yield board.meet(frame.lines[first], frame.lines[second])


def _middle(board: LiveBoard, points: Sequence[Point]) -> Point:
    middle = points[0]
    for count, point in enumerate(points[1:], start=2):
        middle = board.divide(middle, point, 1 / count)
    return middle
