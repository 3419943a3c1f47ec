"""A diagram that stands on a frame: any ordinates, set off square to each member."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple, SupportsFloat

import numpy as np

from graphstat.model.quadrature import Array
from graphstat.notation import legible
from graphstat.plates.diagrams import Lobe, lobes, say_nil
from graphstat.plates.plane import between
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import XY
from graphstat.sheet.pen import Pen
from graphstat.sheet.shows import GIVEN, RESULT, Shows
from graphstat.sheet.style import GREY, INK, LIGHTS, MEDIUM, THIN, TINTS, Font, Style, solid
from graphstat.structures.frame.model import Effect
from graphstat.structures.frame.plates.inks import SMALL_JOINT_FONT, force_colour
from graphstat.structures.frame.plates.lettering import ResultWords
from graphstat.structures.frame.plates.notable import MemberOrdinates, NotableOrdinate, notable_ordinates
from graphstat.structures.frame.plates.outline import FrameOutline
from graphstat.structures.frame.plates.surroundings import is_steep, opposite, to_the_left

# In mm.
_TALLEST = 17.0  # the greatest ordinate, where the members are long
_ROOMY = 20.0  # the least length of a middling member on which every figure is sure of a place
_FIGURED = 7.0  # on a shorter one, only the greatest and the least are lettered
_HATCHED = 14.0
_HATCH_PITCH = 2.0

_REACH = 0.36  # of a middling member, for the greatest ordinate
_FEW_RUNS = 4
_ALWAYS_LETTERED = 14  # values
_ALL_LETTERED = 30  # where the members are roomy
_MOST_TRIED = 260
_FRAME_SIZE = 0.72  # of the lines and symbols of the frame under a diagram


class _Figured(NamedTuple):
    """A value to be lettered at the first clear one of some `places`."""

    value: SupportsFloat
    places: Sequence[XY]
    way: XY
    colour: str


@dataclass(frozen=True, eq=False, kw_only=True)
class FrameDiagram:
    """N, V or M on some members, which are given by their numbers.

    M stands on the tension side, unless it is `positive_up`. A positive V stands above a member or to the left of a
    column, and a compression above it or outside. A bar has no ordinates: for N, it is inked and lettered by its force.

    least: for an envelope, the least values; `ordinates` are then the greatest.
    lettered: whether the values are lettered at all. `named` adds the names of the joints, where there is room.
    beside: the size of value beside which a residue counts as nothing, if that is more than its own greatest.
    """

    outline: FrameOutline
    effect: Effect
    ordinates: Mapping[int, MemberOrdinates]
    least: Mapping[int, MemberOrdinates] = field(default_factory=dict)
    positive_up: bool = False
    lettered: bool = True
    named: bool = False
    hatched: bool = True
    ink: str = INK
    beside: float = 0.0
    words: ResultWords = field(default_factory=ResultWords)

    @cached_property
    def _curves(self) -> list[tuple[int, MemberOrdinates]]:
        return [*self.ordinates.items(), *self.least.items()]

    def _is_bar(self, member: int) -> bool:
        return self.outline.frame.members[member].is_bar

    @cached_property
    def greatest(self) -> float:
        """The size of its greatest value, or 0 if there is nothing but residue."""
        sizes = (abs(float(value)) for _, curve in self._curves for value in curve.values)
        return legible(max(sizes, default=0.0), beside=self.beside)

    def _tidied(self, curve: MemberOrdinates) -> Array:
        values = np.array([float(value) for value in curve.values])
        is_residue = np.abs(values) <= 1e-5 * max(self.greatest, self.beside)
        return np.where(is_residue, 0.0, values)

    @cached_property
    def _plotted(self) -> list[tuple[int, MemberOrdinates, Array]]:
        """Each curve that is set off from a member, with its values as plain numbers."""
        curves = [(member, curve, self._tidied(curve)) for member, curve in self._curves if not self._is_bar(member)]
        return [(member, curve, values) for member, curve, values in curves if values.any()]

    @cached_property
    def peak(self) -> float:
        """The size of the greatest value that is set off."""
        return max((float(np.abs(values).max()) for _, _, values in self._plotted), default=0.0)

    def side(self, member: int) -> XY:
        """The direction in which a positive value is set off."""
        if self.effect == "M":
            left = to_the_left(self.outline.frame.direction(member))
            return left if self.positive_up else opposite(left)
        upper = self.outline.upper_sides[member]
        if self.effect == "N":
            return opposite(upper)
        return opposite(upper) if is_steep(upper) and upper[0] > 0 else upper

    def colour(self, value: float) -> str:
        return force_colour(value) if self.effect == "N" else self.ink

    def ordinate_ruler(self, rulers: Rulers, unit: str, lengths: Ruler) -> Ruler:
        """Its figure takes a smaller scale than this if the frame is drawn too small for it."""
        return rulers.value(unit, (1.0, min(0.1 * max(lengths.want), _TALLEST)), most=1.0)

    def figure(
        self,
        name: str,
        title: str,
        lengths: Ruler,
        ordinates: Ruler,
        *,
        notes: Sequence[str] = (),
        shows: Shows = RESULT,
    ) -> Figure:
        return Figure(
            name,
            self.words.title(title),
            self.draw,
            self.outline.extent,
            lengths,
            ordinates=ordinates if self.peak else None,
            notes=notes,
            peak=self.peak or None,
            shows=shows,
            plots=[self._values()] if self.words.is_drawn else [],
            reach=self._reach,
        )

    @property
    def _reach(self) -> float:
        """The length of the frame that the greatest ordinate may have. A curve of short members has room for more."""
        outline = self.outline
        reach = _REACH * min(outline.middling, outline.frame.size / 2)
        if len(outline.runs) <= _FEW_RUNS:
            return max(reach, _REACH / 3 * min(outline.extent.width, outline.extent.height))
        return reach

    def _values(self) -> list[SupportsFloat]:
        """All that are more than residue, as they were given: a measure may be vouched for as such."""
        least = 1e-5 * max(self.greatest, self.beside)
        return [value for _, curve in self._curves for value in curve.values if abs(float(value)) > least]

    def draw(self, pen: Pen) -> None:
        outline = self.outline
        pitch = outline.pitch(pen)
        areas = [
            (self.colour(-1.0 if lobe.negative else 1.0), self.tips(pen, member, lobe.x, lobe.y))
            for member, lobe in self._lobes
        ]
        for colour, corners in areas:
            pen.shape(corners, solid(TINTS[colour]), "tint")
        if self.hatched and pitch >= _HATCHED:
            for member, curve, values in self._plotted:
                self._hatch(pen, member, curve, values)
        width = MEDIUM if pitch >= _FIGURED else THIN
        for colour, corners in areas:
            pen.line(corners, Style(colour, width), "diagram")
        self._draw_frame(pen)
        if self.lettered and self.greatest:
            self._letter(pen)
        elif self.lettered:
            say_nil(pen, between(*outline.ends(0)))
        if self.named and pitch >= _ROOMY:
            with pen.showing(GIVEN):
                outline.name_joints(pen, SMALL_JOINT_FONT, optional=True)

    def _draw_frame(self, pen: Pen) -> None:
        outline = self.outline
        members = range(len(outline.frame.members))
        size = outline.symbol_size(pen, most=_FRAME_SIZE)
        for bar in filter(self._is_bar, members):
            force = self._bar_force(bar)
            style = Style(force_colour(force), round(0.7 * size, 2)) if force else Style(GREY, THIN)
            pen.line(outline.ends(bar), style, "bar")
        outline.draw_members(pen, [member for member in members if not self._is_bar(member)], size=_FRAME_SIZE)
        outline.draw_hinges(pen, size=_FRAME_SIZE)
        outline.carry_joints(pen)

    def _bar_forces(self, bar: int) -> list[SupportsFloat]:
        """Its force or, in an envelope, its greatest and its least. Those that are nothing are left out."""
        curves = [each[bar] for each in (self.ordinates, self.least) if bar in each and self.effect == "N"]
        return [curve.values[0] for curve in curves if self._tidied(curve).any()]

    def _bar_force(self, bar: int) -> float:
        return max(map(float, self._bar_forces(bar)), key=abs, default=0.0)

    def tips(self, pen: Pen, member: int, at: Array, values: Array) -> list[XY]:
        """The ends of the ordinates of some values, at distances along a member."""
        frame = self.outline.frame
        x, y = frame.place(frame.members[member].start)
        dx, dy = frame.direction(member)
        out_x, out_y = (part * pen.sx / pen.ordinate for part in self.side(member))
        ordinates = zip(at.tolist(), values.tolist(), strict=True)
        return [(x + along * dx + value * out_x, y + along * dy + value * out_y) for along, value in ordinates]

    @cached_property
    def _lobes(self) -> list[tuple[int, Lobe]]:
        """Each stretch of one sign, with its member."""
        curves = ((member, np.array(curve.at, dtype=float), values) for member, curve, values in self._plotted)
        return [(member, lobe) for member, at, values in curves for lobe in lobes(at, values)]

    def _hatch(self, pen: Pen, member: int, curve: MemberOrdinates, values: Array) -> None:
        """Faint ordinates, which tell whose diagram is whose where two overlap."""
        length = self.outline.frame.lengths[member]
        count = max(round(length / pen.sx / _HATCH_PITCH), 2)
        at = np.linspace(0.0, length, count + 1)[1:-1]
        heights = np.interp(at, np.array(curve.at, dtype=float), values)
        feet = self.tips(pen, member, at, np.zeros_like(at))
        for foot, tip, height in zip(feet, self.tips(pen, member, at, heights), heights.tolist(), strict=True):
            if abs(height) > 0.7 * pen.ordinate:
                pen.line([foot, tip], Style(LIGHTS[self.colour(height)], 0.1, faint=True), "ordinate")

    @cached_property
    def _notable(self) -> list[tuple[int, NotableOrdinate]]:
        """The greatest come first, so that they choose their places first."""
        notable = [
            (member, each)
            for member, curve, _ in self._plotted
            for each in notable_ordinates(curve, self.greatest)
            if legible(float(each.value), beside=max(self.greatest, self.beside))
        ]
        notable = self._without_repeats(notable)
        for bar in filter(self._is_bar, self.ordinates):
            length = self.outline.frame.lengths[bar]
            notable += [(bar, NotableOrdinate(force, 0.0, length, 0)) for force in self._bar_forces(bar)]
        return sorted(notable, key=lambda each: -round(abs(float(each[1].value)) / self.greatest, 7))

    def _without_repeats(self, notable: list[tuple[int, NotableOrdinate]]) -> list[tuple[int, NotableOrdinate]]:
        """A value that holds along the whole of a run of members is lettered once, near its middle."""
        frame = self.outline.frame
        level = {
            member: round(float(each.value) / self.greatest, 6)
            for member, each in notable
            if each.end - each.start > frame.lengths[member] * (1 - 1e-9) and not self.least
        }
        repeats: set[int] = set()
        for run in self.outline.runs:
            if len(run) > 2 and all(member in level and level[member] == level[run[0]] for member in run):
                in_order = sorted(run, key=lambda member: between(*self.outline.ends(member)))
                repeats |= set(run) - {in_order[len(run) // 2]}
        return [(member, each) for member, each in notable if member not in repeats]

    @property
    def is_crowded(self) -> bool:
        """Whether some values may find no place, and be left to a table."""
        return len(self._notable) > _ALWAYS_LETTERED

    def _letter(self, pen: Pen) -> None:
        pitch = self.outline.pitch(pen)
        values = [round(float(each.value) / self.greatest, 7) for _, each in self._notable]
        extremes = {values.index(max(values)), values.index(min(values))}
        tried = range(min(len(values), _MOST_TRIED)) if pitch >= _FIGURED or not self.is_crowded else ()
        may_give_way = len(values) > (_ALL_LETTERED if pitch >= _ROOMY else _ALWAYS_LETTERED)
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
            font = Font(2.3 if pitch >= _ROOMY else 2.2, figured.colour)
            pen.label(
                text, first, figured.way, font, elsewhere=others, gap=0.9, optional=optional, swing=70, role="value"
            )

    def _figured(self, pen: Pen, member: int, notable: NotableOrdinate, *, optional: bool) -> _Figured:
        """A figure may slide a little along its member. Where it must appear, a leader is surer than a long slide."""
        frame = self.outline.frame
        value = float(notable.value)
        way = self.side(member) if value > 0 else opposite(self.side(member))
        if notable.end > notable.start:
            at = [notable.start + share * (notable.end - notable.start) for share in (0.5, 0.35, 0.65, 0.2, 0.8)]
        else:
            slide = min(2.5 * pen.sx, 0.12 * frame.lengths[member])
            slides = range(3 if optional else 2) if notable.lean else [0]
            at = [notable.start + notable.lean * slide * k for k in slides]
        height = 0.0 if self._is_bar(member) else value
        places = self.tips(pen, member, np.array(at), np.full(len(at), height))
        if notable.lean and self._has_a_neighbour(member, notable):
            dx, dy = frame.direction(member)
            way = way[0] + 0.55 * notable.lean * dx, way[1] + 0.55 * notable.lean * dy
        return _Figured(notable.value, places, way, self.colour(value))

    def _has_a_neighbour(self, member: int, notable: NotableOrdinate) -> bool:
        """Whether a figure at the end of a member could be taken for that of another."""
        frame = self.outline.frame
        if 0 < notable.start < frame.lengths[member] * (1 - 1e-9):
            return False
        joint = frame.members[member].joints[notable.lean < 0]
        return sum(not self._is_bar(other) for other, _ in frame.ends_at[joint]) > 2
