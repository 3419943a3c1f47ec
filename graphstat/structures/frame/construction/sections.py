"""Any effect of a drawn state: a reaction, or N, V or M measured from the line of pressure at any cut."""

from bisect import bisect_left, bisect_right

from graphstat.geometry import Measure
from graphstat.geometry.elements import value_of
from graphstat.structures.frame.construction.pressure import CutSection
from graphstat.structures.frame.construction.states import FrameState
from graphstat.structures.frame.model import FrameCut
from graphstat.structures.frame.model.effects import CutEffect, FrameEffect

_AT_A_LOAD = 1e-12  # of the member's length


class MeasuredState:
    """A drawn state from which any effect can be measured. A cut is drawn when first wanted."""

    def __init__(self, state: FrameState) -> None:
        self._state = state
        self._form = state.equilibrium.form
        self._sections: dict[FrameCut, CutSection] = {}

    def measure(self, effect: FrameEffect) -> Measure:
        form = self._form
        sizes = self._state.equilibrium.sizes
        if not isinstance(effect, CutEffect):
            size = sizes.get(effect.restraint, form.nil)
            return size if effect.share == 1 else size * effect.share
        member = effect.cut.member
        if member in self._state.lines:
            if effect.cut not in self._sections:
                self._sections[effect.cut] = self._section(effect.cut)
            found: Measure = getattr(self._sections[effect.cut], effect.effect)
            return found
        if member in form.parts.link_of_bar and effect.effect == "N":
            return sizes.get(form.parts.link_of_bar[member], form.nil)
        return form.nil

    def _section(self, cut: FrameCut) -> CutSection:
        line = self._state.lines[cut.member]
        at = cut.distance / self._form.frame.lengths[cut.member]
        start, end = line.ends
        if at == 0:
            return start
        if at == 1:
            return end
        breaks = [value_of(length.cuts[0]) for length in line.lengths[1:]]
        if cut.beyond:
            return line.section_within(bisect_right(breaks, at + _AT_A_LOAD), at)
        return line.section_within(bisect_left(breaks, at - _AT_A_LOAD), at)
