"""3MF, zips, plain clouds, and the formats that Assimp reads."""

import base64
import os
import signal
import struct
import subprocess
import unicodedata
import zipfile
import zlib
from pathlib import Path

import numpy as np
import pytest

import models
from desktop import wait_for
from harness import (FRONT_CAMERA, PROGRAM, SANITIZED_PROGRAM, SQUARE, assert_color, info_of, run)
from packages import encoded, model_part, square_object, threemf, zipped

RED = encoded([[(255, 0, 0)]])


def drawn(bench, name, content):
    bench.write(name, content)
    return bench.render(bench.scene(f'{FRONT_CAMERA}<model file="{name}"/>', ambient="1 1 1"))


def refusal(bench, name, content):
    done = run("--info", bench.write(name, content), program=SANITIZED_PROGRAM)
    assert done.returncode == 1 and "Sanitizer" not in done.stderr
    return done.stderr


def test_3mf_components_in_parts_of_their_own_are_placed_and_named(bench):
    component = '<component p:path="/3D/Objects/a.model" objectid="%d" transform="%s"/>'
    components = (component % (1, "2 0 0 0 1 0 0 0 1 0 0 0")
                  + component % (1, "0 1 0 -1 0 0 0 0 1 0 0 3") + component % (2, ""))
    inner = model_part(square_object() + square_object(2, 'type="other"'))
    package = threemf(f'<object id="1" name="bracket"><components>{components}</components>'
                      "</object>", '<item objectid="1" transform="1 0 0 0 3 0 0 0 1 9 9 9"/>',
                      'requiredextensions="p"', **{"3D/Objects/a.model": inner})
    info = info_of(bench.write("a.3mf", package))
    assert (info["size"], info["area"], info["up"]) == ([4, 6, 3], 36, "z")
    assert info["parts"] == [{"name": "bracket", "triangles": 4}]


def test_3mf_materials_and_colours(bench):
    resources = ('<basematerials id="5"><base name="a" displaycolor="#000000"/>'
                 '<base name="PLA" displaycolor="#FF8000FF"/></basematerials><m:colorgroup id="6">'
                 '<m:color color="#0000FF"/><m:color color="#00FF00"/></m:colorgroup>')
    square = square_object(1, 'pid="5" pindex="1"', ("", 'pid="6" p1="0" p2="0" p3="1"'))
    picture = drawn(bench, "a.3mf", threemf(resources + square))
    assert_color(picture[56, 56], (1, 0.5, 0))
    assert_color(picture[0, 0], (0, 1, 0), tolerance=6)
    assert_color(picture[30, 31], (0, 0, 1), tolerance=10)


def test_a_3mf_texture_lies_over_the_layer_below(bench):
    corners = "".join(f'<m:tex2coord u="{u}" v="{v}"/>'
                      for u, v in [(0, 0), (1, 0), (1, 1), (0, 1)])
    resources = ('<m:texture2d id="2" path="/3D/Texture/a.png" filter="nearest"/>'
                 f'<m:texture2dgroup id="3" texid="2">{corners}</m:texture2dgroup>'
                 '<m:colorgroup id="4"><m:color color="#0000FF"/></m:colorgroup>'
                 '<m:multiproperties id="5" pids="4 3">'
                 + "".join(f'<m:multi pindices="0 {i}"/>' for i in range(4))
                 + "</m:multiproperties>")
    square = square_object(1, 'pid="5" pindex="0"',
                           ('p1="0" p2="1" p3="2"', 'p1="0" p2="2" p3="3"'))
    image = encoded([[(255, 0, 0, 255)], [(255, 0, 0, 0)]])
    picture = drawn(bench, "a.3mf", threemf(resources + square, **{"3D/Texture/a.png": image}))
    assert_color(picture[4:28], (1, 0, 0))
    assert_color(picture[36:60], (0, 0, 1))


def doubling(levels):
    return square_object(0) + "".join(
        f'<object id="{i + 1}"><components>' + f'<component objectid="{i}"/>' * 2
        + "</components></object>" for i in range(levels))


@pytest.mark.parametrize("package, says", [
    (threemf('<object id="1"><components><component objectid="1"/></components></object>'),
     "main.model:3: error: the object is a component of itself"),
    (threemf(doubling(60), '<item objectid="60"/>'), "more than the limit"),
    (threemf(square_object(), '<item objectid="9"/>'), "main.model:4: error: its 'objectid'"),
    (threemf(square_object(), head='xmlns:x="urn:acme" requiredextensions="x"'), "urn:acme"),
    (threemf("<object>"), "its XML is damaged"),
    (threemf(square_object())[:-30], "damaged or cut short"),
], ids=["circle", "bomb", "no object", "extension", "xml", "cut"])
def test_a_mistake_in_a_3mf_is_named(bench, package, says):
    assert says in refusal(bench, "a.3mf", package)


MODEL = {"chair/chair.obj": "mtllib chair.mtl\nusemtl m\n" + SQUARE,
         "chair/chair.mtl": "newmtl m\nmap_Kd C:\\work\\Maps\\OAK.png\n"}


@pytest.mark.parametrize("files", [
    {**MODEL, "chair/maps/oak.png": RED, "old/oak.png": b"", "__MACOSX/chair/._chair.obj": b""},
    {"source/chair.zip": zipped(MODEL), "textures/oak.png": RED},
    {"a.3mf": threemf('<basematerials id="2"><base displaycolor="#FF0000"/></basematerials>'
                      + square_object(1, 'pid="2" pindex="0"'))},
], ids=["obj", "zip in zip", "3mf"])
def test_a_zip_opens_as_it_is(bench, files):
    assert_color(drawn(bench, "a.zip", zipped(files)), (1, 0, 0))
    assert sorted(path.name for path in bench.folder.iterdir()) == [
        "a.zip", "cube.obj", "out.png", "scene.xml", "square.obj"]


@pytest.mark.parametrize("name", ["../outside.png", "outside.png", "{}/outside.png"])
def test_names_in_a_zip_reach_nothing_outside_it(bench, name):
    bench.write("outside.png", RED)
    model = f"newmtl m\nmap_Kd {name.format(bench.folder)}\nusemtl m\n" + SQUARE
    done = run("--info", bench.write("a.zip", zipped({"../../a.obj": model})))
    assert done.returncode == 0 and "a.zip/a.obj:2: warning: cannot find the image" in done.stderr


def claiming(size):
    archive = bytearray(zipped({"a.obj": SQUARE}))
    struct.pack_into("<I", archive, archive.index(b"PK\1\2") + 24, size)
    return bytes(archive)


@pytest.mark.parametrize("archive, says", [
    (claiming(0xF0000000), "more than the limit"), (claiming(20), "damaged"),
    (zipped({"notes.txt": "hello"}), "no model in it"),
    (zipped({"a.obj": SQUARE}, zipfile.ZIP_BZIP2), "another method"),
], ids=["bomb", "lie", "no model", "bzip2"])
def test_a_bad_zip_is_refused(bench, archive, says):
    assert says in refusal(bench, "a.zip", archive)


def test_zip64_sizes_are_read(bench, monkeypatch):
    monkeypatch.setattr(zipfile, "ZIP64_LIMIT", 0)
    package = threemf(square_object())
    assert b"\xff" * 8 in package
    assert info_of(bench.write("a.3mf", package))["triangles"] == 2


def with_stored_name(stored, referred, extra=b""):
    """zipfile would write any name but a plain one as UTF-8."""
    entry = zipfile.ZipInfo("#" * len(stored))
    entry.extra = extra
    model = b"newmtl m\nmap_Kd " + referred + b"\nusemtl m\n" + SQUARE.encode()
    return zipped({"a.obj": model, entry: RED}).replace(b"#" * len(stored), stored)


@pytest.mark.parametrize("name, stored_as, referred_as", [
    ("Tür.png", "cp437", "utf-8"), ("карты/дуб.png", "cp866", "cp1251"),
    ("木纹.png", "gbk", "utf-8"), ("木纹.png", "gbk", "gbk"), ("表.png", "cp932", "utf-8"),
    ("木头.png", "gbk", "utf-8"), ("dąb.png", "cp852", "cp1250"),
])
def test_a_name_in_a_zip_may_be_in_any_code_page(bench, name, stored_as, referred_as):
    archive = with_stored_name(name.encode(stored_as), name.encode(referred_as))
    assert_color(drawn(bench, "a.zip", archive), (1, 0, 0))


@pytest.mark.parametrize("name", ["café.png", "мой.png", "ガラスパネル.png", "벽돌.png",
                                  "gỗ sồi.png", "ξύλο.png", "ușă.png"])
def test_a_name_in_a_zip_may_be_decomposed(bench, name):
    archive = with_stored_name(unicodedata.normalize("NFD", name).encode(), name.encode())
    assert_color(drawn(bench, "a.zip", archive), (1, 0, 0))


def test_the_unicode_path_field_comes_before_the_stored_name(bench):
    name, stored = "ξύλο.png".encode(), b"____.png"
    field = struct.pack("<HHBI", 0x7075, 5 + len(name), 1, zlib.crc32(stored)) + name
    assert_color(drawn(bench, "a.zip", with_stored_name(stored, name, field)), (1, 0, 0))


@pytest.mark.parametrize("stray", ["part.model", "3D/3dmodel.model", "old/3dmodel.model"])
def test_a_stray_model_file_makes_no_3mf(bench, stray):
    archive = zipped({stray: "CATIA", "part.obj": SQUARE})
    assert info_of(bench.write("a.zip", archive))["triangles"] == 2


def test_slips_in_a_zips_directory_are_passed_over(bench):
    overlong = with_stored_name(b"a.png", b"a.png", struct.pack("<HH", 0x1234, 99) + b"abc")
    not_utf8 = zipped({"a.obj": SQUARE, "é.txt": ""}).replace("é".encode(), b"\x82\x82")
    for archive in (overlong, not_utf8):
        assert info_of(bench.write("a.zip", archive))["triangles"] == 2


def test_a_wrong_check_sum_is_noticed(bench):
    archive = zipped({"a.obj": SQUARE}, zipfile.ZIP_STORED).replace(b"v -1 1 0", b"v -9 1 0")
    assert "damaged" in refusal(bench, "a.zip", archive)


def test_the_largest_of_several_models_in_a_zip_is_shown_with_a_word(bench):
    files = {"lid.stl": models.stl(models.box((0, 0, 0), (1, 1, 1))),
             "pot.stl": models.stl(models.ball())}
    assert "2 models, and 'pot.stl' is shown" in run(
        "--info", bench.write("a.zip", zipped(files))).stderr


@pytest.mark.parametrize("name, head, line, color", [
    ("a.xyz", "", "{} {} {} 255 128 0", (1, 0.5, 0)),
    ("a.xyz", "//X,Y,Z,R,G,B\n", "{},{},{},255,128,0", (1, 0.5, 0)),
    ("a.xyz", "", "{};{};{};0;0;1;255;128;0", (1, 0.5, 0)),
    ("a.xyz", "", "{} {} {} 255 128 0 255", (1, 0.5, 0)),
    ("a.xyz", "", "{}\t{}\t{} 0.6 0 0.8", (0.8, 0.8, 0.8)),
    ("a.xyz", "//X Y Z R G B Intensity\n", "{} {} {} 255 128 0 77", (1, 0.5, 0)),
    ("a.xyz", "# columns: blue green red z x y\n", "0 128 255 {2} {0} {1}", (1, 0.5, 0)),
    ("a.xyz", 'Id,"X (m)",Y (m),Z (m),Red,Green,Blue\n', "P7,{},{},{},255,128,0", (1, 0.5, 0)),
    ("a.xyz", "Scan of the hall\nx [m] y [m] z [m] a b c\n", "{} {} {} 9 8 7", (0.8, 0.8, 0.8)),
    ("a.xyz", "Point ID\tx_m\ty_m\tElev\n", "7\t{}\t{}\t{}", (0.8, 0.8, 0.8)),
    ("a.xyz", "// 2024 01 15\n//R G B X Y Z Scalar field\n", "255 128 0 {} {} {} 7", (1, 0.5, 0)),
    ("a.xyz", "# points x y z\n", "{} {} {} 255 128 0", (1, 0.5, 0)),
    ("a.pts", "900\r\n", "{} {} {} -1200 255 128 0\r", (1, 0.5, 0)),
])
def test_the_columns_of_a_plain_cloud_are_told_apart(bench, name, head, line, color):
    steps = np.linspace(-1, 1, 30)
    text = head + "".join(line.format(x, y, 0) + "\n" for x in steps for y in steps)
    assert_color(drawn(bench, name, text)[8:56, 8:56], color)
    assert info_of(bench.folder / name)["points"] == 900


@pytest.mark.parametrize("row", ["1 2", "1 abc 3", "x1 2 3", "1.5,2.5,", "nan 2 3"])
def test_a_damaged_first_row_is_no_heading(bench, row):
    done = run("--info", bench.write("a.xyz", row + "\n0 0 0\n1 1 1\n"))
    assert done.returncode == 0 and "a.xyz:1: warning: point skipped" in done.stderr


def test_a_heading_outlasts_a_short_first_row_and_one_that_cannot_fit_is_named(bench):
    done = run("--info", bench.write("a.xyz", "id x y z\n7 0 0\n8 0 0 0\n9 1 2 3\n"))
    assert "1 x 2 x 3" in done.stdout and "a.xyz:2: warning: point skipped" in done.stderr
    done = run("--info", bench.write("a.xyz", "Point ID x y z\n8 0 0 0\n9 1 2 3\n"))
    assert "a.xyz:1: warning: the heading does not fit" in done.stderr


def test_a_molecule_is_no_cloud(bench):
    assert "no line starts with three numbers" in refusal(bench, "a.xyz", "1\nwater\nO 0 0 0\n")


COLLADA = """<?xml version="1.0"?>
<COLLADA xmlns="http://www.collada.org/2005/11/COLLADASchema" version="1.4.1">
<asset><unit meter="0.01"/><up_axis>Z_UP</up_axis></asset>
<library_images><image id="i">%s</image></library_images>
<library_effects><effect id="e"><profile_COMMON><technique sid="t"><lambert>
<diffuse><texture texture="i" texcoord="uv"/></diffuse></lambert></technique></profile_COMMON>
</effect></library_effects>
<library_materials><material id="m"><instance_effect url="#e"/></material></library_materials>
<library_geometries><geometry id="g"><mesh><source id="p">
<float_array id="a" count="12">-1 -1 0 1 -1 0 1 1 0 -1 1 0</float_array><technique_common>
<accessor source="#a" count="4" stride="3"><param name="X" type="float"/>
<param name="Y" type="float"/><param name="Z" type="float"/></accessor></technique_common></source>
<vertices id="v"><input semantic="POSITION" source="#p"/></vertices>
<polylist count="1" material="s"><input semantic="VERTEX" source="#v" offset="0"/>
<vcount>4</vcount><p>0 1 2 3</p></polylist></mesh></geometry></library_geometries>
<library_visual_scenes><visual_scene id="w"><node name="door"><scale>3 1 1</scale>
<instance_geometry url="#g"><bind_material><technique_common>
<instance_material symbol="s" target="#m"/></technique_common></bind_material>
</instance_geometry></node></visual_scene></library_visual_scenes>
<scene><instance_visual_scene url="#w"/></scene></COLLADA>"""


def test_collada_keeps_its_units_axes_and_images_in_a_zip_too(bench):
    files = {"a.dae": COLLADA % "<init_from>red.png</init_from>", "maps/red.png": RED}
    for name, content in files.items():
        bench.write(name, content)
    info = info_of(bench.folder / "a.dae")
    assert (info["size"], info["up"], info["faces"]) == ([6, 2, 0], "z", 1)
    assert info["parts"] == [{"name": "door", "triangles": 2}]
    assert_color(drawn(bench, "a.zip", zipped(files)), (1, 0, 0))


FBX = """; FBX 7.4.0 project file
FBXHeaderExtension: {{ FBXVersion: 7400 }}
GlobalSettings: {{ Properties70: {{
P: "UpAxis", "int", "Integer", "",2
P: "UnitScaleFactor", "double", "Number", "",100
}} }}
Objects: {{
Geometry: 1, "Geometry::", "Mesh" {{
Vertices: *12 {{ a: -1,-1,0,1,-1,0,1,1,0,-1,1,0 }}
PolygonVertexIndex: *4 {{ a: 0,1,2,-4 }}
LayerElementUV: 0 {{
MappingInformationType: "ByPolygonVertex"
ReferenceInformationType: "Direct"
UV: *8 {{ a: 0,0,1,0,1,1,0,1 }}
}}
LayerElementMaterial: 0 {{
MappingInformationType: "AllSame"
ReferenceInformationType: "IndexToDirect"
Materials: *1 {{ a: 0 }}
}}
Layer: 0 {{
LayerElement: {{
Type: "LayerElementUV"
TypedIndex: 0
}}
LayerElement: {{
Type: "LayerElementMaterial"
TypedIndex: 0
}}
}}
}}
Model: 2, "Model::door", "Mesh" {{ Version: 232 }}
Material: 3, "Material::m", "" {{ ShadingModel: "lambert" }}
Texture: 4, "Texture::t", "" {{ RelativeFilename: "gone.png" }}
Video: 5, "Video::t", "Clip" {{
RelativeFilename: "gone.png"
Content: , "{}"
}}
}}
Connections: {{
C: "OO",2,0
C: "OO",1,2
C: "OO",3,2
C: "OP",4,3, "DiffuseColor"
C: "OO",5,4
}}
"""


def test_fbx_has_its_up_axis_and_its_embedded_image(bench):
    text = FBX.format(base64.b64encode(RED).decode())
    assert_color(drawn(bench, "a.fbx", text), (1, 0, 0))
    info = info_of(bench.folder / "a.fbx")
    assert (info["size"], info["up"]) == ([2, 2, 0], "z")


def test_what_assimp_cannot_read_or_hold_is_an_error(bench):
    assert "cannot read it as FBX" in refusal(bench, "a.fbx", "Kaydara FBX Binary  \0nonsense")
    text = "AC3Db\nOBJECT poly\nnumvert 400000000\n0 0 0\n"
    done = run("--info", bench.write("a.ac", text))
    assert done.returncode == 1 and "cannot read it as AC3D" in done.stderr


@pytest.mark.parametrize("blow, says", [
    pytest.param(signal.SIGSEGV, "crashed", id="crash"),
    pytest.param(signal.SIGSTOP, "too long", id="hang", marks=pytest.mark.slow),
])
def test_the_helpers_fate_is_a_message(bench, blow, says):
    """Its output is not read while its parent is stopped, so it is still there to be struck."""
    count = 30000
    face = "0\n3DFACE\n10\n1\n11\n2\n21\n1\n12\n3\n13\n3\n"
    text = "0\nSECTION\n2\nENTITIES\n" + face * count + "0\nENDSEC\n0\nEOF\n"
    with subprocess.Popen([PROGRAM, "--info", bench.write("a.dxf", text)], text=True,
                          stderr=subprocess.PIPE) as parent:
        children = Path(f"/proc/{parent.pid}/task/{parent.pid}/children")
        while not (child := children.read_text()):
            assert parent.poll() is None
        parent.send_signal(signal.SIGSTOP)
        wait_for(lambda: b"--assimp" in Path(f"/proc/{int(child)}/cmdline").read_bytes(), "exec")
        os.kill(int(child), blow)
        parent.send_signal(signal.SIGCONT)
        assert f"a.dxf: error: cannot read it as DXF: Assimp {says}" in parent.communicate()[
            1].replace("took ", "")
    assert parent.returncode == 1


def test_help_lists_the_formats():
    words = run("--help").stdout.split()
    assert {".glb", ".3mf", ".zip", ".fbx", ".x3d", ".xyz"} <= set(words)


def test_no_run_loads_an_optional_library_that_it_has_no_use_for(bench):
    done = run("--info", bench.folder / "cube.obj", env={"LD_DEBUG": "files"})
    assert "libglut" in done.stderr
    assert not [name for name in ("assimp", "draco", "meshopt", "jpeg", "zip")
                if f"lib{name}" in done.stderr]
