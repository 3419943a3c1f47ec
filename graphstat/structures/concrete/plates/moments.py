"""The envelope of moment, with the stepped diagram of resisting moment over it."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import groupby, pairwise

import numpy as np

from graphstat.claims import result
from graphstat.constructions.traffic import with_divides
from graphstat.geometry import Measure
from graphstat.model.problem import MomentSide
from graphstat.model.quadrature import Array
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.style import DASHED, FINE, HEAVY, INK, LIGHTS, MEDIUM, RED, THIN, TINTS, WHITE, Font, Style, solid
from graphstat.structures.concrete.analysis import FaceSteps, MemberDesign
from graphstat.structures.concrete.model import BarTier, Face
from graphstat.structures.concrete.plates.words import bars_in_words

ENVELOPE = Style(INK, 1.2 * MEDIUM)
STEPS = Style(RED, 0.8 * HEAVY)
_LEVEL = Style(LIGHTS[RED], THIN, DASHED)
_CROSSING = Style(INK, 0.22, fill=WHITE)
_VALUE = Font(2.3)
_STEP_FONT = Font(2.2, RED)
_MOST_LETTERED = 8  # steps at one face; any more give way if they are crowded
_SHORTEST_LETTERED = 0.008  # of the length: a shorter step is only where two bars pass
_MOST_CARRIED = 40


@dataclass(frozen=True)
class _Tread:
    """A stretch of the stepped diagram, of these pieces, over which the same bars work."""

    tiers: tuple[BarTier, ...]
    pieces: range
    length: float


@dataclass(frozen=True)
class MomentFigure:
    """A beam's moments hang from its base line. A stem's stand out sideways, towards the face in tension."""

    design: MemberDesign
    moments: MomentSide

    @property
    def _faces(self) -> dict[Face, FaceSteps]:
        return {face: steps for face, steps in self.design.faces.items() if self.design.envelopes.bends(face)}

    def _sign(self, face: Face) -> float:
        stem = self.design.member.stem
        if stem:
            return stem.side if face == "top" else -stem.side
        return 1.0 if (face == "top") == (self.moments == "tension-side") else -1.0

    def _outward(self, face: Face) -> XY:
        return (self._sign(face), 0.0) if self.design.member.stem else (0.0, self._sign(face))

    def _point(self, pen: Pen, face: Face, x: float, moment: float) -> XY:
        stem = self.design.member.stem
        if stem:
            return self._sign(face) * moment * pen.sx / pen.ordinate, stem.foot + x
        return x, self._sign(face) * moment

    def _curve(self, pen: Pen, face: Face, x: Array, moments: Array) -> list[XY]:
        return [self._point(pen, face, *pair) for pair in zip(x.tolist(), moments.tolist(), strict=True)]

    def figure(self, lengths: Ruler, rulers: Rulers) -> Figure:
        member = self.design.member
        heights = [
            self._sign(face) * float(max(steps.diagram.resisting.max(), steps.diagram.envelope.max()))
            for face, steps in self._faces.items()
        ]
        low = min(0.0, *heights)
        high = max(0.0, *heights)
        side = "On the tension side." if member.stem or self.moments == "tension-side" else "Sagging is above."
        notes = [f"{side} Each step is what the bars resist, without the length of their anchorage."]
        if any(steps.curtailed.crossings for steps in self._faces.values()):
            notes[0] += " Where the envelope falls to a lower step, the bars above that are no longer needed."
        if member.stem:
            foot = member.stem.foot
            extent = Box(0.0, foot, 0.0, foot + member.length)
            peak = high - low
            room = 62.0
        else:
            extent = Box(0.0, low, member.length, high)
            peak = None
            room = 46.0
        return Figure(
            "resisting-moment",
            "Envelope and resisting moment",
            self.draw,
            extent,
            lengths,
            ordinates=rulers.value(member.units.moment, (1, room), most=1.5),
            notes=notes,
            peak=peak,
            plots=[steps.diagram.resisting for steps in self._faces.values()],
        )

    def draw(self, pen: Pen) -> None:
        design = self.design
        for face, steps in self._faces.items():
            x = np.column_stack([steps.diagram.edges[:-1], steps.diagram.edges[1:]]).ravel()
            with pen.showing(design.envelopes_by):
                self._draw_envelope(pen, face)
            with pen.showing(steps.drawn_by):
                self._draw_steps(pen, face, steps, x)
                self._letter_steps(pen, face, steps)
                self._draw_crossings(pen, face, steps)
        base = [self._point(pen, "top", x, 0.0) for x in (0.0, design.member.length)]
        pen.line(base, FINE, "base-line", shows=design.envelopes_by)

    def _draw_envelope(self, pen: Pen, face: Face) -> None:
        envelopes = self.design.envelopes
        moments = envelopes.tension(face)
        x, heights = with_divides(np.pad(envelopes.x, 1, "edge"), np.pad(moments, 1))
        outline = self._curve(pen, face, x, np.maximum(heights, 0.0))
        pen.shape(outline, solid(TINTS[INK]), "tint")
        is_above = heights > 1e-7 * envelopes.greatest_moment
        edges = np.flatnonzero(np.diff(is_above)).tolist()
        inward = np.negative(self._outward(face))
        for first, last in zip(edges[::2], edges[1::2], strict=True):
            pen.line(outline[first : last + 2], ENVELOPE, "diagram")
            peak = first + int(np.argmax(heights[first : last + 2].round(9)))
            is_greatest = heights[peak] == heights.max()
            if not self.design.member.stem:
                text = result(heights[peak])
                pen.label(text, outline[peak], inward, _VALUE, optional=not is_greatest, gap=1.4, role="value")
            elif is_greatest:
                pen.label(result(heights[peak]), outline[peak], (0, -1), _VALUE, role="value")

    def _draw_steps(self, pen: Pen, face: Face, steps: FaceSteps, x: Array) -> None:
        diagram = steps.diagram
        resisting = diagram.resisting.ravel()
        if not diagram.covers:
            higher = np.maximum(resisting, diagram.envelope.ravel())
            lacking = self._curve(pen, face, x, higher) + self._curve(pen, face, x, resisting)[::-1]
            pen.shape(lacking, solid(LIGHTS[RED]), "shortfall")
        for has_bars, treads in groupby(_treads(steps), lambda tread: bool(tread.tiers)):
            if has_bars:
                corners = self._without_slivers(steps, treads)
                corners = [(corners[0][0], 0.0), *corners, (corners[-1][0], 0.0)]
                pen.line([self._point(pen, face, *corner) for corner in corners], STEPS, "resisting-moment")

    def _without_slivers(self, steps: FaceSteps, treads: Iterable[_Tread]) -> list[XY]:
        """Where two bars only just pass, the tread before runs on, if it is high enough. A spike would say nothing."""
        shortest = _SHORTEST_LETTERED * self.design.member.length
        corners: list[XY] = []
        for tread in treads:
            own = self._corners(steps, tread)
            if corners and tread.length < shortest:
                _, before = corners[-1]
                needed = steps.diagram.envelope[tread.pieces].max()
                if needed <= before:
                    own = [(x, min(moment, before)) for x, moment in own]
            corners += own
        return corners

    def _corners(self, steps: FaceSteps, tread: _Tread) -> list[XY]:
        """(x, moment) along a tread: its two ends, and the cuts between if the member tapers."""
        diagram = steps.diagram
        corners = [(float(diagram.edges[k]), float(diagram.resisting[k, 0])) for k in tread.pieces]
        last = tread.pieces[-1]
        end = float(diagram.edges[last + 1]), float(diagram.resisting[last, 1])
        return [*corners, end] if self.design.member.stem else [corners[0], end]

    def _letter_steps(self, pen: Pen, face: Face, steps: FaceSteps) -> None:
        """Each height once, on the longest of its treads."""
        member = self.design.member
        by_words: dict[str, list[_Tread]] = {}
        for tread in sorted(_treads(steps), key=lambda tread: -round(tread.length / member.length, 6)):
            is_needed = steps.diagram.envelope[tread.pieces].max() > 0
            if tread.tiers and is_needed and tread.length > _SHORTEST_LETTERED * member.length:
                _, moment = self._corners(steps, tread)[0]
                words = bars_in_words(tread.tiers, member)
                by_words.setdefault(words if member.stem else f"{words}: {result(moment)}", []).append(tread)
        for k, (words, treads) in enumerate(by_words.items()):
            at, *elsewhere = [self._middle(pen, face, steps, tread) for tread in treads[:4]]
            optional = k >= _MOST_LETTERED
            pen.label(words, at, self._outward(face), _STEP_FONT, elsewhere=elsewhere, gap=0.7, optional=optional)

    def _middle(self, pen: Pen, face: Face, steps: FaceSteps, tread: _Tread) -> XY:
        x, moments = np.array(self._corners(steps, tread)).T
        middle = float(x[0] + x[-1]) / 2
        return self._point(pen, face, middle, float(np.interp(middle, x, moments)))

    def _draw_crossings(self, pen: Pen, face: Face, steps: FaceSteps) -> None:
        """A level is drawn on between two crossings, over the length for which it is too low."""
        crossings = steps.curtailed.crossings
        envelopes = self.design.envelopes
        for one, other in pairwise(crossings):
            between = float(np.interp((float(one.x) + float(other.x)) / 2, envelopes.x, envelopes.tension(face)))
            if one.tier is other.tier and np.isclose(one.moment, other.moment) and between > one.moment > 0:
                pen.line([self._point(pen, face, float(each.x), one.moment) for each in (one, other)], _LEVEL, "level")
        for crossing in crossings:
            assert isinstance(crossing.x, Measure)
            point = self._point(pen, face, crossing.x.value, crossing.moment)
            pen.dot(point, "cut-off", 0.65, _CROSSING)
            if self.design.member.stem:
                pen.line([self._point(pen, face, crossing.x.value, 0.0), point], _LEVEL, "level")
            elif are_carried(self.design):
                pen.carry(point)


def are_carried(design: MemberDesign) -> bool:
    """Whether the crossings are few enough for a vertical to join each to its bar."""
    return sum(len(steps.curtailed.crossings) for steps in design.faces.values()) <= _MOST_CARRIED


def _treads(steps: FaceSteps) -> Iterator[_Tread]:
    diagram = steps.diagram
    for tiers, group in groupby(range(len(diagram.working)), lambda piece: diagram.working[piece]):
        pieces = list(group)
        length = float(diagram.edges[pieces[-1] + 1] - diagram.edges[pieces[0]])
        yield _Tread(tiers, range(pieces[0], pieces[-1] + 1), length)
