"""A cross-section of a member, with its bars."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import shapely

from graphstat.plates.dimensioning import Dimensioner
from graphstat.plates.materials import CUT_WEIGHT, draw_cut
from graphstat.sheet.drafting import break_line
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import (
    INK,
    Style,
)
from graphstat.structures.concrete.analysis import MemberDesign
from graphstat.structures.concrete.design.detailing import distribution_row
from graphstat.structures.concrete.design.runs import Run
from graphstat.structures.concrete.model import Member
from graphstat.structures.reinforcement import call_out, draw_bar, draw_bar_ends

_WING_SHOWN = 0.6  # of the width of the web


def outline(member: Member, depth: float, width: float, longest_wing: float = math.inf) -> shapely.Polygon:
    """With the bottom left corner of its web at (0, 0)."""
    web = shapely.box(0.0, 0.0, width, depth)
    if member.flange is None:
        return web
    wing = min((member.flange.width - width) / 2, longest_wing)
    soffit = depth - member.flange.depth
    right = [(width, 0.0), (width, soffit), (width + wing, soffit), (width + wing, depth)]
    return shapely.Polygon([*right, *((width - x, y) for x, y in reversed(right))])


def _clear_of(taken: Sequence[tuple[XY, float]], place: XY, radius: float, *, middle: float) -> XY:
    """The place, or the nearest towards the `middle` at which a bar does not pass through one of those `taken`."""
    x, y = place
    for (other_x, other_y), other_radius in taken:
        if math.dist(place, (other_x, other_y)) < radius + other_radius:
            return other_x + math.copysign(radius + other_radius, middle - x), y
    return place


@dataclass(frozen=True)
class BarSection:
    """The section at x, with every bar that it cuts. A strip is broken off at both sides, and so is a flange."""

    design: MemberDesign
    dimensioner: Dimensioner
    x: float
    number: str

    @property
    def _shape(self) -> shapely.Polygon:
        member = self.design.member
        return outline(member, member.depth(self.x), member.breadth, longest_wing=_WING_SHOWN * member.width)

    def figure(self, lengths: Ruler) -> Figure:
        member = self.design.member
        notes = ["The back is uppermost."] if member.stem else []
        extent = Box(*self._shape.bounds)
        title = f"Section {self.number}–{self.number}"
        shows = self.design.schedule.bars[-1].points[-1]
        return Figure(f"bar-section-{self.number}", title, self.draw, extent, lengths, notes=notes, shows=shows)

    def draw(self, pen: Pen) -> None:
        member = self.design.member
        depth = member.depth(self.x)
        with pen.showing(GIVEN):
            self._draw_concrete(pen)
            self._dimension(pen, depth)
        self._draw_cross_bars(pen, depth)
        for k, (mark, places) in enumerate(self._bars_cut(depth)):
            drawn = self.design.schedule[mark]
            draw_bar_ends(pen, drawn, places)
            at, *also = places[::-1]
            upward = 1 if at[1] > depth / 2 else -1
            if member.is_strip:
                at = places[min(k, len(places) - 1)]
                to_the_face = (depth - at[1] if upward > 0 else at[1]) / pen.sy
                call_out(pen, drawn, at, (0.5, upward), member.units, also=also[:6], reach=to_the_face + 4)
            else:
                way = (1, 1.4) if member.flange and upward > 0 else (1, 0.5 * upward)
                call_out(pen, drawn, at, way, member.units, also=also, count=len(places), reach=8)

    def _draw_concrete(self, pen: Pen) -> None:
        member = self.design.member
        shape = self._shape
        draw_cut(pen, shape, "concrete", "body", outlined=False)
        left, _, right, _ = shape.bounds
        is_broken = member.is_strip or member.flange is not None
        for start, end in pairwise(shape.exterior.coords):
            if is_broken and start[0] == end[0] and start[0] in (left, right):
                break_line(pen, start, end)
            else:
                pen.line([start, end], Style(INK, CUT_WEIGHT), "body")

    def _bars_cut(self, depth: float) -> Iterator[tuple[str, list[XY]]]:
        """Those of each mark at each face. A bar that laps with another lies against it."""
        middle = self.design.member.breadth / 2
        taken: list[tuple[XY, float]] = []
        by_mark: dict[tuple[str, bool], list[XY]] = {}
        for marked in self.design.detailing.runs:
            radius = marked.run.tier.size.diameter / 2
            places = [_clear_of(taken, place, radius, middle=middle) for place in self._places(marked.run, depth)]
            taken += [(place, radius) for place in places]
            for x, y in places:
                by_mark.setdefault((marked.bar.mark, y > depth / 2), []).append((x, y))
        return ((mark, places) for (mark, _), places in by_mark.items())

    def _places(self, run: Run, depth: float) -> list[XY]:
        for (start, first), (end, last) in pairwise(run.corners):
            if start <= self.x < end:
                low, high = (row.inset if row.face == "bottom" else depth - row.inset for row in (first, last))
                share = (self.x - start) / (end - start)
                nearer = first if share < 0.5 else last
                return [(across, low + share * (high - low)) for across in nearer.across]
        return []

    def _draw_cross_bars(self, pen: Pen, depth: float) -> None:
        design = self.design
        member = self.design.member
        if stirrups := design.detailing.stirrups:
            drawn = design.schedule[stirrups.mark]
            for shift in stirrups.shifts:
                draw_bar(pen, drawn, (shift, 0.0))
            leg = member.width - member.cover - drawn.bar.size.diameter / 2
            also = [(leg, share * depth) for share in (0.35, 0.6)]
            call_out(pen, drawn, (leg, 0.48 * depth), (1, 0.2), member.units, also=also)
        if distribution := design.detailing.distribution:
            drawn = design.schedule[distribution.mark]
            face, inset = distribution_row(member)
            y = inset if face == "bottom" else depth - inset
            draw_bar(pen, drawn, (0.0, y))
            at, *also = [(share * member.breadth, y) for share in (0.62, 0.8, 0.45)]
            call_out(pen, drawn, at, (0.5, 1 if face == "bottom" else -1), member.units, also=also)

    def _dimension(self, pen: Pen, depth: float) -> None:
        member = self.design.member
        dimensioner = self.dimensioner
        table = ".".join(member.key)
        depth_key = "wall.outline" if member.stem else f"{table}.depth"
        width_key = f"{table}.breadth" if member.is_strip else f"{table}.width"
        dimensioner.between(pen, (0.0, 0.0), (member.breadth, 0.0), "below", width_key)
        left = 0.0
        if member.flange:
            left, *_ = self._shape.bounds
            soffit = depth - member.flange.depth
            dimensioner.between(pen, (left, soffit), (left, depth), "left", f"{table}.flange.depth")
        dimensioner.between(pen, (0.0, 0.0), (left, depth), "left", depth_key)
