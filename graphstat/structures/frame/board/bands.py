"""Distributed loads on dials. Each keeps its meaning as its member moves: square to it, or so much for each span."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

from graphstat.geometry import Line, Measure
from graphstat.lessons.drawing import FORCE_FONT
from graphstat.lessons.scene import Choice, Dial, Handle, Panel, Part, Spot
from graphstat.model.problem import Units
from graphstat.notation import round_step
from graphstat.sheet.marks import XY
from graphstat.sheet.style import GREEN, LIGHTS, THIN, TINTS, Style
from graphstat.structures.frame.board.marks import least_and_greatest, live_board, normal_to
from graphstat.structures.frame.construction.form import FrameForm
from graphstat.structures.frame.construction.loading import LaidLoad
from graphstat.structures.frame.model.loads import SpreadLoad
from graphstat.structures.frame.plates.surroundings import Surroundings, cosine, opposite, to_the_left

# In mm.
_CLEAR = 1.6
_DEEPEST = 5.0  # the band of the heaviest load, as it starts
_LEAN = 3.5
_BETWEEN = 0.8  # two bands on one side of a member

_ARROWS = 14  # along the frame's whole size
_ALONG = 0.92  # the cosine of 23°: a load so near its member's direction has its band square to it
_BAND = Style(LIGHTS[GREEN], THIN, fill=TINTS[GREEN])
_ARROW = Style(GREEN, THIN)


@dataclass(eq=False)
class _DialledBand:
    """One load on one or more members. Its dials are its first and last intensity; an even load has only one."""

    name: str
    dials: list[Dial]
    loads: list[SpreadLoad] = field(default_factory=list)


class BandDials:
    """`laid` goes by member. Even loads that are alike share a handle, as when one was given for several members."""

    def __init__(self, form: FrameForm, outline: Surroundings, loads: Sequence[SpreadLoad], units: Units) -> None:
        self._form = form
        self._board = live_board(form)
        self._outline = outline
        self._unit = f"{units.force}/{units.length}"
        self._loads = loads
        self._heaviest = max((abs(value) for load in loads for value in (load.first, load.last)), default=0.0) or 1.0
        self._bands: list[_DialledBand] = []
        for load in loads:
            self._band_for(load).loads.append(load)
        self.names = {load: band.name for band in self._bands for load in band.loads}
        self.laid: dict[int, list[LaidLoad]] = defaultdict(list)
        for band in self._bands:
            for load in band.loads:
                self.laid[load.member].append(self._laid(band, load))

    def sides(self, member: int) -> list[XY]:
        """The directions in which bands stand from a member."""
        return [self._side(load) for load in self._loads if load.member == member]

    def draw(self, panel: Panel) -> None:
        bases: list[tuple[SpreadLoad, float]] = []
        for band in self._bands:
            own = [(load, self._base(load, bases)) for load in band.loads]
            bases += own
            for load, base in own:
                self._draw_band(panel, band, load, base)
            # Its handle is on a middle member, and clear of later bands if it can be.
            later = [load for other in self._bands[self._bands.index(band) + 1 :] for load in other.loads]
            clear = [(load, base) for load, base in own if not any(self._overlap(load, each) for each in later)] or own
            self._handles(panel, band, *clear[len(clear) // 2])

    def _base(self, load: SpreadLoad, earlier: Sequence[tuple[SpreadLoad, float]]) -> float:
        """A band stands on any earlier ones, which are given with their own bases."""
        under = [(other, base) for other, base in earlier if self._overlap(load, other)]
        tops = [base + self._per_load * max(abs(other.first), abs(other.last)) for other, base in under]
        return max(tops) + _BETWEEN if tops else _CLEAR

    @property
    def _per_load(self) -> float:
        return _DEEPEST / self._heaviest

    def _band_for(self, load: SpreadLoad) -> _DialledBand:
        for band in self._bands:
            if _are_alike(load, band.loads[0]) and all(other.member != load.member for other in band.loads):
                return band
        values = [_sense(load) * value for value in ([load.first] if _is_even(load) else [load.first, load.last])]
        own = max(values) or self._heaviest
        least = min(0.0, 2 * min(values))
        dials = [
            Dial(self._board.dial(value), round_step(own / 10), least, most=3 * self._heaviest) for value in values
        ]
        taken = [band.name for band in self._bands]
        name = load.name if load.name and load.name not in taken else f"{load.name or 'w'}{len(taken) + 1}"
        self._bands.append(_DialledBand(name, dials))
        return self._bands[-1]

    def _way(self, load: SpreadLoad) -> Line:
        """The unit direction in which its dials act."""
        sense = _sense(load)
        if not load.is_normal:
            return self._board.line(self._board.origin, sense * load.direction[0], sense * load.direction[1])
        return normal_to(self._form, load.member, to_the_left=sense < 0)

    def _laid(self, band: _DialledBand, load: SpreadLoad) -> LaidLoad:
        share = self._share(load)
        intensities = [dial.number * share for dial in band.dials]
        start, end = self._fractions(load)
        return LaidLoad(start, end, self._way(load), intensities[0], intensities[-1], load)

    def _share(self, load: SpreadLoad) -> Measure:
        """The part of its member's length on which it is measured."""
        board = self._board
        if load.per == "length":
            return self._form.one
        tip = board.lay_off(board.origin, self._form.ways[load.member])
        return board.size(board.measure(board.origin, tip, board.across if load.per == "span" else board.up))

    def _fractions(self, load: SpreadLoad) -> tuple[float, float]:
        length = self._form.frame.lengths[load.member]
        return load.start / length, load.end / length

    def _runs_along(self, load: SpreadLoad) -> bool:
        return abs(cosine(load.direction, self._form.frame.direction(load.member))) > _ALONG

    def _side(self, load: SpreadLoad) -> XY:
        if self._runs_along(load):
            return self._outline.upper_sides[load.member]
        return opposite(load.direction) if _sense(load) > 0 else load.direction

    def _inward(self, load: SpreadLoad) -> Line:
        """From the top of its band to its member."""
        if not self._runs_along(load):
            return self._way(load)
        dx, dy = self._form.frame.direction(load.member)
        return normal_to(self._form, load.member, to_the_left=cosine(self._side(load), (-dy, dx)) < 0)

    def _overlap(self, load: SpreadLoad, other: SpreadLoad) -> bool:
        is_abreast = load.member == other.member and load.start < other.end and other.start < load.end
        return is_abreast and cosine(self._side(load), self._side(other)) > 0

    def _top(self, load: SpreadLoad, part: float, intensity: Measure, base: float) -> Spot:
        """The top of its band, `part` of the way along it."""
        point = self._form.point_on(load.member, self._form.between(*self._fractions(load), part))
        return Spot(point, -(intensity * self._per_load + base), 0.0, self._inward(load))

    def _draw_band(self, panel: Panel, band: _DialledBand, load: SpreadLoad, base: float) -> None:
        first, last = band.dials[0].number, band.dials[-1].number
        tops = [self._top(load, 0.0, first, base), self._top(load, 1.0, last, base)]
        panel.shape([*tops, *(top._replace(along=-base) for top in reversed(tops))], _BAND, "load")
        count = max(2, math.ceil(_ARROWS * (load.end - load.start) / self._form.frame.size))
        for part in ((k + 0.5) / count for k in range(count)):
            intensity = self._board.weigh(first, 1 - part, last, part)
            top = self._top(load, part, intensity, base)
            tail, tip = top, top._replace(along=-base)
            if self._runs_along(load):
                way = self._way(load)
                sideways = self._board.offset(self._board.lay_off(self._board.origin, self._inward(load)), way)
                across = -(intensity * (self._per_load / 2) + base) * sideways
                tail, tip = (Spot(top.point, intensity * (reach / self._heaviest), across, way) for reach in (-2, 2))
            panel.arrow(tail, tip, _ARROW, "load")

    def _lean(self, load: SpreadLoad) -> float:
        """How far words must stand aside, in mm, to clear a band that slopes."""
        dx, dy = self._form.frame.direction(load.member)
        side = self._side(load)
        slope = 0.0 if self._runs_along(load) else cosine((dx, dy), side) * cosine((dx, dy), to_the_left(side))
        return math.copysign(_LEAN, slope) if abs(slope) > 0.2 else 0.0

    def _handles(self, panel: Panel, band: _DialledBand, load: SpreadLoad, base: float) -> None:
        """That of an even load stands off the middle, where a force is likeliest."""
        least_share, _ = least_and_greatest(self._board, [self._share(each) for each in band.loads])
        makes_a_difference = self._board.below(least_share, 1 - 1e-9)
        per = Choice(makes_a_difference, ["", f" of {load.per}"])
        ends = [("", 0.62)] if len(band.dials) == 1 else [(" at its start", 0.0), (" at its end", 1.0)]
        for dial, (where, part) in zip(band.dials, ends, strict=True):
            # At the very end of a member, a load of nothing would hide the joint's handle.
            top = self._top(load, min(0.93, max(0.07, part)), dial.number, base)
            says: list[Part] = [dial.number, f" {self._unit}", per]
            beyond = top._replace(along=-(dial.number * self._per_load + (base + 1.6)), across=self._lean(load))
            words = says if where else [f"{band.name} = ", *says]
            panel.label(words, beyond, FORCE_FONT, optional=len(self._bands) > 6, when=self._board.size(dial.number))
            name = f"Intensity of {band.name}{where}"
            panel.handle(Handle("polar", name, top, (None, dial), says, reach=(base, self._per_load)))


def _is_even(load: SpreadLoad) -> bool:
    return load.first == load.last


def _sense(load: SpreadLoad) -> float:
    """−1 if it acts mostly against its `direction`."""
    return -1.0 if load.first + load.last < 0 else 1.0


def _are_alike(load: SpreadLoad, other: SpreadLoad) -> bool:
    """A normal load has its sign from the way in which its member is walked."""

    def as_typed(each: SpreadLoad) -> tuple[object, ...]:
        way = (abs(each.first),) if each.is_normal else (each.first, each.direction)
        return each.name, each.per, *way

    return _is_even(load) and _is_even(other) and as_typed(load) == as_typed(other)
