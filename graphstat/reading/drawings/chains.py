"""Pieces put end to end, as open lines and closed outlines."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from graphstat.reading.drawings.layers import Linework
from graphstat.reading.drawings.nodes import SAME_SPOT, USUAL_GAP, Edge, Mesh
from graphstat.reading.drawings.pieces import DrawnPiece, Spot


@dataclass(frozen=True)
class DrawnChain:
    """Pieces of which each begins where the one before ends."""

    pieces: Sequence[DrawnPiece]

    @property
    def start(self) -> Spot:
        return self.pieces[0].start

    @property
    def end(self) -> Spot:
        return self.pieces[-1].end

    @property
    def closed(self) -> bool:
        return self.start == self.end

    def reversed(self) -> "DrawnChain":
        return DrawnChain([piece.reversed() for piece in reversed(self.pieces)])

    def from_the_left(self) -> "DrawnChain":
        return self if self.start <= self.end else self.reversed()


def chains_of(linework: Linework, gap: float | None) -> list[DrawnChain]:
    """Loose ends within `gap` of one another are joined. Open chains run from left to right."""
    if gap is None:
        gap = USUAL_GAP * linework.size
    mesh = Mesh.of(linework, linework.pieces)
    mesh.drop_duplicates(within=gap)
    mesh.join(_loose_pairs(mesh, gap))
    # Only if something is amiss, since the points of a rough survey may lie on its own lines by chance.
    if _is_in_parts(mesh):
        mesh.split_lines(within=SAME_SPOT * linework.size)
    mesh.drop_duplicates(within=gap)

    branches = [mesh.spots[node] for node, degree in mesh.degrees().items() if degree > 2]
    if branches:
        raise linework.refusal(
            f"the lines branch at {linework.place(min(branches))}; move the extra one to another layer"
        )
    mesh.report()
    return sorted(_walked(mesh), key=lambda chain: chain.start)


def _is_in_parts(mesh: Mesh) -> bool:
    degrees = list(mesh.degrees().values())
    return degrees.count(1) > 2 or max(degrees, default=0) > 2


def _loose_pairs(mesh: Mesh, gap: float) -> list[tuple[int, int]]:
    """Each loose end with the nearest other, but not with that of its own straight piece."""
    loose = [node for node, degree in mesh.degrees().items() if degree == 1]
    lines = {frozenset((edge.start, edge.end)) for edge in mesh.edges if edge.piece.trace is None}
    pairs = []
    taken: set[int] = set()
    for pair in mesh.close_pairs(loose, within=gap):
        if taken.isdisjoint(pair) and frozenset(pair) not in lines:
            pairs.append(pair)
            taken.update(pair)
    return pairs


def _walked(mesh: Mesh) -> Iterator[DrawnChain]:
    """From each loose end in turn; what is then left over is closed."""
    meeting: dict[int, list[Edge]] = defaultdict(list)
    for edge in mesh.edges:
        meeting[edge.start].append(edge)
        meeting[edge.end].append(edge)

    for first in sorted(meeting, key=lambda node: (len(meeting[node]), mesh.spots[node])):
        pieces = []
        node = first
        while meeting[node]:
            edge = meeting[node][0]
            meeting[edge.start].remove(edge)
            meeting[edge.end].remove(edge)
            piece = edge.piece.between(mesh.spots[edge.start], mesh.spots[edge.end])
            pieces.append(piece if edge.start == node else piece.reversed())
            node = edge.end if edge.start == node else edge.start
        if pieces:
            yield DrawnChain(pieces)
