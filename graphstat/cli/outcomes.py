"""Exit statuses, and the one message that a refusal becomes."""

from collections.abc import Iterator
from contextlib import contextmanager

import click

from graphstat.collecting import uncollected
from graphstat.errors import ProblemError

DONE, CHECK_FAILED, BAD_INPUT = 0, 1, 2


@contextmanager
def refusals(statuses: list[int]) -> Iterator[None]:
    """Turn bad input, or a file that cannot be written, into one message."""
    try:
        with uncollected():
            yield
    except BrokenPipeError:
        raise
    except ProblemError as error:
        click.echo(f"error: {error}", err=True)
        statuses.append(BAD_INPUT)
    except OSError as error:
        click.echo(
            f"error: cannot write {error.filename or 'the output'}: {error.strerror}; choose another place", err=True
        )
        statuses.append(BAD_INPUT)
