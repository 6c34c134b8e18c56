"""Runs the built program, and writes the small scenes that the tests draw."""

import json
import os
import subprocess
from pathlib import Path

import numpy as np
from PIL import Image, ImageFilter

ROOT = Path(__file__).resolve().parent.parent
BUILD = Path(os.environ.get("VITRINE_BUILD", ROOT / "build"))
PROGRAM = BUILD / "vitrine"
SANITIZED_PROGRAM = BUILD / "sanitized" / "vitrine"
PIPELINES = ["shader", "fixed"]
WORLDS = ["tea", "house", "street", "room", "solar"]

# Mesa's software renderer, offering nothing newer than OpenGL 2.1 and the extensions of its day.
# MESA_DEBUG prints every GL error, and the tests want standard error empty.
GL_21 = {
    "LIBGL_ALWAYS_SOFTWARE": "1",
    "MESA_GL_VERSION_OVERRIDE": "2.1",
    "MESA_GLSL_VERSION_OVERRIDE": "120",
    "MESA_EXTENSION_MAX_YEAR": "2006",
    "MESA_DEBUG": "1",
}
NO_FRAMEBUFFER_OBJECTS = {
    "MESA_EXTENSION_OVERRIDE": "-GL_EXT_framebuffer_object -GL_ARB_framebuffer_object"
}
FAULTY = {"LD_PRELOAD": str(BUILD / "tests" / "faults" / "faulty_gl.so")}

# Two by two, facing +Z.
SQUARE = """v -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0
vt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\nf 1/1 2/2 3/3 4/4\n"""
# One by one by one, from the origin.
CUBE = """v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nv 0 0 1\nv 1 0 1\nv 1 1 1\nv 0 1 1
f 4 3 2 1\nf 5 6 7 8\nf 1 2 6 5\nf 2 3 7 6\nf 3 4 8 7\nf 4 1 5 8\n"""
# SQUARE fills this camera's picture.
FRONT_CAMERA = '<camera position="0 0 10" projection="ortho" height="2"/>'
HEADLIGHT = '<light type="DIRECTIONAL" dirZ="1" shadow="false"/>'


def environment(**extra):
    inherited = {k: v for k, v in os.environ.items() if k not in ("DISPLAY", "WAYLAND_DISPLAY")}
    # The driver keeps memory until the process ends; the unit tests look for our own leaks.
    return {**inherited, **GL_21, "ASAN_OPTIONS": "detect_leaks=0", "XDG_CONFIG_HOME": os.devnull, **extra}


def run(*arguments, env=None, program=PROGRAM, **options):
    return subprocess.run(
        [program, *map(str, arguments)], env=environment(**(env or {})), capture_output=True,
        errors="replace", timeout=360, **options,
    )


def info_of(file):
    """What --info says of a file that it has no complaint about."""
    done = run("--info", "--json", file, program=SANITIZED_PROGRAM, env={"ASAN_OPTIONS": ""})
    assert (done.returncode, done.stderr) == (0, "")
    return json.loads(done.stdout)


def complaints(done):
    """Standard error, less Mesa's remark about the overrides that a test asked for."""
    return [line for line in done.stderr.splitlines() if not line.startswith("Warning: extension")]


def read_picture(path):
    return np.array(Image.open(path), int)


def wrong_share(got, truth, tolerance=5):
    """The share of pixels outside the range of the true picture's 3x3 block around them."""
    image = Image.fromarray(truth.astype(np.uint8))
    low = np.array(image.filter(ImageFilter.MinFilter(3)), int)
    high = np.array(image.filter(ImageFilter.MaxFilter(3)), int)
    return ((got < low - tolerance) | (got > high + tolerance)).any(-1).mean()


def changed_share(a, b, tolerance=8):
    return (abs(a - b) > tolerance).any(-1).mean()


def assert_color(pixels, expected, tolerance=2):
    """Every one of the pixels has the colour `expected`, which is given from 0 to 1."""
    want = np.clip(np.array(expected, float), 0, 1) * 255
    flat = np.reshape(pixels, (-1, np.shape(pixels)[-1]))
    worst = flat[abs(flat - want).max(-1).argmax()]
    assert abs(worst - want).max() <= tolerance, f"{worst} is not {want.round(1)}"


class Bench:
    """A scratch folder to write files in and render them."""

    def __init__(self, folder):
        self.folder = folder
        self.write("square.obj", SQUARE)
        self.write("cube.obj", CUBE)

    def write(self, name, content):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    def image(self, name, rows):
        """`rows` go from the top, with values from 0 to 255."""
        Image.fromarray(np.array(rows, np.uint8)).save(self.folder / name)

    def scene(self, body, ambient="0 0 0", background="0 0 0"):
        return self.write(
            "scene.xml", f'<scene ambient="{ambient}" background="{background}">{body}</scene>'
        )

    def render(self, file, *options, size="64x64", samples=1, says=None, **how):
        out = self.folder / "out.png"
        done = run(file, "--size", size, "--samples", samples, "--output", out, *options, **how)
        assert (done.returncode, complaints(done)) == (0, [f"vitrine: warning: {says}"] if says else [])
        return read_picture(out)
