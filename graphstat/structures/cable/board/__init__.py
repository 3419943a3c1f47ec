"""Cables: drag the loads, the trial pole, the end B, and the third point, the thrust or the length."""

from collections.abc import Iterator
from functools import partial
from itertools import pairwise

from graphstat.analysis.solution import Solution
from graphstat.geometry import Measure
from graphstat.lessons import drawing
from graphstat.lessons.chain import MOST_LOADS
from graphstat.lessons.scene import HEIGHT, WIDTH, Choice, Handle, Panel, Part, Scene, Spot, titled
from graphstat.lessons.trial import closed_trial
from graphstat.model.problem import Units
from graphstat.sheet import symbols
from graphstat.sheet.marks import Box
from graphstat.sheet.style import EXTENSION, GREEN, GREY, LETTER, RED, Font, Style
from graphstat.structures.cable.analysis import CableDrawing
from graphstat.structures.cable.analysis.drawing import DrawnCable
from graphstat.structures.cable.board.shape import LiveCable
from graphstat.structures.cable.model import Cable
from graphstat.structures.cable.plates.hanging import CABLE
from graphstat.structures.cable.plates.trial import LOCUS

_PUSHED = "Here the cable would have to push, as an arch does. A cable can only pull."
_SHORT = "The cable is too short to reach from A to B."
_UNSETTLED = "The trial cables do not settle so far from the starting position. Move back a little, or reset."
_LEFT, _MOST_STRIPS = 172.0, 64


def cable_scenes(solution: Solution) -> Iterator[Scene]:
    found = solution.drawing
    assert isinstance(found, CableDrawing)
    cases = [each for each in found.cases if each.case.drawn and len(each.case.loads) <= MOST_LOADS]
    for scene, drawn in titled([each for each in cases if 0 < len(each.shapes.pieces) <= MOST_LOADS + _MOST_STRIPS]):
        _Case(scene, found.cable, drawn, solution.problem.units)
        yield scene


class _Case:
    def __init__(self, scene: Scene, cable: Cable, drawn: DrawnCable, units: Units) -> None:
        self.scene, self.board, self.units, self.path = scene, scene.board, units, f"cases.{drawn.case.name}"
        self.cable, self.live = cable, LiveCable(scene.board, cable, drawn)
        board, live = self.board, self.live
        self.space = Panel(scene, "Cable", Box(0, 0, _LEFT, 88), units.length, (15, 15, 15, 21), give=2.0)
        self.forces = Panel(scene, "Force polygon", Box(_LEFT, 0, WIDTH, 88), units.force, (11, 13, 11, 16))
        trial = Panel(scene, "Trial funicular", Box(0, 88, _LEFT, 122), "", (0, 8.5, 0, 4), under=self.space)
        poles = Panel(scene, "Trial pole and true pole", Box(_LEFT, 88, WIDTH, HEIGHT), units.force, (11, 11, 11, 7))
        pull = Panel(scene, "Tension", Box(0, 122, _LEFT, HEIGHT), "", (0, 11, 0, 3), under=self.space, diagram=True)

        self._given()
        total = board.tidy(board.measure(live.polygon.vertices[0], live.polygon.vertices[-1]), live.scale)
        trials = "Trial cables, hung from A, settle what depends on the shape. "
        words = "Lay off the loads end to end, from A to B. They come to "
        scene.step(Choice(live.by_trial, ["", trials]), words, total, f" {units.force}.")
        drawing.load_line(self.forces, live.polygon, live.names, -1.0)
        closed_trial(
            trial,
            poles,
            live.trial,
            live.trial_pole,
            live.points,
            "from A to C, and from C to B" if cable.through else "from A to B",
        )
        if cable.through:
            scene.step(
                "From the points of division draw parallels to AC and CB. "
                "They meet at the true pole O, wherever O′ is put."
            )
        else:
            scene.step(
                "From the point of division draw a parallel to AB. The true pole O lies on it, at the distance H."
            )
        for k, closing in enumerate(live.trial.closings):
            self.space.line(live.points[k : k + 2], LOCUS, "chord", pair=f"chord-{k}")
            poles.line([closing.division, live.funicular.pole], LOCUS, "locus", pair=f"chord-{k}")
        drawing.pole(poles, live.funicular.pole, "O", 1.0)
        self._hang()
        self._tensions(pull)
        self._lengths()

    def _given(self) -> None:
        scene, board, live, cable, space, units = self.scene, self.board, self.live, self.cable, self.space, self.units
        known = "the point C" if cable.through else "its level pull H" if cable.thrust else "its length"
        strips = f" The distributed load is cut into {len(live.strips)} strips." * bool(live.strips)
        scene.step(f"A cable hangs from A to B. Its loads and {known} fix its shape.{strips}")
        space.line([live.a, live.b], EXTENSION, "chord")
        for name, point, side in (("A", live.a, -1.0), ("B", live.b, 1.0)):
            space.symbol(point, partial(symbols.pin, ground=(side, 0.0)))
            space.label(name, Spot(point, -0.5 * side, 3.0), LETTER)
        space.handle(Handle("free", "Level of B", live.b, (None, live.level), [live.level.number, f" {units.length}"]))
        corners = board.row(live.corners[1:])
        for each in live.hung:
            corner = board.either(board.pick(corners, live.passed(each.x)), each.load.force.point)
            grip = each.load.hang(space, corner, units.force, many=len(live.hung) > 6)
            says: list[Part] = ["x = ", each.x, f" {units.length}"]
            space.handle(Handle("track", f"Place of {each.load.name}", grip, (each.dial, None), says, live.stops))
        for piece in live.strips:
            corner = board.pick(corners, live.passed(board.number(piece.load.x)))
            space.arrow(
                corner, Spot(corner, 0.0, -4.5 if piece.load.fy <= piece.weight else 4.5), Style(GREEN, 0.22), "strip"
            )
        if cable.through:
            c, (x, y) = live.points[1], board.coordinates(live.points[1])
            space.dot(c, "hinge", 1.0)
            space.label("C", Spot(c, -2.0, 3.0), LETTER)
            space.handle(Handle("free", "Point C", c, live.dials, ["(", x, ", ", y, f") {units.length}"]))
        elif cable.length:
            length, middle = -live.dials[1].number, board.divide(live.a, live.b, 0.5)
            scene.need(length - board.measure(live.a, live.b), _SHORT)
            space.label(["length ", length, f" {units.length}"], Spot(middle, 0.0, 3.8), Font(2.5))
            space.handle(Handle("free", "Length", middle, live.dials, [length, f" {units.length}"]))
        scene.need(-live.miss + 1e-9 * live.size, _UNSETTLED)
        pulls = [board.measure(live.funicular.pole, tip, board.across) for tip in live.polygon.vertices]
        scene.need(board.tidy(-board.greatest(pulls), live.scale), _PUSHED)
        # A sketch for the loads to hang from, until the true cable is drawn over it.
        sound = [board.either(need, board.number(0.0)) * -1.0 for need, _ in scene.needs]
        space.line(live.corners, Style(GREY, 0.3), "axis", when=-board.greatest(sound))

    def _hang(self) -> None:
        scene, live, pole = self.scene, self.live, self.live.funicular.pole
        scene.step("Draw the rays from O, and their strings from A. This is the cable, and it arrives at B.")
        drawing.pole(self.forces, pole, "O", 1.0)
        drawing.funicular(self.space, self.forces, live.funicular, CABLE, live.a, live.b)
        if self.cable.thrust:
            says: list[Part] = [live.dials[1].number, f" {self.units.force}"]
            self.forces.handle(Handle("free", "Thrust H", pole, (live.dials[1], None), says))

    def _tensions(self, panel: Panel) -> None:
        scene, board, live, unit = self.scene, self.board, self.live, self.units.force
        pole, tips = live.funicular.pole, live.polygon.vertices
        tensions = [board.measure(pole, tip) for tip in tips]
        thrust, greatest = board.measure(tips[0], pole, board.across), board.greatest(tensions)
        why = "Each ray is the tension in its string, and the end rays pull on the supports. H = "
        scene.step(why, thrust, f" {unit}, and the greatest tension is ", greatest, f" {unit}.")
        scene.read(f"{self.path}.thrust", "Level pull H", thrust, unit, live.scale)
        scene.read(f"{self.path}.max_tension", "Greatest tension", greatest, unit, live.scale)
        drawing.level_gauge(self.forces, tips[0], pole, board.lowest([pole, *tips]), ["H = ", thrust, f" {unit}"])
        for name, end, tail, head in (("A", self.cable.a, pole, tips[0]), ("B", self.cable.b, tips[-1], pole)):
            for load in self.cable.on_end(live.drawn.case, end):
                tail = board.lay_off(tail, board.line(tail, load.fx, load.fy))
            for key, letter, way in (("fx", "H", board.across), ("fy", "V", board.up)):
                value = board.measure(tail, head, way)
                scene.read(
                    f"{self.path}.reactions.{name}.{key}", f"Reaction {letter} at {name}", value, unit, live.scale
                )
        feet = [board.plot(board.coordinates(corner)[0], 0.0) for ends in pairwise(live.corners) for corner in ends]
        drawing.diagram(panel, feet, [board.up] * len(feet), [each for each in tensions for _ in range(2)], RED, 1.0)

    def _lengths(self) -> None:
        scene, board, live, unit = self.scene, self.board, self.live, self.units.length
        chord = board.join(live.a, live.b)
        overs = [board.meet(chord, board.parallel(board.up, corner)) for corner in live.corners]
        depths: list[Measure] = [board.measure(c, over, board.up) for c, over in zip(live.corners, overs, strict=True)]
        which = board.pick(board.order(board.row([board.size(each) for each in depths])), len(depths) - 1)
        sag, length = (
            board.pick(board.row(depths), which),
            board.total([board.measure(*e) for e in pairwise(live.corners)]),
        )
        scene.step(
            "Measure the strings, and the greatest depth from the chord: the length is ",
            length,
            f" {unit} and the sag ",
            sag,
            f" {unit}.",
        )
        scene.read(f"{self.path}.length", "Length", length, unit, live.size)
        scene.read(f"{self.path}.sag", "Sag", sag, unit, live.size)
        ends = board.pick(board.row(overs), which), board.pick(board.row(live.corners), which)
        self.space.line(ends, EXTENSION, "dimension")
        self.space.label(["sag ", sag, f" {unit}"], Spot(board.divide(*ends, 0.4), 1.2), Font(2.5), optional=True)
