"""The section along a rib, with every bar in its place."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from graphstat.model.axis import SAME_PLACE, distinct
from graphstat.model.quadrature import Array
from graphstat.plates.plane import between, pairs
from graphstat.plates.solids import draw_shape
from graphstat.sheet.drafting import break_line, centre_line, section_mark
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import DOWN, UP, Pen
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import HOLLOW, INK, MEDIUM, OUTLINE, RED, SMALL, THIN, TINTS, Font, Style, solid
from graphstat.structures.reinforcement import (
    call_out,
    draw_bar,
    draw_bar_edgewise,
    draw_bar_ends,
    draw_like_bar,
)
from graphstat.structures.rib.model.reinforcement import EXTRADOS, INTRADOS
from graphstat.structures.rib.model.reinforcement.cage import CrossBars, MainBar
from graphstat.structures.rib.model.reinforcement.routes import left_of
from graphstat.structures.rib.plates.reinforcement.posts import draw_deck_and_posts, draw_post_bars, posts_extent
from graphstat.structures.rib.plates.reinforcement.view import CageView
from graphstat.structures.rib.plates.ring import TIE

Item = TypeVar("Item")

EDGE = Style(INK, THIN * 1.3)  # light, so that the bars stand out from it
ALONG_THE_RIB = Style(INK, 0.4)
_TICK = Style(INK, MEDIUM)

_MOST_CUT_OFFS = 12  # that are dimensioned

# In mm of paper.
_APART = 0.85  # between bars that lie side by side
_CLOSEST_LINKS = 0.9
_CLOSEST_DOTS = 1.1


@dataclass(frozen=True)
class LongSection:
    """The figure of the whole rib, or of half of one that is symmetrical."""

    view: CageView

    def figure(self, ruler: Ruler) -> Figure:
        view = self.view
        left, bottom, right, top = shapely.union_all([self._concrete, *self._abutments]).bounds
        extent = Box.around([Box(left, bottom, right, top), *posts_extent(view, right)])
        title = "Half long section" if view.is_half else "Long section"
        return Figure("bars-long-section", title, self._draw, extent, ruler, notes=self._notes(), shows=GIVEN)

    def _notes(self) -> list[str]:
        view = self.view
        notes = [f"The {view.problem.table} is symmetrical about the centre line."] if view.is_half else []
        notes += view.dimensioner(fine=False).notes
        return [" ".join(notes)] if notes else []

    @cached_property
    def _break(self) -> tuple[XY, XY]:
        """Where a half is broken off: on the extrados, and on the intrados."""
        member = self.view.cage.body.member_at(self.view.stop)
        outer, inner = member.across(np.array([self.view.stop]), 0.0)
        return pairs(outer)[0], pairs(inner)[0]

    @cached_property
    def _concrete(self) -> BaseGeometry:
        body = self.view.cage.body
        if not self.view.is_half:
            return body.outline
        faces = [body.face(side) for side in (EXTRADOS, INTRADOS)]
        outer, inner = (face.between(0.0, face.distance_at(self.view.stop)).points for face in faces)
        ring = shapely.Polygon(np.vstack([outer, inner[::-1]])).buffer(0)
        return ring.union(body.footing_at(body.supports[0])) if body.footing else ring

    @property
    def _abutments(self) -> list[shapely.Polygon]:
        return self.view.cage.abutments[: 1 if self.view.is_half else 2]

    def _draw(self, pen: Pen) -> None:
        view = self.view
        _, _, right, _ = self._concrete.bounds
        draw_deck_and_posts(pen, view, right)
        self._draw_tie(pen, right)
        self._draw_concrete(pen)
        self._draw_links(pen)
        self._draw_transverse_bars(pen)
        self._draw_footing_bars(pen)
        self._draw_main_bars(pen)
        draw_post_bars(pen, view, right)
        self._mark_sections(pen)
        self._dimension(pen)

    def _draw_tie(self, pen: Pen, right: float) -> None:
        rib = self.view.cage.body.rib
        if rib.tie:
            span, level = rib.axis.end
            x = min(right, span)
            pen.line([(0.0, 0.0), (x, level * x / span)], TIE, "tie")
            pen.label("tie", (0.3 * x, 0.3 * level * x / span), DOWN, Font(SMALL.size, RED))

    def _draw_concrete(self, pen: Pen) -> None:
        rib = self.view.cage.body.rib
        for abutment in self._abutments:
            near, far, other_far, other_near = abutment.exterior.coords[:-1]
            draw_shape(pen, abutment, solid(TINTS[INK]), "abutment")
            pen.line([far, near, other_near, other_far], EDGE, "abutment")
            break_line(pen, far, other_far)
        draw_shape(pen, self._concrete, Style(EDGE.stroke, EDGE.width, fill=TINTS[INK]), "ring")
        if self.view.is_half:
            pen.line(self._break, Style(TINTS[INK], MEDIUM), "ring")
            break_line(pen, *self._break)
        for position in rib.hinges(rib.supports):
            if position <= self.view.stop:
                self._draw_hinge(pen, position)

    def _draw_hinge(self, pen: Pen, position: float) -> None:
        body = self.view.cage.body
        if 0 < position < 1:
            member = next(each for each in body.members if np.isclose(each.stop, position))
            pen.line([body.faces[member, side].points[-1] for side in (EXTRADOS, INTRADOS)], OUTLINE, "hinge")
        pen.dot(body.rib.axis.point(position), "hinge", 0.9, HOLLOW)

    def _draw_links(self, pen: Pen) -> None:
        view = self.view
        called_out = set()
        for links, drawn in zip(view.cage.links, view.bars.set_out.links, strict=True):
            shown = [ends for ends, at in zip(drawn.ends, links.positions, strict=True) if at < view.stop]
            if not shown:
                continue
            assert links.bar.pitch is not None
            stride = math.ceil(_CLOSEST_LINKS * pen.sx / links.bar.pitch)
            kept = shown[::stride]
            for top, bottom in kept:
                draw_bar_edgewise(pen, view.drawn(links.bar), top, bottom, shows=drawn.mean_depth)
            if links.bar.mark not in called_out:
                called_out.add(links.bar.mark)
                chosen = _favoured(kept, (0.38, 0.3, 0.62, 0.45))
                middles = [between(*ends) for ends in chosen]
                top, bottom = chosen[0]
                inward = bottom.x - top.x, bottom.y - top.y
                reach = pen.mm(top, bottom) / 2 + 5
                call_out(pen, view.drawn(links.bar), middles[0], inward, view.units, also=middles[1:], reach=reach)

    def _draw_cross_bars(self, pen: Pen, crossing: CrossBars) -> None:
        first = crossing.pieces[0]
        assert first.pitch is not None
        stride = math.ceil(_CLOSEST_DOTS * pen.sx / first.pitch)
        shown = crossing.places[crossing.positions <= self.view.stop][::stride]
        draw_bar_ends(pen, self.view.drawn(first), pairs(shown))

    def _draw_transverse_bars(self, pen: Pen) -> None:
        crossings = list(self.view.cage.transverse.values())
        for crossing in crossings:
            self._draw_cross_bars(pen, crossing)
        if crossings:
            places, positions, pieces = crossings[0]
            on_the_intrados = [k for k in range(len(places) // 2, len(places)) if positions[k] <= self.view.stop]
            chosen = _favoured(on_the_intrados, (0.7, 0.3, 0.8, 0.2))
            at, *also = pairs(places[chosen])
            inward = -self._normal(float(positions[chosen[0]]))
            call_out(pen, self.view.drawn(pieces[0]), at, inward, self.view.units, also=also, reach=8)

    def _draw_footing_bars(self, pen: Pen) -> None:
        view = self.view
        crossing = view.cage.footing_cross_bars
        if crossing is None:
            return
        first, second = view.cage.footing_bars
        drawn = view.drawn(first)
        draw_bar(pen, drawn, style=ALONG_THE_RIB)
        if not view.is_half:
            draw_like_bar(pen, drawn, second, style=ALONG_THE_RIB)
        (left, level), (right, _) = first.corners
        call_out(pen, drawn, (left + 0.8 * (right - left), level), (1, -1), view.units, reach=7)
        self._draw_cross_bars(pen, crossing)
        call_out(pen, view.drawn(crossing.pieces[0]), crossing.places[0], (-1, 0.6), view.units, reach=8)

    def _normal(self, position: float) -> Array:
        normal: Array = self.view.cage.body.member_at(position).normals(np.array([position]))[0]
        return normal

    def _shift(self, pen: Pen, piece: MainBar) -> XY:
        """Inward from its face, so that it does not hide a bar beside it."""
        chord = piece.route.points[-1] - piece.route.points[0]
        inward = -piece.run.bars.side * left_of(chord)
        return pen.step((0.0, 0.0), inward, piece.tier * _APART)

    def _draw_main_bars(self, pen: Pen) -> None:
        view = self.view
        for piece, ends in zip(view.cage.main, view.bars.set_out.ends, strict=True):
            if piece.start >= view.stop:
                continue
            drawn = view.drawn(piece.bar)
            shift = self._shift(pen, piece)
            route = piece.route
            if piece.stop > view.stop:
                route = route.between(0.0, route.distance_at(view.stop))
            if any(piece is each for each in view.measured):
                draw_bar(pen, drawn, shift, style=ALONG_THE_RIB)
            else:
                shape = piece.bar if route is piece.route else piece.shaped_as(route)
                draw_like_bar(pen, drawn, shape, shift, style=ALONG_THE_RIB)
            with pen.showing(ends[0]):
                self._tick_ends(pen, piece, shift)
            if piece.stop <= view.stop:
                self._call_out(pen, piece, shift)

    def _tick_ends(self, pen: Pen, piece: MainBar, shift: XY) -> None:
        """A short stroke that leans back along the bar, and in from its face."""
        ends = [(piece.route.reversed(), -1)]
        if piece.stop <= self.view.stop:
            ends.append((piece.route, 1))
        for route, sense in ends:
            if not route.hooks[1]:
                tip = route.points[-1] + shift
                inward = -piece.run.bars.side * sense * left_of(route.heading)
                pen.line([tip, pen.step(tip, inward - route.heading, 1.5)], _TICK, "end-of-bar")

    def _call_out(self, pen: Pen, piece: MainBar, shift: XY) -> None:
        route = piece.route
        # Between these it follows the rib, and is not in a knee or a support.
        first = route.distance_at(piece.start + SAME_PLACE)
        last = route.distance_at(piece.stop - SAME_PLACE)
        distances = first + (last - first) * np.array([0.5, 0.4, 0.6, 0.3, 0.7])
        at, *also = pairs(route.points_at(distances) + shift)
        outward = piece.run.bars.side * self._normal(route.position_at(distances[0]))
        bar = piece.bar
        count = None if bar.pitch else bar.count
        call_out(pen, self.view.drawn(bar), at, outward, self.view.units, also=also, count=count, reach=7)

    def _mark_sections(self, pen: Pen) -> None:
        for cut in self.view.cuts:
            outer, inner = cut.member.across(np.array([cut.position]), 0.0)
            along = -left_of(outer[0] - inner[0])
            section_mark(pen, inner[0], outer[0], str(cut.number), looking=along)

    def _dimension(self, pen: Pen) -> None:
        view = self.view
        body = view.cage.body
        axis = body.rib.axis
        dimensioner = view.dimensioner(fine=False)
        table = view.problem.table
        crown = axis.point(axis.crown)
        if body.footing:
            left, base, right, top = body.footing_at(body.supports[0]).bounds
            dimensioner.chain(pen, [(left, base), (0.0, base), (right, base)], "below", view.key("footing", "length"))
            dimensioner.between(pen, (left, base), (left, top), "left", view.key("footing", "depth"))
        self._dimension_cut_offs(pen)
        if view.is_half:
            half_depth = body.member_at(0.5).depth(0.5) / 2
            x, y = axis.point(0.5)
            centre_line(pen, (x, min(y - half_depth, 0.0)), pen.step((x, y + half_depth), UP, 12), "℄")
            dimensioner.between(pen, (0.0, 0.0), (x, min(y, 0.0)), "below", f"{table}.span", name="half span")
        else:
            dimensioner.between(pen, (0.0, 0.0), axis.end, "below", f"{table}.span", name="span")
        if not axis.straight:
            foot = (crown[0], 0.0) if view.is_half else (axis.span, 0.0)
            _, height_of_b = axis.end
            name = "crown above A" if height_of_b else "rise of axis"
            dimensioner.between(pen, foot, crown, "right", f"{table}.rise", name=name)

    def _dimension_cut_offs(self, pen: Pen) -> None:
        """The places on the axis at which the file begins or ends a set: by x or, on a leg, by height."""
        view = self.view
        axis = view.cage.body.rib.axis
        last = 0.5 if view.is_half else 1.0
        ends = distinct(end for bars in view.cage.detailing.sets for end in (bars.start, bars.stop) if 0 < end < last)
        if not 0 < len(ends) <= _MOST_CUT_OFFS:
            return
        points = axis.points(ends)
        is_on_a_leg = np.abs(axis.tangents(ends)[:, 0]) < 0.5
        dimensioner = view.dimensioner(fine=False)
        key = view.key("bars")
        if not is_on_a_leg.all():
            far = axis.point(0.5 if view.is_half else 1.0)
            dimensioner.chain(pen, [(0.0, 0.0), *pairs(points[~is_on_a_leg]), far], "below", key)
        if (on_the_left := is_on_a_leg & (ends < 0.5)).any():
            dimensioner.chain(pen, [(0.0, 0.0), *pairs(points[on_the_left])], "left", key)
        if (on_the_right := is_on_a_leg & (ends > 0.5)).any():
            dimensioner.chain(pen, [axis.end, *pairs(points[on_the_right])], "right", key)


def _favoured(items: list[Item], shares: Iterable[float]) -> list[Item]:
    """Those at these shares of the way along a row."""
    return [items[int(share * len(items))] for share in shares]
