"""A moving load on a beam: the governing positions, their effects, and the envelopes of M and V."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from graphstat.analysis.checks import EFFECTS, FORCE, LENGTH, MOMENT
from graphstat.analysis.findings import Findings, Ledger, Path
from graphstat.analysis.rounding import tidied
from graphstat.analysis.traffic import PLACING, SIGNS
from graphstat.claims import result
from graphstat.constructions.traffic import LoadedLine
from graphstat.geometry import Measure
from graphstat.model.effects import Effect
from graphstat.model.problem import Units
from graphstat.model.quadrature import Array
from graphstat.model.traffic import Moving, Placement
from graphstat.notation import tidy
from graphstat.structures.beam.analysis.cuts import Cuts, envelope_samples
from graphstat.structures.beam.analysis.influence import BeamInfluenceLines
from graphstat.structures.beam.analysis.places import found_place, station_ledger
from graphstat.structures.beam.analysis.placing import LoadPlacer, WorstPlace, effect_at
from graphstat.structures.beam.model import Beam
from graphstat.structures.beam.numerics.bending import BeamBending

_SMALL = 0.01  # of its scale: a smaller extreme is held to the converged one as if it were of this size
_HEADLINES = 5  # supports whose greatest reaction stands among the checks on the sheet
# Of two peaks of an envelope, the search may take either if they are as near as this in height.
_AS_HIGH_ON_STRAIGHT_LINES = 1e-6
_AS_HIGH_ON_CURVED_LINES = 1e-3  # it searches on their chords


@dataclass(frozen=True)
class Governing:
    """The load where it does most harm on the drawn `line` of `effect`, and where the numerical route has `found` it.

    `value` is the effect that is measured, cleared of rounding errors.
    """

    effect: Effect
    line: LoadedLine
    value: float
    found: Placement

    @property
    def placement(self) -> Placement:
        return self.line.placement

    @property
    def measure(self) -> Measure:
        return self.line.effect


def moment_lines(beam: Beam, stations: Sequence[str]) -> list[Effect]:
    """The influence lines on which a sheet shows a moving load."""
    names = [f"{station}.{part}" for station in stations for part in ("M", "M_right")]
    return [beam.effects[name] for name in names if name in beam.effects]


class BeamEnvelope:
    """The extremes under one moving load, by both routes.

    placer: sets the load on the drawn influence `lines`, and on the computed ones.
    shown: the lines for M on which the sheet shows the load.
    found: by the name of an influence line, and then by "max" or "min".
    anywhere: the "max" and the "min" of M along the beam; `greatest` says which is the larger.
    moments, shears: the greatest and the least drawn value at each of `cuts`.
    """

    def __init__(self, findings: Findings, moving: Moving, lines: BeamInfluenceLines, stations: Sequence[str]) -> None:
        self.moving = moving
        self.beam = beam = lines.beam
        self.lines = lines
        self._weight = moving.weight(beam.length)
        self._solved: dict[Placement, BeamBending] = {}
        board = findings.board
        ledger = findings.ledger("envelopes", moving.name)

        breaks = [*beam.knots, *beam.stations.values(), *moving.points[:100]]
        places = np.unique(Cuts.at(beam.length, breaks, envelope_samples(beam)).x)
        searcher = LoadPlacer(moving, lines, places.tolist())
        worst = {key: searcher.worst_cut(places, sign) for key, sign in SIGNS.items()}
        peaks = [effect.cut or 0.0 for effect in worst.values()]
        self.placer = searcher.with_cuts(peaks)

        self.shown = moment_lines(beam, stations)
        self.found: dict[str, dict[str, Governing]] = {}
        for effect in self.shown:
            board.step(f"Set the load on the peaks of the line for {effect.label}.")
            self.found[effect.name] = self._extremes(effect)

        board.step("Search for the cuts with the greatest and the least M of all, and set the load on their lines.")
        self.anywhere = {
            key: self._governing(effect, self.placer.worst_places(effect)[key]) for key, effect in worst.items()
        }
        board.conclude(self._found_anywhere(findings.problem.units))

        board.step(PLACING)
        self.cuts = Cuts.at(beam.length, beam.seats, peaks, places)
        self.moments = self._bounds(ledger, "M")
        self.shears = self._bounds(ledger, "V")
        for effect in beam.effects.values():
            if effect.name not in self.found:
                self.found[effect.name] = self._extremes(effect)
            for key in SIGNS:
                self._record(ledger, self.found[effect.name][key], key)
        self.greatest = self._record_anywhere(ledger)

    def _found_anywhere(self, units: Units) -> str:
        sentences = []
        for bending, sign, each in zip(("sagging", "hogging"), SIGNS.values(), self.anywhere.values(), strict=True):
            if sign * each.value > 0:
                place = found_place(self.beam, each.effect.cut or 0.0)
                sentences.append(f"The greatest {bending} is {result(each.value, units.moment)}, at x = {place}.")
        return " ".join(sentences) or "M is zero throughout."

    def _scale(self, effect: Effect) -> float:
        return self._weight * self.lines.scale(effect)

    def _governing(self, effect: Effect, worst: WorstPlace) -> Governing:
        line = self.lines.sums.loaded(effect, worst.drawn)
        return Governing(effect, line, tidy(line.effect.value, self._scale(effect)), found=worst.summed)

    def _extremes(self, effect: Effect) -> dict[str, Governing]:
        return {key: self._governing(effect, worst) for key, worst in self.placer.worst_places(effect).items()}

    def _computed(self, effect: Effect, placement: Placement) -> float:
        """By the slope equations, with the load as one case."""
        standing = replace(placement, value=0.0)
        if standing not in self._solved:
            self._solved[standing] = BeamBending(self.lines.equations, standing.along_x(), {})
        return self._solved[standing].value(effect)

    def _compare(
        self, ledger: Ledger, path: Path, label: str, governing: Governing, finest: Placement, *, headline: bool
    ) -> None:
        effect = governing.effect
        scale = self._scale(effect)
        ledger.compare(
            path,
            label,
            MOMENT if effect.is_moment else FORCE,
            scale,
            drawn=governing.measure,
            summed=self._computed(effect, governing.found),
            converged=self._computed(effect, finest),
            least=_SMALL * scale if self.beam.redundants else None,
            headline=headline,
        )

    def _record(self, ledger: Ledger, governing: Governing, key: str) -> None:
        """Compare and report the "max" or the "min" of a reaction, or of V or M at a station."""
        effect = governing.effect
        label = f"{key.capitalize()} {effect.label}"
        finest = self.placer.finest(effect, key)
        if effect.cut is None:
            headline = key == "max" and len(self.beam.supports) <= _HEADLINES
            self._compare(ledger, (*effect.path, key), label, governing, finest, headline=headline)
            return

        station = station_ledger(ledger, effect)
        if not effect.is_moment:
            self._compare(station, ("shear", key), label, governing, finest, headline=False)
            return

        station.put((key, "N"), 0.0)
        if self.lines.is_nil(effect):
            station.put((key, "M"), 0.0)
        else:
            self._compare(station, (key, "M"), label, governing, finest, headline=effect in self.shown)
        self._record_with_moment(station, "V", governing, key, finest)
        if self.beam.has_inclined_supports:
            self._record_with_moment(station, "N", governing, key, finest)

    def _record_with_moment(self, station: Ledger, part: str, moment: Governing, key: str, finest: Placement) -> None:
        """Two places may give one M and differ in V or N, so both routes take the load where it is drawn."""
        effect = moment.effect
        placement = moment.placement
        if not placement.loads and not placement.stretches:
            station.put((key, part), 0.0)
            return
        force = effect_at(effect.path[0], part, effect.cut or 0.0, right=effect.right)
        station.compare(
            (key, part),
            f"{part} with {key} {effect.label}",
            FORCE,
            self._scale(force),
            drawn=self.lines.sums.under_load(force, placement),
            summed=self._computed(force, placement),
            converged=self._computed(force, finest if self.beam.redundants else placement),
        )

    def _record_anywhere(self, ledger: Ledger) -> str:
        """Compare and report the extremes of M along the beam, and say which is the larger."""
        sizes = {}
        for key, governing in self.anywhere.items():
            effect = governing.effect
            label = f"{key.capitalize()} M, at x = {found_place(self.beam, effect.cut or 0.0)}"
            finest = self.placer.finest(effect, key)
            self._compare(ledger, ("extremes", key, "M"), label, governing, finest, headline=False)
            self._confirm_place(ledger.under("extremes", key), key)
            # Rounded, so that the first of two equal sizes wins.
            sizes[key] = round(abs(self._computed(effect, finest)) / (self._weight * self.beam.length), 10)

        greatest = max(sizes, key=sizes.__getitem__)
        ledger.put(("greatest", "x"), self.beam.origin.x + (self.anywhere[greatest].effect.cut or 0.0))
        ledger.repeat(("extremes", greatest, "M"), ("greatest", "M"), "Greatest M anywhere")
        quantities = ledger.findings.quantities
        quantities[-1] = replace(quantities[-1], headline=True)
        return greatest

    def _confirm_place(self, ledger: Ledger, key: str) -> None:
        """The cut that the numerical search has found must be where the drawn envelope is highest."""
        beam = self.beam
        effect = self.anywhere[key].effect
        found = effect.cut or 0.0
        heights = SIGNS[key] * self.moments[:, list(SIGNS).index(key)]
        ledger.put("x", beam.origin.x + found)
        if not heights.any():
            return
        as_high = _AS_HIGH_ON_CURVED_LINES if beam.redundants else _AS_HIGH_ON_STRAIGHT_LINES
        tops = self.cuts.x[heights >= heights.max() * (1 - as_high)]
        top = float(tops[np.abs(tops - found).argmin()])
        drawn = self.lines.sums.distance_to(top)
        label = f"Place of the {key} M"
        ledger.compare("place", label, LENGTH, beam.length, drawn=drawn, summed=found, report=False, confirmed=True)

    def _bounds(self, ledger: Ledger, part: str) -> Array:
        """Compare the envelope of V or M, and give a row (greatest, least) of the drawn one for each cut."""
        effects = [effect_at("cut", part, x, right=right) for x, right in self.cuts]
        scale = self._scale(effects[0])
        places = [list(self.placer.worst_places(effect).values()) for effect in effects]
        drawn = tidied(np.array([[each.drawn.value for each in row] for row in places]), scale)
        summed = np.array([[each.summed.value for each in row] for row in places])

        if self.beam.redundants:
            # The load was placed on chords of the lines. What a sheet may letter is measured on the curves.
            for k, side in self._lettered(drawn):
                drawn[k, side] = self.lines.sums.under_load(effects[k], places[k][side].drawn).value
                summed[k, side] = self._computed(effects[k], places[k][side].summed)
        ledger.compare_all(("diagrams", part), f"Envelope of {part}", EFFECTS[part], scale, drawn, summed)
        return drawn

    def _lettered(self, bounds: Array) -> list[list[int]]:
        """The row and the column of each peak of an envelope, and of each value at a support or a hinge."""
        sizes = np.pad(np.abs(bounds), [(1, 1), (0, 0)])
        at_peak = sizes[1:-1] >= np.maximum(sizes[:-2], sizes[2:])
        at_knot = np.isin(self.cuts.x, self.beam.knots)[:, None]
        cells: list[list[int]] = np.argwhere((at_peak | at_knot) & (bounds != 0)).tolist()
        return cells
