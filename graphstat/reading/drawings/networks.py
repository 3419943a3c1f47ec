"""Straight lines as the bars of a network, and the names that stand by its joints."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import median

import numpy as np
import shapely

from graphstat.reading.drawings.layers import Linework
from graphstat.reading.drawings.nodes import USUAL_GAP, Mesh
from graphstat.reading.drawings.pieces import DrawnPiece, Spot

_REACH = 1 / 3  # of the shortest bar at a joint. A bar's own label, at its middle, is then out of reach
_NAME = re.compile(r"[^\W\d_]\w{0,11}['′]?|\d{1,4}[a-z]?")


@dataclass(frozen=True)
class Network:
    """Joints from left to right, and then upwards; and bars, each as the numbers of its two joints."""

    joints: Sequence[Spot]
    bars: Sequence[tuple[int, int]]
    gap: float


def network_of(linework: Linework, gap: float | None) -> Network:
    """There is a joint wherever a line ends, or a point is marked. Lines that only cross are not joined."""
    lines = _straight_pieces(linework)
    if gap is None:
        usual_length = median(math.dist(line.start, line.end) for line in lines)
        gap = min(USUAL_GAP * linework.size, 0.02 * usual_length)
    mesh = Mesh.of(linework, lines)
    mesh.join(mesh.close_pairs(list(mesh.degrees()), within=gap))
    mesh.drop_duplicates(within=math.inf)
    mesh.split_lines(within=gap, marked=linework.points)
    mesh.drop_duplicates(within=math.inf)
    if not mesh.edges:
        raise linework.refusal("no line is longer than the gap; give a smaller one")
    mesh.report()

    nodes = sorted(mesh.degrees(), key=mesh.spots.__getitem__)
    nodes = _in_columns(nodes, mesh.spots, gap)
    number_of = {node: k for k, node in enumerate(nodes)}
    bars = [(number_of[edge.start], number_of[edge.end]) for edge in mesh.edges]
    return Network([mesh.spots[node] for node in nodes], bars, gap)


def _straight_pieces(linework: Linework) -> list[DrawnPiece]:
    """Circles are passed over, since joints are often drawn so."""
    for piece in linework.pieces:
        if piece.trace is not None and math.dist(piece.start, piece.end) > USUAL_GAP * linework.size:
            where = linework.place(piece.start)
            raise linework.refusal(f"a curve begins at {where}, but bars are straight; draw it as lines")
    lines = [piece for piece in linework.pieces if piece.trace is None and piece.start != piece.end]
    if not lines:
        raise linework.refusal("there are no straight lines; name the layer of the bars")
    return lines


def _in_columns(nodes: list[int], spots: Sequence[Spot], gap: float) -> list[int]:
    """Nodes that are in order of x already. Those whose x is all but the same go upwards."""
    column_of = {}
    column = -math.inf
    for node in nodes:
        x, _ = spots[node]
        if x - column > gap:
            column = x
        column_of[node] = column
    return sorted(nodes, key=lambda node: (column_of[node], spots[node][1]))


def names_by_joints(network: Network, linework: Linework) -> dict[int, str]:
    """The texts that name joints, all from one layer: that of the bars, or else the one which names most."""
    by_layer = _texts_by_joints(network, linework)
    if not by_layer:
        return {}
    ranks = {layer: (len(texts), layer in linework.layers) for layer, texts in by_layer.items()}
    best, *as_good = [layer for layer, rank in ranks.items() if rank == max(ranks.values())]
    if as_good:
        mend = f'name the layer of their names, with labels = "{best[:40]}" beside file'
        raise linework.refusal(f'texts on the layers "{best[:40]}" and "{as_good[0][:40]}" stand by the joints; {mend}')

    names = {joint: min(texts)[1] for joint, texts in by_layer[best].items()}
    for joint, name in names.items():
        if others := {words for _, words in by_layer[best][joint]} - {name}:
            where = linework.place(network.joints[joint])
            linework.warn(
                f"both {name} and {min(others)} stand by the joint at {where}, which takes the nearer, {name}."
            )
            break
    return names


_Nearby = dict[int, list[tuple[float, str]]]  # by joint, the distance and the words of each text


def _texts_by_joints(network: Network, linework: Linework) -> dict[str, _Nearby]:
    texts = [text for text in linework.texts if _NAME.fullmatch(text.words)]
    if not texts:
        return {}
    shortest = [math.inf] * len(network.joints)
    for start, end in network.bars:
        length = math.dist(network.joints[start], network.joints[end])
        shortest[start] = min(shortest[start], length)
        shortest[end] = min(shortest[end], length)

    tree = shapely.STRtree(np.asarray(shapely.points(network.joints)))
    nearest = np.atleast_1d(tree.nearest(shapely.points([text.place for text in texts])))
    by_layer: dict[str, _Nearby] = defaultdict(lambda: defaultdict(list))
    for text, joint in zip(texts, nearest.tolist(), strict=True):
        distance = math.dist(text.place, network.joints[joint])
        if distance <= _REACH * shortest[joint]:
            by_layer[text.layer][joint].append((distance, text.words))
    return {layer: own for layer, nearby in by_layer.items() if (own := _without_shared(nearby))}


def _without_shared(nearby: _Nearby) -> _Nearby:
    """A text that stands by several joints, as P may for their loads, is the name of none."""
    counts = Counter(words for texts in nearby.values() for words in {words for _, words in texts})
    kept = {}
    for joint, texts in nearby.items():
        if own := [(distance, words) for distance, words in texts if counts[words] == 1]:
            kept[joint] = own
    return kept
