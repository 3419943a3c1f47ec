"""The influence lines of a frame, drawn against computed, and the choice of those that its sheets show."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from graphstat.analysis.checks import LENGTH, RATIO
from graphstat.analysis.findings import Findings, Ledger
from graphstat.analysis.rounding import highest, tidied
from graphstat.analysis.traffic import compare_divides
from graphstat.constructions.traffic import PlottedInfluenceLine, load_divides
from graphstat.model.quadrature import Array
from graphstat.model.units import Kind
from graphstat.numerics.traffic import sign_changes
from graphstat.structures.frame.construction.influence import DrawnLines
from graphstat.structures.frame.model.effects import NamedEffect, is_a_moment, named_effects
from graphstat.structures.frame.numerics.traffic import ComputedLines

_MOST_STATIONS = 2  # whose lines are shown unasked
_AT_A_GIVEN_PLACE = 1e-8  # of the deck's length


class ShownLine(NamedTuple):
    """A line for a sheet, cleared of rounding error. If computed only, it has no `polygon`."""

    named: NamedEffect
    x: Array
    y: Array
    polygon: PlottedInfluenceLine | None


class FrameLines:
    """Reports and compares every line that has a name."""

    def __init__(self, findings: Findings, drawn: DrawnLines | None, computed: ComputedLines) -> None:
        self._findings = findings
        self._drawn = drawn
        self._computed = computed
        self.deck = computed.deck
        self._frame = frame = computed.deck.frame
        self._lines = {named: computed.line(named.effect) for named in named_effects(frame)}
        forces = [y for named, (_, y) in self._lines.items() if not is_a_moment(frame, named.effect)]
        self._force_scale = max(float(np.abs(y).max()) for y in forces)
        for named, (x, y) in self._lines.items():
            self._report(named, x, tidied(y, self._scale(named)))
        self.shown = [self.plot(named, self._ledger(named)) for named in self._chosen()]

    def plot(self, named: NamedEffect, ledger: Ledger) -> ShownLine:
        """Draw one line whole, in a step of its own, and check what a sheet letters on it."""
        scale = self._scale(named)
        x, summed = self._computed.line(named.effect)
        summed = tidied(summed, scale)
        if self._drawn is None:
            return ShownLine(named, x, summed, None)
        self._findings.board.step(f"Measure the {named.words} each time, and plot it under the load.")
        polygon = self._drawn.plot(named.effect, f"influence line for {named.words}")
        drawn = np.array([ordinate.value for ordinate in polygon.ordinates])
        line = ShownLine(named, x, tidied(drawn, scale), polygon)
        if line.y.any() or summed.any():
            label = f"Influence line for {named.words}"
            ledger.compare_all("plotted", label, self._kind(named), scale, drawn, summed)
            self._compare_lettered(ledger, line, polygon, summed)
        return line

    def given_places(self, line: ShownLine) -> tuple[float, ...]:
        """Where a line changes its sign at a joint or at its own cut, which needs no finding."""
        _, added = self.deck.vertices(line.named.effect)
        given = np.array([*self.deck.edges, *(place.x for place in added)])
        near = _AT_A_GIVEN_PLACE * self.deck.span
        return tuple(x for x in load_divides(line.x, line.y) if np.abs(given - x).min() < near)

    def _compare_lettered(self, ledger: Ledger, line: ShownLine, polygon: PlottedInfluenceLine, summed: Array) -> None:
        """Its peak and its load divides."""
        named = line.named
        scale = self._scale(named)
        peak = highest(np.abs(summed), scale)
        ledger.compare(
            "peak",
            f"Peak for {named.words}",
            self._kind(named),
            scale,
            drawn=polygon.ordinates[peak],
            summed=summed[peak],
            headline=ledger.topic == "influence",
            report=False,
        )
        compare_divides(
            ledger,
            named.words,
            line.x,
            drawn=line.y,
            summed=summed,
            scale=scale,
            origin=self._frame.origin,
            known=self.given_places(line),
        )

    def _ledger(self, named: NamedEffect) -> Ledger:
        return self._findings.ledger("influence", *named.path, topic="influence")

    def _kind(self, named: NamedEffect) -> Kind:
        return LENGTH if is_a_moment(self._frame, named.effect) else RATIO

    def _scale(self, named: NamedEffect) -> float:
        arm = self._frame.size if is_a_moment(self._frame, named.effect) else 1.0
        return self._force_scale * arm

    def _report(self, named: NamedEffect, x: Array, summed: Array) -> None:
        ledger = self._ledger(named)
        origin = self._frame.origin
        ledger.put("x", (origin.x + x).tolist())
        ledger.put("y", summed.tolist())
        ledger.put("divides", [origin.x + divide for divide in sign_changes(x, summed)])
        drawn = summed
        if self._drawn:
            _, drawn = self._drawn.line(named.effect)
            scale = self._scale(named)
            if summed.any() or tidied(drawn, scale).any():
                label = f"Influence line for {named.words}"
                ledger.compare_all("line", label, self._kind(named), scale, drawn, summed)
        self._compare_printed(named, x, drawn=drawn, summed=summed)

    def _compare_printed(self, named: NamedEffect, x: Array, *, drawn: Array, summed: Array) -> None:
        """The ordinates under those joints for which the file has a printed figure."""
        ledger = self._ledger(named)
        for number in self.deck.joints:
            joint = self._frame.joints[number]
            if ledger.printed(("at", joint.name)):
                ledger.compare(
                    ("at", joint.name),
                    f"Line for {named.words} under {joint.name}",
                    self._kind(named),
                    self._scale(named),
                    drawn=float(np.interp(joint.x, x, drawn)),
                    summed=float(np.interp(joint.x, x, summed)),
                    report=False,
                )

    def _chosen(self) -> list[NamedEffect]:
        """Those that the file asks for; or else the fullest of each kind, and M at the first stations."""
        asked = self._findings.problem.sheet.influence
        by_name = {named.name: named for named in self._lines}
        if asked is not None:
            return [by_name[name] for name in dict.fromkeys(asked)]
        stations = list(self._frame.stations)[:_MOST_STATIONS]
        return [
            *self._fullest("reactions", "fy"),
            *self._fullest("reactions", "fx"),
            *self._fullest("members", "M"),
            *self._fullest("bars"),
            *(by_name[f"{name}.M"] for name in stations),
        ]

    def _fullest(self, group: str, part: str | None = None) -> Sequence[NamedEffect]:
        """The line of a kind that has the greatest area; or none, if all are zero."""
        alike = [each for each in self._lines if each.path[0] == group]
        if part:
            alike = [each for each in alike if each.path[-1] == part]
        areas = np.array([self._area(named) for named in alike])
        if not areas.any():
            return []
        # Mirror images differ by the widths of their jumps, which is more than rounding.
        return [alike[highest(areas, scale=1e3 * self.deck.span)]]

    def _area(self, named: NamedEffect) -> float:
        x, y = self._lines[named]
        scale = self._scale(named)
        heights = np.abs(tidied(y, scale)) / scale
        return float(np.diff(x) @ (heights[1:] + heights[:-1])) / 2
