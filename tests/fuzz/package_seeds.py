"""package_seeds.py READER FOLDER: writes files in that format to start fuzzing from."""

import subprocess
import sys
import zipfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from packages import Gltf, encoded, model_part, square_object, zipped  # noqa: E402
from projects import (bambu_files, cube, cura_files, cura_settings, item,  # noqa: E402
                      mesh_object, prusa_files)


def gltf_seeds():
    plain, rich, skinned = Gltf(), Gltf(scenes=[{"nodes": [1]}], scene=0), Gltf()
    plain.node({**plain.square(COLOR_0=plain.accessor([(1, 2, 3, 4)] * 4, "u1")), "mode": 5})

    texture = {**rich.texture([[(1, 2, 3, 4)]], wrapS=33648),
               "extensions": {"KHR_texture_transform": {"rotation": 1, "scale": [2, 3]}}}
    material = {"pbrMetallicRoughness": {"baseColorTexture": texture}, "alphaMode": "MASK",
                "occlusionTexture": texture, "normalTexture": texture, "emissiveFactor": [1, 0, 0]}
    rich.node(children=[rich.node(rich.square(material), name="a")], scale=[1, -1, 1])
    rich.animate(0, "rotation", [0, 1], [(0, 0, 0, 1)] * 6, "CUBICSPLINE")
    rich.animate(1, "scale", [0, 1], [(0, 0, 0), (1, 2, 3)])

    sparse = {"count": 1, "indices": {"bufferView": skinned.view(b"\1"), "componentType": 5121},
              "values": {"bufferView": 0}}
    four = skinned.accessor([(0, 1, 0, 0)] * 4, "u1", normalized=True, sparse=sparse)
    square = {**skinned.square(JOINTS_0=four, WEIGHTS_0=four), "targets": [{"POSITION": 1}]}
    copies = {"EXT_mesh_gpu_instancing": {"attributes": {"TRANSLATION": 1}}}
    skinned.node(square, skin=0, weights=[0.5], extensions=copies)
    skinned.add("skins", joints=[0], inverseBindMatrices=skinned.accessor([range(16)]))

    shiny = Gltf(extensions={"VRM": {}})
    finish = shiny.texture([[(9, 0, 255), (200, 255, 0)]])
    coated = {"pbrMetallicRoughness": {"metallicRoughnessTexture": finish}, "alphaMode": "BLEND",
              "occlusionTexture": {**finish, "texCoord": 1}, "name": "\ud83d",
              "extensions": {"KHR_materials_clearcoat": {"clearcoatFactor": 1}}}
    glossy = {"occlusionTexture": {**finish, "texCoord": 1}, "extensions": {
        "KHR_materials_pbrSpecularGlossiness": {"specularGlossinessTexture": finish}}}
    square = shiny.square(coated, COLOR_0=shiny.accessor([(1, 0, 1, 0.5)] * 4), TEXCOORD_1=0)
    shiny.node(square, {**square, "material": shiny.add("materials", **glossy)},
               extensions={"KHR_node_visibility": {"visible": True}})
    return plain, rich, skinned, shiny


def model_seeds():
    properties = (
        '<basematerials id="2"><base name="a" displaycolor="#FF000080"/></basematerials>'
        '<m:colorgroup id="3"><m:color color="#00FF00"/><m:color color="#0000FF"/></m:colorgroup>'
        '<m:texture2d id="4" path="/a.png" tilestyleu="mirror"/><m:texture2dgroup id="5" texid="4">'
        '<m:tex2coord u="0" v="1"/></m:texture2dgroup><m:multiproperties id="6" '
        'pids="2 5 3" blendmethods="mix multiply">'
        '<m:multi pindices="0 0"/></m:multiproperties>'
        '<m:compositematerials id="7" matid="2" matindices="0"/>')
    component = '<component objectid="1" p:path="/3D/3dmodel.model" transform="%s"/>' % ("1 " * 12)
    return [model_part(properties + square_object(1, f'pid="{group}" pindex="0"',
                                                  ('pid="3" p1="0" p2="1" p3="0"', ""))
                       + f'<object id="9"><components>{component}</components></object>',
                       '<item objectid="9"/>', 'unit="inch" requiredextensions="p"').encode()
            for group in (2, 6, 7)] + sliced_models()


def sliced_models():
    painted = mesh_object(1, cube(), paint=["884830003", "", "0C41", "8046"],
                          inside=cura_settings(extruder_nr=1))
    holder = '<object id="2"><components><component objectid="1"/></components></object>'
    return [model_part(painted + holder, item(1, 100, 100) + item(2, 450) + item(2, 9)).encode()]


def slicer_seeds():
    parts = [("a", "normal_part", 2, cube()), ("b", "modifier_part", 0, cube())]
    _, bambu = bambu_files([("a", 1, parts[:1]), ("b", 2, parts)], [[(1, 0)], [(2, 0), (2, 1)]])
    halves = [("a", "ModelPart", 2, cube()[:6]), ("b", "NegativeVolume", 0, cube()[6:])]
    volumes, settings = prusa_files(halves, "2.9.0").values()
    material, extruder, *_ = cura_files().values()
    files = [[bambu[f"Metadata/{name}_settings.config"] for name in ("model", "project")],
             [volumes, "", settings], ["", "", "", extruder, material]]
    return ["\f".join(texts).encode() for texts in files]


def zip_seeds():
    files = {"a/a.obj": "mtllib ../a.mtl\nusemtl m\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n",
             "a.mtl": "newmtl m\nmap_Kd B.<UDIM>.png\n", "b.1001.png": encoded([[(1, 2, 3)]])}
    return [zipped(files), zipped(files, zipfile.ZIP_STORED), zipped({"in.zip": zipped(files)}),
            zipped(files).replace(b"a.mtl", b"\x8e.mtl").replace(b"b.10", b"%20."),
            zipped({"a.3mf": zipped({"3D/3dmodel.model": model_seeds()[0]})})]


def main(reader, folder):
    seeds = {
        "gltf": lambda: [b"".join(gltf.text().split()) for gltf in gltf_seeds()],
        "glb": lambda: [gltf.glb() for gltf in gltf_seeds()],
        "model": model_seeds,
        "sliced": sliced_models,
        "slicer": slicer_seeds,
        "zip": zip_seeds,
        "off": lambda: [b"CNOFF\n3 1 0\n" + b"0 1 2 0 0 1 9 9 9\n" * 3 + b"3 0 1 2 1 0.5 0\n",
                        b"4nOFF 2 3 1 0 # a\n0 0 1\n1 0 1\n0 1 2\n3 0 1 2 7\n"],
        "xyz": lambda: [b"2\n1 2 3 -9 255 0 0\n4 5 6 7 0 0 9\n", b"x;y;z\n1,5;2;3;0;0;1\n",
                        b"1,2,3,0.5,1,0,0,1,0\n", b"# a: id z y x [m] r g b\nP 1 2 3 4 5 6\n"],
    }[reader]()
    for number, seed in enumerate(seeds):
        (folder / f"seed-{number}.{reader}").write_bytes(seed)
    if reader == "glb":
        subprocess.run(["gltfpack", "-cc", "-i", folder / "seed-1.glb", "-o",
                        folder / "seed-packed.glb"], capture_output=True)


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]))
