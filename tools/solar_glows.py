"""Images of what shines: the Sun, its corona, the haze of an atmosphere, and the comet."""

import numpy as np

from curves import Array, unit
from images import coordinates, gradient, mix, smoothstep
from solar_noise import fractal, globe, oval, stirred

# The corona's reach, in radii of the Sun.
CORONA_RADIUS = 2.7
SUNSPOTS = [((-24, 30), 3), ((-15, 33), 1.8), ((30, 4), 2.4), ((37, 1), 1.4), ((120, 20), 3),
            ((-140, -14), 2.8), ((-130, -17), 1.6)]


def _from_center(size: int) -> Array:
    """Each pixel's place, at distance 1 on the inscribed circle, with z = 0."""
    u, v = coordinates(size, size)
    return np.stack([2 * u - 1, 2 * v - 1, 0 * u], axis=-1)


def sun() -> Array:
    points = stirred(globe(1024), 7, 0.03, seed=31)
    heat = 0.6 * fractal(points * 4, 3, seed=31) + 0.6 * fractal(points * 22, 2, seed=32)
    color = gradient(heat, {-0.8: (1, 0.48, 0.03), 0: (1, 0.66, 0.1), 0.7: (1, 0.84, 0.3)})
    spots = np.min([oval(points, place, size, size) for place, size in SUNSPOTS], axis=0)
    return mix(color, (0.5, 0.16, 0), 0.85 * smoothstep(1.2, 0.2, spots))


def sun_core() -> Array:
    """A sphere map, which keeps the middle of the disc the hottest from every side."""
    radius = np.linalg.norm(_from_center(128), axis=-1)
    return gradient(1 - radius**2, {0: (0, 0.02, 0), 0.4: (0.08, 0.2, 0.16), 1: (0.2, 0.3, 0.44)})


def haze() -> Array:
    """A sphere map that is blue at the rim, where a line of sight crosses the most air."""
    radius = np.linalg.norm(_from_center(128), axis=-1)
    return mix((0, 0, 0), (0.35, 0.7, 1), np.minimum(radius, 1) ** 6)


def corona() -> Array:
    """Faint, because many discs of it lie over one another."""
    points = _from_center(256)
    radius = np.linalg.norm(points, axis=-1)
    height = np.maximum(radius * CORONA_RADIUS - 1, 0)
    streamers = 1 + 0.45 * fractal(unit(points) * 3.5 + points, 3, seed=33)
    glow = 0.08 * np.exp(-height / 0.2) + 0.25 * np.exp(-height / (0.62 * streamers))
    color = gradient(height, {0: (1, 0.8, 0.3), 0.45: (1, 0.58, 0.15), 1.4: (1, 0.42, 0.12)})
    return np.dstack([color, glow * smoothstep(1, 0.55, radius)])


def tail(far_color: tuple[float, float, float], seed: int) -> Array:
    """Streams from the head, at the bottom, to nothing at the top and sides."""
    u, v = coordinates(64, 128)
    rays = 1 + 0.55 * fractal(np.stack([8 * u, 1.2 * v, 0 * u], axis=-1), 2, seed)
    across = smoothstep(0.5, 0, np.abs(u - 0.5))
    opacity = 0.6 * across * rays * (1 - v) ** 1.4 * smoothstep(0, 0.03, v)
    return np.dstack([gradient(v, {0: (0.9, 0.98, 1), 0.4: far_color}), opacity])


def coma() -> Array:
    radius = np.linalg.norm(_from_center(64), axis=-1)
    color = gradient(radius, {0.2: (1, 1, 1), 0.7: (0.6, 0.9, 1)})
    return np.dstack([color, 0.85 * np.maximum(1 - radius, 0) ** 2])
