"""`graphstat exercise` and `graphstat mark`."""

import math
import sys
from collections.abc import Generator, Iterable, Sequence
from contextlib import closing
from pathlib import Path
from typing import TypeVar

import click

import graphstat
from graphstat.cli import terminal
from graphstat.cli.drawing import a_folder, known_paper
from graphstat.cli.outcomes import DONE, refusals
from graphstat.errors import ProblemError
from graphstat.exercises import MOST_VARIANTS

Item = TypeVar("Item")
_USUAL_COUNT = 30
_LONG = 20  # variants; a set so long shows its progress
_SHORT_VERDICTS = {"right": "ok", "wrong sign": "sign", "wrong": "x", "blank": "-", "unreadable": "?"}


@click.command(short_help="Write a variant of PROBLEM for each student, and a key.")
@click.argument("problem")
@click.option(
    "--count",
    type=click.IntRange(1, MOST_VARIANTS),
    metavar="N",
    help=f"How many variants.  [default: one for each student, or {_USUAL_COUNT}]",
)
@click.option("--seed", type=int, default=1, show_default=True, metavar="S", help="The same seed gives the same set.")
@click.option(
    "-o", "--output", default=".", callback=a_folder, metavar="DIR", help="Folder for the set.  [default: here]"
)
@click.option(
    "--format",
    "file_format",
    type=click.Choice(["svg", "pdf"], case_sensitive=False),
    default="svg",
    show_default=True,
    help="One PDF holds the questions of the class, and another the answers.",
)
@click.option("--students", metavar="FILE", help="A list of names, one to a line or as a column of a spreadsheet.")
@click.option("--paper", callback=known_paper, metavar="NAME", help="As for draw.  [default: the file's, or A3]")
@click.option("--black-and-white", "copier", is_flag=True, help="For the copier.")
@click.option("--replace", is_flag=True, help="Replace another set of this problem in DIR.")
def exercise(
    problem: str,
    count: int | None,
    seed: int,
    output: str,
    file_format: str,
    students: str | None,
    paper: str | None,
    copier: bool,
    replace: bool,
) -> None:
    """Write variants of PROBLEM with different numbers: a question sheet and a worked answer for each, and one key.

    \b
    Examples:
      graphstat exercise three-hinged --count 30 --seed 7 -o week3
      graphstat exercise roof.toml --students class.csv --format pdf -o week5
    """
    from graphstat.exercises.folder import write_set
    from graphstat.structures.engines import exercise_set

    statuses = [DONE]
    warnings: list[str] = []
    with refusals(statuses, problem):
        names = _names(students, count, warnings)
        exercises = exercise_set(graphstat.load(problem), seed, paper)
        with closing(_with_progress(exercises.variants(names), len(names), file_format)) as variants:
            *sheets, key = write_set(exercises, variants, Path(output), file_format, copier=copier, replacing=replace)

        asked = [[f"Q{k}", each.label, each.unit] for k, each in enumerate(exercises.questions, start=1)]
        click.echo(terminal.columns(asked, left=3))
        if len(sheets) > 2:
            click.echo(f"wrote {len(sheets)} sheets into {key.parent}")
        else:
            for path in sheets:
                click.echo(f"wrote {path}")
        click.echo(f"wrote {key}")
        terminal.warn(problem, [*warnings, *exercises.warnings])
    sys.exit(max(statuses))


def _names(students: str | None, count: int | None, warnings: list[str]) -> list[str]:
    """One for each variant. It is empty where there is no student."""
    from graphstat.exercises.students import read_students

    if not students:
        return [""] * (count or _USUAL_COUNT)
    names = read_students(Path(students), warnings)
    if count is None:
        return names
    if count < len(names):
        raise ProblemError(f"has {len(names)} names, but --count is {count}; raise it, or leave it out", students)
    return names + [""] * (count - len(names))


def _with_progress(items: Iterable[Item], total: int, file_format: str) -> Generator[Item, None, None]:
    """A bar on a terminal; elsewhere, a line for every ten."""
    if sys.stderr.isatty():
        with click.progressbar(items, total, "variants", show_pos=True, file=sys.stderr) as bar:
            yield from bar
    else:
        for done, item in enumerate(items, start=1):
            yield item
            if total >= _LONG and (done % 10 == 0 or done == total):
                click.echo(f"{done} of {total} variants", err=True)
    if total >= _LONG and file_format == "pdf":
        click.echo("making the PDF files", err=True)


@click.command(short_help="Mark the ANSWERS of a class against the KEY.")
@click.argument("key", type=click.Path(path_type=Path))
@click.argument("answers", type=click.Path(path_type=Path))
@click.option("-o", "--output", type=click.Path(path_type=Path), metavar="FILE", help="Write the marks as CSV.")
@click.option(
    "--tolerance", type=click.FloatRange(0.1, 50), metavar="PERCENT", help="In place of the set's own, 3 as a rule."
)
def mark(key: Path, answers: Path, output: Path | None, tolerance: float | None) -> None:
    """Mark ANSWERS, a spreadsheet with the columns student, variant, Q1, Q2..., against the KEY of a set.

    \b
    Example:
      graphstat mark week3/three-hinged-key.csv handed-in.csv -o marks.csv
    """
    from graphstat.exercises import marking
    from graphstat.exercises.key import read_key
    from graphstat.reading.spreadsheets import file_and_sheet
    from graphstat.render.files import write_all

    if tolerance is not None and math.isnan(tolerance):
        raise click.BadParameter("give a number from 0.1 to 50", param_hint="--tolerance")
    share = None if tolerance is None else tolerance / 100
    statuses = [DONE]
    warnings: list[str] = []
    with refusals(statuses):
        marks = marking.mark(read_key(key, warnings), answers, share, warnings)
        inputs = [path for path, _ in map(file_and_sheet, (key, answers))]
        if output and output.exists() and any(map(output.samefile, inputs)):
            raise ProblemError("the marks would replace this file; give -o another name", str(output))
        rows = [_for_the_terminal(row) for row in marks.rows()]
        click.echo(terminal.columns(rows, indent=""))
        if output:
            write_all({output: marks.csv()})
            click.echo(f"wrote {output}")
        terminal.warn(str(answers), warnings)
    sys.exit(max(statuses))


def _for_the_terminal(row: Sequence[object]) -> list[str]:
    student, variant, score, out_of, *verdicts = map(str, row)
    return [student, variant, score, out_of, *(_SHORT_VERDICTS.get(each, each) for each in verdicts)]


COMMANDS: list[click.Command] = [exercise, mark]
