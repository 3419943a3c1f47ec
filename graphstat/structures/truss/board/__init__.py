"""A truss: drag its joints and its loads, or take one load from joint to joint."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from graphstat.analysis.solution import Solution
from graphstat.constructions.force_polygon import Force
from graphstat.geometry import Construction, Measure
from graphstat.lessons.drawing import FORCE, FORCE_FONT, FreePoint
from graphstat.lessons.scene import HEIGHT, MOST_CASES, WIDTH, Choice, Dial, Handle, Panel, Scene, Spot
from graphstat.sheet.marks import Box
from graphstat.sheet.style import GREEN, INK, OCHRE, TINTS, Font, Style, solid
from graphstat.structures.truss.analysis.captions import link_names
from graphstat.structures.truss.analysis.drawing import DrawnCase, TrussDrawing
from graphstat.structures.truss.board import marks
from graphstat.structures.truss.board.forces import ForceMarks
from graphstat.structures.truss.construction.cremona import Cremona
from graphstat.structures.truss.construction.frame import Frame
from graphstat.structures.truss.construction.joints import Narrator
from graphstat.structures.truss.model import Truss, joint_loads
from graphstat.structures.truss.numerics import MOST_LEVERAGE
from graphstat.structures.truss.plates.members import Members, extent
from graphstat.structures.truss.plates.reciprocal import reciprocal_extent

MOST_BARS, MOST_TRIALS = 80, 6
_MECHANISM = "Here the truss is a mechanism, or so nearly one that the construction cannot close. Move a joint back."


def truss_scenes(solution: Solution) -> Iterator[Scene]:
    found = solution.drawing
    assert isinstance(found, TrussDrawing)
    if len(found.truss.bars) > MOST_BARS or len(found.redundants) + len(found.order.removed) > MOST_TRIALS:
        return
    shown = [drawn for drawn in found.cases if drawn.case.drawn and drawn.diagram.loads]
    for drawn in shown[:MOST_CASES]:
        yield _Truss(solution, found, drawn, "Drawing board" + f": {drawn.case.name}" * (len(shown) > 1)).dragged()
    if shown and (deck := _deck(found.truss, shown[0])):
        yield _Truss(solution, found, shown[0], "Influence lines").crossed(deck)


def _deck(truss: Truss, drawn: DrawnCase) -> list[int]:
    """The loaded joints of a case of upright loads, and any supports to which bars lead on from them."""
    if any(load.line_of_action.dx for load in drawn.diagram.loads.values()):
        return []
    beside = {truss.links[k].other(joint) for joint in drawn.diagram.loads for k in truss.meeting[joint]}
    by_x = {
        truss.joints[joint].x: joint
        for joint in sorted(beside & truss.supports.keys(), key=lambda j: truss.joints[j].y)
    }
    loaded = {truss.joints[joint].x: joint for joint in drawn.diagram.loads}
    deck = [joint for _, joint in sorted((by_x | loaded).items())]
    return deck if len(deck) > 2 and len(loaded) == len(drawn.diagram.loads) else []


class _Truss:
    def __init__(self, solution: Solution, found: TrussDrawing, drawn: DrawnCase, title: str) -> None:
        assert isinstance(solution.problem.structure, Truss)
        self.given, self.found, self.drawn, self.units = (
            solution.problem.structure,
            found,
            drawn,
            solution.problem.units,
        )
        self.truss, self.members = found.truss, Members(drawn.diagram, self.units.force)
        self.scene, self.path = Scene(title), f"cases.{drawn.case.name}"
        self.board = self.scene.board
        self.second = "Maxwell-Cremona diagram" if self.members.notation else "Force polygons of the joints"

    def dragged(self) -> Scene:
        scene, board, truss, units = self.scene, self.board, self.truss, self.units
        space, forces = self._panels()
        scene.step("The truss and its loads. Drag any joint, or a load by the end of its arrow.")
        places = [FreePoint.at(board, x, y, truss.size) for _, x, y in truss.joints]
        frame = Frame(board, truss, [place.point for place in places])
        marks.draw_frame(space, self.members, frame)
        for named, place in zip(truss.joints, places, strict=True):
            place.handle(space, f"Joint {named.name}")
        for bar, length in zip(truss.bars, frame.lengths, strict=True):
            scene.need(length - 1e-7 * truss.size, f"The bar {bar.name} has no length. Move its joints apart.")
        starts = {joint: complex(*load) for joint, load in joint_loads(self.drawn.case).items()}
        typical, loads = max(map(abs, starts.values())), {}
        for outer in (outer for outer in self.members.outer if not outer.reaction):
            joint, start = outer.joint, starts[outer.joint]
            hangs = (complex(*outer.way) / start).real > 0
            name = truss.joints[joint].name
            loads[joint] = marks.pulled_load(space, frame.joints[joint], name, start, typical, units.force, hangs=hangs)
        if self.members.notation:
            scene.step("Letter the spaces between the outer forces clockwise, and number those inside: Bow's notation.")
            marks.letter_spaces(space, frame, self.members.notation)
        self._foretell()
        narrator = ForceMarks(space, forces, self.members, units)
        live = self._draw(frame, loads, narrator)
        scene.step(
            "Every force is measured. Point at a bar to light its force; drag a joint, and watch them all change."
        )
        self._read(live, narrator.steps)
        return scene

    def _panels(self) -> tuple[Panel, Panel]:
        """Side by side, unless the truss is long and its diagram is not tall."""
        box, diagram = extent(self.found.frame), self.drawn.diagram
        figure = reciprocal_extent(diagram) if isinstance(diagram, Cremona) else box
        if box.width > 5 * box.height and figure.width > 1.2 * figure.height:
            first, second = Box(0, 0, WIDTH, 72), Box(0, 72, WIDTH, HEIGHT)
        else:
            parting = 158 if box.width > 1.5 * box.height else 120
            first, second = Box(0, 0, parting, HEIGHT), Box(parting, 0, WIDTH, HEIGHT)
        beside = 27.0 if any(abs(outer.way[0]) > 0.7 for outer in self.members.outer) else 9.0
        space = Panel(self.scene, "Truss", first, self.units.length, (beside, 20, beside, 20), give=3)
        return space, Panel(self.scene, self.second, second, self.units.force, (7, 9, 7, 7))

    def _foretell(self) -> None:
        if self.found.redundants:
            names = link_names(self.truss, self.found.redundants)
            self.scene.step(f"The truss is redundant. Unit diagrams, drawn afresh for each position, give {names}.")
        if self.found.order.removed:
            names = link_names(self.truss, self.found.order.removed)
            self.scene.step(f"No joint or section opens this truss. Trials with a substitute bar give {names}.")
        if self.drawn.reason:
            self.scene.step(
                f"No reciprocal figure exists, because {self.drawn.reason}. Each joint has its own polygon."
            )

    def _draw(self, frame: Frame, loads: dict[int, Force], narrator: ForceMarks) -> DrawnCase:
        """The very construction of the sheet, and the guards against a position in which it would mislead."""
        board, scale = self.board, narrator.scale
        live = TrussDrawing(frame, self.found.redundants, self.units).replay(self.drawn.case, loads, narrator)
        sizes = board.total([board.size(force) for force in live.diagram.forces.values()])
        total = board.total([load.size for load in loads.values()])
        self.scene.need(total * MOST_LEVERAGE - sizes + 1e-9 * scale, _MECHANISM)
        misclosure = board.total([board.size(gap.size) for gap in live.diagram.gaps])
        self.scene.need((sizes + scale) * 1e-8 - misclosure, _MECHANISM)
        return live

    def _read(self, live: DrawnCase, steps: Mapping[int, int]) -> None:
        """Each force is read from the step that finds it."""
        scene, truss, unit, scale, forces = (
            self.scene,
            self.truss,
            self.units.force,
            self.members.scale,
            live.diagram.forces,
        )
        for joint, own in truss.supports.items():
            for axis, parts in (("x", [truss.links[k].ux for k in own]), ("y", [truss.links[k].uy for k in own])):
                if any(parts):
                    value = self.board.total([forces[k] * part for k, part in zip(own, parts, strict=True)])
                    path = f"{self.path}.reactions.{self.given.joints[joint].name}.f{axis}"
                    scene.read(path, f"Reaction {truss.joints[joint].name}, {axis}", value, unit, scale)
                    scene.readings[-1] = replace(scene.readings[-1], step=max(steps[k] for k in own))
        if live.williot:
            moves = [math.hypot(dx.value, dy.value) for dx, dy in live.williot.movements]
            k = max(range(len(moves)), key=lambda k: round(moves[k] / (max(moves) or 1.0), 9))
            for axis, value in zip("xy", live.williot.movements[k], strict=True):
                path = f"{self.path}.deflections.{self.given.joints[k].name}.d{axis}"
                scene.read(path, f"{truss.joints[k].name} moves, {axis}", value, self.units.length, moves[k] or 1.0)
        for k, (given, bar) in enumerate(zip(self.given.bars, truss.bars, strict=True)):
            scene.read(f"{self.path}.bars.{given.name}", bar.name, forces[k], unit, scale)
            scene.readings[-1] = replace(scene.readings[-1], step=steps[k])

    def crossed(self, deck: Sequence[int]) -> Scene:
        scene, board, truss, units = self.scene, self.board, self.truss, self.units
        space = Panel(scene, "Truss", Box(0, 0, 170, 78), units.length, (14, 18, 14, 19), give=1)
        forces = Panel(scene, self.second, Box(170, 0, WIDTH, HEIGHT), units.force, (6, 14, 6, 10))
        scene.step(f"A load of 1 {units.force} alone. Drag it from joint to joint.")
        frame, place = Frame(board, truss), Dial(board.dial(len(deck) // 2), 1.0, 0.0, len(deck) - 1.0)
        marks.draw_frame(space, self.members, frame)
        row = board.row([frame.joints[joint] for joint in deck])
        at, names = board.pick(row, place.number), [truss.joints[joint].name for joint in deck]
        hangs = any(not outer.reaction and outer.way[1] < -0.9 for outer in self.members.outer)
        tail, tip = (-2.0, -11.0) if hangs else (12.0, 2.0)
        space.arrow(Spot(at, 0.0, tail), Spot(at, 0.0, tip), FORCE, "load")
        space.label(f"1 {units.force}", Spot(at, 0.0, -12.0 if hangs else 13.0), FORCE_FONT, optional=True)
        grip = Spot(at, 0.0, -5.5 if hangs else 8.5)
        space.handle(Handle("track", "Place of the load", grip, (place, None), [Choice(place.number, names)], row))
        loads = {
            joint: Force(board.line(frame.joints[joint], 0.0, -1.0), marks.nil(board, place.number - k))
            for k, joint in enumerate(deck)
        }
        scene.step("Draw its forces, joint by joint. Point at a bar to light its force.")
        live = self._draw(frame, loads, ForceMarks(space, forces, self._under_unit(deck), units, told=False))
        x, bars = board.coordinates(at)[0], self._telling_bars(deck)
        for k, (top, foot) in zip(bars, pairwise([78, 114, HEIGHT]), strict=False):
            title = f"Influence line for {truss.bars[k].name}"
            panel = Panel(scene, title, Box(0, top, 170, foot), "", (0, 10, 0, 5), under=space, diagram=True)
            self._influence_line(panel, k, place, x, live.diagram.forces[k])
        return scene

    def _under_unit(self, deck: Sequence[int]) -> Members:
        """The truss with the load at its first place, drawn on scrap paper to size the marks."""
        frame = Frame(Construction(), self.truss)
        loads = {joint: frame.load(joint, 0.0, -1.0, float(k == len(deck) // 2)) for k, joint in enumerate(deck)}
        drawn = TrussDrawing(frame, self.found.redundants, self.units).replay(self.drawn.case, loads, Narrator())
        return Members(drawn.diagram, self.units.force)

    def _telling_bars(self, deck: Sequence[int]) -> list[int]:
        """The bar with the greatest force, and the steep one nearest to a third of the way along."""
        bars, joints, forces = self.truss.bars, self.truss.joints, self.members.forces
        greatest = max(range(len(bars)), key=lambda k: round(abs(forces[k]) / self.members.scale, 9))
        third = (2 * joints[deck[0]].x + joints[deck[-1]].x) / 3
        steep = [k for k, bar in enumerate(bars) if 0.5 < abs(bar.uy) < 0.99 and k != greatest]
        steep.sort(key=lambda k: round(abs(joints[bars[k].start].x + joints[bars[k].end].x - 2 * third), 9))
        return [greatest, *steep[:1]]

    def _influence_line(self, panel: Panel, k: int, place: Dial, x: Measure, force: Measure) -> None:
        scene, board, name, unit = self.scene, self.board, self.truss.bars[k].name, self.units.force
        force = board.tidy(force, 1.0)
        scene.step(f"Measure {name}: it is ", force, f" {unit}. Plot that under the load, for each joint in turn.")
        scene.read(f"influence.bars.{self.given.bars[k].name}", name, force, unit, 1.0, checked=False)
        foot, tip = board.plot(x, 0.0), board.plot(x, force)
        panel.locus(foot, place, Style(INK, 0.25), "base-line")
        panel.locus(tip, place, Style(OCHRE, 0.45), "influence-line", (foot, solid(TINTS[OCHRE])))
        panel.line([foot, tip], Style(GREEN, 0.55), "ordinate", pair=self.members.pair(k))
        panel.dot(tip, "ordinate", 0.8, solid(GREEN))
        for sign in (1.0, -1.0):
            panel.label([force], Spot(tip, 1.0, 1.2 * sign), Font(2.7, GREEN, bold=True), when=(force + 1e-300) * sign)
