"""A truss and its forces as marks that follow the board: bars that change colour and weight, and Bow's letters."""

import math
from collections.abc import Sequence
from functools import partial

from graphstat.constructions.force_polygon import Force
from graphstat.geometry import Measure, Point
from graphstat.geometry.live_board import LiveBoard
from graphstat.lessons.drawing import FORCE, FORCE_FONT
from graphstat.lessons.scene import Choice, Dial, Handle, Panel, Part, Spot
from graphstat.notation import round_step
from graphstat.sheet import symbols
from graphstat.sheet.style import BLUE, GREY, PALE, RED, SOFT, Font, Style, solid
from graphstat.structures.truss.construction.bow import BowNotation
from graphstat.structures.truss.construction.form import FormDiagram
from graphstat.structures.truss.plates.given import GivenTruss
from graphstat.structures.truss.plates.inks import IDLE, JOINT_FONT, PULL, PUSH, SPACE_FONT
from graphstat.structures.truss.plates.letters import middle_half, way_between
from graphstat.structures.truss.plates.solved import SolvedTruss

NEXT_TO_NOTHING = 1e-300  # a limit that 0 is below, and no other size is

# In mm.
_CLEAR = 2.0
_SHAFT = 6.0
_SHAFT_PER_LOAD = 5.0
_WIDEST = 1.5


def is_nil(board: LiveBoard, value: Measure) -> Measure:
    """1 if the value is 0, and else 0."""
    return board.below(board.size(value), NEXT_TO_NOTHING)


def sense(board: LiveBoard, force: Measure) -> Choice:
    """The word for a bar's force, by how many of two tests it fails: to be at least 0, and to be more."""
    failed = board.rank([force + 2 * NEXT_TO_NOTHING, force], NEXT_TO_NOTHING)
    return Choice(failed, ["tension", "no force", "compression"])


def draw_form(panel: Panel, form: FormDiagram, given: GivenTruss) -> None:
    """The bars, supports and joints. Symbols and names stand as they do on the sheet."""
    truss = form.truss
    for bar in range(len(truss.bars)):
        panel.line(form.ends(bar), Style(PALE, 0.4), "outline")
    for joint, ground in given.grounds.items():
        panel.symbol(form.joints[joint], partial(symbols.support, kind=truss.support_type(joint), ground=ground))
    many = len(truss.joints) > 20
    for k, point in enumerate(form.joints):
        x, y = given.open_way(k)
        panel.dot(point, "joint", 0.7)
        panel.label(truss.joints[k].name, Spot(point, 2.2 * x, 2.2 * y), JOINT_FONT, optional=many)


def pulled_load(panel: Panel, form: FormDiagram, given: GivenTruss, joint: int, typical: float) -> Force:
    """A load with a handle at the free end of its arrow, which pushes on the joint or hangs from it."""
    board = panel.scene.board
    point = form.joints[joint]
    name = given.truss.joints[joint].name
    load = given.loads[joint]
    ux, uy = load.way
    side_x, side_y = given.arrows[joint]
    hangs = side_x * ux + side_y * uy > 0

    # The handle turns the line from itself to the joint, which is opposite to a load that hangs.
    half_turn = 180.0 if hangs else 0.0
    size = Dial(board.dial(load.size), step=round_step(typical / 10), least=0.0, most=4 * typical)
    inward = Dial(board.dial(math.degrees(math.atan2(uy, ux)) + half_turn), step=5.0)
    angle = inward.number - half_turn
    way = board.bearing(point, inward.number)

    shortest = _CLEAR + _SHAFT
    per_load = _SHAFT_PER_LOAD / typical
    behind = -(size.number * per_load + shortest)
    near = Spot(point, -_CLEAR, 0.0, way)
    far = Spot(point, behind, 0.0, way)
    tail, tip = (near, far._replace(along=behind + 1.5)) if hangs else (far, near)
    panel.arrow(tail, tip, FORCE, "load", pair=f"load {name}")
    beyond = far._replace(along=behind - 2.0)
    panel.label([size.number, f" {given.unit}"], beyond, FORCE_FONT, optional=True)
    says: list[Part] = [size.number, f" {given.unit} at ", angle, "°"]
    panel.handle(Handle("polar", f"Load at {name}", far, (inward, size), says, reach=(shortest, per_load)))
    return Force(board.bearing(point, angle), size.number)


def force_line(panel: Panel, ends: Sequence[Point], force: Measure, role: str, pair: str) -> None:
    """Red, blue or dashed, as the force is a pull, a push or nothing."""
    panel.line(ends, PULL, role, pair=pair, when=force)
    panel.line(ends, PUSH, role, pair=pair, when=-force)
    panel.line(ends, IDLE, role, pair=pair, when=is_nil(panel.scene.board, force))


def draw_bar(panel: Panel, form: FormDiagram, bar: int, force: Measure, solved: SolvedTruss) -> None:
    """A bar as heavy as its force: a red band and a blue one, of which one has no width."""
    line = form.lines[bar]
    start, end = form.ends(bar)
    size = panel.scene.board.size(force)
    for colour, twice_the_force in ((RED, size + force), (BLUE, size - force)):
        # It grows as the force does at first, and never passes _WIDEST.
        half_width = twice_the_force * _WIDEST / (twice_the_force + 3 * solved.scale)
        left = [Spot(point, 0.0, half_width, line) for point in (start, end)]
        right = [Spot(point, 0.0, -half_width, line) for point in (end, start)]
        panel.shape(left + right, solid(colour), "weight")
    force_line(panel, [start, end], force, "bar", solved.pair(bar))


def figure_bar(panel: Panel, form: FormDiagram, bar: int, force: Measure, solved: SolvedTruss) -> None:
    """The force of a bar in figures, outside the truss if the bar is on its outline, and else above it."""
    board = panel.scene.board
    line = form.lines[bar]
    on_the_left = line.dx >= 0
    if notation := solved.notation:
        left, right = notation.sides(bar)
        if not notation.is_inner(max(left, right)):
            on_the_left = left > right
    place = board.divide(*form.ends(bar), solved.lettering.share(bar))
    spot = Spot(place, 0.0, 1.1 if on_the_left else -1.1, line)
    panel.label(["+", force], spot, Font(2.2, RED), optional=True, when=force)
    panel.label([force], spot, Font(2.2, BLUE), optional=True, when=-force)
    panel.label([force], spot, Font(2.2, GREY), optional=True, when=is_nil(board, force))


def letter_spaces(panel: Panel, form: FormDiagram, notation: BowNotation) -> None:
    board = panel.scene.board
    spaces = notation.spaces
    points = [*form.joints, *_crossings(board, form, notation)]
    for name, corners in zip(notation.names, spaces.inner, strict=False):
        middle = _middle(board, [points[k] for k in corners])
        panel.label(name, Spot(middle), Font(2.4, SOFT, bold=True), optional=True)
    for outer, following in notation.neighbours():
        if halves := notation.outline_of(outer.after):
            start, end = (points[k] for k in spaces.ends(middle_half(notation, outer, halves)))
            side = board.join(start, end)
            # Beyond the bar's figure, which is wider than it is high.
            away = 5.0 + 12.0 * (side.dy / side.length) ** 2
            spot = Spot(board.divide(start, end, 0.5), 0.0, away, side)
        else:
            x, y = way_between(outer, following)
            spot = Spot(points[outer.joint], 7 * x, 7 * y)
        panel.label(notation.names[outer.after], spot, SPACE_FONT)


def _crossings(board: LiveBoard, form: FormDiagram, notation: BowNotation) -> list[Point]:
    """Where bars cross, in the order of the points of the spaces."""
    spaces = notation.spaces
    bars_through: dict[int, list[int]] = {}
    for bar, pieces in enumerate(spaces.pieces):
        for piece in pieces[1:]:
            crossing, _ = spaces.ends(2 * piece)
            bars_through.setdefault(crossing, []).append(bar)
    crossings = []
    for crossing in sorted(bars_through):
        first, second, *_ = bars_through[crossing]
        crossings.append(board.meet(form.lines[first], form.lines[second]))
    return crossings


def _middle(board: LiveBoard, points: Sequence[Point]) -> Point:
    """The mean of some points."""
    middle = points[0]
    for count, point in enumerate(points[1:], start=2):
        middle = board.divide(middle, point, 1 / count)
    return middle
