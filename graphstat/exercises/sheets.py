"""The question sheet of a variant, with room to construct at true scale; and its worked answer."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from graphstat.analysis.solution import Solution
from graphstat.exercises.data import data_tables
from graphstat.exercises.figures import Posed, posed
from graphstat.exercises.questions import Question
from graphstat.exercises.room import Polygon, polygon_room, squared
from graphstat.model.loads import Case
from graphstat.model.problem import Problem
from graphstat.model.units import IMPERIAL
from graphstat.notation import number
from graphstat.plates.rulers import Rulers
from graphstat.reading.exercise_schema import ExerciseTable
from graphstat.sheet.composing import Paper, compose
from graphstat.sheet.figures import Figure, Plate
from graphstat.sheet.marks import XY, Box, Sheet
from graphstat.sheet.pen import UP, Pen
from graphstat.sheet.style import BODY, GREEN, MEDIUM, PALE, Font, Style, solid
from graphstat.sheet.tables import Row, Table
from graphstat.sheet.title_block import TitleBlock
from graphstat.structures import engines
from graphstat.structures.cable.model import Cable
from graphstat.structures.masonry.design import MasonryDesign
from graphstat.structures.truss.model import Truss

_BLANK = "_" * 16
_BOLD = Font(2.2, bold=True)
_SIGNS = {
    ("fx", "fy"): "Forces and reactions are positive to the right and upward.",
    ("m",): "Couples are positive anticlockwise.",
    ("M",): "M is positive with tension beneath or inside.",
    ("N", "bars", "concrete", "steel"): "Tension is positive.",
    ("centroid", "neutral_axis"): "Depths are from the top.",
    ("V",): "V is the upward force left of the cut.",
    ("dx", "dy"): "Movements are positive to the right and upward.",
    ("wall",): "V is positive downward, H to the right, and a pressure in compression. "
    "Leave out passive pressure, and the weight of any surcharge.",
    ("sag",): "The sag is the greatest upright distance below the chord.",
}


@dataclass(frozen=True)
class Papers:
    """`mm` is the length and the force that a millimetre of the question stands for."""

    question: list[Sheet]
    answer: list[Sheet]
    mm: tuple[float, float]
    fits: bool


@dataclass(frozen=True)
class Setter:
    case: str
    questions: Sequence[Question]
    table: ExerciseTable
    seed: int

    def papers(self, solution: Solution, values: Sequence[float], variant: int, student: str) -> Papers:
        problem = solution.problem
        rows = [
            Row([f"Q{k}. {question.label}", number(value / question.size, zeros=True), question.unit], _BOLD)
            for k, (question, value) in enumerate(zip(self.questions, values, strict=True), start=1)
        ]
        wishes = replace(problem.sheet, drawing=f"Answer {variant}", place=student, credit=f"Seed {self.seed}")
        named = replace(problem, name=f"{problem.name[:90]}-answer-{variant:03}", sheet=wishes)
        table = Table("answers", f"Answers to variant {variant}", ["", "", ""], rows)
        answer = engines.draw(replace(solution, problem=named, drawing=self._asked_about(solution)), leading=[table])
        thrusts = [value for q, value in zip(self.questions, values, strict=True) if q.name == "masonry.max_thrust"]
        polygon = polygon_room(answer, problem.units.length, problem.units.force, max(thrusts, default=0.0))
        question = self._question(solution, polygon, variant, student)
        scales = {group.name: group.scale for sheet in question for group in sheet.groups if group.scale}
        forces = scales.get("force-room", 0.0) if polygon and polygon.unit == problem.units.force else 0.0
        together = sum(any(group.scale for group in sheet.groups) for sheet in question) == 1
        lost = any(warning.startswith("The scale") for sheet in (*question, *answer) for warning in sheet.warnings)
        free = not (problem.sheet.scale or problem.sheet.force_scale)
        return Papers(question, answer, (scales["structure"], forces), free or (together and not lost))

    def _asked_about(self, solution: Solution) -> object:
        """A masonry arch has a sheet for each way of falling and each buttress; only those asked about are worked."""
        if not isinstance(solution.problem.structure, MasonryDesign):
            return solution.drawing
        from graphstat.structures.masonry.analysis.drawing import MasonryDrawing

        drawing, asked = solution.drawing, " ".join(question.name for question in self.questions)
        assert isinstance(drawing, MasonryDrawing)
        collapses = [each for each in drawing.collapses if ("collapse" if each.case else "tilt") in asked]
        return replace(drawing, collapses=collapses, buttresses=drawing.buttresses * ("buttresses" in asked))

    def _question(self, solution: Solution, polygon: Polygon | None, variant: int, student: str) -> list[Sheet]:
        problem = solution.problem
        cases = [
            case for case in problem.cases if case.name == self.case or isinstance(problem.structure, MasonryDesign)
        ]
        paths = [re.search(r"\.(?:stations|deflections)\.(.+?)(\.right)?\.\w+$", each.name) for each in self.questions]
        stations = [path[1] for path in paths if path]
        structure = posed(problem, _together(cases), stations, self._depth(solution))
        tables = [*self._tasks(structure, student), *data_tables(problem, cases, stations)]
        plate = Plate("Exercise", [_cells(problem, structure, polygon)], tables)
        units, paper = f"Units: {problem.units.length}, {problem.units.force}", Paper(problem.sheet.paper or "A3")
        block = TitleBlock(problem.title, units, problem.sheet.institution, student, f"Variant {variant}")
        sheets = compose(f"{problem.name[:90]}-question-{variant:03}", [plate], block, paper.name)
        area, pitch = Box(*(edge * paper.zoom for edge in paper.area)), 12.7 if problem.units.length in IMPERIAL else 10
        return [
            replace(sheet, groups=[squared(area, sheet.groups, pitch), *sheet.groups])
            if any(group.scale for group in sheet.groups)
            else sheet
            for sheet in sheets
        ]

    def _depth(self, solution: Solution) -> float:
        """In quarters of the span, so that it does not tell the sag."""
        if not isinstance(cable := solution.problem.structure, Cable):
            return 0.0
        below = min(cable.a[1], cable.b[1]) - solution.results["cases"][self.case]["lowest"]["y"]
        return float(max(1, math.ceil(4.4 * below / cable.span)) * cable.span / 4)

    def _tasks(self, structure: Posed, student: str) -> Iterator[Table]:
        if not student:
            yield Table("name", "Name", ["", ""], [Row(["", ""])] * 2)
        task = self.table.task or f"{structure.task} Work at the scales shown, and measure your answers."
        yield Table("task", "Task", notes=[task])
        rows = []
        for k, question in enumerate(self.questions, start=1):
            # An empty row above each leaves room for handwriting.
            rows += [Row(["", "", ""]), Row([f"Q{k}. {question.label}", _BLANK, question.unit], BODY)]
        words = {word for question in self.questions for word in _words(question.name)}
        notes = [" ".join(sign for parts, sign in _SIGNS.items() if words & set(parts))]
        yield Table("questions", "Your answers", ["", "", ""], [*rows, Row(["", "", ""])], list(filter(None, notes)))


def _words(name: str) -> list[str]:
    """Those of a path that tell which signs it follows."""
    parts = name.split(".")
    return ["wall"] if parts[0] == "wall" else parts[-2:] if {"bars", "steel"} & set(parts) else parts[-1:]


def _together(cases: Sequence[Case]) -> Case:
    loads = tuple(load for case in cases for load in case.loads)
    distributed = tuple(load for case in cases for load in case.distributed)
    return replace(cases[-1], loads=loads, distributed=distributed) if cases else Case("")


def _cells(problem: Problem, structure: Posed, polygon: Polygon | None) -> list[list[Figure]]:
    rulers, extent, units = Rulers(problem.units), structure.extent, problem.units
    width = 100 if isinstance(problem.structure, Truss) else 140  # all of a truss's answers lie in its force diagram
    lengths = rulers.length((width, 105), named=problem.sheet.scale)
    notes = [f"Lengths in {units.length}. Print at full size, and check the scale bar."]

    def draw(pen: Pen) -> None:
        structure.draw(pen)
        if structure.roomy:
            _reserve(pen, extent, extent.corners[:2])

    cells = [[Figure("structure", structure.title, draw, extent, lengths, notes=notes)]]
    if structure.below:
        room = Box(extent.left, -structure.below * extent.width, extent.right, 0.0)

        def uprights(pen: Pen) -> None:
            above = Pen(pen.sx, pen.sy)
            structure.draw(above)
            _reserve(pen, room)
            pen.carried.update(dict.fromkeys(above.carried, pen.on_paper(room.corners[0])[1]))

        cells[0].append(Figure("funicular-room", "Room for a funicular", uprights, room, lengths))
    if polygon:
        of_forces = polygon.unit == units.force
        named = problem.sheet.force_scale if of_forces else None
        ruler = rulers.force((120, 160), named=named) if of_forces else rulers.value(polygon.unit, (120, 160))

        def start(pen: Pen) -> None:
            _reserve(pen, polygon.room)
            pen.dot((0, 0), "load-line", 0.7, solid(GREEN))
            pen.label("begin the load line here", (0, 0), UP, Font(2.2, GREEN), gap=1.6)

        cells.append([Figure("force-room", "Room for the force polygon", start, polygon.room, ruler)])
    return cells


def _reserve(pen: Pen, room: Box, corners: Sequence[XY] = ()) -> None:
    """Marks the corners of a room, which also holds it open on the sheet."""
    for x, y in corners or room.corners:
        ways = (room.middle[0] - x, 0.0), (0.0, room.middle[1] - y)
        pen.line([pen.step((x, y), ways[0], 3), (x, y), pen.step((x, y), ways[1], 3)], Style(PALE, MEDIUM), "room")
