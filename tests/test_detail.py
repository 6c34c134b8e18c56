"""Levels of detail, thinned clouds and reduced photographs must look like the whole thing."""

import json
import resource
import subprocess

import numpy as np
import pytest
from PIL import Image

import models
from desktop import wait_for
from harness import FRONT_CAMERA, PROGRAM, assert_color, changed_share, environment, run


def both_ways(bench, file, *options, size="160x120"):
    return [bench.render(file, "--detail", way, *options, size=size) for way in ("auto", "full")]


def sheet(side, color_at=None):
    """Flat, in a fine grid, and facing +Z."""
    steps = np.linspace(-1, 1, side + 1)
    lines = [f"v {x:.5f} {y:.5f} 0 {color_at(x, y) if color_at else ''}"
             for y in steps for x in steps]
    corners = [row * (side + 1) + column + 1 for row in range(side) for column in range(side)]
    return lines, [f"f {a} {a + 1} {a + side + 2} {a + side + 1}" for a in corners]


def test_auto_detail_differs_little_and_full_is_the_default_for_a_picture(bench):
    auto, full = both_ways(bench, "--generate=torus 0.4 1 200 300")
    assert 0 < changed_share(auto, full, tolerance=0) and changed_share(auto, full) < 0.015
    assert (bench.render("--generate=torus 0.4 1 200 300", size="160x120") == full).all()


def test_from_close_by_auto_detail_is_full(bench):
    scene = bench.scene('<camera position="0 0 1.02"/><light type="POINT" posZ="3"/>'
                        '<model command="sphere 1 300 150"/>')
    auto, full = both_ways(bench, scene)
    assert auto.any() and (auto == full).all()


def test_a_flat_sheet_keeps_its_colours(bench):
    vertices, faces = sheet(200, lambda x, y: "1 1 0" if (x * x + y * y) % 0.5 < 0.25 else "0 0 1")
    bench.write("rings.obj", "\n".join(vertices + faces))
    scene = bench.scene(FRONT_CAMERA + '<model file="rings.obj"/>', ambient="1 1 1")
    auto, full = both_ways(bench, scene, size="48x48")
    assert 0.3 < (full[..., 0] > 128).mean() < 0.7 and changed_share(auto, full, 100) < 0.03


def test_no_crack_opens_between_materials(bench):
    vertices, faces = sheet(200)
    heights = np.random.default_rng(1).normal(0, 0.002, len(vertices))
    vertices = [f"{line.rsplit(None, 1)[0]} {z:.5f}" for line, z in zip(vertices, heights)]
    faces = [f"usemtl {'ab'[(i % 200 - 100) ** 2 + (i // 200 - 100) ** 2 < 3000]}\n{face}"
             for i, face in enumerate(faces)]
    bench.write("two.obj", "\n".join(["newmtl a\nKd 1 0 0\nnewmtl b\nKd 0 1 0", *vertices, *faces]))
    scene = bench.scene('<camera position="0 -3 10" projection="ortho" height="1.7"/>'
                        '<model file="two.obj"/>', ambient="1 1 1", background="0 0 1")
    assert not bench.render(scene, "--detail=auto", size="48x48", samples=16)[..., 2].any()


@pytest.mark.parametrize("colors", [{}, models.rgb("u1", [200, 90, 40])], ids=["bare", "coloured"])
def test_a_thinned_cloud_has_no_holes(bench, colors):
    file = bench.write("ball.ply", models.ply(models.ball_points(300_000), **colors))
    auto, full = both_ways(bench, file)
    assert 0 < changed_share(auto, full, tolerance=0) and changed_share(auto, full, 60) < 0.01


@pytest.mark.parametrize("options", [[], ["--section=z=0.7"]], ids=["whole", "cut"])
def test_leaving_out_the_hidden_points_of_a_dense_cloud_changes_nothing(bench, options):
    points = models.ball_points(1_000_000)
    file = bench.write("ball.ply", models.ply(points, **models.rgb("u1", 128 + 127 * points)))
    culled, whole = (bench.render(file, "--culling", way, *options, size="160x120")
                     for way in ("on", "off"))
    assert changed_share(culled, whole) == 0


def photograph(bench, name, side=2048, **options):
    """Stripes two texels wide, red above and green below."""
    pixels = np.zeros((side, side, 3), np.uint8)
    pixels[:side // 2, np.arange(side) % 4 < 2, 0] = 255
    pixels[side // 2:, :, 1] = 200
    Image.fromarray(pixels).save(bench.folder / name, **options)
    bench.write("photo.mtl", f"newmtl m\nillum 0\nmap_Kd {name}\n")
    square = (bench.folder / "square.obj").read_text()
    return bench.write("photo.obj", "mtllib photo.mtl\nusemtl m\n" + square)


PHOTOS = [("a.jpg", {"quality": 98, "subsampling": 0}), ("a.png", {}), ("a.bmp", {}),
          ("b.jpg", {"quality": 98, "subsampling": 0, "progressive": True})]


@pytest.mark.parametrize("name, options", PHOTOS, ids=[name for name, _ in PHOTOS])
def test_a_photograph_is_as_sharp_as_the_picture_needs(bench, name, options):
    photograph(bench, name, side=2304, **options)
    far = bench.render(bench.scene(FRONT_CAMERA + '<model file="photo.obj"/>'))
    assert_color(far[4:28, 4:60], (0.5, 0, 0), tolerance=4)
    assert_color(far[36:60, 4:60], (0, 200 / 255, 0), tolerance=4)
    close = '<camera position="0 0.5 9" target="0 0.5 0" projection="ortho" height="%r"/>'
    near = bench.render(bench.scene(close % (128 / 2304) + '<model file="photo.obj"/>'))
    assert abs(near[32, :, 0] - np.resize([255, 255, 0, 0], 64)).max() < 12


def test_the_probe_reads_the_texels_that_the_card_has(bench):
    photograph(bench, "a.png")
    scene = bench.scene('<camera position="0 0.5 9" target="0 0.5 0" projection="ortho" '
                        'height="0.0625"/><model file="photo.obj"/>')
    readings = [json.loads(run(scene, "--size=64x64", f"--probe={x},9", "--json").stdout)
                for x in (32, 34)]
    assert [round(reading["formula"][0]) for reading in readings] == [1, 0]


@pytest.mark.parametrize("name", ["a.jpg", "a.png"])
def test_info_tells_of_a_photograph_that_is_cut_short_or_black(bench, name):
    model = photograph(bench, name)
    whole = (bench.folder / name).read_bytes()
    assert json.loads(run(model, "--info", "--json").stdout)["materials"][0]["texture"]
    bench.write(name, whole[:len(whole) // 2])
    done = run(model, "--info", "--json")
    assert json.loads(done.stdout)["materials"][0]["texture"] is None and "damaged" in done.stderr
    Image.new("RGB", (2048, 2048)).save(bench.folder / name)
    assert "texture is black" in run(model, "--info").stderr


@pytest.mark.parametrize("task", ["--info", "--output=out.png"])
def test_a_dozen_huge_photographs_open_in_little_memory(bench, task):
    Image.new("RGB", (8192, 8192), (200, 100, 0)).save(bench.folder / "0.jpg", quality=20)
    model = "vt 0 0\nvt 1 0\nvt 1 1\n"
    for i in range(12):
        bench.write(f"{i}.jpg", (bench.folder / "0.jpg").read_bytes())
        model += f"newmtl m{i}\nmap_Kd {i}.jpg\nusemtl m{i}\n"
        model += f"v {i} 0 0\nv {i + 1} 0 0\nv {i + 1} 9 0\nf -3/1 -2/2 -1/3\n"
    limit = 768 << 20
    done = subprocess.run(
        [PROGRAM, bench.write("many.obj", model), task], cwd=bench.folder, capture_output=True,
        env=environment(LP_NUM_THREADS="2"), timeout=360,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_DATA, (limit, limit)))
    assert (done.returncode, done.stderr) == (0, b"")


def test_the_window_sharpens_a_photograph_on_zooming_in(bench, open_window):
    photograph(bench, "a.jpg", quality=98, subsampling=0)
    scene = bench.scene('<camera position="0 0.5 3" target="0 0.5 0"/><model file="photo.obj"/>')
    window = open_window(scene, "--collisions=off")
    assert_color(window.settled()[150, 190:210], (0.5, 0, 0), tolerance=6)
    window.xdotool("click", "--repeat", 40, "--delay", 20, 4)
    wait_for(lambda: np.ptp(window.grab()[150, 150:250, 0]) > 150, "the stripes")
    assert window.quit() == (0, "")
