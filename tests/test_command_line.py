"""Options, messages and exit statuses."""

import json
import re
import resource

import pytest

from harness import ROOT, read_picture, run


def only_line(done, status):
    assert done.returncode == status and done.stdout == ""
    (line,) = done.stderr.splitlines()
    assert line.startswith("vitrine: ")
    return line


@pytest.mark.parametrize("arguments, named", [
    ("--frobnicate", "--frobnicate"), ("-x", "-x"), ("--size", "--size"), ("--size 0x5", "0x5"),
    ("--size 800", "800"), ("--size 99999x10", "16384"), ("--samples 0", "--samples"),
    ("--samples=two", "two"), ("--pipeline vulkan", "shader, fixed, split or difference"), ("--orbit 30", "--orbit"),
    ("--orbit nan,0", "--orbit"), ("--orbit 0,91", "-90 to 90"), ("--up w", "-y or -z"),
    ("--info=yes", "no value"), ("--json", "--info"), ("--output", "--output"),
    ("--output --info", "needs a value"), ("--output a.jpg", ".png"), ("--info --output a.png", "together"),
])
def test_wrong_usage_is_one_line_and_status_2(arguments, named):
    assert named in only_line(run(*arguments.split()), 2)


def test_a_missing_file_is_one_line_and_status_1(bench):
    for mode in (["--info"], ["--output", bench.folder / "a.png"], []):
        assert "gone.obj: error: cannot read: No such file" in only_line(run("gone.obj", *mode), 1)


def test_with_no_display_the_message_names_output(bench):
    for env in ({}, {"DISPLAY": ""}):
        line = only_line(run(bench.folder / "cube.obj", env=env), 1)
        assert "no display" in line and "--output" in line


def test_an_unwritable_output_is_one_line_and_status_1(bench):
    (bench.folder / "folder.png").mkdir()
    for out in (bench.folder / "absent" / "a.png", bench.folder / "folder.png", "/dev/full"):
        done = run(bench.folder / "cube.obj", "--size=8x8", "--output", out)
        assert f"{out}: error: cannot write" in only_line(done, 1)


def test_a_failed_write_leaves_the_old_picture(bench):
    out = bench.write("a.png", "old")
    before = set(bench.folder.iterdir())
    done = run(bench.folder / "cube.obj", "--output", out, env={"MESA_SHADER_CACHE_DISABLE": "true"},
               preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (500, 500)))
    assert "cannot write" in only_line(done, 1)
    assert out.read_text() == "old" and set(bench.folder.iterdir()) == before


def test_the_output_never_replaces_a_texture_of_the_model(bench):
    bench.image("wood.png", [[[1, 2, 3]]])
    scene = bench.scene('<model file="square.obj" texture="wood.png"/>')
    assert "will not write over" in only_line(run(scene, "--output", bench.folder / "wood.png"), 1)
    assert read_picture(bench.folder / "wood.png").tolist() == [[[1, 2, 3]]]


def test_options_come_before_or_after_the_file_in_either_form(bench):
    done = run("--size=33x21", "cube.obj", "--orbit", "-30,-5", "--output=A.PNG", cwd=bench.folder)
    assert (done.returncode, done.stdout, done.stderr) == (0, "", "")
    assert read_picture(bench.folder / "A.PNG").shape == (21, 33, 3)


def test_info_describes_a_model_without_gl(bench):
    no_gl = {"__EGL_VENDOR_LIBRARY_FILENAMES": str(bench.folder / "none.json")}
    info = json.loads(run(bench.folder / "cube.obj", "--info", "--json", env=no_gl).stdout)
    assert info == {
        "file": str(bench.folder / "cube.obj"), "faces": 6, "triangles": 12, "lines": 0, "points": 0,
        "area": 6, "size": [1, 1, 1], "up": "y", "watertight": True, "volume": 1,
        "parts": [{"name": "default", "triangles": 12}],
        "materials": [{"name": "default", "diffuse": [0.8] * 3, "opacity": 1, "texture": None}],
    }
    assert re.search(r"triangles +12\n", run(bench.folder / "cube.obj", "--info").stdout)
    done = run(bench.folder / "cube.obj", "--output", bench.folder / "a.png", env=no_gl)
    assert "cannot render" in only_line(done, 1)


def test_info_measures_a_scene_as_it_is_placed(bench):
    scene = bench.scene('<model file="cube.obj"/><translate x="2"/><scale x="3"/><model file="cube.obj"/>')
    info = json.loads(run(scene, "--info", "--json").stdout)
    assert (info["faces"], info["area"], info["size"]) == (12, 6 + 14, [5, 1, 1])


def test_with_no_file_the_tea_glass_is_drawn(bench, pipeline):
    picture = bench.render("--orbit=20,15", pipeline, size="160x120", cwd=bench.folder)
    assert len({tuple(pixel) for pixel in picture.reshape(-1, 3)}) > 1000


def test_version_is_the_makefiles():
    version = re.search(r"VERSION := (\S+)", (ROOT / "Makefile").read_text())[1]
    assert run("--version").stdout == f"vitrine {version}\n"


def test_every_option_in_help_is_in_the_manual_and_the_man_page():
    options = re.findall(r"^  (--[a-z-]+)", run("--help").stdout, re.M)
    assert len(options) > 10
    for page in ("docs/usage.md", "packaging/vitrine.1"):
        text = (ROOT / page).read_text().replace("\\-", "-")
        assert [option for option in options if option not in text] == []
