"""Noise and marks that are functions of a direction, so a globe has no seam and no pinched pole."""

import itertools

import numpy as np
from numpy.typing import ArrayLike

from curves import Array, array, unit
from images import coordinates
from shapes import cylindrical

LATTICE = 32


def direction(longitude: ArrayLike, latitude: ArrayLike) -> Array:
    """From degrees east and north. As on the sphere primitive, longitude 0 is at +Z."""
    north = np.radians(array(latitude))
    return cylindrical(np.cos(north), np.radians(array(longitude)), np.sin(north))


def longitudes(points: Array) -> Array:
    return np.degrees(np.arctan2(points[..., 0], points[..., 2]))


def latitudes(points: Array) -> Array:
    return np.degrees(np.arcsin(np.clip(points[..., 1], -1, 1)))


def globe(width: int) -> Array:
    """The point of the unit sphere under each pixel of a map twice as wide as high."""
    u, v = coordinates(width, width // 2)
    return direction(360 * u - 180, 180 * v - 90)


def scattered(count: int, random: np.random.RandomState) -> Array:
    """Directions spread evenly over the sphere."""
    return unit(random.standard_normal((count, 3)))


def gradient_noise(points: Array, seed: int) -> Array:
    """Perlin's noise, from about -1 to 1, with features one unit across."""
    random = np.random.RandomState(seed)
    slopes = scattered(LATTICE**3, random)
    shifted = points.reshape(-1, 3) + random.uniform(0, LATTICE, 3)
    cell = np.floor(shifted).astype(int)
    within = shifted - cell
    eased = within * within * (3 - 2 * within)
    shares = (1 - eased, eased)
    total = np.zeros(len(cell))
    for x, y, z in itertools.product((0, 1), repeat=3):
        slope = slopes[(cell + (x, y, z)) % LATTICE @ (LATTICE**2, LATTICE, 1)]
        weight = shares[x][:, 0] * shares[y][:, 1] * shares[z][:, 2]
        total += weight * np.einsum("ij,ij->i", slope, within - (x, y, z))
    return 2 * total.reshape(points.shape[:-1])


def fractal(points: Array, octaves: int, seed: int, roughness: float = 0.55) -> Array:
    """Layers of noise, each twice as fine as the last and `roughness` times as strong."""
    layers = [roughness**i * gradient_noise(points * 2**i, 100 * seed + i) for i in range(octaves)]
    return array(sum(layers))


def stirred(points: Array, frequency: float, strength: float, seed: int) -> Array:
    """Pushes directions about, which draws whatever is painted with them into wisps."""
    push = [fractal(points * frequency, 3, 10 * seed + axis) for axis in range(3)]
    return unit(points + strength * np.stack(push, axis=-1))


def oval(points: Array, place: tuple[float, float], width: float, height: float) -> Array:
    """0 at a longitude and latitude, and 1 on an oval round it with these radii in degrees."""
    center = direction(*place)
    east = direction(place[0] + 90, 0)
    offset = points - center
    northward = offset @ np.cross(center, east)
    across = np.hypot(offset @ east, offset @ center)
    return np.hypot(across / np.radians(width), northward / np.radians(height))


def whirled(points: Array, place: tuple[float, float], radius: float, turns: float) -> Array:
    """Twists directions round a storm's eye, less and less out to `radius` degrees."""
    eye = direction(*place)
    angle = 2 * np.pi * turns * np.exp(-oval(points, place, radius, radius) ** 2)[..., None]
    along = (points @ eye)[..., None] * eye
    return array(along + (points - along) * np.cos(angle) + np.cross(eye, points) * np.sin(angle))
