"""Output that outlives a closed pipe, a full disk and a code page with no Greek."""

import codecs
import errno
import io
import os
import sys
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from typing import Any, TextIO

_LIKE = dict(zip("−–—‘’“”′″·×≈", "---''\"\"'\".x~", strict=True))
_LIKE |= {"≤": "<=", "≥": ">=", "°": " deg", "²": "^2", "³": "^3", "⁴": "^4"}


def _spelt(character: str) -> str:
    """In ASCII: a sign by its like, a Greek letter by its name, an accented one bare, and the rest by number."""
    name = unicodedata.name(character, "")
    if name.startswith(("GREEK SMALL LETTER", "GREEK CAPITAL LETTER")):
        word = name.split()[3]
        return word.title() if character.isupper() else word.lower()
    bare = unicodedata.normalize("NFKD", character).encode("ascii", "ignore")
    return _LIKE.get(character) or (bare or character.encode("ascii", "backslashreplace")).decode("ascii")


def _spell(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    return "".join(map(_spelt, error.object[error.start : error.end])), error.end


codecs.register_error("graphstat-spell", _spell)


class _Forgiving:
    """A stream that, once it cannot be written, drops what it is given. The work in hand goes on."""

    def __init__(self, stream: TextIO, faults: list[OSError]) -> None:
        self._stream = stream
        self._faults = faults

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)

    def write(self, text: str) -> int:
        with self._forgiven():
            self._stream.write(text)
        return len(text)

    def flush(self) -> None:
        with self._forgiven():
            self._stream.flush()

    @contextmanager
    def _forgiven(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            # A reader that has seen enough is no fault. Windows tells of it by EINVAL.
            if error.errno not in (errno.EPIPE, errno.EINVAL):
                self._faults.append(error)
            with open(os.devnull, "wb") as nowhere:  # noqa: PTH123
                os.dup2(nowhere.fileno(), self._stream.fileno())


def _guarded(stream: TextIO | None, faults: list[OSError]) -> Any:
    if stream is None:
        return io.StringIO()
    if isinstance(stream, io.TextIOWrapper):
        # click would go round a stream that takes only ASCII, to write UTF-8.
        ascii_only = codecs.lookup(stream.encoding).name == "ascii"
        stream.reconfigure(encoding="utf-8" if ascii_only else None, errors="graphstat-spell")
    return _Forgiving(stream, faults)


@contextmanager
def forgiving() -> Iterator[list[OSError]]:
    """Guard both streams. Gives the list in which faults of the standard output gather."""
    faults: list[OSError] = []
    with redirect_stdout(_guarded(sys.stdout, faults)), redirect_stderr(_guarded(sys.stderr, [])):
        yield faults
