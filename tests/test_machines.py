"""What users' drivers and systems get wrong or lack, by mocks and shims."""

import json

import numpy as np
import pytest
from Xlib.display import Display

from harness import FAULTY, FRONT_CAMERA, PIPELINES, ROOT, WORLDS, changed_share, run, wrong_share
from models import ball, obj
from test_install import machine_without_glew, make, shell
from test_old_cards import run_on

ON_A_PI = {**FAULTY, "FAULT_RASPBERRY_PI": "1"}


def witness(bench, *arguments):
    done = run(*arguments, "--size=64x48", "--samples=1", "--output", bench.folder / "a.png",
               env={**FAULTY, "FAULT_WITNESS": "1"})
    assert (done.returncode, done.stderr) == (0, "")
    return json.loads(done.stdout)


@pytest.mark.parametrize("name", PIPELINES)
@pytest.mark.parametrize("style", ["--draw=wireframe", "--draw=points", "--edges"])
def test_without_polygon_mode_lines_and_points_are_real(bench, name, style):
    bench.write("ball.obj", obj(ball(0.45, stacks=4)))
    scene = bench.scene(FRONT_CAMERA + '<translate x="-0.5"/><model file="ball.obj"/>'
                        '<translate x="1"/><model file="ball.obj" opacity="0.5"/>', "1 1 1")
    usual, on_pi = (bench.render(scene, style, "--pipeline", name, *limits, size="200x100", env=env)
                    for limits, env in [([], {}), (["--limits=pi-4"], ON_A_PI)])
    assert wrong_share(on_pi, usual, 60) < 0.005 and wrong_share(usual, on_pi, 60) < 0.005


def test_glass_of_many_vertices_needs_no_wide_indices(bench):
    glass = '<model command="sphere 0.9 400 200" opacity="0.5"/>'
    scene = bench.scene(FRONT_CAMERA + glass, "1 1 1")
    on_pi = bench.render(scene, "--limits=pi-3", env=ON_A_PI)
    assert changed_share(bench.render(scene), on_pi) == 0


def test_where_the_card_does_not_soften_shadows_the_shader_does(bench):
    scene = bench.scene(FRONT_CAMERA + '<light type="DIRECTIONAL" dirX="1" dirZ="1"/>'
                        '<model file="square.obj"/><translate x="4" z="3"/>'
                        '<rotate angle="10" axisZ="1"/><model file="square.obj"/>')
    shades = [len(np.unique(bench.render(scene, "--limits=pi-3", "--shadow-size=64", "--pass=mask",
                                         "--pipeline", name)[8:-8, 8:-8])) for name in PIPELINES]
    assert 2 < shades[0] <= 5 and shades[1] == 2


def test_a_modern_intel_chip_loses_nothing():
    facts = json.loads(run_on("intel-hd-4600", "--gl-info", "--json").stdout)
    assert "4600" in facts["renderer"] and facts["dropped"] == []


def sharpness_while_moving(window):
    """The steepest step between neighbouring pixels, at the edge of a black cube on white."""
    frames = [window.grab()]

    def has_drawn_enough():
        picture = window.grab()
        if changed_share(frames[-1], picture) > 0:
            frames.append(picture)
        return len(frames) > 15

    window.hold("Right", has_drawn_enough, "fifteen frames")
    steps = [abs(np.diff(frame[40:200, :, 0])).max() for frame in frames[-5:]]
    return np.median(steps)


def test_waiting_for_the_monitor_is_not_slow_drawing(open_window, bench):
    scene = bench.scene('<model file="cube.obj"/>', background="1 1 1")
    window = open_window(scene, env={**FAULTY, "FAULT_MONITOR_HZ": "25"})
    assert sharpness_while_moving(window) == 255


@pytest.mark.slow
@pytest.mark.parametrize("card", ["radeon-x600", "gl-1.4", "gl-1.1"])
def test_slow_cards_that_need_powers_of_two_get_smaller_previews(open_window, bench, card):
    scene = bench.scene('<model file="cube.obj"/>', background="1 1 1")
    window = open_window(scene, "--limits", card, "--pipeline=fixed", "--shadows=off",
                         env={**FAULTY, "FAULT_STALL": str(bench.write("flag", ""))})
    assert 60 < sharpness_while_moving(window) < 220
    assert window.quit() == (0, "")


@pytest.mark.parametrize("name", PIPELINES)
def test_lighting_is_two_sided_only_where_backs_can_show(bench, name):
    def two_sided(model, *options):
        scene = bench.scene(f'<light type="DIRECTIONAL" dirZ="1"/><model file="{model}"/>')
        return witness(bench, scene, "--pipeline", name, *options)["two_sided"] > 0

    assert not two_sided("cube.obj")
    assert two_sided("square.obj") and two_sided("cube.obj", "--section=z=0.5")


def test_no_map_is_read_after_a_discard():
    source = (ROOT / "shaders_glsl120" / "phong.frag").read_text()
    assert source.count("discard;") == 1 and "(" not in source.split("discard;")[1]


@pytest.mark.slow
@pytest.mark.parametrize("world", WORLDS)
def test_on_a_small_card_each_world_keeps_to_the_budget(bench, world):
    budget = json.loads(run("--gl-info", "--json", "--limits=radeon-x600").stdout)["memory"]
    assert witness(bench, world, "--limits=radeon-x600")["megabytes"] <= budget["budget_mb"] == 40


def test_the_budget_follows_the_memory_that_the_driver_reports():
    done = run("--gl-info", "--json", env={**FAULTY, "FAULT_MEMORY_MB": "256"})
    assert json.loads(done.stdout)["memory"] == {"reported_mb": 256, "budget_mb": 160}


def test_the_window_opens_with_a_glew_for_egl_and_has_a_class(open_window, bench):
    window = open_window("cube.obj", env={**FAULTY, "FAULT_GLEW_FOR_EGL": "1"})
    server = Display(window.display)
    found = int(window.xdotool("search", "--onlyvisible", "--name", "Vitrine"))
    assert server.create_resource_object("window", found).get_wm_class() == ("vitrine", "Vitrine")
    server.close()
    assert window.quit() == (0, "")


def stand_in(folder, name, body):
    (folder / name).write_text(f"#!/bin/sh\n{body}\n")
    (folder / name).chmod(0o755)
    return folder / name


@pytest.mark.parametrize("manager, command", [("dnf", "dnf install glew-devel"),
                                              ("pacman", "pacman -S glew"),
                                              ("zypper", "zypper install glew-devel")])
def test_other_package_managers_get_their_own_names(tmp_path, manager, command):
    env = machine_without_glew(tmp_path, 0, False)
    stand_in(tmp_path, manager, "exit 9")
    assert shell("scripts/packages", "check", "build", env=env).stderr.endswith(command + "\n")


def test_installing_in_a_fresh_place_registers_the_types_and_the_entry(tmp_path):
    make("install", f"PREFIX={tmp_path}")
    caches = [tmp_path / "share/mime/globs2", tmp_path / "share/applications/mimeinfo.cache"]
    assert all("model/x-ply" in cache.read_text() for cache in caches)
    make("uninstall", f"PREFIX={tmp_path}")
    assert not any("model/x-ply" in cache.read_text() for cache in caches)
