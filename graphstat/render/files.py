"""Writing files so that either all are written, or none is changed."""

import errno
import os
import shutil
import signal
import stat
import sys
import threading
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from graphstat.render.names import windows_refuses

_ON_WINDOWS = sys.platform == "win32"
_ONE_SET_AT_A_TIME = threading.Lock()  # two threads that write one set of files must not leave some of each


def write_all(contents: Mapping[Path, bytes], *, removing: Iterable[Path] = ()) -> None:
    """Write every file beside its place first, and move them in only when all are written.

    If one cannot be moved in, or one of `removing` cannot be removed, those before it are put back.
    """
    changes: list[_Change] = []
    try:
        for path, data in contents.items():
            with _named(path):
                _make_way(path)
                if path.exists() and not path.is_file():
                    path.write_bytes(data)  # a pipe or a device, which must not be replaced
                    continue
                changes.append(replacement := _Replacement(path))
                replacement.draft(data)
        _refuse_shared_places(changes)
        changes += map(_Removal, removing)
        with _uninterrupted(), _ONE_SET_AT_A_TIME:
            _make_all(changes)
    finally:
        for change in changes:
            change.tidy()


def write_new(path: Path, data: bytes) -> None:
    """Raises `FileExistsError` rather than overwrite."""
    with _named(path), _uninterrupted():
        _check_name(path)
        _make_folder(path.parent)
        file = path.open("xb")
        try:
            with file:
                file.write(data)
        except BaseException:
            path.unlink()
            raise


class _Change(ABC):
    """A change to the file at one `place`, which can be undone. `path` is what the user called it."""

    def __init__(self, path: Path, place: Path) -> None:
        self.path = path
        self.place = place
        self.earlier = _spare_name(place, "old")
        self.keeps_earlier = False

    @abstractmethod
    def make(self) -> None: ...

    def undo(self) -> None:
        if os.path.lexists(self.earlier):
            self.earlier.replace(self.place)
        else:
            self.place.unlink()

    def tidy(self) -> None:
        if not self.keeps_earlier:
            with suppress(OSError):
                self.earlier.unlink()


class _Removal(_Change):
    """Of a symbolic link, it is the link that goes."""

    def __init__(self, path: Path) -> None:
        super().__init__(path, place=path)

    def make(self) -> None:
        self.place.replace(self.earlier)


class _Replacement(_Change):
    """A symbolic link is followed, and stays a link."""

    def __init__(self, path: Path) -> None:
        super().__init__(path, place=Path(os.path.realpath(path)))
        self._draft = _spare_name(self.place, "part")

    def draft(self, data: bytes) -> None:
        self._draft.touch(exist_ok=False)
        # Before anything is written, so that a private file is never open to others.
        _copy_permissions(self.place, self._draft)
        self._draft.write_bytes(data)

    def make(self) -> None:
        """The earlier file gets a second name, so that its own is never missing for a viewer that watches it."""
        if self.place.exists():
            try:
                self.earlier.hardlink_to(self.place)
            except OSError:
                shutil.copy2(self.place, self.earlier)
        self._draft.replace(self.place)

    def tidy(self) -> None:
        super().tidy()
        with suppress(OSError):
            self._draft.unlink()


def _make_all(changes: Sequence[_Change]) -> None:
    for count, change in enumerate(changes):
        try:
            with _named(change.path):
                change.make()
        except OSError as error:
            remarks = "".join(_undo_all(changes[:count]))
            raise OSError(error.errno, f"{error.strerror}{remarks}", error.filename) from None


def _undo_all(changes: Sequence[_Change]) -> Iterator[str]:
    """Gives a remark on each that cannot be undone. Its earlier file is then left where the user can find it."""
    for change in reversed(changes):
        try:
            change.undo()
        except OSError:
            change.keeps_earlier = True
            if os.path.lexists(change.earlier):
                yield f" ({change.path} could not be put back, and the earlier one is {change.earlier})"
            else:
                yield f" ({change.path} was written, and could not be removed)"


def _spare_name(place: Path, ending: str) -> Path:
    return place.with_name(f".graphstat-{os.urandom(6).hex()}.{ending}")


def _copy_permissions(earlier: Path, draft: Path) -> None:
    """As far as the user's rights and the file system allow."""
    try:
        status = earlier.stat()
    except FileNotFoundError:
        return
    if sys.platform != "win32":
        for owner, group in ((-1, status.st_gid), (status.st_uid, -1)):
            with suppress(OSError):
                os.chown(draft, owner, group)
    with suppress(OSError):
        draft.chmod(stat.S_IMODE(status.st_mode))


def _refuse_shared_places(changes: Sequence[_Change]) -> None:
    first_at: dict[Path, Path] = {}
    for change in changes:
        first = first_at.setdefault(change.place, change.path)
        if first != change.path:
            raise OSError(errno.EEXIST, f"a link makes it the same file as {first}", str(change.path))


def _check_name(path: Path) -> None:
    """On Windows, what is written to NUL or CON.svg is lost, and `marks.` is silently `marks`."""
    names = path.relative_to(path.anchor).parts
    if _ON_WINDOWS and (refused := next(filter(windows_refuses, names), None)):
        raise OSError(errno.EINVAL, f'Windows does not allow the name "{refused}"')


def _make_way(path: Path) -> None:
    _check_name(path)
    _make_folder(path.parent)
    if path.is_dir():
        raise IsADirectoryError(errno.EISDIR, "a folder has this name")
    # A file that is read-only, or that a viewer has locked, is best found before any other is replaced.
    if not path.is_fifo() and not path.is_char_device():
        with suppress(FileNotFoundError):
            path.open("r+b").close()


def _make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except FileExistsError:
        raise NotADirectoryError(errno.ENOTDIR, "a file has the name of its folder") from None


@contextmanager
def _named(path: Path) -> Iterator[None]:
    """An error names the file that was asked for, and not its draft."""
    try:
        yield
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(path)) from None


@contextmanager
def _uninterrupted() -> Iterator[None]:
    """Ctrl-C waits until the end, so that a set of sheets is never part new and part old."""
    usual = signal.getsignal(signal.SIGINT)
    if threading.current_thread() is not threading.main_thread() or not callable(usual):
        yield
        return
    pressed: list[int] = []
    signal.signal(signal.SIGINT, lambda number, frame: pressed.append(number))
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, usual)
        if pressed:
            usual(signal.SIGINT, None)
