"""A free body with the construction that found its unknown forces."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from graphstat.geometry import Line
from graphstat.plates.plane import foot
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import DOWN, Pen
from graphstat.sheet.shows import latest
from graphstat.sheet.style import CONSTRUCTION
from graphstat.structures.frame.construction.captions import instruction
from graphstat.structures.frame.construction.equilibrium import BalancedBody
from graphstat.structures.frame.construction.names import connections, working_letters
from graphstat.structures.frame.construction.order import ThreeHingedStage
from graphstat.structures.frame.plates.inks import SMALL_JOINT_FONT
from graphstat.structures.frame.plates.working.body import BodyOutline
from graphstat.structures.frame.plates.working.equations import a_term
from graphstat.structures.frame.plates.working.forces import (
    BodyAction,
    NamedCouple,
    NamedForce,
    resultant_along,
)
from graphstat.structures.frame.plates.working.methods import MethodLines
from graphstat.structures.frame.plates.working.polygon import LaidForce, corners_of, draw_sides
from graphstat.structures.frame.plates.working.views import FEW_AT_A_JOINT, BodyView, known_sides

PRIMES = ("′", "″")  # for what each half of a three-hinged stage gives when it is loaded alone
_STRUT = "S"
_LEAST_BODY = 0.3  # of the frame's size: a smaller body still has so much room for its lines


@dataclass(frozen=True)
class SolvedBody(BodyView):
    """A `prime` marks what is found, if this is only one of the two loadings of a three-hinged stage."""

    solved: BalancedBody
    prime: str = ""

    @cached_property
    def _outline(self) -> BodyOutline:
        return BodyOutline(self.form, self.given, self.solved.body)

    @cached_property
    def _strut(self) -> BodyOutline | None:
        stage = self.solved.stage
        if not isinstance(stage, ThreeHingedStage):
            return None
        [other] = (body for body in stage.bodies if body != self.solved.body)
        return BodyOutline(self.form, self.given, other)

    @property
    def title(self) -> str:
        words = self.words_for(self.solved.body)
        return f"{words}, loaded alone" if self.prime else words

    @property
    def instruction(self) -> str:
        solved = self.solved
        unknown = [solved.links[k] for k in solved.balance.order if k < len(solved.links)]
        return instruction(self.form, solved.stage, solved.body, solved.balance.method, unknown)

    @cached_property
    def _known(self) -> list[BodyAction]:
        begun = self.solved.balance.polygon.vertices[0]
        return [self.names.known(each, self.solved.body, begun) for each in self.solved.known]

    @cached_property
    def _unknowns(self) -> list[list[int]]:
        """Their places among the balance's sizes, by connection, in the order in which they close the polygon."""
        links = self.solved.links
        order = list(self.solved.balance.order)
        closing = [*order[2:], *order[:2]]
        gathered = [[links.index(link) for link in each] for each in connections(self.form, links)]
        gathered += [[len(links)]] if self._strut else []
        return sorted(gathered, key=lambda each: min(map(closing.index, each)))

    @cached_property
    def _found(self) -> list[BodyAction]:
        return [self._found_at(unknowns) for unknowns in self._unknowns]

    def _found_at(self, unknowns: Sequence[int]) -> BodyAction:
        solved = self.solved
        shows = latest(*(solved.balance.sizes[k] for k in unknowns))
        is_strut = unknowns[0] == len(solved.links)
        if not is_strut and not self.prime:
            return self.names.of_links([solved.links[k] for k in unknowns], solved.body, shows)
        sizes = solved.balance.sizes
        place = self._places[unknowns[0]]
        forces = [k for k in unknowns if self._lines[k]]
        vector = resultant_along([self._lines[k] for k in forces], [sizes[k] for k in forces])
        force = couple = None
        if self.names.is_felt(math.hypot(*vector)):
            size = a_term(math.hypot(*vector))
            force = NamedForce(name=self._name(forces), size=size, point=place, shows=shows, vector=vector)
        for k in unknowns:
            if k not in forces and self.names.turns(moment := sizes[k].value):
                name, size = self._name([k]), a_term(abs(moment))
                couple = NamedCouple(name=name, size=size, point=place, shows=shows, is_anticlockwise=moment > 0)
        return BodyAction(force, couple)

    def _name(self, unknowns: Sequence[int]) -> str:
        links = self.solved.links
        if unknowns[0] < len(links):
            return self.names.links.symbol([links[k] for k in unknowns]) + self.prime
        return self.strut_name

    @property
    def strut_force(self) -> XY:
        """What the other half of a three-hinged stage exerts on this one."""
        return resultant_along(self._lines[-1:], self.solved.balance.sizes[-1:])

    @property
    def strut_name(self) -> str:
        stage = self.solved.stage
        assert isinstance(stage, ThreeHingedStage)
        is_one_connection = len(connections(self.form, stage.inner)) == 1
        inner = [link for link in stage.inner if bool(self.form.lines[link]) == bool(self._lines[-1])]
        return (self.names.links.symbol(inner) if is_one_connection and inner else _STRUT) + self.prime

    @cached_property
    def _lines(self) -> list[Line | None]:
        """Of the unknowns, in the order of the balance's sizes."""
        balance = self.solved.balance
        if balance.hinge is None:
            link = self.solved.links[0]
            return [self.form.line_on(link, self.names.equilibrium.node_in(self.solved.body, link))]
        lines = [balance.hinge.first, balance.hinge.second, balance.third]
        return [lines[list(balance.order).index(k)] for k in range(len(balance.order))]

    @cached_property
    def _places(self) -> list[XY]:
        """Where the unknowns act. A strut's force does so at the hinge between the halves, or abreast of it."""
        solved = self.solved
        places = [self.names.place(link, solved.body) for link in solved.links]
        if isinstance(solved.stage, ThreeHingedStage):
            hinge = self.names.place(solved.stage.inner[0], solved.body)
            chord = self._lines[-1]
            is_on_chord = chord is None or math.dist(foot(chord, hinge), hinge) < 1e-9 * self.form.frame.size
            places.append(hinge if is_on_chord or chord is None else foot(chord, hinge))
        return places

    @property
    def actions(self) -> list[BodyAction]:
        return [*self._known, *self._found]

    @cached_property
    def sides(self) -> list[LaidForce]:
        vertices = self.solved.balance.polygon.vertices
        sides = known_sides(self._known, vertices[1:], [(x, y) for x, y in vertices])
        start = vertices[-1].x, vertices[-1].y
        for force in filter(None, (each.force for each in self._found)):
            sides.append(LaidForce(force, start, force.shows))
            start = sides[-1].end
        return sides

    @cached_property
    def _method(self) -> MethodLines:
        balance = self.solved.balance
        extent = self._outline.extent
        third = next(
            found for found, unknowns in zip(self._found, self._unknowns, strict=True) if balance.order[-1] in unknowns
        )
        return MethodLines(
            balance=balance,
            number=self.number,
            body=extent,
            size=max(extent.width, extent.height, _LEAST_BODY * self.form.frame.size),
            places=[self._places[k] for k in balance.order],
            third=third,
            letters=working_letters(self.form.frame),
            units=self.given.units,
        )

    @cached_property
    def body_extent(self) -> Box:
        strut = self._strut.extent.corners if self._strut else []
        return Box.of([*self._outline.extent.corners, *strut, *self._places, *self._method.points_on_body])

    @cached_property
    def polygon_extent(self) -> Box:
        return Box.of([*corners_of(self.sides), *filter(None, [self._method.pole])])

    @property
    def is_small(self) -> bool:
        return not self._outline.members and self.count <= FEW_AT_A_JOINT

    def draw_body(self, pen: Pen) -> None:
        self._outline.draw_bands(pen)
        if self._strut:
            self._draw_strut(pen, self._strut)
        self._method.draw_on_body(pen)
        self._outline.draw(pen, self.actions)

    def _draw_strut(self, pen: Pen, strut: BodyOutline) -> None:
        stage = self.solved.stage
        assert isinstance(stage, ThreeHingedStage)
        strut.draw_ghost(pen)
        if chord := self._lines[-1]:
            outer = stage.outer[stage.bodies.index(strut.body)]
            far = self.names.place(outer[0], strut.body)
            held_at = {self.form.parts.joint_of[self.names.equilibrium.node_in(strut.body, link)] for link in outer}
            with pen.showing(self.solved.balance.polygon.vertices[0]):
                pen.line([self._places[-1], foot(chord, far)], CONSTRUCTION, "chord")
                for joint in sorted(held_at):
                    place = self.form.frame.place(joint)
                    pen.dot(place, "hinge", 0.7)
                    pen.label(self.form.frame.joints[joint].name, place, DOWN, SMALL_JOINT_FONT, gap=1.4, role="joint")

    def draw_polygon(self, pen: Pen) -> None:
        self._method.draw_on_polygon(pen)
        draw_sides(pen, self.sides, pole=self._method.pole)

    def notes_on_body(self) -> list[str]:
        strut = ["The pale half has no load, so it is only a strut."] if self._strut else []
        return [*strut, *self._method.notes_on_body()]

    def notes_on_polygon(self) -> list[str]:
        return self._method.notes_on_polygon()
