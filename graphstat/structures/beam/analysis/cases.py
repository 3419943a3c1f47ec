"""One case of a beam, drawn against computed."""

import math
from collections.abc import Sequence

import numpy as np

from graphstat.analysis.checks import EFFECTS, FORCE, MOMENT, RATIO
from graphstat.analysis.findings import Findings, Ledger
from graphstat.analysis.rounding import highest, tidied
from graphstat.analysis.traffic import SIGNS
from graphstat.claims import given, result, term
from graphstat.geometry import Measure
from graphstat.model.effects import Effect
from graphstat.model.quadrature import Array
from graphstat.model.reactions import reaction_label, reaction_symbol, size_label
from graphstat.model.units import Kind
from graphstat.notation import NOISE, listed, tidy
from graphstat.structures.beam.analysis.cuts import Cuts, samples
from graphstat.structures.beam.analysis.fixed_points import compare_fixed_points
from graphstat.structures.beam.analysis.places import confirm_zeros, found_place, given_place, in_user_s_x, missed_peak
from graphstat.structures.beam.analysis.poles import Proportions
from graphstat.structures.beam.construction.characteristic_points import StiffnessAndSettlement
from graphstat.structures.beam.construction.funiculars import CutReading
from graphstat.structures.beam.construction.load_line import LoadLine
from graphstat.structures.beam.construction.loads import lay_out
from graphstat.structures.beam.construction.moments import (
    BeamPoles,
    ClosedBeam,
    hang_spans,
    measure_cuts,
    measure_slopes,
)
from graphstat.structures.beam.model import effect_part
from graphstat.structures.beam.numerics.bending import BeamBending

_DETERMINATE = Proportions(depth=0.2, steepest=1.5, tilt=-0.04)
_REDUNDANT = Proportions(depth=0.38, steepest=3.6)
_SHARE = Proportions(depth=0.15, steepest=1.6)
_FARTHEST = 20  # how many times nearer or farther than suits a case its pole may be put
_FEW = 5  # supports whose checks all stand on the sheet
_TOO_FAR = "A pole distance of {given} would draw the funicular of the case {case} too flat to read; {used} is used."
_TOO_NEAR = "A pole distance of {given} would draw the funicular of the case {case} too steep to read; {used} is used."


def values_of(measures: Sequence[Measure]) -> Array:
    return np.array([measure.value for measure in measures])


class BeamCase:
    """One load case of a beam, by both routes. One that `is_share` of a greater whole is drawn flatter, to suit.

    exact: the numerical route.
    funiculars, closed, measured: the drawing, from its strings to its cuts.
    values: the drawn "N", "V" and "M" at each of `cuts`, cleared of rounding errors.
    force, moment: the size of such values in this case.
    zero_shears, zero_moments: each x, between loads, at which V or M passes through zero.
    drawn_slopes: the slope over each support at which the drawing gives one, by its index.
    steps: the captions of the drawing.
    """

    def __init__(self, findings: Findings, exact: BeamBending, *, is_share: bool = False) -> None:
        self._findings = findings
        self._is_share = is_share
        self._readings: dict[tuple[float, bool], CutReading] = {}
        self._units = findings.problem.units
        self.exact = exact
        self.beam = exact.beam
        self.case = exact.case
        self.drawn_slopes: dict[int, Measure] = {}
        self._pushed = any(load.fx for load in self.case.loads)
        self._few_supports = len(self.beam.supports) <= _FEW

        couples = max(np.abs(exact.held).max(), np.abs(exact.moments).max()) / self.beam.reach
        self.force = float(max(exact.load, np.abs(exact.reactions[:, :2]).max(), couples)) or 1.0
        self.moment = self.force * self.beam.reach
        self._scales = {"N": self.force, "V": self.force, "M": self.moment}

        self.zero_shears = self._zeros("V")
        self.zero_moments = self._zeros("M")
        self.cuts = self._choose_cuts()
        sections = exact.sections(self.cuts.x, self.cuts.right)
        self._computed: dict[str, Array] = dict(zip(EFFECTS, sections.T, strict=True))

        first_step = len(findings.board.captions)
        self._draw()
        self.steps = findings.board.captions[first_step:]

    def _zeros(self, part: str) -> list[float]:
        column = list(EFFECTS).index(part)
        nil = NOISE * self._scales[part]
        return self.exact.zeros(lambda x, right: self.exact.sections(x, right)[:, column], nil)

    def _choose_cuts(self) -> Cuts:
        """At every load, station and zero, and closely wherever the diagrams are curved."""
        beam = self.beam
        jumps = [*self.exact.knots.tolist(), *beam.stations.values()]
        places = samples(beam, count=60, in_span=16)
        curved = [x for x in places if any(w.start < x < w.end for w in self.case.line_loads)]
        return Cuts.at(beam.length, jumps, self.zero_shears, self.zero_moments, curved)

    def _draw(self) -> None:
        board = self._findings.board
        beam = self.beam
        loads = lay_out(board, beam, self.case, self._units.force, alone=self._is_share)
        stiffness = StiffnessAndSettlement(board, beam, beam.movements(self.case))
        self.funiculars = hang_spans(loads.load_line, beam, self._poles(loads.load_line), self._units.force)
        self.closed = ClosedBeam(self.funiculars, stiffness, loads.pushes)
        if beam.spans and self._few_supports:
            board.conclude(f"So {listed(self._reactions_in_words())}.")

        self.measured = measure_cuts(self.closed, list(self.cuts))
        self._readings.update(zip(self.cuts, self.measured.readings, strict=True))
        self._measures = {"N": self.measured.normals, "V": self.measured.shears, "M": self.measured.moments}
        self._drawn = {part: values_of(measures) for part, measures in self._measures.items()}
        self.values = {part: tidied(self._drawn[part], self._scales[part]) for part in EFFECTS}
        greatest = highest(np.abs(self.values["M"]), self.moment)
        if self.values["M"][greatest]:
            board.conclude(f"The greatest is {self.arithmetic(greatest)}.")

    def _tidy_computed(self, part: str) -> Array:
        return tidied(self._computed[part], self._scales[part])

    def _poles(self, load_line: LoadLine) -> BeamPoles:
        """Poles that suit the case, at the file's own distance if that can be read."""
        beam = self.beam
        proportions = _REDUNDANT if beam.redundants else _DETERMINATE
        if self._is_share:
            proportions = _SHARE
        suitable = proportions.poles(
            load_line.polygon,
            beam.spans or [(0.0, beam.length)],
            x=self.cuts.x,
            moments=self._tidy_computed("M"),
            shears=self._tidy_computed("V"),
        )
        if self._is_share or not beam.pole_distance:
            return suitable
        ratio = beam.pole_distance / suitable.distance
        if 1 / _FARTHEST <= ratio <= _FARTHEST:
            return BeamPoles(beam.pole_distance, suitable.levels)

        warning = _TOO_FAR if ratio > 1 else _TOO_NEAR
        asked = given(beam.pole_distance, self._units.force)
        used = given(suitable.distance, self._units.force)
        self._findings.warnings.append(warning.format(given=asked, case=self.case.name, used=used))
        return suitable

    def _reactions_in_words(self) -> list[str]:
        words = []
        for name, reaction in zip(self.beam.names, self.closed.reactions, strict=True):
            size = result(reaction.fy, self._units.force, beside=self.force)
            words.append(f"{reaction_symbol(name)} = {size}")
        return words

    def measure(self, effect: Effect) -> Measure:
        """A reaction, V or M at any cut, or N at one of `cuts`."""
        part = effect_part(effect)
        if effect.cut is None:
            reaction = self.closed.reactions[self.beam.names.index(effect.path[1])]
            return {"fx": reaction.fx, "fy": reaction.fy, "m": reaction.m}[part]
        if part == "N":
            left, right = self.cuts.sides(effect.cut)
            return self.measured.normals[right if effect.right else left]
        cut = effect.cut, effect.right
        if cut not in self._readings:
            self._readings[cut] = self.closed.read(self.closed.base.mark(effect.cut), right=effect.right)
        return self._readings[cut].moment if part == "M" else self._readings[cut].shear

    def arithmetic(self, cut: int) -> str:
        """The ordinate at a cut times the pole distance, written out."""
        reading = self.measured.readings[cut]
        return (term(reading.ordinate) * term(self.funiculars.distance)).equals(reading.moment, self._units.moment)

    def place(self, x: float) -> str:
        """The words for the x of a cut. It is a result where V or M passes through zero, and else it was given."""
        is_given = x in self.cuts.x and x not in (*self.zero_shears, *self.zero_moments)
        return given_place(self.beam, x) if is_given else found_place(self.beam, x)

    def extreme_cut(self, part: str, sign: int) -> int:
        """The first cut with the greatest V or M or, for a `sign` of -1, the least."""
        return highest(sign * self._computed[part], self._scales[part])

    @property
    def contraflexure(self) -> list[float]:
        """Where M passes through zero, or jumps across it."""
        moments = self._tidy_computed("M")
        signed = np.flatnonzero(moments)
        sign_changes = moments[signed[:-1]] * moments[signed[1:]] < 0
        last_before = signed[:-1][sign_changes]
        return [float(x) for x in self.cuts.x[last_before + 1]]

    @property
    def slope(self) -> float:
        """The size of slopes in this case."""
        flexibility = sum((each.end - each.start) / each.stiffness for each in self.beam.stretches)
        return float(self.moment * flexibility + np.abs(self.exact.slopes).max())

    def record(self, ledger: Ledger) -> None:
        """Compare the two routes, and report."""
        self._record_reactions(ledger.under("reactions"))
        self._record_stations(ledger.under("stations"))
        self._record_extremes(ledger.under("extremes"), "M")
        self._record_extremes(ledger.under("extreme_shears"), "V")
        self._record_diagrams(ledger.under("diagrams"))
        self._record_zeros(ledger)
        if self.beam.redundants:
            self._record_slopes(ledger.under("slopes"))
            compare_fixed_points(ledger, self.closed, self.exact, moment=self.moment)

    def _record_reactions(self, ledger: Ledger) -> None:
        """A part that the support cannot give, or that no load calls for, is reported as 0 with no check."""
        supports = self.beam.supports
        for support, drawn, summed in zip(supports, self.closed.reactions, self.exact.reactions, strict=True):
            name = support.name
            headline = not self._is_share and (self._few_supports or support in (supports[0], supports[-1]))
            acts = {"fx": self._pushed and support.kind != "roller", "fy": True, "m": support.fixed}
            for column, part in enumerate(acts):
                if not acts[part]:
                    ledger.put((name, part), 0.0)
                    continue
                kind, scale = (MOMENT, self.moment) if part == "m" else (FORCE, self.force)
                label = reaction_label(name, part)
                ledger.compare(
                    (name, part), label, kind, scale, drawn=drawn[column], summed=summed[column], headline=headline
                )
            size = math.hypot(drawn.fx.value, drawn.fy.value)
            label = size_label(name)
            ledger.compare((name, "size"), label, FORCE, self.force, drawn=size, summed=math.hypot(*summed[:2]))

    def _compare_at(self, ledger: Ledger, part: str, cut: int, label: str, *, headline: bool = False) -> None:
        """Compare N, V or M at one cut."""
        if part == "N" and not self._lies_between_pushes(cut):
            ledger.put(part, 0.0)
            return
        drawn = self._measures[part][cut]
        summed = self._computed[part][cut]
        scale = self._scales[part]
        ledger.compare(part, label, EFFECTS[part], scale, drawn=drawn, summed=summed, headline=headline)

    def _lies_between_pushes(self, cut: int) -> bool:
        """Whether a load or a reaction acts along the beam on each side of a cut. If not, there is no N."""
        if not self._pushed:
            return False
        holders = [support.x for support in self.beam.supports if support.kind != "roller"]
        places = [*holders, *(load.x for load in self.case.loads if load.fx)]
        _, after_first = self.cuts.sides(min(places))
        before_last, _ = self.cuts.sides(max(places))
        return min(places) < max(places) and after_first <= cut <= before_last

    def _record_stations(self, ledger: Ledger) -> None:
        origin = self.beam.origin
        free_to_turn = [support.name for support in self.beam.supports if not support.fixed]
        for name, x in self.beam.stations.items():
            station = ledger.under(name)
            station.put("x", origin.x + x)
            station.put("y", origin.y)
            left, right = self.cuts.sides(x)
            for part in EFFECTS:
                headline = part == "M" and self._few_supports and name in free_to_turn
                self._compare_at(station, part, left, f"{part} at {name}", headline=headline)
            if x < self.beam.length:
                for part in EFFECTS:
                    self._compare_at(station.under("right"), part, right, f"{part} right of {name}")

    def _record_extremes(self, ledger: Ledger, part: str) -> None:
        """Each route takes the extreme of its own diagram."""
        scale = self._scales[part]
        for key, sign in SIGNS.items():
            drawn = self._measures[part][highest(sign * self.values[part], scale)]
            if part == "M" and (more := missed_peak(self.cuts.x, sign * self._drawn["M"], sign * self.values["V"])):
                drawn = drawn + sign * more
            cut = self.extreme_cut(part, sign)
            x = float(self.cuts.x[cut])
            label = f"{key.capitalize()} {part}, at x = {self.place(x)}"
            headline = part == "M" and x not in self.beam.seats
            summed = self._computed[part][cut]
            ledger.compare((key, part), label, EFFECTS[part], scale, drawn=drawn, summed=summed, headline=headline)
            ledger.put((key, "x"), self.beam.origin.x + x)

    def _record_diagrams(self, ledger: Ledger) -> None:
        ledger.put("x", in_user_s_x(self.beam, self.cuts.x))
        for part, kind in EFFECTS.items():
            drawn = self._drawn[part]
            summed = self._computed[part]
            if part != "N" or self._pushed or ledger.printed(part):
                ledger.compare_all(part, f"Diagram of {part}", kind, self._scales[part], drawn=drawn, summed=summed)
            ledger.put(part, self._tidy_computed(part).tolist())
        if self.funiculars.load_line.loads:
            self._record_load_line(ledger)

    def _record_load_line(self, ledger: Ledger) -> None:
        """How far down it each cut has come, and its whole length. By numbers, the reactions so far less the shear."""
        reactions = np.concatenate([[0.0], np.cumsum(self.exact.reactions[:, 1])])
        so_far = reactions[[self.beam.bay(x, right=right) for x, right in self.cuts]]
        summed = np.append(so_far - self._computed["V"], reactions[-1])
        top, *_, foot = self.funiculars.polygon.vertices
        drawn = np.append(values_of(self.measured.passed), top.y - foot.y)
        ledger.compare_all("load_line", "Load line", FORCE, self.force, drawn=drawn, summed=summed)

    def _record_zeros(self, ledger: Ledger) -> None:
        ledger.put("contraflexure", in_user_s_x(self.beam, self.contraflexure))
        for part, zeros in (("V", self.zero_shears), ("M", self.zero_moments)):
            confirm_zeros(
                ledger.under("zeros", part),
                self.beam,
                f"{part} is zero",
                zeros,
                x=self.cuts.x,
                drawn=self._drawn[part],
                scale=self._scales[part],
            )

    def _record_slopes(self, ledger: Ledger) -> None:
        """The unknowns of Taleb's equations, against the gaps at the characteristic points."""
        beam = self.beam
        unknown = self.exact.equations.unknown
        self.drawn_slopes = drawn = measure_slopes(self.closed, unknown)
        for k in unknown:
            name = beam.names[k]
            summed = self.exact.slopes[k]
            if k not in drawn:
                ledger.put(name, tidy(summed, self.slope))
            elif beam.elastic:
                ledger.compare(name, f"Slope at {name}", RATIO, self.slope, drawn=drawn[k], summed=summed)
            else:
                label = f"{beam.rigidity} × slope at {name}"
                ledger.compare(name, label, Kind(2, 1), self.slope, drawn=drawn[k], summed=summed)
