"""The division of a rib into parts, each with its elastic weight ds/I at its centre."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from graphstat.model.axis import distinct
from graphstat.model.quadrature import Array
from graphstat.model.rib import Rib

KNEE = 20.0  # degrees: a division is not carried round a sharper corner


@dataclass(frozen=True, eq=False)
class Divisions:
    """`ends` and `centres` are positions; `points` and `tangents` belong to the centres."""

    ends: Array
    centres: Array
    points: Array
    tangents: Array
    weights: Array
    axial_weights: Array

    def __len__(self) -> int:
        return len(self.centres)


def divide(rib: Rib, count: int) -> Divisions:
    """`count` equal lengths of axis; between knees, as nearly equal as whole numbers allow."""
    axis = rib.axis
    knees = distinct([0.0, 1.0], axis.corners(KNEE))
    lengths = _share_out(axis.arc(knees), count)
    ends = axis.arc.inverse(lengths)
    ends[0], ends[-1] = 0.0, 1.0
    centres = axis.arc.inverse((lengths[:-1] + lengths[1:]) / 2)
    ds = np.diff(lengths)
    weights, axial_weights = ds * rib.flexibilities(centres), ds * rib.compressibilities(centres)
    return Divisions(ends, centres, axis.points(centres), axis.tangents(centres), weights, axial_weights)


def _share_out(marks: Array, count: int) -> Array:
    """Cut each stretch between marks into equal parts, about `count` in all."""
    part = (marks[-1] - marks[0]) / count
    stretches = [np.linspace(a, b, max(1, round((b - a) / part + 1e-9)) + 1)[1:] for a, b in pairwise(marks)]
    return np.concatenate([marks[:1], *stretches])
