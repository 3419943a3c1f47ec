"""One case of a cable on the drawing board, and what is measured from it."""

import math
from dataclasses import dataclass, replace
from itertools import pairwise

from graphstat.constructions.force_polygon import Force, ForcePolygon, force, force_polygon
from graphstat.constructions.funicular import funicular
from graphstat.geometry import Construction, Line, Measure, Point
from graphstat.model.loads import Case
from graphstat.model.problem import Units
from graphstat.notation import amount
from graphstat.structures.cable.analysis.shapes import Shapes
from graphstat.structures.cable.construction.hanging import HungCable, hang, inverted
from graphstat.structures.cable.construction.trials import Conditions, Hanger, TrialCables
from graphstat.structures.cable.model import SAME_X, XY, Cable, Guided, Piece

_WORTH_SEARCHING = 24  # forces; with more, the first good pole will do


@dataclass(frozen=True)
class DrawnCable:
    """`tensions` and `lengths` are those of the strings. `sag` is measured from `over`, on the chord, to `deepest`."""

    case: Case
    shapes: Shapes
    given: Conditions
    hung: HungCable
    thrust: Measure
    reactions: dict[str, tuple[Measure, Measure]]
    tensions: list[Measure]
    lengths: list[Measure]
    length: Measure
    over: Point
    deepest: Point
    sag: Measure
    stations: dict[str, tuple[Point, Measure]]
    arch: list[Line]
    steps: list[str]

    @property
    def names(self) -> list[str]:
        """Of the forces. Single loads and strips are numbered apart, so that a load keeps its name on any division."""
        counts, names = {"P": 0, "W": 0}, []
        for piece in self.shapes.pieces:
            letter = "W" if piece.strip else "P"
            counts[letter] += 1
            names.append(piece.load.name or f"{letter}{counts[letter]}")
        return names


def given_conditions(board: Construction, cable: Cable) -> Conditions:
    return Conditions(
        board.point(*cable.a, role="support"),
        board.point(*cable.b, role="support"),
        None if cable.through is None else board.point(*cable.through, role="hinge"),
        None if cable.thrust is None else board.number(cable.thrust, role="thrust"),
        None if cable.length is None else board.number(cable.length, role="length"),
    )


def draw_case(
    board: Construction, cable: Cable, given: Conditions, case: Case, shapes: Shapes, units: Units
) -> DrawnCable:
    earlier, figure = len(board.captions), f"forces of {case.name}"
    if cable.through is not None:
        corners = shapes.summed.states[1:-1:2]
        given = replace(given, before=sum(corner.x < cable.through[0] - SAME_X * cable.span for corner in corners))
    forces, thrust = _forces(board, cable, given, shapes, units)
    polygon = force_polygon(board, forces, figure=figure)
    hung = hang(board, polygon, replace(given, thrust=thrust), _trial_pole(polygon, cable))
    pole, tips, corners_drawn = hung.funicular.pole, polygon.vertices, hung.corners

    board.step("Measure the rays: each is the tension in its string. The first and the last pull on the supports.")
    right, up = board.line(pole, 1.0, 0.0), board.line(pole, 0.0, 1.0)
    tensions = [board.measure(pole, tip) for tip in tips]
    reactions = {}
    for name, end, tail, head in (("A", cable.a, pole, tips[0]), ("B", cable.b, tips[-1], pole)):
        for load in cable.on_end(case, end):
            direct = force(board, end, load.fx, load.fy)
            tail = board.lay_off(tail, direct.line_of_action, direct.size)
        reactions[name] = board.measure(tail, head, right), board.measure(tail, head, up)
    thrust = board.measure(tips[0], pole, right)
    greatest = amount(max(map(float, tensions)), units.force)
    board.conclude(f"H = {amount(thrust.value, units.force)}, and the greatest tension is {greatest}.")

    deepest = _deepest(cable, corners_drawn)
    board.step("Measure the strings, and the greatest depth from the chord.")
    lengths = [board.measure(start, end) for start, end in pairwise(corners_drawn)]
    over = board.intersect(hung.chord, board.parallel(up, deepest))
    measures = board.total(lengths), over, deepest, board.measure(deepest, over, up)
    length, sag = (amount(abs(each.value), units.length) for each in (measures[0], measures[-1]))
    board.conclude(f"The length is {length} and the sag {sag}.")
    stations = {}
    for name, x in cable.stations.items():
        k = sum(corner.x < x - SAME_X * cable.span for corner in corners_drawn[1:-1])
        foot = {cable.a[0]: given.a, cable.b[0]: given.b}.get(x) or board.point(x, cable.chord_at(x), role="station")
        stations[name] = board.intersect(hung.funicular.line(k), board.parallel(up, foot)), tensions[k]

    board.step("Turn the cable over. It stands as an arch with no bending, and each tension becomes a compression.")
    arch = inverted(board, corners_drawn)
    steps = board.captions[earlier:]
    return DrawnCable(case, shapes, given, hung, thrust, reactions, tensions, lengths, *measures, stations, arch, steps)


def _deepest(cable: Cable, corners: list[Point]) -> Point:
    def depth(point: Point) -> float:
        return round((cable.chord_at(point.x) - point.y) / cable.span, 13)

    low, high = max(corners, key=depth), min(corners, key=depth)
    return low if depth(low) >= -depth(high) * (1 - 1e-6) else high


def _forces(
    board: Construction, cable: Cable, given: Conditions, shapes: Shapes, units: Units
) -> tuple[list[Force], Measure | None]:
    """The forces on the cable, and its H unless a third point is to give that."""
    pieces, start = shapes.pieces, shapes.summed.start
    reasons = ["Only the length is known."] * (cable.length is not None)
    reasons += ["A strip weighs as much as its length of cable."] * any(piece.weight for piece in pieces)
    reasons += ["An inclined load acts at a level not yet known."] * any(map(_rides, pieces))
    strips = sum(piece.strip is not None for piece in pieces)
    cut = f"Cut the distributed load into {strips} strips. " * (strips > 1)
    lay_off = "Lay off the loads end to end, in order from A to B."
    aim = "has its length" if cable.length else "passes C" if cable.through else ""
    aim = f"arrives at B{' and ' * bool(aim)}{aim}"
    trials = f"{' '.join(reasons)} So hang trial cables from A, and move their pole until one {aim}."
    board.step(cut + (trials if reasons else lay_off))
    # An upright is the same line at any level: its point is put where the cable is expected, for a hand to take.
    levels = [state.y for state in shapes.summed.states[1:-1:2]]
    hangers = [_hanger(board, piece, level) for piece, level in zip(pieces, levels, strict=True)]
    if not reasons:
        return [hanger.force for hanger in hangers], given.thrust
    # The first trial is a guess to about three figures.
    grain = 10.0 ** (math.floor(math.log10(min(shapes.load, *(state.h for state in shapes.summed.states)))) - 2)
    h = round(start.h / grain) * grain
    guess = h, cable.slope * h + round((start.v - cable.slope * start.h) / grain) * grain
    forces, thrust = TrialCables(board, hangers, given, "trial cables").settle(guess, shapes.load)
    if cable.length:
        board.conclude(f"That gives H = {amount(thrust.value, units.force)}.")
    board.step(lay_off)
    return forces, given.thrust or thrust


def _rides(piece: Piece) -> bool:
    """Whether its line of action moves with the cable."""
    return bool(piece.load.fx) and not isinstance(piece.load, Guided)


def _hanger(board: Construction, piece: Piece, level: float) -> Hanger:
    load = piece.load
    if piece.strip is None:
        single = force(board, (load.x, load.y if isinstance(load, Guided) else level), load.fx, load.fy)
        return Hanger(single, board.line(single.point, 0.0, 1.0) if _rides(piece) else None)
    line = board.line(board.point(load.x, level, role="strip"), 0.0, -1.0, role="line-of-action")
    strip = Force(line, board.number(-load.fy, role="strip"))
    if not piece.weight:
        return Hanger(strip)
    before, after = (piece.weight * run for run in (load.x - piece.strip.start, piece.strip.end - load.x))
    return Hanger(strip, weights=(board.number(before, role="strip"), board.number(after, role="strip")))


def _trial_pole(polygon: ForcePolygon, cable: Cable) -> XY:
    """Across the load line from the true pole, so that the two do not crowd one another."""
    ys = [vertex.y for vertex in polygon.vertices]
    if not any(each.line_of_action.dx for each in polygon.forces):
        return -0.7 * polygon.size, 0.44 * max(ys) + 0.56 * min(ys)
    poles, scrap = polygon.poles(), Construction()

    def sprawl(pole: XY) -> float:
        trial = funicular(scrap, polygon, pole, through=scrap.point(*cable.a))
        last = trial.line(-1)
        if not last.dx or len(trial.vertices) < len(polygon.forces):
            return math.inf
        end = cable.b[0], last.start.y + (cable.b[0] - last.start.x) * last.dy / last.dx
        xs, levels = zip(cable.a, *trial.vertices, end, strict=True)
        size = float(max(xs) - min(xs) + 2 * (max(levels) - min(levels))) / cable.span
        return round(size * (1 + 0.01 * poles.index(pole)) * (1.5 if pole[0] > 0 else 1.0), 6)

    return min(poles[: 16 if len(polygon.forces) <= _WORTH_SEARCHING else 2], key=sprawl)
