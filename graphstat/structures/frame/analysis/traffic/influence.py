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
from graphstat.numerics.traffic import sign_changes
from graphstat.structures.frame.construction.influence import DrawnLines
from graphstat.structures.frame.model.effects import NamedEffect, is_a_moment, named_effects
from graphstat.structures.frame.numerics.traffic import ComputedLines

_MOST_STATIONS = 2  # whose lines are shown unasked


class ShownLine(NamedTuple):
    """Its ordinates are cleared of rounding error. A frame that is computed only has no `polygon`."""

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
        self._named = named_effects(frame)
        self._lines = [computed.line(each.effect) for each in self._named]
        forces = [
            y for each, (_, y) in zip(self._named, self._lines, strict=True) if not is_a_moment(frame, each.effect)
        ]
        self._force_scale = max(float(np.abs(y).max()) for y in forces)
        for named, (x, y) in zip(self._named, self._lines, strict=True):
            self._report(named, x, tidied(y, self._scale(named)))
        self.shown = [
            self.plot(named, findings.ledger("influence", *named.path, topic="influence")) for named in self._chosen()
        ]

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
        y = tidied(drawn, scale)
        if y.any() or summed.any():
            kind = LENGTH if is_a_moment(self._frame, named.effect) else RATIO
            ledger.compare_all("plotted", f"Influence line for {named.words}", kind, scale, drawn, summed)
            peak = highest(np.abs(summed), scale)
            label = f"Peak for {named.words}"
            ordinate = polygon.ordinates[peak]
            ledger.compare(
                "peak",
                label,
                kind,
                scale,
                drawn=ordinate,
                summed=summed[peak],
                headline=ledger.topic == "influence",
                report=False,
            )
            known = self.given_places(ShownLine(named, x, y, polygon))
            compare_divides(
                ledger, named.words, x, drawn=y, summed=summed, scale=scale, origin=self._frame.origin, known=known
            )
        return ShownLine(named, x, y, polygon)

    def given_places(self, line: ShownLine) -> tuple[float, ...]:
        """Where a line changes its sign at a joint of the deck or at its own cut, which needs no finding."""
        _, added = self.deck.vertices(line.named.effect)
        places = np.array([*(self._frame.joints[joint].x for joint in self.deck.joints), *(each.x for each in added)])
        return tuple(x for x in load_divides(line.x, line.y) if np.abs(places - x).min() < 1e-8 * self.deck.span)

    def _scale(self, named: NamedEffect) -> float:
        return self._force_scale * (self._frame.size if is_a_moment(self._frame, named.effect) else 1.0)

    def _report(self, named: NamedEffect, x: Array, summed: Array) -> None:
        ledger = self._findings.ledger("influence", *named.path, topic="influence")
        origin = self._frame.origin
        ledger.put("x", (origin.x + x).tolist())
        ledger.put("y", summed.tolist())
        ledger.put("divides", [origin.x + divide for divide in sign_changes(x, summed)])
        kind = LENGTH if is_a_moment(self._frame, named.effect) else RATIO
        drawn = self._drawn.line(named.effect)[1] if self._drawn else summed
        if self._drawn and (summed.any() or tidied(drawn, self._scale(named)).any()):
            ledger.compare_all("line", f"Influence line for {named.words}", kind, self._scale(named), drawn, summed)
        for joint in (self._frame.joints[joint] for joint in self.deck.joints):
            if ledger.printed(("at", joint.name)):
                by_drawing, by_numbers = (float(np.interp(joint.x, x, y)) for y in (drawn, summed))
                label = f"Line for {named.words} under {joint.name}"
                path = ("at", joint.name)
                ledger.compare(path, label, kind, self._scale(named), drawn=by_drawing, summed=by_numbers, report=False)

    def _chosen(self) -> list[NamedEffect]:
        """Those that the file asks for; or else M at the first stations, and the fullest line of each kind."""
        asked = self._findings.problem.sheet.influence
        by_name = {named.name: named for named in self._named}
        if asked is not None:
            return [by_name[name] for name in dict.fromkeys(asked)]
        stations = [by_name[f"{name}.M"] for name in list(self._frame.stations)[:_MOST_STATIONS]]
        kinds = [("reactions", "fy"), ("reactions", "fx"), ("members", "M"), ("bars", "")]
        return [*(named for kind in kinds for named in self._fullest(*kind)), *stations]

    def _fullest(self, group: str, part: str) -> Sequence[NamedEffect]:
        areas = {}
        for named, (x, y) in zip(self._named, self._lines, strict=True):
            if named.path[0] == group and part in ("", named.path[-1]):
                heights = np.abs(tidied(y, self._scale(named))) / self._scale(named)
                areas[named] = float(np.diff(x) @ (heights[1:] + heights[:-1]))
        if not any(areas.values()):
            return []
        return [list(areas)[highest(np.array(list(areas.values())), 1e3 * self.deck.span)]]
