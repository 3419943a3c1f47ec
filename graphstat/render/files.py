"""Writing files so that a failure leaves no part of one, and the earlier ones whole."""

import errno
import os
import signal
import threading
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path


def write_all(contents: Mapping[Path, bytes]) -> None:
    """Write every file beside its place first, and move them in only when all are written."""
    drafts: dict[Path, Path] = {}
    try:
        for count, (path, data) in enumerate(contents.items()):
            with _named(path):
                _make_way(path)
                drafts[path] = path.with_name(f".graphstat-{os.getpid()}-{threading.get_native_id()}-{count}.part")
                drafts[path].write_bytes(data)
        with _uninterrupted():
            for path, draft in drafts.items():
                with _named(path):
                    draft.replace(path)
    finally:
        for draft in drafts.values():
            with suppress(OSError):
                draft.unlink()


def write_new(path: Path, data: bytes) -> None:
    """Raises `FileExistsError` rather than overwrite."""
    with _named(path), _uninterrupted():
        _make_folder(path.parent)
        file = path.open("xb")
        try:
            with file:
                file.write(data)
        except BaseException:
            path.unlink()
            raise


def _make_way(path: Path) -> None:
    _make_folder(path.parent)
    if path.is_dir():
        raise IsADirectoryError(errno.EISDIR, "a folder has this name")
    # A file that is read-only, or that a viewer has locked, must be found before any other is replaced.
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
