"""Times Vitrine beside other programs, and prints a Markdown table of ratios of medians."""

import argparse
import json
import os
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from statistics import median

import numpy as np
from numpy.typing import NDArray
from PIL import Image

import inputs

Word = str | Path
PLAIN = ["--size=1280x720", "--samples=1"]
SMALL = ["--size=800x600", "--samples=1"]
SHADOWED_WORLDS = ["tea", "house", "street", "room"]
ORBIT_FRAMES = 120
THIRTY_A_SECOND = 1000 / 30


@dataclass
class Cost:
    milliseconds: float
    megabytes: float
    output: str = ""


def run_once(command: list[Word], **environment: str) -> Cost:
    start = time.perf_counter()
    done = subprocess.run(
        ["time", "-f", "%M", *command], env={**os.environ, **environment}, capture_output=True, text=True
    )
    if done.returncode != 0:
        sys.exit(f"{command[0]} failed:\n{done.stderr}")
    return Cost(1000 * (time.perf_counter() - start), int(done.stderr.split()[-1]) / 1024, done.stdout)


def race(tries: int, *commands: list[Word]) -> list[Cost]:
    """They take turns, so that a busy moment hurts all alike."""
    rounds = [[run_once(command) for command in commands] for _ in range(tries)]
    return [
        Cost(median(cost.milliseconds for cost in costs), median(cost.megabytes for cost in costs))
        for costs in zip(*rounds)
    ]


def race_frames(*timers: Callable[[], float]) -> list[float]:
    return [median(times) for times in zip(*([timer() for timer in timers] for _ in range(3)))]


def frame_ms(vitrine: Path, file: Word, frames: int, *options: str) -> float:
    return float(json.loads(run_once([vitrine, file, f"--benchmark={frames}", "--json", *options]).output)["frame_ms"])


def osgviewer_frame_ms(file: Path) -> float:
    """From two runs, so that loading cancels out."""
    extra = 100
    command: list[Word] = ["osgviewer", "--window", "0", "0", "1280", "720", file]
    short, long = (run_once(command, OSG_RUN_FRAME_COUNT=str(frames)) for frames in (2, 2 + extra))
    return (long.milliseconds - short.milliseconds) / extra


def own_frame_ms(*command: Word) -> float:
    """What spinning.c prints. Vitrine's window would outlast it."""
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as process:
        assert process.stdout
        milliseconds = float(process.stdout.readline())
        process.terminate()
    return milliseconds


def row(work: str, ours: float, theirs: float, unit: str, peer: str, target: float | None) -> None:
    ratio = ours / theirs
    verdict = "| " if target is None else f"{target:g} | {'met' if ratio <= target else 'missed'} "
    print(f"| {work} | {ours:.0f} {unit} | {peer} {theirs:.0f} {unit} | {ratio:.2f} | {verdict}|", flush=True)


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


@dataclass
class Benchmark:
    vitrine: Path
    tinyobj: Path
    folder: Path
    scan: Path | None
    release: Path | None

    def large(self) -> Path:
        return inputs.obj(self.folder / "torus-1m.obj", 10**6)

    def cloud(self) -> Path:
        return inputs.cloud(self.folder / "cloud-10m.ply", 10**7)

    def to_png(self, file: Path, *options: str) -> list[Word]:
        return [self.vitrine, file, *PLAIN, *options, "--output", self.folder / "vitrine.png"]

    def files(self) -> None:
        ours, theirs = race(7, [self.vitrine, "--info", self.large()], [self.tinyobj, self.large()])
        row("Read OBJ, 1M triangles", ours.milliseconds, theirs.milliseconds, "ms", "tinyobjloader", 0.2)
        scan = self.scan or inputs.scan(self.folder / "scan.obj", 70_000)
        for name, file, tries, speed, memory in [
            ("OBJ, 1M triangles", self.large(), 5, 0.4, 0.5),
            ("STL, 1M triangles", inputs.stl(self.folder / "torus-1m.stl", 10**6), 5, 0.5, 0.6),
            ("PLY, 1M triangles, no normals", inputs.ply(self.folder / "torus-1m.ply", 10**6), 5, 0.5, 0.6),
            ("GLB, 1M triangles", inputs.glb(self.folder / "torus-1m.glb", 10**6), 5, 0.4, None),
            ("PLY, 10M coloured points", self.cloud(), 3, 0.4, 0.5),
            ("OBJ under four 8192² JPEGs", inputs.photographed(self.folder / "photos-4.obj", 4, 8192), 3, 0.25, 0.25),
            (scan.name, scan, 7, 0.4, None),
        ]:
            f3d: list[Word] = ["f3d", "--dry-run", "--resolution=1280,720", f"--output={self.folder / 'f3d.png'}", file]
            ours, theirs = race(tries, self.to_png(file), f3d)
            row(f"{name}, to PNG", ours.milliseconds, theirs.milliseconds, "ms", "f3d", speed)
            if memory:
                row("Its peak memory", ours.megabytes, theirs.megabytes, "MB", "f3d", memory)

    def picture(self, detail: str) -> NDArray[np.int64]:
        run_once(self.to_png(self.large(), f"--detail={detail}"))
        return np.array(Image.open(self.folder / "vitrine.png"), np.int64)

    def frames(self) -> None:
        full, auto, peer = race_frames(
            lambda: frame_ms(self.vitrine, self.large(), 24, *PLAIN),
            lambda: frame_ms(self.vitrine, self.large(), 24, *PLAIN, "--detail=auto"),
            lambda: osgviewer_frame_ms(self.large()),
        )
        row("Frame of 1M triangles", full, peer, "ms", "osgviewer", None)
        row("The same with `--detail auto`", auto, peer, "ms", "osgviewer", 0.7)
        changed = 100 * (abs(self.picture("auto") - self.picture("full")).max(-1) > 0.03 * 255).mean()
        print(f"| Its pixels that change by over 3% | {changed:.2f}% | | | 1.5% | {'met' if changed <= 1.5 else 'missed'} |")
        [preview] = race_frames(lambda: frame_ms(self.vitrine, self.cloud(), ORBIT_FRAMES, *PLAIN, "--preview=always"))
        row("Preview of 10M points", preview, THIRTY_A_SECOND, "ms", "30 a second,", 1)

    def worlds(self) -> None:
        for world in SHADOWED_WORLDS:
            full, plain, preview = race_frames(
                lambda: frame_ms(self.vitrine, world, ORBIT_FRAMES, *SMALL),
                lambda: frame_ms(self.release or self.vitrine, world, ORBIT_FRAMES, *SMALL, "--shadows=off"),
                lambda: frame_ms(self.vitrine, world, ORBIT_FRAMES, *SMALL, "--preview=always"),
            )
            row(f"Frame of `{world}`", full, plain, "ms", "without shadows", 2)
            row("Its preview", preview, THIRTY_A_SECOND, "ms", "30 a second,", 1)

    def scaling(self) -> None:
        huge = inputs.obj(self.folder / "torus-10m.obj", 10**7)
        crowds = [inputs.crowd(self.folder / f"crowd-{count}.xml", count) for count in (1000, 10_000)]
        for work, files in (("10M triangles", [self.large(), huge]), ("10,000 objects", crowds)):
            less, more = race(3, *map(self.to_png, files))
            row(f"{work}, to PNG", more.milliseconds, less.milliseconds, "ms", "a tenth,", 10)
            row("Its peak memory", more.megabytes, less.megabytes, "MB", "a tenth,", 10)
        [preview] = race_frames(lambda: frame_ms(self.vitrine, huge, ORBIT_FRAMES, *PLAIN, "--preview=always"))
        row("Preview of 10M triangles", preview, THIRTY_A_SECOND, "ms", "30 a second,", 1)

    def programs(self) -> None:
        program = self.folder / "spinning"
        run_once(["cc", "-g", Path(__file__).with_name("spinning.c"), "-o", program, "-lglut", "-lGLU", "-lGL", "-lm"])
        for way in ("immediate", "arrays", "list", "objects"):
            watched, alone = race_frames(
                lambda: own_frame_ms(self.vitrine, "--no-config", "--run", program, "--", way),
                lambda: own_frame_ms(program, way),
            )
            row(f"A program's frame of 100,000 vertices under `--run`: {way}", watched, alone, "ms", "by itself", 2)


def main() -> None:
    groups = [Benchmark.files, Benchmark.frames, Benchmark.worlds, Benchmark.scaling, Benchmark.programs]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("vitrine", type=Path)
    parser.add_argument("tinyobj", type=Path, help="built from tinyobj_read.cpp")
    parser.add_argument("folder", type=Path, help="for the generated files, which take 1.6 GB")
    parser.add_argument("--scan", type=Path, help="a small scan, in place of a generated one")
    parser.add_argument("--release", type=Path, help="another build, to draw the worlds without shadows")
    parser.add_argument("--only", choices=[group.__name__ for group in groups])
    given = parser.parse_args()
    benchmark = Benchmark(given.vitrine, given.tinyobj, given.folder, given.scan, given.release)
    print("| Work | Vitrine | Beside | Ratio | Target | |\n| --- | --- | --- | --- | --- | --- |")
    with virtual_display():
        for group in groups:
            if given.only in (None, group.__name__):
                group(benchmark)


if __name__ == "__main__":
    main()
