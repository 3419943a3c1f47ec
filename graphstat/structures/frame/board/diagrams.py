"""The diagrams of M, V and N on a dragged frame."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from graphstat.geometry import Line, Measure, Point
from graphstat.geometry.live_board import LiveBoard
from graphstat.lessons.scene import Panel, Spot
from graphstat.sheet.style import BLUE, INK, RED, SOFT, TINTS, Font, Style, solid
from graphstat.structures.frame.analysis.results import CaseResults
from graphstat.structures.frame.board.marks import (
    FrameMarks,
    all_of,
    live_board,
    normal_to,
    runs_of,
    sign_of,
)
from graphstat.structures.frame.board.panels import tallest_ordinate
from graphstat.structures.frame.construction.loading import STRIPS
from graphstat.structures.frame.construction.peaks import possible_peaks
from graphstat.structures.frame.construction.pressure import CutSection, LineOfPressure
from graphstat.structures.frame.construction.states import FrameState
from graphstat.structures.frame.model import Effect
from graphstat.structures.frame.plates.outline import FrameOutline
from graphstat.structures.frame.plates.surroundings import cosine, opposite, to_the_left

_PLOTTED = np.linspace(0.0, 1.0, 3 * STRIPS + 1)
# A curve is at most a cubic, so these shares of its five measured ordinates give any other exactly.
_SHARES = np.vander(_PLOTTED, STRIPS + 1) @ np.linalg.inv(np.vander(np.linspace(0.0, 1.0, STRIPS + 1)))
_ROOMY = 8  # members: of more, only the moments outside the frame are lettered
_ALL_FIGURED = 16  # of more, only the greatest and the least
_FEW_BARS = 12  # of more, none is figured, and none is drawn under M and V
_HEADROOM = 1.2  # a diagram grows by so much before its scale gives way
_SLIGHT = 0.04  # of the greatest: a smaller ordinate is not lettered
_NIL = 1e-7  # of the scale
_FONT_SIZE = 2.1


class _Ordinate(NamedTuple):
    """`foot` is on the `member`. It is worth lettering while `notable` is positive."""

    member: int
    foot: Point
    value: Measure
    notable: Measure | float = 1.0


class DiagramMarks:
    """The diagrams of one state of the frame."""

    def __init__(
        self, state: FrameState, marks: FrameMarks, outline: FrameOutline, found: CaseResults, *, positive_up: bool
    ) -> None:
        self._positive_up = positive_up
        self._state = state
        self._form = state.equilibrium.form
        self._board = live_board(self._form)
        self._marks = marks
        self._outline = outline
        self._scales = {"M": found.moment_scale, "V": found.force_scale, "N": found.force_scale}

    @cached_property
    def _peaks(self) -> dict[int, list[tuple[Measure, CutSection]]]:
        return {member: list(possible_peaks(self._form, line)) for member, line in self._state.lines.items()}

    @cached_property
    def moments(self) -> dict[int, list[Measure]]:
        """For each member that carries anything, those among which are its greatest and its least."""
        return {member: [each.value for each in self._notable(member, "M")] for member in self._state.lines}

    def draw(self, panel: Panel, effect: Effect) -> None:
        board = self._board
        lines = self._state.lines
        notable = [each for member in lines for each in self._notable(member, effect)]
        sides = {
            member: normal_to(self._form, member, to_the_left=self._is_on_the_left(member, effect)) for member in lines
        }
        measured = [getattr(each, effect) for line in lines.values() for sections in line.sections for each in sections]
        greatest = board.greatest([self._form.nil, *map(board.size, [*measured, *(each.value for each in notable)])])
        times = magnification(board, greatest, tallest_ordinate(self._outline), self._scales[effect])
        for run in runs_of(self._form.frame, lines):
            self._draw_run(panel, run, sides, times, effect)
        self._marks.draw_ghost(panel, INK, with_bars=effect == "N" or self._has_few_bars)
        if effect == "N":
            self._draw_bars(panel)
        if notable:
            self._letter(panel, notable, sides, times, greatest, effect)

    def _is_on_the_left(self, member: int, effect: Effect) -> bool:
        """Whether a positive value is set off to the left of a member, as on the sheet."""
        is_above = cosine(self._outline.upper_sides[member], to_the_left(self._form.frame.direction(member))) > 0
        return {"M": self._positive_up, "V": is_above, "N": not is_above}[effect]

    def _curve(self, line: LineOfPressure, effect: Effect) -> list[_Ordinate]:
        board = self._board
        curve: list[_Ordinate] = []
        for length, sections in zip(line.lengths, line.sections, strict=True):
            values = [getattr(section, effect) for section in sections]
            first, last = sections[0].point, sections[-1].point
            if not length.laid or (effect == "V" and not length.varies):
                curve += _Ordinate(line.member, first, values[0]), _Ordinate(line.member, last, values[-1])
                continue
            for part, shares in zip(_PLOTTED.tolist(), _SHARES.tolist(), strict=True):
                value = board.weigh(*(factor for pair in zip(values, shares, strict=True) for factor in pair))
                curve.append(_Ordinate(line.member, board.divide(first, last, part), value))
        return curve

    def _notable(self, member: int, effect: Effect) -> list[_Ordinate]:
        return self._notable_moments(member) if effect == "M" else self._notable_forces(member, effect)

    def _notable_moments(self, member: int) -> list[_Ordinate]:
        """At its ends, under its loads and at its peaks. Among them are the greatest and the least."""
        line = self._state.lines[member]
        found = [
            _Ordinate(member, end.point, end.M, float(self._is_lettered_here(member, side)))
            for side, end in enumerate(line.ends)
        ]
        for before, beyond in ((first[-1], second[0]) for first, second in pairwise(line.sections)):
            jumps = self._differ(before, beyond, "M")
            found.append(_Ordinate(member, before.point, before.M, jumps + self._differ(before, beyond, "V")))
            found.append(_Ordinate(member, beyond.point, beyond.M, jumps))
        return found + [_Ordinate(member, peak.point, peak.M, is_there) for is_there, peak in self._peaks[member]]

    def _notable_forces(self, member: int, effect: Effect) -> list[_Ordinate]:
        """At the ends of each length where the force jumps; or in its middle, if it is the same at both."""
        lengths = self._state.lines[member].sections
        inner_jumps = [self._differ(first[-1], second[0], effect) for first, second in pairwise(lengths)]
        jumps = [self._form.one, *inner_jumps, self._form.one]
        found = []
        for sections, (at_start, at_end) in zip(lengths, pairwise(jumps), strict=True):
            first, last = sections[0], sections[-1]
            changes = self._differ(first, last, effect)
            middle = self._board.divide(first.point, last.point, 0.5)
            found += [
                _Ordinate(member, first.point, getattr(first, effect), changes * at_start),
                _Ordinate(member, last.point, getattr(last, effect), changes * at_end),
                _Ordinate(member, middle, getattr(sections[len(sections) // 2], effect), (-changes + 1.0) * at_start),
            ]
        return found

    def _differ(self, first: CutSection, second: CutSection, effect: Effect) -> Measure:
        """1 or 0."""
        apart = self._board.size(getattr(first, effect) - getattr(second, effect))
        return self._board.below(-apart, -_NIL * self._scales[effect])

    def _is_lettered_here(self, member: int, side: int) -> bool:
        """Two members that meet alone have one moment, which is lettered on the first."""
        frame = self._form.frame
        joint = frame.members[member].joints[side]
        ends = [end for end in frame.ends_at[joint] if not frame.members[end[0]].hinged[end[1]]]
        takes_a_couple = joint in self._outline.turned or joint in frame.support_at
        is_shared = len(ends) == 2 and not takes_a_couple
        return not is_shared or (member, side) == ends[0]

    def _draw_run(
        self, panel: Panel, run: Sequence[int], sides: Mapping[int, Line], times: Measure, effect: Effect
    ) -> None:
        """The pulls and the pushes of N are tinted apart."""
        board = self._board
        joints = self._marks.joints_of(run)
        outline, pulls, pushes = joints[:1], joints[:1], joints[:1]
        for member, end in zip(run, joints[1:], strict=True):
            for _, foot, value, _ in self._curve(self._state.lines[member], effect):
                tip = board.lay_off(foot, sides[member], value * times)
                outline.append(tip)
                if effect == "N":
                    is_a_push = board.below(value, 0.0)
                    pulls.append(board.choose(is_a_push, no=tip, yes=foot))
                    pushes.append(board.choose(is_a_push, no=foot, yes=tip))
            for points in (outline, pulls, pushes):
                points.append(end)
        tints = {RED: pulls, BLUE: pushes} if effect == "N" else {INK: outline}
        for colour, points in tints.items():
            panel.shape([*points, *reversed(joints)], solid(TINTS[colour]), "tint", loose=True)
        panel.line(outline, Style(SOFT, 0.28), "diagram")

    @property
    def _has_few_bars(self) -> bool:
        return len(self._form.parts.link_of_bar) <= _FEW_BARS

    def _letter(
        self,
        panel: Panel,
        notable: Sequence[_Ordinate],
        sides: dict[int, Line],
        times: Measure,
        greatest: Measure,
        effect: Effect,
    ) -> None:
        """The greatest and the least are sure of a place. The rest take what room there is."""
        board = self._board
        values = board.row([board.tidy(each.value, self._scales[effect]) for each in notable])
        ways = board.row([sides[each.member] for each in notable])
        tips = board.row([board.lay_off(each.foot, sides[each.member], each.value * times) for each in notable])
        # Of equal values, one that is worth lettering is taken.
        merits = [
            value * board.weigh(each.notable, 1e-6, 1.0, 1.0) for each, value in zip(notable, values, strict=True)
        ]
        order = board.order(merits)
        extremes = [board.pick(order, 0), board.pick(order, -1)]
        for which, sign in zip(extremes, (-1.0, 1.0), strict=True):
            value = board.pick(values, which)
            beyond = Spot(board.pick(tips, which), 0.6 * sign, 0.0, board.pick(ways, which))
            panel.label([value], beyond, Font(_FONT_SIZE, bold=True), when=value * sign)
        if len(self._state.lines) > _ALL_FIGURED:
            return
        for k, (each, value) in enumerate(zip(notable, values, strict=True)):
            is_no_extreme = [board.size(which - k) for which in extremes]
            conditions = [board.size(value) - greatest * _SLIGHT, self._form.nil + each.notable, *is_no_extreme]
            if effect == "M" and len(self._state.lines) > _ROOMY:
                conditions.append(self._stands_outside(each.member, value))
            when = all_of(board, conditions)
            beyond = Spot(tips[k], sign_of(board, value) * 0.6, 0.0, ways[k])
            panel.label([value], beyond, Font(_FONT_SIZE), optional=True, when=when)

    def _stands_outside(self, member: int, moment: Measure) -> Measure:
        """Positive if a moment is set off on a side where nothing of the frame lies."""
        left = to_the_left(self._form.frame.direction(member))
        positive, negative = (left, opposite(left)) if self._positive_up else (opposite(left), left)
        is_open = [float(self._outline.is_open(member, way)) for way in (positive, negative)]
        return self._board.pick(self._board.numbers(is_open), self._board.below(moment, 0.0))

    def _draw_bars(self, panel: Panel) -> None:
        board = self._board
        for bar, link in self._form.parts.link_of_bar.items():
            force = board.tidy(self._state.equilibrium.sizes.get(link, self._form.nil), self._scales["N"])
            ends = self._marks.ends(bar)
            middle = Spot(board.divide(ends[0], ends[1], 0.5), 0.0, -0.6, self._form.axes[bar])
            for colour, when in ((RED, force), (BLUE, -force)):
                panel.line(ends, Style(colour, 0.4), "bar", when=when)
                if self._has_few_bars:
                    panel.label([force], middle, Font(_FONT_SIZE, colour), optional=True, when=when)


def magnification(board: LiveBoard, greatest: Measure, tallest: float, scale: float) -> Measure:
    """What makes the `greatest` value at most `tallest`. It holds while a diagram shrinks, or grows a little."""
    at_least = max(_HEADROOM * greatest.value, _NIL * scale)
    return board.ratio(tallest, board.greatest([greatest, board.number(at_least)]))
