"""What buildings are put together from. A wall stands in the XY plane and faces +Z."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from curves import Array, array, in_space, unit
from meshes import Mesh, join
from shapes import box, grid, polygon
from wavefront import Material, Part

_CUBE = box(1, 1, 1).moved(0.5, 0.5, 0.5)
_SQUARE = grid([[(0, 0, 0), (1, 0, 0)], [(0, 1, 0), (1, 1, 0)]])
Span = tuple[float, float]


class Rect(NamedTuple):
    left: float
    right: float
    bottom: float
    top: float

    def grown(self, margin: float) -> "Rect":
        return Rect(self.left - margin, self.right + margin, self.bottom - margin,
                    self.top + margin)


def centered(x: float, bottom: float, width: float, height: float) -> Rect:
    return Rect(x - width / 2, x + width / 2, bottom, bottom + height)


def placed(parts: Iterable[Part], x: float, y: float, z: float, turn: float = 0) -> list[Part]:
    """Turned about Y, then moved."""
    return [(material, mesh.turned(turn).moved(x, y, z)) for material, mesh in parts]


def merged(parts: Sequence[Part]) -> list[Part]:
    """One part a material, so that each is drawn by one call."""
    materials = {material.name: material for material, _ in parts}
    return [
        (material, join(mesh for each, mesh in parts if each.name == name))
        for name, material in materials.items()
    ]


def tiled(mesh: Mesh, size: float) -> Mesh:
    """Projects a texture that repeats every `size` along the axis that each vertex faces."""
    axes = array([(2, 1), (0, 2), (0, 1)]).astype(int)[np.abs(mesh.normals).argmax(axis=1)]
    return replace(mesh, uvs=np.take_along_axis(mesh.positions, axes, axis=1) / size)


def block(x: Span, y: Span, z: Span) -> Mesh:
    return _CUBE.scaled(x[1] - x[0], y[1] - y[0], z[1] - z[0]).moved(x[0], y[0], z[0])


def relief(rect: Rect, depth: float) -> Mesh:
    """A block that stands out from a wall, and so needs no back."""
    solid = block(rect[:2], rect[2:], (0, depth))
    return replace(solid, faces=[face for face in solid.faces if solid.normals[face[0], 2] > -0.5])


def panel(rect: Rect, z: float = 0) -> Mesh:
    sized = _SQUARE.scaled(rect.right - rect.left, rect.top - rect.bottom, 1)
    return sized.moved(rect.left, rect.bottom, z)


def beam(start: ArrayLike, end: ArrayLike, width: float, depth: float) -> Mesh:
    """A timber on a wall between two (x, y) points. Its ends are open."""
    first, last = in_space([start, end])
    along = last - first
    across = np.cross(unit(along), (0, 0, 1)) * width
    solid = _CUBE.moved(-0.5, 0, 0)
    is_seen = np.abs(solid.normals[:, 0]) + solid.normals[:, 2] > 0.5
    faces = [face for face in solid.faces if is_seen[face[0]]]
    frame = array([across, along, (0, 0, depth)]).T
    return replace(solid, faces=faces).transformed(frame).moved(*first)


def _corners(rect: Rect) -> Array:
    """Anticlockwise, and back to the first."""
    left, right, bottom, top = rect
    return in_space([(left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)])


def reveal(rect: Rect, back: float, front: float = 0) -> Mesh:
    """The four inner sides of an opening."""
    far, near = array((0, 0, back)), array((0, 0, front))
    sides = pairwise(_corners(rect))
    return join(grid([[a + near, b + near], [a + far, b + far]]) for a, b in sides)


def surround(rect: Rect, width: float, depth: float) -> Mesh:
    """A raised frame round an opening, without its inner sides."""
    lift = array((0, 0, depth))
    sides = zip(pairwise(_corners(rect) + lift), pairwise(_corners(rect.grown(width)) + lift))
    face = join(grid([outer, inner]) for inner, outer in sides)
    return join([face, reveal(rect.grown(width), depth, 0)])


def wall(outline: Rect, openings: Sequence[Rect] = ()) -> Mesh:
    """Cut into a grid along every opening's edges, which leaves no cracks between faces."""
    xs = sorted({round(x, 4) for rect in (outline, *openings) for x in rect[:2]})
    ys = sorted({round(y, 4) for rect in (outline, *openings) for y in rect[2:]})
    sheet = grid([[(x, y, 0) for x in xs] for y in ys])

    def is_solid(face: tuple[int, ...]) -> bool:
        x, y, _ = sheet.positions[list(face)].mean(axis=0)
        return not any(r.left < x < r.right and r.bottom < y < r.top for r in openings)

    return replace(sheet, faces=list(filter(is_solid, sheet.faces)))


def slab(outline: ArrayLike, back: float, front: float) -> Mesh:
    """An anticlockwise outline given thickness along Z."""
    points = in_space(outline)
    far, near = points + (0, 0, back), points + (0, 0, front)
    edges = [grid([[near[i], near[i - 1]], [far[i], far[i - 1]]]) for i in range(len(points))]
    return join([_flat(near, 1), _flat(far[::-1], -1), *edges])


def _flat(points: Array, facing: float) -> Mesh:
    # An outline may be concave, so its normal cannot be taken from any three corners.
    return replace(polygon(points), normals=np.tile((0.0, 0.0, facing), (len(points), 1)))


def roof(tiles: Material, half_width: float, rise: float, z: Span, eaves: float) -> list[Part]:
    """Two slopes over walls at x = ±`half_width` that end at y = 0. The ridge runs along Z."""
    profile = roof_profile(half_width, rise, eaves)
    slope = grid([[(x, y, end) for end in z[::-1]] for x, y in profile])
    slope = slope.projected((0, 0, 0.4), (0, 0.4 * np.hypot(half_width, rise) / rise, 0))
    ridge = slab([(-0.16, rise), (0.16, rise), (0.07, rise + 0.2), (-0.07, rise + 0.2)], *z)
    return [(tiles, join([slope, slope.scaled(-1, 1, 1), tiled(ridge, 2.5)]))]


def roof_profile(half_width: float, rise: float, eaves: float) -> Array:
    """From the eaves up to the ridge. The pitch eases at the foot, as on old rafters."""
    foot = (half_width + eaves, 0.16 - 0.65 * eaves * rise / half_width)
    return array([foot, (half_width * 0.86, rise * 0.14 + 0.14), (0, rise + 0.14)])


def bargeboards(half_width: float, rise: float, eaves: float, z: Span) -> Mesh:
    """The boards that close a roof's edge, over the span `z`."""
    upper = roof_profile(half_width, rise, eaves) + (0, 0.03)
    board = slab(np.vstack([upper, upper[::-1] - (0, 0.3)]), *z)
    return join([board, board.scaled(-1, 1, 1)])
