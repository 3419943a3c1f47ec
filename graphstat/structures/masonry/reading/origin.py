"""The point from which a ring is measured, so that a distant place costs no figures."""

import numpy as np

from graphstat.model.origin import Origin
from graphstat.model.quadrature import Array
from graphstat.notation import place
from graphstat.reading.messages import Refusal
from graphstat.structures.masonry.schema import MasonryTable

# In sizes of the ring.
_NEAR = 10
_FARTHEST = 1e9


def read_origin(table: MasonryTable) -> Origin:
    """The left springing, unless a survey already lies near the user's own origin."""
    if table.intrados is None:
        origin = Origin(*table.origin) if table.origin else Origin()
        _check_not_too_far(origin, table.span or np.inf, "origin")
        return origin
    if table.origin is not None:
        raise Refusal(("masonry", "origin"), "intrados and extrados already place the ring; leave this out")
    size = float(np.ptp(table.intrados, axis=0).max()) or np.inf
    origin = Origin(*min(table.intrados[0], table.intrados[-1]))
    _check_not_too_far(origin, size, "intrados")
    return origin.if_far(size, near=_NEAR)


def _check_not_too_far(origin: Origin, size: float, name: str) -> None:
    if origin.distance > _FARTHEST * size:
        mend = "this is so far from [0, 0] that no figures are left for the ring; measure from a nearer point"
        raise Refusal(("masonry", name), mend)


def written_point(point: Array, origin: Origin, size: float) -> str:
    """A point of a ring of this `size`, as the user would type it."""
    x, y = (place(each, extent=size) for each in (point + origin).tolist())
    return f"[{x}, {y}]"
