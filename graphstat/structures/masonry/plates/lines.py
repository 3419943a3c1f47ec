"""A line of pressure on its ring, with its weights and its hinges."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from graphstat.geometry import Element
from graphstat.model.problem import Units
from graphstat.notation import stride
from graphstat.plates.inks import ACTION, LOAD, PRESSURE, Ink
from graphstat.plates.plane import clipped, inside, pairs
from graphstat.plates.trial import draw_chords
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.style import BLUE, GREEN, HEAVY, LIGHTS, RED, Style, solid
from graphstat.sheet.title_block import KeyEntry
from graphstat.structures.masonry.analysis.lines import MeasuredLine
from graphstat.structures.masonry.construction.joints import Condition, Leaning, Passing
from graphstat.structures.masonry.construction.poles import PoleLoci
from graphstat.structures.masonry.model.releases import Release
from graphstat.structures.masonry.plates.hinges import draw_hinge, draw_idle_hinge, draw_slip, few, number_joint
from graphstat.structures.masonry.plates.ring import joint_stride, joints_are_apart
from graphstat.structures.masonry.plates.strings import JointStrings

FUNICULAR = Ink("string", BLUE, weight=0.18)
PULLED = Ink("string", RED, weight=0.18)
CRUSHED = Style(LIGHTS[BLUE], 1.4)
KEY: list[KeyEntry] = [
    ("load", LOAD),
    ("line of pressure", PRESSURE.string),
    ("funicular polygon", FUNICULAR.string),
    ("ray", FUNICULAR.ray),
]
_MOST_WEIGHTS = 80
_LEAST_BLOCK = 0.02  # of the ring's size; any less is hidden by its hinge


@dataclass(frozen=True)
class RingLineMarks:
    """Draws one line of pressure on its ring, as far as it lies in `window`."""

    line: MeasuredLine
    window: Box
    units: Units
    ink: Ink = FUNICULAR

    @cached_property
    def points(self) -> list[XY]:
        """The pressure points."""
        return [(each.point.x, each.point.y) for each in self.line.pressure.thrusts if each.point is not None]

    @cached_property
    def strings(self) -> JointStrings:
        """Each is prolonged to its pressure point or, if it has none, to the middle of its joint."""
        pressure = self.line.pressure
        at_joints = pressure.loads.strings
        middles = self.line.ring.joints.middles.tolist()
        ends = {}
        for index, thrust, middle in zip(at_joints, pressure.thrusts, middles, strict=True):
            x, y = thrust.point or middle
            ends[index] = (x, y)
        return JointStrings.reaching(pressure.funicular, self.ink, at_joints, ends, self.window)

    @property
    def finished(self) -> Element:
        """What a mark shows that needs the whole line: the thrust on the last joint."""
        return self.line.pressure.thrusts[-1].element

    def extent(self, ring: Box) -> Box:
        shown = [point for point in self.points if inside(self.window, point)]
        return Box.of([*ring.corners, *shown, *self.strings.points])

    def draw(self, pen: Pen, *, strings: bool = True) -> None:
        """The funicular polygon finely, and over it the line through the pressure points."""
        if strings:
            self.strings.draw_plain(pen)
        if len(self.points) > 1:
            for part in clipped(self.points, self.window):
                pen.line(part, Style(self.ink.colour, HEAVY, self.ink.dash), "line-of-pressure", shows=self.finished)

    def shows_chords(self, loci: PoleLoci) -> bool:
        """Whether the points of these loci lie near enough to the ring for their chords to be drawn."""
        return all(inside(self.window, each.point) for each in loci.points)

    def draw_chords(self, pen: Pen, loci: PoleLoci) -> None:
        if self.shows_chords(loci):
            draw_chords(pen, loci.trial.chords)

    def draw_points(self, pen: Pen) -> None:
        """The pressure points, unless they would run together."""
        if not joints_are_apart(pen, self.line.ring, mm=4.0):
            return
        for thrust in self.line.pressure.thrusts:
            if thrust.point is not None and inside(self.window, thrust.point):
                pen.dot(thrust.point, "pressure-point", 0.55, solid(self.ink.colour), shows=thrust.point)

    def draw_weights(self, pen: Pen, *, actions: bool = True) -> None:
        """Each weight at its centroid; with `actions`, its line of action as far as the funicular."""
        pressure = self.line.pressure
        forces = pressure.loads.polygon.forces
        ring = self.line.ring
        step = 1 if joints_are_apart(pen, ring, mm=5.0) else joint_stride(pen, ring, mm=9.0)
        for k in range(step // 2, len(forces), step * stride(len(forces) // step, _MOST_WEIGHTS)):
            force = forces[k]
            vertex = self.strings.vertex(k)
            if actions and vertex and pen.mm(force.point, vertex) > 1:
                pen.line([force.point, vertex], ACTION, "line-of-action", shows=pressure.funicular.strings[k].end)
            if force.size.value:
                action = force.line_of_action
                tip = pen.step(force.point, (action.dx, action.dy), 5.5)
                pen.arrow(force.point, tip, Style(GREEN, 0.25), "load", shows=action)
                pen.dot(force.point, "load", 0.4, solid(GREEN), shows=action)

    def draw_touches(self, pen: Pen, named: Sequence[Condition] = (), idle: Sequence[Release] = ()) -> None:
        """The joints that give. Those that were `named` before the line was begun are numbered then.

        Those that are `idle` are at their limit, but do not move.
        """
        joints = self.line.ring.joints
        conditions = self.line.pressure.conditions
        crushed = crushed_hinges(self.line)
        for each in few(self.line.touches):
            with pen.showing(self._found(each, conditions)):
                if each in crushed:
                    self._draw_crushed_block(pen, each)
                if each.hinged and each in idle:
                    draw_idle_hinge(pen, self.line.point(each))
                elif each.hinged:
                    draw_hinge(pen, self.line.point(each))
                else:
                    draw_slip(pen, joints, each)
            with pen.showing(self._found(each, [*named, *conditions])):
                number_joint(pen, joints, each, idle=each in idle)

    def _draw_crushed_block(self, pen: Pen, release: Release) -> None:
        """The part of a joint that bears at a hinge. The thrust passes through its middle."""
        joints = self.line.ring.joints
        face = (joints.outer if release.mode == "extrados" else joints.inner)[release.joint]
        far_edge = 2 * np.array(self.line.point(release)) - face
        pen.line(pairs(np.array([face, far_edge])), CRUSHED, "crushed")

    def _found(self, release: Release, conditions: Sequence[Condition]) -> Element:
        """The condition that a joint gives, if that was marked; otherwise the line, which finds it."""
        for each in conditions:
            if each.joint != release.joint:
                continue
            if isinstance(each, Passing) and release.hinged:
                return each.point
            if isinstance(each, Leaning) and not release.hinged:
                return each.line
        return self.finished


def crushed_hinges(line: MeasuredLine) -> list[Release]:
    """The hinges whose crushed block is deep enough to be seen."""
    crushing = line.material.crushing
    if not crushing:
        return []
    least = _LEAST_BLOCK * line.ring.joints.size
    return [each for each in few(line.touches) if each.hinged and line.normal[each.joint] / crushing > least]
