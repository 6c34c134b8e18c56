"""The lamp, the fireplace, the pictures and the china."""

import numpy as np

from curves import arc, spline
from meshes import Mesh, X, Z, join, with_mirror_image
from room_materials import (BRASS, BRICK, BULB, CANVAS, CHINA, COBALT, FLAME, IRON, PAINT, SHADE,
                            SOIL, STONE, TEA, WOOD)
from room_shapes import block, frame, in_cell, repeated, sheet, turning, wrapped
from shapes import grid, lathe, sphere, tube
from wavefront import Part

MANTEL = 1.2


def vase(height: float) -> Mesh:
    profile = ((0.17, 0), (0.3, 0.3), (0.3, 0.58), (0.12, 0.82), (0.18, 1), (0, 0.85))
    return turning(np.array(profile) * height, 11, 12)


def lamp() -> list[Part]:
    """A leaded dome with its bulb at the origin, hanging from 0.8 above."""
    dome = spline([(0.26, 0), (0.245, 0.06), (0.17, 0.15), (0.04, 0.2)], 7)
    stem = [(0.05, 0.19), (0.03, 0.225), *[(0.007, 0.24)] * 2, *[(0.007, 0.74)] * 2, (0.06, 0.77),
            (0.075, 0.8)]
    socket = lathe([(0.018, 0.03), (0.018, 0.2)], 8)
    rim = lathe(arc((0.26, 0), 0.006, -180, 180, 5), 32)
    return [(SHADE, repeated(lathe(dome, 32), 8, 1)), (BULB, sphere(0.05, 12, 8)),
            (BRASS, join([lathe(stem, 10), socket, rim]))]


def _candlestick() -> Mesh:
    return lathe([(0.045, 0), (0.04, 0.012), (0.01, 0.03), (0.02, 0.07), (0.008, 0.13),
                  (0.026, 0.16), (0, 0.16)], 10)


def _clock() -> list[Part]:
    """A drum on a plinth, on the mantelpiece."""
    drum = lathe([(0.085, -0.04), *[(0.085, 0.04)] * 2, (0, 0.04)], 16).turned(90, X)
    case = join([drum, block((-0.14, 0.14), (-0.11, -0.07), (-0.05, 0.05))])
    dial = lathe([(0.068, 0.043), (0, 0.043)], 16).turned(90, X)
    marks = [sheet((-0.002, 0.002), (0.05, 0.062)).turned(30 * hour, Z) for hour in range(12)]
    hands = [sheet((-0.003, 0.003), (0, length)).turned(-degrees, Z)
             for length, degrees in ((0.035, 152), (0.052, 30))]
    parts = [(WOOD, wrapped(case)), (CHINA, dial), (IRON, join(marks + hands).moved(0, 0, 0.045)),
             (BRASS, tube(arc((0, 0), 0.07, 0, 360, 17), 0.006, 4).moved(0, 0, 0.043))]
    return [(material, mesh.moved(0, MANTEL + 0.11, 0.17)) for material, mesh in parts]


def _surround() -> Mesh:
    pilaster = join([block((0.4, 0.62), (0, 0.85), (0, 0.27)),
                     block((0.385, 0.635), (0, 0.17), (0, 0.29)),
                     frame(0.14, 0.56, [(0, 0), (0.01, 0.012), (0.03, 0)]).moved(0.51, 0.51, 0.27)])
    frieze = frame(1.1, 0.16, [(0, 0), (0.01, 0.012), (0.03, 0)]).moved(0, 0.98, 0.285)
    lintel = block((-0.635, 0.635), (0.85, 1.11), (0, 0.285))
    cap = block((-0.66, 0.66), (1.11, 1.155), (0, 0.31))
    return join([with_mirror_image(pilaster), frieze, lintel, cap])


def _fire() -> list[Part]:
    plan = ((-0.4, 0.26), (-0.3, 0.045), (0.3, 0.045), (0.4, 0.26))
    firebox = grid([[(x, y, z) for x, z in plan] for y in (0, 0.85)])
    log = tube([(x, 0) for x in (-0.22, -0.219, 0.219, 0.22)], (0, 0.04, 0.036, 0), 7)
    logs = join([log.moved(0, 0.075, 0.13), log.turned(8).moved(0, 0.075, 0.25),
                 log.turned(9, Z).moved(0, 0.15, 0.2)])
    bars = [tube([(x, 0.03, 0.33), (x, 0.19, 0.34), (x, 0.22, 0.34)], (0.008, 0.008, 0), 4)
            for x in np.linspace(-0.3, 0.3, 9)]
    rail = block((-0.32, 0.32), (0.13, 0.145), (0.328, 0.344))
    card = sheet((-0.27, 0.27), (0.07, 0.62))
    flames = join([card.moved(0, 0, 0.15), card.scaled(-0.8, 0.65, 1).moved(0, 0, 0.24)])
    return [(BRICK, firebox), (SOIL, logs), (IRON, join([*bars, rail])), (FLAME, flames)]


def fireplace() -> list[Part]:
    candle = lathe([(0.011, 0.16), (0.01, 0.32), (0, 0.33)], 6)
    return [
        (PAINT, join([_surround(), with_mirror_image(candle.moved(0.55, MANTEL, 0.18))])),
        (STONE, block((-0.7, 0.7), (0, 0.035), (0, 0.58))),
        (WOOD, wrapped(block((-0.72, 0.72), (1.155, MANTEL), (0, 0.35)))),
        (BRASS, with_mirror_image(_candlestick().moved(0.55, MANTEL, 0.18))),
        *_fire(),
        *_clock(),
    ]


def picture(cell: int, width: float, height: float) -> list[Part]:
    """Centred, with its back at z = 0."""
    section = [(0, 0), (0, 0.035), (0.015, 0.045), (0.04, 0.022), (0.05, 0.028), (0.06, 0.012)]
    canvas = sheet((-width / 2, width / 2), (-height / 2, height / 2)).moved(0, 0, 0.014)
    return [(BRASS, frame(width + 0.11, height + 0.11, section)),
            (CANVAS, in_cell(canvas, cell, 2, 2))]


def plate() -> list[Part]:
    """To hang on a wall, with its back at z = 0."""
    rings = ((COBALT, [(0.08, 0), *[(0.15, 0.03)] * 2, (0.115, 0.022)]),
             (CHINA, [(0.115, 0.022), (0.09, 0.01), (0, 0.008)]))
    petal = grid([[(0, 0.01, 0)] * 2, [(-0.014, 0.055, 0), (0.014, 0.055, 0)], [(0, 0.08, 0)] * 2])
    flower = join(petal.turned(45 * i, Z) for i in range(8)).moved(0, 0, 0.012)
    return [(COBALT, flower), *((paint, lathe(ring, 20).turned(90, X)) for paint, ring in rings)]


def cup() -> list[Part]:
    saucer = lathe([(0.03, 0), *[(0.075, 0.014)] * 2, (0.035, 0.006), (0, 0.006)], 16)
    bowl = lathe([(0.02, 0.006), (0.036, 0.025), *[(0.046, 0.065)] * 2, (0.038, 0.04)], 16)
    ear = tube(arc((0.047, 0.04), 0.017, -130, 110, 7), 0.004, 5)
    rims = [lathe(arc(at, 0.0025, -90, 180, 4), 16) for at in ((0.075, 0.014), (0.046, 0.065))]
    return [(CHINA, join([saucer, bowl, ear])), (COBALT, join(rims)),
            (TEA, lathe([(0.042, 0.053), (0, 0.053)], 16))]
