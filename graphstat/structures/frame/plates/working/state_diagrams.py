"""The moment diagrams of the released frame: that of the loads with its areas, and those of the unit redundants."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import SupportsFloat

import numpy as np

from graphstat.geometry.elements import value_of
from graphstat.notation import legible
from graphstat.plates.plane import between
from graphstat.sheet.marks import XY
from graphstat.sheet.pen import Pen
from graphstat.sheet.shows import GIVEN, Shows, latest
from graphstat.sheet.style import DASHED, MEDIUM, OCHRE, THIN, Font, Style, solid
from graphstat.structures.frame.construction.pressure import CutSection
from graphstat.structures.frame.construction.redundants import UnitDiagram
from graphstat.structures.frame.construction.states import FrameState
from graphstat.structures.frame.plates.diagrams import FrameDiagram
from graphstat.structures.frame.plates.inks import force_colour
from graphstat.structures.frame.plates.lettering import ResultWords
from graphstat.structures.frame.plates.notable import MemberOrdinates
from graphstat.structures.frame.plates.surroundings import opposite
from graphstat.structures.frame.plates.working.areas import NamedArea
from graphstat.structures.frame.plates.working.equations import a_term
from graphstat.structures.frame.plates.working.releases import ReleaseMarks

_SYMBOLS = 0.65  # of their usual size
_ALL_NAMED = 14  # areas
_FIGURED = 14.0  # mm: the least length of a middling member on which areas and ordinates are lettered
_CHORDS = 16  # of a curve
_DIVIDING = Style(OCHRE, THIN, DASHED)
ORDINATE = Style(OCHRE, MEDIUM * 1.2)
_FONT = Font(2.2, OCHRE)


class _TermWords(ResultWords):
    """These diagrams are the terms of the superposition, whose result is checked."""

    def value(self, value: SupportsFloat, unit: str = "", **_: float) -> str:
        return a_term(value)


@dataclass(frozen=True)
class StateDiagram:
    """M on the released frame, in one `state`. `moment_scale` is the size beside which one is only rounding error."""

    marks: ReleaseMarks
    state: FrameState
    moment_scale: float
    positive_up: bool

    @cached_property
    def diagram(self) -> FrameDiagram:
        return FrameDiagram(
            outline=self.marks.outline,
            effect="M",
            ordinates={member: self._ordinates(member) for member in sorted(self.state.lines)},
            positive_up=self.positive_up,
            hatched=False,
            beside=self.moment_scale,
            words=_TermWords(),
        )

    @cached_property
    def shows(self) -> Shows:
        sizes = self.state.equilibrium.sizes.values()
        moments = [end.M for line in self.state.lines.values() for end in line.ends]
        return latest(GIVEN, *sizes, *moments)

    def _ordinates(self, member: int) -> MemberOrdinates:
        length = self.marks.form.frame.lengths[member]
        at: list[float] = []
        values: list[float] = []
        for sections in self.state.lines[member].sections:
            places, moments = _curve(sections)
            at += [place * length for place in places]
            values += moments
        return MemberOrdinates(at, values)

    def draw(self, pen: Pen, *, only_cut: int | None = None) -> None:
        with pen.showing(self.shows):
            self.marks.draw_supports(pen, size=_SYMBOLS)
            if self.diagram.greatest:
                self.diagram.draw(pen)
            else:
                self.marks.outline.draw_members(pen, size=_SYMBOLS)
                self.marks.outline.draw_hinges(pen, size=_SYMBOLS)
            self.marks.draw_cuts(pen, size=_SYMBOLS, only=only_cut)

    def tip(self, pen: Pen, member: int, fraction: float, moment: float) -> XY:
        frame = self.marks.form.frame
        on_member = frame.point_on(member, fraction * frame.lengths[member])
        return pen.step(on_member, self.diagram.side(member), moment / pen.ordinate)

    def is_roomy(self, pen: Pen) -> bool:
        return self.marks.outline.pitch(pen) >= _FIGURED

    def draw_areas(self, pen: Pen, areas: Sequence[NamedArea]) -> None:
        """Over each length, the diagram is parted into a triangle on each end and what bulges beyond their chord."""
        for area in areas:
            with pen.showing(area.weight.angle):
                centroid = self._draw_area(pen, area)
                if self.is_roomy(pen):
                    pen.dot(centroid, "centroid", 0.5, solid(OCHRE))
                    side = self.diagram.side(area.member)
                    way = side if area.weight.angle.value > 0 else opposite(side)
                    pen.label(area.name, centroid, way, _FONT, gap=0.7, optional=len(areas) > _ALL_NAMED, role="area")
                else:
                    pen.dot(centroid, "centroid", 0.3, solid(OCHRE))

    def _draw_area(self, pen: Pen, area: NamedArea) -> XY:
        """The line that parts it from the others. Gives its centroid."""
        member, at = area.member, value_of(area.weight.at)
        if area.weight.area is None:
            return self.tip(pen, member, at, 0.0)
        sections = next(each for each in self.state.lines[member].sections if at < value_of(each[-1].at))
        start, end = value_of(sections[0].at), value_of(sections[-1].at)
        first, last = (legible(each.M.value, beside=self.moment_scale) for each in (sections[0], sections[-1]))
        if area.weight.area.name != "triangle":
            if first or last:
                pen.line([self.tip(pen, member, start, first), self.tip(pen, member, end, last)], _DIVIDING, "chord")
            chord = first + (last - first) * (at - start) / (end - start)
            curve = float(np.interp(at, *_curve(sections)))
            return self.tip(
                pen, member, at, chord + (0.4 if area.weight.area.name == "parabola" else 1.0) * (curve - chord)
            )
        is_first = at < (start + end) / 2
        if not is_first and first * last > 0:
            # It rests on the first, so that the two fill the trapezium.
            return self.tip(pen, member, at, (first + last) / 3)
        near, far, height = (start, end, first) if is_first else (end, start, last)
        if first and last:
            pen.line([self.tip(pen, member, near, height), self.tip(pen, member, far, 0.0)], _DIVIDING, "chord")
        return self.tip(pen, member, at, height / 3)

    def draw_ordinates(self, pen: Pen, unit: UnitDiagram, areas: Sequence[NamedArea]) -> None:
        """Those of a unit diagram under the centroids of some areas."""
        if not self.is_roomy(pen):
            return
        for area in areas:
            ordinate = area.ordinate(unit)
            if isinstance(ordinate, float) or not legible(ordinate.value, beside=self.moment_scale):
                continue
            at = value_of(area.weight.at)
            foot, tip = self.tip(pen, area.member, at, 0.0), self.tip(pen, area.member, at, ordinate.value)
            side = self.diagram.side(area.member)
            way = side if ordinate.value > 0 else opposite(side)
            with pen.showing(latest(ordinate, area.weight.angle)):
                pen.line([foot, tip], ORDINATE, "ordinate")
                pen.label(a_term(ordinate), tip, way, _FONT, gap=0.7, optional=True, swing=25, role="ordinate")
                pen.label(area.name, foot, opposite(way), _FONT, gap=0.9, optional=True, swing=25, role="area")

    def letter_bars(self, pen: Pen, force_scale: float) -> None:
        """A bar has no moment, but its force is multiplied too."""
        form = self.marks.form
        if not self.is_roomy(pen):
            return
        for bar, link in form.parts.link_of_bar.items():
            if force := legible(float(self.state.equilibrium.sizes.get(link, 0.0)), beside=force_scale):
                places = [between(*self.marks.outline.ends(bar), share) for share in (0.65, 0.5, 0.8, 0.25)]
                with pen.showing(self.shows):
                    side = self.marks.outline.upper_sides[bar]
                    pen.label_line(a_term(force), places, side, Font(2.2, force_colour(force)), gap=0.4, optional=True)


def _curve(sections: Sequence[CutSection]) -> tuple[list[float], list[float]]:
    """Fractions of a member's length, and M at each. Under a distributed load it is the cubic through its ordinates."""
    at = [value_of(each.at) for each in sections]
    moments = [each.M.value for each in sections]
    if len(sections) == 2:
        return at, moments
    cubic = np.polynomial.Polynomial.fit(at, moments, 3)
    roots = cubic.deriv().trim(1e-9 * max(map(abs, moments))).roots().tolist()
    turning: list[float] = [root.real for root in roots if not root.imag]
    places = np.union1d(np.linspace(at[0], at[-1], _CHORDS + 1), [each for each in turning if at[0] < each < at[-1]])
    return places.tolist(), cubic(places).tolist()
