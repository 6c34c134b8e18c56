"""Glass is blended back to front."""

import numpy as np
import pytest

from harness import FRONT_CAMERA, assert_color

RED, GREEN, BLUE = np.eye(3)


def pane(color, z, opacity=0.5):
    rgb = " ".join(map(str, color))
    return (f'<group><translate z="{z}"/><model file="square.obj" emission="{rgb}" '
            f'diffuse="0 0 0" opacity="{opacity}"/></group>')


@pytest.mark.parametrize("azimuth, near, far", [(0, RED, BLUE), (180, BLUE, RED)])
def test_triangles_of_one_mesh_are_sorted_from_either_side(bench, pipeline, azimuth, near, far):
    corners = [(-1, -1), (1, -1), (1, 1), (-1, 1)]
    bench.write("panes.obj", "".join(
        f"v {x} {y} {z} {r} {g} {b}\n" for z, (r, g, b) in [(1, RED), (-1, BLUE), (0, GREEN)] for x, y in corners
    ) + "f 1 2 3 4\nf 5 6 7 8\nf 9 10 11 12\n")
    scene = bench.scene(FRONT_CAMERA + '<model file="panes.obj" opacity="0.5"/>', ambient="1 1 1")
    assert_color(bench.render(scene, pipeline, f"--orbit={azimuth},0"), near / 2 + GREEN / 4 + far / 8)


def test_panes_at_the_same_distance_are_all_drawn(bench, pipeline):
    scene = bench.scene(FRONT_CAMERA + pane(RED, 0) * 3)
    assert_color(bench.render(scene, pipeline), RED * 7 / 8)


def test_glass_shows_the_opaque_scene_and_hides_behind_it(bench, pipeline):
    scene = bench.scene(FRONT_CAMERA + pane(RED, 1, 0.25) + pane(BLUE, -1) + pane(GREEN, 0, 1))
    assert_color(bench.render(scene, pipeline), RED / 4 + GREEN * 3 / 4)


def test_glass_that_lies_on_a_wall_is_seen(bench, pipeline):
    scene = bench.scene(FRONT_CAMERA + pane(RED, 0) + pane(GREEN, 0, 1))
    assert_color(bench.render(scene, pipeline, "--orbit=20,10")[20:44, 20:44], (RED + GREEN) / 2)
