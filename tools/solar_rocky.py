"""Maps of the small planets and the moons."""

import numpy as np

from curves import Array
from images import gradient, mix, smoothstep
from solar_noise import fractal, globe, latitudes, oval, scattered, stirred


def _craters(points: Array, count: int, seed: int) -> Array:
    """A factor of brightness: dark floors within pale rims. Small craters are the commonest."""
    random = np.random.RandomState(seed)
    shade = np.ones(points.shape[:-1])
    for center, radius in zip(scattered(count, random), 0.03 + 0.17 * random.rand(count) ** 5):
        distance = np.sqrt(np.maximum(2 - 2 * points @ center, 0)) / radius
        shade += (0.8 - shade) * 0.8 * smoothstep(0.95, 0.6, distance)
        shade += 0.24 * np.exp(-(((distance - 1) / 0.2) ** 2))
    return shade[..., None]


def mercury() -> Array:
    points = globe(512)
    stops = {-0.8: (0.42, 0.38, 0.36), 0: (0.62, 0.57, 0.51), 0.8: (0.78, 0.73, 0.65)}
    return gradient(fractal(points * 2.5, 5, seed=1), stops) * _craters(points, 240, seed=1)


def venus() -> Array:
    points = stirred(globe(512), 2, 0.16, seed=2)
    # The winds are fastest at the equator, which bends the clouds into chevrons.
    swept = points * (1.3, 4, 1.3) + 1.5 * np.abs(points[..., 1:2]) * (1, 0, 0)
    stops = {-0.9: (0.76, 0.52, 0.24), 0: (0.92, 0.76, 0.46), 0.8: (1, 0.94, 0.76)}
    return gradient(fractal(swept, 4, seed=2), stops)


def mars() -> Array:
    points = globe(512)
    rough = fractal(points * 6, 4, seed=3, roughness=0.7)
    color = gradient(rough, {-1: (0.7, 0.33, 0.2), 0: (0.8, 0.43, 0.26), 1: (0.88, 0.56, 0.36)})
    basalt = fractal(points * (1.6, 2.6, 1.6), 5, seed=4) - np.abs(points[..., 1] + 0.1) * 0.5
    color = mix(color, (0.33, 0.21, 0.17), 0.75 * smoothstep(-0.25, 0.4, basalt))
    canyon = oval(stirred(points, 6, 0.04, seed=3), (-60, -8), 32, 3)
    color = mix(color, (0.3, 0.14, 0.1), 0.8 * smoothstep(1.2, 0.4, canyon))
    color *= _craters(points, 70, seed=3) ** 0.45
    return mix(color, (1, 0.97, 0.94), smoothstep(66, 71, np.abs(latitudes(points)) + 7 * rough))


def moon() -> Array:
    points = globe(512)
    seas = fractal(points * 1.7, 6, seed=5)
    stops = {-0.8: (0.86, 0.85, 0.82), 0.05: (0.74, 0.73, 0.71), 0.25: (0.45, 0.46, 0.48)}
    return gradient(seas, stops) * _craters(points, 150, seed=5) ** 0.8


def io() -> Array:
    """Sulphur, pocked with volcanoes."""
    points = globe(256)
    stops = {-0.7: (0.85, 0.5, 0.15), 0: (0.95, 0.85, 0.35), 0.7: (1, 0.98, 0.8)}
    color = gradient(fractal(points * 2.5, 4, seed=6), stops)
    return mix(color, (0.3, 0.12, 0.05), smoothstep(0.55, 0.8, fractal(points * 7, 2, seed=7)))


def ice() -> Array:
    """Crossed by stained cracks, as Europa is."""
    points = globe(256)
    color = gradient(fractal(points * 2, 4, seed=8), {-1: (0.76, 0.7, 0.6), 0.5: (0.94, 0.95, 1)})
    for seed in (9, 10):
        crack = smoothstep(0.06, 0, np.abs(fractal(points * 1.8, 2, seed)))
        color = mix(color, (0.6, 0.38, 0.26), 0.6 * crack)
    return color
