"""A window's casement and glass, which fit the openings in the wall, and the curtains."""

import numpy as np

from curves import arc
from images import smoothstep
from meshes import Mesh, X, Z, join, with_mirror_image
from room_materials import BRASS, GLASS, PAINT, RED_CLOTH
from room_shapes import block, repeated
from room_shell import DADO, RADIUS, SPRING
from shapes import grid, polygon, sphere, tube
from wavefront import Part

BOTTOM = DADO + 0.02
POLE = 2.74


def casement() -> list[Part]:
    """Two lights wide and three high, under a fanlight."""
    edge = RADIUS - 0.025
    stile = block((RADIUS - 0.05, RADIUS), (BOTTOM, SPRING), (-0.02, 0.02))
    rails = [block((-edge, edge), (y - half, y + half), (-0.016, 0.016)) for y, half in
             ((BOTTOM + 0.035, 0.035), (1.25, 0.009), (1.7, 0.009), (SPRING, 0.02))]
    mullion = block((-0.011, 0.011), (BOTTOM, SPRING), (-0.013, 0.013))
    spokes = zip(arc((0, SPRING), 0.15, 45, 135, 3), arc((0, SPRING), edge, 45, 135, 3))
    fan = [tube(arc((0, SPRING), edge, 0, 180, 13), 0.03, 4),
           tube(arc((0, SPRING), 0.15, 0, 180, 9), 0.013, 4),
           *(tube(np.array(spoke), 0.012, 4) for spoke in spokes)]
    latch = tube([(edge, 1.43, 0.01), (edge, 1.4, 0.05), (edge, 1.3, 0.05)], 0.009, 5)
    return [(PAINT, join([with_mirror_image(stile), *rails, mullion, *fan])), (BRASS, latch)]


def pane() -> list[Part]:
    edge = RADIUS - 0.025
    outline = [(-edge, BOTTOM + 0.03), (edge, BOTTOM + 0.03), *arc((0, SPRING), edge, 0, 180, 13)]
    return [(GLASS, polygon(outline))]


def _drape() -> Mesh:
    """The right-hand curtain, gathered toward the corner by a tie."""
    across, y = np.meshgrid(np.linspace(0, 1, 37), np.linspace(0.03, POLE, 12))
    width = 0.24 + 0.42 * smoothstep(0.9, POLE + 0.2, y) + 0.14 * smoothstep(1.05, 0.2, y)
    folds = np.sin(12 * np.pi * across + 0.5 * np.sin(2 * y + 5 * across))
    points = np.stack([2.72 - width * (1 - across), y, 0.17 + 0.045 * folds], axis=-1)
    return repeated(grid(points), 4, 10)


def curtains() -> list[Part]:
    pole = tube([(x, POLE, 0.17) for x in np.linspace(0, 2.78, 5)], 0.014, 6)
    finial = sphere(0.035, 8, 5).moved(2.8, POLE, 0.17)
    brackets = [block((x - 0.008, x + 0.008), (POLE - 0.02, POLE), (0, 0.17)) for x in (1.2, 2.74)]
    tie = tube(arc((0, 0), 1, 0, 360, 13) * (0.145, 0.065), 0.013, 5).turned(90, X).turned(12, Z)
    return [
        (RED_CLOTH, with_mirror_image(_drape())),
        (BRASS, with_mirror_image(join([pole, finial, *brackets, tie.moved(2.6, 1, 0.17)]))),
    ]
