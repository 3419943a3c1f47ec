"""The elastic line of a beam: Mohr's funicular against the integral of M/EI."""

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from graphstat.analysis.checks import LENGTH, RATIO
from graphstat.analysis.findings import Findings
from graphstat.analysis.rounding import highest, tidied
from graphstat.model.quadrature import Array
from graphstat.notation import NOISE, amount, number
from graphstat.structures.beam.analysis.cases import BeamCase
from graphstat.structures.beam.analysis.cuts import Cuts, samples
from graphstat.structures.beam.analysis.poles import Shape
from graphstat.structures.beam.construction.mohr import ElasticLine, elastic_weights
from graphstat.structures.beam.construction.moments import DrawnBeam
from graphstat.structures.beam.construction.parallel_forces import Garland
from graphstat.structures.beam.numerics.bending import BeamBending

_SHAPE = Shape(0.2, 1.3)
_STRIPS = 10  # about so many to the beam, and three or more to its longest span
_GREAT_SLOPE = 0.1


def weigh_strips(drawn: DrawnBeam, exact: BeamBending, zeros: Sequence[float]) -> Garland:
    """Strips end wherever a load or the beam changes, and at the `zeros` of M, so that each is of one sign."""
    beam, base, knots = drawn.beam, drawn.base, exact.knots
    ends = sorted([*knots.tolist(), *(x for x in zeros if np.abs(knots - x).min() > 1e-3 * beam.reach)])
    widest, bounds = min(beam.length / _STRIPS, beam.reach / 3), [base.mark(0.0)]
    for a, b in pairwise(ends):
        bounds += base.divided(base.mark(a), base.mark(b), max(1, math.ceil((b - a) / widest - 0.3)))[1:]
    bent = bool(exact.case.loaded or beam.redundants)
    return elastic_weights(drawn, bounds if bent else [], f"the weights of {exact.case.name}")


def elastic_line(drawn: DrawnBeam, exact: BeamBending, weights: Garland) -> ElasticLine:
    beam, x = drawn.beam, np.union1d(exact.knots, [piece.end for piece in weights.pieces])
    dy, slopes = exact.shape(x).T
    distance, [level] = _SHAPE.poles(weights, [(0.0, beam.length)], x, -dy, float(np.abs(slopes).max()))
    return ElasticLine(drawn, weights, distance, level)


class Deflected:
    """`values` has the drawn (dy, slope) at each of `cuts`. Sheets give dy in `unit`: a name, and its size."""

    def __init__(self, findings: Findings, case: BeamCase) -> None:
        self.case, self._findings = case, findings
        beam, exact, board, self.unit = case.beam, case.exact, findings.board, findings.problem.units.fine
        self.scales = np.array(
            [case.turn * beam.length + max(abs(each.settlement) for each in beam.supports), case.turn]
        )
        self.peaks = exact.zeros(lambda x, right: exact.shape(x, right)[:, 1], NOISE * case.turn)
        self.cuts = Cuts.at(beam.length, beam.stations.values(), exact.knots, self.peaks, samples(beam, 60, 16))
        first = len(board.captions)
        weights, stiffness = weigh_strips(case.drawn, exact, case.zeros), case.drawn.yielding.stiffness
        cuts = zip(case.readings, case.cuts, strict=True)
        curvatures = [(each.moment / stiffness[beam.stiffness(x, right=right)]).value for each, (x, right) in cuts]
        self.curvatures = np.array(curvatures) * (case.values[:, 2] != 0)
        self.line = elastic_line(case.drawn, exact, weights)
        board.step("A deflection is the ordinate times the pole distance. A slope is read on the load line, like V.")
        self.readings = [self.line.read(case.drawn.base.mark(x), right=right) for x, right in self.cuts]
        self._measured: Array = -np.array([(each.moment.value, each.shear.value) for each in self.readings])
        self.values = tidied(self._measured, self.scales)
        self.greatest = highest(np.abs(self.values[:, 0]), self.scales[0])
        if self.values[self.greatest, 0]:
            board.conclude(f"The greatest deflection is {self.arithmetic(self.greatest)}.")
        self.steps = board.captions[first:]

    def arithmetic(self, cut: int) -> str:
        reading, (fine, size) = self.readings[cut], self.unit
        ordinate = amount(abs(reading.ordinate.value), self._findings.problem.units.length)
        result = amount(abs(reading.moment.value) / size, fine)
        return f"{ordinate} × {number(self.line.garland.distance.value)} = {result}"

    def record(self) -> None:
        beam, name, (reach, turn) = self.case.beam, self.case.case.name, self.scales.tolist()
        ledger = self._findings.ledger("cases", name, topic=f"deflections.{name}")
        measured, computed = self._measured, self.case.exact.shape(self.cuts.x, self.cuts.right)
        few = len(beam.stations) <= 9
        for station, x in beam.stations.items():
            within, (left, right) = ledger.under("deflections", station), self.cuts.sides(x)
            dy, slope = np.array([measured[left], computed[left]]).T
            seat = x in beam.seats
            within.compare("dy", f"dy at {station}", LENGTH, reach, *dy, headline=few and not seat, unit=self.unit)
            within.compare(
                "slope", f"Slope at {station}", RATIO, turn, *slope, headline=few and (seat or x in (0.0, beam.length))
            )
            if x in beam.hinges:
                values = measured[right, 1], computed[right, 1]
                within.compare(("right", "slope"), f"Slope right of {station}", RATIO, turn, *values)
        k = highest(np.abs(computed[:, 0]), reach)
        x, values = float(self.cuts.x[k]), (measured[k, 0], computed[k, 0])
        label = f"Greatest dy, at x = {number(x)}"
        ledger.compare(("greatest_deflection", "dy"), label, LENGTH, reach, *values, headline=True, unit=self.unit)
        ledger.put(("greatest_deflection", "x"), x)
        ledger.put(("elastic_line", "x"), self.cuts.x.tolist())
        for column, (part, kind) in enumerate((("dy", LENGTH), ("slope", RATIO))):
            routes, scale = (measured[:, column], computed[:, column]), self.scales[column]
            ledger.compare_all(("elastic_line", part), f"Elastic line, {part}", kind, scale, *routes)
            ledger.put(("elastic_line", part), tidied(routes[1], scale).tolist())
        if (steepest := float(np.abs(computed[:, 1]).max())) > _GREAT_SLOPE:
            self._findings.warnings.append(
                f"In the case {name} the beam slopes by {number(steepest, figures=2)}, but the method holds for small"
                " slopes only. Check EI and its unit."
            )
