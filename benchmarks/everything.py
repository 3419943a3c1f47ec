"""Every benchmark in turn, each in a process of its own. It needs pip install -e '.[benchmark]' and Chromium."""

import subprocess
import sys
from pathlib import Path

NOT_BENCHMARKS = ("everything", "timing")


def main() -> None:
    failed = []
    for script in sorted(Path(__file__).parent.glob("*.py")):
        if script.stem not in NOT_BENCHMARKS:
            print(f"\n{script.stem}", flush=True)
            if subprocess.run([sys.executable, script], check=False).returncode:
                failed.append(script.stem)
    if failed:
        raise SystemExit(f"failed: {', '.join(failed)}")


if __name__ == "__main__":
    main()
