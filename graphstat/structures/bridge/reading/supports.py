"""The [[bridge.support]] tables: walls from files of their own, or plain blocks, each set under its springings."""

import math
from dataclasses import dataclass

import shapely
from shapely.affinity import affine_transform
from shapely.geometry.base import BaseGeometry

from graphstat.model.outlines import horizontal_cut
from graphstat.model.problem import Problem
from graphstat.reading.messages import Key, Refusal
from graphstat.structures.bridge.model import PlacedWall
from graphstat.structures.bridge.reading.named import NamedProblems
from graphstat.structures.bridge.schema import BridgeSupportTable, BridgeTable
from graphstat.structures.rib.arrangement import BlockKeys, BridgeSupport, PlacedSpan, block_support, read_block
from graphstat.structures.wall import Wall

XY = tuple[float, float]

_NEAR_ENOUGH = 0.02  # of a wall's size: how far a springing may be from the point where the wall was designed for it
_ON_THE_WALL = 1e-6  # of its size


@dataclass(frozen=True)
class GivenSupport:
    """One support before it is placed. It has a `problem`, unless it is a block."""

    table: BridgeSupportTable
    index: int
    problem: Problem | None

    @property
    def key(self) -> Key:
        return ("bridge", "support", self.index)

    @property
    def name(self) -> str:
        return f"bridge.support.{self.index + 1}"

    @property
    def wall(self) -> Wall:
        assert self.problem is not None and isinstance(self.problem.structure, Wall)
        return self.problem.structure

    @property
    def bearings(self) -> dict[str, XY]:
        """Where the wall's file puts each end of an arch, "A" or "B"."""
        if self.problem is None:
            return {}
        return {bearing.support: bearing.at for bearing in reversed(self.wall.bearings)}

    @property
    def bears_at_pins(self) -> bool:
        """Whether its file gives the pins of the shoes, which stand clear of it, and not their seats."""
        if self.table.at or not self.bearings:
            return False
        clear = _ON_THE_WALL * self.wall.size
        return all(self.wall.body.distance(shapely.Point(point)) > clear for point in self.bearings.values())

    @property
    def gap(self) -> float | None:
        """The distance between the springings that it suggests, as a pier."""
        if len(self.bearings) == 2:
            return abs(self.bearings["A"][0] - self.bearings["B"][0])
        if self.problem:
            return self.wall.top_faces.width / 2
        return self.table.size and self.table.size / 2


def read_supports(table: BridgeTable, named: NamedProblems) -> list[GivenSupport]:
    needed = len(table.span) + 1
    if table.support and len(table.support) != needed:
        mend = f"there must be one at each end and one between each two spans; give {needed}, or none"
        raise Refusal(("bridge", "support"), mend)
    return [_given(each, k, named) for k, each in enumerate(table.support)]


def _given(table: BridgeSupportTable, index: int, named: NamedProblems) -> GivenSupport:
    key = ("bridge", "support", index)
    if table.problem is None:
        for name in ("at", "mirror"):
            if getattr(table, name) is not None:
                raise Refusal((*key, name), "this places a wall; name its problem, or leave this out")
        return GivenSupport(table, index, None)
    for name in ("size", "height", *BlockKeys.model_fields):
        if getattr(table, name) is not None:
            raise Refusal((*key, name), f"the problem already gives the shape; leave out {name} or problem")
    return GivenSupport(table, index, named.wall(table.problem, (*key, "problem")))


def place_support(
    given: GivenSupport, before: PlacedSpan | None, after: PlacedSpan | None, warnings: list[str]
) -> tuple[BridgeSupport, PlacedWall | None]:
    table = given.table
    first = before or after
    assert first is not None
    if given.problem is None:
        if table.size is None or table.height is None:
            missing = "size" if table.size is None else "height"
            raise Refusal((*given.key, missing), "this key is needed; give size and height, or name a problem")
        size = read_block(table, given.key, size=table.size, height=table.height, deck_width=first.span.deck.width)
        return block_support(given.name, size, before, after), None

    spans = {end: placed for end, placed in (("B", before), ("A", after)) if placed}
    seats = {end: placed.pin(end) if given.bears_at_pins else placed.seat(end) for end, placed in spans.items()}
    placed_wall = _placed_wall(given, given.problem, seats)
    into_place = [-1 if placed_wall.mirrored else 1, 0, 0, 1, *placed_wall.origin]
    outline = affine_transform(given.wall.body, into_place)
    core = affine_transform(_on_the_centre_line(given.wall), into_place)
    _check_seats(given, placed_wall, outline, seats, warnings)
    _, soffit = first.place(0.0, first.span.soffit)
    left, right = _under_deck(outline, core, soffit)
    springings = [x for x, _ in seats.values()]
    under_deck = min(left, *springings), max(right, *springings)
    return BridgeSupport(given.name, outline, core, under_deck), placed_wall


def _on_the_centre_line(wall: Wall) -> BaseGeometry:
    solids = [block for block in wall.blocks if block.kind == "solid"]
    central = [block for block in solids if any(abs(z) < block.form.length / 2 for z in block.form.places)]
    return shapely.union_all([block.shape for block in central or solids])


def _placed_wall(given: GivenSupport, problem: Problem, seats: dict[str, XY]) -> PlacedWall:
    mirrored = _is_mirrored(given, seats)
    x, y = given.table.at or _bearing_point(given, is_pier=len(seats) == 2)
    seat_x, seat_y = _middle(list(seats.values()))
    return PlacedWall(problem, (seat_x + (x if mirrored else -x), seat_y - y), mirrored)


def _middle(points: list[XY]) -> XY:
    xs, ys = zip(*points, strict=True)
    return sum(xs) / len(xs), sum(ys) / len(ys)


def _bearing_point(given: GivenSupport, *, is_pier: bool) -> XY:
    """Where its arches bear, or with none the middle of its top."""
    wall = given.wall
    points = list(given.bearings.values())
    if not points:
        return wall.top_faces.middle, wall.top
    x, y = _middle(points)
    return (wall.top_faces.middle, y) if is_pier and len(points) == 1 else (x, y)


def _is_mirrored(given: GivenSupport, seats: dict[str, XY]) -> bool:
    """An abutment is taken to be the left one, unless its arch or its earth says otherwise."""
    if given.table.mirror is not None:
        return given.table.mirror
    if len(seats) == 2:
        return False
    if len(given.bearings) == 1:
        return given.bearings.keys() != seats.keys()
    is_drawn_as_right = given.wall.soil is not None and given.wall.heel_side > 0
    return is_drawn_as_right != ("B" in seats)


def _check_seats(
    given: GivenSupport, placed: PlacedWall, outline: BaseGeometry, seats: dict[str, XY], warnings: list[str]
) -> None:
    size = given.wall.size
    if any(outline.distance(shapely.Point(seat)) > 0.1 * size for seat in seats.values()):
        if given.table.at:
            raise Refusal((*given.key, "at"), "a springing would be off the wall; give a point on its seat")
        raise Refusal(
            (*given.key, "problem"), "a springing would be off this pier; bring the spans nearer, or widen it"
        )
    designed = [placed.place(*point) for point in given.bearings.values()]
    misses = [min(math.dist(seat, point) for point in designed) for seat in seats.values()] if designed else []
    if len(designed) == len(seats) and max(misses) > _NEAR_ENOUGH * size:
        warnings.append(f"Support {given.index + 1} does not bear its spans at the points that its own file gives.")


def _under_deck(outline: BaseGeometry, core: BaseGeometry, soffit: float) -> tuple[float, float]:
    """The deck butts against an abutment that rises into its way, and runs on to the back of any other."""
    _, _, _, top_of_core = core.bounds
    if top_of_core > soffit:
        left, right = _sides_at(core, soffit)
        return right, left
    _, _, _, top = outline.bounds
    return _sides_at(outline, min(soffit, top))


def _sides_at(shape: BaseGeometry, level: float) -> tuple[float, float]:
    """Just under a level."""
    left, _, right, _ = shape.bounds
    level -= 1e-9 * (right - left)
    crossed = horizontal_cut(shape, level)
    if not crossed.is_empty:
        left, _, right, _ = crossed.bounds
    return left, right
