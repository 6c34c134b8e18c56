"""Times Vitrine beside f3d, osgviewer and tinyobjloader, and prints a Markdown table of ratios."""

import argparse
import json
import os
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import inputs

Word = str | Path
PLAIN = ["--size=1280x720", "--samples=1"]
SMALL = ["--size=800x600", "--samples=1"]
WORLDS = ["tea", "house", "street", "room", "solar"]
TRIES = 7
FRAME_TRIES = 2
FRAMES = 24
SKETCH_FRAMES = 120


@dataclass
class Cost:
    seconds: float
    megabytes: float
    output: str


def run_once(command: list[Word], **environment: str) -> Cost:
    start = time.perf_counter()
    done = subprocess.run(
        ["time", "-f", "%M", *command], env={**os.environ, **environment}, capture_output=True, text=True
    )
    if done.returncode != 0:
        sys.exit(f"{command[0]} failed:\n{done.stderr}")
    return Cost(time.perf_counter() - start, int(done.stderr.split()[-1]) / 1024, done.stdout)


def race(*commands: list[Word]) -> list[Cost]:
    """The best of a few runs of each. They take turns, so that a busy moment hurts all alike."""
    rounds = [[run_once(command) for command in commands] for _ in range(TRIES)]
    return [min(costs, key=lambda cost: cost.seconds) for costs in zip(*rounds)]


def frame_ms(vitrine: Path, file: Word, frames: int, *options: str) -> float:
    return float(json.loads(run_once([vitrine, file, f"--benchmark={frames}", "--json", *options]).output)["frame_ms"])


def sketch_ms(vitrine: Path, file: Word, *options: str) -> float:
    return min(frame_ms(vitrine, file, SKETCH_FRAMES, *options, "--sketch=always") for _ in range(FRAME_TRIES))


def frame_race(vitrine: Path, file: Path) -> tuple[float, float, float]:
    """Ours with shadows, ours without, and osgviewer's: two runs of it, so that loading cancels out."""
    extra = 150
    command: list[Word] = ["osgviewer", "--window", "0", "0", "1280", "720", file]
    rounds = [
        (
            run_once(command, OSG_RUN_FRAME_COUNT="2").seconds,
            frame_ms(vitrine, file, FRAMES, *PLAIN),
            run_once(command, OSG_RUN_FRAME_COUNT=str(2 + extra)).seconds,
            frame_ms(vitrine, file, FRAMES, *PLAIN, "--shadows=off"),
        )
        for _ in range(FRAME_TRIES)
    ]
    short, shadowed, long, plain = map(min, zip(*rounds))
    return shadowed, plain, 1000 * (long - short) / extra


def row(work: str, ours: float, theirs: float, unit: str, peer: str, target: float) -> None:
    ratio = ours / theirs
    verdict = "met" if ratio <= target else "missed"
    print(f"| {work} | {ours:.0f} {unit} | {peer} {theirs:.0f} {unit} | {ratio:.2f} | {target:g} | {verdict} |", flush=True)


@contextmanager
def virtual_display() -> Iterator[None]:
    command = ["Xvfb", "-displayfd", "1", "-screen", "0", "1400x900x24", "-nolisten", "tcp", "-noreset"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        assert server.stdout
        os.environ["DISPLAY"] = ":" + server.stdout.readline().strip()
        try:
            yield
        finally:
            server.terminate()


def measure(vitrine: Path, tinyobj: Path, folder: Path, scan: Path | None) -> None:
    large = inputs.torus(folder / "torus-1m.obj", 10**6)
    huge = inputs.torus(folder / "torus-10m.obj", 10**7)
    scan = scan or inputs.torus(folder / "scan.obj", 70_000, with_normals=False)

    def ours_to_png(file: Path) -> list[Word]:
        return [vitrine, file, *PLAIN, "--output", folder / "vitrine.png"]

    def f3d_to_png(file: Path) -> list[Word]:
        return ["f3d", "--dry-run", "--resolution=1280,720", f"--output={folder / 'f3d.png'}", file]

    print("| Work | Vitrine | Beside | Ratio | Target | |\n| --- | --- | --- | --- | --- | --- |")
    ours, theirs = race([vitrine, "--info", large], [tinyobj, large])
    row("Read 1M triangles", 1000 * ours.seconds, 1000 * theirs.seconds, "ms", "tinyobjloader", 0.2)
    picture, theirs = race(ours_to_png(large), f3d_to_png(large))
    row("1M triangles to PNG", 1000 * picture.seconds, 1000 * theirs.seconds, "ms", "f3d", 0.4)
    row("Peak memory for that", picture.megabytes, theirs.megabytes, "MB", "f3d", 0.6)
    ours, theirs = race(ours_to_png(scan), f3d_to_png(scan))
    row(f"{scan.name} to PNG", 1000 * ours.seconds, 1000 * theirs.seconds, "ms", "f3d", 0.4)

    shadowed, plain, peer = frame_race(vitrine, large)
    row("Frame of 1M triangles", shadowed, peer, "ms", "osgviewer", 1)
    row("The same, shadows off", plain, peer, "ms", "osgviewer", 0.6)

    moving = sketch_ms(vitrine, huge, *PLAIN)
    row("Sketch of 10M triangles", moving, 1000 / 30, "ms", "30 a second,", 1)
    for world in WORLDS:
        moving = sketch_ms(vitrine, world, *SMALL)
        row(f"Sketch of {world}", moving, 1000 / 30, "ms", "30 a second,", 1)
        full = frame_ms(vitrine, world, FRAMES, *SMALL)
        row(f"Full frame of {world}", full, 1000 / 30, "ms", "30 a second,", 1)

    few, many = race(*(ours_to_png(inputs.crowd(folder / f"crowd-{count}.xml", count)) for count in (1000, 10_000)))
    for work, less, more in (("10M triangles", picture, run_once(ours_to_png(huge))), ("10,000 objects", few, many)):
        row(f"{work} to PNG", 1000 * more.seconds, 1000 * less.seconds, "ms", "a tenth,", 10)
        row("Peak memory for that", more.megabytes, less.megabytes, "MB", "a tenth,", 10)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("vitrine", type=Path)
    parser.add_argument("tinyobj", type=Path, help="built from tinyobj_read.cpp")
    parser.add_argument("folder", type=Path, help="for the generated files, which take 1.3 GB")
    parser.add_argument("--scan", type=Path, help="a small scan, in place of a generated one")
    arguments = parser.parse_args()
    with virtual_display():
        measure(arguments.vitrine, arguments.tinyobj, arguments.folder, arguments.scan)


if __name__ == "__main__":
    main()
