"""Shadows fall where geometry says, with no acne and no gap at the caster's foot."""

import math

import numpy as np
import pytest

from harness import FRONT_CAMERA, NO_FRAMEBUFFER_OBJECTS, SQUARE, assert_color, changed_share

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


def floor_scene(bench, light, body, ambient="0 0 0"):
    fine_floor = '<model command="plane 4 64" diffuse="1 1 1"/>'
    return bench.scene(TOP_CAMERA + light + fine_floor + body, ambient=ambient)


def level(x, y, attributes, size=0.5):
    return f'<group><translate x="{x}" y="{y}"/><model command="plane {size}" {attributes}/></group>'


def at(picture, x, z=0):
    return picture[round(100 + 50 * z), round(100 + 50 * x)]


SUN = LIGHTS["directional"][0]  # a thing at x and height y shades x + y
FULL = math.sqrt(0.5)
RED_GLASS = 'diffuse="1 0 0" opacity="0.5"'
# Its opacity counts twice, 0.75, and it passes 0.92 of its own colour.
RED_TINT = np.array([0.25 + 0.75 * 0.92, 0.25, 0.25])


@pytest.mark.parametrize("env", [{}, NO_FRAMEBUFFER_OBJECTS], ids=["framebuffer", "copied"])
def test_glass_tints_what_lies_behind_it_and_nothing_before_it(bench, pipeline, env):
    before = level(-1.5, 1.5, 'diffuse="1 1 1"', 0.2)
    scene = floor_scene(bench, SUN, level(-1, 1, RED_GLASS, 0.6) + before)
    picture = bench.render(scene, pipeline, size="200x200", env=env)
    assert_color(at(picture, 0.2), FULL * RED_TINT)
    assert_color(at(picture, 0), [0] * 3)
    assert_color(at(picture, -1.5), [FULL] * 3)
    assert_color(at(picture, 1), [FULL] * 3)


def test_two_panes_multiply_and_tint_the_highlight_too(bench, pipeline):
    bench.image("white.png", [[[255, 255, 255]]])
    shiny = level(0, 0.01, 'texture="white.png" diffuse="0 0 0" specular="1 1 1" shininess="0"')
    scene = floor_scene(bench, SUN, level(-1, 1, RED_GLASS) + level(-1.6, 1.6, RED_GLASS) + shiny)
    assert_color(at(bench.render(scene, pipeline, size="200x200"), 0), RED_TINT**2, tolerance=3)


def test_glass_receives_shadows_layer_by_layer(bench, pipeline):
    # Two panes in one mesh. The roof shades the left half of the upper, and all of the lower.
    bench.write("panes.obj", "v 0 1 -1\nv 0 1 1\nv 1 1 1\nv 1 1 -1\nv 0 0.5 -1\nv 0 0.5 1\nv 1 0.5 1\nv 1 0.5 -1\n"
                             "f 1 2 3 4\nf 5 6 7 8")
    scene = bench.scene(TOP_CAMERA + SUN + '<model file="panes.obj" diffuse="1 1 1" opacity="0.5"/>' +
                        level(-1.5, 2, "", 2))
    picture = bench.render(scene, pipeline, size="200x200")
    assert_color(at(picture, 0.25), [0] * 3)
    assert_color(at(picture, 0.75), [FULL / 2] * 3)
    assert_color(at(bench.render(scene, pipeline, "--shadows=off", size="200x200"), 0.25), [FULL * 0.75] * 3)
    aside = bench.scene(TOP_CAMERA + SUN + '<model file="panes.obj" diffuse="1 1 1" opacity="0.5"/>' + level(-1.5, 0.1, ""))
    assert_color(at(bench.render(aside, pipeline, size="200x200"), 0.5), [FULL * 0.75] * 3)


def test_a_leaf_casts_a_leaf_shaped_shadow(bench, pipeline):
    disc = np.hypot(*(np.indices((64, 64)) - 31.5)) < 24
    bench.image("leaf.png", np.dstack([disc * 0, disc * 255, disc * 0, disc * 255]))
    picture = bench.render(floor_scene(bench, SUN, level(-1, 2, 'texture="leaf.png"', 1.6)), pipeline, size="200x200")
    distance = np.hypot(*(np.indices((100, 100)) - 49.5)) / 50
    assert_color(picture[50:150, 100:][distance < 0.56], [0] * 3)
    assert_color(picture[50:150, 100:][distance > 0.64], [FULL] * 3)


def test_two_lights_each_cast_their_own(bench, pipeline):
    lights = ('<light type="DIRECTIONAL" dirX="-1" dirY="1" diffuse="1 0 0"/>'
              '<light type="DIRECTIONAL" dirX="1" dirY="1" diffuse="0 0 1" shadow="true"/>')
    picture = bench.render(floor_scene(bench, lights, level(0, 1, "")), pipeline, size="200x200")
    assert_color(at(picture, 1), [0, 0, FULL])
    assert_color(at(picture, -1), [FULL, 0, 0])


@pytest.mark.slow
@pytest.mark.parametrize("orbit", ["0,0", "90,0", "180,0", "270,0", "0,90", "0,-90"])
def test_a_lamp_in_a_room_casts_in_every_direction_without_seams(bench, pipeline, orbit):
    blocks = "".join(f'<group><translate {axis}="{side}"/><model command="box 0.2 0.2 0.2"/></group>'
                     for axis in "xyz" for side in (-0.6, 0.6))
    # The camera stands beyond a block and looks at the wall, which is 2 away from the lamp.
    x, y, z = {"0,0": (0, 0, -1), "90,0": (-1, 0, 0), "180,0": (0, 0, 1), "270,0": (1, 0, 0), "0,90": (0, -1, 0), "0,-90": (0, 1, 0)}[orbit]
    scene = bench.scene(f'<camera position="{x} {y} {z}" target="{2 * x} {2 * y} {2 * z}" projection="ortho" height="6"/>'
                        f'<light type="POINT"/><model command="box {4 if x else 8} {4 if y else 8} {4 if z else 8} 48" diffuse="1 1 1"/>' + blocks)
    picture = bench.render(scene, pipeline, size="120x120")[..., 0]
    across = (np.indices((120, 120)) - 59.5) / 20
    reach = abs(across).max(0)
    assert picture[reach < 0.36].max() == 0
    assert abs(picture - 255 * 2 / np.sqrt(4 + (across**2).sum(0)))[reach > 0.44].max() <= 3


def edge_width(row):
    return ((row > 0.1 * row.max()) & (row < 0.9 * row.max())).sum()


def test_softness_and_map_size_widen_the_edge_and_keep_it_in_place(bench):
    scene = floor_scene(bench, SUN, level(-1, 1.5, "", 1))
    rows = [bench.render(scene, "--cascades=off", *options.split(), size="800x800")[400, 500:700, 0] for options in
            ("--shadow-size=256 --softness=0", "--shadow-size=256 --softness=6", "--shadow-size=64 --softness=0")]
    assert edge_width(rows[1]) > edge_width(rows[0]) + 3 and edge_width(rows[2]) > edge_width(rows[0])
    assert abs((rows[1] > 90).sum() - 100) <= 2


@pytest.mark.parametrize("light", ['type="DIRECTIONAL" dirX="3" dirY="1" dirZ="1"', 'type="POINT" posX="1" posY="0.4"'])
def test_a_wide_filter_brings_no_acne(bench, light):
    far_below = '<group><translate y="-3"/><model command="box 5 1 5"/><translate y="6" x="-9"/><model command="box 1 1 1"/></group>'
    scene = floor_scene(bench, f"<light {light}/>", far_below)
    soft = bench.render(scene, "--softness=8", size="200x200")
    assert abs(soft - bench.render(scene, "--shadows=off", size="200x200")).max() <= 2


def test_bias_trades_acne_for_a_gap(bench, pipeline):
    scene = floor_scene(bench, SUN, BLOCK + '<translate y="-1"/><model file="cube.obj"/>')
    none, usual, huge = (bench.render(scene, pipeline, "--shadow-size=256", "--softness=0", "--cascades=off",
                                      "--shadow-bias", bias, size="200x200") for bias in (0, 1, 100))
    assert none[10:40].mean() < usual[10:40].mean() - 10
    assert usual[100, 102:146].max() == 0 and huge[100, 102:146].max() > 100


def town(bench, x):
    """A post on a plain 200 units wide, seen from just above the edge of its shadow."""
    corners = "".join(f'<group><translate x="{a}" z="{b}"/><model file="cube.obj"/></group>' for a in (-100, 100) for b in (-100, 100))
    return bench.scene(f'<camera position="{x} 2.5 0" target="{x} 0 0" fov="43.60282"/>' + SUN + corners + BLOCK +
                       '<model command="plane 900" diffuse="1 1 1"/>')


@pytest.mark.slow
def test_shadows_are_crisp_close_up_in_a_large_scene_and_do_not_shimmer(bench, pipeline):
    assert edge_width(bench.render(town(bench, 1), pipeline, "--cascades=off", size="200x200")[100, :, 0]) >= 6
    # The floor is 100 pixels a unit, so each camera sees the same pixels, shifted.
    rows = [bench.render(town(bench, 1 + shift / 100), pipeline, size="200x200")[100, 80 - shift : 120 - shift, 0]
            for shift in (0, 1, 7, 40, 70)]
    assert edge_width(rows[0]) <= 2 and (rows[0] > 90).sum() in (19, 20, 21)
    assert abs(np.array(rows) - rows[0]).max() <= 6


def test_cascades_leave_no_seam_and_no_gap_beyond_the_map(bench, pipeline):
    scene = bench.write("far.xml", town(bench, 0).read_text().replace('position="0 2.5 0" target="0 0 0"', 'position="3 2 0" target="9 0.5 2"'))
    picture = bench.render(scene, pipeline, size="400x300")
    assert changed_share(picture, bench.render(scene, pipeline, "--shadows=off", size="400x300"), 3) < 0.0002


def test_unlit_glass_ignores_shadows(bench, pipeline):
    bench.write("glow.mtl", "newmtl glow\nKd 0 1 0\nillum 0\nd 0.5")
    bench.write("glow.obj", "mtllib glow.mtl\nusemtl glow\n" + SQUARE)
    scene = bench.scene(FRONT_CAMERA + '<light type="POINT" posZ="0.2"/><model file="glow.obj"/>'
                        '<translate x="5" z="-0.5"/><model file="cube.obj"/>')
    assert_color(bench.render(scene, pipeline), [0, 0.5, 0])


@pytest.mark.slow
@pytest.mark.parametrize("world", ["tea", "room", "street"])
def test_single_gives_the_same_picture_as_three_pass(bench, world):
    three, single = (bench.render(world, "--shadows", way, size="240x180") for way in ("three-pass", "single"))
    assert changed_share(three, single, 3) < 0.002
