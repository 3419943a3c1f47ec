"""The surface of a body of blocks: what is left of their faces once they are joined and the voids cut out."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

from graphstat.model.quadrature import Array
from graphstat.structures.wall.model.blocks import Block, Lift, convex_hull

Mask = NDArray[np.bool_]

_TOUCHING = 1e-7  # of the body's size


@dataclass(frozen=True, eq=False)
class FacePlane:
    """The points p for which `normal` · p = `offset`. Its two `axes` lie in it."""

    normal: Array
    offset: float
    axes: Array

    @classmethod
    def square_to(cls, normal: Array, offset: float) -> "FacePlane":
        nx, ny, nz = normal.tolist()
        run = float(np.hypot(nx, nz))
        if run < 1e-9:
            return cls(normal, offset, np.array([[1.0, 0.0, 0.0], [0.0, 0.0, 1.0]]))
        horizontal = [nz / run, 0.0, -nx / run]
        up_the_slope = [-ny * nx / run, run, -ny * nz / run]
        return cls(normal, offset, np.array([horizontal, up_the_slope]))

    def in_space(self, points: Array) -> Array:
        """Rows (x, y, z), for points that are given along its axes."""
        placed: Array = points @ self.axes + self.offset * self.normal
        return placed


@dataclass(frozen=True, eq=False)
class SolidFace:
    """A `region` of a plane whose normal points out of the body. If `curved`, it is one facet of a round end."""

    plane: FacePlane
    region: BaseGeometry
    curved: bool


@dataclass(frozen=True, eq=False)
class _BodyLift:
    """A lift of concrete, or of a void."""

    lift: Lift
    is_void: bool

    @cached_property
    def box(self) -> Array:
        """Its least corner, and its greatest."""
        return np.array([self.lift.corners.min(axis=0), self.lift.corners.max(axis=0)])

    @cached_property
    def edges(self) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
        """The indices of the corners at which its edges start, and at which they end."""
        count = len(self.lift.lower)
        ring = np.arange(count)
        following = np.roll(ring, -1)
        return np.hstack([ring, ring + count, ring]), np.hstack([following, following + count, ring + count])

    def planes(self, least_area: float) -> Iterator[tuple[Array, float, bool]]:
        """The outward normal and the offset of each face, and whether it is curved."""
        lift = self.lift
        yield np.array([0.0, -1.0, 0.0]), -lift.bottom, False
        yield np.array([0.0, 1.0, 0.0]), lift.top, False
        lower, upper = np.split(lift.corners, 2)
        across_diagonals = np.cross(np.roll(lower, -1, axis=0) - upper, lower - np.roll(upper, -1, axis=0))
        for normal, corner, curved in zip(across_diagonals, lower, lift.curved, strict=True):
            size = np.linalg.norm(normal)
            if size > least_area:
                yield normal / size, float(normal @ corner / size), curved

    def section(self, plane: FacePlane, near: float) -> BaseGeometry:
        """A lift is convex, so its section is the hull of the points at which the plane meets its edges."""
        corners = self.lift.corners
        heights = corners @ plane.normal - plane.offset
        starts, ends = self.edges
        is_cut = (heights[starts] * heights[ends] < 0) & (np.abs(heights[starts] - heights[ends]) > near)
        starts = starts[is_cut]
        ends = ends[is_cut]
        shares = heights[starts] / (heights[starts] - heights[ends])
        cuts = corners[starts] + shares[:, None] * (corners[ends] - corners[starts])
        points = np.vstack([corners[np.abs(heights) <= near], cuts])
        return convex_hull(points @ plane.axes.T)


class Surface:
    """The faces and the sections of the concrete of some blocks. `size` is about that of the whole."""

    def __init__(self, blocks: Sequence[Block], size: float) -> None:
        self.size = size
        self._near = _TOUCHING * size
        self._pieces = [
            _BodyLift(lift, is_void=block.kind == "void")
            for block in blocks
            if block.kind != "soil"
            for lift in block.lifts
        ]
        self._corners = np.vstack([piece.lift.corners for piece in self._pieces])
        self._firsts = np.cumsum([0, *(len(piece.lift.corners) for piece in self._pieces[:-1])])
        self._boxes = np.array([piece.box for piece in self._pieces])

    @cached_property
    def faces(self) -> list[SolidFace]:
        """A face lies wherever a plane has concrete on one side only."""
        planes: dict[tuple[float, ...], tuple[FacePlane, bool]] = {}
        for piece in self._pieces:
            for normal, offset, curved in piece.planes(least_area=self._near * self.size):
                # The concrete lies outside a void.
                sense = -1.0 if piece.is_void else 1.0
                key = tuple(round(sense * part, 7) for part in (*normal.tolist(), offset / self.size))
                if key not in planes:
                    planes[key] = FacePlane.square_to(sense * normal, sense * offset), curved
        faces = [SolidFace(plane, self._exposed(plane), curved) for plane, curved in planes.values()]
        return [face for face in faces if not face.region.is_empty]

    def section(self, plane: FacePlane) -> BaseGeometry:
        """The concrete that lies just behind a plane."""
        lowest, highest, _ = self._heights(plane)
        behind = (lowest < -self._near) & (highest >= -self._near)
        return self._concrete(self._sections(plane, behind), behind).simplify(10 * self._near)

    def _heights(self, plane: FacePlane) -> tuple[Array, Array, Array]:
        """For each piece, its least and its greatest height over a plane, and how many of its corners lie in it."""
        heights = self._corners @ plane.normal - plane.offset
        in_plane = np.add.reduceat((np.abs(heights) <= self._near).astype(int), self._firsts)
        return np.minimum.reduceat(heights, self._firsts), np.maximum.reduceat(heights, self._firsts), in_plane

    def _exposed(self, plane: FacePlane) -> BaseGeometry:
        """The part of a plane that has concrete behind it, and none in front."""
        lowest, highest, in_plane = self._heights(plane)
        reaches_behind = lowest < -self._near
        reaches_in_front = highest > self._near
        touching = (in_plane >= 3) & (reaches_behind != reaches_in_front)
        cut = reaches_behind & reaches_in_front & self._overlapping(touching)
        sections = self._sections(plane, touching | cut)
        behind = self._concrete(sections, (touching | cut) & reaches_behind)
        in_front = self._concrete(sections, (touching | cut) & reaches_in_front, generous=True)
        return behind.difference(in_front).simplify(10 * self._near)

    def _overlapping(self, chosen: Mask) -> Mask:
        """Which pieces have boxes that overlap that of a chosen piece, and do not just touch it."""
        least = self._boxes[:, 0]
        greatest = self._boxes[:, 1]
        common = np.minimum(greatest[:, None], greatest[chosen]) - np.maximum(least[:, None], least[chosen])
        return np.asarray((common.min(axis=2) > self._near).any(axis=1))

    def _sections(self, plane: FacePlane, chosen: Mask) -> dict[int, BaseGeometry]:
        sections = {k: self._pieces[k].section(plane, self._near) for k in np.flatnonzero(chosen).tolist()}
        return {k: section for k, section in sections.items() if section.area > self._near * self.size}

    def _concrete(self, sections: dict[int, BaseGeometry], chosen: Mask, *, generous: bool = False) -> BaseGeometry:
        """The solids less the voids. Each grows by a hair, so that rounding leaves no slivers where two meet."""

        def joined(*, voids: bool, hairs: int) -> BaseGeometry:
            parts = [each for k, each in sections.items() if chosen[k] and self._pieces[k].is_void == voids]
            if not parts:
                return shapely.Polygon()
            grown = shapely.buffer(parts, hairs * self._near, join_style="mitre")
            return shapely.union_all(grown)

        solids = joined(voids=False, hairs=2 if generous else 1)
        voids = joined(voids=True, hairs=1 if generous else 2)
        return solids if voids.is_empty else solids.difference(voids)
