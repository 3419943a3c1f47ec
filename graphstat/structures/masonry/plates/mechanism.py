"""A mechanism, drawn displaced over the ring at rest."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from graphstat.model.loads import Case, PointLoad, one_at_each_point
from graphstat.model.quadrature import Array
from graphstat.plates.inks import RESULTANT
from graphstat.plates.plane import pairs
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.shows import RESULT
from graphstat.structures.masonry.model.voussoirs import VoussoirRing
from graphstat.structures.masonry.numerics.mechanisms import Mechanism
from graphstat.structures.masonry.plates.hinges import SLIP, draw_hinge
from graphstat.structures.masonry.plates.ring import draw_ghost, draw_springings, draw_stones, moved

_REACH = 0.05  # of the ring's size
_MOST_TURN = 0.4  # radians
_MOST_LOADS = 24


class _RigidPiece(NamedTuple):
    """The voussoirs between two joints, and the matrix that moves them."""

    first: int
    last: int
    move: Array


@dataclass(frozen=True)
class DisplacedRing:
    """A ring as it begins to fall. This is computed, not constructed, so it shows a result."""

    ring: VoussoirRing
    mechanism: Mechanism

    @cached_property
    def _moves(self) -> list[Array]:
        """Move k is that of what lies before release k. The two ends stay on their abutments."""
        after_releases = self.mechanism.displaced(_REACH * self.ring.joints.size, _MOST_TURN)
        return [np.eye(3), *after_releases[:-1], np.eye(3)]

    @cached_property
    def _pieces(self) -> list[_RigidPiece]:
        cuts = [0, *(each.joint for each in self.mechanism.releases), self.ring.count]
        between_cuts = zip(pairwise(cuts), self._moves, strict=True)
        return [_RigidPiece(first, last, move) for (first, last), move in between_cuts if last > first]

    def figure(self, draw: Callable[[Pen], None], lengths: Ruler, note: str) -> Figure:
        """`draw` draws this ring, with whatever else belongs to the figure."""
        faces = [self.ring.joints.inner, self.ring.joints.outer]
        displaced = [moved(face[each.first : each.last + 1], each.move) for each in self._pieces for face in faces]
        extent = Box.of(pairs(np.vstack(displaced + faces)))
        return Figure("mechanism", "Mechanism", draw, extent, lengths, notes=[note], shows=RESULT)

    def draw(self, pen: Pen) -> None:
        ring = self.ring
        joints = ring.joints
        for piece in self._pieces:
            draw_stones(pen, ring, piece.first, piece.last, piece.move)
        draw_ghost(pen, ring)
        draw_springings(pen, ring)
        for release, (before, after) in zip(self.mechanism.releases, pairwise(self._moves), strict=True):
            if release.hinged:
                draw_hinge(pen, moved(release.pivot(joints), before).tolist())
            else:
                ends = np.array([joints.inner[release.joint], joints.outer[release.joint]])
                pen.line(pairs(moved(ends, before)), SLIP, "sliding")
                pen.line(pairs(moved(ends, after)), SLIP, "sliding")

    def draw_loads(self, pen: Pen, case: Case) -> None:
        """Each force follows its voussoir."""
        for load in one_at_each_point(case.loads)[:_MOST_LOADS]:
            if load.fx or load.fy:
                y = load.y if load.position else float(self.ring.height(np.array([load.x]))[0])
                point = moved(np.array([load.x, y]), self._piece_under(load).move).tolist()
                way = (load.fx, load.fy)
                pen.arrow(pen.step(point, way, -12), pen.step(point, way, -1.5), RESULTANT, "load")

    def _piece_under(self, load: PointLoad) -> _RigidPiece:
        counted_from_one = int(load.position or np.searchsorted(self.ring.edges, load.x))
        voussoir = min(counted_from_one, self.ring.count) - 1
        return next(piece for piece in self._pieces if voussoir < piece.last)
