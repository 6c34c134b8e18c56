"""Each kind of map, and vertex colours, against the lighting formula."""

import math

import numpy as np
import pytest

from harness import FRONT_CAMERA, HEADLIGHT, SQUARE, assert_color

# The second square, hidden behind, makes the light cast; so dim and lit passes are both tested.
CASTING = '<light type="DIRECTIONAL" dirZ="1"/><group><translate z="-2"/><model file="square.obj" diffuse="0 0 0"/></group>'
LEFT, RIGHT = np.s_[:, 8:24], np.s_[:, 40:56]


def halves(bench, name, left, right):
    bench.image(name, [[left] * 16 + [right] * 16] * 4)


def render(bench, statements, *options, light=HEADLIGHT, ambient="0 0 0", background="0 0 0"):
    bench.write("m.mtl", "newmtl m\n" + statements.replace("; ", "\n"))
    bench.write("m.obj", "mtllib m.mtl\nusemtl m\n" + SQUARE)
    scene = bench.scene(FRONT_CAMERA + light + '<model file="m.obj"/>', ambient, background)
    return bench.render(scene, *options)


@pytest.mark.parametrize("light", [HEADLIGHT, CASTING], ids=["plain", "casting"])
@pytest.mark.parametrize("statements, left, right", [
    ("Kd 0.5 0.5 0; map_Kd a.png", [0.75, 0, 0], [0, 0.75, 0]),
    ("Kd 0 0 0; map_Kd a.png; Ka 0.2 0.2 0.2", [1.1, 0, 0], [0, 1.1, 0]),
    ("Kd 0 0 0.4; Ka 0.8 0.4 0; map_Ka a.png", [0.4, 0, 0.4], [0, 0.2, 0.4]),
    ("Kd 0 0 0.4; Ke 0.5 0.25 0; map_Ke a.png", [0.5, 0, 0.6], [0, 0.25, 0.6]),
    ("Kd 0 0 0.4; map_Ke a.png", [1, 0, 0.6], [0, 1, 0.6]),
    ("Kd 0 0 0.4; Ks 0.5 0.25 1; Ns 0.01; map_Ks a.png", [0.5, 0, 0.6], [0, 0.25, 0.6]),
    ("Kd 0.5 0.5 0; map_Kd -o 0.5 0 a.png", [0, 0.75, 0], [0.75, 0, 0]),
    ("Kd 0.5 0.5 0; map_Kd -s -1 1 a.png", [0, 0.75, 0], [0.75, 0, 0]),
    ("Kd 0.5 0.5 0; map_Kd -clamp on -o 0.5 0 a.png", [0, 0.75, 0], [0, 0.75, 0]),
    ("Kd 0.5 0.5 0; illum 0; map_Kd a.png", [0.5, 0, 0], [0, 0.5, 0]),
])
def test_a_colour_map_varies_its_own_term(bench, pipeline, light, statements, left, right):
    halves(bench, "a.png", [255, 0, 0], [0, 255, 0])
    picture = render(bench, statements, pipeline, light=light, ambient="0.5 0.5 0.5")
    assert_color(picture[LEFT], left)
    assert_color(picture[RIGHT], right)


@pytest.mark.parametrize("statements, alphas", [
    ("map_Kd cut.png", (1, 0)), ("map_Kd cut.png; map_d cut.png", (1, 0)), ("map_d cut.png", (1, 0)),
    ("map_Kd red.png; map_d mask.png", (0, 1)), ("map_d grey.png", (0.2, 0.8)),
    ("map_Kd red.png; map_d grey.png; d 0.5", (0.1, 0.4)), ("map_Kd veil.png", (0.4, 0.6)),
    ("map_d -imfchan g red.png; map_d -imfchan r -mm 0 0.5 red.png", (0.5, 0.5)),
    ("map_Kd red.png; map_d red.png", (1, 1)),
])
def test_opacity_maps_cut_out_or_blend(bench, pipeline, statements, alphas):
    halves(bench, "cut.png", [255, 0, 0, 255], [0, 255, 0, 0])
    halves(bench, "veil.png", [255, 0, 0, 102], [255, 0, 0, 153])
    halves(bench, "red.png", [255, 0, 0], [255, 0, 0])
    halves(bench, "mask.png", 0, 255)
    halves(bench, "grey.png", 51, 204)
    picture = render(bench, "Kd 1 0 0; " + statements, pipeline, background="0 0 1")
    for half, alpha in zip((LEFT, RIGHT), alphas):
        assert_color(picture[half], [alpha, 0, 1 - alpha])


def test_a_cut_out_has_a_hard_edge_and_no_fringe(bench, pipeline):
    halves(bench, "cut.png", [255, 0, 0, 255], [0, 255, 0, 0])
    picture = render(bench, "Kd 1 1 1; map_Kd cut.png", pipeline, light=CASTING)
    assert {tuple(pixel) for pixel in picture.reshape(-1, 3)} == {(255, 0, 0), (0, 0, 0)}


SIDE_LIGHT = '<light type="DIRECTIONAL" dirX="0.6" dirZ="0.8" shadow="false"/>'


@pytest.mark.parametrize("keyword", ["norm", "map_Bump"])
def test_a_normal_map_turns_the_normal_in_the_shader_alone(bench, keyword):
    halves(bench, "n.png", [204, 128, 230], [51, 128, 230])
    statements = f"Kd 1 1 1; {keyword} n.png"
    picture = render(bench, statements, light=SIDE_LIGHT)
    assert_color(picture[LEFT], [1] * 3)
    assert_color(picture[RIGHT], [0.28] * 3)
    assert_color(render(bench, statements, "--pipeline=fixed", light=SIDE_LIGHT), [0.8] * 3)


@pytest.mark.parametrize("axis, strength", [("X", 10), ("Y", 20)])
def test_a_height_map_slopes_the_surface(bench, axis, strength):
    ramp = np.tile(np.arange(256), (256, 1))
    bench.image("h.png", ramp if axis == "X" else ramp.T[::-1])
    picture = render(bench, f"Kd 1 1 1; bump -bm {strength} h.png", light=SIDE_LIGHT.replace("dirX", "dir" + axis))
    slope = 0.02 * strength
    assert_color(picture[8:56, 8:56], [(0.8 - 0.6 * slope) / math.hypot(1, slope)] * 3, tolerance=16)


def test_a_sphere_map_is_reflected_times_the_specular_colour(bench, pipeline):
    halves(bench, "room.png", [255, 0, 0], [0, 255, 0])
    for azimuth, color in [(40, [0.5, 0, 0]), (-40, [0, 0.25, 0])]:
        picture = render(bench, "Ks 0.5 0.25 0; refl -type sphere room.png", pipeline, f"--orbit={azimuth},0", light="")
        assert_color(picture[20:44, 20:44], color)


def test_shininess_goes_past_128_in_the_shader(bench):
    cosine = math.cos(math.radians(3))
    bench.write("m.mtl", "newmtl m\nKd 0 0 0\nKs 1 1 1\nNs 600")
    bench.write("m.obj", "mtllib m.mtl\nusemtl m\n" + SQUARE)
    scene = bench.scene(f'<camera position="0 0 1000" fov="0.01"/><light type="DIRECTIONAL" '
                        f'dirX="{math.sin(math.radians(3))}" dirZ="{cosine}"/><model file="m.obj"/>')
    assert_color(bench.render(scene), [cosine**600] * 3)


def test_vertex_colours_are_lit_and_blend_across_a_face(bench, pipeline):
    bench.write("c.obj", "v -1 -1 0 255 0 0\nv 1 -1 0 0 0 255\nv 1 1 0 0 0 255\nv -1 1 0 255 0 0\nf 1 2 3 4")
    scene = bench.scene(FRONT_CAMERA + SIDE_LIGHT + '<model file="c.obj"/>', ambient="0.1 0.1 0.1")
    picture = bench.render(scene, pipeline, size="50x50")
    for column in (0, 12, 49):
        along = (column + 0.5) / 50
        assert_color(picture[:, column], [0.9 * (1 - along), 0, 0.9 * along])


def test_lines_and_points_show_their_own_colours(bench, pipeline):
    bench.write("l.obj", "v -1 0.51 0 1 0 0\nv 1 0.51 0 1 0 0\nv 0 -0.5 0 0 1 0\nl 1 2\np 3")
    picture = bench.render(bench.scene(FRONT_CAMERA + '<model file="l.obj"/>'), pipeline)
    assert_color(picture[15], [1, 0, 0])
    assert_color(picture[47:49, 31:33], [0, 1, 0])


def test_no_background_gives_true_alpha_and_no_floor(bench, pipeline):
    scene = bench.scene(FRONT_CAMERA + '<translate x="1"/><model file="square.obj" emission="1 0.5 0" opacity="0.6"/>',
                        background="0 0 1")
    picture = bench.render(scene, pipeline, "--no-background")
    assert_color(picture[RIGHT], [1, 0.5, 0, 0.6])
    assert picture[LEFT][..., 3].max() == 0
    alpha = bench.render(bench.folder / "cube.obj", pipeline, "--no-background")[..., 3]
    assert alpha[32, 32] == 255 and alpha[-1].max() == 0


@pytest.mark.parametrize("opacity", [1, 0.5])
@pytest.mark.parametrize("azimuth, color", [(20, [1, 0, 0]), (200, [0, 1, 0])])
def test_a_face_exported_once_for_each_side_shows_the_right_one(bench, pipeline, opacity, azimuth, color):
    bench.write("m.mtl", f"newmtl front\nKd 1 0 0\nd {opacity}\nnewmtl back\nKd 0 1 0\nd {opacity}\n")
    bench.write("m.obj", "mtllib m.mtl\nusemtl front\n" + SQUARE + "usemtl back\nf 4 3 2 1\n")
    scene = bench.scene(FRONT_CAMERA + '<model file="m.obj"/>', ambient="1 1 1")
    assert_color(bench.render(scene, pipeline, f"--orbit={azimuth},15")[16:48, 16:48], np.array(color) * opacity)
