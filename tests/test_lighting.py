"""Pixels against values worked out from the lighting formula."""

import math

import numpy as np
import pytest

from harness import FRONT_CAMERA, HEADLIGHT, SQUARE, assert_color, changed_share

SLANTED_LIGHT = '<light type="DIRECTIONAL" dirX="3" dirZ="4" shadow="%s" ambient="0.1 0.1 0.1"/>'


@pytest.mark.parametrize("shadow", ["true", "false"])
def test_the_terms_add_up(bench, pipeline, shadow):
    scene = bench.scene(
        FRONT_CAMERA + SLANTED_LIGHT % shadow + '<model file="square.obj" diffuse="0.5 0.25 0" '
        'ambient="0 0.5 1" emission="0.1 0 0.2"/><translate z="-1"/><model file="square.obj"/>',
        ambient="0.2 0.2 0.2",
    )
    assert_color(bench.render(scene, pipeline), [0.1 + 0.4, 0.15 + 0.2, 0.2 + 0.3])


@pytest.mark.slow
@pytest.mark.parametrize("transform", ['<rotate angle="180" axisY="1"/>', '<scale x="-1"/>',
                                       '<scale z="-1"/>', '<scale x="5" y="3" z="0"/>'])
@pytest.mark.parametrize("opacity", [1, 0.5])
def test_back_faces_mirrors_and_flattened_models_are_lit(bench, pipeline, transform, opacity):
    scene = bench.scene(FRONT_CAMERA + HEADLIGHT + transform +
                        f'<model file="square.obj" diffuse="0.8 0.4 0" opacity="{opacity}"/>')
    assert_color(bench.render(scene, pipeline), np.array([0.8, 0.4, 0]) * opacity)


@pytest.mark.parametrize("opacity", [1, 0.5])
def test_a_stretched_slope_is_lit_by_its_new_normal(bench, pipeline, opacity):
    scene = bench.scene(FRONT_CAMERA + HEADLIGHT + '<scale x="3"/><rotate angle="45" axisY="1"/>'
                        f'<model file="square.obj" diffuse="1 1 1" opacity="{opacity}"/>')
    assert_color(bench.render(scene, pipeline), [opacity * 3 / math.sqrt(10)] * 3)


@pytest.mark.parametrize("options, cosine", [
    (["--specular=phong"], 0.8), (["--specular=blinn"], math.sqrt(0.9)), (["--pipeline=fixed"], math.sqrt(0.9)),
])
def test_the_highlight_is_phongs_or_blinns(bench, options, cosine):
    scene = bench.scene(
        '<camera position="0 0 1000" fov="0.1"/>' + SLANTED_LIGHT % "false" +
        '<model file="square.obj" diffuse="0 0 0" specular="1 1 0" shininess="4"/>'
    )
    assert_color(bench.render(scene, *options), [cosine**4, cosine**4, 0])


def test_a_spot_has_a_hard_edge_and_attenuates(bench):
    scene = bench.scene(
        FRONT_CAMERA + '<light type="SPOT" posZ="1" dirZ="-1" cutoff="30" attenuation="0.5" '
        'quadratic="0.25"/><model file="square.obj" diffuse="1 1 1"/>'
    )
    row = bench.render(scene, size="101x101")[50]
    for column in (50, 70, 78):
        d = math.hypot(1, (column - 50) * 2 / 101)
        assert_color(row[column], [1 / d / (1 + 0.5 * d + 0.25 * d * d)] * 3)
    assert_color(row[81:], [0, 0, 0])


def textured(bench, name, attributes=""):
    return bench.scene(
        FRONT_CAMERA + HEADLIGHT + f'<model file="square.obj" texture="{name}" {attributes}/>'
    )


@pytest.mark.parametrize("width", [1, 3, 5, 7])
def test_a_texture_of_any_row_width_is_upright(bench, pipeline, width):
    bench.image("rows.png", [[[255, 0, 0]] * width] * 4 + [[[0, 0, 255]] * width] * 4)
    picture = bench.render(textured(bench, "rows.png"), pipeline)
    assert_color(picture[6:26], [1, 0, 0])
    assert_color(picture[38:58], [0, 0, 1])


def test_a_fine_texture_is_averaged_by_mipmaps(bench, pipeline):
    bench.image("checks.png", np.indices((512, 512)).sum(0) % 2 * 255)
    assert_color(bench.render(textured(bench, "checks.png"), pipeline, size="50x50"), [0.5] * 3)


def test_the_texture_does_not_tint_the_highlight(bench, pipeline):
    bench.image("red.png", [[[128, 0, 0]]])
    scene = textured(bench, "red.png", 'specular="0.25 0.25 0.25" shininess="0"')
    assert_color(bench.render(scene, pipeline), [0.75, 0.25, 0.25])


def test_a_face_that_is_there_twice_is_lit_once(bench, pipeline):
    bench.write("twice.obj", SQUARE + "f 1 2 3 4\n")
    scene = bench.scene(FRONT_CAMERA + '<light type="DIRECTIONAL" dirZ="1"/><model file="twice.obj" '
                        'diffuse="0.4 0.4 0.4"/><translate z="-1"/><model file="square.obj"/>')
    assert_color(bench.render(scene, pipeline), [0.4] * 3)


def test_split_is_fixed_on_the_left_and_shaders_on_the_right(bench):
    scene = bench.scene(FRONT_CAMERA + '<light type="POINT" posZ="0.5"/><model file="square.obj"/>')
    fixed, shader, split = (bench.render(scene, "--pipeline", p) for p in ("fixed", "shader", "split"))
    assert changed_share(fixed, shader) > 0.5
    assert (split[:, :32] == fixed[:, :32]).all() and (split[:, 32:] == shader[:, 32:]).all()


@pytest.mark.parametrize("samples", [2, 4, 16])
def test_samples_cover_an_edge_in_proportion(bench, samples):
    scene = bench.scene(FRONT_CAMERA + '<translate x="1.125"/><model file="square.obj" emission="1 1 1"/>')
    picture = bench.render(scene, size="8x8", samples=samples)
    assert_color(picture[:, 3], [0] * 3)
    assert_color(picture[1:-1, 4], [0.5] * 3)
    assert_color(picture[1:-1, 5], [1] * 3)


def test_a_picture_wider_than_the_buffer_has_no_seams(bench, pipeline):
    bench.write("ramp.obj", "v -300 -1 0 0 0 0\nv 300 -1 0 1 1 1\nv 300 1 0 1 1 1\nv -300 1 0 0 0 0\nf 1 2 3 4")
    scene = bench.scene(FRONT_CAMERA + HEADLIGHT + '<model file="ramp.obj"/>')
    picture = bench.render(scene, pipeline, size="4800x16")
    assert abs(picture[8, :, 0] - np.linspace(0, 255, 4800)).max() <= 1.5
