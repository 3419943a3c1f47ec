"""The surfaces, ropes and links that hold a body. They are set out on a board, so that they can follow a drag."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from graphstat.geometry import Construction, Line, Point
from graphstat.plates.plane import arc
from graphstat.structures.forces.plates.shape import BALL_RADIUS, BLOCK_HALF_HEIGHT, BLOCK_HALF_WIDTH, BodyShape

# As parts of the body's size.
_RUN_ON = 0.18  # of a surface, beyond the point that touches it
_RUN_ON_BY_A_POINT = 0.95
_TIE = 0.28
_TIE_OF_A_POINT = 0.85
_FARTHEST_CORNER = 2.0


@dataclass(frozen=True)
class TouchedSurface:
    """It runs from `start` to `end`, through the `contact` with the body. The unit `normal` leads out of it."""

    start: Point
    end: Point
    contact: Point
    normal: Line


@dataclass(frozen=True)
class AnchoredTie:
    """A rope or a link, from its point of the body to its `anchor`. The unit `way` leads from one to the other."""

    start: Point
    anchor: Point
    way: Line


@dataclass(frozen=True)
class BodySurroundings:
    """`normals` has a unit segment for each support, from its point and in its direction. Nothing here is measured."""

    shape: BodyShape
    board: Construction
    normals: Sequence[Line]

    @classmethod
    def at_rest(cls, shape: BodyShape) -> "BodySurroundings":
        scrap = Construction()
        normals = [scrap.line(scrap.point(*each.at), *each.direction) for each in shape.body.supports]
        return cls(shape, scrap, normals)

    @cached_property
    def surfaces(self) -> dict[int, TouchedSurface]:
        return {k: self._surface(k) for k in self.shape.surfaces}

    @cached_property
    def ties(self) -> dict[int, AnchoredTie]:
        supports = self.shape.body.supports
        return {k: self._tie(k) for k, support in enumerate(supports) if support.held_by in ("rope", "link")}

    @cached_property
    def outline(self) -> list[Point]:
        """That of the body, or of the block or the ball that stands for it."""
        body = self.shape.body
        if self.shape.is_a_block:
            return self._block()
        corners = body.outline
        if self.shape.is_a_ball:
            corners = tuple(arc(body.places[0], BALL_RADIUS, start=0.0, turn=math.tau, chords=72)[:-1])
        return [self.board.point(*corner) for corner in corners]

    @property
    def points(self) -> list[Point]:
        ends = [end for surface in self.surfaces.values() for end in (surface.start, surface.end)]
        return [*ends, *(tie.anchor for tie in self.ties.values()), *self.outline]

    def _block(self) -> list[Point]:
        board = self.board
        normal = self.normals[self.shape.surfaces[0]]
        along = board.perpendicular(normal, normal.start)
        corners = []
        for right, up in ((-1, -1), (1, -1), (1, 1), (-1, 1)):
            middle_of_a_face = board.lay_off(normal.start, normal, up * BLOCK_HALF_HEIGHT)
            corners.append(board.lay_off(middle_of_a_face, along, right * BLOCK_HALF_WIDTH))
        return corners

    @cached_property
    def _planes(self) -> dict[int, Line]:
        """Each surface as a unit segment from its contact. The body lies on its right."""
        planes = {}
        for k in self.shape.surfaces:
            normal = self.normals[k]
            contact = self.board.lay_off(normal.start, normal, -self.shape.depth(self.shape.body.supports[k]))
            planes[k] = self.board.perpendicular(normal, contact)
        return planes

    def _surface(self, number: int) -> TouchedSurface:
        """From its corner with another, if it has one, to a little beyond the body."""
        board = self.board
        body = self.shape.body
        plane = self._planes[number]
        contact = plane.start
        run_on = body.size * (_RUN_ON_BY_A_POINT if body.is_a_point else _RUN_ON)
        corner = None
        if (other := self._neighbour(number)) is not None:
            corner = board.meet(self._planes[other], plane, 2 * _FARTHEST_CORNER * body.size)
        start = board.either(corner, lambda: board.lay_off(contact, plane, -run_on))
        onwards = board.join(start, contact)
        end = board.lay_off(contact, onwards, board.ratio(run_on, board.length(onwards)))
        return TouchedSurface(start, end, contact, self.normals[number])

    def _neighbour(self, number: int) -> int | None:
        """Another surface with which this makes a hollow corner near the body, as a floor does with a wall."""
        plane = self._planes[number]
        reach = _FARTHEST_CORNER * self.shape.body.size
        for k, other in self._planes.items():
            meet_nearby = plane.meets(other, reach) and other.meets(plane, reach)
            if meet_nearby and self._faces(plane, other.start) and self._faces(other, plane.start):
                return k
        return None

    def _faces(self, plane: Line, point: Point) -> bool:
        return self.board.offset(point, plane).value < -1e-6 * self.shape.body.size

    def _tie(self, number: int) -> AnchoredTie:
        board = self.board
        body = self.shape.body
        support = body.supports[number]
        normal = self.normals[number]
        sense = 1.0 if self.shape.ground(support) == support.direction else -1.0
        way = board.join(normal.start, board.lay_off(normal.start, normal, sense))
        length = self.shape.depth(support) + body.size * (_TIE_OF_A_POINT if body.is_a_point else _TIE)
        anchor = board.lay_off(normal.start, way, length)
        if self.shape.is_a_block:
            anchor = self._short_of(self._planes[self.shape.surfaces[0]], way, anchor)
        return AnchoredTie(normal.start, anchor, way)

    def _short_of(self, plane: Line, way: Line, anchor: Point) -> Point:
        """A rope that would run into the block's surface is anchored in it."""
        board = self.board
        is_clear = board.below(board.offset(anchor, plane), 0.0)
        return board.choose(is_clear, no=lambda: board.intersect(plane, way), yes=anchor)
