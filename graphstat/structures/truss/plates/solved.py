"""A truss with its forces: bars inked and figured, reactions, and Bow's letters."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from graphstat.notation import legible
from graphstat.plates.plane import between
from graphstat.plates.reaction_names import lettered_reaction
from graphstat.sheet.marks import XY
from graphstat.sheet.pen import Pen, unit
from graphstat.sheet.shows import latest
from graphstat.sheet.style import DOTTED, MEDIUM, PALE, THIN, Font, Style
from graphstat.structures.truss.construction.bow import BowNotation
from graphstat.structures.truss.construction.cremona import Cremona
from graphstat.structures.truss.construction.form import FormDiagram
from graphstat.structures.truss.construction.joints import MethodOfJoints
from graphstat.structures.truss.model import Truss
from graphstat.structures.truss.plates.given import MOST_LABELS, GivenLoad, GivenTruss, pitch
from graphstat.structures.truss.plates.inks import IDLE, REACTION, colour, signed
from graphstat.structures.truss.plates.letters import letter_spaces

_CUT = Style(PALE, MEDIUM, DOTTED, faint=True)
# From a joint to the arrow of its reaction, in mm.
_PAST_SUPPORT = 7.5
PAST_JOINT = 1.6


@dataclass(frozen=True)
class SolvedTruss:
    """A truss under the forces of one diagram.

    tag: begins the name that pairs each bar with its force.
    cut, only: as in `GivenTruss`.
    lettered: false for the whole of a truss that is lettered in lengths.
    """

    diagram: MethodOfJoints
    unit: str
    tag: str = "bar"
    cut: Sequence[int] = ()
    only: Sequence[int] = ()
    lettered: bool = True

    @property
    def truss(self) -> Truss:
        return self.diagram.truss

    @property
    def form(self) -> FormDiagram:
        return self.diagram.form

    @property
    def notation(self) -> BowNotation | None:
        return self.diagram.notation if isinstance(self.diagram, Cremona) else None

    @cached_property
    def given(self) -> GivenTruss:
        loads = {}
        for joint, load in self.diagram.loads.items():
            line = load.line_of_action
            loads[joint] = GivenLoad((line.dx, line.dy), load.size.value)
        given = GivenTruss(self.truss, loads, self.unit, self.notation, cut=self.cut, only=self.only)
        return given if self.lettered else replace(given, named="supports")

    @cached_property
    def scale(self) -> float:
        """The greatest force or load."""
        loads = [load.size for load in self.diagram.loads.values()]
        return max(abs(size.value) for size in [*self.diagram.forces.values(), *loads])

    @cached_property
    def forces(self) -> list[float]:
        """The force in each link, with what is lost beside the greatest read as 0."""
        return [legible(self.diagram.forces[k].value, beside=self.scale) for k in range(len(self.truss.links))]

    @cached_property
    def bar_forces(self) -> list[float]:
        return self.forces[: len(self.truss.bars)]

    def reaction(self, joint: int) -> XY:
        links = self.truss.links
        own = self.truss.supports[joint]
        if not any(self.forces[k] for k in own):
            return 0.0, 0.0
        fx = sum(self.diagram.forces[k].value * links[k].ux for k in own)
        fy = sum(self.diagram.forces[k].value * links[k].uy for k in own)
        return fx, fy

    def reaction_words(self, joint: int, *, with_unit: bool = True) -> str:
        fx, fy = self.reaction(joint)
        return lettered_reaction(self.truss.joints[joint].name, fx, fy, self.unit if with_unit else "")

    def is_cut(self, bar: int) -> bool:
        """Whether it is a redundant that is cut, with no unit force in its place."""
        return bar in self.cut and not self.forces[bar]

    def pair(self, bar: int) -> str:
        return f"{self.tag}-{bar + 1}"

    @cached_property
    def _middles(self) -> dict[int, XY]:
        return {bar: between(*self.given.ends(bar)) for bar in self.given.bars}

    @cached_property
    def _centre(self) -> XY:
        joints = self.truss.joints
        x = sum(joint.x for joint in joints) / len(joints)
        y = sum(joint.y for joint in joints) / len(joints)
        return x, y

    def share(self, bar: int) -> float:
        """How far along a bar its figure stands: away from the middle, if it crosses another there."""
        if len(self._middles) > MOST_LABELS / 4:
            return 0.5
        near = 0.15 * self.truss.bars[bar].length
        own = self._middles[bar]
        crossed = any(math.dist(own, middle) < near for k, middle in self._middles.items() if k != bar)
        return 0.24 if crossed else 0.5

    def draw(self, pen: Pen) -> None:
        self.given.draw(pen, bars=self._draw_bars, reactions=self._draw_reactions)
        legible = pitch(pen, self.truss) > 9 and len(self.truss.bars) <= MOST_LABELS
        if isinstance(self.diagram, Cremona) and self.lettered and legible:
            # The letters are first needed for the load line.
            with pen.showing(self.diagram.origin):
                letter_spaces(pen, self.diagram.notation, self.given.bars)

    def _draw_bars(self, pen: Pen) -> None:
        """Each is as heavy as its force. The heaviest go first, so that they hide none."""
        size = pitch(pen, self.truss)
        least = 0.7 if size > 4 else 0.3
        widest = min(max(size / 22, least), 1.5)
        greatest = max(map(abs, self.bar_forces)) or 1.0
        for bar in sorted(self.given.bars, key=lambda k: -round(abs(self.forces[k]) / greatest, 9)):
            ends = self.given.ends(bar)
            measured = self.diagram.forces[bar]
            if self.is_cut(bar):
                pen.line(ends, _CUT, "cut-bar", shows=measured)
                continue
            force = self.forces[bar]
            width = widest * (0.2 + 0.8 * abs(force) / greatest)
            style = Style(colour(force), round(max(width, THIN), 2)) if force else IDLE
            pen.line(ends, style, "bar", pair=None if self.only else self.pair(bar))
            if self.lettered and (size > 18 or not self._is_enclosed(bar)):
                with pen.showing(measured):
                    self.letter_bar(pen, bar, signed(force), Font(2.3, colour(force)), gap=width / 4)

    def _is_enclosed(self, bar: int) -> bool:
        """Whether it has a space's number on each side, beside which a figure would seem another bar's."""
        notation = self.notation
        return notation is not None and all(notation.is_inner(space) for space in notation.sides(bar))

    def letter_bar(self, pen: Pen, bar: int, text: str, font: Font, gap: float = 0.1) -> None:
        """Beside a bar, on the side away from the middle of the truss if it can be."""
        start, end = self.given.ends(bar)
        if pen.mm(start, end) <= 9 or len(self.truss.bars) > MOST_LABELS:
            return
        share = self.share(bar)
        other_shares = (0.38, 0.62, 0.27, 0.73) if share == 0.5 else (1 - share, 0.33, 0.67)
        places = [between(start, end, each) for each in (share, *other_shares)]
        x, y = places[0]
        centre_x, centre_y = self._centre
        link = self.truss.bars[bar]
        left_is_outward = (y - centre_y) * link.ux - (x - centre_x) * link.uy >= -1e-9 * self.truss.size
        way = (-link.uy, link.ux) if left_is_outward else (link.uy, -link.ux)
        pen.label_line(text, places, way, font, gap=gap, optional=True, role="bar-value")

    def _draw_reactions(self, pen: Pen) -> None:
        for joint in self.given.grounds:
            parts = [self.diagram.forces[k] for k in self.truss.supports[joint]]
            with pen.showing(latest(*parts)):
                self.draw_reaction(pen, joint, _PAST_SUPPORT if self.given.is_held(joint) else PAST_JOINT)

    def draw_reaction(self, pen: Pen, joint: int, clear: float) -> None:
        """An arrow on the side of the ground, `clear` mm from the joint."""
        fx, fy = self.reaction(joint)
        if not (fx or fy):
            return
        point = self.truss.joints[joint].place
        ground = self.given.grounds[joint]
        ux, uy = unit((fx, fy))
        facing = ux * ground[0] + uy * ground[1]
        pulls = facing > 0.01
        way = (ux, uy) if pulls else (-ux, -uy)
        # On its own line of action if that passes under the support, and else just beyond it.
        if abs(facing) > 0.45:
            near = pen.step(point, way, clear)
        else:
            beyond = pen.step(point, ground, clear + 1)
            near = pen.step(beyond, way, -5)
        far = pen.step(near, way, 10.0)
        pen.arrow(near, far, REACTION, "reaction", reverse=not pulls)
        pen.label(self.reaction_words(joint), far, way, Font(2.4), gap=1.3, role="reaction")
