"""Settings that suit a process which does nothing but run one command."""

import atexit
import gc
import os

_DEFAULTS = {
    # The matrices are small, so starting a thread for each core costs more than it saves.
    "OPENBLAS_NUM_THREADS": "1",
    # Looking for plugins reads the record of every installed package.
    "PYDANTIC_DISABLE_PLUGINS": "__all__",
}


def tune() -> None:
    """Call before numpy and pydantic load. What the user has set stands."""
    for name, value in _DEFAULTS.items():
        os.environ.setdefault(name, value)
    # A drawing keeps nearly all that it makes, so garbage is sought seldom, and not at all at the end.
    gc.set_threshold(500_000)
    atexit.register(gc.freeze)
