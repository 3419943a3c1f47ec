"""One case of a beam, drawn and computed."""

from collections.abc import Sequence

import numpy as np

from graphstat.analysis.checks import EFFECTS
from graphstat.analysis.findings import Findings
from graphstat.analysis.rounding import highest, tidied
from graphstat.claims import given, result, term
from graphstat.geometry import Measure
from graphstat.model.effects import Effect
from graphstat.model.quadrature import Array
from graphstat.model.reactions import reaction_symbol
from graphstat.notation import NOISE, listed
from graphstat.structures.beam.analysis.cuts import Cuts, samples
from graphstat.structures.beam.analysis.places import found_place, given_place
from graphstat.structures.beam.analysis.poles import Proportions
from graphstat.structures.beam.construction.funiculars import CutReading
from graphstat.structures.beam.construction.given import StiffnessAndSettlement
from graphstat.structures.beam.construction.load_line import LoadLine
from graphstat.structures.beam.construction.loads import lay_out
from graphstat.structures.beam.construction.moments import (
    BeamPoles,
    ClosedBeam,
    hang_spans,
    measure_cuts,
)
from graphstat.structures.beam.construction.release import Freedom, SupportRelease, UnitMovements, settle
from graphstat.structures.beam.model import effect_part
from graphstat.structures.beam.model.loads import bands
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
    measures, drawn, computed: "N", "V" and "M" at each of `cuts`: as measured, as plain numbers, and by `exact`.
    values: the `drawn` ones, cleared of rounding errors.
    force, moment, scales: the size of such values in this case.
    zero_shears, zero_moments: each x, between loads, at which V or M passes through zero.
    release: how the movements of its supports were found, if they had to be.
    drawn_slopes: the slope over each support at which the drawing gives one, by its index.
    drawn_shifts: how far each station moves along the beam, if it is known to.
    steps: the captions of the drawing.
    """

    def __init__(
        self,
        findings: Findings,
        exact: BeamBending,
        unit_movements: UnitMovements | None = None,
        *,
        is_share: bool = False,
    ) -> None:
        self._findings = findings
        self.is_share = is_share
        self._readings: dict[tuple[float, bool], CutReading] = {}
        self._units = findings.problem.units
        self.exact = exact
        self.beam = exact.beam
        self.case = exact.case
        self.drawn_slopes: dict[int, Measure] = {}
        self.drawn_shifts: dict[str, Measure] = {}
        self.is_pushed = self._is_pushed()
        self.has_few_supports = len(self.beam.supports) <= _FEW

        against_gradient = abs(self.case.curvature) * max(each.stiffness for each in self.beam.stretches)
        couples = max(exact.restraint, np.abs(exact.moments).max(), against_gradient) / self.beam.reach
        self.force = float(max(exact.load, np.abs(exact.reactions[:, :2]).max(), couples)) or 1.0
        self.moment = self.force * self.beam.reach
        self.scales = {"N": self.force, "V": self.force, "M": self.moment}

        self.zero_shears = self._zeros("V")
        self.zero_moments = self._zeros("M")
        self.cuts = self._choose_cuts()
        sections = exact.sections(self.cuts.x, self.cuts.right)
        self.computed: dict[str, Array] = dict(zip(EFFECTS, sections.T, strict=True))

        first_step = len(findings.board.captions)
        self._draw(unit_movements or UnitMovements(self.beam))
        self.steps = findings.board.captions[first_step:]

    def _is_pushed(self) -> bool:
        """Whether anything may put a force along the beam."""
        beam = self.beam
        is_restrained = sum(support.takes_fx for support in beam.supports) > 1
        return not self.case.is_vertical or beam.has_inclined_supports or (is_restrained and self.is_moved_lengthwise)

    @property
    def is_moved_lengthwise(self) -> bool:
        """Whether a temperature stretches the beam, or a support is moved along it."""
        return bool(self.case.strain or self.exact.forced[:, 0].any())

    def shift_is_given(self, station: str) -> bool:
        """Whether a station can only go along with the support that holds the beam lengthwise."""
        beam = self.beam
        is_stretched = self.case.strain or (beam.axial_stiffness and self.is_pushed)
        return not beam.slides and (not is_stretched or beam.stations[station] == beam.seats[beam.datum])

    def _zeros(self, part: str) -> list[float]:
        column = list(EFFECTS).index(part)
        nil = NOISE * self.scales[part]
        return self.exact.zeros(lambda x, right: self.exact.sections(x, right)[:, column], nil)

    def _choose_cuts(self) -> Cuts:
        """At every load, station and zero, and closely wherever the diagrams are curved."""
        beam = self.beam
        jumps = [*self.exact.knots.tolist(), *beam.stations.values()]
        places = samples(beam, count=60, in_span=16)
        loads = bands(self.case)
        curved = [x for x in places if any(w.start < x < w.end for w in loads)]
        return Cuts.at(beam.length, jumps, self.zero_shears, self.zero_moments, curved)

    def _draw(self, unit_movements: UnitMovements) -> None:
        board = self._findings.board
        beam = self.beam
        loads = lay_out(board, beam, self.case, self._units.force, alone=self.is_share)
        stiffness = StiffnessAndSettlement(board, beam, beam.movements(self.case), self.case)
        self.funiculars = hang_spans(loads.load_line, beam, self._poles(loads.load_line), self._units.force)
        settled, self.release = settle(self.funiculars, stiffness, loads.along, unit_movements)
        if self.release:
            self._conclude_release(self.release)
        self.closed = ClosedBeam(self.funiculars, settled, loads.along)
        if beam.spans and self.has_few_supports:
            board.conclude(f"So {listed(self._reactions_in_words())}.")

        self.measured = measure_cuts(self.closed, list(self.cuts), pushed=self.is_pushed)
        self._readings.update(zip(self.cuts, self.measured.readings, strict=True))
        self.measures = {"N": self.measured.normals, "V": self.measured.shears, "M": self.measured.moments}
        self.drawn = {part: values_of(measures) for part, measures in self.measures.items()}
        self.values = {part: tidied(self.drawn[part], self.scales[part]) for part in EFFECTS}
        greatest = highest(np.abs(self.values["M"]), self.moment)
        if self.values["M"][greatest]:
            board.conclude(f"The greatest is {self.arithmetic(greatest)}.")

    def _conclude_release(self, release: SupportRelease) -> None:
        if len(release.found) <= _FEW:
            amounts = zip(release.unit_movements.freedoms, release.found, strict=True)
            words = [f"{freedom.symbol} = {self.movement_in_words(freedom, amount)}" for freedom, amount in amounts]
            self._findings.board.conclude(f"So {listed(words)}.")

    def movement_in_words(self, freedom: Freedom, amount: Measure) -> str:
        """With no EI, a movement comes out multiplied by it."""
        beside = NOISE**0.5 * self.slope * (1.0 if freedom.part == "turn" else self.beam.length)
        if not self.beam.elastic:
            return f"{result(amount, beside=beside)} ÷ {self.beam.rigidity}"
        unit, size = ("rad", 1.0) if freedom.part == "turn" else self._units.fine
        return result(amount, unit, size=size, beside=beside)

    def tidy_computed(self, part: str) -> Array:
        return tidied(self.computed[part], self.scales[part])

    def _poles(self, load_line: LoadLine) -> BeamPoles:
        """Poles that suit the case, at the file's own distance if that can be read."""
        beam = self.beam
        proportions = _DETERMINATE if beam.closes_by_statics else _REDUNDANT
        if self.is_share:
            proportions = _SHARE
        suitable = proportions.poles(
            load_line.polygon,
            beam.spans or [(0.0, beam.length)],
            x=self.cuts.x,
            moments=self.tidy_computed("M"),
            shears=self.tidy_computed("V"),
        )
        if self.is_share or not beam.pole_distance:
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
        for support, reaction in zip(self.beam.supports, self.closed.reactions, strict=True):
            if support.takes_fy:
                size = result(reaction.fy, self._units.force, beside=self.force)
                words.append(f"{reaction_symbol(support.name)} = {size}")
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
        return highest(sign * self.computed[part], self.scales[part])

    @property
    def contraflexure(self) -> list[float]:
        """Where M passes through zero, or jumps across it."""
        moments = self.tidy_computed("M")
        signed = np.flatnonzero(moments)
        sign_changes = moments[signed[:-1]] * moments[signed[1:]] < 0
        last_before = signed[:-1][sign_changes]
        return [float(x) for x in self.cuts.x[last_before + 1]]

    @property
    def slope(self) -> float:
        """The size of slopes in this case."""
        flexibility = sum((each.end - each.start) / each.stiffness for each in self.beam.stretches)
        exact = self.exact
        by_bending = self.moment * flexibility if self.beam.elastic or not self.bends_freely else 0.0
        by_gradient = abs(self.case.curvature) * self.beam.length
        by_giving = np.abs(exact.rises - exact.forced[:, 1]).max() / self.beam.reach
        return float(by_bending + by_gradient + by_giving + np.abs(exact.slopes).max())

    @property
    def forced_size(self) -> float:
        """The size of the movements that no force causes."""
        return float(np.abs(self.exact.forced).max()) + abs(self.case.strain) * self.beam.length

    @property
    def shift(self) -> float:
        """The size of movements along the beam in this case."""
        beam = self.beam
        flexibility = sum(1 / each.stiffness for each in beam.supports if each.stiffness and each.takes_fx)
        if beam.axial_stiffness:
            flexibility += beam.length / beam.axial_stiffness
        by_bending = self.slope * beam.length if beam.slides else 0.0
        greatest = float(np.abs(self.exact.shifts(np.array(beam.knots))).max())
        return self.forced_size + self.force * flexibility + by_bending + greatest

    @property
    def bends_freely(self) -> bool:
        """Whether a gradient alone bends the beam, and freely, so that its shape is known without EI."""
        return bool(self.case.curvature) and not self.case.loaded and self.beam.closes_by_statics
