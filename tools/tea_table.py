"""A round pedestal table, whose top is at y = 0, and the saucer of sugar that stands on it."""

import numpy as np

from curves import arc, ramp, spline
from meshes import Mesh, around, join
from shapes import lathe, rounded_box, tube
from tea_materials import CHINA, COBALT, GILT, SHADED_WOOD, SUGAR, WOOD
from wavefront import Part

RADIUS = 30
SEGMENTS = 64
# The size of one repeat of the wood, along its grain and across it.
GRAIN_LENGTH, GRAIN_WIDTH = 60, 36


def _with_grain(mesh: Mesh) -> Mesh:
    return mesh.projected((1 / GRAIN_LENGTH, 0, 0), (0, 0, 1 / GRAIN_WIDTH), offset=(0.5, 0.12))


def _top() -> Mesh:
    # The fixed pipeline lights only vertices, so the lamp's pool needs rings of them to show.
    face = [(radius, 0) for radius in np.linspace(RADIUS, 0, 10)]
    edge = [(RADIUS - 0.6, -2), *arc((RADIUS + 0.2, -1.2), 0.8, -90, 90, 5), (RADIUS, 0)]
    return _with_grain(join([lathe(face, SEGMENTS), lathe(edge, SEGMENTS)]))


def _underside() -> Mesh:
    """The lower face of the top, with a block for the pedestal."""
    block = [(0, -3.4), (7, -3.4), (7, -3.4), (7.8, -3), (8, -2)]
    face = [(0, -2), (RADIUS - 0.6, -2)]
    return _with_grain(join([lathe(face, SEGMENTS), lathe(block, 32)]))


def _pedestal() -> Mesh:
    turning = [(3, -44), (3.6, -38), (2.2, -35), (3.2, -33.5), (2.2, -32), (4.2, -27), (3, -19),
               (1.8, -11), (3, -9), (2, -7), (3.4, -5), (3.6, -3.4)]
    column = lathe([(0, -45.5), *spline(turning, 25)], 16)
    path = spline([(1.5, -40), (8, -39.5), (13, -45), (17, -51), (22, -52)], 14)
    leg = tube(path, np.append(ramp((2.2, 1.5, 1.1, 1.3), 13), 0), 6)
    pedestal = join([column, around(leg, 3)])
    return pedestal.projected((0, 1 / GRAIN_LENGTH, 0), (1 / GRAIN_WIDTH, 0, 0.5 / GRAIN_WIDTH))


def table() -> list[Part]:
    return [(WOOD, _top()), (SHADED_WOOD, join([_underside(), _pedestal()]))]


def _sugar() -> Mesh:
    lump = rounded_box(1.5, 1.15, 1.5, 0.09)
    return join([lump.turned(20).moved(-0.85, 0.87, -0.35), lump.turned(-18).moved(0.95, 0.87, 0),
                 lump.turned(48).moved(0, 2.02, -0.2)])


def saucer() -> list[Part]:
    outside = [(2, 0), (2.1, 0.15), (3.1, 0.42), (3.95, 0.92)]
    rim = arc((3.95, 0.99), 0.07, -90, 130, 4)
    band = [rim[-1], (3.45, 0.73)]
    well = [band[-1], (2.9, 0.47), (2.2, 0.31), (1.6, 0.3), (0, 0.3)]
    return [
        (CHINA, join([lathe(outside, 40), lathe(well, 40)])),
        (COBALT, lathe(band, 40)),
        (GILT, lathe(rim, 40)),
        (SUGAR, _sugar()),
    ]
