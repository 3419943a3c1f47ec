"""One case of a beam, drawn against computed."""

import numpy as np

from graphstat.analysis.checks import EFFECTS, FORCE, MOMENT, RATIO
from graphstat.analysis.findings import Findings, Ledger
from graphstat.analysis.rounding import highest, tidied
from graphstat.model.units import Kind
from graphstat.notation import NOISE, amount, listed, number, tidy
from graphstat.structures.beam.analysis.cuts import Cuts, samples
from graphstat.structures.beam.analysis.poles import Shape
from graphstat.structures.beam.construction.moments import DrawnBeam, lay_out
from graphstat.structures.beam.construction.parallel_forces import Reading
from graphstat.structures.beam.numerics.bending import BeamBending

_DETERMINATE, _REDUNDANT = Shape(0.2, 1.5, -0.04), Shape(0.38, 3.6)
_FARTHEST = 20  # how many times nearer or farther than suits a case its pole may be put
_FEW = 5  # supports whose checks all stand on the sheet


class BeamCase:
    """`values` has the drawn (N, V, M) at each of `cuts`, and `steps` says how they were found."""

    def __init__(self, findings: Findings, exact: BeamBending) -> None:
        self.exact, self.beam, self.case, self._findings = exact, exact.beam, exact.case, findings
        beam, board, units = self.beam, findings.board, findings.problem.units
        couples = max(np.abs(exact.held).max(), np.abs(exact.moments).max()) / beam.reach
        self.force = float(max(exact.load, np.abs(exact.reactions[:, :2]).max(), couples)) or 1.0
        self.moment = self.force * beam.reach
        self.scales = np.array([self.force, self.force, self.moment])
        self.peaks, self.zeros = (self._zeros(column) for column in (1, 2))
        curved = [x for x in samples(beam, 60, 16) if any(w.start < x < w.end for w in self.case.line_loads)]
        self.cuts = Cuts.at(
            beam.length, [*exact.knots.tolist(), *beam.stations.values()], self.peaks, self.zeros, curved
        )
        self.computed = exact.sections(self.cuts.x, self.cuts.right)
        first = len(board.captions)
        garland, loads = lay_out(board, beam, self.case, units.force)
        spans, slope = beam.spans or [(0.0, beam.length)], float(np.abs(tidied(self.computed[:, 1], self.force)).max())
        shape = _REDUNDANT if beam.redundants else _DETERMINATE
        distance, levels = shape.poles(garland, spans, self.cuts.x, tidied(self.computed[:, 2], self.moment), slope)
        drawn = self.drawn = DrawnBeam(
            beam, garland, loads, self._distance(distance), levels, beam.movements(self.case)
        )
        if 1 < len(beam.supports) <= _FEW:
            found = zip(beam.supports, drawn.reactions, strict=True)
            sizes = [f"{each.name} = {amount(tidy(held.fy.value, self.force), units.force)}" for each, held in found]
            board.conclude(f"So {listed(sizes)}.")
        board.step("At any cut, the shear V is the length on the load line from the closing ray to the level reached.")
        self.readings: list[Reading] = [drawn.read(drawn.base.mark(x), right=right) for x, right in self.cuts]
        # How far down the load line each cut has come: the ordinates of the projected diagram.
        self.passed = [drawn.base.drop(garland.polygon.vertices[0], each.level).value for each in self.readings]
        shears = [reading.shear.value for reading in self.readings]
        board.step("The moment M is the ordinate η, from the closing line to the curve, times the pole distance H.")
        moments = [reading.moment.value for reading in self.readings]
        normals = [drawn.lengthwise.normal(x, right=right).value for x, right in self.cuts]
        self._measured = np.column_stack([normals, shears, moments])
        self.values = tidied(self._measured, self.scales)
        self.greatest = highest(np.abs(self.values[:, 2]), self.moment)
        if self.values[self.greatest, 2]:
            board.conclude(f"The greatest is {self.arithmetic(self.greatest)}.")
        self.steps = board.captions[first:]

    def arithmetic(self, cut: int) -> str:
        reading, distance = self.readings[cut], self.drawn.garland.distance.value
        moment = amount(reading.moment.value, self._findings.problem.units.moment)
        return f"{number(reading.ordinate.value)} × {number(distance)} = {moment}"

    def _zeros(self, column: int) -> list[float]:
        return self.exact.zeros(lambda x, right: self.exact.sections(x, right)[:, column], NOISE * self.scales[column])

    @property
    def contraflexure(self) -> list[float]:
        """Where M passes through zero, or jumps across it."""
        moments = tidied(self.computed[:, 2], self.moment)
        signed = np.flatnonzero(moments)
        return [float(x) for x in self.cuts.x[signed[:-1][moments[signed[:-1]] * moments[signed[1:]] < 0] + 1]]

    def _distance(self, suitable: float) -> float:
        given, unit = self.beam.pole_distance, self._findings.problem.units.force
        if given and not 1 / _FARTHEST <= given / suitable <= _FARTHEST:
            self._findings.warnings.append(
                f"A pole distance of {amount(given, unit)} would draw the funicular of the case {self.case.name} too"
                f" {'flat' if given > suitable else 'steep'} to read; {amount(suitable, unit)} is used."
            )
            return suitable
        return given or suitable

    def record(self) -> None:
        ledger = self._findings.ledger("cases", self.case.name)
        self._reactions(ledger)
        inner = [each.name for each in self.beam.supports if not each.fixed and len(self.beam.supports) <= _FEW]
        for name, x in self.beam.stations.items():
            within, (left, right) = ledger.under("stations", name), self.cuts.sides(x)
            within.put("x", x)
            within.put("y", 0.0)
            self._section(within, left, f"at {name}", headline=name in inner)
            if x < self.beam.length:
                self._section(within.under("right"), right, f"right of {name}")
        self._extremes(ledger)
        shown = tidied(self.computed, self.scales)
        ledger.put(("diagrams", "x"), self.cuts.x.tolist())
        for column, (part, kind) in enumerate(EFFECTS.items()):
            routes = self._measured[:, column], self.computed[:, column]
            ledger.compare_all(("diagrams", part), f"Diagram of {part}", kind, self.scales[column], *routes)
            ledger.put(("diagrams", part), shown[:, column].tolist())
        ledger.put("contraflexure", self.contraflexure)
        if self.beam.redundants:
            self._slopes(ledger.under("slopes"))

    def _reactions(self, ledger: Ledger) -> None:
        few = len(self.beam.supports) <= _FEW
        for support, drawn, row in zip(self.beam.supports, self.drawn.reactions, self.exact.reactions, strict=True):
            for part, letter, value, scale in zip(("fx", "fy", "m"), "HVM", row, self.scales, strict=True):
                label, kind = f"Reaction {letter} at {support.name}", MOMENT if part == "m" else FORCE
                headline = few or support in (self.beam.supports[0], self.beam.supports[-1])
                path = ("reactions", support.name, part)
                ledger.compare(path, label, kind, scale, getattr(drawn, part), value, headline=headline)

    def _section(self, ledger: Ledger, cut: int, where: str, *, headline: bool = False) -> None:
        for column, (part, kind) in enumerate(EFFECTS.items()):
            values = self._measured[cut, column], self.computed[cut, column]
            ledger.compare(
                part, f"{part} {where}", kind, self.scales[column], *values, headline=headline and part == "M"
            )

    def _extremes(self, ledger: Ledger) -> None:
        for column, part, table in ((2, "M", "extremes"), (1, "V", "extreme_shears")):
            for key, sign in (("max", 1), ("min", -1)):
                k = highest(sign * self.computed[:, column], self.scales[column])
                x, values = float(self.cuts.x[k]), (self._measured[k, column], self.computed[k, column])
                label = f"{key.capitalize()} {part}, at x = {number(x)}"
                headline = part == "M" and x not in self.beam.seats
                ledger.compare(
                    (table, key, part), label, EFFECTS[part], self.scales[column], *values, headline=headline
                )
                ledger.put((table, key, "x"), x)

    def _slopes(self, ledger: Ledger) -> None:
        """The unknowns of Taleb's equations, against the gaps at the characteristic points."""
        beam, drawn, slopes = self.beam, self.drawn, self.exact.slopes
        self._findings.board.step("The gap at a characteristic point, times its elastic weight and H, is the slope.")
        for k in self.exact.equations.unknown:
            name = beam.supports[k].name
            beside = [s for s in (k - 1, k) if s in drawn.fixed_points.thirds and not beam.hinges_in(s)]
            if beside:
                measured = drawn.fixed_points.slope(beside[0], k - beside[0], drawn.closings[beside[0] + 1].line)
                kind, label = (RATIO, "Slope") if beam.elastic else (Kind(2, 1), f"{beam.rigidity} × slope")
                ledger.compare(name, f"{label} at {name}", kind, self.turn, measured.value, slopes[k])
            else:
                ledger.put(name, tidy(slopes[k], self.turn))

    @property
    def turn(self) -> float:
        """The size of slopes in this case."""
        weight = sum((each.end - each.start) / each.stiffness for each in self.beam.stretches)
        return float(self.moment * weight + np.abs(self.exact.slopes).max())
