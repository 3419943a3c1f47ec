"""The shape of a masonry ring: by its centre line and thickness, or by a survey of its faces."""

import numpy as np
import shapely

from graphstat.model.curves import Circle, Ellipse, Parabola
from graphstat.model.quadrature import Array
from graphstat.notation import number
from graphstat.reading.messages import Refusal
from graphstat.structures.masonry.model.rings import PointedShape, RingShape, about_axis
from graphstat.structures.masonry.model.surveyed import encloses_upwards, surveyed
from graphstat.structures.masonry.schema import MOST_VOUSSOIRS, MasonryTable

_THINNEST, _FLATTEST, _TALLEST = 1e-4, 1e-3, 10.0  # as parts of the span


def read_shape(table: MasonryTable) -> RingShape:
    if table.voussoirs < 3:
        raise Refusal(("masonry", "voussoirs"), "an arch needs at least 3 voussoirs; give 3 or more")
    if table.voussoirs > MOST_VOUSSOIRS:
        raise Refusal(("masonry", "voussoirs"), f"the limit is {MOST_VOUSSOIRS:,}; give fewer")
    return _by_axis(table) if table.intrados is None and table.extrados is None else _by_survey(table)


def _by_axis(table: MasonryTable) -> RingShape:
    span, rise, thickness = table.span, table.rise, table.thickness
    if span is None or rise is None or thickness is None:
        missing = "span" if span is None else "rise" if rise is None else "thickness"
        raise Refusal(("masonry", missing), "this key is needed; add it, or else give intrados and extrados")
    if rise and not _FLATTEST * span <= rise <= _TALLEST * span:
        limits = f"from {number(_FLATTEST * span)} to {number(_TALLEST * span)}"
        raise Refusal(("masonry", "rise"), f"give the height of the centre line, {limits}, or 0 for a flat arch")
    if thickness < _THINNEST * max(span, rise):
        least = number(_THINNEST * max(span, rise))
        raise Refusal(("masonry", "thickness"), f"this is too thin for a ring of this size; give at least {least}")
    shape = _shape(table.axis or "circle", span, rise, thickness, table.voussoirs)
    if thickness >= shape.thickest * (1 - 1e-6):
        mend = (
            f"the curvature cannot hold this, for the intrados would fold over; give less than {number(shape.thickest)}"
        )
        raise Refusal(("masonry", "thickness"), mend)
    if thickness > span:
        raise Refusal(("masonry", "thickness"), "this is more than the span; give a thinner ring")
    return shape


def _shape(axis: str, span: float, rise: float, thickness: float, count: int) -> RingShape:
    if axis == "pointed":
        if rise < span / 2 * (1 - 1e-12):
            mend = f"a pointed arch rises at least half its span; give {number(span / 2)} or more, or another axis"
            raise Refusal(("masonry", "rise"), mend)
        return PointedShape(span, rise, thickness, count)
    if not rise:
        return about_axis("flat", Parabola(span, 0.0), thickness, count)
    if axis == "ellipse":
        return about_axis("elliptical", Ellipse(span, rise), thickness, count)
    if axis == "parabola":
        return about_axis("parabolic", Parabola(span, rise), thickness, count)
    if rise > span:
        raise Refusal(("masonry", "rise"), 'this circle would nearly close; give at most the span, or axis = "pointed"')
    name = "semicircular" if abs(2 * rise / span - 1) < 1e-9 else "segmental" if rise < span / 2 else "horseshoe"
    return about_axis(name, Circle(span, rise), thickness, count)


def _by_survey(table: MasonryTable) -> RingShape:
    for name in ("span", "rise", "axis", "thickness"):
        if getattr(table, name) is not None:
            raise Refusal(("masonry", name), "intrados and extrados already give the ring; leave this out")
    inner, outer = _face(table.intrados, "intrados"), _face(table.extrados, "extrados")
    key = ("masonry", "extrados")
    meeting = shapely.get_coordinates(shapely.LineString(inner).intersection(shapely.LineString(outer)))
    if len(meeting):
        near = ", ".join(map(number, meeting[0].tolist()))
        raise Refusal(key, f"this crosses the intrados near [{near}]; keep it clear above the intrados")
    if not shapely.Polygon(np.vstack([inner, outer[::-1]])).is_valid:
        raise Refusal(key, "a springing joint would cut a face; end the intrados and the extrados at the same joints")
    if not encloses_upwards(inner, outer):
        raise Refusal(key, "this lies under the intrados; exchange the two, for the extrados is the upper face")
    shape = surveyed(inner, outer, table.voussoirs)
    ring = shape.as_built
    if shape.thickness < _THINNEST * ring.joints.size:
        raise Refusal(key, "this all but touches the intrados; keep it clear above the intrados")
    joints = shapely.linestrings(np.stack([ring.joints.inner, ring.joints.outer], axis=1))
    within = shapely.Polygon(ring.outline).buffer(0.05 * shape.thickness)
    areas = ring.areas()[:, 0]
    if areas.min() <= 1e-6 * areas.mean() or not shapely.covers(within, joints).all():
        raise Refusal(key, "no joints can be laid between these faces; smooth them, and end both at the same joints")
    return shape


def _face(points: list[tuple[float, float]] | None, name: str) -> Array:
    """From left to right, with any point that is repeated taken once."""
    if points is None:
        raise Refusal(("masonry", name), "a surveyed ring needs both intrados and extrados; add this")
    face = np.array(points if points[0][0] <= points[-1][0] else points[::-1])
    size = float(np.ptp(face, axis=0).max())
    if face[-1, 0] - face[0, 0] <= size / _TALLEST / 2:
        raise Refusal(("masonry", name), "these points span nothing; list them from one springing to the other")
    if np.abs(face).max() > 1e4 * size:
        raise Refusal(("masonry", name), "these points are too far from the origin; measure them from near the arch")
    face = face[np.concatenate([[True], np.hypot(*np.diff(face, axis=0).T) > 1e-9 * size])]
    if not shapely.LineString(face).is_simple:
        raise Refusal(("masonry", name), "this face crosses itself; list its points in order along it")
    result: Array = face
    return result
