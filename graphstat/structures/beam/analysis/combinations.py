"""A combination on a beam: its extremes and envelopes by both routes, and the arrangements of load that govern."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from graphstat.analysis.checks import EFFECTS, FORCE, LENGTH, MOMENT
from graphstat.analysis.findings import Findings, Ledger, Path
from graphstat.analysis.rounding import highest, tidied
from graphstat.analysis.traffic import SIGNS
from graphstat.claims import result
from graphstat.model.combinations import Combination
from graphstat.model.effects import Effect
from graphstat.notation import NOISE, tidy
from graphstat.structures.beam.analysis.arrangements import CombinedExtreme, LoadArrangement
from graphstat.structures.beam.analysis.combined import CombinedLoading
from graphstat.structures.beam.analysis.governing import GoverningArrangements
from graphstat.structures.beam.analysis.loadings import effects_at
from graphstat.structures.beam.analysis.places import found_place, given_place, in_user_s_x, missed_peak, station_ledger
from graphstat.structures.beam.analysis.placing import effect_at
from graphstat.structures.beam.model import reaction_effect
from graphstat.structures.beam.numerics.bending import BeamBending
from graphstat.structures.beam.numerics.slopes import SlopeEquations

_SMALL = 0.01  # of its scale: a smaller extreme is held to the converged one as if it were of this size
_FEW = 5  # supports whose extremes all stand among the checks on the sheet

ADDING = (
    "At each cut, add the ordinates of the diagrams, each times its factor. One that does harm takes its"
    " greatest factor, and one that relieves its least. The sums are the envelopes."
)


class BeamCombination:
    """One combination, drawn against computed.

    found: the extremes of each reaction, and of V and M at each station: by the effect's name, then "max" or "min".
    in_spans: the greatest M in each span, by its name.
    anywhere, extreme_shears: the "max" and the "min" of M and of V along the beam.
    moments, shears: the greatest and the least drawn value at each of `cuts`.
    added: the last element that went into the envelopes.
    governing: the arrangements that give the `peaks`.
    """

    def __init__(
        self, findings: Findings, combination: Combination, loading: CombinedLoading, equations: SlopeEquations
    ) -> None:
        self.combination = combination
        self.loading = loading
        self.beam = beam = loading.beam
        self._board = board = findings.board
        self._equations = equations
        self._solved: dict[LoadArrangement, BeamBending] = {}
        self._few_supports = len(beam.supports) <= _FEW
        ledger = findings.ledger("combinations", combination.name)

        board.step(ADDING)
        self.cuts, moments, shears = loading.envelope()
        self._bounds = {"M": moments, "V": shears}
        self.found = self._at_stations_and_supports()
        self.in_spans = {bay.name: self._peak("M", "max", bay.start, bay.end) for bay in beam.bays if bay.is_span}
        self.anywhere = {key: self._peak("M", key, 0.0, beam.length) for key in SIGNS}
        self.extreme_shears = {key: self._peak("V", key, 0.0, beam.length) for key in SIGNS}
        self.moments = tidied(moments.drawn, loading.moment)
        self.shears = tidied(shears.drawn, loading.force)
        self.added = board.elements[-1]
        board.conclude(self._found_anywhere(findings.problem.units.moment))

        for extremes in self.found.values():
            for key, extreme in extremes.items():
                self._record(ledger, extreme, key)
        self._record_peaks(ledger)
        self._record_envelopes(ledger.under("diagrams"))
        self.governing = GoverningArrangements(ledger.under("arrangements"), loading, self.peaks, self._computed)

    def _scale(self, effect: Effect) -> float:
        return self.loading.moment if effect.is_moment else self.loading.force

    def _computed(self, arrangement: LoadArrangement) -> BeamBending:
        """By the slope equations, with all its loads as one case."""
        if arrangement not in self._solved:
            movements = arrangement.movements(self.beam)
            self._solved[arrangement] = BeamBending(self._equations, arrangement.as_case(), movements)
        return self._solved[arrangement]

    def _extremes(self, effects: Sequence[Effect], key: str) -> list[CombinedExtreme]:
        loading = self.loading
        drawn = loading.drawn_arrangements(effects, key)
        summed = loading.computed_arrangements(effects, key, finest=False)
        converged = loading.computed_arrangements(effects, key, finest=True) if loading.moves else summed
        extremes = []
        for k, effect in enumerate(effects):
            measure = drawn[k].measure(self._board, effect)
            value = tidy(measure.value, self._scale(effect))
            extremes.append(CombinedExtreme(effect, measure, value, drawn[k], summed[k], converged[k]))
        return extremes

    def _at_stations_and_supports(self) -> dict[str, dict[str, CombinedExtreme]]:
        effects = list(self.beam.effects.values())
        if self.loading.pushes:
            horizontal = [reaction_effect(support.name, "fx") for support in self.beam.supports if support.takes_fx]
            effects += [effect for effect in horizontal if effect not in effects]
        extremes = {key: self._extremes(effects, key) for key in SIGNS}
        return {effect.name: {key: extremes[key][k] for key in SIGNS} for k, effect in enumerate(effects)}

    def _peak(self, part: str, key: str, start: float, end: float) -> CombinedExtreme:
        """The extreme of V or M between two places, at the cut where the computed envelope is highest."""
        own = self.cuts.between(start, end)
        heights = SIGNS[key] * self._bounds[part].summed[own, list(SIGNS).index(key)]
        cut = own.start + highest(heights, self.loading.moment if part == "M" else self.loading.force)
        effect = effect_at("peak", part, float(self.cuts.x[cut]), right=bool(self.cuts.right[cut]))
        [extreme] = self._extremes([effect], key)
        if part == "V" or self.loading.moves:
            return extreme

        # The cut was the numerical route's advice. If the drawn diagram rises any higher, its check must fail.
        sign = SIGNS[key]
        cuts = self.cuts.part(own)
        moments, shears = (sign * extreme.drawn.diagram(effects_at(each, cuts)) for each in ("M", "V"))
        if more := missed_peak(cuts.x, moments, tidied(shears, self.loading.force)):
            return replace(extreme, measure=extreme.measure + sign * more)
        return extreme

    @property
    def peaks(self) -> dict[str, CombinedExtreme]:
        """The greatest sagging in each span, the hogging at each support, and any worse M elsewhere, by their words."""
        peaks = {f"sagging in {name}": each for name, each in self.in_spans.items() if each.value > 0}
        for name in self.beam.names:
            if f"{name}.M_right" in self.found:
                sides = {f"hogging left of {name}": "M", f"hogging right of {name}": "M_right"}
            else:
                sides = {f"hogging at {name}": "M"}
            least = {words: self.found[f"{name}.{part}"]["min"] for words, part in sides.items()}
            peaks |= {words: each for words, each in least.items() if each.value < 0}
        for bending, (key, sign) in zip(("sagging", "hogging"), SIGNS.items(), strict=True):
            worst = self.anywhere[key]
            is_listed = any(each.effect.cut == worst.effect.cut and sign * each.value > 0 for each in peaks.values())
            if sign * worst.value > 0 and not is_listed:
                peaks[f"{bending} anywhere"] = worst
        return peaks

    def place(self, extreme: CombinedExtreme) -> str:
        """The words for the x of an extreme."""
        x = extreme.effect.cut or 0.0
        return given_place(self.beam, x) if self._is_given(x) else found_place(self.beam, x)

    def _is_given(self, x: float) -> bool:
        return x in self.loading.jumps or x in self.beam.stations.values()

    def _found_anywhere(self, unit: str) -> str:
        sentences = []
        for bending, sign, each in zip(("sagging", "hogging"), SIGNS.values(), self.anywhere.values(), strict=True):
            if sign * each.value > 0:
                sentences.append(f"The greatest {bending} is {result(each.value, unit)}, at x = {self.place(each)}.")
        return " ".join(sentences) or "M is zero throughout."

    def _compare(
        self, ledger: Ledger, path: Path, label: str, extreme: CombinedExtreme, *, headline: bool = False
    ) -> None:
        effect = extreme.effect
        scale = self._scale(effect)
        summed = self._computed(extreme.summed).value(effect)
        is_divided = self.loading.moves and self.beam.redundants
        ledger.compare(
            path,
            label,
            MOMENT if effect.is_moment else FORCE,
            scale,
            drawn=extreme.measure,
            summed=summed,
            converged=self._computed(extreme.converged).value(effect) if is_divided else None,
            least=_SMALL * scale if is_divided else None,
            headline=headline,
            can_fail=bool(extreme.value or tidy(summed, scale)),
        )

    def _record(self, ledger: Ledger, extreme: CombinedExtreme, key: str) -> None:
        """Compare and report the "max" or the "min" of a reaction, or of V or M at a station."""
        effect = extreme.effect
        label = f"{key.capitalize()} {effect.label}"
        if effect.cut is None:
            headline = key == "max" and self._few_supports and effect.path[-1] == "fy"
            self._compare(ledger, (*effect.path, key), label, extreme, headline=headline)
            return

        station = station_ledger(ledger, effect)
        if not effect.is_moment:
            self._compare(station, ("shear", key), label, extreme)
            return
        hogs_at_support = key == "min" and effect.path[0] in self.beam.names
        headline = hogs_at_support and self._few_supports and len(self.in_spans) > 1
        self._compare(station, (key, "M"), label, extreme, headline=headline)
        station.put((key, "factors"), self._factors(extreme.drawn))
        for other in ("N", "V"):
            self._record_with_moment(station.under(key), other, extreme, f"{other} with {key} {effect.label}")

    def _record_with_moment(self, ledger: Ledger, part: str, moment: CombinedExtreme, label: str) -> None:
        """Two arrangements may give one M and differ in N and V, so both routes take the one that is drawn."""
        cut = moment.effect
        effect = effect_at(cut.path[0], part, cut.cut or 0.0, right=cut.right)
        drawn = moment.drawn.measure(self._board, effect)
        summed = self._computed(moment.drawn).value(effect)
        force = self.loading.force
        can_fail = bool(tidy(drawn.value, force) or tidy(summed, force))
        ledger.compare(part, label, FORCE, force, drawn=drawn, summed=summed, can_fail=can_fail)

    def _factors(self, arrangement: LoadArrangement) -> dict[str, Any]:
        """The factor of each case and moving load; or of a case that goes span by span, the factor on each bay."""
        combination = self.combination
        factors: dict[str, Any] = dict.fromkeys(combination.factors, 0.0)
        for name in combination.pattern:
            factors[name] = {bay.name: 0.0 for bay in self.beam.bays}
        for each in arrangement.loads:
            if each.bay:
                factors[each.name][each.bay] = each.factor
            else:
                factors[each.name] = each.factor
        return factors

    def _record_peaks(self, ledger: Ledger) -> None:
        several_spans = self._few_supports and len(self.in_spans) > 1
        for name, extreme in self.in_spans.items():
            self._record_peak(ledger.under("spans", name, "max"), f"Max M in {name}", extreme, headline=several_spans)
        for key in SIGNS:
            word = key.capitalize()
            self._record_peak(ledger.under("extremes", key), f"{word} M", self.anywhere[key], headline=True)
            shear = self.extreme_shears[key]
            self._record_peak(ledger.under("extreme_shears", key), f"{word} V", shear, headline=False)

    def _record_peak(self, ledger: Ledger, words: str, extreme: CombinedExtreme, *, headline: bool) -> None:
        part = "M" if extreme.effect.is_moment else "V"
        self._compare(ledger, part, f"{words}, at x = {self.place(extreme)}", extreme, headline=headline)
        ledger.put("x", self.beam.origin.x + (extreme.effect.cut or 0.0))
        ledger.put("factors", self._factors(extreme.drawn))
        if not self._is_given(extreme.effect.cut or 0.0):
            self._confirm_place(ledger, words, extreme)

    def _confirm_place(self, ledger: Ledger, words: str, extreme: CombinedExtreme) -> None:
        """From the cut that the numerical route has found, climb the drawn envelope: that must be its top already."""
        key = ledger.path[-1]
        bounds = self.moments if extreme.effect.is_moment else self.shears
        heights = SIGNS[key] * bounds[:, list(SIGNS).index(key)]
        found = extreme.effect.cut or 0.0
        cut, _ = self.cuts.sides(found)
        beside = slice(max(cut - 1, 0), cut + 2)
        if heights[beside].max() > heights[cut] + NOISE * self._scale(extreme.effect):
            cut = beside.start + int(heights[beside].argmax())
        board = self._board
        drawn = board.measure(board.origin, board.point(float(self.cuts.x[cut]), 0.0), board.across)
        label = f"Place of the {words[0].lower()}{words[1:]}"
        length = self.beam.length
        ledger.compare("place", label, LENGTH, length, drawn=drawn, summed=found, report=False, confirmed=True)

    def _record_envelopes(self, ledger: Ledger) -> None:
        ledger.put("x", in_user_s_x(self.beam, self.cuts.x))
        for part, scale in (("M", self.loading.moment), ("V", self.loading.force)):
            drawn, summed = self._bounds[part]
            ledger.compare_all(part, f"Envelope of {part}", EFFECTS[part], scale, drawn=drawn, summed=summed)
            for side, key in enumerate(SIGNS):
                ledger.put((part, key), tidied(summed[:, side], scale).tolist())
