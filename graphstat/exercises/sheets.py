"""The question sheet of a variant, with room to construct at true scale; and its worked answer."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from graphstat.analysis.solution import Solution
from graphstat.exercises.data import DataTables
from graphstat.exercises.machinery import Machinery
from graphstat.exercises.paths import ends_with
from graphstat.exercises.questions import Millimetre, Question, quantities_asked, true_value
from graphstat.exercises.room import PolygonRoom, mark_corners, polygon_room, squared
from graphstat.exercises.rules import Asked, ExerciseRules, Posed
from graphstat.model.loads import Case
from graphstat.model.problem import Problem
from graphstat.model.units import IMPERIAL
from graphstat.notation import number
from graphstat.plates.rulers import Rulers
from graphstat.sheet.composing import Paper, compose
from graphstat.sheet.figures import Figure, Plate
from graphstat.sheet.marks import Box, Sheet
from graphstat.sheet.pen import UP, Pen
from graphstat.sheet.style import BODY, GREEN, Font, solid
from graphstat.sheet.tables import Row, Table
from graphstat.sheet.title_block import TitleBlock

_BLANK = "_" * 16
_BOLD = Font(2.2, bold=True)
_STATION = re.compile(r"\.(?:stations|deflections)\.(?P<name>.+?)(\.right)?\.\w+$")
_POLYGON_SIZE = (120, 160)  # mm


@dataclass(frozen=True)
class Papers:
    """The sheets of one variant. `fits` is false if the scales that the file names leave too little room."""

    question: list[Sheet]
    answer: list[Sheet]
    mm: Millimetre
    fits: bool


@dataclass(frozen=True)
class Setter:
    """Makes the papers of each variant. `task` is the teacher's own wording, if there is one."""

    machinery: Machinery
    case: str
    questions: Sequence[Question]
    task: str
    seed: int

    def papers(self, solution: Solution, variant: int, student: str) -> Papers:
        problem = solution.problem
        rules = self.machinery.rules(problem)
        answers = {quantity.name: true_value(quantity) for quantity in quantities_asked(solution, self.questions)}
        answer = self._answer_sheets(rules.worked(solution, answers.keys()), answers, variant, student)
        room = polygon_room(answer, problem.units, rules.pole_distance(answers))
        question = self._question_sheets(rules, solution, room, variant, student)

        scales = {group.name: group.scale for sheet in question for group in sheet.groups if group.scale}
        of_forces = room is not None and room.unit == problem.units.force
        mm = Millimetre(length=scales["structure"], force=scales.get("force-room", 0.0) if of_forces else 0.0)
        return Papers(question, answer, mm, _fits(problem, question, answer))

    def _answer_sheets(self, solution: Solution, answers: dict[str, float], variant: int, student: str) -> list[Sheet]:
        rows = []
        for k, question in enumerate(self.questions, start=1):
            value = number(answers[question.name] / question.size, zeros=True)
            rows.append(Row([f"Q{k}. {question.label}", value, question.unit], _BOLD))
        table = Table("answers", f"Answers to variant {variant}", ["", "", ""], rows)

        problem = solution.problem
        wishes = replace(problem.sheet, drawing=f"Answer {variant}", place=student, credit=f"Seed {self.seed}")
        named = replace(problem, name=_sheet_name(problem, "answer", variant), sheet=wishes)
        return self.machinery.draw(replace(solution, problem=named), leading=[table])

    def _question_sheets(
        self, rules: ExerciseRules[Any], solution: Solution, room: PolygonRoom | None, variant: int, student: str
    ) -> list[Sheet]:
        problem = solution.problem
        cases = [case for case in problem.cases if case.name == self.case or rules.dead_load_acts]
        stations = [found["name"] for question in self.questions if (found := _STATION.search(question.name))]
        posed = rules.pose(Asked(_together(cases), stations, solution.results))

        tables = [self._task(posed), self._blanks(rules), *DataTables(rules).tables(cases, stations)]
        if not student:
            tables.insert(0, Table("name", "Name", ["", ""], [Row(["", ""]), Row(["", ""])]))
        columns = [_space_figures(problem, posed)]
        if room is not None:
            columns.append([_polygon_figure(problem, room)])

        units = f"Units: {problem.units.length}, {problem.units.force}"
        block = TitleBlock(problem.title, units, problem.sheet.institution, student, f"Variant {variant}")
        paper = Paper(problem.sheet.paper or "A3")
        name = _sheet_name(problem, "question", variant)
        sheets = compose(name, [Plate("Exercise", [columns], tables)], block, paper.name)
        pitch = 12.7 if problem.units.length in IMPERIAL else 10.0
        return [_on_squared_paper(sheet, paper, pitch) if _has_figures(sheet) else sheet for sheet in sheets]

    def _task(self, posed: Posed) -> Table:
        usual = f"{posed.task} Work at the scales shown, and measure your answers."
        return Table("task", "Task", notes=[self.task or usual])

    def _blanks(self, rules: ExerciseRules[Any]) -> Table:
        space = Row(["", "", ""])  # for handwriting
        rows = [space]
        for k, question in enumerate(self.questions, start=1):
            rows += [Row([f"Q{k}. {question.label}", _BLANK, question.unit], BODY), space]
        signs = self._signs(rules)
        notes = [" ".join(signs)] if signs else []
        return Table("questions", "Your answers", ["", "", ""], rows, notes)

    def _signs(self, rules: ExerciseRules[Any]) -> list[str]:
        """The sentences that bear on some question, each once."""
        needed = {
            sentence
            for ending, sentence in rules.signs.items()
            if any(ends_with(question.name, ending) for question in self.questions)
        }
        return [sentence for sentence in dict.fromkeys(rules.signs.values()) if sentence in needed]


def _sheet_name(problem: Problem, word: str, variant: int) -> str:
    return f"{problem.name[:90]}-{word}-{variant:03}"


def _has_figures(sheet: Sheet) -> bool:
    return any(group.scale for group in sheet.groups)


def _fits(problem: Problem, question: Sequence[Sheet], answer: Sequence[Sheet]) -> bool:
    if not (problem.sheet.scale or problem.sheet.force_scale):
        return True
    on_one_sheet = sum(map(_has_figures, question)) == 1
    warnings = [warning for sheet in (*question, *answer) for warning in sheet.warnings]
    scale_given_up = any(warning.startswith("The scale") for warning in warnings)
    return on_one_sheet and not scale_given_up


def _on_squared_paper(sheet: Sheet, paper: Paper, pitch: float) -> Sheet:
    area = Box(*(edge * paper.zoom for edge in paper.area))
    return replace(sheet, groups=[squared(area, sheet.groups, pitch), *sheet.groups])


def _together(cases: Sequence[Case]) -> Case:
    """The last case, with the loads of them all."""
    if not cases:
        return Case("")
    loads = tuple(load for case in cases for load in case.loads)
    distributed = tuple(load for case in cases for load in case.distributed)
    return replace(cases[-1], loads=loads, distributed=distributed)


def _space_figures(problem: Problem, posed: Posed) -> list[Figure]:
    """The structure, and under it any room for a funicular."""
    extent = posed.extent
    lengths = Rulers(problem.units).length((posed.width, 105), named=problem.sheet.scale)
    notes = [f"Lengths in {problem.units.length}. Print at full size, and check the scale bar."]
    room = Box(extent.left, -posed.funicular_room * extent.width, extent.right, 0.0)

    def draw_structure(pen: Pen) -> None:
        posed.draw(pen)
        if posed.holds_room:
            mark_corners(pen, extent, extent.corners[:2])

    def draw_room(pen: Pen) -> None:
        mark_corners(pen, room)
        # Each vertical that the structure carries down runs to the foot of the room.
        above = Pen(pen.sx, pen.sy)
        posed.draw(above)
        _, foot = pen.on_paper(room.corners[0])
        pen.carried.update(dict.fromkeys(above.carried, foot))

    figures = [Figure("structure", posed.title, draw_structure, extent, lengths, notes=notes)]
    if posed.funicular_room:
        figures.append(Figure("funicular-room", "Room for a funicular", draw_room, room, lengths))
    return figures


def _polygon_figure(problem: Problem, room: PolygonRoom) -> Figure:
    rulers = Rulers(problem.units)
    if room.unit == problem.units.force:
        ruler = rulers.force(_POLYGON_SIZE, named=problem.sheet.force_scale)
    else:
        ruler = rulers.value(room.unit, _POLYGON_SIZE)

    def draw(pen: Pen) -> None:
        mark_corners(pen, room.box)
        pen.dot((0, 0), "load-line", 0.7, solid(GREEN))
        pen.label("begin the load line here", (0, 0), UP, Font(2.2, GREEN), gap=1.6)

    return Figure("force-room", "Room for the force polygon", draw, room.box, ruler)
