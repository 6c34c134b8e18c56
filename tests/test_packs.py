"""Asset packs and old exports: the habits of the programs that wrote them."""

import json
import struct

import numpy as np
import pytest

from harness import SANITIZED_PROGRAM, SQUARE, assert_color, info_of, read_picture, run
from test_packages import COLLADA, RED, drawn, refusal


def text_of(records):
    """A record is a name, its values, and then its own records."""
    def value(item):
        if isinstance(item, np.ndarray):
            return "*%d {\na: %s\n}" % (len(item), ",".join(map(str, item)))
        return f'"{item}"' if isinstance(item, str) else str(item)

    return "".join(f"{name}: {', '.join(map(value, values))}"
                   + (" {\n%s}\n" % text_of(inner) if inner else "\n")
                   for name, values, *inner in records)


def binary_of(records, start):
    def value(item, is_id):
        if isinstance(item, np.ndarray):
            data = item.astype("<f8" if item.dtype == float else "<i4").tobytes()
            return ((b"d" if item.dtype == float else b"i")
                    + struct.pack("<III", len(item), 0, len(data)) + data)
        if isinstance(item, str):
            data = "\0\1".join(reversed(item.split("::"))).encode()
            return b"S" + struct.pack("<I", len(data)) + data
        kind = "Dd" if isinstance(item, float) else "Lq" if is_id else "Ii"
        return kind[0].encode() + struct.pack("<" + kind[1], item)

    done = b""
    for name, values, *inner in records:
        data = b"".join(value(item, name in HAVE_IDS) for item in values)
        after = start + len(done) + 13 + len(name) + len(data)
        rest = binary_of(inner, after) if inner else b""
        done += struct.pack("<IIIB", after + len(rest), len(values), len(data), len(name))
        done += name.encode() + data + rest
    return done + bytes(13)


HAVE_IDS = {"Geometry", "Model", "Material", "Texture", "C"}


def properties(rows):
    return ("Properties70", [], *[("P", [name, kind, "", "A", *values])
                                  for name, kind, *values in rows])


def fbx(nodes=(("a", "Mesh", 0),), material=(), maps=(), creator="FBX SDK", binary=False):
    """Each node is a name, a kind, its parent's place from 1, and its properties."""
    def layer(kind, *rest):
        return (kind, [0], ("MappingInformationType", ["AllSame"]),
                ("ReferenceInformationType", ["IndexToDirect"]), *rest)

    objects = [
        ("Geometry", [100, "Geometry::", "Mesh"],
         ("Vertices", [np.array([-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0], float)]),
         ("PolygonVertexIndex", [np.array([0, 1, 2, -4])]),
         layer("LayerElementMaterial", ("Materials", [np.array([0])])),
         ("Layer", [0], ("LayerElement", [], ("Type", ["LayerElementMaterial"]),
                         ("TypedIndex", [0])))),
        ("Material", [101, "Material::m", ""], ("ShadingModel", ["phong"]), properties(material))]
    links = []
    for number, (name, kind, parent, *rows) in enumerate(nodes, 1):
        objects.append(("Model", [number, "Model::" + name, kind], ("Version", [232]),
                        *([properties(rows)] if rows else [])))
        links += [["OO", number, parent]]
        links += [["OO", 100, number], ["OO", 101, number]] if kind == "Mesh" else []
    for number, (term, file) in enumerate(maps, 200):
        objects.append(("Texture", [number, "Texture::t", ""], ("RelativeFilename", [file])))
        links.append(["OP", number, 101, term])
    records = [("FBXHeaderExtension", [], ("FBXVersion", [7400]), ("Creator", [creator])),
               ("Objects", [], *objects), ("Connections", [], *[("C", link) for link in links])]
    head = b"Kaydara FBX Binary  \0\x1a\0" + struct.pack("<I", 7400)
    return head + binary_of(records, len(head)) + bytes(160) if binary else text_of(records)


GREY = [("DiffuseColor", "Color", 0.2, 0.2, 0.2)]
HIDDEN = ("Visibility", "Visibility", 0.0)


def material_of(bench, name, content):
    return info_of(bench.write(name, content))["materials"][0]


def warning(bench, name, content):
    done = run("--info", "--json", bench.write(name, content), program=SANITIZED_PROGRAM)
    assert done.returncode == 0
    return json.loads(done.stdout), done.stderr


@pytest.mark.parametrize("creator, grey", [("Blender (stable FBX IO) - 4.1", 0.4845), ("Max", 0.2)])
def test_assimp_only_blenders_colours_are_linear(bench, creator, grey):
    diffuse = material_of(bench, "a.fbx", fbx(material=GREY, creator=creator))["diffuse"]
    assert diffuse == pytest.approx([grey] * 3, abs=0.001)


@pytest.mark.parametrize("binary", [False, True])
@pytest.mark.parametrize("nodes, shown", [
    ([("a", "Mesh", 0, HIDDEN), ("b", "Mesh", 0, ("Visibility", "Visibility", 1.0)),
      ("c", "Mesh", 0, ("Show", "bool", 0))], ["b"]),
    ([("a", "Null", 0, HIDDEN), ("b", "Mesh", 1), ("d", "Mesh", 0),
      ("c", "Mesh", 1, ("Visibility Inheritance", "Visibility Inheritance", 0))], ["c", "d"]),
    ([("tree", "LodGroup", 0), ("near", "Mesh", 1), ("far", "Mesh", 1)], ["near"]),
    ([("a_LOD1", "Mesh", 0), ("a_LOD0", "Mesh", 0), ("b_LOD1", "Mesh", 0)], ["a_LOD0", "b_LOD1"]),
    ([("tree", "LodGroup", 0), ("a_LOD0", "Mesh", 1, HIDDEN), ("a_LOD1", "Mesh", 1)], ["a_LOD1"]),
    ([("tree", "LodGroup", 0), ("card", "Mesh", 1), ("a_LOD0", "Mesh", 1)], ["a_LOD0"]),
], ids=["hidden", "inherited", "group", "names", "hidden level", "named level"])
def test_assimp_hidden_meshes_and_coarser_levels_are_left_out(bench, nodes, shown, binary):
    info = info_of(bench.write("a.fbx", fbx(nodes, GREY, binary=binary)))
    assert [part["name"] for part in info["parts"]] == shown


def test_assimp_a_file_that_is_all_hidden_is_shown_with_a_word(bench):
    info, says = warning(bench, "a.fbx", fbx([("a", "Mesh", 0, HIDDEN)], GREY))
    assert info["triangles"] == 2 and "marked as hidden; shown anyway" in says


@pytest.mark.parametrize("rows, opacity", [
    ([("TransparencyFactor", "Number", 0.75)], 0.25), ([("TransparencyFactor", "Number", 1.0)], 1),
    ([("TransparencyFactor", "Number", 0.75), ("Opacity", "double", 0.5)], 0.5)])
def test_assimp_a_transparency_factor_counts_alone(bench, rows, opacity):
    assert material_of(bench, "a.fbx", fbx(material=rows))["opacity"] == opacity


@pytest.mark.parametrize("rows", [
    [("Maya|base_color", "Vector3D", 0.5, 0.25, 0.0)],
    [("Maya|baseColor", "Vector3D", 1.0, 0.5, 0.0), ("Maya|base", "float", 0.5)],
    [*GREY, ("3dsMax|main|basecolor", "ColorAndAlpha", 0.5, 0.25, 0.0, 1.0)]])
def test_assimp_a_physical_base_colour_is_the_diffuse_one(bench, rows):
    assert material_of(bench, "a.fbx", fbx(material=rows))["diffuse"] == [0.5, 0.25, 0]


def test_assimp_a_physical_normal_map_is_looked_for(bench):
    _, says = warning(bench, "a.fbx", fbx(material=GREY, maps=[("Maya|normalCamera", "n.png")]))
    assert "cannot find the image 'n.png'" in says


GLOWING = {
    "assimp.fbx": fbx(material=[*GREY, ("EmissiveColor", "Color", 1.0, 1.0, 1.0)],
                      maps=[("EmissiveColor", "gone.png")]),
    "a.obj": "newmtl m\nKd 0.2 0.2 0.2\nKe 1 1 1\nmap_Ke gone.png\nusemtl m\n" + SQUARE}


@pytest.mark.parametrize("name", GLOWING)
def test_a_missing_emission_map_makes_nothing_glow(bench, name):
    out = bench.folder / "out.png"
    done = run(bench.write(name, GLOWING[name]), "--size=32x32", "--view=front", "--output", out)
    assert "cannot find the image 'gone.png'" in done.stderr
    assert read_picture(out)[16, 16].max() < 70


@pytest.mark.parametrize("there", ["Models/OBJ/oak.png", "Models/textures/oak.tga.png",
                                   "Textures/oak.tga", "Textures/Oak.PNG"])
def test_an_image_is_found_under_another_extension_or_two_folders_up(bench, there):
    bench.write(there, RED)
    model = "newmtl m\nmap_Kd oak.tga\nusemtl m\n" + SQUARE
    assert_color(drawn(bench, "Models/OBJ/a.obj", model), (1, 0, 0))


def collada(tool, transparency, mode=""):
    effect = (f"<diffuse><color>1 0 0 1</color></diffuse><transparent {mode}><color>1 1 1 1</color>"
              f"</transparent><transparency><float>{transparency}</float></transparency>")
    text = (COLLADA % "<init_from>a.png</init_from>").replace(
        "<asset>", f"<asset><contributor><authoring_tool>{tool}</authoring_tool></contributor>")
    return text.replace('<diffuse><texture texture="i" texcoord="uv"/></diffuse>', effect)


@pytest.mark.parametrize("tool, transparency, mode, opacity", [
    ("Google SketchUp 6.0.515", 0, "", 1), ("Google SketchUp 7.0.10247", 0.25, "", 0.75),
    ("FBX COLLADA exporter", 0.25, "", 0.75), ("FBX COLLADA exporter", 1, "", 1),
    ("FBX COLLADA exporter", 0.25, 'opaque="RGB_ZERO"', 0.75),
    ("Google 3D Warehouse 1.0", 0.25, 'opaque="A_ONE"', 0.75),
    ("Google SketchUp 7.1.6860", 0.25, "", 0.25), ("SketchUp 17.2", 0.25, "", 0.25)])
def test_assimp_old_collada_has_transparency_the_other_way(bench, tool, transparency, mode,
                                                           opacity):
    material = material_of(bench, "a.dae", collada(tool, transparency, mode))
    assert material["opacity"] == pytest.approx(opacity, abs=1e-4)


@pytest.mark.parametrize("image", ['<image id="i"/>', '<image id="i">\n</image>',
                                   '<image id="i"><init_from> </init_from></image>'])
def test_assimp_an_empty_image_costs_a_warning(bench, image):
    info, says = warning(bench, "a.dae", (COLLADA % "").replace('<image id="i"></image>', image))
    assert info["faces"] == 1 and says.count("a.dae:4: warning: the <image> is empty") == 1


def test_assimp_an_undefined_amf_material_costs_a_warning(bench):
    vertices = "".join("<vertex><coordinates><x>%d</x><y>%d</y><z>0</z></coordinates></vertex>" % at
                       for at in [(0, 0), (1, 0), (0, 1)])
    text = (f'<?xml version="1.0"?>\n<amf><object id="1"><mesh><vertices>{vertices}</vertices>\n'
            '<volume materialid="7"><triangle><v1>0</v1><v2>1</v2><v3>2</v3></triangle></volume>'
            "</mesh></object></amf>")
    info, says = warning(bench, "a.amf", text)
    assert info["faces"] == 1 and "a.amf:3: warning: the material '7' is not defined" in says


def dxf(*entities):
    return "\n".join(f"0 SECTION 2 ENTITIES {' '.join(entities)} 0 ENDSEC 0 EOF ".split(" "))


def test_assimp_dxf_says_what_it_leaves_out_and_its_lines_stand_out(bench):
    line = "0 LINE 8 0 10 0 20 0 30 0 11 40 21 20 31 0"
    _, says = warning(bench, "a.dxf", dxf(line, "0 ARC 8 0", "0 ARC 8 0", "0 SPLINE 8 0"))
    assert "a.dxf:22: warning: left out: 2 arcs, 1 spline;" in says
    path = "0 POLYLINE 70 0 " + "0 VERTEX 10 1 0 VERTEX 10 2 " * 2 + "42 0.5 0 SEQEND"
    assert "left out: 1 arc, 1 segment of a polyline" in warning(bench, "a.dxf", dxf(path))[1]
    assert "left out: 1 circle" in refusal(bench, "a.dxf", dxf("0 CIRCLE 8 0"))
    assert np.ptp(bench.render(bench.write("a.dxf", dxf(line))), axis=-1).max() > 100


@pytest.mark.parametrize("name, content, says", [
    ("a.wrl", "#VRML V2.0 utf8\nShape {}", "this is VRML"),
    ("a.fbx", "; FBX 6.1.0\nFBXHeaderExtension: {\n FBXVersion: 6100\n}", "this is FBX 6.1"),
    ("a.fbx", b"Kaydara FBX Binary  \0\x1a\0" + struct.pack("<I", 5800), "export it again"),
    ("a.off", "OFF BINARY\n", "a.off:1: error: binary OFF"),
    ("a.off", "OFF\n400000000 1 0\n0 0 0\n", "it ends after 1 of its 400000000 vertices"),
    ("a.off", "# nothing\nOFF\nmany\n", "a.off:3: error: cannot read it as OFF")])
def test_what_is_not_read_is_refused_by_name(bench, name, content, says):
    assert says in refusal(bench, name, content)


@pytest.mark.parametrize("head, vertex, face", [
    ("OFF\n4 1 0", "", "255 128 0"), ("OFF4 1\n0", "", "1.0 0.5 0.0 1.0"),
    ("# a\nCOFF\n\n4 1 0 # b", "255 128 0 255", ""), ("4 1 0", "1 0.5 0", "7"),
    ("STCNOFF\n4 1 0", "0 0 1 1 0.5 0 1 0 0", "")])
def test_off_keeps_its_colours(bench, head, vertex, face):
    corners = "".join(f"{x} {y} 0 {vertex}\n" for x, y in [(-1, -1), (1, -1), (1, 1), (-1, 1)])
    assert_color(drawn(bench, "a.off", f"{head}\n{corners}4 0 1 2 3 {face}\n"), (1, 0.5, 0))


def test_an_obj_that_is_cut_off_in_a_face_draws_no_line(bench):
    info, says = warning(bench, "a.obj", SQUARE + "f 1 2")
    assert info["lines"] == 0 and "a.obj:10: warning: face skipped" in says
    assert info_of(bench.write("a.obj", SQUARE + "f 1 2\n"))["lines"] == 1
    assert info_of(bench.write("a.obj", SQUARE + "l 1 2"))["lines"] == 1
