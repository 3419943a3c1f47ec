"""The built-in problems, which travel inside the package."""

from importlib.resources import files

import tomli

from graphstat.errors import ProblemError, suggestion

_FOLDER = files("graphstat") / "problems"


def names() -> list[str]:
    return sorted(entry.name.removesuffix(".toml") for entry in _FOLDER.iterdir() if entry.name.endswith(".toml"))


def text(name: str) -> str:
    if name not in names():
        raise ProblemError(f"there is no built-in problem of this name; {suggestion(name, names())}", name)
    return (_FOLDER / f"{name}.toml").read_text(encoding="utf-8")


def title(name: str) -> str:
    return str(tomli.loads(text(name))["title"])
