"""Moving loads, and where on an influence line they do most harm."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from graphstat.model.axis import Axis
from graphstat.model.loads import Case, LineLoad, PointLoad
from graphstat.model.quadrature import Array

_NIL = 1e-10  # of the greatest ordinate
_ALL_TRIED = 30_000  # ordinates; past this, the positions of a train are sifted first


@dataclass(frozen=True)
class Placement:
    """Axles and panel loads as (x, force), and the stretches that carry `lane`. `value` is their effect."""

    value: float
    loads: tuple[tuple[float, float], ...] = ()
    stretches: tuple[tuple[float, float], ...] = ()
    lane: float = 0.0

    def on(self, axis: Axis) -> Case:
        positions = axis.at_x(np.array([x for x, _ in self.loads]))
        rows = zip(axis.points(positions).tolist(), positions.tolist(), self.loads, strict=True)
        loads = tuple(PointLoad(x, y, 0.0, -force, 0.0, position) for (x, y), position, (_, force) in rows)
        return Case("moving", loads, tuple(LineLoad(a, b, self.lane, self.lane) for a, b in self.stretches))

    def along_x(self) -> Case:
        loads = tuple(PointLoad(x, 0.0, fy=-force) for x, force in sorted(self.loads))
        return Case("moving", loads, tuple(LineLoad(a, b, self.lane, self.lane) for a, b in self.stretches))


@dataclass(frozen=True)
class Moving:
    """A train of `axles` at `offsets` from the first, a `lane` load, and `panel` loads at `points`, acting together.

    The train runs both ways and may stand partly off the span. The others go wherever they do harm.
    """

    name: str
    axles: tuple[float, ...] = ()
    offsets: tuple[float, ...] = ()
    lane: float = 0.0
    panel: float = 0.0
    points: tuple[float, ...] = ()
    title: str = ""

    def weight(self, span: float) -> float:
        return sum(self.axles) + self.lane * span + self.panel * len(self.points)

    def governing(self, x: Array, y: Array, sign: int) -> Placement:
        """The placement with the greatest effect, or with `sign` = -1 the least, on the polygon (x, y)."""
        harm = sign * np.where(np.abs(y) > _NIL * max(np.abs(y).max(), 1e-3), y, 0.0)
        value, loads = self._train(x, harm)
        if self.points:
            ordinates = np.interp(self.points, x, harm)
            value += self.panel * float(ordinates[ordinates > 0].sum())
            loads += [
                (at, self.panel) for at, ordinate in zip(self.points, ordinates.tolist(), strict=True) if ordinate > 0
            ]
        area, stretches = _harmful(x, harm) if self.lane else (0.0, [])
        return Placement(sign * (value + self.lane * area), tuple(loads), tuple(stretches), self.lane)

    def _train(self, x: Array, harm: Array) -> tuple[float, list[tuple[float, float]]]:
        """On a polygon the extreme comes with an axle at a vertex, or just off an end, so all those are tried."""
        if not self.axles or harm.max() <= 0:
            return 0.0, []
        offsets, step = np.array(self.offsets), 1e-8 * (x[-1] - x[0])
        vertices = np.concatenate([x, [x[0] - step, x[-1] + step]])
        leads = np.concatenate([offsets - offsets[:, None], offsets[:, None] - offsets])
        tried = self._likely(x, harm, step) if leads.size * len(x) > _ALL_TRIED and np.all(np.diff(x) > 0) else None
        if tried is None:
            values = np.interp(vertices[:, None] + leads[:, None], x, harm, left=0.0, right=0.0) @ self.axles
        else:
            values, (axle, vertex) = np.zeros(tried.shape), np.nonzero(tried)
            values[tried] = np.interp(vertices[vertex, None] + leads[axle], x, harm, left=0.0, right=0.0) @ self.axles
        # Of equal extremes, as on a symmetrical line, the first is kept.
        j, k = np.unravel_index(np.argmax(values >= values.max() * (1 - 1e-12)), values.shape)
        if values[j, k] <= 0:
            return 0.0, []
        places = zip((vertices[k] + leads[j]).tolist(), self.axles, strict=True)
        return float(values[j, k]), [(at, force) for at, force in places if x[0] <= at <= x[-1]]

    def _likely(self, x: Array, harm: Array, step: float) -> NDArray[np.bool_]:
        """Which trials come near the extreme. The effect is a polygon too, so adding up its bends gives them all."""
        x = np.concatenate([[x[0] - step], x, [x[-1] + step]])
        bends = np.outer(self.axles, np.diff(np.diff(np.pad(harm, 1)) / np.diff(x), prepend=0.0, append=0.0))
        found = np.empty((2, bends.size))
        for values, way in zip(found, (-1, 1), strict=True):
            places = (x + way * np.array(self.offsets)[:, None]).ravel()
            order = np.argsort(places, kind="stable")
            rises = np.cumsum(bends.ravel()[order])[:-1] * np.diff(places[order])
            values[order] = np.concatenate([[0.0], np.cumsum(rises)])
        near: NDArray[np.bool_] = found >= found.max() - 1e-3 * np.abs(harm).max() * max(self.axles)
        return near.reshape(-1, len(x))[:, [*range(1, len(x) - 1), 0, -1]]


def with_divides(x: Array, y: Array) -> tuple[Array, Array]:
    """The polygon with a vertex added wherever it crosses its base line."""
    k = np.flatnonzero(y[:-1] * y[1:] < 0)
    return np.insert(x, k + 1, x[k] + (x[k + 1] - x[k]) * y[k] / (y[k] - y[k + 1])), np.insert(y, k + 1, 0.0)


def load_divides(x: Array, y: Array) -> list[float]:
    """Where an influence line changes its sign."""
    x, y = with_divides(x, np.where(np.abs(y) > _NIL * np.abs(y).max(), y, 0.0))
    signed = np.flatnonzero(y)
    return [float(x[k + 1]) for k in signed[:-1][y[signed[:-1]] * y[signed[1:]] < 0]]


def _harmful(x: Array, harm: Array) -> tuple[float, list[tuple[float, float]]]:
    """The area above the base line, and the stretches that it covers."""
    x, harm = with_divides(x, harm)
    means = np.maximum(harm[:-1] + harm[1:], 0.0) / 2
    edges = x[np.flatnonzero(np.diff(means > 0, prepend=False, append=False))].tolist()
    stretches = [(a, b) for a, b in zip(edges[::2], edges[1::2], strict=True) if b - a > 1e-7 * (x[-1] - x[0])]
    return float(means @ np.diff(x)), stretches
