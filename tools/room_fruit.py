"""A bowl of fruit, and the atlas of its peels."""

import numpy as np

from curves import Array, arc, spline
from images import coordinates, gradient, mix, noise, smoothstep
from meshes import Mesh, X, Z, join
from room_materials import BRASS, CHINA, COBALT, PEEL, SOIL
from room_shapes import in_cell, turning
from shapes import lathe, sphere, tube
from wavefront import Part

RED_APPLE, GREEN_APPLE, ORANGE, PEAR, BANANA, GRAPE = range(6)
SIZE = 128
APPLE_PROFILE = ((0, -0.03), (0.02, -0.037), (0.04, -0.008), (0.04, 0.02), (0.02, 0.038),
                 (0, 0.028))
PEAR_PROFILE = ((0, -0.038), (0.03, -0.03), (0.039, 0), (0.023, 0.035), (0.015, 0.062), (0, 0.07))


def _atlas(cells: list[Array]) -> Array:
    return np.vstack([np.hstack(cells[:4]), np.hstack([*cells[4:], *cells[4:]])])


def peels() -> Array:
    u, v = coordinates(SIZE, SIZE)
    streaks = 0.6 * noise(SIZE, 1, 14, 1) + noise(SIZE, 16, 24, 2)
    specks = noise(SIZE, 0.7, 0.7, 3)
    pear = gradient(noise(SIZE, 18, 18, 4), {-1: (0.76, 0.78, 0.2), 2: (0.9, 0.5, 0.16)})
    banana = mix((0.98, 0.82, 0.16), (0.76, 0.6, 0.12), smoothstep(0.8, 1, np.cos(12 * np.pi * u)))
    return _atlas([
        gradient(streaks, {-2: (0.6, 0.03, 0.05), 0.7: (0.82, 0.1, 0.07), 2.5: (0.95, 0.66, 0.2)}),
        gradient(streaks, {-2: (0.38, 0.62, 0.08), 2: (0.68, 0.8, 0.2)}),
        gradient(specks, {-2: (0.95, 0.42, 0.02), 2: (1, 0.56, 0.06)}),
        mix(pear, (0.45, 0.32, 0.1), smoothstep(1.5, 2.6, specks)),
        mix(banana, (0.25, 0.18, 0.06), smoothstep(0.39, 0.45, abs(v - 0.5))),
        gradient(noise(SIZE, 20, 20, 5), {-2: (0.24, 0.06, 0.28), 2: (0.44, 0.2, 0.48)}),
    ])


def wax() -> Array:
    """The specular map: apples shine, an orange's pores break its highlight, a banana is dull."""
    pores = noise(SIZE, 0.9, 0.9, 3)
    finishes = ((0.9, 0.04), (0.9, 0.04), (0.45, 0.28), (0.3, 0.08), (0.12, 0), (0.7, 0))
    return _atlas([gloss + roughness * pores for gloss, roughness in finishes])


def _peeled(mesh: Mesh, kind: int) -> Mesh:
    return in_cell(mesh, kind, 4, 2)


def _grapes() -> Mesh:
    """A bunch that lies on the rim and hangs over it."""
    berry = sphere(0.0125, 7, 4)
    spine = spline([(0.045, 0.175, 0.05), (0.09, 0.165, 0.1), (0.125, 0.135, 0.135),
                    (0.135, 0.075, 0.145)], 34)
    berries = []
    for i, point in enumerate(spine):
        # Steps of the golden angle spread the berries evenly round the stalk.
        out = (0.028 - 0.0006 * i) * np.array([np.cos(2.4 * i), 0.6 * np.sin(2.4 * i),
                                               -np.cos(2.4 * i + 0.8)])
        berries.append(berry.moved(*(point + out)))
    return _peeled(join(berries), GRAPE)


def _bananas() -> Mesh:
    radii = (0, 0.007, 0.015, 0.018, 0.019, 0.019, 0.018, 0.014, 0.006, 0.006, 0)
    one = tube(arc((0, -0.11), 0.11, 35, 145, len(radii)), radii, 6)
    pair = join([one.turned(25, X), one.turned(60, X).moved(0, -0.018, 0.03)])
    return _peeled(pair, BANANA).turned(-35).moved(-0.055, 0.2, 0.05)


def fruit_bowl() -> list[Part]:
    apple, pear = turning(APPLE_PROFILE, 10, 12), turning(PEAR_PROFILE, 10, 12)
    shapes = {RED_APPLE: apple, GREEN_APPLE: apple, ORANGE: sphere(0.042, 12, 8), PEAR: pear}
    tops = {RED_APPLE: 0.027, GREEN_APPLE: 0.027, PEAR: 0.067}
    # Kind, bearing, distance from the middle, height and tilt.
    heap = ((RED_APPLE, 0, 0.1, 0.135, 25), (ORANGE, 305, 0.1, 0.13, 0),
            (ORANGE, 95, 0.1, 0.135, 0), (GREEN_APPLE, 255, 0.1, 0.135, 20),
            (RED_APPLE, 200, 0.1, 0.135, 30), (GREEN_APPLE, 148, 0.1, 0.135, 15),
            (ORANGE, 0, 0, 0.125, 0),
            (PEAR, 190, 0.045, 0.195, 12), (GREEN_APPLE, 85, 0.045, 0.2, 20))
    fruit, stalks = [_grapes(), _bananas()], []
    for kind, bearing, distance, height, tilt in heap:
        fruit.append(_peeled(shapes[kind], kind).turned(tilt, X).moved(0, height, distance)
                     .turned(bearing))
        if kind in tops:
            stalk = tube([(0, 0), (0.001, 0.012), (0.006, 0.024)], 0.0018, 4).turned(5, Z)
            stalks.append(stalk.moved(0, tops[kind], 0).turned(tilt, X).moved(0, height, distance)
                          .turned(bearing))
    outside = [(0.075, 0), (0.04, 0.02), (0.04, 0.04), (0.12, 0.07), (0.168, 0.12)]
    return [
        (COBALT, turning(outside, 9, 24)),
        (CHINA, lathe([(0.163, 0.12), (0.115, 0.078), (0, 0.06)], 24)),
        (BRASS, lathe(arc((0.166, 0.12), 0.004, -90, 180, 4), 24)),
        (PEEL, join(fruit)),
        (SOIL, join(stalks)),
    ]
