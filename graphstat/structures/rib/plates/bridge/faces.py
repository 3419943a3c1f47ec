"""The solids of a bridge as one view shows them: from the farthest to the nearest, and then what is cut."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

import shapely
from shapely.geometry.base import BaseGeometry

from graphstat.plates.materials import draw_cut
from graphstat.plates.solids import CONCRETE, draw_shape
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.style import GREY, INK, THIN, TINTS, Style
from graphstat.structures.rib.model.bridge import Bridge
from graphstat.structures.rib.model.bridge.prisms import AlongPrisms, PrismFace, Prisms
from graphstat.structures.rib.model.bridge.span import PlacedSpan
from graphstat.structures.rib.plates.bridge.setting import BridgeSetting

RIB = Style(INK, 0.3, fill="#d9dce4")
LIGHT = Style(INK, THIN, fill=TINTS[INK])
PALE = Style(INK, THIN, fill="#f7f8fa")
_STYLES = {"ribs": RIB, "deck": CONCRETE, "spandrel_walls": PALE, "walks": PALE, "parapets": PALE}
_SPANDREL = ("fill", "spandrel_walls")
_RUNNING_ON = ("deck", "kerbs", "walks", "parapets", *_SPANDREL)  # these belong to no one span
_HAIR = 0.15  # mm on the paper
_SLENDER = 1.2
_SMOOTH = 1e-4  # of a face's size: the most by which its outline is simplified for drawing


class PartFace(NamedTuple):
    """What a view shows, or cuts, of one part."""

    part: str
    shape: BaseGeometry
    is_cut: bool = False


def in_order(faces: Iterable[tuple[Prisms, PrismFace]]) -> list[PartFace]:
    """Where two are flush, a rib stands out from the fill or the wall on it."""
    ordered = sorted(faces, key=lambda each: (round(each[1].nearness, 9), each[0].part == "ribs"))
    return [PartFace(solid.part, face.shape) for solid, face in ordered]


def _superstructure(bridge: Bridge) -> list[Prisms]:
    """The fill comes first, so that the heavier edges of the concrete are drawn over it."""
    solids = [solid for solid in bridge.prisms if solid.part != "supports"]
    return sorted(solids, key=lambda solid: solid.part != "fill")


def side_faces(bridge: Bridge, *, cut: bool = False) -> list[PartFace]:
    """The elevation, or the section that is `cut` on the centre line."""
    solids = _superstructure(bridge)
    if cut:
        sliced = [PartFace(solid.part, shape, is_cut=True) for solid in solids for shape in solid.cut_along(0.0)]
        # Of a prism that runs across the bridge and is cut, nothing more can be seen.
        beyond = [solid for solid in solids if isinstance(solid, AlongPrisms) or not any(solid.cut_along(0.0))]
        faces = [*in_order((solid, face) for solid in beyond for face in solid.side_faces(0.0)), *sliced]
    else:
        # Fill that is narrower than the deck lies behind a wall.
        seen = [solid for solid in solids if solid.part != "fill" or solid.breadth >= bridge.deck.width]
        faces = in_order((solid, face) for solid in seen for face in solid.side_faces(-math.inf))
    return [face._replace(shape=_smoothed(face.shape)) for face in _joined(faces)]


def _joined(faces: list[PartFace]) -> list[PartFace]:
    """Fill, its walls and stringers run on from span to span, with no joint over the pier."""
    groups: dict[object, list[PartFace]] = {}
    for k, face in enumerate(faces):
        runs_on = face.part in (*_SPANDREL, "stringers")
        groups.setdefault((face.part, face.is_cut) if runs_on else k, []).append(face)
    return [
        first._replace(shape=shapely.union_all([face.shape for face in (first, *others)])) if others else first
        for first, *others in groups.values()
    ]


def _smoothed(shape: BaseGeometry) -> BaseGeometry:
    return shape.simplify(_SMOOTH * shape.length / 4) if shapely.get_num_coordinates(shape) > 20 else shape


def end_faces(bridge: Bridge, placed: PlacedSpan, x: float, *, since: float = -math.inf) -> list[PartFace]:
    """The cross-section at x, looking back through that span, but no farther than `since`."""
    solids = [solid for solid in _superstructure(bridge) if solid.at == placed.at or solid.part in _RUNNING_ON]
    seen = [(solid, face) for solid in solids if solid.part not in _SPANDREL for face in solid.end_faces(x)]
    seen = [(solid, face) for solid, face in seen if face.nearness >= since]
    # The rib falls away from the eye. It hides what stands on it, and what hangs under it hides the rib.
    ribs = [(solid, face) for solid, face in seen if solid.part == "ribs"]
    others = [(solid, face) for solid, face in seen if solid.part != "ribs"]
    under = [each for each in others if _is_under_the_axis(placed, each[1])]
    over = [each for each in others if not _is_under_the_axis(placed, each[1])]
    cut = [PartFace(solid.part, shape, is_cut=True) for solid in solids for shape in solid.cut_across(x)]
    return [*in_order(over), *in_order(ribs), *in_order(under), *cut]


def _is_under_the_axis(placed: PlacedSpan, face: PrismFace) -> bool:
    start, springing = placed.at
    return bool(shapely.contains_xy(placed.span.opening, face.nearness - start, face.shape.centroid.y - springing))


def plan_faces(setting: BridgeSetting, parts: Iterable[str]) -> list[tuple[PartFace, float]]:
    """Those parts from above, from the lowest to the highest, each with the level of its top."""
    bridge = setting.bridge
    solids = [solid for name in parts for solid in bridge.parts.get(name, ())]
    # From above, a railing is only its top rail, which is the last of its solids.
    solids = [solid for solid in solids if solid.part != "parapets" or solid is bridge.parts["parapets"][-1]]
    soffit = bridge.road - bridge.deck.thickness
    faces = [
        (PartFace(solid.part, setting.skewed(face.shape)), face.nearness)
        for solid in solids
        for face in solid.plan_faces(parted_at=bridge.road if _rises_through(solid, soffit) else math.inf)
    ]
    return sorted(faces, key=lambda each: each[1])


def _rises_through(solid: Prisms, soffit: float) -> bool:
    _, _, _, top = solid.placed.bounds
    return bool(solid.part == "ribs" and top > soffit)


def within(faces: Sequence[PartFace], window: Box) -> list[PartFace]:
    frame = shapely.box(*window)
    shapes = shapely.intersection([face.shape for face in faces], frame)
    return [face._replace(shape=shape) for face, shape in zip(faces, shapes, strict=True) if shape.area]


def extent_of(faces: Sequence[PartFace]) -> Box:
    return Box(*shapely.total_bounds([face.shape for face in faces]).tolist())


def draw_faces(pen: Pen, setting: BridgeSetting, faces: Iterable[PartFace], *, pale: bool = False) -> None:
    """What is not cut may be `pale`, so that what is cut stands out."""
    for part, shape, is_cut in faces:
        role = part.replace("_", "-")
        with pen.showing(setting.shows(part)):
            if part == "fill":
                draw_cut(pen, shape, "fill", role)
            elif is_cut:
                draw_cut(pen, shape, "concrete", role)
            else:
                draw_shape(pen, shape, _inked(pen, shape, PALE if pale else _STYLES.get(part, LIGHT)), role)


def _inked(pen: Pen, shape: BaseGeometry, style: Style) -> Style:
    """At a small scale, the two sides of a slender member would run together into a blot."""
    thickness = 2 * shape.area / (shape.length or 1.0) / pen.sx
    if thickness < _HAIR:
        return replace(style, stroke=GREY, width=THIN)
    return replace(style, width=THIN) if thickness < _SLENDER else style


def points_to_name(faces: Sequence[PartFace], part: str, near: XY) -> list[XY]:
    """A few points at which a part can be seen, from the nearest to a place. What is cut of it is preferred."""
    own = [(k, face) for k, face in enumerate(faces) if face.part == part]
    own = [(k, face) for k, face in own if face.is_cut] or own
    target = shapely.Point(near)
    own.sort(key=lambda each: (round(each[1].shape.distance(target), 9), -each[0]))
    points = []
    for k, face in own[:4]:
        covers = [later.shape for later in faces[k + 1 :] if later.shape.intersects(face.shape)]
        seen = face.shape.difference(shapely.union_all(covers)) if covers else face.shape
        pieces = [piece for piece in shapely.get_parts(seen) if piece.area > 0.01 * face.shape.area]
        points += [_well_inside(piece, target) for piece in pieces]
    return sorted(points, key=lambda point: math.dist(point, near))[:3]


def _well_inside(piece: BaseGeometry, target: BaseGeometry) -> XY:
    core = piece.buffer(-0.8 * piece.area / piece.length, join_style="mitre")
    line = shapely.shortest_line(piece if core.is_empty else core, target)
    x, y = line.coords[0]
    return x, y
