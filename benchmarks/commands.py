"""The time and memory of whole `graphstat draw` processes, against the bare imports in the same run."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

BARE = [sys.executable, "-c", "import numpy, shapely, svgwrite, click"]
ROUNDS = 5
SOURCES = ("evans", "bowen", "geisler", "taleb")
# As a user runs it: an installed package has its bytecode, and nobody has tuned numpy's threads.
USERS = {
    key: value for key, value in os.environ.items() if key not in ("PYTHONDONTWRITEBYTECODE", "OPENBLAS_NUM_THREADS")
}


def process(command: list[str]) -> tuple[float, float]:
    """Seconds from start to exit, and the peak resident memory in MB."""
    start = time.perf_counter()
    child = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, env=USERS)
    _, status, usage = os.wait4(child.pid, 0)
    if status:
        raise SystemExit(f"{' '.join(command)} failed")
    return time.perf_counter() - start, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


def main(names: list[str]) -> None:
    for name in names:
        with tempfile.TemporaryDirectory() as folder:
            command = [sys.executable, "-m", "graphstat", "draw", name, "-o", folder]
            # Taken in turns, so that a busy machine slows both alike; the first round fills the caches.
            rounds = [(*process(BARE), *process(command)) for _ in range(ROUNDS + 1)][1:]
            sheets = len(list(Path(folder).iterdir()))
        bare, _, whole, memory = map(statistics.median, zip(*rounds, strict=True))
        print(
            f"draw {name}: {sheets} sheets, {whole:.2f} s, {memory:.0f} MB; "
            f"{whole / bare:.2f} × the bare imports ({bare:.2f} s), {whole / bare / sheets:.2f} for each sheet"
        )


if __name__ == "__main__":
    main(sys.argv[1:] or ["evans", *(f"{source}-set" for source in SOURCES)])
