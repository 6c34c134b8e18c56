"""Furniture, standing on y = 0 and facing +Z. What stands by a wall has its back at z = 0."""

import numpy as np

from curves import arc, spline
from meshes import Mesh, X, Z, around, join, with_mirror_image
from room_materials import BRASS, GOLD_CLOTH, LINEN, RED_CLOTH, RUG, WOOD
from room_shapes import block, cushion, frame, sheet, turning, wrapped
from shapes import lathe, rounded_box, sphere, tube
from wavefront import Part

TABLE_TOP, TABLE_RADIUS = 0.75, 0.6
SEAT = 0.44


def _along_grain(mesh: Mesh) -> Mesh:
    return mesh.projected((0, 1, 0), (1.5, 0, 1.5))


def _leg(height: float, radius: float) -> Mesh:
    profile = ((0.5, 0), (0.7, 0.3), (1, 0.66), (0.55, 0.74), (1.05, 0.8), (0.7, 0.86), (1, 1))
    return lathe(np.array(profile) * (radius, height), 8)


def table() -> list[Part]:
    edge = [(0, 0.66), *[(0.52, 0.66)] * 2, *[(0.52, 0.715)] * 2,
            *arc((TABLE_RADIUS, TABLE_TOP - 0.017), 0.017, -90, 90, 4)]
    face = [(radius, TABLE_TOP) for radius in np.linspace(TABLE_RADIUS, 0, 4)]
    top = join([lathe(edge, 40), lathe(face, 40)]).projected((0.7, 0, 0), (0, 0, 1.1), 0.5)
    column = turning([(0, 0.15), (0.08, 0.18), (0.08, 0.29), (0.05, 0.32), (0.095, 0.41),
                      (0.045, 0.56), (0.09, 0.66)], 16, 12)
    path = spline([(0.04, 0.23), (0.18, 0.24), (0.3, 0.08), (0.42, 0.03), (0.45, 0.03)], 9)
    foot = tube(path, (0.045, 0.042, 0.038, 0.033, 0.028, 0.026, 0.03, 0.028, 0), 6)
    mat = lathe([(0.3, TABLE_TOP), (0.298, TABLE_TOP + 0.003), (0.29, TABLE_TOP + 0.003),
                 (0, TABLE_TOP + 0.003)], 32)
    return [
        (WOOD, join([top, _along_grain(join([column, around(foot, 4)]))])),
        (LINEN, mat.projected((4, 0, 0), (0, 0, 4))),
    ]


def chair() -> list[Part]:
    """A hoop-back chair with a cushion."""
    leg = _leg(SEAT, 0.024).moved(0, -SEAT, 0).turned(-10, X).moved(0, SEAT - 0.01, 0.2)
    stretcher = tube([(-0.17, 0.2, 0.17), (0, 0.2, 0.17), (0.17, 0.2, 0.17)],
                     (0.008, 0.013, 0.008), 5)
    bow = spline([(0.16, -0.01), (0.21, 0.22), (0.17, 0.43), (0, 0.52), (-0.17, 0.43),
                  (-0.21, 0.22), (-0.16, -0.01)], 19)
    spindles = [tube([(0.7 * x, -0.01), (0.8 * x, 0.15), (x, top)], (0.007, 0.01, 0.006), 5)
                for x, top in ((-0.14, 0.455), (-0.07, 0.505), (0, 0.52), (0.07, 0.505),
                               (0.14, 0.455))]
    back = join([tube(bow, 0.015, 6), *spindles]).turned(-11, X).moved(0, SEAT, -0.17)
    sticks = join([around(leg.turned(45), 4), around(stretcher, 4), back])
    seat = cushion(0.44, 0.04, 0.43, 0.5).moved(0, SEAT - 0.01, 0)
    pad = cushion(0.37, 0.055, 0.34, 0.55).moved(0, SEAT + 0.025, 0.02)
    return [(WOOD, _along_grain(join([sticks, seat]))),
            (RED_CLOTH, pad.projected((4, 0, 0), (0, 0, 4)))]


def armchair() -> list[Part]:
    arm = join([cushion(0.13, 0.42, 0.72).moved(0.33, 0.37, 0),
                cushion(0.19, 0.7, 0.17, 0.7).turned(90, X).moved(0.35, 0.58, 0.03),
                cushion(0.09, 0.52, 0.28, 0.6).turned(-10, X).moved(0.33, 0.83, -0.24)])
    body = join([
        with_mirror_image(arm),
        rounded_box(0.68, 0.2, 0.68, 0.04).moved(0, 0.26, 0),
        cushion(0.56, 0.16, 0.62).moved(0, 0.42, 0.07),
        cushion(0.7, 0.88, 0.2).turned(-10, X).moved(0, 0.7, -0.3),
    ])
    pillow = cushion(0.36, 0.36, 0.13, 0.6).turned(14, Z).turned(-24, X).moved(0.03, 0.66, -0.1)
    weave = ((3, 0, 3), (0, 3, 1.5))
    return [
        (RED_CLOTH, body.projected(*weave)),
        (GOLD_CLOTH, pillow.projected(*weave)),
        (WOOD, _along_grain(around(_leg(0.19, 0.036).moved(0.29, 0, 0.29), 4))),
    ]


def stand() -> list[Part]:
    """A small round table, 0.6 high."""
    stem = turning([(0.15, 0), (0.13, 0.03), (0.03, 0.07), (0.045, 0.2), (0.02, 0.42),
                    (0.05, 0.575)], 12, 12)
    top = lathe([(0, 0.57), (0.2, 0.57), (0.215, 0.585), *[(0.2, 0.6)] * 2, (0, 0.6)], 20)
    return [(WOOD, join([_along_grain(stem), top.projected((1, 0, 0), (0, 0, 1))]))]


def sideboard() -> list[Part]:
    """Its top is at 0.88."""
    carcass = [block((-0.78, 0.78), (0.2, 0.845), (0.04, 0.46)),
               rounded_box(1.66, 0.035, 0.47, 0.012).moved(0, 0.8625, 0.265)]
    legs = [_leg(0.2, 0.04).moved(x, 0, z) for x in (-0.72, 0.72) for z in (0.1, 0.4)]
    section = [(0, 0), (0.008, 0.018), (0.035, 0)]
    places = [(x, y, height) for x in (-0.5, 0, 0.5) for y, height in ((0.44, 0.4), (0.745, 0.15))]
    fronts = [frame(0.46, height, section).moved(x, y, 0.46) for x, y, height in places]
    knobs = [sphere(0.018, 8, 4).moved(x, y, 0.474) for x, y, _ in places]
    return [(WOOD, wrapped(join([*carcass, *legs, *fronts]))), (BRASS, join(knobs))]


def rug() -> list[Part]:
    pile = sheet(np.linspace(-1.3, 1.3, 11), np.linspace(-1.05, 1.05, 9))
    hem = frame(2.62, 2.12, [(0, -0.008), (0.01, 0)]).projected((0, 0, 0), (0, 0, 0), 0.005)
    return [(RUG, join([pile, hem]).turned(-90, X).moved(0, 0.008, 0))]
