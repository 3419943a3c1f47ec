"""A frame as marks that follow the board: its members, hinges and supports, and its reactions."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import partial

from graphstat.geometry import Line, Measure, Point
from graphstat.geometry.live_board import LiveBoard
from graphstat.lessons.drawing import SUPPORTING
from graphstat.lessons.scene import Panel, Part, Spot
from graphstat.model.problem import Units
from graphstat.sheet import symbols
from graphstat.sheet.marks import XY
from graphstat.sheet.style import BLUE, INK, OUTLINE, PALE, RED, SOFT, Font, Style
from graphstat.structures.frame.construction.equilibrium import Equilibrium
from graphstat.structures.frame.construction.form import FrameForm
from graphstat.structures.frame.model import END, START, Frame, FrameSupport
from graphstat.structures.frame.plates.inks import JOINT_FONT, SMALL_JOINT_FONT, member_style
from graphstat.structures.frame.plates.outline import FrameOutline
from graphstat.structures.frame.plates.surroundings import widest_opening

_MANY_JOINTS = 20
_REACTION_FONT = Font(2.5)


def live_board(form: FrameForm) -> LiveBoard:
    assert isinstance(form.board, LiveBoard)
    return form.board


def sign_of(board: LiveBoard, value: Measure) -> Measure:
    """−1 or +1."""
    return board.below(value, 0.0) * -2.0 + 1.0


def least_and_greatest(board: LiveBoard, values: Sequence[Measure]) -> tuple[Measure, Measure]:
    row = board.row(values)
    order = board.order(row)
    return board.pick(row, board.pick(order, 0)), board.pick(row, board.pick(order, -1))


def all_of(board: LiveBoard, conditions: Sequence[Measure]) -> Measure:
    """Positive while each of them is."""
    return least_and_greatest(board, conditions)[0]


def colours_by_sign(board: LiveBoard, forces: Sequence[Measure], nil: float) -> dict[str, Measure]:
    """When a member is red, blue or grey: as its normal `forces` are all pulls, all pushes, or neither."""
    least, greatest = least_and_greatest(board, forces)
    is_pulled = board.below(-greatest, -nil)
    is_pushed = board.below(least, -nil)
    return {RED: is_pulled - is_pushed, BLUE: is_pushed - is_pulled, SOFT: -board.size(is_pulled - is_pushed) + 1.0}


def normal_to(form: FrameForm, member: int, *, to_the_left: bool) -> Line:
    """A unit segment that stays square to a member."""
    board = form.board
    tip = board.lay_off(board.origin, form.ways[member], 1.0 if to_the_left else -1.0)
    return board.perpendicular(board.join(board.origin, tip), board.origin)


def draw_couple(panel: Panel, at: Point, moment: Measure, style: Style, role: str, radius: float) -> None:
    """An arc that turns the way of a moment, and is gone when that is nothing."""
    board = panel.scene.board
    sense = sign_of(board, moment)
    angles = [math.radians(degrees) for degrees in range(-30, 211, 20)]
    arc = [Spot(at, sense * (radius * math.cos(angle)), radius * math.sin(angle)) for angle in angles]
    tip = Spot(at, sense * (-0.866 * radius + 1.7), -0.5 * radius - 2.2)
    panel.line(arc, style, role, when=board.size(moment))
    panel.arrow(arc[-1], tip, style, role, when=board.size(moment))


def runs_of(frame: Frame, members: Iterable[int]) -> list[list[int]]:
    """Members in runs, of which each begins where the last one ended. A browser draws one long line far sooner."""
    runs: list[list[int]] = []
    for k in sorted(members):
        run = next((run for run in runs if frame.members[run[-1]].end == frame.members[k].start), None)
        if run is None:
            runs.append([k])
        else:
            run.append(k)
    return runs


def force_pair(links: Sequence[int]) -> str:
    """The name by which a reaction, or the force at a hinge or in a bar, lights up in every figure."""
    return f"link {min(links)}"


class FrameMarks:
    """Symbols and names stand as they do on the sheet. `scale` is that of the forces at the start."""

    def __init__(self, form: FrameForm, outline: FrameOutline, units: Units, scale: float) -> None:
        self._form = form
        self._frame = form.frame
        self._board = live_board(form)
        self._outline = outline
        self._units = units
        self._scale = scale
        self._is_crowded = len(form.joints) > _MANY_JOINTS

    def ends(self, member: int) -> list[Point]:
        return [self._form.joints[joint] for joint in self._frame.members[member].joints]

    def joints_of(self, run: Sequence[int]) -> list[Point]:
        return [self.ends(run[0])[START], *(self.ends(member)[END] for member in run)]

    def draw_frame(self, panel: Panel) -> None:
        for k, member in enumerate(self._frame.members):
            style = member_style(member)
            pair = force_pair([self._form.parts.link_of_bar[k]]) if member.is_bar else None
            thinned = replace(style, width=0.6 * style.width) if self._is_crowded else style
            panel.line(self.ends(k), thinned, "bar" if member.is_bar else "member", pair=pair)
        for support in self._frame.supports:
            point = self._form.joints[support.joint]
            if support.joint in self._outline.anchorages:
                panel.symbol(point, partial(symbols.rotational_spring, ground=self._outline.anchorages[support.joint]))
            panel.symbol(
                point, partial(symbols.support, kind=support.type, ground=self._outline.grounds[support.joint])
            )
        self._draw_hinges(panel)

    def _draw_hinges(self, panel: Panel) -> None:
        """That of one member's end stands clear of the joint's handle."""
        radius = 0.5 if self._is_crowded else 0.9
        for joint in sorted(self._outline.ringed | self._frame.pivots):
            panel.dot(self._form.joints[joint], "hinge", radius)
        for joint in sorted(self._frame.pivots):
            # The members show through it, since they are not broken there.
            panel.dot(self._form.joints[joint], "hinge", 1.2 * radius, OUTLINE)
        for k, member in enumerate(self._frame.members):
            for side, inward in ((START, 1), (END, -1)):
                if member.hinged[side] and member.joints[side] not in self._outline.ringed:
                    place = Spot(self.ends(k)[side], inward * (2.0 + radius), 0.0, self._form.axes[k])
                    panel.dot(place, "hinge", 0.8 * radius)

    def name_joints(self, panel: Panel, also_taken: Mapping[int, Sequence[XY]]) -> None:
        font = SMALL_JOINT_FONT if self._is_crowded else JOINT_FONT
        for k, joint in enumerate(self._frame.joints):
            x, y = widest_opening([*self._outline.taken_at(k), *also_taken.get(k, ())])
            panel.label(joint.name, Spot(self._form.joints[k], 2.4 * x, 2.4 * y), font, optional=self._is_crowded)

    def draw_ghost(self, panel: Panel, colour: str = PALE, *, with_bars: bool = True) -> None:
        """The members alone, for something else to be drawn on."""
        bars = self._form.parts.link_of_bar
        for run in runs_of(self._frame, bars if with_bars else ()):
            panel.line(self.joints_of(run), Style(PALE, 0.2), "outline")
        for run in runs_of(self._frame, (k for k in range(len(self._frame.members)) if k not in bars)):
            panel.line(self.joints_of(run), Style(colour, 0.42), "outline")

    def name_supports(self, panel: Panel) -> None:
        for joint in self._frame.support_at:
            x, y = self._outline.grounds[joint]
            place = Spot(self._form.joints[joint], 1.6 * x, 1.6 * y)
            panel.label(self._frame.joints[joint].name, place, SMALL_JOINT_FONT, optional=True)

    def draw_reactions(self, panel: Panel, equilibrium: Equilibrium) -> None:
        for support in self._frame.supports:
            self._draw_reaction(panel, equilibrium, support)

    def _draw_reaction(self, panel: Panel, equilibrium: Equilibrium, support: FrameSupport) -> None:
        """The arrow stays on the side of the ground, and so pulls when the support does."""
        board = self._board
        links = [self._form.parts.link_of[restraint] for restraint in support.restraints]
        reaction = equilibrium.link_force(links, support.joint)
        point = reaction.point
        line = reaction.line_of_action
        size = board.tidy(board.size(reaction.size), self._scale)
        gx, gy = self._outline.grounds[support.joint]
        to_ground = board.measure(point, board.lay_off(point, line), board.line(point, gx, gy))
        outward = sign_of(board, to_ground - 1e-6)
        clear = max(symbols.DEPTH[support.type], 4.0) + 1.0
        middle = outward * (clear + 3.5)
        half = sign_of(board, reaction.size) * 3.5
        tail, tip = Spot(point, middle - half, 0.0, line), Spot(point, middle + half, 0.0, line)
        panel.arrow(tail, tip, SUPPORTING, "reaction", pair=force_pair(links), when=size)
        beyond = Spot(point, outward * (clear + 7.8), 0.0, line)
        panel.label([size, f" {self._units.force}"], beyond, _REACTION_FONT, when=size)
        if reaction.couple is not None:
            moment = board.tidy(reaction.couple, self._scale * self._frame.size)
            draw_couple(panel, point, moment, Style(INK, 0.35), "reaction", radius=5.2)
            words: list[Part] = [board.size(moment), f" {self._units.moment}"]
            side = -1.0 if point.x <= self._outline.extent.middle[0] else 1.0
            panel.label(words, Spot(point, 5.2 * side, 4.2), _REACTION_FONT, when=board.size(moment))
