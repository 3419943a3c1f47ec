"""Graphical statics: constructions as geometric objects, drawn on true-scale sheets and checked by numbers.

>>> import graphstat
>>> solution = graphstat.solve(graphstat.load("evans"))
>>> solution.ok
True
"""

from typing import TYPE_CHECKING, Any

from graphstat import notebook_repr
from graphstat.errors import ProblemError

if TYPE_CHECKING:
    from graphstat.api import Problem, Sheet, Solution, build, draw, load, plot, save, save_lesson, slides, solve

__version__ = "0.1.0"
__all__ = [
    "Problem",
    "ProblemError",
    "Sheet",
    "Solution",
    "build",
    "draw",
    "load",
    "plot",
    "save",
    "save_lesson",
    "slides",
    "solve",
]


def __getattr__(name: str) -> Any:
    # Imported on first use, so that --help and list do not wait for numpy.
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from graphstat import api

    return getattr(api, name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]


def _in_notebook(shown: object) -> dict[str, Any]:
    from graphstat.notebook import bundle

    return bundle(shown)


notebook_repr.Shown.shown_by = _in_notebook
