"""Drivers that lack things, with real pixels from the software renderer."""

import json
import re
import shutil
import subprocess
from pathlib import Path

import pytest

from desktop import virtual_display, wait_for
from harness import (FAULTY, FRONT_CAMERA, HEADLIGHT, NO_FRAMEBUFFER_OBJECTS, PROGRAM, ROOT, WORLDS, assert_color,
                     changed_share, environment, read_picture, run, wrong_share)

PICTURES = ROOT / "tests" / "pictures"
SUN_SHADOW = PICTURES / "sun-shadow.xml"
GL_14 = {"MESA_GL_VERSION_OVERRIDE": "1.4", "MESA_EXTENSION_MAX_YEAR": "2002", **NO_FRAMEBUFFER_OBJECTS}
GL_11 = {"MESA_GL_VERSION_OVERRIDE": "1.1", "MESA_EXTENSION_MAX_YEAR": "1995"}
NO_GLSL = "this is OpenGL 1.4 without GLSL 1.20, so the fixed pipeline draws, with ARB shadows"
NO_SHADOWS = "this is OpenGL 1.1 without GLSL 1.20, so the fixed pipeline draws, with no shadows"


def truth(name):
    picture = read_picture(PICTURES / f"{name}.png")
    return picture, "%dx%d" % picture.shape[1::-1]


@pytest.mark.parametrize("options, env", [([], GL_14), (["--limits=gl-1.4"], {})], ids=["driver", "limits"])
def test_without_glsl_the_fixed_pipeline_draws_with_shadows(bench, options, env):
    picture, size = truth("sun-shadow.fixed")
    assert wrong_share(bench.render(SUN_SHADOW, *options, size=size, env=env, says=NO_GLSL), picture) <= 0.002


@pytest.mark.slow
@pytest.mark.parametrize("options, env", [([], GL_11), (["--limits=gl-1.1"], {})], ids=["driver", "limits"])
@pytest.mark.parametrize("world", WORLDS)
def test_bare_1_1_draws_all_but_the_shadows(bench, world, options, env):
    plain = bench.render(world, "--pipeline=fixed", "--shadows=off", size="240x180")
    assert wrong_share(bench.render(world, *options, size="240x180", env=env, says=NO_SHADOWS), plain, 12) < 0.02


@pytest.mark.slow
@pytest.mark.parametrize("card", ["radeon-x600", "no-fbo"])
def test_small_plans_draw_a_world_as_a_large_one_does(bench, card):
    usual = bench.render("street", "--softness=0", "--shadow-size=1024", size="240x180")
    assert wrong_share(bench.render("street", "--limits", card, "--softness=0", size="240x180"), usual, 8) < 0.005


def test_images_too_large_or_of_odd_sizes_are_resized(bench):
    bench.image("long.png", [[[255, 0, 0]] * 2500 + [[0, 0, 255]] * 2500] * 3)
    scene = bench.scene(FRONT_CAMERA + HEADLIGHT + '<model file="square.obj" texture="long.png"/>')
    picture = bench.render(scene, "--limits=gma-950")
    assert_color(picture[:, 4:28], [1, 0, 0])
    assert_color(picture[:, 36:60], [0, 0, 1])


def test_a_picture_larger_than_the_viewport_is_tiled(bench):
    options = [SUN_SHADOW, "--pipeline=fixed", "--shadows=off"]
    assert wrong_share(bench.render(*options, "--limits=gl-1.1", size="1500x1100"), bench.render(*options, size="1500x1100")) < 0.0002


def test_when_graphics_memory_runs_out_maps_and_textures_shrink(bench):
    picture, size = truth("sun-shadow.phong")
    got = bench.render(SUN_SHADOW, size=size, env={**FAULTY, "FAULT_MOST_TEXELS": str(1024**2)})
    assert wrong_share(got, picture) <= 0.002
    bench.image("a.png", [[[0, 255, 0]] * 512] * 512)
    scene = bench.scene(FRONT_CAMERA + HEADLIGHT + '<model file="square.obj" texture="a.png"/>')
    assert_color(bench.render(scene, env={**FAULTY, "FAULT_MOST_TEXELS": str(128**2)},
                              says="out of graphics memory; textures are reduced to 128 pixels"), [0, 1, 0])
    done = run(scene, "--output", bench.folder / "b.png", env={**FAULTY, "FAULT_MOST_TEXELS": "1"})
    assert done.returncode == 1 and "error: out of graphics memory" in done.stderr


def test_a_broken_shader_shows_its_log_and_the_fixed_pipeline_draws(bench):
    shutil.copytree(ROOT / "shaders_glsl120", bench.folder / "shaders_glsl120")
    shader = bench.folder / "shaders_glsl120" / "phong.frag"
    lines = shader.read_text().splitlines()
    number = lines.index("void main()") + 3
    shader.write_text("\n".join(lines[: number - 1] + ["    oops;"] + lines[number - 1 :]))
    picture, size = truth("sun-shadow.fixed")
    done = run(SUN_SHADOW, "--size", size, "--samples=1", "--output", bench.folder / "a.png", env={"VITRINE_DATA": str(bench.folder)})
    assert done.returncode == 0 and re.search(rf"phong.frag:{number}: .*oops", done.stderr) and "fixed pipeline draws" in done.stderr
    assert wrong_share(read_picture(bench.folder / "a.png"), picture) <= 0.002


def test_a_small_window_without_framebuffer_objects_has_the_same_shadows(open_window, bench):
    window = open_window(SUN_SHADOW, size=(120, 90), samples=4, env=NO_FRAMEBUFFER_OBJECTS)
    assert wrong_share(read_picture(window.screenshot()), bench.render(SUN_SHADOW, size="120x90", samples=4), 12) < 0.002


def test_a_partly_covered_window_without_framebuffer_objects_has_whole_shadows(open_window, bench):
    window = open_window(SUN_SHADOW, env={**NO_FRAMEBUFFER_OBJECTS, **FAULTY, "FAULT_COVERED": "150"})
    right = bench.render(SUN_SHADOW, size="400x300")
    # While the window system says that all of it shows, that is believed.
    window.key("F5")
    wait_for(lambda: changed_share(read_picture(window.screenshot()), right) > 0.01, "the fault to show")
    window.xdotool("search", "--name", "Vitrine", "windowmove", "%1", -150, 0, "mousemove", 100, 100)
    window.key("F5")
    wait_for(lambda: changed_share(read_picture(window.screenshot()), right) < 0.001, "whole shadows")


def test_the_window_opens_on_a_16_bit_display_whatever_samples_are_asked_for(open_window, bench):
    with virtual_display("640x480x16") as display:
        window = open_window(SUN_SHADOW, display=display, samples=64, wait=False)
        wait_for(lambda: window.title().endswith("- Vitrine"), "the window")
        window.key("F12")
        wait_for((bench.folder / "vitrine-001.png").exists, "a screenshot")
        assert window.quit() == (0, "")
    assert wrong_share(read_picture(bench.folder / "vitrine-001.png"), bench.render(SUN_SHADOW, size="400x300"), 20) < 0.002


def functions_up_to(version):
    """From the system's headers, where each version's functions stand under its own heading."""
    folder = Path("/usr/include/GL")
    later = re.split(r"#ifndef GL_VERSION_(\d_\d)", (folder / "glext.h").read_text().split("#ifndef GL_ARB_")[0])
    texts = [(folder / "gl.h").read_text().split("OpenGL 1.2")[0]]
    texts += [text for name, text in zip(later[1::2], later[2::2]) if name <= version]
    return set(re.findall(r"APIENTRY (gl\w+)", "".join(texts)))


def traced_window(open_window, bench, env):
    trace = bench.folder / "frame.trace"
    wrapper = bench.write("traced", f'#!/bin/sh\nexec apitrace trace --output "{trace}" "{PROGRAM}" "$@"\n')
    wrapper.chmod(0o755)
    window = open_window("room", program=wrapper, env=env, size=(200, 150), settles=False)
    window.key("Tab", "Tab", "m", "i", "v", "l", "h", "F12")
    wait_for((bench.folder / "vitrine-001.png").exists, "a screenshot")
    assert window.quit()[0] == 0
    calls = subprocess.run(["apitrace", "dump", "--verbose", "--multiline=no", trace], capture_output=True, errors="replace",
                           env=environment(), check=True).stdout
    # Calls marked "fake" are apitrace's own notes.
    return calls, {m[1] for m in re.finditer(r"^\d+ (?:@\d+ )?(gl[A-WYZ]\w+)\(.*(?<!fake)$", calls, re.M)}


def test_a_traced_frame_uses_lists_stacks_the_comparison_and_nothing_past_2_1(open_window, bench):
    calls, names = traced_window(open_window, bench, {})
    assert {"glNewList", "glCallList", "glPushMatrix", "glMultMatrixf", "glPopMatrix", "glBlendFunc", "glUseProgram", "glLightfv"} <= names
    assert re.search(r"GL_TEXTURE_COMPARE_MODE\w*, param = GL_COMPARE_R\w*_TO_TEXTURE", calls)
    extensions = names - functions_up_to("2_1")
    assert extensions and all(re.fullmatch(r"gl\w*(Frame|Render)buffer\w*EXT|glGetProgramivARB", name) for name in extensions)


@pytest.mark.parametrize("version, env", [("1_4", GL_14), ("1_1", GL_11)])
def test_an_older_driver_is_never_asked_for_a_function_that_it_lacks(open_window, bench, version, env):
    _, names = traced_window(open_window, bench, env)
    assert "glCallList" in names and names - functions_up_to(version) == set()


def test_gl_info_speaks_plainly_and_in_json():
    assert re.search(r"Per-pixel lighting with shaders +no\n", run("--gl-info", env=GL_14).stdout)
    assert "shadows" in json.loads(run("--gl-info", "--json", env=GL_11).stdout)["dropped"]
    assert json.loads(run("--gl-info", "--json").stdout)["dropped"] == []


def test_only_the_named_files_know_the_system():
    system = re.compile(r"#include <(unistd|fcntl|dirent|pthread|signal|iconv|sys/\w+|X11/\w+|GL/glx|EGL/\w+|windows|io|GL/wglew)\.h>"
                        r'|#include "\S+_(posix|x11|egl|windows)\.h"|_WIN32|__MINGW')
    knowing = [path.name for path in (ROOT / "src").rglob("*.[ch]") if system.search(path.read_text())]
    assert knowing and all(re.search(r"_(posix|x11|egl|windows)\.[ch]$", name) for name in knowing)


def test_an_image_can_be_resized_by_any_factor(bench):
    sides = [*range(33, 129), 600, 1100, 1300, 1500, 1700, 3000, 5000]
    for side in sides:
        bench.image(f"{side}.png", [[[200, 100, 50]] * side] * 5)
    squares = "".join(f'<model file="square.obj" texture="{side}.png" diffuse="1 1 1"/>' for side in sides)
    done = run(bench.scene(FRONT_CAMERA + HEADLIGHT + squares), "--limits=gl-1.1", "--pipeline=fixed", "--shadows=off",
               "--size=16x16", "--output", bench.folder / "out.png")
    assert (done.returncode, done.stderr) == (0, "")
    assert_color(read_picture(bench.folder / "out.png"), (200 / 255, 100 / 255, 50 / 255))
