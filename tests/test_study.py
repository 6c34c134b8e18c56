"""The stepper, the switches, the difference and the probe."""

import json
import math

import numpy as np
import pytest

from harness import FRONT_CAMERA, ROOT, assert_color, run

PICTURES = ROOT / "tests" / "pictures"


@pytest.fixture
def stage(bench):
    """A wall whose left half is shaded, behind two panes that cover its top."""
    pane = '<group><translate y="1.5" z="%s"/><model file="square.obj" diffuse="0 0 0" emission="%s" opacity="0.5" shadow="false"/></group>'
    return bench.scene(
        FRONT_CAMERA + '<light type="DIRECTIONAL" dirX="1" dirZ="1"/><model file="square.obj" diffuse="1 1 1"/>'
        '<group><translate x="3" z="4"/><model file="square.obj"/></group>' + pane % (1, "1 0 0") + pane % (2, "0 0 1"),
        ambient="0.2 0.2 0.2")


LIT = 0.2 + math.sqrt(0.5)


@pytest.mark.parametrize("options, shaded, lit, glazed", [
    ("dim", 0.2, 0.2, [0.2] * 3), ("mask", 0, 1, [1] * 3), ("lit", 0.2, LIT, [LIT] * 3),
    ("glass --pieces=1", 0.2, LIT, [0.5 + LIT / 2, LIT / 2, LIT / 2]),
    ("glass", 0.2, LIT, [0.25 + LIT / 4, LIT / 4, 0.5 + LIT / 4]),
])
def test_each_pass_shows_its_share(bench, pipeline, stage, options, shaded, lit, glazed):
    picture = bench.render(stage, pipeline, "--pass", *options.split())
    assert_color(picture[20:60, 2:30], [shaded] * 3)
    assert_color(picture[20:60, 34:62], [lit] * 3)
    assert_color(picture[2:14, 34:62], glazed)


def test_the_depth_pass_is_darker_nearer_the_light(bench):
    scene = bench.scene(FRONT_CAMERA + '<light type="DIRECTIONAL" dirZ="1"/><model command="box 2 2 0.01"/>'
                        '<translate x="0.5" z="1"/><model command="box 0.5 0.5 0.01"/>')
    picture = bench.render(scene, "--pass=depth")[..., 0]
    assert picture[32, 48] < 10 and 240 < picture[32, 16] < 255


@pytest.mark.parametrize("term, color", [
    ("emission", [0, 0.2, 0.7]), ("ambient", [0.1, 0, 0.7]), ("diffuse", [0.1, 0.2, 0.4]),
    ("specular", [0.1, 0.2, 0.3]), ("texture", [0.2, 0.4, 1]),
])
def test_each_term_can_be_switched_off(bench, pipeline, term, color):
    bench.image("grey.png", [[128]])
    scene = bench.scene(FRONT_CAMERA + '<light type="DIRECTIONAL" dirZ="1"/><model file="square.obj" texture="grey.png" emission="0.2 0 0" '
                        'ambient="0 0.4 0" diffuse="0 0 0.6" specular="0 0 0.4" shininess="0"/>', ambient="1 1 1")
    assert_color(bench.render(scene, pipeline, "--without", term), color)


def test_the_difference_is_four_times_that_between_the_pipelines(bench):
    fixed, shader, difference = (bench.render(PICTURES / "highlight.xml", "--pipeline", name) for name in ("fixed", "shader", "difference"))
    assert difference.any() and (difference == np.minimum(4 * abs(fixed - shader), 255)).all()


def probe(scene, x, y, *options):
    done = run(scene, "--size=160x120", f"--probe={x},{y}", "--json", *options)
    assert (done.returncode, done.stderr) == (0, "")
    return json.loads(done.stdout)


def test_the_probe_gives_the_vectors_of_a_known_surface(bench):
    scene = bench.scene('<camera position="0 0 1000" fov="0.1"/><light type="DIRECTIONAL" dirX="3" dirZ="4"/>'
                        '<model file="square.obj" diffuse="0.5 0 0" specular="0 1 0" shininess="2"/>')
    got = probe(scene, 80, 60)
    want = {"N": [0, 0, 1], "V": [0, 0, 1], "L_1": [0.6, 0, 0.8], "R_1": [-0.6, 0, 0.8], "H_1": [0.1**0.5, 0, 0.9**0.5],
            "diffuse": [0.4, 0, 0], "specular": [0, 0.64, 0], "formula": [0.4, 0.64, 0]}
    assert all(got[key] == pytest.approx(value, abs=1e-3) for key, value in want.items())
    assert got["fixed"] == pytest.approx([0.4, 0.9, 0], abs=0.01)
    assert "shader drew" in run(scene, "--probe=5,5").stdout


@pytest.mark.slow
@pytest.mark.parametrize("scene, options, tolerance", [
    (PICTURES / "eight-lights.xml", "", 2), (PICTURES / "fog.xml", "--specular=blinn", 2), (PICTURES / "shells.xml", "", 2),
    (PICTURES / "two-shadows.xml", "--softness=8", 2), ("tea", "", 6),
])
def test_the_probes_numbers_agree_with_the_pixels(bench, scene, options, tolerance):
    shader, fixed = (bench.render(scene, "--pipeline", name, *options.split(), size="160x120") for name in ("shader", "fixed"))
    for x, y in [(80, 50), (55, 64), (104, 76), (70, 100), (3, 3)]:
        got = probe(scene, x, y, *options.split())
        assert_color(shader[y, x], got["formula"], tolerance)
        assert_color(shader[y, x], got["shader"], tolerance)
        assert_color(fixed[y, x], got["fixed"], tolerance)
