"""The influence lines of a beam, drawn against computed.

By Müller-Breslau's principle, the line for a reaction is the elastic line of the beam when that support alone is moved
by 1. The lines for V and M at a cut are sums of those for the reactions before it.
"""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np
from numpy.polynomial import polynomial

from graphstat.analysis.checks import LENGTH, RATIO
from graphstat.analysis.findings import Findings
from graphstat.analysis.rounding import tidied
from graphstat.geometry import Measure
from graphstat.model.effects import Effect
from graphstat.model.loads import Case
from graphstat.model.quadrature import Array
from graphstat.model.traffic import load_divides
from graphstat.notation import NOISE
from graphstat.structures.beam.analysis.cuts import Cuts, samples
from graphstat.structures.beam.analysis.deflections import elastic_line, weigh_strips
from graphstat.structures.beam.analysis.poles import Shape
from graphstat.structures.beam.construction.mohr import ElasticLine
from graphstat.structures.beam.construction.moments import DrawnBeam, lay_out
from graphstat.structures.beam.construction.parallel_forces import Reading
from graphstat.structures.beam.model import Beam, BeamSupport, SupportMovement
from graphstat.structures.beam.numerics.bending import BeamBending, BeamUnitLoads, either_side
from graphstat.structures.beam.numerics.slopes import SlopeEquations

_SHAPE = Shape(0.3, 2.6)
_ALL_DRAWN = 20_000  # ordinates times reactions; past this, only the lines that a sheet shows are drawn


def deck(beam: Beam, count: int, least: int, parts: int = 1) -> Array:
    """Places for a unit load: wherever a line bends or jumps, `samples`, and `parts` or more from knot to knot."""
    places = np.unique(Cuts.at(beam.length, [*beam.knots, *beam.stations.values()], samples(beam, count, least)).x)
    sparse = [(a, b) for a, b in pairwise(beam.knots) if np.count_nonzero((a < places) & (places <= b)) < parts]
    more = [x for a, b in sparse for x in np.linspace(a, b, parts + 1).tolist()]
    return np.unique(Cuts.at(beam.length, places.tolist(), more).x)


@dataclass(frozen=True)
class Moved:
    """The elastic line for a support that is raised by 1, or `turned` by 1."""

    support: BeamSupport
    turned: bool
    line: ElasticLine
    bent: bool


class DrawnLines:
    """`held` has a row of ordinates, at each of `x`, for each reaction in `moved`."""

    def __init__(self, findings: Findings, equations: SlopeEquations) -> None:
        self.equations, self.beam, self.board = equations, equations.beam, findings.board
        beam, self._unit = self.beam, findings.problem.units.force
        self.x = deck(beam, 60, 16, 4) if beam.redundants else deck(beam, 4, 2)
        self.moved = [self._move(each, turned) for each in beam.supports for turned in [False, *[True] * each.fixed]]
        self.board.step("Each elastic line is the influence line of its reaction. Add their ordinates for V and M.")
        self._readings: dict[float, list[Reading]] = {}
        self.held = -np.array([[each.value for each in self._under(x)] for x in self.x.tolist()]).T
        self._lines: dict[Effect, tuple[Array, Array]] = {}
        self.size = max(1.0, float(np.abs(self.held[[not each.turned for each in self.moved]]).max()))

    def _move(self, support: BeamSupport, turned: bool) -> Moved:
        beam, case = self.beam, Case(f"{support.name} {'turned' if turned else 'raised'}")
        movements = {support.name: SupportMovement(float(not turned), float(turned))}
        opening = f"{'Turn' if turned else 'Raise'} the support {support.name} by 1, with no load on the beam."
        garland, loads = lay_out(self.board, beam, case, self._unit, opening)
        exact, cuts = BeamBending(self.equations, case, movements), Cuts.at(beam.length, beam.knots)
        stiffest = max(each.stiffness for each in beam.stretches) / beam.reach ** (1 if turned else 2)
        nil = NOISE * max(float(np.abs(exact.held).max()), stiffest)
        _, shears, moments = exact.sections(cuts.x, cuts.right).T
        bent = bool(np.abs(moments).max() > nil)
        shears, moments = shears * bent, moments * bent
        spans = beam.spans or [(0.0, beam.length)]
        poles = _SHAPE.poles(garland, spans, cuts.x, moments, float(np.abs(shears).max()))
        drawn = DrawnBeam(beam, garland, loads, *poles, movements)
        zeros = exact.zeros(lambda x, right: exact.sections(x, right)[:, 2], nil) if bent else []
        return Moved(support, turned, elastic_line(drawn, exact, weigh_strips(drawn, exact, zeros)), bent)

    def _under(self, x: float) -> list[Measure]:
        """How far down each line lies at x: its reaction to a unit load there, reversed."""
        if x not in self._readings:
            lines = [each.line for each in self.moved]
            self._readings[x] = [line.read(line.garland.base.mark(x), right=True) for line in lines]
        return [each.moment for each in self._readings[x]]

    def readings(self, moved: Moved) -> list[Reading]:
        return [each[self.moved.index(moved)] for x, each in sorted(self._readings.items()) if x in self.x]

    def scale(self, effect: Effect) -> float:
        return self.size * (self.beam.length if effect.is_moment else 1.0)

    def factors(self, effect: Effect) -> list[float]:
        """What a reaction of 1 adds to the effect, for each of `moved`."""
        if effect.cut is None:
            return [
                float((each.support.name, each.turned) == (effect.path[1], effect.is_moment)) for each in self.moved
            ]
        before = self.beam.names[: self.beam.bay(effect.cut, right=effect.right)]
        found = []
        for each in self.moved:
            lever = -1.0 if each.turned else effect.cut - each.support.x
            found.append((lever if effect.is_moment else float(not each.turned)) * (each.support.name in before))
        return found

    def ordinates(self, effect: Effect, loads: list[tuple[float, bool]]) -> list[Measure]:
        """For a unit load at each x, which lies before the cut or does not."""
        factors, found = [(k, -factor) for k, factor in enumerate(self.factors(effect)) if factor], []
        for x, passed in loads:
            own = -((effect.cut or 0.0) - x if effect.is_moment else 1.0) * (passed and effect.cut is not None)
            held = self._under(x)
            found.append(self.board.weigh(own, 1.0, *(term for k, factor in factors for term in (held[k], factor))))
        return found

    def line(self, effect: Effect) -> tuple[Array, Array]:
        """x and the ordinates. The line for V has two at its cut."""
        if effect not in self._lines:
            cut = effect.cut or 0.0
            x = np.union1d(self.x, [cut])
            which, passed = (slice(None), x < cut) if effect.is_moment or effect.cut is None else either_side(x, cut)
            found = self.ordinates(effect, list(zip(x[which].tolist(), passed.tolist(), strict=True)))
            self._lines[effect] = x[which], np.array([each.value for each in found])
        return self._lines[effect]

    @cached_property
    def curves(self) -> tuple[Array, Array]:
        """`x` and `held`, faired: from knot to knot each line is the cubic through its drawn ordinates."""
        beam = self.beam
        if not beam.redundants:
            return self.x, self.held
        x = deck(beam, 240, 40, max(8, min(40, 1_200 // len(beam.knots))))
        held = np.empty((len(self.moved), len(x)))
        for a, b in pairwise(beam.knots):
            known, wanted = ((a <= each) & (each <= b) for each in (self.x, x))
            cubics = polynomial.polyfit((self.x[known] - a) / (b - a), self.held[:, known].T, 3)
            held[:, wanted] = polynomial.polyval((x[wanted] - a) / (b - a), cubics)
        return x, held

    def polygon(self, effect: Effect) -> tuple[Array, Array]:
        """The line for any cut, to place a load on: the same sum as `line`, but left out of the record."""
        places, held = self.curves[0], np.array(self.factors(effect)) @ self.curves[1]
        if effect.cut is None:
            return places, held
        x = np.union1d(places, [effect.cut])
        held = np.interp(x, places, held)
        if effect.is_moment:
            return x, held - np.maximum(effect.cut - x, 0.0)
        which, passed = either_side(x, effect.cut)
        return x[which], held[which] - passed

    def shown(self, effect: Effect) -> tuple[Array, Array]:
        x, y = self.line(effect)
        return x, tidied(y, self.scale(effect))


def record_influence(findings: Findings, equations: SlopeEquations, drawn: DrawnLines | None, shown: list[str]) -> None:
    beam, ledger = equations.beam, findings.ledger("influence")
    fine = BeamUnitLoads(equations, deck(beam, 100, 10))
    same = BeamUnitLoads(equations, drawn.x) if drawn else fine
    few = drawn is not None and len(beam.effects) * drawn.held.size <= _ALL_DRAWN
    for effect in beam.effects.values():
        (x, y), within = fine.line(effect), ledger.under(*effect.path)
        y = tidied(y, max(float(np.abs(y).max()), beam.length if effect.is_moment else 1.0))
        within.put("x", x.tolist())
        within.put("y", y.tolist())
        within.put("divides", load_divides(x, y))
        printed = [name for name in (beam.stations if findings.printed else ()) if within.printed(("at", name))]
        if drawn and (few or printed or effect.cut is None or effect.name in shown):
            (x, y), computed = drawn.line(effect), same.line(effect)[1]
            kind, scale = LENGTH if effect.is_moment else RATIO, drawn.scale(effect)
            ledger.compare_all(effect.path, f"Influence line for {effect.label}", kind, scale, y, computed)
            if effect.name in shown:
                k = int(np.argmax(np.round(np.abs(computed) / scale, 9)))
                label = f"Peak of {effect.label}"
                within.compare("peak", label, kind, scale, y[k], computed[k], headline=True, report=False)
            for name in printed:
                # Of the two ordinates at a jump, the second is for the load beyond the cut.
                k = int(np.flatnonzero(x == beam.stations[name])[-1])
                within.compare(("at", name), f"{effect.label}, unit load at {name}", kind, scale, y[k], computed[k])
