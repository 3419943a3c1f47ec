"""A solid seen square on: its silhouette, its seen and hidden edges, and what a plane cuts of it."""

from collections.abc import Callable
from dataclasses import dataclass, fields, replace
from functools import cached_property

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from graphstat.model.outlines import edges
from graphstat.model.quadrature import Array
from graphstat.structures.wall.model.surface import FacePlane, Mask, SolidFace, Surface

Vector = tuple[float, float, float]

_NEAR = 1e-5  # of the body's size


@dataclass(frozen=True)
class Viewpoint:
    """The directions in space that run to the `right` and `up` on the paper.

    With a `cut`, whatever lies farther than that towards the viewer is taken away.
    """

    right: Vector
    up: Vector
    cut: float | None = None

    @cached_property
    def axes(self) -> Array:
        """Rows: to the right, up, and towards the viewer."""
        return np.array([self.right, self.up, np.cross(self.right, self.up)])

    @property
    def is_plan(self) -> bool:
        _, rise, _ = self.up
        return not rise

    def on_paper(self, x: float = 0.0, y: float = 0.0, z: float = 0.0) -> tuple[float, float]:
        across, up, _ = (self.axes @ (x, y, z)).tolist()
        return across, up

    def cut_at(self, place: float) -> "Viewpoint":
        """`place` is the x, y or z of the plane, whichever runs along the line of sight."""
        return replace(self, cut=place * float(self.axes[2].sum()))


FROM_DOWNSTREAM = Viewpoint(right=(1, 0, 0), up=(0, 1, 0))
FROM_UPSTREAM = Viewpoint(right=(-1, 0, 0), up=(0, 1, 0))
FROM_LEFT = Viewpoint(right=(0, 0, 1), up=(0, 1, 0))
FROM_RIGHT = Viewpoint(right=(0, 0, -1), up=(0, 1, 0))
FROM_ABOVE = Viewpoint(right=(1, 0, 0), up=(0, 0, -1))


def plan_under(elevation: Viewpoint) -> Viewpoint:
    """The plan that stands in projection with an elevation."""
    x, y, z = (-elevation.axes[2]).tolist()
    return Viewpoint(elevation.right, up=(x, y, z))


@dataclass(frozen=True)
class ProjectedSolid:
    """What is drawn of a solid in one view. `shading` is the lines between the facets of its round ends."""

    silhouette: BaseGeometry
    seen: BaseGeometry
    hidden: BaseGeometry
    shading: BaseGeometry
    cut: BaseGeometry
    cut_edges: BaseGeometry

    def changed(self, change: Callable[[BaseGeometry], BaseGeometry]) -> "ProjectedSolid":
        return ProjectedSolid(*(change(getattr(self, part.name)) for part in fields(self)))


def project(surface: Surface, viewpoint: Viewpoint) -> ProjectedSolid:
    return _Sight(surface, viewpoint).projected()


def section_of(surface: Surface, viewpoint: Viewpoint) -> BaseGeometry:
    """What the viewpoint's plane cuts, if it has one."""
    if viewpoint.cut is None:
        return shapely.Polygon()
    plane = FacePlane.square_to(viewpoint.axes[2], viewpoint.cut)
    return _on_paper(viewpoint.axes, plane, surface.section(plane))


def _on_paper(axes: Array, plane: FacePlane, region: BaseGeometry) -> BaseGeometry:
    return shapely.transform(region, lambda points: plane.in_space(points) @ axes[:2].T)


class _Sight:
    """Works in the axes of the view: to the right, up, and towards the viewer. An edge is a pair of such points."""

    def __init__(self, surface: Surface, viewpoint: Viewpoint) -> None:
        self.surface = surface
        self._cut = section_of(surface, viewpoint)
        self.axes = viewpoint.axes
        self.nearest = np.inf if viewpoint.cut is None else viewpoint.cut
        self.near = _NEAR * surface.size
        self.facing = [face for face in surface.faces if face.plane.normal @ self.axes[2] > 1e-6]

    def projected(self) -> ProjectedSolid:
        """Cut each edge into pieces that are wholly seen or wholly hidden, and test the middle of each."""
        creases, seams = self._edges()
        pieces = self._split(creases, by=creases)
        is_hidden = self._is_hidden(pieces.mean(axis=1))
        cut_edges = shapely.LineString() if self._cut.is_empty else self._cut.boundary
        seen = shapely.union_all([self._lines(pieces[~is_hidden]), cut_edges], grid_size=self.near)
        drawn_over = seen.buffer(3 * self.near, cap_style="flat", quad_segs=1)
        hidden = self._without(pieces[is_hidden], drawn_over)
        seams = self._split(seams, by=creases)
        shading = self._without(seams[~self._is_hidden(seams.mean(axis=1))], drawn_over)
        silhouette = shapely.union_all([self._cut, *self._covers]).simplify(5 * self.near)
        return ProjectedSolid(silhouette, self._joined(seen), hidden, shading, self._cut, cut_edges)

    @cached_property
    def _covers(self) -> list[BaseGeometry]:
        """The part of the paper that each face towards the viewer covers."""
        regions = [_on_paper(self.axes, face.plane, self._beyond_the_cut(face)) for face in self.facing]
        return list(shapely.buffer(regions, self.near, join_style="mitre")) if regions else []

    def _beyond_the_cut(self, face: SolidFace) -> BaseGeometry:
        """What the plane of a section leaves of a face, in the face's own axes."""
        if np.isinf(self.nearest):
            return face.region
        plane = face.plane
        spare = self.nearest - plane.offset * plane.normal @ self.axes[2]
        towards = plane.axes @ self.axes[2]
        slope = float(np.hypot(*towards))
        if slope < 1e-9:
            return face.region if spare > -self.near else shapely.Polygon()
        ahead = towards / slope
        aside = np.array([-ahead[1], ahead[0]])
        far = 2 * np.abs(face.region.bounds).sum() + abs(spare / slope)
        on_cut = ahead * spare / slope
        half_plane = [on_cut + far * step for step in (aside, -aside, -aside - ahead, aside - ahead)]
        return face.region.intersection(shapely.Polygon(half_plane))

    def _edges(self) -> tuple[Array, Array]:
        """The creases and the outlines of round ends; and the seams between facets that face the viewer."""
        creases = [np.empty((0, 2, 3))]
        of_facets = [np.empty((0, 2, 3))]
        for face in self.surface.faces:
            sides = face.plane.in_space(edges(self._beyond_the_cut(face)).reshape(-1, 2, 2))
            is_seam = face.curved & (np.abs(sides[:, 0, 1] - sides[:, 1, 1]) > self.near)
            creases.append(sides[~is_seam] @ self.axes.T)
            if face in self.facing:
                of_facets.append(sides[is_seam] @ self.axes.T)
        seams = np.vstack(of_facets)
        middles = seams.mean(axis=1)
        # Where a round end turns out of sight, the seam has only one facet that faces the viewer.
        is_shared = (np.abs(middles[:, None] - middles).max(axis=2, initial=0) < self.near).sum(axis=1) > 1
        return self._distinct(np.vstack([*creases, seams[~is_shared]])), self._distinct(seams[is_shared])

    def _distinct(self, sides: Array) -> Array:
        """Each edge once, and none that is seen end on."""
        sides = sides[np.abs(sides[:, 0, :2] - sides[:, 1, :2]).max(axis=1, initial=0) > self.near]
        # An edge is known by the box round it, and by which diagonal of that box it is.
        boxes = np.round(np.hstack([sides.min(axis=1), sides.max(axis=1)]) / self.near)
        steps = sides[:, 1] - sides[:, 0]
        leanings = np.sign(np.round(steps * np.roll(steps, 1, axis=1) / self.near / self.surface.size))
        _, firsts = np.unique(np.hstack([boxes, leanings]), axis=0, return_index=True)
        return np.take(sides, np.sort(firsts), axis=0)

    def _split(self, sides: Array, by: Array) -> Array:
        """Edges cut wherever others cross them on the paper, since only there can they pass out of sight."""
        if not len(sides):
            return sides
        pieces = []
        for start, end in sides:
            shares = self._crossings(start, end, by)
            points = start + shares[:, None] * (end - start)
            pieces.append(np.stack([points[:-1], points[1:]], axis=1))
        return np.vstack(pieces)

    def _crossings(self, start: Array, end: Array, others: Array) -> Array:
        """The shares of the way along one edge at which others cross it, in order, with its own two ends."""
        dx, dy, _ = end - start
        length = np.hypot(dx, dy)
        starts = others[:, 0, :2]
        steps = others[:, 1, :2] - starts
        lengths = np.hypot(*steps.T)
        cross_products = dx * steps[:, 1] - dy * steps[:, 0]
        meets = np.abs(cross_products) > 1e-4 * length * lengths  # those that are not parallel to it

        gap_x, gap_y = (starts[meets] - start[:2]).T
        along_this = (gap_x * steps[meets, 1] - gap_y * steps[meets, 0]) / cross_products[meets]
        along_other = (gap_x * dy - gap_y * dx) / cross_products[meets]
        on_other = np.abs(along_other - 0.5) <= 0.5 + self.near / lengths[meets]
        on_this = np.abs(along_this - 0.5) < 0.5 - self.near / length

        shares = np.sort(np.hstack([0.0, along_this[on_other & on_this], 1.0]))
        is_distinct = np.diff(shares, prepend=-np.inf) * length > self.near / 2
        return np.compress(is_distinct, shares)

    def _is_hidden(self, points: Array) -> Mask:
        """Whether each lies behind the cut, or behind a face that covers its place on the paper."""
        across, up, _ = points.T
        hidden: Mask = shapely.intersects_xy(self._cut, across, up)
        for face, cover in zip(self.facing, self._covers, strict=True):
            behind = points @ (self.axes @ face.plane.normal) < face.plane.offset - 3 * self.near
            doubtful = behind & ~hidden
            hidden[doubtful] = shapely.intersects_xy(cover, across[doubtful], up[doubtful])
        return hidden

    def _lines(self, pieces: Array) -> BaseGeometry:
        return shapely.MultiLineString(pieces[:, :, :2].tolist())

    def _without(self, pieces: Array, drawn_over: BaseGeometry) -> BaseGeometry:
        """The pieces on which no seen edge is drawn already."""
        across, up, _ = pieces.mean(axis=1).T
        clear = pieces[~shapely.intersects_xy(drawn_over, across, up)]
        return self._joined(shapely.union_all([self._lines(clear)], grid_size=self.near))

    def _joined(self, lines: BaseGeometry) -> BaseGeometry:
        """Pieces joined end to end into straight runs, so that dashes run on evenly."""
        points, owners = shapely.get_coordinates(shapely.get_parts(lines), return_index=True)
        sides = np.stack([points[:-1], points[1:]], axis=1)[owners[:-1] == owners[1:]]
        dx, dy = np.abs(sides[:, 1] - sides[:, 0]).T
        is_horizontal = dy <= 2 * self.near
        is_vertical = (dx <= 2 * self.near) & ~is_horizontal
        groups = (is_horizontal, is_vertical, ~is_horizontal & ~is_vertical)
        runs = [shapely.line_merge(self._lines(sides[group])).simplify(3 * self.near) for group in groups]
        parts = [part for part in shapely.get_parts(runs) if part.length > 10 * self.near]
        return shapely.MultiLineString(parts)
