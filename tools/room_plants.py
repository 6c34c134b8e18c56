"""Pot plants whose leaves are bent cards, and the atlas whose alpha cuts them out."""

import numpy as np

from curves import Array, spline
from images import coordinates, gradient, mix, smoothstep
from meshes import Mesh, X, join
from room_materials import CLAY, COBALT, LEAF, SOIL, STEM
from room_shapes import in_cell
from shapes import grid, lathe, tube
from wavefront import Material, Part

FROND, SPLIT_LEAF, VINE, BLOOM = range(4)
SIZE = 256
GOLDEN_ANGLE = 137.5


def _cut_out(color: Array, inside: Array) -> Array:
    # Few distinct colours keep the PNG small.
    return np.dstack([np.round(color * 48) / 48, inside])


def _frond(x: Array, y: Array) -> Array:
    reach = 0.92 * np.sin(np.pi * np.clip((y - 0.1) / 0.88, 0, 1) ** 0.7) + 1e-6
    out = abs(x) / reach
    across = abs((y - 0.07 * abs(x)) * 17 % 1 - 0.5)
    inside = (across < 0.42 * np.sqrt(np.clip(1 - out**2, 0, 1))) | (abs(x) < 0.035) & (y < 0.96)
    tone = 0.4 * abs(x) + 0.5 * y - 0.5 * across
    return _cut_out(gradient(tone, {-0.1: (0.12, 0.32, 0.08), 0.7: (0.46, 0.7, 0.2)}), inside)


def _split_leaf(x: Array, y: Array) -> Array:
    reach = 0.93 * np.sin(np.pi * np.clip((y - 0.03) / 0.94, 0, 1) ** 0.65) ** 0.7
    rib = abs((y - 0.5 * abs(x) * y) * 7.5 % 1 - 0.5)
    slit = rib > 0.5 - 0.2 * smoothstep(0.2, 0.6, abs(x)) ** 0.5
    notch = abs(x) < 1.6 * (0.15 - y)
    blade = gradient(rib + 0.25 * x, {-0.2: (0.24, 0.54, 0.2), 0.7: (0.08, 0.3, 0.12)})
    veins = np.maximum(smoothstep(0.04, 0.015, abs(x)), 0.6 * smoothstep(0.06, 0.02, rib))
    return _cut_out(mix(blade, (0.52, 0.72, 0.3), veins), (abs(x) < reach - 0.01) & ~slit & ~notch)


def _vine(x: Array, y: Array) -> Array:
    """Drawn for a card four times as long as it is wide."""
    color = np.full((SIZE, SIZE, 3), (0.2, 0.4, 0.14))
    inside = (abs(x - 0.1 * np.sin(20 * y)) < 0.04) & (y < 0.92)
    for i in range(11):
        side, size = (-1) ** i, 0.5 - 0.015 * i
        offset = x - side * 0.75 * size + 8j * (y - 0.08 - 0.082 * i)
        edge = abs(offset) / (size * (0.86 + 0.17 * np.cos(5 * (np.angle(offset) - 1.57 + side))))
        leaf = gradient(edge, {0: (0.1, 0.3, 0.1), 0.7: (0.2, 0.46, 0.16), 1: (0.6, 0.74, 0.36)})
        color, inside = mix(color, leaf, 1.0 * (edge < 1)), inside | (edge < 1)
    return _cut_out(color, inside)


def _bloom(x: Array, y: Array) -> Array:
    radius, petal = np.hypot(x, 2 * y - 1), abs(np.cos(6 * np.arctan2(x, 2 * y - 1)))
    color = gradient(radius, {0.2: (0.9, 0.55, 0.05), 0.26: (1, 0.8, 0.2), 0.3: (1, 0.72, 0.76),
                              0.9: (1, 0.95, 0.95)})
    return _cut_out(color, radius < 0.5 + 0.43 * petal**0.5)


def leaves() -> Array:
    u, v = coordinates(SIZE, SIZE)
    cells = [paint(2 * u - 1, v) for paint in (_frond, _split_leaf, _vine, _bloom)]
    return np.vstack([np.hstack(cells[:2]), np.hstack(cells[2:])])


def _card(cell: int, length: float, width: float, rise: float, droop: float) -> Mesh:
    """Sets out toward -Z at `rise` degrees, and bends down by `droop`. It is folded lengthwise."""
    angles = np.radians(np.linspace(rise, rise - droop, 5))
    steps = np.column_stack([np.zeros(5), np.sin(angles), -np.cos(angles)]) * length / 5
    spine = np.vstack([(0, 0, 0), np.cumsum(steps, axis=0)])
    across = np.array([(-0.5, 0.1, 0), (0, 0, 0), (0.5, 0.1, 0)]) * width
    return in_cell(grid(spine[:, None] + across), cell, 2, 2)


def _pot(material: Material, radius: float, height: float) -> list[Part]:
    profile = [(0.65, 0), (0.85, 0.4), *[(0.93, 0.8)] * 2, (1, 0.81), *[(1.02, 1)] * 2,
               *[(0.9, 1)] * 2, (0.88, 0.88)]
    return [(material, lathe(np.array(profile) * (radius, height), 16)),
            (SOIL, lathe([(0.9 * radius, 0.9 * height), (0, 0.9 * height)], 16))]


def fern() -> list[Part]:
    fronds = [_card(FROND, 0.62 - 0.12 * age, 0.17, 88 - 42 * age, 60 + 55 * age)
              .turned(GOLDEN_ANGLE * i) for i, age in enumerate(np.linspace(0, 1, 24))]
    return [*_pot(CLAY, 0.12, 0.18), (LEAF, join(fronds).moved(0, 0.16, 0))]


def cheese_plant() -> list[Part]:
    blades, stalks = [], []
    for i, age in enumerate(np.linspace(0, 1, 15)):
        out, height = 0.08 + 0.22 * age**0.6, 1.3 - 0.68 * age
        bend = (0, 0.15 + 0.65 * height, -0.35 * out)
        path = spline([(0, 0.3, -0.03), bend, (0, height, -out)], 6)
        blade = _card(SPLIT_LEAF, 0.44, 0.4, 15 - 20 * age, 55).moved(0, height - 0.012, 0.07 - out)
        stalks.append(tube(path, 0.007, 4).turned(GOLDEN_ANGLE * i))
        blades.append(blade.turned(GOLDEN_ANGLE * i))
    return [*_pot(COBALT, 0.21, 0.36), (STEM, join(stalks)), (LEAF, join(blades))]


def ivy() -> list[Part]:
    """It trails toward +Z, over the edge of a shelf."""
    trails = [_card(VINE, length, 0.15, 10, 0).warped(_hanging).turned(180 + bearing)
              for length, bearing in ((0.7, -40), (0.95, -15), (0.6, 10), (0.8, 35))]
    crown = [_card(VINE, 0.3, 0.11, 80, 110).turned(GOLDEN_ANGLE * i) for i in range(9)]
    return [*_pot(CLAY, 0.085, 0.13), (LEAF, join(trails + crown).moved(0, 0.13, 0))]


def _hanging(points: Array) -> Array:
    """Bends a level card until it hangs straight down."""
    x, _, z = points.T
    out = 0.2 * np.tanh(-z / 0.13)
    return np.column_stack([x, 0.8 * out + 1.15 * z * smoothstep(0, 0.5, -z) - 0.1 * out, -out])


def daisies() -> list[Part]:
    head = in_cell(grid([[(x, 0, z) for x in (-0.04, 0.04)] for z in (0.04, -0.04)]), BLOOM, 2, 2)
    cards, stalks = [], []
    for i, age in enumerate(np.linspace(0, 1, 11)):
        out, height = 0.02 + 0.1 * age, 0.36 - 0.12 * age
        stalk = tube([(0, 0.1, 0), (0, 0.7 * height, 0.5 * out), (0, height, out)], 0.003, 3)
        bloom = head.turned(30 + 35 * age, X).moved(0, height + 0.004, out + 0.003)
        leaf = _card(FROND, 0.2, 0.08, 75, 80).moved(0, 0.1, 0)
        stalks.append(stalk.turned(GOLDEN_ANGLE * i))
        cards.append(join([bloom, leaf]).turned(GOLDEN_ANGLE * i))
    return [*_pot(CLAY, 0.075, 0.12), (STEM, join(stalks)), (LEAF, join(cards))]
