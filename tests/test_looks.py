"""Ordinary files, which must open looking as their authors meant."""

import json

import numpy as np
import pytest

from harness import CUBE, SANITIZED_PROGRAM, changed_share, read_picture, run
from models import ball, ball_points, box, obj, ply, rgb, stl, turned, z_up

BLOCK = box((0, 0, 0), (1, 1, 1))
STRAYS = "a small part lies far from the rest"


def draw(bench, name, content, *options, says=None, size="160x120"):
    out = bench.folder / "out.png"
    done = run(bench.write(name, content), "--size", size, "--samples=1", "--output", out, *options)
    assert done.returncode == 0 and len(done.stderr.splitlines()) == bool(says), done.stderr
    assert (says or "") in done.stderr
    return read_picture(out)


def own_pixels(bench, name, content, *options, **how):
    picture = draw(bench, name, content, "--no-background", *options, **how)
    return picture[picture[..., 3] > 250][:, :3]


def info(bench, name, content, *options):
    done = run(bench.write(name, content), "--info", "--json", *options, program=SANITIZED_PROGRAM)
    assert done.returncode == 0
    return {**json.loads(done.stdout), "says": done.stderr}


def share_in_hue(pixels, color):
    unit = pixels / np.maximum(np.linalg.norm(pixels, axis=1), 1)[:, None]
    return (unit @ (color / np.linalg.norm(color)) > 0.99).mean()


@pytest.mark.parametrize("header, attribute", [
    (b"part", 0x8000), (b"COLOR=\0\0\0\xff", 0), (b"COLOR=\0\0\0\xff", 0x8000)])
def test_an_stl_that_is_all_marked_black_is_uncoloured(bench, header, attribute):
    plain = draw(bench, "a.stl", stl(BLOCK))
    assert changed_share(draw(bench, "a.stl", stl(BLOCK, header, attribute)), plain, 0) == 0


def test_black_facets_under_a_header_colour_take_that_colour(bench):
    pixels = own_pixels(bench, "a.stl", stl(BLOCK, b"STLB COLOR=\xe0\x20\x20\xff"))
    assert share_in_hue(pixels, (224, 32, 32)) > 0.99


def test_black_facets_among_coloured_ones_stay_black(bench):
    pixels = own_pixels(bench, "a.stl", stl(BLOCK, attributes=[0x8000, 0xFC00] * 6))
    assert 0.3 < (pixels.max(1) < 5).mean() < 0.7 and 0.3 < share_in_hue(pixels, (1, 0, 0)) < 0.7


@pytest.mark.slow
@pytest.mark.parametrize("kind, usual, odd", [
    ("f4", (0.2, 0.4, 0.8), 2.4), ("f8", (0.2, 0.4, 0.8), 255), ("f4", (51, 102, 204), 60000),
    ("u2", (51, 102, 204), 204), ("u2", (51, 102, 204), 65535), ("u2", (13107, 26214, 52428), 9),
    ("u2", (819, 1638, 3276), 9), ("u2", (205, 409, 818), 9),
    ("i4", (13107, 26214, 52428), 9), ("i1", (51, 102, -52), 9), ("obj", (0.2, 0.4, 0.8), 2.4),
    ("obj", (51, 102, 204), 0.5), ("obj", (13107, 26214, 52428), 1),
])
def test_the_range_of_vertex_colours_is_that_of_their_bulk(bench, kind, usual, odd):
    colors = np.tile(np.array(usual, float), (36, 1))
    colors[0, 2] = odd  # on a face that the camera does not see
    if kind == "obj":
        lines = obj(BLOCK).splitlines()
        lines[:36] = [line + " %g %g %g" % tuple(color) for line, color in zip(lines, colors)]
        got = draw(bench, "a.obj", "\n".join(lines))
    else:
        got = draw(bench, "a.ply", ply(BLOCK, **rgb(kind, colors)))
    assert changed_share(got, draw(bench, "a.ply", ply(BLOCK, **rgb("u1", (51, 102, 204)))), 1) == 0


def leaf(bench, material):
    bench.image("half.png", [[(0, 0, 0, 255)] * 40 + [(255, 255, 255, 255)] * 40] * 80)
    bench.image("wing.png", [[(0, 0, 0, 0)] * 40 + [(255, 255, 255, 255)] * 40] * 80)
    bench.write("m.mtl", f"newmtl stem\nKd 1 0 0\nnewmtl leaf\n{material}\n")
    return ("mtllib m.mtl\nv 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nvt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\n"
            "usemtl leaf\nf 1/1 2/2 3/3 4/4\n")


@pytest.mark.parametrize("opacity", ["d 0", "Tr 1"])
@pytest.mark.parametrize("maps", ["map_d half.png", "map_Kd wing.png\nmap_d wing.png"])
def test_an_opacity_of_0_with_a_map_leaves_it_to_the_map(bench, opacity, maps):
    stem = "v 1 2 0\nusemtl stem\nf 3 5 4\n"
    got = draw(bench, "a.obj", leaf(bench, f"Kd 0 1 0\n{opacity}\n{maps}") + stem)
    assert changed_share(got, draw(bench, "a.obj", leaf(bench, f"Kd 0 1 0\n{maps}") + stem), 0) == 0


@pytest.mark.parametrize("material, says", [
    ("Kd 0 0 0", "its materials are black; shown grey"),
    ("Kd 0.004 0.004 0.004\nillum 0\nKs 1 1 1", "its materials are black; shown grey"),
    ("map_Kd -s 0.3 1 -o 0.1 0 half.png", "its texture is black wherever the faces use it"),
    ("map_Kd -s 0.3 1 -o 0.1 0 wing.png", "make all of it invisible; shown opaque"),
    ("d 0.005", "make all of it invisible; shown opaque"),
])
def test_a_model_that_would_be_black_or_invisible_is_repaired(bench, material, says):
    pixels = own_pixels(bench, "a.obj", leaf(bench, material), says=says)
    assert len(pixels) > 2000 and pixels.mean() > 90


def test_black_vertex_colours_are_dropped(bench):
    content = ply(BLOCK, **rgb("u1", (0, 1, 0)))
    assert own_pixels(bench, "a.ply", content, says="vertex colours are black").mean() > 90


def test_a_model_that_is_black_but_for_a_speck_says_so(bench):
    shape = ball()
    colors = np.zeros((3 * len(shape), 3))
    colors[1500:1506] = 255
    assert "nearly all of it black" in info(bench, "a.ply", ply(shape, **rgb("u1", colors)))["says"]


def test_what_cannot_or_need_not_be_repaired_is_explained(bench):
    assert "only highlights show" in info(bench, "a.obj", leaf(bench, "Kd 0 0 0\nKs 1 1 1"))["says"]
    assert "no face has any area" in info(bench, "a.obj", "v 0 0 0\nv 1 0 0\nf 1 2 2\n")["says"]
    assert info(bench, "a.obj", leaf(bench, "Kd 0.1 0.1 0.1\nd 0.1\nmap_Kd half.png"))["says"] == ""


@pytest.mark.parametrize("lines, last", [(a, b) for a in ("\n", "\r\n", "\r")
                                         for b in ("\n", "\r\n", "\r")])
@pytest.mark.parametrize("first_byte", [0x0A, 0x00])
def test_a_binary_ply_starts_where_its_length_says(bench, lines, last, first_byte):
    header, data = ply(BLOCK + 1).split(b"end_header\n")
    content = (header.replace(b"\n", lines.encode()) + b"end_header" + last.encode()
               + bytes([first_byte]) + data[1:])
    got = info(bench, "a.ply", content)
    assert (got["area"], got["says"]) == (pytest.approx(6, abs=1e-4), "")


@pytest.mark.parametrize("name", ["vertex colours", "vertex 1 2 3", "outer loop", "endsolid facet"])
@pytest.mark.parametrize("joint", ["\n", " "])
def test_a_solids_name_is_free_text(bench, name, joint):
    facet = "facet normal 0 0 1|outer loop|vertex 0 0 0|vertex 2 0 0|vertex 0 1 0|endloop|endfacet"
    got = info(bench, "a.stl", f"solid {name}|{facet}|endsolid {name}|".replace("|", joint) * 2)
    assert (got["triangles"], got["area"], got["says"]) == (2, 2, "")


def test_materials_may_be_defined_in_the_obj_before_or_after_their_use(bench):
    bench.image("skin.png", [[(9, 200, 9)]])
    got = info(bench, "a.obj", "newmtl sky\nKd 0.1 0.2 0.9\n\n# index\nNi 1.5\nd 0.5\nusemtl sky\n"
               + CUBE + "usemtl late\nf 1 2 3\nnewmtl late\nmap_Kd skin.png\nKs oops\n")
    sky, late = got["materials"]
    assert (sky["diffuse"], sky["opacity"]) == ([0.1, 0.2, 0.9], 0.5)
    assert late["texture"].endswith("skin.png")
    assert got["says"].count("\n") == 1 and "a.obj:26: warning: Ks ignored" in got["says"]


def test_spaces_in_a_name_may_be_escaped(bench):
    bench.image("old oak.png", [[(9, 200, 9)]])
    bench.write("my first.mtl", "newmtl a\nmap_Kd old\\ oak.png\n")
    bench.write("my second.mtl", "newmtl b\nKd 1 0 0\n")
    got = info(bench, "a.obj", "mtllib my\\ first.mtl my\\ second.mtl\nusemtl a\n" + CUBE
               + "usemtl b\nf 1 2 3\n")
    assert got["says"] == "" and got["materials"][0]["texture"].endswith("old oak.png")


@pytest.mark.parametrize("edge", ["f 1 7", "f -1 -7", "f\t1 7 # loose"])
def test_a_face_of_two_corners_is_a_line(bench, edge):
    got = info(bench, "a.obj", f"{CUBE}{edge}\n")
    assert (got["triangles"], got["lines"], got["says"]) == (12, 1, "")


@pytest.mark.parametrize("face, says", [
    ("f 1/1 2/2 3/3", "refers to a texture coordinate, but the file has none"),
    ("f 1//1 2//1 3//1", "refers to a normal, but the file has none"),
    ("vn 0 0 1\nf 1//2 2//2 3//2", "refers to a normal outside the file's 1"),
])
def test_a_reference_to_what_the_file_has_none_of_says_so(bench, face, says):
    assert says in info(bench, "a.obj", f"{CUBE}{face}\n")["says"]


LAMP = np.concatenate([box((-4, 0, -4), (4, 1, 4)), box((-1, 1, -1), (1, 20, 1))])
VASE = turned([0, 1, 2, 2, 1, 1.2], [0, 0, 2, 3, 5, 6])
CHAIR = np.concatenate([box((x, 0, z), (x + 0.3, 4, z + 0.3)) for x in (0, 3.7) for z in (0, 3.7)]
                       + [box((0, 4, 0), (4, 4.3, 4)), box((0, 4, 0), (4, 9, 0.3))])
WRITERS = {"a.obj": obj, "a.stl": stl, "a.ply": ply}


@pytest.mark.parametrize("name", WRITERS)
@pytest.mark.parametrize("shape", [LAMP, VASE], ids=["lamp", "vase"])
def test_a_flat_base_tells_which_way_is_up(bench, name, shape):
    assert info(bench, name, WRITERS[name](shape))["up"] == "y"
    assert info(bench, name, WRITERS[name](z_up(shape)))["up"] == "z"


@pytest.mark.parametrize("name", WRITERS)
def test_a_model_that_is_built_on_the_plane_at_0_stands_on_it(bench, name):
    chair = CHAIR - (2, 0, 2)
    screen = np.concatenate([box((-1, 0, -0.2), (1, 1, 0.2)), box((-8, 1, -0.3), (8, 9, 0.3))])
    for shape in (chair, screen):
        assert info(bench, name, WRITERS[name](shape))["up"] == "y"
        assert info(bench, name, WRITERS[name](z_up(shape)))["up"] == "z"


@pytest.mark.parametrize("comment, up", [
    ("converted from Z-up to Y-up", "y"), ("Blender 4.0\n# Z up", "z"), ("up axis: Z", "z"),
    ("upAxis = +Z", "z"), ("Y up, Z forward", "y"), ("My_FreeCAD_logo", "y"),
])
def test_a_comment_may_say_which_way_is_up(bench, comment, up):
    assert info(bench, "a.obj", obj(ball(), f"# {comment}\n"))["up"] == up


@pytest.mark.parametrize("name, usual", [("a.obj", "y"), ("a.stl", "z"), ("a.ply", "y")])
def test_with_no_evidence_the_format_decides(bench, name, usual):
    chair = CHAIR if usual == "y" else z_up(CHAIR)
    for shape in (ball(), BLOCK, chair, BLOCK[:2], z_up(BLOCK[:2])):
        assert info(bench, name, WRITERS[name](shape))["up"] == usual


@pytest.mark.parametrize("name, content, up", [
    ("a.obj", obj(ball(), "# Created by FreeCAD\n"), "z"),
    ("a.obj", obj(ball(), "#Object Export From Tinkercad Server 2015\n"), "z"),
    ("a.obj", obj(z_up(LAMP), "# Blender 4.1.0\n"), "y"),
    ("a.obj", obj(ball(), "# a quiz up for grabs\n"), "y"),
    ("a.obj", obj(ball(50, (512345, 5412345, 300))), "z"),
    ("a.ply", ply(ball(), "comment Created in Blender version 4.1.0\n"), "z"),
    ("a.ply", ply(ball(), "comment Z-up\n"), "z"),
    ("a.stl", stl(LAMP, b"OpenSCAD Model\n"), "z"),
    ("a.stl", stl(ball(), b"Maya STL export"), "y"),
    ("a.ply", ply(z_up(np.concatenate([ball_points(3000) + (0, 1, 0),
                                       ball_points(3000) * (3, 0, 3)]))), "z"),
], ids=range(10))
def test_an_exporter_a_survey_or_a_scanned_ground_tells_which_way_is_up(bench, name, content, up):
    assert info(bench, name, content)["up"] == up


def test_the_picture_follows_the_axis_but_not_under_orbit(bench):
    upright = draw(bench, "a.obj", obj(LAMP))
    lying = draw(bench, "a.stl", stl(z_up(LAMP)), "--up=y")
    assert changed_share(upright, lying) > 0.05
    for options, want in [([], upright), (["--orbit=30,20"], lying),
                          (["--orbit=30,20", "--up=auto"], upright)]:
        assert changed_share(draw(bench, "a.stl", stl(z_up(LAMP)), *options), want) < 0.002


def test_info_names_the_axis_and_measures_in_the_files_own(bench):
    assert info(bench, "a.stl", stl(z_up(LAMP)))["size"] == [8, 8, 20]
    assert "up         z (usual in this format)" in run(bench.folder / "a.stl", "--info").stdout


def test_a_lesson_stands_the_students_model_up(bench):
    options = ["--lesson=3", "--shadows=off"]
    upright = draw(bench, "a.obj", obj(LAMP), *options, size="400x300")
    assert changed_share(draw(bench, "a.stl", stl(z_up(LAMP)), *options, size="400x300"),
                         upright) < 0.001


SITE = np.concatenate([box((0, 0, 0), (30, 1, 30)), box((5, 1, 5), (5.3, 14, 12)),
                       ball(4, (20, 5, 20))])
FAR = np.array([512345.678, 5412345.678, 234567.891])


@pytest.mark.slow
@pytest.mark.parametrize("offset, stray", [
    (FAR, box((0, 0, 0), (1, 1, 1))), (FAR, ball(0.5, stacks=60)),
    (FAR, box((0, 0, 0), (18, 18, 18))), (0, ball(0.3, (0, -400, 0))),
    (0, np.array([[(20, 5, 20), (20.1, 5, 20), (0, -1e9, 0)]])),
], ids=["marker", "dense-marker", "large-marker", "speck", "spike"])
@pytest.mark.parametrize("card", ["none", "gl-1.4"])
def test_strays_change_neither_the_framing_nor_the_shadows(bench, offset, stray, card):
    options = ["--pipeline=fixed", "--limits", card]
    alone = draw(bench, "a.obj", obj(SITE), *options)
    got = draw(bench, "a.obj", obj(np.concatenate([stray, SITE + offset])), *options, says=STRAYS)
    assert changed_share(got, alone) < 0.003


def test_scattered_points_do_not_shrink_a_cloud(bench):
    cloud = ball_points(6000)
    noisy = np.concatenate([cloud, ball_points(40, seed=2) * np.linspace(20, 900, 40)[:, None]])
    covered = len(own_pixels(bench, "a.ply", ply(noisy), says=STRAYS))
    assert covered == pytest.approx(len(own_pixels(bench, "a.ply", ply(cloud))), rel=0.03)


def test_a_scanners_misses_copies_and_placeholder_white_change_nothing(bench):
    cloud = ball_points(3000)
    plain = draw(bench, "a.ply", ply(cloud))
    missed = np.concatenate([np.zeros((4000, 3)), cloud + (500, 500, 500)])
    assert changed_share(draw(bench, "a.ply", ply(missed), says=STRAYS), plain, 40) < 0.03
    assert changed_share(draw(bench, "a.ply", ply(np.repeat(cloud, 9, 0))), plain, 40) < 0.03
    assert (draw(bench, "a.ply", ply(cloud, **rgb("u1", (255, 255, 255)))) == plain).all()


def test_a_stray_is_still_drawn_and_measured(bench):
    content = obj(np.concatenate([ball(), ball(0.3, (24, 0, -60)), ball(0.01, (0, 0, 9000))]))
    picture = draw(bench, "a.obj", content, "--orbit=0,0", "--no-background", says=STRAYS,
                   size="400x200")
    assert picture[:, 310:, 3].any()
    assert info(bench, "a.obj", content)["size"][2] == pytest.approx(9060.31)


@pytest.mark.parametrize("shape", [
    np.concatenate([turned([0.05, 0.05], [0, 8]), ball(0.3, (0, 8, 0), stacks=40)]),
    np.concatenate([box((0, 0, 0), (50, 20, 30)), ball(0.05, (0, 1, 3), stacks=90)]),
    np.concatenate([BLOCK, BLOCK + 10]), box((0, 0, 0), (500, 1, 1)),
], ids=["lamp-post", "doorknob", "pair", "rod"])
def test_thin_coarse_or_separate_parts_are_no_strays(bench, shape):
    assert info(bench, "a.obj", obj(shape))["says"] == ""


@pytest.mark.parametrize("how", ["--pipeline=shader", "--pipeline=fixed", "--limits=gl-1.1"])
@pytest.mark.parametrize("orbit", ["30,20", "200,-10"])
def test_a_bare_cloud_is_shaded_like_the_ball_that_it_is(bench, how, orbit):
    says = "OpenGL 1.1" if "1.1" in how else None
    picture = draw(bench, "a.ply", ply(ball_points(20000)), how, "--orbit", orbit, says=says)
    lit, middle, dim = (picture[y - 3:y + 4, x - 3:x + 4].reshape(-1, 3)
                        for x, y in [(62, 34), (80, 60), (102, 92)])
    assert lit[:, 0].mean() > middle[:, 0].mean() + 20 > dim[:, 0].mean() + 80
    assert middle[:, 0].std() < 15 and (middle[:, 0] - middle[:, 2]).min() > 80


@pytest.mark.slow
@pytest.mark.parametrize("has_normals", [False, True])
def test_a_clouds_shadow_is_whole(bench, pipeline, has_normals):
    points = ball_points(5000)
    normals = {f"n{name}": ("f4", points[:, i]) for i, name in enumerate("xyz") if has_normals}
    content, options = ply(points, **normals), [pipeline, "--orbit=40,35"]
    shade = (draw(bench, "a.ply", content, *options, "--shadows=off", size="400x200")
             - draw(bench, "a.ply", content, *options, size="400x200"))[..., 0]
    solid = (draw(bench, "b.obj", obj(ball()), *options, "--shadows=off", size="400x200")
             - draw(bench, "b.obj", obj(ball()), *options, size="400x200"))[..., 0]
    on_floor = np.s_[:, 305:]
    is_shaded = solid[on_floor] > 25
    assert is_shaded.sum() > 200 and (shade[on_floor][is_shaded] > 20).mean() > 0.97
    assert (shade[30:110, 130:190] > 8).mean() < 0.01, "its lit side shades itself"


def test_the_floor_cuts_none_of_the_lowest_points(bench):
    content = ply(ball_points(1500) * (1, 0, 1), **rgb("u1", (255, 0, 0)))
    on_floor, alone = (draw(bench, "a.ply", content, *extra, size="300x300")[..., :3]
                       for extra in ([], ["--no-background"]))
    assert ((on_floor == (255, 0, 0)).all(-1) == (alone == (255, 0, 0)).all(-1)).all()


def test_splats_are_coloured_points_without_the_clear_ones(bench):
    points = np.concatenate([ball_points(3000), 2 * ball_points(500, seed=2)])
    is_haze = np.arange(3500) >= 3000
    colors = np.where(is_haze[:, None], (0, 1, 0), (0.8, 0.2, 0.4))
    content = ply(points, nx=("f4", 0), ny=("f4", 0), nz=("f4", 0),
                  **{f"f_dc_{i}": ("f4", (colors[:, i] - 0.5) / 0.2820948) for i in range(3)},
                  f_rest_0=("f4", 9), opacity=("f4", np.where(is_haze, -5, 0)))
    pixels = own_pixels(bench, "a.ply", content, says="splats are shown as points")
    assert len(pixels) > 7000 and (pixels == (204, 51, 102)).all()
    assert info(bench, "a.ply", content)["points"] == 3000
