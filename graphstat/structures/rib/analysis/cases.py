"""One load case of a rib, drawn against computed."""

import numpy as np

from graphstat.analysis.checks import EFFECTS, FORCE, LENGTH, MOMENT
from graphstat.analysis.findings import Findings, Ledger
from graphstat.model.quadrature import Array
from graphstat.model.supports import Supports
from graphstat.notation import tidy
from graphstat.structures.rib.analysis.drawing import DrawnCase, Place, station_place
from graphstat.structures.rib.analysis.numbers import Converged, Scales, Summed, scales
from graphstat.structures.rib.construction.cuts import eccentricity
from graphstat.structures.rib.numerics.flexibility import RibResponse

_REACTIONS = [("fx", "H", FORCE), ("fy", "V", FORCE), ("m", "M", MOMENT)]


class CaseComparison:
    """`values` holds (N, V, M) at every cut: drawn, summed and converged."""

    def __init__(self, drawn: DrawnCase, summed: Summed, converged: Converged) -> None:
        self.drawn, self.rib = drawn, summed.rib
        self._places = list(drawn.cuts)
        self.positions = np.array([position for position, _ in drawn.cuts])
        self.converged = converged.respond(drawn.case, self.positions)
        self.summed = RibResponse(self.rib, self.converged.loading, summed.at_a(drawn.strips, drawn.case))
        self.scales: Scales = scales(self.converged)
        measured = [[cut.N.value, cut.V.value, cut.M.value] for cut in drawn.cuts.values()]
        self.values = np.array(
            [measured, _sections(self.summed, self._places), _sections(self.converged, self._places)]
        )

    def at(self, place: Place) -> Array:
        return self.values[:, self._places.index(place)]

    def record(self, findings: Findings) -> None:
        ledger = findings.ledger("cases", self.drawn.case.name)
        ledger.put("supports", str(self.drawn.supports))
        self._supports(ledger)
        for name, position in self.rib.stations.items():
            self._station(ledger.under("stations", name), name, position)
        for column, (key, kind) in enumerate(EFFECTS.items()):
            drawn, summed, _ = self.values[:, :, column]
            ledger.compare_all(("diagrams", key), f"Diagram of {key}", kind, self.scales.of(kind), drawn, summed)
        self._extremes(ledger.under("extremes"))
        self._parts(ledger)
        if self.drawn.supports is Supports.TWO_HINGED and ledger.printed("sum_MQ"):
            found, at_b = self.drawn.redundants[0], -self.summed.at_a[0] - self.summed.loading.resultant[0]
            flexibility = found.redundant.flexibility.value
            values = found.loads.value, -at_b * flexibility - found.strain.value
            ledger.compare("sum_MQ", "ΣM′Q", None, self.scales.force * flexibility, *values, report=False)

    def _supports(self, ledger: Ledger) -> None:
        supports, sizes = self.drawn.supports, self.scales
        thrusts = self.drawn.thrust.value, self.summed.thrust, self.converged.thrust
        label, least = (
            f"{'H (tie)' if self.rib.tie else 'H'}, {self.drawn.case.name}",
            None if supports.determinate else sizes.least_thrust,
        )
        ledger.compare("thrust", label, FORCE, sizes.force, *thrusts, least=least, headline=True)
        measured = [[r.fx.value, r.fy.value, r.m.value] for r in self.drawn.reactions]
        values = np.array([measured, self.summed.reactions, self.converged.reactions])
        for row, support in enumerate("AB"):
            for column, (key, letter, kind) in enumerate(_REACTIONS):
                fixing = key == "m" and not supports.pinned
                path, words, least = (
                    ("reactions", support, key),
                    f"Reaction {letter} at {support}",
                    sizes.least_moment if fixing else None,
                )
                ledger.compare(
                    path,
                    words,
                    kind,
                    sizes.of(kind),
                    *values[:, row, column],
                    least=least,
                    headline=key == "fy" or fixing,
                )

    def _station(self, ledger: Ledger, name: str, position: float) -> None:
        here = self.at(station_place(position))
        for key, value in zip("xy", self.rib.axis.point(position), strict=True):
            ledger.put(key, tidy(value, self.rib.axis.size))
        for column, (key, kind) in enumerate(EFFECTS.items()):
            headline = name == "quarter" or (name, key) == ("crown", "M")
            ledger.compare(key, f"{key} at {name}", kind, self.scales.of(kind), *here[:, column], headline=headline)
        self._eccentricity(ledger, name, here)
        if position > 0 and (position, True) in self.drawn.cuts:
            beyond = self.at((position, True))
            for column, (key, kind) in enumerate(EFFECTS.items()):
                ledger.compare(("right", key), f"{key} right of {name}", kind, self.scales.of(kind), *beyond[:, column])

    def _eccentricity(self, ledger: Ledger, name: str, values: Array) -> None:
        (_, summed_n, n), (_, summed_m, m) = values[:, 0].tolist(), values[:, 2].tolist()
        n, m = tidy(n, self.scales.force), tidy(m, self.scales.moment)
        ledger.put("e", -m / n + 0.0 if n else None)
        measured = eccentricity(self.drawn.pressure, self.drawn.station(self.rib.stations[name]))
        if measured is not None and n and abs(summed_n) > 1e-4 * self.scales.force:
            summed = -summed_m / summed_n
            scale = (self.scales.moment + abs(summed) * self.scales.force) / abs(summed_n)
            ledger.compare("e", f"e at {name}", LENGTH, scale, measured.value, summed, -m / n, report=False)

    def _extremes(self, ledger: Ledger) -> None:
        moments = np.round(self.values[2, :, 2] / self.scales.moment, 10)
        for key, words, k in (("max", "Greatest", moments.argmax()), ("min", "Least", moments.argmin())):
            ledger.compare((key, "M"), f"{words} M", MOMENT, self.scales.moment, *self.values[:, k, 2])
            for letter, value in zip("xy", self.rib.axis.point(self._places[k][0]), strict=True):
                ledger.put((key, letter), tidy(value, self.rib.axis.size))

    def _parts(self, ledger: Ledger) -> None:
        """The load either side of the hinge, and how far from the hinge its resultant acts."""
        if not self.drawn.parts:
            return
        loading, board, (x, y) = self.converged.loading, self.drawn.pressure.board, self.rib.axis.point(self.rib.hinge)
        left, hinge = loading.before(np.array([self.rib.hinge]), after=True)[0], board.point(x, y, role="hinge")
        for side, part, (fx, fy, m) in zip(
            ("left", "right"), self.drawn.parts, (left, loading.resultant - left), strict=True
        ):
            size, within, words = float(np.hypot(fx, fy)), ledger.under(f"{side}_of_hinge"), f"{side} of hinge"
            if part.line is not None and size > 1e-3 * self.scales.force:
                arms = abs(board.offset(hinge, part.line).value), abs(m - x * fy + y * fx) / size
                within.compare(
                    "load", f"Load {words}", FORCE, self.scales.force, part.vector.length, size, report=False
                )
                within.compare("arm", f"Arm of load {words}", LENGTH, self.scales.moment / size, *arms, report=False)


def _sections(response: RibResponse, places: list[Place]) -> Array:
    positions, after = np.array([p for p, _ in places]), np.array([[side] for _, side in places])
    return np.where(after, response.sections(positions, after=True), response.sections(positions, after=False))
