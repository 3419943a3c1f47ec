"""What is drawn in model space, with every block put in its place."""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np
from ezdxf.document import Drawing
from ezdxf.lldxf.encoding import decode_dxf_unicode
from ezdxf.math import OCS, Matrix44, Vec3

from graphstat.errors import ProblemError
from graphstat.model.quadrature import Array
from graphstat.reading.drawings.documents import MOST_ENTITIES, too_many_entities
from graphstat.reading.drawings.pieces import DrawnPiece, DrawnText, Spot

DEEPEST_BLOCK = 16
MOST_CONTROL_POINTS = 2_000
MOST_FIT_POINTS = 500
HIGHEST_DEGREE = 9

CURVES = ("LINE", "LWPOLYLINE", "POLYLINE", "ARC", "CIRCLE", "ELLIPSE", "SPLINE")
TEXTS = ("TEXT", "MTEXT", "ATTRIB")
# Shapes that are seen in a CAD program, and are not read.
UNREAD = ("3DFACE", "3DSOLID", "ACAD_PROXY_ENTITY", "HELIX", "MESH", "MLINE", "REGION", "TRACE", "XREF")
_LONGEST_LABEL = 200  # letters, with the codes of its font
_SPLINE_FRAME = 16  # the flag of a polyline's vertex that only steers it


@dataclass(frozen=True)
class PlacedEntity:
    """An entity, the layer on which it appears, and the `placing` of its block in the drawing."""

    entity: Any
    kind: str
    layer: str
    placing: Matrix44

    def spot(self, point: Any) -> Spot:
        spot: Spot = self.placing.transform(Vec3(point)).xyz
        return spot

    def direction(self, vector: Any) -> Array:
        return np.array(self.placing.transform_direction(Vec3(vector)).xyz)


def placed_entities(drawing: Drawing) -> list[PlacedEntity]:
    walk = _Walk()
    return list(walk.through(drawing.modelspace(), placing=Matrix44(), outer_layer="0", within=()))


class _Walk:
    """Goes down through the blocks, and counts what it meets."""

    def __init__(self) -> None:
        self._count = 0

    def _count_in(self, more: int) -> None:
        self._count += more
        if self._count > MOST_ENTITIES:
            raise too_many_entities()

    def through(
        self, entities: Any, *, placing: Matrix44, outer_layer: str, within: tuple[str, ...]
    ) -> Iterator[PlacedEntity]:
        for entity in entities:
            kind = entity.dxftype()
            self._count_in(len(entity) + 1 if kind in ("LWPOLYLINE", "POLYLINE") else 1)
            if kind not in (*CURVES, *TEXTS, *UNREAD, "POINT", "INSERT"):
                continue
            if entity.dxf.get("invisible", 0):
                continue
            # What a block has on layer 0 takes the layer on which the block is put.
            layer = outer_layer if entity.dxf.layer == "0" else decode_dxf_unicode(entity.dxf.layer)
            if kind == "INSERT":
                yield from self._inserted(entity, placing=placing, layer=layer, within=within)
            elif kind == "POLYLINE" and (entity.is_polygon_mesh or entity.is_poly_face_mesh):
                yield PlacedEntity(entity, "MESH", layer, placing)
            else:
                yield PlacedEntity(entity, kind, layer, placing)

    def _inserted(
        self, insert: Any, *, placing: Matrix44, layer: str, within: tuple[str, ...]
    ) -> Iterator[PlacedEntity]:
        name = insert.dxf.name
        if name in within:
            raise ProblemError(f'has a block, "{name[:40]}", that contains itself; explode it')
        if len(within) == DEEPEST_BLOCK:
            raise ProblemError(f"has blocks nested more deeply than the limit of {DEEPEST_BLOCK}; explode them")
        yield from self.through(insert.attribs, placing=placing, outer_layer=layer, within=within)
        block = insert.block()
        if block is None or block.block.is_xref:
            yield PlacedEntity(insert, "XREF", layer, placing)
            return
        self._count_in(abs(insert.dxf.row_count * insert.dxf.column_count) - 1)
        copies = insert.multi_insert() if insert.mcount > 1 else [insert]
        for copy in copies:
            inner = copy.matrix44() @ placing
            yield from self.through(block, placing=inner, outer_layer=layer, within=(*within, name))


def text_of(placed: PlacedEntity) -> DrawnText:
    entity = placed.entity
    if placed.kind == "MTEXT":
        point = entity.dxf.insert
    else:
        is_aligned = (entity.dxf.halign or entity.dxf.valign) and entity.dxf.hasattr("align_point")
        point = entity.ocs().to_wcs(entity.dxf.align_point if is_aligned else entity.dxf.insert)
    is_short = len(entity.text if placed.kind == "MTEXT" else entity.dxf.text) <= _LONGEST_LABEL
    words = decode_dxf_unicode(entity.plain_text()).strip() if is_short else ""
    return DrawnText(words, placed.spot(point), placed.layer)


def pieces_of(placed: PlacedEntity) -> Iterator[DrawnPiece]:
    """In the drawing's three coordinates."""
    dxf = placed.entity.dxf
    match placed.kind:
        case "LINE":
            yield DrawnPiece(placed.spot(dxf.start), placed.spot(dxf.end))
        case "LWPOLYLINE" | "POLYLINE":
            yield from _polyline(placed)
        case "CIRCLE":
            yield _arc(placed, placed.entity.ocs(), dxf.center, radius=dxf.radius, start=0.0, sweep=math.tau)
        case "ARC":
            start = math.radians(dxf.start_angle)
            sweep = _sweep(start, math.radians(dxf.end_angle))
            yield _arc(placed, placed.entity.ocs(), dxf.center, radius=dxf.radius, start=start, sweep=sweep)
        case "ELLIPSE":
            axes = (dxf.major_axis, placed.entity.minor_axis)
            yield _conic(placed, dxf.center, axes, start=dxf.start_param, sweep=_sweep(dxf.start_param, dxf.end_param))
        case "SPLINE":
            yield from _spline(placed)


def _sweep(start: float, end: float) -> float:
    """Anticlockwise. A whole turn may have been written with few figures."""
    sweep = (end - start) % math.tau
    is_whole = abs(end - start) > math.pi and min(sweep, math.tau - sweep) < 1e-5
    return math.tau if is_whole else sweep


def _arc(placed: PlacedEntity, plane: OCS, centre: Any, *, radius: float, start: float, sweep: float) -> DrawnPiece:
    """The centre and the angles are in the entity's own `plane`, which for a mirrored one faces away."""
    axes = (plane.ux * radius, plane.uy * radius)
    return _conic(placed, plane.to_wcs(centre), axes, start=start, sweep=sweep)


def _conic(placed: PlacedEntity, centre: Any, axes: tuple[Any, Any], *, start: float, sweep: float) -> DrawnPiece:
    """An arc of an ellipse stays one, however its block is stretched."""
    middle = np.array(placed.spot(centre))
    first, second = map(placed.direction, axes)

    def trace(shares: Array) -> Array:
        angles = start + sweep * shares
        points: Array = middle + np.outer(np.cos(angles), first) + np.outer(np.sin(angles), second)
        return points

    return DrawnPiece.curved(trace)


def _polyline(placed: PlacedEntity) -> Iterator[DrawnPiece]:
    entity = placed.entity
    plane = entity.ocs()
    if placed.kind == "LWPOLYLINE":
        corners = [(Vec3(x, y, entity.dxf.elevation), bulge) for x, y, bulge in entity.get_points("xyb")]
    else:
        vertices = [vertex.dxf for vertex in entity.vertices if not vertex.dxf.flags & _SPLINE_FRAME]
        corners = [(Vec3(vertex.location), vertex.bulge) for vertex in vertices]
        if entity.is_3d_polyline:
            plane = OCS()
        else:
            corners = [(point.replace(z=Vec3(entity.dxf.elevation).z), bulge) for point, bulge in corners]
    if entity.is_closed:
        corners += corners[:1]

    for (start, bulge), (end, _) in pairwise(corners):
        ends = (placed.spot(plane.to_wcs(start)), placed.spot(plane.to_wcs(end)))
        if abs(bulge) < 1e-7 or start == end:
            yield DrawnPiece(*ends)
        else:
            yield DrawnPiece(*ends, _bulging(placed, plane, start, end, float(bulge)).trace)


def _bulging(placed: PlacedEntity, plane: OCS, start: Vec3, end: Vec3, bulge: float) -> DrawnPiece:
    """A bulge is the tangent of a quarter of the arc's angle, positive anticlockwise."""
    chord = end - start
    to_centre = (chord + chord.orthogonal() * (1 - bulge**2) / (2 * bulge)) / 2
    radius = to_centre.magnitude
    return _arc(placed, plane, start + to_centre, radius=radius, start=(-to_centre).angle, sweep=4 * math.atan(bulge))


def _spline(placed: PlacedEntity) -> Iterator[DrawnPiece]:
    """A piece from each place where it may have a corner to the next."""
    entity = placed.entity
    _check_spline(entity)
    if entity.closed and not entity.control_point_count():
        raise ProblemError("has a closed spline with fit points only; convert it to control points, or to a polyline")
    spline = entity.construction_tool()
    knots = spline.knots()
    first, last = knots[spline.degree], knots[spline.count]
    corners = [knot for knot, count in Counter(knots).items() if count >= spline.degree and first < knot < last]

    def part(low: float, high: float) -> DrawnPiece:
        def trace(shares: Array) -> Array:
            parameters = np.clip(low + (high - low) * shares, low, high).tolist()
            return np.array([placed.spot(point) for point in spline.points(parameters)])

        piece = DrawnPiece.curved(trace)
        return piece if spline.degree > 1 else DrawnPiece(piece.start, piece.end)

    for low, high in pairwise([first, *corners, last]):
        yield part(low, high)


def _check_spline(entity: Any) -> None:
    control_points = entity.control_point_count()
    too_many = control_points > MOST_CONTROL_POINTS or (
        not control_points and entity.fit_point_count() > MOST_FIT_POINTS
    )
    if too_many or entity.dxf.degree > HIGHEST_DEGREE:
        raise ProblemError(
            f"has a spline past the limit of {MOST_CONTROL_POINTS:,} control points, {MOST_FIT_POINTS} fit points "
            f"or degree {HIGHEST_DEGREE}; convert it to a polyline"
        )
    # ezdxf's compiled code takes these on trust.
    knots = np.array(entity.knots)
    are_sound = np.isfinite(knots).all() and (np.diff(knots) >= 0).all() and all(each > 0 for each in entity.weights)
    if entity.dxf.degree < 1 or not are_sound:
        raise ValueError("an unsound spline")
