"""Where the pieces of a drawing meet, or nearly meet."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray

from graphstat.notation import number
from graphstat.reading.drawings.layers import Linework
from graphstat.reading.drawings.pieces import DrawnPiece, Spot

USUAL_GAP = 1e-3  # of the size, within which ends are joined
SAME_SPOT = 1e-7  # of the size, within which they are one already
_MOST_PAIRS = 2_000_000
_AT_ONCE = 100  # shapes whose neighbours are sought together


class Edge(NamedTuple):
    """A piece, and the nodes at its start and its end."""

    start: int
    end: int
    piece: DrawnPiece


@dataclass
class Mesh:
    """Pieces between numbered nodes. It is mended in place, and `report` tells what was done."""

    linework: Linework
    spots: list[Spot]
    edges: list[Edge]
    _gaps: list[tuple[float, Spot]]
    _duplicates: list[Spot]

    @classmethod
    def of(cls, linework: Linework, pieces: Sequence[DrawnPiece]) -> "Mesh":
        ends = linework.rounded(np.array([end for piece in pieces for end in (piece.start, piece.end)]))
        spots, nodes = np.unique(ends, axis=0, return_inverse=True)
        edges = [
            Edge(start, end, piece) for (start, end), piece in zip(nodes.reshape(-1, 2).tolist(), pieces, strict=True)
        ]
        mesh = cls(linework, [tuple(spot) for spot in spots.tolist()], edges, [], [])
        mesh.join(mesh.close_pairs(range(len(spots)), within=SAME_SPOT * linework.size))
        return mesh

    def degrees(self) -> Counter[int]:
        return Counter(node for edge in self.edges for node in (edge.start, edge.end))

    def close_pairs(self, nodes: Sequence[int], *, within: float) -> list[tuple[int, int]]:
        """The nearest first."""
        points = self._points(nodes)
        pairs = [(nodes[i], nodes[j]) for i, j in self._neighbours(points, points, within) if i < j]
        return sorted(pairs, key=lambda pair: math.dist(self.spots[pair[0]], self.spots[pair[1]]))

    def join(self, pairs: Sequence[tuple[int, int]]) -> None:
        """Make each pair one node, where most of its ends are; or failing that, at the roundest coordinates."""
        degrees = self.degrees()
        kept: dict[int, int] = {}
        for group in _groups(pairs):
            best = min(group, key=lambda node: (-degrees[node], len(repr(self.spots[node])), node))
            kept |= dict.fromkeys(group, best)
            self._note_gap(max(math.dist(self.spots[node], self.spots[best]) for node in group), self.spots[best])
        edges = [Edge(kept.get(start, start), kept.get(end, end), piece) for start, end, piece in self.edges]
        self.edges = [edge for edge in edges if self._has_length(edge)]

    def _has_length(self, edge: Edge) -> bool:
        """A curve may come back to its own start."""
        if edge.start != edge.end:
            return True
        if edge.piece.trace is None:
            return False
        return math.dist(_middle(edge.piece), edge.piece.start) > SAME_SPOT * self.linework.size

    def split_lines(self, *, within: float, marked: Sequence[Spot] = ()) -> None:
        """Part each straight piece at the nodes that lie on it, and at any `marked` points."""
        nodes = list(self.degrees())
        known = self._points(nodes)
        taken = {k for k, _ in self._neighbours(_as_points(marked), known, within)}
        for spot in dict.fromkeys(spot for k, spot in enumerate(marked) if k not in taken):
            nodes.append(len(self.spots))
            self.spots.append(spot)

        straight = [edge for edge in self.edges if edge.piece.trace is None]
        if not straight:
            return
        lines = shapely.linestrings([(self.spots[edge.start], self.spots[edge.end]) for edge in straight])
        on_line: list[list[int]] = [[] for _ in straight]
        for k, j in self._neighbours(np.asarray(lines), self._points(nodes), within):
            on_line[k].append(nodes[j])
        self.edges = [edge for edge in self.edges if edge.piece.trace is not None]
        for edge, between in zip(straight, on_line, strict=True):
            self.edges += self._parted(edge, set(between) - {edge.start, edge.end})

    def _parted(self, edge: Edge, between: set[int]) -> Iterator[Edge]:
        """A node that is a little off the line is moved on to it, so that a chord stays straight."""
        if not between:
            yield edge
            return
        start = np.array(self.spots[edge.start])
        along = self.spots[edge.end] - start
        shares = {node: float((self.spots[node] - start) @ along / (along @ along)) for node in between}
        inner = sorted((node for node in between if 0 < shares[node] < 1), key=shares.__getitem__)
        for node in inner:
            foot = tuple(self.linework.rounded(start + shares[node] * along).tolist())
            if self._note_gap(math.dist(foot, self.spots[node]), foot):
                self.spots[node] = foot
        for first, second in pairwise([edge.start, *inner, edge.end]):
            yield Edge(first, second, DrawnPiece(self.spots[first], self.spots[second]))

    def drop_duplicates(self, *, within: float) -> None:
        """Of pieces that join the same nodes by the same way, keep one."""
        middles: dict[frozenset[int], list[Spot]] = {}
        kept = []
        for edge in self.edges:
            others = middles.setdefault(frozenset((edge.start, edge.end)), [])
            middle = _middle(edge.piece.between(self.spots[edge.start], self.spots[edge.end]))
            if any(math.dist(middle, other) <= within for other in others[:10]):
                self._duplicates.append(middle)
            else:
                others.append(middle)
                kept.append(edge)
        self.edges = kept

    def report(self) -> None:
        linework = self.linework
        if self._gaps:
            widest, spot = max(self._gaps)
            gap = f"{number(widest)} {linework.unit}, at {linework.place(spot)}"
            if len(self._gaps) == 1:
                linework.warn(f"ends that nearly meet are joined across a gap of {gap}.")
            else:
                linework.warn(f"ends that nearly meet are joined across {len(self._gaps):,} gaps. The widest is {gap}.")
        if self._duplicates:
            linework.warn(f"what is drawn twice, as at {linework.place(min(self._duplicates))}, is read once.")

    def _note_gap(self, gap: float, spot: Spot) -> bool:
        """Whether it is more than the rounding of the file's figures."""
        is_a_gap = gap > SAME_SPOT * self.linework.size
        if is_a_gap:
            self._gaps.append((gap, spot))
        return is_a_gap

    def _points(self, nodes: Sequence[int]) -> NDArray[np.object_]:
        return _as_points([self.spots[node] for node in nodes])

    def _neighbours(
        self, shapes: NDArray[np.object_], points: NDArray[np.object_], within: float
    ) -> list[tuple[int, int]]:
        """Each shape with each point that is near it, by their places in the two lists."""
        tree = shapely.STRtree(points)
        boxes = shapely.box(*(shapely.bounds(shapes) + within * np.array([-1, -1, 1, 1])).T)
        batches = [slice(first, first + _AT_ONCE) for first in range(0, len(shapes), _AT_ONCE)]
        candidates = []
        count = 0
        for batch in batches:
            candidates.append(tree.query(boxes[batch]))
            count += candidates[-1].shape[1]
            if count > _MOST_PAIRS:
                raise self._too_crowded()

        pairs: list[tuple[int, int]] = []
        for batch, (of_batch, of_points) in zip(batches, candidates, strict=True):
            of_shapes = of_batch + batch.start
            near = shapely.distance(shapes[of_shapes], points[of_points]) <= within
            pairs += zip(of_shapes[near].tolist(), of_points[near].tolist(), strict=True)
            if len(pairs) > 10 * (len(shapes) + len(points)) + 10_000:
                raise self._too_crowded()
        return pairs

    def _too_crowded(self) -> Exception:
        return self.linework.refusal(
            "so many lines lie over one another that their ends cannot be sorted out; "
            "put only the structure on this layer, or give a smaller gap"
        )


def _as_points(spots: Sequence[Spot]) -> NDArray[np.object_]:
    return np.asarray(shapely.points(np.reshape(spots, (-1, 2))))


def _middle(piece: DrawnPiece) -> Spot:
    if piece.trace is None:
        return tuple((start + end) / 2 for start, end in zip(piece.start, piece.end, strict=True))
    [middle] = piece.trace(np.array([0.5])).tolist()
    return tuple(middle)


def _groups(pairs: Sequence[tuple[int, int]]) -> list[list[int]]:
    """The sets of nodes that the pairs link together."""
    group_of: dict[int, list[int]] = {}
    for pair in pairs:
        smaller, larger = sorted((group_of.setdefault(node, [node]) for node in pair), key=len)
        if smaller is not larger:
            larger += smaller
            group_of |= dict.fromkeys(smaller, larger)
    return list({id(group): group for group in group_of.values()}.values())
