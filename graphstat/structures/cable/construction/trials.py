"""A cable found by trial, where its loads depend on its shape or only its length is known.

From any pole a cable can be hung from A, load by load. How far it misses, and how far the cables of two poles close
beside it miss, tell by proportion where the pole should move.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from graphstat.constructions.force_polygon import Force
from graphstat.geometry import Construction, Line, Measure, Point
from graphstat.structures.cable.construction.conditions import Conditions
from graphstat.structures.cable.construction.hangers import Hanger

_BESIDE = 1e-6  # how near the two other poles stand
_SETTLED = 1e-7  # after a correction this small, one more round leaves only rounding error
_LEAST_ROUNDS = 5  # a drag replays as many rounds as were first made, so some are kept in hand
_MOST_ROUNDS = 40


class TrialPole(NamedTuple):
    """A pole, by the cable's `slope` at A and its `slack`, 1/H. The misses are nearly proportional to these two."""

    slope: Measure
    slack: Measure


@dataclass(frozen=True)
class TrialCable:
    """The cable of one pole, with the size that each force has on it.

    `misses` are how far it passes above B, and then above its third point or beyond its length.
    """

    corners: list[Point]
    sizes: list[Measure]
    misses: list[Measure]


@dataclass(frozen=True)
class SettledCable:
    """What the last trial found: the forces on the cable, its H, and what is left of the misses."""

    forces: list[Force]
    thrust: Measure
    misses: list[Measure]


class TrialCables:
    """The trials for one cable. Their force polygons are drawn in a figure of their own."""

    def __init__(self, board: Construction, hangers: Sequence[Hanger], given: Conditions) -> None:
        self._board = board
        self._hangers = hangers
        self._given = given
        self._origin = board.point(0.0, 0.0, figure="trial cables")
        self._right = board.line(self._origin, 1.0, 0.0)
        self._up = board.line(self._origin, 0.0, 1.0)
        self._one = board.number(1.0)

    def settle(self, guess: tuple[float, float], load: float) -> SettledCable:
        """Correct the pole until its cable fits. `guess` is the first pole, and `load` the size of the loading."""
        pole = self._first_pole(*guess)
        settled = False
        for count in range(1, _MOST_ROUNDS):
            pole, correction = self._corrected(pole, load)
            if settled and count >= _LEAST_ROUNDS:
                break
            settled = correction < _SETTLED
        cable = self._hang(pole)
        return SettledCable(self._forces_on(cable), self._one / pole.slack, cable.misses)

    def _first_pole(self, x: float, y: float) -> TrialPole:
        thrust = self._given.thrust or self._board.number(x, role="guess")
        slack = self._one / thrust
        return TrialPole(slope=slack * self._board.number(y, role="guess"), slack=slack)

    def _corrected(self, pole: TrialPole, load: float) -> tuple[TrialPole, float]:
        """A better pole, and the size of the correction."""
        misses = self._hang(pole).misses
        tilt = pole.slack * (_BESIDE * load)
        by_tilting = self._change(misses, TrialPole(pole.slope + tilt, pole.slack))
        if self._given.thrust is not None:
            # H is known, so the cable is only tilted, until it arrives at B.
            tilts = misses[0] / by_tilting[0]
            return TrialPole(pole.slope - tilt * tilts, pole.slack), abs(tilts.value) * _BESIDE

        ease = pole.slack * _BESIDE
        by_easing = self._change(misses, TrialPole(pole.slope, pole.slack + ease))
        # So many tilts and so many easings would together make up both misses.
        determinant = _cross(by_tilting, by_easing)
        tilts = _cross(misses, by_easing) / determinant
        easings = _cross(by_tilting, misses) / determinant
        better = TrialPole(pole.slope - tilt * tilts, pole.slack - ease * easings)
        return better, max(abs(tilts.value), abs(easings.value)) * _BESIDE

    def _change(self, misses: Sequence[Measure], beside: TrialPole) -> list[Measure]:
        """By how much each miss changes when the pole is moved a little."""
        return [new - old for old, new in zip(misses, self._hang(beside).misses, strict=True)]

    def _hang(self, trial: TrialPole) -> TrialCable:
        """Hang a cable from A. Each force is laid off only when the cable has reached it."""
        board = self._board
        tip = self._origin
        at_thrust = board.lay_off(tip, self._right, self._one / trial.slack)
        pole = board.lay_off(at_thrust, self._up, trial.slope / trial.slack)

        string = board.parallel(board.join(pole, tip), self._given.a)
        strings = [string]
        corners = [self._given.a]
        sizes = []
        for hanger in self._hangers:
            corner = board.intersect(string, hanger.guide or hanger.force.line_of_action)
            size = self._size(hanger, tip, pole)
            tip = board.lay_off(tip, hanger.force.line_of_action, size)
            string = board.parallel(board.join(pole, tip), corner)
            strings.append(string)
            corners.append(corner)
            sizes.append(size)
        corners.append(self._on_vertical(string, self._given.b))
        return TrialCable(corners, sizes, self._misses(strings, corners))

    def _misses(self, strings: Sequence[Line], corners: Sequence[Point]) -> list[Measure]:
        board = self._board
        given = self._given
        misses = [board.measure(given.b, corners[-1], self._up)]
        if given.through is not None:
            passing = self._on_vertical(board.pick(strings, given.before), given.through)
            misses.append(board.measure(given.through, passing, self._up))
        elif given.length is not None:
            length = board.total([board.measure(start, end) for start, end in pairwise(corners)])
            misses.append(length - given.length)
        return misses

    def _on_vertical(self, string: Line, point: Point) -> Point:
        """Where a string cuts the vertical through a point."""
        return self._board.intersect(string, self._board.parallel(self._up, point))

    def _size(self, hanger: Hanger, tip: Point, pole: Point) -> Measure:
        """The size of a force. A heavy strip weighs as much as the two strings that it lies on."""
        if hanger.weights is None:
            return hanger.force.size
        board = self._board
        before, after = hanger.weights
        # A string is longer than its run as its ray is longer than H.
        thrust = board.measure(tip, pole, self._right)
        rise = board.measure(tip, pole, self._up)
        known_rise = rise + hanger.force.size + before * board.measure(tip, pole) / thrust
        # The next ray depends on the weight that it carries: its rise is the root of a quadratic.
        share = after / thrust
        square = board.weigh(known_rise, known_rise, thrust + after, thrust - after)
        root = board.mean_proportional(square, self._one)
        next_rise = (known_rise + share * root) / (self._one - share * share)
        return next_rise - rise

    def _forces_on(self, cable: TrialCable) -> list[Force]:
        """Each force at the size that it came to. One that rides on a guide acts through its corner."""
        forces = []
        for hanger, corner, size in zip(self._hangers, cable.corners[1:-1], cable.sizes, strict=True):
            line = hanger.force.line_of_action
            if hanger.guide is not None:
                line = self._board.parallel(line, corner, role="line-of-action")
            forces.append(Force(line, size))
        return forces


def _cross(first: Sequence[Measure], second: Sequence[Measure]) -> Measure:
    return first[0] * second[1] - first[1] * second[0]
