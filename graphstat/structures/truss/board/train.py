"""The board on which a train crosses a truss whose joints can be dragged.

The force in a bar is found twice over: from the force diagram for the train where it stands, and from the ordinates
under its axles on the influence line.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from graphstat.constructions.force_polygon import Force
from graphstat.geometry import Measure, Point
from graphstat.lessons.drawing import FORCE, FORCE_FONT, told_place
from graphstat.lessons.scene import HEIGHT, Dial, Handle, Panel, Part, Scene, Spot
from graphstat.model.problem import Problem
from graphstat.model.traffic import Moving
from graphstat.notation import round_step
from graphstat.sheet.marks import Box
from graphstat.sheet.style import GREEN, INK, OCHRE, TINTS, Font, Style, solid
from graphstat.structures.truss.board import marks
from graphstat.structures.truss.board.forces import ForceMarks
from graphstat.structures.truss.board.influence import FORCE_BOX
from graphstat.structures.truss.board.replay import CROSSING, TrussBoard, on_scrap_paper
from graphstat.structures.truss.construction.drawing import TrussDrawing
from graphstat.structures.truss.construction.form import FormDiagram, Loads
from graphstat.structures.truss.construction.joints import MethodOfJoints
from graphstat.structures.truss.model import Truss

_TRUSS_BOX = Box(0, 0, 170, 62)
_DECK_BOX = Box(0, 62, 170, 86)
_LINE_BOXES = (Box(0, 86, 170, 118), Box(0, 118, 170, HEIGHT))
_FEW_AXLES = 5  # each of so many has a handle for its weight, and is lettered
_ORDINATE_FONT = Font(2.4, GREEN, bold=True)

# In mm.
_WHEEL = 1.2
_SHAFT = 6.0
_SHAFT_PER_LOAD = 4.0


@dataclass(frozen=True)
class _Axle:
    """An axle at `point`, a `share` of the way along a `panel` of the deck. `on_deck` is 1, or 0 once it has left."""

    point: Point
    panel: Measure
    share: Measure
    on_deck: Measure
    weight: Dial

    @property
    def load(self) -> Measure:
        return self.weight.number * self.on_deck


def _starting_weights(truss: Truss, train: Moving, first_x: float) -> dict[int, float]:
    """What each joint of the deck takes, as the board starts."""
    places = first_x + np.array(train.offsets)
    unit_loads = np.eye(len(truss.deck))
    shares = [np.interp(places, truss.deck_x, row, left=0.0, right=0.0) for row in unit_loads]
    return {joint: float(share @ train.axles) for joint, share in zip(truss.deck, shares, strict=True)}


class TrainOnTruss(TrussBoard):
    """A truss with a train on its deck, its force diagram, and the influence lines of some bars."""

    def __init__(
        self, scene: Scene, problem: Problem, drawing: TrussDrawing, train: Moving, *, first_axle: int
    ) -> None:
        """The train begins with its first axle on a joint."""
        self._train = train
        self._first_x = drawing.truss.joints[first_axle].x
        weights = _starting_weights(drawing.truss, train, self._first_x)
        super().__init__(scene, problem, drawing, on_scrap_paper(drawing, weights, problem.units))

    def draw(self, bars: Sequence[int]) -> None:
        scene = self.scene
        space = Panel(scene, "Truss", _TRUSS_BOX, self.units.length, pad=(14, 9, 14, 19), give=2)
        deck = Panel(scene, "Deck", _DECK_BOX, "", pad=(0, 5, 0, 3), under=space, diagram=True)
        forces = Panel(scene, self.force_title, FORCE_BOX, self.units.force, pad=(6, 14, 6, 10))

        scene.step(f"The axles of the {self._train.name}, alone. Drag them along the deck, or drag any joint.")
        form = self.free_joints(space)
        deck_x = self._deck_x(form)
        axles = self._axles(deck, deck_x)

        scene.step("The deck shares each axle between the two joints beside it, by the lever.")
        loads = self._by_the_lever(space, form, axles)

        scene.step("Draw the force diagram for those loads. Point at a bar to light its force.")
        drawing = self.live_drawing(form)
        live = self.construct(drawing, CROSSING, loads, ForceMarks(space, forces, self.solved, told=False))

        unit_diagrams = [drawing.under_unit_load(joint) for joint in self.truss.deck]
        for bar, box in zip(bars, _LINE_BOXES, strict=False):
            title = f"Influence line for {self.truss.bars[bar].name}"
            panel = Panel(scene, title, box, "", pad=(0, 10, 0, 5), under=space, diagram=True)
            corners = self._draw_line(panel, bar, deck_x, unit_diagrams)
            self._add_ordinates(panel, bar, corners, axles, live.diagram.forces[bar])

    def _deck_x(self, form: FormDiagram) -> list[Measure]:
        truss = self.truss
        places = {
            joint: self.board.measure(self.board.origin, form.joints[joint], self.board.across) for joint in truss.deck
        }
        for left, right in pairwise(truss.deck):
            names = f"{truss.joints[left].name} and {truss.joints[right].name}"
            run = places[right] - places[left]
            self.scene.need(
                run - 1e-6 * truss.size, f"The deck's joints {names} have passed one another. Move one back."
            )
        return list(places.values())

    def _axles(self, deck: Panel, deck_x: Sequence[Measure]) -> list[_Axle]:
        """The deck, drawn straight under the truss, and the train on it."""
        truss = self.truss
        train = self._train
        joints = [self.board.plot(x, 0.0) for x in deck_x]
        deck.line(joints, Style(INK, 0.5), "deck")
        deck.hold(joints[0], self.board.plot(deck_x[0], 1.0))  # a panel of no height would have no scale
        for joint in joints:
            deck.dot(joint, "joint", 0.6)

        first, last = truss.deck_x[0], truss.deck_x[-1]
        place = Dial(self.board.dial(self._first_x), round_step(truss.size / 100), first - train.offsets[-1], last)
        heaviest = max(train.axles)
        axles = []
        for offset, force in zip(train.offsets, train.axles, strict=True):
            weight = Dial(self.board.dial(force), step=round_step(heaviest / 10), least=0.0, most=3 * heaviest)
            axles.append(self._axle(deck_x, place.number + offset, weight))
        for count, axle in enumerate(axles, start=1):
            self._draw_axle(deck, axle, count, _SHAFT_PER_LOAD / heaviest)

        says: list[Part] = ["x = ", *told_place(place.number, truss.origin.x, truss.size), f" {self.units.length}"]
        grip = Spot(axles[0].point, 0.0, _WHEEL)
        deck.handle(Handle("free", "Place of the train", grip, (place, None), says))
        return axles

    def _axle(self, deck_x: Sequence[Measure], x: Measure, weight: Dial) -> _Axle:
        board = self.board
        panel = board.rank(deck_x[1:-1], x)
        left_x = board.pick(deck_x[:-1], panel)
        right_x = board.pick(deck_x[1:], panel)
        share = board.ratio(x - left_x, right_x - left_x)
        on_deck = board.below(board.size(share - 0.5), 0.5 + 1e-9)
        return _Axle(board.plot(x, 0.0), panel, share, on_deck, weight)

    def _draw_axle(self, deck: Panel, axle: _Axle, count: int, mm_per_load: float) -> None:
        height = axle.weight.number * mm_per_load + _SHAFT + 2 * _WHEEL
        downwards = self.board.line(axle.point, 0.0, -1.0)
        tail = Spot(axle.point, -height, 0.0, downwards)
        deck.arrow(tail, Spot(axle.point, 0.0, 2.4 * _WHEEL), FORCE, "load", when=axle.on_deck, loose=True)
        wheel = Style(GREEN, 0.45, fill=TINTS[GREEN])
        deck.dot(Spot(axle.point, 0.0, _WHEEL), "load", _WHEEL, wheel, when=axle.on_deck, loose=True)
        if len(self._train.axles) <= _FEW_AXLES:
            says: list[Part] = [axle.weight.number, f" {self.units.force}"]
            deck.label(says, tail._replace(along=-height - 1.8), FORCE_FONT, when=axle.on_deck)
            reach = (_SHAFT + 2 * _WHEEL, mm_per_load)
            deck.handle(Handle("polar", f"Axle {count}", tail, (None, axle.weight), says, reach=reach))

    def _by_the_lever(self, space: Panel, form: FormDiagram, axles: Sequence[_Axle]) -> Loads:
        """Every joint of the deck has a load, which is 0 unless an axle is in a panel beside it."""
        board = self.board
        loads = {}
        for k, joint in enumerate(self.truss.deck):
            parts = []
            for axle in axles:
                from_the_left = marks.is_nil(board, axle.panel - (k - 1)) * axle.share
                from_the_right = marks.is_nil(board, axle.panel - k) * (-axle.share + 1.0)
                parts.append(axle.load * (from_the_left + from_the_right))
            size = board.tidy(board.total(parts), self.solved.scale)
            point = form.joints[joint]
            loads[joint] = Force(board.line(point, 0.0, -1.0), size)
            pair = f"load {self.truss.joints[joint].name}"
            if joint not in self.truss.supports:
                space.arrow(
                    Spot(point, 0.0, -4.5), Spot(point, 0.0, -11.0), Style(GREEN, 0.3), "lever", pair=pair, when=size
                )
                space.label([size], Spot(point, 0.0, -11.8), FORCE_FONT, optional=True, when=size)
        return loads

    def _draw_line(
        self, panel: Panel, bar: int, deck_x: Sequence[Measure], unit_diagrams: Sequence[MethodOfJoints]
    ) -> list[Point]:
        board = self.board
        self.scene.step(
            f"Plot the force in {self.truss.bars[bar].name} for a unit load at each joint of the deck:"
            " its influence line. Those diagrams are drawn afresh, out of sight, as the joints move."
        )
        corners = [
            board.plot(x, board.tidy(each.forces[bar], 1.0)) for x, each in zip(deck_x, unit_diagrams, strict=True)
        ]
        feet = [board.plot(x, 0.0) for x in (deck_x[0], deck_x[-1])]
        panel.shape([feet[0], *corners, feet[1]], solid(TINTS[OCHRE]), "tint")
        panel.line(feet, Style(INK, 0.25), "base-line")
        panel.line(corners, Style(OCHRE, 0.45), "influence-line")
        return corners

    def _add_ordinates(
        self, panel: Panel, bar: int, corners: Sequence[Point], axles: Sequence[_Axle], by_diagram: Measure
    ) -> None:
        """A step that measures the ordinate under each axle, and adds loads × ordinates."""
        board = self.board
        tips = [
            board.divide(board.pick(corners[:-1], axle.panel), board.pick(corners[1:], axle.panel), axle.share)
            for axle in axles
        ]
        places = [board.coordinates(tip) for tip in tips]
        products = [axle.load * ordinate for axle, (_, ordinate) in zip(axles, places, strict=True)]
        by_line = board.tidy(board.total(products), self.solved.scale)

        name = self.truss.bars[bar].name
        unit = self.units.force
        self.scene.step(
            f"Add each axle's weight times the ordinate under it: {name} has ",
            by_line,
            f" {unit}, as in the force diagram. Find where the train makes it greatest, and least.",
        )
        path = f"moving.{self._train.name}.bars.{self.reported.bars[bar].name}"
        self.scene.read(path, f"{name}, measured", by_diagram, unit, self.solved.scale, checked=False)
        self.scene.read(f"{path}.by_line", f"{name}, by its line", by_line, unit, self.solved.scale, checked=False)
        for axle, tip, (x, ordinate) in zip(axles, tips, places, strict=True):
            self._draw_ordinate(panel, board.plot(x, 0.0), tip, board.tidy(ordinate, 1.0), axle.on_deck)

    def _draw_ordinate(self, panel: Panel, foot: Point, tip: Point, ordinate: Measure, on_deck: Measure) -> None:
        panel.line([foot, tip], Style(GREEN, 0.55), "ordinate", when=on_deck, loose=True)
        panel.dot(tip, "ordinate", 0.7, solid(GREEN), when=on_deck, loose=True)
        if len(self._train.axles) <= _FEW_AXLES:
            panel.label([ordinate], Spot(tip, 0.0, 1.4), _ORDINATE_FONT, optional=True, when=ordinate * on_deck)
            panel.label([ordinate], Spot(tip, 0.0, -1.4), _ORDINATE_FONT, optional=True, when=-ordinate * on_deck)
