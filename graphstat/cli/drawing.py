"""`graphstat draw`."""

import sys
from dataclasses import replace

import click

import graphstat
from graphstat.cli import terminal
from graphstat.cli.outcomes import CHECK_FAILED, DONE, refusals
from graphstat.errors import suggestion
from graphstat.papers import PAPERS, paper_name
from graphstat.render import FORMATS


def known_paper(context: click.Context, option: click.Parameter, value: str | None) -> str | None:
    if value is not None and not paper_name(value):
        raise click.BadParameter(f'"{value}" is not a known paper; {suggestion(value, PAPERS)}')
    return value


@click.command()
@click.argument("problems", nargs=-1, required=True, metavar="PROBLEM...")
@click.option("-o", "--output", default=".", metavar="DIR", help="Folder for the sheets.  [default: here]")
@click.option(
    "--format", "file_format", type=click.Choice(FORMATS, case_sensitive=False), default="svg", show_default=True
)
@click.option(
    "--paper", callback=known_paper, metavar="NAME", help=f"{', '.join(PAPERS)}.  [default: the file's, or A3]"
)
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
        with refusals(statuses):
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
