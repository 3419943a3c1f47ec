"""The files that a problem refers to, which are sought beside it."""

import os
from dataclasses import dataclass, field
from pathlib import Path


@dataclass
class ProblemFolder:
    """Keeps a list of the `files` that are read, and `notices` of those that lie elsewhere.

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
