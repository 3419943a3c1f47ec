"""From a chain of lines and curves to a list of points."""

import math
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from graphstat.model.quadrature import Array
from graphstat.reading.drawings.chains import DrawnChain
from graphstat.reading.drawings.layers import Linework
from graphstat.reading.drawings.pieces import DrawnPiece

_STRAYING = 1e-6  # of the chain's lesser extent: how far a chord may stray from its curve
_MOST_ADDED = 1_500  # points, however many the key would take
_SAMPLES = 64
_STEP = 1e-4  # a share of a piece, over which its direction is taken
_KINK = math.radians(0.1)


class _PieceStretch(NamedTuple):
    """Part of a piece, by shares of it. A curved one needs `bend` / √(straying) chords."""

    piece: DrawnPiece
    low: float
    high: float
    bend: float


def flattened(chain: DrawnChain, linework: Linework, *, most: int) -> Array:
    """At most `most` points. Every corner is among them, and so is the top, bottom or side of each curve.

    A closed chain does not repeat its first point.
    """
    room = most if chain.closed else most - 1
    stretches = [] if len(chain.pieces) > room else [each for piece in chain.pieces for each in _stretches(piece)]
    if not 0 < len(stretches) <= room:
        raise linework.refusal(f"this line has more pieces than the limit of {room:,}; draw it with fewer")

    extents = np.ptp([point for piece in chain.pieces for point in piece.rough_points()], axis=0)
    straying = _STRAYING * max(extents.min(), extents.max() / 100)
    wanted = np.array([stretch.bend for stretch in stretches]) / math.sqrt(straying)
    spare = min(room - len(stretches), _MOST_ADDED)
    if wanted.sum() > spare:
        wanted *= spare / wanted.sum()

    parts = []
    # Rounded, so that two halves which are alike but for their last figures get the same number.
    for stretch, added in zip(stretches, np.round(wanted, 3).astype(int).tolist(), strict=True):
        parts.append(stretch.piece.at(np.linspace(stretch.low, stretch.high, added + 1, endpoint=False)))
    if not chain.closed:
        parts.append(np.array([chain.end]))
    points = np.vstack(parts)
    if not np.isfinite(points).all():
        raise linework.refusal("a curve has points that are no numbers; draw it again")
    return linework.rounded(points)


def _stretches(piece: DrawnPiece) -> list[_PieceStretch]:
    if piece.trace is None:
        return [_PieceStretch(piece, 0.0, 1.0, bend=0.0)]
    bounds = [0.0, *_extremes(piece), 1.0]
    return [_PieceStretch(piece, low, high, _bend(piece, low, high)) for low, high in pairwise(bounds)]


def _bend(piece: DrawnPiece, low: float, high: float) -> float:
    """A chord strays from its curve by an eighth of the second difference across it."""
    points = piece.at(np.linspace(low, high, _SAMPLES + 1))
    chords = points[2:] - points[:-2]
    seconds = np.diff(points, 2, axis=0)
    lengths = np.hypot(*chords.T)
    across = np.abs(chords[:, 0] * seconds[:, 1] - chords[:, 1] * seconds[:, 0]) / np.where(lengths, lengths, 1)
    return _SAMPLES * math.sqrt(np.nan_to_num(across).max() / 8)


def _extremes(piece: DrawnPiece) -> list[float]:
    """The shares at which a curve turns back in x or in y, other than at its very ends."""
    shares = np.linspace(2 * _STEP, 1 - 2 * _STEP, _SAMPLES)
    directions = _directions(piece, shares)
    is_flat = np.abs(directions).max(axis=0) < 1e-9 * np.abs(directions).max()
    turns, coordinates = np.nonzero((np.diff(directions > 0, axis=0)) & ~is_flat)
    if not len(turns):
        return []

    # By false position, between the samples on either side of each.
    low, high = shares[turns], shares[turns + 1]
    at_low = directions[turns, coordinates]
    at_high = directions[turns + 1, coordinates]
    for _ in range(8):
        guess = low + (high - low) * at_low / (at_low - at_high)
        at_guess = _directions(piece, guess)[np.arange(len(turns)), coordinates]
        is_before = (at_guess > 0) == (at_low > 0)
        low, at_low = np.where(is_before, (guess, at_guess), (low, at_low))
        high, at_high = np.where(is_before, (high, at_high), (guess, at_guess))
    return sorted(set(np.round(guess, 10).tolist()))


def _directions(piece: DrawnPiece, shares: Array) -> Array:
    """By a difference of the fourth order, whose step can be long enough for a curve far from the origin."""
    steps = np.minimum(np.minimum(shares, 1 - shares) / 2, 0.01)
    far_back, back, ahead, far_ahead = np.split(
        piece.at(np.concatenate([shares + k * steps for k in (-2, -1, 1, 2)])), 4
    )
    result: Array = (8 * (ahead - back) - (far_ahead - far_back)) / steps[:, None]
    return result


def turn_between(before: DrawnPiece, after: DrawnPiece) -> float:
    """The angle through which a chain turns from one piece to the next, positive to the left."""
    arriving = complex(*np.diff(before.at(np.array([1 - _STEP, 1.0])), axis=0)[0])
    leaving = complex(*np.diff(after.at(np.array([0.0, _STEP])), axis=0)[0])
    return float(np.angle(leaving * arriving.conjugate()))


def is_smooth(chain: DrawnChain) -> bool:
    """Whether it is all curves, with no corner."""
    if any(piece.trace is None for piece in chain.pieces):
        return False
    return all(abs(turn_between(before, after)) < _KINK for before, after in pairwise(chain.pieces))
