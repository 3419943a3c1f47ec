"""One load case of a rib, drawn against computed."""

import numpy as np

from graphstat.analysis.checks import FORCE, LENGTH, MOMENT, Quantity, worst
from graphstat.analysis.rib_drawing import DrawnCase, Place, station_place
from graphstat.analysis.rib_numbers import Converged, Scales, Summed, scales
from graphstat.analysis.solution import Findings
from graphstat.constructions.cuts import eccentricity
from graphstat.model.quadrature import Array
from graphstat.model.units import Kind
from graphstat.notation import tidy
from graphstat.numerics.equilibrium import Loading
from graphstat.numerics.flexibility import Response

EFFECTS = {"N": FORCE, "V": FORCE, "M": MOMENT}


class CaseComparison:
    def __init__(self, findings: Findings, drawn: DrawnCase, summed: Summed, converged: Converged) -> None:
        self.findings, self.drawn, self.rib, self.name = findings, drawn, summed.rib, drawn.case.name
        self.converged = converged.respond(drawn.case, np.array([position for position, _ in drawn.cuts]))
        self.summed = Response(self.rib, self.converged.loading, summed.at_a(drawn.strips, drawn.case))
        self.scales: Scales = scales(self.converged)

    def record(self) -> None:
        self._supports()
        self._stations()
        self._parts()

    def _scale(self, kind: Kind) -> float:
        return self.scales.moment if kind == MOMENT else self.scales.force

    def _add(
        self,
        path: tuple[str, ...],
        label: str,
        kind: Kind,
        values: Array,
        *,
        headline: bool = False,
        least: float | None = None,
    ) -> None:
        path = ("cases", self.name, *path)
        drawn, summed, converged = values.tolist()
        least = None if self.drawn.supports.determinate else least
        quantity = Quantity(
            ".".join(path), label, kind, self._scale(kind), drawn, summed, converged, least, self.name, headline
        )
        self.findings.add(path, quantity)

    def _supports(self) -> None:
        self.findings.put(("cases", self.name, "supports"), str(self.drawn.supports))
        thrusts = np.array([self.drawn.thrust.value, self.summed.thrust, self.converged.thrust])
        label = f"{'H (tie)' if self.rib.tie else 'H'}, {self.name}"
        self._add(("thrust",), label, FORCE, thrusts, headline=True, least=self.scales.least_thrust)
        measured = [[r.fx.value, r.fy.value, r.m.value] for r in self.drawn.reactions]
        values = np.array([measured, self.summed.reactions, self.converged.reactions])
        for row, support in enumerate("AB"):
            for column, (key, label, kind) in enumerate([("fx", "H", FORCE), ("fy", "V", FORCE), ("m", "M", MOMENT)]):
                path, words = ("reactions", support, key), f"Reaction {label} at {support}"
                self._add(path, words, kind, values[:, row, column], headline=key == "fy")

    def _stations(self) -> None:
        places, cuts = list(self.drawn.cuts), self.drawn.cuts
        measured = np.array([[cut.N.value, cut.V.value, cut.M.value] for cut in cuts.values()])
        values = np.array([measured, _sections(self.summed, places), _sections(self.converged, places)])
        for name, position in self.rib.stations.items():
            path, here = ("cases", self.name, "stations", name), values[:, places.index(station_place(position))]
            for key, value in zip("xy", self.rib.axis.point(position), strict=True):
                self.findings.put((*path, key), tidy(value, self.rib.axis.size))
            for column, (key, kind) in enumerate(EFFECTS.items()):
                headline = name == "quarter" or (name, key) == ("crown", "M")
                self._add((*path[2:], key), f"{key} at {name}", kind, here[:, column], headline=headline)
            self._eccentricity(name, here)
            if position > 0 and (position, True) in cuts:
                beyond = values[:, places.index((position, True))]
                for column, (key, kind) in enumerate(EFFECTS.items()):
                    self._add((*path[2:], "right", key), f"{key} right of {name}", kind, beyond[:, column])
        for column, (key, kind) in enumerate(EFFECTS.items()):
            name, label = f"cases.{self.name}.diagrams.{key}", f"Diagram of {key}"
            found = worst(name, label, kind, self._scale(kind), values[0, :, column], values[1, :, column], self.name)
            self.findings.quantities.append(found)

    def _eccentricity(self, name: str, values: Array) -> None:
        path = ("cases", self.name, "stations", name, "e")
        (_, summed_n, n), (_, summed_m, m) = values[:, 0].tolist(), values[:, 2].tolist()
        n, m = tidy(n, self.scales.force), tidy(m, self.scales.moment)
        self.findings.put(path, -m / n + 0.0 if n else None)
        measured = eccentricity(self.drawn.pressure, self.drawn.station(self.rib.stations[name]))
        if measured is not None and n and abs(summed_n) > 1e-4 * self.scales.force:
            summed = -summed_m / summed_n
            scale = (self.scales.moment + abs(summed) * self.scales.force) / abs(summed_n)
            found = Quantity(
                ".".join(path), f"e at {name}", LENGTH, scale, measured.value, summed, -m / n, case=self.name
            )
            self.findings.quantities.append(found)

    def _parts(self) -> None:
        """The load either side of the hinge, and how far from the hinge its resultant acts."""
        if not self.drawn.parts:
            return
        loading: Loading = self.converged.loading
        left = loading.before(np.array([self.rib.hinge]), after=True)[0]
        x, y = self.rib.axis.point(self.rib.hinge)
        hinge = self.findings.board.point(x, y, role="hinge")
        sums = (left, loading.resultant - left)
        for side, part, (fx, fy, m) in zip(("left", "right"), self.drawn.parts, sums, strict=True):
            size = float(np.hypot(fx, fy))
            if part.line is not None and size > 1e-3 * self.scales.force:
                name, words = f"cases.{self.name}.{side}_of_hinge", f"{side} of hinge"
                arm = abs(self.findings.board.offset(hinge, part.line).value), abs(m - x * fy + y * fx) / size
                self.findings.quantities += [
                    Quantity(
                        f"{name}.load",
                        f"Load {words}",
                        FORCE,
                        self.scales.force,
                        part.vector.length,
                        size,
                        case=self.name,
                    ),
                    Quantity(
                        f"{name}.arm", f"Arm of load {words}", LENGTH, self.scales.moment / size, *arm, case=self.name
                    ),
                ]


def _sections(response: Response, places: list[Place]) -> Array:
    positions, after = np.array([p for p, _ in places]), np.array([[side] for _, side in places])
    return np.where(after, response.sections(positions, after=True), response.sections(positions, after=False))
