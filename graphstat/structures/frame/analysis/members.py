"""The forces in the members and the bars of one case, by both routes."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from graphstat.analysis.checks import EFFECTS as KINDS
from graphstat.analysis.checks import EXACT, FORCE, LENGTH, MOMENT
from graphstat.analysis.findings import Ledger
from graphstat.analysis.rounding import highest
from graphstat.analysis.solution import UnsignedWords
from graphstat.geometry.elements import value_of
from graphstat.notation import tidy
from graphstat.structures.frame.analysis.diagrams import DiagramLength, Ordinates, diagram_of
from graphstat.structures.frame.analysis.results import MemberDiagram
from graphstat.structures.frame.analysis.scales import CaseScales
from graphstat.structures.frame.model import SIDES, Frame
from graphstat.structures.frame.model.effects import EFFECTS
from graphstat.structures.frame.numerics import ComputedMoment, FrameNumbers

_EXTREMES = {"max": "Greatest", "min": "Least"}


class Headline(NamedTuple):
    """A result for the sheet and the summary, by its path within the case."""

    path: tuple[str, ...]
    words: str


class MemberResults:
    """Reports every member, and compares it if its `lengths` were drawn."""

    def __init__(
        self, ledger: Ledger, frame: Frame, numbers: FrameNumbers, scales: CaseScales, *, is_drawn: bool
    ) -> None:
        self._ledger = ledger
        self._frame = frame
        self._numbers = numbers
        self._scales = scales
        self._is_drawn = is_drawn
        self._extremes = {k: numbers.extremes(k) for k, member in enumerate(frame.members) if not member.is_bar}
        self.headlines = [*self._greatest_moments(), *self._greatest_bars()]
        self._headed = {headline.path for headline in self.headlines}

    def take(self, lengths: Sequence[Sequence[DiagramLength]]) -> list[MemberDiagram]:
        """`lengths` go by member."""
        for k, own in enumerate(lengths):
            if self._frame.members[k].is_bar:
                self._bar(k, own[0].known[0])
            else:
                self._ends(k, own[0].known[0], own[-1].known[-1])
                self._extreme_moments(k, own)
        plotted = [diagram_of(own, self._scales) for own in lengths]
        if self._is_drawn:
            self._whole_diagrams(plotted)
        return [diagram for diagram, _ in plotted]

    def _bar(self, k: int, drawn: Ordinates) -> None:
        name = self._frame.members[k].name
        self._compare(("bars", name), f"Bar {name}", "N", drawn, float(self._numbers.ends[k, 0, 0]))

    def _ends(self, k: int, *ends: Ordinates) -> None:
        member = self._frame.members[k]
        for side, joint, drawn, summed in zip(SIDES, member.joints, ends, self._numbers.ends[k].tolist(), strict=True):
            place = f"{member.name} at {self._frame.joints[joint].name}"
            for effect, value in zip(EFFECTS, summed, strict=True):
                self._compare(("members", member.name, side, effect), f"{effect} in {place}", effect, drawn, value)

    def _extreme_moments(self, k: int, lengths: Sequence[DiagramLength]) -> None:
        name = self._frame.members[k].name
        for (key, word), sign, summed in zip(_EXTREMES.items(), (1, -1), self._extremes[k], strict=True):
            path = ("members", name, "extremes", key)
            drawn, length = self._drawn_extreme(lengths, sign, summed)
            self._compare((*path, "M"), f"{word} M in {name}", "M", drawn, summed.M)
            # Any other place is an end or a load, which is given.
            is_found = self._is_drawn and drawn in length.turning
            self._ledger.compare(
                (*path, "at"),
                f"Place of {word.lower()} M in {name}",
                LENGTH,
                self._scale_of_place(length) if is_found else self._frame.lengths[k],
                drawn=drawn.at,
                summed=summed.at,
                can_fail=is_found,
            )

    def _drawn_extreme(
        self, lengths: Sequence[DiagramLength], sign: int, summed: ComputedMoment
    ) -> tuple[Ordinates, DiagramLength]:
        """Where two places are equal but for rounding, it is the one that the numerical route took."""
        places = [(row, each) for each in lengths for row in (each.known[0], *each.turning, each.known[-1])]
        greatest = max(sign * value_of(row.M) for row, _ in places)
        equals = [
            place for place in places if sign * value_of(place[0].M) >= greatest - EXACT * self._scales.moment / 2
        ]
        return min(equals, key=lambda place: abs(place[0].at - summed.at))

    def _scale_of_place(self, length: DiagramLength) -> float:
        """The distance in which the shear changes by the scale of forces. A light load fixes its peak less well."""
        shears = [value_of(row.V) for row in length.known]
        return (length.known[-1].at - length.known[0].at) * max(1.0, self._scales.force / (max(shears) - min(shears)))

    def _compare(self, path: tuple[str, ...], label: str, effect: str, drawn: Ordinates, summed: float) -> None:
        """A zero is often so by the frame's hinges, however it is drawn. The whole diagrams cover it."""
        scale = self._scale(effect)
        if not self._is_drawn and not self._ledger.printed(path):
            self._ledger.put(path, tidy(summed, scale))
            return
        self._ledger.compare(
            path,
            label,
            KINDS[effect],
            scale,
            drawn=getattr(drawn, effect),
            summed=summed,
            headline=path in self._headed,
            can_fail=self._is_drawn and tidy(summed, scale) != 0,
        )

    def _whole_diagrams(self, plotted: Sequence[tuple[MemberDiagram, Sequence[bool]]]) -> None:
        effects = self._numbers.effects
        summed = np.vstack([effects(k, diagram.distances, beyond) for k, (diagram, beyond) in enumerate(plotted)])
        for column, effect in enumerate(EFFECTS):
            drawn = np.concatenate([diagram.ordinates[effect] for diagram, _ in plotted])
            if drawn.any() or np.abs(summed[:, column]).max() > EXACT * self._scale(effect):
                kind = MOMENT if effect == "M" else FORCE
                label = f"{effect} diagram"
                self._ledger.compare_all(
                    ("diagram", effect), label, kind, self._scale(effect), drawn, summed[:, column]
                )

    def _scale(self, effect: str) -> float:
        return self._scales.moment if effect == "M" else self._scales.force

    def _greatest_moments(self) -> list[Headline]:
        if not self._extremes:
            return []
        members = list(self._extremes)
        moments = np.array([[extreme.M for extreme in pair] for pair in self._extremes.values()])
        found = []
        for column, (key, sign, words) in enumerate((("max", 1, "positive"), ("min", -1, "negative"))):
            row = highest(sign * moments[:, column], self._scales.moment)
            if sign * tidy(moments[row, column], self._scales.moment) > 0:
                name = self._frame.members[members[row]].name
                found.append(Headline(("members", name, "extremes", key, "M"), f"Greatest {words} moment, in {name}"))
        return found

    def _greatest_bars(self) -> list[Headline]:
        bars = [k for k, member in enumerate(self._frame.members) if member.is_bar]
        forces = self._numbers.ends[bars, 0, 0]
        found = []
        for sign, words in ((1, "tension"), (-1, "compression")):
            if bars and tidy(float((sign * forces).max()), self._scales.force) > 0:
                name = self._frame.members[bars[highest(sign * forces, self._scales.force)]].name
                found.append(Headline(("bars", name), UnsignedWords(f"Greatest {words}, in bar {name}")))
        return found
