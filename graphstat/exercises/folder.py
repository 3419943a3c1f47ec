"""The files of a set, written all together, and never mixed with those of another."""

import math
import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from pathlib import Path

from graphstat.exercises.key import header, without_labels
from graphstat.exercises.questions import Answer
from graphstat.exercises.saved_key import SavedKey, another_set, given_cells
from graphstat.exercises.sheets import stem_of
from graphstat.exercises.tables import Cell, csv_file, csv_line
from graphstat.exercises.variants import ExerciseSet, Variant
from graphstat.render import files_for
from graphstat.render.files import write_all
from graphstat.render.names import portable
from graphstat.sheet.marks import Sheet

_ENDING_OF_SHEETS = r"(question|answer)-\d{3}(-\d+)?\.svg|(questions|answers)\.pdf"
_RESCALED = (
    "Some variants are drawn at other scales than when they were set. The key keeps the errors that it allowed them."
)


def write_set(
    exercises: ExerciseSet, variants: Iterable[Variant], folder: Path, format: str, *, copier: bool, replacing: bool
) -> list[Path]:
    """The key is the last path. An earlier one may only be lengthened, unless `replacing`.

    The `variants` must not have been begun, since an earlier key decides the first of them.
    """
    stem = stem_of(exercises.pattern.origin)
    path = folder / portable(f"{stem}key.csv")
    saved = None if replacing else SavedKey.at(path)
    if saved:
        exercises.keep_to(saved)
    key = _KeyFile(path, exercises, saved)

    files: list[tuple[str, bytes]] = []
    questions: list[Sheet] = []
    answers: list[Sheet] = []
    for variant in variants:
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
    write_all(contents, removing=_other_sheets(folder, stem, contents.keys()) if replacing else ())
    return list(contents)


def _bound_as(name: str, sheets: Sequence[Sheet]) -> list[Sheet]:
    """A PDF takes the name of its first sheet."""
    first, *rest = sheets
    return [replace(first, name=name), *rest]


def _other_sheets(folder: Path, stem: str, written: Collection[Path]) -> list[Path]:
    """Those of an earlier set of this problem, which the new one does not replace."""
    of_this_problem = re.compile(f"{re.escape(portable(stem))}({_ENDING_OF_SHEETS})")
    there = sorted(folder.iterdir()) if folder.is_dir() else []
    return [path for path in there if of_this_problem.fullmatch(path.name) and path not in written and path.is_file()]


class _KeyFile:
    """A key as it grows. What was `saved` before stays as it is, and the set must agree with it."""

    def __init__(self, path: Path, exercises: ExerciseSet, saved: SavedKey | None) -> None:
        self.path = path
        self._exercises = exercises
        self._saved_rows = saved.rows if saved else []
        questions = [(question.label, question.unit) for question in exercises.questions]
        heads = header(questions, given=[each.name for each in exercises.pattern.ranges])
        if saved and without_labels(saved.heads) != without_labels(heads):
            raise another_set(path)
        self._rows: list[Sequence[Cell]] = [saved.heads if saved else heads]

    def add(self, variant: Variant) -> None:
        if variant.number > len(self._saved_rows):
            self._rows.append(self._row(variant, variant.answers))
            return
        saved = self._saved_rows[variant.number - 1]
        row = self._row(variant, saved.answers)
        agrees = all(saved.has_answer(k, answer.value) for k, answer in enumerate(variant.answers))
        if not agrees or csv_line(row) != saved.line:
            raise another_set(self.path)
        self._rows.append(row)
        # The errors that a key allows follow the scales of its questions, and those follow the paper and the release.
        pairs = zip(variant.answers, saved.answers, strict=True)
        rescaled = any(not math.isclose(new.within, old.within, rel_tol=0.1) for new, old in pairs)
        if rescaled and _RESCALED not in self._exercises.warnings:
            self._exercises.warnings.append(_RESCALED)

    def _row(self, variant: Variant, answers: Sequence[Answer]) -> list[Cell]:
        row: list[Cell] = [variant.number, variant.student]
        for answer in answers:
            row += [answer.value, answer.within]
        row += [self._exercises.pattern.table.tolerance, self._exercises.seed]
        return row + given_cells(variant.given)

    def contents(self) -> bytes:
        if len(self._saved_rows) >= len(self._rows):
            raise another_set(self.path)
        return csv_file(self._rows)
