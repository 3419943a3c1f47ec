"""How the time and memory of `graphstat draw` grow from 1,000 to 10,000 loads on a fixed arch."""

import statistics
import sys
import tempfile
from pathlib import Path

from commands import process

ROUNDS = 3


def problem(folder: Path, count: int) -> Path:
    rows = (f"{40 * (k + 0.5) / count:.5f},{(5 + k % 7) * (1 + (k < count / 3))}\n" for k in range(count))
    (folder / f"{count}.csv").write_text("x,force\n" + "".join(rows), encoding="utf-8")
    path = folder / f"loads-{count}.toml"
    text = f'[arch]\nspan = 40\nrise = 8\nsupports = "fixed"\n[[load]]\nfile = "{count}.csv"\n'
    path.write_text(text, encoding="utf-8")
    return path


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        found = []
        for count in (1_000, 10_000):
            command = [sys.executable, "-m", "graphstat", "draw", str(problem(Path(folder), count)), "-o", folder]
            found.append(
                [statistics.median(column) for column in zip(*(process(command) for _ in range(ROUNDS)), strict=True)]
            )
            print(f"{count:,} loads: {found[-1][0]:.2f} s, {found[-1][1]:.0f} MB")
    (time, memory), (more_time, more_memory) = found
    print(f"ten times the loads: {more_time / time:.1f} × the time, {more_memory / memory:.1f} × the memory")


if __name__ == "__main__":
    main()
