"""A pause in garbage collection."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def gc_paused() -> Iterator[None]:
    """A drawing makes many small objects and keeps them all, so searching them for garbage only costs time.

    Only the caller that finds the collector running stops it, so among threads none can leave it stopped.
    """
    if not gc.isenabled():
        yield
        return
    gc.disable()
    try:
        yield
    finally:
        gc.enable()
