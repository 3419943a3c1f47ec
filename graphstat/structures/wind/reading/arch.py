"""What the wind takes from the problem file of an arch."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np
import shapely
import shapely.affinity
from shapely.geometry.base import BaseGeometry

from graphstat.errors import ProblemError
from graphstat.model.origin import Origin
from graphstat.model.units import LENGTHS
from graphstat.reading.messages import Refusal
from graphstat.reading.readers import Context
from graphstat.structures.wind.model import BridgeAcross

_KEY = ("wind", "problem")


@dataclass(frozen=True, eq=False)
class GivenSpan:
    """A span in the wind's own units, measured from A.

    parts: the outline of each part in the elevation, by name.
    posts: the x of each column or hanger.
    """

    span: float
    origin: Origin
    parts: Mapping[str, BaseGeometry] = field(default_factory=dict)
    posts: tuple[float, ...] = ()
    across: BridgeAcross = field(default_factory=BridgeAcross)


def read_arch(name: str, spacing: float, context: Context) -> GivenSpan:
    from graphstat.structures.rib import RibDesign

    try:
        arch = context.read_other(name, ("arch", "frame"))
    except ProblemError as error:
        raise Refusal(_KEY, error.message) from None
    if arch is None:
        raise Refusal(_KEY, "this problem has no arch or frame; name one that has, or give span in its place")
    design = arch.structure
    assert isinstance(design, RibDesign)
    unit = LENGTHS[arch.units.length] / LENGTHS[context.converter.length]
    rib = design.rib
    positions = np.linspace(0, 1, 65)
    half = rib.depths(positions) / 2
    ring = shapely.make_valid(
        shapely.Polygon(np.vstack([rib.beside(positions, half), rib.beside(positions, -half)[::-1]]))
    )
    parts = {"ribs": ring}
    bridge = design.bridge
    if bridge:
        span = shapely.box(0, -1e9, rib.axis.span, 1e9)
        for name in ("posts", "deck"):
            faces = [face.shape for solid in bridge.parts.get(name, ()) for face in solid.side_faces(beyond=-np.inf)]
            parts[name] = shapely.union_all(faces) & span
    parts = {n: shapely.affinity.scale(s, unit, unit, origin=(0, 0)) for n, s in parts.items() if s.area}
    posts = tuple(unit * x for x in (rib.tie.hangers if rib.tie else ()))
    return GivenSpan(unit * rib.axis.span, Origin(unit * rib.origin.x, unit * rib.origin.y), parts, posts)
