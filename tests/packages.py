"""Writes small glTF files, 3MF packages and zips, as their specifications describe them."""

import base64
import io
import json
import struct
import zipfile

import numpy as np
from PIL import Image

COMPONENT_TYPES = {"i1": 5120, "u1": 5121, "i2": 5122, "u2": 5123, "u4": 5125, "f4": 5126}
SHAPES = {1: "SCALAR", 2: "VEC2", 3: "VEC3", 4: "VEC4", 16: "MAT4"}

# Two by two, facing +Z, with an image the right way up.
CORNERS = [(-1, -1, 0), (1, -1, 0), (1, 1, 0), (-1, 1, 0)]
TEXCOORDS = [(0, 1), (1, 1), (1, 0), (0, 0)]
TWO_TRIANGLES = [0, 1, 2, 0, 2, 3]


def encoded(rows, kind="PNG", **options):
    """`rows` go from the top, with values from 0 to 255."""
    file = io.BytesIO()
    Image.fromarray(np.array(rows, np.uint8)).save(file, kind, **options)
    return file.getvalue()


def data_uri(data):
    return "data:application/octet-stream;base64," + base64.b64encode(data).decode()


class Gltf:
    def __init__(self, **members):
        self.json = {"asset": {"version": "2.0"}, **members}
        self.binary = b""

    def add(self, kind, **entry):
        self.json.setdefault(kind, []).append(entry)
        return len(self.json[kind]) - 1

    def view(self, data, **more):
        start = len(self.binary)
        self.binary += data + bytes(-len(data) % 4)
        return self.add("bufferViews", buffer=0, byteOffset=start, byteLength=len(data), **more)

    def accessor(self, values, kind="f4", **more):
        array = np.array(values).astype("<" + kind).reshape(len(values), -1)
        if "bufferView" not in more:
            more["bufferView"] = self.view(array.tobytes())
        return self.add("accessors", componentType=COMPONENT_TYPES[kind], count=len(array),
                        type=SHAPES[array.shape[1]], **more)

    def texture(self, rows, **sampler):
        image = self.add("images", bufferView=self.view(encoded(rows)), mimeType="image/png")
        return {"index": self.add("textures", source=image,
                                  sampler=self.add("samplers", **sampler))}

    def square(self, material=None, texcoords=TEXCOORDS, **attributes):
        """A primitive."""
        attributes = {"POSITION": self.accessor(CORNERS), "TEXCOORD_0": self.accessor(texcoords),
                      **attributes}
        primitive = {"attributes": attributes, "indices": self.accessor(TWO_TRIANGLES, "u2")}
        if material is not None:
            primitive["material"] = self.add("materials", **material)
        return primitive

    def node(self, *primitives, **members):
        if primitives:
            members["mesh"] = self.add("meshes", primitives=list(primitives))
        return self.add("nodes", **members)

    def animate(self, node, path, times, values, method="LINEAR"):
        sampler = {"input": self.accessor(times), "output": self.accessor(values),
                   "interpolation": method}
        self.add("animations", samplers=[sampler],
                 channels=[{"sampler": 0, "target": {"node": node, "path": path}}])

    def text(self, uri=None):
        buffer = {"byteLength": len(self.binary), "uri": uri or data_uri(self.binary)}
        return json.dumps({**self.json, "buffers": [buffer]}, indent=1).encode()

    def glb(self):
        text = json.dumps({**self.json, "buffers": [{"byteLength": len(self.binary)}]}).encode()
        text += b" " * (-len(text) % 4)
        body = (struct.pack("<I4s", len(text), b"JSON") + text
                + struct.pack("<I4s", len(self.binary), b"BIN") + self.binary)
        return struct.pack("<4sII", b"glTF", 2, 12 + len(body)) + body


def zipped(files, method=zipfile.ZIP_DEFLATED):
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w", method) as writer:
        for name, content in files.items():
            writer.writestr(name, content)
    return archive.getvalue()


def model_part(resources, build="", head=""):
    schemas = "http://schemas.microsoft.com/3dmanufacturing"
    return (f'<?xml version="1.0"?>\n<model xmlns="{schemas}/core/2015/02" {head} '
            f'xmlns:m="{schemas}/material/2015/02" xmlns:p="{schemas}/production/2015/06">\n'
            f"<resources>{resources}</resources>\n<build>{build}</build></model>")


def square_object(number=1, attributes="", triangles=("", "")):
    vertices = "".join('<vertex x="%s" y="%s" z="%s"/>' % corner for corner in CORNERS)
    return (f'<object id="{number}" {attributes}><mesh><vertices>{vertices}</vertices><triangles>'
            f'<triangle v1="0" v2="1" v3="2" {triangles[0]}/>'
            f'<triangle v1="0" v2="2" v3="3" {triangles[1]}/></triangles></mesh></object>')


def threemf(resources, build='<item objectid="1"/>', head="", **files):
    """The model is not at the usual path, so it has to be found by its relationship."""
    relationships = ('<Relationships><Relationship Id="a" Target="/3D/main.model" Type="http://'
                     'schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/></Relationships>')
    return zipped({"_rels/.rels": relationships, **files,
                   "3D/main.model": model_part(resources, build, head)})
