"""Where a moving load does most harm to a beam: on its drawn lines, and on finer, computed ones."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from graphstat.analysis.rounding import tidied
from graphstat.analysis.traffic import greatest_moment
from graphstat.constructions.traffic import place_by_trial
from graphstat.model.effects import Effect
from graphstat.model.quadrature import Array
from graphstat.model.traffic import Moving, Placement
from graphstat.numerics.traffic import worst_placement
from graphstat.structures.beam.analysis.cuts import Cuts
from graphstat.structures.beam.analysis.influence import BeamInfluenceLines
from graphstat.structures.beam.numerics.bending import BeamUnitLoads

_BESIDE = 4e-10  # of the length: how far from its cut the other side of a jump is put


class _PeakMoment(NamedTuple):
    """M at one cut, and the greatest size that it reaches there."""

    effect: Effect
    size: float


def effect_at(name: str, part: str, x: float, *, right: bool) -> Effect:
    """V or M at any cut."""
    return Effect((name, f"{part}_right" if right else part), f"{part} at {name}", x)


class LoadPlacer:
    """Sets one moving load on a beam's influence lines. A `sign` of 1 asks for the greatest effect, -1 the least."""

    def __init__(self, moving: Moving, lines: BeamInfluenceLines) -> None:
        self._moving = moving
        self._lines = lines
        self._beam = lines.beam
        self._grid = np.union1d(lines.faired.x, moving.points)
        self._computed = BeamUnitLoads(lines.equations, self._grid)

    def on_line(self, effect: Effect, x: Array, y: Array, sign: int) -> Placement:
        """An axle may stand on the cut, or just to the other side of it."""
        jumps = np.flatnonzero(np.diff(x) == 0)
        if len(jumps):
            x = x.copy()
            if effect.right:
                x[jumps + 1] += _BESIDE * self._beam.length
            else:
                x[jumps] -= _BESIDE * self._beam.length
        return place_by_trial(self._moving, x, tidied(y, self._lines.scale(effect)), sign)

    def on_drawn_line(self, effect: Effect, sign: int) -> Placement:
        return self.on_line(effect, *self._lines.faired_line(effect), sign)

    def on_computed_line(self, effect: Effect, sign: int) -> Placement:
        """Place the load, and then look again closely at where it stands."""
        equations = self._lines.equations
        grid = np.union1d(self._grid, [effect.cut or 0.0])
        coarse = self._computed if len(grid) == len(self._grid) else BeamUnitLoads(equations, grid)
        placement = self.on_line(effect, *coarse.line(effect), sign)

        free = [x for x, _ in placement.loads] if self._moving.axles else []
        free += [x for ends in placement.stretches for x in ends]
        if not free:
            return placement
        k = np.clip(np.searchsorted(grid, free), 1, len(grid) - 2)
        around = np.linspace(grid[k - 1], grid[k + 1], max(33, 300 // len(free))).ravel()
        close = BeamUnitLoads(equations, np.unique(Cuts.at(self._beam.length, grid.tolist(), around).x))
        return self.on_line(effect, *close.line(effect), sign)

    def worst_cut(self, places: Array, sign: int) -> Effect:
        """The cut with the extreme M, searched for among and between `places`."""
        beam = self._beam
        # M may jump at a fixed support, so the beam is searched from one to the next.
        walls = sorted({0.0, beam.length, *(each.x for each in beam.supports if each.fixed)})
        peaks = []
        for start, end in pairwise(walls):
            between = places[(start <= places) & (places <= end)]
            peaks.append(self._peak(between, sign))
        scale = self._moving.weight(beam.length) * beam.length
        return max(peaks, key=lambda peak: round(peak.size / scale, 10)).effect

    def _peak(self, cuts: Array, sign: int) -> _PeakMoment:
        first = float(cuts[0])
        length = self._beam.length

        def line(cut: float) -> tuple[Array, Array]:
            x, y = self._computed.moment_line(cut, right=cut == first)
            return x, tidied(y, self._lines.size * length)

        found, _ = greatest_moment(self._moving, line, cuts, signs=[sign], rounds=26)
        cut = max(found, first)
        # The search ends a little short of a round place, such as the middle.
        nearest = float(cuts[np.abs(cuts - cut).argmin()])
        if abs(nearest - cut) < 1e-6 * length:
            cut = nearest
        size = sign * worst_placement(self._moving, *line(cut), sign).value
        return _PeakMoment(effect_at("anywhere", "M", cut, right=cut == first), size)
