"""One case as its two figures see it: how far each line is drawn, and what the forces come to."""

from dataclasses import dataclass
from functools import cached_property

from graphstat.claims import result
from graphstat.constructions.funicular import Funicular
from graphstat.geometry import Line, Point
from graphstat.notation import legible
from graphstat.plates.inks import FUNICULAR, TRIAL
from graphstat.plates.plane import foot, inside
from graphstat.plates.reaction_names import lettered_reaction
from graphstat.plates.strings import Strings
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import Place, unit
from graphstat.structures.forces.analysis import angle_of, component_symbol
from graphstat.structures.forces.construction.plan import PointLetters
from graphstat.structures.forces.construction.reduction import Reduction
from graphstat.structures.forces.model import LoadedBody
from graphstat.structures.forces.plates.given import GivenForces

_ROUND_A_POINT = 0.7
_COUPLE = "The force polygon closes, but the end strings are parallel and apart: a couple of {moment}, {sense}."


@dataclass(frozen=True)
class ForcesView:
    """What is given in one case, and what was found."""

    given: GivenForces
    found: Reduction

    @property
    def body(self) -> LoadedBody:
        return self.given.body

    @cached_property
    def letters(self) -> PointLetters:
        return PointLetters.beside(self.body.supports)

    @property
    def shows_resultant(self) -> bool:
        """Whether there is one, and it is not just the only load over again."""
        is_the_only_load = len(self.body.loads) == 1 and (
            bool(self.found.plan.common) or not self.found.places_resultant
        )
        return self.found.resultant.kind == "force" and not is_the_only_load

    @cached_property
    def window(self) -> Box:
        return Box.of(self.body.places).grown(2.5 * self.body.size)

    @cached_property
    def strings(self) -> Strings | None:
        funicular = self.found.funicular
        if funicular is None:
            return None
        start, end = self._ends(funicular)
        held = self.found.reactions
        if held and held.closing and (line := held.closing.line):
            start, end = (line.start.x, line.start.y), line.end
        return Strings.of(funicular, FUNICULAR, start, end, window=self.window)

    @cached_property
    def second(self) -> Strings | None:
        """The strings of a second pole."""
        change = self.found.change
        if change is None:
            return None
        return Strings.of(change.funicular, TRIAL, *self._ends(change.funicular), window=self.window)

    def _ends(self, funicular: Funicular) -> tuple[XY, XY]:
        """Where the first string begins and the last one ends."""
        corners = [(vertex.x, vertex.y) for vertex in funicular.vertices] or self.body.places
        if len(corners) > 1:
            second, last_but_one = corners[1], corners[-2]
        else:
            x, y = corners[0]
            second, last_but_one = (x + 1, y), (x - 1, y)
        start = self._run_on(funicular.rays[0], corners[0], away_from=second)
        end = self._run_on(funicular.rays[-1], corners[-1], away_from=last_but_one)
        return start, end

    def _run_on(self, ray: Line, corner: XY, away_from: XY) -> XY:
        """An end string runs on a little beyond its vertex, away from the rest."""
        x, y = corner
        ux, uy = unit((ray.dx, ray.dy))
        forwards = (x - away_from[0]) * ux + (y - away_from[1]) * uy >= 0
        share = 0.09 if self.body.is_held else 0.16  # supports may be in its way
        reach = share * self.body.size * (1 if forwards else -1)
        return x + reach * ux, y + reach * uy

    @property
    def on_resultant(self) -> XY | None:
        """The point that was found on the resultant's line, if that is in the figure."""
        line = self.found.resultant.line if self.found.places_resultant else None
        return (line.start.x, line.start.y) if line and inside(self.window, line.start) else None

    @property
    def meetings(self) -> dict[int, Point]:
        """Where matching strings of the two funiculars meet, if that is near the figure."""
        if self.found.change is None or self.strings is None:
            return {}
        near = Box.of(self.body.places + self.strings.points).grown(0.5 * self.body.size)
        return {k: point for k, point in self.found.change.meetings.items() if inside(near, point)}

    @property
    def space_extent(self) -> Box:
        points: list[Place] = [*self.body.places, *self.meetings.values(), *self._points_of_reactions()]
        for strings in (self.strings, self.second):
            points += strings.points if strings else []
        if self.on_resultant:
            points.append(self.on_resultant)
        if self.found.plan.common and self.found.resultant.meeting:
            points.append(self.found.resultant.meeting)
        if self.given.forces_radiate:
            points += Box.of(self.body.places).grown(_ROUND_A_POINT).corners
        if not self.given.cut_free:
            points += self.given.around.points
        box = Box.of(points)
        return box if box.width or box.height else box.grown(self.body.size)

    def _points_of_reactions(self) -> list[Place]:
        held = self.found.reactions
        if held is None:
            return []
        points: list[Place] = [part.point for part in (held.three_forces, held.pin_of_rollers) if part]
        if held.closing and held.closing.far:
            points.append(held.closing.far)
        if held.fixing and self.found.resultant.line and self.on_resultant:
            points.append(foot(self.found.resultant.line, held.fixing.about))
        return [point for point in points if inside(self.window, point)]

    @property
    def side_names(self) -> list[str]:
        return [self.given.name_of(group) for group in self.found.plan.groups]

    @property
    def resultant_words(self) -> str:
        return f"R = {result(self.found.resultant.vector.length, self.given.units.force)}"

    def reaction_words(self, support: int) -> str:
        assert self.found.reactions is not None
        side = self.found.reactions.sides[support]
        name = self.body.supports[support].name
        if self.body.is_resolved:
            dx, dy = self.body.supports[support].direction
            return f"{component_symbol(name)} = {result(side.dx * dx + side.dy * dy, self.given.units.force)}"
        return lettered_reaction(name, side.dx, side.dy, self.given.units.force)

    def point_of(self, support: int) -> XY:
        """Where its force is drawn. Lines that have no place meet on the resultant."""
        given = self.body.supports[support]
        return given.at if given.is_placed else self.on_resultant or given.at

    def finding(self) -> str:
        """What the forces reduce to, as a sentence."""
        if not self.found.places_resultant:
            return "The closing line joins the two ends of the funicular."
        resultant = self.found.resultant
        concurrent = bool(self.found.plan.common)
        if resultant.kind == "equilibrium" and concurrent:
            return "The forces pass through one point, and their polygon closes: they are in equilibrium."
        if resultant.kind == "equilibrium":
            return "The force polygon closes and the end strings coincide: the forces are in equilibrium."
        if resultant.kind == "couple":
            moment = result(resultant.moment, self.given.units.moment, signed=False)
            sense = "anticlockwise" if resultant.moment.value > 0 else "clockwise"
            return _COUPLE.format(moment=moment, sense=sense)
        if self.body.is_a_particle:
            return "All the forces pass through one point, so they balance if their polygon closes."
        if not self.shows_resultant and self.found.plan.method == "three forces" and len(self.body.supports) == 2:
            return f"The load and the two reactions meet at {self.letters.meeting}."
        if not self.shows_resultant:
            return f"The load acts {self._direction}."
        words = f"{self.resultant_words} {self._direction}"
        if self.found.plan.only_sums_meet:
            return f"{words}, through the point where the lines of action meet."
        if concurrent:
            return f"{words}, through the same point as the forces."
        if resultant.meeting is None:
            return f"{words}. The end strings do not meet, so moments place it."
        if self.on_resultant is None:
            return f"{words}. The end strings meet on its line, outside the figure."
        return f"{words}, through the point where the end strings meet."

    @property
    def _direction(self) -> str:
        vector = self.found.resultant.vector
        if not legible(vector.dx, beside=vector.length):
            return "upward" if vector.dy > 0 else "downward"
        if not legible(vector.dy, beside=vector.length):
            return "to the right" if vector.dx > 0 else "to the left"
        return f"at {result(angle_of(vector))}°"
