"""The files that a problem refers to, which are sought beside it."""

import os
from dataclasses import dataclass, field
from pathlib import Path

from graphstat import catalogue
from graphstat.errors import ProblemError, suggestion


@dataclass
class ProblemFolder:
    """Keeps a list of the `files` that are read, and `notices` of those that are not where they seem.

    A problem that came from someone else could otherwise show any file of the reader's on a sheet, unnoticed.
    Keys that are given in Python have no `source`, and so no folder to stay within.
    """

    source: str
    files: list[Path] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)

    def path(self, name: str) -> Path:
        return Path(self.source).parent / name.replace("\\", "/")

    def use(self, name: str) -> Path:
        path = self.path(name)
        if path not in self.files:
            self.files.append(path)
            self._notice_if_outside(name, path)
        return path

    def find_problem(self, name: str) -> str | Path:
        """The name of a built-in, or the path of a file, whose ending may be left off."""
        with_ending = f"{name}.toml"
        if os.path.isfile(self.path(name)):  # noqa: PTH113 - never raises
            return self.use(name)
        if name.lower() in catalogue.all_names():
            self._notice_if_passed_over(name, with_ending)
            return name.lower()
        if os.path.lexists(self.path(with_ending)):
            return self.use(with_ending)
        path = self.use(name)
        if not os.path.lexists(path):
            raise ProblemError(f"no such file or built-in problem; {self._mend_for(path)}")
        return path

    def _mend_for(self, missing: Path) -> str:
        beside = sorted(path.stem for path in Path(self.source).parent.glob("*.toml")) if self.source else []
        for names in (beside, catalogue.all_names()):
            near = suggestion(missing.stem, names)
            if near.endswith("?"):
                return near
        return "name a file beside this one, or see graphstat list"

    def _notice_if_passed_over(self, name: str, file: str) -> None:
        """A file of the user's may happen to have the name of a built-in."""
        both_are_files = os.path.isfile(self.source) and os.path.isfile(self.path(file))  # noqa: PTH113
        if not both_are_files or catalogue.holds(self.path(file)):
            return
        notice = f'"{name}" is the built-in problem. For the file of that name beside this one, write "{file}".'
        if notice not in self.notices:
            self.notices.append(notice)

    def _notice_if_outside(self, name: str, path: Path) -> None:
        if not self.source or not os.path.lexists(path):
            return
        folder = os.path.realpath(Path(self.source).parent)
        real = Path(os.path.realpath(path))
        if real.is_relative_to(folder):
            return
        notice = f'The file "{name[:200]}" is read from outside the problem\'s folder.'
        if real.name != path.name:
            notice += f' It is a link to "{real.name}".'
        self.notices.append(notice)
