"""The lawn, path, fence and borders, in place round the cottage."""

from dataclasses import replace

import numpy as np
from numpy.random import RandomState

import trees
from curves import Array, arc, array, spline, unit
from house_materials import GRASS, PATH, WHITE
from images import smoothstep
from masonry import block, slab
from meshes import Mesh, join
from shapes import cylindrical, grid, polygon
from wavefront import Part

WEST, EAST, NORTH, SOUTH = -8.5, 9.0, -8.0, 6.8
GATE_LEFT, GATE_RIGHT = -3.1, -1.9


def lawn() -> list[Part]:
    """Level in the garden, and rolling beyond it until the fog hides it."""
    radii = array([320, 200, 140, 100, 75, 55, 40, 26, 14, 7, 0])[:, None]
    angles = np.linspace(0, 2 * np.pi, 49)
    swell = 1.2 + np.sin(3 * angles + radii / 25) + 0.5 * np.sin(7 * angles + 1)
    height = 2.2 * smoothstep(40, 120, radii) * smoothstep(320, 140, radii) * swell
    field = grid(cylindrical(radii, angles, height)).projected((0.25, 0, 0), (0, 0, 0.25))
    return [(GRASS, field), (PATH, _path())]


def _path() -> Mesh:
    route = [(0, 3.2), (-0.2, 4.3), (-1.9, 5.4), (-2.5, 6.8), (-3.3, 9), (-6, 12), (-9, 18),
             (-6, 27), (4, 33), (10, 37)]
    x, z = spline(route, 46).T
    middle = np.column_stack([x, np.full_like(x, 0.025), z])
    right = 0.58 * unit(np.cross(np.gradient(middle, axis=0), (0, 1, 0)))
    strip = grid(np.stack([middle - right, middle + right], axis=1))
    along = np.cumsum(np.linalg.norm(np.diff(middle, axis=0, prepend=middle[:1]), axis=1))
    return replace(strip, uvs=np.column_stack([0.42 * strip.uvs[:, 0], along.repeat(2) / 2.8]))


def _picket(height: float) -> Array:
    return array([(-0.04, 0.04), (0.04, 0.04), (0.04, height - 0.07), (0, height),
                  (-0.04, height - 0.07)])


def _fence_run(length: float, is_near: bool) -> Mesh:
    """Along +X. Pickets that are far from the camera need no thickness."""
    picket = slab(_picket(0.8), 0, 0.02) if is_near else polygon(_picket(0.8)).moved(0, 0, 0.01)
    pickets = [picket.moved(x, 0, 0) for x in np.linspace(0, length, round(length / 0.19))[1:-1]]
    rails = [block((0, length), (y, y + 0.06), (-0.035, 0)) for y in (0.2, 0.55)]
    post = slab(_picket(1.0) * (1.4, 1) - (0, 0.05), -0.11, 0)
    posts = [post.moved(x, 0, 0.03) for x in np.linspace(0, length, round(length / 2.4) + 1)]
    return join(pickets + rails + posts)


def fence() -> list[Part]:
    return [(WHITE, join([
        _fence_run(GATE_LEFT - WEST, True).moved(WEST, 0, SOUTH),
        _fence_run(EAST - GATE_RIGHT, True).moved(GATE_RIGHT, 0, SOUTH),
        _fence_run(SOUTH - NORTH, False).turned(90).moved(EAST, 0, SOUTH),
        _fence_run(EAST - WEST, False).turned(180).moved(EAST, 0, NORTH),
        _fence_run(SOUTH - NORTH, False).turned(-90).moved(WEST, 0, NORTH),
    ]))]


def gate() -> list[Part]:
    """Reaches along +X from its hinge on the Y axis."""
    pickets = [slab(_picket(0.8 + 0.16 * np.sin(np.pi * t)), 0, 0.02)
               .moved(0.06 + 0.96 * t, 0.03, 0)
               for t in np.linspace(0, 1, 7)]
    rails = [block((0, 1.08), (y, y + 0.06), (-0.035, 0)) for y in (0.2, 0.6)]
    return [(WHITE, join(pickets + rails))]


def _border(start: tuple[float, float], end: tuple[float, float], seed: int) -> Mesh:
    """Flowers in drifts of one colour."""
    random = RandomState(seed)
    places = np.linspace(start, end, round(np.linalg.norm(array(end) - start) / 0.3))
    return join(
        trees.flower_clump((i // 3 + seed) % 4, random.uniform(0.42, 0.65))
        .turned(random.uniform(0, 120)).moved(x, 0, z)
        for i, (x, z) in enumerate(places + random.uniform(-0.16, 0.16, places.shape))
    )


def _rambler() -> list[Part]:
    """A rose that climbs the south-west corner and runs along the eaves."""
    stem = spline([(-4.05, 0.1, 2.6), (-4, 1.3, 2.55), (-3.95, 2.5, 2.6), (-3, 2.85, 2.75)], 12)
    leaves = [trees.bush(0.4, i, cards=12).moved(*place) for i, place in enumerate(stem)]
    roses = [trees.bush(0.24, i, cards=5).moved(*place + (0.17 * np.sin(2.2 * i) - 0.1, 0.1, 0.25))
             for i, place in enumerate(stem)]
    return [(trees.LEAVES, join(leaves)), (trees.BLOSSOM, join(roses[1:]))]


def planting() -> list[Part]:
    borders = [((-3.8, 3.1), (-1.2, 3.1)), ((1.2, 3.1), (4.2, 3.1)), ((-4.6, -2.2), (-4.6, 2.4)),
               ((-8, 7.2), (-3.6, 7.2)), ((-1.5, 7.3), (4, 7.3)), ((-4, -7.4), (8, -7.4))]
    shrubs = [(4.9, 2.6, 0.9), (-7.4, -6.8, 1.2), (7.8, -3.5, 1.2), (-7.7, -2.5, 0.7)]
    return [
        (trees.FLOWERS, join(_border(*ends, seed) for seed, ends in enumerate(borders))),
        (trees.LEAVES, join(trees.bush(r, i).moved(x, 0, z) for i, (x, z, r) in enumerate(shrubs))),
        *_rambler(),
    ]


def copse() -> list[Part]:
    """A few trees with little detail, for the distance."""
    return [(material, mesh.moved(x, -0.2, z))
            for i, (x, z) in enumerate(arc((0, 0), (7, 2, 6, 4), 0, 250, 4) * (1.4, 0.7))
            for material, mesh in trees.tree(trees.LEAVES, 6 + i, 3.2, i, clumps=12, cards=7)]
