"""The shape of a masonry ring: by its centre line and thickness, or by a survey of its faces."""

import numpy as np
import shapely

from graphstat.model.curves import Circle, Ellipse, Parabola
from graphstat.model.origin import Origin
from graphstat.model.quadrature import Array
from graphstat.notation import number
from graphstat.reading.messages import Refusal
from graphstat.reading.readers import Context
from graphstat.reading.surveys import smooth_survey
from graphstat.structures.masonry.model.rings import PointedShape, RingShape, about_axis
from graphstat.structures.masonry.model.surveyed import encloses_upwards, surveyed
from graphstat.structures.masonry.model.voussoirs import signed_area
from graphstat.structures.masonry.reading.origin import written_point
from graphstat.structures.masonry.schema import MOST_VOUSSOIRS, MasonryTable

# As parts of the span.
_THINNEST = 1e-4
_FLATTEST = 1e-3
_TALLEST = 10.0


def read_shape(table: MasonryTable, origin: Origin, context: Context) -> RingShape:
    if table.voussoirs < 3:
        raise Refusal(("masonry", "voussoirs"), "an arch needs at least 3 voussoirs; give 3 or more")
    if table.voussoirs > MOST_VOUSSOIRS:
        raise Refusal(("masonry", "voussoirs"), f"the limit is {MOST_VOUSSOIRS:,}; give fewer")
    if table.intrados is None and table.extrados is None:
        return _by_axis(table)
    return _by_survey(table, origin, context)


def _needed(value: float | None, name: str) -> float:
    if value is None:
        raise Refusal(("masonry", name), "this key is needed; add it, or else give intrados and extrados")
    return value


def _by_axis(table: MasonryTable) -> RingShape:
    span = _needed(table.span, "span")
    rise = _needed(table.rise, "rise")
    thickness = _needed(table.thickness, "thickness")
    if rise and not _FLATTEST * span <= rise <= _TALLEST * span:
        least, most = number(_FLATTEST * span), number(_TALLEST * span)
        mend = f"give the height of the centre line, from {least} to {most}, or 0 for a flat arch"
        raise Refusal(("masonry", "rise"), mend)
    if thickness < _THINNEST * max(span, rise):
        least = number(_THINNEST * max(span, rise))
        raise Refusal(("masonry", "thickness"), f"this is too thin for a ring of this size; give at least {least}")
    shape = _shape(table.axis or "circle", span, rise, thickness, table.voussoirs)
    if thickness >= shape.thickest * (1 - 1e-6):
        most = number(shape.thickest)
        mend = f"the curvature cannot hold this, for the intrados would fold over; give less than {most}"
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
    return about_axis(_circle_name(span, rise), Circle(span, rise), thickness, count)


def _circle_name(span: float, rise: float) -> str:
    if abs(2 * rise / span - 1) < 1e-9:
        return "semicircular"
    return "segmental" if rise < span / 2 else "horseshoe"


def _by_survey(table: MasonryTable, origin: Origin, context: Context) -> RingShape:
    """The faces are taken as they are given, unless their scatter is too great for that."""
    for name in ("span", "rise", "axis", "thickness"):
        if getattr(table, name) is not None:
            raise Refusal(("masonry", name), "intrados and extrados already give the ring; leave this out")
    faces = {name: _face(getattr(table, name), name, origin) for name in ("intrados", "extrados")}
    try:
        return _between(faces, table.voussoirs, origin)
    except Refusal:
        surveys = {name: survey for name, face in faces.items() if (survey := smooth_survey(face))}
        if not surveys:
            raise
    for name, survey in surveys.items():
        faces[name] = survey.points
        context.warnings.append(survey.warning(name, context.converter.length))
    return _between(faces, table.voussoirs, origin)


def _between(faces: dict[str, Array], count: int, origin: Origin) -> RingShape:
    for name, face in faces.items():
        if not shapely.LineString(face).is_simple:
            raise Refusal(("masonry", name), "this face crosses itself; list its points in order along it")
    inner, outer = faces["intrados"], faces["extrados"]
    _check_faces(inner, outer, origin)
    shape = surveyed(inner, outer, count)
    _check_joints(shape)
    return shape


def _check_faces(inner: Array, outer: Array, origin: Origin) -> None:
    """Refuse two faces that do not enclose a ring."""
    key = ("masonry", "extrados")
    meeting = shapely.get_coordinates(shapely.LineString(inner).intersection(shapely.LineString(outer)))
    if len(meeting):
        where = written_point(meeting[0], origin, size=float(np.ptp(inner, axis=0).max()))
        raise Refusal(key, f"this crosses the intrados near {where}; keep it clear above the intrados")
    if not shapely.Polygon(np.vstack([inner, outer[::-1]])).is_valid:
        raise Refusal(key, "a springing joint would cut a face; end the intrados and the extrados at the same joints")
    if not encloses_upwards(inner, outer):
        raise Refusal(key, "this lies under the intrados; exchange the two, for the extrados is the upper face")


def _check_joints(shape: RingShape) -> None:
    """Refuse a surveyed ring that its joints do not cut into proper voussoirs."""
    key = ("masonry", "extrados")
    ring = shape.as_built
    if shape.thickness < _THINNEST * ring.joints.size:
        raise Refusal(key, "this all but touches the intrados; keep it clear above the intrados")
    joints = shapely.linestrings(np.stack([ring.joints.inner, ring.joints.outer], axis=1))
    within = shapely.Polygon(ring.outline).buffer(0.05 * shape.thickness)
    areas = np.array([signed_area(ring.voussoir(k)) for k in range(ring.count)])
    if areas.min() <= 1e-6 * areas.mean() or not shapely.covers(within, joints).all():
        raise Refusal(key, "no joints can be laid between these faces; smooth them, and end both at the same joints")


def _face(points: list[tuple[float, float]] | None, name: str, origin: Origin) -> Array:
    """From left to right, with any point that is repeated taken once."""
    if points is None:
        raise Refusal(("masonry", name), "a surveyed ring needs both intrados and extrados; add this")
    points = origin.local_points(points)
    face = np.array(points if points[0][0] <= points[-1][0] else points[::-1])
    size = float(np.ptp(face, axis=0).max())
    if face[-1, 0] - face[0, 0] <= size / _TALLEST / 2:
        raise Refusal(("masonry", name), "these points span nothing; list them from one springing to the other")
    moves_on = np.hypot(*np.diff(face, axis=0).T) > 1e-9 * size
    result: Array = face[np.concatenate([[True], moves_on])]
    return result
