"""One load case of a rib, drawn against computed."""

from collections.abc import Sequence

import numpy as np

from graphstat.analysis.checks import EFFECTS, FORCE, LENGTH, MOMENT
from graphstat.analysis.findings import Findings, Ledger
from graphstat.model.quadrature import Array
from graphstat.model.reactions import reaction_label
from graphstat.model.supports import Supports
from graphstat.notation import tidy
from graphstat.structures.rib.analysis.routes import ByRoute, Converged, Summed
from graphstat.structures.rib.analysis.scales import Scales, scales_of
from graphstat.structures.rib.construction.cases import DrawnRibCase
from graphstat.structures.rib.construction.cuts import CutPlace, station_place
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.model.effects import ENDS, M_COLUMN, REACTION_PARTS
from graphstat.structures.rib.numerics.flexibility import RibResponse


class CaseComparison:
    """A drawn case beside the two numerical solutions of it.

    `routes` has a row (N, V, M) for each of the drawn cuts, which lie at `positions`.
    """

    def __init__(self, drawn: DrawnRibCase, summed: Summed, converged: Converged) -> None:
        self.drawn = drawn
        self.rib = summed.rib
        places = list(drawn.cuts)
        self._rows = {place: row for row, place in enumerate(places)}
        self.positions = np.array([place.position for place in places])

        self.converged = converged.respond(drawn.case, self.positions)
        at_a = summed.at_a(drawn.strips, drawn.case)
        self.summed = RibResponse(self.rib, self.converged.loading, at_a)
        self.scales: Scales = scales_of(self.converged)
        self.routes = ByRoute(
            drawn=np.array([[cut.N.value, cut.V.value, cut.M.value] for cut in drawn.cuts.values()]),
            summed=_sections(self.summed, places),
            converged=_sections(self.converged, places),
        )

    def at(self, place: CutPlace) -> ByRoute:
        """N, V and M at one of the cuts."""
        return self.routes.at(self._rows[place])

    def record(self, findings: Findings) -> None:
        ledger = findings.ledger("cases", self.drawn.case.name)
        ledger.put("supports", str(self.drawn.supports))
        self._thrust(ledger)
        self._reactions(ledger.under("reactions"))
        for name, position in self.rib.stations.items():
            self._station(ledger.under("stations", name), name, position)
        self._diagrams(ledger.under("diagrams"))
        self._extremes(ledger.under("extremes"))
        if self.drawn.parts:
            self._parts(ledger)
        if self.drawn.supports is Supports.TWO_HINGED and ledger.printed("sum_MQ"):
            self._numerator(ledger)

    def _thrust(self, ledger: Ledger) -> None:
        name = self.drawn.case.name
        ledger.compare(
            "thrust",
            f"H (tie), {name}" if self.rib.tie else f"H, {name}",
            FORCE,
            self.scales.force,
            drawn=self.drawn.thrust,
            summed=self.summed.thrust,
            converged=self.converged.thrust,
            least=None if self.drawn.supports.determinate else self.scales.least_thrust,
            headline=True,
        )

    def _reactions(self, ledger: Ledger) -> None:
        summed = self.summed.reactions
        converged = self.converged.reactions
        for row, end in enumerate(ENDS):
            for column, part in enumerate(REACTION_PARTS):
                kind = MOMENT if part == "m" else FORCE
                fixing = part == "m" and not self.drawn.supports.pinned
                ledger.compare(
                    (end, part),
                    reaction_label(end, part),
                    kind,
                    self.scales.of(kind),
                    drawn=self.drawn.reactions[row][column],
                    summed=summed[row, column],
                    converged=converged[row, column],
                    least=self.scales.least_moment if fixing else None,
                    headline=part == "fy" or fixing,
                )

    def _station(self, ledger: Ledger, name: str, position: float) -> None:
        put_point(ledger, self.rib, position)
        here = self.at(station_place(position))
        headlines = {"quarter": ("N", "V", "M"), "crown": ("M",)}.get(name, ())
        self._section(ledger, here, f"at {name}", headlines)
        self._eccentricity(ledger, name, here)
        beyond = CutPlace(position, after=True)
        if position > 0 and beyond in self.drawn.cuts:
            self._section(ledger.under("right"), self.at(beyond), f"right of {name}")

    def _section(self, ledger: Ledger, here: ByRoute, where: str, headlines: Sequence[str] = ()) -> None:
        for column, (part, kind) in enumerate(EFFECTS.items()):
            ledger.compare(
                part,
                f"{part} {where}",
                kind,
                self.scales.of(kind),
                drawn=here.drawn[column],
                summed=here.summed[column],
                converged=here.converged[column],
                headline=part in headlines,
            )

    def _eccentricity(self, ledger: Ledger, name: str, here: ByRoute) -> None:
        scales = self.scales
        n, _, m = here.converged.tolist()
        if not tidy(n, scales.force):
            ledger.put("e", None)
            return
        converged = -tidy(m, scales.moment) / n + 0.0  # never −0
        ledger.put("e", converged)

        drawn = self.drawn.eccentricities[name]
        n, _, m = here.summed.tolist()
        if drawn is None or abs(n) <= 1e-4 * scales.force:
            return
        summed = -m / n
        ledger.compare(
            "e",
            f"e at {name}",
            LENGTH,
            (scales.moment + abs(summed) * scales.force) / abs(n),
            drawn=drawn,
            summed=summed,
            converged=converged,
            report=False,
        )

    def _diagrams(self, ledger: Ledger) -> None:
        for column, (part, kind) in enumerate(EFFECTS.items()):
            ledger.compare_all(
                part,
                f"Diagram of {part}",
                kind,
                self.scales.of(kind),
                drawn=self.routes.drawn[:, column],
                summed=self.routes.summed[:, column],
            )

    def _extremes(self, ledger: Ledger) -> None:
        drawn, summed, converged = (route[:, M_COLUMN] for route in self.routes)
        # Rounding must not choose between equal peaks.
        rounded = np.round(converged / self.scales.moment, 10)
        extremes = [("max", "Greatest M", rounded.argmax()), ("min", "Least M", rounded.argmin())]
        for key, label, k in extremes:
            ledger.compare(
                (key, "M"),
                label,
                MOMENT,
                self.scales.moment,
                drawn=drawn[k],
                summed=summed[k],
                converged=converged[k],
            )
            put_point(ledger.under(key), self.rib, float(self.positions[k]))

    def _parts(self, ledger: Ledger) -> None:
        """The load either side of the hinge, and how far from the hinge its resultant acts."""
        scales = self.scales
        loading = self.converged.loading
        x, y = self.rib.axis.point(self.rib.hinge)
        [left] = loading.before(np.array([self.rib.hinge]), after=True)
        loads = {"left": left, "right": loading.resultant - left}
        for side, part, arm in zip(loads, self.drawn.parts, self.drawn.arms, strict=True):
            fx, fy, about_a = loads[side]
            size = float(np.hypot(fx, fy))
            if arm is None or size <= 1e-3 * scales.force:
                continue
            about_hinge = about_a - x * fy + y * fx
            within = ledger.under(f"{side}_of_hinge")
            within.compare(
                "load",
                f"Load {side} of hinge",
                FORCE,
                scales.force,
                drawn=part.vector.length,
                summed=size,
                report=False,
            )
            within.compare(
                "arm",
                f"Arm of load {side} of hinge",
                LENGTH,
                scales.moment / size,
                drawn=abs(arm.value),
                summed=abs(about_hinge) / size,
                report=False,
            )

    def _numerator(self, ledger: Ledger) -> None:
        """ΣM′Q of a two-hinged rib, against what the computed thrust at B implies."""
        [found] = self.drawn.redundants
        flexibility = found.redundant.flexibility.value
        thrust_at_b, _, _ = self.summed.at_a + self.summed.loading.resultant
        ledger.compare(
            "sum_MQ",
            "ΣM′Q",
            None,
            self.scales.force * flexibility,
            drawn=found.loads,
            summed=thrust_at_b * flexibility - found.strain.value,
            report=False,
        )


def put_point(ledger: Ledger, rib: Rib, position: float) -> None:
    """Report the x and y of a point of the axis."""
    x, y = rib.axis.point(position)
    ledger.put("x", tidy(x, rib.axis.size))
    ledger.put("y", tidy(y, rib.axis.size))


def _sections(response: RibResponse, places: Sequence[CutPlace]) -> Array:
    positions = np.array([place.position for place in places])
    after = np.array([[place.after] for place in places])
    just_after = response.sections(positions, after=True)
    just_before = response.sections(positions, after=False)
    return np.where(after, just_after, just_before)
