"""The files that the benchmark gives to every program."""

from pathlib import Path

import numpy as np
from numpy.typing import NDArray

ROWS_AT_ONCE = 100_000


def unit(vectors: NDArray[np.float64]) -> NDArray[np.float64]:
    return vectors / np.linalg.norm(vectors, axis=-1, keepdims=True)


def torus(path: Path, triangles: int, with_normals: bool = True) -> Path:
    """A bumpy closed torus with v/vt/vn corners, or with bare vertices as a scan has them."""
    if path.exists():
        return path
    sides = round((triangles / 4) ** 0.5)
    rings = 2 * sides
    u, v = np.meshgrid(np.arange(rings) / rings, np.arange(sides) / sides, indexing="ij")
    around, across = 2 * np.pi * u, 2 * np.pi * v
    tube = 0.4 + 0.03 * np.sin(24 * around) * np.sin(12 * across)
    reach = 1 + tube * np.cos(across)
    points = np.stack([reach * np.cos(around), tube * np.sin(across), reach * np.sin(around)], -1)
    along = [np.roll(points, -1, axis) - np.roll(points, 1, axis) for axis in (0, 1)]

    a = np.arange(1, rings * sides + 1).reshape(rings, sides)
    b, d = np.roll(a, -1, 1), np.roll(a, -1, 0)
    c = np.roll(b, -1, 0)
    faces = np.stack([a, b, c, a, c, d], -1).reshape(-1, 3)

    sections = [("v %.6f %.6f %.6f\n", points.reshape(-1, 3))]
    if with_normals:
        sections += [
            ("vt %.6f %.6f\n", np.stack([u, v], -1).reshape(-1, 2)),
            ("vn %.6f %.6f %.6f\n", unit(np.cross(along[1], along[0])).reshape(-1, 3)),
            ("f %d/%d/%d %d/%d/%d %d/%d/%d\n", faces.repeat(3, 1)),
        ]
    else:
        sections.append(("f %d %d %d\n", faces))
    unfinished = path.with_suffix(".part")
    with unfinished.open("w") as file:
        for line, rows in sections:
            for start in range(0, len(rows), ROWS_AT_ONCE):
                block = rows[start : start + ROWS_AT_ONCE]
                file.write(line * len(block) % tuple(block.ravel().tolist()))
    return unfinished.replace(path)


def crowd(path: Path, count: int) -> Path:
    """Small spheres on a square, all in view."""
    side = int(np.ceil(count**0.5))
    groups = "".join(
        f'<group><translate x="{i % side}" z="{i // side}"/><model command="sphere 0.4 12 6"/></group>\n'
        for i in range(count)
    )
    path.write_text(f'<scene>\n<light type="DIRECTIONAL" dirX="1" dirY="2" dirZ="1"/>\n{groups}</scene>\n')
    return path
