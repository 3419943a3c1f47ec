"""The funicular of the horizontal forces on a stem, whose ordinates are its bending moments."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from graphstat.constructions.force_polygon import Force, force_polygon
from graphstat.constructions.funicular import Funicular, funicular
from graphstat.geometry import Construction, Measure, Point
from graphstat.notation import round_step
from graphstat.structures.wall.construction.courses import PressureOrdinate, area_and_moment, overburden
from graphstat.structures.wall.model import Wall
from graphstat.structures.wall.model.stem import StemPush

_WIDTH = 0.18  # of the funicular, at the least, as a share of the stem's height


@dataclass(frozen=True)
class StemReading:
    """The funicular at a cut: the `ordinate` from its first string, and what the forces above the cut come to."""

    on_first_string: Point
    on_funicular: Point
    ordinate: Measure
    force: Measure
    moment: Measure


@dataclass(frozen=True)
class StemFunicular:
    """Its first string is the vertical x = 0. There is a reading for each cut, from the foot up."""

    funicular: Funicular
    pole_distance: float
    readings: Sequence[StemReading]


def draw_stem(
    board: Construction,
    wall: Wall,
    coefficient: Measure | None,
    pushes: Sequence[StemPush],
    cuts: Sequence[tuple[float, bool]],
    figure: str,
) -> StemFunicular:
    """`coefficient` is that of the earth's pressure, if there is earth."""
    assert wall.stem is not None
    board.step("Divide the stem into strips. From the top, lay off the horizontal force on each, and any load.")
    forces = [*_thrusts(board, wall, coefficient, sorted({level for level, _ in cuts}))]
    for push in pushes:
        couple = board.number(push.couple) if push.couple else None
        forces.append(_horizontal(board, push.level, board.number(push.fx), couple))
    forces.sort(key=lambda each: -each.point.y)
    polygon = force_polygon(board, forces, figure=figure, room=wall.size)

    board.step("Put the pole under their start, so that the first string is vertical, and draw the funicular.")
    pole_distance = _handy_pole_distance(forces, foot=wall.stem, top=wall.top)
    drawn = funicular(board, polygon, (0.0, -pole_distance), through=board.point(0.0, wall.top))

    board.step("At each level, the moment is the funicular's ordinate η times the pole distance H.")
    readings = []
    for level, with_its_load in cuts:
        passed = sum(each.point.y > level or (each.point.y == level and with_its_load) for each in forces)
        readings.append(_read(drawn, passed, level, pole_distance))
    return StemFunicular(drawn, pole_distance, readings)


def _handy_pole_distance(forces: Sequence[Force], *, foot: float, top: float) -> float:
    """A round force that makes the funicular wide enough to read."""

    def moment_at(level: float) -> float:
        above = [each for each in forces if each.point.y >= level]
        return sum(float(each.couple or 0) - each.size.value * (each.point.y - level) for each in above)

    greatest = max(abs(moment_at(level)) for level in (foot, *(each.point.y for each in forces)))
    return round_step(greatest / (_WIDTH * (top - foot))) if greatest else 1.0


def _read(drawn: Funicular, passed: int, level: float, pole_distance: float) -> StemReading:
    board = drawn.board
    on_first_string = board.point(0.0, level)
    on_funicular = board.intersect(drawn.line(passed), board.parallel(board.across, on_first_string))
    ordinate = board.measure(on_first_string, on_funicular, board.across, role="stem-ordinate")
    vertices = drawn.polygon.vertices
    force = board.measure(vertices[0], vertices[passed], board.across)
    return StemReading(on_first_string, on_funicular, ordinate, force, moment=ordinate * pole_distance)


def _horizontal(board: Construction, level: float, size: Measure, couple: Measure | None = None) -> Force:
    return Force(board.line(board.point(0.0, level, role="load"), 1.0, 0.0, role="line-of-action"), size, couple)


def _thrusts(board: Construction, wall: Wall, coefficient: Measure | None, levels: list[float]) -> Iterator[Force]:
    """Of earth and water together on each strip, through the centroid of its diagram of pressure."""
    assert wall.stem is not None
    soil = wall.soil
    back = wall.back(wall.stem)
    if soil is None or back is None or coefficient is None:
        return
    horizontal, _ = back.direction(wall.obliquity)
    edges = [level for level in levels if level < back.top - 1e-6 * wall.size]
    for strip in pairwise([*edges, back.top]):
        earth, earth_moment = area_and_moment([PressureOrdinate(y, overburden(soil, back, y)) for y in strip])
        water, water_moment = area_and_moment([PressureOrdinate(y, soil.water_pressure(y)) for y in strip])
        size = coefficient * (horizontal * earth) - soil.side * water
        moment = coefficient.value * horizontal * earth_moment - soil.side * water_moment
        yield _horizontal(board, moment / size.value, size * wall.length)
