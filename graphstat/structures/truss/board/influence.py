"""The board on which a unit load crosses a truss from joint to joint, and traces influence lines."""

from collections.abc import Sequence

from graphstat.constructions.force_polygon import Force
from graphstat.geometry import Measure, Point
from graphstat.lessons.drawing import FORCE, FORCE_FONT
from graphstat.lessons.scene import HEIGHT, WIDTH, Choice, Dial, Handle, Panel, Spot
from graphstat.model.problem import Units
from graphstat.sheet.marks import Box
from graphstat.sheet.style import GREEN, INK, OCHRE, TINTS, Font, Style, solid
from graphstat.structures.truss.board import marks
from graphstat.structures.truss.board.forces import ForceMarks
from graphstat.structures.truss.board.replay import CROSSING, TrussBoard, on_scrap_paper
from graphstat.structures.truss.construction.drawing import DrawnTrussCase, TrussDrawing
from graphstat.structures.truss.construction.form import FormDiagram
from graphstat.structures.truss.plates.solved import SolvedTruss

_TRUSS_BOX = Box(0, 0, 170, 78)
FORCE_BOX = Box(170, 0, WIDTH, HEIGHT)
_LINE_BOXES = (Box(0, 78, 170, 114), Box(0, 114, 170, HEIGHT))


def deck_of(drawn: DrawnTrussCase) -> list[int]:
    """The joints that a load can cross, from left to right. There are none unless the loads are vertical.

    They are the loaded joints, and any supports to which bars lead on from them.
    """
    truss = drawn.diagram.truss
    loads = drawn.diagram.loads
    if any(load.line_of_action.dx for load in loads.values()):
        return []
    loaded = {truss.joints[joint].x: joint for joint in loads}
    if len(loaded) < len(loads):
        return []  # one stands over another
    neighbours = {truss.links[k].other(joint) for joint in loads for k in truss.meeting[joint]}
    # Of two supports at one x, the higher comes later and is kept.
    supports = sorted(neighbours & truss.supports.keys(), key=lambda joint: truss.joints[joint].y)
    by_x = {truss.joints[joint].x: joint for joint in supports} | loaded
    deck = [by_x[x] for x in sorted(by_x)]
    return deck if len(deck) > 2 else []


def unit_load_at_start(drawing: TrussDrawing, deck: Sequence[int], units: Units) -> DrawnTrussCase:
    """The load begins at the middle of the deck."""
    weights = {joint: float(k == len(deck) // 2) for k, joint in enumerate(deck)}
    return on_scrap_paper(drawing, weights, units)


class CrossedTruss(TrussBoard):
    """A truss with a unit load that can be moved, its force diagram, and the influence lines of two bars."""

    def draw(self, deck: Sequence[int], bars: Sequence[int] = ()) -> None:
        """The lines are those of the `bars`, if any are named."""
        scene = self.scene
        board = self.board
        space = Panel(scene, "Truss", _TRUSS_BOX, self.units.length, pad=(14, 18, 14, 19), give=1)
        forces = Panel(scene, self.force_title, FORCE_BOX, self.units.force, pad=(6, 14, 6, 10))

        scene.step(f"A load of 1 {self.units.force} alone. Drag it from joint to joint.")
        form = FormDiagram(board, self.truss)
        marks.draw_form(space, form, self.solved.given)
        place = Dial(board.dial(len(deck) // 2), step=1.0, least=0.0, most=len(deck) - 1.0)
        loaded = self._draw_load(space, form, deck, place)
        # Every joint of the deck has a load, which is 1 or 0.
        loads = {}
        for k, joint in enumerate(deck):
            downwards = board.line(form.joints[joint], 0.0, -1.0)
            loads[joint] = Force(downwards, marks.is_nil(board, place.number - k))

        scene.step("Draw its forces, joint by joint. Point at a bar to light its force.")
        start = SolvedTruss(unit_load_at_start(self.drawing, deck, self.units).diagram, self.units.force)
        live = self.construct(self.live_drawing(form), CROSSING, loads, ForceMarks(space, forces, start, told=False))
        x, _ = board.coordinates(loaded)
        for bar, box in zip(bars or self._telling_bars(deck), _LINE_BOXES, strict=False):
            title = f"Influence line for {self.truss.bars[bar].name}"
            panel = Panel(scene, title, box, "", pad=(0, 10, 0, 5), under=space, diagram=True)
            self._influence_line(panel, bar, place, x, live.diagram.forces[bar])

    def _draw_load(self, space: Panel, form: FormDiagram, deck: Sequence[int], place: Dial) -> Point:
        """The load and its handle. It hangs from its joint if those of the sheet do. Gives that joint."""
        stops = self.board.row([form.joints[joint] for joint in deck])
        loaded = self.board.pick(stops, place.number)
        hangs = any(y < -0.9 for _, y in self.solved.given.arrows.values())
        heights = (-2.0, -11.0, -12.0, -5.5) if hangs else (12.0, 2.0, 13.0, 8.5)
        tail, tip, words, grip = (Spot(loaded, 0.0, height) for height in heights)
        space.arrow(tail, tip, FORCE, "load")
        space.label(f"1 {self.units.force}", words, FORCE_FONT, optional=True)
        says = [Choice(place.number, [self.truss.joints[joint].name for joint in deck])]
        space.handle(Handle("track", "Place of the load", grip, (place, None), says, stops))
        return loaded

    def _telling_bars(self, deck: Sequence[int]) -> list[int]:
        """The bar with the greatest force, and the diagonal nearest to a third of the way along."""
        bars = self.truss.bars
        joints = self.truss.joints
        shares = [round(abs(force) / self.solved.scale, 9) for force in self.solved.bar_forces]
        greatest = shares.index(max(shares))
        third = (2 * joints[deck[0]].x + joints[deck[-1]].x) / 3

        def distance(k: int) -> float:
            middle = (joints[bars[k].start].x + joints[bars[k].end].x) / 2
            return round(abs(middle - third), 9)

        diagonals = [k for k, bar in enumerate(bars) if 0.5 < abs(bar.uy) < 0.99 and k != greatest]
        return [greatest, min(diagonals, key=distance)] if diagonals else [greatest]

    def _influence_line(self, panel: Panel, bar: int, place: Dial, x: Measure, force: Measure) -> None:
        scene = self.scene
        board = self.board
        name = self.truss.bars[bar].name
        unit = self.units.force
        force = board.tidy(force, 1.0)
        scene.step(f"Measure {name}: it is ", force, f" {unit}. Plot that under the load, for each joint in turn.")
        scene.read(f"influence.bars.{self.reported.bars[bar].name}", name, force, unit, 1.0, checked=False)
        foot = board.plot(x, 0.0)
        tip = board.plot(x, force)
        panel.locus(foot, place, Style(INK, 0.25), "base-line")
        panel.locus(tip, place, Style(OCHRE, 0.45), "influence-line", tint=(foot, solid(TINTS[OCHRE])))
        panel.line([foot, tip], Style(GREEN, 0.55), "ordinate", pair=self.solved.pair(bar))
        panel.dot(tip, "ordinate", 0.8, solid(GREEN))
        font = Font(2.7, GREEN, bold=True)
        panel.label([force], Spot(tip, 1.0, 1.2), font, when=force + marks.NEXT_TO_NOTHING)
        panel.label([force], Spot(tip, 1.0, -1.2), font, when=-force)
