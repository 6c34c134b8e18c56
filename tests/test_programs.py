"""The textbook's shaders, and a student's own."""

import json
import shutil

import numpy as np
import pytest

from desktop import wait_for
from harness import FRONT_CAMERA, HEADLIGHT, ROOT, assert_color, changed_share, run
from test_old_cards import assert_draws, each_card

TEXTBOOK = ["color", "normals", "gouraud", "phong", "blinn", "toon", "texture", "shadow"]
PLAIN_VERTEX = "#version 120\nvoid main() { gl_Position = ftransform(); }\n"
SQUARE_IN_LIGHT = (FRONT_CAMERA + '<light type="DIRECTIONAL" dirX="1" dirZ="1" shadow="false"/>'
                   '<model file="square.obj" diffuse="1 0.5 0" ambient="0 0 0" specular="0 0 0"/>')


def own(bench, color, head=""):
    bench.write("mine.vert", PLAIN_VERTEX)
    bench.write("mine.frag", f"#version 120\n{head}\nvoid main() {{ gl_FragColor = {color}; }}\n")
    return f"--program={bench.folder / 'mine'}"


@pytest.mark.parametrize("name", TEXTBOOK)
def test_a_textbook_pair_is_short_plain_and_gives_its_formula(bench, name):
    for ending in ["vert", "frag"]:
        source = (ROOT / "shaders_glsl120" / "textbook" / f"{name}.{ending}").read_text()
        assert source.count("#") == 1 and len(source.splitlines()) < 30
    scene = bench.scene(SQUARE_IN_LIGHT.replace(' shadow="false"', ""))
    colors = {"color": (1, 0.5, 0), "normals": (0.5, 0.5, 1), "toon": (1, 0.5, 0)}
    assert_color(bench.render(scene, "--program", name)[8:-8, 8:-8],
                 colors.get(name, np.multiply((1, 0.5, 0), 0.5 ** 0.5)))


def test_the_shadow_pair_gets_the_depth_map(bench):
    scene = bench.scene(FRONT_CAMERA + '<light type="DIRECTIONAL" dirX="1" dirZ="1"/>'
                        '<model file="square.obj"/><translate x="4" z="3"/>'
                        '<model file="square.obj"/>')
    picture = bench.render(scene, "--program=shadow")
    assert picture[32, 48].max() == 0 and picture[32, 16].min() > 100


@pytest.mark.parametrize("card", ["none", "gma-950"])
@pytest.mark.parametrize("way", ["program", "whole file", "last line"])
def test_a_shader_that_knows_nothing_of_passes_is_drawn_once(bench, way, card):
    option = own(bench, "vec4(0.4, 0.2, 0, 1)")
    if way != "program":
        shader = shutil.copytree(ROOT / "shaders_glsl120", bench.folder / "copy") / "phong.frag"
        ending = shader.read_text().rstrip()[:-1] + "gl_FragColor = vec4(0.4, 0.2, 0, 1); }"
        shader.write_text((bench.folder / "mine.frag").read_text() if way == "whole file"
                          else ending)
        option = f"--shaders={shader.parent}"
    picture = bench.render(bench.folder / "cube.obj", option, "--limits", card)
    assert_color(picture[28:36, 28:36], (0.4, 0.2, 0), 0.5)


def test_time_and_uniforms_can_be_set(bench):
    option = own(bench, "vec4(time / 10.0, gain, tint.y, 1)",
                 "uniform float time, gain = 0.2; uniform vec2 tint;")
    cube = bench.folder / "cube.obj"
    assert_color(bench.render(cube, option, "--time=4")[32, 32], (0.4, 0.2, 0))
    assert_color(bench.render(cube, option, "--set=gain=1 tint.y=0.6")[32, 32], (0, 1, 0.6))
    assert "gian" in run(cube, option, "--set=gian=1", "--output", bench.folder / "a.png").stderr


def test_a_broken_or_missing_pair_is_an_error(bench):
    done = run(own(bench, "colour"), "--output", bench.folder / "a.png")
    assert done.returncode == 1 and "mine.frag:3:" in done.stderr and "colour" in done.stderr
    assert "warning: error" not in done.stderr
    assert "toon" in run("--program=tune", "--output", bench.folder / "a.png").stderr


def test_a_slider_keeps_its_value_when_the_shader_is_saved(open_window, bench):
    head = "uniform float gain = 1.0; // 0 to 4"
    window = open_window("cube.obj", own(bench, "vec4(gain / 4.0, 0, 0, 1)", head))
    assert_color(window.grab()[150, 200], (0.25, 0, 0))
    window.drag((300, 30), (399, 30))
    assert_color(window.settled()[150, 200], (1, 0, 0))
    own(bench, "vec4(0, gain / 4.0, 0, 1)", head)
    wait_for(lambda: tuple(window.grab()[150, 200]) == (0, 255, 0), "the saved shader")


def test_time_keeps_the_window_drawing(open_window, bench):
    window = open_window("cube.obj", own(bench, "vec4(fract(time))", "uniform float time;"),
                         settles=False)
    first = window.grab()
    wait_for(lambda: changed_share(first, window.grab()) > 0.05, "the colour to change")


@pytest.mark.slow
@each_card
@pytest.mark.parametrize("name", TEXTBOOK)
def test_the_textbook_fits_the_old_cards(bench, card, name):
    assert_draws(bench, card, bench.folder / "cube.obj", "--program", name)


@pytest.mark.parametrize("stage", ["depth", "dim", "mask", "lit"])
def test_while_stepping_the_probe_reads_the_frame_so_far(bench, stage):
    scene = bench.scene(SQUARE_IN_LIGHT.replace(' shadow="false"', "")
                        + '<translate x="4" z="2.5"/><model file="square.obj"/>',
                        background="0 0 1")
    reading = json.loads(run(scene, "--pass", stage, "--probe=32,32", "--size=64x64",
                             "--json").stdout)
    want = {"depth": (0, 0, 1), "dim": (0, 0, 0), "mask": (1, 1, 1), "lit": (0.707, 0.354, 0)}
    for field in ["formula", "shader", "fixed"]:
        assert reading[field] == pytest.approx(want[stage], abs=0.01)


def test_the_probe_has_a_row_for_the_reflection_map(bench):
    bench.image("sky.png", [[[51, 102, 153]]])
    scene = bench.scene(FRONT_CAMERA + HEADLIGHT
                        + '<model file="square.obj" reflectionMap="sky.png" specular="1 1 1"/>')
    reading = json.loads(run(scene, "--probe=32,32", "--size=64x64", "--json").stdout)
    assert reading["reflection"] == pytest.approx((0.2, 0.4, 0.6), abs=0.01)
