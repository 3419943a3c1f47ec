"""The sections across a rib at its section marks."""

from dataclasses import dataclass
from functools import cached_property
from itertools import groupby

import shapely

from graphstat.plates.materials import draw_cut
from graphstat.sheet.drafting import break_line
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import INK, Style
from graphstat.structures.reinforcement import (
    call_out,
    draw_bar,
    draw_bar_edgewise,
    draw_bar_ends,
    draw_like_bar,
)
from graphstat.structures.rib.model.reinforcement import EXTRADOS, FACES, INTRADOS
from graphstat.structures.rib.model.reinforcement.cage import MainBar, link_round, transverse_inset
from graphstat.structures.rib.plates.reinforcement.view import CageView, SectionCut

_CUT_EDGE = Style(INK, 0.45)
ACROSS_THE_RIB = Style(INK, 0.3)
_WIDE = 3.0  # in depths: of a wider barrel, only a piece is drawn


@dataclass(frozen=True)
class RibCrossSection:
    """The section at one mark, with its lower left corner at (0, 0) and the extrados on top."""

    view: CageView
    cut: SectionCut

    def figure(self, ruler: Ruler) -> Figure:
        number = self.cut.number
        extent = Box(0.0, 0.0, self._shown_width, self.cut.depth)
        notes = self.view.dimensioner(fine=True).notes
        if self.view.cage.body.rib.kind == "frame":
            notes = [" ".join(["Outer face on top.", *notes])]
        title = f"Section {number}–{number}"
        return Figure(f"bars-section-{number}", title, self._draw, extent, ruler, notes=notes, shows=GIVEN)

    @cached_property
    def _shown_width(self) -> float:
        width = self.cut.member.width
        deepest = max(cut.depth for cut in self.view.cuts)
        if self.view.cage.links or width <= _WIDE * deepest:
            return width
        pitches = [bars.pitch or width / bars.count for bars in self.view.cage.detailing.sets]
        return min(max(1.1 * deepest, 3.75 * max(pitches)), width)

    def _level(self, side: int, inset: float) -> float:
        return self.cut.depth - inset if side == EXTRADOS else inset

    @cached_property
    def layers(self) -> list[list[tuple[MainBar, XY]]]:
        """Each layer that is cut, with its bars from left to right."""
        layers = []
        for side in FACES:
            pieces = sorted(self.view.pieces_at(self.cut.position, side), key=lambda piece: piece.run.bars.layer)
            for _, layer in groupby(pieces, key=lambda piece: piece.run.bars.layer):
                layers.append(self._spread(list(layer)))
        return layers

    def _spread(self, pieces: list[MainBar]) -> list[tuple[MainBar, XY]]:
        """Evenly across the width, with the bars of each set spread among the others."""
        sets = [piece.run.bars for piece in pieces]
        turns = [((k + 0.5) / bars.count, n) for n, bars in enumerate(sets) for k in range(bars.count)]
        if not any(bars.pitch for bars in sets) and sets[0].count > 1:
            # The first set takes the corners.
            turns[: sets[0].count] = [(k / (sets[0].count - 1), 0) for k in range(sets[0].count)]
        detailing = self.view.cage.detailing
        link = detailing.links.size.diameter if detailing.links else 0.0
        width = self.cut.member.width
        room = width - 2 * (detailing.cover + link) - max(bars.size.diameter for bars in sets)
        spacing = room / max(len(turns) - 1, 1)
        if all(bars.pitch for bars in sets):
            spacing = min(spacing, 1 / sum(1 / (bars.pitch or 1.0) for bars in sets))
        first = (width - spacing * (len(turns) - 1)) / 2
        return [
            (pieces[n], (first + k * spacing, self._level(sets[n].side, sets[n].inset)))
            for k, (_, n) in enumerate(sorted(turns))
        ]

    def _draw(self, pen: Pen) -> None:
        width = self._shown_width
        depth = self.cut.depth
        is_whole = width == self.cut.member.width
        draw_cut(pen, shapely.box(0, 0, width, depth), "concrete", "section", plain=True, outlined=is_whole)
        if not is_whole:
            pen.line([(width, 0), (0, 0), (0, depth), (width, depth)], _CUT_EDGE, "section")
            break_line(pen, (width, 0), (width, depth))
        self._draw_link(pen)
        self._draw_transverse_bars(pen, is_whole=is_whole)
        for layer in self.layers:
            self._draw_layer(pen, [(piece, place) for piece, place in layer if place[0] < width])
        self._dimension(pen, is_whole=is_whole)

    def _draw_link(self, pen: Pen) -> None:
        view = self.view
        cut = self.cut
        for links in (each for each in view.cage.links if each.member is cut.member):
            drawn = view.drawn(links.bar)
            shape = link_round(view.cage.detailing, width=cut.member.width, depth=cut.depth)
            if cut.typical:
                draw_bar(pen, drawn)
            else:
                draw_like_bar(pen, drawn, shape)
            side, _ = shape.corners[2]
            call_out(pen, drawn, (side, cut.depth / 2), (1, 0.5), view.units, reach=5)

    def _draw_transverse_bars(self, pen: Pen, *, is_whole: bool) -> None:
        view = self.view
        crossing = view.cage.transverse.get(self.cut.member)
        if crossing is None:
            return
        cover = view.cage.detailing.cover
        drawn = view.drawn(crossing.pieces[0])
        right = self._shown_width - cover if is_whole else self._shown_width
        levels = [self._level(side, transverse_inset(view.cage.detailing, side)) for side in FACES]
        for level in levels:
            draw_bar_edgewise(pen, drawn, (cover, level), (right, level), style=ACROSS_THE_RIB)
        call_out(pen, drawn, (0.93 * right, levels[0]), (0.5, 1), view.units)

    def _draw_layer(self, pen: Pen, layer: list[tuple[MainBar, XY]]) -> None:
        pieces = {piece.bar.mark: piece for piece, _ in layer}.values()
        for k, piece in enumerate(pieces):
            places = [place for each, place in layer if each.bar.mark == piece.bar.mark]
            drawn = self.view.drawn(piece.bar)
            draw_bar_ends(pen, drawn, places)
            bars = piece.run.bars
            is_below = bars.side == INTRADOS
            # Those below are named from the right, to leave room for the dimensions.
            at = places[-1] if is_below or k else places[len(places) // 3]
            towards = (1, -0.6) if is_below else (0.3, 1)
            count = None if bars.pitch else self._number_cut(piece)
            reach = 5 + bars.inset / pen.sx
            call_out(pen, drawn, at, towards, self.view.units, also=places[1:3], count=count, reach=reach)

    def _number_cut(self, piece: MainBar) -> int:
        """The bars of its mark in its face, across the whole width."""
        alike = self.view.pieces_at(self.cut.position, piece.run.bars.side)
        return sum(each.bar.count for each in alike if each.bar.mark == piece.bar.mark)

    def _dimension(self, pen: Pen, *, is_whole: bool) -> None:
        view = self.view
        dimensioner = view.dimensioner(fine=True)
        width = self._shown_width
        depth = self.cut.depth
        covers = view.key("cover"), view.key("cover_to_centres")
        levels = [0.0, *(layer[0][1][1] for layer in self.layers), depth]
        dimensioner.chain(pen, [(0.0, level) for level in levels], "left", *covers)
        dimensioner.between(pen, (0.0, 0.0), (0.0, depth), "left", f"{view.problem.table}.section")
        if self.layers:
            xs = [x for _, (x, _) in self.layers[-1] if x < width]
            xs = [0.0, *xs, width] if is_whole else [0.0, *xs]
            dimensioner.chain(pen, [(x, 0.0) for x in xs], "below", *covers)
        if is_whole:
            dimensioner.between(pen, (0.0, 0.0), (width, 0.0), "below", view.key("width"))
