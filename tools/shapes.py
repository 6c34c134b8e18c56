"""Meshes from curves and from sizes. Texture coordinates run from 0 to 1 over each surface."""

import numpy as np
from numpy.typing import ArrayLike

from curves import Array, arc, array, in_space, unit
from meshes import Face, Mesh, X, Z, around, join, smooth_mesh


def grid(points: ArrayLike) -> Mesh:
    """A smooth sheet through points[row][column]. From the front, rows go up and columns right."""
    sheet = array(points)
    rows, columns, _ = sheet.shape
    u, v = np.meshgrid(np.linspace(0, 1, columns), np.linspace(0, 1, rows))
    corners = [row * columns + column for row in range(rows - 1) for column in range(columns - 1)]
    faces: list[Face] = [(i, i + 1, i + columns + 1, i + columns) for i in corners]
    return smooth_mesh(sheet.reshape(-1, 3), np.column_stack([u.ravel(), v.ravel()]), faces)


def polygon(outline: ArrayLike) -> Mesh:
    """One flat face, whose outline runs anticlockwise. Its uvs are its x and y."""
    points = in_space(outline)
    return smooth_mesh(points, points[:, :2], [tuple(range(len(points)))])


def cylindrical(radius: ArrayLike, angle: ArrayLike, y: ArrayLike) -> Array:
    """Points about the Y axis. The angle is in radians, from +Z toward +X."""
    x, z = array(radius) * np.sin(angle), array(radius) * np.cos(angle)
    return np.stack(np.broadcast_arrays(x, array(y), z), axis=-1)


def lathe(profile: ArrayLike, segments: int) -> Mesh:
    """Spins (radius, y) points round the Y axis. A profile that climbs faces outward.

    A point given twice makes a sharp edge.
    """
    points = array(profile)
    creases = np.flatnonzero((points[1:] == points[:-1]).all(axis=1)) + 1
    angles = np.linspace(0, 2 * np.pi, segments + 1)
    strips = np.split(points, creases)
    return join(grid(cylindrical(strip[:, :1], angles, strip[:, 1:])) for strip in strips)


def sphere(radius: float, segments: int, rings: int) -> Mesh:
    return lathe(arc((0, 0), radius, -90, 90, rings + 1), segments)


def tube(path: ArrayLike, radius: ArrayLike, sides: int, depth: float = 1) -> Mesh:
    """Sweeps a ring along a path that does not set out along Z. The ends are open.

    `radius` may give one value a point, and 0 closes an end. For a path in the XY plane,
    `depth` stretches the ring along Z, which turns a wire into a strap or a leaf.
    """
    points = in_space(path)
    radii = np.broadcast_to(array(radius), len(points))
    ring = arc((0, 0), 1, 0, 360, sides + 1) * (depth, 1)
    across = array(Z)
    rows = []
    for point, tangent, size in zip(points, unit(np.gradient(points, axis=0)), radii):
        # Each ring starts from the one before, so the tube does not twist.
        across = unit(across - tangent * (across @ tangent))
        rows.append(point + size * ring @ array([across, np.cross(tangent, across)]))
    return grid(rows)


def _cube_of(side: Mesh) -> Mesh:
    """Six copies of the side that faces +Z."""
    return join([around(side, 4), side.turned(90, X), side.turned(-90, X)])


def box(width: float, height: float, depth: float) -> Mesh:
    """Centred on the origin."""
    side = grid([[(x, y, 0.5) for x in (-0.5, 0.5)] for y in (-0.5, 0.5)])
    return _cube_of(side).scaled(width, height, depth)


def rounded_box(width: float, height: float, depth: float, radius: float) -> Mesh:
    """Centred on the origin, with edges that catch a highlight."""
    steps = (-2, -1, 1, 2)
    cube = _cube_of(grid([[(x, y, 2) for x in steps] for y in steps]))
    core = np.clip(cube.positions, -1, 1)
    normals = unit(cube.positions - core)
    positions = core * (array((width, height, depth)) / 2 - radius) + radius * normals
    return Mesh(positions, normals, cube.uvs, cube.faces)
