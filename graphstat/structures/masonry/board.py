"""Masonry arches: drag the three points of the line of pressure, and a load, and try to keep the line in the ring."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from graphstat.analysis.solution import Solution
from graphstat.constructions.force_polygon import Force, force_polygon, handy_pole
from graphstat.constructions.funicular import Funicular
from graphstat.constructions.three_points import close_trial
from graphstat.constructions.track import in_order
from graphstat.geometry import Measure, Point
from graphstat.geometry.live_board import live
from graphstat.lessons import drawing
from graphstat.lessons.chain import MOST_LOADS, grid
from graphstat.lessons.drawing import DraggedLoad, FreePoint
from graphstat.lessons.scene import HEIGHT, WIDTH, Choice, Dial, Handle, Panel, Part, Scene, Spot
from graphstat.lessons.trial import closed_trial
from graphstat.model.loads import PointLoad
from graphstat.notation import amount
from graphstat.plates.inks import LOCUS, MIDDLE_THIRD, PRESSURE
from graphstat.plates.solids import EARTH, GROUND
from graphstat.sheet.marks import Box
from graphstat.sheet.style import BLUE, INK, RED, SOFT, THIN, Style, solid
from graphstat.structures.masonry.analysis.drawing import MasonryDrawing
from graphstat.structures.masonry.model.loads import road
from graphstat.structures.masonry.plates.ring import STONE

_ORDER = "The three points must keep their order, and each must have a joint of its own."
_IN_LINE = "The three points are in line, and no thrust can pass through them."
_VERDICTS = (
    "Every joint is pressed in its middle third, so none opens.",
    "Every joint can bear this line, so by the safe theorem the arch stands.",
    "The joints marked red cannot bear this line. Move the points: the arch stands if any line fits.",
)
_LEFT, _MOST_VOUSSOIRS = 172.0, 60
_ACROSS = np.linspace(-0.5, 0.5, 13)  # of a joint, where a point may stand: the faces and the thirds among them


def masonry_scenes(solution: Solution) -> Iterator[Scene]:
    found = solution.drawing
    assert isinstance(found, MasonryDrawing)
    forces = found.lines[0].line.pressure.loads.polygon.forces
    if found.arch.ring.count <= _MOST_VOUSSOIRS and len(forces) <= _MOST_VOUSSOIRS + MOST_LOADS:
        yield _Ring(Scene("Drawing board"), found, solution).scene


class _Ring:
    def __init__(self, scene: Scene, found: MasonryDrawing, solution: Solution) -> None:
        self.scene, self.board, self.found, self.units = scene, scene.board, found, solution.problem.units
        self.arch, self.start, self.size = found.arch, found.lines[0].line.pressure, found.arch.joints.size
        board, units, self.scale = self.board, self.units, self.start.loads.polygon.size
        self.space = Panel(
            scene, "Ring and line of pressure", Box(0, 0, _LEFT, 108), units.length, (14, 27, 14, 10), give=1
        )
        self.forces = Panel(scene, "Force polygon", Box(_LEFT, 0, WIDTH, 92), units.force, (9, 11, 11, 16))
        trial = Panel(scene, "Trial funicular", Box(0, 108, _LEFT, HEIGHT), "", (0, 9, 0, 5), under=self.space)
        poles = Panel(scene, "Trial pole and true pole", Box(_LEFT, 92, WIDTH, HEIGHT), units.force, (9, 11, 11, 7))

        unspread = ", which here does not spread" * bool(self.arch.fill and self.arch.fill.spread)
        ring = f"A ring of {self.arch.ring.count} voussoirs, whose joints take no tension."
        scene.step(f"{ring} Pull the tail of P to add a load{unspread}.")
        self._outline()
        self._lay_off(self._load(solution))
        total = board.measure(self.polygon.vertices[0], self.polygon.vertices[-1])
        scene.step(
            "Lay off the weight of each voussoir, with whatever bears on it. They come to ", total, f" {units.force}."
        )
        drawing.load_line(self.forces, self.polygon)
        scene.step("Statics does not fix the line of pressure. Choose three points for it to pass, each on a joint.")
        points, strings = self._points()
        left, right = self.arch.ring.edges[[0, -1]].tolist()
        pole = FreePoint.at(board, *handy_pole(self.polygon.forces, left, right - left, self.scale), self.scale)
        hung = Funicular(board, self.polygon, pole.point, board.point(left, 0.0))
        closed = close_trial(hung, points, strings)
        ends = [board.point(left, 0.0), board.point(right, 0.0)]
        closed_trial(trial, poles, closed, pole, ends, "between the points", whole=False)
        scene.step("From each point of division draw a parallel to its chord. The true pole O is where they meet.")
        true = board.meet(closed.loci[0], closed.loci[1])
        scene.need(true, _IN_LINE)
        for k, closing in enumerate(closed.closings):
            self.space.line(points[k : k + 2], LOCUS, "chord", pair=f"chord-{k}")
            poles.line([closing.division, true], LOCUS, "locus", pair=f"chord-{k}")
        drawing.pole(poles, true, "O", -1.0)
        # The first string is the one that, with the loads as far as the first point, has no moment about it.
        self._pressure(Funicular(board, self.polygon, true, points[0], -hung.moment_between(0, strings[0], points[0])))
        self._limits(solution.results["masonry"])

    def _row(self, points: ArrayLike) -> list[Point]:
        return [self.board.point(x, y) for x, y in np.asarray(points).tolist()]

    def _outline(self) -> None:
        ring, joints, fill, space = self.arch.ring, self.arch.joints, self.arch.fill, self.space
        kept = np.union1d(ring.cuts, np.arange(0, len(ring.intrados), 1 + len(ring.intrados) // 150))
        if fill:
            top = ring.top[kept]
            level = self._row([(top[-1, 0], fill.level), (top[0, 0], fill.level)])
            space.shape([*self._row(np.minimum(top, [np.inf, fill.level])), *level], EARTH, "fill")
            space.line(level, GROUND, "ground")
        space.shape(self._row(np.vstack([ring.intrados[kept], ring.extrados[kept][::-1]])), STONE, "ring")
        for share in (1 / 3, 2 / 3):
            space.line(
                self._row((ring.intrados + share * (ring.extrados - ring.intrados))[kept]), MIDDLE_THIRD, "middle-third"
            )
        self.faces = [self._row(ends) for ends in zip(joints.inner, joints.outer, strict=True)]
        for k, ends in enumerate(self.faces):
            if 0 < k < ring.count:
                space.line(ends, Style(SOFT, THIN), "joint")
            else:
                line = self.board.join(*ends)
                space.line([Spot(ends[0], -3.0, 0.0, line), Spot(ends[1], 3.0, 0.0, line)], Style(INK, 0.7), "ground")

    def _load(self, solution: Solution) -> DraggedLoad:
        """One of no size, at the place of the first live load. It stops short of the joints, so one stone bears it."""
        board, edges = self.board, self.arch.ring.edges
        rolling = next((load for case in solution.problem.cases[1:] for load in case.loads), None)
        xs = grid(edges[0], edges[-1])[0]
        xs = xs[np.abs(xs[:, None] - edges).min(axis=1) > 1e-6 * self.size]
        start = int(np.argmin(np.abs(xs - (rolling.x if rolling else 0.75 * edges[0] + 0.25 * edges[-1]))))
        dial, stops = (
            Dial(board.dial(start), 1, 0, len(xs) - 1),
            board.row(self._row(np.column_stack([xs, road(self.arch, xs)]))),
        )
        self.bearer = board.pick(board.numbers((np.searchsorted(edges, xs) - 1).tolist()), dial.number)
        typical = max(self.scale / 6, math.hypot(rolling.fx, rolling.fy) if rolling else 0.0)
        load = DraggedLoad.at(board, board.pick(stops, dial.number), PointLoad(0.0, 0.0), "P", typical)
        load.draw(self.space, self.units.force)
        says: list[Part] = ["x = ", board.coordinates(load.force.point)[0], f" {self.units.length}"]
        self.space.handle(Handle("track", "Place of P", load.grip(1.2), (dial, None), says, stops))
        return load

    def _lay_off(self, load: DraggedLoad) -> None:
        """Voussoir by voussoir, and on each from left to right."""
        board, dead, forces, bearers = self.board, self.start.loads, [load.force], [self.bearer]
        for k, each in enumerate(dead.polygon.forces):
            line = board.line(board.point(each.point.x, each.point.y), each.line_of_action.dx, each.line_of_action.dy)
            forces.append(Force(line, board.number(each.size.value), each.couple and board.number(each.couple.value)))
            bearers.append(board.number(int(np.searchsorted(dead.strings, k, side="right")) - 1))
        self.bearers = board.row(bearers)
        keys = [board.coordinates(f.point)[0] + k * (4 * self.size) for f, k in zip(forces, bearers, strict=True)]
        self.polygon = force_polygon(board, in_order(board, forces, keys)[0], room=self.size)

    def _points(self) -> tuple[list[Point], list[Measure]]:
        """Each can stand on any joint. They start on the line of the first sheet."""
        board, joints, thrusts = self.board, self.arch.joints, self.start.thrusts
        chosen = [each.joint for each in self.start.loci.points]
        chosen = chosen if len(set(chosen)) == 3 else [0, joints.crown, len(joints) - 1]
        starts = [(k, float(thrusts[k].e or 0.0) / joints.depths[k]) for k in sorted(chosen)]
        usual = [(k, share) for k in range(len(joints)) for share in _ACROSS.tolist()]
        stops = sorted(
            {*starts, *(each for each in usual if not any(k == each[0] and abs(s - each[1]) < 0.02 for k, s in starts))}
        )
        places = board.row(
            self._row([joints.middles[k] + share * joints.depths[k] * joints.outward[k] for k, share in stops])
        )
        numbers, points, on = board.numbers([k for k, _ in stops]), [], list[Measure]()
        for count, start in enumerate(starts, start=1):
            dial = Dial(board.dial(stops.index(start)), 1, 0, len(stops) - 1)
            points.append(board.pick(places, dial.number))
            on.append(board.pick(numbers, dial.number))
            x, y = (board.tidy(part, self.size) for part in board.coordinates(points[-1]))
            self.space.dot(points[-1], "hinge", 0.9)
            says: list[Part] = ["(", x, ", ", y, f") {self.units.length}"]
            self.space.handle(Handle("track", f"Point {count}", points[-1], (dial, dial), says, places))
        for k in range(2):
            self.scene.need(on[k + 1] - on[k], _ORDER)
        return points, [board.rank(self.bearers, joint) for joint in on]

    def _pressure(self, drawn: Funicular) -> None:
        scene, board, material, unit = self.scene, self.board, self.arch.material, self.units.force
        tips, pole = self.polygon.vertices, drawn.pole
        thrust = board.measure(pole, tips[0], board.across)
        scene.step(
            "Draw each string parallel to its ray, as far as its joint. That is the line of pressure, for H = ",
            thrust,
            f" {unit}.",
        )
        scene.read("masonry.lines.line.thrust", "Thrust H", thrust, unit, self.scale)
        drawing.pole(self.forces, pole, "O", -1.0)
        centres, offsets, leans, faults = list[Point](), [], [], []
        for k, (inner, outer) in enumerate(self.faces):
            string, joint = drawn.string(board.rank(self.bearers, k)), board.join(inner, outer)
            centres.append(board.meet(live(string.line), joint))
            self.forces.line([pole, string.tip], Style(PRESSURE.ray.stroke, 0.22), "ray", pair=f"string-{k}")
            along = [Spot(centres[-1], by, 0.0, string.line) for by in (-2.5, 2.5)]
            self.space.line(along, PRESSURE.ray, "string", pair=f"string-{k}", loose=True)
            if k:
                self.space.line(centres[-2:], PRESSURE.string, "line-of-pressure", loose=True)
            self.space.dot(centres[-1], "pressure-point", 0.45, PRESSURE.vertex, loose=True)
            normal, half = board.measure(string.tip, pole, board.perpendicular(joint, inner)), joint.length / 2
            off = board.either(
                board.size(board.measure(board.divide(inner, outer, 0.5), centres[-1], joint)), board.number(self.size)
            )
            offsets.append(off / half)
            leans.append(
                board.either(board.size(board.ratio(board.measure(pole, string.tip, joint), normal)), board.number(1e3))
            )
            # What is crushed, or would be, is lost to the joint.
            needed = offsets[-1] + normal * (1 / (2 * half * material.crushing) if material.crushing else 0.0)
            slides = leans[-1] / material.friction if material.friction else board.number(0.0)
            faults.append(board.greatest([needed, slides, board.below(normal, 0.0) * 2.0]) - (1 + 1e-7))
        drawing.level_gauge(self.forces, pole, tips[0], board.lowest([pole, *tips]), ["H = ", thrust, f" {unit}"])
        for tip in (tips[0], tips[-1]):
            self.forces.line([pole, tip], Style(BLUE, 0.45), "reaction")
        farthest, fails = board.greatest(offsets), board.below(-board.greatest(faults), 0.0)
        verdict = board.choose(fails, board.below(-farthest, -(1 + 1e-7) / 3), board.number(2))
        scene.step(Choice(verdict, _VERDICTS))
        scene.read("farthest", "Greatest 2e ÷ t", farthest, "", 1.0)
        scene.read("friction", "Friction needed", board.greatest(leans), "", 1.0)
        for ends, centre, fault in zip(self.faces, centres, faults, strict=True):
            self.space.line(ends, Style(RED, 0.7), "fault", when=fault)
            self.space.dot(centre, "fault", 0.7, solid(RED), when=fault, loose=True)

    def _limits(self, results: dict[str, Any]) -> None:
        """These come from the linear programme, which is not replayed."""
        rows = {
            "min_thrust": ("Least thrust", self.units.force),
            "max_thrust": ("Greatest thrust", self.units.force),
            "min_thickness": ("Least thickness", self.units.length),
            "geometric_factor": ("Geometric factor", ""),
            "collapse_factor": ("Collapse factor", ""),
            "tilt_factor": ("Tilt factor", ""),
        }
        self.scene.frozen += [
            (label, amount(results[key], unit)) for key, (label, unit) in rows.items() if results.get(key) is not None
        ]
