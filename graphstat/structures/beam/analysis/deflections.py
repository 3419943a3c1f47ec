"""The elastic line of a beam: Mohr's funicular against the integral of M/EI."""

from collections.abc import Sequence

import numpy as np

from graphstat.analysis.checks import LENGTH, RATIO
from graphstat.analysis.findings import Findings, Ledger
from graphstat.analysis.rounding import highest, tidied
from graphstat.claims import term
from graphstat.model.quadrature import Array
from graphstat.model.units import Kind
from graphstat.notation import NOISE, number
from graphstat.structures.beam.analysis.cases import BeamCase, values_of
from graphstat.structures.beam.analysis.cuts import Cuts, samples
from graphstat.structures.beam.analysis.places import confirm_zeros, found_place, given_place, in_user_s_x, missed_peak
from graphstat.structures.beam.analysis.poles import Proportions
from graphstat.structures.beam.construction.load_line import LoadLine
from graphstat.structures.beam.construction.mohr import (
    ElasticLine,
    MeasuredDeflections,
    elastic_weights,
    measure_curvatures,
)
from graphstat.structures.beam.construction.moments import BeamPoles, ClosedBeam
from graphstat.structures.beam.numerics.bending import BeamBending

_PROPORTIONS = Proportions(depth=0.2, steepest=1.3)
_GREAT_SLOPE = 0.1
_FEW = 9  # stations whose checks all stand on the sheet


def strip_breaks(exact: BeamBending, zeros: Sequence[float]) -> list[float]:
    """Where a load or the beam changes, and at the `zeros` of the curvature, so that each strip is of one sign."""
    beam = exact.beam
    if not exact.case.loaded and not exact.case.curvature and not beam.redundants:
        return []
    clear_of_knots = [x for x in zeros if np.abs(exact.knots - x).min() > 1e-3 * beam.reach]
    return sorted([*exact.knots.tolist(), *clear_of_knots])


def pole_of_weights(exact: BeamBending, weights: LoadLine) -> BeamPoles:
    x = np.union1d(exact.knots, [weight.end for weight in weights.loads])
    dy, slopes = exact.shape(x).T
    if exact.case.curvature:
        # Fixed ends may keep the beam straight, and leave only rounding errors to judge by.
        free_slope = abs(exact.case.curvature) * exact.beam.length
        dy = tidied(dy, free_slope * exact.beam.length)
        slopes = tidied(slopes, free_slope)
    whole_beam = [(0.0, exact.beam.length)]
    return _PROPORTIONS.poles(weights.polygon, whole_beam, x=x, moments=-dy, shears=slopes)


def draw_elastic_line(closed: ClosedBeam, exact: BeamBending, zeros: Sequence[float]) -> ElasticLine:
    """Mohr's funicular. The numerical route only advises where to cut strips and put the pole."""
    weights = elastic_weights(closed, strip_breaks(exact, zeros), exact.case.name)
    return ElasticLine(closed, weights, pole_of_weights(exact, weights))


class BeamDeflections:
    """The deflections of one case, by both routes.

    values: the drawn "dy" and "slope" at each of `cuts`, cleared of rounding errors.
    curvatures: M/EI at each cut of the case.
    greatest: the cut with the greatest deflection.
    unit: the name and the size of the unit in which sheets give dy.
    """

    def __init__(self, findings: Findings, case: BeamCase) -> None:
        self._findings = findings
        self.case = case
        self.unit = findings.problem.units.fine
        beam = case.beam
        exact = case.exact

        settlement = max(abs(support.movement.rise) for support in beam.supports)
        self._scales = {"dy": case.slope * beam.length + settlement, "slope": case.slope}
        self._peaks = peaks = exact.zeros(lambda x, right: exact.shape(x, right)[:, 1], NOISE * case.slope)
        places = samples(beam, count=60, in_span=16)
        self.cuts = Cuts.at(beam.length, beam.stations.values(), exact.knots, peaks, places)
        dy, slopes = exact.shape(self.cuts.x, self.cuts.right).T
        self._computed: dict[str, Array] = {"dy": dy, "slope": slopes}

        first_step = len(findings.board.captions)
        self._draw()
        self.steps = findings.board.captions[first_step:]

    def _draw(self) -> None:
        case = self.case
        weights = elastic_weights(case.closed, self._strip_breaks(), case.case.name)
        curvatures = measure_curvatures(case.closed, case.measured.moments, list(case.cuts))
        self._drawn_curvatures = values_of(curvatures)
        self.curvatures = np.where(case.values["M"] != 0, self._drawn_curvatures, case.case.curvature)
        self.curvatures = tidied(self.curvatures, abs(case.case.curvature))
        self.line = ElasticLine(case.closed, weights, pole_of_weights(case.exact, weights))

        self.measured = MeasuredDeflections(self.line, list(self.cuts))
        # The drawing gives them downward and clockwise.
        self._measures = {"dy": self.measured.deflections, "slope": self.measured.slopes}
        self._drawn = {part: -values_of(measures) for part, measures in self._measures.items()}
        self.values = {part: tidied(drawn, self._scales[part]) for part, drawn in self._drawn.items()}
        self.greatest = highest(np.abs(self.values["dy"]), self._scales["dy"])
        if self.values["dy"][self.greatest]:
            self._findings.board.conclude(f"The greatest deflection is {self.arithmetic(self.greatest)}.")

    def _strip_breaks(self) -> list[float]:
        case = self.case
        exact = case.exact
        if not case.case.curvature:
            return strip_breaks(exact, case.zero_moments)
        # Fixed ends may undo all that a gradient does, and leave nothing to weigh.
        scale = abs(case.case.curvature)
        if not tidied(exact.curvatures(case.cuts.x, case.cuts.right), scale).any():
            return []
        return strip_breaks(exact, exact.zeros(exact.curvatures, NOISE * scale))

    def arithmetic(self, cut: int) -> str:
        """The ordinate at a cut times the pole distance, written out."""
        reading = self.measured.readings[cut]
        unit, size = self.unit
        product = term(abs(reading.ordinate.value) / size) * term(self.line.funicular.distance)
        return product.equals(abs(reading.moment.value), unit, size=size)

    def record(self) -> None:
        """Compare the two routes, and report."""
        name = self.case.case.name
        ledger = self._findings.ledger("cases", name, topic=f"deflections.{name}")
        self._record_stations(ledger.under("deflections"))
        self._record_greatest(ledger.under("greatest_deflection"))
        self._record_line(ledger.under("elastic_line"))
        self._record_weights(ledger)
        steepest = float(np.abs(self._computed["slope"]).max())
        if steepest > _GREAT_SLOPE:
            self._findings.warnings.append(
                f"In the case {name} the beam slopes by {number(steepest, figures=2)},"
                " but the method holds for small slopes only. Check EI and its unit."
            )

    def _compare_at(self, ledger: Ledger, part: str, cut: int, label: str, *, headline: bool = False) -> None:
        """Compare dy or the slope at one cut."""
        ledger.compare(
            part,
            label,
            LENGTH if part == "dy" else RATIO,
            self._scales[part],
            drawn=-self._measures[part][cut],
            summed=self._computed[part][cut],
            headline=headline,
            unit=self.unit if part == "dy" else None,
        )

    def _record_stations(self, ledger: Ledger) -> None:
        beam = self.case.beam
        few = len(beam.stations) <= _FEW
        rigidly_borne = [support.x for support in beam.supports if support.takes_fy and not support.stiffness]
        for name, x in beam.stations.items():
            station = ledger.under(name)
            left, right = self.cuts.sides(x)
            supported = x in rigidly_borne
            ends_a_bay = x in (0.0, *beam.seats, beam.length)
            self._compare_at(station, "dy", left, f"dy at {name}", headline=few and not supported)
            self._compare_at(station, "slope", left, f"Slope at {name}", headline=few and ends_a_bay)
            if x in beam.hinges:
                self._compare_at(station.under("right"), "slope", right, f"Slope right of {name}")

    def _record_greatest(self, ledger: Ledger) -> None:
        """Each route takes the greatest of its own line."""
        beam = self.case.beam
        scale = self._scales["dy"]
        cut = highest(np.abs(self._computed["dy"]), scale)
        x = float(self.cuts.x[cut])
        sign = np.sign(self._drawn["dy"][self.greatest])
        more = missed_peak(self.cuts.x, sign * self._drawn["dy"], sign * self.values["slope"])
        drawn = -self.measured.deflections[self.greatest] + float(sign * more)
        place = found_place(beam, x) if x in self._peaks else given_place(beam, x)
        summed = self._computed["dy"][cut]
        label = f"Greatest dy, at x = {place}"
        ledger.compare("dy", label, LENGTH, scale, drawn=drawn, summed=summed, headline=True, unit=self.unit)
        ledger.put("x", beam.origin.x + x)
        confirm_zeros(
            ledger.under("zeros"),
            beam,
            "the slope is zero",
            self._peaks,
            x=self.cuts.x,
            drawn=self._drawn["slope"],
            scale=self._scales["slope"],
        )

    def _record_weights(self, ledger: Ledger) -> None:
        """The diagram of M/EI, and its strips. The area of a strip is the change of slope along it."""
        case = self.case
        summed = case.exact.curvatures(case.cuts.x, case.cuts.right)
        scale = case.moment / min(stretch.stiffness for stretch in case.beam.stretches)
        ledger.compare_all("curvatures", "Diagram of M/EI", Kind(length=-1), scale, self._drawn_curvatures, summed)

        if weights := self.line.funicular.load_line.loads:
            at_starts = case.exact.shape(np.array([weight.start for weight in weights]), right=True)
            at_ends = case.exact.shape(np.array([weight.end for weight in weights]))
            areas = values_of([weight.force.size for weight in weights])
            ledger.compare_all("weights", "Elastic weights", RATIO, case.slope, areas, (at_ends - at_starts)[:, 1])

    def _record_line(self, ledger: Ledger) -> None:
        ledger.put("x", in_user_s_x(self.case.beam, self.cuts.x))
        for part, kind in (("dy", LENGTH), ("slope", RATIO)):
            scale = self._scales[part]
            summed = self._computed[part]
            ledger.compare_all(part, f"Elastic line, {part}", kind, scale, drawn=self._drawn[part], summed=summed)
            ledger.put(part, tidied(summed, scale).tolist())
