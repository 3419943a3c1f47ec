"""One load case of a cable, drawn for its sheet from the loads to the arch."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

from graphstat.claims import result
from graphstat.constructions.force_polygon import Force, force_polygon
from graphstat.geometry import Construction, Line, Measure, Point
from graphstat.model.loads import Case
from graphstat.model.problem import Units
from graphstat.structures.cable.construction.conditions import Conditions
from graphstat.structures.cable.construction.hangers import Hanger, hanger, rides
from graphstat.structures.cable.construction.hanging import HungCable, hang, inverted
from graphstat.structures.cable.construction.measuring import Lengths, Pulls, measure_lengths, measure_pulls
from graphstat.structures.cable.construction.proportions import enlargement, trial_pole
from graphstat.structures.cable.construction.trials import TrialCables
from graphstat.structures.cable.construction.triangle import divides_the_chord, triangle_at_thrust, triangle_through_c
from graphstat.structures.cable.model import LEAST_SAG, SAME_X, XY, Cable, Piece


@dataclass(frozen=True)
class ExpectedCable:
    """Where a cable is expected to hang. It gives the first trial and places the loads' points, but no result.

    `corners` has one for each force. `load` is the size of the loading, and `least_thrust` the least H along it.
    """

    corners: Sequence[XY]
    pole: XY
    load: float
    least_thrust: float


class CableStation(NamedTuple):
    """Where the cable passes a station, and its sag and its tension there."""

    point: Point
    sag: Measure
    tension: Measure


@dataclass(frozen=True)
class DrawnSegment:
    """The cable from one single load or end to the next, which are named `start` and `end`.

    It has so many `strings`, and `tension` is the greatest of theirs. `corner` is at its end.
    """

    start: str
    end: str
    strings: int
    tension: Measure
    length: Measure
    corner: Point


@dataclass(frozen=True)
class DrawnCable:
    """All that was drawn and measured for one case.

    Piece k is force k of the polygon. `steps` are the captions of the method. A sheet shows the heights `enlarged`
    so many times. A cable with one load is not turned over, and so has no `arch`.
    """

    case: Case
    pieces: Sequence[Piece]
    expected: ExpectedCable
    given: Conditions
    hung: HungCable
    pulls: Pulls
    lengths: Lengths
    segments: list[DrawnSegment]
    stations: dict[str, CableStation]
    arch: list[Line]
    steps: list[str]
    enlarged: float

    @property
    def names(self) -> list[str]:
        """The names of the forces, in order."""
        return force_names(self.pieces)

    @property
    def slopes(self) -> list[float]:
        """The angle of each string above the horizontal, in degrees."""
        return [math.degrees(math.atan(ray.dy / ray.dx)) for ray in self.hung.funicular.rays]


def force_names(pieces: Sequence[Piece]) -> list[str]:
    """Single loads and strips are numbered apart, so that a load keeps its name on any division."""
    counts: Counter[str] = Counter()
    names = []
    for piece in pieces:
        letter = "W" if piece.strip else "P"
        counts[letter] += 1
        names.append(piece.load.name or f"{letter}{counts[letter]}")
    return names


def draw_case(
    board: Construction,
    cable: Cable,
    given: Conditions,
    case: Case,
    pieces: Sequence[Piece],
    expected: ExpectedCable,
    units: Units,
) -> DrawnCable:
    """Hang the cable under the `pieces` of one case, and measure it."""
    first_step = len(board.captions)
    if cable.through is not None:
        given = replace(given, before=_passed(cable, [x for x, _ in expected.corners], cable.through[0]))

    enlarged = enlargement(cable, expected.corners)
    hung = _hang(board, cable, given, pieces, expected, units, figure=f"forces of {case.name}")

    if hung.trial:
        board.step("Measure the rays: each is the tension in its string. The first and the last pull on the supports.")
    else:
        board.step("Measure the two sides that meet at O: each is the tension in its part of the cable.")
    pulls = measure_pulls(hung, cable, case, hung.funicular.polygon.vertices)
    pull = result(pulls.thrust, units.force)
    greatest = result(pulls.greatest, units.force)
    if any(piece.load.fx for piece in pieces):
        board.conclude(f"The horizontal pull at A is H = {pull}, and the greatest tension is {greatest}.")
    else:
        board.conclude(f"H = {pull}, and the greatest tension is {greatest}.")

    board.step("Measure the strings, and the greatest depth from the chord.")
    lengths = measure_lengths(hung, cable)
    segments = _segments(hung, pieces, pulls, lengths)
    stations = {name: _station(hung, cable, given, pulls, x) for name, x in cable.stations.items()}
    length = result(lengths.total, units.length)
    sag = result(lengths.sag, units.length, signed=False, beside=cable.span * LEAST_SAG)
    board.conclude(f"The length is {length} and the sag {sag}.")

    arch = []
    if not _is_one_load(pieces):
        board.step("Turn the cable over. It stands as an arch with no bending, and each tension becomes a compression.")
        arch = inverted(board, hung.corners)
    steps = board.captions[first_step:]
    return DrawnCable(case, pieces, expected, given, hung, pulls, lengths, segments, stations, arch, steps, enlarged)


def _is_one_load(pieces: Sequence[Piece]) -> bool:
    return len(pieces) == 1 and pieces[0].strip is None


def _hang(
    board: Construction,
    cable: Cable,
    given: Conditions,
    pieces: Sequence[Piece],
    expected: ExpectedCable,
    units: Units,
    *,
    figure: str,
) -> HungCable:
    """By the shortest construction that serves. `figure` names that of the forces."""
    if _is_one_load(pieces) and cable.through:
        board.step("Lay off the load.")
        [load] = _hangers(board, pieces, expected)
        return triangle_through_c(board, load, given, figure=figure)

    forces, thrust = _forces(board, cable, given, pieces, expected, units)
    polygon = force_polygon(board, forces, figure=figure)
    given = replace(given, thrust=thrust)
    if _is_one_load(pieces) and divides_the_chord(forces[0], cable):
        return triangle_at_thrust(board, polygon, given)

    vertical = not any(each.line_of_action.dx for each in forces)
    pole = trial_pole(polygon, cable, vertical=vertical, enlarged=enlargement(cable, expected.corners))
    return hang(board, polygon, given, pole, vertical=vertical)


def _hangers(board: Construction, pieces: Sequence[Piece], expected: ExpectedCable) -> list[Hanger]:
    """A vertical is the same line at any level: its point is put where the cable is expected, for a hand to take."""
    return [hanger(board, piece, level) for piece, (_, level) in zip(pieces, expected.corners, strict=True)]


def _passed(cable: Cable, places: Sequence[float], x: float) -> int:
    """How many of the forces at these places come before x."""
    return sum(place < x - SAME_X * cable.span for place in places)


def _forces(
    board: Construction, cable: Cable, given: Conditions, pieces: Sequence[Piece], expected: ExpectedCable, units: Units
) -> tuple[list[Force], Measure | None]:
    """The forces on the cable, and its H unless a third point is to give that."""
    lay_off = "Lay off the load." if len(pieces) == 1 else "Lay off the loads end to end, in order from A to B."
    sentences = []
    strips = sum(piece.strip is not None for piece in pieces)
    if strips > 1:
        sentences.append(f"Cut the distributed load into {strips} strips.")
    reasons = _reasons_for_trials(cable, pieces)
    if reasons:
        sentences += [*reasons, _aim_of_trials(cable), "They are not shown."]
    else:
        sentences.append(lay_off)
    board.step(" ".join(sentences))

    hangers = _hangers(board, pieces, expected)
    if not reasons:
        return [each.force for each in hangers], given.thrust
    settled = TrialCables(board, hangers, given).settle(_first_guess(cable, expected), expected.load)
    if cable.length:
        board.conclude(f"That gives H = {result(settled.thrust, units.force)}.")
    board.step(lay_off)
    return settled.forces, given.thrust or settled.thrust


def _reasons_for_trials(cable: Cable, pieces: Sequence[Piece]) -> list[str]:
    reasons = []
    if cable.length is not None:
        reasons.append("Only the length is known.")
    if any(piece.weight for piece in pieces):
        reasons.append("A strip weighs as much as its length of cable.")
    if any(rides(piece) for piece in pieces):
        reasons.append("An inclined load acts at a height that is not yet known.")
    return reasons


def _aim_of_trials(cable: Cable) -> str:
    if cable.length:
        return "So hang trial cables from A, and move their pole until one arrives at B and has its length."
    if cable.through:
        return "So hang trial cables from A, and move their pole until one arrives at B and passes C."
    return "So hang trial cables from A, and move their pole until one arrives at B."


def _first_guess(cable: Cable, expected: ExpectedCable) -> XY:
    """The expected pole to about three figures, so that the trials find the rest."""
    grain = 10.0 ** (math.floor(math.log10(min(expected.load, expected.least_thrust))) - 2)
    x, y = expected.pole
    thrust = round(x / grain) * grain
    above_chord = round((y - cable.slope * x) / grain) * grain
    return thrust, cable.slope * thrust + above_chord


def _segments(hung: HungCable, pieces: Sequence[Piece], pulls: Pulls, lengths: Lengths) -> list[DrawnSegment]:
    board = hung.funicular.board
    names = ["A", *force_names(pieces), "B"]
    singles = [k for k, piece in enumerate(pieces, start=1) if piece.strip is None]
    return [
        DrawnSegment(
            start=names[first],
            end=names[last],
            strings=last - first,
            tension=board.greatest(pulls.tensions[first:last]),
            length=board.total(lengths.strings[first:last]),
            corner=hung.corners[last],
        )
        for first, last in pairwise([0, *singles, len(pieces) + 1])
    ]


def _station(hung: HungCable, cable: Cable, given: Conditions, pulls: Pulls, x: float) -> CableStation:
    """On the string just to the left of any load there."""
    board = hung.funicular.board
    string = _passed(cable, [corner.x for corner in hung.corners[1:-1]], x)
    ends = {cable.a[0]: given.a, cable.b[0]: given.b}
    on_chord = ends.get(x) or board.point(x, cable.chord_at(x), role="station")
    vertical = board.line(on_chord, 0.0, 1.0)
    point = board.intersect(hung.funicular.line(string), vertical)
    sag = board.measure(point, on_chord, vertical)
    return CableStation(point, sag, pulls.tensions[string])
