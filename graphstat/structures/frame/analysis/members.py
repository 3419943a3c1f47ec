"""The forces in the members and the bars of one case, by both routes."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from graphstat.analysis.checks import EFFECTS as KINDS
from graphstat.analysis.checks import EXACT, LENGTH
from graphstat.analysis.findings import Ledger
from graphstat.analysis.rounding import highest
from graphstat.analysis.solution import UnsignedWords
from graphstat.analysis.traffic import EXTREME_WORDS, SIGNS
from graphstat.geometry.elements import value_of
from graphstat.notation import tidy
from graphstat.structures.frame.analysis.diagrams import DiagramLength, Ordinates, diagram_of
from graphstat.structures.frame.analysis.results import MemberDiagram
from graphstat.structures.frame.analysis.scales import CaseScales
from graphstat.structures.frame.model import END, SIDES, START, Effect, Frame
from graphstat.structures.frame.model.effects import EFFECTS
from graphstat.structures.frame.numerics import ComputedMoment, FrameNumbers


class Headline(NamedTuple):
    """A result for the sheet and the summary, by its path within the case."""

    path: tuple[str, ...]
    words: str


class MemberResults:
    """Reports every member, and compares it if its `lengths` were drawn."""

    def __init__(
        self,
        ledger: Ledger,
        frame: Frame,
        numbers: FrameNumbers,
        scales: CaseScales,
        *,
        is_drawn: bool,
    ) -> None:
        self._ledger = ledger
        self._frame = frame
        self._numbers = numbers
        self._scales = scales
        self._is_drawn = is_drawn
        self._normal_forces = numbers.ends[:, START, EFFECTS.index("N")]
        self._extremes = {k: numbers.extremes(k) for k in frame.bending_members}
        self.headlines = [*self._greatest_moments(), *self._greatest_bars()]
        self._headed = {headline.path for headline in self.headlines}

    def take(self, lengths: Sequence[Sequence[DiagramLength]]) -> list[MemberDiagram]:
        """`lengths` go by member."""
        for k, own in enumerate(lengths):
            at_start, at_end = own[0].known[0], own[-1].known[-1]
            if self._frame.members[k].is_bar:
                self._bar(k, at_start)
            else:
                self._end(k, START, at_start)
                self._end(k, END, at_end)
                self._extreme_moments(k, own)
        plotted = [diagram_of(own, self._scales) for own in lengths]
        if self._is_drawn:
            self._whole_diagrams(plotted)
        return [diagram for diagram, _ in plotted]

    def _bar(self, k: int, drawn: Ordinates) -> None:
        name = self._frame.members[k].name
        self._compare(("bars", name), f"Bar {name}", "N", drawn, float(self._normal_forces[k]))

    def _end(self, k: int, side: int, drawn: Ordinates) -> None:
        member = self._frame.members[k]
        joint = self._frame.joints[member.joints[side]]
        for effect, summed in zip(EFFECTS, self._numbers.ends[k, side].tolist(), strict=True):
            path = ("members", member.name, SIDES[side], effect)
            self._compare(path, f"{effect} in {member.name} at {joint.name}", effect, drawn, summed)

    def _extreme_moments(self, k: int, lengths: Sequence[DiagramLength]) -> None:
        name = self._frame.members[k].name
        for (key, sign), summed in zip(SIGNS.items(), self._extremes[k], strict=True):
            word = EXTREME_WORDS[key]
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
        places = [(row, length) for length in lengths for row in length.possible_extremes]
        greatest = max(sign * value_of(row.M) for row, _ in places)
        as_great = greatest - EXACT * self._scales.moment / 2
        equals = [(row, length) for row, length in places if sign * value_of(row.M) >= as_great]
        misses = [abs(row.at - summed.at) for row, _ in equals]
        return equals[misses.index(min(misses))]

    def _scale_of_place(self, length: DiagramLength) -> float:
        """A light load fixes its peak less well, since the shear changes slowly under it."""
        shears = [value_of(row.V) for row in length.known]
        change = max(shears) - min(shears)
        run = length.known[-1].at - length.known[0].at
        return run * max(1.0, self._scales.force / change)

    def _compare(self, path: tuple[str, ...], label: str, effect: Effect, drawn: Ordinates, summed: float) -> None:
        """A zero is often so by the frame's hinges, however it is drawn.

        The whole diagrams cover it.
        """
        scale = self._scales.of(effect)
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
        computed = [self._numbers.effects(k, diagram.distances, beyond) for k, (diagram, beyond) in enumerate(plotted)]
        for effect, summed in zip(EFFECTS, np.vstack(computed).T, strict=True):
            drawn = np.concatenate([diagram.ordinates[effect] for diagram, _ in plotted])
            scale = self._scales.of(effect)
            if drawn.any() or np.abs(summed).max() > EXACT * scale:
                path = ("diagram", effect)
                self._ledger.compare_all(path, f"{effect} diagram", KINDS[effect], scale, drawn, summed)

    def _greatest_moments(self) -> Iterator[Headline]:
        if not self._extremes:
            return
        scale = self._scales.moment
        names = [self._frame.members[k].name for k in self._extremes]
        positive = np.array([greatest.M for greatest, _ in self._extremes.values()])
        negative = np.array([-least.M for _, least in self._extremes.values()])
        for key, words, sizes in (("max", "positive", positive), ("min", "negative", negative)):
            worst = highest(sizes, scale)
            if tidy(sizes[worst], scale) > 0:
                path = ("members", names[worst], "extremes", key, "M")
                yield Headline(path, f"Greatest {words} moment, in {names[worst]}")

    def _greatest_bars(self) -> Iterator[Headline]:
        bars = [k for k, member in enumerate(self._frame.members) if member.is_bar]
        if not bars:
            return
        scale = self._scales.force
        tensions = self._normal_forces[bars]
        for words, sizes in (("tension", tensions), ("compression", -tensions)):
            if tidy(float(sizes.max()), scale) > 0:
                name = self._frame.members[bars[highest(sizes, scale)]].name
                yield Headline(("bars", name), UnsignedWords(f"Greatest {words}, in bar {name}"))
