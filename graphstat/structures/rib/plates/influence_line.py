"""The figure of one influence line, with its load divides."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from graphstat.analysis.checks import Check
from graphstat.analysis.rounding import highest
from graphstat.claims import result
from graphstat.model.effects import Effect
from graphstat.model.quadrature import Array
from graphstat.plates.check_table import as_printed
from graphstat.plates.traffic import line_title, mark_divides
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import XY
from graphstat.sheet.pen import DOWN, UP, Pen
from graphstat.sheet.style import INK, OCHRE, REMARK, WHITE, Font, Style
from graphstat.structures.rib.model.effects import sides
from graphstat.structures.rib.plates.diagrams import RibDiagram, SignColours
from graphstat.structures.rib.plates.ring import RibRing
from graphstat.structures.rib.plates.setting import RibSetting

_MOST_LETTERED = 40


class InfluencePolygon(NamedTuple):
    """The corners of an influence line: the position of each unit load, its x, and the ordinate."""

    positions: Array
    x: Array
    y: Array


class LetteredOrdinate(NamedTuple):
    """The tip of an ordinate, at a station or, with no `station`, at a peak."""

    tip: XY
    station: str = ""


@dataclass(frozen=True)
class RibInfluenceLine:
    """The influence line of one effect, as far as the ring shows the rib."""

    setting: RibSetting
    ring: RibRing
    name: str

    @property
    def effect(self) -> Effect:
        return self.setting.drawing.influence.effects[self.name]

    @cached_property
    def polygon(self) -> InfluencePolygon:
        drawn = self.setting.drawing.influence
        loads, _ = sides(drawn.positions, self.effect)
        positions = drawn.positions[loads]
        x, y = drawn.shown(self.effect)
        shown = positions <= self.ring.stop + 1e-9
        return InfluencePolygon(positions[shown], x[shown], y[shown])

    @cached_property
    def greatest(self) -> float:
        """The size of the greatest ordinate."""
        return float(np.abs(self.polygon.y).max())

    def at(self, position: float) -> float | None:
        """The ordinate for a load at a station, if one can bear there."""
        positions, _, y = self.polygon
        found = np.flatnonzero(np.abs(positions - position) < 1e-7)
        return float(y[found[-1]]) if len(found) else None

    @cached_property
    def printed(self) -> dict[str, Check]:
        """The checks of its printed ordinates, by station."""
        printed = self.setting.printed
        paths = {station: f"influence.{self.name}.at.{station}" for station in self.ring.rib.stations}
        return {station: printed[path] for station, path in paths.items() if path in printed}

    @property
    def _colours(self) -> SignColours:
        return SignColours(OCHRE, INK)

    def figure(self, ruler: Ruler, *, height: float, note: str = "") -> Figure:
        """The line with its ordinates lettered, and any printed ones beside them."""
        sentences = [note] if note else []
        if any(check.status == "erratum" for check in self.printed.values()):
            sentences.append("Printed values stand in brackets; * marks an erratum.")
        elif self.printed:
            sentences.append("Printed values stand in brackets.")
        notes = [" ".join(sentences)] if sentences else []
        return self.figure_under(self._letter_ordinates, ruler, height=height, notes=notes)

    def figure_under(
        self, draw_over: Callable[[Pen], None], ruler: Ruler, *, height: float, notes: Sequence[str]
    ) -> Figure:
        """The bare line, with something else drawn over it."""
        positions, x, y = self.polygon
        diagram = RibDiagram(
            ring=self.ring,
            name=f"influence-{self.name}",
            title=line_title(self.effect),
            unit=self.ring.units.length if self.effect.is_moment else "",
            positions=positions,
            after=np.zeros(len(positions), dtype=bool),
            values=y,
            shows=self.setting.drawing.influence.ordinates(self.effect)[-1],
            colours=self._colours,
            notes=notes,
        )

        def draw(pen: Pen) -> None:
            diagram.draw_flat(pen, peaks=False)
            mark_divides(pen, x, y, origin=self.ring.rib.origin)
            self.ring.centre_line(pen, 0.0, float(y[-1]))
            draw_over(pen)

        return replace(diagram.flat_figure(ruler, height=height, most=1.6), draw=draw, plots=[y])

    def _worth_lettering(self) -> list[LetteredOrdinate]:
        """In order of their claim to a place: printed stations, the crown, other stations, and the two peaks."""
        rib = self.ring.rib
        ordinates = []
        for station in sorted(rib.stations, key=lambda name: (name not in self.printed, name != "crown")):
            position = rib.stations[station]
            if value := self.at(position):
                x_of_station, _ = rib.axis.point(position)
                ordinates.append(LetteredOrdinate((x_of_station, value), station))
        _, x, y = self.polygon
        most = np.abs(y).max()
        for k in (highest(y, most), highest(-y, most)):
            if abs(y[k]) > 0.05 * most:
                ordinates.append(LetteredOrdinate((float(x[k]), float(y[k]))))
        return ordinates[:_MOST_LETTERED]

    def _letter_ordinates(self, pen: Pen) -> None:
        lettered: list[XY] = []
        for ordinate in self._worth_lettering():
            room = 0.5 if ordinate.station else 9  # mm
            if all(pen.mm(ordinate.tip, other) >= room for other in lettered):
                lettered.append(ordinate.tip)
                self._letter(pen, ordinate)

    def _letter(self, pen: Pen, ordinate: LetteredOrdinate) -> None:
        tip, station = ordinate
        x, value = tip
        colour = self._colours.of(value)
        check = self.printed.get(station)
        pen.dot(tip, "ordinate", 0.55, Style(colour, 0.22, fill=WHITE))
        pen.label(
            result(value, zeros=True, beside=self.greatest),
            tip,
            UP if value > 0 else DOWN,
            Font(2.3, colour),
            second=(f"({as_printed(check)})", REMARK) if check else None,
            optional=not check and station not in ("", "crown"),
            role="value",
        )
        if self.name == "thrust" and station and 0 < self.ring.rib.stations[station] < 1:
            pen.label(station, (x, 0), DOWN if value > 0 else UP, REMARK, optional=True, swing=45)
