"""The files that the benchmark gives to every program."""

import json
import struct
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO

import numpy as np
from numpy.typing import NDArray
from PIL import Image

ROWS_AT_ONCE = 100_000
Reals = NDArray[np.float64]


@dataclass
class Torus:
    """Bumpy and closed."""

    points: Reals
    normals: Reals
    texcoords: Reals
    faces: NDArray[np.int64]


def unit(vectors: Reals) -> Reals:
    return vectors / np.linalg.norm(vectors, axis=-1, keepdims=True)


def on_torus(u: Reals, v: Reals) -> Reals:
    around, across = 2 * np.pi * u, 2 * np.pi * v
    tube = 0.4 + 0.03 * np.sin(24 * around) * np.sin(12 * across)
    reach = 1 + tube * np.cos(across)
    return np.stack([reach * np.cos(around), tube * np.sin(across), reach * np.sin(around)], -1)


def torus(triangles: int) -> Torus:
    sides = round((triangles / 4) ** 0.5)
    rings = 2 * sides
    u, v = np.meshgrid(np.arange(rings) / rings, np.arange(sides) / sides, indexing="ij")
    points = on_torus(u, v)
    along = [np.roll(points, -1, axis) - np.roll(points, 1, axis) for axis in (0, 1)]
    a = np.arange(rings * sides).reshape(rings, sides)
    b, d = np.roll(a, -1, 1), np.roll(a, -1, 0)
    c = np.roll(b, -1, 0)
    return Torus(
        points.reshape(-1, 3),
        unit(np.cross(along[1], along[0])).reshape(-1, 3),
        np.stack([u, v], -1).reshape(-1, 2),
        np.stack([a, b, c, a, c, d], -1).reshape(-1, 3),
    )


def made(path: Path, write: Callable[[BinaryIO], None]) -> Path:
    """A file that is there already is kept."""
    if not path.exists():
        unfinished = path.with_suffix(".part")
        with unfinished.open("wb") as file:
            write(file)
        unfinished.replace(path)
    return path


def write_rows(file: BinaryIO, line: str, rows: Reals | NDArray[np.int64]) -> None:
    for start in range(0, len(rows), ROWS_AT_ONCE):
        block = rows[start : start + ROWS_AT_ONCE]
        file.write((line * len(block) % tuple(block.ravel().tolist())).encode())


def write_vertices(file: BinaryIO, shape: Torus) -> None:
    write_rows(file, "v %.6f %.6f %.6f\n", shape.points)
    write_rows(file, "vt %.6f %.6f\n", shape.texcoords)
    write_rows(file, "vn %.6f %.6f %.6f\n", shape.normals)


def write_faces(file: BinaryIO, faces: NDArray[np.int64]) -> None:
    write_rows(file, "f %d/%d/%d %d/%d/%d %d/%d/%d\n", faces.repeat(3, 1) + 1)


def obj(path: Path, triangles: int) -> Path:
    def write(file: BinaryIO) -> None:
        shape = torus(triangles)
        write_vertices(file, shape)
        write_faces(file, shape.faces)

    return made(path, write)


def scan(path: Path, triangles: int) -> Path:
    """An OBJ file with bare vertices."""

    def write(file: BinaryIO) -> None:
        shape = torus(triangles)
        write_rows(file, "v %.6f %.6f %.6f\n", shape.points)
        write_rows(file, "f %d %d %d\n", shape.faces + 1)

    return made(path, write)


def stl(path: Path, triangles: int) -> Path:
    def write(file: BinaryIO) -> None:
        shape = torus(triangles)
        corners = shape.points[shape.faces][..., [0, 2, 1]] * [1, -1, 1]
        facets = np.zeros(len(corners), [("normal", "<f4", 3), ("at", "<f4", (3, 3)), ("", "<u2")])
        facets["at"] = corners
        edges = corners[:, 1:] - corners[:, :1]
        facets["normal"] = unit(np.cross(edges[:, 0], edges[:, 1]))
        file.write(bytes(80) + struct.pack("<I", len(facets)) + facets.tobytes())

    return made(path, write)


def ply_header(vertices: int, *more: str) -> bytes:
    lines = ["ply", "format binary_little_endian 1.0", f"element vertex {vertices}"]
    lines += [f"property float {axis}" for axis in "xyz"]
    return "\n".join([*lines, *more, "end_header\n"]).encode()


def ply(path: Path, triangles: int) -> Path:
    """Binary, with no normals."""

    def write(file: BinaryIO) -> None:
        shape = torus(triangles)
        faces = np.zeros(len(shape.faces), [("count", "u1"), ("corners", "<i4", 3)])
        faces["count"], faces["corners"] = 3, shape.faces
        more = f"element face {len(faces)}", "property list uchar int vertex_indices"
        file.write(ply_header(len(shape.points), *more))
        file.write(shape.points.astype("<f4").tobytes() + faces.tobytes())

    return made(path, write)


def glb(path: Path, triangles: int) -> Path:
    def write(file: BinaryIO) -> None:
        shape = torus(triangles)
        lists = [shape.points, shape.normals, shape.texcoords]
        blocks = [*(rows.astype("<f4") for rows in lists), shape.faces.reshape(-1, 1).astype("<u4")]
        starts = np.cumsum([0, *(block.nbytes for block in blocks)]).tolist()
        accessors = [
            {"bufferView": i, "count": len(block), "type": kind, "componentType": number}
            for i, (block, kind, number) in enumerate(
                zip(blocks, ["VEC3", "VEC3", "VEC2", "SCALAR"], [5126, 5126, 5126, 5125])
            )
        ]
        accessors[0] |= {"min": blocks[0].min(0).tolist(), "max": blocks[0].max(0).tolist()}
        attributes = {"POSITION": 0, "NORMAL": 1, "TEXCOORD_0": 2}
        text = json.dumps({
            "asset": {"version": "2.0"},
            "scenes": [{"nodes": [0]}],
            "nodes": [{"mesh": 0}],
            "meshes": [{"primitives": [{"attributes": attributes, "indices": 3}]}],
            "accessors": accessors,
            "bufferViews": [
                {"buffer": 0, "byteOffset": start, "byteLength": block.nbytes}
                for start, block in zip(starts, blocks)
            ],
            "buffers": [{"byteLength": starts[-1]}],
        }).encode()
        text += b" " * (-len(text) % 4)
        file.write(struct.pack("<4sII", b"glTF", 2, 28 + len(text) + starts[-1]))
        file.write(struct.pack("<I4s", len(text), b"JSON") + text)
        file.write(struct.pack("<I4s", starts[-1], b"BIN") + b"".join(block.tobytes() for block in blocks))

    return made(path, write)


def cloud(path: Path, count: int) -> Path:
    """Binary PLY: coloured points in no order."""

    def write(file: BinaryIO) -> None:
        u, v = np.random.default_rng(1).random((2, count))
        points = np.zeros(count, [("at", "<f4", 3), ("color", "u1", 3)])
        points["at"] = on_torus(u, v)
        points["color"] = 140 + 100 * np.sin(2 * np.pi * np.stack([3 * u, 2 * v, 8 * u + v], -1))
        more = (f"property uchar {name}" for name in ("red", "green", "blue"))
        file.write(ply_header(count, *more) + points.tobytes())

    return made(path, write)


def photograph(path: Path, side: int, seed: int) -> Path:
    """Blotches of every size, with a camera's grain."""

    def write(file: BinaryIO) -> None:
        random = np.random.default_rng(seed)
        image = Image.fromarray(random.integers(0, 256, (8, 8, 3), np.uint8))
        while image.width < side:
            image = image.resize((2 * image.width, 2 * image.height), Image.Resampling.BICUBIC)
            noise = Image.fromarray(random.integers(0, 256, image.size, np.uint8))
            image = Image.blend(image, noise.convert("RGB"), 0.05)
        image.save(file, "JPEG", quality=90)

    return made(path, write)


def photographed(path: Path, images: int, side: int) -> Path:
    """An OBJ torus of 100,000 triangles, with a JPEG image on each of its sectors."""
    library = ""
    for i in range(images):
        image = photograph(path.with_name(f"photo-{side}-{i}.jpg"), side, i)
        library += f"newmtl photo{i}\nKd 1 1 1\nmap_Kd {image.name}\n"
    path.with_suffix(".mtl").write_text(library)

    def write(file: BinaryIO) -> None:
        shape = torus(100_000)
        shape.texcoords[:, 0] *= images
        file.write(f"mtllib {path.with_suffix('.mtl').name}\n".encode())
        write_vertices(file, shape)
        for i, faces in enumerate(np.array_split(shape.faces, images)):
            file.write(f"usemtl photo{i}\n".encode())
            write_faces(file, faces)

    return made(path, write)


def crowd(path: Path, count: int) -> Path:
    """Small spheres on a square, all in view."""
    side = int(np.ceil(count**0.5))
    groups = "".join(
        f'<group><translate x="{i % side}" z="{i // side}"/><model command="sphere 0.4 12 6"/></group>\n'
        for i in range(count)
    )
    path.write_text(f'<scene>\n<light type="DIRECTIONAL" dirX="1" dirY="2" dirZ="1"/>\n{groups}</scene>\n')
    return path
