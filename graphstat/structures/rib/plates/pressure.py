"""The figures of one load case: the rib with its line of pressure, and the force polygon that gives it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from graphstat.claims import result
from graphstat.geometry import Line
from graphstat.notation import tidy
from graphstat.plates import rays
from graphstat.plates.inks import (
    FUNICULAR,
    LOAD,
    MIDDLE_THIRD,
    PRESSURE,
    REACTION,
    RESULTANT,
    RESULTANT_FONT,
    TENSION,
    TRUE_CURVE,
    Ink,
)
from graphstat.plates.plane import at_x, between, clipped, inside
from graphstat.plates.strings import Strings, abreast
from graphstat.plates.trial import draw_chords
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import LEFT, UP, Pen
from graphstat.sheet.shows import GIVEN, Shows, latest
from graphstat.sheet.style import CONSTRUCTION
from graphstat.sheet.title_block import KeyEntry
from graphstat.structures.rib.analysis.scales import Scales
from graphstat.structures.rib.construction.cases import DrawnRibCase
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.plates.given import draw_given, given_extent
from graphstat.structures.rib.plates.loading import RibLoadMarks
from graphstat.structures.rib.plates.pressure_polygon import PressurePolygon
from graphstat.structures.rib.plates.reactions import draw_reactions
from graphstat.structures.rib.plates.ring import TIE, RibRing
from graphstat.structures.rib.plates.working import meaning_of_sums, redundant_sums

# How far beyond the rib its line of pressure is followed, as parts of its size.
_ABOVE_AND_BELOW = 0.45
_TO_EITHER_SIDE = 0.15

_NO_THRUST = "With no thrust there is no line of pressure: the rib works as a beam."
_STRAIGHT = "A straight rib shares the forces along it by its axial strain, which is always counted."
_EVEN_AREA = "Its area is assumed to be the same throughout."


def _assumptions(rib: Rib) -> list[str]:
    if not rib.axis.straight:
        return []
    return [_STRAIGHT] if rib.section.area else [_STRAIGHT, _EVEN_AREA]


@dataclass(frozen=True)
class PressureFigures:
    """One line of pressure, on the rib and in its force polygon.

    A `plain` one is drawn without dimensions or numbers, as it has no force polygon beside it.
    `chords` are those from hinge to hinge, where another figure draws parallels to them.
    """

    ring: RibRing
    drawn: DrawnRibCase
    scales: Scales
    ink: Ink | None = None
    plain: bool = False
    chords: Sequence[Line] = ()

    @property
    def working(self) -> list[str]:
        """The arithmetic of each redundant."""
        lines = redundant_sums(self.drawn, self.scales, self.ring.units)
        if lines and not self.drawn.supports.pinned and not self.plain:
            lines.append(meaning_of_sums(self.drawn))
        return lines

    @property
    def sign_notes(self) -> list[str]:
        """The fixing couple at A has the opposite sign to the bending moment there."""
        return [] if self.drawn.supports.pinned else ["MA and MB are positive anticlockwise."]

    @property
    def worked(self) -> Shows | None:
        """What the `working` shows: the last redundant to be found."""
        return self.drawn.redundants[-1].value if self.drawn.redundants else None

    @property
    def _works_as_a_beam(self) -> bool:
        """Whether every string is parallel to the loads, and so meets none of them."""
        funicular = self.drawn.pressure
        has_forces = any(force.size.value for force in funicular.polygon.forces)
        return has_forces and not funicular.vertices and self.ring.rib.axis.straight

    @property
    def subject(self) -> str:
        return "Reactions" if self._works_as_a_beam else "Line of pressure"

    @cached_property
    def strings(self) -> Strings:
        funicular = self.drawn.pressure
        last = self.drawn.strips.passed(self.ring.stop, after=True)
        start = abreast(funicular.strings[0].line, (0.0, 0.0))
        end = abreast(funicular.strings[last].line, self.ring.end)
        # A lighter line lets the true curve be seen beside it.
        usual = replace(PRESSURE, weight=0.45) if self.drawn.curve else PRESSURE
        ink = self.ink or usual
        if self._works_as_a_beam:
            return Strings(funicular, self.ink or FUNICULAR, last, segments={})
        return Strings.of(funicular, ink, start, end, last=last, window=self._window(), pulled=self._pulled())

    def _window(self) -> Box:
        extent = self.ring.extent
        size = self.ring.rib.axis.size
        wider = extent.grown(_TO_EITHER_SIDE * size)
        return extent.grown(_ABOVE_AND_BELOW * size)._replace(left=wider.left, right=wider.right)

    def _pulled(self) -> set[int]:
        """The strings that pull on the rib, judged half way between their loads."""
        bounds = np.array([0.0, *(load.position for load in self.drawn.strips.loads), 1.0])
        tangents = self.ring.rib.axis.tangents((bounds[:-1] + bounds[1:]) / 2).tolist()
        pushes = [ray.dx * dx + ray.dy * dy for ray, (dx, dy) in zip(self.drawn.pressure.rays, tangents, strict=True)]
        return {k for k, push in enumerate(pushes) if tidy(push, self.scales.force) < 0}

    @property
    def key(self) -> list[KeyEntry]:
        strings = self.strings
        rib = self.ring.rib
        pulled = [k for k in strings.segments if k in strings.pulled]
        key: list[KeyEntry] = []
        if strings.last:
            key.append(("load", LOAD))
        key.append(("reaction", REACTION))
        if len(pulled) < len(strings.segments):
            key.append(("line of pressure", PRESSURE.string))
        if pulled:
            key.append(("line of tension", TENSION))
        if not self.plain and not self._works_as_a_beam:
            key.append(("ray", PRESSURE.ray))
        if self.drawn.curve:
            key.append(("true curve", TRUE_CURVE))
        if rib.tie:
            key.append(("tie", TIE))
        if self.drawn.trial and strings.last:
            key.append(("construction", CONSTRUCTION))
        if rib.section.depth and not self.drawn.supports.pinned:
            key.append(("middle third", MIDDLE_THIRD))
        return key

    def rib_figure(self, ruler: Ruler) -> Figure:
        strings = self.strings
        case = self.drawn.case
        notes = [" ".join([f"Forces in {self.ring.units.force}.", *self.sign_notes]), *self.ring.origin_notes]
        notes_show: Shows = GIVEN
        with_lines = [k for k in range(strings.last + 1) if strings.funicular.strings[k].line]
        notes += _assumptions(self.ring.rib)
        if self._works_as_a_beam:
            notes.append(_NO_THRUST)
        elif lost := len(with_lines) - len(strings.segments):
            notes.append(f"{lost} of the strings pass outside the figure.")
            notes_show = strings.element(strings.last)
        words = case.title if case.title and not case.loaded else case.words
        title = f"{self.drawn.supports} {self.ring.rib.kind} and {self.subject.lower()}, {words}"
        extent = Box.around([given_extent(self.ring, case), Box.of([(0, 0), *strings.points])])
        return Figure(
            "line-of-pressure", title, self._draw_rib, extent, ruler, notes=notes, shows=GIVEN, notes_show=notes_show
        )

    def _draw_rib(self, pen: Pen) -> None:
        ring = self.ring
        drawn = self.drawn
        draw_given(
            pen,
            ring,
            drawn.case,
            RibLoadMarks.on_strings(drawn.strips.pieces, self.strings),
            letters=not self.plain,
            under_supports=self._draw_pressure,
        )
        if drawn.supports.determinate and not self.plain and not ring.half:
            ring.letter_hinge(pen)
        draw_reactions(pen, ring, drawn, self.scales)
        if ring.rib.tie:
            with pen.showing(drawn.thrust):
                ring.name_tie(pen, f"tie, {result(drawn.thrust, beside=self.scales.force)}")
        for position in [*ring.rib.hinges(drawn.supports), 0.0, ring.stop]:
            if ring.includes(position):
                pen.carry(ring.rib.axis.point(position))

    def _draw_pressure(self, pen: Pen, top_of_loads: float) -> None:
        ring = self.ring
        strings = self.strings
        if ring.half:
            self._draw_half_resultant(pen, top_of_loads)
        ring.centre_line(pen, 0.0, ring.extent.bottom)
        draw_chords(pen, [self.drawn.triangle.chord] if self.drawn.triangle else self.chords)
        if self.plain:
            style = TENSION if strings.pulled else PRESSURE.string
            for k, ends in strings.segments.items():
                pen.line(ends, style, "string", shows=strings.element(k))
        else:
            strings.draw(pen, clear=ring.clearing(pen))
            ring.dimension(pen)
        self._draw_true_curve(pen)

    def _draw_true_curve(self, pen: Pen) -> None:
        right, _ = self.ring.end
        for curve in self.drawn.curve:
            points = [(point.x, point.y) for point in curve]
            if self.ring.half:
                points = [(x, y) for x, y in points if x <= right * (1 + 1e-9)]
            if len(points) > 1:
                for part in clipped(points, self.strings.window):
                    pen.line(part, TRUE_CURVE, "true-curve", shows=latest(*curve))

    def _half_meeting(self) -> XY | None:
        """Where the end strings of the half meet, if that is in the figure and its load is vertical."""
        strings = self.strings
        action = self.drawn.parts[0].line if self.drawn.parts else None
        if action is None or action.dx or not {0, strings.last} <= strings.segments.keys():
            return None
        first = strings.funicular.line(0)
        if not first.dx:
            return None
        meeting = at_x(first, action.start.x)
        return meeting if inside(self._window(), meeting) else None

    def _draw_half_resultant(self, pen: Pen, top_of_loads: float) -> None:
        """The load on the half acts where its end strings meet."""
        meeting = self._half_meeting()
        if meeting is None:
            return
        part = self.drawn.parts[0]
        assert part.line is not None
        x, _ = meeting
        _, end_of_first = self.strings.segments[0]
        start_of_last, _ = self.strings.segments[self.strings.last]
        _, least_height = pen.step(meeting, UP, 11)
        tail = (x, max(top_of_loads, least_height))
        arm = result(self.ring.end[0] - x, self.ring.units.length, beside=self.ring.rib.axis.size)
        text = f"R = {result(part.vector.length)}"
        with pen.showing(part.line):
            pen.line([end_of_first, meeting, start_of_last], PRESSURE.prolonged, "resultant")
            pen.arrow(tail, meeting, RESULTANT, "resultant", reverse=part.vector.dy > 0)
            pen.label(text, between(tail, meeting, 0.2), LEFT, RESULTANT_FONT, gap=1.4)
            pen.dimension(tail, self.ring.end, arm, "above")

    def polygon_figure(self, ruler: Ruler) -> Figure:
        notes = [*self.working, *self.strings.remarks]
        extent = rays.extent(self.strings)
        return Figure(
            "force-polygon",
            "Triangle of forces" if self.drawn.triangle else "Force polygon",
            PressurePolygon(self.ring, self.drawn, self.scales, self.strings).draw,
            extent,
            ruler,
            notes=notes,
            notes_show=self.worked if self.working else None,
        )
