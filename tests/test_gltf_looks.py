"""glTF's metal and gloss in the studio, and what its vertices and extensions add."""

import json

import numpy as np
import pytest

import models
from harness import SANITIZED_PROGRAM, assert_color, changed_share, info_of, read_picture, run
from packages import CORNERS, TEXCOORDS, Gltf, encoded
from test_gltf import GREEN, NEAREST, RED, UNLIT, WHITE, drawn, one_square, pbr
from test_old_cards import assert_draws, each_card

GOLD = [1, 0.77, 0.34, 1]
COAT = {"extensions": {"KHR_materials_clearcoat": {"clearcoatFactor": 1}}}


def ball(bench, material, **attributes):
    """`material` is given the file. Texture coordinates run across the ball as it is seen."""
    gltf = Gltf()
    points = np.reshape(models.ball(stacks=32), (-1, 3))
    lists = {"POSITION": points, "NORMAL": points, "TEXCOORD_0": points[:, :2] * 0.49 + 0.5,
             **{name: make(points) for name, make in attributes.items()}}
    gltf.node({"attributes": {name: gltf.accessor(values) for name, values in lists.items()},
               "material": gltf.add("materials", **material(gltf))})
    return bench.write("ball.glb", gltf.glb())


def shown(bench, file, *options):
    """The picture, and which of its pixels are the model's."""
    picture = bench.render(file, "--no-background", "--view=front", *options, size="128x128")
    return picture[..., :3], picture[..., 3] > 250


def metal(bench, roughness, *options, color=(1, 1, 1, 1)):
    file = ball(bench, lambda _: pbr(metallicFactor=1, roughnessFactor=roughness,
                                     baseColorFactor=color))
    picture, inside = shown(bench, file, *options)
    return picture[inside]


def dark_share(pixels):
    return (pixels.max(-1) < np.median(pixels.max(-1)) / 2).mean()


def test_chrome_has_dark_and_bright_and_rough_metal_is_not_dark(bench, pipeline):
    chrome, satin, rough = (metal(bench, roughness, pipeline) for roughness in (0, 0.5, 1))
    assert dark_share(chrome) > 0.06 > dark_share(satin) and (chrome.min(-1) > 225).mean() > 0.05
    assert satin.mean() > 0.8 * rough.mean() > 130


def test_gold_mirrors_in_its_own_colour(bench, pipeline):
    mean = metal(bench, 0.1, pipeline, color=GOLD).mean(0)
    assert mean / mean[0] == pytest.approx([1, 0.89, 0.62], abs=0.03)


@pytest.mark.parametrize("material", [pbr(baseColorFactor=[0.4, 0, 0, 1], roughnessFactor=0.05),
                                      {**pbr(baseColorFactor=[0.4, 0, 0, 1], metallicFactor=0.8,
                                             roughnessFactor=0.4), **COAT}], ids=["gloss", "paint"])
def test_gloss_and_car_paint_mirror_the_lamps_in_white(bench, pipeline, material):
    picture, inside = shown(bench, ball(bench, lambda _: material), pipeline)
    green = picture[inside][:, 1]
    assert 0.03 < (green > 35).mean() < 0.4 and np.median(green) < 20


def test_textured_metal_still_mirrors_under_a_coat(bench):
    picture, inside = shown(bench, ball(bench, lambda gltf: {
        **pbr(metallicFactor=1, roughnessFactor=0, baseColorTexture=gltf.texture([[WHITE]])),
        **COAT}))
    assert dark_share(picture[inside]) > 0.06


def half_metal(gltf):
    finish = gltf.texture([[(0, 0, 255), (0, 255, 0)]], **NEAREST)
    return pbr(metallicFactor=1, metallicRoughnessTexture=finish,
               baseColorTexture=gltf.texture([[WHITE]]))


@pytest.mark.parametrize("how", ["--pipeline=shader", "--pipeline=fixed", "--limits=gma-950"])
def test_the_metal_map_says_where_it_mirrors(bench, how):
    mixed, _ = shown(bench, ball(bench, half_metal), how)
    matte, _ = shown(bench, ball(bench, lambda _: pbr()), how)
    chrome, _ = shown(bench, ball(bench, lambda _: pbr(metallicFactor=1, roughnessFactor=0)), how)
    assert changed_share(mixed[:, 68:], matte[:, 68:]) < 0.01
    assert changed_share(mixed[:, :60], chrome[:, :60]) < 0.01 < changed_share(matte, chrome)


def test_without_lighting_metal_shows_its_own_colour(bench):
    picture, inside = shown(bench, ball(bench, half_metal), "--lighting=none")
    assert_color(picture[inside], (1, 1, 1))


def test_a_normal_map_bends_the_reflection(bench):
    def chrome(normal):
        return shown(bench, ball(bench, lambda gltf: {
            **pbr(metallicFactor=1, roughnessFactor=0), "normalTexture": gltf.texture([[normal]])
        }))[0]

    assert changed_share(chrome((128, 128, 255)), chrome((128, 190, 240)), 40) > 0.1


def test_white_vertex_colours_do_not_keep_metal_from_mirroring(bench):
    file = ball(bench, lambda _: pbr(metallicFactor=1, roughnessFactor=0), COLOR_0=np.ones_like)
    picture, inside = shown(bench, file)
    assert dark_share(picture[inside]) > 0.06


def test_the_probe_agrees_with_the_picture_of_metal(bench):
    file = ball(bench, half_metal)
    done = run(file, "--view=front", "--size=128x128", "--probe=45,80", "--json")
    picture = bench.render(file, "--view=front", size="128x128")
    assert_color(picture[80, 45], json.loads(done.stdout)["formula"], tolerance=4)


@each_card
@pytest.mark.parametrize("blended", [False, True])
def test_old_cards_have_room_for_it_all(bench, card, blended):
    def material(gltf):
        flat = gltf.texture([[(128, 128, 255)]])
        return {**half_metal(gltf), "normalTexture": flat, "emissiveTexture": flat,
                "emissiveFactor": [1, 0, 0], "occlusionTexture": {**flat, "texCoord": 1},
                "doubleSided": True, "alphaMode": "BLEND" if blended else "OPAQUE"}

    more = {"COLOR_0": lambda points: abs(points[:, [0, 1, 2, 0]])} if blended else {}
    assert_draws(bench, card, ball(bench, material, TEXCOORD_1=lambda at: at[:, 1:], **more))


@pytest.mark.parametrize("kind", [pbr(), UNLIT], ids=["lit", "unlit"])
def test_alpha_runs_from_vertex_to_vertex(bench, pipeline, kind):
    gltf = Gltf()
    fading = gltf.accessor([(1, 0, 0, (x + 1) / 2) for x, _, _ in CORNERS])
    gltf.node(gltf.square({**kind, "alphaMode": "BLEND"}, COLOR_0=fading))
    picture = drawn(bench, gltf, pipeline, ambient="1 1 1", background="0 0 1")
    for column in (2, 31, 60):
        alpha = (column + 0.5) / 64
        assert_color(picture[:, column], (alpha, 0, 1 - alpha), tolerance=3)


def test_occlusion_lies_on_its_own_coordinates(bench, pipeline):
    """The paint is in halves left and right, and the shade in halves above and below."""
    gltf = Gltf()
    shade = {**gltf.texture([[WHITE, (0, 0, 0)]], **NEAREST), "texCoord": 1}
    material = {**pbr(baseColorTexture=gltf.texture([[RED, GREEN]], **NEAREST)),
                "occlusionTexture": shade}
    gltf.node(gltf.square(material, TEXCOORD_1=gltf.accessor([(v, u) for u, v in TEXCOORDS])))
    picture = drawn(bench, gltf, pipeline, ambient="1 1 1", background="0 0 1")
    assert_color(picture[:30, :30], (1, 0, 0))
    assert_color(picture[:30, 34:], (0, 1, 0))
    assert_color(picture[34:], (0, 0, 0))


@pytest.mark.parametrize("name", ["KHR_texture_basisu", "KHR_materials_dispersion"])
def test_a_required_extension_of_looks_costs_a_warning(bench, name):
    gltf = one_square(lambda _: pbr())
    gltf.json["extensionsRequired"] = [name]
    done = run("--info", bench.write("a.glb", gltf.glb()))
    assert done.returncode == 0 and f"warning: it is shown without the extension {name}" in (
        done.stderr)


def test_a_webp_that_fails_gives_way_to_its_png(bench):
    gltf = Gltf()
    texture = gltf.texture([[GREEN]])
    broken = gltf.add("images", bufferView=gltf.view(encoded([[RED]], "WEBP")[:24]))
    gltf.json["textures"][0]["extensions"] = {"EXT_texture_webp": {"source": broken}}
    gltf.node(gltf.square({**pbr(baseColorTexture=texture), **UNLIT}))
    out = bench.folder / "out.png"
    run(bench.write("a.glb", gltf.glb()), "--size=32x32", "--view=front", "--output", out)
    assert_color(read_picture(out)[16, 16], (0, 1, 0))


def test_an_invisible_node_hides_its_children(bench):
    gltf = Gltf(extensionsRequired=["KHR_node_visibility"])
    child = gltf.node(gltf.square(), extensions={"KHR_node_visibility": {"visible": True}})
    gltf.node(mesh=0, children=[child], extensions={"KHR_node_visibility": {"visible": False}})
    gltf.node(mesh=0, name="seen")
    assert info_of(bench.write("a.glb", gltf.glb()))["parts"] == [{"name": "seen", "triangles": 2}]
    gltf.json["nodes"].pop()
    assert "marked as invisible" in run("--info", bench.write("a.glb", gltf.glb())).stderr


def test_empty_accessors_are_no_mistake(bench):
    gltf = one_square(lambda _: pbr())
    empty, no_times = (gltf.add("accessors", bufferView=0, byteOffset=999, count=0, type=kind,
                                componentType=5126) for kind in ("VEC3", "SCALAR"))
    gltf.node({"attributes": {"POSITION": empty, "NORMAL": empty}})
    gltf.add("animations", samplers=[{"input": no_times, "output": empty}],
             channels=[{"sampler": 0, "target": {"node": 0, "path": "scale"}}])
    done = run("--info", "--json", bench.write("a.glb", gltf.glb()), program=SANITIZED_PROGRAM)
    assert done.returncode == 0 and json.loads(done.stdout)["triangles"] == 2


def test_half_a_surrogate_pair_is_replaced(bench):
    gltf = Gltf()
    gltf.node(gltf.square(), name="\ude00 \\ud83d \U0001F600 \ud83d")
    name = info_of(bench.write("a.glb", gltf.glb()))["parts"][0]["name"]
    assert name == "\ufffd \\ud83d \U0001F600 \ufffd"


@pytest.mark.parametrize("extension, front", [("VRM", -1), ("VRMC_vrm", 1)])
def test_an_avatar_faces_the_camera(bench, extension, front):
    gltf = Gltf(extensions={extension: {}})
    for color, z in (([1, 0, 0, 1], front), ([0, 0, 1, 1], -front)):
        gltf.node(gltf.square({**pbr(baseColorFactor=color), **UNLIT, "doubleSided": True}),
                  translation=[0, 0, 0.1 * z])
    assert_color(bench.render(bench.write("a.vrm", gltf.glb()))[32, 32], (1, 0, 0))
