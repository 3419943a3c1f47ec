"""Doing a job again whenever one of its files is saved."""

import time
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from pathlib import Path

from graphstat.reading.file_keys import DRAWING_ENDING, TEXT_ENDINGS, WORKBOOK_ENDINGS

_REFERRED_TO = [f".{ending}" for ending in ("toml", *TEXT_ENDINGS, *WORKBOOK_ENDINGS, DRAWING_ENDING)]

Stamp = tuple[int, int, int, int] | None


def _pause() -> None:
    time.sleep(0.15)


def _stamp(path: Path) -> Stamp:
    """Looked up by name each time, since many editors save by putting a new file in the place of the old."""
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino


class Watched:
    """A problem file and those that it refers to, as they were when they were last read."""

    def __init__(self, source: str) -> None:
        self.source = source
        self._read = False
        self._stamps: dict[Path, Stamp] = {Path(source): None}

    def reading(self) -> None:
        """Call before reading, so that a save made meanwhile is not missed."""
        self._read = False
        self._stamps = self.look()

    def refers_to(self, files: Iterable[str | Path]) -> None:
        """Call once it has been read."""
        paths = map(Path, (self.source, *files))
        self._stamps = {path: self._stamps.get(path) or _stamp(path) for path in paths}
        self._read = True

    def look(self) -> dict[Path, Stamp]:
        paths = list(self._stamps)
        if not self._read:
            # A problem that cannot be read does not say which file is at fault, so any neighbour may mend it.
            with suppress(OSError):
                beside = Path(self.source).parent.iterdir()
                paths += [path for path in beside if path.suffix.lower() in _REFERRED_TO and path.name[0] not in ".~"]
        return {path: _stamp(path) for path in paths}

    def changed(self) -> bool:
        return self.look() != self._stamps


def watch(problems: Sequence[Watched], redraw: Callable[[Watched], None]) -> None:
    """Until Ctrl-C. A file is read only once it has been still for a pause, so never in the middle of a save."""
    with suppress(KeyboardInterrupt):
        while True:
            seen = [(problem, problem.look()) for problem in problems if problem.changed()]
            _pause()
            for problem, stamps in seen:
                if problem.look() == stamps:
                    redraw(problem)
