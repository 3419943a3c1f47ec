"""The one line, the two faces or the outlines that a layer is meant to hold."""

import math
from typing import NamedTuple

import numpy as np
import shapely

from graphstat.model.quadrature import Array
from graphstat.reading.drawings.chains import DrawnChain
from graphstat.reading.drawings.flattening import flattened, turn_between
from graphstat.reading.drawings.layers import Linework

MOST_OUTLINES = 50
_SQUARE_ENOUGH = math.radians(45)
_CLOSE_THE_GAP = "join them, give a wider gap, or move what is not needed to another layer"


class Outlines(NamedTuple):
    """Each runs anticlockwise. `outer` encloses the rest; where none does, it is None."""

    outer: Array | None
    inner: list[Array]


def one_line(chains: list[DrawnChain], linework: Linework) -> DrawnChain:
    if len(chains) != 1:
        raise _in_parts(chains, linework, needed="one is needed")
    [chain] = chains
    if chain.closed:
        raise linework.refusal("this line is closed, and one with two ends is needed; trim it")
    return chain


def face(chains: list[DrawnChain], linework: Linework, *, upper: bool, alone: bool) -> DrawnChain:
    """A face of a ring. A layer may hold both, as two lines, or as one outline with the joints at its ends.

    alone: whether one line is the face that is wanted.
    """
    if len(chains) == 1 and chains[0].closed:
        chains = _without_its_ends(chains[0], linework)
    if len(chains) == 1 and alone:
        return chains[0]
    if len(chains) == 1:
        raise linework.refusal("this is one face of the ring; draw the other beside it, or name a layer for each")
    if len(chains) != 2 or not _lie_one_over_the_other(*chains):
        raise _in_parts(chains, linework, needed="one is needed for each face")
    lower, higher = sorted(chains, key=_top)
    return higher if upper else lower


def _top(chain: DrawnChain) -> float:
    return max(y for piece in chain.pieces for _, y in piece.rough_points())


def _lie_one_over_the_other(first: DrawnChain, second: DrawnChain) -> bool:
    """Two halves of one face, with a gap between them, do not."""
    lefts = (first.start[0], second.start[0])
    rights = (first.end[0], second.end[0])
    return min(rights) - max(lefts) > 0.25 * (max(rights) - min(lefts))


def _without_its_ends(ring: DrawnChain, linework: Linework) -> list[DrawnChain]:
    """The joints at the springings are the two straight pieces with a sharp corner at each end."""
    pieces = list(ring.pieces)
    turns = [turn_between(pieces[k - 1], piece) for k, piece in enumerate(pieces)]
    sense = math.copysign(1, sum(turns))
    is_sharp = [sense * turn > _SQUARE_ENOUGH for turn in turns]
    joints = [
        k for k, piece in enumerate(pieces) if piece.trace is None and is_sharp[k] and is_sharp[(k + 1) % len(pieces)]
    ]
    if len(joints) != 2 or joints[1] - joints[0] in (1, len(pieces) - 1):
        raise linework.refusal("the springings of this closed ring cannot be told; delete the joints at its two ends")
    first, second = joints
    return [
        DrawnChain(pieces[first + 1 : second]).from_the_left(),
        DrawnChain(pieces[second + 1 :] + pieces[:first]).from_the_left(),
    ]


def outlines(chains: list[DrawnChain], linework: Linework, *, most: int) -> Outlines:
    if open_chains := [chain for chain in chains if not chain.closed]:
        ends = f"{linework.place(open_chains[0].start)} and {linework.place(open_chains[0].end)}"
        raise linework.refusal(f"the outline is not closed, but has loose ends at {ends}; {_CLOSE_THE_GAP}")
    if not 0 < len(chains) <= MOST_OUTLINES:
        raise linework.refusal(f"there are {len(chains):,} outlines; the limit is {MOST_OUTLINES}")
    rings = [flattened(chain, linework, most=most) for chain in chains]
    if any(len(ring) < 3 for ring in rings):
        raise linework.refusal("an outline encloses nothing; delete it")
    rings = [_anticlockwise(ring) for ring in rings]

    outer = max(rings, key=lambda ring: shapely.Polygon(ring).area)
    inner = [ring for ring in rings if ring is not outer]
    if all(shapely.contains_xy(shapely.Polygon(outer), *ring[0]) for ring in inner):
        return Outlines(outer, inner)
    return Outlines(None, rings)


def _anticlockwise(ring: Array) -> Array:
    """From the same first point."""
    return ring if shapely.LinearRing(ring).is_ccw else np.roll(ring[::-1], 1, axis=0)


def _in_parts(chains: list[DrawnChain], linework: Linework, *, needed: str) -> Exception:
    if len(chains) < 2:
        return linework.refusal("no line is longer than the gap; give a smaller one")
    first, *others = chains
    pairs = [(own, end) for own in (first.start, first.end) for each in others for end in (each.start, each.end)]
    own, other = min(pairs, key=lambda pair: math.dist(*pair))
    ends = f"One ends at {linework.place(own)}, and the next at {linework.place(other)}"
    return linework.refusal(f"there are {len(chains):,} separate lines, where {needed}. {ends}; {_CLOSE_THE_GAP}")
