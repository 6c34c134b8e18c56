"""Trees, bushes and flowers, made of cards with cut-out textures. Lengths are metres."""

from dataclasses import replace

import numpy as np
from numpy.random import RandomState

import trees_images
from curves import Array, array, ramp, spline, unit
from folders import TEXTURES
from images import write_image
from meshes import Mesh, Y, join
from shapes import grid, tube
from wavefront import Material, Part

FOLDER = TEXTURES / "foliage"
SQUARE = array([(0, 0), (1, 0), (1, 1), (0, 1)])
RED, YELLOW, VIOLET, WHITE = range(4)


def _foliage(name: str, diffuse: float, glow: float) -> Material:
    """Emission stands in for the light that shines through a leaf."""
    image = FOLDER / f"{name}.png"
    return Material(name, (diffuse,) * 3, emission=(glow, glow, glow * 0.8), maps={"map_Kd": image})


LEAVES = _foliage("leaves", 0.8, 0.2)
BLOSSOM = _foliage("blossom", 0.55, 0.42)
FLOWERS = _foliage("flowers", 0.55, 0.55)
BARK = Material("bark", (1, 1, 1), maps={"map_Kd": FOLDER / "bark.jpg"})


def write_images() -> None:
    write_image(LEAVES.maps["map_Kd"], trees_images.leaves())
    write_image(BLOSSOM.maps["map_Kd"], trees_images.blossom())
    write_image(FLOWERS.maps["map_Kd"], trees_images.flowers())
    write_image(BARK.maps["map_Kd"], trees_images.bark())


def _card(center: Array, outward: Array, size: float, random: RandomState) -> Mesh:
    """Tilted at random, but lit as if it faced outward, so that a crown shades as one body."""
    facing = unit(outward + 0.85 * unit(random.standard_normal(3)))
    across = unit(np.cross(facing, random.standard_normal(3)))
    corners = center + size * (SQUARE - 0.5) @ array([across, np.cross(facing, across)])
    return Mesh(corners, np.tile(unit(outward + 0.3 * facing), (4, 1)), SQUARE, [(0, 1, 2, 3)])


def _clump(center: Array, radius: float, outward: Array, count: int, random: RandomState) -> Mesh:
    offsets = unit(random.standard_normal((count, 3)))
    return join(
        _card(center + 0.7 * radius * offset * (1, 0.75, 1), unit(offset + outward), 1.45 * radius,
              random)
        for offset in offsets
    )


def _dome(count: int, lowest: float) -> Array:
    """Directions spread evenly by the golden angle, from the top down to y = `lowest`."""
    y = np.linspace(0.97, lowest, count)
    angles, radii = 2.39996 * np.arange(count), np.sqrt(1 - y * y)
    return np.column_stack([radii * np.cos(angles), y, radii * np.sin(angles)])


def _limb(controls: list[Array], radii: list[float], steps: int, sides: int) -> Mesh:
    limb = tube(spline(controls, steps), ramp(radii, steps), sides)
    return replace(limb, uvs=limb.uvs * (1, 2.5))


def tree(foliage: Material, height: float, spread: float, seed: int, clumps: int = 26,
         cards: int = 11) -> list[Part]:
    """Stands on the origin. `spread` is the radius of its crown, with `cards` in each clump."""
    random = RandomState(seed)
    girth, fork = 0.028 * height, array((0.02, 0.33, 0.01)) * height
    middle, top = array((0, 0.6 * height, 0)), array((0, 0.8 * height, 0))
    trunk = [array((0, -0.1, 0)), fork * (-1, 0.35, 1), fork, middle, top]
    wood = [_limb(trunk, [girth * r for r in (1.6, 1, 0.9, 0.45, 0.1)], 10, 8)]
    crown = []
    for i, outward in enumerate(_dome(clumps, -0.5)):
        reach = array((0.78 * spread, 0.32 * height, 0.78 * spread)) * random.uniform(0.75, 1.1)
        tip = middle + outward * reach
        crown.append(_clump(tip, 0.34 * spread * (26 / clumps) ** 0.4, outward, cards, random))
        if i % 2:
            start = fork + (middle - fork) * max(outward[1], 0)
            elbow = (start + tip) / 2 - (0, 0.03 * height, 0)
            wood.append(_limb([start, elbow, tip], [0.5 * girth, 0.25 * girth, 0.01], 4, 4))
    return [(BARK, join(wood)), (foliage, join(crown))]


def bush(radius: float, seed: int, cards: int = 40) -> Mesh:
    """A mound on the origin, for LEAVES or BLOSSOM."""
    random = RandomState(seed)
    return join(
        _card(outward * radius * random.uniform(0.5, 0.8) + (0, 0.3 * radius, 0), outward,
              1.1 * radius, random)
        for outward in _dome(cards, -0.1)
    )


def flower_card(kind: int, width: float, height: float) -> Mesh:
    """Upright on the origin and facing +Z, for FLOWERS."""
    card = grid([[(x * width, y, 0) for x in (-0.5, 0.5)] for y in (0, height)])
    # The inset keeps the mound's foot from wrapping round to the top.
    uvs = (card.uvs * (1, 0.95) + (kind, 0.02)) / (len(trees_images.PETALS), 1)
    return replace(card, uvs=uvs, normals=unit(card.normals + Y))


def flower_clump(kind: int, size: float) -> Mesh:
    """Three cards that lean across each other, to look full from above too."""
    card = flower_card(kind, size, size).turned(-28, (1, 0, 0)).moved(0, 0, 0.22 * size)
    return join(card.turned(angle) for angle in (0, 120, 240))
