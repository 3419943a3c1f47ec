"""The influence lines of a rib, drawn against computed."""

from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from graphstat.analysis.checks import LENGTH, RATIO
from graphstat.analysis.findings import Findings, Ledger
from graphstat.analysis.rounding import tidied
from graphstat.geometry import Line, Measure
from graphstat.model.axis import SAME_PLACE, distinct
from graphstat.model.effects import Effect
from graphstat.model.quadrature import Array
from graphstat.model.traffic import load_divides
from graphstat.structures.rib.analysis.numbers import Converged, Summed
from graphstat.structures.rib.construction.influence import Factors, InfluenceLines, UnitLoad
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.numerics.influence import RibUnitLoads

_PARTS = ("fx", "fy", "m")
_ALL_DRAWN = 4_000  # ordinates; past this, only the lines that a sheet shows are drawn


def effects(rib: Rib) -> dict[str, Effect]:
    found = [Effect(("thrust",), "H")]
    found += [
        Effect(("reactions", end, part), f"reaction {letter} at {end}")
        for end in "AB"
        for part, letter in zip(_PARTS, "HVM", strict=True)
    ]
    found += [Effect((name, part), f"{part} at {name}", cut) for name, cut in rib.stations.items() for part in "NVM"]
    return {effect.name: effect for effect in found}


def passes(positions: Array, cut: float) -> NDArray[np.bool_]:
    """Which loads lie before a cut. One on the cut does not, unless that is at A."""
    return positions < cut + (SAME_PLACE if cut == 0 else -SAME_PLACE / 2)


def sides(positions: Array, effect: Effect) -> tuple[NDArray[np.intp], NDArray[np.bool_]]:
    """The load of each ordinate, and whether it has been passed. N and V have two where they jump."""
    which = np.arange(len(positions))
    if effect.cut is None:
        return which, np.full(len(positions), effect.path[1:2] == ("B",))
    passed, on = positions < effect.cut - SAME_PLACE, np.flatnonzero(np.abs(positions - effect.cut) <= SAME_PLACE)[:1]
    return (which, passed) if effect.is_moment else (np.insert(which, on, on), np.insert(passed, on, True))


def deck(rib: Rib, *more: Array) -> Array:
    """Positions for a unit load: where a line bends or jumps, and `more`; but only where a load from above can bear."""
    axis, stations = rib.axis, rib.stations.values()
    positions = distinct(
        axis.at_x(np.array([axis.outline[:, 0].min(), axis.outline[:, 0].max()])),
        stations,
        [rib.hinge],
        axis.corners(1.0),
        *more,
    )
    if np.all(np.diff(axis.outline[:, 0]) > 0):
        return positions
    result: Array = positions[np.abs(axis.at_x(axis.points(positions)[:, 0]) - positions) < 1e-7]
    return result


def computed(loads: RibUnitLoads, effect: Effect) -> tuple[Array, Array]:
    """x and the ordinates, by the numerical route."""
    which, passed = sides(loads.loading.positions, effect)
    x = -loads.loading.forces[which, 2]
    if effect.cut is not None:
        return x, loads.sections(effect.cut, which, passed)[:, "NVM".index(effect.path[-1])]
    if effect.name == "thrust":
        return x, loads.thrusts
    return x, loads.reactions[:, "AB".index(effect.path[1]), _PARTS.index(effect.path[2])]


class DrawnInfluence:
    """Influence lines with a vertex under each elastic weight. Each is drawn when it is first asked for."""

    def __init__(self, lines: InfluenceLines, rib: Rib, positions: Array) -> None:
        self.lines, self.rib, self.positions, self.effects = lines, rib, positions, effects(rib)
        lines.board.step("Each funicular over its flexibility is an influence line. Add their ordinates for any other.")
        points = rib.axis.points(positions)
        self.x = points[:, 0]
        self.loads = [lines.unit_load((x, y), t) for (x, y), t in zip(points.tolist(), positions.tolist(), strict=True)]
        self._factors = lines.at_supports(tied=rib.tie is not None)
        self._drawn: dict[str, tuple[Array, Array]] = {}

    def scale(self, effect: Effect) -> float:
        axis = self.rib.axis
        return max(1.0, axis.span / axis.rise) * (axis.size if effect.is_moment else 1.0)

    def factors(self, effect: Effect) -> Factors:
        if effect.name not in self._factors:
            assert effect.cut is not None
            axis, board = self.rib.axis, self.lines.board
            tangent = axis.tangents(np.array([effect.cut]), after=effect.cut == 0)[0].tolist()
            cut = self.lines.at_cut(board.line(board.point(*axis.point(effect.cut), role="station"), *tangent))
            self._factors |= {f"{effect.path[0]}.{part}": factors for part, factors in cut.items()}
        return self._factors[effect.name]

    def line(self, effect: Effect) -> tuple[Array, Array]:
        if effect.name not in self._drawn:
            which, passed = sides(self.positions, effect)
            loads = zip(map(self.loads.__getitem__, which.tolist()), passed.tolist(), strict=True)
            self._drawn[effect.name] = (
                self.x[which],
                np.array([each.value for each in self.lines.ordinates(self.factors(effect), loads)]),
            )
        return self._drawn[effect.name]

    def shown(self, effect: Effect) -> tuple[Array, Array]:
        x, y = self.line(effect)
        return x, tidied(y, self.scale(effect))

    def unit_load(self, at: tuple[float, float], position: float) -> UnitLoad:
        k = int(np.abs(self.positions - position).argmin())
        same = self.positions[k] == position and self.loads[k].point.x == at[0]
        return self.loads[k] if same else self.lines.unit_load(at, position)

    def ordinate(self, effect: Effect, load: UnitLoad, position: float) -> Measure:
        passed = effect.path[1:2] == ("B",) if effect.cut is None else bool(passes(np.array(position), effect.cut))
        return self.lines.ordinates(self.factors(effect), [(load, passed)])[0]

    @cached_property
    def locus(self) -> list[tuple[Line, Line] | None]:
        self.lines.board.step("For each unit load, the line of the force at A meets the load on the reaction locus.")
        return [self.lines.reaction_lines(load) for load in self.loads]


def record_influence(
    findings: Findings, drawn: DrawnInfluence, summed: Summed, converged: Converged, shown: list[str]
) -> None:
    rib = drawn.rib
    by_sum, exact = (RibUnitLoads(route.flexibility(), drawn.positions) for route in (summed, converged))
    fine = RibUnitLoads(converged.flexibility(), deck(rib, rib.axis.at_x(np.linspace(0, rib.axis.span, 101))))
    few = len(drawn.effects) * len(drawn.positions) <= _ALL_DRAWN
    for effect in drawn.effects.values():
        ledger = findings.ledger("influence", topic="influence.thrust" if effect.name == "thrust" else "")
        within, scale, kind = ledger.under(*effect.path), drawn.scale(effect), LENGTH if effect.is_moment else RATIO
        x, y = computed(fine, effect)
        within.put("x", tidied(x, rib.axis.size).tolist())
        within.put("y", tidied(y, scale).tolist())
        within.put("divides", load_divides(x, tidied(y, scale)))
        if few or effect.name in ("thrust", *shown):
            lines = drawn.line(effect)[1], computed(by_sum, effect)[1]
            ledger.compare_all(effect.path, f"Influence line for {effect.label}", kind, scale, *lines)
        _at_stations(within.under("at"), drawn, effect, by_sum, exact)
    if shown:
        _locus(findings.ledger("influence"), drawn, by_sum)


def _at_stations(ledger: Ledger, drawn: DrawnInfluence, effect: Effect, *routes: RibUnitLoads) -> None:
    """Single ordinates: all for the thrust, and for the others those that the file prints."""
    rib, thrust = drawn.rib, effect.name == "thrust"
    for name, position in rib.stations.items():
        if not (thrust or (ledger.findings.printed and ledger.printed(name))):
            continue
        k = int(np.abs(drawn.positions - position).argmin())
        if abs(drawn.positions[k] - position) < 1e-7:
            # Of the two ordinates at a jump, the second is for the load beyond the cut.
            at = int(np.flatnonzero(sides(drawn.positions, effect)[0] == k)[-1])
            values = drawn.line(effect)[1][at], *(computed(route, effect)[1][at] for route in routes)
            headline = name == "crown" and (thrust or ledger.printed(name))
            least = 0.01 if headline and thrust and not rib.supports.determinate else None
            label, kind = f"{effect.label}, unit load at {name}", LENGTH if effect.is_moment else RATIO
            ledger.compare(
                name, label, kind, drawn.scale(effect), *values, least=least, headline=headline, report=thrust
            )


def _locus(ledger: Ledger, drawn: DrawnInfluence, by_sum: RibUnitLoads) -> None:
    """Compared as moments about A, which stay finite where the locus runs away."""
    found = [(k, lines[0].start) for k, lines in enumerate(drawn.locus) if lines]
    if found:
        fx, fy, m = by_sum.at_a[[k for k, _ in found]].T
        x, y = np.array([tuple(point) for _, point in found]).T
        ledger.compare_all("locus", "Reaction locus", LENGTH, drawn.scale(drawn.effects["A.M"]), x * fy - y * fx, m)
