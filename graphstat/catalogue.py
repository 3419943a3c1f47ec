"""The built-in problems and sets of drawings, which travel inside the package."""

from importlib.resources import files
from importlib.resources.abc import Traversable
from pathlib import Path

import tomli

from graphstat.errors import ProblemError, suggestion

_PROBLEMS = files("graphstat") / "problems"
_SETS = _PROBLEMS / "sets"


def names() -> list[str]:
    """Those of the problems, without the sets."""
    return _names_in(_PROBLEMS)


def set_names() -> list[str]:
    return _names_in(_SETS)


def all_names() -> list[str]:
    return sorted([*names(), *set_names()])


def _names_in(folder: Traversable) -> list[str]:
    return sorted(entry.name.removesuffix(".toml") for entry in folder.iterdir() if entry.name.endswith(".toml"))


def holds(path: Path) -> bool:
    """Whether this is the package's own file of a built-in."""
    return path.resolve().is_relative_to(Path(str(_PROBLEMS)).resolve())


def text(name: str) -> str:
    if name not in all_names():
        raise ProblemError(f"there is no built-in problem of this name; {suggestion(name, all_names())}", name)
    folder = _SETS if name in set_names() else _PROBLEMS
    return (folder / f"{name}.toml").read_text(encoding="utf-8")


def title(name: str) -> str:
    return str(tomli.loads(text(name))["title"])
