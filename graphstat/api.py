"""The public functions: load or build a problem, solve it, draw it, save the sheets."""

from collections.abc import Iterable
from numbers import Integral
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from graphstat.analysis.solution import Solution
from graphstat.errors import ProblemError
from graphstat.model.problem import Problem
from graphstat.notebook_repr import Shown
from graphstat.plates.choices import Selection
from graphstat.render import files_for, looks_like_a_file
from graphstat.render.files import write_all
from graphstat.render.names import portable, unclashing
from graphstat.sheet.marks import Sheet
from graphstat.structures import engines, wishes

if TYPE_CHECKING:
    from matplotlib.axes import Axes

__all__ = ["Problem", "Sheet", "Solution", "build", "draw", "load", "plot", "save", "save_lesson", "slides", "solve"]

_Item = TypeVar("_Item", int, str)


class Sheets(list[Sheet], Shown):
    """A list that shows its sheets in a notebook."""


def load(source: str | Path) -> Problem:
    """Read a problem file or a set of drawings, or the built-in of that name. Raises `ProblemError` for bad input."""
    return engines.read_file(source)


def build(name: str = "problem", /, **keys: Any) -> Problem:
    """Make a problem from the keys of a problem file, as Python values. `name` begins the names of its sheets.

    >>> build(arch={"span": 40, "rise": 8, "supports": "three-hinged"}, load=[{"at": 10, "force": 100}]).title
    'problem'
    """
    return engines.read_keys(keys, name)


def solve(problem: Problem) -> Solution:
    """Construct the problem, and check the construction by the numerical route."""
    if not isinstance(problem, Problem):
        raise TypeError(f"solve takes a Problem, from load or build, and not a {type(problem).__name__}")
    return engines.solve(problem)


def draw(
    solution: Solution,
    *,
    paper: str | None = None,
    sheets: int | Iterable[int] | None = None,
    figure: str | Iterable[str] | None = None,
    omit: str | Iterable[str] | None = None,
    decimal: str | None = None,
    moments: str | None = None,
) -> list[Sheet]:
    """Compose the sheets of a solution. On a `paper` other than the file's own, the scales are chosen afresh.

    sheets: the numbers of those that are wanted, from 1. No other is composed.
    figure: the name of one to cut from its sheet, in place of the sheet.
    omit, decimal, moments: as in the file's [sheet] table, whose own they replace.
    """
    solution = _as_wished(solution, omit, decimal, moments)
    selection = Selection(_several(sheets, int, "sheets") or (), _several(figure, str, "figure") or ())
    return Sheets(engines.draw(solution, paper=paper, selection=selection))


def slides(
    solution: Solution,
    *,
    paper: str | None = None,
    sheets: int | Iterable[int] | None = None,
    figure: str | Iterable[str] | None = None,
    omit: str | Iterable[str] | None = None,
    decimal: str | None = None,
    moments: str | None = None,
) -> list[Sheet]:
    """One sheet for each step of the construction, with its caption. The arguments are those of `draw`."""
    from graphstat import lessons

    solution = _as_wished(solution, omit, decimal, moments)
    engines.refuse_a_set(solution.problem, "a series of steps")
    return Sheets(lessons.slides(solution, draw(solution, paper=paper, sheets=sheets, figure=figure)))


def _as_wished(
    solution: Solution, omit: str | Iterable[str] | None, decimal: str | None, moments: str | None
) -> Solution:
    if not isinstance(solution, Solution):
        raise TypeError(f"a Solution is needed, from solve, and not a {type(solution).__name__}")
    return wishes.solution_with(solution, omit=_several(omit, str, "omit"), decimal=decimal, moments=moments)


def _several(given: object, kind: type[_Item], argument: str) -> tuple[_Item, ...] | None:
    """An argument that is one thing or a list of them."""
    if given is None:
        return None
    items = tuple(given) if isinstance(given, Iterable) and not isinstance(given, str) else (given,)
    if not all(isinstance(item, Integral if kind is int else kind) for item in items):
        raise TypeError(f"{argument} takes one {kind.__name__} or a list of them, and not {given!r}")
    if not items and argument != "omit":
        raise ProblemError(f"{argument} = []: this chooses nothing; leave it out to draw everything")
    return items


def save(
    sheets: Iterable[Sheet] | Sheet,
    folder: str | Path = ".",
    *,
    format: str = "svg",
    dpi: float | None = None,
    black_and_white: bool = False,
) -> list[Path]:
    """Write sheets into a folder, and return the paths. If any cannot be written, no file is changed.

    `format` is svg, pdf (one file for all), png (at `dpi`) or dxf. A second sheet of one name becomes `name_2`.
    """
    if looks_like_a_file(folder):
        raise ProblemError(f'"{folder}" looks like a file; give a folder, and choose the kind of file with format')
    if isinstance(sheets, Sheet):
        sheets = [sheets]
    taken: set[str] = set()
    named = [unclashing([sheet], taken)[0] for sheet in sheets]
    files = files_for(named, format.lower(), dpi=dpi, black_and_white=black_and_white)
    contents = {Path(folder) / name: data for name, data in files}
    write_all(contents)
    return list(contents)


def save_lesson(
    solution: Solution,
    folder: str | Path = ".",
    *,
    paper: str | None = None,
    sheets: int | Iterable[int] | None = None,
    figure: str | Iterable[str] | None = None,
    omit: str | Iterable[str] | None = None,
    decimal: str | None = None,
    moments: str | None = None,
) -> Path:
    """Write the lesson, one HTML page to step through and drag, and return its path. It takes the choices of `draw`."""
    solution = _as_wished(solution, omit, decimal, moments)
    return write_lesson(solution, draw(solution, paper=paper, sheets=sheets, figure=figure), folder)


def write_lesson(solution: Solution, sheets: list[Sheet], folder: str | Path) -> Path:
    path = Path(folder) / portable(f"{sheets[0].name}.html")
    write_all({path: engines.lesson(solution, sheets)})
    return path


def plot(sheet: Sheet, figure: int | str | None = None, *, ax: "Axes | None" = None) -> "Axes":
    """Draw a figure of a sheet, given by its number or name, on matplotlib axes in the figure's own units.

    With no `figure`, draw the whole sheet in mm. With no `ax`, use pyplot's current axes.
    """
    from graphstat.render import axes

    if ax is None:
        from matplotlib import pyplot

        ax = pyplot.gca()
    axes.plot(sheet, figure, ax)
    return ax
