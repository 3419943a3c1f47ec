"""The files of a set, written all together, and never mixed with those of another."""

import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from itertools import chain
from pathlib import Path

from graphstat.errors import ProblemError
from graphstat.exercises.key import header, without_labels
from graphstat.exercises.tables import Cell, csv_file, csv_line
from graphstat.exercises.variants import ExerciseSet, Variant
from graphstat.render import files_for
from graphstat.render.files import write_all
from graphstat.sheet.marks import Sheet

_ENDING_OF_SHEETS = r"(question|answer)-\d{3}(-\d+)?\.svg|(questions|answers)\.pdf"


def write_set(
    exercises: ExerciseSet, variants: Iterable[Variant], folder: Path, format: str, *, copier: bool, replacing: bool
) -> list[Path]:
    """The key is the last path. An earlier one may only be lengthened, unless `replacing`."""
    remaining = iter(variants)
    first = next(remaining)
    stem, _, _ = first.question_sheets[0].name.rpartition("question")
    key = _KeyFile(folder / f"{stem}key.csv", exercises, replacing=replacing)

    files: list[tuple[str, bytes]] = []
    questions: list[Sheet] = []
    answers: list[Sheet] = []
    for variant in chain([first], remaining):
        key.add(variant)
        if format == "pdf":
            questions += variant.question_sheets
            answers += variant.answer_sheets
        else:
            files += files_for([*variant.question_sheets, *variant.answer_sheets], format, black_and_white=copier)
    key_contents = key.contents()
    if format == "pdf":
        files += files_for(_bound_as(f"{stem}questions", questions), format, black_and_white=copier)
        files += files_for(_bound_as(f"{stem}answers", answers), format, black_and_white=copier)

    contents = {folder / name: data for name, data in files} | {key.path: key_contents}
    write_all(contents)
    if replacing:
        _remove_other_sheets(folder, stem, contents.keys())
    return list(contents)


def _bound_as(name: str, sheets: Sequence[Sheet]) -> list[Sheet]:
    """A PDF takes the name of its first sheet."""
    first, *rest = sheets
    return [replace(first, name=name), *rest]


def _remove_other_sheets(folder: Path, stem: str, written: Collection[Path]) -> None:
    of_this_problem = re.compile(f"{re.escape(stem)}({_ENDING_OF_SHEETS})")
    for path in folder.iterdir():
        if of_this_problem.fullmatch(path.name) and path not in written and path.is_file():
            path.unlink()


class _KeyFile:
    """A key as it grows. Each row must match that of any key which is already there, and may be with a class."""

    def __init__(self, path: Path, exercises: ExerciseSet, *, replacing: bool) -> None:
        self.path = path
        self._exercises = exercises
        questions = [(question.label, question.unit) for question in exercises.questions]
        heads = header(questions, given=[each.name for each in exercises.pattern.ranges])
        self._rows = [heads]
        self._earlier: list[str] = []
        if path.is_file() and not replacing:
            self._earlier = path.read_text(encoding="utf-8-sig", errors="replace").splitlines()
        if self._earlier and without_labels(self._earlier[0]) != without_labels(csv_line(heads)):
            raise self._of_another_set()

    def add(self, variant: Variant) -> None:
        row: list[Cell] = [variant.number, variant.student]
        for answer in variant.answers:
            row += [answer.value, answer.within]
        row += [self._exercises.pattern.table.tolerance, self._exercises.seed]
        row += [value if isinstance(value, int | float) else str(value) for value in variant.given]
        if variant.number < len(self._earlier) and self._earlier[variant.number] != csv_line(row):
            raise self._of_another_set()
        self._rows.append(row)

    def contents(self) -> bytes:
        if len(self._earlier) > len(self._rows):
            raise self._of_another_set()
        return csv_file(self._rows)

    def _of_another_set(self) -> ProblemError:
        return ProblemError(
            "this is the key of another set, which may be with a class, and is left as it is; "
            "choose another folder, or add --replace",
            str(self.path),
        )
