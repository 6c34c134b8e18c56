"""The options for looking at a model: views, parts, sections, edges and what --info adds."""

import json

import numpy as np
import pytest

from harness import (CUBE, FRONT_CAMERA, HEADLIGHT, PIPELINES, SQUARE, assert_color, changed_share,
                     run)
from models import ball, box, obj, ply, stl
from test_old_cards import assert_draws, each_card

UNIT = box((0, 0, 0), (1, 1, 1))
SIDES = {"back": (0, 0, 1), "front": (1, 1, 0), "bottom": (1, 0, 1), "right": (1, 0, 0),
         "top": (0, 1, 0), "left": (0, 1, 1)}
FLAT = ["--lighting=none", "--floor=off", "--background=black"]
each_renderer = pytest.mark.parametrize(
    "how", ["--pipeline=shader", "--pipeline=fixed", "--limits=radeon-x600", "--limits=gma-950"])


def painted_cube(bench):
    """Each side has its colour from SIDES, and is a material of that name."""
    bench.write("a.mtl", "".join("newmtl %s\nKd %d %d %d\n" % (n, *c) for n, c in SIDES.items()))
    lines = CUBE.splitlines()
    faces = [f"usemtl {name}\n{face}" for name, face in zip(SIDES, lines[8:])]
    return bench.write("painted.obj", "\n".join(["mtllib a.mtl", *lines[:8], *faces, ""]))


def two_boxes(bench, first="o left\n", second="o right\n"):
    faces = obj(np.concatenate([UNIT, UNIT + (2, 0, 0)])).splitlines(True)
    return bench.write("two.obj", "".join([*faces[:72], first, *faces[72:84], second, *faces[84:]]))


def info(path, *options):
    done = run(path, "--info", "--json", *options)
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


def covered(picture):
    return picture.max(-1) > 10


@pytest.mark.parametrize("side", SIDES)
def test_a_standard_view_sees_that_side_alone_and_square(bench, side):
    picture = bench.render(painted_cube(bench), "--view", side, *FLAT)
    assert_color(picture[covered(picture)], SIDES[side])
    rows, columns = np.nonzero(covered(picture))
    assert np.ptp(rows) == np.ptp(columns) > 20 and len(rows) == (np.ptp(rows) + 1) ** 2


def test_the_isometric_view_shows_three_sides_equally(bench):
    picture = bench.render(painted_cube(bench), "--view=iso", *FLAT, size="200x200")
    shares = [(picture == np.multiply(SIDES[s], 255)).all(-1).sum() / covered(picture).sum()
              for s in ("front", "right", "top")]
    assert shares == pytest.approx([1 / 3] * 3, abs=0.01)


@pytest.mark.parametrize("up, side", zip(["x", "-x", "y", "-y", "z", "-z"],
                                         ["right", "left", "top", "bottom", "front", "back"]))
def test_any_axis_can_be_up(bench, up, side):
    picture = bench.render(painted_cube(bench), "--up", up, "--view=top", *FLAT)
    assert_color(picture[covered(picture)], SIDES[side])
    assert info(painted_cube(bench), "--up", up)["up"] == up


@pytest.mark.parametrize("write, name", [(obj, "a.obj"), (stl, "a.stl"), (ply, "a.ply")])
@pytest.mark.parametrize("shape, volume", [
    (box((0, 0, 0), (2, 3, 4)), 24),
    (box((0, 0, 0), (2, 3, 4))[:, ::-1], 24),
    (box((0, 0, 0), (2, 3, 4)) + 100000, 24),
    (np.concatenate([box((-1, -1, -1), (2, 2, 2)), UNIT[:, ::-1]]), 26),
    (np.concatenate([UNIT, UNIT + (2, 0, 0)]), 2),
    (UNIT[1:], None),
], ids=["box", "inside out", "far off", "hollow", "two", "holed"])
def test_info_gives_the_volume_of_what_is_watertight(bench, write, name, shape, volume):
    facts = info(bench.write(name, write(shape)))
    assert facts["watertight"] == (volume is not None)
    assert facts["volume"] == (volume and pytest.approx(volume))


def test_plain_info_says_so_too(bench):
    assert "watertight" in run(bench.folder / "cube.obj", "--info").stdout.lower()
    assert info(bench.folder / "square.obj")["watertight"] is False


@pytest.mark.parametrize("first, second, names", [
    ("o left\n", "o right\n", ["left", "right"]),
    ("g left\n", "g right\n", ["left", "right"]),
    ("o left wing\r\n", "o справа\r\n", ["left wing", "справа"]),
    ("usemtl left\n", "usemtl right\n", ["left", "right"]),
])
def test_parts_are_objects_or_groups_or_else_materials(bench, first, second, names):
    parts = info(two_boxes(bench, first, second))["parts"]
    assert parts == [{"name": name, "triangles": 12} for name in names]


@each_renderer
def test_a_hidden_part_is_gone_with_its_shadow(bench, how):
    model = two_boxes(bench)
    whole, half = (bench.render(model, how, "--view=front", *FLAT, *hide)
                   for hide in ([], ["--hide", "right"]))
    assert (half[:, :32] == whole[:, :32]).all()
    assert covered(whole[:, 32:]).any() and not covered(half[:, 32:]).any()
    floor = bench.render(model, how, "--view=top", "--hide=left", "--hide=right")[16:48, 8:56]
    assert floor.min() > 100


def test_a_face_can_be_hidden_by_any_of_its_groups(bench):
    model = two_boxes(bench, "g car wheel\n", "g bike wheel\n")
    assert covered(bench.render(model, *FLAT, "--hide=car")).any()
    assert not covered(bench.render(model, *FLAT, "--hide=wheel")).any()


def test_hiding_a_part_that_is_not_there_says_so(bench):
    done = run(two_boxes(bench), "--hide=rihgt", "--output", bench.folder / "a.png")
    assert "rihgt" in done.stderr and "--info" in done.stderr and "two.obj" in done.stderr


@each_renderer
@pytest.mark.parametrize("section, left, right", [("x=0.25", 0, 0.25), ("-x=0.25", 0.25, 1),
                                                  ("x=1", 0, 1)])
def test_a_section_keeps_that_share_of_the_size(bench, how, section, left, right):
    model = bench.write("far.obj", obj(box((50, 7, 7), (54, 9, 7.01))))
    whole, cut = (np.nonzero(covered(bench.render(model, how, "--up=y", "--view=front", *FLAT, *o,
                                                  size="200x200")).any(0))[0]
                  for o in ([], [f"--section={section}"]))
    assert [cut.min(), cut.max()] == pytest.approx(
        [whole.min() + share * np.ptp(whole) for share in (left, right)], abs=1.5)


def test_a_section_is_in_the_files_own_axes(bench):
    picture = bench.render(painted_cube(bench), "--up=z", "--section=z=0.5", "--view=top", *FLAT)
    assert_color(picture[32, 32], SIDES["back"])


@each_renderer
@pytest.mark.parametrize("shadows", ["three-pass", "single"])
def test_shadows_follow_the_section(bench, how, shadows):
    def lit_share(*options):
        scene = bench.scene(
            FRONT_CAMERA + '<light type="DIRECTIONAL" dirX="3" dirZ="1"/>'
            '<model file="square.obj" diffuse="1 1 1"/>'
            '<group><translate x="3" z="1"/><model file="square.obj"/></group>')
        return covered(bench.render(scene, how, "--shadows", shadows, *options)[4:60, 4:60]).mean()

    assert lit_share() == 0
    assert lit_share("--section=x=0.8") == pytest.approx(0.5, abs=0.04)
    assert lit_share("--section=z=0.5") == 1


@each_renderer
@pytest.mark.parametrize("color", ["1 1 1", "0 0 0"])
def test_edges_stand_out_from_any_colour_and_hidden_ones_do_not_show(bench, how, color):
    scene = bench.scene(
        FRONT_CAMERA + HEADLIGHT + f'<model file="square.obj" diffuse="{color}"/>'
        '<group><translate z="-2"/><model command="sphere 0.9 8 8"/></group>')
    change = abs(bench.render(scene, how, "--edges") - bench.render(scene, how))[3:61, 3:61].max(-1)
    assert (change > 80).sum(1).min() >= 1 and (change > 0).sum(1).max() <= 3


@pytest.mark.parametrize("name", PIPELINES)
@pytest.mark.parametrize("background", ["white", "black", "#808080", "0.8 0.8 0.8"])
def test_a_wireframe_shows_against_any_background(bench, name, background):
    picture = bench.render(bench.write("a.obj", obj(ball(stacks=4))), "--pipeline", name,
                           "--draw=wireframe", "--background", background, size="128x128")
    contrast = abs(picture - picture[0, 0]).max(-1)
    assert (contrast > 0).sum() > 300 and contrast[contrast > 0].min() > 70


@pytest.mark.parametrize("text, color", [("white", (1, 1, 1)), ("#ff8000", (1, 128 / 255, 0)),
                                         ("0.2 0.4 0.6", (0.2, 0.4, 0.6))])
def test_without_the_floor_there_is_only_the_background(bench, pipeline, text, color):
    picture = bench.render(bench.folder / "cube.obj", pipeline, "--floor=off", "--background", text)
    assert_color(picture[[0, -1]], color)
    assert_color(bench.render(bench.scene(FRONT_CAMERA), pipeline, "--background", text), color)


@each_renderer
@pytest.mark.parametrize("diffuse", ["0 0 0", "0.5 0.2 0.2", "1 1 1"])
def test_with_no_lighting_a_photograph_shows_as_it_is(bench, how, diffuse):
    bench.image("photo.png", [[[200, 100, 50]]])
    bench.write("a.mtl", f"newmtl a\nKd {diffuse}\nKs 1 1 1\nmap_Kd photo.png\n")
    model = bench.write("a.obj", "mtllib a.mtl\nusemtl a\n" + SQUARE)
    picture = bench.render(model, how, "--lighting=none", "--up=y")
    assert_color(picture[28:36, 28:36], np.divide((200, 100, 50), 255))


def test_a_head_light_lights_every_side_alike(bench, pipeline):
    first, *others = (bench.render(bench.folder / "cube.obj", pipeline, "--lighting=head",
                                   "--floor=off", "--view", side) for side in SIDES)
    assert first[32, 32].min() > 170 and all(changed_share(first, other) == 0 for other in others)


@pytest.mark.parametrize("option", ["--section=w=0.5", "--section=x=2", "--section=x", "--view=up",
                                    "--background=bleu", "--lighting=off", "--up=w", "--floor=1"])
def test_a_wrong_value_is_wrong_usage(bench, option):
    done = run(bench.folder / "cube.obj", option)
    assert done.returncode == 2 and option.split("=")[0] in done.stderr


@pytest.mark.slow
@each_card
@pytest.mark.parametrize("options", ["--section=x=0.5 --edges", "--draw=wireframe --lighting=head",
                                     "--lighting=none --section=-y=0.3 --shadows=single"])
def test_the_old_cards_draw_it_all(bench, card, options):
    assert_draws(bench, card, painted_cube(bench), *options.split())
    assert_draws(bench, card, "tea", *options.split())
