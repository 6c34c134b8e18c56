"""Shadows fall where geometry says, with no acne and no gap at the caster's foot."""

import math

import numpy as np
import pytest

from harness import assert_color

# From above, four units wide: x runs right and z runs down, 50 pixels a unit.
TOP_CAMERA = '<camera position="0 10 0" projection="ortho" height="4"/>'
FLOOR = '<group><rotate angle="-90" axisX="1"/><scale x="2" y="2"/><model file="square.obj" diffuse="1 1 1"/></group>'
BLOCK = '<group><translate x="-1" z="-0.5"/><model file="cube.obj" diffuse="1 0 0"/></group>'
LIGHTS = {
    # Each with the x at which the shadow of the block's top edge, at x = 0, meets the floor.
    "directional": ('<light type="DIRECTIONAL" dirX="-1" dirY="1"/>', 1),
    "point": ('<light type="POINT" posX="-6" posY="5"/>', 1.5),
    "spot": ('<light type="SPOT" posX="-6" posY="5" dirX="6" dirY="-5" cutoff="40"/>', 1.5),
}


@pytest.mark.parametrize("kind", LIGHTS)
def test_a_shadow_runs_from_the_casters_foot_to_its_true_end(bench, pipeline, kind):
    light, end = LIGHTS[kind]
    scene = bench.scene(TOP_CAMERA + light + FLOOR + BLOCK, ambient="0.2 0.2 0.2")
    row = bench.render(scene, pipeline, size="200x200")[100]
    unshadowed = bench.render(scene, pipeline, "--shadows", "off", size="200x200")[100]
    edge = round(100 + 50 * end)
    assert_color(row[100 : edge - 1], [0.2] * 3)
    assert abs(row - unshadowed)[edge + 1 :].max() <= 2
    assert abs(row - unshadowed)[:100].max() <= 2
    assert unshadowed[110:edge].min() > 150


@pytest.mark.parametrize("degrees", [5, 20, 45, 90])
def test_a_lit_slab_has_no_acne_at_any_angle(bench, pipeline, degrees):
    up, across = math.sin(math.radians(degrees)), math.cos(math.radians(degrees))
    scene = bench.scene(
        TOP_CAMERA + f'<light type="DIRECTIONAL" dirX="{0.6 * across}" dirY="{up}" dirZ="{0.8 * across}"/>'
        '<translate x="-3" y="-1" z="-3"/><scale x="6" z="6"/><model file="cube.obj" diffuse="1 1 1"/>'
    )
    assert_color(bench.render(scene, pipeline, size="300x300"), [up] * 3)


def test_a_shadow_takes_the_highlight_away_too(bench, pipeline):
    shiny_floor = FLOOR.replace("diffuse", 'specular="0.5 0.5 0.5" shininess="0" diffuse')
    scene = bench.scene(TOP_CAMERA + LIGHTS["directional"][0] + shiny_floor + BLOCK)
    row = bench.render(scene, pipeline, size="200x200")[100]
    assert_color(row[101:148], [0] * 3)
    assert_color(row[152:], [1] * 3)


def test_a_model_can_be_told_not_to_cast(bench):
    block = BLOCK.replace("diffuse", 'shadow="false" diffuse')
    scene = bench.scene(TOP_CAMERA + LIGHTS["directional"][0] + FLOOR + block)
    assert_color(bench.render(scene, size="200x200")[100, 101:], [np.sqrt(0.5)] * 3)
