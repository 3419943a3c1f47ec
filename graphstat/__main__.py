"""The program: what suits a process that does nothing but run one command."""

import atexit
import gc
import os
import sys

_DEFAULTS = {
    # The matrices are small, so starting a thread for each core costs more than it saves.
    "OPENBLAS_NUM_THREADS": "1",
    # Looking for plugins reads the record of every installed package.
    "PYDANTIC_DISABLE_PLUGINS": "__all__",
}


def run() -> None:
    for name, value in _DEFAULTS.items():
        os.environ.setdefault(name, value)
    # A drawing keeps nearly all that it makes, so garbage is sought seldom, and not at all at the end.
    gc.set_threshold(500_000)
    atexit.register(gc.freeze)
    try:
        from graphstat.cli import main

        main(prog_name="graphstat")
    except KeyboardInterrupt:
        # Before the commands have loaded, or after they have ended.
        sys.exit(130)


if __name__ == "__main__":
    run()
