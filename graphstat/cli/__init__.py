"""The commands, each a few lines over the public API. Nothing heavy is imported until one needs it."""

import json
import sys
from pathlib import Path

import click

import graphstat
from graphstat import catalogue
from graphstat.cli import drawing, exercises, terminal
from graphstat.cli.outcomes import CHECK_FAILED, DONE, Commands, refusals
from graphstat.errors import ProblemError
from graphstat.render.files import write_new


@click.group(cls=Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100})
@click.version_option(graphstat.__version__, prog_name="graphstat")
def main() -> None:
    """Graphical statics: force polygons, funiculars and lines of pressure, drawn to scale and cross-checked.

    \b
    Examples:
      graphstat draw evans                    redraw a historic plate
      graphstat new two-hinged bridge.toml    start a problem of your own
      graphstat draw bridge.toml -o sheets

    \b
    Exit status: 0 done, 1 a check failed, 2 bad input or a mechanism,
                 3 a fault in graphstat, 130 stopped by Ctrl-C.
    """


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
    with refusals(statuses, problem):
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
    """List the built-in problems and sets. Their names serve wherever a file does."""
    click.echo(terminal.columns([[name, catalogue.title(name)] for name in catalogue.all_names()], left=2, indent=""))


@main.command(short_help="Copy a built-in problem to a file, to start from.")
@click.argument("name")
@click.argument("file", required=False)
def new(name: str, file: str | None) -> None:
    """Copy the built-in NAME, with its comments, to FILE (NAME.toml by default). Never overwrites.

    \b
    Example:
      graphstat new three-hinged bridge.toml
    """
    statuses = [DONE]
    with refusals(statuses):
        text = catalogue.text(name)
        path = Path(file or f"{name}.toml")
        try:
            write_new(path, text.encode("utf-8"))
        except FileExistsError:
            message = "this file is already there, and is left as it is; give another name"
            raise ProblemError(message, str(path)) from None
        click.echo(f"wrote {path}")
    sys.exit(max(statuses))


@main.command()
def schema() -> None:
    """Print a JSON Schema of the problem file, for editors.

    \b
    Example:
      graphstat schema > graphstat.schema.json
    """
    from graphstat.structures.engines import json_schema

    click.echo(json.dumps(json_schema(), indent=2))


for command in (drawing.draw, *exercises.COMMANDS):
    main.add_command(command)
