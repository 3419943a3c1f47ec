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
        """As a load case on a curved member."""
        positions = axis.at_x(np.array([x for x, _ in self.loads]))
        points = axis.points(positions).tolist()
        loads = tuple(
            PointLoad(x, y, fy=-force, position=position)
            for (x, y), position, (_, force) in zip(points, positions.tolist(), self.loads, strict=True)
        )
        return Case("moving", loads, self._lane_loads())

    def along_x(self) -> Case:
        """As a load case on a member that lies along x."""
        loads = tuple(PointLoad(x, 0.0, fy=-force) for x, force in sorted(self.loads))
        return Case("moving", loads, self._lane_loads())

    def _lane_loads(self) -> tuple[LineLoad, ...]:
        return tuple(LineLoad(start, end, self.lane, self.lane) for start, end in self.stretches)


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
        noise = _NIL * max(np.abs(y).max(), 1e-3)
        harm = sign * np.where(np.abs(y) > noise, y, 0.0)
        value, loads = self._train(x, harm)
        if self.points:
            ordinates = np.interp(self.points, x, harm)
            value += self.panel * float(ordinates[ordinates > 0].sum())
            loads += [(self.points[k], self.panel) for k in np.flatnonzero(ordinates > 0)]
        area, stretches = _harmful(x, harm) if self.lane else (0.0, [])
        return Placement(sign * (value + self.lane * area), tuple(loads), tuple(stretches), self.lane)

    def _train(self, x: Array, harm: Array) -> tuple[float, list[tuple[float, float]]]:
        """The greatest effect of the axles, and the (x, force) of those that are then on the span.

        On a polygon the extreme comes with an axle at a vertex, or just off an end, so all those are tried.
        """
        if not self.axles or harm.max() <= 0:
            return 0.0, []
        offsets = np.array(self.offsets)
        step = 1e-8 * (x[-1] - x[0])
        vertices = np.concatenate([x, [x[0] - step, x[-1] + step]])
        # A row for each axle and each way of running: how far the other axles stand from that one.
        leads = np.concatenate([offsets - offsets[:, None], offsets[:, None] - offsets])

        def effects(places: Array) -> Array:
            result: Array = np.interp(places, x, harm, left=0.0, right=0.0) @ self.axles
            return result

        if leads.size * len(x) > _ALL_TRIED and np.all(np.diff(x) > 0):
            likely = self._likely(x, harm, step)
            rows, columns = np.nonzero(likely)
            values = np.zeros(likely.shape)
            values[likely] = effects(vertices[columns, None] + leads[rows])
        else:
            values = effects(vertices[:, None] + leads[:, None])

        # Of equal extremes, as on a symmetrical line, the first is kept.
        first_greatest = np.argmax(values >= values.max() * (1 - 1e-12))
        axle, vertex = np.unravel_index(first_greatest, values.shape)
        if values[axle, vertex] <= 0:
            return 0.0, []
        loads = zip((vertices[vertex] + leads[axle]).tolist(), self.axles, strict=True)
        return float(values[axle, vertex]), [(at, force) for at, force in loads if x[0] <= at <= x[-1]]

    def _likely(self, x: Array, harm: Array, step: float) -> NDArray[np.bool_]:
        """Which trials come near the extreme. The effect is a polygon too, so adding up its bends gives them all."""
        x = np.concatenate([[x[0] - step], x, [x[-1] + step]])
        slopes = np.diff(np.pad(harm, 1)) / np.diff(x)
        bends = np.outer(self.axles, np.diff(slopes, prepend=0.0, append=0.0))
        found = np.empty((2, bends.size))
        for values, way in zip(found, (-1, 1), strict=True):
            places = (x + way * np.array(self.offsets)[:, None]).ravel()
            order = np.argsort(places, kind="stable")
            rises = np.cumsum(bends.ravel()[order])[:-1] * np.diff(places[order])
            values[order] = np.concatenate([[0.0], np.cumsum(rises)])
        near: NDArray[np.bool_] = found >= found.max() - 1e-3 * np.abs(harm).max() * max(self.axles)
        # `_train` lists the two places off the ends last.
        columns = [*range(1, len(x) - 1), 0, -1]
        return near.reshape(-1, len(x))[:, columns]


def with_divides(x: Array, y: Array) -> tuple[Array, Array]:
    """The polygon with a vertex added wherever it crosses its base line."""
    k = np.flatnonzero(y[:-1] * y[1:] < 0)
    crossings = x[k] + (x[k + 1] - x[k]) * y[k] / (y[k] - y[k + 1])
    return np.insert(x, k + 1, crossings), np.insert(y, k + 1, 0.0)


def load_divides(x: Array, y: Array) -> list[float]:
    """Where an influence line changes its sign."""
    x, y = with_divides(x, np.where(np.abs(y) > _NIL * np.abs(y).max(), y, 0.0))
    signed = np.flatnonzero(y)
    before, after = signed[:-1], signed[1:]
    return [float(x[k + 1]) for k in before[y[before] * y[after] < 0]]


def _harmful(x: Array, harm: Array) -> tuple[float, list[tuple[float, float]]]:
    """The area above the base line, and the stretches that it covers."""
    x, harm = with_divides(x, harm)
    means = np.maximum(harm[:-1] + harm[1:], 0.0) / 2
    edges = x[np.flatnonzero(np.diff(means > 0, prepend=False, append=False))].tolist()
    stretches = [(a, b) for a, b in zip(edges[::2], edges[1::2], strict=True) if b - a > 1e-7 * (x[-1] - x[0])]
    return float(means @ np.diff(x)), stretches
