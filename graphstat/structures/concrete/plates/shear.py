"""The diagram of shear: what the concrete takes, and the equal areas of the rest."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from graphstat.claims import result, set_out
from graphstat.plates.equal_areas import SWING, draw_equal_areas
from graphstat.plates.plane import paired
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import UP, Pen
from graphstat.sheet.style import DASHED, FINE, INK, LIGHTS, MEDIUM, RED, SMALL, THIN, TINTS, Font, Style, solid
from graphstat.structures.concrete.analysis import MemberDesign
from graphstat.structures.concrete.analysis.stirrups import PlacedStirrups, StirrupZone
from graphstat.structures.concrete.plates.moments import ENVELOPE

BY_CONCRETE = Style(INK, THIN, DASHED)
_COVERING = Style(RED, MEDIUM)
_STRIP = Style(LIGHTS[RED], THIN)
_VALUE = Font(2.3)
_MOST_CARRIED = 60


@dataclass(frozen=True)
class ShearFigure:
    """The shear is plotted upward whatever its sign, which leaves room beneath for the semicircles."""

    design: MemberDesign

    def figure(self, lengths: Ruler, rulers: Rulers) -> Figure:
        design = self.design
        member = design.member
        shears = design.envelopes.shear
        stirrups = design.stirrups
        has_zones = bool(stirrups and stirrups.zones)
        notes = ["The greatest shear of either sign."]
        if stirrups and has_zones:
            notes = [" ".join([*notes, self._count_in_words(stirrups), *self._semicircles_in_words(stirrups)])]
        return Figure(
            "shear-and-stirrups",
            "Shear, and stirrups by equal areas" if has_zones else "Shear",
            self.draw,
            Box(0.0, 0.0, member.length, float(shears.max())),
            lengths,
            ordinates=rulers.value(member.units.force, (1, 26 if has_zones else 16), most=1.5),
            notes=notes,
            shows=design.shear.stress,
            plots=[shears],
        )

    def _count_in_words(self, stirrups: PlacedStirrups) -> str:
        zone = max(stirrups.zones, key=lambda each: round(each.covered.area.value / stirrups.each.value, 6))
        unit = self.design.member.units.moment
        count = set_out(str(len(zone.strips.centroids)))
        return (
            f"One stirrup takes an area of {result(stirrups.each, unit)}, its pull times jd, "
            f"so the greatest area, {result(zone.covered.area, unit)}, needs {count}."
        )

    def _semicircles_in_words(self, stirrups: PlacedStirrups) -> Iterator[str]:
        sloping = [zone for zone in stirrups.zones if zone.covered.apex is not None]
        if any(map(self._has_room, sloping)):
            yield "Equal parts of the diameter, carried to the semicircle and swung back, cut off equal areas."
        if not all(map(self._has_room, sloping)):
            yield "A semicircle that would be wider than its span is not shown."

    def _has_room(self, zone: StirrupZone) -> bool:
        """Whether the zone has a semicircle, and that lies within its bay."""
        start, end = zone.bay
        slack = 1e-6 * (end - start)
        return zone.covered.apex is not None and start - slack <= zone.covered.apex.x <= end + slack

    def draw(self, pen: Pen) -> None:
        design = self.design
        envelopes = design.envelopes
        outline = paired(np.pad(envelopes.x, 1, "edge"), np.pad(envelopes.shear, 1))
        pen.shape(outline, solid(TINTS[INK]), "tint")
        stirrups = design.stirrups
        if stirrups:
            carried = sum(len(zone.places) for zone in stirrups.zones) <= _MOST_CARRIED
            for zone in stirrups.zones:
                self._draw_zone(pen, zone, stirrups.concrete.value, carried=carried)
            self._draw_concrete(pen, stirrups)
        pen.line(outline, ENVELOPE, "diagram")
        pen.line([(0.0, 0.0), (design.member.length, 0.0)], FINE, "base-line")
        self._letter_supports(pen)

    def _letter_supports(self, pen: Pen) -> None:
        envelopes = self.design.envelopes
        greatest = int(np.argmax(envelopes.shear))
        for cut in dict.fromkeys([greatest, *np.flatnonzero(np.isin(envelopes.x, list(self.design.member.supports)))]):
            x = float(envelopes.x[cut])
            shear = float(envelopes.shear[cut])
            is_left_of_it = cut + 1 == len(envelopes.x) or envelopes.x[cut + 1] == x
            if shear > 1e-6 * envelopes.shear[greatest]:
                way = (-1 if is_left_of_it else 1, 0.8)
                pen.label(result(shear), (x, shear), way, _VALUE, gap=0.7, optional=cut != greatest, role="value")

    def _draw_concrete(self, pen: Pen, stirrups: PlacedStirrups) -> None:
        envelopes = self.design.envelopes
        concrete = stirrups.concrete.value
        if not 0 < concrete <= envelopes.shear.max():
            return
        with pen.showing(stirrups.concrete):
            pen.line([(0.0, concrete), (self.design.member.length, concrete)], BY_CONCRETE, "concrete-shear")
            least = np.flatnonzero(envelopes.shear <= envelopes.shear.min() + 0.02 * concrete)
            middles = [(start + end) / 2 for start, end in dict.fromkeys(zone.bay for zone in stirrups.zones)]
            at, *elsewhere = [(x, concrete) for x in (*middles, float(envelopes.x[least[0]]))]
            pen.label(f"concrete takes {result(concrete)}", at, UP, SMALL, elsewhere=elsewhere, gap=0.6)

    def _draw_zone(self, pen: Pen, zone: StirrupZone, concrete: float, *, carried: bool) -> None:
        covered = zone.covered
        strips = zone.strips
        support = covered.tall_end.x

        def on_top(x: float) -> XY:
            share = abs(x - support) / covered.length.value
            return x, concrete + covered.excess.value + share * (covered.last.value - covered.excess.value)

        def round_on_the_paper(x: float, y: float) -> XY:
            return x, y * pen.sy / pen.sx

        end = covered.low_end.x
        trapezoid = [(support, concrete), on_top(support), on_top(end), (end, concrete)]
        with pen.showing(covered.area):
            pen.shape(trapezoid, solid(TINTS[RED]), "tint")
            pen.line(trapezoid, _COVERING, "covering-line")
            if covered.apex is not None and self._has_room(zone):
                pen.line([on_top(end), (covered.apex.x, concrete), (covered.apex.x, 0.0)], SWING, "apex")

        if self._has_room(zone):
            draw_equal_areas(pen, strips, round_on_the_paper)
        with pen.showing(strips.centroids[-1]):
            for cut in strips.cuts[1:]:
                pen.line([(cut.x, 0.0), (cut.x, concrete)], SWING, "strip")
                pen.line([(cut.x, concrete), on_top(cut.x)], _STRIP, "strip")
            for centroid in strips.centroids:
                _, top = on_top(centroid.x)
                pen.dot((centroid.x, (concrete + top) / 2), "centroid", 0.3, solid(RED))
            if carried:
                for x, top in map(on_top, zone.places):
                    pen.carry((x, (concrete + top) / 2))
