"""Exit statuses, and the one message that a refusal or an accident becomes."""

import errno
import signal
import sys
import threading
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

import click

from graphstat.cli import process, streams
from graphstat.errors import ProblemError
from graphstat.render import LetteringWarning

DONE, CHECK_FAILED, BAD_INPUT, INTERRUPTED = 0, 1, 2, 130

_MENDS = {
    errno.ENOSPC: "make room, or choose another disk",
    errno.EACCES: "close it if a viewer has it open, or choose another place",
    errno.ENAMETOOLONG: "choose a shorter name",
}


@contextmanager
def refusals(statuses: list[int]) -> Iterator[None]:
    """Turn bad input, or a file that cannot be written, into one message."""
    try:
        with _plain_warnings():
            yield
    except ProblemError as error:
        click.echo(f"error: {error}", err=True)
        statuses.append(BAD_INPUT)
    except OSError as error:
        mend = _MENDS.get(error.errno or 0, "choose another place")
        click.echo(f"error: cannot write {error.filename or 'the output'}: {error.strerror}; {mend}", err=True)
        statuses.append(BAD_INPUT)


@contextmanager
def _plain_warnings() -> Iterator[None]:
    """A warning about lettering is for the user, so it comes once and with no line of source."""
    usual, told = warnings.showwarning, set[str]()

    def show(message: Warning | str, category: type[Warning], *rest: Any, **more: Any) -> None:
        if category is not LetteringWarning:
            usual(message, category, *rest, **more)
        elif str(message) not in told:
            told.add(str(message))
            click.echo(f"warning: {message}", err=True)

    with warnings.catch_warnings():
        warnings.simplefilter("always", LetteringWarning)
        warnings.showwarning = show
        yield


class Commands(click.Group):
    """Whatever befalls the terminal, every command ends with no traceback and with a status that tells."""

    def __call__(self, *arguments: Any, **options: Any) -> Any:
        """The way in for the program itself, which has the process to itself."""
        process.tune()
        return self.main(*arguments, **options)

    def main(self, *arguments: Any, **options: Any) -> Any:
        with streams.forgiving() as faults:
            try:
                return super().main(*arguments, **options)
            finally:
                sys.stdout.flush()
                if faults:
                    click.echo(f"error: cannot write the output: {faults[0].strerror}; send it elsewhere", err=True)
                    sys.exit(BAD_INPUT)

    def invoke(self, ctx: click.Context) -> Any:
        usual, sys.unraisablehook = sys.unraisablehook, partial(_press_again, sys.unraisablehook)
        try:
            return super().invoke(ctx)
        except (KeyboardInterrupt, Exception) as error:
            if not _interrupted(error):
                raise
            # click would give status 1, which here means that a check failed.
            click.echo("\nstopped", err=True)
            sys.exit(INTERRUPTED)
        finally:
            sys.unraisablehook = usual


def _interrupted(error: BaseException | None) -> bool:
    """A compiled library that is interrupted while it loads raises an error of its own."""
    return error is not None and (isinstance(error, KeyboardInterrupt) or _interrupted(error.__context__))


def _press_again(usual: Callable[[Any], object], unraisable: Any) -> None:
    """Python drops a Ctrl-C that falls in a finalizer, and prints its traceback."""
    if unraisable.exc_type is KeyboardInterrupt:
        threading.Timer(0.01, signal.raise_signal, [signal.SIGINT]).start()
    else:
        usual(unraisable)
