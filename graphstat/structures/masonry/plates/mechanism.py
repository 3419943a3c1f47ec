"""A mechanism, drawn displaced over the ring at rest."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from graphstat.model.loads import Case
from graphstat.model.quadrature import Array
from graphstat.plates.inks import RESULTANT
from graphstat.plates.plane import pairs
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import Pen
from graphstat.structures.masonry.model.voussoirs import VoussoirRing
from graphstat.structures.masonry.numerics.mechanisms import Mechanism
from graphstat.structures.masonry.plates.lines import SLIP, draw_hinge
from graphstat.structures.masonry.plates.ring import draw_ghost, draw_springings, draw_stones

_REACH, _MOST_TURN, _MOST_LOADS = 0.05, 0.4, 24


@dataclass(frozen=True)
class Displaced:
    """Piece k is the one before release k."""

    ring: VoussoirRing
    mechanism: Mechanism

    @cached_property
    def _moves(self) -> list[Array]:
        return [np.eye(3), *self.mechanism.displaced(_REACH * self.ring.joints.size, _MOST_TURN)[:-1], np.eye(3)]

    def _moved(self, piece: int, points: Array) -> list[XY]:
        return pairs(points @ self._moves[piece][:2, :2].T + self._moves[piece][:2, 2])

    @property
    def _pieces(self) -> list[tuple[int, int, int]]:
        cuts = [0, *(each.joint for each in self.mechanism.releases), self.ring.count]
        return [(k, first, last) for k, (first, last) in enumerate(pairwise(cuts)) if last > first]

    @property
    def extent(self) -> Box:
        faces = self.ring.joints.inner, self.ring.joints.outer
        points = [point for k, a, b in self._pieces for face in faces for point in self._moved(k, face[a : b + 1])]
        return Box.of([*points, *pairs(np.vstack(faces))])

    def draw(self, pen: Pen) -> None:
        ring = self.ring
        for k, first, last in self._pieces:
            draw_stones(pen, ring, first, last, self._moves[k])
        draw_ghost(pen, ring)
        draw_springings(pen, ring)
        for k, each in enumerate(self.mechanism.releases):
            if each.hinged:
                draw_hinge(pen, self._moved(k, each.pivot(ring.joints)[None])[0])
            else:
                ends = np.array([ring.joints.inner[each.joint], ring.joints.outer[each.joint]])
                for piece in (k, k + 1):
                    pen.line(self._moved(piece, ends), SLIP, "sliding")

    def draw_loads(self, pen: Pen, case: Case) -> None:
        """Each force follows its voussoir."""
        ring = self.ring
        for load in (each for each in case.loads[:_MOST_LOADS] if each.fx or each.fy):
            bearer = int(load.position or np.searchsorted(ring.edges, load.x)) - 1
            piece = next(k for k, _, last in self._pieces if min(bearer, ring.count - 1) < last)
            y = load.y if load.position else float(ring.height(np.array([load.x]))[0])
            [point], way = self._moved(piece, np.array([[load.x, y]])), (load.fx, load.fy)
            pen.arrow(pen.step(point, way, -12), pen.step(point, way, -1.5), RESULTANT, "load")
