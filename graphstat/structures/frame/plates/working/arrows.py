"""The forces and couples on a free body, as arrows that stand clear of its members and of one another."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from graphstat.sheet import symbols
from graphstat.sheet.marks import XY
from graphstat.sheet.pen import Pen, unit
from graphstat.sheet.style import DOTTED, MEDIUM, THIN, Font, Style
from graphstat.structures.frame.plates.surroundings import (
    clearest,
    cosine,
    nearness,
    opposite,
    to_the_left,
    widest_opening,
)
from graphstat.structures.frame.plates.working.forces import NamedAction, NamedCouple, NamedForce

# In mm.
_LENGTH = 10.0
_GAP = 1.2  # between an arrow and its point
_ASIDE = 2.4
_COUPLE = 3.6  # its radius
_NESTED = 1.9  # more, for each further couple at one point

_CLEAR = 0.9  # the cosine of 26°
_ALONG = 0.985  # the cosine of 10°: an arrow so near a member would lie on it
_ALL_FIGURED = 8  # more forces than this have their sizes on the polygon and in the table
_ALL_NAMED = 16


@dataclass
class BodyArrows:
    """`members_at` gives the directions in which members leave a point."""

    pen: Pen
    members_at: Callable[[XY], Sequence[XY]]
    count: int
    _arrows_at: dict[XY, list[XY]] = field(default_factory=dict)
    _couples_at: Counter[XY] = field(default_factory=Counter)

    def taken_at(self, point: XY) -> list[XY]:
        return [*self.members_at(point), *self._arrows_at.get(point, ())]

    @property
    def _size(self) -> float:
        return 1.0 if self.count <= _ALL_FIGURED else 0.75

    def force(self, force: NamedForce) -> None:
        """It pushes from behind if there is room, and else pulls. That of a bar lies where the bar did."""
        pen = self.pen
        acting = unit(force.vector)
        taken = self.taken_at(force.point)
        way = force.bar or clearest([opposite(acting), acting], taken, enough=_CLEAR)
        near = pen.step(force.point, way, _GAP)
        towards = way
        with pen.showing(force.shows):
            if nearness(way, taken) > _ALONG:
                towards = clearest([to_the_left(way), opposite(to_the_left(way))], taken, enough=-1.0)
                near = pen.step(force.point, towards, _ASIDE)
                pen.line([force.point, near], Style(force.colour, THIN, DOTTED), "force")
            far = pen.step(near, way, _LENGTH * self._size)
            pen.arrow(far, near, Style(force.colour, 0.45 * self._size), "force", reverse=cosine(way, acting) > 0)
            self._letter(force, far, towards, gap=0.9)
        self._arrows_at.setdefault(force.point, []).extend([way, towards])

    def couple(self, couple: NamedCouple) -> None:
        pen = self.pen
        radius = (_COUPLE + _NESTED * self._couples_at[couple.point]) * self._size
        self._couples_at[couple.point] += 1
        way = widest_opening(self.taken_at(couple.point) or [(0.0, -1.0)])
        with pen.showing(couple.shows):
            symbols.couple(pen, couple.point, couple.is_anticlockwise, Style(couple.colour, MEDIUM), "couple", radius)
            self._letter(couple, couple.point, way, gap=radius + 0.9)
        self._arrows_at.setdefault(couple.point, []).append(way)

    def _letter(self, action: NamedAction, at: XY, way: XY, *, gap: float) -> None:
        text = action.words if self.count <= _ALL_FIGURED else action.name
        optional = self.count > _ALL_NAMED
        self.pen.label(text, at, way, Font(2.3, action.colour), gap=gap, optional=optional, role="force")
