"""Where a moving load does most harm to a beam. Each route finds that by itself, on its own influence lines."""

from collections.abc import Callable, Iterable
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from graphstat.analysis.rounding import tidied
from graphstat.analysis.traffic import SIGNS, greatest_moment
from graphstat.constructions.traffic import place_by_trial
from graphstat.model.effects import Effect
from graphstat.model.quadrature import Array
from graphstat.model.traffic import Moving, Placement
from graphstat.numerics.traffic import worst_placement
from graphstat.structures.beam.analysis.cuts import Cuts
from graphstat.structures.beam.analysis.influence import BeamInfluenceLines, ReactionOrdinates
from graphstat.structures.beam.model import is_lengthwise
from graphstat.structures.beam.numerics.unit_loads import BeamUnitLoads

_BESIDE = 4e-10  # of the length: how far from its cut the other side of a jump is put

Search = Callable[[Moving, Array, Array, int], Placement]
LineOfEffect = Callable[[Effect], tuple[Array, Array]]


class WorstPlace(NamedTuple):
    """The load as it is placed by trial on the drawn line, and by calculus on the computed one."""

    drawn: Placement
    summed: Placement


class _PeakMoment(NamedTuple):
    """M at one cut, and the greatest size that it reaches there."""

    effect: Effect
    size: float


def effect_at(name: str, part: str, x: float, *, right: bool) -> Effect:
    """V or M at any cut."""
    return Effect((name, f"{part}_right" if right else part), f"{part} at {name}", x)


class LoadPlacer:
    """Sets one moving load on a beam's influence lines. A `sign` of 1 asks for the greatest effect, -1 the least.

    Both routes take their ordinates at the same places, among which are the `cuts`.
    """

    def __init__(self, moving: Moving, lines: BeamInfluenceLines, cuts: Iterable[float]) -> None:
        self._moving = moving
        self._lines = lines
        self._beam = beam = lines.beam
        self._cuts = sorted({*cuts, *beam.knots, *beam.stations.values(), *moving.points})
        self._grid = np.unique(Cuts.at(beam.length, self._cuts, lines.fine_places).x)
        self._known = set(self._grid.tolist())
        self._others: dict[float, LoadPlacer] = {}
        self._tried: dict[Effect, dict[str, Placement]] = {}
        self._calculated: dict[Effect, dict[str, Placement]] = {}
        self._finest: dict[tuple[Effect, str], Placement] = {}

    @cached_property
    def _drawn(self) -> ReactionOrdinates:
        return self._lines.faired(self._grid)

    @cached_property
    def _computed(self) -> BeamUnitLoads:
        return BeamUnitLoads(self._lines.equations, self._grid)

    def with_cuts(self, more: Iterable[float]) -> "LoadPlacer":
        return LoadPlacer(self._moving, self._lines, [*self._cuts, *more])

    def _at_cut(self, effect: Effect) -> "LoadPlacer":
        """This placer or, if it has no ordinate at the cut of an effect, one that has."""
        cut = effect.cut
        if cut is None or cut in self._known:
            return self
        if cut not in self._others:
            self._others[cut] = self.with_cuts([cut])
        return self._others[cut]

    def worst_places(self, effect: Effect) -> dict[str, WorstPlace]:
        """For the "max" and for the "min"."""
        return {key: WorstPlace(self.by_trial(effect)[key], self.by_calculus(effect)[key]) for key in SIGNS}

    def by_trial(self, effect: Effect) -> dict[str, Placement]:
        """The drawing's places for the "max" and for the "min"."""
        if effect not in self._tried:
            self._tried[effect] = self._place(place_by_trial, effect, self._drawn_line)
        return self._tried[effect]

    def by_calculus(self, effect: Effect) -> dict[str, Placement]:
        """The numerical route's."""
        if effect not in self._calculated:
            self._calculated[effect] = self._place(worst_placement, effect, self._computed_line)
        return self._calculated[effect]

    def _drawn_line(self, effect: Effect) -> tuple[Array, Array]:
        return self._lines.faired_line(effect, self._at_cut(effect)._drawn)

    def _computed_line(self, effect: Effect) -> tuple[Array, Array]:
        return self._at_cut(effect)._computed.line(effect)

    def _place(self, search: Search, effect: Effect, line: LineOfEffect) -> dict[str, Placement]:
        if is_lengthwise(effect) and not self._beam.has_inclined_supports:
            return dict.fromkeys(SIGNS, Placement(0.0))
        polygon = self._polygon(effect, *line(effect))
        return {key: search(self._moving, *polygon, sign) for key, sign in SIGNS.items()}

    def finest(self, effect: Effect, key: str) -> Placement:
        """The numerical route's best place for the load. Straight lines need no second look."""
        found = self.by_calculus(effect)[key]
        if not self._beam.redundants:
            return found
        if (effect, key) not in self._finest:
            self._finest[effect, key] = self._at_cut(effect)._refined(effect, found, SIGNS[key])
        return self._finest[effect, key]

    def _refined(self, effect: Effect, placement: Placement, sign: int) -> Placement:
        """Look again, on a computed line that has many more ordinates about where the load stands."""
        free = [x for x, _ in placement.loads] if self._moving.axles else []
        free += [x for ends in placement.stretches for x in ends]
        if not free:
            return placement
        grid = self._grid
        k = np.clip(np.searchsorted(grid, free), 1, len(grid) - 2)
        around = np.linspace(grid[k - 1], grid[k + 1], max(33, 300 // len(free))).ravel()
        places = np.unique(Cuts.at(self._beam.length, grid.tolist(), around).x)
        close = BeamUnitLoads(self._lines.equations, places)
        return worst_placement(self._moving, *self._polygon(effect, *close.line(effect)), sign)

    def _polygon(self, effect: Effect, x: Array, y: Array) -> tuple[Array, Array]:
        """A line with its jump spread out, so that an axle may stand on the cut or just to the other side of it."""
        if not self._beam.redundants:
            # Only the true corners of a straight line are kept, so that an axle stands on one of those.
            is_corner = np.isin(x, [*self._beam.joints, effect.cut or 0.0])
            x, y = x[is_corner], y[is_corner]
        jumps = np.flatnonzero(np.diff(x) == 0)
        if len(jumps):
            x = x.copy()
            if effect.right:
                x[jumps + 1] += _BESIDE * self._beam.length
            else:
                x[jumps] -= _BESIDE * self._beam.length
        return x, tidied(y, self._lines.scale(effect))

    def worst_cut(self, places: Array, sign: int) -> Effect:
        """The cut with the extreme M, as the numerical route finds it among and between `places`."""
        beam = self._beam
        # M may jump at a support that takes a couple, so the beam is searched from one to the next.
        walls = sorted({0.0, beam.length, *(each.x for each in beam.supports if each.takes_couple)})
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
        nearest = float(self._grid[np.abs(self._grid - cut).argmin()])
        if abs(nearest - cut) < 1e-6 * length:
            cut = nearest
        size = sign * worst_placement(self._moving, *line(cut), sign).value
        return _PeakMoment(effect_at("anywhere", "M", cut, right=cut == first), size)
