"""compare.py OLD NEW FILE...: the time that two builds take from each file to a PNG.

The two take turns, so that a machine whose speed wanders slows both alike.
"""

import argparse
import statistics
import subprocess
import tempfile
import time
from pathlib import Path


def seconds_to_picture(program: str, file: str, picture: Path) -> float:
    start = time.perf_counter()
    subprocess.run([program, file, "--size=1280x720", "--samples=1", "--output", str(picture)],
                   check=True, capture_output=True)
    return time.perf_counter() - start


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("old")
    parser.add_argument("new")
    parser.add_argument("files", nargs="+")
    parser.add_argument("--runs", type=int, default=15)
    arguments = parser.parse_args()
    print("| File | Old | New | Ratio of medians |\n| --- | --- | --- | --- |")
    with tempfile.TemporaryDirectory() as folder:
        for file in arguments.files:
            runs = [[seconds_to_picture(program, file, Path(folder) / "out.png")
                     for program in (arguments.old, arguments.new)] for _ in range(arguments.runs)]
            old, new = (statistics.median(times) for times in zip(*runs))
            print(f"| {Path(file).name} | {old:.3f} s | {new:.3f} s | {new / old:.2f} |",
                  flush=True)


if __name__ == "__main__":
    main()
