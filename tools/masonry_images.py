"""Tileable textures of building materials and ground. Relief is painted in, which costs nothing."""

import numpy as np
from numpy.random import RandomState

from curves import Array
from images import coordinates, gradient, mix, noise, smoothstep


def _courses(size: int, columns: int, rows: int, wobble: float, seed: int) -> tuple[Array, ...]:
    """For stones in a running bond: the place in the stone, -1 to 1 each way, and its own lot."""
    u, v = coordinates(size, size)
    grain = size / columns / 3
    random = RandomState(seed)
    row, y = np.divmod(v * rows + wobble * noise(size, grain, grain, seed), 1)
    index = row.astype(int) % rows
    phase = random.uniform(0, 7, rows)[index]
    along = u * columns + index / 2 + wobble * noise(size, grain, grain, seed + 1)
    along += wobble * (phase + 3 * np.sin(2 * np.pi * u * (columns // 3) + phase))
    column, x = np.divmod(along, 1)
    lots = random.uniform(0, 1, (rows, columns))
    return 2 * x - 1, 2 * y - 1, lots[index, column.astype(int) % columns]


def cobbles(size: int = 512) -> Array:
    x, y, lot = _courses(size, 12, 16, 0.055, seed=2)
    edge = (np.abs(x) ** 5 + np.abs(y) ** 4) ** 0.22
    stone = gradient(lot, {0: (0.54, 0.54, 0.56), 0.4: (0.66, 0.63, 0.59), 0.8: (0.74, 0.68, 0.59),
                           1: (0.7, 0.58, 0.52)})
    light = 1.03 - 0.2 * edge**3 + 0.08 * (x + y) * edge + 0.03 * noise(size, 1, 1, 5)
    joint = mix((0.34, 0.31, 0.27), (0.33, 0.38, 0.21), smoothstep(0, 1.5, noise(size, 20, 20, 6)))
    return mix(stone * light[..., None], joint, smoothstep(0.86, 0.98, edge))


def ashlar(size: int = 512) -> Array:
    """Dressed sandstone."""
    x, y, lot = _courses(size, 4, 8, 0.012, seed=4)
    stone = gradient(lot, {0: (0.7, 0.65, 0.57), 0.6: (0.81, 0.74, 0.62), 1: (0.83, 0.72, 0.57)})
    light = 1 + 0.025 * noise(size, 9, 5, 1) + 0.02 * noise(size, 1, 1, 2) + 0.04 * y**5
    joint = np.maximum(smoothstep(0.94, 0.99, np.abs(x)), smoothstep(0.88, 0.98, np.abs(y)))
    return mix(stone * light[..., None], (0.5, 0.46, 0.4), joint)


def roof_tiles(size: int = 512) -> Array:
    """Round-ended tiles, nearly white, for a material's colour to tint."""
    x, y, lot = _courses(size, 10, 10, 0.006, seed=7)
    lip = y + 0.95 - 0.6 * np.abs(x) ** 3
    light = (0.74 + 0.26 * lot) * (1 - 0.36 * smoothstep(0.1, 1, y))
    light *= 1 - 0.35 * smoothstep(0.85, 1, np.abs(x))
    light = 0.42 + (light - 0.42) * smoothstep(-0.05, 0.1, lip)
    light += 0.025 * noise(size, 25, 40, 3) + 0.02 * noise(size, 1, 2, 4)
    return gradient(light, {0: (0, 0, 0), 0.7: (0.72, 0.7, 0.7), 1: (1, 1, 0.94)})


def plaster(size: int = 256) -> Array:
    """Nearly white, for a material's colour to tint."""
    light = 0.95 + 0.012 * noise(size, 14, 26, 1) + 0.008 * noise(size, 3, 5, 2)
    light += 0.012 * noise(size, 0.7, 0.7, 3)
    return gradient(light, {0.8: (0.82, 0.79, 0.74), 1: (1, 1, 1)})


def grass(size: int = 512) -> Array:
    tone = 0.5 + 0.04 * noise(size, 30, 30, 1) + 0.05 * noise(size, 5, 5, 2)
    tone += 0.13 * noise(size, 0.6, 1.3, 3)
    lawn = gradient(tone, {0: (0.2, 0.34, 0.1), 0.5: (0.38, 0.53, 0.17), 1: (0.6, 0.7, 0.28)})
    daisies = smoothstep(3.2, 3.6, noise(size, 1.1, 1.1, 4) + 0.3 * noise(size, 30, 30, 5))
    return mix(lawn, (0.96, 0.95, 0.82), daisies)
