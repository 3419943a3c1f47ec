"""The key `weights`: a table of elastic weights, with rows [x, y, ds/I] and perhaps a depth."""

import numpy as np

from graphstat.model.axis import Axis
from graphstat.model.origin import Origin
from graphstat.model.quadrature import Array
from graphstat.reading.messages import Key, Refusal
from graphstat.structures.rib.model import WeightTable
from graphstat.structures.rib.reading.places import position_from_a
from graphstat.structures.rib.schema import RibTable


def _listed_from_b(table: RibTable) -> bool:
    rows = table.weights
    return rows is not None and rows[0][0] > rows[-1][0]


def _from_a(table: RibTable) -> list[tuple[float, ...]]:
    rows = table.weights or []
    return rows[::-1] if _listed_from_b(table) else rows


def tabled_depths(table: RibTable) -> list[float]:
    """The depth in each row that has one, from A."""
    return [depth for row in _from_a(table) for depth in row[3:]]


def weight_rows(table: RibTable, span: float, origin: Origin) -> Array:
    """Rows (x, y, ds/I) from A to B, measured from A. In a symmetric table, a weight at midspan stands once."""
    rows = [(*origin.local_point(x, y), weight) for x, y, weight, *_ in _from_a(table)]
    if table.symmetric:
        last_x, _, _ = rows[-1]
        at_midspan = abs(2 * last_x - span) < 1e-9 * span
        left_half = rows[:-1] if at_midspan else rows
        rows = rows + [(span - x, y, weight) for x, y, weight in reversed(left_half)]
    return np.array(rows)


def read_weights(table: RibTable, key: Key, axis: Axis) -> WeightTable | None:
    if table.weights is None:
        return None
    for name in ("divisions", "division"):
        if name in table.model_fields_set:
            raise Refusal((*key, name), "the table of weights already divides the rib; leave this out")
    key = (*key, "weights")
    if len({len(row) for row in table.weights}) > 1:
        raise Refusal(key, "give the depth in every row, or in none")
    if table.section is not None and tabled_depths(table):
        raise Refusal(key, "the section already gives the depth; give [x, y, ds/I] alone")

    rows = weight_rows(table, axis.span, axis.origin)
    points = rows[:, :2]
    last_typed = len(table.weights) - 1  # a mirrored row is blamed on this one
    typed = [min(k, last_typed) for k in range(len(rows))]
    keys = [(*key, last_typed - k if _listed_from_b(table) else k) for k in typed]
    positions = [position_from_a(axis, (x, y), keys[k]) for k, (x, y) in enumerate(points.tolist())]
    for k in range(1, len(rows)):
        if positions[k] - positions[k - 1] < 1e-6:
            if table.symmetric:
                raise Refusal(keys[k], "list the weights in order from A as far as midspan")
            raise Refusal(keys[k], "list the weights in order from A")
    if len(rows) < 3 or _in_one_line(points / axis.size):
        mend = "weights in one line cannot stand for a rib; give at least three, not in line"
        raise Refusal(key, mend)
    return WeightTable(np.array(positions), points, weights=rows[:, 2])


def _in_one_line(points: Array) -> bool:
    """Whether points of about unit spread have next to none across their best line."""
    *_, across = np.linalg.svd(points - points.mean(axis=0), compute_uv=False)
    return bool(across < 1e-5)
