"""The views of a Considère hinge: its elevation, its plan, and the section through its throat."""

import math
from itertools import cycle

import shapely

from graphstat.model.problem import Problem
from graphstat.plates.materials import draw_cut
from graphstat.plates.solids import CONCRETE
from graphstat.sheet import drafting
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import RIGHT, Pen
from graphstat.sheet.style import CENTRE_LINE, FINE, INK, OUTLINE, SOFT, THIN, TINTS, Style, solid
from graphstat.structures.details.model.hinge import ConsidereHinge, RibBars
from graphstat.structures.details.plates.views import PartViews, arc_between
from graphstat.structures.reinforcement import MAIN_BAR, draw_cut_bars, size_words

SPIRAL = Style(SOFT, THIN)
_FLARE = 3.0  # the run of a rib's flare, to each unit that it widens on one side
_LAP = 0.36  # how far a loop passes the middle of the gap, in lengths of the throat


def draw_throat(pen: Pen, hinge: ConsidereHinge) -> None:
    """The spirals and the bars, where the section cuts them."""
    spirals = hinge.spirals
    for x in spirals.places:
        pen.dot((x, 0.0), "spiral", spirals.radius / pen.sx, FINE)
    for bars in hinge.bars:
        draw_cut_bars(pen, bars.size, bars.places)


class HingeViews(PartViews):
    """The middle of the throat is (0, 0) in each. `letter` names the section."""

    def __init__(self, problem: Problem, hinge: ConsidereHinge, ruler: Ruler, *, letter: str = "A") -> None:
        super().__init__(problem, "hinge", ruler)
        self._hinge = hinge
        self._letter = letter
        self._face = hinge.length / 2
        self._spiralled = self._face + hinge.spirals.embedment
        self._widest = max(hinge.width, hinge.rib_width) / 2
        self._flared = self._spiralled + _FLARE * (self._widest - hinge.rib_width / 2)
        self._end = self._flared + 0.1 * hinge.rib_depth

    def elevation(self) -> Figure:
        half = self._hinge.rib_depth / 2
        extent = Box(-self._end, -half, self._end, half)
        return self.figure("elevation", "Temporary hinge details: elevation", self._draw_elevation, extent)

    def plan(self) -> Figure:
        notes = ["Only two spirals are shown."] if self._hinge.spirals.count > 2 else []
        extent = Box(-self._end, -self._widest, self._end, self._widest)
        return self.figure("plan", "Hinge: plan", self._draw_plan, extent, notes)

    def section(self) -> Figure:
        half = self._hinge.rib_depth / 2
        title = f"Section {self._letter}–{self._letter}, at the hinge"
        return self.figure("section", title, self._draw_section, Box(-self._widest, -half, self._widest, half))

    def _draw_body(self, pen: Pen, right_half: list[XY]) -> None:
        """A body that is symmetrical both ways, from the upper edge of its right half. Its ends are broken off."""
        upper = [*((-x, y) for x, y in reversed(right_half)), *right_half]
        lower = [(x, -y) for x, y in upper]
        pen.shape([*upper, *reversed(lower)], solid(TINTS[INK]), "rib")
        for edge in (upper, lower):
            pen.line(edge, OUTLINE, "rib")
        for k in (0, -1):
            drafting.break_line(pen, lower[k], upper[k])

    def _draw_spiral(self, pen: Pen, level: float) -> None:
        spirals = self._hinge.spirals
        half_turns = max(2, round(4 * self._spiralled / spirals.pitch))
        radius = spirals.radius - spirals.wire / 2
        start = -half_turns * spirals.pitch / 4
        points = [(start + k * spirals.pitch / 2, level + (-1) ** k * radius) for k in range(half_turns + 1)]
        pen.line(points, SPIRAL, "spiral")

    def _draw_elevation(self, pen: Pen) -> None:
        hinge = self._hinge
        face = self._face
        top = hinge.rib_depth / 2
        neck = hinge.depth / 2
        for side in (-1, 1):
            draw_cut(pen, shapely.box(-face, side * neck, face, side * top), "later-concrete", "later", outlined=False)
            pen.line([(-face, side * top), (face, side * top)], FINE, "later")
        self._draw_body(pen, [(face, neck), (face, top), (self._end, top)])
        self._draw_spiral(pen, 0.0)
        for level in {level for bars in hinge.bars for level in bars.levels}:
            pen.line([(-self._spiralled, level), (self._spiralled, level)], OUTLINE, "reinforcing-bar")
        if hinge.rib_bars:
            self._draw_loops(pen, hinge.rib_bars)
        drafting.section_mark(pen, (0.0, -top), (0.0, top), self._letter, looking=RIGHT)

        pen.call_out("poured later", (0.7 * face, top), (1, 0.6), reach=6)
        self.between(pen, (-face, -top), (face, -top), "below", "throat.length")
        self.between(pen, (-self._end, -top), (-self._end, top), "left", "rib.depth")

    def _draw_loops(self, pen: Pen, bars: RibBars) -> None:
        """Each bar of the rib turns back in the gap, and laps its fellow from the other side."""
        hinge = self._hinge
        for across, inset in ((1, 0.0), (-1, 0.9 * pen.sy)):  # those that lap are drawn a hair apart
            loop = self._loop(bars.cover + inset)
            for up in (-1, 1):
                pen.line([(across * x, up * y) for x, y in loop], MAIN_BAR, "reinforcing-bar")
        words = f"{bars.count} × {size_words(bars.size, self.units)}"
        on_the_bar = (-(self._face + self._end) / 2, hinge.rib_depth / 2 - bars.cover)
        pen.call_out("rib bars, looped", on_the_bar, (-0.2, 1), second=words, reach=bars.cover / pen.sy + 5)

    def _loop(self, cover: float) -> list[XY]:
        """That of the upper bars on the left."""
        hinge = self._hinge
        outer = hinge.rib_depth / 2 - cover
        inner = hinge.depth / 2 + cover
        tip = _LAP * hinge.length
        radius = min((outer - inner) / 2, tip)
        turn = [
            *arc_between((tip - radius, outer - radius), radius, math.pi / 2, 0.0),
            *arc_between((tip - radius, inner + radius), radius, 0.0, -math.pi / 2),
        ]
        return [(-self._end, outer), *turn, (-self._spiralled, inner)]

    def _draw_plan(self, pen: Pen) -> None:
        hinge = self._hinge
        spirals = hinge.spirals
        face = self._face
        neck = hinge.width / 2
        rib = hinge.rib_width / 2
        if neck < rib:
            for side in (-1, 1):
                draw_cut(pen, shapely.box(-face, side * neck, face, side * rib), "later-concrete", "later")
        edge = [
            (face, neck),
            (face, self._widest),
            (self._spiralled, self._widest),
            (self._flared, rib),
            (self._end, rib),
        ]
        self._draw_body(pen, edge)
        for x in (-face, face):
            pen.line([(x, -neck), (x, neck)], OUTLINE, "rib")
        shown = {spirals.places[0], spirals.places[-1]}
        for level in spirals.places:
            if level in shown:
                self._draw_spiral(pen, level)
            pen.line([(-self._spiralled, level), (self._spiralled, level)], CENTRE_LINE, "centre-line")

        lowest = spirals.places[0]
        self.between(pen, (-self._spiralled, lowest), (self._spiralled, lowest), "below", "spirals.embedment")
        self.between(pen, (self._end, -rib), (self._end, rib), "right", "rib.width")
        words = f"{spirals.count} spirals" if spirals.count > 1 else "spiral"
        words += f" ⌀{self.size(spirals.diameter, 'spirals.diameter')}"
        wire = f"wire ⌀{self.size(spirals.wire, 'spirals.wire')}"
        wire += f", pitch {self.size(spirals.pitch, 'spirals.pitch')}"
        top = spirals.places[-1] + spirals.radius
        pen.call_out(words, (0.0, top), (0.3, 1), second=wire, reach=(self._widest - top) / pen.sy + 5)

    def _draw_section(self, pen: Pen) -> None:
        hinge = self._hinge
        top = hinge.rib_depth / 2
        neck = hinge.depth / 2
        throat = shapely.box(-hinge.width / 2, -neck, hinge.width / 2, neck)
        later = shapely.box(-self._widest, -top, self._widest, top).difference(throat)
        draw_cut(pen, later, "later-concrete", "later")
        pen.shape(throat.exterior.coords[:-1], CONCRETE, "throat")
        draw_throat(pen, hinge)
        if bars := hinge.rib_bars:
            half = hinge.rib_width / 2 - bars.cover
            across = [-half + 2 * half * (k + 0.5) / bars.count for k in range(bars.count)]
            levels = [side * y for side in (-1, 1) for y in (top - bars.cover, neck + bars.cover)]
            draw_cut_bars(pen, bars.size, [(x, y) for x in across for y in levels])

        # The call-outs lead upward and downward by turns.
        for throat_bars, side in zip(hinge.bars, cycle((1, -1))):
            x = throat_bars.across[-1]
            words = f"{throat_bars.count} × {size_words(throat_bars.size, self.units)}"
            reach = (self._widest - x) / pen.sx + 4
            pen.call_out(words, (x, side * throat_bars.offset), (1, 0.4 * side), reach=reach)
        if hinge.spirals.count > 1:
            self.chain(pen, [(x, neck) for x in hinge.spirals.places], "above", "spirals.spacing")
        lower_left, lower_right, _, upper_left = Box(*throat.bounds).corners
        self.between(pen, lower_left, lower_right, "below", "throat.width")
        self.between(pen, lower_left, upper_left, "left", "throat.depth")
