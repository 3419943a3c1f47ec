"""The room under a bridge, by numbers."""

import numpy as np
import shapely

from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.model.bridge import Bridge
from graphstat.structures.rib.model.bridge.site import Clearance


def clear_span_and_rise(rib: Rib) -> tuple[float, float]:
    """Between the ends of the intrados, and from their mean level up to its crown."""
    intrados = []
    for position in (0.0, rib.axis.crown, 1.0):
        _, [inner] = rib.faces(np.array([position]))
        intrados.append(inner.tolist())
    (left, left_level), (_, crown_level), (right, right_level) = intrados
    return right - left, crown_level - (left_level + right_level) / 2


def headroom(bridge: Bridge, clearance: Clearance) -> float:
    """Clip all that is overhead to the width of the clearance, and take its lowest level."""
    _, _, _, top = shapely.total_bounds(bridge.overhead).tolist()
    shaft = shapely.box(clearance.left, clearance.level, clearance.right, top)
    _, lowest, _, _ = shapely.total_bounds(shapely.intersection(bridge.overhead, shaft)).tolist()
    return float(lowest - clearance.level)
