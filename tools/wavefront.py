"""Writes OBJ and MTL files, kept small by sharing equal values and dropping idle digits."""

import os
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from curves import Array
from meshes import Mesh

Color = tuple[float, float, float]
BLACK: Color = (0, 0, 0)
HEADER = "# Written by tools/make_assets.py."
NORMAL_DIGITS = 2
UV_DIGITS = 4


@dataclass(frozen=True)
class Material:
    """`maps` gives an image for each MTL statement, such as "map_Kd" or "refl -type sphere"."""

    name: str
    diffuse: Color
    specular: Color = BLACK
    shininess: float = 1
    emission: Color = BLACK
    opacity: float = 1
    ambient: Color | None = None
    lit: bool = True
    maps: dict[str, Path] = field(default_factory=dict)

    def needs_uvs(self) -> bool:
        return any(not statement.startswith("refl") for statement in self.maps)


Part = tuple[Material, Mesh]


def _numbers(values: Iterable[float], digits: int = 3) -> str:
    # Adding zero turns -0 into 0.
    return " ".join(f"{round(float(value), digits) + 0.0:.9g}" for value in values)


class _Pool:
    """The distinct lines of one kind (v, vt or vn), numbered from 1 as OBJ counts them."""

    def __init__(self, keyword: str, digits: int) -> None:
        self.keyword = keyword
        self.digits = digits
        self.lines: dict[str, int] = {}

    def add(self, rows: Array) -> list[str]:
        lines = [f"{self.keyword} {_numbers(row, self.digits)}" for row in rows]
        return [str(self.lines.setdefault(line, len(self.lines) + 1)) for line in lines]


def _write(path: Path, lines: Iterable[str]) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text("\n".join([HEADER, *lines, ""]), encoding="utf-8", newline="\n")


def _material_lines(material: Material, folder: Path) -> list[str]:
    lines = [
        "",
        f"newmtl {material.name}",
        f"Ka {_numbers(material.ambient or material.diffuse)}",
        f"Kd {_numbers(material.diffuse)}",
        f"Ks {_numbers(material.specular)}",
        f"Ke {_numbers(material.emission)}",
        f"Ns {material.shininess:g}",
        f"d {material.opacity:g}",
        f"illum {2 if material.lit else 0}",
    ]
    for statement, image in material.maps.items():
        lines.append(f"{statement} {Path(os.path.relpath(image, folder)).as_posix()}")
    return lines


def write_model(path: Path, parts: Sequence[Part], digits: int = 3) -> None:
    """Writes an OBJ file and an MTL file beside it. Positions keep `digits` decimals."""
    positions = _Pool("v", digits)
    uvs = _Pool("vt", UV_DIGITS)
    normals = _Pool("vn", NORMAL_DIGITS)
    faces = []
    for material, mesh in parts:
        uv_indices = uvs.add(mesh.uvs) if material.needs_uvs() else [""] * len(mesh.uvs)
        indices = zip(positions.add(mesh.positions), uv_indices, normals.add(mesh.normals))
        corners = ["/".join(corner) for corner in indices]
        faces.append(f"usemtl {material.name}")
        faces += ["f " + " ".join(corners[index] for index in face) for face in mesh.faces]

    library = path.with_suffix(".mtl")
    _write(path, [f"mtllib {library.name}", *positions.lines, *uvs.lines, *normals.lines, *faces])
    materials = {material.name: material for material, _ in parts}.values()
    _write(library, [line for each in materials for line in _material_lines(each, path.parent)])
    print(f"{path.name}: {sum(mesh.triangle_count() for _, mesh in parts)} triangles")
