"""The sky: a skybox with the Milky Way, and stars as specks, which stay sharp at any zoom."""

import numpy as np

from curves import Array, array, unit
from images import coordinates, gradient, mix, smoothstep
from solar_noise import fractal, scattered, stirred

CELL = 512
STAR_DISTANCE = 900
# The galaxy crosses the default view. The scene turns copies of the stars about its pole.
GALACTIC_POLE = unit((0.37, 0.88, -0.3))
GALACTIC_CENTER = unit(np.cross(GALACTIC_POLE, (1, -0.42, 0.2)))
STAR_COLORS = {0: (0.62, 0.74, 1), 0.55: (1, 1, 1), 0.85: (1, 0.92, 0.72), 1: (1, 0.68, 0.5)}
# For each row and column of the unfolded cube: the directions ahead, right and up.
FACES = {
    (1, 0): ((-1, 0, 0), (0, 0, -1), (0, 1, 0)),
    (1, 1): ((0, 0, -1), (1, 0, 0), (0, 1, 0)),
    (1, 2): ((1, 0, 0), (0, 0, 1), (0, 1, 0)),
    (1, 3): ((0, 0, 1), (-1, 0, 0), (0, 1, 0)),
    (0, 1): ((0, 1, 0), (1, 0, 0), (0, 0, 1)),
    (2, 1): ((0, -1, 0), (1, 0, 0), (0, 0, -1)),
}


def _stars(count: int, seed: int) -> tuple[Array, Array]:
    """Directions and colours. Most stars are faint, and a third crowd toward the galaxy's plane."""
    random = np.random.RandomState(seed)
    points = scattered(count, random)
    points[::3] -= 0.8 * np.outer(points[::3] @ GALACTIC_POLE, GALACTIC_POLE)
    brightness = 0.12 + 0.88 * random.rand(count, 1) ** 4
    return unit(points), gradient(random.rand(count), STAR_COLORS) * brightness


def bright_stars(count: int) -> tuple[Array, Array]:
    """Triangles that face the Sun, a pixel or two across, and their colours."""
    points, colors = _stars(count, seed=46)
    right = unit(np.cross(points, GALACTIC_POLE))
    up = np.cross(right, points)
    sizes = 0.65 + 0.5 * colors.max(axis=1, keepdims=True)
    corners = [STAR_DISTANCE * points + sizes * (right * np.cos(angle) + up * np.sin(angle))
               for angle in np.radians((0, 120, 240))]
    return np.stack(corners, axis=1), np.sqrt(colors)


def _milky_way(points: Array) -> Array:
    wisps = stirred(points, 16, 0.012, seed=41)
    height = wisps @ GALACTIC_POLE
    bulge = np.exp(18 * (points @ GALACTIC_CENTER - 1))
    clouds = fractal(points * 18, 5, seed=42, roughness=0.75)
    glow = np.exp(-((height / (0.05 + 0.02 * bulge)) ** 2)) * (0.55 + 0.4 * bulge)
    glow = glow * (1 + 0.35 * clouds) + 0.22 * np.exp(-((height / 0.3) ** 2))
    dust = fractal(wisps * 20, 4, seed=43, roughness=0.75) + 0.45
    glow *= 1 - 0.7 * smoothstep(-0.1, 1, dust) * np.exp(-((height / 0.028) ** 2))
    color = gradient(glow, {0: (0.012, 0.018, 0.045), 0.3: (0.035, 0.05, 0.12),
                            0.7: (0.11, 0.12, 0.22), 1.4: (0.36, 0.33, 0.4)})
    nebulae = smoothstep(0.1, 1.2, fractal(wisps * 9, 3, seed=44)) * np.minimum(glow, 0.35)
    return mix(color, (0.4, 0.14, 0.32), nebulae)


def _star_field(axes: Array) -> Array:
    """The stars that fall on one face, a pixel each."""
    points, colors = _stars(14000, seed=45)
    ahead, right, up = axes @ points.T
    seen = ahead > np.maximum(np.abs(right), np.abs(up))
    rows = ((1 - up[seen] / ahead[seen]) * CELL / 2).astype(int)
    columns = ((1 + right[seen] / ahead[seen]) * CELL / 2).astype(int)
    field = np.zeros((CELL, CELL, 3))
    field[rows, columns] = 0.15 * colors[seen] ** 2
    return field


def skybox() -> Array:
    u, v = coordinates(CELL, CELL)
    on_face = np.stack([np.ones_like(u), 2 * u - 1, 2 * v - 1], axis=-1)
    cells = np.zeros((3, 4, CELL, CELL, 3))
    for cell, axes in FACES.items():
        cells[cell] = _milky_way(unit(on_face @ array(axes))) + _star_field(array(axes))
    return cells.swapaxes(1, 2).reshape(3 * CELL, 4 * CELL, 3)
