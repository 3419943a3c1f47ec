"""`graphstat draw`."""

import sys
import time
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import click

import graphstat
from graphstat.cli import terminal, watching
from graphstat.cli.outcomes import CHECK_FAILED, DONE, refusals
from graphstat.errors import suggestion
from graphstat.papers import PAPERS, paper_name
from graphstat.render import DPI, FORMATS, LEAST_DPI, MOST_DPI, looks_like_a_file
from graphstat.render.names import following, unclashing

_FORMATS = (*FORMATS, "html")


def known_paper(context: click.Context, option: click.Parameter, value: str | None) -> str | None:
    if value is not None and not paper_name(value):
        raise click.BadParameter(f'"{value}" is not a known paper; {suggestion(value, PAPERS)}')
    return value


def a_folder(context: click.Context, option: click.Parameter, value: str) -> str:
    if looks_like_a_file(value):
        raise click.BadParameter(
            f'"{value}" looks like a file; give a folder, and choose the kind of file with --format'
        )
    return value


@click.command(short_help="Write the sheets of each PROBLEM.")
@click.argument("problems", nargs=-1, required=True, metavar="PROBLEM...")
@click.option(
    "-o", "--output", default=".", callback=a_folder, metavar="DIR", help="Folder for the sheets.  [default: here]"
)
@click.option(
    "--format",
    "file_format",
    type=click.Choice(_FORMATS, case_sensitive=False),
    default="svg",
    show_default=True,
    help="A PDF holds all the sheets; html is a lesson to step through and drag.",
)
@click.option(
    "--paper", callback=known_paper, metavar="NAME", help=f"{', '.join(PAPERS)}.  [default: the file's, or A3]"
)
@click.option(
    "--dpi", type=click.IntRange(LEAST_DPI, MOST_DPI), metavar="N", help=f"Dots to the inch of a PNG; {DPI} by default."
)
@click.option("--sheet", "sheets", type=int, multiple=True, metavar="N", help="Only this sheet; may be repeated.")
@click.option("--figure", "figures", multiple=True, metavar="NAME", help="Only this figure, cropped; may be repeated.")
@click.option("--omit", multiple=True, metavar="NAME", help="Leave out this figure or table; may be repeated.")
@click.option("--decimal", type=click.Choice(["point", "comma"]), help="The decimal mark.  [default: the file's]")
@click.option(
    "--moments",
    type=click.Choice(["tension-side", "positive-up"]),
    help="The side on which moments are plotted.  [default: the file's]",
)
@click.option("--steps", is_flag=True, help="Write one picture for each step, for slides.")
@click.option("--black-and-white", is_flag=True, help="For the copier: tension is dashed or hatched.")
@click.option("--watch", is_flag=True, help="Draw again at each save, until Ctrl-C.")
@click.option("--open", "show", is_flag=True, help="Show the result in this computer's viewer.")
@click.option("-v", "--verbose", is_flag=True, help="Also print the table of checks, by report path.")
def draw(problems: tuple[str, ...], watch: bool, **options: Any) -> None:
    """Write the sheets of each PROBLEM: a file, or the name of a built-in.

    \b
    Examples:
      graphstat draw evans
      graphstat draw evans --format pdf --paper A3 -o sheets
      graphstat draw evans --sheet 2 --figure force-polygon --format png
      graphstat draw three-hinged --format html --open
      graphstat draw bridge.toml roof.toml --watch
    """
    order = _DrawOrder(**options)
    watched = [watching.Watched(source) for source in dict.fromkeys(problems)]
    if watch and not any(Path(source).is_file() for source in problems):
        raise click.UsageError(
            f"--watch needs a problem file, and {problems[0]} is not one; graphstat new copies a built-in to a file."
        )
    for problem in watched:
        order.carry_out(problem)
    order.tell_of_leftovers()
    if watch:
        click.echo("watching for saves; Ctrl-C stops")
        watching.watch(watched, order.repeat)
    sys.exit(max(order.statuses.values()))


@dataclass
class _DrawOrder:
    """The options of one command, and what has come of each problem."""

    output: str
    file_format: str
    paper: str | None
    dpi: int | None
    sheets: tuple[int, ...]
    figures: tuple[str, ...]
    omit: tuple[str, ...]
    decimal: str | None
    moments: str | None
    steps: bool
    black_and_white: bool
    show: bool
    verbose: bool
    statuses: dict[str, int] = field(default_factory=dict)
    _names: dict[str, set[str]] = field(default_factory=dict)
    _written: dict[str, list[Path]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        if self.dpi is not None and self.file_format != "png":
            raise click.UsageError("--dpi is for PNG only; add --format png, or leave it out.")
        if self.file_format == "html" and (self.steps or self.black_and_white):
            option = "--steps" if self.steps else "--black-and-white"
            raise click.UsageError(f"{option} is for pictures, and not for a lesson; choose another --format.")

    def carry_out(self, watched: watching.Watched) -> None:
        source = watched.source
        statuses = [DONE]
        watched.reading()
        with refusals(statuses, source):
            problem = graphstat.load(source)
            watched.refers_to(problem.files)
            solution = graphstat.solve(self._as_wished(problem))
            sheets = graphstat.draw(solution, paper=self.paper, sheets=self.sheets or None, figure=self.figures or None)
            paths = self._save(source, solution, sheets)
            for path in paths:
                click.echo(f"wrote {path}")
            self._summarise(solution)
            terminal.warn(source, [*solution.warnings, *(warning for sheet in sheets for warning in sheet.warnings)])
            statuses.append(DONE if solution.ok else CHECK_FAILED)
            self._follow_up(source, paths)
        self.statuses[source] = max(statuses)

    def _as_wished(self, problem: "graphstat.Problem") -> "graphstat.Problem":
        from graphstat.structures.engines import refuse_a_set
        from graphstat.structures.wishes import problem_with

        if self.steps:
            refuse_a_set(problem, "a series of steps")
        return problem_with(problem, omit=self.omit or None, decimal=self.decimal, moments=self.moments)

    def _summarise(self, solution: "graphstat.Solution") -> None:
        from graphstat.cli import summary

        click.echo(summary.leading_results(solution))
        click.echo(terminal.checks(solution) if self.verbose else summary.verdict(solution))

    def repeat(self, watched: watching.Watched) -> None:
        click.echo(f"\n{time.strftime('%H:%M:%S')}  {watched.source}")
        self.carry_out(watched)

    def tell_of_leftovers(self) -> None:
        """They are not removed, as they may be another problem's, or the user's own."""
        if self.file_format in ("pdf", "html") or self.sheets or self.figures:
            return
        for source, paths in self._written.items():
            extra = following(paths)
            if extra.exists() and extra not in self._current_files():
                terminal.warn(source, [f"{extra} is not of this drawing; delete it if an earlier one left it."])

    def _current_files(self) -> set[Path]:
        return {path for paths in self._written.values() for path in paths}

    def _save(self, source: str, solution: "graphstat.Solution", sheets: "list[graphstat.Sheet]") -> list[Path]:
        from graphstat.sheet.composing import file_name

        others = {name for other, names in self._names.items() if other != source for name in names}
        taken = set(others)
        sheets = unclashing(sheets, taken, stem=file_name(solution.problem.name))
        self._names[source] = taken - others
        if self.file_format == "html":
            from graphstat.api import write_lesson

            return [write_lesson(solution, sheets, self.output)]
        if self.steps:
            from graphstat.lessons import slides

            sheets = slides(solution, sheets)
        return graphstat.save(
            sheets, self.output, format=self.file_format, dpi=self.dpi, black_and_white=self.black_and_white
        )

    def _follow_up(self, source: str, paths: list[Path]) -> None:
        """Show the first drawing. After a later one, remove this run's sheets that the problem no longer has."""
        earlier = self._written.get(source)
        self._written[source] = paths
        if earlier is None and self.show and click.launch(str(paths[0].resolve())):
            terminal.warn(source, [f"No viewer could be started; open {paths[0]} yourself."])
        current = self._current_files()
        for path in earlier or ():
            if path not in current:
                path.unlink(missing_ok=True)
                click.echo(f"removed {path}")
