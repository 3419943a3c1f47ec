"""The members' lines of pressure on the frame, and N, V and M measured from one of them at one section."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from graphstat.claims import result, term
from graphstat.notation import listed
from graphstat.plates import rays
from graphstat.plates.check_table import method
from graphstat.plates.inks import PRESSURE, TENSION
from graphstat.plates.plane import between, foot, inside
from graphstat.plates.strings import Strings
from graphstat.sheet import symbols
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import Pen, unit
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import BLUE, BODY, DOTTED, GREY, INK, MEDIUM, RED, THIN, Font, Style
from graphstat.sheet.tables import Table
from graphstat.sheet.title_block import KeyEntry
from graphstat.structures.frame.construction.names import point_letters
from graphstat.structures.frame.construction.pressure import CutSection, LineOfPressure
from graphstat.structures.frame.construction.states import FrameState
from graphstat.structures.frame.plates.given import GivenFrame
from graphstat.structures.frame.plates.inks import SMALL_JOINT_FONT
from graphstat.structures.frame.plates.layouts import BodyFigures
from graphstat.structures.frame.plates.surroundings import opposite, to_the_left
from graphstat.structures.frame.plates.working.forces import ForceNames

_REACH = 0.45  # of the frame's size: how far from it a line of pressure is followed
_CROWDED_REACH = 0.3  # of a member's length, in a frame of many
_MANY = 10  # members
_FEW_NAMED = 4
_SQUARE = 0.03  # a force with less than this part along its member is square to it
_SHORTEST = 12.0  # mm: the string that is measured from is drawn at least so long
_TIE = Style(GREY, THIN, DOTTED, faint=True)
_STEPS = (
    "Cut a member anywhere. All the forces on one side of the cut add up to one force, F."
    " Its line of action is the line of pressure.",
    "Begin where every force is known, and walk along the member. At each load, add it to F in the force polygon,"
    " and turn the line parallel to the new ray.",
    "A distributed load is taken in strips."
    " The true line is a curve, which touches the strings at the edges of the strips.",
    "N is the part of F along the member, and V the part square to it.",
    "M is F times its arm. So there is no moment where the line crosses the member, as it must at a hinge.",
)


class ShownSection(NamedTuple):
    """The `section` of a `line` whose measuring is shown."""

    line: LineOfPressure
    section: CutSection

    @property
    def force(self) -> float:
        return self.section.string.ray.length

    @property
    def foot(self) -> XY:
        """Of the perpendicular from the section to its string."""
        assert self.section.string.line is not None
        return foot(self.section.string.line, self.section.point)

    @property
    def arm(self) -> float:
        return math.dist(self.foot, tuple(self.section.point))


@dataclass(frozen=True)
class FramePressure:
    given: GivenFrame
    state: FrameState
    names: ForceNames

    @property
    def exist(self) -> bool:
        """Bars have no line of pressure but their own, and a couple has none at all."""
        return bool(self._candidates)

    @cached_property
    def _candidates(self) -> list[ShownSection]:
        return [
            ShownSection(line, section)
            for _, line in sorted(self.state.lines.items())
            for sections in line.sections
            for section in sections
            if section.string.line and self.names.is_felt(section.string.ray.length)
        ]

    @cached_property
    def _measured(self) -> ShownSection:
        """One where the arm, N and V can all be seen, and M is great."""
        greatest = max(abs(each.section.M.value) for each in self._candidates) or 1.0
        size = self.given.frame.size

        def merit(each: ShownSection) -> tuple[bool, bool, float]:
            section = each.section
            lesser_part = min(abs(section.N.value), abs(section.V.value)) / each.force
            clearness = min(each.arm / size, 0.15) / 0.15 * (0.2 + min(lesser_part, 0.35) / 0.35)
            is_in_view = inside(self._window(each.line.member), each.foot)
            return (
                self.names.turns(section.M.value),
                is_in_view,
                round(clearness + 0.4 * abs(section.M.value) / greatest, 6),
            )

        return max(self._candidates, key=merit)

    def _window(self, member: int) -> Box:
        frame = self.given.frame
        if len(self.state.lines) > _MANY:
            return Box.of(self.given.outline.ends(member)).grown(_CROWDED_REACH * frame.lengths[member])
        return self.given.extent.grown(_REACH * frame.size)

    @cached_property
    def _strings(self) -> dict[int, Strings]:
        """By member, for those that carry a force."""
        return {
            member: self._strings_of(self.state.lines[member])
            for member in dict.fromkeys(each.line.member for each in self._candidates)
        }

    def _strings_of(self, line: LineOfPressure) -> Strings:
        start, end = self.given.outline.ends(line.member)
        behind, ahead = (start, end) if line.forward else (end, start)
        ux, uy = unit((ahead[0] - behind[0], ahead[1] - behind[1]))
        along = [string.ray.dx * ux + string.ray.dy * uy for string in line.funicular.strings]
        pulled = {k for k, part in enumerate(along) if part < 0 and self.names.is_felt(part)}
        ink = replace(PRESSURE, tag=f"pressure{line.member}", weight=0.45)
        strings = Strings.of(line.funicular, ink, behind, ahead, window=self._window(line.member), pulled=pulled)
        rays_of = [string.ray.length for string in line.funicular.strings]
        seen = {
            k: ends
            for k, ends in strings.segments.items()
            if self.names.is_felt(rays_of[k]) and abs(along[k]) > _SQUARE * rays_of[k]
        }
        return replace(strings, segments=seen)

    def figures(self, lengths: Ruler, forces: Ruler) -> BodyFigures:
        measured = self._measured
        points = [point for strings in self._strings.values() for point in strings.points]
        points += [measured.foot] if self._is_arm_in_view else []
        extent = Box.of([*self.given.extent.corners, *points])
        on_frame = Figure("pressure", "Lines of pressure", self._draw_lines, extent, lengths, notes=self._notes())
        name = self.given.frame.members[measured.line.member].name
        ray = Figure(
            "pressure-ray",
            f"The force across the section of `{name}`",
            self._draw_ray,
            rays.extent(self._strings[measured.line.member], self._corner),
            forces,
            notes=[f"The ray F is parallel to the line of pressure. N is its part along {name}, and V square to it."],
        )
        return on_frame, ray

    def tables(self) -> list[Table]:
        """For a sheet that has nothing else."""
        return [method(_STEPS)]

    @property
    def key(self) -> list[KeyEntry]:
        drawn = [k in strings.pulled for strings in self._strings.values() for k in strings.segments]
        kinds = {False: ("line of pressure, pushing", PRESSURE.string), True: ("line of pressure, pulling", TENSION)}
        return [entry for pulls, entry in kinds.items() if pulls in drawn]

    @property
    def _is_arm_in_view(self) -> bool:
        return inside(self._window(self._measured.line.member), self._measured.foot)

    def _notes(self) -> list[str]:
        measured = self._measured
        moment = measured.section.M
        if self.names.turns(moment.value):
            product = term(measured.force) * term(measured.arm)
            in_size = product.equals(moment, self.given.units.moment, size=math.copysign(1, moment.value))
            working = f"At the section, M = F × arm = {in_size}."
        else:
            working = "The line passes through the section, so there is no moment."
        if not self._is_arm_in_view:
            working += " The arm runs off the figure."
        return [working, *filter(None, [" ".join(self._unseen())])]

    def _unseen(self) -> list[str]:
        """Why some members have no line in the figure."""
        couples: list[int] = []
        square: list[int] = []
        distant: list[int] = []
        for member, line in sorted(self.state.lines.items()):
            sections = [section for length in line.sections for section in length]
            if member not in self._strings:
                couples += [member] if any(self.names.turns(each.M.value) for each in sections) else []
            elif not self._strings[member].segments:
                is_square = all(
                    abs(each.N.value) <= _SQUARE * each.string.ray.length
                    for each in sections
                    if self.names.is_felt(each.string.ray.length)
                )
                (square if is_square else distant).append(member)
        reasons = {
            "In {} there is only a couple, which has no line.": couples,
            "In {} the force is square to the member, so its line crosses it and does not follow it.": square,
            "For {} the line lies too far off to be drawn.": distant,
        }
        return [words.format(self._member_words(members)) for words, members in reasons.items() if members]

    def _member_words(self, members: list[int]) -> str:
        if len(members) > _FEW_NAMED:
            return f"{len(members)} members"
        return listed([self.given.frame.members[member].name for member in members])

    def _draw_lines(self, pen: Pen) -> None:
        outline = self.given.outline
        with pen.showing(GIVEN):
            outline.draw(pen, size=0.6)
            outline.name_joints(pen, SMALL_JOINT_FONT, optional=True)
        for member, strings in self._strings.items():
            if member == self._measured.line.member and strings.last:
                strings.draw(pen)
            else:
                for k in strings.segments:
                    strings.draw_string(pen, k)
            if strings.segments and len(self._strings) <= _MANY:
                self._tie_to_member(pen, member, strings)
        with pen.showing(self._measured.section.M):
            self._draw_section(pen)

    def _tie_to_member(self, pen: Pen, member: int, strings: Strings) -> None:
        """The arms at its two ends, and its name, tell whose line it is."""
        behind, ahead = self.given.outline.ends(member)[:: 1 if self.state.lines[member].forward else -1]
        for k, end in ((0, behind), (strings.last, ahead)):
            line = strings.funicular.strings[k].line
            if line and k in strings.segments and inside(self._window(member), foot(line, end)):
                pen.line([end, foot(line, end)], _TIE, "arm", shows=line)
        longest = max(strings.segments, key=lambda k: round(pen.mm(*strings.segments[k]), 6))
        (x0, y0), (x1, y1) = ends = strings.segments[longest]
        places = [between(*ends, share) for share in (0.5, 0.3, 0.7)]
        font = Font(2.2, RED if longest in strings.pulled else BLUE)
        with pen.showing(strings.element(longest)):
            name = self.given.frame.members[member].name
            pen.label_line(name, places, to_the_left((x1 - x0, y1 - y0)), font, gap=0.4, optional=True)

    def _draw_section(self, pen: Pen) -> None:
        measured = self._measured
        point, ray = measured.section.point, measured.section.string.ray
        across = to_the_left(self.given.frame.direction(measured.line.member))
        symbols.tick(pen, point, across, Style(INK, 0.5), "section", half=2.6)
        away = (point.x - measured.foot[0], point.y - measured.foot[1]) if pen.mm(point, measured.foot) > 1 else across
        pen.label("section", point, away, BODY, gap=3.0)
        if not self._is_arm_in_view:
            return
        way = (ray.dx, ray.dy)
        tail = pen.step(measured.foot, way, -_SHORTEST)
        pen.arrow(tail, measured.foot, Style(INK, 0.5), "force")
        pen.line([measured.foot, pen.step(measured.foot, way, 3.0)], Style(INK, THIN), "construction")
        pen.label(
            f"F = {term(measured.force).text}",
            tail,
            opposite(unit(way)),
            BODY,
            elsewhere=[between(tail, measured.foot)],
        )
        if pen.mm(point, measured.foot) > 1:
            pen.gauge(point, measured.foot, f"arm {term(measured.arm).text}", way)

    @cached_property
    def _corner(self) -> XY:
        """Between the ray's two parts."""
        line, section = self._measured
        ux, uy = self.given.frame.direction(line.member)
        ray = section.string.ray
        along = ray.dx * ux + ray.dy * uy
        return ray.start.x + along * ux, ray.start.y + along * uy

    def _draw_ray(self, pen: Pen) -> None:
        line, section = measured = self._measured
        strings = self._strings[line.member]
        if strings.last:
            rays.draw_rays(pen, strings, point_letters(self.given.frame).pole, along=True)
            rays.draw_load_line(pen, strings)
        pole, tip = line.funicular.pole, section.string.tip
        corners = [(pole.x, pole.y), self._corner, (tip.x, tip.y)]
        middle = between(between(pole, tip), self._corner, 1 / 3)
        sides = [(corners[0], corners[2], f"F = {term(measured.force).text}", Style(INK, 0.5))]
        if self.names.is_felt(section.N.value) and self.names.is_felt(section.V.value):
            sides.append((corners[0], corners[1], f"N = {result(section.N)}", Style(INK, MEDIUM)))
            sides.append((corners[1], corners[2], f"V = {result(section.V)}", Style(INK, MEDIUM)))
        else:
            name, part = ("N", section.N) if self.names.is_felt(section.N.value) else ("V", section.V)
            sides = [(corners[0], corners[2], f"F: {name} = {result(part)}", Style(INK, 0.5))]
        with pen.showing(section.M):
            for start, end, words, style in sides:
                pen.arrow(start, end, style, "force")
                x, y = between(start, end)
                normal = to_the_left(unit((end[0] - start[0], end[1] - start[1])))
                is_outward = (x - middle[0]) * normal[0] + (y - middle[1]) * normal[1] >= 0
                others = [between(start, end, share) for share in (0.3, 0.7)]
                pen.label(words, (x, y), normal if is_outward else opposite(normal), BODY, elsewhere=others, gap=1.2)
