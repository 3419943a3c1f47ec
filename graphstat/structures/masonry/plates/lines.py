"""A line of pressure on its ring, with its hinges, and the force polygon that it was drawn from."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import shapely

from graphstat.constructions.funicular import Funicular
from graphstat.model.problem import Units
from graphstat.notation import amount, number, stride, tidy
from graphstat.plates import rays
from graphstat.plates.inks import ACTION, LOAD, PRESSURE, Ink
from graphstat.plates.plane import clipped, foot, inside
from graphstat.plates.strings import Strings
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import Pen, Place
from graphstat.sheet.style import BLUE, GREEN, HEAVY, INK, MEDIUM, RED, WHITE, Font, Style, solid
from graphstat.sheet.title_block import KeyEntry
from graphstat.structures.masonry.analysis.lines import DrawnLine
from graphstat.structures.masonry.model.releases import MODES, Release
from graphstat.structures.masonry.model.voussoirs import RingJoints
from graphstat.structures.masonry.plates.ring import joint_stride

FUNICULAR = Ink("string", BLUE, weight=0.18)
OUTSIDE = Style(RED, 0.9)
SLIP = Style(RED, 0.5)
KEY: list[KeyEntry] = [
    ("load", LOAD),
    ("line of pressure", PRESSURE.string),
    ("funicular polygon", FUNICULAR.string),
    ("ray", FUNICULAR.ray),
]
_HINGE = Style(INK, 0.4, fill=WHITE)
_MOST_RAYS, _MOST_NUMBERS, _MOST_HINGES = 48, 24, 12


@dataclass(frozen=True)
class JointStrings(Strings):
    """Strings and rays go by the numbers of the joints that they pass. Those within a voussoir have none."""

    joints: dict[int, int] = field(default_factory=dict)

    @classmethod
    def reaching(
        cls, funicular: Funicular, ink: Ink, strings: Sequence[int], ends: dict[int, XY], window: Box
    ) -> "JointStrings":
        """Each string runs from corner to corner, and on to its point in `ends`."""
        segments, last = {}, len(funicular.strings) - 1
        for k, string in enumerate(funicular.strings):
            if (line := string.line) is None:
                continue
            near: list[Place | None] = [line.start if k else None, string.end, ends.get(k)]
            points = [foot(line, point) for point in near if point is not None] or [(line.start.x, line.start.y)]
            points.sort(key=lambda point: point[0] * line.dx + point[1] * line.dy)
            for part in clipped([points[0], points[-1]], window):
                segments[k] = part[0], part[-1]
        return cls(funicular, ink, last, segments, window, joints={index: k for k, index in enumerate(strings)})

    def _passing(self, step: int) -> list[int]:
        return [index for index, k in self.joints.items() if index == self.last or not k % step]

    @property
    def step(self) -> int:
        return stride(len(self.joints) - 1, _MOST_RAYS)

    @property
    def drawn(self) -> list[int]:
        chosen = range(self.last + 1) if self.last <= _MOST_RAYS + 12 and self.step == 1 else self._passing(self.step)
        return [k for k in chosen if k in self.segments]

    @property
    def numbered(self) -> list[int]:
        chosen = self._passing(self.step * stride((len(self.joints) - 1) // self.step, _MOST_NUMBERS))
        return sorted(chosen, key=lambda k: 0 < k < self.last)

    def name(self, index: int) -> str:
        return f"{self.joints.get(index, '')}{self.ink.prime}"

    @property
    def remarks(self) -> list[str]:
        return [f"One ray in {self.step} is drawn."] * (self.step > 1)

    def draw_plain(self, pen: Pen) -> None:
        paired = set(self.drawn)
        for k in sorted(paired):
            self.draw_string(pen, k)
        corners = [(each.x, each.y) for each in self.funicular.vertices]
        for part in clipped(corners, self.window) if len(paired) < len(self.segments) and corners[1:] else ():
            pen.line(part, self.ink.string, "strings")


def draw_hinge(pen: Pen, point: Place) -> None:
    pen.dot(point, "hinge", 1.15, _HINGE)


def draw_slip(pen: Pen, joints: RingJoints, release: Release) -> None:
    """The joint inked heavily, with an arrow on each side for the way that side goes."""
    k = release.joint
    middle, forward, outward = (each[k].tolist() for each in (joints.middles, joints.forward, joints.outward))
    pen.line([joints.inner[k].tolist(), joints.outer[k].tolist()], SLIP, "sliding")
    for side in (-1, 1):
        beside, way = pen.step(middle, forward, 1.6 * side), 3.2 * side * release.sign
        pen.arrow(pen.step(beside, outward, -way), pen.step(beside, outward, way), Style(RED, 0.25), "sliding")


def few(releases: Sequence[Release]) -> list[Release]:
    """Of neighbouring joints that give in the same way, the middle one."""
    runs: list[list[Release]] = []
    for each in sorted(releases, key=lambda each: (each.mode, each.joint)):
        if runs and (runs[-1][-1].mode, runs[-1][-1].joint) == (each.mode, each.joint - 1):
            runs[-1].append(each)
        else:
            runs.append([each])
    kept = [each for run in runs for each in (run if len(run) < 3 else run[len(run) // 2 :][:1])]
    return sorted(kept, key=lambda each: each.joint)[:_MOST_HINGES]


@dataclass(frozen=True)
class LineFigures:
    line: DrawnLine
    window: Box
    units: Units
    ink: Ink = FUNICULAR

    @cached_property
    def points(self) -> list[XY]:
        return [(each.point.x, each.point.y) for each in self.line.pressure.thrusts if each.point is not None]

    @cached_property
    def strings(self) -> JointStrings:
        pressure = self.line.pressure
        rows = zip(pressure.loads.strings, pressure.thrusts, self.line.ring.joints.middles.tolist(), strict=True)
        ends = {index: (x, y) for index, thrust, middle in rows for x, y in [thrust.point or middle]}
        return JointStrings.reaching(pressure.funicular, self.ink, pressure.loads.strings, ends, self.window)

    def extent(self, ring: Box) -> Box:
        shown = [point for point in self.points if inside(self.window, point)]
        return Box.of([*ring.corners, *shown, *self.strings.points])

    def draw(self, pen: Pen, *, strings: bool = True) -> None:
        """The funicular polygon finely, and over it the locus of the pressure points."""
        if strings:
            self.strings.draw_plain(pen)
        for part in clipped(self.points, self.window) if self.points[1:] else ():
            pen.line(part, Style(BLUE, HEAVY, self.ink.dash), "line-of-pressure")

    def draw_points(self, pen: Pen) -> None:
        for point in self.points if joint_stride(pen, self.line.ring, 4.0) == 1 else ():
            if inside(self.window, point):
                pen.dot(point, "pressure-point", 0.55, solid(BLUE))

    def draw_weights(self, pen: Pen, *, actions: bool = True) -> None:
        """Each weight at its centroid, with its line of action as far as the funicular."""
        forces, step = self.line.pressure.loads.polygon.forces, joint_stride(pen, self.line.ring, 5.0)
        step = step if step == 1 else joint_stride(pen, self.line.ring, 9.0)
        for k, force in list(enumerate(forces))[step // 2 :: step * stride(len(forces) // step, 80)]:
            way, vertex = (force.line_of_action.dx, force.line_of_action.dy), self.strings.vertex(k)
            if actions and vertex and pen.mm(force.point, vertex) > 1:
                pen.line([force.point, vertex], ACTION, "line-of-action")
            if force.size.value:
                pen.arrow(force.point, pen.step(force.point, way, 5.5), Style(GREEN, 0.25), "load")
                pen.dot(force.point, "load", 0.4, solid(GREEN))

    def draw_touches(self, pen: Pen, *, numbered: bool = True) -> None:
        joints = self.line.ring.joints
        for each in few(self.line.touches):
            if each.hinged:
                draw_hinge(pen, self.line.point(each))
            else:
                draw_slip(pen, joints, each)
            if numbered:
                face, way = (joints.outer, 1.0) if each.mode == "extrados" else (joints.inner, -1.0)
                at, towards = face[each.joint].tolist(), (way * joints.outward[each.joint]).tolist()
                text = str(each.joint) if each.hinged else f"{each.joint} slides"
                pen.label(
                    text, at, towards, Font(2.5, INK if each.hinged else RED, bold=True), gap=2.0, role="joint-number"
                )

    def draw_faults(self, pen: Pen) -> None:
        """In red, where the line is outside the ring, and the joints that cannot bear it."""
        line, joints = self.line, self.line.ring.joints
        if not line.faults:
            return
        if any(each.hinged for each in line.faults) and self.points[1:]:
            faulty = {each.joint for each in line.faults if each.hinged}
            ring = shapely.make_valid(shapely.Polygon(line.ring.outline))
            thrusts = line.pressure.thrusts
            sides = [
                shapely.LineString([tuple(a), tuple(b)])
                for k in range(len(thrusts) - 1)
                if {k, k + 1} & faulty and (a := thrusts[k].point) and (b := thrusts[k + 1].point)
            ]
            beyond = shapely.MultiLineString(sides).difference(ring).intersection(shapely.box(*self.window))
            lines = [part for part in shapely.get_parts(beyond) if isinstance(part, shapely.LineString) and part.length]
            for part in shapely.get_parts(shapely.line_merge(shapely.MultiLineString(lines))):
                pen.line(part.coords, OUTSIDE, "outside")
        for each in self._worst():
            k, thrust = each.joint, line.pressure.thrusts[each.joint]
            gap = abs(float(thrust.e or 0.0)) - joints.depths[k] / 2
            if not each.hinged:
                draw_slip(pen, joints, each)
                text = "slides"
            else:
                pen.line([joints.inner[k].tolist(), joints.outer[k].tolist()], SLIP, "outside")
                outside = (
                    f"{number(gap, figures=3)} {self.units.length} outside" if gap > 1e-9 * joints.size else "crushes"
                )
                text = outside if thrust.normal.value > 0 and thrust.e is not None else "opens"
            way = 1.0 if each.mode == "extrados" and joints.outward[k, 1] > 0.7 else -1.0
            at = (joints.outer if way > 0 else joints.inner)[k].tolist()
            pen.label(text, at, (way * joints.outward[k]).tolist(), Font(2.4, RED, bold=True), gap=5.0, role="warning")

    def _worst(self) -> list[Release]:
        """In each run of joints that fail in one way, the one that fails most."""
        reserves, worst = self.line.reserves, []
        for each in self.line.faults:
            near = reserves[max(each.joint - 1, 0) : each.joint + 2, MODES.index(each.mode)]
            worst += [each] * bool(reserves[each.joint, MODES.index(each.mode)] <= near.min())
        return few(worst)[:7]

    def draw_polygon(self, pen: Pen, pole: str = "O", *, whole: bool = True, first: bool = True) -> None:
        """Of two poles on one load line, only one draws the `whole`, and the `first` has its thrust written above."""
        strings, pressure, unit = self.strings, self.line.pressure, self.units.force
        at, tips = pressure.funicular.pole, rays.corners(strings)
        bold = [pressure.loads.strings[each.joint] for each in few(self.line.touches)] or [0, strings.last]
        for k in strings.drawn:
            style = Style(BLUE, MEDIUM, self.ink.dash) if k in bold else self.ink.ray
            if pen.mm(at, tips[k]) > 0.5:
                pen.line([at, tips[k]], style, "ray", pair=strings.pair(k))
        if whole:
            rays.draw_load_line(pen, strings)
            (x0, y0), (x1, y1) = tips[0], tips[-1]
            side = 1.0 if (at.x - x0) * (y0 - y1) + (at.y - y0) * (x1 - x0) <= 0 else -1.0
            outward = (side * (y0 - y1), side * (x1 - x0))
            for k in strings.numbered:
                pen.label(
                    strings.name(k), tips[k], outward, self.ink.font, gap=1.6, optional=True, swing=0, role="ray-number"
                )
        rays.draw_pole(pen, strings)
        pen.label(pole, at, (-1.0, 0.5 if first else -0.5), Font(3.0, bold=True), gap=1.6, role="pole")
        uneven = abs(tips[-1][0] - tips[0][0]) > 1e-9 * self.line.force
        if thrust := tidy(pressure.H.value, self.line.force):
            text = f"H{pole[1:]} = {amount(thrust, unit)}"
            pen.dimension(at, tips[0] if first or uneven else tips[-1], text, "above" if first else "below")
        if uneven and first and whole and pen.mm(at, (tips[-1][0], at.y)) > 1:
            pen.dimension(at, tips[-1], f"at B, {amount(tips[-1][0] - at.x, unit)}", "below")
