"""A moving load on a beam: the governing positions, their effects, and the envelopes of M and V."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from graphstat.analysis.checks import FORCE, MOMENT
from graphstat.analysis.findings import Findings, Ledger, Path
from graphstat.analysis.rounding import tidied
from graphstat.analysis.traffic import PLACING, SIGNS
from graphstat.constructions.traffic import LoadedLine
from graphstat.geometry import Measure
from graphstat.model.effects import Effect
from graphstat.model.problem import Units
from graphstat.model.quadrature import Array
from graphstat.model.traffic import Moving, Placement
from graphstat.notation import amount, number, tidy
from graphstat.structures.beam.analysis.cuts import Cuts, samples
from graphstat.structures.beam.analysis.influence import BeamInfluenceLines
from graphstat.structures.beam.analysis.placing import LoadPlacer, effect_at
from graphstat.structures.beam.numerics.bending import BeamBending
from graphstat.structures.beam.numerics.slopes import SlopeEquations

_SMALL = 0.01  # of its scale: a smaller extreme is held to the converged one as if it were of this size
_HEADLINES = 5  # supports whose greatest reaction stands among the checks on the sheet


@dataclass(frozen=True)
class Governing:
    """Where the load stands on the drawn line of `effect`, and what is measured there.

    `value` is that `measure`, cleared of rounding errors.
    """

    effect: Effect
    placement: Placement
    measure: Measure
    value: float
    line: LoadedLine


@dataclass(frozen=True)
class _SolvedPlacements:
    """The numerical route, with the load where it is drawn, and where finer lines put it."""

    equations: SlopeEquations
    as_drawn: Placement
    finer: Placement

    @cached_property
    def summed(self) -> BeamBending:
        return BeamBending(self.equations, self.as_drawn.along_x(), {})

    @cached_property
    def converged(self) -> BeamBending:
        if self.finer == self.as_drawn:
            return self.summed
        return BeamBending(self.equations, self.finer.along_x(), {})


class BeamEnvelope:
    """The extremes under one moving load, by both routes.

    shown: the lines for M on which the sheet shows the load.
    found: by the name of an influence line, and then by "max" or "min".
    anywhere: the "max" and the "min" of M along the beam; `greatest` says which is the larger.
    moments, shears: the greatest and the least drawn value at each of `cuts`.
    """

    def __init__(self, findings: Findings, moving: Moving, lines: BeamInfluenceLines, stations: Sequence[str]) -> None:
        self.moving = moving
        self.beam = beam = lines.beam
        self._lines = lines
        self._placer = LoadPlacer(moving, lines)
        self._weight = moving.weight(beam.length)
        board = findings.board
        ledger = findings.ledger("envelopes", moving.name)

        names = [f"{station}.{part}" for station in stations for part in ("M", "M_right")]
        self.shown = [beam.effects[name] for name in names if name in beam.effects]
        self.found: dict[str, dict[str, Governing]] = {}
        for effect in self.shown:
            board.step(f"Set the load on the peaks of the line for {effect.label}.")
            self.found[effect.name] = self._extremes(effect)

        places = samples(beam, count=72, in_span=12)
        cuts = Cuts.at(beam.length, beam.seats, [*beam.hinges, *moving.points[:100]], places)
        board.step("Search for the cuts with the greatest and the least M of all, and set the load on their lines.")
        self.anywhere: dict[str, Governing] = {}
        for key, sign in SIGNS.items():
            worst = self._placer.worst_cut(np.unique(cuts.x), sign)
            self.anywhere[key] = self._governing(worst, sign)
        board.conclude(self._found_anywhere(findings.problem.units))

        board.step(PLACING)
        for effect in beam.effects.values():
            if effect.name not in self.found:
                self.found[effect.name] = self._extremes(effect)
            for key in SIGNS:
                self._record(ledger, self.found[effect.name][key], key)
        self.greatest = self._record_anywhere(ledger)

        peaks = [each.effect.cut or 0.0 for each in self.anywhere.values()]
        self.cuts = Cuts.at(beam.length, beam.seats, peaks, cuts.x)
        self.moments = self._bounds("M")
        self.shears = self._bounds("V")

    def _found_anywhere(self, units: Units) -> str:
        greatest, least = (
            f"{amount(each.value, units.moment)} at x = {number(each.effect.cut or 0.0)}"
            for each in self.anywhere.values()
        )
        return f"They are {greatest}, and {least}."

    def _scale(self, effect: Effect) -> float:
        return self._weight * self._lines.scale(effect)

    def _governing(self, effect: Effect, sign: int) -> Governing:
        placement = self._placer.on_drawn_line(effect, sign)
        line = self._lines.sums.loaded(effect, placement)
        return Governing(effect, placement, line.effect, tidy(line.effect.value, self._scale(effect)), line)

    def _extremes(self, effect: Effect) -> dict[str, Governing]:
        return {key: self._governing(effect, sign) for key, sign in SIGNS.items()}

    def _solve(self, governing: Governing, key: str) -> _SolvedPlacements:
        """Straight lines need no second look, since the drawn ones are exact."""
        finer = governing.placement
        if self.beam.redundants:
            finer = self._placer.on_computed_line(governing.effect, SIGNS[key])
        return _SolvedPlacements(self._lines.equations, governing.placement, finer)

    def _compare(
        self, ledger: Ledger, path: Path, label: str, governing: Governing, solved: _SolvedPlacements, *, headline: bool
    ) -> None:
        effect = governing.effect
        scale = self._scale(effect)
        ledger.compare(
            path,
            label,
            MOMENT if effect.is_moment else FORCE,
            scale,
            drawn=governing.measure,
            summed=solved.summed.value(effect),
            converged=solved.converged.value(effect),
            least=_SMALL * scale if self.beam.redundants else None,
            headline=headline,
        )

    def _record(self, ledger: Ledger, governing: Governing, key: str) -> None:
        """Compare and report the "max" or the "min" of a reaction, or of V or M at a station."""
        effect = governing.effect
        label = f"{key.capitalize()} {effect.label}"
        solved = self._solve(governing, key)
        if effect.cut is None:
            headline = key == "max" and len(self.beam.supports) <= _HEADLINES
            self._compare(ledger, (*effect.path, key), label, governing, solved, headline=headline)
            return

        name, part = effect.path
        station = ledger.under("stations", name)
        if part.endswith("_right"):
            station = station.under("right")
        if not effect.is_moment:
            self._compare(station, ("shear", key), label, governing, solved, headline=False)
            return

        station.put((key, "N"), 0.0)
        self._compare(station, (key, "M"), label, governing, solved, headline=effect in self.shown)
        shear = effect_at(name, "V", effect.cut, right=effect.right)
        station.compare(
            (key, "V"),
            f"V with {key} {effect.label}",
            FORCE,
            self._scale(shear),
            drawn=self._lines.sums.under_load(shear, governing.placement),
            summed=solved.summed.value(shear),
            converged=solved.converged.value(shear),
        )

    def _record_anywhere(self, ledger: Ledger) -> str:
        """Compare and report the extremes of M along the beam, and say which is the larger."""
        sizes = {}
        for key, governing in self.anywhere.items():
            effect = governing.effect
            label = f"{key.capitalize()} M, at x = {number(effect.cut or 0.0)}"
            solved = self._solve(governing, key)
            self._compare(ledger, ("extremes", key, "M"), label, governing, solved, headline=False)
            ledger.put(("extremes", key, "x"), effect.cut)
            # Rounded, so that the first of two equal sizes wins.
            sizes[key] = round(abs(solved.converged.value(effect)) / (self._weight * self.beam.length), 10)

        greatest = max(sizes, key=sizes.__getitem__)
        ledger.put(("greatest", "x"), self.anywhere[greatest].effect.cut)
        ledger.repeat(("extremes", greatest, "M"), ("greatest", "M"), "Greatest M anywhere")
        quantities = ledger.findings.quantities
        quantities[-1] = replace(quantities[-1], headline=True)
        return greatest

    def _bounds(self, part: str) -> Array:
        """A row (greatest, least) of V or M for each cut."""
        effects = [effect_at("cut", part, x, right=right) for x, right in self.cuts]
        placements = []
        for effect in effects:
            x, y = self._lines.faired_line(effect)
            placements.append([self._placer.on_line(effect, x, y, sign) for sign in SIGNS.values()])
        values = np.array([[each.value for each in row] for row in placements])
        bounds = tidied(values, self._scale(effects[0]))
        if not self.beam.redundants:
            return bounds

        # Whatever a sheet may letter is measured in the record, as the stations are.
        sizes = np.pad(np.abs(bounds), [(1, 1), (0, 0)])
        at_peak = sizes[1:-1] >= np.maximum(sizes[:-2], sizes[2:])
        at_knot = np.isin(self.cuts.x, self.beam.knots)[:, None]
        for k, side in np.argwhere((at_peak | at_knot) & (bounds != 0)).tolist():
            bounds[k, side] = self._lines.sums.under_load(effects[k], placements[k][side]).value
        return bounds
