"""The shapes that no primitive gives: rings, the corona, the comet and the asteroids."""

from dataclasses import replace

import numpy as np

from curves import Array, arc, array, unit
from meshes import Mesh, X, Y, join
from shapes import cylindrical, grid, lathe, polygon, sphere
from solar_noise import fractal, scattered

GOLDEN = (1 + 5**0.5) / 2
BELT_RADIUS = 15.2
BELT_SPREAD = 0.33


def ring(inner: float, outer: float, segments: int) -> Mesh:
    """Flat and facing up, with v running outward."""
    annulus = lathe([(outer, 0), (inner, 0)], segments)
    return replace(annulus, uvs=1 - annulus.uvs)


def _disc(radius: float, axis: Array) -> Mesh:
    """An octagon round a circle, which leaves fewer clear pixels to blend than a square would."""
    flat = polygon(arc((0, 0), radius / np.cos(np.pi / 8), 0, 315, 8))
    flat = flat.projected((0.5 / radius, 0, 0), (0, 0.5 / radius, 0), 0.5)
    right = unit(np.cross(axis, (0.3, 0.9, 0.1)))
    return flat.transformed(np.column_stack([right, np.cross(unit(axis), right), unit(axis)]))


def glow(radius: float) -> Mesh:
    """Discs across an icosahedron's six axes: wherever the eye is, some nearly face it."""
    axes = [np.roll((0, side, GOLDEN), shift) for side in (-1, 1) for shift in range(3)]
    return join(_disc(radius, axis) for axis in axes)


def tail(heading: tuple[float, float], bend: float, width: float) -> Mesh:
    """Three crossed ribbons from the origin, along an (x, z) heading and bending toward -X."""
    t = np.linspace(0, 1, 5)[:, None]
    spine = t * (heading[0], 0, heading[1]) - t**2 * array(X) * bend
    level = unit(np.cross(Y, np.gradient(spine, axis=0)))
    half_widths = 0.35 + width / 2 * t
    ribbons = []
    for angle in np.radians((0, 60, 120)):
        across = half_widths * (level * np.cos(angle) + array(Y) * np.sin(angle))
        ribbons.append(grid(np.stack([spine - across, spine + across], axis=1)))
    return join(ribbons)


def rock(radius: float, segments: int, seed: int) -> Mesh:
    def knock_about(points: Array) -> Array:
        lumps = 1 + 0.3 * fractal(points * 1.1, 2, seed)[:, None]
        return points * lumps * (1.25, 0.8, 1) * radius

    return sphere(1, segments, segments * 2 // 3).warped(knock_about)


def _belt_places(count: int, degrees: float, random: np.random.RandomState) -> Array:
    angles = np.radians(degrees) * (np.arange(count) + random.rand(count)) / count
    radii = BELT_RADIUS + BELT_SPREAD * random.standard_normal(count).clip(-2, 2)
    return cylindrical(radii, angles, 0.18 * random.standard_normal(count))


def asteroids(count: int) -> Mesh:
    """A sixth of the belt."""
    random = np.random.RandomState(51)
    places, axes = _belt_places(count, 60, random), scattered(count, random)
    sizes = 0.06 + 0.19 * random.rand(count) ** 4
    return join(
        rock(sizes[i], 7 if sizes[i] > 0.13 else 5, i).turned(100, axes[i]).moved(*places[i])
        for i in range(count)
    )
