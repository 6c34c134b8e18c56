"""Paints a daytime sky on the unfolded cube that <skybox> takes."""

from dataclasses import dataclass

import numpy as np

from curves import Array, array, unit
from images import coordinates, gradient, mix, noise, smoothstep, sphere_map_directions
from wavefront import Color

CLOUD_SIZE = 1024


@dataclass(frozen=True)
class Sky:
    """Give the scene's light `sun` as its direction, and its fog `horizon` as its colour."""

    sun: tuple[float, float, float]
    horizon: Color
    middle: Color
    zenith: Color
    cloud_cover: float = 0.3
    seed: int = 1


def cross_directions(cell: int) -> Array:
    """The direction in which each pixel of the cross is seen."""
    u, v = coordinates(4 * cell, 3 * cell)
    column, across = np.divmod(4 * u, 1)
    a, b = 2 * across - 1, 6 * v - 3
    one = np.ones_like(a)
    # Unused cells repeat their neighbours' edges, so that filtering and JPEG leave no seam.
    y = np.clip(b, -1, 1)
    sides = [(-one, y, -a), (a, y, -one), (one, y, a), (-a, y, one)]
    directions = np.choose(column.astype(int)[..., None], [np.stack(s, -1) for s in sides])
    caps = np.stack([np.clip(8 * u - 3, -1, 1), np.sign(b), np.abs(b) - 2], -1)
    in_cap = (np.abs(b) > 1) & (np.abs(8 * u - 3) < np.minimum(np.abs(b), 1.2))
    return unit(np.where(in_cap[..., None], caps, directions))


def _sample(field: Array, x: Array, y: Array) -> Array:
    """Bilinear look-up in a square image that repeats."""
    size = len(field)
    (column, s), (row, t) = np.divmod(x, 1), np.divmod(y, 1)
    i, j = row.astype(int) % size, column.astype(int) % size
    below, right = (i + 1) % size, (j + 1) % size
    upper = field[i, j] * (1 - s) + field[i, right] * s
    return upper * (1 - t) + (field[below, j] * (1 - s) + field[below, right] * s) * t


def _with_clouds(color: Array, sky: Sky, directions: Array) -> Array:
    octaves = {26: 0.85, 11: 0.42, 5: 0.23, 2.2: 0.12, 1: 0.06}
    field = sum(
        (share * noise(CLOUD_SIZE, grain, grain, sky.seed + i)
         for i, (grain, share) in enumerate(octaves.items())),
        start=array(0),
    )
    # The layer is a shallow dome, so clouds shrink and crowd toward the horizon.
    height = np.maximum(directions[..., 1], 0)
    x, z = (directions[..., axis] / (height + 0.22) * 210 for axis in (0, 2))
    threshold = 1.4 - 2.6 * sky.cloud_cover + 2 * smoothstep(0.975, 1, directions @ unit(sky.sun))
    density = _sample(field, x, z) - threshold
    overhead = _sample(field, x * 0.97 + 4 * sky.sun[0], z * 0.97 + 4 * sky.sun[2]) - threshold
    shade = smoothstep(-0.7, 1.7, overhead - 0.55 * density)
    cloud = mix((1, 0.98, 0.94), (0.74, 0.78, 0.87), shade)
    return mix(color, cloud, 0.95 * smoothstep(-0.15, 0.75, density) * smoothstep(0, 0.16, height))


def _with_sun(color: Array, sky: Sky, directions: Array) -> Array:
    degrees = np.degrees(np.arccos(np.clip(directions @ unit(sky.sun), -1, 1)))
    # The wide glow only lightens the sky: yellow mixed into blue would turn it grey.
    color = 1 - (1 - color) * (1 - np.exp(-degrees / 11)[..., None] * (0.95, 0.8, 0.3))
    color = mix(color, (1, 0.95, 0.68), np.exp(-((degrees / 3.7) ** 2)))
    return mix(color, (1, 1, 0.98), smoothstep(1.9, 1.4, degrees))


def _with_hills(color: Array, sky: Sky, directions: Array) -> Array:
    bearing, height = np.arctan2(directions[..., 0], directions[..., 2]), directions[..., 1]
    for layer, (top, strength) in enumerate([(0.062, 0.25), (0.036, 0.38)]):
        waves = [np.sin(n * bearing + n * n * (sky.seed + layer)) / n for n in (3, 5, 8, 13, 29)]
        ridge = top + 0.035 * np.sum(waves, axis=0)
        hill = mix(sky.horizon, (0.36, 0.52, 0.56), strength * smoothstep(0, top, height))
        color = mix(color, hill, smoothstep(0.002, -0.002, height - ridge))
    return color


def paint(sky: Sky, directions: Array) -> Array:
    """Below the horizon there is only the fog's colour, into which the ground can fade."""
    height = directions[..., 1]
    color = gradient(height, {0.02: sky.horizon, 0.27: sky.middle, 0.8: sky.zenith})
    for layer in (_with_clouds, _with_sun, _with_hills):
        color = layer(color, sky, directions)
    return mix(color, sky.horizon, smoothstep(0.01, 0, height))


def skybox(sky: Sky, cell: int = 512) -> Array:
    return paint(sky, cross_directions(cell))


def reflection(sky: Sky, size: int = 128) -> Array:
    """A sphere map of the sky above dark ground, for paintwork and water."""
    directions = sphere_map_directions(size)
    ground = smoothstep(0.1, -0.1, directions[..., 1])
    return mix(paint(sky, directions), (0.16, 0.15, 0.13), ground)
