"""Sections right across a barrel or a footing, in which their transverse bars are seen whole."""

from collections.abc import Sequence
from dataclasses import dataclass

import shapely

from graphstat.model.rows import centred
from graphstat.plates.materials import draw_cut
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.shows import GIVEN
from graphstat.structures.reinforcement import Bar, call_out, draw_bar, draw_bar_ends
from graphstat.structures.rib.model.reinforcement import EXTRADOS, INTRADOS
from graphstat.structures.rib.model.reinforcement.cage import CrossBars, transverse_inset
from graphstat.structures.rib.model.reinforcement.members import ConcreteMember
from graphstat.structures.rib.plates.reinforcement.cross_sections import ACROSS_THE_RIB, RibCrossSection
from graphstat.structures.rib.plates.reinforcement.view import CageView, SectionCut

_APART = 0.7  # mm, between lapped bars
_MOST_DOTS = 400  # more bars than this, seen end on, would only blacken the figure


def whole_widths(view: CageView, ruler: Ruler) -> list[Figure]:
    """One for each length of transverse bar, beginning at the crown, and one for the footing."""
    crossings = view.cage.transverse
    figures: list[Figure] = []
    shown: set[str] = set()
    for member in sorted(crossings, key=lambda member: not member.start <= 0.5 <= member.stop):
        marks = {bar.mark for bar in crossings[member].pieces}
        if not marks <= shown:
            shown |= marks
            name = f"bars-across-{len(figures) + 1}" if figures else "bars-across"
            figures.append(_barrel(view, member).figure(name, "Transverse bars, across the whole width", ruler))
    if footing := _footing(view):
        figures.append(footing.figure("bars-across-footing", "Across a footing", ruler))
    return figures


def _barrel(view: CageView, member: ConcreteMember) -> "WholeWidth":
    """At the middle of a member."""
    detailing = view.cage.detailing
    cut = SectionCut(0, (member.start + member.stop) / 2, member, typical=False)
    return WholeWidth(
        view,
        view.cage.transverse[member],
        width=member.width,
        depth=cut.depth,
        levels=(cut.depth - transverse_inset(detailing, EXTRADOS), transverse_inset(detailing, INTRADOS)),
        end_on=[(piece.bar, place) for layer in RibCrossSection(view, cut).layers for piece, place in layer],
    )


def _footing(view: CageView) -> "WholeWidth | None":
    cage = view.cage
    footing = cage.detailing.footing
    if footing is None or footing.mat is None or cage.footing_cross_bars is None:
        return None
    size, pitch = footing.mat
    along = cage.footing_bars[0]
    lower = footing.cover + size.diameter / 2
    xs = centred(along.count, pitch, middle=footing.width / 2)
    return WholeWidth(
        view,
        cage.footing_cross_bars,
        width=footing.width,
        depth=footing.depth,
        levels=(lower + size.diameter,),
        end_on=[(along, (x, lower)) for x in xs],
    )


@dataclass(frozen=True)
class WholeWidth:
    """A rectangle of concrete, with straight bars across it at some `levels`, and others that are seen `end_on`."""

    view: CageView
    crossing: CrossBars
    width: float
    depth: float
    levels: tuple[float, ...]
    end_on: Sequence[tuple[Bar, XY]]

    def figure(self, name: str, title: str, ruler: Ruler) -> Figure:
        notes = self.view.dimensioner(fine=False).notes
        return Figure(name, title, self._draw, Box(0.0, 0.0, self.width, self.depth), ruler, notes=notes, shows=GIVEN)

    def _draw(self, pen: Pen) -> None:
        view = self.view
        draw_cut(pen, shapely.box(0, 0, self.width, self.depth), "concrete", "section", plain=True)
        if len(self.end_on) <= _MOST_DOTS:
            for bar, place in self.end_on:
                draw_bar_ends(pen, view.drawn(bar), [place])
        for level in self.levels:
            inward = 1 if level < self.depth / 2 else -1
            for k, bar in enumerate(self.crossing.pieces):
                self._draw_piece(pen, bar, level + inward * (k % 2) * _APART * pen.sx, named=level == self.levels[0])
        keys = view.key("footing", "width"), view.key("width"), "elevation.width"
        view.dimensioner(fine=False).between(pen, (0.0, 0.0), (self.width, 0.0), "below", *keys)

    def _draw_piece(self, pen: Pen, bar: Bar, level: float, *, named: bool) -> None:
        drawn = self.view.drawn(bar)
        (left, _), (right, _) = bar.corners
        draw_bar(pen, drawn, (left - drawn.corners[0].x, level - drawn.corners[0].y), style=ACROSS_THE_RIB)
        if named:
            reach = (self.depth - level) / pen.sx + 5
            call_out(pen, drawn, ((left + right) / 2, level), (0.6, 1), self.view.units, reach=reach)
