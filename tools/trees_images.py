"""Cut-out sprays of leaves, blossom and flowers, and bark."""

from collections.abc import Sequence

import numpy as np
from numpy.random import RandomState
from numpy.typing import ArrayLike
from PIL import Image, ImageDraw

from curves import Array, arc, array
from images import gradient, noise
from wavefront import Color

CANVAS = 1024
GREENS: list[Color] = [(0.3, 0.47, 0.13), (0.42, 0.6, 0.17), (0.55, 0.7, 0.22)]
PINKS: list[Color] = [(0.96, 0.66, 0.74), (1, 0.79, 0.84), (1, 0.9, 0.92)]
PETALS: list[Color] = [(0.95, 0.16, 0.22), (1, 0.82, 0.16), (0.8, 0.42, 0.92), (1, 0.93, 0.94)]


class _Spray:
    """A clear square canvas, one unit a side, with y upward."""

    def __init__(self, average: Color, seed: int) -> None:
        # Clear texels get the leaves' own colour, which keeps dark fringes out of the mipmaps.
        self.image = Image.new("RGBA", (CANVAS, CANVAS), (*(int(c * 255) for c in average), 0))
        self.random = RandomState(seed)

    def fill(self, outline: Array, color: ArrayLike) -> None:
        corners = [(x * CANVAS, (1 - y) * CANVAS) for x, y in outline]
        ink = tuple(int(c * 255) for c in np.clip(array(color), 0, 1))
        ImageDraw.Draw(self.image).polygon(corners, fill=(*ink, 255))

    def pick(self, colors: Sequence[Color]) -> Array:
        return array(colors[self.random.randint(len(colors))])

    def blade(self, root: Array, tip: Array, width: float, color: Array) -> None:
        """A pointed leaf, folded along its rib so that one half is darker."""
        t = np.linspace(0, 1, 9)[:, None]
        side = (tip - root)[::-1] * (1, -1) * width * np.sin(np.pi * t**0.8)
        self.fill(root + t * (tip - root) + side, color)
        self.fill(root + t * (tip - root) - side, color * 0.85)

    def leaf(self, root: Array, length: float, shade: float = 1) -> None:
        angle = self.random.uniform(0, 2 * np.pi)
        tip = root + length * array((np.cos(angle), np.sin(angle)))
        self.blade(root, tip, 0.3, self.pick(GREENS) * shade)

    def flower(self, center: Array, radius: float, color: Array, eye: Color) -> None:
        start = self.random.uniform(0, 72)
        for petal in arc(center, radius * 0.58, start, start + 288, 5):
            self.fill(arc(petal, radius * 0.45, 0, 360, 10), color)
        self.fill(arc(center, radius * 0.2, 0, 360, 8), eye)

    def twigs(self, count: int) -> list[Array]:
        """Draws twigs fanning out from the middle, and returns places along them."""
        middle = array((0.5, 0.5))
        places = []
        for tip in arc(middle, self.random.uniform(0.27, 0.41, count), 0, 360 - 360 / count, count):
            self.blade(middle, tip, 0.016, array((0.3, 0.22, 0.15)))
            places += [middle + (tip - middle) * t for t in np.linspace(0.3, 1, 6)]
        return places

    def pixels(self, size: int) -> Array:
        bands = [band.resize((size, size), Image.BOX) for band in self.image.split()]
        # Few levels make a much smaller PNG.
        return np.round(np.stack([array(band) for band in bands], -1) / 255 * 24) / 24


def leaves() -> Array:
    spray = _Spray(GREENS[1], seed=3)
    places = spray.twigs(10)
    for shade in (0.8, 0.95, 1.08):
        for place in places:
            spray.leaf(place, 0.088, shade)
    return spray.pixels(256)


def blossom() -> Array:
    spray = _Spray(PINKS[1], seed=5)
    places = spray.twigs(9)
    for place in places[::4]:
        spray.leaf(place, 0.07, 1.15)
    for place in places * 4:
        center = place + spray.random.uniform(-0.045, 0.045, 2)
        spray.flower(center, 0.025, spray.pick(PINKS), (0.85, 0.4, 0.5))
    return spray.pixels(256)


def _flowering_mound(petal: Color, seed: int) -> Array:
    spray = _Spray(GREENS[0], seed)
    for count, reach in ((170, 0.72), (46, 0.84)):
        angles = spray.random.uniform(0.1, np.pi - 0.1, count)
        radii = reach * np.sqrt(spray.random.uniform(0.03, 1, count))
        for place in np.column_stack([0.5 + 0.5 * radii * np.cos(angles), radii * np.sin(angles)]):
            if count > 100:
                spray.leaf(place, 0.13, 0.75)
            else:
                shade = spray.random.uniform(0.85, 1.08)
                spray.flower(place + (0, 0.08), 0.056, array(petal) * shade, (0.95, 0.7, 0.15))
    return spray.pixels(128)


def flowers() -> Array:
    """A row of mounds, one for each of PETALS."""
    return np.hstack([_flowering_mound(petal, seed) for seed, petal in enumerate(PETALS)])


def bark() -> Array:
    furrows = np.abs(noise(256, 3, 16, 1)) * 0.4 + 0.1 * noise(256, 1, 2, 2)
    return gradient(furrows, {0: (0.2, 0.15, 0.11), 0.3: (0.38, 0.3, 0.23), 1: (0.5, 0.44, 0.35)})
