"""Exit statuses, and the one message that a refusal or an accident becomes."""

import errno
import os
import sys
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

import click

from graphstat.cli import streams
from graphstat.errors import ProblemError
from graphstat.render import LetteringWarning

DONE = 0
CHECK_FAILED = 1
BAD_INPUT = 2
OWN_FAULT = 3
INTERRUPTED = 130

_MENDS = {
    errno.ENOSPC: "make room, or choose another disk",
    errno.EACCES: "choose a folder in which you may write",
    errno.ENAMETOOLONG: "choose a shorter name",
}


@contextmanager
def refusals(statuses: list[int], source: str = "") -> Iterator[None]:
    """Turn whatever stops the work on `source` into one message, so that the next problem still has its turn."""
    lead = f"error: {source}: " if source else "error: "
    try:
        with _plain_warnings():
            yield
    except ProblemError as error:
        click.echo(f"error: {error}" if error.source else f"{lead}{error}", err=True)
        statuses.append(BAD_INPUT)
    except OSError as error:
        mend = _MENDS.get(error.errno or 0, "choose another place")
        if error.errno == errno.EACCES and os.path.lexists(error.filename or ""):
            mend = "close it if a viewer has it open, make it writable, or choose another place"
        click.echo(f"error: cannot write {error.filename or 'the output'}: {error.strerror}; {mend}", err=True)
        statuses.append(BAD_INPUT)
    except MemoryError:
        click.echo(f"{lead}there is not enough memory; close other programs, or ask for less at once", err=True)
        statuses.append(BAD_INPUT)
    except (click.ClickException, click.Abort, click.exceptions.Exit):
        raise
    except Exception as error:
        if _interrupted(error) or os.environ.get("GRAPHSTAT_TRACEBACK"):
            raise
        click.echo(
            f"{lead}graphstat has met a fault of its own ({type(error).__name__}: {error});"
            " please report it with the problem file. GRAPHSTAT_TRACEBACK=1 shows where it arose",
            err=True,
        )
        statuses.append(OWN_FAULT)


@contextmanager
def _plain_warnings() -> Iterator[None]:
    """A warning about lettering is for the user, so it comes once and with no line of source."""
    usual = warnings.showwarning
    told: set[str] = set()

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
        usual = sys.unraisablehook
        sys.unraisablehook = partial(_press_again, usual)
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
    """Python would print and drop a Ctrl-C that falls in a finalizer. It is raised again at the next call."""

    def interrupt(frame: object, event: str, argument: object) -> None:
        if event.endswith("call"):
            raise KeyboardInterrupt  # which also takes this function off

    if unraisable.exc_type is KeyboardInterrupt:
        sys.setprofile(interrupt)
    else:
        usual(unraisable)
