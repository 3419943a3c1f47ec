"""The lettering of a diagram on a frame: both ends and every peak, or as many as there is room for."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, SupportsFloat

import numpy as np

from graphstat.plates.plane import between
from graphstat.sheet.marks import XY
from graphstat.sheet.pen import Pen
from graphstat.sheet.style import Font
from graphstat.structures.frame.plates.lettering import ResultWords
from graphstat.structures.frame.plates.notable import NotableOrdinate, notable_ordinates
from graphstat.structures.frame.plates.plotted import PlottedEffect
from graphstat.structures.frame.plates.surroundings import opposite

# Lengths of a middling member on the paper, in mm.
ROOMY = 20.0  # with this much, every figure is sure of a place
FIGURED = 7.0  # with less, a crowded diagram has only its greatest and its least

# Counts of values.
_ALWAYS_LETTERED = 14
_ALL_LETTERED = 30  # where the members are roomy
_MOST_TRIED = 260


class _Figured(NamedTuple):
    """A value to be lettered at the first clear one of some `places`."""

    value: SupportsFloat
    places: Sequence[XY]
    way: XY
    colour: str


@dataclass(frozen=True)
class DiagramValues:
    """The figures of one diagram."""

    plotted: PlottedEffect
    words: ResultWords

    @cached_property
    def _notable(self) -> list[tuple[int, NotableOrdinate]]:
        """The greatest come first, so that they choose their places first."""
        notable = [
            (member, each)
            for member, curve, _ in self.plotted.set_off
            for each in notable_ordinates(curve, self.plotted.greatest)
            if abs(float(each.value)) > self.plotted.residue
        ]
        notable = self._without_repeats(notable)
        for bar in filter(self.plotted.is_bar, self.plotted.ordinates):
            length = self.plotted.outline.frame.lengths[bar]
            notable += [(bar, NotableOrdinate(force, 0.0, length, 0)) for force in self.plotted.bar_forces(bar)]
        return sorted(notable, key=lambda each: -round(abs(float(each[1].value)) / self.plotted.greatest, 7))

    def _without_repeats(self, notable: list[tuple[int, NotableOrdinate]]) -> list[tuple[int, NotableOrdinate]]:
        """A value that holds along the whole of a run of members is lettered once, near its middle."""
        frame = self.plotted.outline.frame
        level = {
            member: round(float(each.value) / self.plotted.greatest, 6)
            for member, each in notable
            if each.end - each.start > frame.lengths[member] * (1 - 1e-9) and not self.plotted.least
        }
        repeats: set[int] = set()
        for run in self.plotted.outline.runs:
            if len(run) > 2 and all(member in level and level[member] == level[run[0]] for member in run):
                in_order = sorted(run, key=lambda member: between(*self.plotted.outline.ends(member)))
                repeats |= set(run) - {in_order[len(run) // 2]}
        return [(member, each) for member, each in notable if member not in repeats]

    @property
    def are_crowded(self) -> bool:
        """Whether some values may find no place, and be left to a table."""
        return len(self._notable) > _ALWAYS_LETTERED

    def draw(self, pen: Pen) -> None:
        if not self._notable:
            return
        pitch = self.plotted.outline.pitch(pen)
        values = [round(float(each.value) / self.plotted.greatest, 7) for _, each in self._notable]
        extremes = {values.index(max(values)), values.index(min(values))}
        tried = range(min(len(values), _MOST_TRIED)) if pitch >= FIGURED or not self.are_crowded else ()
        may_give_way = len(values) > (_ALL_LETTERED if pitch >= ROOMY else _ALWAYS_LETTERED)
        said: dict[str, list[XY]] = {}
        for k in sorted({*extremes, *tried}):
            optional = may_give_way and k not in extremes
            figured = self._figured(pen, *self._notable[k], optional=optional)
            text = self.words.value(figured.value)
            first, *others = figured.places
            # Where a diagram runs on through a joint, one figure serves both members.
            if any(pen.mm(first, place) < 1.5 for place in said.get(text, ())):
                continue
            said.setdefault(text, []).append(first)
            font = Font(2.3 if pitch >= ROOMY else 2.2, figured.colour)
            pen.label(
                text, first, figured.way, font, elsewhere=others, gap=0.9, optional=optional, swing=70, role="value"
            )

    def _figured(self, pen: Pen, member: int, notable: NotableOrdinate, *, optional: bool) -> _Figured:
        """A figure may slide a little along its member. Where it must appear, a leader is surer than a long slide."""
        frame = self.plotted.outline.frame
        value = float(notable.value)
        way = self.plotted.side(member) if value > 0 else opposite(self.plotted.side(member))
        if notable.end > notable.start:
            at = [notable.start + share * (notable.end - notable.start) for share in (0.5, 0.35, 0.65, 0.2, 0.8)]
        else:
            slide = min(2.5 * pen.sx, 0.12 * frame.lengths[member])
            slides = range(3 if optional else 2) if notable.lean else [0]
            at = [notable.start + notable.lean * slide * k for k in slides]
        height = value
        if self.plotted.is_bar(member):
            height = 0.0
            way = self._side_of_a_bar(member, way)
        places = self.plotted.tips(pen, member, np.array(at), np.full(len(at), height))
        if notable.lean and self._has_a_neighbour(member, notable):
            dx, dy = frame.direction(member)
            way = way[0] + 0.55 * notable.lean * dx, way[1] + 0.55 * notable.lean * dy
        return _Figured(notable.value, places, way, self.plotted.colour(value))

    def _side_of_a_bar(self, bar: int, usual: XY) -> XY:
        """The outside of the frame, if it has one. An envelope needs both sides."""
        outline = self.plotted.outline
        if self.plotted.least or outline.is_open(bar, usual) or not outline.is_open(bar, opposite(usual)):
            return usual
        return opposite(usual)

    def _has_a_neighbour(self, member: int, notable: NotableOrdinate) -> bool:
        """Whether a figure at the end of a member could be taken for that of another."""
        frame = self.plotted.outline.frame
        if 0 < notable.start < frame.lengths[member] * (1 - 1e-9):
            return False
        joint = frame.members[member].joints[notable.lean < 0]
        return sum(not self.plotted.is_bar(other) for other, _ in frame.ends_at[joint]) > 2
