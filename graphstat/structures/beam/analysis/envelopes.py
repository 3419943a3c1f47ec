"""A moving load on a beam: the governing positions, their effects, and the envelopes of M and V."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from graphstat.analysis.checks import FORCE, MOMENT
from graphstat.analysis.findings import Findings, Ledger
from graphstat.analysis.rounding import tidied
from graphstat.analysis.traffic import PLACING, SIGNS, greatest_moment
from graphstat.model.effects import Effect
from graphstat.model.quadrature import Array
from graphstat.model.traffic import Moving, Placement
from graphstat.notation import number
from graphstat.structures.beam.analysis.cuts import Cuts, samples
from graphstat.structures.beam.analysis.influence import DrawnLines
from graphstat.structures.beam.numerics.bending import BeamBending, BeamUnitLoads

_GAUSS = (0.5 - 12**-0.5, 0.5 + 12**-0.5)  # two ordinates give the area under a cubic
_BESIDE = 4e-10  # of the length: how far from its cut the other side of a jump is put
_SMALL = 0.01  # of its scale: a smaller extreme is held to the converged one as if it were of this size
_HEADLINES = 5  # supports whose greatest reaction stands among the checks on the sheet


@dataclass(frozen=True)
class Governing:
    """Where the load stands on the drawn line of `effect`, and the `value` that is measured there."""

    effect: Effect
    placement: Placement
    value: float


def _effect(name: str, part: str, x: float, *, right: bool) -> Effect:
    return Effect((name, f"{part}_right" if right else part), f"{part} at {name}", x)


class BeamEnvelope:
    """`moments` and `shears` have the greatest and the least drawn value at each of `cuts`.

    `found` goes by the name of an influence line, or by "anywhere", and then by "max" or "min".
    """

    def __init__(self, findings: Findings, moving: Moving, drawn: DrawnLines, shown: Sequence[str]) -> None:
        self.moving, self.drawn, self.beam = moving, drawn, drawn.beam
        beam, ledger = self.beam, findings.ledger("envelopes", moving.name)
        self._grid = np.union1d(drawn.curves[0], moving.points)
        self._fine = BeamUnitLoads(drawn.equations, self._grid)
        self._weight = moving.weight(beam.length)
        self.found: dict[str, dict[str, Governing]] = {}
        findings.board.step(PLACING)
        for effect in beam.effects.values():
            for key in SIGNS:
                self.found.setdefault(effect.name, {})[key] = self._record(ledger, effect, key, shown)
        self.cuts = Cuts.at(beam.length, beam.seats, [*beam.hinges, *moving.points[:100]], samples(beam, 72, 12))
        self._anywhere(ledger)
        peaks = [each.effect.cut or 0.0 for each in self.found["anywhere"].values()]
        self.cuts = Cuts.at(beam.length, beam.seats, peaks, self.cuts.x)
        self.moments, self.shears = (self._bounds(part) for part in "MV")

    def _scale(self, effect: Effect) -> float:
        return self._weight * self.drawn.scale(effect)

    def _place(self, effect: Effect, x: Array, y: Array, sign: int) -> Placement:
        """An axle may stand on the cut, or just to the other side of it."""
        if len(jump := np.flatnonzero(np.diff(x) == 0)):
            x = x.copy()
            x[jump + effect.right] += _BESIDE * self.beam.length * (1 if effect.right else -1)
        return self.moving.governing(x, tidied(y, self.drawn.scale(effect)), sign)

    def _measure(self, effect: Effect, placement: Placement) -> float:
        cut, loads = effect.cut or 0.0, list(placement.loads)
        for start, end in placement.stretches:
            for a, b in pairwise(sorted({start, end, *(x for x in (*self.beam.knots, cut) if start < x < end)})):
                loads += [(a + share * (b - a), placement.lane * (b - a) / 2) for share in _GAUSS]
        ordinates = self.drawn.ordinates(effect, [(x, x < cut or (x == cut and effect.right)) for x, _ in loads])
        terms = (term for ordinate, (_, force) in zip(ordinates, loads, strict=True) for term in (ordinate, force))
        return self.drawn.board.weigh(*terms).value

    def _solve(self, effects: Sequence[Effect], placement: Placement) -> list[float]:
        bending = BeamBending(self.drawn.equations, placement.along_x(), {})
        return [bending.value(effect) for effect in effects]

    def _closely(self, effect: Effect, sign: int) -> Placement:
        """Place the load on the computed line, and look again closely at where it stands."""
        grid = np.union1d(self._grid, [effect.cut or 0.0])
        fine = self._fine if len(grid) == len(self._grid) else BeamUnitLoads(self.drawn.equations, grid)
        placement = self._place(effect, *fine.line(effect), sign)
        near = [x for x, _ in placement.loads if self.moving.axles] + [x for ends in placement.stretches for x in ends]
        if near and self.beam.redundants:
            k = np.clip(np.searchsorted(grid, near), 1, len(grid) - 2)
            around = np.linspace(grid[k - 1], grid[k + 1], max(33, 300 // len(near))).ravel()
            closer = BeamUnitLoads(self.drawn.equations, np.unique(Cuts.at(self.beam.length, grid.tolist(), around).x))
            placement = self._place(effect, *closer.line(effect), sign)
        return placement

    def _compare(
        self, ledger: Ledger, effects: dict[tuple[str, ...], tuple[Effect, str]], sign: int, *, headline: bool
    ) -> Governing:
        """The first effect governs, and any other goes with it."""
        own = [effect for effect, _ in effects.values()]
        placement = self._place(own[0], *self.drawn.polygon(own[0]), sign)
        closer = self._closely(own[0], sign) if self.beam.redundants else placement
        measured, summed = [self._measure(effect, placement) for effect in own], self._solve(own, placement)
        exact = summed if closer == placement else self._solve(own, closer)
        for k, (path, (effect, label)) in enumerate(effects.items()):
            kind, values = MOMENT if effect.is_moment else FORCE, (measured[k], summed[k], exact[k])
            least = _SMALL * self._scale(effect) if self.beam.redundants and not k else None
            ledger.compare(path, label, kind, self._scale(effect), *values, least=least, headline=headline and not k)
        return Governing(own[0], placement, float(tidied(np.array(measured[0]), self._scale(own[0]))))

    def _record(self, ledger: Ledger, effect: Effect, key: str, shown: Sequence[str]) -> Governing:
        label, name = f"{key.capitalize()} {effect.label}", effect.path[0]
        if effect.cut is None:
            headline = key == "max" and len(self.beam.supports) <= _HEADLINES
            return self._compare(ledger, {(*effect.path, key): (effect, label)}, SIGNS[key], headline=headline)
        within = ledger.under("stations", name, *["right"] * effect.path[-1].endswith("_right"))
        if not effect.is_moment:
            return self._compare(within, {("shear", key): (effect, label)}, SIGNS[key], headline=False)
        shear = _effect(name, "V", effect.cut, right=effect.right), f"V with {key} {effect.label}"
        within.put((key, "N"), 0.0)
        effects: dict[tuple[str, ...], tuple[Effect, str]] = {(key, "M"): (effect, label), (key, "V"): shear}
        return self._compare(within, effects, SIGNS[key], headline=name in shown)

    def _anywhere(self, ledger: Ledger) -> None:
        """M may jump at a fixed support, so the beam is searched from one to the next."""
        beam, places, sizes = self.beam, np.unique(self.cuts.x), {}
        walls = sorted({0.0, beam.length, *(each.x for each in beam.supports if each.fixed)})
        for key, sign in SIGNS.items():
            found = [self._peak(places[(start <= places) & (places <= end)], sign) for start, end in pairwise(walls)]
            _, effect = max(found, key=lambda each: round(each[0] / (self._weight * beam.length), 10))
            label = f"{key.capitalize()} M, at x = {number(effect.cut or 0.0)}"
            governing = self._compare(ledger, {("extremes", key, "M"): (effect, label)}, sign, headline=False)
            ledger.put(("extremes", key, "x"), effect.cut)
            self.found.setdefault("anywhere", {})[key] = governing
            sizes[key] = round(abs(ledger.findings.quantities[-1].computed) / (self._weight * beam.length), 10)
        self.greatest = max(sizes, key=sizes.__getitem__)
        ledger.put(("greatest", "x"), self.found["anywhere"][self.greatest].effect.cut)
        ledger.repeat(("extremes", self.greatest, "M"), ("greatest", "M"), "Greatest M anywhere")
        ledger.findings.quantities[-1] = replace(ledger.findings.quantities[-1], headline=True)

    def _peak(self, cuts: Array, sign: int) -> tuple[float, Effect]:
        def at(cut: float) -> Effect:
            return _effect("anywhere", "M", cut, right=cut == cuts[0])

        def line(cut: float) -> tuple[Array, Array]:
            x, y = self._fine.moment_line(cut, right=cut == cuts[0])
            return x, tidied(y, self.drawn.size * self.beam.length)

        cut = max(greatest_moment(self.moving, line, cuts, [sign], 26)[0], float(cuts[0]))
        # The search ends a little short of a round place, such as the middle.
        nearest = float(cuts[np.abs(cuts - cut).argmin()])
        cut = nearest if abs(nearest - cut) < 1e-6 * self.beam.length else cut
        return sign * self.moving.governing(*line(cut), sign).value, at(cut)

    def _bounds(self, part: str) -> Array:
        effects = [_effect("cut", part, cut, right=right) for cut, right in self.cuts]
        lines = zip(effects, map(self.drawn.polygon, effects), strict=True)
        placements = [[self._place(effect, *line, sign) for sign in SIGNS.values()] for effect, line in lines]
        bounds = tidied(np.array([[each.value for each in row] for row in placements]), self._scale(effects[0]))
        if self.beam.redundants:
            # Whatever a sheet may letter is measured in the record, as the stations are.
            sizes = np.pad(np.abs(bounds), [(1, 1), (0, 0)])
            wanted = (sizes[1:-1] >= np.maximum(sizes[:-2], sizes[2:])) | np.isin(self.cuts.x, self.beam.knots)[:, None]
            for k, side in np.argwhere(wanted & (bounds != 0)).tolist():
                bounds[k, side] = self._measure(effects[k], placements[k][side])
        return bounds
