"""The point from which a ring is measured, so that a distant place costs no figures."""

from decimal import Decimal

import numpy as np

from graphstat.model.quadrature import Array
from graphstat.notation import place
from graphstat.reading.messages import Refusal
from graphstat.structures.masonry.model import RingOrigin
from graphstat.structures.masonry.schema import MasonryTable

# In sizes of the ring.
_NEAR = 10
_FARTHEST = 1e9

XY = tuple[float, float]


def read_origin(table: MasonryTable) -> RingOrigin:
    """The left springing, unless a survey already lies near the user's own origin."""
    if table.intrados is None:
        origin = RingOrigin(*table.origin or (0.0, 0.0))
        _check_not_too_far(origin, table.span or np.inf, "origin")
        return origin
    if table.origin is not None:
        raise Refusal(("masonry", "origin"), "intrados and extrados already place the ring; leave this out")
    size = float(np.ptp(table.intrados, axis=0).max()) or np.inf
    origin = RingOrigin(*min(table.intrados[0], table.intrados[-1]))
    _check_not_too_far(origin, size, "intrados")
    return origin if np.abs(origin).max() > _NEAR * size else RingOrigin()


def _check_not_too_far(origin: RingOrigin, size: float, name: str) -> None:
    if np.abs(origin).max() > _FARTHEST * size:
        mend = "this is so far from [0, 0] that no figures are left for the ring; measure from a nearer point"
        raise Refusal(("masonry", name), mend)


def measured_from(start: float, end: float) -> float:
    """In decimals, as they were typed: 432,100.7 less 432,100 is then 0.7 to the last figure."""
    return float(Decimal(repr(end)) - Decimal(repr(start))) if start else end


def from_origin(origin: RingOrigin, points: list[XY]) -> list[XY]:
    return [(measured_from(origin.x, x), measured_from(origin.y, y)) for x, y in points]


def written_point(point: Array, origin: RingOrigin, size: float) -> str:
    """A point of a ring of this `size`, as the user would type it."""
    x, y = (place(each, extent=size) for each in (point + origin).tolist())
    return f"[{x}, {y}]"
