"""Sky, fog, animation, culling and the shipped worlds."""

import json
import math

import numpy as np
import pytest

from harness import FRONT_CAMERA, ROOT, WORLDS, assert_color, changed_share, read_picture, run


def glowing(rgb="1 1 1", command="box 0.25 0.25 0.25"):
    return f'<model command="{command}" diffuse="0 0 0" emission="{rgb}"/>'


def center_of_light(picture):
    """In FRONT_CAMERA's units."""
    rows, columns = np.nonzero(picture.max(-1))
    return ((columns.mean() + 0.5) * 2 / len(picture) - 1, 1 - (rows.mean() + 0.5) * 2 / len(picture))


@pytest.mark.parametrize("orbit, cell", [
    ("90,0", (1, 0)), ("0,0", (1, 1)), ("-90,0", (1, 2)), ("180,0", (1, 3)), ("0,-90", (0, 1)), ("0,90", (2, 1)),
])
def test_the_sky_shows_each_cell_upright_unfogged_and_behind_everything(bench, pipeline, orbit, cell):
    cells = np.zeros((3, 4, 2, 2, 3), int)
    cells[cell] = [[[255, 0, 0], [0, 255, 0]], [[0, 0, 255], [255, 255, 0]]]
    bench.image("sky.png", cells.transpose(0, 2, 1, 3, 4).reshape(6, 8, 3).repeat(16, 0).repeat(16, 1))
    scene = bench.scene('<camera position="0 0 3" fov="90"/><skybox width="1" texture="sky.png"/>'
                        '<fog density="9" color="0.2 0.2 0.2"/>' + glowing())
    picture = bench.render(scene, pipeline, "--orbit", orbit)
    assert_color(picture[:28, :28], [1, 0, 0])
    assert_color(picture[:28, 36:], [0, 1, 0])
    assert_color(picture[36:, :28], [0, 0, 1])
    assert_color(picture[32, 32], [0.2] * 3)


@pytest.mark.parametrize("opacity", [1, 0.5])
def test_fog_is_applied_once_however_many_passes_there_are(bench, pipeline, opacity):
    bench.image("white.png", [[[255] * 3]])
    scene = bench.scene(
        FRONT_CAMERA + '<fog density="0.08" color="0 0 1"/><light type="DIRECTIONAL" dirZ="1" diffuse="0.5 0 0"/>'
        '<light type="DIRECTIONAL" dirZ="1" diffuse="0.25 0 0" shadow="true"/>'
        f'<model file="square.obj" diffuse="1 1 1" emission="0 0.5 0" emissionMap="white.png" opacity="{opacity}"/>'
        '<translate x="5" z="-1"/><model file="cube.obj"/>')
    kept = math.exp(-0.8**2)
    assert_color(bench.render(scene, pipeline), np.array([0.75 * kept, 0.5 * kept, 1 - kept]) * opacity, tolerance=3)


def test_eight_lights_all_count(bench, pipeline):
    kinds = ['type="DIRECTIONAL" dirZ="1"', 'type="POINT" posZ="1000" attenuation="0.001"',
             'type="SPOT" posZ="1000" dirZ="-1" quadratic="0.000003"', 'type="POINT" posZ="1000"']
    lights = "".join(f'<light {kind} diffuse="0.1 0.1 0.1" shadow="false"/>' for kind in kinds * 2)
    scene = bench.scene(FRONT_CAMERA + lights + '<model file="square.obj" diffuse="1 1 1"/>')
    assert_color(bench.render(scene, pipeline), [0.2 * (1 + 0.5 + 0.25 + 1)] * 3)


def test_groups_deeper_than_the_matrix_stack_draw_in_place(bench, pipeline):
    scene = bench.scene(FRONT_CAMERA + '<group><translate x="0.001"/>' * 500 + glowing() + "</group>" * 500)
    assert center_of_light(bench.render(scene, pipeline)) == pytest.approx((0.5, 0), abs=0.02)


@pytest.mark.parametrize("seconds, place, color", [(0, (0.5, 0), [1, 0, 0]), (2, (0, 0.5), [0, 1, 0]), (-2, (0, -0.5), [0, 0, 1])])
def test_time_picks_the_moment(bench, seconds, place, color):
    scene = bench.scene(FRONT_CAMERA + '<rotate time="8" axisZ="1"/><translate x="0.5"/>' + glowing("rgb"))
    picture = bench.render(scene, "--time", seconds)
    assert center_of_light(picture) == pytest.approx(place, abs=0.02)
    assert_color(picture[picture.any(-1)], color)


def frames(bench, scene, count, *options, size="64x64"):
    done = run(scene, "--frames", count, "--size", size, "--samples=1", "--output", bench.folder / "f.png", *options)
    assert (done.returncode, done.stderr) == (0, "")
    names = sorted(path.name for path in bench.folder.glob("f*.png"))
    assert names == [f"f-{number:04}.png" for number in range(1, count + 1)]
    return [read_picture(bench.folder / name) for name in names]


def test_frames_of_an_animation_are_its_moments_shadows_included(bench):
    pictures = frames(bench, "street", 3, "--fps=2", "--time=1", size="240x180")
    assert changed_share(pictures[0], pictures[2]) > 0.005
    assert changed_share(pictures[2], bench.render("street", "--time=2", size="240x180"), 1) == 0


def test_frames_of_a_still_model_are_a_turntable(bench):
    model = bench.folder / "square.obj"
    pictures = frames(bench, model, 4, "--orbit=10,20")
    assert (pictures[1] == bench.render(model, "--orbit=100,20")).all()


def test_frames_of_a_tour_pass_through_its_stops(bench):
    stops = "".join(f'<stop position="{x} {y} 10" target="{x} {y} 0"/>' for x, y in [(0, 0), (0.5, 0), (0, -0.5)])
    scene = bench.scene('<camera position="0 0 10" fov="11.42119"/>' + f"<tour>{stops}</tour>" + glowing())
    places = [center_of_light(picture) for picture in frames(bench, scene, 3, "--camera=tour")]
    assert np.allclose(places, [(0, 0), (-0.5, 0), (0, 0.5)], atol=0.03)


def test_a_box_across_the_view_and_the_shadow_of_an_unseen_caster_are_drawn(bench, pipeline):
    scene = bench.scene(FRONT_CAMERA + '<light type="DIRECTIONAL" dirX="1" dirZ="1"/><model command="box 90 0.5 0.01" diffuse="1 1 1"/>'
                        '<translate x="5.5" z="5"/><model command="box 0.01 3 1"/>')
    picture = bench.render(scene, pipeline)
    assert_color(picture[26:38, :30], [math.sqrt(0.5)] * 3)
    assert_color(picture[26:38, 34:62], [0] * 3)


@pytest.mark.parametrize("world", WORLDS)
def test_a_world_opens_by_name_and_culling_changes_nothing(bench, pipeline, world):
    options = [world, pipeline, "--camera=tour", "--time=7"]
    culled = bench.render(*options, size="200x150", cwd=bench.folder)
    assert (culled == bench.render(*options, "--culling=off", size="200x150", cwd=bench.folder)).all()
    assert len(np.unique(culled.reshape(-1, 3), axis=0)) > 500


def test_markers_boxes_and_normals_appear_where_they_belong(bench):
    scene = bench.scene(FRONT_CAMERA + '<translate x="0.5" y="-0.5"/><light type="POINT" posZ="3"/><model command="box 0.5 0.5 0.5" diffuse="0 0 0"/>')
    assert not bench.render(scene).any()
    for option in ("--markers", "--boxes", "--normals"):
        assert center_of_light(bench.render(scene, option, size="250x250")) == pytest.approx((0.5, -0.5), abs=0.04)


def test_generate_writes_a_closed_obj(bench):
    out = bench.folder / "ball.obj"
    assert run("--generate", "sphere 2 64 32", "--output", out).returncode == 0
    info = json.loads(run(out, "--info", "--json").stdout)
    assert info["area"] == pytest.approx(16 * math.pi, rel=0.005) and info["size"] == [4, 4, 4]
    vertices = sum(line.startswith("v ") for line in out.read_text().splitlines())
    assert vertices - info["triangles"] * 3 // 2 + info["triangles"] == 2


@pytest.mark.parametrize("command, status, words", [
    ("sphere 1 32", 2, "STACKS is missing"), ("blob 1", 2, "unknown primitive"), ("box 1 1 -1", 2, "Z must be"),
    ("sphere 1 99999 99999", 2, "past the limit"), ("patch gone.patch 4", 1, "gone.patch"),
])
def test_a_wrong_command_writes_nothing(bench, command, status, words):
    done = run("--generate", command, "--output", bench.folder / "out.obj")
    assert done.returncode == status and words in done.stderr and not (bench.folder / "out.obj").exists()


def test_the_shipped_assets_stay_under_ten_megabytes():
    files = [path for folder in ("models", "textures") for path in (ROOT / folder).rglob("*") if path.is_file()]
    assert sum(path.stat().st_size for path in files) < 10**7
