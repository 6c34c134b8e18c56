"""The joiner's and upholsterer's shapes that the room is built from."""

from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from curves import Array, array, spline
from meshes import Mesh, join
from shapes import box, grid, lathe, sphere

Span = tuple[float, float]


def block(x: Span, y: Span, z: Span) -> Mesh:
    low, high = array([x, y, z]).T
    return box(*(high - low)).moved(*(low + high) / 2)


def sheet(xs: ArrayLike, ys: ArrayLike) -> Mesh:
    """A grid in the plane z = 0, facing +Z."""
    return grid([[(x, y, 0) for x in array(xs)] for y in array(ys)])


def turning(profile: ArrayLike, count: int, segments: int) -> Mesh:
    """Turned on a lathe to a smooth curve through the profile."""
    return lathe(spline(profile, count), segments)


def cushion(width: float, height: float, depth: float, roundness: float = 0.4) -> Mesh:
    """A superellipsoid: a box at roundness 0 and an ellipsoid at 1."""
    def square_up(points: Array) -> Array:
        return np.sign(points) * abs(points.round(9)) ** roundness

    return sphere(1, 12, 8).warped(square_up).scaled(width / 2, height / 2, depth / 2)


def frame(width: float, height: float, section: ArrayLike) -> Mesh:
    """A mitred moulding about the origin. The section is (inset, z), from the outside in."""
    def side(length: float, reach: float) -> Mesh:
        rows = [[(x * (length / 2 - inset), inset - reach / 2, z) for x in (-1, 1)]
                for inset, z in array(section)]
        return join(grid(rows[i : i + 2]) for i in range(len(rows) - 1))

    sides = (side(width, height), side(height, width))
    return join(sides[i % 2].turned(90 * i, (0, 0, 1)) for i in range(4))


def wrapped(mesh: Mesh, size: float = 0.9, upright: bool = False) -> Mesh:
    """Lays a texture on each face from the side that it faces most, once in `size` metres."""
    faces = []
    for face in mesh.faces:
        corners = list(face)
        positions, normals = mesh.positions[corners], mesh.normals[corners]
        axes = ([2, 1], [0, 2], [0, 1])[int(abs(normals.sum(axis=0)).argmax())]
        uvs = (positions[:, axes[::-1] if upright else axes] / size).round(2)
        faces.append(Mesh(positions, normals, uvs, [tuple(range(len(face)))]))
    return join(faces)


def repeated(mesh: Mesh, u: float, v: float) -> Mesh:
    return replace(mesh, uvs=mesh.uvs * (u, v))


def in_cell(mesh: Mesh, cell: int, columns: int, rows: int = 1) -> Mesh:
    """Textured from one cell of an atlas, counted in reading order."""
    row, column = divmod(cell, columns)
    # The margin keeps filtering from reaching into the next cell.
    inside = 0.02 + 0.96 * mesh.uvs
    return replace(mesh, uvs=(inside + (column, rows - 1 - row)) / (columns, rows))
