"""The commands, each a few lines over the public API. Nothing heavy is imported until one needs it."""

import atexit
import gc
import json
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

import click

import graphstat
from graphstat import catalogue
from graphstat.cli import terminal
from graphstat.collecting import uncollected
from graphstat.errors import ProblemError, suggestion
from graphstat.papers import PAPERS, paper_name
from graphstat.render import FORMATS

DONE, CHECK_FAILED, BAD_INPUT = 0, 1, 2


@click.group(context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100})
@click.version_option(graphstat.__version__, prog_name="graphstat")
def main() -> None:
    """Graphical statics: force polygons, funiculars and lines of pressure, drawn to scale and cross-checked.

    \b
    Examples:
      graphstat draw evans                    redraw a historic plate
      graphstat new two-hinged bridge.toml    start a problem of your own
      graphstat draw bridge.toml -o sheets

    Exit status: 0 done, 1 a check failed, 2 bad input or a mechanism.
    """
    terminal.survive_any_encoding()
    # A last search for garbage is not worth its time when the process is about to end.
    atexit.register(gc.freeze)


def _paper(context: click.Context, option: click.Parameter, value: str | None) -> str | None:
    if value is not None and not paper_name(value):
        raise click.BadParameter(f'"{value}" is not a known paper; {suggestion(value, PAPERS)}')
    return value


@contextmanager
def _refusals(statuses: list[int]) -> Iterator[None]:
    """Turn bad input, or a file that cannot be written, into one message."""
    try:
        with uncollected():
            yield
    except BrokenPipeError:
        raise
    except ProblemError as error:
        click.echo(f"error: {error}", err=True)
        statuses.append(BAD_INPUT)
    except OSError as error:
        click.echo(
            f"error: cannot write {error.filename or 'the output'}: {error.strerror}; choose another place", err=True
        )
        statuses.append(BAD_INPUT)


@main.command()
@click.argument("problems", nargs=-1, required=True, metavar="PROBLEM...")
@click.option("-o", "--output", default=".", metavar="DIR", help="Folder for the sheets.  [default: here]")
@click.option(
    "--format", "file_format", type=click.Choice(FORMATS, case_sensitive=False), default="svg", show_default=True
)
@click.option("--paper", callback=_paper, metavar="NAME", help=f"{', '.join(PAPERS)}.  [default: the file's, or A3]")
def draw(problems: tuple[str, ...], output: str, file_format: str, paper: str | None) -> None:
    """Write the sheets of each PROBLEM: a file, or the name of a built-in.

    \b
    Examples:
      graphstat draw evans
      graphstat draw evans --paper A3 -o sheets
      graphstat draw bridge.toml roof.toml
    """
    statuses, taken = [DONE], set[str]()
    for source in dict.fromkeys(problems):
        with _refusals(statuses):
            solution = graphstat.solve(graphstat.load(source))
            sheets = _unclashing(graphstat.draw(solution, paper=paper), taken)
            for path in graphstat.save(sheets, output, format=file_format):
                click.echo(f"wrote {path}")
            click.echo(terminal.checks(solution))
            terminal.warn(source, [*solution.warnings, *(warning for sheet in sheets for warning in sheet.warnings)])
            statuses.append(DONE if solution.ok else CHECK_FAILED)
    sys.exit(max(statuses))


def _unclashing(sheets: "list[graphstat.Sheet]", taken: set[str]) -> "list[graphstat.Sheet]":
    """Two problems of one name, drawn together, keep their own sheets."""
    stem, copy, named = sheets[0].name, 1, sheets
    while any(sheet.name.casefold() in taken for sheet in named):
        copy += 1
        named = [replace(sheet, name=f"{stem}_{copy}{sheet.name.removeprefix(stem)}") for sheet in sheets]
    taken.update(sheet.name.casefold() for sheet in named)
    return named


@main.command()
@click.argument("problem")
@click.option("--json", "as_json", is_flag=True, help="Print the whole report as JSON.")
def check(problem: str, as_json: bool) -> None:
    """Print the results and checks of PROBLEM, with no drawing.

    \b
    Examples:
      graphstat check evans
      graphstat check bridge.toml --json > bridge.json
    """
    statuses = [DONE]
    with _refusals(statuses):
        solution = graphstat.solve(graphstat.load(problem))
        if as_json:
            click.echo(json.dumps(solution.report(), indent=2, allow_nan=False))
        else:
            click.echo(f"{terminal.results(solution)}\n\n{terminal.checks(solution)}")
            terminal.warn(problem, solution.warnings)
        statuses.append(DONE if solution.ok else CHECK_FAILED)
    sys.exit(max(statuses))


@main.command(name="list")
def list_built_ins() -> None:
    """List the built-in problems. Their names serve wherever a file does."""
    click.echo(terminal.columns([[name, catalogue.title(name)] for name in catalogue.names()], left=2, indent=""))


@main.command()
@click.argument("name")
@click.argument("file", required=False)
def new(name: str, file: str | None) -> None:
    """Copy the built-in NAME, with its comments, to FILE (NAME.toml by default). Never overwrites.

    \b
    Example:
      graphstat new three-hinged bridge.toml
    """
    statuses = [DONE]
    with _refusals(statuses):
        text, path = catalogue.text(name), Path(file or f"{name}.toml")
        try:
            with path.open("x", encoding="utf-8") as copy:
                copy.write(text)
        except FileExistsError:
            raise ProblemError(
                "this file is already there, and is left as it is; give another name", str(path)
            ) from None
        click.echo(f"wrote {path}")
    sys.exit(max(statuses))
