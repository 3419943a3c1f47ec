"""The public functions: load or build a problem, solve it, draw it, save the sheets."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from graphstat.analysis import solve
from graphstat.analysis.solution import Solution
from graphstat.model.problem import Problem
from graphstat.plates import draw
from graphstat.reading.problems import read_file, read_keys
from graphstat.render import files_for
from graphstat.render.files import write_all
from graphstat.sheet.marks import Sheet

__all__ = ["Problem", "Sheet", "Solution", "build", "draw", "load", "save", "solve"]


def load(source: str | Path) -> Problem:
    """Read a problem file, or the built-in of that name. Raises `ProblemError` for bad input."""
    return read_file(source)


def build(name: str = "problem", /, **keys: Any) -> Problem:
    """Make a problem from the keys of a problem file, as Python values. `name` begins the names of its sheets.

    >>> build(arch={"span": 40, "rise": 8, "supports": "three-hinged"}, load=[{"at": 10, "force": 100}]).title
    'problem'
    """
    return read_keys(keys, name)


def save(sheets: Iterable[Sheet], folder: str | Path = ".", *, format: str = "svg") -> list[Path]:
    """Write sheets into a folder, and return their paths. If any cannot be written, no file is changed."""
    contents = {Path(folder) / name: data for name, data in files_for(list(sheets), format.lower())}
    write_all(contents)
    return list(contents)
