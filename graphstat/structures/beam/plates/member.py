"""The beam itself, with its supports, loads, reactions and dimensions."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from graphstat.model.loads import Case
from graphstat.model.problem import Units
from graphstat.notation import amount, as_given, number, tidy
from graphstat.plates.inks import LOAD_FONT, REACTION, STRIP, STRIP_EDGE
from graphstat.plates.loads import ALL_NAMED, DENSE, arrow_share, arrow_style, draw_band, draw_couple
from graphstat.sheet import lettering, symbols
from graphstat.sheet.dimensions import ticked
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import DOWN, LEFT, RIGHT, UP, Pen, unit
from graphstat.sheet.style import EXTENSION, INK, MEDIUM, REMARK, SMALL, TINTS, Font, Style
from graphstat.structures.beam.construction.parallel_forces import Piece
from graphstat.structures.beam.model import Beam, BeamSupport, load_places

_HALF, _ARROW, _BAND, _UNDER_BAND = 1.3, 9.0, 5.0, 4.0  # mm
_BODY = Style(INK, MEDIUM, fill=TINTS[INK])
_NAME = Font(2.8, bold=True)


def short(name: str, room: float = 20.0) -> str:
    """A name that takes more than `room` mm loses its middle. The tables have it whole."""
    if lettering.width(name, SMALL) <= room:
        return name
    shortened = (f"{name[:k]}…{name[-k:]}" for k in range(len(name) // 2, 0, -1))
    return next((each for each in shortened if lettering.width(each, SMALL) <= room), f"{name[0]}…")


@dataclass(frozen=True)
class Member:
    beam: Beam
    units: Units

    @property
    def extent(self) -> Box:
        return Box(0.0, 0.0, self.beam.length, 0.0)

    def half(self, x: float) -> float:
        """Half the depth at which the beam is drawn: a stiffer stretch is deeper."""
        ratio = self.beam.stiffness(x) / max(each.stiffness for each in self.beam.stretches)
        return float(_HALF * (1.3 if len(self.beam.stretches) > 1 else 1.0) * max(ratio**0.5, 0.4))

    def _deepest(self, x: float) -> float:
        return max(self.half(x + side * 1e-9 * self.beam.length) for side in (-1, 1))

    def draw(self, pen: Pen) -> None:
        beam = self.beam
        top = [(x, self.half(each.start) * pen.sy) for each in beam.stretches for x in (each.start, each.end)]
        pen.shape([*top, *((x, -y) for x, y in reversed(top))], _BODY, "body")
        for support in beam.supports:
            self._support(pen, support)
        for x in beam.hinges:
            pen.dot((x, 0.0), "hinge", self._deepest(x) + 0.1)
        for x in (0.0, *beam.seats, *beam.hinges, beam.length):
            pen.carry((x, 0.0))

    def _support(self, pen: Pen, support: BeamSupport) -> None:
        x, half, few = support.x, self._deepest(support.x), len(self.beam.supports) <= 12
        way = RIGHT if x == self.beam.length else LEFT
        if not support.fixed:
            (symbols.pin if support.kind == "pin" else symbols.roller)(pen, (x, -(half + 0.9) * pen.sy))
        elif x in (0.0, self.beam.length):
            symbols.fixed_end(pen, (x, 0.0), way, 5.0)
        else:
            for ground in (UP, DOWN):
                symbols.fixed_end(pen, pen.step((x, 0.0), ground, half), ground, 3.0)
        at = pen.step((x, 0.0), DOWN, half + (5.6 if support.fixed else 2.6))
        pen.label(
            short(support.name), at, way, _NAME if few else SMALL, gap=3.4 if not support.fixed else 2.0, role="support"
        )

    def name_stiffness(self, pen: Pen) -> None:
        for each in self.beam.stretches if 1 < len(self.beam.stretches) <= 12 else ():
            text = f"EI = {number(each.stiffness)}" if self.beam.elastic else f"I ∝ {number(each.stiffness)}"
            places = [
                (each.start + k * (each.end - each.start), -self.half(each.start) * pen.sy) for k in (0.5, 0.3, 0.7)
            ]
            pen.label(text, places[0], DOWN, REMARK, elsewhere=places[1:], optional=True, swing=0)

    def name_stations(self, pen: Pen, names: Iterable[str]) -> None:
        for name in names:
            at = self.beam.stations[name], 0.0
            pen.carry(at)
            if name not in self.beam.names:
                symbols.tick(pen, at, UP, Style(INK, 0.25), "station", self._deepest(at[0]) + 1.2)
                pen.label(
                    short(name), at, DOWN, SMALL, gap=self._deepest(at[0]) + 1.8, optional=len(self.beam.stations) > 20
                )

    def draw_loads(self, pen: Pen, case: Case, pieces: Sequence[Piece] = ()) -> None:
        """The strips among the `pieces` are shown with their lines of action."""
        clear = self._band(pen, case, [piece for piece in pieces if piece.start < piece.end])
        loads, last = case.loads, -math.inf
        heaviest, optional = max((math.hypot(p.fx, p.fy) for p in loads), default=0.0), len(loads) > ALL_NAMED
        for load in loads:
            point, size, half = (load.x, 0.0), math.hypot(load.fx, load.fy), self._deepest(load.x)
            if len(loads) > DENSE and load.x - last < 2.2 * pen.sx:
                continue
            last = load.x
            if len(loads) <= DENSE:
                pen.carry(point)
            if load.m:
                draw_couple(pen, point, load.m, amount(abs(load.m), self.units.moment), half + 3.4, optional=optional)
            if not size:
                continue
            # An upward load pulls from above, so that it stays clear of the supports.
            sign = -1.0 if load.fy > 1e-9 * size else 1.0
            back = unit((-sign * load.fx, -sign * load.fy))
            banded = any(w.start <= load.x <= w.end for w in case.line_loads)
            near = pen.step(point, UP, half + (0.4 if back[1] > 0.3 else 1.4))
            if not load.fy and load.x in (0.0, self.beam.length) and load.x not in self.beam.seats:
                back = RIGHT if load.x else LEFT
                sign, near = -math.copysign(1.0, load.fx * back[0]), pen.step(point, back, 0.6)
            length = _ARROW * (arrow_share(size, heaviest) if len(loads) <= DENSE else 0.6)
            far = pen.step(near, back, length + banded * (clear - half - 3.0) * back[1])
            pen.arrow(far, near, arrow_style(len(loads)), "load", reverse=sign < 0)
            if len(loads) <= DENSE:
                text = number(size) if len(loads) > 4 else amount(size, self.units.force)
                if load.fx and load.fy:
                    text += f" at {number(math.degrees(math.atan(abs(load.fy / load.fx))), figures=3)}°"
                pen.label(
                    text, far, back, LOAD_FONT, gap=0.8, optional=optional, swing=22 if optional else 180, role="load"
                )

    def _band(self, pen: Pen, case: Case, strips: Sequence[Piece]) -> float:
        """All the distributed loads together. Returns the height that they reach, in mm."""
        loads, stretches = case.line_loads, []
        for a, b in pairwise(sorted({x for w in loads for x in (w.start, w.end)})):
            over = [
                np.interp([a, b], [w.start, w.end], [w.first, w.last]) for w in loads if w.start <= a and b <= w.end
            ]
            if (total := sum(over, np.zeros(2))).any():
                stretches.append((a, b, float(total[0]), float(total[1])))
        if not stretches:
            return 0.0
        least, most = (pick(0.0, *(w for each in stretches for w in each[2:])) for pick in (min, max))
        rise, foot = _BAND * pen.sy / (most - least), (1.3 * _HALF + _UNDER_BAND) * pen.sy
        base, per = foot - least * rise, f"{self.units.force}/{self.units.length}"
        for a, b, first, last in stretches:
            draw_band(pen, a, b, base, first * rise, last * rise)
            level, optional = math.isclose(first, last), len(stretches) > 4
            places = [(a + k * (b - a), first) for k in (0.5, 0.3, 0.7, 0.15, 0.85)]
            for (x, w), *others in [places] if level else [[(a, first)], [(b, last)]]:
                if tidy(w, most - least):
                    at, more = (x, base + max(w, 0.0) * rise), [(x, base + max(w, 0.0) * rise) for x, _ in others]
                    pen.label(
                        amount(w, per), at, UP, LOAD_FONT, elsewhere=more, gap=0.8, optional=optional, role="load"
                    )
        previous = -math.inf
        for piece in strips:
            x, (a, b, first, last) = (
                piece.force.point.x,
                next((s for s in stretches if s[1] > piece.start), stretches[-1]),
            )
            if x - previous > 2.2 * pen.sx:
                previous, w = x, first + (last - first) * (piece.start - a) / (b - a)
                if piece.start > a:
                    pen.line([(piece.start, base), (piece.start, base + w * rise)], STRIP_EDGE, "strip")
                tip = (x, (self.half(x) + 0.3) * pen.sy)
                pen.arrow((x, foot), tip, STRIP, "load", reverse=piece.force.size.value < 0)
                pen.carry((x, 0.0))
        return (base + most * rise) / pen.sy

    def draw_reactions(self, pen: Pen, reactions: Sequence[Sequence[float]], *, settled: bool) -> None:
        few = len(reactions) <= 8
        for support, (fx, fy, m) in zip(self.beam.supports, reactions, strict=True):
            x, last = support.x, support.x == self.beam.length
            top, foot = (pen.step((x, 0.0), DOWN, mm) for mm in (9.4, 16.0))
            lines = [amount(abs(fy), self.units.force) if few else number(abs(fy))]
            if settled and support.settlement:
                fine, per = self.units.fine
                size = amount(abs(support.settlement) / per, fine)
                lines.append(f"{'settles' if support.settlement > 0 else 'rises'} {size}")
            if fy:
                pen.arrow(foot, top, REACTION, "reaction", reverse=fy < 0)
            second, at = (lines[1], REMARK) if lines[1:] else None, pen.step(foot, UP, 2.6)
            pen.label(lines[0], at, LEFT if last else RIGHT, second=second, gap=1.5, optional=not few, role="reaction")
            out = RIGHT if last or (x and fx < 0) else LEFT
            if fx:
                at = (x, 0.0) if x in (0.0, self.beam.length) else pen.step((x, 0.0), DOWN, 7.0)
                near, far = (pen.step(at, out, mm + 4.5 * bool(m or at[1])) for mm in (2.6, 9.6))
                pen.arrow(far, near, REACTION, "reaction", reverse=fx * out[0] > 0)
                pen.label(
                    number(abs(fx)), pen.step(far, out, -2.5), UP if not at[1] else DOWN, gap=1.2, role="reaction"
                )
            if m:
                _end_couple(pen, x, m, RIGHT if last else LEFT)
                at = pen.step(pen.step((x, 0.0), UP, 5.6), RIGHT if last else LEFT, 5.0)
                pen.label(number(abs(m)), at, UP, second=(self.units.moment, REMARK), optional=not few, role="reaction")

    def dimension(self, pen: Pen, depth: float, case: Case | None = None) -> None:
        """Chains at `depth` mm: from load to load where there is room for the figures, and from support to support."""
        beam = self.beam
        spans = sorted({0.0, *beam.seats, beam.length})
        loaded = load_places(case) if case else []
        wishes = [*beam.knots, *loaded], [*beam.hinges, *loaded], beam.knots, beam.hinges
        chains = [sorted({*spans, *more}) for more in wishes]
        fine = next((chain for chain in chains if all(self._fits(pen, a, b) for a, b in pairwise(chain))), spans)
        for k, chain in enumerate([fine, spans] if fine != spans else [spans]):
            y = -(depth + 5.2 * k) * pen.sy
            for x in chain:
                pen.line([(x, y + 2.6 * pen.sy), (x, y - pen.sy)], EXTENSION, "dimension")
            for a, b in pairwise(chain):
                pen.marks += ticked(pen.on_paper((a, y)), pen.on_paper((b, y)))
                text = as_given(float(f"{b - a:.12g}"))
                text += f" {self.units.length}" * (chain is spans or chain == spans) * (len(spans) < 12)
                pen.label(text, ((a + b) / 2, y), UP, SMALL, gap=0.6, optional=len(chain) > 8, role="dimension")

    @staticmethod
    def _fits(pen: Pen, start: float, end: float) -> bool:
        return lettering.width(as_given(float(f"{end - start:.12g}")), SMALL) + 2.5 < (end - start) / pen.sx


def _end_couple(pen: Pen, x: float, moment: float, way: tuple[float, float]) -> None:
    """An arc behind the wall."""
    middle = 0.0 if way == RIGHT else math.pi
    angles = [middle + math.radians(k) * math.copysign(1, moment) for k in range(-55, 56, 10)]
    arc = [pen.step((x, 0.0), (math.cos(angle), math.sin(angle)), 6.0) for angle in angles]
    pen.line(arc, REACTION, "reaction")
    pen.arrowhead(arc[-1], (arc[-1][0] - arc[-3][0], arc[-1][1] - arc[-3][1]), REACTION, 2.2)
