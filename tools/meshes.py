"""The mesh type, and ways to move and combine meshes. Y is up and angles are degrees."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from curves import Array, array, unit

Face = tuple[int, ...]
X, Y, Z = (1, 0, 0), (0, 1, 0), (0, 0, 1)


@dataclass(frozen=True)
class Mesh:
    """One row a vertex in each array. Faces run anticlockwise as seen from the front.

    Every method returns a new mesh.
    """

    positions: Array
    normals: Array
    uvs: Array
    faces: list[Face]

    def moved(self, x: float, y: float, z: float) -> Mesh:
        return replace(self, positions=self.positions + (x, y, z))

    def turned(self, degrees: float, axis: ArrayLike = Y) -> Mesh:
        """Rotated about an axis through the origin, as by glRotate."""
        cross = np.cross(np.eye(3), unit(axis))
        angle = np.radians(degrees)
        rodrigues = np.eye(3) + np.sin(angle) * cross + (1 - np.cos(angle)) * cross @ cross
        return self.transformed(rodrigues)

    def scaled(self, x: float, y: float, z: float) -> Mesh:
        """A negative factor gives a mirror image."""
        return self.transformed(np.diag(array((x, y, z))))

    def transformed(self, matrix: Array) -> Mesh:
        # A mirror reverses the winding, which has to be put back to agree with the normals.
        order = -1 if np.linalg.det(matrix) < 0 else 1
        normals = unit(self.normals @ np.linalg.inv(matrix))
        faces = [face[::order] for face in self.faces]
        return Mesh(self.positions @ matrix.T, normals, self.uvs, faces)

    def warped(self, warp: Callable[[Array], Array]) -> Mesh:
        """With all positions passed through a function, and smooth normals to suit."""
        return smooth_mesh(warp(self.positions), self.uvs, self.faces)

    def projected(self, u_axis: ArrayLike, v_axis: ArrayLike, offset: ArrayLike = 0) -> Mesh:
        """With a texture laid on flat: u is the position's dot product with `u_axis`."""
        return replace(self, uvs=self.positions @ array([u_axis, v_axis]).T + offset)

    def triangle_count(self) -> int:
        return sum(len(face) - 2 for face in self.faces)


def smooth_mesh(positions: Array, uvs: Array, faces: list[Face]) -> Mesh:
    """Averages the faces' normals at each position, so that seams and poles do not show."""
    _, place = np.unique(positions.round(6) + 0.0, axis=0, return_inverse=True)
    place = place.reshape(-1)
    sums = np.zeros_like(positions)
    kept = []
    for face in faces:
        # At a pole two corners of a quadrilateral meet, and it becomes a triangle.
        corners = [index for i, index in enumerate(face) if place[index] != place[face[i - 1]]]
        if len(corners) >= 3:
            points = positions[corners]
            sums[place[corners]] += unit(np.cross(points[2] - points[0], points[-1] - points[1]))
            kept.append(tuple(corners))
    return Mesh(positions, unit(sums[place]), uvs, kept)


def join(meshes: Iterable[Mesh]) -> Mesh:
    """One mesh of them all. Each keeps its normals, so an edge between two stays sharp."""
    parts = list(meshes)
    faces: list[Face] = []
    first = 0
    for part in parts:
        faces += [tuple(first + index for index in face) for face in part.faces]
        first += len(part.positions)
    return Mesh(
        np.vstack([part.positions for part in parts]),
        np.vstack([part.normals for part in parts]),
        np.vstack([part.uvs for part in parts]),
        faces,
    )


def around(mesh: Mesh, count: int) -> Mesh:
    """Copies at even angles round the Y axis."""
    return join(mesh.turned(360 * i / count) for i in range(count))


def with_mirror_image(mesh: Mesh) -> Mesh:
    """The mesh and its reflection in the plane x = 0."""
    return join([mesh, mesh.scaled(-1, 1, 1)])
