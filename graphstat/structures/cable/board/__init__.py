"""Cables: drag the loads, the trial pole, the end B, and the third point, the thrust or the length."""

from collections.abc import Iterator
from functools import partial
from itertools import pairwise

from graphstat.analysis.solution import Solution
from graphstat.constructions.force_polygon import ForcePolygon, force_polygon, handy_pole
from graphstat.geometry import Measure, Point
from graphstat.lessons import drawing
from graphstat.lessons.chain import MOST_LOADS
from graphstat.lessons.drawing import FreePoint, told_place
from graphstat.lessons.scene import HEIGHT, WIDTH, Choice, Handle, Panel, Part, Scene, Spot, titled
from graphstat.lessons.trial import closed_trial
from graphstat.model.problem import Units
from graphstat.model.reactions import reaction_label
from graphstat.plates.inks import LOCUS
from graphstat.sheet import symbols
from graphstat.sheet.marks import Box
from graphstat.sheet.style import EXTENSION, GREEN, GREY, LETTER, RED, Font, Style
from graphstat.structures.cable.analysis import CableDrawing
from graphstat.structures.cable.board.handles import CableDials
from graphstat.structures.cable.construction.case import DrawnCable
from graphstat.structures.cable.construction.dragged import DraggedForces
from graphstat.structures.cable.construction.hanging import hang
from graphstat.structures.cable.construction.measuring import measure_lengths, measure_pulls
from graphstat.structures.cable.model import Cable
from graphstat.structures.cable.plates.setting import CABLE

_PUSHED = "Here the cable would have to push, as an arch does. A cable can only pull."
_SHORT = "The cable is too short to reach from A to B."
_UNSETTLED = "The trial cables do not settle so far from the starting position. Move back a little, or reset."
_BY_TRIAL = "Trial cables, hung from A, settle what depends on the shape. "
_LEFT = 172.0  # mm: the width of the cable's column
_MOST_STRIPS = 64
_ALL_NAMED = 6  # loads


def cable_scenes(solution: Solution) -> Iterator[Scene]:
    """A scene for each of the first few cases that leave room for handles."""
    found = solution.drawing
    assert isinstance(found, CableDrawing)
    for scene, drawn in titled([each for each in found.cases if _can_be_dragged(each)]):
        _CableScene(scene, found.cable, drawn, solution.problem.units).tell()
        yield scene


def _can_be_dragged(drawn: DrawnCable) -> bool:
    few_loads = len(drawn.case.loads) <= MOST_LOADS
    return drawn.case.drawn and few_loads and 0 < len(drawn.pieces) <= MOST_LOADS + _MOST_STRIPS


class _CableScene:
    """The sheet's construction made on dials, and told step by step in five panels."""

    def __init__(self, scene: Scene, cable: Cable, drawn: DrawnCable, units: Units) -> None:
        board = scene.board
        self.scene = scene
        self.board = board
        self.cable = cable
        self.units = units
        self.path = f"cases.{drawn.case.name}"
        self.scale = drawn.expected.load
        self.size = max(cable.chord, abs(drawn.lengths.sag.value))

        self.dials = CableDials(board, cable, drawn)
        singles = [each.load.force for each in self.dials.loads]
        self.loads = DraggedForces(board, cable, self.dials.given, singles, self.dials.strips, drawn.expected)
        self.given = self.loads.given
        self.polygon = force_polygon(board, self.loads.forces, room=self.size)
        self.trial_pole = self._trial_pole(self.polygon, drawn)
        self.hung = hang(board, self.polygon, self.given, self.trial_pole.point, vertical=False)
        self.pulling_tips = self.loads.pulling_tips(self.polygon)
        self.pulls = measure_pulls(self.hung, cable, drawn.case, self.pulling_tips)
        self.lengths = measure_lengths(self.hung, cable)

        space = Panel(scene, "Cable", Box(0, 0, _LEFT, 88), units.length, pad=(15, 15, 15, 21), give=2.0)
        self.space = space
        self.forces = Panel(scene, "Force polygon", Box(_LEFT, 0, WIDTH, 88), units.force, pad=(11, 13, 11, 16))
        self.trial = Panel(scene, "Trial funicular", Box(0, 88, _LEFT, 122), "", pad=(0, 8.5, 0, 4), under=space)
        box = Box(_LEFT, 88, WIDTH, HEIGHT)
        self.poles = Panel(scene, "Trial pole and true pole", box, units.force, pad=(11, 11, 11, 7))
        box = Box(0, 122, _LEFT, HEIGHT)
        self.tension = Panel(scene, "Tension", box, "", pad=(0, 11, 0, 3), under=space, diagram=True)

    def _trial_pole(self, polygon: ForcePolygon, drawn: DrawnCable) -> FreePoint:
        x, y = handy_pole(polygon.forces, self.cable.a[0], self.cable.span, polygon.size)
        if any(each.line_of_action.dx for each in polygon.forces):
            # Inclined lines of action would cross one another on the way to a funicular that arches.
            return FreePoint.at(self.board, max(x, 1.5 * drawn.pulls.thrust.value), y, polygon.size)
        return FreePoint.at(self.board, -x, y, polygon.size)

    def tell(self) -> None:
        """Draw the steps in order."""
        self.scene.step(self._opening())
        self._ends()
        self._loads()
        self._third_condition()
        self._sketch()
        self._load_line()
        self._true_pole()
        self._cable()
        self._tensions()
        self._lengths()

    def _opening(self) -> str:
        if self.cable.through:
            words = "A cable hangs from A to B. Its loads and the point C fix its shape."
        elif self.cable.thrust:
            words = "A cable hangs from A to B. Its loads and its horizontal pull H fix its shape."
        else:
            words = "A cable hangs from A to B. Its loads and its length fix its shape."
        if self.dials.strips:
            return f"{words} The distributed load is cut into {len(self.dials.strips)} strips."
        return words

    def _told_x(self, x: Measure) -> list[Part]:
        return told_place(x, self.cable.origin.x, self.size)

    def _told_level(self, y: Measure) -> list[Part]:
        return told_place(y, self.cable.origin.y, self.size)

    def _ends(self) -> None:
        a, b = self.given.a, self.given.b
        self.space.line([a, b], EXTENSION, "chord")
        for name, point, side in (("A", a, -1.0), ("B", b, 1.0)):
            self.space.symbol(point, partial(symbols.pin, ground=(side, 0.0)))
            self.space.label(name, Spot(point, -0.5 * side, 3.0), LETTER)
        level = self.dials.level
        says: list[Part] = [*self._told_level(level.number), f" {self.units.length}"]
        self.space.handle(Handle("free", "Level of B", b, (None, level), says))

    def _loads(self) -> None:
        board = self.board
        corners = board.row(self.hung.corners[1:])
        many = len(self.dials.loads) > _ALL_NAMED
        for each in self.dials.loads:
            # Where there is no cable, a load waits on the chord.
            corner = board.either(board.pick(corners, self.loads.passed(each.x)), each.load.force.point)
            grip = each.load.hang(self.space, corner, self.units.force, many=many)
            says: list[Part] = ["x = ", *self._told_x(each.x), f" {self.units.length}"]
            name = f"Place of {each.load.name}"
            self.space.handle(Handle("track", name, grip, (each.dial, None), says, self.dials.stops))
        for piece in self.dials.strips:
            corner = board.pick(corners, self.loads.passed(board.number(piece.load.x)))
            upward = piece.load.fy > piece.weight
            self.space.arrow(corner, Spot(corner, 0.0, 4.5 if upward else -4.5), Style(GREEN, 0.22), "strip")

    def _third_condition(self) -> None:
        """The handle of C, or of the length. That of H is on the pole."""
        board = self.board
        given = self.given
        unit = self.units.length
        dials = self.dials.along, self.dials.fixing
        if given.through is not None:
            x, y = board.coordinates(given.through)
            says: list[Part] = ["(", *self._told_x(x), ", ", *self._told_level(y), f") {unit}"]
            self.space.dot(given.through, "hinge", 1.0)
            self.space.label("C", Spot(given.through, -2.0, 3.0), LETTER)
            self.space.handle(Handle("free", "Point C", given.through, dials, says))
        elif given.length is not None:
            middle = board.divide(given.a, given.b, 0.5)
            self.scene.need(given.length - board.measure(given.a, given.b), _SHORT)
            self.space.label(["length ", given.length, f" {unit}"], Spot(middle, 0.0, 3.8), Font(2.5))
            self.space.handle(Handle("free", "Length", middle, dials, [given.length, f" {unit}"]))

    def _sketch(self) -> None:
        """A faint cable for the loads to hang from, wherever there is one, until the true one is drawn over it."""
        board = self.board
        scene = self.scene
        scene.need(-self.loads.miss + 1e-9 * self.size, _UNSETTLED)
        pole = self.hung.funicular.pole
        pushes = [board.measure(pole, tip, board.across) for tip in self.pulling_tips]
        scene.need(board.tidy(-board.greatest(pushes), self.scale), _PUSHED)
        shortfalls = [-board.either(need, board.number(0.0)) for need, _ in scene.needs]
        self.space.line(self.hung.corners, Style(GREY, 0.3), "axis", when=-board.greatest(shortfalls))

    def _load_line(self) -> None:
        tips = self.polygon.vertices
        total = self.board.tidy(self.board.measure(tips[0], tips[-1]), self.scale)
        self.scene.step(
            Choice(self.loads.by_trial, ["", _BY_TRIAL]),
            "Lay off the loads end to end, from A to B. They come to ",
            total,
            f" {self.units.force}.",
        )
        names = [each.load.name for each in self.dials.loads]
        names += [f"W{k + 1}" for k in range(len(self.dials.strips))]
        drawing.load_line(self.forces, self.polygon, [Choice(k, names) for k in self.loads.order], side=-1.0)

    def _true_pole(self) -> None:
        trial = self.hung.trial
        assert trial is not None
        points = self.given.points
        pole = self.hung.funicular.pole
        if self.cable.through:
            closed_trial(self.trial, self.poles, trial, self.trial_pole, points, "from A to C, and from C to B")
            self.scene.step(
                "From the points of division draw parallels to AC and CB. "
                "They meet at the true pole O, wherever O′ is put."
            )
        else:
            closed_trial(self.trial, self.poles, trial, self.trial_pole, points, "from A to B")
            self.scene.step(
                "From the point of division draw a parallel to AB. The true pole O lies on it, at the distance H."
            )
        for k, closing in enumerate(trial.closings):
            self.space.line(points[k : k + 2], LOCUS, "chord", pair=f"chord-{k}")
            self.poles.line([closing.division, pole], LOCUS, "locus", pair=f"chord-{k}")
        drawing.pole(self.poles, pole, "O", side=1.0)

    def _cable(self) -> None:
        funicular = self.hung.funicular
        self.scene.step("Draw the rays from O, and their strings from A. This is the cable, and it arrives at B.")
        drawing.pole(self.forces, funicular.pole, "O", side=1.0)
        drawing.funicular(self.space, self.forces, funicular, CABLE, self.hung.corners[0], self.hung.corners[-1])
        if self.cable.thrust:
            dial = self.dials.fixing
            says: list[Part] = [dial.number, f" {self.units.force}"]
            self.forces.handle(Handle("free", "Thrust H", funicular.pole, (dial, None), says))

    def _tensions(self) -> None:
        board = self.board
        scene = self.scene
        pulls = self.pulls
        unit = self.units.force
        scene.step(
            "Each ray is the tension in its string, and the end rays pull on the supports. "
            "At A the horizontal pull is H = ",
            pulls.thrust,
            f" {unit}, and the greatest tension is ",
            pulls.greatest,
            f" {unit}.",
        )
        scene.read(f"{self.path}.thrust", "Horizontal pull H", pulls.thrust, unit, self.scale)
        scene.read(f"{self.path}.max_tension", "Greatest tension", pulls.greatest, unit, self.scale)
        for end, reaction in pulls.reactions.items():
            scene.read(f"{self.path}.reactions.{end}.fx", reaction_label(end, "fx"), reaction.fx, unit, self.scale)
            scene.read(f"{self.path}.reactions.{end}.fy", reaction_label(end, "fy"), reaction.fy, unit, self.scale)

        pole = self.hung.funicular.pole
        tips = self.polygon.vertices
        lowest = board.lowest([pole, *tips])
        drawing.horizontal_gauge(self.forces, tips[0], pole, lowest, ["H = ", pulls.thrust, f" {unit}"])

        # The tension is constant along a string, so it has an ordinate at each end of it.
        under_corners = [board.plot(board.coordinates(corner)[0], 0.0) for corner in self.hung.corners]
        feet: list[Point] = []
        ordinates = []
        for ends, tension in zip(pairwise(under_corners), pulls.tensions, strict=True):
            feet += ends
            ordinates += [tension, tension]
        drawing.diagram(self.tension, feet, [board.up] * len(feet), ordinates, RED, times=1.0)

    def _lengths(self) -> None:
        lengths = self.lengths
        unit = self.units.length
        self.scene.step(
            "Measure the strings, and the greatest depth from the chord: the length is ",
            lengths.total,
            f" {unit} and the sag ",
            lengths.sag,
            f" {unit}.",
        )
        self.scene.read(f"{self.path}.length", "Length", lengths.total, unit, self.size)
        self.scene.read(f"{self.path}.sag", "Sag", lengths.sag, unit, self.size)
        self.space.line([lengths.over, lengths.deepest], EXTENSION, "dimension")
        beside = Spot(self.board.divide(lengths.over, lengths.deepest, 0.4), 1.2)
        self.space.label(["sag ", lengths.sag, f" {unit}"], beside, Font(2.5), optional=True)
