"""One load case of a rib, drawn against computed."""

import math
from collections.abc import Sequence

import numpy as np

from graphstat.analysis.checks import EFFECTS, FORCE, LENGTH, MOMENT
from graphstat.analysis.findings import Findings, Ledger
from graphstat.analysis.rounding import tidied
from graphstat.model.quadrature import Array
from graphstat.model.reactions import reaction_label
from graphstat.notation import tidy
from graphstat.numerics.equilibrium import Loading
from graphstat.structures.rib.analysis.routes import ByRoute, Converged, Summed
from graphstat.structures.rib.analysis.scales import Scales, scales_of
from graphstat.structures.rib.construction.cases import DrawnRibCase
from graphstat.structures.rib.construction.cuts import CutPlace, station_place
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.model.effects import ENDS, M_COLUMN, REACTION_PARTS
from graphstat.structures.rib.numerics.flexibility import RibResponse

LEAST_NORMAL = 1e-4  # of a case's forces: a smaller N has no eccentricity worth measuring


class CaseComparison:
    """A drawn case beside the two numerical solutions of it.

    `routes` has a row (N, V, M) for each of the drawn cuts, which lie at `positions`.
    """

    def __init__(self, drawn: DrawnRibCase, *, summed: RibResponse, converged: RibResponse, scales: Scales) -> None:
        self.drawn = drawn
        self.summed = summed
        self.converged = converged
        self.scales = scales
        self.rib = summed.rib
        places = list(drawn.cuts)
        self._rows = {place: row for row, place in enumerate(places)}
        self.positions = np.array([place.position for place in places])
        self.routes = ByRoute(
            drawn=np.array([[cut.N.value, cut.V.value, cut.M.value] for cut in drawn.cuts.values()]),
            summed=_sections(summed, places),
            converged=_sections(converged, places),
        )

    @classmethod
    def of(cls, drawn: DrawnRibCase, summed: Summed, converged: Converged) -> "CaseComparison":
        """Solve the case that was drawn, by both numerical routes."""
        exact = converged.respond(drawn.case, [place.position for place in drawn.cuts])
        by_sum = RibResponse(summed.rib, exact.loading, summed.at_a(drawn.strips, drawn.case))
        scales = scales_of(exact).at_least(summed.bulk(drawn.strips, drawn.case))
        return cls(drawn, summed=by_sum, converged=exact, scales=scales)

    @property
    def is_pushed_sideways(self) -> bool:
        """Whether the two horizontal reactions differ in size, so that neither is the thrust."""
        fx, _, _ = self.converged.loading.resultant
        return bool(tidy(fx, self.scales.force))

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
        if self.drawn.case.drawn:
            self._rays(ledger)
        if self.drawn.parts:
            self._parts(ledger)

    def compare_lettering(self, ledger: Ledger) -> None:
        """Check all that a sheet shows of a line of pressure, and report none of it."""
        self._reactions(ledger.under("reactions"), report=False)
        self._diagrams(ledger.under("diagrams"))
        self._rays(ledger)
        for name, position in self.rib.stations.items():
            self._compare_eccentricity(ledger.under("stations", name), name, self.at(station_place(position)))

    def _thrust(self, ledger: Ledger) -> None:
        is_a_mean = self.is_pushed_sideways and not self.rib.tie
        words = "Mean of Ax and −Bx" if is_a_mean else thrust_words(self.rib)
        ledger.compare(
            "thrust",
            f"{words}, {case_label(self.drawn.case.name)}",
            FORCE,
            self.scales.force,
            drawn=self.drawn.thrust,
            summed=self.summed.thrust,
            converged=self.converged.thrust,
            least=None if self.drawn.supports.determinate else self.scales.least_thrust,
            headline=not is_a_mean,
        )

    def _reactions(self, ledger: Ledger, *, report: bool = True) -> None:
        pinned = self.drawn.supports.pinned
        sideways = self.is_pushed_sideways
        headlines = {"fx": sideways, "fy": True, "m": not pinned}
        for end, drawn, summed, converged in zip(
            ENDS, self.drawn.reactions, self.summed.reactions, self.converged.reactions, strict=True
        ):
            # A pin has no couple. A tie leaves B no horizontal force, nor A unless the loads push sideways.
            is_tied = self.rib.tie is not None and (end == "B" or not sideways)
            absent = {"fx": is_tied, "fy": False, "m": pinned}
            for column, part in enumerate(REACTION_PARTS):
                kind = MOMENT if part == "m" else FORCE
                ledger.compare(
                    (end, part),
                    reaction_label(end, part),
                    kind,
                    self.scales.of(kind),
                    drawn=drawn[column],
                    summed=summed[column],
                    converged=converged[column],
                    least=self.scales.least_moment if part == "m" and report and not pinned else None,
                    headline=headlines[part] and report,
                    report=report,
                    can_fail=not absent[part],
                )
            ledger.compare(
                (end, "size"),
                f"Whole reaction at {end}",
                FORCE,
                self.scales.force,
                drawn=math.hypot(drawn.fx.value, drawn.fy.value),
                summed=np.linalg.norm(summed[:2]).item(),
                converged=np.linalg.norm(converged[:2]).item(),
                report=report,
            )

    def _rays(self, ledger: Ledger) -> None:
        """The length of every ray, and the horizontal parts of the first and the last."""
        rays = self.drawn.pressure.rays
        drawn = np.array([*(ray.length for ray in rays), rays[0].dx, rays[-1].dx])
        steps = np.vstack([self.summed.at_a, Loading.of(self.drawn.strips.loads).forces])
        fx, fy, _ = np.cumsum(steps, axis=0).T
        summed = np.append(np.hypot(fx, fy), fx[[0, -1]])
        ledger.compare_all("rays", "Rays of the force polygon", FORCE, self.scales.force, drawn, summed)

    def _station(self, ledger: Ledger, name: str, position: float) -> None:
        put_point(ledger, self.rib, position)
        place = station_place(position)
        headlines = {"quarter": ("N", "V", "M"), "crown": ("M",)}.get(name, ())
        self._section(ledger, place, f"at {name}", headlines)
        n, _, m = self.at(place).converged.tolist()
        has_normal_force = tidy(n, self.scales.force)
        ledger.put("e", -tidy(m, self.scales.moment) / n + 0.0 if has_normal_force else None)  # never −0
        self._compare_eccentricity(ledger, name, self.at(place))
        beyond = CutPlace(position, after=True)
        if position > 0 and beyond in self.drawn.cuts:
            self._section(ledger.under("right"), beyond, f"right of {name}")

    @property
    def _is_unstressed(self) -> bool:
        """Whether it has no loads, and hinges enough to move freely, so that there is no line of pressure to cut."""
        return self.drawn.supports.determinate and not self.drawn.case.loaded

    def _starts_on_pin(self, position: float) -> bool:
        """Whether this is where the line of pressure is begun, so that it cannot miss the axis."""
        if position > 0 or not self.drawn.supports.pinned:
            return False
        return not tidy(self.at(station_place(position)).summed[M_COLUMN], self.scales.moment)

    def _section(self, ledger: Ledger, place: CutPlace, where: str, headlines: Sequence[str] = ()) -> None:
        cut = self.drawn.cuts[place]
        here = self.at(place)
        for column, ((part, kind), measured) in enumerate(zip(EFFECTS.items(), (cut.N, cut.V, cut.M), strict=True)):
            ledger.compare(
                part,
                f"{part} {where}",
                kind,
                self.scales.of(kind),
                drawn=measured,
                summed=here.summed[column],
                converged=here.converged[column],
                headline=part in headlines,
                can_fail=not (self._is_unstressed or (part == "M" and self._starts_on_pin(place.position))),
            )

    def _compare_eccentricity(self, ledger: Ledger, name: str, here: ByRoute) -> None:
        scales = self.scales
        n, _, m = here.summed.tolist()
        drawn_n, _, drawn_m = here.drawn.tolist()
        exact_n, _, exact_m = here.converged.tolist()
        if min(abs(n), abs(drawn_n)) <= LEAST_NORMAL * scales.force:
            return
        measured = self.drawn.eccentricities[name]
        ledger.compare(
            "e",
            f"e at {name}",
            LENGTH,
            self.eccentricity_scale(n, m),
            # Where the line of pressure passes beyond the board, e is the measured M over the measured N.
            drawn=-drawn_m / drawn_n if measured is None else measured,
            summed=-m / n,
            converged=-tidy(exact_m, scales.moment) / exact_n + 0.0 if exact_n else None,
            report=False,
            can_fail=not self._starts_on_pin(self.rib.stations[name]),
        )

    def eccentricity_scale(self, normal: float, moment: float) -> float:
        """An error in either of M and N moves the line of pressure the more, the smaller N is."""
        return (self.scales.moment + abs(moment / normal) * self.scales.force) / abs(normal)

    def _diagrams(self, ledger: Ledger) -> None:
        drawn, summed, _ = self.routes
        if self._is_unstressed and not any(map(ledger.printed, EFFECTS)):
            return
        for column, (part, kind) in enumerate(EFFECTS.items()):
            scale = self.scales.of(kind)
            ledger.compare_all(part, f"Diagram of {part}", kind, scale, drawn[:, column], summed[:, column])

        drawn_n, _, drawn_m = drawn.T
        n, _, m = summed.T
        normals = tidied(np.append(drawn_n, n), self.scales.force)
        is_of_one_sign = np.all(normals < 0) or np.all(normals > 0)
        if self.drawn.case.drawn and is_of_one_sign and tidied(drawn_m, self.scales.moment).any():
            scale = self.eccentricity_scale(float(np.abs(n).min()), float(np.abs(m).max()))
            ledger.compare_all("e", "Diagram of e", LENGTH, scale, drawn=-drawn_m / drawn_n, summed=-m / n)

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
                can_fail=not (self._is_unstressed or self._starts_on_pin(self.positions[k])),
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


def case_label(name: str) -> str:
    """How a check speaks of its case. "H, left" would be read as the thrust at the left."""
    return f"case {name}" if name.lower() in ("left", "right", "middle", "centre", "center", "crown") else name


def thrust_words(rib: Rib) -> str:
    """What the reported thrust is called. A sloping tie pulls with more than H."""
    if rib.tie is None:
        return "H"
    _, level_of_b = rib.axis.end
    return "Pull in the tie" if level_of_b else "H (tie)"


def put_point(ledger: Ledger, rib: Rib, position: float) -> None:
    """Report the x and y of a point of the axis, in the user's coordinates."""
    x, y = rib.axis.point(position)
    ledger.put("x", tidy(rib.origin.x + x, rib.axis.size))
    ledger.put("y", tidy(rib.origin.y + y, rib.axis.size))


def _sections(response: RibResponse, places: Sequence[CutPlace]) -> Array:
    positions = np.array([place.position for place in places])
    after = np.array([[place.after] for place in places])
    just_after = response.sections(positions, after=True)
    just_before = response.sections(positions, after=False)
    return np.where(after, just_after, just_before)
