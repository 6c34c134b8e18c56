"""The paving, the ring road and the island that it encloses."""

from dataclasses import replace

import numpy as np

from curves import Array, array, spline, unit
from masonry import tiled
from meshes import Mesh, join
from shapes import grid
from street_materials import GRASS, PAVING, ROAD, STONE
from wavefront import Part

# The (x, z) points of the car's path in models/street.xml. The road is laid along the same curve.
ROUTE = [(0, 10), (8.6, 7.4), (12, 0), (8.6, -7.4), (0, -10), (-8.6, -7.4), (-12, 0), (-8.6, 7.4)]
STEPS = 8
HALF_ROAD, KERB, KERB_HEIGHT = 1.8, 0.3, 0.12


def _beside_route(offset: float, y: float) -> Array:
    """A closed loop, `offset` outside the middle of the road."""
    # A point from either end makes the open spline agree with the closed one.
    controls = [ROUTE[-1], *ROUTE, *ROUTE[:2]]
    x, z = spline(controls, (len(controls) - 1) * STEPS + 1).T
    points = np.column_stack([x, np.full_like(x, y), z])[STEPS:-STEPS - 1]
    ahead = np.roll(points, -1, axis=0) - np.roll(points, 1, axis=0)
    loop = points + offset * unit(np.cross(ahead, (0, 1, 0)))
    return np.vstack([loop, loop[0]])


def _band(stations: list[tuple[float, float]], repeats: tuple[float, float]) -> Mesh:
    """Through (offset, y) stations from the outside in, with stones that follow the curve."""
    band = grid([_beside_route(*station) for station in stations])
    return replace(band, uvs=band.uvs * repeats)


def _spread(loop: Array, factors: list[float], tile: float) -> Mesh:
    """Rings between scaled copies of a loop. The fixed pipeline needs them for lamplight."""
    return tiled(grid([loop * array((factor, 1, factor)) for factor in factors]), tile)


def ground() -> list[Part]:
    inner, outer = -HALF_ROAD - KERB, HALF_ROAD + KERB
    road = _band([(HALF_ROAD, 0), (0, 0), (-HALF_ROAD, 0)], (22, 1))
    kerbs = [
        _band([(outer, 0), (HALF_ROAD, 0)], (20, 0.125)),
        _band([(-HALF_ROAD, 0), (-HALF_ROAD, KERB_HEIGHT)], (16, 0.125)),
        _band([(-HALF_ROAD, KERB_HEIGHT), (inner, KERB_HEIGHT)], (16, 0.125)),
    ]
    island = _spread(_beside_route(inner, KERB_HEIGHT), [1, 0.86, 0.72, 0.58, 0.44, 0.25], 3.2)
    square = _spread(_beside_route(outer, 0), [2.7, 2, 1.6, 1.3, 1.12, 1], 3.6)
    meadow = _spread(_beside_route(outer, 0), [26, 14, 8, 4.5, 2.7], 6)
    return [(ROAD, replace(road, uvs=road.uvs[:, ::-1])), (STONE, join(kerbs)),
            (PAVING, join([island, square])), (GRASS, meadow)]
