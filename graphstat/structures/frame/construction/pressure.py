"""A member's line of pressure, and N, V and M measured from it.

It is the funicular whose first ray is the force that enters the member. At any section the ray is
the whole force across it, and the string is that force's line of action.
"""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from graphstat.constructions.force_polygon import Force
from graphstat.constructions.funicular import Funicular, String
from graphstat.geometry import Line, Measure, Point
from graphstat.structures.frame.construction.form import Fraction, FrameForm
from graphstat.structures.frame.construction.loading import LoadedLength, MemberLoading


class Thrust(NamedTuple):
    """What arrives at a node: `times` the `segment`, through the node, and a couple."""

    segment: Line
    times: Measure | float
    couple: Measure | None

    @classmethod
    def of(cls, force: Force) -> "Thrust":
        return cls(force.line_of_action, force.size, force.couple)


class CutSection(NamedTuple):
    """The forces across a member at one place, and the string from which they are measured."""

    at: Fraction
    point: Point
    string: String
    N: Measure
    V: Measure
    M: Measure


class LineOfPressure:
    """The line of the whole force across each section of one member.

    forward: whether it is drawn from the start. It begins at the end where the forces are known.
    sections: for each of the member's `lengths`, those at its cuts, always from the start onwards.
    """

    def __init__(
        self,
        form: FrameForm,
        member: int,
        loading: MemberLoading,
        entering: Sequence[Thrust],
        *,
        forward: bool,
    ) -> None:
        self._form = form
        self._loading = loading
        self.member = member
        self.forward = forward
        self.lengths = loading.lengths
        board = form.board
        start, end = (form.joints[joint] for joint in form.frame.members[member].joints)
        behind, ahead = (start, end) if forward else (end, start)
        self._backwards = board.join(ahead, behind)
        self._leftwards = board.perpendicular(board.join(behind, ahead), behind)

        forces, strings_at_cuts = _in_order_of_walking(self.lengths, forward=forward)
        polygon = form.polygon(forces, f"pressure {member}")
        pole = polygon.vertices[0]
        for thrust in entering:
            pole = board.lay_off(pole, thrust.segment, -thrust.times, role="pole")
        couples = [thrust.couple for thrust in entering if thrust.couple is not None]
        couple = board.total(couples) if couples else None
        self.funicular = Funicular(board, polygon, pole, behind, couple)
        self.sections = [
            [
                self._measure(cut, point, self.funicular.strings[number])
                for cut, point, number in zip(length.cuts, length.points, numbers, strict=True)
            ]
            for length, numbers in zip(self.lengths, strings_at_cuts, strict=True)
        ]

    @property
    def ends(self) -> tuple[CutSection, CutSection]:
        return self.sections[0][0], self.sections[-1][-1]

    @cached_property
    def leaving(self) -> Thrust:
        """What the member passes on to the node at its other end."""
        start, end = self.ends
        if self.forward:
            return Thrust(end.string.ray, 1.0, -end.M)
        return Thrust(start.string.ray, 1.0, start.M)

    def section_within(self, k: int, at: Fraction) -> CutSection:
        """At any place of the length `k`: carry the line of pressure on, over the load as far as there."""
        form = self._form
        behind = self.sections[k][0 if self.forward else -1]
        start, end = (behind.at, at) if self.forward else (at, behind.at)
        string = behind.string
        for load in self.lengths[k].laid:
            for force in self._loading.part_of(load, start, end):
                tip = form.board.lay_off(string.tip, force.line_of_action, force.size)
                _, string = self.funicular.beyond(string, force, tip)
        return self._measure(at, form.point_on(self.member, at), string)

    def _measure(self, at: Fraction, point: Point, string: String) -> CutSection:
        board = self._form.board
        pole = self.funicular.pole
        normal = board.measure(pole, string.tip, self._backwards, role="normal-force")
        shear = board.measure(pole, string.tip, self._leftwards, role="shear")
        moment = self.funicular.moment(string, point)
        return CutSection(at, point, string, normal, shear, -moment if self.forward else moment)


def _in_order_of_walking(lengths: Sequence[LoadedLength], *, forward: bool) -> tuple[list[Force], list[list[int]]]:
    """The forces on a member; and for each cut of each length, how many of them have been passed on reaching it."""
    forces: list[Force] = []
    passed = []
    for length in lengths:
        passed.append([len(forces)])
        for strip in length.strips:
            forces += strip
            passed[-1].append(len(forces))
        forces += length.then
    if forward:
        return forces, passed
    return forces[::-1], [[len(forces) - count for count in counts] for counts in passed]
