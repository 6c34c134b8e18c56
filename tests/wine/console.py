"""What only Windows has, away from the window. `make test-windows` runs this under Wine."""

import json
import os
import pty
import re
import subprocess
from pathlib import Path

import numpy as np
import pytest
from PIL import Image

from harness import (CUBE, FRONT_CAMERA, NO_FRAMEBUFFER_OBJECTS, WORLDS, assert_color,
                     changed_share, environment, run, wrong_share)

UNPACKED = Path(os.environ["VITRINE_UNPACKED"])
PREFIX = Path(os.environ["WINEPREFIX"])
LINUX = os.environ["VITRINE_LINUX"]
LIBRARIES = Path(LINUX).parent / "windows" / "win64" / "libraries"
SCREEN = {"DISPLAY": os.environ["DISPLAY"]}
# No entry point of a later version is loaded, so a call of one would crash.
GL_11 = {"MESA_GL_VERSION_OVERRIDE": "1.1", "MESA_EXTENSION_MAX_YEAR": "1996"}


def on_drive(path):
    return "Z:" + str(path).replace("/", "\\")


def shell(line):
    return run("cmd", "/c", line, program="wine", cwd=UNPACKED, env=SCREEN)


def test_the_zip_needs_nothing_but_windows_and_has_its_licences():
    own = {"advapi32", "comdlg32", "gdi32", "glu32", "imm32", "kernel32", "msvcrt", "opengl32",
           "shell32", "user32", "winmm"}
    programs = [path for path in UNPACKED.iterdir() if path.suffix in (".exe", ".com", ".dll")]
    for program in programs:
        headers = run("-p", program, program="x86_64-w64-mingw32-objdump").stdout
        assert set(re.findall(r"dll name: (\S+)\.dll", headers.lower())) <= own
        assert ("(Windows GUI)" in headers) == (program.name == "vitrine.exe")
    assert len(programs) == 6
    assert {"freeglut", "glew", "expat", "libwebp", "libzip"} <= {
        path.stem for path in (UNPACKED / "licences").iterdir()}
    version = run("--version").stdout.split()[1]
    assert version.encode("utf-16-le") in (UNPACKED / "vitrine.exe").read_bytes()


def test_a_shell_gets_the_output_and_the_exit_code(bench):
    done = shell(f"vitrine --info {on_drive(bench.folder)}\\gone.obj")
    assert done.returncode == 1 and "\\gone.obj: error: cannot read: No such file" in done.stderr
    assert shell("vitrine --nonsense").returncode == 2
    assert shell(f"vitrine --help > {on_drive(bench.folder)}\\help.txt").returncode == 0
    assert "--output" in (bench.folder / "help.txt").read_text()


def test_a_console_shows_unicode(bench):
    ours, theirs = pty.openpty()
    done = subprocess.run(["wine", UNPACKED / "vitrine.com", "--info", "чай.obj"], stdin=theirs,
                          stdout=theirs, stderr=theirs, env=environment(**SCREEN), timeout=180)
    assert done.returncode == 1 and "чай.obj:" in os.read(ours, 4096).decode()


def test_names_may_be_unicode_with_drives_backslashes_and_shares(bench):
    bench.write("模型/чай 😀.obj", "mtllib sub\\é.mtl\nusemtl a\n" + CUBE)
    bench.write("模型/sub/é.mtl", "newmtl a\nKd 1 0 0\n")
    host = PREFIX / "dosdevices" / "unc" / "host"
    host.mkdir(parents=True, exist_ok=True)
    (host / "share").unlink(missing_ok=True)
    (host / "share").symlink_to(bench.folder)
    for folder in on_drive(bench.folder), "\\\\host\\share", "\\\\?\\" + on_drive(bench.folder):
        done = run("--info", "--json", folder + "\\模型\\чай 😀.obj")
        assert (done.returncode, done.stderr) == (0, "")
        assert json.loads(done.stdout)["materials"][0]["diffuse"] == [1, 0, 0]
    old = bench.write("模型/图.png", "old")
    assert run("模型\\*.obj", "--size=8x8", "--output", old, cwd=bench.folder).returncode == 0
    assert Image.open(old).size == (8, 8) and len(list(old.parent.iterdir())) == 3


def test_a_file_over_two_gigabytes_is_read_to_its_end(bench):
    model = bench.write("large.obj", CUBE)
    with model.open("r+b") as file:
        for megabyte in range(1, 2200):
            file.seek(megabyte << 20)
            file.write(b"\n#")
        file.seek(len(CUBE))
        file.write(b"#")
        file.seek(0, os.SEEK_END)
        file.write(b"\nf 1 2 3\n")
    done = run(model, "--info", "--json")
    model.unlink()
    assert json.loads(done.stdout)["faces"] == 7, done.stderr


@pytest.mark.parametrize("world", WORLDS)
def test_a_world_looks_as_on_linux(bench, world):
    pictures = [bench.render(world, size="320x240", **how) for how in ({}, {"program": LINUX})]
    assert changed_share(*pictures) < 0.002


@pytest.mark.parametrize("options, env", [
    ([], NO_FRAMEBUFFER_OBJECTS), ([], GL_11), (["--limits=gl-1.1"], {}),
], ids=["pixel buffer", "OpenGL 1.1", "bitmap"])
def test_a_lesser_driver_draws_as_on_linux(bench, options, env):
    if env is not NO_FRAMEBUFFER_OBJECTS:
        options = [*options, "--pipeline=fixed", "--shadows=off"]
    pictures = [bench.render("tea", *options, size="320x240", env=env, **how)
                for how in ({}, {"program": LINUX})]
    assert wrong_share(*pictures) < 0.002


@pytest.mark.parametrize("name, side", [("a.webp", 8), ("a.jpg", 2100)])
def test_the_image_libraries_load_from_beside_the_program(bench, name, side):
    bench.image(name, np.full((side, side, 3), (200, 100, 50)))
    square = f'<model file="square.obj" texture="{name}" ambient="1 1 1"/>'
    assert_color(bench.render(bench.scene(FRONT_CAMERA + square, "1 1 1")),
                 np.divide((200, 100, 50), 255), 4)


def test_a_format_that_is_left_out_says_so(bench):
    done = run("--info", bench.write("a.dae", "<COLLADA/>"))
    assert done.returncode == 1 and "export the model as glTF" in done.stderr


def test_a_lessons_export_builds_with_mingw(bench):
    folder = bench.folder / "урок"
    assert run("--lesson", 6, "--export", on_drive(folder), cwd=bench.folder).returncode == 0
    assert [path for path in bench.folder.iterdir() if path.is_dir()] == [folder]
    done = run("-C", folder, "CC=x86_64-w64-mingw32-gcc", "CFLAGS=-Wall -Werror",
               f"CPPFLAGS=-I{LIBRARIES}/include -DGLEW_STATIC -DFREEGLUT_STATIC",
               f"LDFLAGS=-L{LIBRARIES}/lib", program="make", env={"MAKEFLAGS": ""})
    assert done.returncode == 0, done.stderr
    assert (folder / "lesson.exe").read_bytes()[:2] == b"MZ"
