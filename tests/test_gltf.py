"""glTF 2.0, against values worked out from its specification."""

import json
import math
import subprocess

import numpy as np
import pytest

import models
from desktop import wait_for
from harness import (FRONT_CAMERA, HEADLIGHT, SANITIZED_PROGRAM, assert_color, changed_share,
                     info_of, run)
from packages import CORNERS, TEXCOORDS, Gltf, encoded

QUARTER_ABOUT_Z = [0, 0, math.sqrt(0.5), math.sqrt(0.5)]
UNLIT = {"extensions": {"KHR_materials_unlit": {}}}
RED, GREEN, BLUE, WHITE = (255, 0, 0), (0, 255, 0), (0, 0, 255), (255, 255, 255)
QUADRANTS = [[RED, GREEN], [BLUE, WHITE]]
NEAREST = {"magFilter": 9728}


def described(bench, gltf):
    return info_of(bench.write("a.glb", gltf.glb()))


def drawn(bench, gltf, *options, light="", camera=FRONT_CAMERA, **scene):
    bench.write("a.glb", gltf.glb())
    return bench.render(bench.scene(camera + light + '<model file="a.glb"/>', **scene), *options)


def one_square(material, **more):
    """`material` is given the file, to add its textures to."""
    gltf = Gltf()
    gltf.node(gltf.square(material(gltf), **more))
    return gltf


def pbr(**members):
    return {"pbrMetallicRoughness": {"metallicFactor": 0, **members}}


def test_nested_transforms_and_instances_are_measured_and_named(bench):
    gltf = Gltf(scenes=[{"nodes": [2, 3]}])
    gltf.node(gltf.square(), name="wing", scale=[2, 1, 1], translation=[4, 0, 0])
    gltf.node(mesh=0, name="left out")
    gltf.node(children=[0], rotation=QUARTER_ABOUT_Z)
    gltf.node(mesh=0, name="body", matrix=[1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 5, 1])
    info = described(bench, gltf)
    assert info["size"] == pytest.approx([2, 7, 5]) and info["area"] == pytest.approx(12)
    assert [part["name"] for part in info["parts"]] == ["wing", "body"] and info["up"] == "y"


@pytest.mark.parametrize("mode, kind, count", [
    (0, "points", 4), (1, "lines", 2), (2, "lines", 4), (3, "lines", 3), (4, "triangles", 1),
    (5, "triangles", 2), (6, "triangles", 2)])
def test_every_primitive_mode(bench, mode, kind, count):
    gltf = Gltf()
    gltf.node({"attributes": {"POSITION": gltf.accessor(CORNERS)}, "mode": mode})
    assert described(bench, gltf)[kind] == count


@pytest.mark.parametrize("mode, order", [(4, [0, 1, 2, 0, 2, 3]), (5, [0, 1, 3, 2]),
                                         (6, [0, 1, 2, 3])])
@pytest.mark.parametrize("scale", [1, -1])
def test_fronts_stay_fronts_in_strips_and_mirrors_and_backs_are_not_drawn(bench, mode, order,
                                                                          scale):
    gltf = Gltf()
    square = {**gltf.square(UNLIT), "mode": mode, "indices": gltf.accessor(order, "u1")}
    gltf.node(square, scale=[scale, 1, 1])
    assert_color(drawn(bench, gltf), (1, 1, 1))
    assert not drawn(bench, gltf, camera=FRONT_CAMERA.replace("10", "-10")).any()


def test_sparse_interleaved_and_normalized_accessors(bench):
    gltf = Gltf()
    rows = np.zeros(4, [("pad", "<u2", 2), ("at", "<i2", 3), ("more", "<u2")])
    rows["at"] = np.array(CORNERS) * 32767
    sparse = {"count": 1, "indices": {"bufferView": gltf.view(b"\2"), "componentType": 5121},
              "values": {"bufferView": gltf.view(np.array([32767] * 3, "<i2").tobytes())}}
    positions = gltf.accessor(CORNERS, "i2", bufferView=gltf.view(rows.tobytes(), byteStride=12),
                              byteOffset=4, normalized=True, sparse=sparse)
    gltf.node(gltf.square(POSITION=positions))
    assert described(bench, gltf)["size"] == pytest.approx([2, 2, 1])


def test_morph_weights_and_the_skins_rest_pose(bench):
    gltf = Gltf()
    target = {"POSITION": gltf.accessor([(0, 0, 0)] * 3 + [(0, 0, 8)])}
    square = gltf.square(JOINTS_0=gltf.accessor([(0, 1, 0, 0)] * 4, "u1"),
                         WEIGHTS_0=gltf.accessor([(1, 0, 0, 0)] * 3 + [(0.5, 0.5, 0, 0)]))
    gltf.node({**square, "targets": [target]}, weights=[0.25], skin=0, scale=[9, 9, 9])
    bones = [gltf.node(), gltf.node(translation=[0, 7, 0])]
    bound = np.array([np.eye(4), np.eye(4)])
    bound[1, 3, 1] = -1
    gltf.add("skins", joints=bones, inverseBindMatrices=gltf.accessor(bound))
    assert described(bench, gltf)["size"] == pytest.approx([2, 5, 2])
    gltf.animate(bones[1], "translation", [0, 1], [(0, 0, 0), (1, 1, 1)])
    assert run("--info", bench.write("a.glb", gltf.glb())).stderr.count("stays at rest") == 1


@pytest.mark.parametrize("uri", [None, "my%20data%23.bin"])
def test_data_uris_and_percent_encoded_names(bench, uri):
    gltf = one_square(lambda gltf: {})
    bench.write("my data#.bin", gltf.binary)
    assert info_of(bench.write("a.gltf", b"\xEF\xBB\xBF" + gltf.text(uri)))["area"] == 4


def test_colour_factors_and_vertex_colours_are_linear(bench, pipeline):
    gltf = Gltf()
    colors = gltf.accessor([(0.5, 1, 1)] * 4)
    material = pbr(baseColorFactor=[0.428, 0.0508, 1, 1],
                   baseColorTexture=gltf.texture([[(255, 255, 128)]]))
    gltf.node(gltf.square(material, COLOR_0=colors))
    assert_color(drawn(bench, gltf, pipeline, ambient="1 1 1"), (0.5, 0.25, 0.5))


def test_roughness_widens_the_highlight_and_metal_is_not_black(bench):
    def ball(**factors):
        gltf = Gltf()
        points = models.ball().reshape(-1, 3)
        gltf.node({"attributes": {"POSITION": gltf.accessor(points),
                                  "NORMAL": gltf.accessor(points)},
                   "material": gltf.add("materials", **pbr(**factors))})
        return drawn(bench, gltf, light=HEADLIGHT)
    blue = {"baseColorFactor": [0, 0, 0.2, 1]}
    smooth, rough = (ball(**blue, roughnessFactor=r)[..., 0] for r in (0.25, 0.6))
    assert smooth.max() > rough.max() > 10
    assert (smooth > smooth.max() / 2).sum() < (rough > rough.max() / 2).sum()
    metal = ball(**blue, metallicFactor=1, roughnessFactor=0.3)
    assert metal[32, 20, 2] > 80 and metal[32, 32, 2] > 180 and not metal[..., 0].any()


def test_emissive_occlusion_and_normal_maps(bench):
    def glowing(gltf):
        return {**pbr(baseColorTexture=gltf.texture([[RED]])), "emissiveFactor": [0, 0.214, 0]}

    def shaded(gltf):
        return {**pbr(baseColorTexture=gltf.texture([[RED]])),
                "occlusionTexture": gltf.texture([[(55, 0, 0)]])}

    def tilted_up(gltf):
        return {**pbr(), "normalTexture": gltf.texture([[(128, 218, 218)]])}

    assert_color(drawn(bench, one_square(glowing)), (0, 0.5, 0))
    assert_color(drawn(bench, one_square(shaded), ambient="1 1 1"), (0.5, 0, 0))
    from_above = '<light type="DIRECTIONAL" dirY="1" dirZ="1" shadow="false"/>'
    assert_color(drawn(bench, one_square(tilted_up), light=from_above), (1, 1, 1))


@pytest.mark.parametrize("more, left, right", [
    ({}, 1, 1), ({"alphaMode": "BLEND"}, 0.2, 0.4), ({"alphaMode": "MASK"}, 0, 0),
    ({"alphaMode": "MASK", "alphaCutoff": 0.3}, 0, 1)])
def test_alpha_modes(bench, more, left, right):
    def material(gltf):
        texture = gltf.texture([[(*WHITE, 51), (*WHITE, 102)]], **NEAREST)
        return {**pbr(baseColorTexture=texture), **UNLIT, **more}
    gltf = one_square(material)
    gltf.node(gltf.square({**pbr(baseColorFactor=[0, 0, 0, 1]), **UNLIT}), translation=[0, 0, -1])
    picture = drawn(bench, gltf)
    assert_color(picture[:, 8:24], [left] * 3)
    assert_color(picture[:, 40:56], [right] * 3)


@pytest.mark.parametrize("wrap, expected", [(10497, [RED, GREEN, RED, GREEN]),
                                            (33071, [RED, GREEN, GREEN, GREEN]),
                                            (33648, [RED, GREEN, GREEN, RED])])
def test_samplers_wrap_each_axis_and_filter(bench, wrap, expected):
    gltf = one_square(
        lambda gltf: {**pbr(baseColorTexture=gltf.texture(QUADRANTS, wrapS=wrap, **NEAREST)),
                      **UNLIT}, texcoords=2 * np.array(TEXCOORDS))
    assert [tuple(pixel) for pixel in drawn(bench, gltf)[33, 15::16]] == expected


@pytest.mark.parametrize("transform, top_left, top_right", [
    ({}, RED, GREEN), ({"offset": [0, 0.5]}, BLUE, WHITE), ({"scale": [0.5, 1]}, RED, RED),
    ({"rotation": math.pi / 2, "offset": [0, 1]}, BLUE, RED)])
def test_texture_transforms(bench, transform, top_left, top_right):
    def material(gltf):
        texture = {**gltf.texture(QUADRANTS, **NEAREST),
                   "extensions": {"KHR_texture_transform": transform}}
        return {**pbr(baseColorTexture=texture), **UNLIT}
    picture = drawn(bench, one_square(material))
    assert (tuple(picture[16, 16]), tuple(picture[16, 48])) == (top_left, top_right)


def test_specular_glossiness_transmission_and_webp(bench):
    gltf = Gltf(extensionsRequired=["EXT_texture_webp"])
    image = gltf.add("images", bufferView=gltf.view(encoded([[GREEN]], "WEBP", lossless=True)))
    texture = {"index": gltf.add("textures", extensions={"EXT_texture_webp": {"source": image}})}
    gltf.node(gltf.square({"extensions": {
        "KHR_materials_pbrSpecularGlossiness": {"diffuseTexture": texture},
        "KHR_materials_transmission": {"transmissionFactor": 1}}}))
    assert_color(drawn(bench, gltf, ambient="1 1 1", background="1 0 0"), (0.75, 0.25, 0))


@pytest.mark.parametrize("method, values, seconds, x", [
    ("LINEAR", [0, 2], 0.5, 0.5), ("LINEAR", [0, 2], 2.5, 0.5), ("STEP", [0.25, 2], 1.9, 0.25),
    ("CUBICSPLINE", [0, 0, 2, 0, 0, 0], 1, 0.5)])
def test_a_node_moves_with_its_children_and_leaves_the_rest(bench, method, values, seconds, x):
    gltf = Gltf()
    child = gltf.node(gltf.square(UNLIT), scale=[0.25, 0.25, 1], translation=[0, 0.5, 0])
    gltf.node(mesh=0, scale=[0.25, 0.25, 1], translation=[0, -0.5, 0])
    mover = gltf.node(children=[child], translation=[9, 9, 0])
    gltf.animate(mover, "translation", [0, 2], [(v, 0, 0) for v in values], method)
    picture = drawn(bench, gltf, f"--time={seconds}")
    middles = [np.nonzero(picture[row, :, 0])[0].mean() for row in (16, 48)]
    assert middles == [31.5 + 32 * x, 31.5]


def spinning():
    gltf = Gltf()
    arm = gltf.node(gltf.square(UNLIT), scale=[0.1, 0.1, 1], translation=[0.75, 0, 0])
    turns = [(0, 0, 0, 1), (0, 0, 0.866025, 0.5)]
    gltf.animate(gltf.node(children=[arm]), "rotation", [0, 4], turns)
    return gltf


def test_a_turn_goes_at_an_even_pace(bench):
    rows, columns = np.nonzero(drawn(bench, spinning(), "--time=1")[..., 0])
    assert math.degrees(math.atan2(31.5 - rows.mean(), columns.mean() - 31.5)) == pytest.approx(
        30, abs=1)


def test_an_animation_plays_in_the_window(bench, open_window):
    window = open_window(bench.write("a.glb", spinning().glb()), settles=False)
    window.key("t")
    paused = window.settled()
    window.key("t")
    wait_for(lambda: changed_share(paused[:-40], window.grab()[:-40]) > 0.01, "it to turn")
    window.key("t")
    assert changed_share(paused, window.settled()) > 0 and window.quit() == (0, "")


def textured_ball(bench, stacks):
    points, order = np.unique(models.ball(stacks=stacks).reshape(-1, 3).round(6), axis=0,
                              return_inverse=True)
    gltf = Gltf(scenes=[{"nodes": [0]}])
    attributes = {"POSITION": gltf.accessor(points, min=[-1] * 3, max=[1] * 3),
                  "NORMAL": gltf.accessor(points), "TEXCOORD_0": gltf.accessor(points[:, :2])}
    material = gltf.add("materials", **pbr(baseColorTexture=gltf.texture(QUADRANTS)))
    gltf.node({"attributes": attributes, "indices": gltf.accessor(order, "u4"),
               "material": material}, translation=[5, 0, 0])
    return bench.write("plain.glb", gltf.glb())


@pytest.mark.parametrize("options", [[], ["-cc"]], ids=["quantized", "meshopt"])
def test_gltfpacks_files_look_like_their_source(bench, options):
    plain, packed = textured_ball(bench, 16), bench.folder / "packed.glb"
    subprocess.run(["gltfpack", "-i", plain, "-o", packed, *options], check=True)
    assert info_of(packed)["size"] == pytest.approx([2, 2, 2], abs=0.01)
    assert changed_share(bench.render(plain), bench.render(packed), 24) < 0.01


def test_draco_with_more_vertices_than_16_bits_count(bench):
    ball = models.ball(stacks=190)
    packed = bench.folder / "ball.drc"
    subprocess.run(["draco_encoder", "-qp", "16", "-i", bench.write("ball.ply", models.ply(ball)),
                    "-o", packed], check=True, capture_output=True)
    gltf = Gltf(extensionsRequired=["KHR_draco_mesh_compression"])
    extension = {"bufferView": gltf.view(packed.read_bytes()), "attributes": {"POSITION": 0}}
    positions = gltf.add("accessors", componentType=5126, count=72000, type="VEC3")
    gltf.node({"attributes": {"POSITION": positions},
               "extensions": {"KHR_draco_mesh_compression": extension}})
    assert described(bench, gltf)["area"] == pytest.approx(4 * math.pi, rel=0.001)
    gltf.binary = gltf.binary[:40] + bytes(len(gltf.binary) - 40)
    assert "Draco" in run("--info", bench.write("a.glb", gltf.glb())).stderr


def spoil(path, value):
    def change(gltf):
        *steps, last = path
        entry = gltf.json
        for step in steps:
            entry = entry[step]
        entry[last] = value
    return change


@pytest.mark.parametrize("change, says", [
    (spoil(["extensionsRequired"], ["ACME_sparkle"]), "requires the extension ACME_sparkle"),
    (spoil(["accessors", 0, "count"], 4000), "accessors[0]: its 4000 items reach past the end"),
    (spoil(["accessors", 0, "count"], 4e9), "limit"),
    (spoil(["accessors", 0, "type"], "VEC2"), "accessors[0]: its type 'VEC2'"),
    (spoil(["bufferViews", 0, "byteOffset"], 4e9), "bufferViews[0]: it reaches past the end"),
    (spoil(["nodes", 0, "mesh"], 7), "nodes[0]: its 'mesh' is not one of the file's 1 meshes"),
    (spoil(["nodes", 0, "children"], [0]), "their own ancestors"),
    (spoil(["nodes", 0, "scale"], [1, "x"]), "nodes[0]: its 'scale' is not 3 numbers"),
    (spoil(["asset", "version"], "3.0"), "it is glTF 3.0"),
])
def test_a_mistake_is_named(bench, change, says):
    gltf = Gltf()
    gltf.node({"attributes": {"POSITION": gltf.accessor(CORNERS)}})
    change(gltf)
    done = run("--info", bench.write("a.glb", gltf.glb()), program=SANITIZED_PROGRAM)
    assert done.returncode == 1 and "a.glb: error: " in done.stderr and says in done.stderr


def test_damaged_files_are_refused_with_their_line(bench):
    gltf = one_square(lambda gltf: {})
    for name, content, says in [
            ("a.gltf", b'{\n"asset": {},\n"nodes": [,]}', "a.gltf:3: error: its JSON is damaged"),
            ("a.gltf", gltf.text("gone.bin"), "cannot find its file 'gone.bin'"),
            ("a.glb", gltf.glb()[:-9], "it is cut short")]:
        done = run("--info", bench.write(name, content), program=SANITIZED_PROGRAM)
        assert done.returncode == 1 and says in done.stderr


def test_a_gltf_files_buffer_is_never_written_over(bench):
    gltf = one_square(lambda gltf: {})
    buffer = bench.write("data.png", gltf.binary)
    done = run(bench.write("a.gltf", gltf.text("data.png")), "--output", buffer)
    assert done.returncode == 1 and buffer.read_bytes() == gltf.binary
    assert json.loads(run("--info", "--json", bench.folder / "a.gltf").stdout)["triangles"] == 2
