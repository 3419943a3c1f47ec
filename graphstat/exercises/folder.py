"""The files of a set, written all together, and never mixed with those of another."""

import re
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from graphstat.errors import ProblemError
from graphstat.exercises.key import header
from graphstat.exercises.tables import Cell, csv_file, line
from graphstat.exercises.variants import ExerciseSet, Variant
from graphstat.render import files_for
from graphstat.render.files import write_all
from graphstat.sheet.marks import Sheet


def write_set(
    exercises: ExerciseSet, variants: Iterable[Variant], folder: Path, format: str, *, copier: bool, replacing: bool
) -> list[Path]:
    """The key is the last path. An earlier one may only be lengthened, unless `replacing`."""
    given = [each.name for each in exercises.pattern.ranges]
    rows = [header(((each.label, each.unit) for each in exercises.questions), given)]
    contents: dict[Path, bytes] = {}
    bound: dict[str, list[Sheet]] = {"questions": [], "answers": []}
    stem, earlier = "", list[str]()
    for variant in variants:
        rows.append(_row(exercises, variant))
        if not stem:
            stem = variant.question_sheets[0].name.rpartition("question")[0]
            earlier = [] if replacing else _lines(folder / f"{stem}key.csv")
        if any(earlier[k:][:1] not in ([], [line(rows[k])]) for k in (0, variant.number)):
            raise _another(folder / f"{stem}key.csv")
        for pile, sheets in zip(bound.values(), (variant.question_sheets, variant.answer_sheets), strict=True):
            if format == "pdf":
                pile += sheets
            else:
                contents |= {folder / name: data for name, data in files_for(sheets, format, black_and_white=copier)}
    if len(earlier) > len(rows):
        raise _another(folder / f"{stem}key.csv")
    for word, pile in bound.items() if format == "pdf" else ():
        [(name, data)] = files_for([replace(pile[0], name=stem + word), *pile[1:]], format, black_and_white=copier)
        contents[folder / name] = data
    contents[folder / f"{stem}key.csv"] = csv_file(rows)
    write_all(contents)
    ours = re.compile(re.escape(stem) + r"((question|answer)-\d{3}(-\d+)?\.svg|(questions|answers)\.pdf)")
    for path in folder.iterdir() if replacing else ():
        if ours.fullmatch(path.name) and path not in contents and path.is_file():
            path.unlink()
    return list(contents)


def _row(exercises: ExerciseSet, variant: Variant) -> list[Cell]:
    answers = [part for answer in variant.answers for part in (answer.value, answer.within)]
    given = [value if isinstance(value, int | float) else str(value) for value in variant.given]
    return [variant.number, variant.student, *answers, exercises.pattern.table.tolerance, exercises.seed, *given]


def _lines(key: Path) -> list[str]:
    return key.read_text(encoding="utf-8-sig", errors="replace").splitlines() if key.is_file() else []


def _another(key: Path) -> ProblemError:
    mend = "choose another folder, or add --replace"
    return ProblemError(
        f"this is the key of another set, which may be with a class, and is left as it is; {mend}", str(key)
    )
