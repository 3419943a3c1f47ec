"""A truss with its forces: bars inked and figured, reactions, and Bow's letters."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from graphstat.notation import legible
from graphstat.plates.reaction_names import lettered_reaction
from graphstat.sheet.marks import XY
from graphstat.sheet.pen import Pen, unit
from graphstat.sheet.shows import latest
from graphstat.sheet.style import DOTTED, MEDIUM, PALE, THIN, Font, Style
from graphstat.structures.truss.construction.bow import BowNotation
from graphstat.structures.truss.construction.cremona import Cremona
from graphstat.structures.truss.construction.drawing import DrawnTrussCase
from graphstat.structures.truss.construction.form import FormDiagram
from graphstat.structures.truss.construction.joints import MethodOfJoints
from graphstat.structures.truss.model import Truss
from graphstat.structures.truss.plates.bar_lettering import BarLettering
from graphstat.structures.truss.plates.given import MOST_LABELS, GivenLoad, GivenTruss, pitch
from graphstat.structures.truss.plates.inks import IDLE, REACTION, colour, signed
from graphstat.structures.truss.plates.letters import letter_spaces

_CUT = Style(PALE, MEDIUM, DOTTED, faint=True)
# From a joint to the arrow of its reaction, in mm.
_PAST_SUPPORT = 7.5
_PAST_SPRING = 11.7
PAST_JOINT = 1.6


@dataclass(frozen=True)
class SolvedTruss:
    """A truss under the forces of one diagram.

    tag: begins the name that pairs each bar with its force.
    cut, only: as in `GivenTruss`.
    lettered: false for the whole of a truss that is lettered in lengths.
    least_scale: forces that are all far below this are only the rounding error of imposed strains.
    """

    diagram: MethodOfJoints
    unit: str
    tag: str = "bar"
    cut: Sequence[int] = ()
    only: Sequence[int] = ()
    lettered: bool = True
    least_scale: float = 0.0

    @classmethod
    def of(cls, drawn: DrawnTrussCase, unit: str) -> "SolvedTruss":
        return cls(drawn.diagram, unit, least_scale=drawn.least_scale)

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
        greatest = max(abs(size.value) for size in [*self.diagram.forces.values(), *loads])
        return greatest if loads else legible(greatest, beside=self.least_scale)

    @cached_property
    def forces(self) -> list[float]:
        """The force in each link, with what is lost beside the greatest read as 0."""
        scale = self.scale or self.least_scale
        return [legible(self.diagram.forces[k].value, beside=scale) for k in range(len(self.truss.links))]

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
    def lettering(self) -> BarLettering:
        return BarLettering(self.given)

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
                    self.lettering.letter(pen, bar, signed(force), Font(2.3, colour(force)), gap=width / 4)

    def _is_enclosed(self, bar: int) -> bool:
        """Whether it has a space's number on each side, beside which a figure would seem another bar's."""
        notation = self.notation
        return notation is not None and all(notation.is_inner(space) for space in notation.sides(bar))

    def _draw_reactions(self, pen: Pen) -> None:
        for joint in self.given.grounds:
            parts = [self.diagram.forces[k] for k in self.truss.supports[joint]]
            with pen.showing(latest(*parts)):
                self.draw_reaction(pen, joint, self._past_symbol(joint))

    def _past_symbol(self, joint: int) -> float:
        if not self.given.is_held(joint):
            return PAST_JOINT
        return _PAST_SPRING if self.truss.support_type(joint) == "spring" else _PAST_SUPPORT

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
