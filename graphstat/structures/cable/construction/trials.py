"""A cable found by trial, where its loads depend on its shape or only its length is known.

From any pole a cable can be hung from A, load by load. Its errors, and those of two poles close beside it, tell by
proportion where the pole should move.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from graphstat.constructions.force_polygon import Force
from graphstat.geometry import Construction, Line, Measure, Point

_BESIDE = 1e-6  # how near the two other poles stand
_SETTLED = 1e-7  # after a correction this small, one more round leaves only rounding error
_LEAST_ROUNDS, _MOST_ROUNDS = 5, 40  # the least leaves some in hand for a record replayed from other data


@dataclass(frozen=True)
class Hanger:
    """A force that acts where the cable meets `guide`, or else its own line of action.

    A strip of heavy cable has `weights`: what its part on each side of that line would weigh if it were level.
    """

    force: Force
    guide: Line | None = None
    weights: tuple[Measure, Measure] | None = None


@dataclass(frozen=True)
class Conditions:
    """The ends, and one of the other three. The point `through` follows the first `before` forces."""

    a: Point
    b: Point
    through: Point | None = None
    thrust: Measure | None = None
    length: Measure | None = None
    before: int = 0


@dataclass(frozen=True)
class TrialCable:
    """`errors` are how far it misses B, and then its third point or its length."""

    corners: list[Point]
    sizes: list[Measure]
    errors: list[Measure]


class TrialCables:
    def __init__(self, board: Construction, hangers: Sequence[Hanger], given: Conditions, figure: str) -> None:
        self._board, self._hangers, self._given = board, hangers, given
        self._origin = board.point(0.0, 0.0, figure=figure)
        self._right, self._up = board.line(self._origin, 1.0, 0.0), board.line(self._origin, 0.0, 1.0)
        self._one = board.number(1.0)

    def settle(self, guess: tuple[float, float], load: float) -> tuple[list[Force], Measure]:
        """The forces on the true cable, and its H. `guess` is the first pole, and `load` the size of the loading.

        The corrections are made to 1/H and to the slope at A, because the errors are nearly proportional to those.
        """
        board, thrust = self._board, self._given.thrust
        slack = self._one / (board.number(guess[0], role="guess") if thrust is None else thrust)
        slope, settled = slack * board.number(guess[1], role="guess"), False
        for count in range(1, _MOST_ROUNDS):
            tilt, ease = slack * (_BESIDE * load), slack * _BESIDE
            errors = self.hang(slope, slack).errors
            by_tilt = [e - error for e, error in zip(self.hang(slope + tilt, slack).errors, errors, strict=True)]
            if thrust is None:
                by_ease = [e - error for e, error in zip(self.hang(slope, slack + ease).errors, errors, strict=True)]
                both = _cross(by_tilt, by_ease)
                moves = [_cross(errors, by_ease) / both, _cross(by_tilt, errors) / both]
                slack = slack - ease * moves[1]
            else:
                moves = [errors[0] / by_tilt[0]]
            slope = slope - tilt * moves[0]
            if settled and count >= _LEAST_ROUNDS:
                break
            settled = all(abs(move.value) * _BESIDE < _SETTLED for move in moves)
        hung = self.hang(slope, slack)
        lines = [
            hanger.force.line_of_action
            if hanger.guide is None
            else board.parallel(hanger.force.line_of_action, corner, role="line-of-action")
            for hanger, corner in zip(self._hangers, hung.corners[1:], strict=False)
        ]
        return [Force(line, size) for line, size in zip(lines, hung.sizes, strict=True)], self._one / slack

    def hang(self, slope: Measure, slack: Measure) -> TrialCable:
        """One trial, for a slope at A and `slack` = 1/H. `settle` drives to nothing whatever errors this gives."""
        board, given, tip = self._board, self._given, self._origin
        pole = board.lay_off(board.lay_off(tip, self._right, self._one / slack), self._up, slope / slack)
        corners, sizes, strings = [given.a], [], [board.parallel(board.join(pole, tip), given.a)]
        for hanger in self._hangers:
            corners.append(board.intersect(strings[-1], hanger.guide or hanger.force.line_of_action))
            sizes.append(self._size(hanger, tip, pole))
            tip = board.lay_off(tip, hanger.force.line_of_action, sizes[-1])
            strings.append(board.parallel(board.join(pole, tip), corners[-1]))
        corners.append(self.abreast(strings[-1], given.b))
        errors = [board.measure(given.b, corners[-1], self._up)]
        if given.through is not None:
            errors.append(board.measure(given.through, self.abreast(strings[given.before], given.through), self._up))
        elif given.length is not None:
            errors.append(board.total(list(map(board.measure, corners, corners[1:]))) - given.length)
        return TrialCable(corners, sizes, errors)

    def abreast(self, string: Line, point: Point) -> Point:
        """Where a string cuts the upright through a point."""
        return self._board.intersect(string, self._board.parallel(self._up, point))

    def _size(self, hanger: Hanger, tip: Point, pole: Point) -> Measure:
        """A string is longer than its run as its ray is longer than H. For the ray yet to be drawn, a quadratic."""
        if hanger.weights is None:
            return hanger.force.size
        board, (before, after) = self._board, hanger.weights
        h, v = board.measure(tip, pole, self._right), board.measure(tip, pole, self._up)
        known, share = v + hanger.force.size + before * board.measure(tip, pole) / h, after / h
        root = board.mean_proportional(board.weigh(known, known, h + after, h - after), self._one)
        return (known + share * root) / (self._one - share * share) - v


def _cross(first: Sequence[Measure], second: Sequence[Measure]) -> Measure:
    return first[0] * second[1] - first[1] * second[0]
