"""A masonry arch to drag: move three points and a load, and try to keep the line in the ring."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from graphstat.analysis.solution import Solution
from graphstat.constructions.force_polygon import ForcePolygon, handy_pole
from graphstat.constructions.funicular import Funicular
from graphstat.geometry import Point
from graphstat.geometry.construction import Index
from graphstat.geometry.live_board import live
from graphstat.lessons import drawing
from graphstat.lessons.chain import MOST_LOADS
from graphstat.lessons.drawing import FreePoint
from graphstat.lessons.scene import HEIGHT, WIDTH, Choice, Panel, Scene, Spot
from graphstat.lessons.trial import closed_trial
from graphstat.notation import amount
from graphstat.plates.inks import LOCUS, PRESSURE
from graphstat.sheet.marks import Box
from graphstat.sheet.style import BLUE, RED, Style, solid
from graphstat.structures.masonry.analysis.drawing import MasonryDrawing
from graphstat.structures.masonry.board.handles import LoadOnRing, add_load, add_points
from graphstat.structures.masonry.board.outline import draw_joints, draw_outline
from graphstat.structures.masonry.construction.dragged import judge_line, lay_off_dragged
from graphstat.structures.masonry.construction.joints import draw_beds
from graphstat.structures.masonry.construction.pressure import RingPressure, line_meeting
from graphstat.structures.masonry.construction.weights import RingLoading, draw_forces

_IN_LINE = "The three points are in line, and no thrust can pass through them."
_VERDICTS = (
    "Every joint is pressed in its middle third, so none opens.",
    "Every joint can bear this line, so by the safe theorem the arch stands.",
    "The joints marked red cannot bear this line. Move the points: the arch stands if any line fits.",
)
_LEFT_WIDTH = 172.0  # mm
_MOST_VOUSSOIRS = 60


def masonry_scenes(solution: Solution) -> Iterator[Scene]:
    """One board, unless the ring has too many voussoirs or loads."""
    solved = solution.drawing
    assert isinstance(solved, MasonryDrawing)
    if solved.arch.ring.count <= _MOST_VOUSSOIRS and len(solved.weights) <= _MOST_VOUSSOIRS + MOST_LOADS:
        yield _RingScene(solution, solved).build()


class _RingScene:
    """The board of a masonry arch. It starts with the line of pressure of the first sheet."""

    def __init__(self, solution: Solution, solved: MasonryDrawing) -> None:
        self.solution = solution
        self.solved = solved
        self.arch = solved.arch
        self.units = solution.problem.units
        self.first_line = solved.lines[0].line.pressure
        self.force_size = self.first_line.loads.polygon.size

        self.scene = Scene("Drawing board")
        self.board = self.scene.board
        left = _LEFT_WIDTH
        length = self.units.length
        force = self.units.force
        self.space = Panel(
            self.scene, "Ring and line of pressure", Box(0, 0, left, 108), length, (14, 27, 14, 10), give=1
        )
        self.forces = Panel(self.scene, "Force polygon", Box(left, 0, WIDTH, 92), force, (9, 11, 11, 16))
        self.trial = Panel(self.scene, "Trial funicular", Box(0, 108, left, HEIGHT), "", (0, 9, 0, 5), under=self.space)
        self.poles = Panel(self.scene, "Trial pole and true pole", Box(left, 92, WIDTH, HEIGHT), force, (9, 11, 11, 7))

    def build(self) -> Scene:
        scene = self.scene
        board = self.board
        joints = self.arch.joints
        scene.step(self._opening())
        draw_outline(self.space, self.arch)
        joint_ends = draw_joints(self.space, self.arch)
        polygon, loads_before = self._lay_off(self._add_load())

        scene.step(
            "Many lines of pressure are in equilibrium with these loads. "
            "Pick one by choosing three points for it to pass, each on a joint."
        )
        points = add_points(self.space, self.arch, self.units, self.first_line)

        left, right = self.arch.ring.edges[[0, -1]].tolist()
        trial_pole = FreePoint.at(
            board, *handy_pole(polygon.forces, left, right - left, self.force_size), self.force_size
        )
        ends = [board.point(left, 0.0), board.point(right, 0.0)]
        loading = RingLoading(polygon, loads_before, Funicular(board, polygon, trial_pole.point, through=ends[0]))
        line = line_meeting(loading, draw_beds(board, joints), points, least_normal=None)

        closed_trial(self.trial, self.poles, line.loci.trial, trial_pole, ends, "between the points", whole=False)
        self._draw_loci(line)
        self._draw_line(line)
        self._draw_verdict(line, joint_ends)
        self._list_limits()
        return scene

    def _opening(self) -> str:
        ring = f"A ring of {self.arch.ring.count} voussoirs, whose joints take no tension."
        if self.arch.fill and self.arch.fill.spread:
            return f"{ring} Pull the tail of P to add a load, which here does not spread."
        return f"{ring} Pull the tail of P to add a load."

    def _add_load(self) -> LoadOnRing:
        live_loads = (load for case in self.solution.problem.cases[1:] for load in case.loads)
        return add_load(self.space, self.arch, self.units, like=next(live_loads, None), dead_load=self.force_size)

    def _lay_off(self, added: LoadOnRing) -> tuple[ForcePolygon, list[Index]]:
        board = self.board
        weights = self.solved.weights
        forces = [added.load.force, *draw_forces(board, weights)]
        bearers = [added.bearer, *(board.number(k) for k in weights.bearers.tolist())]
        polygon, loads_before = lay_off_dragged(board, self.arch.joints, forces, bearers)
        total = board.measure(polygon.vertices[0], polygon.vertices[-1])
        caption = "Lay off the weight of each voussoir, with whatever bears on it. They come to "
        self.scene.step(caption, total, f" {self.units.force}.")
        drawing.load_line(self.forces, polygon)
        return polygon, loads_before

    def _draw_loci(self, line: RingPressure) -> None:
        loci = line.loci
        pole = line.funicular.pole
        self.scene.step("From each point of division draw a parallel to its chord. The true pole O is where they meet.")
        first_locus, second_locus = loci.lines
        self.scene.need(self.board.meet(first_locus, second_locus), _IN_LINE)
        for k, (start, end) in enumerate(pairwise(loci.points)):
            self.space.line([start.point, end.point], LOCUS, "chord", pair=f"chord-{k}")
            self.poles.line([loci.closings[k].division, pole], LOCUS, "locus", pair=f"chord-{k}")
        drawing.pole(self.poles, pole, "O", side=-1.0)

    def _draw_line(self, line: RingPressure) -> None:
        """Each ray, a stub of its string across the joint, and the line through the pressure points."""
        unit = self.units.force
        pole = line.funicular.pole
        caption = "Draw each string parallel to its ray, as far as its joint. That is the line of pressure, for H = "
        self.scene.step(caption, line.H, f" {unit}.")
        self.scene.read("masonry.lines.line.thrust", "Thrust H", line.H, unit, self.force_size)
        drawing.pole(self.forces, pole, "O", side=-1.0)

        points = [live(thrust.point) for thrust in line.thrusts]
        for k, thrust in enumerate(line.thrusts):
            pair = f"string-{k}"
            self.forces.line([pole, thrust.string.tip], Style(PRESSURE.ray.stroke, 0.22), "ray", pair=pair)
            stub = [Spot(points[k], along, 0.0, thrust.string.line) for along in (-2.5, 2.5)]
            self.space.line(stub, PRESSURE.ray, "string", pair=pair, loose=True)
            if k > 0:
                self.space.line([points[k - 1], points[k]], PRESSURE.string, "line-of-pressure", loose=True)
            self.space.dot(points[k], "pressure-point", 0.45, PRESSURE.vertex, loose=True)

        tips = line.loads.polygon.vertices
        lowest = self.board.lowest([pole, *tips])
        drawing.horizontal_gauge(self.forces, pole, tips[0], lowest, ["H = ", line.H, f" {unit}"])
        for tip in (tips[0], tips[-1]):
            self.forces.line([pole, tip], Style(BLUE, 0.45), "reaction")

    def _draw_verdict(self, line: RingPressure, joint_ends: Sequence[Sequence[Point]]) -> None:
        demand = judge_line(self.board, self.arch.joints, self.arch.material, line.thrusts)
        self.scene.step(Choice(demand.grade, _VERDICTS))
        self.scene.read("farthest", "Greatest 2e ÷ t", demand.eccentricity, "", 1.0)
        self.scene.read("friction", "Friction needed", demand.friction, "", 1.0)
        for ends, thrust, joint in zip(joint_ends, line.thrusts, demand.joints, strict=True):
            self.space.line(ends, Style(RED, 0.7), "fault", when=joint.excess)
            self.space.dot(live(thrust.point), "fault", 0.7, solid(RED), when=joint.excess, loose=True)

    def _list_limits(self) -> None:
        """These come from the linear program, which is not replayed."""
        results = self.solution.results["masonry"]
        limits = [
            ("min_thrust", "Least thrust", self.units.force),
            ("max_thrust", "Greatest thrust", self.units.force),
            ("min_thickness", "Least thickness", self.units.length),
            ("geometric_factor", "Geometric factor", ""),
            ("collapse_factor", "Collapse factor", ""),
            ("tilt_factor", "Tilt factor", ""),
        ]
        for key, label, unit in limits:
            if results.get(key) is not None:
                self.scene.frozen.append((label, amount(results[key], unit)))
