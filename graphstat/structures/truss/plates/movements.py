"""The sheet for the movements of a truss: its stretches, its deflected shape, and the Williot-Mohr diagram."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from graphstat.claims import given, result
from graphstat.model.problem import Problem
from graphstat.notation import legible, listed, tidy
from graphstat.plates.check_table import method
from graphstat.plates.drafts import Draft
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure, Plate, Row
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.scales import round_below
from graphstat.sheet.shows import GIVEN, RESULT
from graphstat.sheet.style import BLUE, INK, MEDIUM, RED, SOFT, THIN, Font, Style
from graphstat.sheet.tables import Row as TableRow
from graphstat.sheet.tables import Table
from graphstat.structures.truss.construction.drawing import DrawnTrussCase
from graphstat.structures.truss.construction.williot import WilliotDiagram
from graphstat.structures.truss.model import Truss
from graphstat.structures.truss.model.cases import imposed_in
from graphstat.structures.truss.plates.given import extent, pitch
from graphstat.structures.truss.plates.imposed import draw_moved_supports, imposed_notes, imposed_tables
from graphstat.structures.truss.plates.inks import GHOST, IDLE, colour, signed
from graphstat.structures.truss.plates.layouts import movement_layout
from graphstat.structures.truss.plates.solved import SolvedTruss
from graphstat.structures.truss.plates.tables import long_table
from graphstat.structures.truss.plates.williot import MOVEMENT, SUPPORT_MOVEMENT, SWING, TURNED, WilliotFigure

_DEFLECTED = Style(INK, MEDIUM)
_KEY = (
    ("bar lengthens", Style(RED, 0.6)),
    ("bar shortens", Style(BLUE, 0.6)),
    ("swing of a bar", SWING),
    ("deflected shape", _DEFLECTED),
    ("movement", MOVEMENT),
)


@dataclass(frozen=True)
class MovementPlate:
    """The plate of one case's movements."""

    problem: Problem
    drawn: DrawnTrussCase
    solved: SolvedTruss
    williot: WilliotDiagram
    redundants: Sequence[int]

    @property
    def truss(self) -> Truss:
        return self.solved.truss

    @cached_property
    def scale(self) -> float:
        """The greatest stretch or movement."""
        parts = [part for movement in self.williot.movements for part in movement]
        return max(abs(each.value) for each in [*self.drawn.stretches.values(), *self.drawn.free.values(), *parts])

    @cached_property
    def stretches(self) -> list[float]:
        """By link, with what is too small to read as 0."""
        stretches = [0.0] * len(self.truss.links)
        for link, stretch in self.drawn.stretches.items():
            if link in self.drawn.free:
                stretches[link] = legible(stretch.value, beside=self.scale)
            elif self.solved.forces[link]:
                stretches[link] = stretch.value
        return stretches

    @cached_property
    def supports_move(self) -> bool:
        """Whether Williot's diagram lays off the movement of any. One that is cut as a redundant has no part in it."""
        restraints = range(len(self.truss.bars), len(self.truss.links))
        return any(self.stretches[link] for link in restraints if link not in self.redundants)

    @cached_property
    def moves(self) -> list[XY]:
        return [(dx.value, dy.value) for dx, dy in self.williot.movements]

    @cached_property
    def farthest(self) -> int:
        """The joint that moves most."""
        sizes = [round(math.hypot(*move) / self.scale, 9) for move in self.moves]
        return sizes.index(max(sizes))

    @cached_property
    def magnified(self) -> float:
        """How many times their size the movements are drawn on the truss."""
        times, _ = round_below(0.06 * self.truss.size / self.scale)
        return times

    @cached_property
    def deflected(self) -> list[XY]:
        times = self.magnified
        joints = zip(self.truss.joints, self.moves, strict=True)
        return [(joint.x + times * dx, joint.y + times * dy) for joint, (dx, dy) in joints]

    @cached_property
    def turns(self) -> bool:
        """Whether Mohr's figure is more than a point."""
        box = Box.of(self.williot.turned)
        return bool(tidy(box.width + box.height, 1e3 * self.scale))

    @property
    def fine_unit(self) -> str:
        name, _ = self.problem.units.fine
        return name

    def fine(self, length: float, *, zeros: bool = False) -> str:
        """A small length in the `fine_unit`, with its sign."""
        _, size = self.problem.units.fine
        return signed(legible(length, beside=self.scale), size=size, zeros=zeros)

    def distance(self, length: float) -> str:
        name, size = self.problem.units.fine
        return result(length, name, size=size, beside=self.scale)

    @cached_property
    def _figure(self) -> WilliotFigure:
        return WilliotFigure(
            self.solved, self.williot, self.stretches, turns=self.turns, farthest=self.farthest, lettered=self.distance
        )

    def draft(self, subject: str, *, alone: bool = False) -> Draft:
        """Where no bar has a force, this is the case's one sheet. It then stands `alone`, and says what is imposed."""
        key = [*_KEY]
        if self.supports_move:
            key.append(("support moves", SUPPORT_MOVEMENT))
        if self.turns:
            key.append(("Mohr's figure", TURNED))
        topics = [f"deflections.{self.drawn.case.name}"]
        if alone:
            tables = [*imposed_tables(self.drawn, self.problem.units), self._movement_table()]
            topics.append(f"cases.{self.drawn.case.name}")
        else:
            tables = [self._movement_table(), self._stretch_table()]
        tables.append(method(self._steps()))
        rows, *others = self._arrangements()
        plate = Plate(subject, rows, tables, key, other_ways=[[each] for each in others])
        return Draft(plate, topics)

    def _arrangements(self) -> list[list[Row]]:
        williot = self.williot
        shape = Box.of([*self.solved.form.joints, *self.deflected])
        corners = [leg.corner for leg in williot.legs]
        box = Box.of([williot.origin, *williot.moved, *williot.turned, *corners])
        if williot.line_of_rolling:
            box = Box.around([box, Box.of([williot.line_of_rolling.start])])
        layout = movement_layout(shape, box)
        rulers = Rulers(self.problem.units)
        lengths = rulers.length(layout.view_room, 1.5, self.problem.sheet.scale)
        stretched = Figure(
            "stretches",
            "Stretches",
            self._draw_stretches,
            extent(self.truss),
            lengths,
            notes=[
                f"In {self.fine_unit}; + is a lengthening.",
                *imposed_notes(self.truss, imposed_in(self.drawn.case)),
            ],
            shows=GIVEN,
        )
        deflected = Figure(
            "deflected-shape",
            "Deflected shape",
            self._draw_deflected,
            shape,
            lengths,
            notes=[f"Movements are drawn {given(self.magnified)} times their size."],
            shows=RESULT,
            plots=[[legible(part, beside=self.scale) for move in self.moves for part in move]],
        )
        name = self.truss.joints[self.farthest].name
        start = f"{name}″" if self.turns else "O"
        diagram = Figure(
            "williot-diagram",
            "Williot-Mohr diagram" if self.turns else "Williot's diagram",
            self._figure.draw,
            box,
            rulers.length(layout.diagram_room, 1.5),
            notes=[f"Each joint moves as {name} does, from {start} to {name}′."],
        )
        return layout.arrangements(stretched, deflected, diagram)

    def _steps(self) -> list[str]:
        joints = self.truss.joints
        route = self.williot.route
        steps = [self._rule()]
        if route.reference is None and self.supports_move:
            steps.append("Begin at O, which stands for the ground at rest, and lay off how far each support moves.")
        elif route.reference is None:
            steps.append("The supports do not move, so begin from them, at O.")
        else:
            bar = self.truss.bars[route.reference]
            steps.append(f"Suppose that {joints[bar.start].name} stays still and {bar.name} does not turn.")
        steps.append(
            "For each new joint, lay off the stretches of two bars from the points of their far ends."
            " As a bar swings, its end moves at right angles to it. So draw a perpendicular to each stretch:"
            " the two meet at the joint's point."
        )
        if route.swings:
            names = listed([joints[joint].name for joint in route.swings[:6]])
            steps.append(f"No two bars fix {names}: trial diagrams give the swing at which every bar fits.")
        if route.reference is not None:
            steps.append(self._correction())
        return steps

    def _rule(self) -> str:
        if not any(self.solved.forces):
            return "Nothing resists what is imposed, so no bar has a force. Each has only its free stretch e."
        free = ", and by any free stretch e" if imposed_in(self.drawn.case).bars else ""
        springs = " A spring gives way by its force over its stiffness." if self.truss.springs else ""
        return f"Each bar stretches by its force times L/EA{free}.{springs}"

    def _correction(self) -> str:
        pin = self.truss.joints[self.williot.route.pin].name
        roller = self.truss.joints[self._figure.roller].name
        route = self.williot.route
        if any(self.stretches[link] for link in (*self.truss.supports[route.pin], route.roller)):
            return (
                f"In truth {pin} and {roller} go with their supports, and {roller} also rolls. Step back from"
                f" {pin}′ and {roller}′ by as much as each support moves. Draw the truss turned through a right angle,"
                " from the first of those points to the line of rolling through the second."
            )
        truth = f"In truth {pin} is still and {roller} only rolls."
        if not self.turns:
            return f"{truth} No turn is needed, so movements are measured from O, at {pin}′."
        return (
            f"{truth} Draw the truss turned through a right angle, with {pin}″ on {pin}′"
            f" and {roller}″ on the line of rolling through {roller}′."
        )

    def _movement_table(self) -> Table:
        heads = ["joint", f"right, {self.fine_unit}", f"up, {self.fine_unit}"]
        rows = []
        for joint, move in zip(self.truss.joints, self.moves, strict=True):
            parts = [self.fine(part, zeros=True) for part in move]
            rows.append(TableRow([joint.name, *parts]))
        return long_table("movements", "Measured movements", heads, rows)

    def _stretch_table(self) -> Table:
        units = self.problem.units
        bars = self.truss.bars
        stiffnesses = self.truss.stiffnesses
        assert stiffnesses is not None
        whole = "NL/EA + e" if imposed_in(self.drawn.case).bars else "NL/EA"
        columns = {
            "bar": [bar.name for bar in bars],
            f"N\n{units.force}": [signed(force, zeros=True) for force in self.solved.bar_forces],
            f"L\n{units.length}": [given(bar.length, zeros=True) for bar in bars],
            f"EA\n{units.force}": [given(stiffness) for stiffness in stiffnesses],
            f"{whole}\n{self.fine_unit}": [self.fine(stretch, zeros=True) for stretch in self.stretches[: len(bars)]],
        }
        rows = [TableRow(cells) for cells in zip(*columns.values(), strict=True)]
        return long_table("stretches", "Stretches", list(columns), rows)

    def _draw_stretches(self, pen: Pen) -> None:
        solved = self.solved
        width = 0.5 if pitch(pen, self.truss) > 6 else THIN
        for bar, stretch in enumerate(self.stretches[: len(self.truss.bars)]):
            style = Style(colour(stretch), width) if stretch else IDLE
            pen.line(solved.given.ends(bar), style, "bar", pair=solved.pair(bar))
            with pen.showing(self.drawn.stretches.get(bar, GIVEN)):
                solved.lettering.letter(pen, bar, self.fine(stretch), Font(2.2, colour(stretch)))
        draw_moved_supports(pen, solved.given, imposed_in(self.drawn.case), self.problem.units)
        solved.given.draw_supports(pen)
        solved.given.draw_joints(pen, loaded=False)

    def _draw_deflected(self, pen: Pen) -> None:
        truss = self.truss
        with pen.showing(GIVEN):
            self.solved.given.draw_bars(pen, GHOST, "outline")
            self.solved.given.draw_supports(pen)
        for bar in truss.bars:
            pen.line([self.deflected[bar.start], self.deflected[bar.end]], _DEFLECTED, "deflected")
        if pitch(pen, truss) > 6:
            for joint, point in zip(truss.joints, self.deflected, strict=True):
                pen.line([joint.place, point], Style(SOFT, THIN), "movement")
                pen.dot(point, "deflected", 0.6)
        move = self.moves[self.farthest]
        distance = self.distance(math.hypot(*move))
        text = f"Joint {truss.joints[self.farthest].name} moves {distance}"
        pen.label(text, self.deflected[self.farthest], move, Font(2.5, bold=True), gap=1.8)
