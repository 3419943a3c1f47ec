"""The question sheet of a variant, with room to construct at true scale; and the answer that lies over it."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from graphstat.analysis.solution import Solution
from graphstat.exercises.data import DataTables
from graphstat.exercises.layout import Bay, TwinLayout
from graphstat.exercises.machinery import Machinery
from graphstat.exercises.overlay import WorkedFigures, polygon_bay, space_bays
from graphstat.exercises.paths import ends_with
from graphstat.exercises.questions import Millimetre, Question, quantities_asked, true_value
from graphstat.exercises.room import squared
from graphstat.exercises.rules import Asked, ExerciseRules, Posed
from graphstat.model.loads import Case
from graphstat.model.problem import Problem
from graphstat.model.units import IMPERIAL
from graphstat.notation import number
from graphstat.plates.sheets import lettering_for, plates_of, title_block
from graphstat.sheet import omitting
from graphstat.sheet.composing import Paper, compose, file_name
from graphstat.sheet.figures import Placed, Plate
from graphstat.sheet.layout import figures_in
from graphstat.sheet.marks import Box, Sheet
from graphstat.sheet.style import BODY, Font
from graphstat.sheet.tables import Row, Table
from graphstat.sheet.title_block import TitleBlock

_BLANK = "_" * 16
_BOLD = Font(2.2, bold=True)
_STATION = re.compile(r"\.(?:stations|deflections)\.(?P<name>.+?)(\.right)?\.\w+$")
_PRINTING = "Print at full size, and check the scale bar."
_OVERLAY = "Lay this over the student's work"


@dataclass(frozen=True)
class Papers:
    """The sheets of one variant. `fits` is false if the scales that the file names leave too little room.

    If the figures have a `whole` sheet, the question's tables are on a second. `extent` is the longer side of the
    structure's figure, in the problem's units.
    """

    question: list[Sheet]
    answer: list[Sheet]
    mm: Millimetre
    extent: float
    fits: bool
    whole: bool


@dataclass(frozen=True)
class Setter:
    """Makes the papers of each variant. `task` is the teacher's own wording, if there is one.

    Once it is known whether the figures need a `whole` sheet, all variants are alike in that, to be printed together.
    """

    machinery: Machinery
    case: str
    questions: Sequence[Question]
    task: str
    seed: int
    whole: bool | None = None

    def papers(self, solution: Solution, variant: int, student: str) -> Papers:
        problem = solution.problem
        rules = self.machinery.rules(problem)
        answers = {quantity.name: true_value(quantity) for quantity in quantities_asked(solution, self.questions)}
        all_act = rules.dead_load_acts or bool(problem.combinations)
        cases = [case for case in problem.cases if case.name == self.case or all_act]
        stations = [found["name"] for question in self.questions if (found := _STATION.search(question.name))]

        with lettering_for(solution) as compared:
            posed = rules.pose(Asked(_together(cases), stations, solution.results, paths=list(answers)))
            if posed is None:
                return self._papers_of_arithmetic(solution, answers, variant, student)
            extent = max(posed.extent.width, posed.extent.height)
            plates, _ = plates_of(rules.worked(solution, answers.keys()), self.machinery.drafts, compared)
            if posed.overlaid:
                worked = WorkedFigures.named(plates, posed.overlaid)
            else:
                worked = WorkedFigures.among(plates, problem.units, rules.funiculars)
            space = space_bays(problem, posed, worked)
            start = rules.start_of_load_line(solution)
            polygon = polygon_bay(problem, worked, start=start, pole_distance=rules.pole_distance(answers))
            layout = TwinLayout(space, polygon, _paper(problem), whole=self.whole)

            tables = [self._task(posed), self._blanks(rules), *DataTables(rules).tables(cases, stations)]
            written = self._written_question(solution, tables=[])
            question = _question_sheets(problem, layout.placed("asked"), tables, written, variant, student)
            bays = [*space, polygon] if polygon else space
            tables = [self._answers(answers, variant, extent)]
            key = [] if posed.overlaid else worked.plate.key  # named figures come from several plates
            overlay = Plate(_OVERLAY, [], tables, key, placed=layout.placed("worked"))
            answer = self._answer_sheets(solution, _answer_plates(overlay, bays, plates, worked), variant, student)

        mm = Millimetre(length=layout.scales[space[0].asked.ruler].per_mm, force=0.0)
        if polygon and polygon.asked.ruler.kind.unit == problem.units.force:
            mm = mm._replace(force=layout.scales[polygon.asked.ruler].per_mm)
        scale_given_up = any(warning.startswith("The scale") for sheet in answer for warning in sheet.warnings)
        fits = layout.keeps_named_scales and not scale_given_up
        return Papers(question, answer, mm, extent, fits=fits, whole=layout.is_whole)

    def _papers_of_arithmetic(
        self, solution: Solution, answers: dict[str, float], variant: int, student: str
    ) -> Papers:
        """Nothing is drawn, so there is no room to construct in, and no overlay."""
        problem = solution.problem
        tables = [Table("task", "Task", notes=[self.task])] if self.task else []
        plates = self._written_question(solution, [*tables, self._blanks(self.machinery.rules(problem))])
        block = _question_block(problem, variant, student or f"Name {_BLANK * 2}")
        question = compose(_sheet_name(problem, "question", variant), plates, block, _paper(problem).name)

        with lettering_for(solution) as compared:
            [worked], _ = plates_of(solution, self.machinery.drafts, compared)
        worked = replace(worked, tables=[self._answers(answers, variant, math.inf), *worked.tables])
        answer = self._answer_sheets(solution, [worked], variant, student)
        return Papers(question, answer, Millimetre(length=0.0, force=0.0), math.inf, fits=True, whole=True)

    def _written_question(self, solution: Solution, tables: Sequence[Table]) -> list[Plate]:
        """The plate with the lines of a calculation that are to be worked, if the problem has any."""
        part = self.machinery.written_part(solution.problem)
        return [Plate("Exercise", [], tables, writing=part.question(solution))] if part else []

    def _answers(self, answers: dict[str, float], variant: int, extent: float) -> Table:
        rows = []
        for k, question in enumerate(self.questions, start=1):
            answer = answers[question.name]
            value = number(answer / question.size, figures=4 + question.leading_figures(answer, extent), zeros=True)
            rows.append(Row([f"Q{k}. {question.label}", value, question.unit], _BOLD))
        return Table("answers", f"Answers to variant {variant}", ["", "", ""], rows)

    def _answer_sheets(self, solution: Solution, plates: Sequence[Plate], variant: int, student: str) -> list[Sheet]:
        problem = solution.problem
        overlay, *rest = plates
        rest = omitting.without(rest, problem.sheet.omit) if problem.sheet.omit else rest
        block = replace(title_block(solution), drawing=f"Answer {variant}", place=student, credit=f"Seed {self.seed}")
        return compose(_sheet_name(problem, "answer", variant), [overlay, *rest], block, _paper(problem).name)

    def _task(self, posed: Posed) -> Table:
        usual = f"{posed.task} Work at the scales shown, and measure your answers."
        return Table("task", "Task", notes=[self.task or usual, _PRINTING])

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


def stem_of(problem: Problem) -> str:
    """How the names of a set's files begin."""
    return file_name(f"{problem.name[:90]}-")


def _sheet_name(problem: Problem, word: str, variant: int) -> str:
    return f"{stem_of(problem)}{word}-{variant:03}"


def _paper(problem: Problem) -> Paper:
    return Paper(problem.sheet.paper or "A3")


def _question_block(problem: Problem, variant: int, student: str) -> TitleBlock:
    units = f"Units: {problem.units.length}, {problem.units.force}"
    return TitleBlock(problem.title, units, problem.sheet.institution, student, f"Variant {variant}")


def _question_sheets(
    problem: Problem, placed: Placed, tables: list[Table], further: list[Plate], variant: int, student: str
) -> list[Sheet]:
    """Where the figures need the whole of the first sheet, the tables have the second."""
    if placed.whole:
        plates = [Plate("Exercise", [], placed=placed), Plate("Exercise", [], tables)]
        student = student or f"Name {_BLANK * 2}"
    else:
        name = [] if student else [Table("name", "Name", ["", ""], [Row(["", ""]), Row(["", ""])])]
        plates = [Plate("Exercise", [], [*name, *tables], placed=placed)]
    block = _question_block(problem, variant, student)
    paper = _paper(problem)
    first, *rest = compose(_sheet_name(problem, "question", variant), [*plates, *further], block, paper.name)

    area = Paper(paper.name, turned=placed.turned).whole_area if placed.whole else paper.area
    pitch = 12.7 if problem.units.length in IMPERIAL else 10.0
    squares = squared(Box(*(edge * paper.zoom for edge in area)), first.groups, pitch)
    return [replace(first, groups=[squares, *first.groups]), *rest]


def _answer_plates(overlay: Plate, bays: Sequence[Bay], plates: Sequence[Plate], worked: WorkedFigures) -> list[Plate]:
    """The overlay, and then the working in full. A plate whose figures are all on the overlay is not repeated."""
    figures = figures_in(worked.plate.rows)
    tables = list(overlay.tables)
    if len(figures) == sum(bay.worked is not None for bay in bays):
        plates = [plate for plate in plates if plate is not worked.plate]
        if notes := [note for figure in figures for note in figure.notes]:
            tables.append(Table("working", "From the figures", notes=notes))
        tables += worked.plate.tables
        tables += [item for row in worked.plate.rows for cell in row for item in cell if isinstance(item, Table)]
    if not (overlay.placed and overlay.placed.whole):
        return [replace(overlay, tables=tables), *plates]
    following, *rest = plates or [replace(worked.plate, rows=[], tables=[])]
    return [replace(overlay, tables=[]), replace(following, tables=[*tables, *following.tables]), *rest]


def _together(cases: Sequence[Case]) -> Case:
    """The last case, with the loads of them all."""
    if not cases:
        return Case("")
    loads = tuple(load for case in cases for load in case.loads)
    distributed = tuple(load for case in cases for load in case.distributed)
    return replace(cases[-1], loads=loads, distributed=distributed)
