"""The reactions of a beam: under its supports, and beside its load line."""

import math
from typing import NamedTuple

from graphstat.claims import given, result
from graphstat.model.problem import Units
from graphstat.model.reactions import reaction_symbol
from graphstat.notation import legible
from graphstat.plates.inks import REACTION
from graphstat.sheet import symbols
from graphstat.sheet.marks import XY
from graphstat.sheet.pen import DOWN, LEFT, RIGHT, UP, Pen
from graphstat.sheet.style import EXTENSION, REMARK, SMALL, Font
from graphstat.structures.beam.construction.moments import BeamReaction, ClosedBeam
from graphstat.structures.beam.model.supports import BeamSupport
from graphstat.structures.beam.plates.body import clearance
from graphstat.structures.beam.plates.names import short
from graphstat.structures.beam.plates.supports import extra_depth, ground_of, is_at_end, is_plain_settlement, seat_of

UNDER_REACTIONS = 21.5  # mm below the axis: where dimensions are clear of the arrows
_FEW = 8  # supports whose reactions are all lettered, with their units


class _LaidReaction(NamedTuple):
    """The heights between which an arrow stands beside the load line, and how many files out."""

    low: float
    high: float
    file: int


class ReactionArrows:
    """Draws the reactions of a `closed` beam. `vertical` has the size of each, cleared of rounding errors.

    force: the size of such forces.
    moves: whether the supports' own movements act in this case.
    """

    def __init__(self, closed: ClosedBeam, units: Units, *, force: float, moves: bool = False) -> None:
        self._closed = closed
        self._beam = closed.beam
        self._units = units
        self._force = force
        self._moves = moves
        self._reactions = closed.reactions
        self._crowded = len(self._reactions) > _FEW
        self.vertical = [legible(reaction.fy.value, beside=force) for reaction in self._reactions]

    def draw_at_supports(self, pen: Pen, *, with_zeros: bool = True) -> None:
        """`with_zeros` says whether a vertical reaction that is nil is still lettered."""
        for support, reaction, fy in zip(self._beam.supports, self._reactions, self.vertical, strict=True):
            fx = legible(reaction.fx.value, beside=self._force)
            m = legible(reaction.m.value, beside=self._force * self._beam.reach)
            with pen.showing(reaction.fy):
                if support.is_inclined:
                    self._draw_inclined(pen, support, reaction)
                elif support.takes_fy and (fy or with_zeros):
                    self._draw_vertical(pen, support, fy)
            if fx and not support.is_inclined:
                with pen.showing(reaction.fx):
                    self._draw_horizontal(pen, support, fx, beside_couple=bool(m))
            if m:
                with pen.showing(reaction.m):
                    self._draw_couple(pen, support, m)

    def _draw_inclined(self, pen: Pen, support: BeamSupport, reaction: BeamReaction) -> None:
        """Along its own line, beyond the symbol."""
        dx, dy = support.direction
        along = legible(dx * reaction.fx.value + dy * reaction.fy.value, beside=self._force)
        ground = ground_of(support)
        seat = seat_of(pen, self._beam, support, (support.x, 0.0), clearance(self._beam, support.x))
        near = pen.step(seat, ground, symbols.DEPTH[support.kind] + 1.0)
        far = pen.step(near, ground, 6.6)
        if along:
            pen.arrow(far, near, REACTION, "reaction", reverse=along < 0)
        text = result(along, "" if self._crowded else self._units.force, signed=False)
        pen.label(text, far, (ground[0], 0.0), gap=1.5, optional=self._crowded, role="reaction")

    def _draw_vertical(self, pen: Pen, support: BeamSupport, fy: float) -> None:
        top = pen.step((support.x, 0.0), DOWN, 9.4 + extra_depth(self._beam))
        foot = pen.step(top, DOWN, 6.6)
        if fy:
            pen.arrow(foot, top, REACTION, "reaction", reverse=fy < 0)
        text = result(fy, "" if self._crowded else self._units.force, signed=False)
        inward = LEFT if support.x == self._beam.length else RIGHT
        at = pen.step(foot, UP, 2.6)
        second = self._settlement(support)
        pen.label(text, at, inward, second=second, gap=1.5, optional=self._crowded, role="reaction")

    def _settlement(self, support: BeamSupport) -> tuple[str, Font] | None:
        """A second line for the label of a support that moves in this case."""
        if not self._moves or not is_plain_settlement(support):
            return None
        unit, size = self._units.fine
        distance = given(abs(support.movement.rise) / size, unit)
        words = f"settles {distance}" if support.movement.rise < 0 else f"rises {distance}"
        return words, REMARK

    def _draw_horizontal(self, pen: Pen, support: BeamSupport, fx: float, *, beside_couple: bool) -> None:
        """In line with the beam at an end, and under it elsewhere."""
        x = support.x
        at_end = is_at_end(self._beam, support)
        if at_end:
            at = (x, 0.0)
            outward = RIGHT if x else LEFT
        else:
            at = pen.step((x, 0.0), DOWN, 7.0)
            outward = RIGHT if fx < 0 else LEFT
        aside = 4.5 if beside_couple or not at_end else 0.0
        if at_end:
            aside += self._reach_outward(support)
        elif not support.takes_fy:
            outward = support.direction
            aside = 0.0
        near = pen.step(at, outward, 2.6 + aside)
        far = pen.step(at, outward, 9.6 + aside)
        pen.arrow(far, near, REACTION, "reaction", reverse=fx * outward[0] > 0)
        on_shaft = pen.step(far, outward, -2.5)
        pen.label(result(abs(fx)), on_shaft, UP if at_end else DOWN, gap=1.2, role="reaction")

    def _reach_outward(self, support: BeamSupport) -> float:
        """How much farther than a wall, in mm, the symbol of a support reaches along the beam."""
        if not support.takes_fy and is_at_end(self._beam, support):
            return symbols.DEPTH[support.kind] - 1.0 + 3.0 * bool(support.rotational_stiffness)
        return 4.0 if support.rotational_stiffness else 0.0

    def _draw_couple(self, pen: Pen, support: BeamSupport, moment: float) -> None:
        """An arc behind the wall."""
        x = support.x
        outward = RIGHT if x == self._beam.length else LEFT
        middle = 0.0 if outward == RIGHT else math.pi
        sense = math.copysign(1, moment)
        angles = [middle + sense * math.radians(degrees) for degrees in range(-55, 56, 10)]
        centre = pen.step((x, 0.0), outward, self._reach_outward(support))
        arc: list[XY] = [pen.step(centre, (math.cos(angle), math.sin(angle)), 6.0) for angle in angles]
        pen.line(arc, REACTION, "reaction")
        x0, y0 = arc[-3]
        x1, y1 = arc[-1]
        pen.arrowhead((x1, y1), (x1 - x0, y1 - y0), REACTION, 2.2)

        at = pen.step(pen.step(centre, UP, 5.6), outward, 5.0)
        unit = (self._units.moment, REMARK)
        pen.label(result(abs(moment)), at, UP, second=unit, optional=self._crowded, role="reaction")

    def draw_on_load_line(self, pen: Pen) -> None:
        """Between the ends of the closing rays. One that would lie over another stands farther out."""
        closings = self._closed.closings
        laid: list[_LaidReaction] = []
        for k, fy in enumerate(self.vertical):
            if not fy:
                continue
            tip = closings[k].division.y
            tail = closings[k + 1].division.y
            low = min(tip, tail) + 0.01 * pen.sy
            high = max(tip, tail) - 0.01 * pen.sy
            taken = {other.file for other in laid if other.low < high and low < other.high}
            file = min(set(range(len(laid) + 1)) - taken)
            laid.append(_LaidReaction(low, high, file))
            with pen.showing(self._reactions[k].fy):
                x = -(11.5 + 11.0 * min(file, 2)) * pen.sx
                self._lay(pen, self._beam.names[k], fy, x=x, tail=tail, tip=tip)

    def _lay(self, pen: Pen, name: str, fy: float, *, x: float, tail: float, tip: float) -> None:
        pen.arrow((x, tail), (x, tip), REACTION, "reaction")
        for y in (tip, tail):
            pen.line([(x - pen.sx, y), (x + 3.5 * pen.sx, y)], EXTENSION, "reaction")
        middle, *others = [(x, tail + share * (tip - tail)) for share in (0.5, 0.25, 0.75)]
        pen.label(
            short(reaction_symbol(name), 9.0),
            middle,
            LEFT,
            Font(2.4, bold=True),
            elsewhere=others,
            second=(result(fy), SMALL),
            gap=1.3,
            optional=self._crowded,
            role="reaction",
        )
