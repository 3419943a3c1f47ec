"""The members' lines of pressure on the frame, and N, V and M measured from one of them at one section."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from graphstat.notation import listed
from graphstat.plates.check_table import method
from graphstat.plates.inks import PRESSURE, TENSION
from graphstat.plates.rulers import Room, Rulers
from graphstat.sheet.figures import Figure, Plate
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.title_block import KeyEntry
from graphstat.structures.frame.construction.names import working_letters
from graphstat.structures.frame.construction.states import FrameState
from graphstat.structures.frame.plates.given import GivenFrame
from graphstat.structures.frame.plates.inks import SMALL_JOINT_FONT
from graphstat.structures.frame.plates.layouts import BodyFigures
from graphstat.structures.frame.plates.working.forces import ForceNames
from graphstat.structures.frame.plates.working.member_lines import MemberLine
from graphstat.structures.frame.plates.working.section import ShownSection

_REACH = 0.45  # of the frame's size: how far from it a line of pressure is followed
_CROWDED_REACH = 0.5  # of a member's length, in a frame of many
_LEAST_REACH = 0.12  # of that frame's size, so that the line of an arch of short members stays unbroken
_MANY = 16  # members
_FEW_NAMED = 4  # members, in a note
_MOST_FULL = 1.3
_BOLDER = 1.2  # the lines and lettering of a simple frame that has a sheet to itself
_STEPS = (
    "Cut a member anywhere. All the forces on one side of the cut add up to one force, {force}."
    " Its line of action is the line of pressure.",
    "Begin where every force is known, and walk along the member. At each load, add it to {force} in the force polygon,"
    " and turn the line parallel to the new ray.",
    "N is the part of {force} along the member, and V the part square to it.",
    "M is {force} times its arm. So there is no moment where the line crosses the member, as at a hinge.",
)
_IN_STRIPS = (
    "A distributed load is taken in strips. The true line is a curve, which touches the strings at their edges."
)


@dataclass(frozen=True)
class FramePressure:
    given: GivenFrame
    state: FrameState
    names: ForceNames

    @cached_property
    def _lines(self) -> list[MemberLine]:
        """Among many, the scraps of a line that leaves its member would seem to belong to others."""
        return [
            MemberLine(line, self.given.outline, self.names, self._window(member), whole=self._is_crowded)
            for member, line in sorted(self.state.lines.items())
        ]

    @property
    def _is_crowded(self) -> bool:
        return len(self.state.lines) > _MANY

    def _window(self, member: int) -> Box:
        frame = self.given.frame
        if self._is_crowded:
            reach = max(_CROWDED_REACH * frame.lengths[member], _LEAST_REACH * frame.size)
            return Box.of(self.given.outline.ends(member)).grown(reach)
        return self.given.extent.grown(_REACH * frame.size)

    @property
    def exists(self) -> bool:
        """Bars have no line of pressure but their own, and a couple has none at all."""
        return any(line.has_a_force for line in self._lines)

    @cached_property
    def _section(self) -> ShownSection:
        return ShownSection.clearest(self._lines)

    def plate(self, subject: str) -> Plate:
        """A sheet that has nothing else."""
        on_frame, polygon = self.figures((190.0, 190.0), (65.0, 100.0))
        bolder = 1.0 if self._is_crowded else _BOLDER
        one_under_another = [[[on_frame]], [[polygon]]]
        rows = [[[on_frame], [polygon]]]
        return Plate(subject, rows, [method(self.steps)], self.key, bolder=bolder, other_ways=[[one_under_another]])

    def figures(self, frame_room: Room, polygon_room: Room) -> BodyFigures:
        rulers = Rulers(self.given.units)
        section = self._section
        points = [point for line in self._lines for point in line.strings.points]
        points += [section.foot] if section.is_in_view else []
        on_frame = Figure(
            "pressure",
            "Lines of pressure",
            self._draw,
            Box.of([*self.given.extent.corners, *points]),
            rulers.length(frame_room, _MOST_FULL),
            notes=[section.arithmetic(self.given.units.moment), *self._unseen()],
        )
        polygon = Figure(
            "pressure-ray",
            "The force across the section",
            section.draw_polygon,
            section.polygon_extent,
            rulers.force(polygon_room, _MOST_FULL),
            notes=[section.about_parts],
        )
        return on_frame, polygon

    @property
    def steps(self) -> list[str]:
        steps = [step.format(force=working_letters(self.given.frame).force) for step in _STEPS]
        return [*steps, _IN_STRIPS] if self.given.case.along_members else steps

    @property
    def key(self) -> list[KeyEntry]:
        pulls = {k in line.strings.pulled for line in self._lines for k in line.strings.segments}
        kinds = {False: ("line of pressure, pushing", PRESSURE.string), True: ("line of pressure, pulling", TENSION)}
        return [entry for is_pulled, entry in kinds.items() if is_pulled in pulls]

    def _unseen(self) -> list[str]:
        """Why some members have no line in the figure."""
        unseen = [each for each in self._lines if not each.strings.segments]
        forced = [each for each in unseen if each.has_a_force]
        bent = [each for each in unseen if any(self.names.turns(end.M.value) for end in each.line.ends)]
        reasons = {
            "In {names} there is only a couple, which has no line.": [each for each in bent if not each.has_a_force],
            "In {names} the force is all shear, so its line crosses the member and does not follow it.": [
                each for each in forced if each.is_square
            ],
            "For {names} the line runs too far off to be drawn.": [each for each in forced if not each.is_square],
        }
        return [words.format(names=self._names_of(lines)) for words, lines in reasons.items() if lines]

    def _names_of(self, lines: Sequence[MemberLine]) -> str:
        if len(lines) > _FEW_NAMED:
            return f"{len(lines)} members"
        return listed([self.given.frame.members[each.line.member].name for each in lines])

    def _draw(self, pen: Pen) -> None:
        outline = self.given.outline
        with pen.showing(GIVEN):
            outline.draw(pen, size=0.6)
            outline.name_joints(pen, SMALL_JOINT_FONT, optional=True)
        for line in self._lines:
            is_measured = line is self._section.on
            if is_measured or not self._is_crowded:
                line.tie_to_member(pen)
            line.draw(pen, numbered=is_measured and line.strings.last > 0)
        self._section.draw_on_frame(pen)
