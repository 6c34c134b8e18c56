"""Glass is blended back to front."""

import numpy as np
import pytest

from harness import FRONT_CAMERA, assert_color, changed_share, read_picture, run, wrong_share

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


def test_each_method_shows_its_own_mistake(bench):
    """Two panes cross in an X, red nearer on the left; and a blue one stands behind, listed last."""
    crossed = "".join(f'<group><rotate angle="{angle}" axisY="1"/>{pane(color, 0)}</group>'
                      for angle, color in [(30, RED), (-30, GREEN)])
    scene = bench.scene(FRONT_CAMERA + crossed + pane(BLUE, -3))
    exact, triangle, by_object, unsorted = (
        bench.render(scene, "--glass", method)[:, 6:58] for method in ("exact", "triangle", "object", "unsorted"))
    assert_color(exact[:, :26], RED / 2 + GREEN / 4 + BLUE / 8)
    assert_color(exact[:, 26:], GREEN / 2 + RED / 4 + BLUE / 8)
    assert 0.1 < changed_share(triangle, exact) < 0.45 and triangle[..., 2].max() <= 33
    assert changed_share(by_object, exact) == 0.5
    assert_color(unsorted, BLUE / 2 + GREEN / 4 + RED / 8)


@pytest.mark.parametrize("projection", ["perspective", "ortho"])
def test_cuts_leave_no_cracks_and_no_doubled_seams(bench, pipeline, projection):
    """All glass is black and half clear, so a pixel's value counts its layers, in any order."""
    random = np.random.default_rng(5)
    balls = "".join('<group><translate x="%f" y="%f" z="%f"/><model command="sphere 1 12 6" diffuse="0 0 0" opacity="0.2"/></group>'
                    % tuple(random.uniform(-0.7, 0.7, 3)) for _ in range(4))
    scene = bench.scene(f'<camera position="1 2 6" projection="{projection}"/>' + balls, background="1 1 1")
    exact, uncut = (bench.render(scene, pipeline, "--glass", method, size="900x900") for method in ("exact", "unsorted"))
    # Only the outlines may move, by rounding; within them no pixel has a layer more or less.
    assert wrong_share(exact, uncut, tolerance=0) == 0


def test_moving_glass_stays_in_order(bench):
    scene = bench.scene(FRONT_CAMERA + pane(GREEN, 0) + '<rotate time="4" angle="30" axisY="1"/>' + pane(RED, 0))
    assert run(scene, "--frames=3", "--fps=0.6", "--size=64x64", "--samples=1", "--output", bench.folder / "f.png").returncode == 0
    first, third = (read_picture(bench.folder / f"f-000{n}.png") for n in (1, 3))
    for picture, (red_ahead, green_ahead) in [(first, (10, 54)), (third, (54, 10))]:
        assert_color(picture[:, red_ahead], RED / 2 + GREEN / 4)
        assert_color(picture[:, green_ahead], GREEN / 2 + RED / 4)


def test_glass_past_the_budget_is_still_sorted_by_triangle(bench):
    scene = bench.scene(FRONT_CAMERA + '<model command="sphere 0.9 400 200" diffuse="0 0 0" emission="1 0 0" opacity="0.5"/>' + pane(GREEN, 0))
    assert_color(bench.render(scene)[28:36, 28:36], RED * (1 / 2 + 1 / 8) + GREEN / 4)
