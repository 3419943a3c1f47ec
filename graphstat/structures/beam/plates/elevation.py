"""The beam as it is given, with its supports, loads and dimensions, for plates and question sheets."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from graphstat.claims import given
from graphstat.model.loads import Case
from graphstat.model.problem import Units
from graphstat.notation import parted
from graphstat.sheet import lettering, symbols
from graphstat.sheet.dimensions import ticked
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import DOWN, UP, Pen
from graphstat.sheet.shows import GIVEN, Shows
from graphstat.sheet.style import EXTENSION, INK, MEDIUM, REMARK, SMALL, TINTS, Font, Style
from graphstat.structures.beam.construction.load_line import VerticalLoad
from graphstat.structures.beam.model import Beam
from graphstat.structures.beam.model.loads import load_places
from graphstat.structures.beam.model.supports import BeamSupport
from graphstat.structures.beam.plates.body import clearance, half_depth
from graphstat.structures.beam.plates.loads import draw_loads
from graphstat.structures.beam.plates.names import short
from graphstat.structures.beam.plates.supports import (
    draw_support,
    extra_depth,
    is_at_end,
    is_plain_settlement,
    outward,
    support_data,
)

UNDER_SUPPORTS = 13.5  # mm below the axis: where dimensions stand if no reactions are drawn
_BODY = Style(INK, MEDIUM, fill=TINTS[INK])
_NAME = Font(2.8, bold=True)
_FEW = 12  # supports, spans or stretches that can all be lettered in full


@dataclass(frozen=True)
class BeamElevation:
    """A beam seen from the side."""

    beam: Beam
    units: Units

    @property
    def extent(self) -> Box:
        return Box(0.0, 0.0, self.beam.length, 0.0)

    def draw_given(
        self,
        pen: Pen,
        case: Case | None = None,
        *,
        stations: Iterable[str] = (),
        strips: Sequence[VerticalLoad] = (),
        strips_show: Shows | None = None,
        dimensions_at: float | None = UNDER_SUPPORTS,
    ) -> None:
        """The beam, the loads of a `case`, the `stations` named, and any dimensions so many mm below.

        Each of `strips` shows its own resultant, unless they all show `strips_show`.
        """
        with pen.showing(GIVEN):
            self._draw_beam(pen)
            if case is not None:
                draw_loads(pen, self.beam, case, self.units, strips, strips_show)
                self._mark_movements(pen, case)
            self._name_stations(pen, stations)
            self._name_stiffness(pen)
            if dimensions_at is not None:
                self._dimension(pen, dimensions_at + extra_depth(self.beam), case)

    def _draw_beam(self, pen: Pen) -> None:
        beam = self.beam
        top = []
        for stretch in beam.stretches:
            height = half_depth(beam, stretch.start) * pen.sy
            top += [(stretch.start, height), (stretch.end, height)]
        bottom = [(x, -y) for x, y in reversed(top)]
        pen.shape(top + bottom, _BODY, "body")
        for support in beam.supports:
            self._draw_support(pen, support)
        for x in beam.hinges:
            pen.dot((x, 0.0), "hinge", clearance(beam, x) + 0.1)
        for x in (0.0, *beam.seats, *beam.hinges, beam.length):
            pen.carry((x, 0.0))

    def _draw_support(self, pen: Pen, support: BeamSupport) -> None:
        beam = self.beam
        on_axis = (support.x, 0.0)
        half = clearance(beam, support.x)
        draw_support(pen, on_axis, beam=beam, support=support, half=half)

        font = _NAME if len(beam.supports) <= _FEW else SMALL
        is_wall = support.kind == "fixed" or (not support.takes_fy and is_at_end(beam, support))
        below, gap = (5.6, 2.0) if is_wall else (2.6, 3.4)
        side = outward(beam, support)
        at = pen.step(on_axis, DOWN, half + below)
        pen.label(short(support.name), at, side, font, gap=gap, role="support")
        if data := support_data(support, self.units):
            first, *rest = data
            second = (", ".join(rest), REMARK) if rest else None
            beside = pen.step(on_axis, DOWN, half + 5.2)
            inward = (-side[0], 0.0)
            crowded = len(beam.supports) > _FEW
            pen.label(first, beside, inward, REMARK, second=second, gap=3.6, optional=crowded, role="support")

    def _mark_movements(self, pen: Pen, case: Case) -> None:
        """A plain settlement is told beside its reaction instead."""
        unit, size = self.units.fine
        for support in self.beam.supports:
            if self.beam.movements(case) and support.movement and not is_plain_settlement(support):
                way = (support.movement.shift, support.movement.rise)
                parts = [given(part / size) for part in way if part]
                words = f"moves ({parted(parts)}) {unit}" if all(way) else f"moves {given(abs(sum(way)) / size, unit)}"
                side, _ = outward(self.beam, support)
                if support.is_inclined:
                    side = math.copysign(1.0, support.direction[0])  # away from its symbol
                beside = pen.step(pen.step((support.x, 0.0), DOWN, 11.0), (side, 0.0), 9.0)
                symbols.moved_support(pen, beside, way, words, (side, 0.0))

    def _name_stiffness(self, pen: Pen) -> None:
        beam = self.beam
        if not 1 < len(beam.stretches) <= _FEW:
            return
        for stretch in beam.stretches:
            value = given(stretch.stiffness)
            text = f"EI = {value}" if beam.elastic else f"I ∝ {value}"
            underside = -half_depth(beam, stretch.start) * pen.sy
            width = stretch.end - stretch.start
            middle, *others = [(stretch.start + share * width, underside) for share in (0.5, 0.3, 0.7)]
            pen.label(text, middle, DOWN, REMARK, elsewhere=others, optional=True, swing=0)

    def _name_stations(self, pen: Pen, names: Iterable[str]) -> None:
        beam = self.beam
        crowded = len(beam.stations) > 20
        for name in names:
            x = beam.stations[name]
            pen.carry((x, 0.0))
            if name not in beam.names:
                half = clearance(beam, x)
                symbols.tick(pen, (x, 0.0), UP, Style(INK, 0.25), "station", half + 1.2)
                pen.label(short(name), (x, 0.0), DOWN, SMALL, gap=half + 1.8, optional=crowded)

    def _dimension(self, pen: Pen, depth: float, case: Case | None) -> None:
        """A chain from load to load, if there is room for its figures, and one from support to support."""
        beam = self.beam
        bays = sorted({0.0, *beam.seats, beam.length})
        loaded = load_places(case) if case else []
        for wish in ([*beam.knots, *loaded], [*beam.hinges, *loaded], beam.knots, beam.hinges):
            fine = sorted({*bays, *wish})
            if all(_fits(pen, start, end) for start, end in pairwise(fine)):
                if fine != bays:
                    _draw_chain(pen, fine, depth)
                    depth += 5.2
                break
        _draw_chain(pen, bays, depth, self.units.length if len(bays) < _FEW else "")


def _distance(start: float, end: float) -> str:
    return given(float(f"{end - start:.12g}"))


def _fits(pen: Pen, start: float, end: float) -> bool:
    return lettering.width(_distance(start, end), SMALL) + 2.5 < (end - start) / pen.sx


def _draw_chain(pen: Pen, places: Sequence[float], depth: float, unit: str = "") -> None:
    """Dimensions end to end, `depth` mm below the axis."""
    y = -depth * pen.sy
    crowded = len(places) > 8
    for x in places:
        pen.line([(x, y + 2.6 * pen.sy), (x, y - pen.sy)], EXTENSION, "dimension")
    for start, end in pairwise(places):
        pen.add(ticked(pen.on_paper((start, y)), pen.on_paper((end, y))))
        text = f"{_distance(start, end)} {unit}".rstrip()
        pen.label(text, ((start + end) / 2, y), UP, SMALL, gap=0.6, optional=crowded, role="dimension")
