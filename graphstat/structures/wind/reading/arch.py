"""What the wind takes from the problem file of an arch: its first span, from the side and in cross-section."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

import numpy as np
import shapely
import shapely.affinity
from shapely.geometry.base import BaseGeometry

from graphstat.errors import ProblemError
from graphstat.model.axis import distinct
from graphstat.model.origin import Origin
from graphstat.model.problem import Problem
from graphstat.model.units import LENGTHS
from graphstat.reading.messages import Refusal
from graphstat.reading.readers import Context
from graphstat.structures.wind.model import BridgeAcross

if TYPE_CHECKING:
    from graphstat.structures.rib import RibDesign

_KEY = ("wind", "problem")
_SIDES_OF_A_FACE = 96  # of the rib's outline


@dataclass(frozen=True, eq=False)
class GivenSpan:
    """A span, measured from A.

    spacing: that of the outer ribs, if it is known.
    seat: the level on which its bearings stand.
    parts: the outline of each part in the elevation, by name.
    struts: the x of each strut between the ribs or, if there are none, of each column or hanger.
    braced: the x of the middle of each panel that has crossed diagonals.
    """

    span: float
    origin: Origin
    spacing: float | None = None
    seat: float = 0.0
    parts: Mapping[str, BaseGeometry] = field(default_factory=dict)
    struts: tuple[float, ...] = ()
    braced: tuple[float, ...] = ()
    across: BridgeAcross = field(default_factory=BridgeAcross)


def read_arch(name: str, spacing: float | None, context: Context) -> GivenSpan:
    """In the wind's own units. A `spacing` takes the place of the bridge's own."""
    from graphstat.structures.rib import RibDesign

    arch = _arch(name, context)
    design = arch.structure
    assert isinstance(design, RibDesign)
    unit = LENGTHS[arch.units.length] / LENGTHS[context.converter.length]
    rib = design.rib
    hangers = rib.tie.hangers if rib.tie else ()
    given = GivenSpan(rib.axis.span, rib.origin, parts={"ribs": _ring(design)}, struts=hangers)
    if design.bridge:
        given = _with_bridge(given, design, spacing and spacing / unit)
    if not spacing and given.spacing:
        spacing = unit * given.spacing
    return replace(_converted(given, unit), spacing=spacing)


def _arch(name: str, context: Context) -> Problem:
    try:
        arch = context.read_other(name, ("arch", "frame"))
    except ProblemError as error:
        raise Refusal(_KEY, error.message) from None
    if arch is None:
        raise Refusal(_KEY, "this problem has no arch or frame; name the file of one span, or give span in its place")
    return arch


def _ring(design: "RibDesign") -> BaseGeometry:
    """The outline of the rib, which is empty if its depth is not known."""
    rib = design.rib
    if rib.section.depth is None:
        return shapely.Polygon()
    positions = distinct(np.linspace(0, 1, _SIDES_OF_A_FACE + 1), rib.axis.corners(1.0))
    extrados, intrados = rib.faces(positions)
    return shapely.Polygon(np.vstack([extrados, intrados[::-1]])).buffer(0)


def _with_bridge(given: GivenSpan, design: "RibDesign", spacing: float | None) -> GivenSpan:
    """Add all that is built on the rib, as far as it lies between A and B."""
    bridge = design.bridge
    assert bridge is not None
    first, *others = bridge.spans
    span = first.span
    gaps = span.ribs - 1
    if spacing and gaps:
        span = replace(span, spacing=spacing / gaps)
        bridge = replace(bridge, spans=(first._replace(span=span), *others))
    solids = [solid for solid in bridge.prisms if solid.part != "supports"]

    parts = dict(given.parts)
    for name in dict.fromkeys(solid.part for solid in solids if solid.part != "ribs"):
        faces = [face.shape for solid in solids if solid.part == name for face in solid.side_faces(-math.inf)]
        parts[name] = _between_ends(faces, given.span)

    middle = given.span / 2
    # The ribs fall away from the eye: they hide the columns that stand on them, and are hidden by their hangers.
    ribs = [face for solid in solids if solid.part == "ribs" for face in solid.end_faces(middle)]
    rest = [face for solid in solids if solid.part != "ribs" for face in solid.end_faces(middle)]
    rest.sort(key=lambda face: face.nearness)
    seen = [*ribs, *rest] if span.is_through else [*rest, *ribs]
    _, crown = design.rib.axis.point(design.rib.axis.crown)
    lacks_struts_overhead = gaps and span.is_through and not span.bracing.places
    across = BridgeAcross(
        cut=tuple(shape for solid in solids if solid.part != "fill" for shape in solid.cut_across(middle)),
        beyond=tuple(dict.fromkeys(face.shape for face in seen)),
        rib_width=span.rib_width if gaps else 0.0,
        crown=crown if lacks_struts_overhead else None,
    )
    return replace(
        given,
        spacing=gaps * span.spacing if gaps and span.spacing_is_given else None,
        seat=-span.shoe.height,
        parts=parts,
        struts=span.bracing.places or span.posts.places or given.struts,
        braced=tuple((start + end) / 2 for start, end in span.braced_panels),
        across=across,
    )


def _between_ends(faces: Iterable[BaseGeometry], span: float) -> BaseGeometry:
    whole = shapely.union_all(list(faces))
    if whole.is_empty:
        return whole
    _, bottom, _, top = whole.bounds
    return whole.intersection(shapely.box(0.0, bottom, span, top))


def _converted(given: GivenSpan, unit: float) -> GivenSpan:
    """`unit` is the size of the arch's unit of length, in that of the wind."""

    def scaled(shape: BaseGeometry) -> BaseGeometry:
        return shapely.affinity.scale(shape, unit, unit, origin=(0, 0))

    across = given.across
    return GivenSpan(
        span=unit * given.span,
        origin=Origin(unit * given.origin.x, unit * given.origin.y),
        seat=unit * given.seat,
        parts={name: scaled(shape) for name, shape in given.parts.items() if shape.area},
        struts=tuple(unit * x for x in given.struts),
        braced=tuple(unit * x for x in given.braced),
        across=BridgeAcross(
            cut=tuple(map(scaled, across.cut)),
            beyond=tuple(map(scaled, across.beyond)),
            rib_width=unit * across.rib_width,
            crown=across.crown and unit * across.crown,
        ),
    )
