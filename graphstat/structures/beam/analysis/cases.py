"""One case of a beam, drawn against computed."""

from collections.abc import Sequence

import numpy as np

from graphstat.analysis.checks import EFFECTS, FORCE, MOMENT, RATIO
from graphstat.analysis.findings import Findings, Ledger
from graphstat.analysis.rounding import highest, tidied
from graphstat.analysis.traffic import SIGNS
from graphstat.geometry import Measure
from graphstat.model.quadrature import Array
from graphstat.model.reactions import reaction_label, reaction_symbol
from graphstat.model.units import Kind
from graphstat.notation import NOISE, amount, listed, number, tidy
from graphstat.structures.beam.analysis.cuts import Cuts, samples
from graphstat.structures.beam.analysis.poles import Proportions
from graphstat.structures.beam.construction.characteristic_points import StiffnessAndSettlement
from graphstat.structures.beam.construction.load_line import LoadLine
from graphstat.structures.beam.construction.loads import lay_out
from graphstat.structures.beam.construction.moments import (
    BeamPoles,
    ClosedBeam,
    hang_spans,
    measure_cuts,
    measure_slopes,
)
from graphstat.structures.beam.numerics.bending import BeamBending

_DETERMINATE = Proportions(depth=0.2, steepest=1.5, tilt=-0.04)
_REDUNDANT = Proportions(depth=0.38, steepest=3.6)
_FARTHEST = 20  # how many times nearer or farther than suits a case its pole may be put
_FEW = 5  # supports whose checks all stand on the sheet
_TOO_FAR = "A pole distance of {given} would draw the funicular of the case {case} too flat to read; {used} is used."
_TOO_NEAR = "A pole distance of {given} would draw the funicular of the case {case} too steep to read; {used} is used."


def values_of(measures: Sequence[Measure]) -> Array:
    return np.array([measure.value for measure in measures])


class BeamCase:
    """One load case of a beam, by both routes.

    exact: the numerical route.
    funiculars, closed, measured: the drawing, from its strings to its cuts.
    values: the drawn "N", "V" and "M" at each of `cuts`, cleared of rounding errors.
    force, moment: the size of such values in this case.
    zero_shears, zero_moments: each x, between loads, at which V or M passes through zero.
    steps: the captions of the drawing.
    """

    def __init__(self, findings: Findings, exact: BeamBending) -> None:
        self._findings = findings
        self._units = findings.problem.units
        self.exact = exact
        self.beam = exact.beam
        self.case = exact.case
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
        loads = lay_out(board, beam, self.case, self._units.force)
        given = StiffnessAndSettlement(board, beam, beam.movements(self.case))
        self.funiculars = hang_spans(loads.load_line, beam, self._poles(loads.load_line), self._units.force)
        self.closed = ClosedBeam(self.funiculars, given, loads.pushes)
        if beam.spans and self._few_supports:
            board.conclude(f"So {listed(self._reactions_in_words())}.")

        self.measured = measure_cuts(self.closed, list(self.cuts))
        self._drawn = {
            "N": values_of(self.measured.normals),
            "V": values_of(self.measured.shears),
            "M": values_of(self.measured.moments),
        }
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
        suitable = proportions.poles(
            load_line.polygon,
            beam.spans or [(0.0, beam.length)],
            x=self.cuts.x,
            moments=self._tidy_computed("M"),
            shears=self._tidy_computed("V"),
        )
        if not beam.pole_distance:
            return suitable
        ratio = beam.pole_distance / suitable.distance
        if 1 / _FARTHEST <= ratio <= _FARTHEST:
            return BeamPoles(beam.pole_distance, suitable.levels)

        warning = _TOO_FAR if ratio > 1 else _TOO_NEAR
        given = amount(beam.pole_distance, self._units.force)
        used = amount(suitable.distance, self._units.force)
        self._findings.warnings.append(warning.format(given=given, case=self.case.name, used=used))
        return suitable

    def _reactions_in_words(self) -> list[str]:
        words = []
        for name, reaction in zip(self.beam.names, self.closed.reactions, strict=True):
            size = amount(tidy(reaction.fy.value, self.force), self._units.force)
            words.append(f"{reaction_symbol(name)} = {size}")
        return words

    def arithmetic(self, cut: int) -> str:
        """The ordinate at a cut times the pole distance, written out."""
        reading = self.measured.readings[cut]
        ordinate = number(reading.ordinate.value)
        distance = number(self.funiculars.distance.value)
        return f"{ordinate} × {distance} = {amount(reading.moment.value, self._units.moment)}"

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

    def record(self) -> None:
        """Compare the two routes, and report."""
        ledger = self._findings.ledger("cases", self.case.name)
        self._record_reactions(ledger.under("reactions"))
        self._record_stations(ledger.under("stations"))
        self._record_extremes(ledger.under("extremes"), "M")
        self._record_extremes(ledger.under("extreme_shears"), "V")
        self._record_diagrams(ledger.under("diagrams"))
        ledger.put("contraflexure", self.contraflexure)
        if self.beam.redundants:
            self._record_slopes(ledger.under("slopes"))

    def _record_reactions(self, ledger: Ledger) -> None:
        names = self.beam.names
        for name, drawn, summed in zip(names, self.closed.reactions, self.exact.reactions, strict=True):
            for column, part in enumerate(("fx", "fy", "m")):
                kind, scale = (MOMENT, self.moment) if part == "m" else (FORCE, self.force)
                ledger.compare(
                    (name, part),
                    reaction_label(name, part),
                    kind,
                    scale,
                    drawn=drawn[column],
                    summed=summed[column],
                    headline=self._few_supports or name in (names[0], names[-1]),
                )

    def _compare_at(self, ledger: Ledger, part: str, cut: int, label: str, *, headline: bool = False) -> None:
        """Compare N, V or M at one cut."""
        drawn = self._drawn[part][cut]
        summed = self._computed[part][cut]
        scale = self._scales[part]
        ledger.compare(part, label, EFFECTS[part], scale, drawn=drawn, summed=summed, headline=headline)

    def _record_stations(self, ledger: Ledger) -> None:
        free_to_turn = [support.name for support in self.beam.supports if not support.fixed]
        for name, x in self.beam.stations.items():
            station = ledger.under(name)
            station.put("x", x)
            station.put("y", 0.0)
            left, right = self.cuts.sides(x)
            for part in EFFECTS:
                headline = part == "M" and self._few_supports and name in free_to_turn
                self._compare_at(station, part, left, f"{part} at {name}", headline=headline)
            if x < self.beam.length:
                for part in EFFECTS:
                    self._compare_at(station.under("right"), part, right, f"{part} right of {name}")

    def _record_extremes(self, ledger: Ledger, part: str) -> None:
        for key, sign in SIGNS.items():
            cut = self.extreme_cut(part, sign)
            x = float(self.cuts.x[cut])
            label = f"{key.capitalize()} {part}, at x = {number(x)}"
            headline = part == "M" and x not in self.beam.seats
            self._compare_at(ledger.under(key), part, cut, label, headline=headline)
            ledger.put((key, "x"), x)

    def _record_diagrams(self, ledger: Ledger) -> None:
        ledger.put("x", self.cuts.x.tolist())
        for part, kind in EFFECTS.items():
            drawn = self._drawn[part]
            summed = self._computed[part]
            ledger.compare_all(part, f"Diagram of {part}", kind, self._scales[part], drawn=drawn, summed=summed)
            ledger.put(part, self._tidy_computed(part).tolist())

    def _record_slopes(self, ledger: Ledger) -> None:
        """The unknowns of Taleb's equations, against the gaps at the characteristic points."""
        beam = self.beam
        unknown = self.exact.equations.unknown
        drawn = measure_slopes(self.closed, unknown)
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
